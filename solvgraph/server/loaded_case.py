"""The model and the case with which the server was started."""

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

from solvgraph import access
from solvgraph.api.evaluation import Options
from solvgraph.api.model import Model
from solvgraph.errors import InputError
from solvgraph.files.read.case.sources import Assignments


@dataclass(frozen=True, eq=False)
class LoadedCase:
    """Its files are held in memory. They are read from disk once, and never written."""

    model: Model
    sources: tuple[Any, ...]
    options: Mapping[str, Any]
    lang: str
    identity: str
    """A hash of the model's name, the files' paths and the company. A file saved again keeps it."""

    def under(self, inputs: Any) -> list[Any]:
        """The sources of a case that changes this one."""
        own = [] if inputs is None else inputs if isinstance(inputs, list) else [inputs]
        return [*self.sources, *own]

    def with_options(self, keywords: Mapping[str, Any]) -> dict[str, Any]:
        """The keywords of a request win over the flags, and its pins join theirs."""
        both = [each["pins"] for each in (self.options, keywords) if "pins" in each]
        return {**self.options, **keywords, **({"pins": both} if len(both) > 1 else {})}


def load_case(
    model: Model,
    files: Sequence[str] = (),
    assignments: Assignments | None = None,
    options: Options | None = None,
    lang: str = "en",
) -> LoadedCase:
    """Raise if the inputs are wrong. Inputs that are merely missing can still be given later."""
    flags: dict[str, Any] = {key: x for key, x in (options or {}).items() if _says_something(x)}
    typed: list[Any] = [assignments] if _says_something(assignments) else []
    company = flags.get("company")
    with access.copying() as copies:
        try:
            case = model._case([*files, *typed], cast(Options, flags))
        except InputError as error:
            if any(each.code != "no_choice_made" for each in error.problems):
                raise
        else:
            company = case.about.company
            flags |= {"scenarios": case.sampling.scenarios} if "scenarios" in flags else {}

    def held(source: Any) -> Any:
        if isinstance(source, Assignments):
            return _HeldAssignments(source.flag, source.texts, copies)
        return access.HeldFile(source, copies)

    flags |= {"pins": held(flags["pins"])} if "pins" in flags else {}
    named = (model.name, [Path(each).resolve() for each in files], typed, company)
    identity = hashlib.sha256(ascii(named).encode()).hexdigest()[:16]
    return LoadedCase(model, tuple(map(held, (*files, *typed))), flags, lang, identity)


@dataclass(frozen=True)
class _HeldAssignments(Assignments, access.Held):
    contents: Mapping[Path, bytes]


def _says_something(flag: Any) -> bool:
    return bool(flag.texts) if isinstance(flag, Assignments) else flag is not None
