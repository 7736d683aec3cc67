"""Named sections, their grades, hollow sections, and webs of class 4."""

import math

import pytest
from support.projects import COLUMN, changed, checks, element_run, example, refusal, remarks, values, write_project

import calcdoc
from calcdoc.elements import KINDS
from calcdoc.elements.steel_column.names import SectionName
from calcdoc.language import ENGLISH
from calcdoc.methods.sections.table import hollow_sections
from calcdoc.methods.sections.values import DIMENSIONS
from calcdoc.sheet.entries import Remark
from calcdoc.units.reading import Notation

GRADED = changed(COLUMN, yield_strength=None, steel_grade="S355")
HOLLOW = example("steel_column", "rectangular")


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("254x254x73 UKC", "UC 254x254x73"),
        ("ub 457 × 191 × 67", "UB 457x191x67"),
        ("HD 260x93.0", "HD 260x93"),
        ("SHS200x6,3", "SHS 200x200x6.3"),
        ("RHS 200x200x8.0", "SHS 200x200x8"),
    ],
)
def test_a_name_has_several_spellings(typed, name):
    assert SectionName().read(typed, Notation()) == name


@pytest.mark.parametrize(
    ("section", "cause"),
    [
        ("UC 254x254x74", "254x254x73"),
        ("UB 1x2x3", "457x191x…"),
        ("RHS 100x200x8", "longer side first"),
        ("SHS 200x100x8", "not square"),
        ("SHS 200x200x63", "decimal mark"),
        ("CHS 244.5", "CHS 244.5x10"),
        ("CHS 244.5x0", "CHS 244.5x10"),
        ("SHS", "expected"),
    ],
)
def test_a_wrong_name_is_refused_with_its_cause(section, cause):
    assert cause in refusal(COLUMN, section=section)


def test_the_listed_hollow_sections_are_spelt_as_they_are_read():
    assert all(SectionName().read(name, Notation()) == name for name in hollow_sections())
    assert "usual sizes" in remarks(HOLLOW, section="RHS 210x100x8")


@pytest.mark.parametrize(
    ("section", "listed"),
    [
        ("RHS 120x60x5", {"A": 16.7e-4, "I_st": 299e-8, "I_wk": 98.8e-8, "W_pl_st": 63.1e-6, "W_pl_wk": 38.4e-6}),
        ("RHS 120x60x5", {"W_el_st": 49.9e-6, "W_el_wk": 32.9e-6, "I_t": 242e-8}),
        ("CHS 168.3x6.3", {"A": 32.1e-4, "I_wk": 1050e-8, "W_el_st": 125e-6, "W_pl_wk": 165e-6}),
        ("UC 203x203x46", {"A": 58.7e-4, "I_st": 4570e-8, "W_pl_wk": 231e-6}),
    ],
)
def test_section_values_agree_with_the_tables_of_steelsnakes(section, listed):
    found = values(COLUMN, "section_values", section=section)
    assert {name: found[name] for name in listed} == pytest.approx(listed, rel=0.004)


@pytest.mark.parametrize(("section", "f_y"), [("HEA 200", 355), ("HEB 300", 345), ("HD 400x347", 335)])
def test_the_thickest_plate_sets_the_yield_strength(section, f_y):
    graded, given = checks(GRADED, section=section), checks(COLUMN, section=section, yield_strength=f"{f_y} MPa")
    assert all(graded[name].utilisation == run.utilisation for name, run in given.items())


def test_a_grade_goes_with_a_yield_strength_only_beyond_its_table():
    assert "cannot be combined" in refusal(GRADED, yield_strength="355 MPa")
    assert "beyond the table" in refusal(GRADED, section="HD 400x1299")
    assert values(GRADED, "ec3_section", section="HD 400x1299", yield_strength="295 MPa")["f_y"] == 295e6


def test_the_curves_and_the_safeguard_of_s460_go_by_the_grade():
    runs = checks(GRADED, section="HEB 300", steel_grade="S460M")
    assert (runs["ec3_buckling"].sheet.values["f_y"], runs["ec3_buckling"].sheet.values["alpha_z"]) == (440e6, 0.21)
    assert "column_s460" in runs
    assert values(HOLLOW, "ec3_buckling", steel_grade="S460NH")["alpha_z"] == 0.13
    assert values(HOLLOW, "ec3_buckling")["alpha_z"] == 0.21


def test_a_hollow_section_is_the_eurocodes_alone():
    assert not any(name.startswith("herzog") for name in checks(HOLLOW))
    assert "ec3_ltb" in checks(HOLLOW)
    assert "ec3_ltb" not in checks(HOLLOW, section="SHS 150x150x8")
    assert "hot-finished" in remarks(HOLLOW, "assumption")


def test_the_plastic_moments_of_an_rhs():
    found, n = values(HOLLOW, "ec3_section", axial_force="800 kN"), 800e3 / (44.8e-4 * 355e6)
    a_f = (44.8 - 2 * 20 * 0.8) / 44.8
    assert found["M_N_y_Rd"] == pytest.approx(282e-6 * 355e6 * (1 - n) / 0.75, rel=0.005)
    assert found["M_N_z_Rd"] == pytest.approx(found["W_pl_wk"] * 355e6 * (1 - n) / (1 - a_f / 2), rel=0.005)
    assert found["beta"] == pytest.approx(1.66 / (1 - 1.13 * n**2), rel=0.005)


