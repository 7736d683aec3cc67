"""A plane ring of fibre beams under water pressure, free or in a rigid cavity. Units are N and mm.

Angles run from the crown, where the buckle forms. The model is half a ring, so it has a weld on each side of the crown.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from references.solvers import opensees
from references.study import NotConverged

Array: TypeAlias = NDArray[np.float64]

_SEED = 1e-4
"""Depth of the dent that starts the buckle, as a share of the radius."""
_STIFF = 300.0
"""Stiffness of the cavity and of rigid dowels, over the ring's own against a change of length."""
_PAST_PEAK = 0.985
_MOST_STEPS = 220
_ATTEMPTS = (("Newton", 1.0), ("Newton", 0.3), *product(("KrylovNewton", "Newton"), (0.5, 2.0, 0.1, 5.0)))
"""Algorithms and shares of the step. A longer step gets across the snap of another lobe."""
_UNIT = 1e3
"""The pattern's pressure. OpenSees takes the forces that are out of balance as part of it, so it must dwarf them."""


class Layer(NamedTuple):
    """A rectangle of the cross-section. `centre` is measured outwards from the ring's axis."""

    centre: float
    depth: float
    area: float
    modulus: float
    strength: float


@dataclass(frozen=True)
class Ring:
    """`loaded_width` times the pressure is the load per length of the axis. A `gap` of None means no cavity, and a
    negative one a prestress.

    `dowel_bedding` is the stiffness of elastic dowels per length of the axis. `fineness` multiplies the numbers of
    elements, fibres and steps.
    """

    radius: float
    layers: Sequence[Layer]
    loaded_width: float
    gap: float | None = None
    ovality: float = 0.0
    weld_offset: float = 0.0
    rigid_dowels: int = 0
    dowel_bedding: float = 0.0
    fineness: int = 1

    @property
    def axial_stiffness(self) -> float:
        return sum(layer.modulus * layer.area for layer in self.layers)

    @property
    def has_dowels(self) -> bool:
        return bool(self.rigid_dowels or self.dowel_bedding)


class _Peak(NamedTuple):
    pressure: float
    steepest_angle: float


def collapse_pressure(ring: Ring) -> float:
    """A weld is put where the lobe of the ring without it is steepest, since its eccentric force does most there."""
    plain = _peak(replace(ring, weld_offset=0.0), 0.0)
    return _peak(ring, plain.steepest_angle).pressure if ring.weld_offset else plain.pressure


def _peak(ring: Ring, weld_angle: float) -> _Peak:
    ops, angles = opensees(), _angles(ring, weld_angle)
    points = _points(ring, angles, weld_angle)
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    _add_wall(ops, ring, points)
    _add_supports(ops, ring, angles)
    if ring.gap is not None:
        _add_cavity(ops, ring, ring.gap, angles, points)
    if ring.has_dowels:
        _add_dowels(ops, ring, angles, points)
    return _follow(ops, ring, angles, points)


def _angles(ring: Ring, weld_angle: float) -> Array:
    """In a cavity the nodes are closest at the crown. A weld takes one element, as long as the wall is thick."""
    if ring.gap is None:
        return np.linspace(0, math.pi, 36 * ring.fineness + 1)
    share = np.linspace(0, 1, 56 * ring.fineness + 1)
    angles = math.pi * (0.25 * share + 0.75 * share**2.2)
    for dowel in _dowel_angles(ring):
        angles[np.abs(angles - dowel).argmin()] = dowel
    if not ring.weld_offset:
        return angles
    reach = ring.layers[0].depth / ring.radius / 2
    clear = angles[np.abs(angles - weld_angle) > reach + angles[1] / 2]
    return np.sort(np.concatenate([clear, [weld_angle - reach, weld_angle + reach]]))


