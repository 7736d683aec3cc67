"""Collapse of the shell between two rings, on a free pipe and in concrete."""

import math
from collections.abc import Callable
from dataclasses import replace

from references.models.shell_bay import NU, Bay, E, bifurcation_pressure, collapse_pressure
from references.models.shell_mesh import Sector
from references.solvers import calculix_version
from references.study import Proof, Row, Study, Words

_RADIUS = 1000.0
_TOLERANCE = 0.01

# r/t, l/r and the yield strength
_FREE = [
    *[(50, bay, 235) for bay in (0.2, 0.5, 1, 2, 4, 12, 40)],
    *[(50, bay, 690) for bay in (0.35, 0.8, 2, 6)],
    (30, 2, 235),
    (70, 0.6, 355),
    *[(70, bay, 235) for bay in (2, 3)],
    (100, 2, 235),
    *[(140, bay, 235) for bay in (1.2, 2.2)],
    (300, 1.5, 690),
    (250, 1.2, 460),
    *[(100, bay, 355) for bay in (0.25, 0.5, 1, 3, 10, 80)],
    *[(100, bay, 690) for bay in (0.2, 0.4)],
    *[(200, bay, 235) for bay in (0.17, 0.3, 1)],
    *[(200, bay, 690) for bay in (0.15, 0.5, 4)],
    *[(400, bay, 235) for bay in (0.12, 0.4)],
    *[(400, bay, 690) for bay in (0.08, 0.25, 1, 5, 25)],
]
# the same, and the gap in ‰
_EMBEDDED = [
    (50, 0.5, 235, 0.5),
    (50, 1.5, 460, 1.0),
    (100, 0.25, 355, 0.2),
    (100, 0.5, 355, 1.0),
    (100, 1, 690, 0.2),
    (200, 0.3, 235, 0.5),
    (200, 1, 460, 0.5),
    (400, 0.4, 355, 1.0),
]


def _batdorf(thickness: float, length: float, waves: int) -> float:
    """The elastic buckling pressure of a shallow shell, which holds for many waves and a bay that is not short."""
    z = length**2 / (_RADIUS * thickness) * math.sqrt(1 - NU**2)
    beta = waves * length / (math.pi * _RADIUS)
    k = (1 + beta**2) ** 2 / beta**2 + 12 * z**2 / (math.pi**4 * beta**2 * (1 + beta**2) ** 2)
    return k * math.pi**2 * _plate_stiffness(thickness) / (_RADIUS * length**2)


def _plate_stiffness(thickness: float) -> float:
    return E * thickness**3 / (12 * (1 - NU**2))


def _bay(thickness: float, length: float, strength: float, gap: float | None = None, more_waves: int = 0) -> Bay:
    """From crest to trough, the waves are as deep as the tolerance allows over their length, or over the radius."""
    waves = min(range(2, 200), key=lambda n: _batdorf(thickness, length, n)) + more_waves
    depth = _TOLERANCE / 2 * min(2 * math.pi * _RADIUS / waves, _RADIUS)
    sector = Sector(_RADIUS, thickness, length, waves, depth)
    elastic, plastic = _batdorf(thickness, length, waves) * (1 - waves**-2), strength * thickness / _RADIUS
    return Bay(sector, strength, 0.87 / (1 / elastic + 1 / plastic), gap)


def _design(slenderness: float, bay: float, strength: float, gap: float | None = None) -> Row:
    """The rings are heavy, so that the shell governs. Two waves are an ovality, which is an input."""
    thickness, length = round(_RADIUS / slenderness, 2), bay * _RADIUS
    is_oval = _bay(thickness, length, strength).sector.waves == 2
    return {
        "radius [mm]": _RADIUS,
        "thickness [mm]": thickness,
        "yield_strength [MPa]": strength,
        "embedded": gap is not None,
        "gap [mm]": None if gap is None else gap * _RADIUS / 1000,
        "ovality [%]": 100 * _TOLERANCE / 2 if is_oval else 0,
        "rings": "fixed",
        "ring_spacing [mm]": length,
        "ring_width [mm]": 30,
        "ring_height [mm]": 220,
        "buckling_safety": 1,
        "yield_safety": 1,
    }


def _analyse(design: Row) -> Row:
    thickness, length, strength = (
        float(str(design[key])) for key in ("thickness [mm]", "ring_spacing [mm]", "yield_strength [MPa]")
    )
    gap = float(str(design["gap [mm]"])) if design["embedded"] else None
    return {"external_pressure [MPa]": collapse_pressure(_bay(thickness, length, strength, gap))}


def _elastic(thickness: float, length: float) -> Bay:
    bay = _bay(thickness, length, 1e6)
    return replace(bay, sector=replace(bay.sector, depth=thickness / 50), steps=3)


def _over_batdorf(thickness: float, length: float) -> Callable[[], float]:
    bay = _elastic(thickness, length)
    return lambda: bifurcation_pressure(bay) / _batdorf(thickness, length, bay.sector.waves)


def _over_long_pipe() -> float:
    return bifurcation_pressure(_elastic(10, 100_000)) / (3 * _plate_stiffness(10) / _RADIUS**3)


def _over_lowest(bay: Bay, *others: Bay) -> Callable[[], float]:
    return lambda: collapse_pressure(bay) / min(map(collapse_pressure, others))


