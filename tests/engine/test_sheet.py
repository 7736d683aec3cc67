import pytest

from calcdoc.sheet.sheet import MethodFault, Sheet
from calcdoc.units.measures import NUMBER


def defines_twice(sheet):
    for value in (1, 2):
        sheet.let("x", value, NUMBER, "", None)


def never_solves(sheet):
    sheet.unknown("x", NUMBER, "", None)


def decides_in_a_search(sheet):
    sheet.branch(sheet.unknown("x", NUMBER, "", None) > 0, "", "", None)


@pytest.mark.parametrize("method", [defines_twice, never_solves, decides_in_a_search])
def test_a_method_that_would_misprint_raises(method):
    with pytest.raises(MethodFault):
        Sheet({}).run(method)
