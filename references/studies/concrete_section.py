"""Reinforced concrete sections against structuralcodes."""

from random import Random

from references.models.concrete_section import WIDTH, Strip, moment_resistance, shear_resistance
from references.solvers import structuralcodes_version
from references.study import NotConverged, Proof, Row, Study, Words

_HEADINGS = (
    "thickness [mm]",
    "concrete_strength [MPa]",
    "alpha_cc",
    "bars_inside [mm2/m]",
    "bars_outside [mm2/m]",
    "bar_distance [mm]",
    "bar_strength [MPa]",
)
_N, _M = "axial_force [kN/m]", "moment [kNm/m]"
_MESH = 1e-4


def _design(random: Random) -> Row:
    """The axial force runs from some tension to a little over half of what the concrete carries, which keeps x ≤ h."""
    h, f_ck = random.randrange(200, 801, 10), random.choice((20, 25, 30, 35, 40, 45, 50, 55, 60, 70, 80))
    inside, outside = (round(WIDTH * h * 0.0026 * 6 ** random.random()) for _face in range(2))
    strip = Strip(
        h, f_ck, random.choice((0.85, 1)), inside, outside, random.randrange(35, 71, 5), random.choice((500, 550))
    )
    compression, tension = strip.alpha_cc * f_ck / 1.5 * h, min(inside, outside) * strip.f_yk / 1.15e3
    N = -random.uniform(0, 0.5) * tension if random.random() < 0.2 else random.uniform(0, 0.55) * compression
    return {
        **dict(zip(_HEADINGS, strip, strict=True)),
        "gamma_C": 1.5,
        "gamma_S": 1.15,
        _N: round(N),
        _M: random.choice((1, -1)) * round(max(abs(N), 100) * h / 5e3),
        "shear [kN/m]": 100,
    }


def _analyse(design: Row) -> Row:
    numbers = {heading: float(cell or 0) for heading, cell in design.items()}
    strip, N, inside = Strip(*map(numbers.__getitem__, _HEADINGS)), numbers[_N] * 1e3, numbers[_M] > 0
    M_Rd, x = moment_resistance(strip, N, inside, _MESH if strip.f_ck > 50 else None)
    if not 0 < x <= strip.h:
        raise NotConverged("the neutral axis lies outside the section")
    return {
        "reinforced_section.M_Rd [kNm/m]": M_Rd / 1e6,
        "reinforced_shear.V_Rd [kN/m]": shear_resistance(strip, N, inside) / 1e3,
    }


def _closed_form() -> float:
    """With one layer that yields, the concrete gives 17/21 of fcd b x, at 99/238 of x from the face."""
    force = 1500 * 500 / 1.15
    x = force / (17 / 21 * 20 * WIDTH)
    return moment_resistance(Strip(300, 30, 1, 1500, 1e-6, 50, 500), 0, True)[0] / (force * (250 - 99 / 238 * x))


def _finer_mesh() -> float:
    strip = Strip(300, 70, 1, 2000, 1000, 50, 500)
    return moment_resistance(strip, 3e6, True, _MESH)[0] / moment_resistance(strip, 3e6, True, _MESH / 4)[0]


_RANDOM = Random(1992)
CONCRETE_SECTIONS = Study(
    name="concrete_sections",
    title=Words("Reinforced concrete sections", "Stahlbetonquerschnitte"),
    kind="concrete_section",
    solver=structuralcodes_version,
    designs={f"section {number}": _design(_RANDOM) for number in range(1, 41)},
    analyse=_analyse,
    loads=(),
    checks=("reinforced_section", "reinforced_shear"),
    bound=1.005,
    model=Words(
        "A strip of 1 m with a layer of bars at each face, drawn at random. The concrete follows the parabola and "
        "rectangle, and the bars are elastic and perfectly plastic. The program finds the moment resisted at the given "
        "axial force; above C50 it integrates by fibres. The shear resistance comes from its functions for 6.2.2.",
        "Ein Streifen von 1 m mit einer Bewehrungslage je Seite, zufällig gewählt. Der Beton folgt dem "
        "Parabel-Rechteck-Diagramm, der Betonstahl ist ideal elastisch-plastisch. Das Programm ermittelt das "
        "aufnehmbare Moment bei gegebener Normalkraft; über C50 integriert es über Fasern. Die Querkrafttragfähigkeit "
        "stammt aus seinen Funktionen zu 6.2.2.",
    ),
    leaves_out=Words(
        "It applies the same standard, so it tests our reading and arithmetic, not the standard. It has no plain "
        "concrete. Sections that are wholly compressed are left out, since the program gives about 3 % more there than "
        "the limiting strain planes of 6.1.",
        "Es wendet dieselbe Norm an und prüft daher unsere Auslegung und Rechnung, nicht die Norm. Unbewehrten Beton "
        "kennt es nicht. Überdrückte Querschnitte fehlen, weil das Programm dort etwa 3 % mehr liefert als die "
        "Grenzdehnungsebenen nach 6.1.",
    ),
    proofs=(
        Proof(
            Words("Pure bending, against the closed form", "Reine Biegung, gegen die geschlossene Lösung"),
            _closed_form,
            0.001,
        ),
        Proof(Words("C70, against four times the fibres", "C70, gegen die vierfache Faserzahl"), _finer_mesh, 0.001),
    ),
    quick=("section 1", "section 2"),
)
STUDIES = (CONCRETE_SECTIONS,)
