"""The free pipe, and the welded rings of a free pipe and of a liner in concrete."""

import math
from dataclasses import replace

from references.models.liner_designs import PLATE_MODULUS, at_collapse, ring_of
from references.models.liner_ring import collapse_pressure
from references.solvers import opensees_version
from references.studies.liners import GLOCK, RADIUS, finer_mesh, liner, pipe
from references.study import Proof, Row, Study, Words


def _free(slenderness: float, strength: float, ovality: float) -> tuple[str, Row]:
    """Its name gives r/t, the steel and the ovality in %."""
    return f"{slenderness}-S{strength}-u{ovality}", {**pipe(slenderness, strength, ovality), "embedded": False}


def _ringed(design: tuple[str, Row], height: float, spacing: float) -> tuple[str, Row]:
    """A flat bar as wide as the wall is thick. `height` is in wall thicknesses, and `spacing` in √(r t)."""
    name, row = design
    t = float(row["thickness [mm]"] or 0)
    rings: Row = {
        "rings": "fixed",
        "ring_width [mm]": t,
        "ring_height [mm]": round(height * t, 1),
        "ring_spacing [mm]": round(spacing * math.sqrt(RADIUS * t)),
        "yield_safety": 1,
    }
    return f"{name}-h{height}-l{spacing}", {**row, **rings}


def _over_bresse() -> float:
    """The closed form has the pressure on the middle of the wall."""
    slenderness = 40
    ring = replace(ring_of(_free(slenderness, 235, 0)[1]), loaded_width=1.0)
    return collapse_pressure(ring) / (PLATE_MODULUS / (4 * slenderness**3))


_BRESSE = Proof(
    Words("Buckling pressure 3 EI/r³ of a free, round ring", "Beuldruck 3 EI/r³ des freien Kreisrings"),
    _over_bresse,
    0.02,
)
_FREE = dict(
    _free(*each)
    for each in (
        *((slenderness, 235, ovality) for slenderness in (8, 15, 30, 100) for ovality in (0, 0.5, 3)),
        *((slenderness, 690, ovality) for slenderness in (6, 10, 50) for ovality in (0, 1)),
        (8, 960, 0.2),
        (16, 235, 0.1),
        (20, 355, 1),
        (150, 355, 2),
    )
)
_FREE_RINGS = dict(
    _ringed(_free(slenderness, strength, ovality), height, spacing)
    for slenderness, strength, ovality, height, spacing in (
        (30, 355, 1, 1.5, 3),
        (45, 235, 0, 2.5, 4),
        (55, 235, 2.5, 4, 4),
        (60, 690, 0.5, 5, 3),
        (80, 355, 0, 5, 5),
        (90, 355, 3, 3, 3),
        (110, 460, 0.5, 7, 2),
        (150, 460, 0, 6, 3),
        (150, 690, 2, 2, 6),
        (200, 235, 1, 12, 4),
        (260, 355, 0, 10, 5),
        (300, 460, 3, 6, 1.5),
    )
)
_EMBEDDED_RINGS = dict(
    _ringed(liner(*shell), height, spacing)
    for *shell, height, spacing in (
        (50, 690, 1, 1, 1.5, 3),
        (60, 460, 2, 3, 2, 4),
        (85, 690, 0, 0, 2, 5),
        (90, 355, 1, 0.5, 2.5, 4),
        (100, 460, 0.3, 0.5, 3, 4),
        (120, 355, 1.5, 1, 3, 2),
        (125, 235, 1, 2.5, 2, 2),
        (150, 460, 0.5, 1, 4, 3),
        (160, 460, 2, 0.5, 7, 4),
        (170, 355, 0.5, 2, 5, 4),
        (190, 690, 2, 0, 3, 5),
        (200, 355, 0, 0.5, 2.5, 2.5),
        (200, 690, 0.3, 3, 6, 2),
        (230, 460, 0.5, 0, 5, 4),
        (250, 460, 0.1, 1.5, 2, 3.5),
        (250, 960, 0.3, 0.5, 4, 1.5),
        (300, 690, 1.5, 2, 4.5, 2.5),
        (400, 355, 0.5, 1, 8, 2),
        (150, 690, 1, 4, 6, 1.5),
        (300, 460, 1, 4, 8, 1.5),
    )
)
_BAY = Words(
    "One bay is half a plane ring of corotational fibre beams, elastic and perfectly plastic, under a pressure that "
    "follows the wall. A flat bar acts with the strip of shell that the theory of cylinders gives. The rest of the "
    "shell carries its own pressure and bends with the ring. The crown is pushed in beyond the peak pressure.",
    "Ein Feld ist ein halber ebener Ring aus korotationalen, elastisch-idealplastischen Faserbalken unter einem Druck, "
    "der der Wand folgt. Ein Flachstahl wirkt mit der mittragenden Breite nach der Schalentheorie. Der übrige Mantel "
    "trägt seinen Druck selbst und verbiegt sich mit dem Ring. Der Scheitel wird weggesteuert über die Traglast hinaus "
    "verfolgt.",
)
_BAY_LEAVES_OUT = Words(
    "The strip of shell is assumed, and is the same as Feder’s. The shell cannot buckle between the rings, and the "
    "bar cannot tip over. There are no residual stresses and no hardening. Loose and prestressed rings are not "
    "modelled.",
    "Die mittragende Breite ist angenommen und gleich der von Feder. Der Mantel kann zwischen den Ringen nicht beulen "
    "und der Flachstahl nicht kippen. Eigenspannungen und Verfestigung fehlen. Lose und vorgespannte Ringe sind nicht "
    "abgebildet.",
)

