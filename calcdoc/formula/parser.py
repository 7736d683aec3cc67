"""Read a user's formula into a tree. Only numbers, known symbols, operators and listed functions exist in it."""

import re
from collections.abc import Callable, Mapping
from typing import NoReturn, TypeVar

from calcdoc.errors import Unreadable, quoted, suggestion
from calcdoc.formula.functions import FUNCTIONS
from calcdoc.formula.tree import (
    PI,
    Call,
    Choice,
    Expr,
    Literal,
    Negative,
    Power,
    Product,
    Quotient,
    Relation,
    Sum,
    Symbol,
)
from calcdoc.units.reading import Notation, read_quantity

LONGEST = 2000
DEEPEST = 50

_LETTER = "A-Za-zÄÖÜäöüßΑ-ΡΣ-Ωα-ω"
NAME = re.compile(f"[{_LETTER}][{_LETTER}0-9]*(?:_[{_LETTER}0-9]+)*")
_TOKEN = re.compile(
    rf"\s*((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|{NAME.pattern}|\[[^\]]*\]|\*\*|[<>=!]=|[-+*/^(),;<>≤≥≠=²³°%‰])"
)
_PLAIN = str.maketrans("−–·×⋅µ", "--***μ")
_COMPARISONS = {"<": "<", "<=": "≤", "≤": "≤", ">": ">", ">=": "≥", "≥": "≥", "==": "=", "!=": "≠", "≠": "≠"}
_OTHER_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "lg": "log10"}
RESERVED = frozenset({"pi", "π", "if", "else", "log", *FUNCTIONS, *_OTHER_NAMES})

_Parsed = TypeVar("_Parsed")


class UnknownName(Unreadable):
    def __init__(self, name: str, known: Mapping[str, Symbol]) -> None:
        hint = f"; {suggestion(name, list(known)[-200:])}" if known else ""
        super().__init__(f"{quoted(name)} is neither given nor defined in an earlier step{hint}")
        self.name = name


