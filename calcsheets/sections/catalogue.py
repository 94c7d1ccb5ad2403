"""The catalogue, and section names as people type them."""

import csv
import re
from functools import cache, lru_cache
from math import log
from pathlib import Path

from calcsheets.errors import InputError
from calcsheets.sections.section import SHAPES, Section

FAMILIES = tuple(family for family in SHAPES if family not in ("welded I", "plate"))

_WORDS = {family.upper().replace(" ", ""): family for family in SHAPES} | {
    "UKB": "UB",
    "UKC": "UC",
    "UKPFC": "PFC",
    **dict.fromkeys(["UKA", "EA", "UA", "RSA", "ANGLE"], "L"),
    **dict.fromkeys(["PL", "FLAT", "FL"], "plate"),
    **dict.fromkeys(["WELDED", "WI"], "welded I"),
    **{f"HF{family}": family for family in ("SHS", "RHS", "CHS")},
}
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_EXAMPLES = 'Write it like "UB 457x191x82", "IPE 330", "L 125x75x10", "plate 225x10" or "welded I 600x300x8x15".'


@cache
def _catalogue() -> dict[str, dict[tuple[float, ...], Section]]:
    found: dict[str, dict[tuple[float, ...], Section]] = {family: {} for family in FAMILIES}
    with Path(__file__).with_name("dimensions.csv").open(newline="", encoding="utf-8") as file:
        for family, size, *cells in list(csv.reader(file))[1:]:
            h, b, t_w, t_f, r_1, r_2 = (float(cell or 0) for cell in cells)
            match SHAPES[family]:
                case "angle":
                    dimensions = {"h": h, "b": b, "t": t_w, "r_1": r_1, "r_2": r_2}
                case "box":
                    dimensions = {"h": h, "b": b, "t": t_w}
                case "tube":
                    dimensions = {"d": h, "t": t_w}
                case _:
                    dimensions = {"h": h, "b": b, "t_w": t_w, "t_f": t_f, "r": r_1}
            found[family][tuple(map(float, size.split("x")))] = Section(family, size, dimensions)
    return found


def sections(family: str | None = None) -> list[Section]:
    return [s for name in ([family] if family else FAMILIES) for s in _catalogue()[name].values()]


@cache
def by_mass(family: str) -> list[Section]:
    """A family from its lightest section to its heaviest; of equal masses the shallower comes first."""
    return sorted(sections(family), key=lambda section: (round(section.mass, 6), section.depth))


def _split(text: str) -> tuple[str, tuple[float, ...]]:
    """The letters and the numbers of a name, in whichever order they came: `HE 300 B` gives HEB and 300."""
    upper = text.upper()
    letters = re.sub(r"[\s×X*_/()-]|MM", "", _NUMBER.sub(" ", upper))
    return letters, tuple(float(number.replace(",", ".")) for number in _NUMBER.findall(upper))


def family_named(text: str) -> str | None:
    """The catalogue family that `text` names, with or without a size."""
    family = _WORDS.get(_split(text)[0])
    return family if family in FAMILIES else None


def starting_with(text: str) -> list[Section]:
    """The sections whose family and first sizes are those of `text`: `UB 457`, `IPE`, or `254x254`."""
    letters, numbers = _split(text)
    families = [family for family in FAMILIES if not letters or family == _WORDS.get(letters)]
    return [s for family in families for size, s in _catalogue()[family].items() if size[: len(numbers)] == numbers]


@lru_cache(maxsize=4096)
def find(text: str) -> Section:
    letters, numbers = _split(text)
    family = _WORDS.get(letters)
    if family == "plate":
        return _plate(numbers)
    if family == "welded I":
        return _welded(numbers)
    if family in ("L", "SHS") and len(numbers) == 2:
        numbers = (numbers[0], *numbers)
    if family == "L" and len(numbers) == 3:
        numbers = (max(numbers[:2]), min(numbers[:2]), numbers[2])
    if family and numbers in _catalogue()[family]:
        return _catalogue()[family][numbers]
    if family and not numbers:
        raise InputError(f'"{text}" is a family. Add a size, or write "lightest {family}".', "section")
    if letters.startswith("CF") or letters in ("Z", "C"):
        raise InputError(
            f'"{text}" is cold-formed (EN 1993-1-3), which is not covered. Use a hot-finished one.', "section"
        )
    close = nearest(family, numbers)
    remedy = f"The nearest are {', '.join(section.name for section in close)}." if close else _EXAMPLES
    raise InputError(f'"{text}" is not in the catalogue. {remedy} `calcsheets sections` lists them all.', "section")


def nearest(family: str | None, numbers: tuple[float, ...]) -> list[Section]:
    if not numbers or not all(0 < number < 1e9 for number in numbers):
        return []
    candidates = [
        (sum(abs(log(a / b)) for a, b in zip(size, numbers, strict=False)) + abs(len(size) - len(numbers)), section)
        for name in ([family] if family else FAMILIES)
        for size, section in _catalogue()[name].items()
    ]
    return [section for _, section in sorted(candidates, key=lambda pair: pair[0])[:3]]


def _size(numbers: tuple[float, ...]) -> str:
    return "x".join(f"{number:g}" for number in numbers)


def _plate(numbers: tuple[float, ...]) -> Section:
    if len(numbers) != 2 or not 0.5 <= numbers[1] <= numbers[0] <= 10_000:
        raise InputError('a plate is named by its width and then its thickness, in mm: "plate 225x10".', "section")
    return Section("plate", _size(numbers), {"b": numbers[0], "t": numbers[1]})


def _welded(numbers: tuple[float, ...]) -> Section:
    if len(numbers) == 4:
        h, b, t_w, t_f = numbers
        if min(t_w, t_f) >= 2 and 4 * t_f <= h <= 10_000 and 3 * t_w <= b <= 2 * h:
            return Section("welded I", _size(numbers), {"h": h, "b": b, "t_w": t_w, "t_f": t_f, "r": 0.0})
    raise InputError(
        "a welded I section is named by its overall depth, flange width, web thickness and flange thickness, "
        'in mm: "welded I 600x300x8x15".',
        "section",
    )
