"""The collapse limit of the smooth liner, against hand calculations and the outside solver's tables."""

import math

import pytest
from support.projects import LINER, changed, checks, element_run, values

from calcdoc.validation.studies import all_studies

SLENDER = changed(LINER, radius="1.5 m", thickness="7.5 mm", yield_strength="690 MPa", gap="0.5 ‰", ovality="1 %")
GLOCK = 210e9 / 0.91 / 400**2.2
TOKEN_RINGS = {"rings": "fixed", "ring_width": "0.1 mm", "ring_height": "0.1 mm", "ring_spacing": "0.5 m"}
KAPPA = math.tanh(z := math.pi * 1500 * math.sqrt(0.02 / (210e3 / 0.91 * 7.5))) / z


@pytest.mark.parametrize(
    ("inputs", "gain", "slack", "weld"),
    [
        ({}, 1, 0.5e-3, 0),
        ({"weld_offset": "1.5 mm"}, 1, 0.5e-3, 0.16),
        ({"prestress": "30 MPa"}, 1, 0.37e-3, 0),
        ({"rigid_dowels": 8}, 4**0.4, 0.5e-3, 0),
        ({"ovality": None, "radius_deviation": "2.41421 %"}, 1, 0.5e-3, 0),
        (
            {"dowel_stiffness": "5 kN/mm", "dowel_spacing_hoop": "0.5 m", "dowel_spacing_axial": "0.5 m"},
            KAPPA**-0.4,
            0.5e-3,
            0,
        ),
    ],
)
def test_a_slender_liner_is_limited_by_snap_through(inputs, gain, slack, weld):
    by_hand = 0.97 * GLOCK * gain / (1 + 2 * slack * 200**1.2 / gain) ** 0.85 / (1.04**2 + weld)
    assert values(SLENDER, "liner_collapse", **inputs)["p_C"] == pytest.approx(by_hand, rel=1e-5)


def test_a_thick_oval_liner_is_limited_by_yield_whatever_its_support_factor():
    thick = changed(SLENDER, thickness="75 mm", yield_strength="235 MPa", gap="2 ‰", ovality="3 %")
    by_hand = 1.07 * values(thick, "amstutz")["p_cr"] / (1.06 + (1.3 + 1.6 + 1.5) / 20)
    for factor in (1, 1.5, "amstutz"):
        assert values(thick, "liner_collapse", support_factor=factor)["p_C"] == pytest.approx(by_hand)


def test_token_rings_and_grouting_resist_with_the_same_limit():
    p_C = values(SLENDER, "liner_collapse")["p_C"]
    assert p_C < values(SLENDER, "amstutz")["p_cr"]
    assert values(SLENDER, "ring_buckling", **TOKEN_RINGS)["p_R"] == pytest.approx(p_C, rel=1e-3)
    assert values(SLENDER, "grouting", prestress="20 MPa")["p_R"] == pytest.approx(p_C)


@pytest.mark.parametrize("rings", [{}, TOKEN_RINGS | {"ring_width": "20 mm", "ring_height": "100 mm"}])
def test_a_liner_that_is_more_oval_than_those_analysed_is_out_of_range(rings):
    liner = changed(LINER, external_pressure="0.1 MPa", **rings)
    assert [element_run(liner, ovality=u).status for u in ("4 %", "4.1 %")] == ["pass", "out_of_range"]


def _at(design, factor, **inputs):
    pressure, unit = design.inputs["external_pressure"].split()
    return {"kind": "steel_liner", **design.inputs, "external_pressure": f"{factor * float(pressure)} {unit}", **inputs}


def _converged(study):
    return [design for design in all_studies()[study].designs if not design.not_converged]


@pytest.mark.parametrize("study", ["liner_smooth", "liner_dowels"])
@pytest.mark.parametrize("inputs", [{"skip": ["amstutz"]}, {"skip": ["jacobsen"], "support_factor": 1.5}])
def test_no_single_skip_passes_a_liner_above_its_collapse(study, inputs):
    assert [each.name for each in _converged(study) if element_run(_at(each, 1.05, **inputs)).status == "pass"] == []


def test_no_smooth_liner_fails_well_below_its_collapse():
    runs = [run for each in _converged("liner_smooth") for run in checks(_at(each, 0.78)).values()]
    assert sum(run.status == "pass" for run in runs) > 150
    assert not any(run.status == "fail" for run in runs)
