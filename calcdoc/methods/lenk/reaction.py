"""The pressure between a ring and a rock that can only press, found numerically."""

import math
from itertools import groupby
from typing import Any, NamedTuple

POINTS_ROUND = 180
"""The pressure is straight between this many points round the ring."""

_MOST_TRIALS = 2000
_PATIENCE = 6


class Reaction(NamedTuple):
    """Each of the `zones` of contact has its first and its last angle, clockwise, and its largest pressure."""

    coefficients: Any
    zones: list[tuple[float, float, float]]


def reaction(orders: range, flexibility: Any, overlap: Any) -> Reaction | None:
    """None if the zone of contact is not found.

    Each array has the mean first and then a value for each of the `orders`, as cos + i sin. `overlap` is how far the
    free ring would move into the rock, and `flexibility` how far a unit pressure moves the two apart.
    """
    import numpy as np

    count = POINTS_ROUND // orders.step
    waves = np.array([0, *orders]) // orders.step
    hat = np.sinc(waves / count) ** 2
    per_point = np.where(waves, 2, 1) * hat / count

    def at_points(coefficients: Any) -> Any:
        folded = np.zeros(count, dtype=complex)
        np.add.at(folded, waves % count, hat * coefficients)
        return np.fft.fft(folded).real

    places = np.arange(count)
    influence = at_points(flexibility * per_point)
    if orders.step == 1:  # the ring shifts freely, so the pressure can have no resultant
        influence += 100 * flexibility[1] * np.cos(2 * np.pi * places / count)
    pressures = _without_pull(influence[abs(places[:, None] - places)], at_points(overlap))
    if pressures is None:
        return None
    return Reaction(per_point * np.fft.fft(pressures).conj()[waves % count], _zones(pressures.tolist() * orders.step))


def _zones(pressures: list[float]) -> list[tuple[float, float, float]]:
    """The walk begins at a free point, so that a zone across the crown stays whole."""
    step, start = math.tau / POINTS_ROUND, pressures.index(min(pressures))
    if pressures[start] > 0:
        return [(0.0, math.tau, max(pressures))]
    walk = ((start + i) % POINTS_ROUND for i in range(POINTS_ROUND))
    zones = [list(points) for presses, points in groupby(walk, lambda i: pressures[i] > 0) if presses]
    return [(zone[0] * step, zone[-1] * step, max(pressures[i] for i in zone)) for zone in zones]


def _without_pull(influence: Any, overlap: Any) -> Any | None:
    """Each point either presses and touches, or is free and clear. This is the block pivoting of Júdice and Pires."""
    import numpy as np

    touches, fewest, patience = overlap > 0, len(overlap) + 1, _PATIENCE
    for _trial in range(_MOST_TRIALS):
        pressures = np.zeros(len(overlap))
        pressures[touches] = np.linalg.solve(influence[touches][:, touches], overlap[touches])
        overlaps = overlap - influence @ pressures > 1e-11 * abs(overlap).max()
        wrong = np.flatnonzero(np.where(touches, pressures < 0, overlaps))
        if not len(wrong):
            return pressures
        fewest, patience = (len(wrong), _PATIENCE) if len(wrong) < fewest else (fewest, patience - 1)
        touches[wrong if patience > 0 else wrong[-1:]] ^= True
    return None
