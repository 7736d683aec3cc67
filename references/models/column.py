"""An imperfect column between forks, in OpenSees.

The flanges and the web are three lines of corotational fibre beams. Stiff posts keep the section's shape. They have
no torsional stiffness, so each flange bends sideways on its own, and the section warps. A column that is held
in its plane needs no warping, and is one line with the whole section.
x runs from the top end to the bottom, y along the web, and z along the flanges.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, NamedTuple

from references.models.column_path import Gauge, limit_factor
from references.models.section import Fibre, Shape, all_fibres, flange_fibres, integral, web_fibres
from references.solvers import opensees

E, G = 210_000.0, 210_000.0 / 2.6
HARDENING = 2e-5
"""Too little to add strength. It keeps the stiffness of a flange that has yielded through from being singular."""
_POST_STIFFNESS = 30
_LOWER, _WEB, _UPPER = range(3)


class SpanLoad(NamedTuple):
    """An even load, by the moments that it gives at mid-height. The strong one acts on the flange that it pushes."""

    strong: float = 0
    weak: float = 0

    def forces(self, places: Sequence[float], length: float) -> list[float]:
        """At the stations between the ends, for a moment of 1: the kinks of the moment diagram."""
        diagram = [(x, 4 * x * (1 - x)) for x in places]
        shears = [(after - before) / ((end - start) * length) for (start, before), (end, after) in pairwise(diagram)]
        return [before - after for before, after in pairwise(shears)]


@dataclass(frozen=True)
class Column:
    """The moments are those at the top and at the bottom. A positive strong one compresses the upper flange.

    `held` is what cannot move sideways between the ends. `bow` is a share of the length. `fineness` multiplies the
    numbers of elements, fibres and steps.
    """

    shape: Shape
    I_t: float
    f_y: float
    length: float
    N: float
    strong: tuple[float, float] = (0, 0)
    weak: tuple[float, float] = (0, 0)
    held: Literal["nothing", "upper flange", "both flanges"] = "nothing"
    bow: float = 1e-3
    has_residual_stress: bool = True
    fineness: int = 1
    span: SpanLoad = field(default_factory=SpanLoad)

    @property
    def flanges(self) -> tuple[int, ...]:
        """Those that are lines of their own."""
        return () if self.held == "both flanges" else (_LOWER, _UPPER)

    @property
    def lines(self) -> list[int]:
        return sorted((_WEB, *self.flanges))

    @property
    def divisions(self) -> int:
        return (20 if self.length > 2 * self.shape.h else 6) * self.fineness


def collapse_factor(column: Column) -> float:
    """The multiple of the column's loads at which it collapses. The steps are made for one of about 1."""
    build(column)
    return limit_factor(list(_gauges(column)), column.fineness)


def build(column: Column) -> None:
    ops = opensees()
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    _place_nodes(column)
    _add_plates(column)
    _add_posts(column)
    _hold(column)
    _load(column)
    _load_span(column)


def _node(station: int, line: int) -> int:
    return 3 * station + line + 1


def stations(divisions: int, *moments: tuple[float, float]) -> list[float]:
    """As shares of the length. Under a moment gradient they lie closer at the ends, where a hinge may form."""
    grading = 0.8 if any(top != bottom for top, bottom in moments) else 0
    evenly = [n / divisions for n in range(divisions + 1)]
    return [x - grading * math.sin(2 * math.pi * x) / (2 * math.pi) for x in evenly]


def _place_nodes(column: Column) -> None:
    places, depth = stations(column.divisions, column.strong, column.weak), column.bow * column.length
    sideways = bow(depth, places, column.weak if any(column.weak) else column.strong)
    in_plane = bow(depth, places, column.strong)
    is_planar = not column.flanges
    for station, x in enumerate(places):
        y = -in_plane[station] if is_planar or any(column.strong) or column.span.strong else 0.0
        for line in column.lines:
            offset = (line - _WEB) * (column.shape.h - column.shape.t_f) / 2
            z = 0.0 if is_planar else sideways[station]
            opensees().node(_node(station, line), x * column.length, y + offset, z)


def bow(depth: float, places: Sequence[float], moments: tuple[float, float]) -> list[float]:
    """A sine, to the side to which the moments bend the column.

    In double curvature a second wave joins it, without which symmetry could hide the lowest mode.
    """
    top, bottom = moments
    second = max(-bottom / top, 0) / 2 if top else 0
    waves = [math.sin(math.pi * x) + second * math.sin(2 * math.pi * x) for x in places]
    return [depth * wave / max(waves) for wave in waves]


