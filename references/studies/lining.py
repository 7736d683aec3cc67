"""Ring linings on rock that takes no tension: Lenk's two load cases, his load shapes, and the ring's stability."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial

from references.models.lining import SECTORS, Lining, Load, collapse_pressure, crown_moment, stress_limit
from references.models.lining_rock import Rock, face_displacement
from references.solvers import opensees_version
from references.study import Proof, Row, Study, Words

_PRESSURE = "rock_pressure [MPa]"
_OVALITY = 2e-4


def _design(d: float, rock: float | None, friction: float, tension: float, **others: float | bool | str) -> Row:
    """A concrete ring with a radius of 2 m, unless `others` say otherwise."""
    return {
        "radius [mm]": others.pop("r", 2000),
        "thickness [mm]": d,
        "elastic_modulus [MPa]": others.pop("E", 30_000),
        "poisson_ratio": others.pop("nu", 0.2),
        "compressive_strength [MPa]": others.pop("compression", 20),
        "tensile_strength [MPa]": tension,
        "friction": friction,
        "buckling_safety": 1,
        "rock_modulus [MPa]": rock,
        "rock_poisson_ratio": rock and others.pop("nu_rock", 0.25),
        **others,
    }


def _named(*designs: tuple[float, float | None, float, float]) -> dict[str, Row]:
    """Each is the thickness, the rock's modulus, the friction and the tension allowed."""
    return {
        f"d{d}-{f'rock{rock}' if rock else 'free'}-mu{friction}-{f't{tension}' if tension else 'jointed'}": _design(
            d, rock, friction, tension
        )
        for d, rock, friction, tension in designs
    }


_STEEL = {"E": 210_000, "nu": 0.3, "compression": 235}
_CASE_1 = {
    **_named((60, None, 0, 20), (100, None, 0.3, 3), (300, None, 0.3, 3), (300, None, 0.8, 20), (600, None, 0, 20)),
    **_named((1000, None, 0.3, 3), (1000, None, 0.6, 20)),
    **_named((40, 30, 0.3, 20), (40, 3000, 0.1, 3), (100, 30, 0, 3), (100, 300, 0.3, 3), (100, 3000, 0.3, 3)),
    **_named((100, 30_000, 0, 3), (200, 300, 0.6, 3), (200, 2000, 0, 20), (200, 10_000, 0.5, 3)),
    **_named((300, 10, 0.3, 3), (300, 100, 0, 3), (300, 100, 0.3, 6), (300, 1000, 0.3, 3), (300, 1000, 0.3, 20)),
    **_named((300, 10_000, 0.3, 3), (300, 100_000, 0.1, 3), (600, 500, 0.3, 3), (600, 8000, 0.3, 4)),
    **_named((600, 40_000, 0, 20), (1000, 3000, 0.1, 3), (1000, 60_000, 0.3, 3)),
    **_named((100, 5000, 0.1, 0), (200, 20_000, 0.3, 0), (200, 10_000, 0, 0), (300, 60_000, 0.1, 0)),
    **_named((300, 3000, 0.1, 0)),
    "steel-soft-rock": _design(30, 50, 0.2, 235, **_STEEL),
    "steel-firm-rock": _design(60, 5000, 0.2, 235, **_STEEL),
    "endless-rock": _design(300, 1000, 0.3, 3, bedding="infinite", nu_rock=0.1),
    "finite-zone": _design(300, 1000, 0.3, 3, bedding_zone_ratio=3, nu_rock=0.45),
    "friction-repeated": _design(300, 1000, 0.3, 3, friction_repeat=True),
    "friction-on-axis": _design(300, 1000, 0.3, 3, surface_moments=False),
    "thin-and-rough": _design(80, 1500, 0.5, 1.5, compression=40, nu_rock=0.35),
    "thick-and-soft": _design(800, 15_000, 0.2, 1.5, compression=40, nu_rock=0.35),
    "wide-shaft": _design(500, 4000, 0.4, 2, r=6000, E=36_000, compression=30),
}
_CASE_2 = {
    **_named((100, None, 0.3, 3), (300, None, 0.3, 3), (300, None, 0.05, 0), (600, None, 0.8, 20)),
    **_named((1000, None, 0, 0), (1000, None, 0.3, 0)),
    **_named((40, 30, 0.3, 20), (100, 300, 0.6, 3), (100, 3000, 0.05, 0), (100, 3000, 0.3, 3), (200, 20_000, 0.3, 0)),
    **_named((300, 100, 0.3, 3), (300, 1000, 0.3, 3), (300, 1000, 0.8, 3), (300, 10_000, 0.3, 0)),
    **_named((300, 100_000, 0.1, 3), (600, 8000, 0.3, 4), (1000, 30_000, 0.6, 3)),
}
_SHAPED = {
    "band-free": _design(300, None, 0, 3, load_shape="band", load_width=0.8),
    "band-bedded": _design(300, 1000, 0, 3, load_shape="band", load_width=1.2),
    "wide-band-bedded": _design(100, 500, 0, 3, load_shape="band", load_width=1.8),
    "cosine-free": _design(600, None, 0, 20, load_shape="cosine"),
    "cosine-bedded": _design(200, 300, 0, 3, load_shape="cosine"),
    "parabola-bedded": _design(500, 10_000, 0, 3, load_shape="parabola"),
    "wave-bedded": _design(100, 100, 0, 20, load_shape="wave"),
    "wave-jointed": _design(200, 15_000, 0, 0, load_shape="wave"),
}
_SLENDER = {
    **{f"steel-d{d}-free": _design(d, None, 0, 235, **_STEEL) for d in (10, 20, 40, 55, 70)},
    **{f"concrete-d{d}-free": _design(d, None, 0, 60, compression=60) for d in (50, 100)},
    **{f"steel-d{d}-rock{E}": _design(d, E, 0, 235, **_STEEL) for d, E in ((20, 2), (40, 2), (40, 50))},
    **{f"concrete-d{d}-rock{E}": _design(d, E, 0, 60, compression=60) for d, E in ((50, 10), (100, 100))},
}


