"""A doubly symmetric I section: its values by sectionproperties, and its fibres with their residual stresses."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

ROLLED_GRADE = 235.0
"""The residual stresses from rolling hardly depend on the grade, so the ECCS gives them as shares of this stress."""


class Shape(NamedTuple):
    """A section without fillets is welded."""

    h: float
    b: float
    t_w: float
    t_f: float
    r: float


class Fibre(NamedTuple):
    """y runs along the web and z along the flanges, both from the centre of the fibre's plate. Tension is positive."""

    y: float
    z: float
    area: float
    residual: float


def meshed_values(shape: Shape, fineness: int = 1) -> dict[str, float]:
    """By finite elements with six nodes, with the warping function for the two constants of torsion."""
    from sectionproperties.analysis import Section
    from sectionproperties.pre.library import i_section

    outline = i_section(d=shape.h, b=shape.b, t_f=shape.t_f, t_w=shape.t_w, r=shape.r, n_r=16 * fineness)
    section = Section(outline.create_mesh(mesh_sizes=shape.t_w * shape.t_f / (3 * fineness**2)))
    section.calculate_geometric_properties()
    section.calculate_plastic_properties()
    section.calculate_warping_properties()
    (I_st, I_wk, _), (W_st, _, W_wk, _), (W_pl_st, W_pl_wk) = section.get_ic(), section.get_z(), section.get_s()
    values = {"A": section.get_area(), "I_st": I_st, "I_wk": I_wk, "W_el_st": W_st, "W_el_wk": W_wk}
    values |= {"W_pl_st": W_pl_st, "W_pl_wk": W_pl_wk, "I_t": section.get_j(), "I_w": section.get_gamma()}
    return {name: float(value) for name, value in values.items()}


def flange_fibres(shape: Shape, f_y: float, strips: int) -> list[Fibre]:
    residual = _residual_stress(shape, f_y)
    return [
        Fibre(y * shape.t_f, z * shape.b, shape.b * shape.t_f / (2 * strips), residual(2 * abs(z)))
        for z in _centres(strips)
        for y in _centres(2)
    ]


def web_fibres(shape: Shape, f_y: float, strips: int) -> list[Fibre]:
    """With one fibre for each fillet, which is what a quarter circle leaves of a square."""
    residual, depth = _residual_stress(shape, f_y), shape.h - 2 * shape.t_f
    web = [
        Fibre(y * depth, z * shape.t_w, depth * shape.t_w / (2 * strips), residual(1 - 2 * abs(y)))
        for y in _centres(strips)
        for z in _centres(2)
    ]
    square, quarter = shape.r**2, math.pi * shape.r**2 / 4
    if not shape.r:
        return web
    inset = shape.r - (square * shape.r / 2 - quarter * 4 * shape.r / (3 * math.pi)) / (square - quarter)
    y, z = depth / 2 - inset, shape.t_w / 2 + inset
    return web + [Fibre(up * y, side * z, square - quarter, 0) for up in (-1, 1) for side in (-1, 1)]


def all_fibres(shape: Shape, strips: int = 200, f_y: float = 0) -> list[Fibre]:
    """Placed from the centre of the whole section."""
    lever = (shape.h - shape.t_f) / 2
    flanges = [each._replace(y=each.y + y) for each in flange_fibres(shape, f_y, strips) for y in (-lever, lever)]
    return flanges + web_fibres(shape, f_y, strips)


def integral(fibres: Sequence[Fibre], of: Callable[[Fibre], float]) -> float:
    return math.fsum(of(fibre) * fibre.area for fibre in fibres)


def _centres(count: int) -> list[float]:
    return [(n + 0.5) / count - 0.5 for n in range(count)]


def _residual_stress(shape: Shape, f_y: float) -> Callable[[float], float]:
    """The ECCS patterns, from a plate's joint (0) to its point furthest from a joint (1). Each is in equilibrium."""
    if not shape.r:
        return lambda away: f_y * min(max(1 - 12.5 * (away - 0.15), -0.25), 1)
    peak = (0.3 if shape.h / shape.b > 1.2 else 0.5) * min(f_y, ROLLED_GRADE)
    return lambda away: peak * (1 - 2 * away)