FREE_PIPE = Study(
    name="pipe_free",
    title=Words("Free pipe, round and oval", "Freies Rohr, rund und oval"),
    kind="steel_liner",
    solver=opensees_version,
    designs=_FREE,
    analyse=at_collapse,
    loads=["external_pressure"],
    checks=["free_pipe"],
    bound=1.05,
    model=Words(
        "Half a ring of 36 corotational fibre beams is in plane strain. The steel is elastic and perfectly plastic. "
        "The water presses on the outer face and follows it. A round pipe gets an ovality of 0.001 % to start the "
        "buckle. The crown is pushed in beyond the peak pressure.",
        "Ein halber Ring aus 36 korotationalen Faserbalken steht im ebenen Verzerrungszustand. Der Stahl ist "
        "elastisch-idealplastisch. Der Wasserdruck wirkt auf die Außenfläche und folgt ihr. Ein rundes Rohr erhält "
        "eine Ovalität von 0,001 %, die das Beulen einleitet. Der Scheitel wird weggesteuert über die Traglast hinaus "
        "verfolgt.",
    ),
    leaves_out=Words(
        "The pipe is infinitely long. It has no offset weld, residual stresses, hardening, weight or axial load.",
        "Das Rohr ist unendlich lang. Schweißnahtversatz, Eigenspannungen, Verfestigung, Eigengewicht und Längskraft "
        "fehlen.",
    ),
    proofs=[_BRESSE, finer_mesh(*_free(15, 235, 0.5))],
    quick=["20-S355-u1"],
    most_seconds=120,
)
STUDIES = [
    FREE_PIPE,
    replace(
        FREE_PIPE,
        name="rings_free",
        title=Words("Welded rings of a free pipe", "Aufgeschweißte Ringe eines freien Rohrs"),
        designs=_FREE_RINGS,
        checks=["ring_buckling"],
        model=_BAY,
        leaves_out=_BAY_LEAVES_OUT,
        proofs=[_BRESSE, finer_mesh(*_ringed(_free(110, 460, 0.5), 7, 2))],
        quick=["90-S355-u3-h3-l3"],
    ),
    replace(
        FREE_PIPE,
        name="rings_embedded",
        title=Words("Welded rings of a liner in concrete", "Aufgeschweißte Ringe einer Panzerung im Beton"),
        designs=_EMBEDDED_RINGS,
        checks=["ring_buckling"],
        model=Words(
            f"{_BAY.en} The cavity is rigid and has no friction.",
            f"{_BAY.de} Die Ummantelung ist starr und reibungsfrei.",
        ),
        leaves_out=_BAY_LEAVES_OUT,
        proofs=[GLOCK, finer_mesh(*_ringed(liner(150, 460, 0.5, 1), 4, 3))],
        quick=["100-S460-k0.3-u0.5-h3-l4"],
    ),
]