def _number(row: Row, heading: str) -> float:
    return float(row[heading] or 0)


def _lining(row: Row) -> Lining:
    sizes = _number(row, "radius [mm]"), _number(row, "thickness [mm]")
    elastic = _number(row, "elastic_modulus [MPa]"), _number(row, "poisson_ratio")
    strengths = _number(row, "compressive_strength [MPa]"), _number(row, "tensile_strength [MPa]")
    rock = Rock(_number(row, "rock_modulus [MPa]"), _number(row, "rock_poisson_ratio"))
    return Lining(*sizes, *elastic, *strengths, rock if rock.modulus else None)


def _band(row: Row, quarters: float) -> Load:
    drags_outer_face = bool(row.get("surface_moments", True))
    return Load(lambda phi: float(phi < quarters * math.pi / 4), _number(row, "friction"), drags_outer_face)


def _shape(row: Row) -> Load:
    if row["load_shape"] == "band":
        return _band(row, _number(row, "load_width"))
    shapes: dict[object, Callable[[float], float]] = {
        "cosine": math.cos,
        "parabola": lambda phi: 1 - (2 * phi / math.pi) ** 2,
        "wave": lambda phi: math.cos(phi) ** 2,
    }
    return Load(shapes[row["load_shape"]])


def _frame_moment() -> float:
    """By statics, a pressure on the crown's and the invert's quarter bends the crown by (√2 − 1)/2 · p r²."""
    row, pressure = _design(20, None, 0, 3), 1e-6
    return crown_moment(_lining(row), _band(row, 1), pressure) / (pressure * 2000 * 2010 * (math.sqrt(2) - 1) / 2)


def _oval_opening() -> float:
    """An opening under p cos 2φ moves by (1 + ν)(5 − 6ν)/3 · p a/E in plane strain."""
    return face_displacement(Rock(1.0, 0.25), 2, SECTORS) / (1.25 * 3.5 / 3)


def _free_buckling() -> float:
    lining = replace(_lining(_SLENDER["steel-d10-free"]), ovality=_OVALITY)
    return collapse_pressure(lining) / (210_000 / (1 - 0.3**2) / 4 * (10 / 2000) ** 3)


def _collapse(row: Row, sectors: int = SECTORS) -> float:
    return collapse_pressure(replace(_lining(row), ovality=_OVALITY), sectors)


_FRAME = Proof(
    Words(
        "Moment at the crown of a free ring, against statics", "Scheitelmoment des freien Rings, gegen die Stabstatik"
    ),
    _frame_moment,
    0.005,
)
_OPENING = Proof(
    Words(
        "Rock face under a pressure with cos 2φ, against plane elasticity",
        "Ausbruchsrand unter einem Druck mit cos 2φ, gegen die Scheibentheorie",
    ),
    _oval_opening,
    0.01,
)
_FINER = Words("Against a mesh of 50 beams instead of 30", "Gegen ein Netz mit 50 statt 30 Stäben")
_RING = Words(
    "A quarter of the ring is 30 corotational beams in plane strain. The rock is an elastic continuum with the given "
    "modulus and Poisson’s ratio, out to 60 radii, so no bedding number is used. It touches the ring without friction "
    "and takes no tension. The load acts on the outer face and follows it.",
    "Ein Viertel des Rings besteht aus 30 korotierenden Stäben im ebenen Verzerrungszustand. Das Gebirge ist ein "
    "elastisches Kontinuum mit dem gegebenen Modul und der gegebenen Querdehnzahl bis zum 60-fachen Radius; eine "
    "Bettungsziffer wird nicht gebraucht. Es berührt den Ring reibungsfrei und nimmt keinen Zug auf. Die Last wirkt "
    "auf die Außenfläche und folgt ihr.",
)
_STRESS_LIMIT = Words(
    f"{_RING.en} The rock pressure stays in full where the ring moves away from the rock. That is the state which "
    "Lenk’s scale factor restores at the crown, so the model needs no such factor. The limit is the pressure at which "
    "an edge stress of the curved ring reaches the one allowed, or a joint opens.",
    f"{_RING.de} Der Gebirgsdruck bleibt auch dort voll wirksam, wo der Ring vom Gebirge zurückweicht. Diesen Zustand "
    "stellt Lenks Vergrößerungsfaktor im Scheitel wieder her; das Modell braucht deshalb keinen solchen Faktor. Die "
    "Grenzlast ist der Druck, bei dem eine Randspannung des gekrümmten Rings die zulässige erreicht oder eine Fuge "
    "klafft.",
)
_ELASTIC_ONLY = Words(
    "Ring and rock stay elastic, so the reserve after cracking is left out. So are shear deformation, friction from "
    "the passive pressure, a gap behind the ring and any deflection that is not symmetric about both axes. The load "
    "is Lenk’s own assumption: the model does not test whether the rock presses in that way.",
    "Ring und Gebirge bleiben elastisch; die Reserve nach der Rissbildung fehlt also. Ebenso fehlen die "
    "Schubverformung, die Reibung aus dem passiven Druck, ein Spalt hinter dem Ring und jede Verformung, die nicht zu "
    "beiden Achsen symmetrisch ist. Die Last ist Lenks eigene Annahme: Ob das Gebirge so drückt, prüft das Modell "
    "nicht.",
)


