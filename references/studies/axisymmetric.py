"""First yield of a ringed pipe that stays round: under a welded ring, and under one that is shrunk on."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from references.models.axisymmetric import NU, E, RingedPipe, Stresses, stresses
from references.solvers import calculix_version
from references.study import Proof, Row, Study, Words

_RADIUS = 1000.0
_TOKEN = 1e-4  # A free pipe needs an external pressure among its inputs.
_FIT, _OUTER, _INNER = "ring_shrink_fit [mm]", "external_pressure [MPa]", "internal_pressure [MPa]"
_SHELL_STEEL, _RING_STEEL = "yield_strength [MPa]", "ring_yield_strength [MPa]"
_SIZES = ("radius [mm]", "thickness [mm]", "ring_spacing [mm]", "ring_width [mm]", "ring_height [mm]")

# The wall's thickness, and the rings' spacing, width and height
_WELDED = {
    "light": (10, 600, 10, 60),
    "heavy": (20, 800, 30, 200),
    "close": (20, 250, 20, 120),
    "very-close": (20, 120, 15, 100),
    "wide": (10, 400, 80, 50),
    "thin-wall": (4, 200, 8, 60),
}
_SHRUNK_ON = {
    "close": (10, 200, 50, 40),
    "narrow": (10, 500, 15, 60),
    "heavy": (20, 600, 40, 120),
    "very-close": (20, 120, 30, 30),
    "wide": (10, 400, 120, 25),
    "thin-wall": (4, 200, 20, 20),
}


def _designs(
    sizes: Mapping[str, Sequence[float]], steels: tuple[int, int], loads: Row, mark: str = ""
) -> dict[str, Row]:
    """`steels` are the yield strengths of shell and ring. Only the proportions of the `loads` matter."""
    common = {
        _SHELL_STEEL: steels[0],
        _RING_STEEL: steels[1],
        "embedded": False,
        "ovality [%]": 0,
        "rings": "prestressed" if _FIT in loads else "fixed",
        "buckling_safety": 1,
        "yield_safety": 1,
    }
    return {
        name + mark: {**dict(zip(_SIZES, (_RADIUS, *each), strict=True)), **common, **loads}
        for name, each in sizes.items()
    }


def _at_first_yield(used: Callable[[Stresses, float, float], float], design: Row) -> Row:
    """`used` gives the share of the strength that is used, from the stresses and the strengths of shell and ring."""
    given = {key: float(cell) for key, cell in design.items() if isinstance(cell, float | int)}
    radius, thickness, spacing, width, height = (given[key] for key in _SIZES)
    pipe = RingedPipe(
        radius, thickness, spacing, width, height, given.get(_FIT), given.get(_OUTER, 0), given.get(_INNER, 0)
    )
    share = used(stresses(pipe), given[_SHELL_STEEL], given[_RING_STEEL])
    return {key: given[key] / share for key in (_FIT, _OUTER, _INNER) if key in given}


def _over_boiler_formula() -> float:
    pipe = RingedPipe(_RADIUS, 10, 2000, 10, 60, outer_pressure=1)
    return stresses(pipe).mid_bay / (_RADIUS / pipe.thickness)


def _over_line_load() -> float:
    """A narrow ring on a long pipe, which it loads as a beam on an elastic foundation is loaded."""
    t, width, height, fit = 4, 4, 20, 0.5
    decay = math.pow(3 * (1 - NU**2), 0.25) / math.sqrt(_RADIUS * t)
    foot = _RADIUS + t / 2
    of_shell, of_ring = decay * _RADIUS**2 / (2 * E * t), foot / (E * width * math.log(1 + height / foot))
    tension = E * fit / foot * of_ring / (of_ring + of_shell)
    return stresses(RingedPipe(_RADIUS, t, 800, width, height, fit)).ring / tension


def _finer(pipe: RingedPipe, place: str) -> Proof:
    def ratio() -> float:
        return float(getattr(stresses(pipe), place) / getattr(stresses(replace(pipe, fineness=2)), place))

    what = {
        "ring": Words("Stress in the ring, with elements of half the size", "Spannung im Ring bei halber Elementgröße"),
        "shell": Words(
            "Stress in the shell, with elements of half the size", "Spannung in der Schale bei halber Elementgröße"
        ),
    }
    return Proof(what[place], ratio, 0.02)


def _model(limit: Words) -> Words:
    return Words(
        "Half a bay of a free pipe with a flat bar ring is an elastic, axisymmetric solid. The limit is not a "
        f"collapse, but first yield after von Mises {limit.en}",
        "Ein halbes Feld eines freien Rohrs mit Flachstahlring ist als elastischer, rotationssymmetrischer Körper "
        f"abgebildet. Als Grenze gilt nicht die Traglast, sondern der Fließbeginn nach von Mises {limit.de}",
    )


_WELDED_RING = Study(
    name="axisymmetric_welded",
    title=Words("Stresses at a welded ring", "Spannungen am aufgeschweißten Ring"),
    kind="steel_liner",
    solver=calculix_version,
    designs=_designs(_WELDED, (690, 235), {_OUTER: 1.0}, "-weak-ring")
    | _designs(_WELDED, (355, 355), {_OUTER: 1.0}, "-one-steel"),
    analyse=partial(_at_first_yield, lambda found, shell, ring: max(found.mid_bay / shell, found.ring / ring)),
    loads=["external_pressure"],
    checks=["ring_stress"],
    bound=1.05,
    model=_model(
        Words(
            "in the ring, or in the middle of the wall halfway between two rings.",
            "im Ring oder in der Wandmitte auf halbem Weg zwischen zwei Ringen.",
        )
    ),
    leaves_out=Words(
        "The model has no buckling, ovality or force along the pipe. The local bending of the wall at the ring and the "
        "stresses in the weld do not count towards the limit.",
        "Das Modell enthält kein Beulen, keine Ovalität und keine Längskraft. Die örtliche Biegung der Wand am Ring "
        "und die Spannungen in der Naht zählen nicht zur Grenze.",
    ),
    proofs=[
        Proof(
            Words("The hoop stress p r/t far from a ring", "Kesselformel p r/t fern vom Ring"),
            _over_boiler_formula,
            0.01,
        ),
        _finer(RingedPipe(_RADIUS, *_WELDED["heavy"], outer_pressure=1), "ring"),
    ],
    quick=["light-weak-ring"],
)

_BANDED = RingedPipe(_RADIUS, *_SHRUNK_ON["close"], shrink_fit=1)
_SHRINK_FIT = replace(
    _WELDED_RING,
    name="axisymmetric_shrink_fit",
    title=Words("Stresses from a shrink fit alone", "Spannungen aus dem Aufschrumpfen allein"),
    designs=_designs(_SHRUNK_ON, (235, 690), {_FIT: 1.0, _OUTER: _TOKEN}, "-weak-shell")
    | _designs(_SHRUNK_ON, (690, 235), {_FIT: 1.0, _OUTER: _TOKEN}, "-weak-ring"),
    analyse=partial(_at_first_yield, lambda found, shell, ring: max(found.shell / shell, found.ring / ring)),
    loads=["ring_shrink_fit"],
    checks=["prestress_state"],
    model=_model(
        Words(
            "in the ring or on a face of the wall, as the shrink fit grows. The ring can lift off the wall.",
            "im Ring oder an einer Wandoberfläche bei wachsendem Schrumpfmaß. Der Ring kann von der Wand abheben.",
        )
    ),
    leaves_out=Words(
        "The model has no buckling, ovality, friction or force along the pipe. The peak of the contact pressure at the "
        "ring’s edge does not count towards the limit.",
        "Das Modell enthält kein Beulen, keine Ovalität, keine Reibung und keine Längskraft. Die Spitze der Pressung "
        "an der Ringkante zählt nicht zur Grenze.",
    ),
    proofs=[
        Proof(
            Words(
                "A narrow ring on a long pipe, as a beam on an elastic foundation",
                "Schmaler Ring auf langem Rohr als elastisch gebetteter Balken",
            ),
            _over_line_load,
            0.02,
        ),
        _finer(_BANDED, "ring"),
        _finer(_BANDED, "shell"),
    ],
    quick=["close-weak-shell"],
)
_SHELL_UNDER_RING = replace(
    _SHRINK_FIT,
    name="axisymmetric_shell_stress",
    title=Words("Shell under prestressed rings and external pressure", "Schale unter Schrumpfringen und Außendruck"),
    designs={
        name: {**design, _OUTER: share * E * float(str(design["thickness [mm]"])) / _RADIUS**2}
        for share, mark in ((0.3, "-tight"), (0.8, "-nearly-loose"))
        for name, design in _designs(_SHRUNK_ON, (235, 690), {_FIT: 1.0}, mark).items()
    },
    analyse=partial(_at_first_yield, lambda found, shell, ring: found.shell / shell),
    loads=["ring_shrink_fit", "external_pressure"],
    checks=["shell_stress"],
    model=_model(
        Words(
            "on a face of the wall, as shrink fit and external pressure grow together. The ring can lift off the wall.",
            "an einer Wandoberfläche, wenn Schrumpfmaß und Außendruck gemeinsam wachsen. Der Ring kann von der Wand "
            "abheben.",
        )
    ),
    quick=["close-tight"],
)
_RING_IN_TENSION = replace(
    _SHRINK_FIT,
    name="axisymmetric_ring_tension",
    title=Words("Prestressed rings under internal pressure", "Schrumpfringe unter Innendruck"),
    designs=_designs(_SHRUNK_ON, (690, 235), {_FIT: 0.5, _INNER: 2.0, _OUTER: _TOKEN}),
    analyse=partial(_at_first_yield, lambda found, shell, ring: found.ring / ring),
    loads=["ring_shrink_fit", "internal_pressure"],
    checks=["ring_tension"],
    model=_model(
        Words(
            "in the ring, as shrink fit and internal pressure grow together. The ring can lift off the wall.",
            "im Ring, wenn Schrumpfmaß und Innendruck gemeinsam wachsen. Der Ring kann von der Wand abheben.",
        )
    ),
    quick=["close"],
)
STUDIES = [_WELDED_RING, _SHRINK_FIT, _SHELL_UNDER_RING, _RING_IN_TENSION]
