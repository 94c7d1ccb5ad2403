"""Failure paths across a plate with holes (EN 1993-1-1 6.2.2.2), as a longest-path search."""

from collections.abc import Sequence
from itertools import pairwise

Hole = tuple[float, float]
"""Along the plate, and across it."""

Path = tuple[Hole, ...]

_KEPT = 6
"""Paths kept at each hole, one for each number of holes. The best is always among them."""


def _stagger(first: Hole, second: Hole) -> float:
    return (second[0] - first[0]) ** 2 / (4 * (second[1] - first[1]))


def critical_paths(holes: Sequence[Hole], d_0: float, through: Path = ()) -> list[Path]:
    """The path that loses most width, n·d_0 − Σ s²/4p, then the worst for each other number of holes, from the closest.

    A path never jumps a hole that lies straight on its way. If `through` is given, the path joins its two holes.
    """
    ordered = sorted(holes, key=lambda hole: (hole[1], hole[0]))
    columns: dict[float, list[Hole]] = {}
    for hole in ordered:
        columns.setdefault(hole[0], []).append(hole)
    below = {upper: lower for column in columns.values() for lower, upper in pairwise(column)}
    reached: list[tuple[Hole, list[tuple[float, Path]]]] = []
    for hole in ordered:
        starts_here = hole == through[0] if through else hole not in below
        best: dict[int, tuple[float, Path]] = {0: (0.0, ())} if starts_here else {}
        for earlier, paths in reached:
            if earlier[1] == hole[1] or (earlier[0] == hole[0] and below[hole] != earlier):
                continue
            allowance = _stagger(earlier, hole)
            for lost, path in paths:
                if len(path) not in best or lost - allowance > best[len(path)][0]:
                    best[len(path)] = (lost - allowance, path)
        ranked = sorted(best.values(), key=lambda found: -found[0])[:_KEPT]
        reached.append((hole, [(lost + d_0, (*path, hole)) for lost, path in ranked]))
    ends = {through[-1]} if through else {column[-1] for column in columns.values()}
    complete = [found for hole, paths in reached if hole in ends for found in paths]
    by_count: dict[int, Path] = {}
    for _, path in sorted(complete, key=lambda found: (-found[0], len(found[1]))):
        by_count.setdefault(len(path), path)
    return list(by_count.values())


def worst_straight(holes: Sequence[Hole]) -> Path:
    """The cross-section with the most holes."""
    columns: dict[float, list[Hole]] = {}
    for hole in sorted(holes):
        columns.setdefault(hole[0], []).append(hole)
    longest: list[Hole] = max(columns.values(), key=len)
    return tuple(longest)
