"""Verify a record whose tables are read differently today.

Such a record is first compared with a calculation that reads its tables as its own version did, so that an edit is
caught as in any other record. What today's reading then changes is put down to the corrections of tables.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from calcdoc.errors import InputError
from calcdoc.inputs.folder import Folder
from calcdoc.inputs.reading import read_files
from calcdoc.language import ENGLISH
from calcdoc.review.comparing import place_of, same
from calcdoc.review.corrections import TABLE, Correction, corrections_to
from calcdoc.review.findings import Findings
from calcdoc.review.opening import Record
from calcdoc.running.judging import worst
from calcdoc.running.record import record_of
from calcdoc.running.references import look_up
from calcdoc.running.runs import run_project
from calcdoc.units.writing import utilisation_text

CaseKey = tuple[str, str]
Checks = Sequence[Mapping[str, Any]]


def as_read_then(old: Record, today: Record, folder: Folder) -> Record | None:
    """Today's calculation of the tables as the record's version read them, or None if no correction bears on them."""
    if old["program"]["build"] == today["program"]["build"] or "remarks" in old or not _touching(old, today):
        return None
    try:
        return record_of(run_project(read_files(folder, look_up, tables="as in 0.1.0")))
    except InputError:
        return None


def name_corrections(old: Record, then: Record, today: Record, findings: Findings) -> None:
    touching = _touching(old, today)
    everywhere = [correction for found in touching.values() for correction in found]
    before, after = _cases(then), _cases(today)
    named = False
    for key in {**before, **after}:
        if not same(before.get(key), after.get(key)):
            # An element without such a table changes because it quotes one that has.
            corrections = touching.get(key) if key in after else None
            for correction in dict.fromkeys(corrections or touching.get((key[0], "")) or everywhere):
                was, now = (_result(each[key]["checks"]) if key in each else "no case" for each in (before, after))
                findings.corrected.setdefault(correction, []).append(f"{place_of(*key)}: {was} -> {now}")
                named = True
    if named:
        findings.version = old["program"]["version"]
        findings.turned_cases = list(_turned(_cases(old), after))
    if then["fingerprint"] != today["fingerprint"]:
        findings.verified.append(f"As the tables are read today, the fingerprint is {today['fingerprint']}.")


def _touching(old: Record, today: Record) -> dict[CaseKey, list[Correction]]:
    """The corrections that today's remarks point to. The case is empty where a remark is about a whole table."""
    corrections = [each for each in corrections_to(old["program"]["version"]) if each.kind == TABLE]
    found: dict[CaseKey, list[Correction]] = {}
    for remark in today["remarks"]:
        for correction in corrections:
            if re.search(correction.says, remark["text"]):
                found.setdefault((remark["element"], remark["case"]), []).append(correction)
    return found


def _cases(record: Record) -> dict[CaseKey, dict[str, Any]]:
    """Each case with its own inputs and its checks."""
    cases: dict[CaseKey, dict[str, Any]] = {
        (element["name"], case["name"]): case | {"checks": []}
        for element in record["elements"]
        for case in element["cases"]
    }
    for check in record["checks"]:
        cases.setdefault((check["element"], check["case"]), {"checks": []})["checks"].append(check)
    return cases


def _status(checks: Checks) -> str:
    return worst(check["status"] for check in checks).replace("_", " ")


def _result(checks: Checks) -> str:
    ratios = [check["utilisation"] for check in checks if check["status"] != "info" and check["utilisation"]]
    has_number = ratios and _status(checks) != "out of range"
    return _status(checks) + (f" {utilisation_text(max(ratios), ENGLISH.style)}" if has_number else "")


def _turned(old: Mapping[CaseKey, dict[str, Any]], today: Mapping[CaseKey, dict[str, Any]]) -> Iterator[str]:
    """A footer that passed as a case turns nothing when it goes."""
    for key, case in old.items():
        was, now = _status(case["checks"]), _status(today[key]["checks"]) if key in today else "no case"
        if was != now and (key in today or was not in ("pass", "info")):
            yield f"{place_of(*key)}: {was} -> {now}"