def _finer(bay: Bay) -> Bay:
    return replace(bay, sector=replace(bay.sector, layers=3, around=4, along=5), steps=16)


_IN_TRANSITION, _IN_CONCRETE = (10, 500, 355), _bay(10, 500, 355, 1.0)
_FINER = Words("A finer mesh with smaller steps", "Feineres Netz mit kleineren Schritten")
_BATDORF = Proof(
    Words(
        "Batdorf’s elastic buckling pressure, r/t = 400 and l/r = 1",
        "Ideeller Beuldruck nach Batdorf, r/t = 400 und l/r = 1",
    ),
    _over_batdorf(2.5, 1000),
    0.03,
)
_MODEL = Words(
    "Half a bay of the shell is modelled with solid elements, large displacements and steel that yields without "
    "hardening. Rigid rings hold it round, but do not clamp it. The shell starts with waves in the shape of its "
    "elastic buckle. From crest to trough they are 1 % of their length deep, and at most 1 % of the radius. The "
    "pressure follows the wall, and the limit is the peak of the path.",
    "Ein halbes Feld der Schale ist mit Volumenelementen, großen Verschiebungen und Stahl ohne Verfestigung "
    "abgebildet. Starre Ringe halten es rund, spannen es aber nicht ein. Die Vorbeulen haben die Form der elastischen "
    "Beulfigur. Ihre Tiefe von Berg zu Tal beträgt 1 % der Wellenlänge, höchstens 1 % des Radius. Der Druck folgt der "
    "Wand; die Traglast ist der Scheitel der Last-Verformungs-Kurve.",
)
_LEAVES_OUT = Words(
    "The model has no residual stresses, weld offset, shrink fit or force along the pipe. The rings neither deform "
    "nor restrain the shell’s rotation.",
    "Das Modell enthält keine Eigenspannungen, keinen Kantenversatz, kein Schrumpfmaß und keine Längskraft. Die Ringe "
    "verformen sich nicht und behindern die Verdrehung der Schale nicht.",
)


def _joined(first: Words, second: Words) -> Words:
    return Words(f"{first.en} {second.en}", f"{first.de} {second.de}")


_FREE_STUDY = Study(
    name="shell_free",
    title=Words("Shell between the rings of a free pipe", "Schale zwischen den Ringen eines freien Rohrs"),
    kind="steel_liner",
    solver=calculix_version,
    designs={"rt{}-bay{}-S{}".format(*each): _design(*each) for each in _FREE},
    analyse=_analyse,
    loads=["external_pressure"],
    checks=["shell_between_rings"],
    bound=1.05,
    model=_joined(
        _MODEL,
        Words(
            "Where a slender shell has no peak, but gives way and then stiffens again, the limit is the "
            "flattest point of the path.",
            "Hat eine schlanke Schale keinen Scheitel, sondern gibt nach und versteift sich wieder, gilt der "
            "flachste Punkt der Kurve.",
        ),
    ),
    leaves_out=_joined(
        _LEAVES_OUT,
        Words(
            "A bay so long that it buckles into an oval is compared with that ovality as an input.",
            "Bei einem Feld, das so lang ist, dass es oval beult, ist diese Ovalität als Eingabe angesetzt.",
        ),
    ),
    proofs=[
        _BATDORF,
        Proof(
            Words("The elastic buckling pressure 3D/r³ of a long pipe", "Ideeller Beuldruck 3D/r³ des langen Rohrs"),
            _over_long_pipe,
            0.03,
        ),
        Proof(_FINER, _over_lowest(_bay(*_IN_TRANSITION), _finer(_bay(*_IN_TRANSITION))), 0.03),
        Proof(
            Words("The lower limit with one wave more or less", "Kleinere Traglast mit einer Welle mehr oder weniger"),
            _over_lowest(_bay(*_IN_TRANSITION), *(_bay(*_IN_TRANSITION, more_waves=more) for more in (-1, 1))),
            0.03,
        ),
    ],
    quick=["rt100-bay1-S355"],
    most_seconds=240,
)
_EMBEDDED_STUDY = replace(
    _FREE_STUDY,
    name="shell_embedded",
    title=Words("Shell between the rings of an embedded liner", "Schale zwischen den Ringen einer Panzerung im Beton"),
    designs={"rt{}-bay{}-S{}-gap{}".format(*each): _design(*each) for each in _EMBEDDED},
    model=_joined(
        _MODEL,
        Words(
            "Rigid concrete stops the wall once it has crossed the gap.",
            "Starrer Beton hält die Wand auf, sobald sie den Spalt überwunden hat.",
        ),
    ),
    leaves_out=_joined(
        _LEAVES_OUT,
        Words(
            "The concrete has no friction. All buckles round the pipe are alike, though a single one "
            "could form sooner.",
            "Der Beton ist reibungsfrei. Alle Beulen am Umfang sind gleich, obwohl eine einzelne "
            "früher entstehen könnte.",
        ),
    ),
    proofs=[_BATDORF, Proof(_FINER, _over_lowest(_IN_CONCRETE, _finer(_IN_CONCRETE)), 0.03)],
    quick=["rt100-bay0.5-S355-gap1.0"],
)
STUDIES = [_FREE_STUDY, _EMBEDDED_STUDY]
