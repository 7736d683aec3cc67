"""Read what project.toml says about the report: [project], the revisions, and the files that they name."""

import datetime
from urllib.parse import unquote

from calcdoc.elements.readers import OneOf
from calcdoc.elements.section import Section
from calcdoc.errors import Problem, Unreadable, quoted
from calcdoc.inputs import limits
from calcdoc.inputs.folder import Folder, inside_name
from calcdoc.inputs.model import COVER_TEXTS, Cover, Picture, Revision
from calcdoc.inputs.pictures import PICTURE_SUFFIXES, check_picture
from calcdoc.units.reading import Notation
from calcdoc.units.writing import Style

TEMPLATES = "templates"


def read_cover(top: Section, folder: Folder) -> Cover:
    section = top.section("project")
    section.only((*COVER_TEXTS, "logo", "basis", "pictures", "language", "units"))
    _read_templates(top, folder)
    basis, is_markdown = _basis(section, folder)
    texts = {key: section.text(key, required=key == "title", longest=limits.TITLE_CHARACTERS) for key in COVER_TEXTS}
    return Cover(
        **texts,
        logo=_picture(section, "logo", section.text("logo"), folder),
        basis=basis,
        basis_is_markdown=is_markdown,
        pictures=[_captioned(picture, folder) for picture in section.sections("pictures")],
        revisions=_revisions(top),
        style=Style(_word(section, "language", "en", "de"), _word(section, "units", "si", "technical")),
    )


def _word(section: Section, key: str, *words: str) -> str:
    with section.reading(key):
        return OneOf(words).read(section.data.get(key, words[0]), Notation())
    return words[0]


def _revisions(top: Section) -> list[Revision]:
    revisions: list[Revision] = []
    for section in top.sections("revision"):
        section.only(("id", "date", "note"))
        name, note, found = section.text("id", True, longest=20), section.text("note"), section.data.get("date")
        try:
            date = datetime.date.fromisoformat(str(found)[:10] if isinstance(found, datetime.date) else str(found))
        except ValueError:
            cause = "missing" if found is None else f"found {quoted(found)}"
            section.refuse("date", f"{cause}; expected a date such as 2026-12-01")
            continue
        if name in (earlier.id for earlier in revisions):
            section.refuse("id", f"{quoted(name)} names an earlier revision too")
        if revisions and date < revisions[-1].date:
            section.refuse("date", f"{date} is before the revision above it; the last revision dates the report")
        revisions.append(Revision(name, date, note))
    return revisions


def _picture(section: Section, key: str, name: str, folder: Folder) -> str:
    if name:
        with section.reading(key):
            check_picture(name, folder.read(name))
            return inside_name(name)
    return ""


def _captioned(section: Section, folder: Folder) -> Picture:
    section.only(("file", "caption"))
    return Picture(_picture(section, "file", section.text("file", required=True), folder), section.text("caption"))


def _basis(section: Section, folder: Folder) -> tuple[str, bool]:
    basis = section.text("basis")
    if "\n" in basis or not basis.lower().endswith((".md", ".txt")):
        return basis, False
    with section.reading("basis"):
        text, is_markdown = folder.text(basis), basis.lower().endswith(".md")
        for name in _pictures_in(text) if is_markdown else ():
            _picture(section, "basis", name, folder)
        return text, is_markdown
    return "", False


def _pictures_in(markdown: str) -> list[str]:
    from markdown_it import MarkdownIt

    tokens = MarkdownIt("js-default").parse(markdown)
    return [
        unquote(str(part.attrs["src"])) for token in tokens for part in token.children or () if part.type == "image"
    ]


def _read_templates(top: Section, folder: Folder) -> None:
    """Read the firm's templates now, so that they are part of the fingerprint and of the archive."""
    name = TEMPLATES
    try:
        for name in folder.names_in(TEMPLATES):
            if name.lower().endswith(PICTURE_SUFFIXES):
                check_picture(name, folder.read(name))
            elif name.lower().endswith((".html", ".css")):
                folder.text(name)
    except Unreadable as cause:
        top.problems.append(Problem(name, "", str(cause)))
