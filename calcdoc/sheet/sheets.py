"""The sheets of one case."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from calcdoc.sheet.check import Check
from calcdoc.sheet.sheet import Given, Sheet


@dataclass(eq=False)
class Sheets(Mapping[str, Sheet]):
    """Each is calculated when it is first asked for. `verdicts` names those on which the result rests.

    `derived` holds the inputs that one check calculates for the others. `shared` gives the sheets that many cases
    have in common, of which one case prints each.
    """

    inputs: Mapping[str, Given]
    defaults: Mapping[str, Given]
    planned: Mapping[str, Check]
    verdicts: Sequence[str]
    derived: Mapping[str, Given] = field(default_factory=dict)
    shared: Mapping[str, Callable[[], Sheet]] = field(default_factory=dict)
    calculated: dict[str, Sheet] = field(default_factory=dict)

    @classmethod
    def sharing(cls, shared: Mapping[str, Callable[[], Sheet]]) -> Sheets:
        """For a sheet that belongs to no single case."""
        return cls({}, {}, {}, (), shared=shared)

    def with_inputs(self, inputs: Mapping[str, Given]) -> Sheets:
        given = {**self.inputs, **{key: each for key, each in inputs.items() if not each.origin}}
        derived = {key: each for key, each in self.derived.items() if inputs.get(key, each).origin}
        return Sheets(given, self.defaults, self.planned, self.verdicts, derived, self.shared)

    def __getitem__(self, name: str) -> Sheet:
        if name not in self.calculated:
            self.calculated[name] = self.shared[name]() if name in self.shared else self._calculate(self.planned[name])
        return self.calculated[name]

    def _calculate(self, check: Check) -> Sheet:
        inputs = self.inputs
        if self.derived:
            others = {key: each for key, each in self.derived.items() if each.origin and each.origin[0] != check.name}
            inputs = {**inputs, **others}
        if check.left_out:
            inputs = {**self.defaults, **{key: given for key, given in inputs.items() if key not in check.left_out}}
        return Sheet(inputs, self).run(check.method)

    def __contains__(self, name: object) -> bool:
        return name in self.planned or name in self.shared

    def __iter__(self) -> Iterator[str]:
        return iter(self.planned)

    def __len__(self) -> int:
        return len(self.planned)
