"""Read the steps of a calculation. Each becomes a call on the sheet, just as a built-in method makes them."""

from collections.abc import Callable, Container
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import TypeAlias

from calcdoc.elements.calculation.display import fitting_measure, is_angle
from calcdoc.elements.calculation.givens import Givens, check_name
from calcdoc.elements.calculation.meaning import Analysis
from calcdoc.elements.calculation.meaning.nature import Nature
from calcdoc.elements.calculation.rereading import Condition, Formulas
from calcdoc.elements.calculation.signs import remark_on_sign
from calcdoc.elements.calculation.weights import constant_key
from calcdoc.elements.readers import read_number
from calcdoc.elements.toml_table import TomlTable
from calcdoc.errors import Unreadable, quoted
from calcdoc.formula import PI, Expr, Relation, Symbol, symbol
from calcdoc.formula.evaluation import FAILURES, evaluate
from calcdoc.formula.parser import Parser, UnknownName, check_length
from calcdoc.formula.tree import Call, DimensionError, Literal, Sum, common_dimension, is_zero
from calcdoc.sheet import Citation, Sheet, Source
from calcdoc.sheet.search import even_scan
from calcdoc.text import _
from calcdoc.units.measures import Measure, measure_in
from calcdoc.units.reading import Notation, unit_for
from calcdoc.units.unit import Unit, read_unit

Action: TypeAlias = Callable[[Sheet], object]

_KEYS = {
    "formula": ("unit",),
    "solve": ("for", "between", "unit", "root"),
    "check": (),
    "limit": (),
    "heading": (),
}
_SCAN = even_scan(1000)


@dataclass(frozen=True)
class Step:
    """`analyse` repeats the step's analysis, for a case whose givens are of another nature."""

    act: Action
    analyse: Callable[[Analysis], object] = lambda analysis: None
    written: str = ""


def _heading(title: str, text: str, cite: Citation | None, sheet: Sheet) -> None:
    sheet.heading(title)
    if text:
        sheet.remark(text, cite)


