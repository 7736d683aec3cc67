"""One worksheet, written as each type of workbook."""

import io
import re
import struct
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape

import xlwt
from openpyxl import Workbook
from openpyxl.utils import get_column_letter, range_boundaries


class Shown(NamedTuple):
    """A number whose format adds a unit, and divides it by 1000 as often as `thousands` says."""

    value: float
    unit: str
    thousands: int = 0

    @property
    def code(self):
        return "0.0" + "," * self.thousands + f' "{self.unit}"'


class Formula(NamedTuple):
    text: str
    stored: float | None


def repacked(content, change):
    """`change` takes the name and the text of each part, and returns its new text."""
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name).decode()))
    return packed.getvalue()


def _cells(rows):
    return [(row, column, cell) for row, cells in enumerate(rows) for column, cell in enumerate(cells)]


def workbook(rows, merged=(), hidden_rows=(), hidden_columns=(), calculated=True):
    """Hidden rows count from 1, and hidden columns from 0."""
    book, content = Workbook(), io.BytesIO()
    sheet = book.active
    sheet.title, book.calculation.fullCalcOnLoad = "Cases", not calculated
    for row, column, cell in _cells(rows):
        value = f"={cell.text}" if isinstance(cell, Formula) else cell.value if isinstance(cell, Shown) else cell
        written = sheet.cell(row + 1, column + 1, value)
        if isinstance(cell, Shown):
            written.number_format = cell.code
    for cells in merged:
        sheet.merge_cells(cells)
    for row in hidden_rows:
        sheet.row_dimensions[row].hidden = True
    for column in hidden_columns:
        sheet.column_dimensions[get_column_letter(column + 1)].hidden = True
    book.save(content)
    stored = iter([cell.stored for *_place, cell in _cells(rows) if isinstance(cell, Formula)])

    def with_value(_found):
        value = next(stored, None)
        return "</f>" if value is None else f"</f><v>{value}</v>"

    return repacked(content.getvalue(), lambda _name, xml: re.sub(r"</f><v ?/>|</f><v></v>", with_value, xml))


def strict_workbook(rows, **options):
    def strict(_name, xml):
        for part in ("spreadsheetml/2006/main", "officeDocument/2006/relationships"):
            xml = xml.replace(f"schemas.openxmlformats.org/{part}", f"purl.oclc.org/ooxml/{part.replace('2006/', '')}")
        return xml

    return repacked(workbook(rows, **options), strict)


def xls(rows, merged=(), hidden_rows=(), hidden_columns=(), calculated=True):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Cases", cell_overwrite_ok=True)
    for left, top, right, bottom in map(range_boundaries, merged):
        sheet.merge(top - 1, bottom - 1, left - 1, right - 1)
    for row, column, cell in _cells(rows):
        if isinstance(cell, Formula):
            sheet.write(row, column, xlwt.Formula(cell.text))
        elif isinstance(cell, Shown):
            sheet.write(row, column, cell.value, xlwt.easyxf(num_format_str=cell.code))
        elif cell is not None:
            sheet.write(row, column, cell)
    for row in hidden_rows:
        sheet.row(row - 1).hidden = True
    for column in hidden_columns:
        sheet.col(column).hidden = True
    book.save(content)
    no_value = struct.pack("<QH", 0xFFFF000000000003, 0)
    stored = iter([cell.stored for *_place, cell in _cells(rows) if isinstance(cell, Formula)])

    def with_value(_found):
        value = next(stored)
        return no_value if value is None else struct.pack("<dH", value, 0 if calculated else 3)

    return re.sub(re.escape(no_value), with_value, content.getvalue())


def ods_of(tables, styles="", writer="LibreOffice/7.6"):
    spaces = " ".join(
        f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for prefix, name in [("number", "datastyle"), *((n, n) for n in ("office", "table", "text", "style", "meta"))]
    )
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "meta.xml",
            f"<office:document-meta {spaces}><office:meta><meta:generator>{writer}</meta:generator></office:meta>"
            "</office:document-meta>",
        )
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{styles}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>",
        )
    return content.getvalue()


def ods_cell(cell, more=""):
    if isinstance(cell, Formula):
        formula = re.sub("[A-Z][0-9]+", r"[.\g<0>]", cell.text).replace(",", ";")
        return ods_cell(cell.stored, f'{more} table:formula="of:={formula}"')
    if isinstance(cell, Shown):
        return ods_cell(cell.value, f'{more} table:style-name="{cell.code.encode().hex()}"')
    if cell is None:
        return f"<table:table-cell {more}/>"
    kind = '"string"' if isinstance(cell, str) else f'"float" office:value="{cell}"'
    return f"<table:table-cell office:value-type={kind} {more}><text:p>{escape(str(cell))}</text:p></table:table-cell>"


def ods(rows, merged=(), hidden_rows=(), hidden_columns=(), calculated=True):
    def visibility(is_hidden):
        return 'table:visibility="collapse"' * is_hidden

    spans = {
        (top, left): f'table:number-rows-spanned="{bottom - top + 1}" table:number-columns-spanned="{right - left + 1}"'
        for left, top, right, bottom in map(range_boundaries, merged)
    }
    styles = "".join(
        f'<number:number-style style:name="N{name}"><number:number number:display-factor="{1000**cell.thousands}"/>'
        f"<number:text> {cell.unit}</number:text></number:number-style>"
        f'<style:style style:name="{name}" style:data-style-name="N{name}"/>'
        for name, cell in {c.code.encode().hex(): c for *_place, c in _cells(rows) if isinstance(c, Shown)}.items()
    )
    columns = "".join(f"<table:table-column {visibility(column in hidden_columns)}/>" for column in range(10))
    lines = "".join(
        f"<table:table-row {visibility(row in hidden_rows)}>"
        + "".join(ods_cell(cell, spans.get((row, column), "")) for column, cell in enumerate(cells, 1))
        + '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
        for row, cells in enumerate(rows, 1)
    )
    rest = '<table:table-row table:number-rows-repeated="1000000"><table:table-cell/></table:table-row>'
    table = f'<table:table table:name="Cases">{columns}{lines}{rest}</table:table>'
    return ods_of(table, styles, "LibreOffice/7.6" if calculated else "ODFPY/1.4.1")


WRITERS = {"t.xlsx": workbook, "strict.xlsx": strict_workbook, "t.ods": ods, "t.xls": xls}
