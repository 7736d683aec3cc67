"""Collapse of a column whose web buckles, in CalculiX, under a normal force and a uniform strong moment.

A lever spreads the load over the end as the stresses of beam theory, and leaves the end free to turn and to warp. Its
travel controls the path. The first slice stays elastic, so that the load can find its way into the section.
"""

import re
import subprocess
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from references.models.column import E
from references.models.plated_mesh import GAUSS_POINTS, WELD_ZONE, Mesh
from references.models.section import ROLLED_GRADE
from references.solvers import calculix
from references.study import NotConverged

_LEVER = 900_001
_ELASTIC = f"*MATERIAL,NAME=ELASTIC\n*ELASTIC\n{E},0.3"
_TRAVELS = [0.45, 0.6, *(round(0.72 * 1.1**step, 3) for step in range(20))]
"""The travels are multiples of the elastic one under the given loads."""
_PAST_THE_PEAK = 0.998
_LEVEL = 0.1
"""A path that snaps back cannot be followed. It has reached its limit if it has lost all but this of its slope."""


@dataclass(frozen=True)
class PlatedColumn:
    """A positive moment compresses the upper flange. `is_held` keeps both flanges from moving sideways."""

    mesh: Mesh
    f_y: float
    N: float
    M: float = 0
    is_held: bool = False
    has_residual_stress: bool = True


class State(NamedTuple):
    travel: float
    factor: float


def collapse_factor(column: PlatedColumn) -> float:
    """The multiple of the column's loads at which it collapses. The steps are made for one of about 1."""
    states = _path(column)
    if len(states) < 3:
        raise NotConverged("the first steps found no equilibrium")
    first, *_, before, last = states
    if (last.factor - before.factor) / (last.travel - before.travel) > _LEVEL * first.factor / first.travel:
        raise NotConverged("no equilibrium was found before a clear peak")
    return max(state.factor for state in states)


def bifurcation_factor(column: PlatedColumn) -> float:
    """The multiple of the normal force at which the elastic member buckles."""
    A, _ = _area_and_inertia(column.mesh)
    loads = [f"{node},1,{force:.9e}" for node, force in column.mesh.end_forces(lambda _y, _z: column.N / A).items()]
    sections = [f"*SOLID SECTION,ELSET={name},MATERIAL=ELASTIC" for name in ("END", "MEMBER")]
    step = ["*STEP\n*BUCKLE\n2,1e-4\n*CLOAD", *loads, "*END STEP\n"]
    printed = calculix("\n".join([*column.mesh.cards(), _ELASTIC, *sections, *_supports(column), *step]))["dat"]
    return float(re.findall(r"^ +1 +(\S+)$", printed, re.MULTILINE)[0])


def _path(column: PlatedColumn) -> list[State]:
    """CalculiX is stopped once the load falls, since the steps after that take longest."""
    cards = [*column.mesh.cards(), *_steel(column), *_supports(column), *_lever(column), *_step(column), ""]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "job.inp").write_text("\n".join(cards), encoding="ascii")
        printed = Path(folder, "job.dat")
        printed.touch()
        with subprocess.Popen(["ccx", "job"], cwd=folder, stdout=subprocess.DEVNULL) as solver:
            while solver.poll() is None and not _has_fallen(_states(column, printed)):
                time.sleep(0.1)
            solver.kill()
        return _states(column, printed)


def _states(column: PlatedColumn, printed: Path) -> list[State]:
    """Up to the first that lies past the peak."""
    text = printed.read_text() if printed.exists() else ""
    states: list[State] = []
    for travel, force in re.findall(rf"^ +{_LEVER} +(\S+) .*\s+total force.*\s+(\S+) ", text, re.MULTILINE):
        if not _has_fallen(states):
            states.append(State(float(travel), -float(force) / column.N))
    return states


def _has_fallen(states: list[State]) -> bool:
    return bool(states) and states[-1].factor < _PAST_THE_PEAK * max(state.factor for state in states)


