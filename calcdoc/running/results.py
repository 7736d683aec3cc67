"""The results as the JSON that `check --json` prints."""

import json
from collections.abc import Iterator
from functools import lru_cache

from calcdoc.formula import Symbol
from calcdoc.language import ENGLISH
from calcdoc.running.cores import in_batches
from calcdoc.running.outcomes import CheckForm, finite
from calcdoc.running.runs import ElementRun, ProjectRun
from calcdoc.version import FORMAT


def si_unit(symbol: Symbol) -> str:
    return "rad" if symbol.measure.si.is_angle else symbol.dimension.si_unit


def remark_entries(run: ProjectRun) -> Iterator[dict[str, str]]:
    """The case is empty where a remark concerns the whole element."""
    plain = lru_cache(maxsize=256)(ENGLISH.plain)
    for element in run.elements:
        for case, remark in element.each_remark():
            place = {"case": case.name if case else ""} | (
                {"load_case": case.load.name} if case and case.load.name else {}
            )
            yield {"element": element.element.name, **place, "kind": remark.kind, "text": plain(remark.text)}


def result_json(run: ProjectRun) -> Iterator[str]:
    """In pieces, a check a line, so that a long table is never in memory as text."""
    yield f'{{"format": {FORMAT}, "status": "{run.status}", "fingerprint": "{run.project.fingerprint}", "checks": ['
    for count, line in enumerate(line for element in run.elements for line in _check_lines(element)):
        yield (",\n" if count else "\n") + line
    yield '\n], "remarks": ['
    for count, remark in enumerate(remark_entries(run)):
        yield (",\n" if count else "\n") + json.dumps(remark)
    yield "\n]}\n"


def _check_lines(run: ElementRun) -> Iterator[str]:
    """Spelling the numbers takes a tenth of a long table's time, so it is spread over the cores too."""
    batches = in_batches(lambda places: ",\n".join(_lines(run, places)), len(run.cases), size=500)
    return filter(None, batches)


def _lines(run: ElementRun, places: range) -> Iterator[str]:
    for each in run.cases[places.start : places.stop]:
        place = json.dumps({"element": run.element.name, "case": each.case.name, "load_case": each.case.load.name})
        for outcome in each.checks:
            utilisation = "null" if finite(outcome.utilisation) is None else repr(outcome.utilisation)
            yield place[:-1] + _template(outcome.form) % (utilisation, *outcome.values)


@lru_cache(maxsize=256)
def _template(form: CheckForm) -> str:
    """The rest of a check's entry, with a place for each number. JSON spells a finite float as Python does."""
    values = ", ".join(
        f'{json.dumps(symbol.name)}: {{"value": %r, "unit": {json.dumps(si_unit(symbol))}}}' for symbol in form.symbols
    )
    return f', "check": "{form.name}", "status": "{form.status}", "utilisation": %s, "values": {{{values}}}}}'
