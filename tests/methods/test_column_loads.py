"""Design loads, separate load factors, and moments between the ends."""

import math

import numpy as np
import pytest
from support.projects import COLUMN, changed, checks, element_run, example, refusal, remarks, values

DESIGN = changed(
    COLUMN,
    loads="design",
    load_factor=None,
    axial_force="420 kN",
    moment_strong_top="28 kNm",
    moment_strong_bottom="-14 kNm",
)
BEAM = changed(DESIGN, section="IPE 300", axial_force="0 kN", moment_strong_top=None, moment_strong_bottom=None)


def utilisations(column, **inputs):
    return {name: run.utilisation for name, run in checks(column, **inputs).items() if run.utilisation}


def test_design_loads_give_the_results_of_the_factored_service_loads():
    assert utilisations(DESIGN) == pytest.approx(utilisations(COLUMN))


def test_design_loads_need_only_the_eurocodes_factors():
    assert utilisations(DESIGN, resistance_factor=None, gamma_M1=1.1) == utilisations(DESIGN, gamma_M1=1.1)
    assert "larger of gamma_M0" in remarks(DESIGN, "assumption", resistance_factor=None)
    assert "resistance_factor" in refusal(DESIGN, resistance_factor=None, gamma_M1=None)
    assert "cannot be combined" in refusal(DESIGN, load_factor=1.35)
    assert "load_factor" in refusal(DESIGN, loads="service")


def test_a_negative_compression_passes_only_where_it_is_declared():
    assert element_run(DESIGN, axial_force="-420 kN").status == "out_of_range"
    assert "frame programs" in remarks(DESIGN, axial_force="-420 kN")
    assert utilisations(DESIGN, axial_force="-420 kN", compression="negative") == utilisations(DESIGN)
    assert element_run(DESIGN, compression="negative").status == "out_of_range"


def test_the_cover_says_how_opposite_design_moments_were_read():
    assert "double curvature" in remarks(DESIGN, "assumption")
    assert "double curvature" not in remarks(DESIGN, moment_strong_bottom="14 kNm")


def test_each_kind_of_load_takes_its_own_factor():
    column, force = example("steel_column", "separate_load_factors"), 1.4 * 100 + 1.3 * 150 + 0.8 * 50
    assert utilisations(column) == pytest.approx(utilisations(DESIGN, axial_force=f"{force} kN"))
    assert element_run(column, axial_force="-10 kN").status == "out_of_range"
    assert "exceeds load_factor" in refusal(column, permanent_factor=1.5)
    assert "permanent_factor" in refusal(column, permanent_factor=None)


@pytest.mark.parametrize("axis", ["strong", "weak"])
def test_a_span_moment_counts_as_a_uniform_one(axis):
    column = changed(BEAM, axial_force="200 kN", transverse_load_at="centre")
    uniform = utilisations(column, **{f"moment_{axis}_{end}": "15 kNm" for end in ("top", "bottom")})
    assert utilisations(column, **{f"moment_{axis}_span": "-15 kNm"}) == pytest.approx(uniform)


def test_a_span_moment_of_zero_is_no_transverse_load():
    assert utilisations(COLUMN, moment_strong_span="0 kNm", moment_weak_span=0) == utilisations(COLUMN)


def test_the_shear_is_that_of_an_even_load_unless_a_larger_one_is_given():
    # 30 kN/m on 4 m, fixed at the bottom and pinned at the top: 5/8 of the load goes to the bottom.
    propped = changed(BEAM, moment_strong_bottom="-60 kNm", moment_strong_span="30 kNm")
    assert values(propped, "ec3_section")["V_z_Ed"] == pytest.approx(75e3)
    assert values(propped, "ec3_section", shear_strong="-90 kN")["V_z_Ed"] == pytest.approx(90e3)
    assert values(propped, "ec3_section", shear_strong="10 kN")["V_z_Ed"] == pytest.approx(75e3)
    assert "moment_strong_span" in refusal(BEAM, shear_strong="90 kN")


@pytest.mark.parametrize("length", [2, 5, 12])
@pytest.mark.parametrize("end", [0, -0.5, -1, -2])
def test_the_critical_moment_under_a_load_on_the_flange_is_below_the_eigenvalue(length, end):
    """An even load with equal end moments, by the Ritz method with ten sine waves."""
    ends = dict.fromkeys(("moment_strong_top", "moment_strong_bottom"), f"{10 * end} kNm")
    found = values(BEAM, "ec3_ltb", length=f"{length} m", moment_strong_span="10 kNm", **ends)
    x, waves = (np.arange(400) + 0.5) / 400, np.arange(1, 11)
    shapes, k = np.sin(np.pi * np.outer(waves, x)), waves * math.pi / length
    M = end + 4 * (1 - end) * x * (1 - x)
    bending = (shapes * M**2) @ shapes.T / 200 / (210e9 * found["I_wk"])
    twisting = np.diag(found["G"] * found["I_t"] * k**2 + 210e9 * found["I_w"] * k**4)
    lever = 8 * (1 - end) / length**2 * 0.15 * np.eye(10)

    def is_stable(largest):
        span = largest / max(1, -end)
        return np.linalg.eigvalsh(twisting - span**2 * bending - span * lever).min() > 0

    assert is_stable(found["M_cr_g"])
    assert end or not is_stable(1.15 * found["M_cr_g"])


def test_the_rolled_case_follows_6_3_2_3():
    found = values(BEAM, "ec3_ltb", moment_strong_top="100 kNm", ltb_method="rolled")
    slenderness = math.sqrt(628.4e-6 * 235e6 / found["M_cr"])
    Phi = 0.5 * (1 + 0.34 * (slenderness - 0.4) + 0.75 * slenderness**2)
    chi = 1 / (Phi + math.sqrt(Phi**2 - 0.75 * slenderness**2))
    f = 1 - 0.5 * (1 - 1 / 1.33) * (1 - 2 * (slenderness - 0.8) ** 2)
    assert (found["chi_LT"], found["chi_LT_mod"]) == pytest.approx((chi, chi / f), rel=1e-3)
    assert values(BEAM, "ec3_ltb", moment_strong_top="100 kNm", ltb_method="rolled", C1=1)["f"] == 1


@pytest.mark.parametrize(("length", "collapse"), [("4.09 m", 96.247), ("3.14 m", 111.149)])
def test_the_safeguard_fails_what_the_rolled_curves_pass_beyond_the_collapse_moment(length, collapse):
    """The collapse moments are those of OpenSees, in references/tables/column_beams.csv."""
    moments = dict.fromkeys(("moment_strong_top", "moment_strong_bottom"), f"{1.06 * collapse} kNm")
    runs = checks(BEAM, length=length, ltb_method="rolled", **moments)
    assert (runs["ec3_ltb"].status, runs["column_rolled"].status) == ("pass", "fail")


@pytest.mark.parametrize(("section", "bottom"), [("IPE 300", 0), ("IPE 400", 50), ("HEB 200", 50)])
def test_that_safeguard_takes_nothing_from_other_columns(section, bottom):
    moments = {"moment_strong_top": "50 kNm", "moment_strong_bottom": f"{bottom} kNm"}
    found = utilisations(BEAM, section=section, axial_force="100 kN", ltb_method="rolled", **moments)
    assert found["column_rolled"] == pytest.approx(max(found["ec3_ltb"], found["ec3_interaction"]))
