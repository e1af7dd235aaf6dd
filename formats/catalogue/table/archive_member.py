"""Which members of an archive may be catalogues."""

from __future__ import annotations

import re
from typing import Callable

from ...coordinate_pattern import may_hold_point
from ...corners import MIN_CORNERS
from ...documents import Document, is_document
from ...file_kinds import Kind
from ...files import InputFile
from ..drawings import is_drawing
from ..instruments import is_instrument_file
from .document_blocks import has_catalogue

_SEARCHED = 100_000  # characters in which a point is looked for
# A line that begins with two whole numbers, perhaps after a point's name, and not with a date.
_DATE = r"[0-3]?\d[ \t;,]+[01]?\d[ \t;,]+(?:19|20)\d\d\b"
_WHOLE_METRES = re.compile(
    rf"^(?![ \t]{{0,20}}{_DATE})" r"[ \t]{0,20}(?:\w{1,6}[ \t;,]+)?-?\d+[ \t;,]+-?\d+(?!\w)",
    re.MULTILINE,
)


def may_be_catalogue(member: InputFile, read_document: Callable[[InputFile], Document]) -> bool:
    """Whether a member is a workbook, a drawing, or a document or a text with points."""
    if is_document(member):
        return has_catalogue(read_document(member).lines)
    if member.kind != Kind.TEXT:
        return member.kind != Kind.ARCHIVE
    content = member.text(may_be_damaged=True).content
    start = content[:_SEARCHED]
    is_markup = start.lstrip().startswith("<")
    if is_drawing(content):  # but not the list of links with which a KMZ may begin
        return not is_markup or "coordinates>" in content
    has_points = may_hold_point(start) or len(_WHOLE_METRES.findall(start)) >= MIN_CORNERS
    return not is_markup and (has_points or is_instrument_file(content))
