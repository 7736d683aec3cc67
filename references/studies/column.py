"""Steel columns, with a study for each way of failing."""

from collections.abc import Sequence

from references.solvers import opensees_version
from references.studies.column_designs import LOADS, Design, analyse
from references.studies.column_proofs import CRITICAL_MOMENT, EULER_STRONG, EULER_WEAK, PLASTIC_SECTION, finer_mesh
from references.study import Proof, Study, Words

MODEL = Words(
    "The flanges and the web are three lines of fibre beams with large displacements, joined so that the section "
    "keeps its shape and can warp. A column that is held in its plane is one such line. The ends are forks. The steel"
    " is elastic and then plastic, with the residual stresses of the ECCS, and the column has a bow of L/1000. All "
    "loads grow together until they have passed their peak, or have levelled off at a plastic hinge.",
    "Gurte und Steg sind drei Stabzüge aus Faserbalken mit großen Verschiebungen, so verbunden, dass der Querschnitt "
    "formtreu bleibt und sich verwölben kann. Eine in ihrer Ebene gehaltene Stütze ist ein einziger Stabzug. Die "
    "Enden sind gabelgelagert. Der Stahl ist elastisch-plastisch, mit den Eigenspannungen der EKS, und die Stütze hat"
    " eine Vorkrümmung von L/1000. Alle Lasten wachsen gemeinsam, bis die Traglast überschritten ist oder sie an "
    "einem Fließgelenk nicht mehr steigen.",
)
LEAVES_OUT = Words(
    "The model has no local buckling, no distortion of the web, no yielding in shear and no strain hardening. So it "
    "does not test the classes of a section or the check of shear. Its torsional stiffness stays elastic. No design "
    "sways, has fixed ends or has single supports between its ends.",
    "Das Modell kennt kein örtliches Beulen, keine Profilverformung, kein Schubfließen und keine Verfestigung. Es "
    "prüft daher weder die Querschnittsklassen noch den Querkraftnachweis. Die Torsionssteifigkeit bleibt elastisch. "
    "Keine Stütze ist verschieblich, eingespannt oder zwischen den Enden punktweise gehalten.",
)


def _study(name: str, title: Words, checks: Sequence[str], calibration: Proof, designs: Sequence[Design]) -> Study:
    """The first design is run again by CI, and the second is repeated with a finer mesh."""
    return Study(
        name=f"column_{name}",
        title=title,
        kind="steel_column",
        solver=opensees_version,
        designs={design.name: design.row for design in designs},
        analyse=analyse,
        loads=LOADS,
        checks=checks,
        bound=1.08,
        model=MODEL,
        leaves_out=LEAVES_OUT,
        proofs=(calibration, finer_mesh(designs[1])),
        quick=(designs[0].name,),
        most_seconds=300,
    )


def _in_plane(*designs: Design) -> list[Design]:
    return [design._replace(held="both flanges") for design in designs]


