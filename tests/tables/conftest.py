import json
from itertools import count
from typing import NamedTuple

import pytest
from support.projects import write_project

import calcdoc
from calcdoc.running.runs import worst

ELEMENTS = {
    # It passes 50 mWS, and fails 140 mWS.
    "liner": {
        "kind": "steel_liner",
        "radius": "1.6 m",
        "thickness": "20 mm",
        "yield_strength": "355 MPa",
        "gap": "0.5 mm",
        "external_pressure": "50 mWS",
        "buckling_safety": 1.5,
    },
    # With 180 kN, it passes 48 kNm at one end, and fails that at both. It fails 1200 kN.
    "column": {
        "kind": "steel_column",
        "section": "IPE 300",
        "yield_strength": "235 MPa",
        "length": "4 m",
        "load_factor": 1.4,
        "resistance_factor": 1.1,
        "gamma_M0": 1,
        "gamma_M1": 1,
    },
}


class Outcome(NamedTuple):
    statuses: dict
    utilisations: list
    remarks: str
    project: calcdoc.Project


@pytest.fixture
def project_with(tmp_path):
    numbers = count()

    def write(element, table, name="t.csv", **inputs):
        return write_project(tmp_path / str(next(numbers)), ELEMENTS[element] | {"cases": name} | inputs, {name: table})

    return write


@pytest.fixture
def outcome(project_with):
    def check(*arguments, **inputs):
        project = calcdoc.load(project_with(*arguments, **inputs))
        result = json.loads(calcdoc.check(project).to_json())
        checks = result["checks"]
        return Outcome(
            {each["case"]: worst(c["status"] for c in checks if c["case"] == each["case"]) for each in checks},
            [each["utilisation"] for each in checks],
            "\n".join(remark["text"] for remark in result["remarks"]),
            project,
        )

    return check