def _residual_stress(column: PlatedColumn, y: float, z: float) -> float:
    """The patterns of the fibre model, with that of welding as blocks. The fillets have none."""
    h, b, _, t_f, r = column.mesh.shape
    inner = h / 2 - t_f
    if not column.has_residual_stress or inner - r < abs(y) < inner:
        return 0
    away = 2 * abs(z) / b if abs(y) > inner else 1 - abs(y) / (inner - r)
    if not r:
        return column.f_y * (1 if away < WELD_ZONE else -WELD_ZONE / (1 - WELD_ZONE))
    return (0.3 if h / b > 1.2 else 0.5) * min(column.f_y, ROLLED_GRADE) * (1 - 2 * away)


def _steel(column: PlatedColumn) -> Iterator[str]:
    yield f"{_ELASTIC}\n*SOLID SECTION,ELSET=END,MATERIAL=ELASTIC"
    yield f"*MATERIAL,NAME=STEEL\n*ELASTIC\n{E},0.3\n*PLASTIC\n{column.f_y},0\n{column.f_y + 1},1"
    yield "*SOLID SECTION,ELSET=MEMBER,MATERIAL=STEEL\n*INITIAL CONDITIONS,TYPE=STRESS"
    for number, (_, j, k) in column.mesh.bricks():
        for point, (p, q) in enumerate(2 * GAUSS_POINTS, start=1):
            y, z, _area = column.mesh.gauss_point(j, k, p, q)
            yield f"{number},{point},{_residual_stress(column, y, z):.6f},0,0,0,0,0"


def _supports(column: PlatedColumn) -> Iterator[str]:
    """The end of each plate stays straight, and is free to widen under the load."""
    mesh = column.mesh
    yield "*NSET,NSET=MIDDLE"
    yield from (str(mesh.node(*place)) for place in mesh.places if place[0] == 2 * mesh.slices)
    yield "*BOUNDARY\nMIDDLE,1,1"
    axis, upper = len(mesh.zs) // 2, []
    for i, j, k in mesh.places:
        node = mesh.node(i, j, k)
        if k == axis and (not i or (column.is_held and j in (2, len(mesh.ys) - 3))):
            yield f"{node},3,3"
        if not i and not j:
            yield f"{node},2,2"
        if not i and j == len(mesh.ys) - 1:
            upper.append(node)
    yield from (f"*EQUATION\n2\n{node},2,1,{upper[0]},2,-1" for node in upper[1:])


def _area_and_inertia(mesh: Mesh) -> tuple[float, float]:
    return mesh.integral(lambda _y, _z: 1), mesh.integral(lambda y, _: y**2)


def _lever(column: PlatedColumn) -> Iterator[str]:
    A, I = _area_and_inertia(column.mesh)
    shares = column.mesh.end_forces(lambda y, _: 1 / A + column.M / column.N * y / I)
    yield f"*NODE,NSET=LEVER\n{_LEVER},0,0,0\n*BOUNDARY\n{_LEVER},2,3\n*EQUATION\n{len(shares) + 1}"
    yield from (f"{node},1,{shares[node]:.12e}" for node in sorted(shares, key=lambda node: -abs(shares[node])))
    yield f"{_LEVER},1,-1"


def _step(column: PlatedColumn) -> Iterator[str]:
    """Constant forces at the end stand for the residual stresses of a member that goes on."""
    A, I = _area_and_inertia(column.mesh)
    elastic = column.mesh.length / (2 * E) * (column.N / A + column.M**2 / (column.N * I))
    last = _TRAVELS[-1]
    yield f"*AMPLITUDE,NAME=CONSTANT\n0,1,{last},1\n*TIME POINTS,NAME=TRAVELS"
    yield from map(str, _TRAVELS)
    yield f"*STEP,NLGEOM,INC=100\n*STATIC\n{_TRAVELS[0]},{last},0.002,{_TRAVELS[0]}"
    yield f"*BOUNDARY\n{_LEVER},1,1,{last * elastic:.9e}\n*CLOAD,AMPLITUDE=CONSTANT"
    for node, force in column.mesh.end_forces(lambda y, z: _residual_stress(column, y, z)).items():
        yield f"{node},1,{-force:.9e}"
    yield "*NODE PRINT,NSET=LEVER,TIME POINTS=TRAVELS\nU"
    yield "*NODE PRINT,NSET=MIDDLE,TOTALS=ONLY,TIME POINTS=TRAVELS\nRF\n*END STEP"