_STRONG_AXIAL = _in_plane(
    Design("IPE 80", 235, 2.0, 1),
    Design("HEB 200", 235, 1.0, 1),
    Design("IPE 160", 355, 0.4, 1),
    Design("IPE 300", 235, 0.8, 1),
    Design("HEA 100", 460, 0.7, 1),
    Design("HEB 300", 355, 0.3, 1),
    Design("HEM 600", 460, 1.0, 1),
    Design("HEM 1000", 235, 0.6, 1),
    Design("welded 300x300", 355, 0.8, 1),
    Design("welded 250x300", 235, 0.65, 1),
    Design("welded 250x300", 460, 0.95, 1),
    Design("welded 250x300", 235, 0.3, 1),
    Design("welded 250x300", 355, 0.45, 1),
    Design("welded 300x300", 460, 0.55, 1),
    Design("welded 250x300", 235, 0.8, 1),
    Design("welded 500x400", 235, 1.2, 1),
    Design("welded 500x400", 355, 0.65, 1),
    Design("welded 250x300", 355, 0.73, 1),
)
_WEAK_AXIAL = (
    Design("IPE 80", 235, 3.0, 1),
    Design("HEB 200", 235, 1.0, 1),
    Design("IPE 160", 460, 0.9, 1),
    Design("IPE 160", 460, 1.1, 1),
    Design("IPE 80", 460, 0.75, 1),
    Design("IPE 80", 460, 1.0, 1),
    Design("IPE 80", 460, 1.3, 1),
    Design("HEM 600", 460, 0.95, 1),
    Design("IPE 300", 235, 0.6, 1),
    Design("HEA 100", 460, 0.7, 1),
    Design("HEB 300", 460, 1.1, 1),
    Design("HEB 300", 355, 0.3, 1),
    Design("HEM 300", 420, 1.6, 1),
    Design("HEM 600", 460, 0.6, 1),
    Design("HEB 200", 460, 0.85, 1),
    Design("HEM 1000", 235, 1.2, 1),
    Design("welded 300x300", 355, 0.7, 1),
    Design("welded 500x200", 235, 1.1, 1),
    Design("welded 250x300", 460, 0.55, 1),
    Design("welded 250x300", 235, 0.8, 1),
    Design("welded 250x300", 235, 0.2, 1),
    Design("welded 300x300", 235, 0.3, 1),
    Design("welded 250x300", 355, 0.4, 1),
    Design("welded 500x400", 235, 0.4, 1),
    Design("welded 250x300", 275, 0.48, 1),
    Design("welded 500x200", 235, 0.62, 1),
    Design("welded 500x400", 460, 0.9, 1),
)
_STRONG = _in_plane(
    Design("IPE 80", 235, 2.0, 0.6, 0.4),
    Design("HEB 200", 235, 1.0, 0.5, 0.7, 0),
    Design("IPE 160", 460, 1.0, 0.7, 0.3),
    Design("IPE 300", 235, 0.5, 0.5, 0.5),
    Design("IPE 300", 235, 1.5, 0.8, 0.6, -1),
    Design("IPE 600", 235, 0.6, 0.15, 0.8),
    Design("HEA 100", 460, 1.5, 0.3, 0.7),
    Design("HEA 200", 355, 0.8, 0.6, 0.4, 0.5),
    Design("HEA 400", 275, 1.0, 0.9, 0.4, -0.5),
    Design("HEB 200", 235, 1.0, 0.2, 0.8),
    Design("HEB 300", 355, 0.3, 0.6, 0.4),
    Design("HEM 100", 235, 3.0, 0.5, 0.6, 0),
    Design("HEM 300", 460, 1.2, 0.9, 0.5, -1),
    Design("HEM 1000", 235, 0.7, 0.5, 0.5),
)
_WEAK = (
    Design("IPE 80", 235, 3.0, 0.7, weak=0.3),
    Design("HEB 200", 235, 1.0, 0.6, weak=0.4),
    Design("IPE 160", 460, 1.0, 0.8, weak=0.2),
    Design("IPE 300", 235, 0.5, 0.5, weak=0.6),
    Design("IPE 300", 235, 1.5, 0.8, weak=0.7, psi_weak=-1),
    Design("HEA 100", 460, 1.5, 0.3, weak=0.7),
    Design("IPE 80", 460, 0.9, 0.95, weak=0.15, psi_weak=-1),
    Design("HEA 200", 355, 0.8, 0.6, weak=0.5, psi_weak=0),
    Design("HEA 400", 275, 1.0, 0.9, weak=0.5, psi_weak=-0.5),
    Design("HEB 200", 235, 2.0, 0.5, weak=0.8, psi_weak=0),
    Design("HEB 300", 460, 0.3, 0.8, weak=0.3),
    Design("HEM 300", 460, 0.8, 0.9, weak=0.5, psi_weak=-1),
    Design("HEM 600", 355, 0.7, 0.2, weak=0.8),
    Design("HEM 1000", 235, 1.2, 0.6, weak=0.4, psi_weak=0.5),
    Design("welded 300x300", 235, 0.8, 0.8, weak=0.2),
)
_BEAMS = (
    Design("IPE 600", 235, 2.0, 0, 0.4),
    Design("IPE 300", 235, 1.3, 0, 0.7),
    Design("IPE 80", 235, 3.0, 0, 0.5),
    Design("IPE 160", 460, 1.2, 0, 0.7),
    Design("IPE 300", 355, 2.0, 0, 0.7, 0),
    Design("IPE 300", 235, 3.0, 0, 0.7, -1),
    Design("IPE 600", 235, 0.6, 0, 0.9),
    Design("HEA 200", 235, 1.5, 0, 0.8),
    Design("HEA 400", 275, 1.0, 0, 0.8),
    Design("HEB 300", 235, 0.8, 0, 0.9),
    Design("HEB 1000", 355, 1.8, 0, 0.8, -0.5),
    Design("HEM 1000", 460, 4.0, 0, 0.3, 0.5),
    Design("welded 300x300", 355, 1.0, 0, 0.7),
    Design("welded 500x200", 235, 1.5, 0, 0.7, 0),
    Design("IPE 300", 235, 1.0, 0, 0.8),
)
_LATERAL_TORSIONAL = (
    Design("IPE 80", 235, 2.5, 0.6, 0.25),
    Design("IPE 300", 235, 1.5, 0.5, 0.6, -0.5),
    Design("IPE 160", 460, 1.0, 0.5, 0.4),
    Design("IPE 300", 235, 0.6, 0.5, 0.5),
    Design("IPE 300", 235, 2.0, 0.3, 0.8, -1),
    Design("IPE 600", 235, 1.2, 0.2, 0.8, 0),
    Design("HEA 100", 460, 1.5, 0.8, 0.3, 0),
    Design("HEA 200", 355, 1.0, 0.5, 0.4),
    Design("HEA 400", 235, 1.0, 0.8, 0.5, -1),
    Design("HEB 200", 235, 1.0, 0.3, 0.7),
    Design("HEB 300", 460, 0.35, 0.6, 0.4),
    Design("HEB 1000", 235, 1.0, 0.2, 0.7, 0.5),
    Design("HEM 100", 235, 3.0, 0.5, 0.6),
    Design("HEM 300", 355, 1.2, 0.7, 0.5, 0),
    Design("HEM 600", 460, 0.8, 0.9, 0.15),
    Design("IPE 160", 460, 0.9, 0.95, 0.1, -1),
)
_FLANGE_HELD = [
    design._replace(held="upper flange")
    for design in (
        Design("IPE 80", 235, 2.5, 0.9, 0.4),
        Design("IPE 300", 235, 1.2, 0.9, 0.2),
        Design("HEB 200", 355, 0.8, 0.8, 0.4),
        Design("HEA 400", 235, 0.7, 0.9, 0.2, 0),
        Design("HEM 1000", 235, 1.0, 0.5, 0.6),
    )
]
_BIAXIAL = (
    Design("HEB 200", 235, 1.0, 0.4, 0.4, 0, 0.3),
    Design("IPE 160", 460, 1.0, 0.4, 0.3, 1, 0.3),
    Design("IPE 300", 235, 0.5, 0.4, 0.4, 1, 0.3),
    Design("HEA 100", 460, 1.5, 0.7, 0.2, 1, 0.3, -1),
    Design("HEA 200", 355, 0.8, 0.4, 0.3, 0.5, 0.3, 0),
    Design("HEB 300", 235, 0.4, 0.1, 0.6, 1, 0.5),
    Design("HEM 100", 235, 2.0, 0.3, 0.5, 1, 0.2),
    Design("HEM 300", 460, 0.8, 0.8, 0.1, 1, 0.1),
    Design("HEM 1000", 235, 1.0, 0.3, 0.5, 0, 0.4, 0),
    Design("welded 300x300", 235, 0.8, 0.7, 0.2, 1, 0.2),
)
_BIAXIAL_SLENDER = (
    Design("IPE 80", 235, 2.5, 0.4, 0.2, 1, 0.2),
    Design("IPE 300", 235, 1.5, 0.3, 0.6, -1, 0.4),
    Design("IPE 600", 235, 1.5, 0.05, 0.4, 1, 0.4),
    Design("HEA 400", 275, 1.2, 0.6, 0.4, -0.5, 0.4, -0.5),
    Design("HEB 1000", 355, 2.0, 0.1, 0.5, 0, 0.5, -1),
)
"""These fail by twisting, which Herzog's biaxial equation leaves to his lateral-torsional one."""
_WELDED = (
    Design("welded 500x200", 235, 2.5, 0.5, 0.2),
    Design("welded 300x300", 355, 0.8, 0.6, 0.4, held="both flanges"),
    Design("welded 300x300", 235, 1.3, 0.8, 0.5, -1, held="both flanges"),
    Design("welded 300x300", 460, 0.7, 0.9, weak=0.3, psi_weak=-1),
    Design("welded 300x300", 235, 0.6, 0.5, 0.5),
    Design("welded 300x300", 355, 1.0, 0.9, 0.2, 0),
    Design("welded 500x200", 235, 0.6, 0.8, 0.2, held="both flanges"),
    Design("welded 500x200", 235, 1.0, 0.6, weak=0.5, psi_weak=0),
    Design("welded 500x200", 355, 1.2, 0.2, 0.5, 0, 0.3),
    Design("welded 500x400", 235, 0.8, 0.4, 0.6, 0, held="both flanges"),
    Design("welded 500x400", 460, 1.0, 0.5, 0.4),
    Design("welded 500x400", 355, 0.5, 0.5, 0.3, 1, 0.3),
    Design("welded 250x300", 275, 0.7, 0.95, 0.05, held="both flanges"),
    Design("welded 250x300", 420, 0.6, 0.9, 0.2, -1, held="both flanges"),
    Design("welded 250x300", 355, 0.5, 0.95, weak=0.1, psi_weak=-1),
    Design("welded 250x300", 355, 0.8, 0.8, 0.4, -0.5, held="both flanges"),
)
_STUBS = (
    Design("HEA 200", 235, 0.1, 1),
    Design("HEB 200", 235, 0.05, 0.5, 0.6),
    Design("IPE 80", 235, 0.05, 0.2, 0.9),
    Design("IPE 160", 460, 0.05, 0.7, weak=0.7),
    Design("IPE 300", 235, 0.4, 0.4, 0.7, 0),
    Design("HEA 100", 460, 0.05, 0.3, weak=1),
    Design("HEA 200", 355, 0.05, 0.5, 0.5),
    Design("HEA 400", 235, 0.2, 0.55, weak=0.8, psi_weak=0),
    Design("HEB 200", 235, 0.3, 0.15, 0.9, 0),
    Design("HEB 300", 355, 0.05, 0.5, 0.4, 1, 0.4),
    Design("HEB 300", 235, 0.3, 0.3, 0.6, 0, 0.5, 0),
    Design("HEM 300", 460, 0.3, 0.1, 0.7, 0, 0.5, 0),
    Design("HEM 1000", 235, 0.1, 0.2, 0.9),
    Design("welded 500x200", 235, 0.1, 0.3, 0.6, 1, 0.4),
    Design("welded 250x300", 235, 0.3, 0.4, 0.4, 0, 0.45, 0),
    Design("welded 250x300", 355, 0.3, 0.2, 0.6, -0.5, 0.6, -0.5),
    Design("welded 250x300", 235, 0.3, 0.6, weak=0.7, psi_weak=-0.5),
)

