"""I sections with webs of class 4, against a model whose web buckles."""

import math
from dataclasses import replace
from typing import NamedTuple

from references.models import column as fibre_model
from references.models.column import E
from references.models.plated_column import PlatedColumn, bifurcation_factor, collapse_factor
from references.models.plated_mesh import Mesh
from references.models.section import Shape, all_fibres, integral
from references.solvers import calculix_version
from references.studies.column_designs import BRACING, FACTORS, HEADINGS, LOADS, rounded, scaled_loads
from references.studies.section import DIMENSIONS, SHAPES, torsion_constant
from references.study import Proof, Row, Study, Words

_SHAPES = {
    "IPE 600": SHAPES["IPE 600"],
    "HEA 1000": Shape(990, 300, 16.5, 31, 30),
    "UB 406x140x39": Shape(398, 141.8, 6.4, 8.6, 10.2),
    "UB 762x267x134": Shape(750, 264.4, 12, 15.5, 16.5),
    "welded 600x250": Shape(600, 250, 10, 14, 0),
    "welded 700x300": Shape(700, 300, 9, 20, 0),
    "welded 800x300": Shape(800, 300, 8, 20, 0),
}
_HALF_WAVE = 0.75
"""As a share of the web's depth. It lies between those of a web with hinged and with clamped edges."""


class _Design(NamedTuple):
    """The length is in m. `strong` is the moment's share of the stress at the edge."""

    section: str
    f_y: int
    length: float
    strong: float = 0
    is_held: bool = False

    @property
    def name(self) -> str:
        moment = f" st={self.strong:g}" if self.strong else ""
        return f"{self.section} S{self.f_y} {self.length:g} m{moment}{' held' if self.is_held else ''}"

    @property
    def row(self) -> Row:
        shape = _SHAPES[self.section]
        fibres = all_fibres(shape)
        A, I_st = integral(fibres, lambda _: 1), integral(fibres, lambda each: each.y**2)
        I = I_st if self.is_held else integral(fibres, lambda each: each.z**2)
        stress = self.f_y / math.hypot(1, self.f_y * A * (1e3 * self.length / math.pi) ** 2 / (E * I))
        N, M = (1 - self.strong) * stress * A / 1e3, self.strong * stress * 2 * I_st / shape.h / 1e6
        return {
            **_section_inputs(self.section),
            "yield_strength [MPa]": self.f_y,
            "length [m]": self.length,
            **{heading: rounded(load) for heading, load in zip(HEADINGS, (N, M, M), strict=False) if load},
            **({"lateral_restraint": True} if self.is_held and M else {}),
            **(dict.fromkeys(BRACING, self.length / 50) if self.is_held else {}),
            **FACTORS,
        }


def _section_inputs(name: str) -> Row:
    sizes = {f"{key} [mm]": size for key, size in zip(DIMENSIONS, _SHAPES[name], strict=True)}
    return {"section": name} if _SHAPES[name].r else sizes


def _column_of(row: Row, fineness: int = 1) -> PlatedColumn:
    shape = next(_SHAPES[name] for name in _SHAPES if _section_inputs(name).items() <= row.items())
    f_y, length, N, M = (float(row.get(key) or 0) for key in ("yield_strength [MPa]", "length [m]", *HEADINGS[:2]))
    length, is_held, depth = 1e3 * length, BRACING[0] in row, shape.h - 2 * shape.t_f
    waves = 2 * math.floor(length / (_HALF_WAVE * depth) / 2) + 1
    bow = -length / 1000 if M or is_held else 0, 0 if is_held else length / 1000
    mesh = Mesh(shape, length, waves, bow, (depth - 2 * shape.r) / 200, fineness)
    return PlatedColumn(mesh, f_y, 1e3 * N, 1e6 * M, is_held)


def _analyse(row: Row) -> Row:
    return scaled_loads(row, collapse_factor(_column_of(row)))


def _clamped_web() -> float:
    """Heavy flanges clamp the web, which then buckles with k = 6.97 in half waves of 0.66 of its depth."""
    shape, depth = Shape(600, 300, 5, 50, 0), 500
    mesh = Mesh(shape, 3 * 0.66 * depth, 3, (0, 0), 0)
    stress = 6.97 * math.pi**2 * E / (12 * (1 - 0.3**2)) * (shape.t_w / depth) ** 2
    return bifurcation_factor(PlatedColumn(mesh, 235, stress * mesh.integral(lambda _y, _z: 1)))


