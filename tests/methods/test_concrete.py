"""The concrete section, against values worked out by hand and against a sum over thin layers."""

import math
from random import Random

import numpy as np
import pytest
from scipy.optimize import brentq
from support.projects import changed, checks, element_run, example, refusal, remarks, values

from calcdoc.methods.concrete.resistances import PLAIN, REINFORCED
from calcdoc.sheet import Sheet

SLAB = changed(example("concrete_section", "reinforced"), bars_inside="1005.31 mm2/m", bars_outside="1005.31 mm2/m")
SLAB["alpha_ct"] = 0.8
WALL = example("concrete_section", "plain")
UNEQUAL = changed(SLAB, bars_inside="4000 mm2/m", bars_outside="400 mm2/m")


def forces(N, M, V=None):
    return {"axial_force": f"{N:.6f} kN/m", "moment": f"{M:.6f} kNm/m", "shear": None if V is None else f"{V} kN/m"}


def status(element, **inputs):
    return element_run(element, **inputs).status


def layered(x, near, far):
    """kN and kNm of the 300 mm section in C30, with the neutral axis x mm below the more compressed face."""
    y = (np.arange(6000) + 0.5) * 0.05

    def strain(depth):
        return 3.5e-3 * (x - depth) / x if x <= 300 else 2e-3 * (x - depth) / (x - 300 * 3 / 7)

    concrete = 20 * (1 - (1 - np.clip(strain(y), 0, 2e-3) / 2e-3) ** 2) * 1000 * 0.05
    bars = np.array([near, far]) * np.clip(2e5 * strain(np.array([50, 250])), -500 / 1.15, 500 / 1.15)
    return (concrete.sum() + bars.sum()) / 1e3, (concrete @ (150 - y) + 100 * (bars[0] - bars[1])) / 1e6


def layered_moment(N, near, far):
    return layered(brentq(lambda x: layered(x, near, far)[0] - N, 1e-3, 1e5), near, far)[1]


@pytest.mark.parametrize(("N", "M", "N_Rd", "V_Rd"), [(1500, 90, 2880, 378.8), (2400, -60, 4000, 536.1)])
def test_a_plain_section_on_both_sides_of_the_limit_stress(N, M, N_Rd, V_Rd):
    found = checks(WALL, **forces(N, M, -100))
    assert found["plain_section"].sheet.values["N_Rd"] == pytest.approx(N_Rd * 1e3)
    assert found["plain_section"].utilisation == pytest.approx(N / N_Rd)
    assert found["plain_shear"].utilisation == pytest.approx(100 / V_Rd, rel=2e-4)


def test_the_shear_strength_ends_exactly_at_the_compressive_strength():
    # 16 N/mm² on 300 − 2 · 20 mm
    assert values(WALL, "plain_shear", **forces(4160, 0, 1))["f_cvd"] == 0
    assert values(WALL, "plain_shear", **forces(4159, 0, 1))["f_cvd"] > 0
    assert checks(WALL, **forces(4200, 0, 0))["plain_shear"].status == "fail"


@pytest.mark.parametrize(("N", "M"), [(-1, 0), (0, 0.1), (100, 15), (100, -40)])
def test_plain_concrete_fails_under_tension_and_under_a_thrust_outside_it(N, M):
    found = checks(WALL, **forces(N, M, 1))
    assert [(check.status, check.utilisation) for check in found.values()] == [("fail", math.inf)] * 2


@pytest.mark.parametrize("element", [WALL, SLAB])
def test_a_row_without_forces_passes(element):
    assert status(element, **forces(0, 0, 0)) == "pass"


def test_high_strength_lowers_the_block_and_the_classes_end_at_90():
    # η = 0.9, fcd = 0.8 · 70/1.5, e = 40 mm
    assert values(WALL, "plain_section", concrete_strength="70 MPa")["N_Rd"] == pytest.approx(0.9 * 56 / 1.5 * 220e3)
    for element in (WALL, SLAB):
        assert status(element, concrete_strength="90 MPa") == "pass"
        assert status(element, concrete_strength="91 MPa") == "out_of_range"


@pytest.mark.parametrize(("N", "M_Rd"), [(-400, 65.35), (0, 108.78), (2500, 301.72), (4500, 228.95), (6000, 91.90)])
def test_the_moment_resisted_from_tension_to_a_wholly_compressed_section(N, M_Rd):
    assert layered_moment(N, 1005.31, 1005.31) == pytest.approx(M_Rd, abs=0.01)
    assert values(SLAB, "reinforced_section", **forces(N, -50))["M_Rd"] == pytest.approx(M_Rd * 1e3, abs=10)


@pytest.mark.parametrize("x", [10, 40, 150, 280, 330])
@pytest.mark.parametrize(("sign", "near", "far"), [(1, 400, 4000), (-1, 4000, 400)])
def test_the_utilisation_is_the_share_of_the_forces_at_failure(x, sign, near, far):
    N, M = layered(x, near, far)
    # In compression, a moment below the least one is replaced, and the utilisation is another.
    expected = 0.8 if abs(M) >= 0.02 * N else 0.8 * 0.02 * N / _failure_moment(0.02, 400, 4000)
    found = checks(UNEQUAL, **forces(0.8 * N, 0.8 * sign * M))["reinforced_section"]
    assert found.utilisation == pytest.approx(expected, rel=1e-4)


