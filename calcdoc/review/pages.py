"""Compare a PDF's pages with a new rendering of its record."""

import difflib
from collections.abc import Iterator

from calcdoc.errors import CalcdocError
from calcdoc.report.identity import RECORD_ATTACHMENT
from calcdoc.report.options import Options
from calcdoc.report.pdf.engine import text_libraries
from calcdoc.report.templating import overrides
from calcdoc.review.findings import Findings
from calcdoc.review.opening import Opened
from calcdoc.review.pdfs import Pdf
from calcdoc.running.provenance import program
from calcdoc.running.runs import ProjectRun


def verify_pages(opened: Opened, run: ProjectRun, findings: Findings) -> None:
    pdf, made_by, asked = opened.pdf, opened.record["program"], opened.record["report"]
    if pdf is None:
        findings.not_verified.append("Any PDF: only the record was given.")
        return
    _check_overlays(pdf, findings)
    if own := overrides(opened.files):
        findings.not_verified.append(
            f"THAT THE PAGES SHOW THE RESULTS TRULY. The project's own templates can alter them: {', '.join(own)}."
        )
    ours = program()
    if (made_by["version"], made_by["build"]) != (ours["version"], ours["build"]):
        findings.not_verified.append(
            f"THE PAGES. calcdoc {made_by['version']}, build {made_by['build']}, made them, and this is "
            f"{ours['version']}, build {ours['build']}. To compare them yourself, extract the project and build it."
        )
        return
    try:
        fresh = _rendered_again(opened, run)
    except CalcdocError as error:
        findings.not_verified.append(f"THE PAGES, which cannot be made again here: {error}")
        return
    if asked["changes"]:
        findings.not_verified.append(
            "Whether the page of changes is true, which takes the earlier revision and `calcdoc diff`."
        )
    if fresh == pdf.content:
        findings.verified.append(f"The PDF is byte for byte a new rendering of the record, all {pdf.page_count} pages.")
        return
    then, now = made_by["libraries"] | asked["libraries"], ours["libraries"] | text_libraries()
    others = [f"{name} {then.get(name)} against {now[name]}" for name in now if then.get(name) != now[name]]
    _compare(pdf, Pdf("the new rendering", fresh), others, findings)


def _rendered_again(opened: Opened, run: ProjectRun) -> bytes:
    from calcdoc.report.rendering import Report

    asked = opened.record["report"]
    report = Report(run, Options(asked["pdfa"], asked["cases"], asked["changes"]))
    return (
        report.submission_copy() if opened.record_file else report.archive_copy(opened.attachments[RECORD_ATTACHMENT])
    ).content


def _check_overlays(pdf: Pdf, findings: Findings) -> None:
    for page in range(pdf.page_count):
        for kind in dict.fromkeys(pdf.overlays(page)):
            if kind == "signature":
                findings.not_verified.append(f"What the visible signature on page {page + 1} shows or covers.")
            else:
                findings.differences.append(
                    f"Page {page + 1} carries an annotation ({kind}) that calcdoc did not make."
                )


def _compare(pdf: Pdf, fresh: Pdf, other_libraries: list[str], findings: Findings) -> None:
    pages = range(min(pdf.page_count, fresh.page_count))
    unlike = [page for page in pages if pdf.look(page) != fresh.look(page)]
    texts = [difference for page in unlike for difference in _text_difference(page, pdf.text(page), fresh.text(page))]
    if pdf.page_count != fresh.page_count:
        texts.insert(0, f"The PDF has {pdf.page_count} pages, and a new rendering {fresh.page_count}.")
    findings.either(texts, f"The text of all {pdf.page_count} pages is that of a new rendering.")
    if other_libraries and (unlike or texts):
        findings.not_verified.append(
            f"Figures, fonts and layout, since the libraries differ: {', '.join(other_libraries)}."
        )
    elif not texts:
        drawn = [
            f"Page {page + 1} has the right text, but its drawing, its fonts or its pictures differ." for page in unlike
        ]
        findings.either(drawn, "So are their figures, fonts and layout.")


def _text_difference(page: int, found: list[str], expected: list[str]) -> Iterator[str]:
    if "".join(found) == "".join(expected):
        return
    matcher = difflib.SequenceMatcher(None, found[:5000], expected[:5000], autojunk=False)
    _tag, a, b, c, d = next((change for change in matcher.get_opcodes() if change[0] != "equal"), ("", 0, 0, 0, 0))
    reads, should = (
        " ".join(words[max(start - 3, 0) : end + 2])[:120] for words, start, end in ((found, a, b), (expected, c, d))
    )
    yield f'Page {page + 1} reads "{reads}", where a new rendering has "{should}".'
