"""Tables of cases, as spreadsheets save them."""

import datetime

import pytest
from support.projects import COLUMN, LINER, LINING, calculation, changed, refusal_of, write_project
from support.workbooks import workbook

import calcdoc

PLAIN = "name,chainage [m],thickness [mm],external_pressure [MPa]\nSüd,0,20.5,0.9\nNord,50,,1.25\n"
LINER_BOTH_WAYS = changed(LINER, external_pressure=None, internal_pressure="1 MPa", yield_safety=1.5)
EXPECTED = {"Süd": (0.0205, 0.9e6), "Nord": (0.022, 1.25e6)}


def with_table(folder, table, name="t.csv", element=LINER, **keys):
    return write_project(folder, element | {"cases": name, **keys}, {name: table})


def assert_reads_as_expected(folder):
    project = calcdoc.load(folder)
    assert {check.case for check in calcdoc.check(project).checks} == EXPECTED.keys()
    for case, expected in EXPECTED.items():
        inputs = project.inputs("e", case)
        assert (inputs["thickness"].m_as("m"), inputs["external_pressure"].m_as("Pa")) == pytest.approx(expected)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(tmp_path, encoding, line_end):
    with_table(tmp_path, PLAIN.replace("\n", line_end).encode(encoding))
    toml = tmp_path / "project.toml"
    toml.write_bytes(toml.read_text(encoding="utf-8").replace("\n", line_end).encode(encoding))
    assert_reads_as_expected(tmp_path)


@pytest.mark.parametrize(
    "table",
    [
        PLAIN.replace(",", ";").replace(".", ","),
        PLAIN.replace(",", "\t"),
        "Stations of the shaft,,,\n,,,\n" + PLAIN.replace("\nNord", "\n,,,\nNord") + "\n\n",
        "Name,Thickness (mm),External pressure (bar),Note\nSüd,20.5,9,new\nNord,,12.5,\n",
        "name,thickness,external_pressure\n,mm,MPa\nSüd,20.5,0.9\nNord,,1.25\n",
        "name,thickness,external_pressure\nSüd,2.05 cm,900 kPa\nNord,,1.25 MPa\n",
        "name;thickness [mm];external_pressure [MPa]\nSüd;20,5;0,9\nNord;;1,250\n",
    ],
)
def test_layouts(tmp_path, table):
    assert_reads_as_expected(with_table(tmp_path, table))


def test_a_workbook(tmp_path):
    rows = [["name", "thickness [mm]", "external_pressure [MPa]"], ["Süd", 20.5, 0.9], ["Nord", None, "1.25"]]
    assert_reads_as_expected(with_table(tmp_path, workbook(rows), "t.xlsx"))


@pytest.mark.parametrize(("cell", "cause"), [("=10+12", "formula"), (datetime.date(2026, 5, 20), "date")])
def test_a_cell_without_a_usable_value_is_refused_by_name(tmp_path, cell, cause):
    found = refusal_of(with_table(tmp_path, workbook([["name", "thickness [mm]"], ["A", cell]]), "t.xlsx"))
    assert "cell B2" in found
    assert cause in found


@pytest.mark.parametrize(
    ("table", "expected"),
    [
        ("name,thicknes [mm]\nA,20\n", ["row 1, column B", 'did you mean "thickness"']),
        ("name,thickness\nA,20\n", ["row 2, column B", "unit"]),
        ("name,thickness [mm]\nA,20,5\n", ["row 2, column C", "decimal comma"]),
        ("name;thickness [mm]\nA;1,500\n", ["row 2", "ambiguous"]),
        ("name,thickness [mm]\nA,x\nB,-3\nA,4\n", ["row 2", "row 3", "row 4"]),
        ("name,thickness [mm]\nA,2000\n", ["row 2", "radius"]),
        ("name,thickness [mm]\n", ["no cases"]),
    ],
)
def test_faults_are_refused_with_row_and_column(tmp_path, table, expected):
    found = refusal_of(with_table(tmp_path, table))
    assert [part for part in ["t.csv", *expected] if part not in found] == []


def test_a_cell_that_is_merged_over_rows_counts_in_each(tmp_path):
    head = [["Stations"], ["name", "buckling_safety", "thickness"], [None, None, "mm"]]
    rows = [*head, ["a", 2, 14], ["b", 2], ["c", 2, None], ["d", 2]]
    project = calcdoc.load(with_table(tmp_path, workbook(rows, ["A1:C1", "A2:A3", "B2:B3", "C4:C6"]), "t.xlsx"))
    assert [project.inputs("e", case)["thickness"].m_as("mm") for case in "abcd"] == pytest.approx([14, 14, 14, 22])


@pytest.mark.parametrize(
    ("element", "table", "remark"),
    [
        (COLUMN, "name;axial_force [kN]\na;250\nb;1.200", "the point in 1.200 is read as a decimal point"),
        (LINER_BOTH_WAYS, "name,external_pressure [bar]\na,4\nb,", "run in other cases, but not here"),
        (calculation({"check": "M <= 100 [kNm]"}, M="0 kNm"), "M [kNm]\n80\n-200", "The demand is negative"),
    ],
)
def test_a_pass_that_may_be_a_slip_gets_a_remark(cli, tmp_path, element, table, remark):
    assert remark in cli("check", with_table(tmp_path, table, element=element)).out


def test_a_column_does_not_stand_for_a_symbol_in_the_other_case(tmp_path):
    element = calculation({"check": "F <= 50 [kN]"}, F="80 kN")
    assert 'did you mean "F"' in refusal_of(with_table(tmp_path, "name,f [kN]\na,10", element=element))


def test_a_column_can_be_ignored(tmp_path):
    table = PLAIN.replace("chainage [m]", "lot")
    assert_reads_as_expected(with_table(tmp_path, table, ignore_columns=["lot"]))


@pytest.mark.parametrize(
    ("element", "table"),
    [
        (LINER, "external_pressure [MPa]\n0.1\n9"),
        (LINING, "rock_pressure [kPa]\n10\n9000"),
        (COLUMN, "section\nHEB 300\nHEA 100"),
        (calculation({"check": "F <= 2 [kN]"}, F="0 kN"), "F [kN]\n1\n3"),
    ],
)
def test_every_kind_takes_cases(tmp_path, element, table):
    checks = calcdoc.check(calcdoc.load(with_table(tmp_path, table, element=element))).checks
    assert {check.case for check in checks if check.status == "fail"} == {"2"}
