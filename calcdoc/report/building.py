"""Make all of a build's files in memory, then write them together."""

import os
from dataclasses import asdict, dataclass
from pathlib import Path

from calcdoc.errors import CalcdocError, quoted, suggestion
from calcdoc.output import write_files
from calcdoc.report.options import PDFA_LEVELS, Options, file_name
from calcdoc.report.pdf.engine import text_libraries
from calcdoc.report.rendering import Report
from calcdoc.running.record import record_bytes
from calcdoc.running.runs import ProjectRun


@dataclass(frozen=True)
class Built:
    files: list[Path]
    warnings: list[str]


def build_files(run: ProjectRun, out: Path, options: Options, archive: bool = False, workbook: bool = False) -> Built:
    name = run.project.name
    _check_options(run, options)
    report = Report(run, options)
    submission, record = report.submission_copy(), record_bytes(run, asdict(options) | {"libraries": text_libraries()})
    files = {out / file_name(name, False): submission.content, out / f"{name}.json": record}
    archive_file, workbook_file = out / file_name(name, True), out / f"{name}-results.xlsx"
    if archive:
        files[archive_file] = report.archive_copy(record).content
    if workbook:
        from calcdoc.report.workbook import workbook_bytes

        files[workbook_file] = workbook_bytes(run)
    _protect_inputs(run, list(files))
    write_files(files)
    stale = [path for path in (archive_file, workbook_file) if path not in files and path.exists()]
    return Built(list(files), [*submission.warnings, *(f"{path} is from an earlier build" for path in stale)])


def _check_options(run: ProjectRun, options: Options) -> None:
    if options.pdfa not in PDFA_LEVELS:
        raise CalcdocError(f"PDF/A level {quoted(options.pdfa)} is not known; {suggestion(options.pdfa, PDFA_LEVELS)}")
    names = dict.fromkeys(case.name for element in run.project.elements.values() for case in element.cases if case.name)
    for case in options.cases:
        if case not in names:
            hint = suggestion(case, names) if names else "the project has no table of cases"
            raise CalcdocError(f"there is no case {quoted(case)}; {hint}")


def _protect_inputs(run: ProjectRun, targets: list[Path]) -> None:
    folder = run.project.path
    inputs = {os.path.realpath(folder / name) for name in run.project.files} if folder else set()
    for target in targets:
        if os.path.realpath(target) in inputs:
            raise CalcdocError(f"{target}: is an input of the project, and is not overwritten. Choose another folder.")
