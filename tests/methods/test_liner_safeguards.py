"""The safeguards of the steel liner, against hand calculations."""

import math

import pytest
from scipy.optimize import brentq
from support.designs import KNOWN_FAULTS
from support.projects import LINER, changed, checks, element_run, example, remarks, values

E, E_PLATE = 210e9, 210e9 / 0.91
FREE = changed(LINER, embedded=False, gap=None, radius="1 m", thickness="30 mm", yield_strength="235 MPa")
IN_ROCK = example("steel_liner", "cracked_concrete")
TOKEN_BAR = {"ring_width": "0.1 mm", "ring_height": "0.1 mm", "ring_spacing": "0.5 m", "yield_safety": 1.5}
TOKENS = {
    "fixed rings": {"rings": "fixed", **TOKEN_BAR},
    "loose rings": {"rings": "loose", "ring_play": "0.1 mm", **TOKEN_BAR},
    "prestressed rings": {"rings": "prestressed", "ring_shrink_fit": "0.001 mm", **TOKEN_BAR},
    "rigid dowels": {"rigid_dowels": 2},
    "elastic dowels": {"dowel_stiffness": "1 N/mm", "dowel_spacing_hoop": "2 m", "dowel_spacing_axial": "2 m"},
    "prestress": {"prestress": "1 kPa"},
}


def fault(name):
    return KNOWN_FAULTS[name]["input"]


def utilisation(element, **inputs):
    return element_run(element, **inputs).governing.utilisation


@pytest.mark.parametrize(
    ("name", "check", "expected"),
    [
        ("free-ring-yields", "ring_buckling", 267 / (0.8 * 235)),
        ("bandage-internal", "ring_tension", (252 + 300) / (1 + 0.8 * 0.580) / (235 / 1.5)),
        ("free-oval", "free_pipe", 1.46),
        ("narrow-strip", "ring_buckling", 1.038),
        ("gap-helps-rock", "rock_bearing", 1.136),
        ("sound-concrete", "rock_bearing", 1.383),
        ("shrink-fit-cap", "shell_between_rings", 1.27),
        ("shrink-fit-modulus", "ring_buckling", 1.036),
    ],
)
def test_a_safeguard_gives_the_value_that_was_calculated_independently(name, check, expected):
    assert checks(fault(name))[check].utilisation == pytest.approx(expected, rel=5e-3)


@pytest.mark.parametrize("token", TOKENS)
@pytest.mark.parametrize(
    "liner",
    [
        {},
        {"support_factor": "amstutz", "thickness": "12 mm"},
        {"ovality": "1 %", "weld_offset": "2 mm", "yield_strength": "690 MPa", "gap": "1 ‰"},
    ],
)
def test_a_token_on_an_embedded_liner_changes_its_utilisation_by_a_token(liner, token):
    assert utilisation(LINER | liner, **TOKENS[token]) == pytest.approx(utilisation(LINER | liner), rel=1e-3)


@pytest.mark.parametrize("pipe", [{}, {"ovality": "1 %", "weld_offset": "2 mm"}])
def test_token_rings_on_a_free_pipe_gain_nothing(pipe):
    bare = utilisation(FREE | pipe)
    assert utilisation(FREE | pipe, **TOKENS["fixed rings"]) == pytest.approx(bare, rel=1e-3)
    for token in ("loose rings", "prestressed rings"):
        run = element_run(FREE | pipe, **TOKENS[token])
        assert run.status == "out_of_range" or run.governing.utilisation > 0.999 * bare


@pytest.mark.parametrize(("ovality", "offset"), [(0.002, 0), (0.01, 0), (0.03, 0.003), (0, 0.01)])
def test_the_free_pipe_yields_where_hoop_and_amplified_bending_stress_add_up(ovality, offset):
    p_cr = E_PLATE * 0.03**3 / 4

    def excess(p):
        return p / 0.03 * (1 + 3 * offset / 0.03) + 6 * p * ovality / (1 - p / p_cr) / 0.03**2 - 235e6

    highest = p_cr * (1 - 1e-12)
    expected = brentq(excess, 0, highest) if excess(highest) > 0 else p_cr
    found = values(FREE, "free_pipe", ovality=ovality, weld_offset=f"{offset} m")
    assert found["p_R"] == pytest.approx(expected, rel=1e-6)


def test_jacobsen_takes_amstutzs_factor_at_a_support_factor_of_1():
    faulty = fault("jacobsen-weld")
    plain = changed(faulty, ovality=None, weld_offset=None)
    with_faults, without = (values(liner, "amstutz", support_factor=1)["p_cr"] for liner in (faulty, plain))
    expected = checks(plain)["jacobsen"].utilisation * without / with_faults
    assert checks(faulty)["jacobsen"].utilisation == pytest.approx(expected)


def test_an_oval_ring_yields_at_its_outer_fibre():
    found = values(example("steel_liner", "free_fixed"), "ring_buckling")
    p, r = found["p_y_V"], 1.6
    curvature = 3 * 0.005 * r * p / (found["p_cr"] - p) / found["r_V"] ** 2
    assert p * r * found["l_m"] / found["F_V"] + E * curvature * found["e_V"] == pytest.approx(355e6)


def test_dowels_do_not_hide_a_fault_of_shape_from_the_rings():
    ringed = example("steel_liner", "embedded_fixed") | {"ovality": "1 %", "weld_offset": "3 mm"}
    bare, dowelled = (values(ringed, "ring_buckling", **more)["f_V"] for more in ({}, {"rigid_dowels": 4}))
    assert dowelled == bare < 0.95


