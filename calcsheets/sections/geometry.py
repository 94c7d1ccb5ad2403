"""Exact area integrals of shapes made of rectangles and root fillets. y is across the section and z is up."""

from __future__ import annotations

from collections.abc import Sequence
from math import asin, pi, sqrt
from typing import NamedTuple

_FILLET_AREA = 1 - pi / 4
_FILLET_CENTROID = (10 - 3 * pi) / (12 - 3 * pi)
_FILLET_I = 1 - 5 * pi / 16 - _FILLET_AREA * _FILLET_CENTROID**2
_FILLET_I_YZ = 19 / 24 - pi / 4 - _FILLET_AREA * _FILLET_CENTROID**2


class Part(NamedTuple):
    """An area, its centroid, and its second moments about that centroid."""

    A: float
    y: float
    z: float
    I_y: float
    I_z: float
    I_yz: float

    def removed(self) -> Part:
        return Part(-self.A, self.y, self.z, -self.I_y, -self.I_z, -self.I_yz)


def rectangle(y: float, z: float, width: float, height: float) -> Part:
    area = width * height
    return Part(area, y + width / 2, z + height / 2, area * height**2 / 12, area * width**2 / 12, 0.0)


def fillet(y: float, z: float, r: float, towards_y: int, towards_z: int) -> Part:
    """What lies between a square corner at (y, z) and an arc of radius r, in the quadrant given by two signs."""
    offset, own = _FILLET_CENTROID * r, _FILLET_I * r**4
    product = towards_y * towards_z * _FILLET_I_YZ * r**4
    return Part(_FILLET_AREA * r**2, y + towards_y * offset, z + towards_z * offset, own, own, product)


def fillet_slice(r: float, depth: float) -> tuple[float, float]:
    """The area of a fillet within `depth` of one straight edge, and its first moment about that edge."""
    x = min(max(depth, 0.0), r)
    u = r - x
    disc = pi * r**2 / 4 - (u * sqrt(r**2 - u**2) + r**2 * asin(u / r)) / 2
    return r * x - disc, r * x**2 / 2 - (r * disc - (r**2 - u**2) ** 1.5 / 3)


def combined(parts: Sequence[Part]) -> Part:
    A = sum(p.A for p in parts)
    y = sum(p.A * p.y for p in parts) / A
    z = sum(p.A * p.z for p in parts) / A
    return Part(
        A,
        y,
        z,
        sum(p.I_y + p.A * (p.z - z) ** 2 for p in parts),
        sum(p.I_z + p.A * (p.y - y) ** 2 for p in parts),
        sum(p.I_yz + p.A * (p.y - y) * (p.z - z) for p in parts),
    )