class StepReader:
    """`weights` holds the keys of the constants whose kg or t stand for their weight."""

    def __init__(self, givens: Givens, notation: Notation, weights: Container[str]) -> None:
        self.notation, self.weights = notation, weights
        self.analysis = Analysis(givens.natures)
        self.formulas = Formulas()
        self.weighed: dict[str, None] = {}
        self._place = ""
        self.symbols = {name: given.symbol for name, given in givens.values.items() if given.symbol}
        self.values = {name: given.value for name, given in givens.values.items()}
        self.unknown = set(givens.unknown)
        self.used: set[str] = set()
        self.misfits = 0
        # Numbers that nothing marks as an angle: the sine of one would take degrees for radians.
        self._bare = {name for name, known in self.symbols.items() if not known.measure.si.label}

    def read(self, step: TomlTable) -> Step | None:
        self._place = step.place
        kinds = [kind for kind in _KEYS if kind in step.data]
        if len(kinds) > 1:
            step.refuse("", f"has both {kinds[0]} and {kinds[1]}; a step is one of them")
            return None
        step.only([*kinds, "text", "source", *_KEYS[kinds[0]]] if kinds else [*_KEYS, "text", "source"])
        text, source = step.text("text", required=not step.data), step.text("source")
        cite = Source(source).at() if source else None
        if not kinds:
            return Step(lambda sheet: sheet.remark(text, cite))
        kind, written = kinds[0], step.text(kinds[0], required=True)
        if kind == "heading":
            return Step(partial(_heading, written, text, cite))
        read = {"formula": self._formula, "solve": self._solve, "check": self._check, "limit": self._limit}[kind]
        try:
            check_length(written)
            return read(step, written, text, cite) if written else None
        except Unreadable as cause:
            self.misfits += isinstance(cause, DimensionError)
            # A name whose own step was refused has been reported there.
            if not (isinstance(cause, UnknownName) and cause.name in self.unknown):
                step.refuse(kind, f"in {quoted(written)}: {cause}")
            return None

    def _formula(self, step: TomlTable, written: str, text: str, cite: Citation | None) -> Step:
        left, equals, right = written.partition("=")
        if not equals:
            raise Unreadable('expected a symbol, "=" and a formula, as in "A = b * h"')
        if left.endswith(("<", ">")):
            raise Unreadable('this is a condition; write check = "..." in place of formula')
        name = self._new_name(left)
        expr = self._checked(self._parser(right).formula())
        unit = self._unit(step, expr)
        analyse = partial(Analysis.formula, written=written, name=name, expr=expr, unit=unit)
        target = self._define(name, self._measure(expr, unit, analyse(self.analysis)))
        self.formulas.definitions[name] = expr
        with suppress(*FAILURES, KeyError):
            self.values[name] = evaluate(expr, self.values)
        if self._is_bare(expr) and not target.measure.si.label:
            self._bare.add(name)
        return Step(lambda sheet: sheet.let(name, expr, target.measure, text, cite), analyse, written)

    def _solve(self, step: TomlTable, written: str, text: str, cite: Citation | None) -> Step:
        bounds, pick = step.data.get("between"), step.text("root")
        if "for" not in step.data:
            raise Unreadable('the unknown is missing; add for = "x"')
        name = self._new_name(step.text("for"))
        if not isinstance(bounds, list) or len(bounds) != 2 or written.replace("==", "=").count("=") != 1:
            raise Unreadable('expected one equation, and its bounds as between = ["0 m", "5 m"]')
        if pick not in ("", "smallest", "largest"):
            raise Unreadable(f'found root = {quoted(pick)}; expected "smallest" or "largest"')
        low, high = map(self._bound, bounds)
        common_dimension((low, high), "the two bounds")
        model = low if is_zero(high) else high
        unit = self._unit(step, model)
        unknown = self._define(name, self._measure(model, unit, self.analysis.unknown(name, (low, high), unit)))
        left, right = (self._checked(self._parser(side).formula()) for side in written.replace("==", "=").split("="))
        common_dimension((left, right), "equal")
        if unknown not in [*left.symbols(), *right.symbols()]:
            raise Unreadable(f"the unknown {name} does not occur in the equation")

        def solve(sheet: Sheet) -> None:
            sheet.unknown(name, unknown.measure, text or _("Root of the equation below"), cite)
            sheet.solve(
                left, right, low, high, "largest" if pick == "largest" else "smallest" if pick else "only", _SCAN
            )

        analyse = partial(
            Analysis.equation, written=written, name=name, sides=(left, right), bounds=(low, high), unit=unit
        )
        analyse(self.analysis)
        return Step(solve, analyse, written)

    def _check(self, step: TomlTable, written: str, text: str, cite: Citation | None) -> Step:
        chain = self._condition(written)
        if set(chain.operators) & {"=", "≠"}:
            raise Unreadable("a check compares a demand with a resistance; expected <=, <, >= or >")
        pairs = [Relation(chain.sides[i : i + 2], [sign]) for i, sign in enumerate(chain.operators)]

        def verify(sheet: Sheet) -> None:
            for pair in pairs:
                sheet.verify(pair, text, cite)
            remark_on_sign(sheet, chain)

        return self._comparing(verify, Condition(written, chain, is_check=True))

    def _limit(self, step: TomlTable, written: str, text: str, cite: Citation | None) -> Step:
        condition = self._condition(written)
        limit = Condition(written, condition, is_check=False)
        return self._comparing(lambda sheet: sheet.limit(condition, text, cite), limit)

    def _comparing(self, act: Action, condition: Condition) -> Step:
        analyse = partial(Analysis.condition, written=condition.written, condition=condition.relation)
        analyse(self.analysis)
        self.formulas.conditions.append(condition)
        return Step(act, analyse, condition.written)

    def _parser(self, text: str) -> Parser:
        return Parser(text, self.symbols, self.notation, self._constant)

    def _constant(self, number: float, unit_text: str) -> Literal:
        unit = read_unit(unit_text)
        if unit.has_mass and constant_key(self._place, number, unit) in self.weights:
            self.weighed[f"{number:g} {unit.label}"] = None
            unit = read_unit(unit_text, weight=True)
        return Literal(number, unit)

    def _condition(self, written: str) -> Relation:
        condition = self._parser(written).condition()
        for side in condition.sides:
            self._checked(side)
        return condition

    def _bound(self, raw: object) -> Expr:
        with suppress(Unreadable):
            return self._constant(*read_number(raw, self.notation))
        return self._checked(self._parser(str(raw)).formula())

    def _new_name(self, written: str) -> str:
        name = check_name(written)
        if name in self.symbols:
            raise Unreadable(f"{name} already has a value; a symbol keeps one value throughout")
        self.unknown.add(name)
        return name

    def _define(self, name: str, measure: Measure) -> Symbol:
        self.unknown.remove(name)
        self.symbols[name] = symbol(name, measure)
        return self.symbols[name]

    def _measure(self, expr: Expr, unit: Unit | None, nature: Nature) -> Measure:
        if unit is None and isinstance(expr, Literal) and expr.unit.label:
            unit = expr.unit
        return measure_in(unit) if unit else fitting_measure(expr, nature, self.values)

    def _unit(self, step: TomlTable, expr: Expr) -> Unit | None:
        if "unit" not in step.data:
            return None
        unit = unit_for(step.text("unit"), [expr.dimension])
        if unit.dimension is not expr.dimension and not is_zero(expr):
            raise DimensionError(f"the result is {expr.dimension}, but its unit {unit.label} is {unit.dimension}")
        if unit.is_angle and unit.factor != 1 and self._is_bare(expr):
            raise Unreadable("a bare number is no angle; give the unit with the number, as in 30 [deg]")
        return unit

    def _checked(self, expr: Expr) -> Expr:
        self.used.update(known.name for known in expr.symbols())
        for node in expr.walk():
            if isinstance(node, Call) and node.function.name in ("sin", "cos", "tan") and self._is_bare(*node.children):
                raise Unreadable(
                    f'{node.function.name} is taken of a bare number; give the angle its unit, as "30 deg" or 0.5 [rad]'
                )
            # In 45 + φ/2 the 45 would count as radians.
            if isinstance(node, Sum) and any(map(is_angle, node.children)) and any(map(self._is_bare, node.children)):
                raise Unreadable("a bare number is added to an angle; give it its unit, as in 45 [deg]")
        return expr

    def _is_bare(self, expr: Expr) -> bool:
        return not is_zero(expr) and all(map(self._keeps_bare, expr.walk()))

    def _keeps_bare(self, node: Expr) -> bool:
        if isinstance(node, Symbol):
            return node.name in self._bare
        if isinstance(node, Literal):
            return node is not PI and not node.unit.label
        return not (isinstance(node, Call) and node.function.name.startswith("arc"))
