"""The cells of a text file or a workbook, before they have a meaning."""

import warnings

from calcdoc.errors import Unreadable
from calcdoc.inputs.folder import decoded
from calcdoc.inputs.grid.cells import Grid
from calcdoc.inputs.grid.text import text_grids

ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"


def grids(name: str, content: bytes) -> list[Grid]:
    """The content decides how a file is read, since names often lie."""
    if content.startswith((ZIP, _COMPOUND_FILE)):
        try:
            with warnings.catch_warnings(action="ignore"):
                return _worksheets(content)
        except (Unreadable, MemoryError):
            raise
        except Exception as error:  # a damaged file causes errors of every type
            raise Unreadable(f"is no workbook, is damaged, or has a password ({type(error).__name__})") from None
    if name.lower().endswith((".xlsx", ".xlsm")):
        raise Unreadable("is no Excel workbook")
    if content[:200].count(0) == 1 and 0 in content[:-2].rstrip(b"\0"):  # UTF-16 would have many
        raise Unreadable("holds a NUL character, which is no text; save it again as CSV")
    return text_grids(decoded(content))


def _worksheets(content: bytes) -> list[Grid]:
    if content.startswith(_COMPOUND_FILE):
        from calcdoc.inputs.grid.xls import xls_grids

        return xls_grids(content)
    from calcdoc.inputs.grid.archive import Archive

    archive = Archive(content)
    if "content.xml" in archive.names:
        from calcdoc.inputs.grid.ods import ods_grids

        return ods_grids(archive)
    from calcdoc.inputs.grid.xlsx import xlsx_grids

    return xlsx_grids(archive)
