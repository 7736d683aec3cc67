"""Water, weight and the concrete section of a lining, against a frame model and formulas written out here."""

import numpy as np
import pytest
from scipy.optimize import brentq, nnls
from support.frame import ANGLES, BARS, solve_ring
from support.projects import LINING, changed, checks, example, refusal, remarks, values

from calcdoc.formula import symbol
from calcdoc.formula.evaluation import evaluate_arrays
from calcdoc.methods.lenk.added_loads import from_the_vertical, weight_forces
from calcdoc.methods.lenk.source import LOAD
from calcdoc.methods.lenk.states import state_on
from calcdoc.sheet.entries import Table
from calcdoc.units.measures import DEGREES, LENGTH

R, D, E = 2.0, 0.3, 25e9
EJ, F_A, G = E * D**3 / 12, 1 + D / (2 * R), 25e3 * D
P_CR = 3 * EJ / R**3
FREE = changed(LINING, rock_modulus=None)
PLAIN = changed(example("ring_lining", "plain"), rock_modulus=None, thickness="0.3 m", friction=0.3)
REINFORCED = changed(example("ring_lining", "reinforced"), water_pressure=None, unit_weight=None)
OVAL = {"rock_pressure": None, "friction": None, "radial_load": {"A0": "1000 kPa", "A2": "60 kPa"}}
NONE = 0 * ANGLES


def frame_under_weight():
    under = 4 * G * np.maximum(-np.cos(ANGLES), 0)
    return solve_ring(R, EJ, G * np.cos(ANGLES) + under, G * np.sin(ANGLES), NONE)


def case_1_loads(p):
    radial = p * (1 + np.sign(np.cos(2 * ANGLES).round(9))) / 2
    friction = 0.3 * radial * np.sign(np.sin(2 * ANGLES).round(9))
    return radial, friction, friction * D / 2


def test_the_forces_from_the_weight_agree_with_a_frame_model():
    symbols = symbol("g", LOAD), symbol("r", LENGTH), symbol("phi", DEGREES), symbol("theta", DEGREES)
    numbers = {"g": G, "r": R, "phi": ANGLES, "theta": from_the_vertical(ANGLES)}
    frame = frame_under_weight()
    for name, force in weight_forces(*symbols).items():
        assert evaluate_arrays(force, numbers) == pytest.approx(frame[name], abs=1e-3 * abs(frame[name]).max()), name


def test_the_stresses_with_water_and_weight_agree_with_a_frame_model():
    p, p_w = 20e3, 100e3
    rock, own = solve_ring(R, EJ, *case_1_loads(F_A * p)), frame_under_weight()

    def stresses(water):
        N, M = rock["N"] + own["N"] + F_A * water * R, rock["M"] + own["M"]
        psi = (F_A * (p / 2 + water) + 2 * G) / P_CR
        added = (abs(rock["M"]).max() + abs(own["M"]).max() + F_A * water * R**2 / 200) * psi / (1 - psi)
        M = M + np.sign(M) * added
        return np.concatenate([N / D + 6 * M / D**2, F_A * (N / D - 6 * M / D**2)])

    found = values(FREE, "lining_case_1", rock_pressure="20 kPa", water_pressure="100 kPa", unit_weight="25 kN/m3")
    assert (found["sigma_max_E"], found["sigma_min_E"]) == pytest.approx((stresses(p_w).max(), stresses(0).min()), 2e-3)


def test_water_and_weight_count_against_buckling():
    found = checks(FREE, water_pressure="2 MPa", unit_weight="25 kN/m3")["ring_stability"]
    assert found.utilisation == pytest.approx(2 * (F_A * (150e3 + 2e6) + 2 * G) / P_CR)


def test_an_own_load_that_pulls_outwards_does_not_relieve_the_water_in_buckling():
    found = checks(FREE, **OVAL | {"radial_load": {"A0": "-1 MPa"}}, water_pressure="2 MPa")["ring_stability"]
    assert found.utilisation == pytest.approx(2 * F_A * 2e6 / P_CR)


@pytest.mark.parametrize("added", [{"water_pressure": "1 MPa"}, {"unit_weight": "25 kN/m3"}])
@pytest.mark.parametrize(
    ("ring", "check"), [(changed(FREE, tensile_strength=0), "lining_case_1"), (PLAIN, "plain_section")]
)
def test_neither_water_nor_weight_buys_a_pass(ring, check, added):
    assert checks(ring)[check].status == checks(ring, **added)[check].status == "fail"


