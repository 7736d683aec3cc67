from calcdoc.methods.eurocode3.buckling import ec3_buckling
from calcdoc.methods.eurocode3.interaction import ec3_interaction
from calcdoc.methods.eurocode3.section import ec3_section
from calcdoc.methods.eurocode3.source import EC3
from calcdoc.methods.eurocode3.tilting import ec3_ltb
from calcdoc.sheet import Check
from calcdoc.text import _

_ENDS_ONLY = _(
    "The column is loaded at its ends alone, unless a moment between them is given. A buckling length below its length "
    "comes from restraint at the ends or from supports between them. Such supports do not hold the section against "
    "twisting."
)

SECTION = Check(
    "ec3_section",
    _("Cross-section (Eurocode 3)"),
    ec3_section,
    [EC3],
    [
        _(
            "Service loads are multiplied by the load factor, and design loads are taken as given. The index y marks "
            "the strong axis and z the weak one. No national annex is applied. A yield strength that is given counts "
            "whatever the thickness."
        )
    ],
)
BUCKLING = Check("ec3_buckling", _("Flexural buckling (Eurocode 3)"), ec3_buckling, [EC3], [_ENDS_ONLY])
LTB = Check(
    "ec3_ltb",
    _("Lateral-torsional buckling (Eurocode 3)"),
    ec3_ltb,
    [EC3],
    [
        _(
            "The general case of 6.3.2.2, unless ltb_method chooses 6.3.2.3 with its recommended values. The "
            "torsional restraints act as forks: they prevent twisting, and leave warping free."
        )
    ],
)
INTERACTION = Check(
    "ec3_interaction",
    _("Compression with bending (Eurocode 3)"),
    ec3_interaction,
    [EC3],
    [_("The interaction factors are those of Annex B."), _ENDS_ONLY],
)
EUROCODE_CHECKS = (SECTION, BUCKLING, LTB, INTERACTION)
