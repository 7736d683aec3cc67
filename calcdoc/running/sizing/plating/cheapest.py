"""The cheapest plates for a stretch of lined stations, by dynamic programming. It knows nothing of checks."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

from calcdoc.running.sizing.model import Option

_ROUNDING = 1e-9
_JOINT = 1e-11
"""A joint costs this share of the stretch, so that of equal answers the one with the fewest joints wins."""


class Station(NamedTuple):
    """`mass` is per unit of thickness. `open` has, for each grade, a bit for each step that the station may take."""

    length: float
    mass: float
    open: Sequence[int]

    def may_take(self, option: Option) -> bool:
        return bool(self.open[option.grade] >> option.step & 1)


class _Reach(NamedTuple):
    """`cost` includes all reaches above. `start` is the number of its first station."""

    cost: float
    option: Option
    start: int
    above: "_Reach | None"


_NOTHING = _Reach(math.inf, Option(0, 0), 0, None)
_BEGINNING = _NOTHING._replace(cost=0.0)


class Stock:
    """The plates that can be had, with rising `thicknesses`, and the rules for joining them."""

    def __init__(self, thicknesses: Sequence[float], prices: Sequence[float], reach: float, step: float) -> None:
        self._thicknesses, self._prices, self._least_reach = thicknesses, prices, reach
        self._neighbours = [
            range(bisect_left(thicknesses, t - step - _ROUNDING), bisect_right(thicknesses, t + step + _ROUNDING))
            for t in thicknesses
        ]

    def rate(self, option: Option) -> float:
        """Times a station's `mass`, it gives the cost."""
        return self._thicknesses[option.step] * self._prices[option.grade]

    def cheapest(self, stations: Sequence[Station]) -> list[Option] | None:
        """Only the last station may be without length. A stretch that is shorter than the least reach is one reach."""
        count = min(_last_useful_step(stations) + 1, len(self._thicknesses))
        options = [Option(grade, step) for step in range(count) for grade in range(len(self._prices))]
        if stations[-1].length:
            return _unrolled(min(self._endings(stations, options), key=_cost), len(stations))
        *above, last = stations
        own = sorted(filter(last.may_take, options), key=self.rate)
        if not above:
            return own[:1] or None
        endings = self._endings(above, options)
        for ending in sorted(endings, key=lambda each: (each.cost, not last.may_take(each.option))):
            near = (each for each in own if each.step in self._neighbours[ending.option.step])
            option = ending.option if last.may_take(ending.option) else next(near, None)
            if option and (plates := _unrolled(ending, len(above))):
                return [*plates, option]
        return None

    def _endings(self, stations: Sequence[Station], options: Sequence[Option]) -> list[_Reach]:
        """For each option, the cheapest way down on which the last reach has it and is long enough."""
        x = [0.0, *accumulate(station.length for station in stations)]
        mass = [0.0, *accumulate(station.mass for station in stations)]
        rates, least = list(map(self.rate, options)), min(self._least_reach, x[-1]) * (1 - _ROUNDING)
        joint = _JOINT * mass[-1] * rates[-1]
        before = [[_BEGINNING] * (options[-1].step + 1)]
        ending, open_from, first = [_NOTHING] * len(options), [0] * len(options), 0
        for end, station in enumerate(stations, 1):
            # From these stations, a reach is long enough for the first time.
            starts = range(first, bisect_right(x, x[end] - least, hi=end))
            first = starts.stop
            for n, option in enumerate(options):
                if not station.may_take(option):
                    ending[n], open_from[n] = _NOTHING, end
                    continue
                cost, _option, start, above = ending[n]
                cost += rates[n] * station.mass
                for new in starts:
                    joined = before[new][option.step]
                    other = joined.cost + joint + rates[n] * (mass[end] - mass[new])
                    if new >= open_from[n] and other < cost:
                        cost, start, above = other, new, joined
                ending[n] = _Reach(cost, option, start, above)
            before.append(self._joinable(ending))
        return ending

    def _joinable(self, endings: Sequence[_Reach]) -> list[_Reach]:
        """For each step, the cheapest ending that a plate of this step may follow."""
        grades = len(self._prices)
        by_step = [min(endings[n : n + grades], key=_cost) for n in range(0, len(endings), grades)]
        if len(self._neighbours[0]) >= len(by_step):
            return [min(by_step, key=_cost)] * len(by_step)
        return [min(by_step[near.start : near.stop], key=_cost) for near in self._neighbours[: len(by_step)]]


def _cost(reach: _Reach) -> float:
    return reach.cost


def _last_useful_step(stations: Sequence[Station]) -> int:
    """The first step that can stand in for every thicker plate. Doing so breaks no rule, and is cheaper."""
    common = -1
    for station in stations:
        for steps in station.open:
            common &= steps | -1 << steps.bit_length()
    return (common & -common).bit_length() - 1


def _unrolled(last: _Reach, count: int) -> list[Option] | None:
    if last.cost == math.inf:
        return None
    plates, reach = list[Option](), last
    while reach.above:
        plates[:0] = [reach.option] * (count - len(plates) - reach.start)
        reach = reach.above
    return plates
