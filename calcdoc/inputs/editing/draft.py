"""A project's folder with changes that exist only in memory."""

from collections.abc import Mapping
from pathlib import Path

from calcdoc.inputs.folder import Folder, inside_name


class Draft(Folder):
    """`files` stand in for those on disk. Any other file, such as a table that is new to it, comes from `origin`."""

    def __init__(self, name: str, origin: Path | None, files: Mapping[str, bytes]) -> None:
        self._contents, self._origin = dict(files), origin
        super().__init__(name, stored=self._contents)

    def read(self, name: str) -> bytes:
        if self._origin and inside_name(name) not in self._contents:
            self._contents[inside_name(name)] = Folder(self.name, self._origin).read(name)
        return super().read(name)
