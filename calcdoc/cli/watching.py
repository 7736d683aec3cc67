"""Build again whenever a file of the project is saved. Polling works on network drives too, where events do not."""

import gc
import os
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from calcdoc.cli.terminal import PASSED, say, say_refused
from calcdoc.errors import CalcdocError
from calcdoc.inputs.folder import Folder

_PAUSE = 0.2
_NOT_INPUTS = (".pdf", ".json", "-results.xlsx", "~", ".swp", ".tmp")
_MOST_FILES = 5000


def watch(folder: Folder, build: Callable[[], int]) -> int:
    assert folder.path is not None
    if not folder.path.is_dir():
        raise CalcdocError(f"{folder.path}: there is no such folder")
    gc.enable()
    with suppress(KeyboardInterrupt):
        while True:
            # Taken before the build, so that a save during it is not missed.
            built = _state(folder.path)
            try:
                build()
            except CalcdocError as error:
                say_refused(error)
            say("Watching for changes. Ctrl-C ends it.", "")
            sys.stdout.flush()
            _wait_for_change(folder.path, built)
    return PASSED


def _wait_for_change(folder: Path, built: dict[Path, tuple[int, int]]) -> None:
    """Until the files differ and have stood still for a moment, since a program may save in several writes."""
    last = built
    while True:
        time.sleep(_PAUSE)
        now = _state(folder)
        if now != built and now == last:
            return
        last = now


def _state(folder: Path) -> dict[Path, tuple[int, int]]:
    state: dict[Path, tuple[int, int]] = {}
    for place, folders, names in os.walk(folder):
        folders[:] = [name for name in sorted(folders) if not name.startswith(".") and len(state) < _MOST_FILES]
        for name in names:
            if not name.startswith((".", "~$")) and not name.endswith(_NOT_INPUTS):
                with suppress(OSError):
                    found = Path(place, name).stat()
                    state[Path(place, name)] = found.st_mtime_ns, found.st_size
    return state
