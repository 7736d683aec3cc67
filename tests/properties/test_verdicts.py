"""The rules for a verdict, for every input that any kind declares."""

from importlib import import_module
from itertools import pairwise

import pytest
from support.sweeps import INPUTS, NUMBERS, across_branch, chosen, designs, outcome, scaled, sweep, without

from calcdoc.elements import KINDS
from calcdoc.elements.concrete import CONCRETE_KEYS
from calcdoc.elements.readers import Flag, OneOf

TOKEN = 1e-3


def assert_excused(kind, rule, key, before, after):
    excuses = import_module(f"support.exceptions.{kind}").EXCEPTIONS
    assert any(excuse.covers(rule, key, before, after) for excuse in excuses), f"{key}:\n{before}\n{after}"


def declared(kind, key):
    return KINDS[kind].declared[key]


def may_vanish(kind, key):
    """Whether leaving the input out means that there is none of it."""
    each = declared(kind, key)
    reader, is_zero = each.reader, each.default is None or each.default_given.value == 0
    return is_zero and reader.above is None and not (each.like or each.otherwise or reader.at_least)


@pytest.mark.parametrize(("kind", "key"), [pair for pair in NUMBERS if declared(*pair).more == "harms"])
def test_more_harm_never_lowers_the_governing_utilisation(kind, key):
    for start in designs(kind, key):
        for (_, less), (_, more) in pairwise(sweep(kind, start, key)):
            if more.is_kinder_than(less, by=1e-7):
                assert_excused(kind, "harm", key, less, more)


def has_branches_of_its_own(kind, key):
    """A ring's materials branch as those of a concrete_section do, where a trial costs far less."""
    return not declared(kind, key).reader.whole and not (kind == "ring_lining" and key in CONCRETE_KEYS)


@pytest.mark.parametrize(("kind", "key"), [pair for pair in NUMBERS if has_branches_of_its_own(*pair)])
def test_across_a_branch_the_result_is_continuous_or_jumps_to_the_safe_side(kind, key):
    more = declared(kind, key).more
    for start in designs(kind, key):
        for low, high in pairwise(sweep(kind, start, key)):
            if low[1].path == high[1].path:
                continue
            below, above = across_branch(kind, start, key, low, high)
            if more != "harms" and "out_of_range" in (below.status, above.status):
                continue  # a method's range may end on either side
            for before, after in {"harms": [(below, above)], "helps": [(above, below)]}.get(
                more, [(below, above), (above, below)]
            ):
                if after.is_kinder_than(before, by=TOKEN):
                    assert_excused(kind, "branch", key, before, after)


@pytest.mark.parametrize(("kind", "key"), [pair for pair in NUMBERS if may_vanish(*pair)])
def test_a_token_amount_changes_the_result_by_a_token_amount(kind, key):
    for start in designs(kind, key):
        absent, token = outcome(kind, without(start.given, key)), outcome(kind, scaled(kind, start.given, key, 1e-9))
        if absent and token and (token.is_kinder_than(absent, TOKEN) or absent.is_kinder_than(token, TOKEN)):
            assert_excused(kind, "token", key, absent, token)


@pytest.mark.parametrize(("kind", "key"), INPUTS)
def test_no_optional_input_takes_a_verdict_away(kind, key):
    reader = declared(kind, key).reader
    choices = reader.words if isinstance(reader, OneOf) else (True, False) if isinstance(reader, Flag) else ()
    for start in designs(kind, key):
        absent = outcome(kind, without(start.given, key))
        others = [outcome(kind, chosen(start.given, key, choice)) for choice in choices]
        for present in filter(None, (start, *others)):
            if absent and absent.verdicts.keys() - present.verdicts.keys():
                assert_excused(kind, "verdict", key, absent, present)


@pytest.mark.parametrize(("kind", "key"), NUMBERS)
def test_an_input_that_is_called_unused_changes_no_value(kind, key):
    def results(each):
        return {name: (check.status, check.sheet.values) for name, check in each.run.checks.items()}

    for start in designs(kind, key):
        if key in start.run.unused and (other := outcome(kind, scaled(kind, start.given, key, 1.01))):
            assert results(other) == results(start)
