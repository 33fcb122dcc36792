"""The firm's logo: a small picture that an input file names, and that travels with it."""

import io
from pathlib import PurePath
from xml.etree import ElementTree

from adbox_calc.errors import InputError, Problem
from adbox_calc.reading.source import MAX_FILE_BYTES, Source
from adbox_calc.reading.values import quote

KEY = "project.logo"
_FORMATS = {".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG", ".svg": "SVG"}
_MOST_PIXELS = 4000  # each way
ALLOWED = f"a PNG, JPEG or SVG file of up to {MAX_FILE_BYTES:,} bytes and {_MOST_PIXELS} pixels each way"


def _fault_of_svg(content: bytes) -> str:
    try:
        root = ElementTree.fromstring(content)
    except (ElementTree.ParseError, ValueError, LookupError):
        return "is not an SVG picture"
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        return "is not an SVG picture"
    for picture in (element for element in root.iter() if element.tag.endswith(("}image", "}feImage", "}use"))):
        for name, link in picture.attrib.items():
            if name.endswith("href") and not link.startswith(("#", "data:")):
                return f"links to {quote(link)}, which cannot travel with it; embed that"
    return ""


def _fault_of_bitmap(content: bytes, form: str) -> str:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(content), formats=[form]) as picture:
            if max(picture.size) > _MOST_PIXELS:
                return f"is {picture.width} by {picture.height} pixels"
            if picture.mode == "CMYK":
                return "is in CMYK colors, which the PDF/A of a book does not take; save it as RGB"
            picture.load()
    except Image.DecompressionBombError:
        return "has too many pixels"
    except (OSError, SyntaxError, ValueError):
        return f"is not a whole {form} picture"
    return ""


def _fault(source: Source, name: str) -> str:
    if (form := _FORMATS.get(PurePath(name).suffix.lower())) is None:
        return f"does not end in {', '.join(_FORMATS)}"
    try:
        content = source.read(name, MAX_FILE_BYTES)
    except InputError as error:
        if source.folder is None:
            return "did not come with the input"
        return error.problems[0].message.partition(". Allowed")[0].rstrip(".")
    return _fault_of_svg(content) if form == "SVG" else _fault_of_bitmap(content, form)


def read_logo(source: Source, name: str) -> None:
    """Have the ``source`` read the picture of this ``name``, unless that is empty. Raises InputError."""
    if name and (fault := _fault(source, name)):
        raise InputError([Problem(KEY, f"{quote(name)} {fault}. Allowed: {ALLOWED}.")], source.name)