def _fibres(column: Column, line: int, strips: int) -> list[Fibre]:
    if not column.flanges:
        return all_fibres(column.shape, strips, column.f_y)
    return (web_fibres if line == _WEB else flange_fibres)(column.shape, column.f_y, strips)


def _add_plates(column: Column) -> None:
    """The three lines twist together, so it does not matter how they share the torsional stiffness."""
    ops, strips = opensees(), (20 if column.shape.r else 40) * column.fineness
    materials: dict[float, int] = {}
    ops.uniaxialMaterial("Steel01", 1, column.f_y, E, HARDENING)

    def material(fibre: Fibre) -> int:
        residual = round(fibre.residual, 6) if column.has_residual_stress else 0.0
        if residual not in materials:
            materials[residual] = len(materials) + 2
            ops.uniaxialMaterial("InitStrainMaterial", materials[residual], 1, residual / E)
        return materials[residual]

    ops.geomTransf("Corotational", 1, 0, 0, 1)
    for line in column.lines:
        fibres = _fibres(column, line, strips)
        tags = [material(fibre) for fibre in fibres]
        ops.section("Fiber", line + 1, "-GJ", G * column.I_t / 3)
        for fibre, tag in zip(fibres, tags, strict=True):
            ops.fiber(fibre.y, fibre.z, fibre.area, tag)
        ops.beamIntegration("Legendre", line + 1, line + 1, 2)
        for station in range(column.divisions):
            first = _node(station, line)
            ops.element("dispBeamColumn", first, first, _node(station + 1, line), 1, line + 1)


def _add_posts(column: Column) -> None:
    fibres = all_fibres(column.shape, 10)
    A, I = (_POST_STIFFNESS * integral(fibres, of) for of in (lambda _: 1, lambda fibre: fibre.y**2))
    for station in range(column.divisions + 1):
        for line in column.flanges:
            ends = _node(station, _WEB), _node(station, line)
            opensees().element("elasticBeamColumn", 10_000 + ends[1], *ends, A, E, G, 1e-12 * I, I, I, 1)


def _hold(column: Column) -> None:
    ops, last = opensees(), column.divisions
    between, is_planar = (_UPPER,) if column.held == "upper flange" else (), not column.flanges
    for station in range(last + 1):
        is_end = station in (0, last)
        for line in column.flanges if is_end else between:
            ops.fix(_node(station, line), 0, 0, 1, 0, 0, 0)
        ops.fix(_node(station, _WEB), *map(int, (station == last, is_end, is_planar, is_planar, is_planar, False)))


def _load(column: Column) -> None:
    """The posts spread the normal force and the strong moment. The plates share the weak one as when fully plastic."""
    ops = opensees()
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    plates = [_fibres(column, line, 2) for line in column.lines]
    moduli = [integral(fibres, lambda fibre: abs(fibre.z)) for fibres in plates]
    for station, sign, strong, weak in zip((0, column.divisions), (-1, 1), column.strong, column.weak, strict=True):
        ops.load(_node(station, _WEB), -sign * column.N, 0, 0, 0, 0, sign * strong)
        for line, modulus in zip(column.lines, moduli, strict=True):
            ops.load(_node(station, line), 0, 0, 0, 0, sign * weak * modulus / sum(moduli), 0)


def _load_span(column: Column) -> None:
    places = stations(column.divisions, column.strong, column.weak)
    for station, force in enumerate(column.span.forces(places, column.length), start=1):
        opensees().load(_node(station, column.lines[-1]), 0, -force * column.span.strong, 0, 0, 0, 0)
        opensees().load(_node(station, _WEB), 0, 0, force * column.span.weak, 0, 0, 0)


def _gauges(column: Column) -> Iterator[Gauge]:
    """The deflections between the ends, and the shortening and the rotations at the top."""
    for station in range(2 * column.fineness, column.divisions - 1, column.fineness):
        yield Gauge(_node(station, _WEB), 2, 1)
        yield from (Gauge(_node(station, line), 3, 1) for line in column.flanges)
    yield Gauge(_node(0, _WEB), 1, 0.2)
    yield Gauge(_node(0, _WEB), 6, column.length / 5)
    yield from (Gauge(_node(0, line), 5, column.length / 5) for line in column.flanges)
