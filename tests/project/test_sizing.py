import pytest
from support.projects import COLUMN, LINER, calculation, changed, element_run, example, write_project

import calcdoc
from calcdoc.methods.sections.table import rolled_sections

# The hoop stress needs t = p r S/σF, which is 7.2 mm for each MPa.
HOOP = changed(example("steel_liner", "steel_alone"), thickness=None)
TABLE = {"t.csv": "name,internal_pressure [MPa]\ntop,1\nmiddle,2\nfoot,3\n"}


def sized_with(folder, files=TABLE, **calculations):
    write_project(folder, files=files, elements={**calculations, "e": HOOP | {"cases": "t.csv"}})
    return calcdoc.size(folder, "e", "thickness", step="1 mm", end="40 mm")


def millimetres(sized):
    return [row.value and round(row.value.m_as("mm"), 9) for row in sized.cases]


def demand(check, **quoting):
    return calculation({"check": check}, t={"from": "e.thickness", **quoting})


def found_value(answer):
    return " ".join(answer.out.splitlines()[2].split()[:2])


@pytest.mark.parametrize("suffix", [".csv", ".xlsx"])
def test_the_smallest_thickness_per_case_is_saved_as_a_table_of_cases(cli, tmp_path, suffix):
    hoop = example("steel_liner", "steel_alone") | {"cases": "t.csv"}
    write_project(tmp_path, hoop, {"t.csv": "name,internal_pressure [MPa]\n=top,1\nfoot,3\n"})
    answer = cli("size", tmp_path, "e", "thickness", "--step", "1 mm", "--save", tmp_path / f"sized{suffix}")
    assert (answer.status, answer.out.count("free_hoop")) == (0, 2)
    sized = calcdoc.load(write_project(tmp_path, hoop | {"cases": f"sized{suffix}"}))
    # t = p r S/σF is 7.2 and 21.6 mm.
    assert [sized.inputs("e", case)["thickness"].m_as("mm") for case in ("=top", "foot")] == pytest.approx([8, 22])
    assert calcdoc.check(sized).status == "pass"


def test_passing_need_not_be_monotonic(cli, tmp_path):
    windows = calculation({"check": "min(abs(x - 3 [mm]), abs(x - 40 [mm]) / 20) <= 0.5 [mm]"}, x="40 mm")
    answer = cli("size", write_project(tmp_path, windows), "e", "x", "--step", "1 mm")
    assert found_value(answer) == "3 mm"
    assert "the next step does not pass" in answer.out


def test_it_says_when_nothing_passes(cli, tmp_path):
    answer = cli("size", write_project(tmp_path, LINER), "e", "thickness", "--step", "1 mm", "--to", "10 mm")
    assert answer.status == 1
    assert "nothing passes" in answer.out


def test_the_lightest_section_of_a_series(cli, tmp_path):
    passing = [
        name for name in rolled_sections() if "HEB" in name and element_run(COLUMN, section=name).status == "pass"
    ]
    assert found_value(cli("size", write_project(tmp_path, COLUMN), "e", "section", "--series", "HEB")) == passing[0]


def test_the_largest_ring_spacing(cli, tmp_path):
    pipe = example("steel_liner", "free_fixed")
    pipe["ring_spacing"] = "100 cm"
    spacing = float(found_value(cli("size", write_project(tmp_path, pipe), "e", "ring_spacing", "--step", "5 cm"))[:-3])
    assert [element_run(pipe, ring_spacing=f"{spacing + more} cm").status for more in (0, 5)] == ["pass", "fail"]


@pytest.mark.parametrize("column", [("", "", ""), (",thickness [mm]", ",", ","), (",thickness [mm]", ",50", ",")])
def test_the_input_needs_no_value(tmp_path, column):
    table = "name,internal_pressure [MPa]{}\ntop,1{}\nfoot,3{}\n".format(*column)
    sized = sized_with(tmp_path, {"t.csv": table})
    assert millimetres(sized) == [8, 22]
    assert calcdoc.check(sized.project).status == "pass"


def test_a_section_needs_no_value(tmp_path):
    absent = calcdoc.size(write_project(tmp_path, changed(COLUMN, section=None)), "e", "section")
    assert absent.cases == calcdoc.size(write_project(tmp_path, COLUMN), "e", "section", series="all").cases


