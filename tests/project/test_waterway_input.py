"""One slip in a waterway gives one error, with its place and its cause. No input crashes."""

import json
from random import Random

import pytest
from support.projects import write_project
from support.waterways import COVER, PIPE, ROCK, errors, status, table

import calcdoc
from calcdoc.elements import KINDS
from calcdoc.running.describing import project_of
from calcdoc.running.record import record_pieces
from calcdoc.running.runs import run_project

LINE = {"chainage": (0, 200, 400, 600), "elevation": (900, 800, 700, 600), "ground_level": (1000, 1000, 950, 850)}
OPERATION = {"water_level": "1000 m", "surge": "40 m", "yield_safety": 1.5}
EMPTIED = {"empty": True, "buckling_safety": 1.5, "gap": "0.3 ‰"}
LOADS = {"operation": OPERATION, "emptied": EMPTIED}


def operation(**inputs):
    changed = {key: value for key, value in (OPERATION | inputs).items() if value is not None}
    return {"load_case": LOADS | {"operation": changed}}


SLIPS = {
    "backwards": ({"chainage": (600, 400, 200, 0)}, {}, "p.csv: row 3, chainage", "from the water surface down"),
    "backwards from the gate": (
        {"chainage": (600, 400, 200, 0), "elevation": (600, 700, 800, 900)},
        {},
        "p.csv: row 3, chainage",
        "from the water surface down",
    ),
    "upside down": ({"elevation": (600, 700, 800, 900)}, {}, "elevation", "rises from 600 m to 900 m"),
    "twice the same chainage": ({"chainage": (0, 200, 200, 600)}, {}, "row 4, chainage", 'beyond that of "b"'),
    "chainage in plan": ({"chainage": (0, 50, 100, 150)}, {}, "row 3, elevation", "runs along the axis"),
    "low water": ({}, operation(water_level="850 m"), "load_case.operation.water_level", "below the pipe"),
    "low water above the lowest": (
        {},
        operation(water_level="850 m", lowest_water_level="950 m"),
        "load_case.operation.water_level",
        "below the pipe",
    ),
    "low water in the element": (
        {},
        {
            "water_level": "850 m",
            "load_case": LOADS | {"operation": {"yield_safety": 1.5}, "rare": {"yield_safety": 1}},
        },
        "element.e.water_level",
        "below the pipe",
    ),
    "thick plate": ({}, {"thickness": "120 mm"}, "element.e.thickness", "beyond the table of S460N"),
    "thick plates": ({"thickness": (None, None, 0.11, 0.12)}, {}, "row 4, thickness", "(likewise row 5)"),
    "no yield_safety": ({}, operation(yield_safety=None), "load_case.operation.yield_safety", "missing"),
    "no buckling_safety": (
        {},
        {"load_case": LOADS | {"emptied": {"empty": True}}},
        "emptied.buckling_safety",
        "missing",
    ),
    "no load": ({}, {"load_case": LOADS | {"idle": {"yield_safety": 2}}}, "load_case.idle.water_level", "missing"),
    "no table": ({}, {"cases": None}, "element.e.cases", "at least two stations"),
    "no such table": ({}, {"cases": "other.csv"}, "element.e.cases", "other.csv"),
    "no chainage": ({"chainage": None}, {}, "element.e.cases", "chainage and elevation"),
    "no elevation": ({"elevation": None}, {}, "element.e.elevation", "missing"),
    "no thickness": ({}, {"thickness": None}, "element.e.thickness", "missing"),
    "blank chainage": ({"chainage": (None, 200, 400, 600)}, {}, "row 2, chainage", "missing"),
    "blank elevation": ({"elevation": (900, None, 700, 600)}, {}, "row 3, elevation", "missing"),
    "blank thickness": ({"thickness": (0.02, 0.02, None, 0.02)}, {"thickness": None}, "row 4, thickness", "missing"),
    "blank surge": ({"surge": (0, 10, None, 30)}, operation(surge=None), "row 4, surge", "filled throughout"),
    "refused cell": ({"elevation": (900, "high", 700, 600)}, {}, "row 3, column C", '"high"'),
    "refused level": ({}, operation(water_level="1000 MPa"), "load_case.operation.water_level", '"1000 MPa"'),
    "misspelt grade": ({}, {"steel_grade": "S46ON"}, "element.e.steel_grade", 'did you mean "S460N"'),
    "level as a column": ({"lowest_water_level": (950,) * 4}, {}, "row 2, lowest_water_level", "whole waterway"),
    "no closure_time": ({}, operation(surge=None, flow_change="9 m3/s"), "operation.closure_time", "missing"),
    "no flow_change": ({}, operation(surge=None, closure_time="9 s"), "operation.flow_change", "missing"),
    "load case levels the profile": ({}, operation(elevation="900 m"), "operation.elevation", "belongs to the profile"),
    "load case lines the profile": ({}, operation(lined=True), "operation.lined", "belongs to the profile"),
    "hidden study": (
        {"surge": (0, 90, 90, 90)},
        operation(surge=None, flow_change="1 m3/s", closure_time="9 s"),
        "surge",
        "never be checked",
    ),
    "hidden pressures": ({"internal_pressure": ("9 MPa",) * 4}, {}, "internal_pressure", "never be checked"),
    "hidden level": ({}, {"water_level": "1200 m"}, "element.e.water_level", "never be checked"),
    "hidden column": (
        {"external_pressure": ("9 MPa",) * 4},
        {"load_case": {"operation": OPERATION | {"external_pressure": "0.1 MPa", "buckling_safety": 1.5}}},
        "p.csv: external_pressure",
        "never be checked",
    ),
}
LINED = pytest.mark.parametrize("lined", [("yes",) * 4, ("no", "no", "yes", "yes")], ids=["lined", "partly lined"])


