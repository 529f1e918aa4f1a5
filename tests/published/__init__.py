"""Published figures that the tests hold the models to. Each file names its source."""

from functools import cache
from pathlib import Path

import yaml


@cache
def published(name):
    return yaml.safe_load(Path(__file__).with_name(f"{name}.yaml").read_text(encoding="utf-8"))
