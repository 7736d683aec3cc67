"""Say why a case does not pass."""

from collections.abc import Iterator

from calcdoc.inputs.model import Case
from calcdoc.language import ENGLISH
from calcdoc.running.judging import CheckRun, run_case
from calcdoc.sheet.entries import Limit, Stop


def cause_of(case: Case, skip: frozenset[str]) -> list[str]:
    """That of the first check that does not pass, since later ones rest on it. It is empty if the case passes."""
    if problems := case.plan().problems:
        return [f"{key} is refused: {cause}" for key, cause in problems.items()][:1]
    under = f" under {case.load.name}" if case.load.name else ""
    for name, check in run_case(case, skip).checks.items():
        if check.status in ("fail", "out_of_range"):
            result = "fails" if check.status == "fail" else "is out of range"
            return [f"{name} {result}{under}: {next(_reasons(check), 'see its sheet').rstrip('.')}"]
    return []


def _reasons(check: CheckRun) -> Iterator[str]:
    if check.status == "fail":
        yield from (ENGLISH.plain(verdict.text) for verdict in check.sheet.verdicts if not verdict.held)
    for entry in check.sheet.entries:
        if isinstance(entry, Stop):
            yield ENGLISH.plain(entry.text)
        elif isinstance(entry, Limit) and not entry.held:
            yield f"not met: {ENGLISH.plain(entry.text)}"
