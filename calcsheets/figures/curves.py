"""The buckling curves, with a member's modes on them."""

import math
from collections.abc import Mapping

from calcsheets.codes.ec3 import buckling
from calcsheets.sheet.drawing import Drawing, Point
from calcsheets.sheet.text import Maths, Quantity, _

_WIDTH, _HEIGHT = 85.0, 42.0


def draw(modes: Mapping[str, tuple[str, float, float]]) -> Drawing:
    """`modes` gives the curve, the slenderness and the reduction factor of each."""
    greatest = max(slenderness for _curve, slenderness, _chi in modes.values())
    step = 0.5 * math.ceil(max(greatest, 0.1) / 3)
    ticks = max(4, math.ceil(greatest / step))
    drawing = Drawing()

    def at(slenderness: float, chi: float) -> Point:
        return slenderness / (ticks * step) * _WIDTH, chi * _HEIGHT

    drawing.box(0, 0, _WIDTH, _HEIGHT * 1.08, "none", "thin")
    for value in (i * step for i in range(ticks + 1)):
        x = at(value, 0)[0]
        drawing.line((x, 0), (x, 1.2), pen="thin")
        drawing.label((x, 0), Quantity(value), "below")
    for value in (i / 5 for i in range(6)):
        drawing.line(at(0, value), (1.2, value * _HEIGHT), pen="thin")
        drawing.label(at(0, value), Quantity(value), "left")
    drawing.label((_WIDTH / 2, -4), Maths("lambda_bar"), "below")
    drawing.label((-7, _HEIGHT / 2), Maths("chi"), "left")
    drawing.label((_WIDTH - 1, _HEIGHT * 1.06 - 2), _("From the top: a0, a, b, c, d"), "left")
    used = {curve for curve, _slenderness, _chi in modes.values()}
    stations = [0, *(0.2 + (ticks * step - 0.2) * (i / 24) ** 1.3 for i in range(25))]
    for curve, alpha in buckling.ALPHA.items():
        points = [at(x, buckling.reduction_factor(alpha, x)) for x in stations]
        drawing.line(*points, pen="normal" if curve in used else "dotted")
    for row, (mode, (curve, slenderness, chi)) in enumerate(sorted(modes.items(), key=lambda item: -item[1][2])):
        point, key = at(slenderness, chi), (_WIDTH + 5, _HEIGHT * (0.8 - 0.2 * row))
        drawing.line(point, (_WIDTH + 1, key[1]), key, pen="thin")
        drawing.circle(point, 0.9, "black")
        drawing.label(key, _("{chi}, curve {curve}", chi=Quantity(chi, "", f"chi_{mode}"), curve=curve), "right")
    return drawing
