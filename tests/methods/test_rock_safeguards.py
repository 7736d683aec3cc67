"""What the outside solvers have added to linings and liners in rock, against hand calculations."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq
from support.projects import LINING, changed, checks, element_run, example, values

from calcdoc.methods.lenk.reaction import reaction
from calcdoc.validation.studies import all_studies

OWN = changed(LINING, rock_pressure=None, friction=None)
SHAFT = {
    "kind": "steel_liner",
    "radius": "1.5 m",
    "thickness": "20 mm",
    "yield_strength": "355 MPa",
    "yield_safety": 1.5,
    "unbedded_safety": 1,
    "gap": "0 mm",
    "internal_pressure": "4 MPa",
    "concrete_radius": "2 m",
    "concrete_modulus": "30 GPa",
    "rock_modulus": "2 GPa",
    "rock_tensile_strength": "0.2 MPa",
    "rock_compressive_strength": "1 MPa",
    "concrete_compressive_strength": "1 MPa",
}


def full_load(**loads):
    return values(OWN, "lining_own_load_full_load", **loads)


def test_a_ring_that_touches_all_round_shares_each_order_with_the_rock():
    found = full_load(radial_load={"A0": "-200 kPa", "A2": "2 kPa"})
    stretching, bending = 2**2 / (25e9 * 0.3), 2**4 / (9 * 25e9 * 0.3**3 / 12)
    assert found["X_0"] == pytest.approx(200e3 * stretching / (stretching + 1.35 * 2 / 800e6))
    assert found["X_k_n"] == pytest.approx(-2e3 * bending / (bending + 5 / 3 * 2 / 800e6), rel=3e-3)


def test_a_ring_that_shrinks_away_from_the_rock_gets_no_support():
    load = {"radial_load": {"A0": "200 kPa", "A2": "1 kPa"}}
    found, free = full_load(**load), values(OWN, "lining_own_load", rock_modulus=None, **load)
    assert found["X_0"] == 0
    assert found["sigma_max_d"] == pytest.approx(free["sigma_max_d"])


@pytest.mark.parametrize("order", [2, 3])
def test_the_reaction_turns_with_the_load(order):
    upright, turned = (full_load(radial_load={"A0": "90 kPa", f"{wave}{order}": "80 kPa"}) for wave in "AB")
    assert upright["X_0"] > 1e3
    assert turned["sigma_min_d"] == pytest.approx(upright["sigma_min_d"], rel=1e-3)


def test_a_ring_with_one_bulge_shifts_clear_of_the_rock():
    # cos 2φ + cos 3φ − 1.8 overlaps at the crown alone. A shift of 0.3 frees it, and the invert has room for that.
    orders = range(2, 2001)
    flexibility, overlap = 1 / np.array([1, *orders]), np.array([-1.8, 1, 1, *[0] * 1997])
    held = reaction(range(2, 2001, 2), flexibility[:1001], np.array([-1.8, 2, *[0] * 999]))
    assert abs(reaction(orders, flexibility, overlap).coefficients[0]) < 0.01 * held.coefficients[0].real


@pytest.mark.parametrize("name", ["d100-rock300-mu0.3-t3", "d300-rock100000-mu0.1-t3", "friction-repeated"])
def test_a_ring_in_rock_passes_just_below_the_outside_solvers_limit_and_not_above(name):
    (design,) = (each for each in all_studies()["lining_case_1"].designs if each.name == name)
    element, limit = {"kind": "ring_lining", **design.inputs}, float(design.inputs["rock_pressure"].split()[0])
    statuses = [element_run(element, rock_pressure=f"{share * limit} MPa").status for share in (0.8, 1.05)]
    assert statuses == ["pass", "fail"]


def test_a_ring_whose_joint_opens_in_the_outside_solver_under_any_load_does_not_pass():
    studies = [all_studies()[name] for name in ("lining_case_1", "lining_own_load")]
    designs = [design for study in studies for design in study.designs if "joint opens" in design.not_converged]
    assert designs
    for design in designs:
        assert element_run({"kind": "ring_lining", **design.inputs}, rock_pressure="10 kPa").status == "fail"


def test_the_crown_of_a_slender_ring_buckles_as_a_hinged_arch():
    found = values(example("ring_lining", "bedded"), "lining_case_1_full_load", thickness="0.1 m")
    assert found["p_k"] == pytest.approx((4**2 - 1) * 25e9 * 0.1**3 / 12 / 2**3)


def on_cracked_concrete():
    """In N and mm. The line load q is the pressure times the radius."""

    def misfit(q):
        behind = math.log(2000 / 1500) / 30e3 + (0.91 * math.log(q / 0.2 / 2000) + 1.3) / 2e3
        return (4 - q / 1500) * 1500**2 / (20 * 210e3) - q * behind

    return brentq(misfit, 400, 6000) / 1500


def test_the_bearing_checks_take_rock_that_cracks_by_its_hoop_stress():
    runs = checks(SHAFT)
    assert runs["concrete_bearing"].utilisation == pytest.approx(on_cracked_concrete())
    assert runs["rock_bearing"].utilisation == pytest.approx(on_cracked_concrete() * 1.5 / 2)


def test_weak_concrete_draws_no_more_pressure_than_its_hoop_tension_holds():
    run = checks(SHAFT, concrete_tensile_strength="0.6 MPa")["concrete_bearing"]
    assert run.utilisation == pytest.approx(on_cracked_concrete() + 0.6 * 500 / 1500)


def test_strong_concrete_draws_the_pressure_of_an_uncracked_ring():
    # Concrete and rock of one material, both with ν = 0, are an endless plate with a hole.
    alike = {"rock_modulus": "30 GPa", "rock_poisson_ratio": 0, "concrete_poisson_ratio": 0}
    run = checks(SHAFT, concrete_tensile_strength="6 MPa", rock_tensile_strength="6 MPa", **alike)["concrete_bearing"]
    assert run.utilisation == pytest.approx(4 / (1 + 20 * 210e3 / (1500 * 30e3)))


def test_cooled_steel_between_rigid_walls_is_stretched_alike_both_ways():
    rigid = {"concrete_modulus": "1e6 GPa", "rock_modulus": "1e6 GPa"}
    run = checks(SHAFT, temperature_drop="40 K", **rigid)["load_sharing"]
    assert run.utilisation == pytest.approx(210e3 * 1.2e-5 * 40 / (1 - 0.3) / (355 / 1.5), rel=1e-3)
