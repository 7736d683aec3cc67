"""Several zones of rubble, and the rock's modulus from a test."""

import math

import pytest
from pytest import approx
from support.projects import checks, example, refusal, values

DEEP, TESTED = example("ring_lining", "crushed_wall"), example("ring_lining", "tested_rock")


def passed_on(ratio, m):
    """Lenk's (4) at the inner edge, as a share of the stress on the outer one."""
    log = math.log(1 / ratio)
    braces = (ratio**2 - 1) * (log - 1) + (1 + ratio**2) * log
    return (m - 1) + (m - 2) * braces / (ratio**2 - 1 - 2 * log)


def test_the_share_is_that_of_lenks_example():
    assert [500 * passed_on(ratio, 2.2) for ratio in (2, 10)] == [approx(410, rel=0.015), approx(56, rel=0.1)]


def test_each_zone_passes_its_pressure_to_the_next():
    found = values(DEEP, "rock_pressure", rubble_radius_ratio=6, inner_rubble_zones=[[1.5, 2.0], [3, 2.1]])
    share = passed_on(2, 2.2) * passed_on(2, 2.1) * passed_on(1.5, 2.0)
    assert found["p_design"] == approx(share * found["p_prime"])


def test_zones_never_lower_the_pressure():
    one, two = (values(DEEP, "rock_pressure", inner_rubble_zones=zones) for zones in (None, [[1.4, 2.9]]))
    assert two["p_z_1_star"] < one["p_design"] == two["p_design"]


@pytest.mark.parametrize(
    ("zones", "cause"),
    [([[1.5, 2], [1.2, 2]], "must grow"), ([[50, 2]], "must end inside"), ([[1.2, 4]], "zone 1"), ("1.2", "expected")],
)
def test_impossible_zones_are_refused(zones, cause):
    assert cause in refusal(DEEP, inner_rubble_zones=zones)


def test_a_tested_rock_beds_the_ring_as_its_modulus_would():
    # 1.25 · 1 MPa · 1.2 m / 2 mm
    given = {"rock_modulus": "750 MPa", "test_pressure": None, "test_displacement": None, "test_radius": None}
    tested, known = (checks(TESTED, **inputs)["lining_case_1"] for inputs in ({}, given))
    assert tested.utilisation == approx(known.utilisation)
    curves = [[curve.points for curve in each.check.figures(each.sheet)[-1].curves] for each in (tested, known)]
    assert [y for _x, y in curves[0][0]] == approx([y for _x, y in curves[1][0]], nan_ok=True)
    assert "give one of the two" in refusal(TESTED, rock_modulus="1 GPa")
