"""An imperfect hot-finished hollow column between forks, in OpenSees.

A closed section hardly warps, so the column is one line of corotational fibre beams. x runs from the top end to the
bottom, y along the section's height, and z along its width.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from references.models.column import HARDENING, E, G, bow, stations
from references.models.column_path import Gauge, limit_factor
from references.models.section import ROLLED_GRADE, Fibre, integral
from references.solvers import opensees

_Point = tuple[float, float]
_CORNER, _WALL, _THROUGH_WALL = 0.5, -0.2, 0.15
"""The residual stresses from cooling, as shares of `ROLLED_GRADE`."""


class Hollow(NamedTuple):
    """A box has corners with the radii 1.5 t outside and t inside."""

    h: float
    b: float
    t: float
    is_round: bool = False

    @property
    def torsion_constant(self) -> float:
        """By Bredt's formula."""
        middle = _outline(self, 0.5, 40)
        enclosed = sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise([(0, 0), *middle])) * 2
        return 4 * enclosed**2 * self.t / (4 * sum(math.dist(a, b) for a, b in pairwise(middle)))


@dataclass(frozen=True)
class HollowColumn:
    """The fields are those of `Column`. `is_held` keeps the column in the plane of its height."""

    shape: Hollow
    f_y: float
    length: float
    N: float
    strong: tuple[float, float] = (0, 0)
    weak: tuple[float, float] = (0, 0)
    is_held: bool = False
    bow: float = 1e-3
    has_residual_stress: bool = True
    fineness: int = 1

    @property
    def divisions(self) -> int:
        return 20 * self.fineness


def hollow_fibres(shape: Hollow, strips: int = 40, layers: int = 2) -> list[Fibre]:
    """A quarter of the wall is cut into quadrilaterals and mirrored. The residual stresses are in equilibrium."""
    outlines = [_outline(shape, n / layers, strips) for n in range(layers + 1)]
    quarter = []
    for layer, (outer, inner) in enumerate(pairwise(outlines)):
        for (a, b), (d, c) in zip(pairwise(outer), pairwise(inner), strict=True):
            y, z = ((a[n] + b[n] + c[n] + d[n]) / 4 for n in (0, 1))
            area = abs((c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])) / 2
            quarter.append(Fibre(y, z, area, ROLLED_GRADE * _residual_share(shape, y, z, (layer + 0.5) / layers)))
    mean = integral(quarter, lambda each: each.residual) / integral(quarter, lambda _: 1)
    signs = [(up, side) for up in (-1, 1) for side in (-1, 1)]
    return [Fibre(up * y, side * z, area, residual - mean) for y, z, area, residual in quarter for up, side in signs]


def _outline(shape: Hollow, depth: float, strips: int) -> list[_Point]:
    """A quarter of the line that lies at this share of the wall's thickness from the outside."""
    y, z = shape.h / 2 - depth * shape.t, shape.b / 2 - depth * shape.t
    if shape.is_round:
        angles = [math.pi / 2 * n / (3 * strips) for n in range(3 * strips + 1)]
        return [(y * math.cos(angle), y * math.sin(angle)) for angle in angles]
    r, shares = (1.5 - depth / 2) * shape.t, [n / strips for n in range(strips)]
    corner = [(y - r + r * math.cos(math.pi / 2 * s), z - r + r * math.sin(math.pi / 2 * s)) for s in shares]
    return [*((y, s * (z - r)) for s in shares), *corner, *(((1 - s) * (y - r), z) for s in (*shares, 1))]


def _residual_share(shape: Hollow, y: float, z: float, depth: float) -> float:
    """What cools last is left in tension: the inside of a tube, and the corners of a box."""
    if shape.is_round:
        return _THROUGH_WALL * (2 * depth - 1)
    from_corner = 1 - min(2 * y / shape.h, 2 * z / shape.b)
    return max(_CORNER - from_corner * (_CORNER - _WALL) ** 2 / (-2 * _WALL), _WALL)


def collapse_factor(column: HollowColumn) -> float:
    """The multiple of the column's loads at which it collapses. The steps are made for one of about 1."""
    ops = opensees()
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    _place_nodes(column)
    _add_beams(column)
    _load(column)
    return limit_factor(list(_gauges(column)), column.fineness)


def _place_nodes(column: HollowColumn) -> None:
    """A tube looks the same from every side, so it has no second bow across the plane of a single moment."""
    ops, places = opensees(), stations(column.divisions, column.strong, column.weak)
    depth = column.bow * column.length
    has_in_plane = column.is_held or any(column.strong)
    has_sideways = not column.is_held and not (column.shape.is_round and has_in_plane and not any(column.weak))
    in_plane = bow(depth * has_in_plane, places, column.strong)
    sideways = bow(depth * has_sideways, places, column.weak if any(column.weak) else column.strong)
    for station, x in enumerate(places):
        ops.node(station + 1, x * column.length, -in_plane[station], sideways[station])
        is_end = station in (0, column.divisions)
        is_forked = is_end or column.is_held
        ops.fix(station + 1, *map(int, (station == column.divisions, is_end, is_forked, is_forked, False, False)))


def _add_beams(column: HollowColumn) -> None:
    ops, fibres = opensees(), hollow_fibres(column.shape, 5 * column.fineness, 2 * column.fineness)
    ops.uniaxialMaterial("Steel01", 1, column.f_y, E, HARDENING)
    for tag, fibre in enumerate(fibres, start=2):
        ops.uniaxialMaterial("InitStrainMaterial", tag, 1, column.has_residual_stress * fibre.residual / E)
    ops.section("Fiber", 1, "-GJ", G * column.shape.torsion_constant)
    for tag, fibre in enumerate(fibres, start=2):
        ops.fiber(fibre.y, fibre.z, fibre.area, tag)
    ops.geomTransf("Corotational", 1, 0, 0, 1)
    ops.beamIntegration("Legendre", 1, 1, 2)
    for node in range(1, column.divisions + 1):
        ops.element("dispBeamColumn", node, node, node + 1, 1, 1)


def _load(column: HollowColumn) -> None:
    ops = opensees()
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for node, sign, strong, weak in zip((1, column.divisions + 1), (-1, 1), column.strong, column.weak, strict=True):
        ops.load(node, -sign * column.N, 0, 0, 0, sign * weak, sign * strong)


def _gauges(column: HollowColumn) -> Iterator[Gauge]:
    """The deflections between the ends, and the shortening and the rotations at the top."""
    for station in range(2 * column.fineness, column.divisions - 1, column.fineness):
        yield from (Gauge(station + 1, dof, 1) for dof in (2, 3))
    yield Gauge(1, 1, 0.2)
    yield from (Gauge(1, dof, column.length / 5) for dof in (5, 6))
