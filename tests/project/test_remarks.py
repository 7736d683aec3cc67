"""Remarks reach every output, and what a pass rests on stands on the cover."""

import json

from support.pdfs import built, page_texts
from support.projects import COLUMN, LINER, calculation, changed, remarks, write_project

import calcdoc

NEGATIVE = calculation({"check": "M <= M_R"}, M="-300 kNm", M_R="100 kNm")


def test_a_remark_reaches_the_terminal_the_json_the_record_and_the_api(cli, tmp_path):
    folder = write_project(tmp_path / "p", NEGATIVE | {"cases": "t.csv"}, {"t.csv": "name,M [kNm]\nA,50\nB,-300"})
    (listed,) = json.loads(cli("check", folder, "--json").out)["remarks"]
    assert (listed["element"], listed["case"], listed["kind"]) == ("e", "B", "warning")
    assert "The demand is negative" in listed["text"]
    assert listed["text"] in cli("check", folder).out
    assert json.loads(built(folder)[1].read_bytes())["remarks"] == [listed]
    (remark,) = calcdoc.check(calcdoc.load(folder)).remarks
    assert remark == calcdoc.Remark(**listed)
    assert remark["text"] == remark.text


def test_size_shows_the_remarks_of_its_answer(cli, tmp_path):
    assert (
        "The demand is negative" in cli("size", write_project(tmp_path, NEGATIVE), "e", "M_R", "--step", "50 kNm").out
    )


def test_a_check_that_is_turned_off_is_named_on_the_cover(tmp_path):
    cover = page_texts(built(write_project(tmp_path / "p", LINER | {"skip": ["jacobsen"]}))[0])[0]
    assert "(Jacobsen): the engineer turned this check off" in cover


def test_an_input_that_stands_in_for_another_is_used():
    assert "No check uses" not in remarks(changed(COLUMN, moment_strong_top=None, moment_strong_bottom=None))


def test_remarks_that_differ_only_in_their_numbers_take_one_line(cli, tmp_path):
    table = "name,elastic_modulus [GPa]\nA,230\nB,250\nC,240\nD,210"
    out = cli("check", write_project(tmp_path, LINER | {"cases": "t.csv"}, {"t.csv": table})).out
    (line,) = [line for line in out.splitlines() if "implausible" in line]
    assert "250000" in line
    assert line.endswith("(A, B, C) (The numbers are those of B.)")
