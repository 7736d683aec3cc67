"""Read a table of cases: one case a row, overriding the element's inputs."""

from calcdoc.inputs.table.model import Column, Layout, TableRow
from calcdoc.inputs.table.reader import TableReader

__all__ = ["Column", "Layout", "TableReader", "TableRow"]
