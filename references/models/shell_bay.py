"""Collapse of the shell between two rigid rings under lateral pressure, in CalculiX. Units are N and mm.

CalculiX cannot lower a pressure past a peak. So the wall carries a constant pressure near the limit, which follows it,
and a lever adds or takes off the small rest, spread as a pressure is. The lever's travel is the wall's mean inward
movement, and controls the path.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from references.models.shell_mesh import Sector
from references.solvers import calculix
from references.study import NotConverged

E, NU = 210_000.0, 0.3
_LEVER, _HANDLE, _AXIS = 90_001, 90_002, 91_000
_CLEAR_DROP = 0.99
_CLEAR_STIFFENING = 0.005
_MOST_ERROR = 0.008


@dataclass(frozen=True)
class Bay:
    """`gap` is None for a free pipe. `guess` is a first estimate of the limit, which only places the steps."""

    sector: Sector
    yield_strength: float
    guess: float
    gap: float | None = None
    steps: int = 12


class State(NamedTuple):
    """`buckle` is half of what the trough has moved inward against the crest."""

    buckle: float
    pressure: float


def collapse_pressure(bay: Bay) -> float:
    """The first peak of the path or, for a free pipe without one, its plateau."""
    sector, follower = bay.sector, bay.guess
    bends_to_yield = 2 * bay.yield_strength * sector.radius**2 / (E * sector.thickness * (sector.waves**2 - 1))
    reach = min(1.5 * sector.depth + 1.6 * bends_to_yield, 30 * sector.depth)
    for _ in range(4):
        states = path(bay, follower, reach)
        limit = _limit(bay, states)
        if (limit or states[-1].pressure) > 2 * bay.yield_strength * sector.thickness / sector.radius:
            raise NotConverged("the short bay showed no peak up to twice the pressure at which a plain pipe yields")
        if limit is None and len(states) < bay.steps:
            raise NotConverged("the iteration stalled before a clear peak")
        # A load that keeps its direction is too mild by one part in n².
        if limit and abs(limit - follower) < _MOST_ERROR * sector.waves**2 * limit:
            return limit
        follower, reach = (limit, reach) if limit else (states[-1].pressure, 2.5 * reach)
    raise NotConverged("the pressure was still rising at the last step")


def bifurcation_pressure(bay: Bay) -> float:
    """Of an elastic shell with shallow waves: Southwell's line through two points of the path."""
    pressure = bay.guess
    for _ in range(3):  # until the pressure that follows the wall is the one that is found
        first, *_between, last = path(bay, pressure, 1.5 * bay.sector.depth)
        pressure = (last.buckle - first.buckle) / (last.buckle / last.pressure - first.buckle / first.pressure)
    return pressure


def _limit(bay: Bay, states: list[State]) -> float | None:
    """Deep waves smooth an elastic snap into a plateau, after which the shell stiffens again."""
    slopes = [(b.pressure - a.pressure) / (b.buckle - a.buckle) for a, b in pairwise(states)]
    for last in range(1, len(states)):
        peak = max(state.pressure for state in states[:last])
        if states[last].pressure < _CLEAR_DROP * peak:
            return peak
        flattest = slopes.index(min(slopes[:last]))
        has_buckled = bay.gap is None and flattest > 0 and states[flattest].buckle > bay.sector.depth / 2
        if has_buckled and slopes[last - 1] - slopes[flattest] > _CLEAR_STIFFENING * slopes[0]:
            before, least, after = slopes[flattest - 1 : flattest + 2]
            if least < 0:
                return max(state.pressure for state in states[: flattest + 1])
            share = (before - least) / (before + after - 2 * least)
            return (1 - share) * states[flattest].pressure + share * states[flattest + 1].pressure
    return None


def path(bay: Bay, follower: float, reach: float) -> list[State]:
    """Up to a buckle about as deep as `reach`, or as far as the iteration converges."""
    sector = bay.sector
    cards = [*sector.cards(), *sector.supports(), *_steel(bay), *_lever(sector), *_concrete(bay)]
    printed = calculix("\n".join([*cards, *_step(bay, follower, reach), ""]))["dat"]
    trough, crest, pull = (
        [float(number) for number in re.findall(rf"^ +{node} +(\S+)", printed, re.MULTILINE)]
        for node in (*_trough_and_crest(sector), _HANDLE)
    )
    area = sum(sector.outer_areas().values())
    return [State((out - at) / 2, follower + force / area) for at, out, force in zip(trough, crest, pull, strict=True)]


