"""Whatever happens to a build, the earlier output stays whole."""

import errno
import os
import subprocess
import sys
from itertools import count
from pathlib import Path

import pytest
from support.projects import THRUST_BLOCK, in_own_process, write_project

from calcdoc import CalcdocError
from calcdoc.output import write_files

_DIES_AT_A_LINE = """
import itertools, os, sys
from pathlib import Path
from calcdoc import output
lines = itertools.count()
def trace(frame, event, argument):
    if frame.f_code.co_filename == output.__file__ and next(lines) == int(sys.argv[1]):
        os._exit(9)
    return trace
sys.settrace(trace)
output.write_files({Path(name): b"new" * 9999 for name in sys.argv[2:]})
"""


@pytest.fixture
def earlier(tmp_path):
    files = [tmp_path / "p.pdf", tmp_path / "p.json"]
    for file in files:
        file.write_bytes(b"old")
    return files


def contents(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir() if file.is_file()}


def test_a_process_that_dies_while_writing_leaves_each_file_whole(earlier):
    for line in count(step=3):
        died = subprocess.run([sys.executable, "-c", _DIES_AT_A_LINE, str(line), *earlier], check=False).returncode
        assert {file.read_bytes() for file in earlier} <= {b"old", b"new" * 9999}
        if died != 9:
            break
    assert (died, line > 30) == (0, True)


def test_a_full_disk_changes_nothing(tmp_path, earlier, monkeypatch):
    calls = count()

    def fsync(_descriptor):
        if next(calls):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(CalcdocError, match="the disk is full"):
        write_files(dict.fromkeys(earlier, b"new"))
    assert contents(tmp_path) == {"p.pdf": b"old", "p.json": b"old"}


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no limit on a process's file size")
def test_a_build_whose_write_is_cut_short_changes_nothing(tmp_path, earlier):
    folder = write_project(tmp_path / "p", THRUST_BLOCK)
    capped = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000))"
    done = in_own_process("build", folder, "-o", tmp_path, before=capped)
    assert (done.returncode, "Nothing was changed" in done.stderr) == (2, True)
    assert contents(tmp_path) == {"p.pdf": b"old", "p.json": b"old"}


@pytest.mark.parametrize("locked", ["p.pdf", "p.json"])
def test_a_file_that_a_viewer_locks_is_named_and_nothing_changes(tmp_path, earlier, monkeypatch, locked):
    replace = Path.replace

    def as_on_windows(source, target):
        if target.name == locked:
            raise PermissionError(errno.EACCES, "Access is denied")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    with pytest.raises(CalcdocError, match=f"{locked}: the file is locked.*viewer"):
        write_files(dict.fromkeys(earlier, b"new"))
    assert contents(tmp_path) == {"p.pdf": b"old", "p.json": b"old"}


@pytest.mark.parametrize("other", [{"title": "Other"}, {"client": "Another"}, {"elements": {"f": THRUST_BLOCK}}])
def test_the_report_of_another_project_of_the_same_name_is_kept(cli, tmp_path, other):
    out = tmp_path / "out"
    first = write_project(tmp_path / "a/calc", THRUST_BLOCK)
    assert [cli("build", first, "-o", out).err for _again in range(2)] == ["", ""]
    earlier = (out / "calc.pdf").read_bytes()
    assert "another project" in cli("build", write_project(tmp_path / "b/calc", THRUST_BLOCK, **other), "-o", out).err
    assert (out / "calc-replaced-1/calc.pdf").read_bytes() == earlier != (out / "calc.pdf").read_bytes()
