"""The pressure lines of a load case, as levels. They come from the methods' own steps, also where there is no steel."""

import math
from collections.abc import Callable

from calcdoc.formula.evaluation import evaluate
from calcdoc.inputs.model import Case
from calcdoc.methods.waterway.lowest import lowest_pressure_steps
from calcdoc.methods.waterway.pressures import pressures
from calcdoc.methods.waterway.stations import FILLING, SURGES
from calcdoc.sheet import Sheet
from calcdoc.sheet.entries import Step
from calcdoc.sheet.sheets import Sheets


class Heads:
    """At one station under one load case. A level is NaN where the load case has no such line."""

    def __init__(self, case: Case) -> None:
        self._plan = case.plan()

    @property
    def static(self) -> float:
        return self._plan.number("water_level")

    @property
    def highest(self) -> float:
        if not self._plan.has(*FILLING):
            return math.nan
        values = self._run(pressures).values
        pressure = values.get("p_i_b", values.get("p_i", math.nan))
        return self._plan.number("elevation") + pressure / values["gamma_w"]

    @property
    def lowest(self) -> float:
        """The sheet seeks the worst place in the reach, so its steps are taken again for the reach's start."""
        if not (self._plan.has("water_level") and self._plan.has("lowest_water_level", "head_loss", *SURGES)):
            return math.nan
        sheet = self._run(lowest_pressure_steps)
        if "p_min" not in sheet.values:
            return math.nan
        values = sheet.values | {"xi": 0.0}
        for step in (entry for entry in sheet.entries if isinstance(entry, Step)):
            values[step.symbol.name] = evaluate(step.expr, values)
        return values["z_c"] + values["p_min"] / values["gamma_w"]

    @property
    def is_in_range(self) -> bool:
        return all(sheet().in_range for sheet in self._plan.shared.values())

    def _run(self, method: Callable[[Sheet], object]) -> Sheet:
        return Sheet(self._plan.inputs, Sheets.sharing(self._plan.shared_by_name)).run(method)
