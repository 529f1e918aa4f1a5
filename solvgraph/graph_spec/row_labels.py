"""Columns of text, and the labels of rows. Neither makes a Python string before one is needed."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

EMPTY = -1
BETWEEN_KEYS = " / "


@dataclass(frozen=True, eq=False)
class Texts:
    codes: NDArray[np.intp]
    """For each row the position of its text, or `EMPTY`."""
    distinct: Any
    """The different texts, or numbers that stand for their digits, in a NumPy or Arrow array."""

    @classmethod
    def of(cls, cells: Sequence[str | None]) -> "Texts":
        found = {
            word: at for at, word in enumerate(dict.fromkeys(x for x in cells if x is not None))
        }
        codes = np.array([EMPTY if cell is None else found[cell] for cell in cells], np.intp)
        return cls(codes, np.array(list(found), object))

    @cached_property
    def words(self) -> list[str]:
        return [key_text(each) for each in self.distinct.tolist()]

    def __len__(self) -> int:
        return len(self.codes)

    def __getitem__(self, row: int) -> str | None:
        code = int(self.codes[row])
        return None if code == EMPTY else key_text(self.distinct[code : code + 1].tolist()[0])

    def tolist(self) -> list[str | None]:
        words = [*self.words, None]
        return [words[code] for code in self.codes.tolist()]


def key_text(key: Any) -> str:
    """A key as people write it. A long policy number keeps all its digits."""
    if isinstance(key, float) and math.isfinite(key):
        return str(int(key)) if key.is_integer() else repr(float(key))
    return str(key)


class Verbatim(str):
    """A user's own text. It is shown as it is, even if the model has a title for that word."""

    __slots__ = ()


class RowLabels(Sequence[str]):
    """The keys of each row as one text. Without keys, rows go by their number from 1."""

    def __init__(self, size: int, keys: Sequence[Any] = (), titled: bool = False) -> None:
        """`titled` labels are words of the model, such as choices."""
        self._size, self._keys, self._kind = size, keys, str if titled else Verbatim

    @property
    def keys(self) -> list[list[Any]]:
        """The values of each key: texts, numbers or dates."""
        return [key.tolist() for key in self._keys]

    def __len__(self) -> int:
        return self._size

    @overload
    def __getitem__(self, at: int) -> str: ...

    @overload
    def __getitem__(self, at: slice) -> list[str]: ...

    def __getitem__(self, at: int | slice) -> str | list[str]:
        if isinstance(at, slice):
            return [self[row] for row in range(self._size)[at]]
        row = range(self._size)[at]
        return self._kind(BETWEEN_KEYS.join(key_text(key[row]) for key in self._keys) or row + 1)

    def __iter__(self) -> Iterator[str]:
        if not self._keys:
            return map(str, range(1, self._size + 1))
        columns = (map(key_text, key.tolist()) for key in self._keys)
        return map(self._kind, map(BETWEEN_KEYS.join, zip(*columns, strict=True)))

    def __contains__(self, label: object) -> bool:
        return label in self._positions

    def index(self, label: Any, start: int = 0, stop: int | None = None) -> int:
        if label not in self._positions:
            raise ValueError(label)
        return self._positions[label]

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, RowLabels) or len(self) != len(other):
            return False
        return self._keys is other._keys or list(self) == list(other)

    def __hash__(self) -> int:
        return self._size

    def __repr__(self) -> str:
        """Keys of compiled code hold it, and so depend on the number of rows alone."""
        return f"<{self._size} rows>"

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {label: row for row, label in enumerate(self)}
