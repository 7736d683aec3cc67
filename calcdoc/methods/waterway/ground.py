"""The rock's surface in the plane of the profile, and the way from the axis to it."""

import math
from bisect import bisect_left
from itertools import accumulate, pairwise
from typing import NamedTuple

from calcdoc.methods.waterway.stations import all_inputs, distances, levels, number
from calcdoc.sheet.figures import Point
from calcdoc.sheet.stations import Profile

_UPRIGHT = 1e-3
"""Stations that lie less than this many metres apart in plan belong to a vertical shaft."""


class Nearest(NamedTuple):
    distance: float
    angle: float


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
    """Beyond the profile's ends the surface runs on as it does there. Of two equally near slopes the steeper counts."""
    surface = profile.once(rock_surface)
    if len(surface) < 2:
        return None
    point, last = (profile.once(plan_distances)[station], profile.once(levels)[station]), len(surface) - 2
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