def _failure_moment(eccentricity, near, far):
    def excess(x):
        N, M = layered(x, near, far)
        return M - eccentricity * N

    return layered(brentq(excess, 100, 1e5), near, far)[1]


def test_with_unequal_bars_both_limits_can_have_the_same_sign():
    low, high = -layered_moment(-1000, 4000, 400), layered_moment(-1000, 400, 4000)
    assert 0 < low < high
    found = values(UNEQUAL, "reinforced_section", **forces(-1000, 100))
    assert (-found["M_Rd_o"], found["M_Rd_i"]) == pytest.approx((low * 1e3, high * 1e3), rel=1e-4)
    moments = (0, 0.99 * low, 1.01 * low, 0.99 * high, 1.01 * high)
    assert [status(UNEQUAL, **forces(-1000, M)) for M in moments] == ["fail", "fail", "pass", "pass", "fail"]


def test_the_least_moment_acts_towards_the_weaker_side():
    N = _failure_moment(0.02, 400, 4000) / 0.02
    assert [status(UNEQUAL, **forces(share * N, -1)) for share in (0.99, 1.01)] == ["pass", "fail"]


@pytest.mark.parametrize("N", [-437.09, -900])
def test_pure_tension_is_carried_by_the_bars(N):
    found = checks(SLAB, **forces(N, 0))["reinforced_section"]
    assert found.utilisation == pytest.approx(-N / (2 * 1005.31 * 0.5 / 1.15))
    assert found.status == ("pass" if N > -874 else "fail")


def test_shear_takes_the_bars_in_tension_and_loses_to_tension():
    def V_Rd(element, N, M):
        return values(element, "reinforced_shear", **forces(N, M, 50))["V_Rd"] / 1e3

    k = 1 + math.sqrt(0.8)
    assert V_Rd(UNEQUAL, 0, 30) == pytest.approx(0.12 * k * (1.6 * 30) ** (1 / 3) * 250)
    assert V_Rd(UNEQUAL, 0, -30) == V_Rd(UNEQUAL, 0, 0.01) == pytest.approx(0.035 * k**1.5 * math.sqrt(30) * 250)
    assert V_Rd(SLAB, -400, 30) == pytest.approx(130.34 - 50, abs=0.01)
    assert V_Rd(SLAB, 3000, 30) == pytest.approx(130.34 + 0.15 * 4 * 250, abs=0.01)
    assert V_Rd(SLAB, -2000, 30) == 0


@pytest.mark.parametrize(
    ("inside", "outside", "counts"), [(377, 300, True), (376, 3000, False), (3000, 299, False), (3000, 0, False)]
)
def test_the_bars_count_from_the_least_reinforcement_on(inside, outside, counts):
    inputs = {"bars_inside": f"{inside} mm2/m", "bars_outside": f"{outside} mm2/m", **forces(0, 10)}
    verdicts = {name for name, check in checks(SLAB, **inputs).items() if check.role == "verdict"}
    assert verdicts == ({"minimum_reinforcement", "reinforced_section"} if counts else {"plain_section"})
    assert status(SLAB, **inputs) == ("pass" if counts else "fail")
    assert ("checked as plain" in remarks(SLAB, "assumption", **inputs)) != counts


def test_token_bars_do_not_bring_the_factor_for_reinforced_concrete():
    token = changed(SLAB, bars_inside="1 mm2/m", bars_outside="1 mm2/m")
    assert values(token, "plain_section", **forces(1500, 90))["N_Rd"] == pytest.approx(2880e3)
    assert status(token, alpha_ct=None, **forces(1500, 90, 10)) == "out_of_range"


def test_too_many_bars_fail():
    statuses = [status(SLAB, bars_inside=f"{area} mm2/m", bars_outside="6000 mm2/m") for area in (6000, 6001)]
    assert statuses == ["pass", "fail"]


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"bars_inside": "12 mm"}, "no area per length"),
        ({"bar_distance": "150 mm"}, "less than half the thickness"),
        ({"gamma_S": None}, "a section with bars needs it"),
        ({"axial_force": None, "moment": None, "shear": None}, "needs it, or moment, or shear"),
    ],
)
def test_bad_input_is_refused_with_its_cause(inputs, cause):
    assert cause in refusal(SLAB, **inputs)


@pytest.mark.parametrize(("element", "resistances"), [(WALL, PLAIN), (SLAB, REINFORCED), (UNEQUAL, REINFORCED)])
def test_many_forces_at_once_get_the_utilisations_of_their_sheets(element, resistances):
    random = Random(1)
    rows = [
        (random.choice((0, random.randint(-1500, 8000))), random.randint(-300, 300) * random.choice((0, 0.1, 1)), 90)
        for _ in range(40)
    ]
    cases = [checks(element, **forces(*row)) for row in rows]
    for resistance in resistances:
        inputs = cases[0][resistance.name].sheet.inputs
        at_once = resistance.utilisations(Sheet(inputs), *np.array(rows).T * 1e3)
        assert at_once == pytest.approx([case[resistance.name].utilisation or 0 for case in cases], rel=1e-4)
