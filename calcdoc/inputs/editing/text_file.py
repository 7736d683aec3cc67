"""Change a text file, and keep its encoding."""

from collections.abc import Callable
from contextlib import suppress

from calcdoc.errors import Unreadable, quoted
from calcdoc.inputs.folder import decoded

_ENCODINGS = ("utf-8", "cp1252", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")


def edited(content: bytes, edit: Callable[[str], str]) -> bytes:
    """`edit` gets the text with its own line ends, but without the marks that may begin and end a file."""
    encoding = _encoding(content)
    whole = content.decode(encoding)
    start, end = len(whole) - len(whole.lstrip("\ufeff")), len(whole.rstrip("\x1a\0"))
    try:
        return (whole[:start] + edit(whole[start:end]) + whole[end:]).encode(encoding)
    except UnicodeEncodeError as error:
        raise Unreadable(f"its encoding has no {quoted(error.object[error.start])}") from None


def _encoding(content: bytes) -> str:
    text = decoded(content)
    for encoding in _ENCODINGS:
        with suppress(UnicodeError, Unreadable):
            if decoded(content.decode(encoding).encode()) == text:
                return encoding
    raise Unreadable("its encoding is not known")