def test_section_values_with_another_strip_are_those_of_the_flat_bar():
    bar = example("steel_liner", "free_narrow_strip")
    own = values(bar, "ring_section")
    section = {"ring_area": "{F_V} m2", "ring_inertia": "{J_V} m4", "ring_radius": "{r_V} m"}
    by_values = {key: text.format(**own) for key, text in (section | {"ring_edge_distance": "{e_V} m"}).items()}
    converted = values(bar, "ring_with_strip_45", ring_height=None, **by_values)
    direct = values(bar, "ring_section", effective_width=None)
    for name in ("F_V", "J_V", "r_V", "e_V", "J_S"):
        assert converted[name] == pytest.approx(direct[name])


@pytest.mark.parametrize(("pressure", "status"), [("1 MPa", "pass"), ("1.4 MPa", "out_of_range"), ("2 MPa", "fail")])
def test_without_a_gap_a_pass_must_hold_with_a_usual_one(pressure, status):
    liner = fault("no-gap") | {"external_pressure": pressure}
    assert element_run(liner).status == status
    assert "No gap is given" in remarks(liner, "assumption")
    assert element_run(liner, gap=0).status == ("fail" if status == "fail" else "pass")


def test_the_steel_in_rock_must_hold_with_a_usual_gap_too():
    liner = changed(IN_ROCK, temperature_drop=None, rock_compressive_strength=None, yield_safety=2)
    assert [element_run(liner, gap=gap).status for gap in (0, None, "0.5 ‰")] == ["pass", "out_of_range", "fail"]


def test_the_grout_is_an_external_pressure_on_the_liner_without_prestress():
    unstressed = utilisation(LINER, external_pressure=f"{40 * 22 / 1600} MPa", ovality="1 %")
    assert checks(LINER, prestress="40 MPa", ovality="1 %")["grouting"].utilisation == pytest.approx(unstressed)


def test_steel_and_rock_are_judged_behind_cracked_concrete():
    sound = example("steel_liner", "about_to_crack") | {"rock_compressive_strength": "1 MPa"}
    with_tension, cracked = checks(sound), checks(sound, concrete_tensile_strength=None)
    assert with_tension["load_sharing"].sheet.values["sigma_e"] < 0.2 * cracked["load_sharing"].sheet.values["sigma_e"]
    for name in ("load_sharing", "rock_bearing"):
        assert with_tension[name].utilisation == pytest.approx(cracked[name].utilisation)


@pytest.mark.parametrize("relief", [{"gap": "1 mm"}, {"temperature_drop": "30 K"}, {"cracked_zone_rule": "mean"}])
def test_nothing_that_cannot_be_relied_on_relieves_rock_or_concrete(relief):
    tight = changed(IN_ROCK, temperature_drop=None)
    for name in ("rock_bearing", "concrete_bearing"):
        assert checks(tight, **relief)[name].utilisation == pytest.approx(checks(tight)[name].utilisation)


def test_the_larger_of_the_two_radii_of_cracked_rock_counts():
    by_strength = values(IN_ROCK, "load_sharing")["r_crack"]
    for given in (2.5, 40):
        found = values(IN_ROCK, "load_sharing", cracked_rock_radius=f"{given} m")["r_crack"]
        assert found == pytest.approx(max(given, by_strength))


def test_rock_that_is_declared_sound_has_its_tension_on_the_cover():
    liner = fault("uncracked-rock")
    needed = 1.3 * values(liner, "load_sharing")["p_3"]
    assert f"tensile strength of {needed / 1e6:.3g}" in remarks(liner, "assumption")


def test_a_loose_ring_must_not_be_stretched_beyond_yield():
    pipe = fault("loose-thicker") | {"internal_pressure": "5.8 MPa", "yield_safety": 1.2}
    assert checks(pipe)["ring_tension"].utilisation == pytest.approx((5.8 / 0.02 - 210e3 * 0.0002) / 235)


def test_a_flat_bar_may_be_as_slender_as_an_outstand():
    limit = 5 * 14 * math.sqrt(235 / 355)
    bar = fault("slender-bar") | {"external_pressure": "1 kPa"}
    statuses = [element_run(bar, ring_height=f"{limit * share:.4f} mm").status for share in (0.99, 1.01)]
    assert statuses == ["pass", "out_of_range"]


@pytest.mark.parametrize(("hoop", "axial"), [("2 m", "50 mm"), ("50 mm", "2 m")])
def test_elastic_dowels_do_not_pass_what_as_many_rigid_ones_fail(hoop, axial):
    liner = fault("no-gap") | {"gap": "0.4 ‰", "external_pressure": "2.2 MPa"}
    assert element_run(liner, rigid_dowels=5).status == "fail"
    elastic = {"dowel_stiffness": "500 kN/mm", "dowel_spacing_hoop": hoop, "dowel_spacing_axial": axial}
    assert element_run(liner, **elastic).status == "out_of_range"


def test_the_inner_face_under_a_narrow_ring_is_checked_after_von_mises():
    # c = 0.9, n = 0.6474 and m = 1.1733 give σV = 210/1.5827. The width makes x = 0.1923, so m falls to 0.9698.
    along, around = 132.69 * 0.9 * 0.9698, 132.69 * 0.9 * (0.6474 - 0.3 * 0.9698)
    ring = {"ring_spacing": "500 mm", "ring_width": "15 mm", "ring_height": "60 mm", "ring_shrink_fit": "1 mm"}
    found = checks(fault("bandage-internal"), **ring)["prestress_state"].sheet.values
    assert found["sigma_i"] / 1e6 == pytest.approx((along**2 + along * around + around**2) ** 0.5, rel=5e-3)
    assert found["sigma_i"] > 1.15 * found["sigma_S"]