def _dowel_angles(ring: Ring) -> list[float]:
    """One more sits at the crown, where it does nothing. That leaves the lobe the longest arc to draw on."""
    return [2 * math.pi * n / ring.rigid_dowels for n in range(1, (ring.rigid_dowels + 1) // 2)]


def _oval(ring: Ring, angles: Array) -> Array:
    """The flat sides lie at the crown and the invert."""
    radii = ring.radius * (1 - ring.ovality * np.cos(2 * angles))
    return np.column_stack([radii * np.sin(angles), radii * np.cos(angles)])


def _points(ring: Ring, angles: Array, weld_angle: float) -> Array:
    """The plate on the crown's side of a weld lies further in."""
    seed = np.cos(2 * angles) / 10 if ring.gap is None else np.exp(-((angles / 0.3) ** 2))
    inwards = ring.weld_offset * (angles < weld_angle) + _SEED * ring.radius * seed
    points: Array = _oval(ring, angles) - inwards[:, None] * np.column_stack([np.sin(angles), np.cos(angles)])
    return points


def _add_wall(ops: Any, ring: Ring, points: Array) -> None:
    """Fibres at Gauss points give each layer its exact elastic stiffness."""
    places, weights = np.polynomial.legendre.leggauss(8 * ring.fineness)
    for tag, layer in enumerate(ring.layers, 1):
        ops.uniaxialMaterial("Steel01", tag, layer.strength, layer.modulus, 1e-6)
    ops.section("Fiber", 1)
    for tag, layer in enumerate(ring.layers, 1):
        for place, weight in zip(places, weights, strict=True):
            ops.fiber(layer.centre + place * layer.depth / 2, 0.0, weight * layer.area / 2, tag)
    ops.geomTransf("Corotational", 1)
    ops.beamIntegration("Legendre", 1, 1, 2)
    for node, point in enumerate(points):
        ops.node(node, *point)
    for node in range(len(points) - 1):
        ops.element("dispBeamColumn", node, node, node + 1, 1, 1)


def _add_supports(ops: Any, ring: Ring, angles: Array) -> None:
    """Dowels hold the ring in the middle of its cavity. Without them it rests on the invert."""
    ops.fix(0, 1, 0, 1)
    ops.fix(len(angles) - 1, 1, int(not ring.has_dowels), 1)


def _arcs(ring: Ring, angles: Array) -> Array:
    """The length of wall that belongs to each node."""
    edges = np.concatenate([angles[:1], (angles[1:] + angles[:-1]) / 2, angles[-1:]])
    return ring.radius * np.diff(edges)


def _add_cavity(ops: Any, ring: Ring, gap: float, angles: Array, points: Array) -> None:
    """A tie from each node to the cavity's centre of curvature, which is slack until the node meets the wall."""
    before, here, after = (_oval(ring, angles + turn) for turn in (-1e-3, 0, 1e-3))
    chord = (after - before) / 2
    normals = np.column_stack([-chord[:, 1], chord[:, 0]]) / np.hypot(*chord.T)[:, None]
    radii = (chord**2).sum(axis=1) / ((2 * here - before - after) * normals).sum(axis=1)
    gaps = gap * (np.ones_like(angles) if ring.has_dowels else 1 + np.cos(angles))
    springs = _STIFF * ring.axial_stiffness / ring.radius**2 * _arcs(ring, angles)
    for node, (point, normal, radius) in enumerate(zip(points, normals, radii, strict=True)):
        tag, slack, stiffness = 10_000 + node, gaps[node] / radius + 1e-9, springs[node] * radius
        ops.node(tag, *(point - radius * normal))
        ops.fix(tag, 1, 1, 1)
        ops.uniaxialMaterial("ElasticMultiLinear", tag, "-strain", -1.0, slack, 1 + slack, "-stress", 0, 0, stiffness)
        ops.element("corotTruss", tag, tag, node, 1.0, tag)


def _add_dowels(ops: Any, ring: Ring, angles: Array, points: Array) -> None:
    """Springs along the wall. They do not hold it back radially."""
    rigid = _STIFF * ring.axial_stiffness / ring.radius * np.isin(angles, _dowel_angles(ring))
    for node, stiffness in enumerate(rigid + ring.dowel_bedding * _arcs(ring, angles)):
        if stiffness:
            tag, cos, sin = 20_000 + node, math.cos(angles[node]), math.sin(angles[node])
            ops.node(tag, *points[node])
            ops.fix(tag, 1, 1, 1)
            ops.uniaxialMaterial("Elastic", tag, stiffness)
            ops.element("zeroLength", tag, tag, node, "-mat", tag, "-dir", 1, "-orient", cos, -sin, 0, sin, cos, 0)


def _press(ops: Any, ring: Ring, points: Array) -> None:
    """Make the load pattern again, normal to the wall as it lies at these points."""
    padded = np.concatenate([points[:1], points, points[-1:]])
    chords = (padded[2:] - padded[:-2]) * (_UNIT * ring.loaded_width / 2)
    ops.remove("loadPattern", 1)
    ops.pattern("Plain", 1, 1)
    for node, (across, up) in enumerate(chords.tolist()):
        ops.load(node, up, -across, 0.0)


def _prepare(ops: Any, ring: Ring) -> None:
    ops.timeSeries("Linear", 1)
    ops.constraints("Plain")
    ops.numberer("RCM")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-8 * ring.radius, 30)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    if ring.gap and ring.gap < 0 and ops.analyze(1) != 0:
        raise NotConverged("the prestress found no equilibrium")


def _follow(ops: Any, ring: Ring, angles: Array, points: Array) -> _Peak:
    """Push the crown in until it has yielded and the pressure has clearly fallen.

    The pressure can dip earlier, as the ring settles into its cavity and other lobes close. That is no collapse.
    """
    _prepare(ops, ring)
    moved, rate = _displacements(ops, points), np.zeros((len(points), 3))
    peak, step = _Peak(0.0, 0.0), 1e-5 * ring.radius
    for _ in range(_MOST_STEPS * ring.fineness):
        step = _advance(ops, ring, points + moved[:, :2], rate[:, :2], step)
        now = _displacements(ops, points)
        moved, rate, pressure = now, (now - moved) / step, ops.getTime() * _UNIT
        if np.abs(moved[:, :2]).max() > ring.radius * 1.5:
            raise NotConverged("the analysis left the path")
        if pressure > peak.pressure:
            peak = _Peak(pressure, float(angles[np.abs(moved[:, 2]).argmax()]))
        elif pressure < _PAST_PEAK * peak.pressure and _crown_has_yielded(ops, ring):
            return peak
        step = min(2 * step, (0.06 * abs(moved[0, 1]) + 2e-5 * ring.radius) / ring.fineness)
    raise NotConverged("the pressure had not passed a peak after the last step")


def _advance(ops: Any, ring: Ring, points: Array, rate: Array, step: float) -> float:
    """One step, loaded in the shape that the last one predicts. Gives the length at which it converged."""
    for algorithm, share in _ATTEMPTS:
        _press(ops, ring, points + share * step * rate)
        ops.algorithm(algorithm)
        ops.test("NormDispIncr", 1e-8 * ring.radius, 30 if algorithm == "Newton" else 80)
        ops.integrator("DisplacementControl", 0, 2, -share * step)
        if ops.analyze(1) == 0:
            return share * step
    raise NotConverged("the analysis stalled before a clear peak")


def _displacements(ops: Any, points: Array) -> Array:
    return np.array([ops.nodeDisp(node) for node in range(len(points))])


def _crown_has_yielded(ops: Any, ring: Ring) -> bool:
    strain, curvature = ops.sectionDeformation(0, 1)
    return any(
        abs(strain - (layer.centre + side * layer.depth / 2) * curvature) > layer.strength / layer.modulus
        for layer in ring.layers
        for side in (-1, 1)
    )
