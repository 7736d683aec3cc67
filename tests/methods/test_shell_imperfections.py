"""The reduction for imperfections of the shell between rings, against hand calculations."""

from itertools import pairwise

import pytest
from support.projects import changed, checks

PIPE = {
    "kind": "steel_liner",
    "embedded": False,
    "radius": "1 m",
    "thickness": "10 mm",
    "yield_strength": "355 MPa",
    "external_pressure": "0.01 MPa",
    "buckling_safety": 1,
}
RINGS = {"rings": "fixed", "ring_spacing": "1 m", "ring_width": "30 mm", "ring_height": "200 mm", "yield_safety": 1}


def resistance(check="shell_between_rings", element=PIPE | RINGS, **inputs):
    """In MPa."""
    return checks(element, **inputs)[check].sheet.values["p_R"] / 1e6


def test_dents_and_yield_lower_the_resistance_and_leave_the_elastic_pressure():
    # von Mises gives 2.132 for 8 waves, and the pipe without rings 0.05769. So α = 0.3 + 0.7 · 0.4056 = 0.5839,
    # α p_cr = 1.245, x = 1.245/3.55 = 0.3507, and 1.245/1.2561^(1/1.3) = 1.0447.
    values = checks(PIPE | RINGS)["shell_between_rings"].sheet.values
    assert (values["p_cr"], values["p_R"]) == pytest.approx((2.132e6, 1.0447e6), rel=1e-3)


def test_a_weld_offset_lowers_the_pressure_at_yield():
    # m = 1.6, x = 0.5611, and 1.245/1.4718^(1/1.3) = 0.9248.
    assert resistance(weld_offset="2 mm") == pytest.approx(0.9248, rel=1e-3)


def test_a_stocky_bay_keeps_the_limit_of_proportionality():
    assert resistance(thickness="20 mm", ring_spacing="200 mm") == pytest.approx(0.8 * 355 * 20 / 1000)


def test_an_embedded_shell_is_reduced_too():
    assert resistance(embedded=True, gap="1 ‰") == pytest.approx(1.0447, rel=1e-3)


@pytest.mark.parametrize("thickness", ["5 mm", "30 mm", "80 mm"])
@pytest.mark.parametrize("faults", [{}, {"ovality": "1 %"}, {"weld_offset": "1 mm"}])
def test_an_endless_bay_resists_as_the_pipe_without_rings(thickness, faults):
    pipe = changed(PIPE, thickness=thickness, **faults)
    ringed = resistance(element=pipe | RINGS, ring_spacing="2000 m")
    assert ringed == pytest.approx(resistance("free_pipe", pipe), rel=1e-3)


@pytest.mark.parametrize("faults", [{}, {"ovality": "2 %", "weld_offset": "1 mm"}])
def test_a_longer_bay_never_resists_more(faults):
    found = [resistance(ring_spacing=f"{0.1 * 1.3**step:.4f} m", **faults) for step in range(30)]
    assert all(longer <= shorter for shorter, longer in pairwise(found))


@pytest.mark.parametrize("spacing", ["0.3 m", "3 m", "50 m"])
@pytest.mark.parametrize("fault", [{"ovality": "0.1 %"}, {"radius_deviation": "5 %"}, {"weld_offset": "0.1 mm"}])
def test_a_given_fault_never_helps(spacing, fault):
    assert resistance(ring_spacing=spacing, **fault) <= resistance(ring_spacing=spacing)


def test_feders_example_with_a_long_bay_still_passes():
    example = {"elastic_modulus": "2100000 kp/cm2", "yield_strength": "3300 kp/cm2", "ring_spacing": "10 m"}
    assert resistance(**example) >= 1.5 * 0.0980665
