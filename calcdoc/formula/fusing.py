"""Join the steps of a search into one function of its unknown.

The arithmetic is that of each tree, in the same order. Only the bookkeeping differs: a part that does not depend on
the unknown is calculated once for the search, and a part that occurs twice once for each trial.
"""

import ast
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

from calcdoc.formula.evaluation import TRIAL, function_of, syntax_of
from calcdoc.formula.tree import Expr

Values: TypeAlias = dict[str, float]
Solver: TypeAlias = Callable[[Values], float]


class Nested(NamedTuple):
    """A search within the search. It leaves the values of these names."""

    names: tuple[str, ...]


Line: TypeAlias = tuple[str, Expr] | Nested


@lru_cache(maxsize=1024)
def fused(unknown: str, lines: tuple[Line, ...], last: Expr) -> Callable[[Values, Sequence[Solver]], Any]:
    """Takes the known values and the nested searches' solvers, and gives `last` as a function of the unknown.

    Each call of that function leaves its trial values among the known ones.
    """
    body = _Body(unknown)
    for line in lines:
        if isinstance(line, Nested):
            body.search(line.names)
        else:
            body.step(*line)
    result = body.held(syntax_of(last, TRIAL))
    trial = _function("at", ["trial"], [*body.each_trial, ast.Return(result)])
    return function_of(_function("search", ["values", "solvers"], [*body.once, trial, ast.Return(_load("at"))]), TRIAL)


class _Body:
    def __init__(self, unknown: str) -> None:
        self.once: list[ast.stmt] = []
        self.each_trial: list[ast.stmt] = [ast.Assign([_entry(unknown)], _load("trial"))]
        self.varying = {unknown}
        self.locals = {ast.dump(_entry(unknown, ast.Load())): "trial"}
        self.changing = {"trial"}
        self.searches = 0

    def step(self, name: str, expr: Expr) -> None:
        value = self.held(syntax_of(expr, TRIAL))
        self.each_trial.append(ast.Assign([_entry(name)], value))
        self.varying.add(name)
        if isinstance(value, ast.Name):
            self.locals[ast.dump(_entry(name, ast.Load()))] = value.id

    def search(self, names: Sequence[str]) -> None:
        solver = ast.Subscript(_load("solvers"), ast.Constant(self.searches), ast.Load())
        self.each_trial.append(ast.Expr(ast.Call(solver, [_load("values")], [])))
        self.varying.update(names)
        self.searches += 1

    def held(self, node: ast.expr) -> ast.expr:
        """A local variable with the node's value. A choice stays whole, since one of its sides may have no value."""
        if isinstance(node, ast.BinOp):
            node = ast.BinOp(self.held(node.left), node.op, self.held(node.right))
        elif isinstance(node, ast.UnaryOp):
            node = ast.UnaryOp(node.op, self.held(node.operand))
        elif isinstance(node, ast.Call):
            node = ast.Call(node.func, [self.held(argument) for argument in node.args], [])
        elif isinstance(node, ast.Constant):
            return node
        if (key := ast.dump(node)) not in self.locals:
            name = self.locals[key] = f"v{len(self.locals)}"
            if varies := any(map(self._varies, ast.walk(node))):
                self.changing.add(name)
            (self.each_trial if varies else self.once).append(ast.Assign([ast.Name(name, ast.Store())], node))
        return _load(self.locals[key])

    def _varies(self, node: ast.AST) -> bool:
        if isinstance(node, ast.Name):
            return node.id in self.changing
        return isinstance(node, ast.Constant) and node.value in self.varying


def _load(name: str) -> ast.Name:
    return ast.Name(name, ast.Load())


def _entry(name: str, context: ast.expr_context | None = None) -> ast.Subscript:
    return ast.Subscript(_load("values"), ast.Constant(name), context or ast.Store())


def _function(name: str, parameters: Sequence[str], body: list[ast.stmt]) -> ast.FunctionDef:
    arguments = ast.arguments([], [ast.arg(parameter) for parameter in parameters], None, [], [], None, [])
    return ast.FunctionDef(name=name, args=arguments, body=body, decorator_list=[])
