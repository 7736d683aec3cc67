"""A narrow sector through steel, concrete and rock, as four-node elements. Units are N and mm.

The sector lies along the x axis. Each station has a node on either flank, which may move only along that flank.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import count, pairwise
from typing import NamedTuple

from scipy.optimize import brentq

from references.solvers import opensees
from references.study import NotConverged

_HALF_ANGLE = 0.005
_SIDES = (-1, 1)
_REACH = 40
"""The rock is held at this many times the radius of its cracks."""


class Material(NamedTuple):
    """Without a `strength` in tension, it is cracked through."""

    modulus: float
    poisson_ratio: float
    strength: float = 0.0


@dataclass(frozen=True)
class Shaft:
    """`cooling` is the steel's thermal shortening as a strain. The rock is cracked at least to `least_crack`."""

    radius: float
    thickness: float
    steel: Material
    concrete: Material
    concrete_radius: float
    rock: Material
    least_crack: float = 0.0
    gap: float = 0.0
    cooling: float = 0.0


class Stress(NamedTuple):
    radial: float
    hoop: float


class Zone(NamedTuple):
    """Its elements, and the nodes and radii of its stations, from the inside."""

    elements: list[int]
    stations: list[tuple[int, ...]]
    radii: list[float]


class Sector:
    def __init__(self, plane: str, fineness: int = 1) -> None:
        self.ops, self.plane, self.fineness, self.tags = opensees(), plane, fineness, count(1)
        self.ops.wipe()
        self.ops.model("basic", "-ndm", 2, "-ndf", 2)
        self.ops.timeSeries("Linear", 1)
        self.ops.pattern("Plain", 1, 1)
        self.ops.uniaxialMaterial("Elastic", 1, 1e10)

    def elastic(self, material: Material) -> int:
        self.ops.nDMaterial("ElasticIsotropic", tag := next(self.tags), material.modulus, material.poisson_ratio)
        return tag

    def cracked(self, material: Material) -> int:
        """Radial cracks leave no hoop stiffness. Radius and axis stay coupled."""
        E, nu, solid, tag = material.modulus, material.poisson_ratio, next(self.tags), next(self.tags)
        self.ops.nDMaterial("ElasticOrthotropic", solid, E, 1e-7 * E, E, 0.0, 0.0, nu, *[E / (2 + 2 * nu)] * 3)
        self.ops.nDMaterial("PlaneStrain", tag, solid)
        return tag

    def zone(self, material: int, inner: float | Zone, outer: float, growth: float) -> Zone:
        """From a radius, or bonded to the zone inside it. Each element is `growth` times its radius long, or less."""
        start = inner.radii[-1] if isinstance(inner, Zone) else inner
        number = self.fineness * max(2, math.ceil(math.log(outer / start) / growth))
        radii = [start * (outer / start) ** (i / number) for i in range(number + 1)]
        stations = [inner.stations[-1] if isinstance(inner, Zone) else self._station(start)]
        stations += map(self._station, radii[1:])
        elements = [next(self.tags) for _element in range(number)]
        for tag, ((a, d), (b, c)) in zip(elements, pairwise(stations), strict=True):
            self.ops.element("quad", tag, a, b, c, d, 1.0, self.plane, material)
        return Zone(elements, stations, radii)

    def _station(self, radius: float) -> tuple[int, ...]:
        nodes = []
        for side in _SIDES:
            node, held, (x, y) = next(self.tags), next(self.tags), _outwards(side)
            self.ops.node(node, radius * x, radius * y)
            self.ops.node(held, radius * x, radius * y)
            self.ops.fix(held, 1, 1)
            self._link(held, node, 1, side, direction=2)
            nodes.append(node)
        return tuple(nodes)

    def _link(self, first: int, second: int, material: int, side: int, direction: int) -> int:
        tag, (x, y) = next(self.tags), _outwards(side)
        axes = x, y, 0.0, -y, x, 0.0
        self.ops.element("zeroLength", tag, first, second, "-mat", material, "-dir", direction, "-orient", *axes)
        return tag

    def contact(self, inside: Zone, outside: Zone, gap: float) -> list[int]:
        self.ops.uniaxialMaterial("ElasticPPGap", material := next(self.tags), 1e7, -1e20, -gap)
        pairs = zip(inside.stations[-1], outside.stations[0], _SIDES, strict=True)
        return [self._link(first, second, material, side, direction=1) for first, second, side in pairs]

    def press(self, zone: Zone, face: int, pressure: float) -> None:
        """Outwards, on the zone's inner face (0) or its outer one (−1)."""
        force = pressure * zone.radii[face] * _HALF_ANGLE
        for node, side in zip(zone.stations[face], _SIDES, strict=True):
            self.ops.load(node, *(force * share for share in _outwards(side)))

    def shorten(self, zone: Zone, stress: float) -> None:
        """Duhamel's analogy: an even shortening acts as a pressure on both faces, with the stress that restrains it."""
        self.press(zone, 0, stress)
        self.press(zone, -1, -stress)

    def solve(self, *integrator: str | float) -> None:
        if not self.ops.getTime():
            self.ops.constraints("Plain")
            self.ops.numberer("Plain")
            self.ops.system("BandGeneral")
            self.ops.test("NormDispIncr", 1e-7, 40)
            self.ops.algorithm("Newton")
        self.ops.integrator(*integrator)
        self.ops.analysis("Static")
        if self.ops.analyze(1):
            raise NotConverged("the solver found no equilibrium")

    def stress(self, element: int) -> Stress:
        """At its centre. Tension is positive."""
        points = self.ops.eleResponse(element, "stresses")
        return Stress(sum(points[0::3]) / 4, sum(points[1::3]) / 4)

    def face_hoop(self, zone: Zone) -> float:
        """At the inner face, carried on from the centres of the first two elements."""
        first, second = (self.stress(element).hoop for element in zone.elements[:2])
        return first + (first - second) / 2

    def face_pressure(self, zone: Zone) -> float:
        """On the inner face, from the forces at its nodes."""
        x, y = self.ops.eleForce(zone.elements[0])[:2]
        along = _outwards(_SIDES[0])
        return float((x * along[0] + y * along[1]) / (zone.radii[0] * _HALF_ANGLE))


