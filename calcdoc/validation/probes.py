"""Published values that no project yields directly, such as a table of functions. A probe gives sheets by check."""

from collections.abc import Callable, Mapping
from typing import Any

from calcdoc.elements.readers import si_value
from calcdoc.formula import symbol
from calcdoc.methods.amstutz.lobe import lobe_functions
from calcdoc.methods.eurocode3.buckling import IMPERFECTION_FACTORS, european_curve
from calcdoc.methods.lenk.checks import CASE_1, CASE_2
from calcdoc.methods.lenk.ring import POINTS, Ring
from calcdoc.methods.lenk.source import BENDING, THRUST
from calcdoc.methods.lenk.stresses import edge_stress
from calcdoc.methods.lenk.worst_cases import WorstCase
from calcdoc.running.describing import project_of
from calcdoc.sheet import Sheet
from calcdoc.sheet.entries import Balance
from calcdoc.units.measures import NUMBER, STRESS

Probe = Callable[[Mapping[str, Any]], dict[str, Sheet]]


def _lobe_functions(inputs: Mapping[str, Any]) -> dict[str, Sheet]:
    sheet = Sheet({})
    lobe_functions(sheet, sheet.state("epsilon", inputs["epsilon"], NUMBER, "", None))
    return {"amstutz": sheet}


def _buckling_curves(inputs: Mapping[str, Any]) -> dict[str, Sheet]:
    sheet = Sheet({})
    for curve in IMPERFECTION_FACTORS:
        sheet.state(f"chi_{curve}", european_curve(curve, inputs["slenderness"]), NUMBER, "", None)
    return {"ec3_buckling": sheet}


def _ring_forces(inputs: Mapping[str, Any]) -> dict[str, Sheet]:
    """M and N at the crown and at the wall, the part of each that friction causes, and the stresses at the wall."""
    given = project_of({"ring": dict(inputs)}).elements["ring"].cases[0].inputs
    sheets = {}
    for check in (CASE_1, CASE_2):
        assert isinstance(check.method, WorstCase)
        rough: Ring = check.method.solve(Sheet(given)).ring
        smooth: Ring = check.method.solve(Sheet(given).blank(friction=0.0)).ring
        sheet = sheets[check.name] = Sheet(given)
        for force, measure in (("M", BENDING), ("N", THRUST)):
            for angle in (0, 90):
                whole, radial = (ring.around(force)[POINTS * angle // 360] for ring in (rough, smooth))
                sheet.state(f"{force}_{angle}", whole, measure, "", None)
                sheet.state(f"{force}_{angle}_mu", whole - radial, measure, "", None)
        for name, outside in (("sigma_i_90", False), ("sigma_a_90", True)):
            sheet.let(
                name, edge_stress(sheet["N_90"], sheet["M_90"], sheet.given("thickness"), outside), STRESS, "", None
            )
    return sheets


def at_trial_value(sheet: Sheet, unknown: str, value: str | float) -> Sheet:
    """The sheet's values where a source tries its unknown at `value`, with the left side of its equation as `left`."""
    tried = Sheet(sheet.inputs)
    tried.values, tried.results = dict(sheet.values), dict(sheet.results)
    balances = [entry for entry in sheet.entries if isinstance(entry, Balance) and entry.unknown.name == unknown]
    left = balances[0].left if balances else sheet[unknown]
    tried.values["left"] = sheet.solved[unknown].objective(tried.values, left)(si_value(str(value)))
    tried.results["left"] = symbol("left", NUMBER)
    return tried


PROBES: dict[str, Probe] = {
    "lobe_functions": _lobe_functions,
    "buckling_curves": _buckling_curves,
    "ring_forces": _ring_forces,
}
