"""The rings' connection, strip and loss of prestress, and gaps behind the concrete, against other calculations."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq
from support.projects import LINER, changed, checks, element_run, example, values

from calcdoc.methods.amstutz.figures import smooth_figures
from calcdoc.methods.buechi.seeber import seeber_figures

SHAFT = {
    "kind": "steel_liner",
    "radius": "1.5 m",
    "thickness": "20 mm",
    "yield_strength": "355 MPa",
    "yield_safety": 1.8,
    "unbedded_safety": 1,
    "gap": "0.3 mm",
    "internal_pressure": "4.5 MPa",
    "concrete_radius": "2 m",
    "concrete_modulus": "30 GPa",
    "rock_modulus": "10 GPa",
    "cracked_rock_radius": "4 m",
}
BEHIND = 1.5 * (math.log(2 / 1.5) / 30e9 + (math.log(4 / 2) + 1.3) / 10e9)
STEEL = 1.5**2 / (0.02 * 210e9)
"""How far each widens under a unit pressure."""

RINGED = changed(example("steel_liner", "embedded_fixed"), ring_spacing="3 m")
BANDED = example("steel_liner", "bands_lose_prestress")


def steel_stress(gap):
    return (4.5e6 - (4.5e6 * STEEL - gap) / (STEEL + BEHIND)) * 1.5 / 0.02


def test_the_shrinkage_gap_fails_a_liner_that_passes_without_it():
    assert [element_run(SHAFT, shrinkage=each).status for each in (None, "0 ‰", "0.3 ‰")] == ["pass", "pass", "fail"]
    found = checks(SHAFT, shrinkage="0.3 ‰")["load_sharing"]
    assert found.sheet.values["sigma_e"] == approx(steel_stress(0.3e-3))
    assert found.utilisation == approx(steel_stress(0.3e-3 + 0.3e-3 * 2) / (355e6 / 1.8))


@pytest.mark.parametrize(
    "inputs",
    [
        {"concrete_tensile_strength": "3 MPa"},
        {"support": "closed_end", "temperature_drop": "20 K"},
        {"support": "restrained", "rock_share_limit": "45 %"},
        {"rings": "prestressed", "ring_spacing": "0.7 m", "ring_width": "8 cm", "ring_height": "9 cm"}
        | {"ring_shrink_fit": "0.2 mm", "external_pressure": "0 MPa", "buckling_safety": 1.5},
    ],
)
def test_every_verdict_on_the_steel_takes_the_shrinkage_gap_as_a_wider_gap(inputs):
    def demands(**gaps):
        runs = checks(SHAFT | inputs, **gaps)
        names = [name for name in ("load_sharing", "equivalent_stress", "ring_tension") if name in runs]
        return [verdict.numbers[0] for name in names for verdict in runs[name].sheet.verdicts]

    assert demands(shrinkage="0.3 ‰") == approx(demands(gap="0.9 mm"))
    assert demands(shrinkage="0.3 ‰") != approx(demands())


def test_shrinkage_does_not_relieve_the_rock():
    plain, shrunk = (
        checks(SHAFT, rock_compressive_strength="1 MPa", shrinkage=each)["rock_bearing"] for each in (None, "0.5 ‰")
    )
    assert shrunk.utilisation == plain.utilisation


def test_seebers_diagram_shows_the_shrinkage_gap():
    (chart,) = seeber_figures(checks(SHAFT, shrinkage="0.3 ‰")["load_sharing"].sheet)
    working, closing = (mark.point[0] for mark in chart.marks)
    assert (working, closing) == approx((steel_stress(0.9e-3) / 210e9, 0.9e-3 / 1.5))


@pytest.mark.parametrize("void", [0, 1, 2, 5, 20])
@pytest.mark.parametrize("p_i", [4e6, 6e6, 12e6])
def test_the_steel_widens_until_it_and_the_rock_hold_the_pressure(void, p_i):
    def held(u):
        return min(u / STEEL, 355e6 * 0.02 / 1.5) + max(u - (0.3 + void) * 1e-3, 0) / BEHIND - p_i

    found = checks(SHAFT, backfill_void=f"{void} mm", internal_pressure=f"{p_i} Pa")["backfill_yield"].sheet
    u = brentq(held, 0, 1)
    assert (found.values["u"], found.utilisation) == approx((u, u / 0.015))
    assert ("sigma_F_star" in found.values) == (u > 1.5 * 355 / 210e3)


def test_yielding_onto_the_backfill_buys_no_pass():
    assert element_run(SHAFT, internal_pressure="6 MPa", yield_safety=1, backfill_void="3 mm").status == "fail"


def test_steel_that_yields_loads_the_rock_with_the_rest():
    found = checks(SHAFT, internal_pressure="9 MPa", backfill_void="5 mm", rock_compressive_strength="2 MPa")
    assert found["backfill_yield"].sheet.utilisation == approx((9 - 355 * 0.02 / 1.5) * 1.5 / 2 / 2)


def test_the_connection_takes_the_plate_as_built():
    found = values(RINGED, "ring_connection", corrosion_allowance="2 mm", ring_yield_strength="235 MPa")
    assert found["q_C"] == approx(355e6 * 0.022)
    assert 2 * found["a_w"] * 235e6 / math.sqrt(3) == approx(found["q_C"])


def width_by_shell_theory(r, t, span, nu=0.3):
    """Donnell's equations for a long shell, to which a ring gives a hoop strain that is a cosine round the pipe."""
    k, s = math.pi / span, np.polynomial.Polynomial([0, 1])
    roots = ((s**2 - k**2) ** 4 + 12 * (1 - nu**2) / (r * t) ** 2 * s**4).roots()
    s = roots[roots.real > 0]
    radial = (s**2 - k**2) ** 2 / s**2
    conditions = [s**2 + nu * k**2, (k**2 + nu * s**2) / s, radial, radial * s]
    return 2 * (s @ np.linalg.solve(conditions, [1, 0, 0, 0])).real


@pytest.mark.parametrize("embedded", [False, True])
@pytest.mark.parametrize("height", [30, 60, 150])
@pytest.mark.parametrize("t", [8, 16, 32])
def test_the_bending_width_is_close_to_that_of_shell_theory(embedded, height, t):
    found = values(RINGED, "ring_bending_width", embedded=embedded, ring_height=f"{height} mm", thickness=f"{t} mm")
    assert found["b_c"] == approx(width_by_shell_theory(1.6, t / 1e3, found["L"]), rel=0.04)


def test_rings_that_nearly_touch_bend_with_the_whole_shell():
    assert values(RINGED, "ring_bending_width", ring_spacing="60 mm")["l_b"] == approx(0.06, rel=1e-4)


def test_the_permanent_shortening_is_what_the_falling_modulus_adds():
    found = values(BANDED, "prestress_loss")
    added, _error = quad(lambda stress: 1 / (1 - ((stress - 284e6) / 71e6) ** 2) - 1, 284e6, found["sigma_S_max"])
    assert 0 < found["f_L"] < 1
    assert found["epsilon_p"] == approx(added / 210e9)
    assert found["f_L"] == approx(added / 210e9 * 1.6 / found["Delta_r"])


def test_a_curve_of_figure_5_is_the_liner_in_that_steel():
    chart = smooth_figures(checks(LINER)["amstutz"].sheet)[-1]
    assert len(chart.curves) == 4
    for curve, strength in zip(chart.curves, (355, 235, 460, 690), strict=True):
        ratio, pressure = curve.points[8]
        other = values(LINER, "amstutz", thickness=f"{1600 / ratio:.6f} mm", yield_strength=f"{strength} MPa")
        assert pressure == approx(other["p_cr"])
