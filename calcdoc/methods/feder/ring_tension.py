"""Rings that are not welded on, under internal pressure. These checks are ours."""

from calcdoc.formula import Expr, maximum
from calcdoc.methods.buechi.sharing import unbedded_factor, verified_steel_stress
from calcdoc.methods.feder.ring_edges import on_its_edges
from calcdoc.methods.feder.shrink_fit import is_shrunk_on, taken_fit
from calcdoc.methods.feder.source import FEDER
from calcdoc.methods.liner import is_thinned
from calcdoc.sheet import OURS, Sheet
from calcdoc.text import _
from calcdoc.units.measures import STRESS


def ring_tension(sheet: Sheet) -> None:
    if is_shrunk_on(sheet):
        _shrunk_on(sheet)
        return
    r, E, k_r = map(sheet.given, ("radius", "elastic_modulus", "ring_play"))
    stress = maximum(sheet.take("free_hoop", "sigma_e") - E * k_r / r, 0)
    sigma_V = sheet.let("sigma_V", stress, STRESS, _("Tension in a ring that follows the widening shell"), OURS)
    text = _("The ring does not yield, which would widen its play")
    sheet.verify(sigma_V <= sheet.given("ring_yield_strength"), text, OURS)


def _shrunk_on(sheet: Sheet) -> None:
    fit, sigma_VF, p_i = taken_fit(sheet), sheet.given("ring_yield_strength"), sheet.given("internal_pressure")
    fits = {"": fit}
    if is_thinned(sheet):
        c, n_x = (sheet.take("prestress_state", name) for name in ("c_new", "n_x_new"))
        fits["_new"] = fit._replace(t=sheet.given("thickness"), c=c, n_x=n_x)
    fits = {mark: on_its_edges(sheet, each, mark) for mark, each in fits.items()}
    for mark, each in fits.items():
        text = _("Tension in the ring before corrosion") if mark else _("Tension in the ring")
        stress: Expr = sheet.let(f"sigma_V{mark}", each.ring_tension(p_i * each.r / each.t), STRESS, text, FEDER.eq(27))
        sheet.verify(stress <= sigma_VF / unbedded_factor(sheet), text, OURS)
    if sheet.runs("load_sharing"):
        stresses = [each.ring_tension(verified_steel_stress(sheet)) for each in fits.values()]
        text = _("Tension in the ring with the help of the rock")
        stress = sheet.let("sigma_V_f", maximum(*stresses) if fits.keys() - {""} else stresses[0], STRESS, text, OURS)
        sheet.verify(stress <= sigma_VF / sheet.given("yield_safety"), text, OURS)