def frame_in_rock(loads, water, E_rock):
    """The frame's moments with a reaction every 2°, which is found by least squares without negative values."""
    orders, step = np.arange(2, BARS // 2, 2), 2
    waves = np.cos(orders * ANGLES[:, None])

    def moved(frame):
        return frame["delta"] - R * frame["N"].mean() / (E * D)

    hat = np.maximum(1 - abs(np.degrees(from_the_vertical(ANGLES))) / step, 0)
    unit = solve_ring(R, EJ, hat, NONE, NONE)
    rock = R / E_rock * (1.35 * hat.mean() + waves @ (2 / BARS * waves.T @ hat * (2 * orders + 1) / (orders**2 - 1)))
    shifts = range(0, BARS // 2, step)
    hats, opening, moments = (np.array([np.roll(v, i) for i in shifts]) for v in (hat, rock - moved(unit), unit["M"]))
    free = solve_ring(R, EJ, loads[0] + water, *loads[1:])
    # As on the sheet, the waves of the normal force shorten the ring under the load, but not under the reaction.
    overlap = moved(free) + R / (E * D) * waves @ (2 / BARS * waves.T @ free["N"] / (orders**2 - 1))
    root = np.linalg.cholesky(hats @ opening.T)
    return free["M"] + nnls(root.T, np.linalg.solve(root, hats @ overlap))[0] @ moments


def test_water_that_shortens_the_ring_lets_it_bend_more():
    found = checks(LINING, rock_modulus="5 GPa", water_pressure="400 kPa")
    dry, wet = (found[f"lining_case_1_{state}"].sheet.values["M_max"] for state in ("full_load", "under_water"))
    expected = [abs(frame_in_rock(case_1_loads(150e3), water, 5e9)).max() for water in (0, 400e3)]
    assert [dry, wet] == pytest.approx(expected, rel=5e-3)
    assert wet > 1.3 * dry


def test_the_rock_takes_part_of_the_bending_from_the_weight():
    sheet = checks(LINING, rock_modulus="5 GPa", rock_pressure="20 kPa", unit_weight="25 kN/m3")[
        "lining_case_1_full_load"
    ].sheet
    state, (radial, *others) = state_on(sheet), case_1_loads(F_A * 20e3)
    found = (state.forces["M"] + state.support["M"])[:: 7200 // BARS] + frame_under_weight()["M"]
    expected = frame_in_rock((radial + 2 * G * abs(np.cos(ANGLES)), *others), 0, 5e9)
    assert found == pytest.approx(expected, abs=5e-3 * abs(expected).max())


def test_a_lower_water_level_can_govern():
    thick = changed(REINFORCED, thickness="0.49 m", rock_modulus="15 GPa", bars_outside="1500 mm2/m")
    full, half = (checks(thick, water_pressure=f"{p_w} kPa")["reinforced_shear"] for p_w in (300, 150))
    assert full.sheet.values["gamma_w"] in (1.35 / 2, 1.35 / 4)
    assert full.utilisation >= half.utilisation * (1 - 1e-9)


def oval_forces(factor):
    """Lenk's (9) to (11) for OVAL, with the moment of second order."""
    phi = np.linspace(0, np.pi / 2, 901)
    mean, wave = factor * F_A * 1000e3, factor * F_A * 60e3
    psi, M = mean / P_CR, wave * R**2 / 3 * np.cos(2 * phi)
    M = M + np.sign(M) * abs(M).max() * psi / (1 - psi)
    return mean * R - wave * R / 3 * np.cos(2 * phi), M, 2 * wave * R / 3 * np.sin(2 * phi) / (1 - psi)


def test_the_plain_section_is_checked_at_every_angle():
    N, M, V = oval_forces(1.35)
    depth, f_cd, f_ctd = D - 2 * np.maximum(abs(M) / N, 0.02), 16e6, 0.8 * 0.7 * 0.3 * 30 ** (2 / 3) / 1.5 * 1e6
    beyond = np.maximum(N / depth - (f_cd - 2 * np.sqrt(f_ctd * (f_ctd + f_cd))), 0)
    V_Rd = np.sqrt(f_ctd**2 + N / depth * f_ctd - (beyond / 2) ** 2) * depth / 1.5
    found = checks(PLAIN, **OVAL)
    assert found["plain_section"].utilisation == pytest.approx((N / (f_cd * depth)).max(), rel=1e-6)
    assert found["plain_shear"].utilisation == pytest.approx((V / V_Rd).max(), rel=1e-5)


def test_the_reinforced_section_is_checked_at_its_weaker_face():
    def resisted(x, near, far):
        stresses = np.clip(200e9 * 3.5e-3 * (1 - np.array([0.05, 0.25]) / x), -500e6 / 1.15, 500e6 / 1.15)
        concrete, (first, second) = 17 / 21 * 16e6 * x, stresses * [near, far]
        return concrete + first + second, concrete * (0.15 - 99 / 238 * x) + (first - second) * 0.1

    def utilisation(N, M, *bars):
        x = brentq(lambda x: np.dot(resisted(x, *bars), [abs(M), -N]), 0.05, D)
        return N / resisted(x, *bars)[0]

    frame = solve_ring(R, EJ, *case_1_loads(1.35 * F_A * 150e3))
    psi = 1.35 * F_A * 75e3 / P_CR
    M = frame["M"] + np.sign(frame["M"]) * abs(frame["M"]).max() * psi / (1 - psi)
    crown, wall = utilisation(frame["N"][0], M[0], 1e-3, 4e-3), utilisation(frame["N"][90], M[90], 4e-3, 1e-3)
    found = checks(REINFORCED, rock_modulus=None, bars_inside="4000 mm2/m")["reinforced_section"]
    assert wall > crown
    assert (found.utilisation, found.sheet.values["phi"]) == pytest.approx((wall, np.pi / 2), rel=3e-3)


def test_the_shear_without_links_agrees_with_the_closed_form():
    N, _M, V = oval_forces(1.35)
    k = 1 + np.sqrt(200 / 250)
    V_Rd = (0.12 * k * (100 * 0.006 * 30) ** (1 / 3) * 1e6 + 0.15 * np.minimum(N / D, 0.2 * 16e6)) * 0.25
    found = checks(REINFORCED, **OVAL, rock_modulus=None, bars_outside="1500 mm2/m")["reinforced_shear"]
    assert found.utilisation == pytest.approx((V / V_Rd).max(), rel=1e-6)


def test_the_load_is_also_taken_without_its_factor():
    """The weight alone would put the thrust outside the section, and only the even load holds it in."""
    found = values(PLAIN, "plain_section", **OVAL | {"radial_load": {"A0": "38 kPa"}}, unit_weight="25 kN/m3")
    assert (found["gamma_r"], found["gamma_g"], found["phi"]) == (1, 1.35, 0)
    assert found["N_Ed"] == pytest.approx(F_A * 38e3 * R)


def utilisations_of_states(sheet):
    return [size for _title, size in next(entry for entry in sheet.entries if isinstance(entry, Table)).rows]


def test_every_state_is_weighed():
    found = checks(REINFORCED, load_shape="cosine", water_pressure="50 kPa")
    sizes = utilisations_of_states(found["reinforced_section"].sheet)
    assert len(sizes) == sum(name.startswith("lining_") for name in found) == 11
    assert found["reinforced_section"].utilisation == pytest.approx(max(sizes), rel=1e-4)


def test_the_forces_that_are_checked_have_lenks_scale_factor():
    sheet = checks(LINING)["lining_case_1"].sheet
    summed, checked = (entry.rows for entry in sheet.entries if isinstance(entry, Table) and len(entry.rows) == 7)
    assert np.array(checked)[:, 1:] == pytest.approx(F_A * sheet.values["scale"] * np.array(summed)[:, 1:4])


def test_a_load_case_out_of_range_leaves_the_section_out_of_range():
    assert (
        checks(REINFORCED, thickness="1.1 m", bars_outside="3000 mm2/m", bars_inside="3000 mm2/m")[
            "reinforced_section"
        ].status
        == "out_of_range"
    )


def test_a_ring_that_buckles_under_the_factored_load_is_out_of_range():
    found = checks(PLAIN, **OVAL | {"radial_load": {"A0": f"{0.8 * P_CR} Pa"}})
    assert (found["lining_own_load"].status, found["plain_section"].status) == ("info", "out_of_range")


def test_too_few_bars_are_checked_as_plain():
    found = checks(REINFORCED, bars_outside="200 mm2/m")
    assert "reinforced_section" not in found
    assert found["plain_section"].role == "verdict"
    assert "checked as plain" in remarks(REINFORCED, bars_outside="200 mm2/m")


def test_allowed_stresses_keep_their_verdict_beside_the_section():
    found = checks(REINFORCED, compressive_strength="20 MPa", tensile_strength="6 MPa")
    assert found["lining_case_1"].utilisation == checks(LINING)["lining_case_1"].utilisation


@pytest.mark.parametrize(
    ("change", "missing"),
    [
        ({"load_factor": None}, "load_factor"),
        ({"compressive_strength": "9 MPa"}, "tensile_strength"),
        ({"gamma_C": None}, "gamma_C"),
    ],
)
def test_an_incomplete_section_is_refused(change, missing):
    assert f"{missing}: missing" in refusal(REINFORCED, **change)


def test_the_zones_of_contact_are_printed():
    sheet = checks(LINING)["lining_case_1_full_load"].sheet
    (first, last, _peak), other = next(entry for entry in sheet.entries if isinstance(entry, Table)).rows
    assert np.pi / 4 <= first < np.pi / 2
    assert (first + last, other[0] - first) == pytest.approx((np.pi, np.pi))
