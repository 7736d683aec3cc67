"""Read one element of project.toml, with its table of cases."""

from collections import Counter
from collections.abc import Sequence

from calcdoc.elements import KINDS
from calcdoc.elements.calculation import CALCULATION
from calcdoc.elements.calculation.givens import Lookup
from calcdoc.elements.calculation.reading import read_calculation
from calcdoc.elements.declaration import Inputs, Kind, Plan
from calcdoc.elements.toml_table import TomlTable
from calcdoc.errors import Problem, quoted, suggestion
from calcdoc.inputs import limits
from calcdoc.inputs.folder import Folder, inside_name
from calcdoc.inputs.model import Case, Element
from calcdoc.inputs.table import TableReader, TableRow
from calcdoc.sheet import Given
from calcdoc.text import Text
from calcdoc.units.reading import Notation

COMMON_KEYS = ("kind", "title", "note", "cases", "sheet", "ignore_columns", "skip")


def read_element(name: str, toml: TomlTable, folder: Folder, notation: Notation, lookup: Lookup) -> Element | None:
    """None if anything in it is refused."""
    before = len(toml.problems)
    kind_name = toml.text("kind")
    if kind_name not in KINDS:
        found = f"{quoted(kind_name)} is not known" if kind_name else "missing"
        toml.refuse("kind", f"{found}; {suggestion(kind_name, KINDS)}")
        return None
    kind: Kind | None = KINDS[kind_name]
    remarks: Sequence[Text] = ()
    if kind is CALCULATION:
        toml.only((*COMMON_KEYS, "given", "step"))
        kind, given, remarks = read_calculation(toml, notation, lookup)
        keys = frozenset(given)
    else:
        given, keys = _read_inputs(toml, KINDS[kind_name], notation)
    title, note = toml.text("title", longest=limits.TITLE_CHARACTERS), toml.text("note")
    if kind is None:
        return None
    skip = _skipped(toml, kind)
    table, rows, table_remarks = _read_table(toml, kind, folder, notation)
    cases = [new_case(kind, given, keys, row) for row in rows]
    _refuse_plans(toml, table, rows, cases)
    if len(toml.problems) > before:
        return None
    return Element(name, kind, title, note, skip, given, cases, table, [*remarks, *table_remarks])


def new_case(kind: Kind, given: Inputs, keys: frozenset[str], row: TableRow) -> Case:
    inputs = kind.completed({**given, **row.given})
    plan = Plan(kind, inputs, keys.union(row.keys))
    kind.plan(plan)
    others = tuple((cause, new_case(kind, given, keys, row.read_as(own))) for cause, own in row.other_readings)
    return Case(row.name, inputs, plan, row.given, row.chainage, row.note, tuple(row.doubts), others)


def _read_inputs(toml: TomlTable, kind: Kind, notation: Notation) -> tuple[dict[str, Given], frozenset[str]]:
    toml.only((*COMMON_KEYS, *kind.declared))
    keys = [key for key in toml.data if key in kind.declared]
    given = {}
    for key in keys:
        with toml.reading(key):
            raw, source = toml.sourced(key)
            given[key] = kind.declared[key].read(raw, notation, source)
    return given, frozenset(keys)


def _skipped(toml: TomlTable, kind: Kind) -> frozenset[str]:
    known = [check.name for check in kind.checks]
    names = toml.texts("skip")
    for name in names:
        if name not in known:
            toml.refuse("skip", f"{quoted(name)} is no check of a {kind.name}; {suggestion(name, known)}")
    return frozenset(names)


def _read_table(
    toml: TomlTable, kind: Kind, folder: Folder, notation: Notation
) -> tuple[str, list[TableRow], list[Text]]:
    sheet, ignored = toml.text("sheet"), toml.texts("ignore_columns")
    if "cases" not in toml.data:
        return "", [TableRow(0, "")], []
    if name := toml.text("cases", required=True):
        with toml.reading("cases"):
            reader = TableReader(inside_name(name), kind.declared, notation, toml.problems)
            return reader.file, reader.read(folder.read(name), sheet, ignored), reader.remarks
    return name, [], []


def _refuse_plans(toml: TomlTable, table: str, rows: Sequence[TableRow], cases: Sequence[Case]) -> None:
    """A fault that every case has, in an input that the table does not give, is the element's."""
    counts = Counter(problem for case in cases for problem in case.plan.problems.items())
    in_table = {key for row in rows for key in row.keys}
    for row, case in zip(rows, cases, strict=True):
        for key, cause in case.plan.problems.items():
            if counts[key, cause] == len(cases) and key not in in_table:
                toml.refuse(key, cause)
            else:
                toml.problems.append(Problem(table, f"row {row.number}, {key}", cause))
