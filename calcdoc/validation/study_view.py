"""A study's section in the validation report: its model, its proofs, its plots and each of its designs."""

from calcdoc.elements import KINDS
from calcdoc.report.view.page import Pages, View
from calcdoc.sheet.figures import Axis, Chart, Curve, Stroke
from calcdoc.text import Text, Words, _
from calcdoc.units.measures import NUMBER
from calcdoc.validation.ratios import OVERALL, Spread, beyond_bound, ratios_for, ratios_of
from calcdoc.validation.studies import Study, proof_holds

_ALL_CHECKS = _("All checks together")


def study_view(pages: Pages, study: Study) -> View:
    language = pages.wording.style.language
    titles: dict[str, Text] = {check.name: check.title for check in KINDS[study.kind].checks} | {OVERALL: _ALL_CHECKS}
    compared = [check for check in (*study.checks, OVERALL) if ratios_for(study, check)]
    spreads = {check: _spread(pages, titles[check], Spread.of(ratios_for(study, check))) for check in compared}
    return {
        "name": study.name,
        "title": study.title[language],
        "solver": study.solver,
        "model": study.model[language],
        "leaves_out": study.leaves_out[language],
        "model_key": (study.model[language], study.leaves_out[language]),
        "has_loads": bool(study.loads),
        "is_envelope": study.is_envelope,
        "bound": _shown(pages, study.bound, 2),
        "count": len(study.designs),
        "proofs": [
            {
                "what": proof["what"][language],
                "ratio": _shown(pages, proof["ratio"]),
                "within": pages.wording.style.localised(f"{100 * proof['within']:g} %"),
                "holds": proof_holds(proof),
            }
            for proof in study.proofs
        ],
        "spreads": list(spreads.values()),
        "overall": spreads.get(OVERALL),
        "figures": [pages.figure(_plot(study, check, titles[check])) for check in compared],
        "designs": _designs(pages, study),
        "not_converged": [{"name": design.name, "cause": design.not_converged} for design in study.stalled],
        "beyond_bound": [each.design.name for each in beyond_bound(study)],
    }


def _shown(pages: Pages, ratio: float | None, digits: int = 3) -> str:
    return "–" if ratio is None else pages.wording.style.localised(f"{ratio:.{digits}f}")


def _spread(pages: Pages, title: Words, spread: Spread) -> View:
    ratios = [_shown(pages, ratio) for ratio in (spread.lowest, spread.mean, spread.highest)]
    return {"title": pages.html(title), "count": spread.count, "ratios": ratios}


def _designs(pages: Pages, study: Study) -> list[View]:
    """With the overall ratio, or in a study of values with the ratio that is furthest from 1."""
    designs = []
    for number, each in enumerate(ratios_of(study), start=1):
        furthest = max(each.by_check.values(), key=lambda ratio: abs(ratio - 1), default=None)
        ratio = each.by_check.get(OVERALL) if study.loads else furthest
        designs.append({"number": number, "name": each.design.name, "ratio": _shown(pages, ratio)})
    return designs


def _plot(study: Study, check: str, title: Text) -> Chart:
    designs = ratios_of(study)
    points = [
        (number, ratio)
        for number, each in enumerate(designs, start=1)
        for name, ratio in each.by_check.items()
        if name.split(".")[0] == check
    ]

    def level(label: Words, ratio: float, stroke: Stroke) -> Curve:
        return Curve(label, [(0, ratio), (len(designs) + 1, ratio)], stroke)

    curves = [
        Curve(_("a design"), points, "none", dots=True),
        level(_("the solver"), 1, "solid"),
        level(_("the mean"), Spread.of(ratios_for(study, check)).mean, "dashed"),
        *[level(_("the bound"), study.bound, "dotted")] * (check == OVERALL),
    ]
    ratio = _("Resistance / limit load") if study.loads else _("calcdoc / solver")
    return Chart(title, Axis(_("Number of the design"), NUMBER), Axis(ratio, NUMBER), curves)