def _outwards(side: int) -> tuple[float, float]:
    return math.cos(_HALF_ANGLE), side * math.sin(_HALF_ANGLE)


class State(NamedTuple):
    """`steel` is the von Mises stress, as a mean over the wall. The two tensions are those where the cracks end."""

    steel: float
    on_concrete: float
    on_rock: float
    concrete_tension: float
    rock_tension: float


def with_cracks(shaft: Shaft, pressure: float, in_concrete: float, in_rock: float, fineness: int = 1) -> State:
    """The state in plane strain, with the concrete and the rock cracked to these radii."""
    sector, half, r_3 = Sector("PlaneStrain", fineness), shaft.thickness / 2, shaft.concrete_radius
    steel = sector.zone(sector.elastic(shaft.steel), shaft.radius - half, shaft.radius + half, 0.02)
    layers = [
        (sector.cracked(shaft.concrete), in_concrete, 0.1),
        (sector.elastic(shaft.concrete), r_3, 0.03),
        (sector.cracked(shaft.rock), in_rock, 0.1),
        (sector.elastic(shaft.rock), 1.06 * in_rock, 0.03),
        (sector.elastic(shaft.rock), _REACH * in_rock, 0.12),
    ]
    zones: dict[int, Zone] = {}
    inner: float | Zone = steel.radii[-1]
    for place, (material, outer, growth) in enumerate(layers):
        if outer > 1.0001 * (inner.radii[-1] if isinstance(inner, Zone) else inner):
            zones[place] = inner = sector.zone(material, inner, outer, growth)
    for node in zones[4].stations[-1]:
        sector.ops.fix(node, 1, 1)
    concrete, rock = zones.get(0) or zones[1], zones.get(2) or zones[3]
    sector.contact(steel, concrete, shaft.gap)
    sector.press(steel, 0, pressure)
    restraint = shaft.steel.modulus * shaft.cooling / (1 - 2 * shaft.steel.poisson_ratio)
    sector.shorten(steel, restraint)
    sector.solve("LoadControl", 1.0)
    mises = [_von_mises(sector.stress(element), shaft.steel.poisson_ratio) for element in steel.elements]
    tension = sector.face_hoop(zones[1]) if 1 in zones else 0.0
    pressures = sector.face_pressure(concrete), sector.face_pressure(rock)
    return State(sum(mises) / len(mises), *pressures, tension, sector.face_hoop(zones[3]))


def _von_mises(stress: Stress, poisson_ratio: float) -> float:
    """In plane strain. Duhamel's analogy adds the same stress in all directions, which drops out."""
    radial, hoop = stress
    axial = poisson_ratio * (radial + hoop)
    return math.sqrt(((hoop - radial) ** 2 + (hoop - axial) ** 2 + (axial - radial) ** 2) / 2)


def _crack_front(excess: Callable[[float], float], start: float, end: float, step: float) -> float:
    """Cracks run outwards from `start` until the hoop stress at their tip no longer exceeds the strength."""
    if excess(start) <= 0:
        return start
    while start < end:
        further = min(step * start, end)
        if excess(further) <= 0:
            return float(brentq(excess, start, further, rtol=1e-3))
        start = further
    return end


def state(shaft: Shaft, pressure: float, fineness: int = 1) -> State:
    """With the cracks that the model's own hoop stresses give."""

    def rock_cracked(in_concrete: float) -> State:
        def excess(radius: float) -> float:
            return with_cracks(shaft, pressure, in_concrete, radius, fineness).rock_tension - shaft.rock.strength

        in_rock = max(shaft.concrete_radius, shaft.least_crack)
        if shaft.rock.strength:
            in_rock = _crack_front(excess, in_rock, math.inf, 3.0)
        return with_cracks(shaft, pressure, in_concrete, in_rock, fineness)

    def concrete_excess(radius: float) -> float:
        return rock_cracked(radius).concrete_tension - shaft.concrete.strength

    face, r_3 = shaft.radius + shaft.thickness / 2, shaft.concrete_radius
    return rock_cracked(_crack_front(concrete_excess, face, r_3, 1.15) if shaft.concrete.strength else r_3)


def yield_pressure(shaft: Shaft, fineness: int = 1) -> float:
    """The internal pressure at which the steel yields through its wall."""
    alone = shaft.steel.strength * shaft.thickness / shaft.radius

    def excess(pressure: float) -> float:
        return state(shaft, pressure, fineness).steel - shaft.steel.strength

    return float(brentq(excess, 0.8 * alone, 40 * alone, rtol=5e-4))
