"""An element's table of inputs, and the values with which one of its sheets begins."""

from collections.abc import Collection, Mapping

from markupsafe import Markup

from calcdoc.formula import Symbol
from calcdoc.formula.names import read_name
from calcdoc.formula.notation import CLAUSE, EQUALS, Fenced, Note, Operator, Word, joined, row
from calcdoc.report.view.page import Pages, View, numbered
from calcdoc.running.runs import CheckRun, ElementRun
from calcdoc.sheet import Given
from calcdoc.sheet.entries import Taken
from calcdoc.text import _
from calcdoc.units.measures import Amount
from calcdoc.units.writing import amount_text

_INPUT_DIGITS = 7
_WORDS = {
    True: _("yes"),
    False: _("no"),
    "exact": _("exact"),
    "simplified": _("simplified"),
    "mean": _("mean of the ends"),
    "amstutz": _("by Amstutz (50)"),
    "fixed": _("fixed"),
    "loose": _("loose"),
    "prestressed": _("prestressed"),
    "lenk": _("Lenk’s"),
    "infinite": _("endless rock"),
    "finite": _("finite zone"),
    "band": _("band (42)"),
    "cosine": _("cosine (44)"),
    "parabola": _("parabola (46)"),
    "wave": _("wave (48)"),
    "small": _("small"),
    "large": _("large"),
}


def value_text(pages: Pages, given: Given) -> str:
    if given.symbol:
        return amount_text(Amount(given.value, given.symbol.measure, _INPUT_DIGITS), pages.wording.style)
    if isinstance(given.value, str | bool):
        return pages.wording.plain(_WORDS.get(given.value) or str(given.value))
    return ""


def input_rows(pages: Pages, run: ElementRun, changed: Collection[str]) -> list[View]:
    """Every input that was given, and each default that a check used."""
    element, rows = run.element, []
    used = set().union(*(check.sheet.used for case in run.cases for check in case.checks.values()))
    used = used.union(*(case.case.plan.consulted for case in run.cases))
    common = element.kind.completed(element.given)
    for key, declared in element.kind.declared.items():
        own = [case.own[key] for case in element.cases if key in case.own]
        given = common.get(key) if len(own) < len(element.cases) or key in element.given else None
        # A stand-in, such as a buckling length, follows the table where its model does.
        follows_table = (
            not own and key not in element.given and any(declared.like in case.own for case in element.cases)
        )
        sample = given or (own[0] if own else element.cases[0].inputs.get(key))
        model = element.cases[0].inputs.get(declared.like)
        is_default = bool(follows_table or (given and given.is_default))
        if sample and (own or key in used or not sample.is_default):
            rows.append(
                {
                    "symbol": pages.html(sample.symbol) if sample.symbol else "",
                    "meaning": pages.html(declared.meaning),
                    "typed": given.typed if given and not given.is_default else "",
                    "used": value_text(pages, given)
                    if given and not follows_table and len(own) < len(element.cases)
                    else "",
                    "source": given.source if given else "",
                    "is_default": is_default,
                    "like": pages.html(model.symbol) if model and is_default else "",
                    "table": element.table if own else "",
                    "changed": key in changed,
                }
            )
    return rows


def case_inputs(pages: Pages, run: CheckRun) -> Markup:
    """The numbers that this sheet's case puts in."""
    inputs = [given for key, given in run.sheet.inputs.items() if key in run.sheet.used and given.symbol]
    return _listed(pages, [(given.symbol, given.symbol, given.value) for given in inputs if given.symbol])


def taken_values(pages: Pages, run: CheckRun, chapters: Mapping[str, str]) -> list[View]:
    """What the sheet takes from others, by the chapter in which each is calculated."""
    taken: dict[str, list[tuple[Symbol, Symbol, float]]] = {}
    for entry in run.sheet.entries:
        if isinstance(entry, Taken):
            taken.setdefault(entry.check, []).append(
                (entry.symbol, entry.original, run.sheet.values[entry.symbol.name])
            )
    return [{**numbered(chapters[check]), "maths": _listed(pages, values)} for check, values in taken.items()]


def _listed(pages: Pages, values: list[tuple[Symbol, Symbol, float]]) -> Markup:
    maths = pages.typesetter({})
    clauses: list[Note] = []
    for symbol, original, value in values:
        amount = maths.printer.quantity(value, symbol.measure.unit(pages.wording.style.system))
        there = row(maths.word(_("there")), read_name(original.shown))
        renamed: list[Note] = [Word(" "), Fenced(there)] if original.shown != symbol.shown else []
        clauses.append(row(read_name(symbol.shown), EQUALS, amount, *renamed))
    return pages.canvas.block(maths.note(joined(clauses, Operator(";", CLAUSE))) if clauses else [])
