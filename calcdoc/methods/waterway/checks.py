from calcdoc.methods.usace import USACE
from calcdoc.methods.waterway import cover, rock_share
from calcdoc.methods.waterway.lowest import lowest_pressure
from calcdoc.methods.waterway.pressures import pressures
from calcdoc.methods.waterway.surge import surge
from calcdoc.sheet import Check
from calcdoc.text import _

SURGE = Check(
    "surge",
    _("Surge at the lower end"),
    surge,
    about=[
        _(
            "The waterway runs from the free water surface at its first station to the gate at its last. Friction "
            "is left out. The wave speed takes each plate as built, and the gap as closed. Where reaches differ, "
            "factors that are fitted to runs by the method of characteristics allow for the reflections."
        )
    ],
)
PRESSURES = Check(
    "pressures",
    _("Pressures from the profile"),
    pressures,
    about=[
        _(
            "Pressures are taken at the axis. A station’s plate runs down to the next station, so the other checks "
            "take the higher pressure of the two ends. Ground water never relieves the filled pipe."
        )
    ],
)
LOWEST_PRESSURE = Check(
    "lowest_pressure",
    _("Lowest pressure"),
    lowest_pressure,
    about=[
        _(
            "The water column parts where the pressure falls to that of vapour, which is taken at 20 °C. Levels are "
            "taken as heights above the sea. The crown is taken one radius above the axis."
        )
    ],
)
ROCK_COVER = Check(
    "rock_cover",
    _("Rock cover"),
    cover.rock_cover,
    [USACE],
    [
        _(
            "Without steel, the static pressure must not jack the rock open, at either end of the reach and by any "
            "criterion. Where there is steel, this sheet has no verdict. Cover counts rock only, without soil and "
            "without protruding ridges."
        )
    ],
)
CONFINEMENT = Check(
    "confinement",
    _("Cap on the rock’s share"),
    rock_share.confinement,
    about=[
        _(
            "The rock carries its share only as far as its cover keeps it in compression. The steel takes the rest. "
            "No source gives a formula for this cap."
        )
    ],
)
ASSUMED_COVER = Check(
    "assumed_cover",
    _("Cover over the rock’s share"),
    rock_share.assumed_cover,
    about=[
        _("The inputs for a check of the cover are not given. This sheet rules out only one that is plainly too thin.")
    ],
)
