"""The smooth liner in concrete: plain, with a support factor, with dowels, and while it is grouted."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from itertools import product

from references.models.liner_designs import (
    MODULUS,
    PLATE_MODULUS,
    POISSON_RATIO,
    PRESSURE,
    at_collapse,
    finer_over_usual,
    number,
    ring_of,
)
from references.models.liner_ring import collapse_pressure
from references.solvers import opensees_version
from references.study import Proof, Row, Study, Words

RADIUS = 1500.0


def pipe(slenderness: float, strength: float, ovality: float) -> Row:
    return {
        "radius [mm]": RADIUS,
        "thickness [mm]": round(RADIUS / slenderness, 2),
        "yield_strength [MPa]": strength,
        "elastic_modulus [MPa]": MODULUS,
        "poisson_ratio": POISSON_RATIO,
        "ovality [%]": ovality,
        "buckling_safety": 1,
    }


def liner(slenderness: float, strength: float, gap: float, ovality: float) -> tuple[str, Row]:
    """Its name gives r/t, the steel, the gap in ‰ and the ovality in %."""
    return f"{slenderness}-S{strength}-k{gap}-u{ovality}", {**pipe(slenderness, strength, ovality), "gap [‰]": gap}


def _with(design: tuple[str, Row], mark: str, more: Row) -> tuple[str, Row]:
    return f"{design[0]}-{mark}", {**design[1], **more}


def _welded(slenderness: float, strength: float, gap: float, ovality: float, share: float) -> tuple[str, Row]:
    offset = round(share * RADIUS / slenderness, 2)
    return _with(liner(slenderness, strength, gap, ovality), f"s{share}", {"weld_offset [mm]": offset})


def _studded(design: tuple[str, Row], stiffness: float, spacing: float) -> tuple[str, Row]:
    spacings = dict.fromkeys(("dowel_spacing_hoop [mm]", "dowel_spacing_axial [mm]"), spacing)
    return _with(design, f"C{stiffness}", {"dowel_stiffness [N/mm]": 1000.0 * stiffness, **spacings})


def _grid(slendernesses: Iterable[float], strengths: Iterable[float], *faults: tuple[float, float]) -> dict[str, Row]:
    return dict(liner(s, strength, *fault) for s, strength, fault in product(slendernesses, strengths, faults))


_SMOOTH = {
    **_grid((20, 50, 120, 250), (235, 960), (0, 0), (2, 0), (0, 3), (2, 3)),
    **_grid((30, 70, 100, 170), (355, 690), (0.3, 0.5), (1, 1.5)),
    **_grid((400,), (235, 460), (0, 0), (0.5, 1), (2, 3)),
    **dict([liner(40, 235, 1, 4), liner(80, 960, 1, 4), liner(200, 235, 0, 4), liner(250, 355, 1, 4)]),
    **dict([liner(400, 960, 0.3, 0.5), liner(12, 355, 1, 1), liner(14, 235, 2, 3)]),
    **dict(
        _welded(*each)
        for each in (
            (25, 355, 0.3, 0.5, 0.1),
            (40, 235, 1, 0, 0.3),
            (70, 460, 0.3, 0.5, 0.1),
            (70, 690, 0.5, 1, 0.2),
            (120, 355, 0.5, 0, 0.1),
            (120, 960, 0.3, 0, 0.3),
            (200, 690, 0, 1, 0.1),
            (300, 355, 0.5, 0.5, 0.2),
        )
    ),
    **dict(
        _with(liner(slenderness, strength, gap, 0.5), f"P{stress}", {"prestress [MPa]": stress})
        for slenderness, strength, gap, stress in ((40, 355, 0.3, 120), (80, 460, 0, 50), (180, 690, 0.2, 35))
    ),
}
_SUPPORTED = {
    **_grid((20, 50, 120, 250), (235, 690), (0.2, 0), (1, 1.5)),
    **dict([liner(35, 355, 2, 3), liner(80, 355, 0.3, 0.5), _welded(70, 460, 0.3, 0.5, 0.1)]),
}
_DOWELLED = dict(
    [
        _with(liner(25, 355, 1, 2), "n3", {"rigid_dowels": 3}),
        _with(liner(40, 235, 0.5, 1.5), "n4", {"rigid_dowels": 4}),
        _with(liner(60, 460, 1.5, 0), "n8", {"rigid_dowels": 8}),
        _with(liner(90, 355, 0.3, 0.5), "n6", {"rigid_dowels": 6}),
        _with(liner(140, 890, 0, 0), "n4", {"rigid_dowels": 4}),
        _with(liner(160, 460, 2, 1.5), "n20", {"rigid_dowels": 20}),
        _with(liner(220, 235, 0.2, 0), "n20", {"rigid_dowels": 20}),
        _with(liner(260, 690, 0.3, 2), "n7", {"rigid_dowels": 7}),
        _studded(liner(25, 690, 1, 2), 10, 500),
        _studded(liner(45, 355, 0.5, 0), 50, 400),
        _studded(liner(70, 460, 0.3, 0.5), 10, 500),
        _studded(liner(85, 235, 0.3, 3), 5, 400),
        _studded(liner(120, 355, 0.3, 0), 30, 500),
        _studded(liner(150, 690, 0.5, 0), 5, 600),
        _studded(liner(210, 460, 0.5, 2), 3, 300),
        _studded(liner(240, 355, 0, 2), 10, 400),
    ]
)


def _grout_at_collapse(design: Row) -> Row:
    """Fresh grout presses as water does. The prestress is the hoop stress that its pressure gives."""
    pressure = collapse_pressure(ring_of(design))
    return {"prestress [MPa]": pressure * RADIUS / number(design, "thickness [mm]"), PRESSURE: 0.01 * pressure}


def _over_glock() -> float:
    """The steel is so strong that it yields only beyond the peak."""
    slenderness = 300
    return collapse_pressure(ring_of(liner(slenderness, 1200, 0, 0)[1])) / float(
        PLATE_MODULUS / (2 * slenderness) ** 2.2
    )


def finer_mesh(name: str, design: Row) -> Proof:
    what = Words(
        f"Twice the elements, fibres and steps, for the design {name}",
        f"Doppelte Zahl der Elemente, Fasern und Schritte, für den Fall {name}",
    )
    return Proof(what, partial(finer_over_usual, design), 0.01)


GLOCK = Proof(
    Words(
        "Glock’s pressure of an elastic ring in a rigid cavity without a gap",
        "Beuldruck nach Glock für den elastischen Ring in starrer Ummantelung ohne Spalt",
    ),
    _over_glock,
    0.04,
)
_RING = Words(
    "Half a ring of 56 corotational fibre beams in plane strain lies in a rigid cavity without friction. The steel is "
    "elastic and perfectly plastic. The water presses on the outer face and follows it. A dent of 0.0001 r starts the "
    "lobe, which is pushed in beyond the peak pressure. Ring and cavity have the same ovality.",
    "Ein halber Ring aus 56 korotationalen Faserbalken im ebenen Verzerrungszustand liegt reibungsfrei in einer "
    "starren Ummantelung. Der Stahl ist elastisch-idealplastisch. Der Wasserdruck wirkt auf die Außenfläche und folgt "
    "ihr. Eine Vorbeule von 0,0001 r leitet die Beule ein, die weggesteuert über die Traglast hinaus verfolgt wird. "
    "Ring und Ummantelung haben dieselbe Ovalität.",
)
_LEFT_OUT = Words(
    "The model has no friction, bond or hardening, which would raise the pressure. It has no residual stresses, local "
    "flat spots or give in the concrete, which would lower it. The buckle is infinitely long.",
    "Das Modell enthält weder Reibung noch Verbund oder Verfestigung, die den Beuldruck erhöhen würden. Es enthält "
    "keine Eigenspannungen, örtlichen Abflachungen oder Nachgiebigkeit des Betons, die ihn senken würden. Die Beule "
    "ist unendlich lang.",
)


def _ring_and(en: str, de: str) -> Words:
    return Words(f"{_RING.en} {en}", f"{_RING.de} {de}")


SMOOTH = Study(
    name="liner_smooth",
    title=Words("Smooth liner in concrete", "Glatte Panzerung im Beton"),
    kind="steel_liner",
    solver=opensees_version,
    designs=_SMOOTH,
    analyse=at_collapse,
    loads=["external_pressure"],
    checks=["amstutz", "jacobsen", "liner_collapse"],
    bound=1.05,
    model=_ring_and(
        "An offset weld lies on both flanks of the lobe, which is worse than a single one.",
        "Ein Schweißnahtversatz liegt an beiden Flanken der Beule, was ungünstiger ist als ein einzelner.",
    ),
    leaves_out=_LEFT_OUT,
    proofs=[GLOCK, finer_mesh(*liner(250, 960, 2, 3)), finer_mesh(*_welded(40, 235, 1, 0, 0.3))],
    quick=["70-S355-k0.3-u0.5"],
    most_seconds=120,
)
STUDIES = [
    SMOOTH,
    replace(
        SMOOTH,
        name="liner_support_factor",
        title=Words(
            "Smooth liner with Amstutz’s support factor, and Jacobsen’s check turned off",
            "Glatte Panzerung mit Stützfaktor nach Amstutz, ohne den Nachweis nach Jacobsen",
        ),
        designs={name: {**row, "support_factor": "amstutz", "skip": "jacobsen"} for name, row in _SUPPORTED.items()},
        checks=["amstutz", "liner_collapse"],
        proofs=[GLOCK, finer_mesh(*liner(20, 235, 1, 1.5))],
        quick=["50-S235-k1-u1.5"],
    ),
    replace(
        SMOOTH,
        name="liner_dowels",
        title=Words("Smooth liner with dowels", "Glatte Panzerung mit Dübeln"),
        designs=_DOWELLED,
        model=_ring_and(
            "Dowels are springs along the wall. A rigid one sits at the crown of the lobe.",
            "Die Dübel sind Federn in Umfangsrichtung. Ein starrer Dübel sitzt im Scheitel der Beule.",
        ),
        leaves_out=Words(
            f"{_LEFT_OUT.en} The dowels never fail, and they do not hold the wall back radially.",
            f"{_LEFT_OUT.de} Die Dübel versagen nicht und halten das Blech radial nicht zurück.",
        ),
        proofs=[GLOCK, finer_mesh("90-S355-k0.3-u0.5-n6", _DOWELLED["90-S355-k0.3-u0.5-n6"])],
        quick=["90-S355-k0.3-u0.5-n6"],
    ),
    replace(
        SMOOTH,
        name="liner_grouting",
        title=Words("Smooth liner during grouting", "Glatte Panzerung beim Injizieren"),
        designs=dict(
            [
                liner(20, 235, 1, 3),
                liner(40, 355, 0.3, 0.5),
                liner(70, 460, 0.5, 1),
                liner(120, 355, 0.3, 0),
                liner(170, 690, 1, 1.5),
                liner(250, 690, 0.2, 1),
            ]
        ),
        analyse=_grout_at_collapse,
        loads=["prestress"],
        checks=["grouting"],
        model=_ring_and(
            "The grout presses evenly all round, as water does.",
            "Das Injektionsgut drückt wie Wasser gleichmäßig auf den ganzen Umfang.",
        ),
        proofs=[GLOCK, finer_mesh(*liner(70, 460, 0.5, 1))],
        quick=["40-S355-k0.3-u0.5"],
    ),
]
