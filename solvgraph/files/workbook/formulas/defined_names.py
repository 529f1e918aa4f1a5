"""Defined names: a node's own name, wherever Excel allows it."""

import re
from collections.abc import Iterable

_LONGEST = 240
"""Excel allows 255 characters. The rest is room for a number that tells two names apart."""
_RESERVED = re.compile(
    r"""
    (?: [a-z]{1,2} | [a-w][a-z]{2} | x[a-e][a-z] | xf[a-d] | [a-z]{2}[a-d] ) \d+ (?: \. | $ )  # A1
    | (?: r | c | rc ) (?: \d | $ )  # R1C1, whatever follows it
    | (?: true | false | print_area | print_titles | _filterdatabase ) $
    | (?: z | s | zs ) (?: \d | $ )  # The same in German Excel: Zeile and Spalte
    | (?: wahr | falsch | druckbereich | drucktitel | _filterdatenbank ) $
    | _xl
    """,
    re.IGNORECASE | re.VERBOSE,
)


class DefinedNames:
    """Hands out names that Excel accepts and that differ in more than case."""

    def __init__(self, nodes: Iterable[str]) -> None:
        self._taken: set[str] = set()
        # Names that can stay as they are go first, so that no changed one takes their place.
        ranked = sorted(nodes, key=lambda name: _allowed(name) != name)
        kept: dict[str, str] = {}
        for name in ranked:
            if _allowed(name) == name and name.casefold() not in self._taken:
                kept[name] = self.new(name)
        self.of_node = {name: kept.get(name) or self.new(name) for name in ranked}

    def new(self, wanted: str) -> str:
        name = stem = _allowed(wanted)
        count = 1
        while name.casefold() in self._taken:
            count += 1
            name = f"{stem}_{count}"
        self._taken.add(name.casefold())
        return name


def _allowed(name: str) -> str:
    name = re.sub(r"[^\w.]|[\U00010000-\U0010ffff]", "_", name)[:_LONGEST]
    return f"_{name}" if _RESERVED.match(name) else name