@LINED
def test_the_waterway_without_a_slip_opens(lined):
    assert status(table(**LINE, lined=lined), **COVER, load_case=LOADS) in ("pass", "fail")


@LINED
@pytest.mark.parametrize("slip", SLIPS)
def test_one_slip_gives_one_error(slip, lined):
    columns, inputs, place, cause = SLIPS[slip]
    profile = table(**{key: cells for key, cells in (LINE | columns).items() if cells}, lined=lined)
    (error,) = errors(profile, **COVER | {"load_case": LOADS} | inputs)
    assert place in error
    assert cause in error


def test_one_station_is_no_waterway():
    (error,) = errors(table(chainage=(0,), elevation=(900,)), **OPERATION)
    assert "at least two stations" in error


@pytest.mark.parametrize("lower_end", [{"lined": ("yes", "no")}, {"embedded": ("yes", "no")}])
def test_an_embedded_plate_needs_the_ground_water_at_its_lower_end_too(lower_end):
    profile = table(chainage=(0, 400), elevation=(900, 600), groundwater_level=(910, None), **lower_end)
    (error,) = errors(profile, **COVER, rock_cover="300 m", load_case=LOADS)
    assert "row 3, load case emptied, groundwater_level: missing" in error


def test_a_given_pressure_does_not_fill_a_hole_in_the_ground_water():
    profile = table(chainage=(0, 400), elevation=(900, 600), groundwater_level=(910, None))
    (error,) = errors(profile, **EMPTIED, external_pressure="0.01 MPa")
    assert "row 3, groundwater_level: missing" in error


def test_a_cover_at_the_lower_end_needs_its_safety_factor():
    profile = table(chainage=(0, 400), elevation=(900, 600), rock_cover=(None, 2), embedded=("yes", "no"))
    (error,) = errors(profile, **OPERATION, **ROCK)
    assert "cover_safety: missing" in error


def test_check_gives_json(cli, tmp_path):
    folder = write_project(tmp_path, PIPE | COVER | {"load_case": LOADS}, {"p.csv": table(**LINE)})
    found = json.loads(cli("check", folder, "--json").out)["checks"]
    assert [each["values"]["Delta_H"]["value"] for each in found if each["check"] == "surge"] == [40]


def _values_of_the_examples():
    found = {"lined": [False], "soil_depth": ["500 m"], "ground_level": ["1900 m"], "flow_change": ["0 m3/s"]}
    for example in (*KINDS["waterway"].examples.values(), *KINDS["steel_liner"].examples.values()):
        for inputs in (example, *example.get("load_case", {}).values()):
            for key in sorted(inputs.keys() - {"cases", "load_case"}):
                found.setdefault(key, []).append(inputs[key])
    return found


def _random_waterway(random, values):
    kind = KINDS["waterway"]
    element = {"kind": kind.name, **random.choice(list(kind.examples.values()))}
    loads = {name: dict(inputs) for name, inputs in element.get("load_case", {"one": {}, "two": {}}).items()}
    header, *rows = kind.files[element["cases"]].splitlines()
    for key in random.sample(sorted(values), random.randrange(8)):
        if (place := random.random()) < 0.6:
            (element if place < 0.35 else random.choice(list(loads.values())))[key] = random.choice(values[key])
        elif place < 0.8 and key not in header:
            header += f",{key}"
            rows = [f"{row},{random.choice([*values[key][:3], ''])}" for row in rows]
        else:
            element.pop(key, None)
    element |= {"load_case": loads, "skip": random.sample([check.name for check in kind.checks], random.randrange(6))}
    return element, {element["cases"]: "\n".join([header, *rows])}


def test_any_inputs_are_refused_or_give_a_record():
    random, values, recorded = Random(1), _values_of_the_examples(), 0
    for _attempt in range(80):
        element, files = _random_waterway(random, values)
        try:
            run = run_project(project_of({"e": element}, files))
        except calcdoc.InputError:
            continue
        recorded += json.loads(b"".join(record_pieces(run, {})))["status"] == run.status
    assert recorded > 20
