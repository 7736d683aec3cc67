"""The rows of a table as stations along a line, for methods that look beyond their own row."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol, TypeVar

from calcdoc.sheet.sheet import Given

_Result = TypeVar("_Result")


class Station(Protocol):
    """A row under a load case."""

    @property
    def name(self) -> str: ...

    @property
    def chainage(self) -> float | None: ...

    @property
    def inputs(self) -> Mapping[str, Given]: ...

    def rank(self, key: str) -> int:
        """Where the input is set: 2 in the load case, 1 in the row and 0 in the element."""


@dataclass(eq=False)
class Profile:
    """All stations under one load case. `beside` holds the profiles of all load cases, this one too."""

    stations: Sequence[Station]
    beside: Sequence["Profile"] = ()
    _known: dict[object, Any] = field(default_factory=dict)

    def once(self, work: Callable[["Profile"], _Result]) -> _Result:
        """What all stations need is calculated for the first that asks."""
        if work not in self._known:
            self._known[work] = work(self)
        result: _Result = self._known[work]
        return result


class Place(NamedTuple):
    profile: Profile
    number: int