@pytest.mark.parametrize("table", [{}, {"cases": "t.csv"}])
def test_a_given_needs_no_value(cli, tmp_path, table):
    bar = calculation({"check": "F / A <= 100 [MPa]"}, F="25 kN") | table
    write_project(tmp_path, bar, {"t.csv": "F [kN]\n25\n10\n"})
    assert cli("size", tmp_path, "e", "A", "--step", "1 cm2", "--write").status == 0
    areas = [calcdoc.load(tmp_path).inputs("e", case)["A"].m_as("cm^2") for case in (("1", "2") if table else [None])]
    assert areas == pytest.approx([3, 1] if table else [3])


def test_another_fault_is_reported_without_the_missing_input(cli, tmp_path):
    answer = cli("size", write_project(tmp_path, HOOP | {"radius": "2 kN"}), "e", "thickness", "--step", "1 mm")
    assert (answer.status, "radius" in answer.err, "thickness" in answer.err) == (2, True, False)


@pytest.mark.parametrize(("element", "step", "cause"), [("f", "1 mm", "no element"), ("e", "1 kN", "--step")])
def test_a_wrong_argument_is_named_though_the_input_is_missing(cli, tmp_path, element, step, cause):
    assert cause in cli("size", write_project(tmp_path, HOOP), element, "thickness", "--step", step).err


def test_the_answer_is_in_the_unit_of_the_input(cli, tmp_path):
    write_project(tmp_path, HOOP | {"thickness": "5 cm", "internal_pressure": "3 MPa"})
    assert found_value(cli("size", tmp_path, "e", "thickness", "--step", "1 mm")) == "2.2 cm"


def test_a_row_passes_under_every_load_case(cli, tmp_path):
    loads = {"static": {"internal_pressure": "1 MPa"}, "surge": {"internal_pressure": "3 MPa"}}
    answer = cli("size", write_project(tmp_path, HOOP | {"load_case": loads}), "e", "thickness", "--step", "1 mm")
    assert answer.out.splitlines()[2].split()[:4] == ["22", "mm", "free_hoop", "surge"]


@pytest.mark.parametrize(
    ("calculations", "expected", "governed"),
    [
        ({"own": demand("t >= 5 [mm]", take="min")}, [8, 15, 22], []),
        ({"own": demand("t >= 18 [mm]", take="min")}, [18, 18, 22], ["top", "middle"]),
        ({"own": demand("t >= 30 [mm]", take="max")}, [8, 15, 30], ["foot"]),
        ({"own": demand("t >= 25 [mm]", case="middle")}, [8, 25, 22], ["middle"]),
        ({"own": demand("t >= 5 [mm]")}, [22, 22, 22], ["top", "middle"]),
        ({"own": demand("t >= 30 [mm]", case="foot"), "cap": demand("t <= 9 [mm]", case="top")}, [8, 15, 30], ["foot"]),
        (
            {
                "own": calculation({"check": "d >= 24 [mm]"}, d="twice.calculation.d"),
                "twice": calculation("d = 2 * t", t={"from": "e.thickness", "take": "min"}),
            },
            [12, 15, 22],
            ["top"],
        ),
    ],
)
def test_calculations_that_quote_the_element_count(tmp_path, calculations, expected, governed):
    sized = sized_with(tmp_path, **calculations)
    assert millimetres(sized) == expected
    assert [row.case for row in sized.cases if row.check == "own"] == governed
    assert calcdoc.check(sized.project).status == "pass"


def test_a_calculation_that_never_passes_leaves_no_answer(cli, tmp_path):
    write_project(tmp_path, elements={"e": LINER, "own": demand("t <= 1 [mm]")})
    before = (tmp_path / "project.toml").read_bytes()
    answer = cli("size", tmp_path, "e", "thickness", "--step", "5 mm", "--write")
    assert (answer.status, "own does not pass" in answer.out) == (1, True)
    assert (tmp_path / "project.toml").read_bytes() == before


def test_a_row_without_an_answer_does_not_stop_the_others(tmp_path):
    sized = sized_with(tmp_path, {"t.csv": TABLE["t.csv"] + "deep,9\n"}, own=demand("t >= 10 [mm]", take="min"))
    assert (millimetres(sized), sized.project) == ([10, 15, 22, None], None)


def test_a_long_table_still_passes_when_the_search_is_cut_short(tmp_path, monkeypatch):
    monkeypatch.setattr("calcdoc.running.sizing.together.MOST_RAISED_CASES", 100)
    monkeypatch.setattr("calcdoc.running.sizing.together.MOST_QUOTED_CASES", 5000)
    table = {"t.csv": "internal_pressure [MPa]\n" + "1\n3\n" * 110}
    sized = sized_with(tmp_path, table, own=demand("t >= 17 [mm]", take="min"))
    assert millimetres(sized) == [17, 22] * 110
    assert "too long" in sized.remarks[-1].text
