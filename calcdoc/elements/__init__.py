"""The kinds of element: their inputs, and which checks apply."""

from collections.abc import Iterator, Mapping
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from calcdoc.elements.declaration import Kind

_NAMES = ("steel_liner", "waterway", "ring_lining", "concrete_section", "steel_column", "calculation")
"""Each is a package here, which holds its `Kind` under its name in capitals."""


class _Kinds(Mapping[str, "Kind"]):
    """A kind and its methods are imported only when a project uses them."""

    def __getitem__(self, name: str) -> "Kind":
        if name not in _NAMES:
            raise KeyError(name)
        kind: Kind = getattr(import_module(f"{__name__}.{name}"), name.upper())
        return kind

    def __iter__(self) -> Iterator[str]:
        return iter(_NAMES)

    def __len__(self) -> int:
        return len(_NAMES)


KINDS = _Kinds()
