"""Water hammer in a line of pipes from a reservoir to a gate, by TSNet's method of characteristics.

The pipes are level and have no friction. Lengths are in m, and times in s.
"""

import math
import tempfile
from collections.abc import Iterable, Sequence
from contextlib import chdir
from typing import Any, NamedTuple

import numpy as np

GRAVITY = 9.8
"""As TSNet has it."""
PERIODS = 5
"""For how long the water swings on after the gate has closed."""
_LOSS = 0.003
"""In each pipe. TSNet sets a smaller loss to none, which WNTR refuses."""


class Pipe(NamedTuple):
    length: float
    radius: float
    wave_speed: float


class Line(NamedTuple):
    """`flow` passes the open gate under the static `head`, and `stroke` is the time in which the open gate closes.

    A wave must cross each pipe in a whole number of steps, at least two.
    """

    pipes: Sequence[Pipe]
    head: float
    flow: float
    stroke: float
    step: float

    @property
    def return_time(self) -> float:
        return 2 * sum(pipe.length / pipe.wave_speed for pipe in self.pipes)


class Envelope(NamedTuple):
    """From the static head, at the lower end of each pipe."""

    rise: list[float]
    fall: list[float]


def envelope(line: Line, fineness: int = 1) -> Envelope:
    """Over the openings from which the gate may start. `fineness` divides the step and the spacing of those."""
    runs = [swings(line._replace(step=line.step / fineness), opening) for opening in _openings(line, fineness)]
    return Envelope(
        np.max([run.max(axis=1) for run in runs], axis=0).tolist(),
        np.max([-run.min(axis=1) for run in runs], axis=0).tolist(),
    )


def _openings(line: Line, fineness: int) -> Iterable[float]:
    """The worst closures last about as long as the wave needs to return, so most are tried there."""
    if not line.stroke:
        return [1.0]
    spacing = line.return_time / line.stroke / (4 * fineness)
    short = [n * spacing for n in range(2 * fineness, 8 * fineness + 1)]
    spread = [n / (4 * fineness) for n in range(1, 4 * fineness + 1)]
    return sorted({round(min(opening, 1.0), 9) for opening in (*short, *spread)})


def swings(line: Line, opening: float) -> Any:
    """The head above the static one, with a row for each pipe's lower end and a column for each step.

    TSNet's valve at a pipe's end prescribes the velocity, whatever the head. So the gate is an outlet instead, whose
    flow goes with the root of the head, and whose coefficient falls in a straight line.
    """
    import tsnet  # type: ignore[import-not-found]

    closing, names = opening * line.stroke, [f"n{n + 1}" for n in range(len(line.pipes))]
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        model = tsnet.network.TransientModel(_written_network(line, opening * line.flow))
        model.set_wavespeed([pipe.wave_speed for pipe in line.pipes])
        # TSNet rounds each pipe's count of steps down, and then fits the step to those counts.
        model.set_time(closing + PERIODS * 2 * line.return_time, line.step * (1 - 1e-6))
        model.time_step = np.asarray(model.time_step).item()
        if not math.isclose(model.time_step, line.step, rel_tol=1e-5):
            raise ValueError("a wave does not cross each pipe in a whole number of steps")
        times = model.time_step * np.arange(int(model.simulation_period / model.time_step))
        gate = model.get_node(names[-1])
        gate.pulse_status, gate.pulse_coeff = True, -np.minimum(times / max(closing, line.step), 1)
        tsnet.simulation.Initializer(model, 0)
        for _name, pipe in model.pipes():
            pipe.roughness, pipe.wavev = 1e-12, np.asarray(pipe.wavev).item()
        tsnet.simulation.MOCSimulator(model, "no")
    return np.array([model.get_node(name).head for name in names]) - line.head


def _written_network(line: Line, flow: float) -> str:
    """For EPANET, which finds the steady flow from which TSNet starts."""
    import wntr  # type: ignore[import-not-found]

    network = wntr.network.WaterNetworkModel()
    network.add_reservoir("n0", base_head=line.head)
    for n, pipe in enumerate(line.pipes, start=1):
        diameter = 2 * pipe.radius
        hazen_williams = flow * (10.67 * pipe.length / (_LOSS * diameter**4.871)) ** (1 / 1.852)
        network.add_junction(f"n{n}", base_demand=flow if n == len(line.pipes) else 0)
        network.add_pipe(f"p{n}", f"n{n - 1}", f"n{n}", pipe.length, diameter, hazen_williams)
    wntr.network.write_inpfile(network, "line.inp", units="LPS")
    return "line.inp"
