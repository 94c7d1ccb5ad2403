"""The errors that a user is meant to read."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """Input that is malformed, or that the method does not cover. One problem to a line."""

    def __init__(self, message: str, key: str = "") -> None:
        super().__init__(message)
        self.key = key


class FormulaError(InputError):
    """A formula that could not be printed exactly as it is computed."""


class EngineError(RuntimeError):
    """The PDF engine failed, or its output could not be written."""


def suggest(word: str, known: Iterable[str]) -> str:
    """A question naming the known words closest to `word`, or nothing if none is close."""
    spellings: dict[str, list[str]] = {}
    for name in known:
        spellings.setdefault(name.lower(), []).append(name)
    close = [name for match in get_close_matches(word.lower(), spellings, n=2) for name in spellings[match]]
    return f" Did you mean {' or '.join(close)}?" if close else ""
