"""The XML parts of a zipped workbook, read within the limits."""

import io
import zipfile
from collections.abc import Collection, Iterator
from xml.etree.ElementTree import Element, iterparse

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse as guarded_iterparse

from calcdoc.errors import Unreadable
from calcdoc.inputs import limits

_MOST_AT_ONCE = 400_000
_MOST_IN_TURN = 2_000_000


class Archive:
    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        if sum(member.file_size for member in self._zip.infolist()) > limits.UNPACKED_BYTES:
            raise Unreadable(f"unpacks to more than the limit of {limits.UNPACKED_BYTES // 10**6} MB")
        # zipfile cannot bound what other methods unpack, and no spreadsheet program uses them.
        if any(each.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for each in self._zip.infolist()):
            raise Unreadable("is not packed as a workbook is; open it in a spreadsheet program and save it")
        self.names = set(self._zip.namelist())

    def read(self, name: str) -> bytes:
        with self._zip.open(name) as part:
            # With a size, no more is unpacked than the archive declares.
            return part.read(self._zip.getinfo(name).file_size)

    def elements(self, name: str, wanted: Collection[str]) -> Iterator[Element]:
        """Each wanted element once it is complete. It is emptied afterwards, so that memory stays small.

        Tags lose their namespace, which is all that differs between strict and ordinary Excel files.
        """
        self._refuse_entities(name)
        plain: dict[str, str] = {}
        held = given = 0
        with self._zip.open(name) as part:
            for _event, element in iterparse(part):
                tag = element.tag
                element.tag = tag = plain.get(tag) or plain.setdefault(tag, tag.rpartition("}")[2])
                held += 1
                if tag in wanted:
                    yield element
                    element.clear()
                    held, given = 0, given + 1
                if held > _MOST_AT_ONCE or given > _MOST_IN_TURN:
                    raise Unreadable(f"has more XML elements in {name} than a table within the limits can have")

    def _refuse_entities(self, name: str) -> None:
        """They are declared before the first element, so the slow, guarded parser need go no further."""
        with self._zip.open(name) as part:
            try:
                next(guarded_iterparse(part, ("start",)))
            except DefusedXmlException:
                raise Unreadable(f"declares XML entities in {name}, which no spreadsheet program does") from None


def attributes(element: Element) -> dict[str, str]:
    """By their names without a namespace. Of two with one name the first counts, since extensions come later."""
    return {name.rpartition("}")[2]: value for name, value in reversed(element.attrib.items())}