def _trough_and_crest(sector: Sector) -> tuple[int, int]:
    return sector.node(sector.layers, 0, sector.last[2]), sector.node(sector.layers, 2 * sector.around, sector.last[2])


def _steel(bay: Bay) -> Iterator[str]:
    yield f"*MATERIAL,NAME=STEEL\n*ELASTIC\n{E},{NU}\n*PLASTIC\n{bay.yield_strength},0\n{bay.yield_strength + 1},1"
    yield "*SOLID SECTION,ELSET=WALL,MATERIAL=STEEL"


def _lever(sector: Sector) -> Iterator[str]:
    """The handle pulls the lever through a stiff spring, whose force can be read."""
    areas = sector.outer_areas()
    whole = sum(areas.values())
    shares = sorted(((area / whole, sector.node(*place)) for place, area in areas.items() if place[2]), reverse=True)
    yield f"*NODE\n{_LEVER},0,0,0\n{_HANDLE},{sector.radius},0,0\n*BOUNDARY\n{_LEVER},2,3\n{_HANDLE},2,3"
    yield f"*ELEMENT,TYPE=SPRINGA,ELSET=HANDLE\n{_LEVER},{_LEVER},{_HANDLE}"
    yield f"*SPRING,ELSET=HANDLE\n\n{100 * E * sector.thickness * whole / sector.radius**2:.6e}"
    yield f"*EQUATION\n{len(shares) + 1}"
    yield from (f"{node},1,{share:.12e}" for share, node in shares)
    yield f"{_LEVER},1,1"


def _concrete(bay: Bay) -> Iterator[str]:
    """Ties from the axis to the middle of the wall, which are slack until the wall has crossed the gap."""
    if bay.gap is None:
        return
    sector = bay.sector
    yield "*NODE,NSET=AXIS"
    yield from (f"{_AXIS + k},0,0,{sector.z(k):.12e}" for k in range(1, sector.last[2] + 1))
    yield "*BOUNDARY\nAXIS,1,3\n*ELEMENT,TYPE=SPRINGA,ELSET=TIES"
    for i, j, k in sector.places():
        if i == sector.layers and k:
            yield f"{100_000 + sector.node(i, j, k)},{_AXIS + k},{sector.node(i, j, k)}"
    stiffness = 0.02 * E * sector.thickness
    yield f"*SPRING,ELSET=TIES,NONLINEAR\n\n0.,-1000.\n0.,{bay.gap:.6e}\n{100 * stiffness:.6e},{bay.gap + 100:.6e}"


def _step(bay: Bay, follower: float, reach: float) -> Iterator[str]:
    yield "*NSET,NSET=BUCKLE\n{},{}".format(*_trough_and_crest(bay.sector))
    yield f"*NSET,NSET=HANDLE\n{_HANDLE}\n*AMPLITUDE,NAME=CONSTANT\n0,1,{bay.steps},1\n*AMPLITUDE,NAME=TRAVEL"
    for step in range(bay.steps + 1):
        buckle = bay.sector.depth * ((1 + reach / bay.sector.depth) ** (step / bay.steps) - 1)
        yield f"{step},{_travel(bay, follower, buckle):.9e}"
    yield f"*STEP,NLGEOM,INC={4 * bay.steps}\n*CONTROLS,PARAMETERS=FIELD\n0.001,0.01\n*STATIC\n1,{bay.steps},0.02,1"
    yield f"*BOUNDARY,AMPLITUDE=TRAVEL\n{_HANDLE},1,1,1\n*DLOAD,AMPLITUDE=CONSTANT\nOUTER,P4,{follower:.9e}"
    yield "*NODE PRINT,NSET=BUCKLE,GLOBAL=NO\nU\n*NODE PRINT,NSET=HANDLE\nRF\n*END STEP"


def _travel(bay: Bay, pressure: float, buckle: float) -> float:
    """About how far the wall moves inward on average: by hoop strain, by waves, and by sagging in a short bay."""
    sector = bay.sector
    strained = pressure * sector.radius**2 / (E * sector.thickness) * min(1.0, 2 * buckle / (buckle + sector.depth))
    taken_up = (sector.waves**2 - 1) * buckle * (buckle + 2 * sector.depth) / (8 * sector.radius)
    sagged = buckle * (sector.radius * sector.thickness / sector.length**2) ** 2 * 4
    return strained + taken_up + sagged
