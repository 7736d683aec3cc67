"""Hot-finished hollow columns."""

import math
from dataclasses import replace

from references.models.column import E, G
from references.models.hollow_column import Hollow, HollowColumn, collapse_factor, hollow_fibres
from references.models.section import integral
from references.solvers import opensees_version
from references.studies.column_designs import BRACING, LOADS, Design, member_of, scaled_loads
from references.study import Proof, Row, Study, Words


def _shape(name: str) -> Hollow:
    *sides, t = map(float, name.split()[1].split("x"))
    return Hollow(sides[0], sides[-1], t, is_round=len(sides) == 1)


def _row(design: Design) -> Row:
    return {"section": design.section, **design.member_inputs(hollow_fibres(_shape(design.section)))}


def _column_of(row: Row) -> HollowColumn:
    return HollowColumn(_shape(str(row["section"])), *member_of(row), is_held=BRACING[0] in row)


def _analyse(row: Row) -> Row:
    return scaled_loads(row, collapse_factor(_column_of(row)))


def _euler() -> float:
    length, I = 15_000, math.pi * (200**4 - 180**4) / 64
    N = math.pi**2 * E * I / length**2
    return collapse_factor(HollowColumn(_shape("CHS 200x10"), 235, length, N, bow=1e-5))


def _plastic_tube() -> float:
    """At half its squash load, a thin tube keeps cos 45° of its plastic moment."""
    N, M = 235 * math.pi * 195 * 5 / 2, 235 * (200**3 - 190**3) / 6 * math.cos(math.pi / 4)
    return collapse_factor(HollowColumn(_shape("CHS 200x5"), 235, 100, N, (M, M), bow=1e-5))


def _critical_moment() -> float:
    """The deflection before buckling raises the moment. The steel yields soon after the beam has buckled."""
    shape, length = _shape("RHS 600x30x4"), 6000
    fibres = hollow_fibres(shape)
    I_st, I_wk = integral(fibres, lambda each: each.y**2), integral(fibres, lambda each: each.z**2)
    torsion = G * shape.torsion_constant
    M = math.pi / length * math.sqrt(E * I_wk * torsion / ((1 - I_wk / I_st) * (1 - torsion / (E * I_st))))
    return collapse_factor(
        HollowColumn(shape, 1.1 * M * shape.h / (2 * I_st), length, 0, (M, M), bow=1e-4, has_residual_stress=False)
    )


def _finer_mesh() -> float:
    column = _column_of(_row(_DESIGNS[1]))
    return collapse_factor(column) / collapse_factor(replace(column, fineness=2))


