"""What a liner without a stated gap may pass."""

from calcdoc.formula import literal
from calcdoc.sheet import OURS, Check, Sheet
from calcdoc.text import _
from calcdoc.units.measures import LENGTH, NUMBER

_WITHOUT_GAP = ("rock_bearing", "concrete_bearing")


def assumed_gap(sheet: Sheet) -> None:
    k = sheet.let("k", literal(0.5, "‰") * sheet.given("radius"), LENGTH, _("A gap that is usual in practice"), OURS)
    sheet.assume(_("No gap is given, so the utilisations are those without one. A pass must also hold with 0.5 ‰."))
    tight, gaping = sheet.case, sheet.case.with_inputs(sheet.blank(gap=sheet.value(k)).inputs)
    for name in tight.verdicts:
        if name in _WITHOUT_GAP or not (tight[name].in_range and all(verdict.held for verdict in tight[name].verdicts)):
            continue
        title, again = tight.planned[name].title, gaping[name]
        if not again.in_range:
            sheet.doubt(_("{check} is out of range with this gap. Give the input gap.", check=title), OURS)
        elif again.utilisation is not None and again.utilisation != tight[name].utilisation:
            text = _("Utilisation of “{check}”, calculated again with this gap", check=title)
            eta = sheet.state(f"eta_{name}", again.utilisation, NUMBER, text, OURS, f"eta_{len(sheet.results)}")
            sheet.limit(eta <= 1, _("The check passes with a usual gap too. If it does not, give the input gap"), OURS)


ASSUMED_GAP = Check(
    "assumed_gap",
    _("Gap between steel and concrete"),
    assumed_gap,
    about=[
        _(
            "A gap lowers the buckling pressure and raises the stress in the steel. Where none is given, each check "
            "that passes is calculated again with a usual one. To have those sheets printed, give that gap."
        )
    ],
)
