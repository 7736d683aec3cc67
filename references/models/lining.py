"""A quarter of a ring lining, as corotational beams in frictionless contact with the rock. Units are N and mm."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise, product
from typing import NamedTuple

from references.models.lining_rock import Rock, build_rock
from references.solvers import opensees
from references.study import NotConverged

SECTORS = 30
_FACE_TAG, _CONTACT_TAG = 1000, 2000


@dataclass(frozen=True)
class Lining:
    """`ovality` is the share of the radius by which the crown lies low and the walls stand wide."""

    radius: float
    thickness: float
    modulus: float
    poisson_ratio: float
    compressive_strength: float
    tensile_strength: float
    rock: Rock | None = None
    ovality: float = 0.0


class Load(NamedTuple):
    """`shape` is the share of the rock pressure at an angle from the crown. Its friction drags towards the wall."""

    shape: Callable[[float], float]
    friction: float = 0.0
    drags_outer_face: bool = True


ALL_ROUND = Load(lambda _phi: 1.0)


class _Quarter:
    """Nodes and beams are numbered from 1 at the crown. With `yields`, the beams are elastic and perfectly plastic."""

    def __init__(self, lining: Lining, load: Load, sectors: int, yields: bool) -> None:
        self.ops, self.lining, self.load = opensees(), lining, load
        self.angles = [j * math.pi / 2 / sectors for j in range(sectors + 1)]
        self.nodes = range(1, sectors + 2)
        self.ops.wipe()
        self._build_ring(yields)
        if lining.rock:
            self._build_contact(build_rock(lining.rock, lining.radius + lining.thickness / 2, self.angles))
        self.ops.timeSeries("Linear", 1)
        self.ops.constraints("Plain")
        self.ops.numberer("RCM")
        self.ops.system("ProfileSPD")
        self.ops.test("NormDispIncr", 1e-8 * lining.radius, 60)
        self.ops.algorithm("Newton")
        self.ops.integrator("LoadControl", 0.0)
        self.ops.analysis("Static")

    def _build_ring(self, yields: bool) -> None:
        ops, lining, d = self.ops, self.lining, self.lining.thickness
        ops.model("basic", "-ndm", 2, "-ndf", 3)
        for node, phi in zip(self.nodes, self.angles, strict=True):
            rho = lining.radius * (1 - lining.ovality * math.cos(2 * phi))
            ops.node(node, rho * math.sin(phi), rho * math.cos(phi))
        ops.fix(self.nodes[0], 1, 0, 1)
        ops.fix(self.nodes[-1], 0, 1, 1)
        ops.geomTransf("Corotational", 1)
        modulus = lining.modulus / (1 - lining.poisson_ratio**2)
        if not yields:
            for a, b in pairwise(self.nodes):
                ops.element("elasticBeamColumn", a, a, b, d, modulus, d**3 / 12, 1)
            return
        strains = lining.tensile_strength / modulus, -lining.compressive_strength / modulus
        ops.uniaxialMaterial("ElasticPP", 1, modulus, *strains)
        ops.section("Fiber", 1)
        ops.patch("rect", 1, 20, 1, -d / 2, -0.5, d / 2, 0.5)
        ops.beamIntegration("Legendre", 1, 1, 2)
        for a, b in pairwise(self.nodes):
            ops.element("dispBeamColumn", a, a, b, 1, 1)

    def _build_contact(self, face: list[int]) -> None:
        """Radial links that take no tension. Each is far stiffer than the rock behind it."""
        ops = self.ops
        assert self.lining.rock
        ops.uniaxialMaterial("ENT", _CONTACT_TAG, 20 * self.lining.rock.modulus)
        for node, phi, rock_node in zip(self.nodes, self.angles, face, strict=True):
            twin, outwards = _FACE_TAG + node, (math.sin(phi), math.cos(phi))
            ops.node(twin, *ops.nodeCoord(rock_node))
            held = {self.nodes[0]: (1, 0), self.nodes[-1]: (0, 1)}.get(node, (0, 0))
            ops.fix(twin, *held)
            ops.equalDOF(node, twin, *(dof for dof in (1, 2) if not held[dof - 1]))
            axes = (*outwards, 0.0, -outwards[1], outwards[0], 0.0)
            link = "-mat", _CONTACT_TAG, "-dir", 1, "-orient", *axes
            ops.element("zeroLength", _CONTACT_TAG + node, twin, rock_node, *link)

    def _follow(self) -> None:
        """Put the unit load on the outer face as it lies now. Points and forces are complex numbers x + iy."""
        ops, half = self.ops, self.lining.thickness / 2
        ops.remove("loadPattern", 1)
        ops.pattern("Plain", 1, 1)
        axis, arms = [], []
        for node, phi in zip(self.nodes, self.angles, strict=True):
            x, y, turn = ops.nodeDisp(node)
            axis.append(complex(*ops.nodeCoord(node)) + complex(x, y))
            arms.append(half * complex(math.sin(phi - turn), math.cos(phi - turn)))
        for a, b in pairwise(range(len(axis))):
            side = (axis[b] + arms[b] - axis[a] - arms[a]) * self.load.shape((self.angles[a] + self.angles[b]) / 2)
            drag = self.load.friction * side / 2
            force = -1j * side / 2 + drag
            for end in (a, b):
                moment = (arms[end].conjugate() * drag).imag * self.load.drags_outer_face
                ops.load(self.nodes[end], force.real, force.imag, moment)

    def _solve(self, *integrator: str | float) -> None:
        self._follow()
        self.ops.integrator(*integrator)
        if self.ops.analyze(1):
            raise NotConverged("the solver found no equilibrium")

    def press(self, pressure: float) -> None:
        """Go to this pressure, and repeat until the load has followed the wall."""
        for _repeat in range(200):
            before = self.sag()
            self._solve("LoadControl", pressure - self.ops.getTime())
            if abs(self.sag() - before) < 2e-4 * abs(before):
                return
        raise NotConverged("the deflection does not settle")

    def push(self, sag: float) -> float:
        """Go to this deflection of the crown, and give the pressure."""
        for _repeat in range(3):
            self._solve("DisplacementControl", self.nodes[0], 2, self.sag() - sag)
        return float(self.ops.getTime())

    def sag(self) -> float:
        return -float(self.ops.nodeDisp(self.nodes[0], 2))

    def edge_stresses(self) -> list[float]:
        """At both faces and both ends of each beam. Compression is positive.

        Straight beams know no curvature, so the mean thrust is spread as in Lamé's tube, and the bending as in
        Winkler's curved bar.
        """
        r, d = self.lining.radius, self.lining.thickness
        inner, outer = r - d / 2, r + d / 2
        neutral, stresses = d / math.log(outer / inner), []
        forces = [self.ops.basicForce(beam) for beam in self.nodes[:-1]]
        mean = -sum(tension for tension, _first, _second in forces) / len(forces)
        for (tension, first, second), rho in product(forces, (inner, outer)):
            thrust = -tension - mean + mean * outer * (1 + (inner / rho) ** 2) / (inner + outer)
            lever = (rho - neutral) / ((r - neutral) * rho)
            stresses += [(thrust + moment * lever) / d for moment in (-first, second)]
        return stresses

    def usage(self) -> float:
        """1 where an edge reaches its stress. A jointed ring is measured by the least stress over the largest."""
        stresses, lining = self.edge_stresses(), self.lining
        largest, least = max(stresses), min(stresses)
        pulled = -least / lining.tensile_strength if lining.tensile_strength else 1 - least / largest
        return max(largest / lining.compressive_strength, pulled)


def crown_moment(lining: Lining, load: Load, pressure: float) -> float:
    quarter = _Quarter(lining, load, SECTORS, yields=False)
    quarter.press(pressure)
    return -float(quarter.ops.basicForce(1)[1])


def stress_limit(lining: Lining, load: Load, sectors: int = SECTORS) -> float:
    """The rock pressure at which the first edge stress reaches the one allowed."""
    quarter = _Quarter(lining, load, sectors, yields=False)
    pressure = 1e-3 * lining.compressive_strength * (lining.thickness / lining.radius) ** 2
    quarter.press(pressure)
    if quarter.usage() >= 1:
        raise NotConverged("a joint opens under the least load, so the ring has no limit above zero")
    last, last_usage = pressure, quarter.usage()
    crushed = max(quarter.edge_stresses()) / lining.compressive_strength
    pressure *= 0.5 / (last_usage if lining.tensile_strength else crushed)
    for _trial in range(60):
        quarter.press(pressure)
        if abs((usage := quarter.usage()) - 1) < 5e-4:
            return pressure
        slope = (usage - last_usage) / (pressure - last)
        guess = pressure + (1 - usage) / slope if slope > 0 else math.inf
        last, last_usage, pressure = pressure, usage, min(max(guess, pressure / 2), 1.5 * pressure)
    raise NotConverged("the search for the limit does not settle")


def collapse_pressure(lining: Lining, sectors: int = SECTORS) -> float:
    """The peak of a pressure all round, followed past its top by the deflection of the crown."""
    quarter = _Quarter(lining, ALL_ROUND, sectors, yields=True)
    sag, peak = 0.2 * lining.thickness**2 / lining.radius, 0.0
    while sag < lining.radius / 2:
        pressure = quarter.push(sag)
        if pressure < 0.98 * peak:
            return peak
        is_steep = pressure > 1.1 * peak
        peak, sag = max(peak, pressure), (1.6 if is_steep else 1.2) * sag
    raise NotConverged("the pressure has no peak")
