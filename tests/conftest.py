import gc
import json
import os
import shutil
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
from table_models import BOOK

import solvgraph
from solvgraph.cli import invoke

ROOT = Path(__file__).parent.parent

# As on the command line: tracing makes many objects and little garbage.
gc.set_threshold(200_000)


def pytest_unconfigure():
    """Collecting gigabytes at the end takes so long that xdist would interrupt the worker."""
    gc.freeze()


def require(found, what):
    """Skip where something is absent, but fail in CI, which must have it."""
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not there")
    return found


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    """Keep the tests out of the user's cache folder, unless one is named. Workers share theirs."""
    own = tmp_path_factory.getbasetemp()
    run = own.parent if os.environ.get("PYTEST_XDIST_WORKER") else own
    os.environ.setdefault("SOLVGRAPH_CACHE_DIR", str(run / "cache"))


@pytest.fixture(scope="session")
def shared():
    folder = ROOT.parent / "shared"
    return require((folder / "data").is_dir() and folder, "the folder ../shared")


@pytest.fixture(scope="session")
def chromium():
    return require(shutil.which("chromium") or shutil.which("chromium-browser"), "Chromium")


@pytest.fixture(scope="session")
def firefox():
    return require(shutil.which("firefox-esr") or shutil.which("firefox"), "Firefox")


@pytest.fixture(scope="session")
def libreoffice():
    return require(shutil.which("soffice") or shutil.which("libreoffice"), "LibreOffice")


@pytest.fixture(scope="session")
def build(tmp_path_factory):
    """Load a model from text. Keywords are further files beside it, without `.yaml`."""

    def load(text, **others):
        folder = tmp_path_factory.mktemp("model")
        for name, content in {"model": text, **others}.items():
            (folder / f"{name}.yaml").write_text(textwrap.dedent(content), encoding="utf-8")
        return solvgraph.load(folder / "model.yaml")

    return load


@pytest.fixture(scope="session")
def book(build):
    """A model with tables, text, lookups and groups."""
    return build(BOOK)


@dataclass
class Finished:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def cli(capsys):
    """Run the command line in this process."""

    def run(*args):
        capsys.readouterr()
        status = invoke([str(arg) for arg in args])
        return Finished(status, *capsys.readouterr())

    return run
