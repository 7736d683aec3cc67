"""A concrete strip of 1 m in structuralcodes. Lengths are in mm and forces in N, and N is positive in compression."""

import math
from typing import Any, NamedTuple

WIDTH = 1000.0
_BARS = 5


class Strip(NamedTuple):
    h: float
    f_ck: float
    alpha_cc: float
    inside: float
    outside: float
    d_1: float
    f_yk: float


def moment_resistance(strip: Strip, N: float, inside: bool, mesh: float | None = None) -> tuple[float, float]:
    """The moment with tension at that face, and the depth of the neutral axis. `mesh` integrates by fibres."""
    result = _section(strip, mesh).section_calculator.calculate_bending_strength(
        theta=0 if inside else math.pi, n=-N, tol=1e-3
    )
    # The program's moment is negative with tension below, where the inner face lies.
    return -result.m_y if inside else result.m_y, strip.h / 2 - result.eps_a / abs(result.chi_y)


def shear_resistance(strip: Strip, N: float, inside: bool) -> float:
    from structuralcodes.codes import ec2_2004

    d, f_cd, area = strip.h - strip.d_1, _concrete(strip).fcd(), WIDTH * strip.h
    V_c = ec2_2004.VRdc(strip.f_ck, d, strip.inside if inside else strip.outside, WIDTH, N, area, f_cd, gamma_c=1.5)
    return float(min(V_c, ec2_2004.shear.VEdmax_unreinf(WIDTH, d, strip.f_ck, f_cd)))


def _concrete(strip: Strip) -> Any:
    from structuralcodes.materials.concrete import ConcreteEC2_2004

    return ConcreteEC2_2004(strip.f_ck, gamma_c=1.5, alpha_cc=strip.alpha_cc)


def _section(strip: Strip, mesh: float | None) -> Any:
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials.reinforcement import ReinforcementEC2_2004
    from structuralcodes.sections import BeamSection

    steel = ReinforcementEC2_2004(
        fyk=strip.f_yk, Es=200_000, ftk=strip.f_yk, epsuk=1.0, gamma_s=1.15, constitutive_law="elasticperfectlyplastic"
    )
    geometry, lever = RectangularGeometry(WIDTH, strip.h, _concrete(strip)), strip.h / 2 - strip.d_1
    for area, level in ((strip.inside, -lever), (strip.outside, lever)):
        for bar in range(_BARS):
            place = WIDTH * ((bar + 0.5) / _BARS - 0.5)
            geometry = add_reinforcement(geometry, (place, level), math.sqrt(4 * area / _BARS / math.pi), steel)
    return BeamSection(geometry, integrator="fiber", mesh_size=mesh) if mesh else BeamSection(geometry)
