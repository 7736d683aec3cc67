"""What `size --write` and `--save` leave on disk."""

import io

import openpyxl
import pytest
from openpyxl.workbook.defined_name import DefinedName
from support.projects import changed, example, write_project
from support.workbooks import WRITERS, Formula, Shown, workbook

import calcdoc
from calcdoc.inputs.editing.dependents import Area, dependents, formulas_of
from calcdoc.inputs.editing.workbook import Workbook

# The hoop stress needs t = p r S/σF, which is 7.2 mm for each MPa.
HOOP = changed(example("steel_liner", "steel_alone"), thickness=None, internal_pressure="3 MPa")
HEADER = ["name", "internal_pressure [MPa]", "thickness [cm]", "weight"]


@pytest.fixture
def size(cli, tmp_path):
    def run(name, content, *options, others=None, **inputs):
        element = HOOP | {"cases": name, "ignore_columns": ["weight", "Prüfer"], **inputs}
        write_project(tmp_path, files={name: content}, elements={"e": element, **(others or {})})
        return cli("size", tmp_path, "e", "thickness", "--step", "1 mm", "--to", "40 mm", *options)

    return run


def cells(path, **options):
    return [list(row) for row in openpyxl.load_workbook(path, read_only=True, **options).active.values]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    ("before", "after"),
    [
        (
            'Süd\r\n\r\nname;thickness [cm];Prüfer;internal_pressure [MPa]\r\na;;"x;\ny";1,0\r\nb;5;;3\r\n',
            'Süd\r\n\r\nname;thickness [cm];Prüfer;internal_pressure [MPa]\r\na;0,8;"x;\ny";1,0\r\nb;2,2;;3\r\n',
        ),
        (
            "name,internal_pressure,Prüfer\n,[MPa],\na,1,x\n# shaft\nb,3,",
            "name,internal_pressure,Prüfer,thickness\n,[MPa],,[mm]\na,1,x,8\n# shaft\nb,3,,22",
        ),
        ("internal_pressure\tthickness\n1 MPa\t5 cm\n", "internal_pressure\tthickness\n1 MPa\t0.8 cm\n"),
        ("internal_pressure [MPa]\n1\n3\n", "internal_pressure [MPa],thickness [mm]\n1,8\n3,22\n"),
    ],
)
def test_only_the_column_changes(size, tmp_path, before, after, encoding):
    assert size("t.csv", before.encode(encoding), "--save", tmp_path / "saved.csv").status == 0
    assert size("t.csv", before.encode(encoding), "--write").status == 0
    found = [(tmp_path / name).read_bytes() for name in ("saved.csv", "t.csv", "t.before-size-1.csv")]
    assert found == [text.encode(encoding) for text in (after, after, before)]


def test_an_earlier_copy_is_never_overwritten(size, tmp_path):
    tables = [f"name,internal_pressure [MPa]\na,{pressure}\n" for pressure in (1, 2)]
    for table in tables:
        size("t.csv", table, "--write")
    assert [(tmp_path / f"t.before-size-{number}.csv").read_text() for number in (1, 2)] == tables


def test_a_row_for_which_nothing_passes_is_left(size, tmp_path):
    answer = size("t.csv", "name,internal_pressure [MPa],thickness [mm]\na,1,\nb,9,30\nc,9,\n", "--write")
    assert (answer.status, answer.out.splitlines()[-1][-4:]) == (1, "b, c")
    assert (tmp_path / "t.csv").read_text().splitlines()[1:] == ["a,1,8", "b,9,30", "c,9,"]


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ('thickness  = "5,5 cm"  # guess\n', 'thickness  = "2,2 cm"  # guess\n'),
        (
            'thickness = { value = "9 mm", source = "plan 4" }\n',
            'thickness = { value = "22 mm", source = "calcdoc size" }\n',
        ),
        ("", 'thickness = "22 mm"\n'),
    ],
)
@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_project_toml_keeps_its_comments_and_layout(cli, tmp_path, before, after, end):
    file = write_project(tmp_path, HOOP) / "project.toml"
    start, rest = "# Schacht Süd\n" + file.read_text(), "\n# The loads\n[element.e.load_case.full] # usual\n"
    file.write_bytes((start + before + rest).replace("\n", end).encode("cp1252"))
    assert cli("size", tmp_path, "e", "thickness", "--step", "1 mm", "--write").status == 0
    assert file.read_bytes() == (start + after + rest).replace("\n", end).encode("cp1252")


