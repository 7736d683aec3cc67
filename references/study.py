"""What a model declares: its designs, how to analyse one, and how it is proven."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

Row: TypeAlias = Mapping[str, float | int | bool | str | None]
"""Cells by their headings. An input is headed as in a table of cases, "thickness [mm]", and a value of a check as
"section_values.A [mm2]". None is an empty cell. The cell "cases" holds a table of stations, with semicolons between
its lines. A value is then followed by its station, as in "pressures.p_i.gate [MPa]"."""


class Words(NamedTuple):
    en: str
    de: str


class NotConverged(Exception):
    """The analysis found no limit. The row stays in its table, with this cause."""


class Proof(NamedTuple):
    """A closed form, a test or a finer mesh. `ratio` is the model's result over that: 1, `within` a share."""

    what: Words
    ratio: Callable[[], float]
    within: float


@dataclass(frozen=True)
class Study:
    """One table. `analyse` takes a design and gives the cells that it adds or replaces.

    After that, the row describes an element of this `kind` at the model's limit, with all safety factors 1. The inputs
    in `loads` are those that grow together up to that limit. A study without loads compares values instead.
    `checks` are those whose way of failing the model has, and `bound` is the most that a design may pass at, as a
    multiple of the limit. `quick` names the designs that are run again to show that the table comes from the model.
    """

    name: str
    title: Words
    kind: str
    solver: Callable[[], str]
    designs: Mapping[str, Row]
    analyse: Callable[[Row], Row]
    loads: Sequence[str]
    checks: Sequence[str]
    bound: float
    model: Words
    leaves_out: Words
    proofs: Sequence[Proof]
    quick: Sequence[str]
    most_seconds: float = 600
    is_envelope: bool = False
