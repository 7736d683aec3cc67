"""One method, calculated again without some of its inputs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdoc.sheet import Given


@dataclass(frozen=True)
class Variants:
    """`left_out` gives each check's name with the inputs that it lacks, from the fewest to the most.

    `neutral` holds the values at which an input has no effect.
    """

    left_out: Mapping[str, Sequence[str]]
    neutral: Mapping[str, object]

    def serving(self, name: str, inputs: Mapping[str, Given]) -> str:
        """The first check that gives the same result as `name` for these inputs, so that no sheet repeats another."""
        wanted = self._effective(name, inputs)
        return next(other for other in self.left_out if self._effective(other, inputs) == wanted)

    def _effective(self, name: str, inputs: Mapping[str, Given]) -> set[str]:
        return {key for key in self.left_out[name] if key in inputs and inputs[key].value != self.neutral.get(key)}
