"""The plates of a waterway, against trying every design."""

import itertools
import math
import random

import pytest
from support.projects import changed, write_project

import calcdoc
from calcdoc.running.sizing.model import Option
from calcdoc.running.sizing.plating.cheapest import Station, Stock

RADIUS = 1.5
# The closure is sudden and the pipe is free, so every plate changes the surge.
PENSTOCK = {
    "kind": "waterway",
    "cases": "p.csv",
    "radius": f"{RADIUS} m",
    "embedded": False,
    "steel_grade": "S355",
    "yield_safety": 1.5,
    "load_case": {
        "trip": {"water_level": "1000 m", "flow_change": "6 m3/s", "closure_time": "0 s"},
        "flood": {"water_level": "1050 m"},
    },
}


def profile(chainages, levels, plates=None):
    columns = ",steel_grade,thickness [mm]" if plates else ""
    cells = [f",{grade},{t}" for grade, t in plates] if plates else [""] * len(levels)
    rows = [f"s{n},{x},{z}{more}\n" for n, (x, z, more) in enumerate(zip(chainages, levels, cells, strict=True))]
    return {"p.csv": f"name,chainage [m],elevation [m]{columns}\n{''.join(rows)}"}


def keeps_the_rules(plates, lengths, reach, step):
    """`plates` are pairs of a grade and a thickness."""
    runs = itertools.groupby(zip(plates, lengths, strict=False), lambda pair: pair[0])
    is_long = all(sum(length for _plate, length in run) >= min(reach, sum(lengths)) for _plate, run in runs)
    return is_long and all(abs(a[1] - b[1]) <= step for a, b in itertools.pairwise(plates))


def plates_of(sized):
    return [(row.grade, row.value and round(row.value.m_as("mm"), 9)) for row in sized.cases]


@pytest.mark.parametrize("seed", range(60))
def test_the_programme_finds_what_trying_all_finds(seed):
    draw = random.Random(seed)
    thicknesses, prices = sorted(draw.sample(range(1, 9), 3)), [1, draw.uniform(0.7, 1.6)]
    lengths, reach, step = [draw.randint(1, 5) for _ in range(5)], draw.randint(0, 9), draw.randint(0, 5)
    stations = [
        Station(n, n * draw.uniform(1, 2), [draw.randrange(8) | draw.randrange(8) for _ in prices]) for n in lengths
    ]
    options = [Option(grade, n) for grade in range(2) for n in range(3)]

    def cost(design):
        is_possible = design and all(map(Station.may_take, stations, design))
        if not (is_possible and keeps_the_rules([(g, thicknesses[n]) for g, n in design], lengths, reach, step)):
            return math.inf
        return sum(station.mass * prices[g] * thicknesses[n] for station, (g, n) in zip(stations, design, strict=True))

    every = itertools.product(*(filter(station.may_take, options) for station in stations))
    found, least = Stock(thicknesses, prices, reach, step).cheapest(stations), min(map(cost, every), default=math.inf)
    assert cost(found) == pytest.approx(least)
    assert (found is None) == (least == math.inf)


def cheapest_of_all(folder, chainages, levels, plates, prices, reach, step):
    """Each design that might pass is written out and checked, the cheapest first."""
    lengths = [b - a for a, b in itertools.pairwise(chainages)]

    def cost(design):
        steel = sum(t / 1000 * prices[grade] * length for (grade, t), length in zip(design, lengths, strict=True))
        return 2 * math.pi * RADIUS * 7850 * steel

    def passes(design):
        # No plate of 13 mm or more gives a surge below 70 m, and no grade is stronger than its name says.
        needed = [9.81e-3 * (1070 - z) * RADIUS * 1000 * 1.5 for z in levels[1:]]
        if any(t * int(grade[1:4]) < each for (grade, t), each in zip(design, needed, strict=True)):
            return False
        project = write_project(folder, PENSTOCK, profile(chainages, levels, [*design, design[-1]]))
        return calcdoc.check(calcdoc.load(project)).status == "pass"

    every = itertools.product(itertools.product(prices, plates), repeat=len(lengths))
    designs = sorted((each for each in every if keeps_the_rules(each, lengths, reach, step)), key=cost)
    return next((cost(design) for design in designs if passes(design)), None)


@pytest.mark.parametrize("seed", range(10))
def test_the_answer_is_the_cheapest_design_that_passes_its_check(tmp_path, seed):
    draw = random.Random(seed)
    chainages = list(itertools.accumulate([0, *(draw.randint(60, 200) for _ in range(3))]))
    levels = list(itertools.accumulate([draw.randint(800, 880), *(-draw.randint(5, 55) for _ in range(3))]))
    plates, prices = sorted(draw.sample(range(13, 28), 4)), {"S355": 1, "S460N": draw.uniform(1.2, 1.45)}
    reach, step = draw.choice([0, 150]), draw.choice([3, 20])
    write_project(tmp_path, PENSTOCK, profile(chainages, levels))
    options = {"plates": [f"{t} mm" for t in plates], "least_reach": f"{reach} m", "largest_step": f"{step} mm"}
    sized = calcdoc.size(tmp_path, "e", "thickness", grades=prices, **options)
    least = cheapest_of_all(tmp_path, chainages, levels, plates, prices, reach, step)
    assert sized.cost == (least and pytest.approx(least))
    assert least is None or calcdoc.check(sized.project).status == "pass"


def test_plates_are_chosen_for_the_surge_that_they_cause_together(tmp_path):
    # Without reflections, 16 mm above and 26 mm below would do.
    chainages, levels, plates, prices = [0, 2000, 2300], [837, 836, 575], [16, 26, 30, 35], {"S355": 1, "S460N": 1.5}
    write_project(tmp_path, PENSTOCK, profile(chainages, levels))
    sized = calcdoc.size(tmp_path, "e", "thickness", plates=[f"{t} mm" for t in plates], grades=prices)
    assert [t for _grade, t in plates_of(sized)] != [16, 26, 26]
    assert sized.cost == pytest.approx(cheapest_of_all(tmp_path, chainages, levels, plates, prices, 0, 99))


def test_a_thicker_plate_that_fails_at_the_edge_of_a_band_is_passed_over(tmp_path):
    # At 40 mm S355 bears 345/1.5 · 40/1500 = 6.133 MPa. At 41 mm it bears only 335/1.5 · 41/1500 = 6.104 MPa.
    table = (
        "name,chainage [m],elevation [m],internal_pressure [MPa]\na,0,0,6.12\nb,50,0,6.12\nc,100,0,6.12\nd,150,0,6.35\n"
    )
    write_project(tmp_path, changed(PENSTOCK, load_case=None), {"p.csv": table})
    free = calcdoc.size(tmp_path, "e", "thickness", step="1 mm")
    assert [t for _grade, t in plates_of(free)] == [40, 40, 43, 43]
    assert [remark.case for remark in free.remarks if "next step" in remark.text] == ["a", "b"]
    stepped = calcdoc.size(tmp_path, "e", "thickness", step="1 mm", largest_step="2 mm")
    assert [t for _grade, t in plates_of(stepped)] == [40, 42, 43, 43]
