"""The column's model against closed forms, and against itself with a finer mesh."""

import math
from dataclasses import replace

from references.models.column import Column, E, G, collapse_factor
from references.models.section import Shape, all_fibres, integral
from references.studies.column_designs import Design, column_of
from references.study import Proof, Words

STUDIES = ()
_PLATES = Shape(h=300, b=150, t_w=7, t_f=10, r=0)
_I_T = (2 * 150 * 10**3 + 280 * 7**3) / 3
_FIBRES = all_fibres(_PLATES)
_I_ST, _I_WK = integral(_FIBRES, lambda each: each.y**2), integral(_FIBRES, lambda each: each.z**2)
_IDEAL = Column(_PLATES, _I_T, f_y=235, length=0, N=0, bow=1e-5, has_residual_stress=False)


def finer_mesh(design: Design) -> Proof:
    def ratio() -> float:
        column = column_of(design.row)
        return collapse_factor(column) / collapse_factor(replace(column, fineness=2))

    what = Words(
        f"{design.name}, against twice as many elements, fibres and steps",
        f"{design.name}, gegen doppelt so viele Elemente, Fasern und Schritte".replace(
            "flange held", "Gurt gehalten"
        ).replace("held", "gehalten"),
    )
    return Proof(what, ratio, 0.015)


def _euler_strong() -> float:
    length = 20_000
    return collapse_factor(replace(_IDEAL, length=length, N=math.pi**2 * E * _I_ST / length**2, held="both flanges"))


def _euler_weak() -> float:
    length = 5000
    return collapse_factor(replace(_IDEAL, length=length, N=math.pi**2 * E * _I_WK / length**2))


def _critical_moment() -> float:
    """Warping gives half of the stiffness at this length. The deflection before buckling raises the moment."""
    length, I_w = 4500, _I_WK * (_PLATES.h - _PLATES.t_f) ** 2 / 4
    torsion = G * _I_T + math.pi**2 * E * I_w / length**2
    moment = math.pi / length * math.sqrt(E * _I_WK * torsion / (1 - _I_WK / _I_ST))
    return collapse_factor(replace(_IDEAL, f_y=460, length=length, strong=(moment, moment)))


def _plastic_section() -> float:
    """The middle half of the web carries the normal force, and the rest of the section the moment."""
    h, b, t_w, t_f, _ = _PLATES
    web = h - 2 * t_f
    N, moment = 235 * t_w * web / 2, 235 * (b * t_f * (h - t_f) + 3 * t_w * web**2 / 16)
    return collapse_factor(replace(_IDEAL, length=b, N=N, strong=(moment, moment), has_residual_stress=True))


EULER_STRONG = Proof(
    Words(
        "A nearly straight column about its strong axis, against Euler’s load",
        "Fast gerade Stütze um die starke Achse, gegen die Eulerlast",
    ),
    _euler_strong,
    0.01,
)
EULER_WEAK = Proof(
    Words(
        "A nearly straight column about its weak axis, against Euler’s load",
        "Fast gerade Stütze um die schwache Achse, gegen die Eulerlast",
    ),
    _euler_weak,
    0.01,
)
CRITICAL_MOMENT = Proof(
    Words(
        "A nearly straight beam under a uniform moment, against the elastic critical moment",
        "Fast gerader Träger unter konstantem Moment, gegen das ideale Biegedrillknickmoment",
    ),
    _critical_moment,
    0.02,
)
PLASTIC_SECTION = Proof(
    Words(
        "A stub under normal force and moment, against the fully plastic section",
        "Kurzer Stab unter Normalkraft und Moment, gegen den vollplastischen Querschnitt",
    ),
    _plastic_section,
    0.01,
)
