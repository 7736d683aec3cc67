"""Write a calculation on the sheet of one case."""

from collections.abc import Sequence

from calcdoc.elements.calculation.denominators import Denominators
from calcdoc.elements.calculation.givens import Givens
from calcdoc.elements.calculation.meaning import Analysis
from calcdoc.elements.calculation.meaning.nature import Nature, of_given
from calcdoc.elements.calculation.steps import Step, StepReader
from calcdoc.elements.declaration import Inputs
from calcdoc.sheet import Sheet
from calcdoc.text import _
from calcdoc.units.reading import typed_unit


class Calculation:
    """The formulas are analysed once, and again only for a case whose cells are of another nature than the givens."""

    def __init__(self, givens: Givens, reader: StepReader, steps: Sequence[Step | None]) -> None:
        self._givens, self._steps = givens, [step for step in steps if step]
        self._used = [name for name in givens.values if name in reader.used]
        self._weighed_constants = list(reader.weighed)
        self._formulas, self._denominators = reader.formulas, Denominators(reader.formulas)
        self._analyses: dict[tuple[tuple[str, Nature], ...], Analysis] = {(): reader.analysis}

    def __call__(self, sheet: Sheet) -> None:
        for path in self._givens.out_of_range:
            sheet.doubt(_("It needs {value}, which comes from a check that is out of range.", value=path))
        for path in self._givens.unclear:
            sheet.doubt(
                _("It needs {value}, whose row of the table is not clear. See that element’s remarks.", value=path)
            )
        if self._givens.unknown:
            return
        for name in self._used:
            sheet.given(name)
            self._question(sheet, name)
        self._name_weights(sheet)
        analysis = self.analysis(sheet.inputs)
        for step in self._steps:
            try:
                step.act(sheet)
            finally:
                # A finding may be why the step has no value.
                for finding in analysis.findings.get(step.written, ()):
                    finding.write(sheet, step.written)
        if sheet.in_range and all(verdict.held for verdict in sheet.verdicts):
            self._denominators.question(sheet)
            analysis.readings.question(sheet, self._formulas)

    def analysis(self, inputs: Inputs) -> Analysis:
        natures = self._givens.natures
        changed = tuple((name, found) for name in natures if (found := self._nature(inputs, name)) != natures[name])
        if changed not in self._analyses:
            self._analyses[changed] = analysis = Analysis(natures | dict(changed))
            for step in self._steps:
                step.analyse(analysis)
        return self._analyses[changed]

    def _is_cell(self, inputs: Inputs, name: str) -> bool:
        return inputs[name] is not self._givens.values[name]

    def _nature(self, inputs: Inputs, name: str) -> Nature:
        declared = self._givens.natures[name]
        if not self._is_cell(inputs, name):
            return declared
        cell = inputs[name]
        assert cell.symbol is not None
        unit = typed_unit(cell.typed)
        # A bare 0 or a rate in 1/s says no more than the given does.
        if (not unit.label and cell.symbol.measure.si.label and not cell.value) or (
            (declared.cycles or declared.radians) and not (unit.cycles or unit.angle)
        ):
            return declared
        return of_given(name, cell.value, unit)

    def _question(self, sheet: Sheet, name: str) -> None:
        declared = self._givens.natures[name]
        if not self._is_cell(sheet.inputs, name):
            if name in self._givens.caveats:
                sheet.assume(_("{name} comes from {origin}.", name=name, origin=self._givens.caveats[name]))
        elif declared.cycles or declared.radians:
            found = self._nature(sheet.inputs, name)
            if (found.cycles and declared.radians) or (found.radians and declared.cycles):
                sheet.doubt(
                    _(
                        "Hz and rpm are not rad/s, and this case gives {name} in the other kind of unit. "
                        "Give it in the same kind as under given.",
                        name=name,
                    )
                )

    def _name_weights(self, sheet: Sheet) -> None:
        names = [name for name in self._used if self._is_weighed(sheet.inputs, name)] + self._weighed_constants
        if names:
            sheet.assume(_("Given as a mass, and read as its weight: {names}.", names=", ".join(names)))

    def _is_weighed(self, inputs: Inputs, name: str) -> bool:
        if not self._is_cell(inputs, name):
            return name in self._givens.weighed
        cell = inputs[name]
        assert cell.symbol is not None
        unit = typed_unit(cell.typed)
        return unit.has_mass and unit.dimension is not cell.symbol.dimension
