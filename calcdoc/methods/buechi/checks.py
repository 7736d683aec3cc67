from calcdoc.methods.buechi import backfill, bearing, restraint, sharing
from calcdoc.methods.buechi.figures import sharing_figures, shrinkage_figures
from calcdoc.methods.buechi.source import BUECHI
from calcdoc.methods.usace import USACE
from calcdoc.sheet import Check
from calcdoc.text import _

_AS_ALLOWED = _("The strength that is given is an allowed pressure, so it must already contain the safety factor.")

FREE_HOOP = Check(
    "free_hoop",
    _("Internal pressure on the steel alone"),
    sharing.free_hoop,
    [BUECHI],
    [
        _(
            "The steel carries the whole internal pressure as hoop tension. In rock this is the case of failed "
            "backfill, in which the steel must only stay elastic. The welds count only through a joint factor."
        )
    ],
)
LOAD_SHARING = Check(
    "load_sharing",
    _("Internal pressure shared with concrete and rock (Büchi)"),
    sharing.load_sharing,
    [BUECHI, USACE],
    [
        _(
            "The steel widens, closes the gap, and passes part of the pressure on. Cracked zones carry radial "
            "pressure only; sound zones also carry hoop tension. The rock is taken to be free of stress before. "
            "Its cover limits its share only where this sheet has a step for that."
        ),
        _(
            "The zones, the crack criterion of (6), and (9) to (12) are Büchi’s. The displacements "
            "follow the standard model, and are cited as such. Pressure and steel tension are positive. "
            "He writes r₁ for $r$ and s for $t$."
        ),
    ],
    sharing_figures,
)
_TIGHT = _(
    "The bearing checks take their pressures from this sheet. A gap and cooling relieve concrete and "
    "rock, and neither can be relied on, so both are left out. Cracks relieve them too, so here the rock "
    "cracks only where its hoop stress reaches the tensile strength that is given."
)
STATES = {
    name: Check(name, title, method, [BUECHI, USACE], [about], left_out=sharing.STATES.left_out[name])
    for name, title, method, about in (
        (
            sharing.CRACKED,
            _("Load sharing with cracked concrete"),
            sharing.shared_state,
            _("Büchi himself doubts that the concrete carries tension. The verdicts take it as cracked through."),
        ),
        (sharing.TIGHT, _("Load sharing without gap and cooling"), sharing.tight_state, _TIGHT),
        (
            sharing.TIGHT_SOUND,
            _("Load sharing without gap and cooling, with sound concrete"),
            sharing.tight_state,
            _TIGHT,
        ),
    )
}
SHARING_SHRUNK = Check(
    sharing.SHRUNK,
    _("Load sharing with the shrinkage gap at the rock"),
    sharing.shrunk_state,
    [BUECHI, USACE],
    [
        _(
            "The rock helps only once the gap that shrinkage leaves behind the concrete has closed. The concrete "
            "is taken to shrink freely, so no compression of the steel is relied on. If the rock face is grouted "
            "later, give only the shrinkage that follows the grouting."
        )
    ],
    left_out=sharing.STATES.left_out[sharing.CRACKED],
)
BACKFILL_YIELD = Check(
    "backfill_yield",
    _("Yielding onto a failed backfill (Büchi)"),
    backfill.backfill_yield,
    [BUECHI, USACE],
    [
        _(
            "The steel widens into a void that runs evenly round the pipe. If it yields first, its stress stays at "
            "the yield strength, and cracked concrete and rock carry the rest. This holds for mild steel and for "
            "one filling. The sheet has no safety factor, and the verdict still asks the steel alone to stay elastic."
        )
    ],
)
ROCK_BEARING = Check("rock_bearing", _("Bearing of the rock"), bearing.rock_bearing, [BUECHI, USACE], [_AS_ALLOWED])
CONCRETE_BEARING = Check(
    "concrete_bearing", _("Bearing of the concrete"), bearing.concrete_bearing, [BUECHI], [_AS_ALLOWED]
)
SHRINKAGE = Check(
    "shrinkage",
    _("Shrinkage of the concrete (Büchi)"),
    restraint.shrinkage,
    [BUECHI],
    [
        _(
            "The concrete shrinks onto the steel, with no gap between them and no pull from the rock. Any gap "
            "lowers these stresses. They are not added to those of the other checks."
        )
    ],
    shrinkage_figures,
)
TEMPERATURE = Check(
    "temperature",
    _("Cooling of the steel (Büchi)"),
    restraint.temperature,
    [BUECHI],
    [
        _(
            "Cold water shrinks the steel and widens the gap. The checks that have a gap include this; here "
            "its share is shown."
        )
    ],
)
