"""Steel liners under internal pressure: alone, with concrete and rock, and with concrete that shrinks."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

from references.models.rock import Material, Shaft, state, with_cracks, yield_pressure
from references.models.rock_steel_alone import Shrunk, burst_pressure, shrunk_on
from references.solvers import opensees_version
from references.study import Proof, Row, Study, Words

_PRESSURE = "internal_pressure [MPa]"
_HEADINGS = {
    "gap": "gap [mm]",
    "cooling": "temperature_drop [K]",
    "cracks": "cracked_rock_radius [mm]",
    "sound": "concrete_tensile_strength [MPa]",
    "nu": "rock_poisson_ratio",
    "rule": "cracked_zone_rule",
    "p": _PRESSURE,
}


def _pipe(t: float, strength: float) -> Row:
    return {
        "radius [mm]": 1500,
        "thickness [mm]": t,
        "yield_strength [MPa]": strength,
        "elastic_modulus [MPa]": 210_000,
        "poisson_ratio": 0.3,
        "yield_safety": 1,
    }


def _concrete(r_3: float, modulus: float = 30_000) -> Row:
    return {"concrete_radius [mm]": r_3, "concrete_modulus [MPa]": modulus, "concrete_poisson_ratio": 0.2}


def _in_rock(t: float, strength: float, r_3: float, E: float, tension: float | None, **others: float | str) -> Row:
    return {
        **_pipe(t, strength),
        "unbedded_safety": 1,
        "thermal_expansion [1/K]": 1.2e-5,
        **_concrete(r_3),
        "rock_modulus [MPa]": E,
        "rock_tensile_strength [MPa]": tension,
        **{_HEADINGS[key]: value for key, value in {"gap": 0, "nu": 0.3, **others}.items()},
    }


_SHARING = {
    "thin-soft-rock": _in_rock(6, 235, 2000, 500, 0.1),
    "thin-hard-rock": _in_rock(6, 355, 2000, 60_000, 8),
    "thin-gap": _in_rock(10, 355, 1900, 10_000, 1, gap=0.75),
    "ordinary": _in_rock(20, 355, 2100, 10_000, 1, gap=0.3),
    "ordinary-cooled": _in_rock(20, 355, 2100, 10_000, 1, gap=0.3, cooling=15),
    "very-cold": _in_rock(8, 235, 1800, 40_000, 5, cooling=45),
    "cold-in-soft-rock": _in_rock(15, 235, 2000, 2000, 0.5, cooling=60),
    "gap-stays-open": _in_rock(20, 235, 2100, 10_000, 1, gap=2),
    "gap-just-closes": _in_rock(12, 235, 2100, 30_000, 3, gap=1.4),
    "strong-steel": _in_rock(30, 690, 2200, 20_000, 0.5, gap=0.45),
    "weak-rock": _in_rock(15, 460, 2000, 3000, 0.02, nu=0.4),
    "uncracked-rock": _in_rock(15, 235, 2000, 5000, 10, nu=0.15),
    "uncracked-hard-rock": _in_rock(40, 235, 1700, 100_000, 20, nu=0.2),
    "thick-concrete": _in_rock(15, 355, 6000, 2000, 0.5),
    "cracks-given": _in_rock(20, 355, 2000, 15_000, None, cracks=7500),
    "rule-of-the-mean": _in_rock(25, 235, 2300, 10_000, 0.5, rule="mean"),
    "thick-wall": _in_rock(100, 235, 2200, 40_000, 4),
    "thickest-wall": _in_rock(300, 235, 2400, 60_000, 10),
}
_BEARING = {
    "thin-soft-rock": _in_rock(8, 690, 2000, 500, 0.1, p=2),
    "thin-hard-rock": _in_rock(8, 690, 2000, 60_000, 8, p=3),
    "ordinary": _in_rock(20, 690, 2100, 10_000, 1, p=6, gap=0.3),
    "ordinary-cooled": _in_rock(20, 690, 2100, 10_000, 0.2, p=6, gap=0.3, cooling=15),
    "uncracked-rock": _in_rock(30, 690, 2000, 2000, 5, p=8),
    "about-to-crack": _in_rock(40, 690, 1800, 1000, 1, p=10),
    "about-to-crack-nu0.45": _in_rock(40, 690, 1800, 1000, 1, p=11, nu=0.45),
    "deep-cracks": _in_rock(25, 690, 2000, 3000, 0.02, p=8),
    "deep-cracks-nu0.45": _in_rock(25, 690, 2000, 1000, 0.02, p=8, nu=0.45),
    "thick-concrete": _in_rock(15, 690, 5000, 4000, 0.5, p=5, nu=0.15),
    "cracks-given": _in_rock(20, 690, 2000, 5000, None, p=6, cracks=7500),
    "thick-wall": _in_rock(150, 690, 2200, 20_000, 2, p=30),
}
_SOUND = {
    "sound-concrete": _in_rock(20, 690, 2500, 5000, 2, p=1.5, sound=3),
    "sound-concrete-about-to-crack": _in_rock(30, 690, 4000, 2000, 2, p=3, sound=3),
    "partly-sound-concrete": _in_rock(20, 690, 6000, 20_000, 3, p=6, sound=2),
}
_FREE = {
    f"rt{1500 // t}-S{strength}": _pipe(t, strength)
    for t, strength in ((300, 235), (300, 690), (150, 355), (75, 460), (30, 235), (15, 690), (5, 355))
}
_SHRINKING = {
    f"t{t}-concrete{r_3}-E{E}": {**_pipe(t, 355), **_concrete(r_3, E), "shrinkage": 2e-4}
    for t, r_3, E in (
        (8, 1700, 30_000),
        (15, 2100, 30_000),
        (15, 4500, 20_000),
        (30, 2000, 15_000),
        (30, 3000, 40_000),
        (75, 2200, 30_000),
    )
}


def _number(row: Row, heading: str) -> float:
    return float(row.get(heading) or 0)


def _steel(row: Row) -> Material:
    return Material(*(_number(row, key) for key in ("elastic_modulus [MPa]", "poisson_ratio", "yield_strength [MPa]")))


def _material(row: Row, name: str) -> Material:
    keys = "modulus [MPa]", "poisson_ratio", "tensile_strength [MPa]"
    return Material(*(_number(row, f"{name}_{key}") for key in keys))


def _shaft(row: Row) -> Shaft:
    return Shaft(
        _number(row, "radius [mm]"),
        _number(row, "thickness [mm]"),
        _steel(row),
        _material(row, "concrete"),
        _number(row, "concrete_radius [mm]"),
        _material(row, "rock"),
        _number(row, "cracked_rock_radius [mm]"),
        _number(row, "gap [mm]"),
        _number(row, "temperature_drop [K]") * _number(row, "thermal_expansion [1/K]"),
    )


def _bearing(row: Row, face: str, fineness: int = 1) -> float:
    """A gap and cooling cannot be relied on, so the pressure is that without them."""
    tight = replace(_shaft(row), gap=0.0, cooling=0.0)
    return float(getattr(state(tight, _number(row, _PRESSURE), fineness), f"on_{face}"))


def _burst(row: Row, fineness: int = 1) -> float:
    return burst_pressure(_number(row, "radius [mm]"), _number(row, "thickness [mm]"), _steel(row), fineness)


def _shrunk(row: Row, fineness: int = 1) -> Shrunk:
    r, t, r_3 = (_number(row, f"{key} [mm]") for key in ("radius", "thickness", "concrete_radius"))
    return shrunk_on(
        (r - t / 2, r + t / 2, r_3), _steel(row), _material(row, "concrete"), _number(row, "shrinkage"), fineness
    )


def _shrinkage_values(row: Row) -> Row:
    pressure, tension, compression = _shrunk(row)
    strain_times_modulus = tension + _number(row, "concrete_poisson_ratio") * pressure
    return {
        "shrinkage.p_x [MPa]": pressure,
        "shrinkage.sigma_z [MPa]": strain_times_modulus,
        "shrinkage.sigma_e [MPa]": compression,
    }


def _one_material() -> float:
    """In one endless material, the pressure falls with the square of the radius."""
    solid = Material(30_000, 0.25)
    return with_cracks(Shaft(1500, 100, solid, solid, 2500, solid), 1.0, 1550, 2500).on_rock / (1450 / 2500) ** 2


def _cracked_through() -> float:
    """Cracked concrete hands its whole radial force on."""
    found = state(_shaft(_SHARING["thick-concrete"]), 5.0)
    return found.on_rock * 6000 / (found.on_concrete * 1507.5)


def _shrink_fit() -> float:
    """Lamé's pressure between rings of one material with radii 1, 2 and 3 is 15/64 of the modulus times the strain."""
    solid = Material(30_000, 0.2)
    return shrunk_on((1000, 2000, 3000), solid, solid, 1e-4).pressure / (15 / 64 * 3)


