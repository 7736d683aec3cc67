"""Text tables in which a row can be read in two ways."""

import json

import pytest
from support.pdfs import built, text_of
from support.projects import COLUMN, calculation, write_project

import calcdoc

STATIONS = "name,chainage [m],external_pressure [mWS],thickness [mm]"
NOTED = "name,thickness [mm],external_pressure [MPa],note"
SHORT, SPILLED, POINT = "cells for", "spilled", "is read as a decimal point"


@pytest.mark.parametrize(
    ("element", "table", "cause"),
    [
        ("liner", f"{STATIONS}\na,0,40,14\nb,140,20\n", SHORT),
        ("liner", f"{STATIONS}\na,0,40,14\nb,140,20\n".replace(",", ";"), SHORT),
        ("liner", f"{STATIONS},note\na,0,40,14,new\nb,140,20,\n".replace(",", "\t"), SHORT),
        ("column", "name,chainage [m],axial_force [kN],length [m]\na,0,100,4\nb,900,4\n", SHORT),
        ("liner", f"{NOTED}\na,20,0.4,\nb,20,1,9,\n", SPILLED),
        ("liner", f"{NOTED}\na,20,0.4,new\nb,26,1,9\n", SPILLED),
        ("liner", f"{NOTED}\na,30,0,4\nb,26,1,9\n", SPILLED),
        ("liner", "name,external_pressure [MPa],thickness [mm]\na,0.4,20\nb,1,25,\n", SPILLED),
        ("column", "name,axial_force [kN],note\na,200,\nb,1,200\n", SPILLED),
        ("liner", "name;thickness [mm];external_pressure [mWS];note\na;20;40;\nb;20;;140\n", SPILLED),
        ("column", "name;axial_force [kN]\na;200\nb;1.200\n", POINT),
        ("column", "name,axial_force [kN]\na,200\nb,1.200\n", POINT),
        ("column", "name\taxial_force\na\t200 kN\nb\t1.200 kN\n", POINT),
        ("column", "name,axial_force [kN],length [m]\na,200,3.5\nb,1.200,4\n", POINT),
        ("column", "name;axial_force [kN];length [m]\na;200;3,5\nb;1,200;4\n", "is read as a decimal comma"),
    ],
)
def test_a_row_that_does_not_pass_in_another_reading_is_out_of_range(outcome, element, table, cause):
    found = outcome(element, table)
    assert found.statuses == {"a": "pass", "b": "out_of_range"}
    assert "t.csv, row 3: " in found.remarks
    assert cause in found.remarks


@pytest.mark.parametrize(
    ("element", "table"),
    [
        ("liner", f"{STATIONS},note\na,0,40,14,new\nb,1250,100,24\n"),
        ("liner", f"{STATIONS}\na,0,40,14,\nb,1250,100,24,\n"),
        ("liner", f"{STATIONS},\na,0,40,14,\nb,1250,100,24\n"),
        ("liner", f"{STATIONS},note\na,0,40,14,2 layers\nb,1250,100,24,\n"),
        ("liner", "name,external_pressure [MPa],thickness [mm]\na,0.4,20\nb,1.250,30\n"),
        ("liner", "name;gap [mm]\na;1\nb;1.250\n"),
        ("column", "name,axial_force [kN],length [m]\na,200,3\nb,200,1.250\n"),
        ("column", "name;axial_force [kN]\na;200.5\nb;1.200\n"),
        ("column", "name,axial_force [kN],moment_strong_top [kNm]\na,180.000,12.500\nb,95.250,10.125\n"),
        ("column", "name,axial_force [kN],length [m]\na,12.250,3.5\nb,14,4\n"),
    ],
)
def test_an_ordinary_table_passes_without_a_remark_on_it(outcome, element, table):
    found = outcome(element, table)
    assert found.statuses == {"a": "pass", "b": "pass"}
    assert "t.csv" not in found.remarks


def test_numbers_in_every_note_or_in_an_ignored_column_cost_no_pass(outcome):
    rows = "\na,0,40,14,3\nb,1250,100,24,4\n"
    assert set(outcome("liner", f"{STATIONS},note{rows}").statuses.values()) == {"pass"}
    assert set(outcome("liner", f"{STATIONS},lot{rows}", ignore_columns="lot").statuses.values()) == {"pass"}


def test_a_row_that_passes_in_every_reading_gets_a_warning(outcome):
    found = outcome("liner", f"{STATIONS}\na,0,40,14\nb,30,25\n")
    assert found.statuses["b"] == "pass"
    assert "t.csv, row 3: the row has 3 cells for 4 columns" in found.remarks


def test_a_row_that_fails_as_it_is_read_still_fails(outcome):
    assert outcome("liner", f"{STATIONS}\nb,0,140\n").statuses == {"b": "fail"}


def test_a_row_with_too_many_readings_is_out_of_range(outcome):
    lengths = ("length", "buckling_length_strong", "buckling_length_weak", "torsional_restraint_spacing")
    moments = [f"moment_{axis}_{end} [kNm]" for axis in ("strong", "weak") for end in ("top", "bottom")]
    header = ",".join(["name", "axial_force [kN]", *moments, *(f"{key} [m]" for key in lengths)])
    assert outcome("column", f"{header}\nb,1,2,3,4\n").statuses == {"b": "out_of_range"}


def test_the_cause_and_the_cure_are_in_the_terminal_and_on_a_sheet(cli, project_with):
    folder = project_with("liner", f"{STATIONS}\na,0,40,14\nb,140,20\n")
    answer = cli("check", folder)
    assert answer.status == 1
    for text in (answer.out, text_of(built(folder)[0])):
        assert "Write a delimiter for every empty cell" in " ".join(text.split())


@pytest.mark.parametrize(
    ("quote", "status"),
    [
        ({"from": "e.axial_force", "case": "b"}, "out_of_range"),
        ({"from": "e.axial_force", "take": "max"}, "out_of_range"),
        ({"from": "e.ec3_section.utilisation", "take": "max"}, "out_of_range"),
        ({"from": "e.axial_force", "case": "a"}, "pass"),
        ({"from": "e.axial_force", "take": "min"}, "pass"),
        ({"from": "e.length", "case": "b"}, "pass"),
    ],
)
def test_a_calculation_cannot_pass_on_a_value_that_its_row_may_not_mean(tmp_path, quote, status):
    # Row b is read as 1.2 kN, and may mean 1200 kN, which this column carries too.
    column = COLUMN | {"section": "HEB 400", "cases": "t.csv"}
    elements = {"e": column, "own": calculation({"check": "x <= 2 * x"}, x=quote)}
    folder = write_project(
        tmp_path / "p", elements=elements, files={"t.csv": "name;axial_force [kN]\na;200\nb;1.200\nc;1\n"}
    )
    checks = json.loads(calcdoc.check(calcdoc.load(folder)).to_json())["checks"]
    assert {each["status"] for each in checks if each["element"] == "e"} == {"info", "pass"}
    assert [each["status"] for each in checks if each["element"] == "own"] == [status]
