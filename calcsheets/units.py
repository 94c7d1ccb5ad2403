"""Units: their spellings, their size in N and mm, and their dimension."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

Dimension = tuple[float, float]
"""Powers of force and length. An angle has none."""

# Written in a formula, these keep an empirical constant's unit on the page: sqrt(235 * MPa / f_y).
mm = 1.0
MPa = 1.0

_LB = 4.4482216152605
_IN = 25.4
_FT = 304.8
_ATOMS: dict[str, tuple[float, int, int]] = {
    "N": (1.0, 1, 0),
    "kN": (1e3, 1, 0),
    "MN": (1e6, 1, 0),
    "kgf": (9.80665, 1, 0),
    "tf": (9806.65, 1, 0),
    "lb": (_LB, 1, 0),
    "kip": (1e3 * _LB, 1, 0),
    "mm": (1.0, 0, 1),
    "cm": (10.0, 0, 1),
    "dm": (100.0, 0, 1),
    "m": (1e3, 0, 1),
    "in": (_IN, 0, 1),
    "ft": (_FT, 0, 1),
    "Pa": (1e-6, 1, -2),
    "kPa": (1e-3, 1, -2),
    "MPa": (1.0, 1, -2),
    "GPa": (1e3, 1, -2),
    "psi": (_LB / _IN**2, 1, -2),
    "ksi": (1e3 * _LB / _IN**2, 1, -2),
    "psf": (_LB / _FT**2, 1, -2),
    "ksf": (1e3 * _LB / _FT**2, 1, -2),
    "plf": (_LB / _FT, 1, -1),
    "klf": (1e3 * _LB / _FT, 1, -1),
    "deg": (math.pi / 180, 0, 0),
    "rad": (1.0, 0, 0),
}
_SPELLINGS = {name.lower(): name for name in _ATOMS} | {
    **dict.fromkeys(["lbf", "lbs"], "lb"),
    **dict.fromkeys(["inch", "inches"], "in"),
    **dict.fromkeys(["foot", "feet"], "ft"),
    **dict.fromkeys(["metre", "metres", "meter", "meters", "م"], "m"),
    **dict.fromkeys(["°", "º", "degree", "degrees"], "deg"),
    "kips": "kip",
    "مم": "mm",
    "سم": "cm",
}
_JOINED_MOMENT = re.compile(r"^(kn|mn|n|kip|lb|tf|kgf)(mm|cm|m|ft|in)$")
_FACTOR = re.compile(r"([^\W\d]+|°)\^?(\d?)")
_SUPERSCRIPTS = str.maketrans("²³⁴⁶", "2346")

_US = {
    "N": "lb",
    "kN": "kip",
    "kN*m": "kip*ft",
    "kN/m": "kip/ft",
    "kN/m2": "psf",
    "kN/m3": "lb/ft3",
    "MPa": "psi",
    "m": "ft",
    **{f"{metric}{power}": f"in{power}" for metric in ("mm", "cm", "dm") for power in ("", "2", "3", "4", "6")},
}
USUAL: dict[Dimension, str] = {
    (0, 0): "",
    (0, 1): "mm",
    (0, 2): "mm2",
    (0, 3): "mm3",
    (0, 4): "mm4",
    (0, 6): "mm6",
    (1, 0): "kN",
    (1, 1): "kN*m",
    (1, -1): "kN/m",
    (1, -2): "MPa",
}
"""The unit an engineer expects for each dimension."""


class Unit(NamedTuple):
    size: float
    dimension: Dimension
    factors: tuple[tuple[str, int], ...]

    @property
    def is_angle(self) -> bool:
        return any(atom in ("deg", "rad") for atom, _ in self.factors)

    def __str__(self) -> str:
        def side(sign: int) -> str:
            powers = {1: "", 2: "²", 3: "³", 4: "⁴", 6: "⁶"}
            return "·".join(
                atom + powers.get(abs(power), f"^{abs(power)}") for atom, power in self.factors if power * sign > 0
            )

        return "/".join(filter(None, (side(1), side(-1))))


@lru_cache(maxsize=512)
def unit(text: str) -> Unit:
    """Read a unit as people type it: `kNm`, `KN·m`, `N/mm2`, `cm²`. Raises ValueError if it is not one."""
    factors: list[tuple[str, int]] = []
    sides = text.translate(_SUPERSCRIPTS).replace("**", "^").lower().split("/")
    for index, side in enumerate(sides):
        words = [word for word in re.split(r"[\s*.·⋅∙•×-]+", side) if word]
        if not words and len(sides) > 1:
            raise ValueError(text)
        for word in words:
            if moment := _JOINED_MOMENT.match(word):
                atoms = [(moment[1], 1), (moment[2], 1)]
            elif (factor := _FACTOR.fullmatch(word)) and factor[1] in _SPELLINGS:
                atoms = [(factor[1], int(factor[2] or 1))]
            else:
                raise ValueError(text)
            factors += [(_SPELLINGS[atom], -power if index else power) for atom, power in atoms]
    size = math.prod(_ATOMS[atom][0] ** power for atom, power in factors)
    force, length = (sum(_ATOMS[atom][i] * power for atom, power in factors) for i in (1, 2))
    return Unit(size, (force, length), tuple(factors))


def display_unit(text: str, value: float, system: str) -> Unit:
    """The unit that `value` is printed in, on a sheet in the `SI` or the `US` system."""
    if system == "US":
        text = "ksi" if text == "MPa" and abs(value) > 68.95 else _US.get(text, text)
    return unit(text)
