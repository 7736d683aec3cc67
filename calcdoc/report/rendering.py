"""Render a calculated project."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcdoc.language import Wording
from calcdoc.report.fonts import printable
from calcdoc.report.identity import (
    FINGERPRINT_KEY,
    FORMAT_KEY,
    NAME_KEY,
    RECORD_ATTACHMENT,
    Identity,
    as_attachments,
)
from calcdoc.report.options import ARCHIVE_LEVEL, Options, file_name
from calcdoc.report.pdf.engine import weasyprint
from calcdoc.report.pdf.writing import write_pdf
from calcdoc.report.resources import Resources
from calcdoc.report.templating import fill, never_used, overrides
from calcdoc.report.view.page import Pages, View
from calcdoc.report.view.project import common_view, project_view
from calcdoc.running import memory
from calcdoc.running.cores import collector_paused
from calcdoc.running.runs import ProjectRun
from calcdoc.version import FORMAT

_ROOM_FOR_LIBRARIES = 200e6


@dataclass(frozen=True)
class Rendered:
    content: bytes
    warnings: list[str]


class Report:
    """Its two copies share their maths and figures, and differ in the file name on each page."""

    def __init__(self, run: ProjectRun, options: Options) -> None:
        self.project, self.options = run.project, options
        memory.require(_ROOM_FOR_LIBRARIES)
        with collector_paused():
            weasyprint()
            self.pages = Pages(Wording(run.project.cover.style), Resources(run.project.files))
            self.view = project_view(self.pages, run, options)

    def submission_copy(self) -> Rendered:
        return self._rendered(self.options.pdfa, {})

    def archive_copy(self, record: bytes) -> Rendered:
        return self._rendered(ARCHIVE_LEVEL, {RECORD_ATTACHMENT: record, **as_attachments(self.project.files)})

    def _rendered(self, level: str, attachments: Mapping[str, bytes]) -> Rendered:
        project, revisions = self.project, self.project.cover.revisions
        marks = {FORMAT_KEY: str(FORMAT), FINGERPRINT_KEY: project.fingerprint, NAME_KEY: project.name}
        identity = Identity(project.cover.title, revisions[-1].date if revisions else None, marks)
        view = self.view | {"file_name": file_name(project.name, bool(attachments))}
        return render("report.html", view, self.pages, identity, level, overrides(project.files), attachments)


def render(
    template: str,
    view: View,
    pages: Pages,
    identity: Identity,
    level: str,
    own_templates: Mapping[str, str],
    attachments: Mapping[str, bytes],
) -> Rendered:
    with collector_paused():
        html, missing = printable(fill(template, common_view(pages) | view, own_templates))
        content = write_pdf(html, pages.canvas, pages.resources, identity, level, attachments)
    warnings = [f"the template {name} is not used: no built-in one has that name" for name in never_used(own_templates)]
    if missing:
        warnings.append(f"the fonts cannot print some characters, so their codes stand in: {' '.join(missing[:20])}")
    return Rendered(content, warnings)
