"""The suction that a filled load case leaves in a reach, which adds to the ground water on it."""

from functools import partial

from calcdoc.methods.waterway.lowest import lowest_pressure_steps
from calcdoc.methods.waterway.stations import SURGES, all_inputs
from calcdoc.methods.waterway.surge import surge_sheet
from calcdoc.sheet import Sheet
from calcdoc.sheet.sheets import Sheets
from calcdoc.sheet.stations import Place


def largest_suction(place: Place) -> float:
    """Of all load cases, by the steps of the lowest pressure. It is 0 where the pressure stays above the air's."""
    found = [0.0]
    for profile in place.profile.beside:
        inputs = profile.once(all_inputs)[place.number]
        if "water_level" in inputs and any(key in inputs for key in ("lowest_water_level", "head_loss", *SURGES)):
            others = Sheets.sharing({"surge": partial(profile.once, surge_sheet)})
            found.append(-Sheet(inputs, others).run(lowest_pressure_steps).values.get("p_min", 0.0))
    return max(found)
