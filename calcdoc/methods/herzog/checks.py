from calcdoc.methods.column import STRONG, WEAK
from calcdoc.methods.herzog import member
from calcdoc.methods.herzog.figures import strong_figures, weak_figures
from calcdoc.methods.herzog.safeguards import column_safeguards
from calcdoc.methods.herzog.section import herzog_section
from calcdoc.methods.herzog.source import HERZOG
from calcdoc.sheet import Check
from calcdoc.text import _

_WHY_EUROCODE = _(
    "Against computed collapse loads, his equations overrate the resistance, most of all about the weak axis, under "
    "biaxial bending and for welded sections. That is why the Eurocode always runs beside them."
)

SECTION = Check(
    "herzog_section",
    _("End sections (Herzog)"),
    herzog_section,
    [HERZOG],
    [
        _(
            "Herzog adds the shares of the plastic resistances in one line, and keeps that form for every kind of "
            "buckling. He calls the method sufficient for design drafts. It does not check shear."
        ),
        _(
            "Each utilisation is $gamma$ times the left side of his equation. For design loads, $gamma$ holds no load "
            "factor. Compression is positive. End moments of the same sign bend the column in single curvature."
        ),
        _WHY_EUROCODE,
    ],
)
STRONG_AXIS = Check(
    "herzog_strong",
    _("Buckling about the strong axis (Herzog)"),
    member.FlexuralBuckling(STRONG),
    [HERZOG],
    [_("The buckling load takes the place of the squash load, and the second-order moment that of the end moment.")],
    strong_figures,
)
WEAK_AXIS = Check(
    "herzog_weak",
    _("Buckling about the weak axis (Herzog)"),
    member.FlexuralBuckling(WEAK),
    [HERZOG],
    [
        _("This check always runs, since a column that is bent about one axis can still buckle about the other."),
        _WHY_EUROCODE,
    ],
    weak_figures,
)
LTB = Check(
    "herzog_ltb",
    _("Lateral-torsional buckling (Herzog)"),
    member.herzog_ltb,
    [HERZOG],
    [_("The compressed flange is free to move sideways. An empirical line gives the moment at which it does.")],
)
BIAXIAL = Check(
    "herzog_biaxial",
    _("Bending about both axes (Herzog)"),
    member.herzog_biaxial,
    [HERZOG],
    [_("The two buckling loads are weighted by the shares of the two moments."), _WHY_EUROCODE],
)
EARLIER_FORMS = Check(
    "herzog_earlier_forms",
    _("Herzog’s earlier forms"),
    member.earlier_forms,
    [HERZOG],
    [_("Two older forms of the check about the strong axis, for comparing with old calculations.")],
)
SAFEGUARDS = Check(
    "column_safeguards",
    _("Safeguards beside Herzog"),
    column_safeguards,
    about=[
        _(
            "These checks are not Herzog’s. As printed, his equations pass some columns that fail: those bent about "
            "both axes with little normal force, and those that buckle about the weak axis while bent about the strong."
        )
    ],
)
HERZOG_VERDICTS = (SECTION, STRONG_AXIS, WEAK_AXIS, LTB, BIAXIAL, SAFEGUARDS)
