"""The given values of a calculation: quantities of any dimension, or values that other elements yield."""

import re
from collections.abc import Callable, Container
from dataclasses import dataclass, field
from typing import TypeAlias

from calcdoc.elements.calculation.meaning.nature import Nature, of_given
from calcdoc.elements.calculation.weights import MassOrWeight, mass_power_of, weight_of
from calcdoc.elements.declaration import Input
from calcdoc.elements.readers import Number, read_number
from calcdoc.elements.toml_table import TomlTable
from calcdoc.errors import Unreadable, quoted
from calcdoc.formula import symbol
from calcdoc.formula.parser import NAME, RESERVED
from calcdoc.sheet import Given
from calcdoc.text import Text, _
from calcdoc.units.measures import Amount, measure_for
from calcdoc.units.reading import Notation
from calcdoc.units.unit import read_unit

_LONGEST_NAME = 40
_REFERENCE = re.compile(r"[^\W\d][\w -]*(\.\w+){1,2}")


@dataclass(frozen=True)
class Reference:
    """ "element.check.value", or "element.input". `case`, `load_case` and `take` choose among the cases."""

    element: str
    check: str
    name: str
    case: str = ""
    take: str = ""
    load_case: str = ""


@dataclass(frozen=True)
class Quoted:
    """`amount` is None where a check out of range gave no value. `caveat` says why its check does not count."""

    amount: Amount | None
    case: str
    nature: Nature = field(default_factory=Nature)
    out_of_range: str | None = None
    """The case in which the check is out of range, which is "" without a table."""
    caveat: Text | None = None
    unclear_row: str | None = None
    """The case whose row of the table may mean another value."""


Lookup: TypeAlias = Callable[[Reference], Quoted | None]
"""Gives None while the project has faults, since nothing is calculated then."""


@dataclass
class Givens:
    """`unknown` holds the names that have no value.

    `out_of_range` holds the references to checks out of range, and `unclear` those to rows that may mean another value.
    """

    declared: list[Input] = field(default_factory=list)
    values: dict[str, Given] = field(default_factory=dict)
    unknown: set[str] = field(default_factory=set)
    out_of_range: list[str] = field(default_factory=list)
    unclear: list[str] = field(default_factory=list)
    natures: dict[str, Nature] = field(default_factory=dict)
    masses: dict[str, float] = field(default_factory=dict)
    """The givens that can be read as a mass or as its weight, with the power of the mass."""
    weighed: set[str] = field(default_factory=set)
    caveats: dict[str, Text] = field(default_factory=dict)


def not_counting(check: Text, is_turned_off: bool) -> Text:
    if is_turned_off:
        return _("“{check}”, which is turned off", check=check)
    return _("“{check}”, which is only information", check=check)


def check_name(name: str) -> str:
    name = name.strip().replace("µ", "μ")
    if not NAME.fullmatch(name) or len(name) > _LONGEST_NAME:
        raise Unreadable(
            f"{quoted(name)} is no symbol; expected up to {_LONGEST_NAME} letters and digits, as in sigma_N"
        )
    if name in RESERVED:
        raise Unreadable(f"{quoted(name)} is the name of a function or a constant; choose another")
    return name


def read_givens(toml: TomlTable, notation: Notation, lookup: Lookup, weights: Container[str]) -> Givens:
    """`weights` names the givens whose kg or t stand for their weight."""
    givens = Givens()
    for key, raw in toml.data.items():
        givens.unknown.add(key)
        with toml.reading(key):
            name = check_name(key)
            entry = toml.table(key) if isinstance(raw, dict) else TomlTable({"value": raw}, toml.place_of(key), [])
            entry.only(("value", "source", "text", "from", "case", "load_case", "take"))
            value = entry.data.get("from", entry.data.get("value"))
            if ("from" in entry.data) == ("value" in entry.data):
                raise Unreadable('expected either a value, or from = "element.check.value"')
            if "from" in entry.data or (isinstance(value, str) and _REFERENCE.fullmatch(value)):
                given = _quote(name, str(value), entry, lookup, givens, name in weights)
            else:
                given = _typed(name, value, entry, notation, givens, name in weights)
            if given and given.symbol:
                reader = MassOrWeight if given.symbol.dimension.mass_power else Number
                givens.declared.append(Input(name, name, entry.text("text"), reader(given.symbol.measure)))
                givens.values[name] = given
                givens.unknown.remove(key)
    return givens


def _typed(name: str, value: object, entry: TomlTable, notation: Notation, givens: Givens, weight: bool) -> Given:
    number, unit_text = read_number(value, notation)
    unit = read_unit(unit_text, weight)
    if power := mass_power_of(unit_text):
        givens.masses[name] = power
        if weight:
            givens.weighed.add(name)
    givens.natures[name] = of_given(name, number * unit.factor, unit)
    return Given(number * unit.factor, str(value), symbol(name, measure_for(unit)), entry.text("source"))


def _quote(name: str, path: str, entry: TomlTable, lookup: Lookup, givens: Givens, weight: bool) -> Given | None:
    case, take = entry.text("case"), entry.text("take")
    load_case = entry.text("load_case")
    if take not in ("", "min", "max"):
        raise Unreadable('expected take = "min" or "max"')
    parts = path.split(".")
    if len(parts) not in (2, 3):
        raise Unreadable(f'found {quoted(path)}; expected "element.check.value" or "element.input"')
    found = lookup(Reference(parts[0], parts[1] if parts[2:] else "", parts[-1], case, take, load_case))
    if found is None:
        return None
    if found.out_of_range is not None:
        givens.out_of_range.append(f"{path} ({found.out_of_range})" if found.out_of_range else path)
    if found.unclear_row is not None:
        givens.unclear.append(f"{path} ({found.unclear_row})")
    if (amount := found.amount) is None:
        return None
    if power := amount.measure.dimension.mass_power:
        givens.masses[name] = float(power)
        if weight:
            givens.weighed.add(name)
            amount = weight_of(amount)
    if found.caveat:
        givens.caveats[name] = found.caveat
    givens.natures[name] = found.nature
    source = ", ".join(part for part in (take, found.case, entry.text("source")) if part)
    return Given(amount.value, path, symbol(name, amount.measure), source)
