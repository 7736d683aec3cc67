"""From a column's slenderness and mix of loads to a row of inputs, and from a row to the model and its limit."""

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from references.models.column import Column, E, collapse_factor
from references.models.section import Fibre, all_fibres, integral
from references.studies.section import SHAPES, section_inputs, section_name, torsion_constant
from references.study import Row

LOADS = ("axial_force", "moment_strong_top", "moment_strong_bottom", "moment_weak_top", "moment_weak_bottom")
HEADINGS = tuple(f"{load} [{'kN' if load == 'axial_force' else 'kNm'}]" for load in LOADS)
BRACING = ("buckling_length_weak [m]", "torsional_restraint_spacing [m]")
FACTORS = dict.fromkeys(("load_factor", "resistance_factor", "gamma_M0", "gamma_M1"), 1)
STUDIES = ()


class Design(NamedTuple):
    """`slenderness` is the relative one, about the strong axis if both flanges are held and else about the weak.

    The loads are shares: `n` of a rough buckling load, `strong` and `weak` of the plastic moments at the top. They
    set only the mix of the loads. Each `psi` is the moment at the bottom over that at the top.
    """

    section: str
    f_y: int
    slenderness: float
    n: float
    strong: float = 0
    psi_strong: float = 1
    weak: float = 0
    psi_weak: float = 1
    held: Literal["nothing", "upper flange", "both flanges"] = "nothing"

    @property
    def name(self) -> str:
        parts = [f"{self.section} S{self.f_y} λ={self.slenderness:g}", *([f"n={self.n:g}"] if self.n != 1 else [])]
        for axis, share, psi in (("st", self.strong, self.psi_strong), ("wk", self.weak, self.psi_weak)):
            parts += [f"{axis}={share:g} ψ={psi:g}"] if share else []
        return " ".join(parts + {"nothing": [], "upper flange": ["flange held"], "both flanges": ["held"]}[self.held])

    @property
    def row(self) -> Row:
        return {**section_inputs(self.section), **self.member_inputs(all_fibres(SHAPES[self.section]))}

    def member_inputs(self, fibres: Sequence[Fibre]) -> Row:
        is_planar = self.held == "both flanges"
        A, I = integral(fibres, lambda _: 1), integral(fibres, lambda each: (each.y if is_planar else each.z) ** 2)
        length = rounded(self.slenderness * math.pi * math.sqrt(E * I / (self.f_y * A)) / 1e3)
        N = self.n * A * self.f_y / (1 + self.slenderness**2) / 1e3
        M_st = rounded(self.strong * self.f_y * integral(fibres, lambda each: abs(each.y)) / 1e6)
        M_wk = rounded(self.weak * self.f_y * integral(fibres, lambda each: abs(each.z)) / 1e6)
        loads = rounded(N), M_st, self.psi_strong * M_st, M_wk, self.psi_weak * M_wk
        return {
            "yield_strength [MPa]": self.f_y,
            "length [m]": length,
            **{heading: load for heading, load in zip(HEADINGS, loads, strict=True) if load or "axial" in heading},
            **({"lateral_restraint": True} if self.held != "nothing" and self.strong else {}),
            **(dict.fromkeys(BRACING, length / 50) if is_planar else {}),
            **FACTORS,
        }


def rounded(value: float) -> float:
    return float(f"{value:.3g}")


def member_of(row: Row) -> tuple[float, float, float, tuple[float, float], tuple[float, float]]:
    """The yield strength, the length, the normal force, and the strong and the weak end moments, in N and mm."""
    f_y, length, N, *moments = (float(row.get(key) or 0) for key in ("yield_strength [MPa]", "length [m]", *HEADINGS))
    return f_y, 1e3 * length, 1e3 * N, (1e6 * moments[0], 1e6 * moments[1]), (1e6 * moments[2], 1e6 * moments[3])


def column_of(row: Row) -> Column:
    name = section_name(row)
    return Column(
        SHAPES[name],
        torsion_constant(name),
        *member_of(row),
        "both flanges" if BRACING[0] in row else "upper flange" if row.get("lateral_restraint") else "nothing",
    )


def analyse(row: Row) -> Row:
    return scaled_loads(row, collapse_factor(column_of(row)))


def scaled_loads(row: Row, factor: float, headings: Sequence[str] = HEADINGS) -> Row:
    return {heading: factor * float(row[heading] or 0) for heading in headings if heading in row}
