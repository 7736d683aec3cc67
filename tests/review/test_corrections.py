"""A record of version 0.1.0, with every example and known fault of that version. It is never made again."""

import json
import lzma

import pytest
from support.projects import ROOT

import calcdoc
from calcdoc.elements import KINDS
from calcdoc.review.corrections import TABLE, all_corrections
from calcdoc.review.verifying import verify

RECORD = lzma.decompress((ROOT / "tests/records/0.1.0.json.xz").read_bytes())


def written(folder, edit=lambda checks: None):
    record = json.loads(RECORD)
    edit({(check["element"], check["check"]): check for check in record["checks"]})
    (folder / "old.json").write_text(json.dumps(record))
    return folder / "old.json"


@pytest.fixture(scope="module")
def findings(tmp_path_factory):
    return verify(written(tmp_path_factory.mktemp("record")))


def test_every_project_of_the_release_opens_with_all_its_values(cli, tmp_path):
    assert cli("extract", written(tmp_path), tmp_path / "p").status == 0
    today = json.loads(calcdoc.check(calcdoc.load(tmp_path / "p")).to_json())["checks"]
    names = {(check["element"], check["check"], name) for check in today for name in check["values"]}
    recorded = {
        (check["element"], check["check"], step["name"])
        for check in json.loads(RECORD)["checks"]
        for step in check["steps"]
        if step.get("value") is not None
    }
    assert len(recorded) > 5000
    assert recorded - names == set()


def test_the_corrections_explain_every_difference(findings):
    assert findings.differences == []


@pytest.mark.parametrize(
    ("element", "correction"),
    [
        ("free-oval", "oval-free-pipe"),
        ("token-dowels", "jacobsen-factor"),
        ("no-gap", "assumed-gap"),
        ("weak-axis-thrust", "column-eurocode-always"),
        ("double-curvature", "column-moment-factor"),
        ("surface-moments", "lining-surface-moments"),
        ("angle-against-number", "formula-angles"),
        ("quoting", "jacobsen-factor"),
    ],
)
def test_a_wrong_pass_is_named_with_its_correction(findings, element, correction):
    named = {
        each.id for each, changes in findings.corrected.items() if any(c.startswith(f"{element},") for c in changes)
    }
    assert correction in named
    assert any(case.startswith(f"{element}: pass ->") for case in findings.turned_cases)


def test_a_result_that_no_correction_changes_has_none_named(findings):
    changes = [change for listed in findings.corrected.values() for change in listed]
    assert not [change for change in changes if change.startswith(("steel_liner-steel_alone,", "arc,"))]


def _halve(check, name):
    step = next(step for step in check["steps"] if step["name"] == name)
    step["value"] /= 2


@pytest.mark.parametrize(
    "edit",
    [
        lambda checks: checks["free-oval", "free_pipe"].update(utilisation=0.5),
        lambda checks: checks["steel_liner-free_pipe", "free_pipe"].update(status="pass"),
        lambda checks: checks["loose-thicker", "ring_stress"].update(status="pass"),
        lambda checks: _halve(checks["free-oval", "free_pipe"], "p_cr"),
    ],
)
def test_tampering_is_not_taken_for_a_correction(cli, tmp_path, edit):
    answer = cli("verify", written(tmp_path, edit))
    assert answer.status == 1
    *differences, last = answer.out.split("DIFFERENCES:")[1].strip().splitlines()
    assert len({line.strip().split(",")[0] for line in differences}) == 1
    assert last.endswith("found, which no correction explains.")


def test_corrections_that_turn_no_case_are_named_and_end_in_status_0(cli):
    answer = cli("verify", ROOT / "tests/fixtures/format-1/sample.json")
    assert answer.status == 0
    assert "(column-eurocode-always)" in answer.out
    assert "DIFFERENCES" not in answer.out


def test_each_correction_names_checks_and_inputs_that_exist():
    for correction in (each for each in all_corrections() if each.kind != TABLE):
        kind = KINDS[correction.kind]
        assert set(correction.checks) <= {check.name for check in kind.checks}, correction.id
        assert {*correction.given, *correction.absent, *correction.where} <= kind.declared.keys(), correction.id
