"""Whose figures a case holds, as of which day, and in which unit of money."""

import datetime
from dataclasses import dataclass


@dataclass(frozen=True)
class Amounts:
    """The unit in which amounts are stated, such as thousands of euro."""

    currency: str | None = None
    """An ISO code. None where only the multiple is known."""
    multiple: int = 1


@dataclass(frozen=True)
class About:
    company: str | None = None
    """With a name, no figure of the model's example company is used."""
    date: datetime.date | None = None
    amounts: Amounts | None = None
