"""Steel sections to scale, with their dimensions, axes and ineffective zones."""

import math
from collections.abc import Mapping

from calcsheets.sections.properties import INNER_CORNER, OUTER_CORNER
from calcsheets.sections.section import Section
from calcsheets.sheet.drawing import Drawing, Point
from calcsheets.sheet.record import Figure
from calcsheets.sheet.text import Maths, Quantity, _

ARC_STEPS = 4
"""The straight pieces that draw a rounded corner."""

Corner = tuple[float, float, float]
"""A corner of an outline, and its radius."""


def _rounded(corners: list[Corner]) -> list[Point]:
    """An outline of right angles, with its corners rounded."""
    points = []
    for (x_0, y_0, _r), (x, y, r), (x_1, y_1, _s) in zip(
        corners[-1:] + corners[:-1], corners, corners[1:] + corners[:1], strict=True
    ):
        back, on = (r / math.hypot(a - x, b - y) for a, b in ((x_0, y_0), (x_1, y_1)))
        for step in range(ARC_STEPS + 1 if r else 1):
            turn = step / ARC_STEPS * math.pi / 2
            u, v = back * (1 - math.sin(turn)), on * (1 - math.cos(turn))
            points.append((x + u * (x_0 - x) + v * (x_1 - x), y + u * (y_0 - y) + v * (y_1 - y)))
    return points


def _rectangle(low: float, b: float, h: float, r: float) -> list[Point]:
    return _rounded([(low, low, r), (b - low, low, r), (b - low, h - low, r), (low, h - low, r)])


def extent(section: Section) -> tuple[float, float]:
    d = section.dimensions
    return (d["b"], d["t"]) if section.shape == "plate" else (d.get("b") or d["d"], section.depth)


def centroid(section: Section) -> Point:
    b, h = extent(section)
    return section.exact.get("c_y", b / 2), section.exact.get("c_z", h / 2)


def outlines(section: Section) -> list[list[Point]]:
    """The outside, and the inside of a hollow section, from the bottom left corner."""
    d, (b, h) = section.dimensions, extent(section)
    if section.shape == "tube":
        turns = [step / ARC_STEPS * math.pi / 6 for step in range(12 * ARC_STEPS)]
        return [[(b / 2 + r * math.cos(a), b / 2 + r * math.sin(a)) for a in turns] for r in (b / 2, b / 2 - d["t"])]
    if section.shape == "box":
        return [_rectangle(0, b, h, OUTER_CORNER * d["t"]), _rectangle(d["t"], b, h, INNER_CORNER * d["t"])]
    if section.shape == "plate":
        return [_rectangle(0, b, h, 0)]
    if section.shape == "angle":
        t, toe = d["t"], min(d["r_2"], d["t"])
        return [_rounded([(0, 0, 0), (b, 0, 0), (b, t, toe), (t, t, d["r_1"]), (t, h, toe), (0, h, 0)])]
    t, r = d["t_f"], d["r"]
    web = (b + d["t_w"]) / 2 if section.shape == "I" else d["t_w"]
    right: list[Corner] = [(b, 0, 0), (b, t, 0), (web, t, r), (web, h - t, r), (b, h - t, 0), (b, h, 0)]
    left = [(b - x, h - y, r) for x, y, r in right] if section.shape == "I" else [(0, h, 0), (0, 0, 0)]
    return [_rounded([*right, *left])]


def _lost(section: Section, values: Mapping[str, float]) -> list[tuple[float, float, float, float]]:
    """The ineffective strips as boxes: in compression if there are any, and otherwise in bending about y-y."""
    d, (b, h) = section.dimensions, extent(section)
    t_f, t_w = d.get("t_f", d.get("t", 0)), d.get("t_w", d.get("t", 0))
    if section.shape == "angle":
        long, short = values.get("b_L_h", 0), values.get("b_L_b", values.get("b_L_f_y", 0))
        return [box for box in ((0, h - long, t_w, long), (b - short, 0, short, t_f)) if box[2] and box[3]]
    tag = "" if "b_L_f" in values or "b_L_w" in values else "_y"
    boxes = []
    if lost := values.get(f"b_L_f{tag}"):
        across = {"I": (0, b - lost), "channel": (b - lost,), "box": ((b - lost) / 2,)}[section.shape]
        boxes += [(x, y, lost, t_f) for x in across for y in ((h - t_f,) if tag else (0, h - t_f))]
    if lost := values.get(f"b_L_w{tag}"):
        top = (h + values["c_w"]) / 2 - values[f"b_e1_w{tag}"]
        across = {"I": ((b - t_w) / 2,), "channel": (0,), "box": (0, b - t_w)}[section.shape]
        boxes += [(x, top - lost, t_w, lost) for x in across]
    return boxes


def place(drawing: Drawing, section: Section, origin: Point, size: float, values: Mapping[str, float]) -> None:
    """Draw the section `size` high or wide, with its bottom left corner at `origin`."""
    (b, h), d = extent(section), section.dimensions
    scale = size / max(b, h)

    def at(x: float, y: float) -> Point:
        return origin[0] + x * scale, origin[1] + y * scale

    for index, ring in enumerate(outlines(section)):
        drawing.shape([at(*point) for point in ring], "white" if index else "light")
    for x, y, width, height in _lost(section, values):
        drawing.box(*at(x, y), width * scale, height * scale, "black", "thin")
    names = ("d", "") if section.shape == "tube" else ("b", "t") if section.shape == "plate" else ("b", "h")
    drawing.dimension(at(0, 0), at(b, 0), -5, Quantity(b, "mm", names[0]))
    if names[1]:
        drawing.dimension(at(0, 0), at(0, h), -5, Quantity(h, "mm", names[1]))
    if section.shape == "plate":
        return
    (x, y), (right, top) = at(*centroid(section)), at(b, h)
    drawing.line((origin[0] - 2, y), (right + 3, y), pen="axis")
    drawing.line((x, origin[1] - 2), (x, top + 3), pen="axis")
    drawing.label((right + 3, y), Maths("y"), "right")
    drawing.label((x, top + 3), Maths("z"), "above")
    if section.shape == "angle":
        for name, angle, reach in (
            ("u", section.exact["theta"], 0.4),
            ("v", section.exact["theta"] - math.pi / 2, 0.22),
        ):
            dx, dy = reach * size * math.cos(angle), reach * size * math.sin(angle)
            drawing.line((x - dx * 0.7, y - dy * 0.7), (x + dx, y + dy), pen="dotted")
            drawing.label((x + dx, y + dy), Maths(name), "right")
    if "t_f" in d:
        web = at((b + d["t_w"]) / 2 if section.shape == "I" else d["t_w"], 0.25 * h)
        leaders = [("t_f", at(b, h - d["t_f"] / 2)), ("t_w", web)]
    elif section.shape == "tube":
        leaders = [("t", at(b / 2 * (1 + math.sqrt(0.5)), h / 2 * (1 + math.sqrt(0.5))))]
    else:
        leaders = [("t", at(d["t"], 0.92 * h) if section.shape == "angle" else at(b, 0.8 * h))]
    for name, tip in leaders:
        drawing.arrow((right + 5, tip[1]), tip, "thin", 1.5)
        drawing.label((right + 5, tip[1]), Quantity(d[name], "mm", name), "right")


def figure(section: Section, values: Mapping[str, float]) -> Figure:
    drawing = Drawing()
    place(drawing, section, (0, 0), 80 if section.shape == "plate" else 42, values)
    if _lost(section, values):
        return Figure(_("The section, to scale; the black zones are ineffective"), drawing)
    return Figure(_("The section, to scale"), drawing)
