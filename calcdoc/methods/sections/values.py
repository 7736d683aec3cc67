"""Section values from the dimensions, fillets included."""

from calcdoc.formula import PI, Symbol, literal, minimum
from calcdoc.methods.sections.table import TABLE, rolled_sections
from calcdoc.sheet import GEOMETRY, Check, Citation, Sheet, Source
from calcdoc.text import _
from calcdoc.units.measures import LENGTH, NUMBER, measure

AREA, MODULUS, INERTIA, _WARPING = measure("cm2"), measure("cm3"), measure("cm4"), measure("cm6")
DIMENSIONS = {
    "height": ("h", _("Height of the section")),
    "width": ("b", _("Width of the flanges")),
    "web_thickness": ("t_w", _("Thickness of the web")),
    "flange_thickness": ("t_f", _("Thickness of the flanges")),
    "root_radius": ("r", _("Radius of the fillets")),
}
SMALLEST_FILLET = 5
"""In mm. No section of the table has smaller fillets than IPE 80."""
_APPROXIMATION = Source(_("usual approximation")).at()


def section_value(sheet: Sheet, name: str) -> Symbol:
    """A dimension or a section value, for another check."""
    key = next((key for key, (symbol, _text) in DIMENSIONS.items() if symbol == name), "")
    return sheet.given(key) if sheet.has(key) else sheet.take("section_values", name)


def is_rolled(sheet: Sheet, cite: Citation) -> bool:
    return sheet.branch(
        section_value(sheet, "r") >= literal(SMALLEST_FILLET, "mm"),
        _("The section has fillets, and is taken as rolled."),
        _("The section has no fillets as large as those of a rolled one, and is taken as welded."),
        cite,
    )


def section_values(sheet: Sheet) -> None:
    h, b, t_w, t_f, r = _dimensions(sheet)
    h_w = sheet.let("h_w", h - 2 * t_f, LENGTH, _("Height of the web"), GEOMETRY)
    A_r = sheet.let("A_r", (1 - PI / 4) * r**2, AREA, _("Area of one fillet"), GEOMETRY)
    e_r = sheet.let("e_r", (10 - 3 * PI) / (12 - 3 * PI) * r, LENGTH, _("Its centroid, from the corner"), GEOMETRY)
    own = (1 - 5 * PI / 16) * r**4 - A_r * e_r**2
    I_r = sheet.let("I_r", own, INERTIA, _("Its own second moment of area"), GEOMETRY)
    sheet.let("A", 2 * b * t_f + h_w * t_w + 4 * A_r, AREA, _("Area"), GEOMETRY)

    for axis, title, plates, blocks, lever, depth in (
        (
            "st",
            _("Strong axis"),
            (b * h**3 - (b - t_w) * h_w**3) / 12,
            b * t_f * (h - t_f) + t_w * h_w**2 / 4,
            h_w / 2 - e_r,
            h,
        ),
        (
            "wk",
            _("Weak axis"),
            (2 * t_f * b**3 + h_w * t_w**3) / 12,
            t_f * b**2 / 2 + h_w * t_w**2 / 4,
            t_w / 2 + e_r,
            b,
        ),
    ):
        sheet.heading(title)
        z = sheet.let(f"z_{axis}", lever, LENGTH, _("Lever of the fillets"), GEOMETRY)
        I = sheet.let(f"I_{axis}", plates + 4 * (I_r + A_r * z**2), INERTIA, _("Second moment of area"), GEOMETRY)
        sheet.let(f"W_el_{axis}", 2 * I / depth, MODULUS, _("Elastic section modulus"), GEOMETRY)
        sheet.let(f"W_pl_{axis}", blocks + 4 * A_r * z, MODULUS, _("Plastic section modulus"), GEOMETRY)

    sheet.heading(_("Torsion"))
    circle = ((r + t_w / 2) ** 2 + (r + t_f) ** 2 - r**2) / (2 * r + t_f)
    D = sheet.let("D", circle, LENGTH, _("Largest circle in the joint of web and flange"), GEOMETRY)
    factor = minimum(t_w / t_f, 1) * (0.145 + 0.1 * (r / t_f))
    joint = sheet.let("alpha_D", factor, NUMBER, _("Factor of that joint"), _APPROXIMATION)
    torsion = 2 * (b - 0.63 * t_f) * t_f**3 / 3 + h_w * t_w**3 / 3 + 2 * joint * D**4
    sheet.let("I_t", torsion, INERTIA, _("Torsion constant"), _APPROXIMATION)
    sheet.let("I_w", t_f * b**3 * (h - t_f) ** 2 / 24, _WARPING, _("Warping constant"), _APPROXIMATION)


def _dimensions(sheet: Sheet) -> list[Symbol]:
    if not sheet.has("section"):
        return [sheet.given(key) for key in DIMENSIONS]
    listed = rolled_sections()[sheet.option("section")]
    return [sheet.state(name, listed[key], LENGTH, text, TABLE.at()) for key, (name, text) in DIMENSIONS.items()]


SECTION_VALUES = Check(
    "section_values",
    _("Section values"),
    section_values,
    about=[
        _("The index st marks the strong axis and wk the weak one. Herzog calls them x and y, the Eurocode y and z.")
    ],
)
