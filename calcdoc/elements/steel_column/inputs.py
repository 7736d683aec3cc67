import re
from dataclasses import dataclass

from calcdoc.elements.declaration import Input
from calcdoc.elements.readers import SAFETY_FACTOR, Flag, Number, OneOf, not_negative, positive
from calcdoc.elements.steel import STEEL_MODULUS, yield_strength
from calcdoc.errors import Unreadable, quoted
from calcdoc.methods.sections.table import rolled_sections
from calcdoc.methods.sections.values import DIMENSIONS
from calcdoc.text import _
from calcdoc.units.measures import DISTANCE, FORCE, LENGTH, MOMENT, NUMBER
from calcdoc.units.reading import Notation


@dataclass(frozen=True)
class SectionName:
    expects: str = 'a section of the series IPE, HEA, HEB or HEM, such as "HEA 200" or "HE200A"'

    def read(self, raw: object, notation: Notation) -> str:
        compact = re.sub(r"[\s_-]", "", str(raw)).upper()
        name = re.sub(r"^(IPE|HE[ABM])", r"\1 ", re.sub(r"^HE([0-9]+)([ABM])$", r"HE\2\1", compact))
        if name not in rolled_sections():
            sizes = [known[4:] for known in rolled_sections() if known[:4] == name[:4]]
            hint = f"{name[:3]} has the sizes {', '.join(sizes)}" if sizes else f"expected {self.expects}"
            raise Unreadable(f"{quoted(raw)} is not in the table of sections; {hint}")
        return name


_LENGTH, _MOMENT, _SPAN, _FACTOR = positive(DISTANCE), Number(MOMENT), ("0.3 m", "40 m"), ("1", "2")
_BY_LENGTH = "true if the buckling length exceeds the length"

INPUTS = (
    Input("section", "", _("Rolled section"), SectionName()),
    *(
        Input(
            key,
            symbol,
            meaning,
            not_negative(LENGTH) if key == "root_radius" else positive(LENGTH),
            usual=("0 mm", "2 m"),
            more="either" if key in ("height", "width") else "helps",
        )
        for key, (symbol, meaning) in DIMENSIONS.items()
    ),
    yield_strength("f_y"),
    STEEL_MODULUS,
    Input("length", "L", _("Length of the column"), _LENGTH, usual=_SPAN),
    Input(
        "buckling_length_strong",
        "L_st",
        _("Buckling length about the strong axis"),
        _LENGTH,
        like="length",
        usual=_SPAN,
    ),
    Input(
        "buckling_length_weak", "L_wk", _("Buckling length about the weak axis"), _LENGTH, like="length", usual=_SPAN
    ),
    Input("sway_strong", "", _("The column sways about the strong axis"), Flag(), otherwise=_BY_LENGTH),
    Input("sway_weak", "", _("The column sways about the weak axis"), Flag(), otherwise=_BY_LENGTH),
    Input(
        "torsional_restraint_spacing",
        "L_T",
        _("Spacing of the restraints against twisting"),
        _LENGTH,
        like="length",
        usual=_SPAN,
    ),
    Input("axial_force", "N", _("Normal force in service, positive in compression"), Number(FORCE)),
    Input("moment_strong_top", "M_st_A", _("Moment about the strong axis at the top"), _MOMENT, "0 kNm"),
    Input("moment_strong_bottom", "M_st_B", _("Moment about the strong axis at the bottom"), _MOMENT, "0 kNm"),
    Input("moment_weak_top", "M_wk_A", _("Moment about the weak axis at the top"), _MOMENT, "0 kNm"),
    Input("moment_weak_bottom", "M_wk_B", _("Moment about the weak axis at the bottom"), _MOMENT, "0 kNm"),
    Input("lateral_restraint", "", _("The compressed flange is held sideways"), Flag(), False),
    Input(
        "C1",
        "C_1_given",
        _("Factor of the moment diagram, for the critical moment"),
        positive(NUMBER),
        otherwise="from the end moments",
        usual=("1", "2.8"),
        more="helps",
    ),
    Input("imperfections", "", _("Size of the imperfections, for Herzog’s curves"), OneOf(("small", "large")), "small"),
    Input("load_factor", "gamma_Q", _("Load factor"), SAFETY_FACTOR, usual=_FACTOR),
    Input("resistance_factor", "gamma_R", _("Resistance factor, for Herzog"), SAFETY_FACTOR, usual=_FACTOR),
    Input(
        "gamma_M0",
        "gamma_M0",
        _("Partial factor of the section, for the Eurocode"),
        SAFETY_FACTOR,
        like="resistance_factor",
        usual=_FACTOR,
    ),
    Input(
        "gamma_M1",
        "gamma_M1",
        _("Partial factor against buckling, for the Eurocode"),
        SAFETY_FACTOR,
        like="resistance_factor",
        usual=_FACTOR,
    ),
)
