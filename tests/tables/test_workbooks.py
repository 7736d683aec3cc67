"""Every safeguard holds for every type of workbook."""

import io
import zipfile

import pytest
from support.projects import refusal_of
from support.workbooks import WRITERS, Formula, Shown, ods, ods_cell, ods_of, repacked, workbook

from calcdoc.inputs.grid.formats import Display, displays

HEADER = ["name", "axial_force [kN]", "moment_strong_top [kNm]", "moment_strong_bottom [kNm]"]
SOUND = ["a", 100, 10, 0]


@pytest.fixture(params=WRITERS)
def name(request):
    return request.param


@pytest.fixture
def book(outcome, name):
    return lambda *rows, header=HEADER, **options: outcome("column", WRITERS[name]([header, *rows], **options), name)


@pytest.fixture
def as_text(outcome):
    return lambda *rows: outcome("column", "\n".join(",".join(map(str, row)) for row in (HEADER, *rows))).utilisations


def test_an_ordinary_workbook(book, as_text):
    found = book(SOUND, [], ["Süd & b", 180, "48", 1.125], ["c", 50, "-", None])
    assert found.utilisations == as_text(SOUND, ["b", 180, 48, "1.1250"], ["c", 50, "", ""])
    assert list(found.statuses) == ["a", "Süd & b", "c"]


def test_a_cell_that_is_merged_across_counts_in_each_column(book, as_text):
    found = book(SOUND, ["b", 180, 48], merged=["C3:D3"])
    assert found.utilisations == as_text(SOUND, ["b", 180, 48, 48])
    assert found.statuses == {"a": "pass", "b": "fail"}
    assert "row 3: a cell that is merged across" in found.remarks


def test_a_merged_block_counts_in_each_of_its_cells(book, as_text):
    found = book(["a", 100, 48], ["b", 180], merged=["C2:D3"])
    assert found.utilisations == as_text(["a", 100, 48, 48], ["b", 180, 48, 48])


def test_a_cell_that_is_merged_across_unlike_columns_is_out_of_range(book):
    found = book(SOUND, ["b", 20], merged=["B3:C3"])
    assert found.statuses == {"a": "pass", "b": "out_of_range"}
    assert "cell B3 is merged across" in found.remarks


def test_a_merged_group_heading_is_no_case(book):
    assert book(["Ground floor"], SOUND, merged=["A2:D2"]).statuses == {"a": "pass"}


def test_a_merge_that_gives_an_impossible_design_is_out_of_range_and_not_refused(outcome):
    rows = [["name", "radius [mm]", "thickness [mm]"], ["a", 1600, 20], ["b", 1600]]
    found = outcome("liner", workbook(rows, ["B3:C3"]), "t.xlsx")
    assert found.statuses == {"a": "pass", "b": "out_of_range"}


@pytest.mark.parametrize("formula", ["C3", "ROUND(C3,0)"])
def test_a_formula_that_was_never_calculated_is_out_of_range(book, formula):
    found = book(SOUND, ["b", 180, 48, Formula(formula, 0)], calculated=False)
    assert found.statuses == {"a": "pass", "b": "out_of_range"}
    assert "the formula in cell D3 has not been calculated" in found.remarks


def test_a_placeholder_is_found_in_a_workbook_that_is_not_marked(book):
    assert book(["b", 180, 48, Formula("C2*1", 0)]).statuses == {"b": "out_of_range"}


def test_a_stale_value_in_a_marked_workbook_is_out_of_range(outcome):
    rows = [HEADER, ["a", 100, Formula("D2", 5), Formula("B2/10", 5)]]
    assert outcome("column", workbook(rows, calculated=False), "t.xlsx").statuses == {"a": "out_of_range"}


@pytest.mark.parametrize("calculated", [True, False])
def test_a_formula_with_its_true_value_counts(book, as_text, calculated):
    found = book(["a", 100, Formula("B2/10", 10), Formula("MAX(C2-20,0)", 0)], calculated=calculated)
    assert found.utilisations == as_text(SOUND)


def test_a_shared_formula_is_tested_in_each_of_its_cells(outcome):
    def shared(_name, xml):
        xml = xml.replace("<f>C2</f>", '<f t="shared" ref="D2:D3" si="0">C2</f>')
        return xml.replace("<f>C3</f>", '<f t="shared" si="0"/>')

    rows = [HEADER, ["a", 100, 0, Formula("C2", 0)], ["b", 180, 48, Formula("C3", 0)]]
    found = outcome("column", repacked(workbook(rows, calculated=False), shared), "t.xlsx")
    assert found.statuses == {"a": "pass", "b": "out_of_range"}


def test_a_formula_without_a_value_is_refused(project_with, name):
    table = WRITERS[name]([HEADER, ["b", 180, 48, Formula("C2", None)]])
    assert "the formula in cell D2 has no stored value" in refusal_of(project_with("column", table, name))


