"""The printed formulas, for many forces at once."""

from typing import Any, Protocol

from calcdoc.formula import Expr, Operand, symbol
from calcdoc.formula.evaluation import evaluate_arrays
from calcdoc.formula.tree import as_expr
from calcdoc.methods.concrete.materials import strength_number
from calcdoc.methods.concrete.source import BENDING, THRUST
from calcdoc.sheet import Citation, Sheet
from calcdoc.text import Words
from calcdoc.units.measures import Measure

ANY_N, ANY_M = symbol("N_any", THRUST), symbol("M_any", BENDING)


class Steps(Protocol):
    """A sheet, or `Arrays`."""

    def let(
        self, name: str, expr: Operand, measure: Measure, text: Words, cite: Citation | None, shown: str | None = None
    ) -> Expr: ...


class Arrays:
    """Takes steps as a sheet does, but over arrays and without a record. `sheet` holds the values that are known."""

    def __init__(self, sheet: Sheet, **arrays: Any) -> None:
        self.sheet, self.arrays = sheet, arrays

    def let(
        self, name: str, expr: Operand, measure: Measure, text: Words, cite: Citation | None, shown: str | None = None
    ) -> Expr:
        self.arrays[name] = self.value(expr)
        return symbol(name, measure, shown)

    def value(self, of: Operand) -> Any:
        return evaluate_arrays(as_expr(of), self.sheet.values | self.arrays)


def scratch(sheet: Sheet) -> Sheet:
    """A sheet for steps that are not printed. If the concrete is out of range, `sheet` says so and ends."""
    strength_number(sheet)
    return sheet.blank()


def ratios(demand: Any, resistance: Any) -> Any:
    """No demand gives 0, and a demand without resistance infinity."""
    import numpy as np

    demand, resistance = np.broadcast_arrays(np.abs(demand), resistance)
    return np.divide(demand, resistance, out=np.where(demand > 0, np.inf, 0.0), where=resistance > 0)
