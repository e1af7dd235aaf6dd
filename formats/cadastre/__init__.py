"""Reading Ukraine's cadastral exchange files: XML, and the older IN4.

They hold owners' names and numbers. Both readers keep only the items that they name, and repeat a
code only if it looks like one, so that nothing personal can reach an output or a message.

A `FlawError` in one boundary becomes an issue of its figure, and the rest of the file is read.
"""

from __future__ import annotations

import re
from dataclasses import replace

from ...geodesy import GeodesyError
from ..file_kinds import Kind
from ..files import InputFile
from ..unpacking import members_where, unpacked
from .findings import Finding, findings, reader_flaws
from .flaws import FlawKind
from .in4 import is_in4, read_in4
from .records import Chain, ExchangeFile, Figure, Neighbour, Parcel, Point, StatedSystem
from .values import KOATUU_DIGITS, category_code, purpose_code
from .xml_file import read_xml

_SAMPLE = 20_000  # characters at a file's start in which the XML's root element is looked for


def is_exchange_file(file: InputFile) -> bool:
    """Return whether a file is cadastral XML or IN4, or is an archive that holds one.

    One that cannot be read as text is neither, and is left for the reader of catalogues.
    """
    try:
        if file.members:
            return bool(members_where(file, _is_exchange_text))
        return _is_exchange_text(file)
    except GeodesyError:
        return False


def parse_exchange_file(file: InputFile, is_audited: bool = False) -> ExchangeFile:
    """Read a cadastral XML or IN4 file, told by its content. Raise `GeodesyError` if it is neither.

    `is_audited` also checks the lines and points of an XML file that no boundary is read from.
    """
    source = unpacked(file, _is_exchange_text)
    content = _content(source.file) if source.file.kind == Kind.TEXT else ""
    if content.lstrip().startswith("<"):
        return replace(read_xml(content, is_audited), log=source.log)
    if is_in4(content):
        return replace(read_in4(content), log=source.log)
    raise GeodesyError(
        "This is neither a cadastral XML file nor an IN4 file. For a list of coordinates, use "
        "“Import a coordinate catalogue”."
    )


def _is_exchange_text(file: InputFile) -> bool:
    content = _content(file)
    return "UkrainianCadastralExchangeFile" in content[:_SAMPLE] or is_in4(content)


def _content(file: InputFile) -> str:
    """Return the text, in the declared encoding only if that is a rare code page.

    Editors convert between Unicode and windows-1251 and leave the declaration, so those are
    detected. A damaged byte is allowed: it is most likely in somebody's name, which is not read.
    """
    start = file.data[:_SAMPLE].lower()
    declared = re.match(rb"<\?xml[^>]*encoding=[\"'](koi8-[ru]|iso-8859-5)", start)
    return file.text(declared[1].decode() if declared else "", may_be_damaged=True).content
