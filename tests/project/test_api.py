import inspect
import json

import pint
import pytest
from support.projects import LINER, THRUST_BLOCK, write_project

import calcdoc


def test_the_public_names_and_arguments_stay():
    assert set(calcdoc.__all__) >= {
        "load", "check", "build", "Project", "Result", "CheckResult", "CalcdocError", "InputError", "Problem",
        "size", "SizeResult", "SizedCase", "Remark",
    }  # fmt: skip
    parameters = list(inspect.signature(calcdoc.build).parameters)
    assert parameters[:6] == ["project", "out", "pdfa", "archive", "workbook", "cases"]


def test_quantities_go_in_and_come_out(tmp_path):
    project = calcdoc.load(write_project(tmp_path, LINER))
    thicker = project.with_inputs("e", thickness=pint.UnitRegistry().Quantity(1, "inch"), gap=None)
    assert project.inputs("e")["thickness"].m_as("mm") == pytest.approx(22)
    assert thicker.fingerprint != project.fingerprint
    found = calcdoc.check(thicker).get("e", "amstutz")
    assert found.values["p_F"].m_as("MPa") == pytest.approx(355 * 25.4 / 1600)
    assert found.utilisation == pytest.approx(1.5 * 110 * 9806.65 / found.values["p_cr"].m_as("Pa"))


def test_a_project_takes_its_own_inputs_back(tmp_path):
    project = calcdoc.load(write_project(tmp_path, LINER))
    before, after = (
        calcdoc.check(each).checks[0] for each in (project, project.with_inputs("e", **project.inputs("e")))
    )
    assert after.utilisation == pytest.approx(before.utilisation)


def test_an_input_that_every_case_overrides_is_refused(tmp_path):
    project = calcdoc.load(write_project(tmp_path, LINER | {"cases": "t.csv"}, {"t.csv": "thickness [mm]\n20"}))
    with pytest.raises(calcdoc.InputError, match="would change nothing"):
        project.with_inputs("e", thickness="40 mm")


def test_a_quantity_of_the_wrong_dimension_is_refused(tmp_path):
    with pytest.raises(calcdoc.InputError) as refused:
        calcdoc.load(write_project(tmp_path, LINER)).with_inputs("e", thickness=pint.Quantity(1, "kN"))
    assert [problem.place for problem in refused.value.problems] == ["element.e.thickness"]


def test_the_api_and_the_command_line_agree(cli, tmp_path):
    folder = write_project(tmp_path / "p", THRUST_BLOCK)
    result = calcdoc.build(calcdoc.load(folder), tmp_path / "api")
    cli("build", folder, "-o", tmp_path / "cli")
    assert [file.read_bytes() for file in result.files] == [
        (tmp_path / "cli" / f.name).read_bytes() for f in result.files
    ]
    assert json.loads(result.to_json()) == json.loads(cli("check", folder, "--json").out)


@pytest.mark.parametrize(("element", "key"), [(LINER, "radius"), (THRUST_BLOCK, "D")])
def test_the_table_can_be_dropped_or_exchanged(tmp_path, element, key):
    tables = {"t.csv": f"name,{key} [m]\na,1", "other.csv": f"name,{key} [m]\nb,2"}
    project = calcdoc.load(write_project(tmp_path, element | {"cases": "t.csv"}, tables))
    alone = project.with_inputs("e", cases=None, **{key: pint.Quantity(3, "m")})
    assert ({each.case for each in calcdoc.check(alone).checks}, alone.inputs("e")[key].m_as("m")) == ({""}, 3)
    other = project.with_inputs("e", cases="other.csv")
    assert other.inputs("e", "b")[key].m_as("m") == 2
    assert other.fingerprint == calcdoc.load(write_project(tmp_path, element | {"cases": "other.csv"})).fingerprint


def test_a_table_outside_the_folder_is_refused(tmp_path):
    (tmp_path / "t.csv").write_text("radius [m]\n1")
    with pytest.raises(calcdoc.InputError, match="inside the project"):
        calcdoc.load(write_project(tmp_path / "p", LINER)).with_inputs("e", cases="../t.csv")


def test_load_cases_and_skip_can_be_set(tmp_path):
    project = calcdoc.load(write_project(tmp_path, elements={"e": LINER, "block": THRUST_BLOCK}))
    project = project.with_inputs("block", load_case={"test": {"p": pint.Quantity(3, "MPa")}})
    result = calcdoc.check(project.with_inputs("e", skip=["jacobsen"]))
    assert result.get("block", "calculation", load_case="test").values["F"].m_as("MN") == pytest.approx(3.9517, 1e-4)
    assert "jacobsen" not in [each.check for each in result.checks if each.status != "info"]


def test_since_takes_a_folder_a_project_or_a_result(cli, tmp_path):
    old = calcdoc.load(write_project(tmp_path / "old", THRUST_BLOCK))
    write_project(tmp_path / "new", THRUST_BLOCK | {"given": THRUST_BLOCK["given"] | {"p": "2 MPa"}})
    cli("build", tmp_path / "new", "-o", tmp_path / "cli", "--since", tmp_path / "old")
    for since in (str(tmp_path / "old"), old, calcdoc.check(old)):
        record = calcdoc.build(calcdoc.load(tmp_path / "new"), tmp_path / "api", since=since).files[1]
        assert record.read_bytes() == (tmp_path / "cli" / "new.json").read_bytes()


def test_size_takes_quantities_and_leaves_the_folder_alone(tmp_path):
    project = calcdoc.load(write_project(tmp_path, THRUST_BLOCK))
    sized = calcdoc.size(project, "e", "p", step=pint.Quantity(1, "bar"), end="5 MPa", largest=True)
    # 4 MN / (2 · 2.545 m² · sin 15°) is 3.04 MPa.
    assert sized.cases[0].value.m_as("bar") == pytest.approx(30)
    assert sized.cases[0].utilisation == calcdoc.check(sized.project).checks[0].utilisation
    assert calcdoc.load(tmp_path).fingerprint == project.fingerprint


def test_a_lack_of_memory_is_an_error_of_calcdoc(tmp_path, monkeypatch):
    def exhausted(*arguments):
        raise MemoryError

    project = calcdoc.load(write_project(tmp_path, LINER))
    monkeypatch.setattr("calcdoc.inputs.model.Case.plan", exhausted)
    for call in (calcdoc.check, calcdoc.build, lambda each: calcdoc.size(each, "e", "thickness", step="1 mm")):
        with pytest.raises(calcdoc.CalcdocError, match="out of memory"):
            call(project)
