"""Calculate the formulas again with some of their parts read in another way."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from calcdoc.formula import Expr, Relation
from calcdoc.formula.evaluation import FAILURES, compare, evaluate

Reading: TypeAlias = Mapping[Expr | Relation, Expr | Relation]
"""What takes the place of a step's formula or condition."""


class Condition(NamedTuple):
    written: str
    relation: Relation
    is_check: bool


@dataclass
class Formulas:
    """The formulas of a calculation under their symbols' names, and its checks and limits."""

    definitions: dict[str, Expr] = field(default_factory=dict)
    conditions: list[Condition] = field(default_factory=list)

    def roots(self) -> list[Expr | Relation]:
        return [*self.definitions.values(), *(condition.relation for condition in self.conditions)]

    def sides(self, reading: Reading, values: Mapping[str, float]) -> Iterator[tuple[Condition, list[float]]]:
        """The sides of each condition under `reading`. A root of an equation stays, as does what has no value."""
        again = dict(values)
        for name, expr in self.definitions.items():
            with suppress(*FAILURES):
                again[name] = evaluate(_read(reading, expr), again)
        for condition in self.conditions:
            relation = reading.get(condition.relation, condition.relation)
            with suppress(*FAILURES):
                yield condition, [evaluate(side, again) for side in parts(relation)]

    def first_failing(self, reading: Reading, values: Mapping[str, float]) -> Condition | None:
        for condition, sides in self.sides(reading, values):
            with suppress(*FAILURES):
                if not compare(condition.relation.operators, *sides):
                    return condition
        return None


def parts(root: Expr | Relation) -> tuple[Expr, ...]:
    return root.sides if isinstance(root, Relation) else (root,)


def rewritten(root: Expr | Relation, change: Callable[[Expr, Expr], Expr]) -> Expr | Relation:
    """`change` takes each node as it was, and as it is with its children changed."""

    def visit(node: Expr) -> Expr:
        children = tuple(map(visit, node.children))
        return change(node, node if children == node.children else node.with_children(children))

    return Relation([visit(side) for side in root.sides], root.operators) if isinstance(root, Relation) else visit(root)


def _read(reading: Reading, expr: Expr) -> Expr:
    return parts(reading.get(expr, expr))[0]