def test_a_workbook_keeps_its_formulas_and_their_values(size, tmp_path):
    rows = [HEADER, ["a", Formula("2/2", 1), None, Formula("C2*7", 0)], ["b", Formula("B2*3", 3), 5, 35]]
    answer = size("t.xlsx", workbook(rows), "--write")
    assert (answer.status, "keep their old values" in answer.out) == (0, True)
    assert cells(tmp_path / "t.xlsx") == [HEADER, ["a", "=2/2", 0.8, "=C2*7"], ["b", "=B2*3", 2.2, 35]]
    assert [row[1] for row in cells(tmp_path / "t.xlsx", data_only=True)[1:]] == [1, 3]


def test_a_workbook_gains_a_column(size, tmp_path):
    size("t.xlsx", workbook([HEADER[:2], ["a", 1]]), "--write")
    assert cells(tmp_path / "t.xlsx") == [[*HEADER[:2], "thickness [mm]"], ["a", 1, 8]]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (["a", 1, Formula("2+3", 5), 7], "C2 holds a formula"),
        (["a", Formula("D2/5", 1), 5, Formula("C2", 5)], "B2 gives an input"),
    ],
)
def test_formulas_are_neither_overwritten_nor_outdated(size, tmp_path, row, cause):
    content = workbook([HEADER, row])
    answer = size("t.xlsx", content, "--write")
    assert (answer.status, cause in answer.err, "--save" in answer.err) == (2, True, True)
    assert (tmp_path / "t.xlsx").read_bytes() == content
    assert cause in size("t.xlsx", content, "--save", tmp_path / "saved.xlsx").out
    assert cells(tmp_path / "saved.xlsx")[1][:3] == ["a", 1, 0.8]


@pytest.mark.parametrize("name", ["t.ods", "t.xls"])
def test_other_workbooks_can_only_be_saved(size, tmp_path, name):
    content = WRITERS[name]([["Shaft"], [*HEADER[:2], "weight"], ["a", 1, 70]])
    answer = size(name, content, "--write")
    assert (answer.status, ".ods workbook" in answer.err, "--save" in answer.err) == (2, True, True)
    size(name, content, "--save", tmp_path / "saved.csv")
    saved = (tmp_path / "saved.csv").read_text(encoding="utf-8-sig")
    assert saved == "Shaft,,,\nname,internal_pressure [MPa],weight,thickness [mm]\na,1,70,8\n"


def test_a_strict_workbook_and_a_unit_in_the_format(size, tmp_path):
    size("t.xlsx", WRITERS["strict.xlsx"]([[*HEADER[:2], "thickness"], ["a", 1, Shown(5, "cm")]]), "--write")
    assert calcdoc.load(tmp_path).inputs("e", "a")["thickness"].m_as("mm") == pytest.approx(8)


@pytest.mark.parametrize(
    ("formula", "depends"),
    [
        ("SUM($B$2:D2)", True),
        ("MAX(C:C)", True),
        ("'Other sheet'!A1", True),
        ("wall*2", True),
        ('INDIRECT("C2")', True),
        ("LOG10(A2)*density", False),
        ("'Other sheet'!C2", False),
        ('IF(A2="C2",1,C1)', False),
    ],
)
def test_formulas_are_traced_through_sheets_and_names(formula, depends):
    book, content = openpyxl.Workbook(), io.BytesIO()
    book.active["F2"], book.create_sheet("Other sheet")["A1"] = f"={formula}", "=Sheet!C2"
    for name, cell in (("wall", "Sheet!$C$2"), ("density", "Sheet!$H$1")):
        book.defined_names[name] = DefinedName(name, attr_text=cell)
    book.save(content)
    found = dependents(formulas_of(Workbook(content.getvalue())), Area("Sheet", 2, 2, 9, 2))
    assert (Area("Sheet", 2, 5, 2, 5) in found) == depends


def test_another_element_is_not_changed_with_it(size, tmp_path):
    table, other = "name,internal_pressure [MPa]\na,1\n", {"other": HOOP | {"thickness": "30 mm", "cases": "t.csv"}}
    answer = size("t.csv", table, "--write", others=other)
    assert (answer.status, "other reads the same table" in answer.err) == (2, True)
    assert sorted(file.name for file in tmp_path.iterdir()) == ["project.toml", "t.csv"]
    project = calcdoc.size(tmp_path, "e", "thickness", step="1 mm").project
    assert [project.inputs(name, "a")["thickness"].m_as("mm") for name in ("e", "other")] == pytest.approx([8, 30])


def test_nothing_is_written_that_reads_back_otherwise(size, tmp_path):
    content = workbook([HEADER, ["a", 1, 5], ["b", 3]], merged=["C2:C3"])
    answer = size("t.xlsx", content, "--write")
    assert (answer.status, "row 3 would not read back" in answer.err) == (2, True)
    assert (tmp_path / "t.xlsx").read_bytes() == content
