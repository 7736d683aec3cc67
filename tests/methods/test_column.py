import math

import pytest
from hypothesis import given
from hypothesis.strategies import integers, sampled_from, tuples
from support.projects import COLUMN, changed, checks, element_run, example, refusal, values

from calcdoc.methods.sections.table import rolled_sections

MOMENTS = [f"moment_{axis}_{end}" for axis in ("strong", "weak") for end in ("top", "bottom")]
UNFACTORED = changed(COLUMN, load_factor=1, resistance_factor=1, gamma_M0=None, gamma_M1=None)


def bent(column, moments, **inputs):
    return checks(column, **{key: f"{moment} kNm" for key, moment in zip(MOMENTS, moments, strict=False)}, **inputs)


@given(
    sampled_from(["HEA 200", "HEA 300", "IPE 300", "HEM 160"]),
    tuples(integers(-90, 90), integers(-90, 90), integers(-20, 20), integers(-20, 20)),
    integers(0, 700),
    integers(1, 8),
)
def test_swapping_the_ends_or_all_signs_changes_nothing(section, moments, force, length):
    def results(*moments):
        runs = bent(COLUMN, moments, section=section, axial_force=f"{force} kN", length=f"{length} m")
        return {name: run.status for name, run in runs.items()}, [run.utilisation or 0 for run in runs.values()]

    (a, b, c, d), (statuses, utilisations) = moments, results(*moments)
    for mirrored in (results(b, a, d, c), results(-a, -b, -c, -d)):
        assert mirrored[0] == statuses
        assert mirrored[1] == pytest.approx(utilisations, rel=1e-12)


@pytest.mark.parametrize("name", ["class_4_flanges", "in_tension"])
def test_beyond_the_methods_range_there_is_no_pass(name):
    assert element_run(example("steel_column", name)).status == "out_of_range"


def test_a_load_beyond_eulers_is_a_plain_fail():
    assert checks(example("steel_column", "beyond_euler"))["herzog_weak"].status == "fail"


@pytest.mark.parametrize(
    ("moments", "inputs"),
    [
        ((54, 54, 47.5, 47.5), {"section": "HEA 200", "length": "0.5 m", "axial_force": "0 kN"}),
        ((45, 45), {"section": "IPE 300", "axial_force": "600 kN"}),
        ((140, -140), {"section": "IPE 300", "length": "8 m", "axial_force": "0 kN"}),
        ((130, -130), {"section": "IPE 300", "length": "3 m", "buckling_length_weak": "6 m", "axial_force": "5 kN"}),
    ],
)
def test_the_safeguards_stop_failing_columns_that_herzog_passes(moments, inputs):
    runs = bent(UNFACTORED, moments, **inputs)
    assert {run.status for name, run in runs.items() if name.startswith("herzog")} == {"pass", "info"}
    assert runs["column_safeguards"].status == "fail"
    assert "fail" in {run.status for name, run in runs.items() if name.startswith("ec3")}


def test_a_welded_section_carries_shear_in_its_web_alone():
    found = values(example("steel_column", "welded"), "ec3_section")
    assert found["V_z_Rd"] == pytest.approx((0.5 - 2 * 0.055) * 0.035 * 235e6 / math.sqrt(3))


def test_section_values_agree_with_a_sum_over_thin_strips():
    h, b, t_w, t_f, r, strips = 0.19, 0.2, 0.0065, 0.01, 0.018, 19_000

    def width(y):
        into_fillet = max(y - (h / 2 - t_f - r), 0)
        return b if y > h / 2 - t_f else t_w + 2 * (r - math.sqrt(r**2 - into_fillet**2))

    heights = [(strip + 0.5) * h / 2 / strips for strip in range(strips)]
    integrands = {
        "A": lambda y: width(y),
        "I_st": lambda y: width(y) * y**2,
        "I_wk": lambda y: width(y) ** 3 / 12,
        "W_pl_st": lambda y: width(y) * y,
        "W_pl_wk": lambda y: width(y) ** 2 / 4,
    }
    found = values(COLUMN, "section_values", section="HEA 200")
    for name, integrand in integrands.items():
        assert found[name] == pytest.approx(sum(map(integrand, heights)) * h / strips, rel=1e-4), name


def test_a_section_has_several_spellings():
    assert values(COLUMN, "section_values", section="HE200A") == values(COLUMN, "section_values", section="hea 200")
    assert "180, 200, 220" in refusal(COLUMN, section="HEA 201")


def test_every_section_of_the_table_can_be_checked():
    for section in rolled_sections():
        assert element_run(COLUMN, section=section, axial_force="1 kN", length="1 m").status != "info"
