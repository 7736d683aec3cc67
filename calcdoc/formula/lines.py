"""Whole printed lines, symbol = formula = numbers = result, with the digits that a pocket calculator needs."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from calcdoc.formula.evaluation import FAILURES, compare, evaluate, holds
from calcdoc.formula.notation import CLAUSE, EQUALS, RELATION, Note, Operator, Row, joined, row
from calcdoc.formula.printing import Printer
from calcdoc.formula.tree import Choice, Expr, Literal, Relation, Symbol, common_dimension, is_zero
from calcdoc.units.dimension import RATE
from calcdoc.units.measures import Measure, measure_in, usual_measure
from calcdoc.units.writing import DIGITS, MOST_DIGITS, as_printed

_RECOMPUTES_TO = 2e-4  # a fifth of the 0.1 % that the sheets promise
_OPPOSITE = {"<": "≥", "≤": ">", ">": "≤", "≥": "<", "=": "≠", "≠": "="}

Values = Mapping[str, float]


def equation(
    printer: Printer,
    target: Note | None,
    expr: Expr,
    values: Values,
    measure: Measure,
    digits: int = DIGITS,
    symbolic: bool = True,
) -> Row:
    """The line of one step. What cannot be computed is left out, and a part that only repeats another too."""
    notes = [] if target is None else [target]
    if symbolic or is_zero(expr):
        notes.append(printer.note(expr))
    unit = measure.unit(printer.style.system)
    try:
        value = evaluate(expr, values)
    except KeyError:
        return joined(notes, EQUALS)
    except FAILURES:
        if not any(isinstance(node, Choice) for node in expr.walk()):
            notes.append(replace(printer, values=values, digits=MOST_DIGITS - 5).note(expr))
    else:
        if is_zero(expr):
            return joined(notes, EQUALS)
        if not isinstance(expr, Symbol):
            operand_digits = _operand_digits(printer, expr, values, value, digits)
            notes.append(replace(printer, values=values, digits=operand_digits).note(expr))
        if not (isinstance(expr, Literal) and expr.unit == unit and not expr.label):
            notes.append(replace(printer, digits=digits).quantity(value, unit))
    texts = [note.text for note in notes]
    return joined([note for i, note in enumerate(notes) if i == 0 or texts[i] != texts[i - 1]], EQUALS)


def comparison(printer: Printer, condition: Relation, values: Values) -> Row:
    """A condition as it turned out, each side with its value: a sign that does not hold is replaced by its opposite."""
    measure = measure_of(condition.sides)
    factor = measure.unit(printer.style.system).factor
    sides = [evaluate(side, values) for side in condition.sides]
    signs = [
        sign if compare((sign,), *sides[i : i + 2]) else _OPPOSITE[sign] for i, sign in enumerate(condition.operators)
    ]
    digits = next(
        (n for n in range(DIGITS, MOST_DIGITS) if compare(signs, *(as_printed(side / factor, n) for side in sides))),
        MOST_DIGITS,
    )
    notes: list[Note] = []
    for sign, side in zip(("", *signs), condition.sides, strict=True):
        if sign:
            notes.append(Operator(sign, RELATION if all(not side.children for side in condition.sides) else CLAUSE))
        notes.append(equation(printer, None, side, values, measure, digits))
    return row(*notes)


def conditions_met(expr: Expr, values: Values) -> Iterator[Relation]:
    """The conditions that decided which formulas of `expr` count."""
    if isinstance(expr, Choice):
        for side in expr.condition.sides:
            yield from conditions_met(side, values)
        taken = expr.children[0 if holds(expr.condition, values) else 1]
        yield expr.condition
        yield from conditions_met(taken, values)
    else:
        for child in expr.children:
            yield from conditions_met(child, values)


def measure_of(sides: Sequence[Expr]) -> Measure:
    """One unit for all sides of a comparison: that of a side which is a symbol, else of an operand like them."""
    dimension = common_dimension(sides, "compared")
    symbols = [side for side in sides if isinstance(side, Symbol)]
    # An operand in Hz does not say that 2π·f is in Hz too.
    if dimension is RATE and not symbols:
        units = [side.unit for side in sides if isinstance(side, Literal) and side.unit.label]
        return measure_in(units[0]) if units else usual_measure(RATE)
    if dimension.si_unit:
        symbols += [symbol for side in sides for symbol in side.symbols() if symbol.dimension is dimension]
    return symbols[0].measure if symbols else usual_measure(dimension)


def _operand_digits(printer: Printer, expr: Expr, values: Values, value: float, least: int) -> int:
    expr = _taken(expr, values)
    factors = {symbol.name: symbol.measure.unit(printer.style.system).factor for symbol in expr.symbols()}
    tolerance = _RECOMPUTES_TO * 10 ** (DIGITS - least)
    for digits in range(least, MOST_DIGITS):
        printed = {name: as_printed(values[name] / factor, digits) * factor for name, factor in factors.items()}
        try:
            if math.isclose(evaluate(expr, printed), value, rel_tol=tolerance):
                return digits
        except FAILURES:
            continue
    return MOST_DIGITS


def _taken(expr: Expr, values: Values) -> Expr:
    """`expr` as its line of numbers shows it: of each choice only the formula that counts."""
    if isinstance(expr, Choice):
        return _taken(expr.children[0 if holds(expr.condition, values) else 1], values)
    children = tuple(_taken(child, values) for child in expr.children)
    return expr if children == expr.children else _rebuilt(expr, children)


def _rebuilt(expr: Expr, children: Sequence[Expr]) -> Expr:
    # A bare 0 that was chosen must keep the dimension of the choice.
    kept = [
        Literal(0, usual_measure(old.dimension).si) if new.dimension is not old.dimension else new
        for old, new in zip(expr.children, children, strict=True)
    ]
    return expr.with_children(kept)
