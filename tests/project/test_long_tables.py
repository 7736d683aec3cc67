"""Long tables: the same bytes on any number of cores, and memory that runs out."""

import os
import sys
import tracemalloc

import pytest
from support.pdfs import text_of
from support.projects import calculation, in_own_process, write_project
from workloads import write_stations

import calcdoc

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="workers and the cap on memory need Linux")


@linux_only
def test_the_output_is_the_same_on_any_number_of_cores(tmp_path):
    folder = write_stations(tmp_path / "p", 250)
    with (folder / "project.toml").open("a", encoding="utf-8") as toml:
        toml.write(
            'elastic_modulus = "225 GPa"\n[element.shaft.load_case.a]\n[element.shaft.load_case.b]\novality = "3 %"'
        )
    outputs = []
    for cores in ("1", "3"):
        environment = os.environ | {"CALCDOC_CORES": cores}
        in_own_process("build", folder, "-o", tmp_path / cores, "--workbook", env=environment)
        files = {file.name: file.read_bytes() for file in (tmp_path / cores).iterdir()}
        outputs.append(files | {"json": in_own_process("check", folder, "--json", env=environment).stdout})
    assert len(outputs[0]) == 4
    assert "implausible" in outputs[0]["json"]
    assert outputs[0] == outputs[1]


def test_a_case_leaves_its_numbers_and_not_its_sheets(tmp_path, monkeypatch):
    monkeypatch.setenv("CALCDOC_CORES", "1")
    project = calcdoc.load(write_stations(tmp_path / "p", 400))
    calcdoc.check(project)
    tracemalloc.start()
    result = calcdoc.check(project)
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert len(result.checks) == 400 * 5
    assert held < 400 * 5000


def test_every_row_of_a_long_table_is_printed(tmp_path):
    rows = "".join(f"R{n},{n},{'seen on site' * (n == 77)}\n" for n in range(1100)).replace("R500,", "Ж" * 90 + ",")
    element = calculation({"check": "F <= 1000 [kN]"}, F="0 kN") | {"cases": "t.csv"}
    project = calcdoc.load(write_project(tmp_path / "p", element, {"t.csv": "name,F [kN],note\n" + rows}))
    text = text_of(calcdoc.build(project, tmp_path).files[0])
    assert [n for n in range(1, 1000) if f"R{n} {n} {n / 1000:.3f}" not in text] == [500]
    assert "R1099 1099 ▲1.099" in text
    assert "seen on site" in text
    assert "Ж" * 20 in text


_RUNS_OUT = """
import os, signal
from calcdoc.running import record
def fail(*arguments):
    {}
record._check = fail
"""


@linux_only
@pytest.mark.parametrize("failure", ["raise MemoryError", "os.kill(os.getpid(), signal.SIGKILL)"])
def test_running_out_of_memory_ends_in_a_message_and_leaves_the_earlier_output(tmp_path, failure):
    element = calculation({"check": "F <= 1000 [kN]"}, F="0 kN") | {"cases": "t.csv"}
    folder = write_project(tmp_path / "p", element, {"t.csv": "F [kN]\n" + "1\n" * 150})
    (out := tmp_path / "out").mkdir()
    (out / "p.pdf").write_bytes(b"earlier")
    environment = os.environ | {"CALCDOC_CORES": "2"}
    done = in_own_process("build", folder, "-o", out, before=_RUNS_OUT.format(failure), env=environment)
    assert (done.returncode, "out of memory" in done.stderr, "Traceback" in done.stderr) == (2, True, False)
    assert {file.name: file.read_bytes() for file in out.iterdir()} == {"p.pdf": b"earlier"}


@linux_only
@pytest.mark.parametrize("limit", ["RLIMIT_AS", "RLIMIT_DATA"])
def test_a_real_cap_on_memory_ends_in_the_same_message(tmp_path, limit):
    capped = f"import resource; resource.setrlimit(resource.{limit}, (90 * 10**6,) * 2)"
    done = in_own_process("build", write_stations(tmp_path / "p", 50_000), "-o", tmp_path / "out", before=capped)
    assert (done.returncode, done.stderr.startswith("calcdoc: out of memory")) == (2, True), done.stderr
    assert not (tmp_path / "out").exists()