def _stress_study(
    check: str, title: Words, designs: Mapping[str, Row], load: Callable[[Row], Load], fine: str
) -> Study:
    def limit(row: Row, sectors: int = SECTORS) -> float:
        return stress_limit(_lining(row), load(row), sectors)

    return Study(
        name=check,
        title=title,
        kind="ring_lining",
        solver=opensees_version,
        designs=designs,
        analyse=lambda row: {_PRESSURE: limit(row)},
        loads=["rock_pressure"],
        checks=[check],
        bound=1.05,
        model=_STRESS_LIMIT,
        leaves_out=_ELASTIC_ONLY,
        proofs=[_FRAME, _OPENING, Proof(_FINER, lambda: limit(designs[fine]) / limit(designs[fine], 50), 0.015)],
        quick=[fine],
    )


STUDIES = [
    _stress_study(
        "lining_case_1",
        Words("Ring lining under Lenk’s case I", "Ringausbau unter Lenks Lastfall I"),
        _CASE_1,
        partial(_band, quarters=1),
        "d300-rock1000-mu0.3-t3",
    ),
    _stress_study(
        "lining_case_2",
        Words("Ring lining under Lenk’s case II", "Ringausbau unter Lenks Lastfall II"),
        _CASE_2,
        partial(_band, quarters=2),
        "d300-rock1000-mu0.3-t3",
    ),
    _stress_study(
        "lining_own_load",
        Words("Ring lining under Lenk’s load shapes", "Ringausbau unter Lenks Lastformen"),
        _SHAPED,
        _shape,
        "cosine-bedded",
    ),
    Study(
        name="lining_stability",
        title=Words("Buckling of a ring lining", "Knicken des Ringausbaus"),
        kind="ring_lining",
        solver=opensees_version,
        designs=_SLENDER,
        analyse=lambda row: {_PRESSURE: _collapse(row)},
        loads=["rock_pressure"],
        checks=["ring_stability"],
        bound=1.05,
        model=Words(
            f"{_RING.en} The ring is 0.02 % oval and yields at the stresses allowed. The pressure acts all round, and "
            "the limit is its peak, followed by the deflection of the crown. The overall verdict lies far lower, "
            "since it also covers Lenk’s case I.",
            f"{_RING.de} Der Ring ist um 0,02 % oval und fließt bei den zulässigen Spannungen. Der Druck wirkt "
            "allseitig; die Grenzlast ist sein Höchstwert, verfolgt über die Scheitelsenkung. Das Gesamtergebnis liegt "
            "weit tiefer, weil es auch Lenks Lastfall I abdeckt.",
        ),
        leaves_out=Words(
            "A larger ovality, cracks, joints and creep are left out. So is the single lobe, in which a ring in stiff "
            "rock buckles earlier than in two. The check counts no support from the rock and lies below both.",
            "Eine größere Ovalität, Risse, Fugen und Kriechen fehlen. Ebenso fehlt die einzelne Beule, mit der ein "
            "Ring in steifem Gebirge früher versagt als mit zweien. Der Nachweis setzt keine Stützung durch das "
            "Gebirge an und liegt unter beiden.",
        ),
        proofs=[
            Proof(
                Words("A slender free ring, against 3 EJ/r³", "Schlanker freier Ring, gegen 3 EJ/r³"),
                _free_buckling,
                0.02,
            ),
            _OPENING,
            Proof(
                _FINER,
                lambda: _collapse(_SLENDER["concrete-d100-free"]) / _collapse(_SLENDER["concrete-d100-free"], 50),
                0.015,
            ),
        ],
        quick=["steel-d40-free"],
    ),
]