def test_the_unit_that_a_cell_shows_counts(book, as_text):
    found = book(SOUND, ["b", Shown(1.8, "MN"), 40, 0])
    assert found.utilisations == pytest.approx(as_text(SOUND, ["b", 1800, 40, 0]))
    assert found.statuses["b"] != "pass"


@pytest.mark.parametrize("cell", [Shown(1200, "N"), Shown(18, "mm"), Shown(1.8, "Tsd."), Shown(100, "", 1)])
def test_a_format_that_contradicts_the_heading_buys_no_pass(book, cell):
    found = book(SOUND, ["b", cell, 0, 0])
    assert found.statuses == {"a": "pass", "b": "out_of_range"}
    assert "the format of cell B3" in found.remarks


@pytest.mark.parametrize("cell", [Shown(100, "kN"), Shown(100, "MN", 1), Shown(100, "approx.")])
def test_a_format_that_agrees_with_the_heading_changes_nothing(book, name, cell):
    found = book(["a", cell, 10, 0])
    assert found.project.fingerprint == book(SOUND).project.fingerprint
    assert name not in found.remarks


def test_a_format_gives_the_unit_where_the_heading_has_none(book, as_text):
    found = book(["a", Shown(0.1, "MN"), 10, 0], header=["name", "Normalkraft", *HEADER[2:]])
    assert found.utilisations == pytest.approx(as_text(SOUND))


@pytest.mark.parametrize(
    ("code", "display"),
    [
        (r"0.0\ \M\N", Display("MN")),
        ('#,##0.00" kN/m²";[Red]-#,##0.00" kN/m²"', Display("kN/m²")),
        ("0.0 [$MN]", Display("MN")),
        ('General" MN (char.)"', Display("MN")),
        ('"N = "0', None),
        ('"km "0"+"000.00', None),
        ('_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-', None),
        ("0.00E+00", None),
        ('[>=1000]0.0," MN";0" kN"', Display(is_unclear=True)),
    ],
)
def test_number_formats(code, display):
    assert displays(code)[0] == display


def test_hidden_columns_and_rows_count_and_are_named(book):
    rows = ["a", 180, 48, 48, 1], ["b", 1500, 0, 0, 1]
    found = book(*rows, header=[*HEADER, "length [m]"], hidden_columns=[4], hidden_rows=[3])
    assert found.statuses["a"] == "pass"
    assert found.statuses["b"] != "pass"
    assert "the column “length [m]” is hidden" in found.remarks
    assert "row 3: hidden, but checked" in found.remarks


def test_a_number_as_text_may_part_thousands(book):
    assert book(["a", 1.234, 0, 0], ["b", "1.200", 0, 0]).statuses == {"a": "pass", "b": "out_of_range"}


def test_too_many_columns_are_refused(project_with, name):
    table = WRITERS[name]([HEADER, [*SOUND, *[None] * 220, 1]])
    assert "200 columns" in refusal_of(project_with("column", table, name))


def test_a_damaged_workbook_is_refused(project_with, name):
    assert "damaged" in refusal_of(project_with("column", WRITERS[name]([HEADER, SOUND])[:700], name))


@pytest.mark.parametrize(
    ("rows", "columns", "limit"), [(10**9, 1, "50000 cases"), (60_000, 1, "50000 cases"), (1, 10**9, "200 columns")]
)
def test_repeated_rows_and_cells_count_towards_the_limits(project_with, rows, columns, limit):
    cell = ods_cell(1, f'table:number-columns-repeated="{columns}"')
    table = ods_of(
        f"<table:table><table:table-row>{ods_cell(HEADER[1])}</table:table-row>"
        f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row></table:table>'
    )
    assert limit in refusal_of(project_with("column", table, "t.ods"))


@pytest.mark.parametrize(("write", "part"), [(workbook, "xl/worksheets/sheet1.xml"), (ods, "content.xml")])
def test_xml_entities_and_oversized_parts_are_refused(project_with, write, part):
    def refusal(change):
        table = repacked(write([HEADER, SOUND]), lambda name, xml: change(xml) if name == part else xml)
        return refusal_of(project_with("column", table, "t.zip"))

    assert "XML entities" in refusal(lambda xml: '<!DOCTYPE x [<!ENTITY a "b">]>' + xml)
    assert "100 MB" in refusal(lambda xml: xml + " " * 10**8)
    assert "more XML elements" in refusal(lambda xml: xml.replace("><", ">" + "<a/>" * 500_000 + "<", 1))


def test_a_packing_without_a_bound_is_refused(project_with):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_BZIP2) as archive:
        archive.writestr("content.xml", "<a/>")
    assert "not packed as a workbook is" in refusal_of(project_with("column", content.getvalue(), "t.ods"))