def _finer(result: Callable[[int], float]) -> Proof:
    what = Words("Against a mesh that is three times as fine", "Gegen ein dreimal so feines Netz")
    return Proof(what, lambda: result(1) / result(3), 0.005)


_CALIBRATION = [
    Proof(
        Words("One uncracked material, against Lamé", "Ein einziger ungerissener Werkstoff, gegen Lamé"),
        _one_material,
        0.005,
    ),
    Proof(
        Words(
            "Radial force through cracked concrete, against statics",
            "Radialkraft im gerissenen Beton, gegen die Statik",
        ),
        _cracked_through,
        0.005,
    ),
]
_SECTOR = Words(
    "A narrow sector of steel, concrete and rock is meshed with four-node elements in plane strain. The steel bears "
    "on the concrete by contact. Cracked zones have no hoop stiffness, and the cracks run outwards until the model’s "
    "own hoop stress has dropped to the tensile strength.",
    "Ein schmaler Sektor aus Stahl, Beton und Fels ist mit Vierknotenelementen im ebenen Verzerrungszustand vernetzt. "
    "Der Stahl stützt sich über Kontakt auf den Beton. Gerissene Zonen haben keine Ringsteifigkeit; die Risse laufen "
    "nach außen, bis die Ringspannung des Modells auf die Zugfestigkeit gesunken ist.",
)
_EVEN_ROCK = Words(
    "The rock is elastic, the same all round, and free of stress beforehand. Creep, joints, water in the cracks, the "
    "cover and the welds are left out.",
    "Der Fels ist elastisch, ringsum gleich und anfangs spannungsfrei. Kriechen, Klüfte, Wasser in den Rissen, die "
    "Überdeckung und die Schweißnähte fehlen.",
)


