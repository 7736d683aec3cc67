"""Small waterways, from a table's text."""

import pytest

import calcdoc
from calcdoc.language import ENGLISH
from calcdoc.running.describing import project_of
from calcdoc.running.judging import run_case
from calcdoc.running.runs import run_element
from support.projects import changed

PIPE = {"kind": "waterway", "cases": "p.csv", "radius": "1 m", "thickness": "30 mm", "steel_grade": "S460N"}
ROCK = {
    "gap": "0 mm",
    "concrete_radius": "1.5 m",
    "concrete_modulus": "30 GPa",
    "rock_modulus": "10 GPa",
    "rock_tensile_strength": "0.5 MPa",
    "unbedded_safety": 1.1,
}
COVER = {"rock_unit_weight": "26 kN/m3", "cover_safety": 1.3}


def table(**columns):
    """Numbers are in metres, None is a blank cell, and the stations are named a, b, c and so on."""
    cells = [
        ["" if cell is None else cell if isinstance(cell, str) else f"{cell:.6f} m" for cell in column]
        for column in columns.values()
    ]
    rows = [[chr(ord("a") + n), *row] for n, row in enumerate(zip(*cells, strict=True))]
    return "".join(",".join(row) + "\n" for row in [["name", *columns], *rows])


def waterway(profile, **inputs):
    return project_of({"e": changed(PIPE, **inputs)}, {"p.csv": profile}).elements["e"]


def stations(profile, **inputs):
    """Each case's checks, by its label."""
    element = waterway(profile, **inputs)
    return {case.label: run_case(case, element.skip).checks for case in element.cases}


def status(profile, **inputs):
    return run_element(waterway(profile, **inputs)).status


def assumptions(profile, **inputs):
    groups = run_element(waterway(profile, **inputs)).remarks
    return " ".join(ENGLISH.plain(group.remark.text) for group in groups if group.remark.on_cover)


def errors(profile, **inputs):
    with pytest.raises(calcdoc.InputError) as refused:
        waterway(profile, **inputs)
    return list(map(str, refused.value.problems))
