"""Follow a column's load past its peak. Each step controls the displacement that grew most in the step before."""

from collections.abc import Sequence
from typing import NamedTuple

from references.solvers import opensees
from references.study import NotConverged

_FIRST_LOAD, _LOAD_STEP, _GROWTH = 0.05, 0.04, 0.12
_PAST_THE_PEAK = 0.99
_LEVEL = 0.003
"""A hinge at an end has no peak. Its load is the limit once it rises by less than this while the movement doubles."""
_MOST_STEPS = 400


class Gauge(NamedTuple):
    """A degree of freedom that may control the path. `weight` makes it comparable with a deflection."""

    node: int
    dof: int
    weight: float

    def read(self) -> float:
        return float(opensees().nodeDisp(self.node, self.dof) * self.weight)


class _State(NamedTuple):
    load: float
    readings: Sequence[float]


def limit_factor(gauges: Sequence[Gauge], fineness: int) -> float:
    path = [_State(0, [0.0] * len(gauges))]
    _start()
    for _ in range(_MOST_STEPS * fineness):
        path.append(_State(opensees().getLoadFactor(1), [gauge.read() for gauge in gauges]))
        before, now = path[-2:]
        leading = max(range(len(gauges)), key=lambda n: abs(now.readings[n] - before.readings[n]))
        peak = max(state.load for state in path)
        if now.load < _PAST_THE_PEAK * peak or _is_level(path, leading):
            return peak
        _advance(gauges[leading], _next_step(before, now, leading, fineness))
    raise NotConverged("the load was still rising at the last step")


def _start() -> None:
    ops = opensees()
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-5, 20)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", _FIRST_LOAD)
    ops.analysis("Static")
    if ops.analyze(1):
        raise NotConverged("the first step found no equilibrium")


def _next_step(before: _State, now: _State, leading: int, fineness: int) -> float:
    """Neither the load nor the displacement may grow by much, or the path could jump to another branch."""
    last = now.readings[leading] - before.readings[leading]
    by_load = min(_LOAD_STEP, 0.2 * now.load) / max(abs(now.load - before.load), 1e-9)
    by_movement = _GROWTH * max(map(abs, now.readings)) / abs(last)
    return last * min(by_load / fineness, by_movement / fineness, 2)


def _advance(gauge: Gauge, step: float) -> None:
    ops = opensees()
    for share in (1, 0.3, 0.1, 0.02, 0.004):
        for algorithm, iterations in (("Newton", 12), ("KrylovNewton", 40)):
            ops.test("NormDispIncr", 1e-4 * abs(step * share), iterations)
            ops.algorithm(algorithm)
            ops.integrator("DisplacementControl", gauge.node, gauge.dof, share * step / gauge.weight)
            if not ops.analyze(1):
                return
    raise NotConverged("no equilibrium was found before a clear peak")


def _is_level(path: Sequence[_State], leading: int) -> bool:
    half = abs(path[-1].readings[leading]) / 2
    earlier = next(state for state in reversed(path) if abs(state.readings[leading]) <= half)
    return path[-1].load < (1 + _LEVEL) * earlier.load
