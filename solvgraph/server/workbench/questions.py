"""What the page sends."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, ValidationError

from solvgraph.errors import InputError
from solvgraph.viz.scale import AS_GIVEN, Scale

Option = Literal["company", "date", "amounts", "paths", "seed"]


class _Form(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")


class Typed(_Form):
    """The text of a field. The page's language at the time tells its decimal mark."""

    text: str
    lang: str


class DroppedFile(_Form):
    name: str
    digest: str
    part: str = ""
    """A sheet, a country or a filing, as after the # of a path."""


class Origins(_Form):
    """Where a case comes from, before any edit."""

    started: bool = True
    """Whether the files and values with which the server was started apply."""
    files: tuple[DroppedFile, ...] = ()
    options: dict[Option, str] = {}


class Scenario(_Form):
    origins: Origins = Origins()
    edits: dict[str, Typed | bool | float | str] = {}
    """By input or element. That of a computed node pins it."""

    def unedited(self) -> "Scenario":
        return Scenario(origins=self.origins)


class Unfolded(_Form):
    """Which elements of an input are in sight."""

    search: str = ""
    start: int = 0
    column: str = ""
    """Of a table."""


class Overlay(_Form):
    kind: Literal["effect", "difference"]
    target: str


class Interval(_Form):
    name: str
    lower: str
    upper: str


class Level(_Form):
    name: str
    sense: Literal["<=", ">=", "=="] = "=="
    level: str
    last: str = ""
    count: str = ""
    """With `last`, for the constraint that a frontier moves."""


class SearchForm(_Form):
    kind: Literal["optimize", "seek", "frontier"]
    sense: Literal["maximize", "minimize"] = "maximize"
    objective: str = ""
    vary: tuple[Interval, ...] = ()
    constraints: tuple[Level, ...] = ()
    targets: tuple[Level, ...] = ()
    """The goals to seek, or the one constraint that a frontier moves."""


class Question(_Form):
    """Each part of the page reads the fields that concern it."""

    lang: str
    scenario: Scenario = Scenario()
    against: Scenario | None = None
    """By default the scenario without its edits."""
    scale: Scale = AS_GIVEN
    """That of the amounts in sight."""
    unfolded: dict[str, Unfolded] = {}
    sight: str = ""
    """The box or node that the graph shows."""
    overlay: Overlay | None = None
    patient: bool = False
    """Whether to wait for effects, differences and splits that are not known yet."""
    kept: tuple[Scenario, ...] = ()
    dropped: tuple[DroppedFile, ...] = ()
    asked_for: tuple[str, ...] = ()
    """The names of the files that were gone when the page last showed its problems."""
    company: str | None = None
    """Whose case the page last showed, should its files be gone."""
    search: SearchForm | None = None
    download: Literal["inputs.xlsx", "inputs.yaml", "review.html", "summary.html", "live.xlsx"] = (
        "review.html"
    )


def question_in(content: object) -> Question:
    try:
        return Question.model_validate(content)
    except ValidationError as failure:
        where = ".".join(map(str, failure.errors()[0]["loc"]))
        raise InputError.of("not_from_the_page", where=where) from None
