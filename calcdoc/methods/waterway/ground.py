"""The rock's surface in the plane of the profile, and the way from the axis to it."""

import math
from bisect import bisect_left
from collections.abc import Callable
from itertools import accumulate, pairwise
from typing import NamedTuple

from calcdoc.methods.waterway.stations import all_inputs, distances, levels, number
from calcdoc.sheet.figures import Point
from calcdoc.sheet.stations import Profile

_UPRIGHT = 1e-3
"""Stations that lie less than this many metres apart in plan belong to a vertical shaft."""
_COARSE, _FINE, _MOST_STEPS = 0.05, 2e-4, 64
"""A reach is searched in steps of these shares of its cover."""


class Nearest(NamedTuple):
    distance: float
    angle: float

    @property
    def height(self) -> float:
        """Of the column of rock that the Norwegian rule counts."""
        return self.distance * math.cos(self.angle)


def plan_distances(profile: Profile) -> list[float]:
    """In the horizontal. The chainage runs along the axis."""
    steps = zip(pairwise(profile.once(distances)), pairwise(profile.once(levels)), strict=True)
    return [0.0, *accumulate(math.sqrt(max((x_2 - x) ** 2 - (z_2 - z) ** 2, 0)) for (x, x_2), (z, z_2) in steps)]


def inclination(profile: Profile, station: int) -> float:
    """Of the reach from this station. The last station has that of the reach before it."""
    n, X, z = min(station, len(profile.stations) - 2), profile.once(plan_distances), profile.once(levels)
    return math.atan2(abs(z[n + 1] - z[n]), X[n + 1] - X[n])


def rock_surface(profile: Profile) -> list[Point]:
    """Above a vertical shaft it has the lowest of the levels that are given."""
    points: list[Point] = []
    for X, inputs in zip(profile.once(plan_distances), profile.once(all_inputs), strict=True):
        if "ground_level" in inputs:
            level = number(inputs, "ground_level") - (inputs["soil_depth"].value if "soil_depth" in inputs else 0.0)
            if points and X - points[-1][0] < _UPRIGHT:
                X, level = points[-1][0], min(level, points.pop()[1])
            points.append((X, level))
    return points


def nearest_slope(profile: Profile, station: int) -> Nearest | None:
    surface = profile.once(rock_surface)
    return _nearest(surface, _on_the_axis(profile, station)) if surface[1:] else None


def weakest_within(
    profile: Profile, station: int, harm: Callable[[float, float], float]
) -> tuple[float, Nearest] | None:
    """The share of the reach at which `harm(share, height)` is largest, unless that is at one of its ends.

    The axis may pass nearer to a valley between two stations, or have a steeper slope as its nearest one there.
    """
    surface, start, end = profile.once(rock_surface), _on_the_axis(profile, station), _on_the_axis(profile, station + 1)
    if len(surface) < 3:
        return None
    tried: dict[float, Nearest] = {}

    def at(share: float) -> Nearest:
        if share not in tried:
            point = start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
            tried[share] = _nearest(surface, point)
        return tried[share]

    def harm_at(share: float) -> float:
        return harm(share, at(share).height)

    cover = max(min(at(0).distance, at(1).distance), 1) / max(math.dist(start, end), _UPRIGHT)
    count = min(math.ceil(1 / (_COARSE * cover)), _MOST_STEPS)
    gaps = list(pairwise(n / count for n in range(count + 1)))
    while gaps:
        low, high = gaps.pop()
        if not math.isclose(at(low).angle, at(high).angle, abs_tol=1e-9) and high - low > _FINE * cover:
            gaps += [(low, (low + high) / 2), ((low + high) / 2, high)]
    worst, step = max(tried, key=harm_at), 1 / count
    while (step := step / 2) > _FINE * cover:
        worst = max(worst, max(worst - step, 0), min(worst + step, 1), key=harm_at)
    at_ends = max(harm_at(0), harm_at(1))
    return (worst, at(worst)) if harm_at(worst) > at_ends + 1e-9 * abs(at_ends) else None


def _on_the_axis(profile: Profile, station: int) -> Point:
    return profile.once(plan_distances)[station], profile.once(levels)[station]


def _nearest(surface: list[Point], point: Point) -> Nearest:
    """Beyond the profile's ends the surface runs on as it does there. Of two equally near slopes the steeper counts."""
    last = len(surface) - 2
    above = min(max(bisect_left(surface, (point[0],)) - 1, 0), last)
    best = _towards(point, surface, above)
    for segments in (range(above - 1, -1, -1), range(above + 1, last + 1)):
        for n in segments:
            if min(abs(surface[n][0] - point[0]), abs(surface[n + 1][0] - point[0])) > best.distance:
                break
            other = _towards(point, surface, n)
            is_tie = math.isclose(other.distance, best.distance, rel_tol=1e-9)
            if other.angle > best.angle if is_tie else other.distance < best.distance:
                best = other
    return best


def _towards(point: Point, surface: list[Point], n: int) -> Nearest:
    (X, level), (X_2, level_2) = surface[n : n + 2]
    run, rise = X_2 - X, level_2 - level
    share = ((point[0] - X) * run + (point[1] - level) * rise) / (run**2 + rise**2)
    share = max(share, 0) if n > 0 else share
    share = min(share, 1) if n < len(surface) - 2 else share
    return Nearest(math.dist(point, (X + share * run, level + share * rise)), math.atan2(abs(rise), run))