def _fibre_model() -> float:
    shape, length, N, M = SHAPES["IPE 160"], 1700, 150e3, 9e6
    plated = PlatedColumn(Mesh(shape, length, 3, (-length / 1000, length / 1000), 0), 235, N, M)
    fibres = fibre_model.Column(shape, torsion_constant("IPE 160"), 235, length, N, (M, M))
    return collapse_factor(plated) / fibre_model.collapse_factor(fibres)


def _finer_mesh() -> float:
    column = _column_of(_DESIGNS[0].row)
    return collapse_factor(column) / collapse_factor(replace(column, mesh=replace(column.mesh, fineness=2)))


_DESIGNS = (
    _Design("IPE 600", 460, 1.3),
    _Design("welded 800x300", 355, 1.7),
    _Design("UB 406x140x39", 460, 1.9),
    _Design("welded 600x250", 355, 3.0),
    _Design("UB 762x267x134", 355, 2.7, 0.4),
    _Design("welded 800x300", 355, 4.0, 0.5),
    _Design("HEA 1000", 355, 5.0),
    _Design("IPE 600", 460, 3.0, 0.25),
    _Design("welded 800x300", 460, 2.8, 0.7, is_held=True),
    _Design("UB 762x267x134", 460, 5.9, 0.15, is_held=True),
    _Design("welded 700x300", 355, 1.5),
    _Design("welded 700x300", 460, 2.5, 0.55),
    _Design("UB 406x140x39", 355, 1.8),
    _Design("UB 762x267x134", 460, 3.0),
)
CLASS_4 = Study(
    name="column_class_4",
    title=Words("Columns with webs of class 4", "Stützen mit Stegen der Klasse 4"),
    kind="steel_column",
    solver=calculix_version,
    designs={design.name: design.row for design in _DESIGNS},
    analyse=_analyse,
    loads=LOADS,
    checks=("ec3_section", "ec3_buckling", "ec3_interaction"),
    bound=1.08,
    model=Words(
        "Half the column is meshed with bricks of 20 nodes, with large displacements, so that its plates can buckle. "
        "The ends are forks. The steel is elastic and then plastic, with the residual stresses of the ECCS. The column "
        "has a bow of L/1000, and its web has waves as deep as 1/200 of its straight part. The normal force and a "
        "uniform moment about the strong axis grow together until they have reached their peak.",
        "Die halbe Stütze ist mit Volumenelementen zu 20 Knoten und großen Verschiebungen vernetzt, sodass ihre Bleche "
        "beulen können. Die Enden sind gabelgelagert. Der Stahl ist elastisch-plastisch, mit den Eigenspannungen der "
        "EKS. Die Stütze hat eine Vorkrümmung von L/1000, ihr Steg Vorbeulen von 1/200 seines geraden Teils. "
        "Normalkraft und konstantes Moment um die starke Achse wachsen gemeinsam bis zur Traglast.",
    ),
    leaves_out=Words(
        "There is no strain hardening, no shear and no moment about the weak axis. The flanges have no waves of their "
        "own, and the column fails symmetrically about its middle. No design is slender about its strong axis. "
        "The residual stresses deepen the waves before any load acts, which lowers the limits of welded columns.",
        "Es fehlen Verfestigung, Querkraft und Momente um die schwache Achse. Die Gurte haben keine eigenen Vorbeulen, "
        "und die Stütze versagt symmetrisch zu ihrer Mitte. Keine Stütze ist um die starke Achse schlank. Die "
        "Eigenspannungen vertiefen die Vorbeulen schon ohne Last, was die Traglasten geschweißter Stützen senkt.",
    ),
    proofs=(
        Proof(
            Words(
                "An elastic web between heavy flanges, against the buckling stress of a clamped plate",
                "Elastischer Steg zwischen schweren Gurten, gegen die Beulspannung der eingespannten Platte",
            ),
            _clamped_web,
            0.03,
        ),
        Proof(
            Words(
                "IPE 160, whose web is stocky, under normal force and moment, against the fibre model",
                "IPE 160 mit gedrungenem Steg unter Normalkraft und Moment, gegen das Fasermodell",
            ),
            _fibre_model,
            0.03,
        ),
        Proof(
            Words(
                f"{_DESIGNS[0].name}, against a finer mesh with two layers in the web",
                f"{_DESIGNS[0].name}, gegen ein feineres Netz mit zwei Lagen im Steg",
            ),
            _finer_mesh,
            0.02,
        ),
    ),
    quick=(_DESIGNS[0].name,),
)
STUDIES = (CLASS_4,)