@pytest.mark.parametrize("section", ["CHS 244.5x10", "CHS 273x5"])
@pytest.mark.parametrize("length", ["0.15 m", "4 m"])
def test_a_tubes_section_does_not_care_for_the_direction_of_the_moment(section, length):
    tube = changed(HOLLOW, section=section, length=length, moment_strong_bottom=None, moment_weak_bottom=None)
    askew = checks(tube, moment_strong_top="40 kNm", moment_weak_top="30 kNm")["ec3_section"].sheet
    plain = checks(tube, moment_strong_top="50 kNm", moment_weak_top=None)["ec3_section"].sheet
    assert askew.values["V_z_Ed"] == pytest.approx(plain.values["V_z_Ed"])
    if "sigma_A" in plain.values:
        assert askew.values["sigma_A"] == pytest.approx(plain.values["sigma_A"])
    else:
        assert askew.verdicts[-1].utilisation == pytest.approx(plain.verdicts[-1].utilisation ** 2)


def test_a_moment_about_the_weak_axis_compresses_the_long_wall_of_an_rhs():
    beam = changed(HOLLOW, section="RHS 300x100x6.3", axial_force="0 kN", moment_weak_bottom=None)
    assert values(beam, "ec3_section", moment_weak_top="0.001 kNm")["section_class"] == 1
    assert values(beam, "ec3_section", moment_weak_top="40 kNm")["section_class"] == 4


@pytest.mark.parametrize("section", ["SHS 300x300x6.3", "RHS 400x200x8", "CHS 508x6.3"])
def test_a_hollow_section_of_class_4_is_out_of_range(section):
    assert (
        element_run(HOLLOW, section=section, moment_strong_top=None, moment_strong_bottom=None).status == "out_of_range"
    )


def test_a_web_of_class_4_counts_with_its_effective_width():
    column, slenderness = example("steel_column", "class_4"), 514 / 12 / (28.4 * math.sqrt(235 / 355) * 2)
    A_eff = 156e-4 - (1 - (slenderness - 0.22) / slenderness**2) * 0.514 * 0.012
    assert values(column, "ec3_buckling")["N_Rk"] == pytest.approx(A_eff * 355e6, rel=1e-3)
    straight, bent = checks(column), checks(column, moment_strong_top="0.001 kNm")
    assert bent["ec3_section"].utilisation == pytest.approx(straight["ec3_section"].utilisation, rel=1e-4)
    assert bent["ec3_interaction"].utilisation == pytest.approx(straight["ec3_buckling"].utilisation, rel=1e-4)


@pytest.mark.parametrize(
    ("plates", "inputs", "collapse"),
    [
        ((600, 250, 10, 14, 0), {"yield_strength": "355 MPa", "length": "3 m"}, 2414),
        ((700, 300, 9, 20, 0), {"yield_strength": "355 MPa", "length": "1.5 m"}, 4654),
        ((), {"section": "UB 406x140x39", "yield_strength": "460 MPa", "length": "1.9 m"}, 1327),
    ],
)
def test_a_web_of_class_4_does_not_pass_beyond_its_collapse_load(plates, inputs, collapse):
    """The collapse loads, in kN, are those of a model of bricks whose plates can buckle."""
    column = {"kind": "steel_column", "loads": "design", "gamma_M0": 1, "gamma_M1": 1, **inputs}
    column |= {key: f"{size} mm" for key, size in zip(DIMENSIONS, plates, strict=False)}
    assert element_run(column, axial_force=f"{1.02 * collapse} kN").status == "fail"
    assert element_run(column, axial_force=f"{0.9 * collapse} kN").status == "pass"


def test_a_web_that_buckles_in_pure_bending_is_out_of_range():
    assert element_run(example("steel_column", "welded_thin"), web_thickness="3.5 mm").status == "out_of_range"
    assert element_run(example("steel_column", "welded_thin"), web_thickness="4 mm").status == "pass"
    assert element_run(example("steel_column", "class_4_and_welded"), flange_thickness="45 mm").status == "out_of_range"


@pytest.mark.parametrize(("series", "expected"), [("UC", "UC "), ("hd", "HD "), ("SHS, CHS", "HS "), ("RHS", "RHS ")])
def test_a_section_is_sized_in_its_series(tmp_path, series, expected):
    result = calcdoc.size(write_project(tmp_path, GRADED), "e", "section", series=series)
    (found,) = result.cases
    assert expected in found.value
    assert element_run(GRADED, section=found.value).status == "pass"


def test_the_summary_gives_the_factors_that_set_the_methods_apart():
    sheets = {name: run.sheet for name, run in checks(COLUMN).items()}
    rows = {ENGLISH.plain(title): tuple(row) for title, *row in KINDS["steel_column"].comparison(sheets).rows}
    slenderness = 400 / 4.98 / 93.9
    weak = rows["Reduction factor for buckling about the weak axis"]
    assert weak == pytest.approx((1 / math.sqrt(1 + slenderness**4), 0.628), rel=0.005)
    assert rows["Safety factor on the buckling resistance"] == pytest.approx((1.1, 1.0))


def test_herzogs_sheet_says_where_a_column_lies_outside_his_tests():
    sheet = checks(example("steel_column", "biaxial"), length="4.5 m")["herzog_biaxial"].sheet
    said = [ENGLISH.plain(entry.text) for entry in sheet.entries if isinstance(entry, Remark)]
    assert [text.split(":")[0] for text in said if "tested range" in text] == ["Yield strength of the steel"]
