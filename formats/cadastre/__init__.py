"""Reading Ukraine's cadastral exchange files: XML, and the older IN4.

They hold owners' names and numbers. Both readers keep only the items that they name, and repeat a
code only if it looks like one, so that nothing personal can reach an output or a message.

A `GeodesyError` in one boundary becomes an issue of its figure, and the rest of the file is read.
"""

from __future__ import annotations

import re

from ...geodesy import GeodesyError
from ..files import InputFile, first_bytes
from .in4 import is_in4, read_in4
from .records import Chain, ExchangeFile, Figure, Neighbour, Parcel, Point, StatedSystem
from .values import KOATUU_DIGITS
from .xml_file import read_xml

_SAMPLE = 20_000  # characters at a file's start in which the XML's root element is looked for


def is_exchange_file(file: InputFile) -> bool:
    """Return whether a file is cadastral XML or IN4.

    One that cannot be read as text is neither, and is left for the reader of catalogues.
    """
    try:
        content = _content(file)
    except GeodesyError:
        return False
    return "UkrainianCadastralExchangeFile" in content[:_SAMPLE] or is_in4(content)


def parse_exchange_file(file: InputFile) -> ExchangeFile:
    """Read a cadastral XML or IN4 file, told by its content. Raise `GeodesyError` if it is neither."""
    content = _content(file)
    if content.lstrip().startswith("<"):
        return read_xml(content)
    if is_in4(content):
        return read_in4(content)
    raise GeodesyError(
        "This is neither a cadastral XML file nor an IN4 file. For a list of coordinates, use "
        "“Import a coordinate catalogue”."
    )


def _content(file: InputFile) -> str:
    """Return the text, in the declared encoding only if that is a rare code page.

    Editors convert between Unicode and windows-1251 and leave the declaration, so those are
    detected. A damaged byte is allowed: it is most likely in somebody's name, which is not read.
    """
    start = first_bytes(file.path).lower()
    declared = re.match(rb"<\?xml[^>]*encoding=[\"'](koi8-[ru]|iso-8859-5)", start)
    return file.text(declared[1].decode() if declared else "", may_be_damaged=True).content