STUDIES = (
    _study(
        "strong_axial",
        Words("Columns in compression, about the strong axis", "Mittig gedrückte Stützen, um die starke Achse"),
        ("herzog_strong", "ec3_buckling", "column_welding"),
        EULER_STRONG,
        _STRONG_AXIAL,
    ),
    _study(
        "weak_axial",
        Words("Columns in compression, about the weak axis", "Mittig gedrückte Stützen, um die schwache Achse"),
        ("herzog_weak", "ec3_buckling", "column_welding", "column_s460"),
        EULER_WEAK,
        _WEAK_AXIAL,
    ),
    _study(
        "strong",
        Words("Columns bent about the strong axis", "Stützen mit Biegung um die starke Achse"),
        ("herzog_strong", "ec3_interaction"),
        EULER_STRONG,
        _STRONG,
    ),
    _study(
        "weak",
        Words("Columns bent about the weak axis", "Stützen mit Biegung um die schwache Achse"),
        ("herzog_weak", "ec3_interaction"),
        EULER_WEAK,
        _WEAK,
    ),
    _study(
        "beams",
        Words("Lateral-torsional buckling without normal force", "Biegedrillknicken ohne Normalkraft"),
        ("herzog_ltb", "ec3_ltb"),
        CRITICAL_MOMENT,
        _BEAMS,
    ),
    _study(
        "lateral_torsional",
        Words("Lateral-torsional buckling with normal force", "Biegedrillknicken mit Normalkraft"),
        ("herzog_ltb", "column_safeguards", "ec3_interaction"),
        CRITICAL_MOMENT,
        _LATERAL_TORSIONAL,
    ),
    _study(
        "flange_held",
        Words("Columns whose compressed flange is held", "Stützen mit gehaltenem Druckgurt"),
        ("ec3_interaction",),
        EULER_STRONG,
        _FLANGE_HELD,
    ),
    _study(
        "biaxial",
        Words("Columns bent about both axes", "Stützen mit zweiachsiger Biegung"),
        ("herzog_biaxial", "ec3_interaction"),
        CRITICAL_MOMENT,
        _BIAXIAL,
    ),
    _study(
        "biaxial_slender",
        Words(
            "Slender columns with narrow flanges, bent about both axes",
            "Schlanke Stützen mit schmalen Gurten und zweiachsiger Biegung",
        ),
        ("ec3_interaction",),
        CRITICAL_MOMENT,
        _BIAXIAL_SLENDER,
    ),
    _study(
        "welded",
        Words("Welded columns with end moments", "Geschweißte Stützen mit Endmomenten"),
        ("ec3_interaction", "column_welding"),
        EULER_WEAK,
        _WELDED,
    ),
    _study(
        "stubs",
        Words("The sections of very short columns", "Querschnitte sehr kurzer Stützen"),
        ("herzog_section", "ec3_section"),
        PLASTIC_SECTION,
        _STUBS,
    ),
)
