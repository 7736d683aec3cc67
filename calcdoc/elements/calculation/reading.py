"""Turn a calculation's table in project.toml into a kind of its own, with its givens as inputs."""

from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from functools import cache

from calcdoc.elements.calculation import CALCULATION, CHECK
from calcdoc.elements.calculation.givens import Givens, Lookup, Quoted, Reference, read_givens
from calcdoc.elements.calculation.method import Calculation
from calcdoc.elements.calculation.steps import Step, StepReader
from calcdoc.elements.calculation.weights import Equations
from calcdoc.elements.declaration import Kind
from calcdoc.elements.toml_table import TomlTable
from calcdoc.errors import Problem
from calcdoc.sheet import Given
from calcdoc.units.reading import Notation

MOST_STEPS = 5000


@dataclass(frozen=True)
class _Attempt:
    givens: Givens
    reader: StepReader
    steps: list[Step | None]
    problems: list[Problem]


def read_calculation(toml: TomlTable, notation: Notation, lookup: Lookup) -> tuple[Kind | None, dict[str, Given]]:
    """The kind, which is None if the calculation cannot be read, and its givens."""
    lookup = cache(lookup)
    attempt = _best_attempt(toml, notation, lookup)
    if attempt.problems and attempt.givens.out_of_range:
        # A value from a check out of range is no reason to refuse a step. The calculation then stops before it.
        attempt = _best_attempt(toml, notation, lambda reference: _if_in_range(lookup, reference))
    toml.problems.extend(attempt.problems)
    givens = attempt.givens
    if attempt.problems or (givens.unknown and not givens.out_of_range):
        return None, givens.values
    check = replace(CHECK, method=Calculation(givens, attempt.reader, attempt.steps))
    kind = replace(CALCULATION, inputs=givens.declared, checks=(check,), plan=lambda plan: plan.run(check))
    return kind, givens.values


def _if_in_range(lookup: Lookup, reference: Reference) -> Quoted | None:
    found = lookup(reference)
    return replace(found, amount=None) if found and found.out_of_range is not None else found


def _best_attempt(element: TomlTable, notation: Notation, lookup: Lookup) -> _Attempt:
    """A given has no dimension that is due, so the formulas show whether "100 t" is a mass or its weight."""
    best = _attempt(element, notation, lookup, ())
    if best.reader.misfits:
        for weights in _readings(element, notation, best.givens):
            attempt = _attempt(element, notation, lookup, weights)
            if attempt.reader.misfits < best.reader.misfits:
                best = attempt
            if not best.reader.misfits:
                break
    return best


def _readings(element: TomlTable, notation: Notation, givens: Givens) -> Iterator[set[str]]:
    """Only the weights that the formulas need, and failing that every mass as a weight."""
    equations = Equations(givens.values, givens.masses, notation)
    for step in TomlTable(dict(element.data), element.place, []).tables("step"):
        equations.add(step)
    yield from filter(None, (equations.weights(), set(equations.masses)))


def _attempt(element: TomlTable, notation: Notation, lookup: Lookup, weights: Container[str]) -> _Attempt:
    toml = TomlTable(dict(element.data), element.place, [])
    givens = read_givens(toml.table("given"), notation, lookup, weights)
    reader = StepReader(givens, notation, weights)
    if not toml.data.get("step"):
        toml.refuse("step", 'missing; expected a list such as [{ formula = "A = b * h" }]')
    return _Attempt(givens, reader, [reader.read(step) for step in toml.tables("step")], toml.problems)
