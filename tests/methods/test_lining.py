import numpy as np
import pytest
from support.frame import ANGLES, BARS, solve_ring
from support.projects import LINING, changed, checks, element_run, example, refusal, remarks, values

from calcdoc.methods.lenk.own_load import solve_own_load

R, D, EJ = 2.0, 0.3, 25e9 * 0.3**3 / 12
BARE_RING = changed(LINING, rock_pressure=None, rock_modulus=None, friction=None)
DEEP = example("ring_lining", "crushed_wall")


def as_terms(terms, unit):
    return {name: f"{value:.17e} {unit}" for name, value in terms.items()}


def at_nodes(terms):
    return sum(value * {"A": np.cos, "B": np.sin}[name[0]](int(name[1:]) * ANGLES) for name, value in terms.items())


def assert_agrees_with_frame(loads, frame, within):
    ring = solve_own_load(checks(BARE_RING, **loads)["lining_own_load"].sheet.blank()).ring
    for name, expected in frame.items():
        series = ring.around(name)
        assert series[:: len(series) // BARS] == pytest.approx(expected, abs=within * abs(expected).max()), name


@pytest.mark.parametrize("seed", range(6))
def test_random_loads_of_all_three_types_agree_with_a_frame_model(seed):
    random, on_outer_face = np.random.default_rng(seed), bool(seed % 2)
    names = ["A0", *(f"{wave}{order}" for order in range(1, 6) for wave in "AB")]
    radial, tangential, moment = (
        dict(zip(names, random.normal(0, 1e4, len(names)), strict=True)) for _load in range(3)
    )
    lever = D / 2 * on_outer_face
    tangential |= {"B1": -radial["A1"], "A1": radial["B1"]}
    moment["A0"] = -(R + lever) * tangential["A0"]
    loads = {
        "radial_load": as_terms(radial, "Pa"),
        "tangential_load": as_terms(tangential, "Pa"),
        "moment_load": as_terms(moment, "Nm/m2"),
        "surface_moments": on_outer_face,
    }
    frame = solve_ring(R, EJ, at_nodes(radial), at_nodes(tangential), at_nodes(moment) + lever * at_nodes(tangential))
    assert_agrees_with_frame(loads, frame, 1e-3)


def test_a_moment_load_alone_bends_the_ring_without_normal_force():
    found = values(BARE_RING, "lining_own_load", moment_load={"B2": "3 kNm/m2"})
    assert (found["sigma_max"], found["N_a"]) == pytest.approx((6 * (R * 3e3 / 2) / D**2, 0))


def test_a_table_over_the_angle_agrees_with_a_frame_model():
    angles, pressures = [10, 50, 120, 190, 230, 300], [9e4, 2e4, 5e4] * 2
    table = [[f"{angle} deg", f"{pressure} Pa"] for angle, pressure in zip(angles, pressures, strict=True)]
    radial = np.interp(np.degrees(ANGLES), angles, pressures, period=360)
    assert_agrees_with_frame({"radial_load": table}, solve_ring(R, EJ, radial, 0 * radial, 0 * radial), 1e-3)


def test_the_edge_stresses_of_case_1_agree_with_a_frame_model():
    radial = 150e3 * (1 + np.sign(np.cos(2 * ANGLES).round(9))) / 2
    friction = 0.3 * radial * np.sign(np.sin(2 * ANGLES).round(9))
    frame = solve_ring(R, EJ, radial, friction, friction * D / 2)
    edges = np.concatenate([frame["N"] / D + side * 6 * frame["M"] / D**2 for side in (1, -1)])
    found = values(LINING, "lining_case_1", rock_modulus=None)
    assert (found["sigma_min"], found["sigma_max"]) == pytest.approx((edges.min(), edges.max()), rel=2e-3)


def test_a_load_out_of_equilibrium_is_refused_with_its_resultant():
    # π r A1 = 62.83 kN/m
    assert "62.83 kN/m downwards" in refusal(BARE_RING, radial_load={"A0": "50 kPa", "A1": "10 kPa"})


def test_the_finite_bedding_zone_tends_to_the_infinite_one():
    def stress(**bedding):
        return values(LINING, "lining_case_1", rock_poisson_ratio=0.3, **bedding)["sigma_max"]

    gaps = [abs(stress(bedding_zone_ratio=ratio) / stress(bedding="infinite") - 1) for ratio in (10, 100, 10_000)]
    assert gaps == sorted(gaps, reverse=True)
    assert gaps[-1] < 1e-3


def test_no_load_left_at_the_crown_is_out_of_range():
    assert checks(example("ring_lining", "no_load_left"))["lining_case_1"].status == "out_of_range"


def test_a_jointed_ring_fails_on_any_tension():
    run = checks(LINING, tensile_strength=0, rock_modulus=None, rock_pressure="1 Pa")["lining_case_1"]
    assert run.sheet.values["sigma_min"] < 0
    assert run.status == "fail"


def test_where_the_wall_holds_the_sheet_asks_for_the_rock_pressure():
    holding = changed(DEEP, depth="100 m", rubble_poisson_number=None, rubble_radius_ratio=None)
    assert element_run(holding).status == "out_of_range"
    assert "Give rock_pressure" in remarks(holding)


def test_a_crushed_wall_needs_the_rubble():
    assert "rubble_radius_ratio: missing" in refusal(DEEP, rubble_radius_ratio=None)


def test_a_given_pressure_does_not_hide_an_incomplete_estimate():
    assert "rock_unit_weight: missing" in refusal(DEEP, rock_pressure="1 kPa", rock_unit_weight=None)
    assert "may be higher" in remarks(DEEP, rock_pressure="1 kPa", rock_compressive_strength=None)


@pytest.mark.parametrize(("depth", "status"), [("100 m", "pass"), ("400 m", "out_of_range")])
def test_high_lateral_stress_is_in_range_only_while_the_crown_holds(depth, status):
    assert element_run(DEEP, depth=depth, lateral_ratio=2, rock_pressure="50 kPa").status == status
