"""Feder's checks. Some share a name, since the arrangement of the rings decides which formula answers to it."""

from calcdoc.methods.feder import embedded_rings, free_rings, loose, prestressed, shell
from calcdoc.methods.feder.bending_width import bending_width
from calcdoc.methods.feder.connection import ring_connection
from calcdoc.methods.feder.figures import wave_figures
from calcdoc.methods.feder.prestress_loss import prestress_loss
from calcdoc.methods.feder.ring_section import bay_by_rule, ring_section
from calcdoc.methods.feder.ring_tension import ring_tension
from calcdoc.methods.feder.safeguards import BY_RULE
from calcdoc.methods.feder.source import FEDER, VON_MISES
from calcdoc.methods.usace import USACE
from calcdoc.sheet import OURS, Check, Sheet
from calcdoc.text import _
from calcdoc.units.measures import PRESSURE

_SIGNS = _("Compression is positive. The index S marks the shell and V the ring. Angles are in radians.")
_RING_BUCKLING = _("Buckling of the rings (Feder)")
_RING_STRESS = _("Stress in the rings (Feder)")
_INSIDE_RINGS = _("Buckling of the shell inside the rings (Feder)")


def _with_strip_by_rule(sheet: Sheet) -> None:
    resistance = (
        embedded_rings.embedded_ring_resistance if sheet.option("embedded") else free_rings.free_ring_resistance
    )
    sheet.let("p_45", resistance(sheet, bay_by_rule(sheet)), PRESSURE, _("Resistance with this strip"), OURS)


FREE_PIPE = Check(
    "free_pipe",
    _("Buckling of the free pipe"),
    shell.free_pipe,
    [FEDER],
    [_("A long pipe with nothing to hold it buckles into an oval. One that is oval already yields sooner.")],
)
RING_SECTION = Check(
    "ring_section",
    _("Section values of the ring"),
    ring_section,
    [FEDER],
    [_("The rings sit on the outside of the pipe. The index S marks the shell and V the ring.")],
)
BETWEEN_RINGS = Check(
    "shell_between_rings",
    _("Buckling of the shell between the rings"),
    shell.shell_between_rings,
    [FEDER, VON_MISES],
    [
        _(
            "The rings stay round and the shell buckles between them; concrete cannot hinder this shape. Feder reads "
            "the pressure from a chart. The formula of von Mises is used in its place: in his three examples it gives "
            "the same or less."
        )
    ],
    wave_figures,
)
DONNELL = Check(
    "donnell",
    _("Shell between the rings after Donnell and Roark"),
    shell.donnell,
    [USACE],
    [_("Two other elastic formulas for the same shape of buckle, for comparison. Neither is cut off at yield.")],
)
FREE_RING_BUCKLING = Check(
    "ring_buckling",
    _RING_BUCKLING,
    free_rings.free_ring_buckling,
    [FEDER],
    [
        _(
            "Ring and shell buckle together into an oval. The load of the whole bay drives this, however little of "
            "it the ring carries as stress."
        ),
        _SIGNS,
    ],
)
EMBEDDED_RING_BUCKLING = Check(
    "ring_buckling",
    _RING_BUCKLING,
    embedded_rings.embedded_ring_buckling,
    [FEDER],
    [_("Ring and shell lift off the concrete together in one lobe, until the ring’s outer fibre yields."), _SIGNS],
)
PRESTRESSED_RING_BUCKLING = Check(
    "ring_buckling",
    _RING_BUCKLING,
    prestressed.embedded_prestressed_ring_buckling,
    [FEDER],
    [
        _(
            "Ring and shell lift off the concrete together in one lobe, until either yields. The yield stress is not "
            "raised for plane strain, since the rings bend the shell along the pipe."
        ),
        _SIGNS,
    ],
)
FIXED_RING_STRESS = Check(
    "ring_stress",
    _RING_STRESS,
    free_rings.fixed_ring_stress,
    [FEDER],
    [_("For its stress, a welded ring carries the pressure on its own strip of shell."), _SIGNS],
)
LOOSE_RING_STRESS = Check(
    "ring_stress",
    _RING_STRESS,
    loose.loose_ring_stress,
    [FEDER],
    [
        _(
            "The ends of the lobe push against the ring with the forces $Z$. They are found at the shell’s "
            "critical pressure, and scaled down to the factored one."
        )
    ],
)
INSIDE_LOOSE_RINGS = Check(
    "shell_inside_rings",
    _INSIDE_RINGS,
    loose.shell_inside_loose_rings,
    [FEDER],
    [
        _(
            "The shell shrinks away from its rings and buckles in one lobe, as a liner does in concrete. The rings "
            "give way under the ends of the lobe, which lowers the pressure. The support factor is 1."
        ),
        _SIGNS,
    ],
)
INSIDE_PRESTRESSED_RINGS = Check(
    "shell_inside_rings",
    _INSIDE_RINGS,
    prestressed.shell_inside_prestressed_rings,
    [FEDER],
    [
        _(
            "The shell can buckle inside the rings only after they have come loose. The "
            "pressure that loosens them is therefore a lower bound for the critical one."
        ),
        _SIGNS,
    ],
)
SHELL_STRESS = Check(
    "shell_stress",
    _("Stress in the shell under prestressed rings (Feder)"),
    prestressed.shell_stress,
    [FEDER],
    [
        _("The shrink fit and the pressure both compress the shell. It must stay elastic up to the factored pressure."),
        _SIGNS,
    ],
)
PRESTRESS_STATE = Check(
    "prestress_state",
    _("Stresses from the shrink fit alone"),
    prestressed.prestress_state,
    [FEDER],
    [
        _(
            "Before any pressure acts, neither shell nor ring may yield. This check is not Feder’s, but it starts "
            "from his formulas."
        )
    ],
)
RING_BY_RULE = Check(
    BY_RULE,
    _("The ring with Feder’s own strip of shell"),
    _with_strip_by_rule,
    [FEDER],
    [_("The strip sets both the ring’s stiffness and its load. So the worse of the given strip and (45) governs.")],
)
RING_TENSION = Check(
    "ring_tension",
    _("Tension in the rings under internal pressure"),
    ring_tension,
    [FEDER],
    [_("Internal pressure widens the shell, which stretches the rings. This check is not Feder’s.")],
)
RING_CONNECTION = Check(
    "ring_connection",
    _("Load on the ring’s connection (Feder)"),
    ring_connection,
    [FEDER],
    [
        _(
            "Opinion C makes the connection as strong as the plate, whatever the pressure. Feder reports this rule "
            "and does not examine it. It asks for far more than the pressure passes to a round ring. The welds are "
            "not checked."
        )
    ],
)
BENDING_WIDTH = Check(
    "ring_bending_width",
    _("Strip of shell that bends with the ring (Feder)"),
    bending_width,
    [FEDER],
    [
        _(
            "The strip of (45) is derived for the hoop stress. For the second moment of area, Feder suggests the "
            "width of a ribbed plate, reduced for the curvature. This sheet shows what that changes. The verdicts "
            "do not use it."
        )
    ],
)
PRESTRESS_LOSS = Check(
    "prestress_loss",
    _("Loss of the rings’ prestress (Feder)"),
    prestress_loss,
    [FEDER],
    [
        _(
            "A shell that shortens for good loosens its rings. This sheet estimates the loss after the factored "
            "pressure has acted once. It takes the highest stress under the ring for the whole wall. The verdict "
            "on that stress is (34)."
        )
    ],
)
