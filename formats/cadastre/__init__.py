"""Ukraine's cadastral exchange files: XML, and the older IN4.

They hold owners' names and numbers. Both readers keep only the items that they name, and repeat a
code only if it looks like one, so that nothing personal can reach an output or a message.
"""

from __future__ import annotations

import re

from ...geodesy import GeodesyError
from ..files import first_bytes, read_text
from .in4 import is_in4, read_in4
from .records import Chain, ExchangeFile, Figure, Neighbour, Parcel, Point, StatedSystem
from .xml_file import read_xml

_SAMPLE = 20_000  # characters


def is_exchange_file(path: str) -> bool:
    """By its content. A file that is no text is left for the reader of catalogues."""
    try:
        content = read_text(path, errors="replace").content
    except GeodesyError:
        return False
    return "UkrainianCadastralExchangeFile" in content[:_SAMPLE] or is_in4(content)


def read_exchange_file(path: str) -> ExchangeFile:
    # A damaged byte is most likely in somebody's name, which is not read.
    content = read_text(path, _declared_code_page(path), errors="replace").content
    if content.lstrip().startswith("<"):
        return read_xml(content)
    if is_in4(content):
        return read_in4(content)
    raise GeodesyError(
        "This is neither a cadastral XML file nor an IN4 file. For a list of coordinates, use "
        "“Import a coordinate catalogue”."
    )


def _declared_code_page(path: str) -> str:
    """Editors change Unicode for windows-1251 and leave the declaration, so those are found anew."""
    declared = re.match(
        rb"<\?xml[^>]*encoding=[\"'](koi8-[ru]|iso-8859-5)", first_bytes(path).lower()
    )
    return declared[1].decode() if declared else ""
