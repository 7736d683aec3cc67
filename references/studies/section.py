"""Section values against sectionproperties. The columns' studies take their sections from here."""

from functools import cache

from references.models.section import Shape, meshed_values
from references.solvers import sectionproperties_version
from references.study import Proof, Row, Study, Words
from references.tables import read_rows

SHAPES = {
    "IPE 80": Shape(80, 46, 3.8, 5.2, 5),
    "IPE 160": Shape(160, 82, 5, 7.4, 9),
    "IPE 300": Shape(300, 150, 7.1, 10.7, 15),
    "IPE 600": Shape(600, 220, 12, 19, 24),
    "HEA 100": Shape(96, 100, 5, 8, 12),
    "HEA 200": Shape(190, 200, 6.5, 10, 18),
    "HEA 400": Shape(390, 300, 11, 19, 27),
    "HEB 200": Shape(200, 200, 9, 15, 18),
    "HEB 300": Shape(300, 300, 11, 19, 27),
    "HEB 1000": Shape(1000, 300, 19, 36, 30),
    "HEM 100": Shape(120, 106, 12, 20, 12),
    "HEM 300": Shape(340, 310, 21, 39, 27),
    "HEM 600": Shape(620, 305, 21, 40, 27),
    "HEM 1000": Shape(1008, 302, 21, 40, 30),
    "welded 250x300": Shape(250, 300, 8, 25, 0),
    "welded 300x300": Shape(300, 300, 12, 20, 0),
    "welded 500x200": Shape(500, 200, 15, 16, 0),
    "welded 500x400": Shape(500, 400, 30, 55, 0),
}
DIMENSIONS = ("height", "width", "web_thickness", "flange_thickness", "root_radius")
_POWERS = {"A": 2, "I_st": 4, "I_wk": 4, "W_el_st": 3, "W_el_wk": 3, "W_pl_st": 3, "W_pl_wk": 3, "I_t": 4, "I_w": 6}


def section_inputs(name: str) -> Row:
    if SHAPES[name].r:
        return {"section": name}
    return {f"{key} [mm]": size for key, size in zip(DIMENSIONS, SHAPES[name], strict=True)}


def section_name(design: Row) -> str:
    return next(name for name in SHAPES if section_inputs(name).items() <= design.items())


@cache
def torsion_constant(name: str) -> float:
    """From this study's table where it is there, since meshing a section takes longer than a column's analysis."""
    cell = read_rows(SECTION_VALUES).get(name, {}).get(_heading("I_t"))
    return float(cell) if cell else meshed_values(SHAPES[name])["I_t"]


def _heading(value: str) -> str:
    return f"section_values.{value} [mm{_POWERS[value]}]"


def _analyse(design: Row) -> Row:
    return {_heading(name): value for name, value in meshed_values(SHAPES[section_name(design)]).items()}


def _square_bar() -> float:
    """An I section whose web all but fills it is a square, for which Saint-Venant found 0.1406 a⁴."""
    return meshed_values(Shape(100, 100, 99.99, 2, 0))["I_t"] / (0.1406 * 100**4)


def _finer_mesh() -> float:
    """Of the value that changes most."""
    usual, fine = (meshed_values(SHAPES["HEM 100"], fineness) for fineness in (1, 2))
    return max((usual[name] / fine[name] for name in usual), key=lambda ratio: abs(ratio - 1))


_ANY_COLUMN = {
    "yield_strength [MPa]": 235,
    "length [m]": 1,
    "axial_force [kN]": 1,
    "load_factor": 1,
    "resistance_factor": 1,
}
SECTION_VALUES = Study(
    name="section_values",
    title=Words("Section values of I sections", "Querschnittswerte von I-Profilen"),
    kind="steel_column",
    solver=sectionproperties_version,
    designs={name: {**section_inputs(name), **_ANY_COLUMN} for name in SHAPES},
    analyse=_analyse,
    loads=(),
    checks=("section_values",),
    bound=1.08,
    model=Words(
        "The section, with its fillets, is meshed with triangles of six nodes. The area, the second moments and the "
        "elastic and plastic moduli are integrated over the mesh. The torsion and warping constants follow from the "
        "warping function.",
        "Der Querschnitt wird samt Ausrundungen mit Dreiecken zu sechs Knoten vernetzt. Fläche, Flächenmomente sowie "
        "elastische und plastische Widerstandsmomente werden über das Netz integriert. Torsionsflächenmoment und "
        "Wölbwiderstand folgen aus der Wölbfunktion.",
    ),
    leaves_out=Words(
        "The dimensions are nominal, without rolling tolerances. A welded section has no weld seams.",
        "Die Abmessungen sind Nennwerte ohne Walztoleranzen. Geschweißte Querschnitte haben keine Nähte.",
    ),
    proofs=(
        Proof(
            Words(
                "Torsion constant of a square, against Saint-Venant’s",
                "Torsionsflächenmoment des Quadrats, gegen Saint-Venant",
            ),
            _square_bar,
            0.005,
        ),
        Proof(
            Words(
                "HEM 100: the value that changes most with a mesh twice as fine",
                "HEM 100: der Wert, der sich bei doppelt so feinem Netz am meisten ändert",
            ),
            _finer_mesh,
            0.005,
        ),
    ),
    quick=("HEM 100",),
)
STUDIES = (SECTION_VALUES,)