_DESIGNS = (
    Design("SHS 200x200x8", 355, 1.0, 1),
    Design("RHS 200x100x8", 355, 1.0, 0.4, 0.3, 0, 0.3),
    Design("SHS 100x100x10", 355, 0.5, 1),
    Design("SHS 200x200x6.3", 355, 2.0, 1),
    Design("SHS 200x200x8", 460, 0.5, 1),
    Design("SHS 200x200x8", 460, 0.85, 1),
    Design("SHS 100x100x10", 460, 1.1, 1),
    Design("RHS 200x100x8", 235, 0.8, 1),
    Design("RHS 300x100x10", 460, 0.9, 1),
    Design("RHS 250x150x10", 460, 0.9, 1, held="both flanges"),
    Design("CHS 244.5x10", 355, 0.9, 1),
    Design("CHS 114.3x6.3", 460, 1.0, 1),
    Design("CHS 323.9x8", 460, 0.5, 1),
    Design("SHS 200x200x8", 355, 0.8, 0.5, 0.4),
    Design("SHS 200x200x8", 460, 1.0, 0.9, 0.25, -1),
    Design("SHS 100x100x10", 355, 1.5, 0.6, 0.6, 0),
    Design("SHS 150x150x10", 460, 0.6, 0.7, 0.5, -0.5),
    Design("SHS 150x150x10", 355, 1.0, 0.3, 0.8, 0),
    Design("RHS 200x100x8", 355, 1.2, 0.7, 0.5),
    Design("RHS 200x100x8", 460, 1.0, 0.8, 0.6, -1),
    Design("RHS 200x100x8", 355, 2.0, 0.6, 0.7),
    Design("RHS 300x100x10", 355, 3.0, 0.5, 0.7),
    Design("RHS 300x100x10", 460, 1.5, 0.8, 0.5, 0),
    Design("RHS 300x100x10", 355, 3.0, 0, 0.9),
    Design("RHS 400x200x8", 355, 1.5, 0.5, 0.5),
    Design("RHS 200x100x8", 460, 0.8, 0.5, weak=0.4),
    Design("RHS 300x100x10", 355, 1.2, 0.7, weak=0.5, psi_weak=-0.5),
    Design("RHS 250x150x10", 355, 1.0, 0.6, 0.5, 0, held="both flanges"),
    Design("CHS 244.5x10", 355, 0.8, 0.5, 0.4),
    Design("CHS 244.5x10", 460, 0.5, 0.5, 0.6, 0),
    Design("CHS 114.3x6.3", 355, 1.2, 0.7, 0.6, -1),
    Design("CHS 114.3x6.3", 460, 2.0, 0.3, 0.7),
    Design("CHS 168.3x8", 355, 0.3, 0.7, 0.5, -1),
    Design("SHS 200x200x8", 355, 0.8, 0.4, 0.3, 1, 0.3),
    Design("SHS 150x150x10", 460, 0.5, 0.4, 0.5, 0, 0.5, 0),
    Design("SHS 100x100x10", 355, 1.5, 0.2, 0.5, 1, 0.4),
    Design("SHS 150x150x10", 355, 0.3, 0.7, 0.3, -0.5, 0.3, -0.5),
    Design("RHS 300x100x10", 460, 2.0, 0.2, 0.6, 1, 0.3),
    Design("CHS 244.5x10", 355, 1.0, 0.4, 0.3, 1, 0.3),
    Design("CHS 168.3x8", 460, 0.6, 0.3, 0.5, 1, 0.5, -1),
)
HOLLOW = Study(
    name="column_hollow",
    title=Words("Hot-finished hollow columns", "Stützen aus warmgefertigten Hohlprofilen"),
    kind="steel_column",
    solver=opensees_version,
    designs={design.name: _row(design) for design in _DESIGNS},
    analyse=_analyse,
    loads=LOADS,
    checks=("ec3_section", "ec3_buckling", "ec3_ltb", "ec3_interaction"),
    bound=1.08,
    model=Words(
        "The column is a line of fibre beams with large displacements, between forks, with a bow of L/1000. The steel "
        "is elastic and then plastic. We assume these residual stresses, as shares of 235 N/mm²: in a box, a tension "
        "of 0.5 at the corners and a compression of 0.2 along the walls; in a tube, 0.15 of either sign across the "
        "wall. All loads grow together until they have passed their peak, or have levelled off at a plastic hinge.",
        "Die Stütze ist ein gabelgelagerter Stabzug aus Faserbalken mit großen Verschiebungen und einer Vorkrümmung "
        "von L/1000. Der Stahl ist elastisch-plastisch. Als Eigenspannungen sind Anteile von 235 N/mm² angenommen: im "
        "Rechteckrohr 0,5 Zug an den Ecken und 0,2 Druck in den Wänden, im Rundrohr 0,15 beider Vorzeichen über die "
        "Wanddicke. Alle Lasten wachsen gemeinsam, bis die Traglast überschritten ist oder sie an einem Fließgelenk "
        "nicht mehr steigen.",
    ),
    leaves_out=Words(
        "The model has no local buckling, no yielding in shear and no strain hardening, so it does not test the "
        "classes of a section. Its torsional stiffness stays elastic. No design is cold-formed or sways.",
        "Das Modell kennt kein örtliches Beulen, kein Schubfließen und keine Verfestigung; es prüft daher die "
        "Querschnittsklassen nicht. Die Torsionssteifigkeit bleibt elastisch. Keine Stütze ist kaltgefertigt oder "
        "verschieblich.",
    ),
    proofs=(
        Proof(
            Words("A nearly straight tube, against Euler’s load", "Fast gerades Rundrohr, gegen die Eulerlast"),
            _euler,
            0.01,
        ),
        Proof(
            Words(
                "A stub of a tube under normal force and moment, against the fully plastic section",
                "Kurzes Rundrohr unter Normalkraft und Moment, gegen den vollplastischen Querschnitt",
            ),
            _plastic_tube,
            0.01,
        ),
        Proof(
            Words(
                "A nearly straight, narrow box under a uniform moment, against the elastic critical moment",
                "Fast gerades, schmales Rechteckrohr unter konstantem Moment, gegen das ideale Biegedrillknickmoment",
            ),
            _critical_moment,
            0.02,
        ),
        Proof(
            Words(
                f"{_DESIGNS[1].name}, against twice as many elements, fibres and steps",
                f"{_DESIGNS[1].name}, gegen doppelt so viele Elemente, Fasern und Schritte",
            ),
            _finer_mesh,
            0.015,
        ),
    ),
    quick=(_DESIGNS[0].name,),
    most_seconds=300,
)
STUDIES = (HOLLOW,)
