"""Put changed files into a project's folder, and keep the earlier ones beside them."""

import os
import shutil
from collections.abc import Mapping
from contextlib import suppress
from itertools import count
from pathlib import Path

from calcdoc.errors import CalcdocError, Unreadable
from calcdoc.inputs.folder import Folder
from calcdoc.inputs.model import Project
from calcdoc.output import write_files, write_new_files


def replace_files(project: Project, files: Mapping[str, bytes]) -> dict[Path, Path]:
    """Gives each file that was written, with the copy of the earlier one."""
    assert project.path is not None
    _check_unchanged(project)
    paths = {name: Path(os.path.realpath(project.path / name)) for name in files}
    if locked := [path for path in paths.values() if not os.access(path, os.W_OK)]:
        raise CalcdocError(f"{locked[0]}: is read-only. Nothing was changed.")
    kept = {path: _free_name(path) for path in paths.values()}
    write_new_files({kept[path]: project.files[name] for name, path in paths.items()})
    try:
        _copy_modes(kept)
        write_files({path: files[name] for name, path in paths.items()})
    except CalcdocError:
        for copy in kept.values():
            copy.unlink(missing_ok=True)
        raise
    _copy_modes({copy: path for path, copy in kept.items()})
    return kept


def _check_unchanged(project: Project) -> None:
    """Sizing takes a while, and the engineer may have saved a file since."""
    folder = Folder(project.name, project.path)
    for name, content in project.files.items():
        with suppress(Unreadable):
            if folder.read(name) == content:
                continue
        raise CalcdocError(f"{name}: has changed since it was read. Nothing was written; run the command again.")


def _free_name(path: Path) -> Path:
    names = (path.with_name(f"{path.stem}.before-size-{number}{path.suffix}") for number in count(1))
    return next(name for name in names if not os.path.lexists(name))


def _copy_modes(targets: Mapping[Path, Path]) -> None:
    for source, target in targets.items():
        with suppress(OSError):  # some drives have no modes
            shutil.copymode(source, target)