class Parser:
    """`constant` makes a constant of a number and the text of its unit."""

    def __init__(
        self, text: str, symbols: Mapping[str, Symbol], notation: Notation, constant: Callable[[float, str], Expr]
    ) -> None:
        check_length(text)
        self.symbols, self.notation, self.constant = symbols, notation, constant
        self.tokens = _tokens(text.translate(_PLAIN).strip())
        self.position = self.depth = 0

    def formula(self) -> Expr:
        return self._whole(self._conditional)

    def condition(self) -> Relation:
        return self._whole(self._relation)

    def _whole(self, part: Callable[[], _Parsed]) -> _Parsed:
        parsed = part()
        if self._next:
            self._unexpected("an operator such as * or +")
        for tree in parsed.sides if isinstance(parsed, Relation) else [parsed]:
            assert isinstance(tree, Expr)
            _check_levels(tree)
        return parsed

    @property
    def _next(self) -> str:
        return self.tokens[self.position] if self.position < len(self.tokens) else ""

    def _take(self, *expected: str) -> str:
        """The next token if it is one of these, else nothing."""
        token = self._next
        if token not in expected:
            return ""
        self.position += 1
        return token

    def _expect(self, *expected: str) -> None:
        if not self._take(*expected):
            self._unexpected(f'"{expected[0]}"')

    def _unexpected(self, expected: str) -> NoReturn:
        found = f"found {quoted(self._next)}" if self._next else "the formula ends"
        after = " ".join(self.tokens[max(self.position - 4, 0) : self.position])
        hint = "; a unit goes in square brackets, as in 5 [mm]" if re.search(r"(^| )[0-9.]+$", after) else ""
        raise Unreadable(f"{found}{f' after {quoted(after)}' if after else ''}; expected {expected}{hint}")

    def _nested(self, part: Callable[[], Expr]) -> Expr:
        self.depth += 1
        if self.depth > DEEPEST:
            raise Unreadable(f"is nested more deeply than the limit of {DEEPEST} levels")
        parsed = part()
        self.depth -= 1
        return parsed

    def _conditional(self) -> Expr:
        then = self._sum()
        if not self._take("if"):
            return then
        condition = self._relation()
        self._expect("else")
        return Choice(condition, then, self._nested(self._conditional))

    def _relation(self) -> Relation:
        sides, operators = [self._sum()], []
        while token := self._take(*_COMPARISONS):
            operators.append(_COMPARISONS[token])
            sides.append(self._sum())
        if not operators:
            self._unexpected("a comparison such as <=")
        return Relation(sides, operators)

    def _sum(self) -> Expr:
        terms, signs = [self._product()], [1]
        while token := self._take("+", "-"):
            signs.append(1 if token == "+" else -1)
            terms.append(self._product())
        return Sum(terms, signs) if terms[1:] else terms[0]

    def _product(self) -> Expr:
        factors = [self._signed()]
        while token := self._take("*", "/"):
            if token == "*":
                factors.append(self._signed())
            else:
                factors = [Quotient(Product(factors) if factors[1:] else factors[0], self._signed())]
        return Product(factors) if factors[1:] else factors[0]

    def _signed(self) -> Expr:
        if token := self._take("-", "+"):
            operand = self._nested(self._signed)
            return Negative(operand) if token == "-" else operand
        base = self._atom()
        if token := self._take("²", "³"):
            return Power(base, Literal(2 if token == "²" else 3))
        return Power(base, self._nested(self._signed)) if self._take("^", "**") else base

    def _atom(self) -> Expr:
        if self._take("("):
            inner = self._nested(self._conditional)
            self._expect(")")
            return inner
        token = self._next
        if not token or token == "else" or not (token[0] in "0123456789." or NAME.fullmatch(token)):
            self._unexpected("a number, a symbol or a bracket")
        self.position += 1
        if token[0] in "0123456789.":
            constant = self.constant(read_quantity(token, self.notation)[0], self._unit())
            if NAME.fullmatch(self._next) and self._next not in ("if", "else"):
                self._unexpected("an operator such as * or +")
            return constant
        if token in ("pi", "π"):
            return PI
        if self._take("("):
            return self._nested(self._choice if token == "if" else lambda: self._call(token))
        if token not in self.symbols:
            raise UnknownName(token, self.symbols)
        return self.symbols[token]

    def _unit(self) -> str:
        token = self._next
        if not (token.startswith("[") or token in ("°", "%", "‰", "deg", "rad")):
            return ""
        self.position += 1
        return token.strip("[]")

    def _choice(self) -> Expr:
        condition = self._relation()
        self._expect(",", ";")
        then = self._conditional()
        self._expect(",", ";")
        otherwise = self._conditional()
        self._expect(")")
        return Choice(condition, then, otherwise)

    def _call(self, name: str) -> Expr:
        name = _OTHER_NAMES.get(name, name)
        if name == "log":
            raise Unreadable('"log" has two meanings; write ln or log10')
        if name not in FUNCTIONS:
            hint = "a product needs its *" if name in self.symbols else suggestion(name, FUNCTIONS)
            raise Unreadable(f"{quoted(name)} is no function; {hint}")
        arguments = [self._conditional()]
        while self._take(",", ";"):
            arguments.append(self._conditional())
        self._expect(")")
        if (len(arguments) > 1) != (name in ("min", "max")):
            expected = "two or more arguments" if name in ("min", "max") else "one argument"
            raise Unreadable(f"{name} takes {expected}, not {len(arguments)}")
        return Call(FUNCTIONS[name], arguments)


def check_length(text: str) -> None:
    if len(text) > LONGEST:
        raise Unreadable(f"has {len(text)} characters, more than the limit of {LONGEST}")


def _tokens(text: str) -> list[str]:
    if comma := re.search(rf"(?<![{_LETTER}0-9_])[0-9.]+,[0-9]+", text):
        raise Unreadable(
            f"{quoted(comma[0])} is one number or two; a formula takes the decimal point, "
            "and a space after the comma between two arguments"
        )
    tokens, position = [], 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            raise Unreadable(f"the character {quoted(text[position:].lstrip()[0])} has no meaning in a formula")
        tokens.append(match[1])
        position = match.end()
    return tokens


def _check_levels(tree: Expr) -> None:
    """A row of divisions nests without any bracket. A level may hold a sum of fractions, hence the factor."""
    level = [tree]
    for _depth in range(2 * DEEPEST):
        level = [child for node in level for child in node.children]
    if level:
        raise Unreadable(f"is nested more deeply than the limit of {DEEPEST} levels")
