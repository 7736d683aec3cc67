"""Pictures in a project: PNG, JPEG and SVG alone, since Pillow would hand some other formats to Ghostscript."""

import io
import warnings
from typing import TYPE_CHECKING

from calcdoc.errors import Unreadable, quoted
from calcdoc.inputs import limits

if TYPE_CHECKING:
    from PIL.Image import Image

PICTURE_SUFFIXES = (".png", ".jpg", ".jpeg", ".svg")


def check_picture(name: str, content: bytes) -> None:
    if not name.lower().endswith(PICTURE_SUFFIXES):
        raise Unreadable(f"{quoted(name)} is no picture; expected a PNG, JPEG or SVG file")
    try:
        if name.lower().endswith(".svg"):
            _check_svg(content)
        else:
            open_picture(content)
    except Unreadable as cause:
        raise Unreadable(f"{quoted(name)} {cause}") from None


def open_picture(content: bytes) -> "Image":
    from PIL import Image

    too_large = Unreadable(f"has more than {limits.PICTURE_PIXELS // 10**6} million pixels")
    try:
        with warnings.catch_warnings(action="ignore"):
            picture = Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))
            if picture.width * picture.height <= limits.PICTURE_PIXELS:
                picture.load()
                return picture
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise Unreadable("is not a whole PNG or JPEG picture") from None
    raise too_large


def _check_svg(content: bytes) -> None:
    from defusedxml import ElementTree

    try:
        is_svg = ElementTree.fromstring(content).tag.endswith("svg")
    except (SyntaxError, ValueError, LookupError):
        is_svg = False
    if not is_svg:
        raise Unreadable("is not a well-formed SVG picture without entities")
