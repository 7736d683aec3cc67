"""What Windows, macOS and habit do to a project's folder."""

import os

import pytest
from support.projects import LINER, in_own_process, refusal_of, write_project

import calcdoc
from calcdoc.units.unit import read_unit


def edited(folder, old, new):
    toml = folder / "project.toml"
    toml.write_text(toml.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    return folder


@pytest.mark.parametrize("name", ["project.toml.txt", "project.toml.TXT"])
def test_a_project_file_with_a_hidden_ending_is_named(tmp_path, name):
    (write_project(tmp_path, LINER) / "project.toml").rename(tmp_path / name)
    assert f'named "{name}"' in refusal_of(tmp_path)


@pytest.mark.parametrize("typed", ["01.12.2026", '"01.12.2026"', "1.12.2026  # first issue"])
def test_a_german_date_is_shown_as_it_is_to_be_written(tmp_path, typed):
    write_project(tmp_path, LINER, revision=[{"id": "A", "date": "DATE", "note": "x" * 100}])
    assert "year-month-day, as in date = 2026-12-01" in refusal_of(edited(tmp_path, '"DATE"', typed))


@pytest.mark.parametrize("path", [r"data\stations.csv", r"data\table.csv", r"Stützen\neu.csv", r"a\b.csv"])
def test_a_backslash_in_a_path_is_named(tmp_path, path):
    found = refusal_of(edited(write_project(tmp_path, LINER | {"cases": "PATH"}), "PATH", path))
    assert "backslash" in found
    assert path in found


def test_dot_files_are_passed_over(tmp_path):
    clean = calcdoc.load(write_project(tmp_path / "a", LINER))
    names = (".DS_Store", "templates/.DS_Store", "templates/._firm.css", "templates/._logo.png", "templates/.#x.html")
    littered = calcdoc.load(write_project(tmp_path / "b", LINER, dict.fromkeys(names, b"\0\5\x16\7\0\0\0\0\xff")))
    assert littered.fingerprint == clean.fingerprint


def test_a_pipe_gets_utf_8_whatever_the_code_page(tmp_path):
    folder = write_project(tmp_path, LINER, title="Schacht Süd σ")
    assert "Schacht Süd σ" in in_own_process("check", folder, env=os.environ | {"PYTHONIOENCODING": "cp1252"}).stdout


@pytest.mark.parametrize(
    ("typed", "plain"), [("deg C", "°C"), ("degrees Celsius", "°C"), ("Grad C", "°C"), ("1/deg F", "1/°F")]
)
def test_degrees_in_words(typed, plain):
    assert read_unit(typed) == read_unit(plain)
