"""Write files so that each is either whole and new, or whole and as it was."""

import errno
import os
import secrets
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from calcdoc.errors import CalcdocError


def write_files(files: Mapping[Path, bytes | Iterable[bytes]]) -> None:
    """All are written beside their places first. If one then cannot take its place, the others are put back."""
    token = secrets.token_hex(4)
    new = {path: path.with_name(f".{path.name[:80]}.{token}.new") for path in files}
    old = {path: path.with_name(f".{path.name[:80]}.{token}.old") for path in files}
    replaced: list[Path] = []
    path = Path()
    try:
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            _write(new[path], content)
            if path.is_file():
                _keep(path, old[path])
        for path in files:
            new[path].replace(path)
            replaced.append(path)
    except BaseException as error:
        for done in replaced:
            with suppress(OSError):
                _put_back(old[done], done)
        if isinstance(error, OSError):
            raise CalcdocError(f"{path}: {_cause(error, path)}. Nothing was changed.") from None
        raise
    finally:
        for leftover in (*new.values(), *old.values()):
            with suppress(OSError):
                leftover.unlink()


def write_new_files(files: Mapping[Path, bytes]) -> None:
    """The same, for files that must not exist yet."""
    existing = [str(path) for path in files if os.path.lexists(path)]
    if existing:
        raise CalcdocError(f"{', '.join(existing)}: exists already, and is not overwritten. Nothing was changed.")
    write_files(files)


def _write(path: Path, content: bytes | Iterable[bytes]) -> None:
    with path.open("xb") as file:
        file.writelines([content] if isinstance(content, bytes) else content)
        file.flush()
        os.fsync(file.fileno())


def _keep(path: Path, copy: Path) -> None:
    try:
        copy.hardlink_to(path)
    except OSError:  # some network drives and memory sticks have no links
        shutil.copyfile(path, copy)


def _put_back(copy: Path, path: Path) -> None:
    if copy.exists():
        copy.replace(path)
    else:
        path.unlink()


def _cause(error: OSError, path: Path) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return "the disk is full"
    if error.errno in (errno.EACCES, errno.EPERM, errno.EBUSY) and path.is_file() and os.access(path.parent, os.W_OK):
        return "the file is locked, most likely because it is open in a viewer; close it and try again"
    return f"cannot be written ({error.strerror})"
