"""Footers, dashes, chainage and German headings read as the plain table does."""

import pytest
from support.projects import refusal_of

from calcdoc.elements import KINDS
from calcdoc.inputs.table import TableReader
from calcdoc.inputs.table.header import german_names, plain, plain_german
from calcdoc.units.reading import Notation

HEADER = "name,chainage [m],external_pressure [mWS],thickness [mm]\n"
TOP, FOOT = "top,0,40,14\n", "foot,1250,100,24\n"
CLEAN = HEADER + TOP + FOOT


def read(table, kind="steel_liner", ignored=()):
    problems = []
    reader = TableReader("t.csv", KINDS[kind].declared, Notation(), problems)
    rows = reader.read(table.encode(), "", ignored)
    assert problems == []
    return rows, reader


@pytest.mark.parametrize(
    ("table", "rows"),
    [
        (f"{CLEAN}\nAs of 3.5.2026\n", "row 5"),
        (f"{CLEAN}Stand: 03.05.2026,,,\n", "row 4"),
        (f"{CLEAN},,,\nPrepared by: AB,,Checked: CD,\nPage 1 of 1,,,\n", "rows 5, 6"),
        (f"{CLEAN}\nPressures from the survey of 2025\n", "row 5"),
        (f"{HEADER}Upper shaft,,,\n{TOP}Lower shaft,,,\n{FOOT}", "rows 2, 4"),
        (f"{HEADER}Oberschacht\n{TOP}-----,-----,-----,-----\n{HEADER}{FOOT}", "rows 2, 4, 5"),
    ],
)
def test_footers_and_group_headings_are_left_out_with_a_remark(outcome, table, rows):
    found = outcome("liner", table)
    assert found.utilisations == outcome("liner", CLEAN).utilisations
    assert f"t.csv, {rows}: read as a heading or a footer" in found.remarks


def test_a_heading_needs_no_values_of_the_element(outcome):
    found = outcome("column", "name;axial_force [kN]\nErdgeschoss;\nC1;200\n1. Obergeschoss;\nC2;100\n")
    assert found.statuses == {"C1": "pass", "C2": "pass"}


def test_a_heading_in_a_first_column_of_values_takes_no_number(outcome):
    assert list(outcome("liner", "chainage [m],thickness [mm]\nUpper shaft,\n0,20\n50,22\n").statuses) == ["1", "2"]


@pytest.mark.parametrize("row", ["middle,,,", "middle", "base case,,,", "top 2,,,", "Lower shaft,-,-,-"])
def test_a_row_with_only_a_name_is_a_case(outcome, row):
    assert len(outcome("liner", f"{HEADER}{TOP}{row}\n{FOOT}").statuses) == 3


def test_a_row_that_is_taken_for_a_heading_hides_no_failure(outcome):
    found = outcome("liner", f"{HEADER}{TOP}Lower bend,,,\n{FOOT}", external_pressure="140 mWS")
    assert found.statuses == {"top": "pass", "foot": "out_of_range"}
    assert "row 3: this may also be a case" in found.remarks
    assert (
        outcome("liner", f"{HEADER}{TOP}# Lower bend\n{FOOT}", external_pressure="140 mWS").statuses["foot"] == "pass"
    )


@pytest.mark.parametrize("row", ["Total,,140,38", "Note: new,,1O0,", "x,,abc,"])
def test_a_row_with_a_value_is_never_dropped(project_with, row):
    assert "row 4" in refusal_of(project_with("liner", f"{CLEAN}{row}\n"))


@pytest.mark.parametrize("nothing", ["-", "–", "—", "--", "n/a", "N/A", "n.a.", "k. A.", "entfällt"])
def test_a_dash_is_an_empty_cell(outcome, nothing):
    found, empty = (outcome("liner", f"{HEADER}top,0,40,{cell}\n{FOOT}") for cell in (nothing, ""))
    assert (found.utilisations, found.project.fingerprint) == (empty.utilisations, empty.project.fingerprint)


@pytest.mark.parametrize(
    ("heading", "cell", "metres"),
    [
        ("chainage [m]", "1+250.00", 1250),
        ("chainage [m]", "0+000.00", 0),
        ("chainage [km]", "1+250,50", 1250.5),
        ("chainage", "km 1+250", 1250),
        ("chainage [m]", "km 1,250", 1250),
        ("chainage", "km 1.250", 1250),
        ("chainage [km]", "1,250", 1250),
        ("chainage", "1,2+50", 1250),
        ("chainage [m]", "-0+050", -50),
        ("chainage [ft]", "12+50.00", 1250 * 0.3048),
        ("Station [m]", "1250", 1250),
        ("Bau-km", "1,25", 1250),
    ],
)
def test_chainage_as_surveyors_write_it(heading, cell, metres):
    assert read(f"{heading};thickness [mm]\n{cell};20\n")[0][0].chainage == pytest.approx(metres)


def test_a_chainage_with_two_digits_of_metres_is_refused(project_with):
    assert "ambiguous" in refusal_of(project_with("liner", f"{HEADER}top,12+50,40,14\n"))


@pytest.mark.parametrize(
    "header",
    [
        "Station;Stationierung [m];Außendruck [mWS];Wanddicke [mm]",
        "Bezeichnung;Station (m);AUSSENDRUCK (mWS);Blechstaerke (mm)",
        "name;chainage [m];Aussendruck [mWS];Blechdicke [mm]",
        "Station;Stationierung [m];Außendruck [mWS];Wanddicke [mm]\n" + HEADER.replace(",", ";"),
    ],
)
def test_german_headings(outcome, header):
    found = outcome("liner", f"{header}\ntop;0;40;14\nfoot;1250;100;24\n")
    assert found.project.fingerprint == outcome("liner", CLEAN).project.fingerprint


def test_a_column_of_remarks_holds_the_notes():
    assert read("name,thickness [mm],Remarks\na,20,new\n")[0][0].note == "new"


def test_a_stray_nul_character_is_named(project_with):
    assert "NUL" in refusal_of(project_with("liner", CLEAN.replace("top", "t\0p")))


def test_a_german_column_that_is_ignored_stays_ignored():
    rows, _reader = read("Station;Wanddicke [mm];Außendruck [bar]\na;9;4\n", ignored=["Wanddicke"])
    assert list(rows[0].given) == ["external_pressure"]


@pytest.mark.parametrize("kind", KINDS)
def test_every_input_has_german_headings_of_its_own(kind):
    keys = [*KINDS[kind].declared, "name", "chainage", "note"]
    assert [key for key in keys if not german_names().get(key)] == []
    owners = {plain(key): key for key in keys}
    assert [
        (n, key) for key in keys for n in german_names()[key] if owners.setdefault(plain_german(n), key) != key
    ] == []


@pytest.mark.parametrize(
    "table",
    ["name,top,foot\nchainage [m],0,1250\nthickness [mm],14,24\n", "Außendruck [mWS];40;100\nWanddicke [mm];14;24\n"],
)
def test_a_transposed_table_is_named(project_with, table):
    (problem,) = refusal_of(project_with("liner", table)).splitlines()
    assert "transposed" in problem


def test_the_layout_says_where_each_cell_is():
    layout = read("Shaft\n\nlot;name;Wanddicke\n;;cm\n1;a;2,5\n\n2;b;3\n", ignored=["lot"])[1].layout
    assert (layout.header_row, layout.units_row, layout.rows) == (3, 4, {"a": 5, "b": 7})
    assert (layout.columns["thickness"].index, layout.columns["thickness"].unit) == (2, "cm")
    assert (layout.sheet, layout.delimiter, layout.decimal_mark) == ("", ";", ",")
