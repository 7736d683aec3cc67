"""The root search, against SciPy's."""

import math
from random import Random

import pytest
from hypothesis import given
from hypothesis.strategies import floats, sampled_from
from scipy.optimize import brentq
from support.designs import EXAMPLES, random_design
from support.projects import checks

from calcdoc.sheet import search
from calcdoc.sheet.search import WHOLE, NoRoot, first_root

SHAPES = [
    lambda x: x,
    lambda x: x**3,
    lambda x: math.expm1(30 * x),
    lambda x: math.atan(1e6 * x),
    lambda x: x + 0.5 * abs(x),
    lambda x: x / (1.000001 - abs(x)),
]


@given(sampled_from(SHAPES), floats(0.001, 0.999), sampled_from([1e-9, 1, 1e9]))
def test_the_root_is_scipys_and_is_tried_last(shape, place, size):
    tried = []

    def function(x):
        tried.append(x)
        return shape(x / size - place)

    root = first_root(function, 0, size, WHOLE)
    assert tried[-1] == root
    assert root == pytest.approx(brentq(function, 0, size, xtol=1e-15 * size, maxiter=500), rel=1e-10)


@pytest.mark.parametrize("function", [lambda x: 1 / (x - 0.3), lambda x: math.copysign(1, x - 0.3), math.cosh])
def test_a_pole_or_a_jump_is_no_root(function):
    with pytest.raises(NoRoot):
        first_root(function, 0, 1, WHOLE)


@pytest.mark.parametrize(("kind", "name"), [example for example in EXAMPLES if example[0] == "steel_liner"])
def test_a_nested_root_that_is_followed_is_the_one_that_a_fresh_search_finds(kind, name, monkeypatch):
    def calculated():
        designs = [random_design(kind, name, Random(seed)) for seed in range(8)]
        runs = [run for design in designs for run in checks(design).values()]
        return [run.status for run in runs], [value for run in runs for value in run.sheet.values.values()]

    statuses, values = calculated()
    monkeypatch.setattr(search, "_followed", lambda *arguments: None)
    assert calculated() == (statuses, pytest.approx(values, rel=1e-9))