def _bearing_study(face: str, title: Words, designs: Mapping[str, Row]) -> Study:
    return Study(
        name=f"{face}_bearing",
        title=title,
        kind="steel_liner",
        solver=opensees_version,
        designs=designs,
        analyse=lambda row: {f"{face}_compressive_strength [MPa]": _bearing(row, face)},
        loads=["internal_pressure"],
        checks=[f"{face}_bearing"],
        bound=1.05,
        model=Words(
            f"{_SECTOR.en} Each design’s pressure allowed is the one that the model finds without gap and cooling.",
            f"{_SECTOR.de} Die zulässige Pressung jedes Entwurfs ist die des Modells ohne Spalt und Abkühlung.",
        ),
        leaves_out=Words(
            f"{_EVEN_ROCK.en} The model gives the pressure on the face, not the strength under it.",
            f"{_EVEN_ROCK.de} Das Modell liefert die Pressung, nicht die Festigkeit darunter.",
        ),
        proofs=[*_CALIBRATION, _finer(lambda fineness: _bearing(designs["ordinary"], face, fineness))],
        quick=["ordinary"],
    )


STUDIES = [
    Study(
        name="rock_load_sharing",
        title=Words("Steel liner that shares its pressure with the rock", "Panzerung mit Felsmitwirkung"),
        kind="steel_liner",
        solver=opensees_version,
        designs=_SHARING,
        analyse=lambda row: {_PRESSURE: yield_pressure(_shaft(row))},
        loads=["internal_pressure"],
        checks=["load_sharing"],
        bound=1.05,
        model=Words(
            f"{_SECTOR.en} The limit is the pressure at which the von Mises stress, as a mean over the wall, reaches "
            "the yield strength. With all factors 1 the overall verdict lies lower, since the steel must also hold "
            "alone.",
            f"{_SECTOR.de} Die Grenzlast ist der Druck, bei dem die über die Wand gemittelte Vergleichsspannung die "
            "Streckgrenze erreicht. Mit allen Beiwerten gleich 1 liegt das Gesamtergebnis tiefer, weil der Stahl auch "
            "allein tragen muss.",
        ),
        leaves_out=Words(
            f"{_EVEN_ROCK.en} So is the pressure that the rock still takes after the steel has yielded.",
            f"{_EVEN_ROCK.de} Ebenso fehlt der Druck, den der Fels nach dem Fließen des Stahls noch aufnimmt.",
        ),
        proofs=[*_CALIBRATION, _finer(lambda fineness: yield_pressure(_shaft(_SHARING["ordinary"]), fineness))],
        quick=["cracks-given"],
    ),
    _bearing_study("rock", Words("Pressure on the rock", "Pressung des Felses"), _BEARING),
    _bearing_study("concrete", Words("Pressure on the concrete", "Pressung des Betons"), _BEARING | _SOUND),
    Study(
        name="rock_free_hoop",
        title=Words("Steel alone under internal pressure", "Stahlrohr allein unter Innendruck"),
        kind="steel_liner",
        solver=opensees_version,
        designs=_FREE,
        analyse=lambda row: {_PRESSURE: _burst(row)},
        loads=["internal_pressure"],
        checks=["free_hoop"],
        bound=1.05,
        model=Words(
            "A narrow sector of the wall is meshed with four-node elements in plane stress, as a pipe with open ends. "
            "The steel is perfectly plastic after von Mises. The limit is the plateau of the pressure, followed by "
            "the widening of the pipe.",
            "Ein schmaler Sektor der Wand ist mit Vierknotenelementen im ebenen Spannungszustand vernetzt, als Rohr "
            "mit offenen Enden. Der Stahl ist ideal plastisch nach von Mises. Die Grenzlast ist das Plateau des "
            "Drucks, verfolgt über die Aufweitung des Rohrs.",
        ),
        leaves_out=Words(
            "Hardening, large strains, stresses along the pipe and the welds are left out. The inner face of a thick "
            "wall yields somewhat before the limit.",
            "Verfestigung, große Dehnungen, Längsspannungen und die Schweißnähte fehlen. Die Innenseite einer dicken "
            "Wand fließt schon etwas vor der Grenzlast.",
        ),
        proofs=[
            Proof(
                Words("A thin wall, against the plastic thick tube", "Dünne Wand, gegen das plastische dicke Rohr"),
                lambda: _burst(_FREE["rt300-S355"]) / (355 * math.log(1502.5 / 1497.5)),
                0.005,
            ),
            _finer(lambda fineness: _burst(_FREE["rt5-S235"], fineness)),
        ],
        quick=["rt5-S235"],
    ),
    Study(
        name="rock_shrinkage",
        title=Words("Concrete that shrinks onto the steel", "Beton, der auf den Stahl aufschwindet"),
        kind="steel_liner",
        solver=opensees_version,
        designs=_SHRINKING,
        analyse=_shrinkage_values,
        loads=[],
        checks=["shrinkage"],
        bound=1.05,
        model=Words(
            "A narrow sector of steel and uncracked concrete is meshed with four-node elements in plane stress. The "
            "concrete shrinks evenly. The values are the pressure between the two and their hoop stresses. "
            "Büchi’s tension in the concrete is its hoop strain times its modulus, so that is what is compared. It "
            "lies up to 16 % above the stress.",
            "Ein schmaler Sektor aus Stahl und ungerissenem Beton ist mit Vierknotenelementen im ebenen "
            "Spannungszustand vernetzt. Der Beton schwindet gleichmäßig. Verglichen werden der Druck zwischen beiden "
            "und ihre Ringspannungen. Büchis Betonzug ist die Ringdehnung mal dem Modul; deshalb wird dieser Wert "
            "verglichen. Er liegt bis zu 16 % über der Spannung.",
        ),
        leaves_out=Words(
            "Creep, cracks and the bond to the rock are left out. So is any restraint along the pipe, which raises "
            "the stresses.",
            "Kriechen, Risse und der Verbund mit dem Fels fehlen. Ebenso fehlt eine Behinderung in Längsrichtung, die "
            "die Spannungen erhöht.",
        ),
        proofs=[
            Proof(Words("A shrink fit, against Lamé", "Schrumpfsitz, gegen Lamé"), _shrink_fit, 0.005),
            _finer(lambda fineness: _shrunk(_SHRINKING["t15-concrete2100-E30000"], fineness).concrete_tension),
        ],
        quick=["t15-concrete2100-E30000"],
    ),
]
