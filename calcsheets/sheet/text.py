"""Wording and quantities, before they have a language or a format."""

from __future__ import annotations

from typing import NamedTuple, TypeAlias


class Quantity(NamedTuple):
    """A value in N and mm, with the unit to print it in and, if it has one, its symbol."""

    value: float
    unit: str = ""
    name: str = ""


class Text:
    """A message of the catalogue, keyed by its English.

    `$...$` holds mathematics in Python's spelling, and `{name}` a parameter. A plain `str` anywhere on a sheet is
    the user's own text, and is printed as typed.
    """

    __slots__ = ("key", "params")

    def __init__(self, key: str, /, **params: Content) -> None:
        self.key = key
        self.params = params


class Maths(NamedTuple):
    """A symbol or an expression, in Python's spelling."""

    source: str


class Raw(NamedTuple):
    """Markup that a template puts into a message, such as the page number."""

    markup: str


Content: TypeAlias = Text | Quantity | Maths | Raw | str | int

_ = Text
"""Marks a message for translation. The catalogue test finds messages by this name."""
