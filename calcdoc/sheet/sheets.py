"""The sheets of one case."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from calcdoc.sheet.check import Check
from calcdoc.sheet.sheet import Given, Sheet


@dataclass(eq=False)
class Sheets(Mapping[str, Sheet]):
    """Each is calculated when it is first asked for. `verdicts` names those on which the result rests."""

    inputs: Mapping[str, Given]
    defaults: Mapping[str, Given]
    planned: Mapping[str, Check]
    verdicts: Sequence[str]
    calculated: dict[str, Sheet] = field(default_factory=dict)

    def with_inputs(self, inputs: Mapping[str, Given]) -> Sheets:
        return Sheets(inputs, self.defaults, self.planned, self.verdicts)

    def __getitem__(self, name: str) -> Sheet:
        if name not in self.calculated:
            check, inputs = self.planned[name], self.inputs
            if check.left_out:
                inputs = {**self.defaults, **{key: given for key, given in inputs.items() if key not in check.left_out}}
            self.calculated[name] = Sheet(inputs, self).run(check.method)
        return self.calculated[name]

    def __contains__(self, name: object) -> bool:
        return name in self.planned

    def __iter__(self) -> Iterator[str]:
        return iter(self.planned)

    def __len__(self) -> int:
        return len(self.planned)
