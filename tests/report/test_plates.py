"""The plate schedule of a waterway."""

import pytest
from support.projects import LINER, element_run, example

from calcdoc.running.plates import plate_schedule, total_mass

SHAFT = example("waterway", "shaft")


def test_stations_with_one_plate_make_one_reach(waterway):
    (reach, end) = plate_schedule(waterway("tunnel"))
    assert (reach.first, reach.last, reach.start, reach.end, reach.rows) == ("steel", "gate", 800, 1200, range(2, 4))
    assert reach.plate == (1.6, 0.024, "S460N", 440e6)
    # 10.0531 m round, 24 mm thick and 400 m long is 96.510 m³.
    assert reach.mass == pytest.approx(757.6e3, rel=1e-4)
    assert (end.first, end.last, end.mass) == ("gate", "gate", 0)


def test_a_reach_has_the_highest_utilisation_of_its_stations(waterway):
    run = waterway("shaft")
    schedule = plate_schedule(run)
    assert [(reach.first, reach.length) for reach in schedule] == [
        *(("top", 200), ("upper", 200), ("lower", 200), ("bend", 100))
    ]
    # (20 + 28 + 38) mm · 200 m + 40 mm · 100 m is 21.2 m² along the wall.
    assert total_mass(schedule) == pytest.approx(21.2 * 10.0531 * 7850, rel=1e-5)
    assert max(reach.governing.utilisation for reach in schedule) == run.governing.utilisation
    assert all(reach.governing.case.name in (reach.first, "gate") for reach in schedule)


@pytest.mark.parametrize(
    ("own", "is_overridden"), [({"corrosion_allowance": "0 mm"}, False), ({"thickness": "18 mm"}, True)]
)
def test_a_load_case_does_not_change_the_plate_that_is_built(waterway, own, is_overridden):
    loads = {"grouting": {"external_pressure": "0.7 MPa", "buckling_safety": 1.3, **own}, **SHAFT["load_case"]}
    schedule = plate_schedule(waterway("shaft", load_case=loads))
    assert [reach.plate.thickness for reach in schedule] == [0.020, 0.028, 0.038, 0.040]
    assert {reach.is_overridden for reach in schedule} == {is_overridden}


def test_an_element_without_a_profile_has_no_schedule():
    assert plate_schedule(element_run(LINER)) == []
