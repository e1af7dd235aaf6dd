"""The reader of Sokkia SDR33, and of SDR20 with its narrower fields.

A record is two digits for its kind, two letters for its origin, and fields that may touch.
"""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ....geodesy.errors import Message
from ..model import Order, Row, RowRole, unreadable_row
from ..text.values import number_in
from .fieldbook import Fieldbook, Record, feet_error, numbered_lines

SIGNATURE = re.compile(r"^00[A-Z]{2}SDR ?[23]|^08[A-Z]{2}.{16}[-\d][\d. ]{15}[-\d]", re.MULTILINE)

_HEADER = "00"
_STATION = "02"
_POINT = "08"
_OBSERVATION = "09"
_LENGTH_UNIT_FLAG = 1  # its index among the six flags that end the header; "1" is metres
_ORDER_FLAG = 4  # likewise; "2" is east before north
_PREFIX = 4  # characters of a record's kind and origin
_FULL_DECIMALS = 3  # an easting with millimetres has not been cut short


class _Widths(NamedTuple):
    """The characters in a record's field of a name, and in that of a number."""

    name: int
    number: int


_SDR33 = _Widths(name=16, number=16)
_SDR20 = _Widths(name=4, number=10)


def read(content: str) -> Fieldbook:
    """Return an SDR file's records. Raise `LineError` at a damaged line."""
    book = Fieldbook("Sokkia SDR", is_north_first=True)
    widths = _SDR33
    is_east_first = False
    for number, line in numbered_lines(content):
        line = line.lstrip().removeprefix("<STX>")
        kind = line[:2]
        if kind == _HEADER and "SDR" in line:
            widths = _SDR20 if re.search("SDR ?2", line) else _SDR33
            is_east_first = _read_flags(line, book)
            book.entries[number] = RowRole.HEADER
        elif kind in (_STATION, _POINT) and (record := _record(number, line, widths)):
            if is_east_first:
                record = record._replace(north=record.east, east=record.north)
            book.entries[number] = record
        elif not re.match(r"[\dA-Z]\d[A-Z][A-Z\d]", line) and re.search(r"\d\.\d.*\d\.\d", line):
            raise unreadable_row(Row(number, [line]))
        else:
            role = RowRole.OBSERVATION if kind in (_OBSERVATION, _POINT) else RowRole.STATION
            book.entries[number] = role
    return book


def _read_flags(header: str, book: Fieldbook) -> bool:
    """Return whether the header says that east comes first, and record that in the fieldbook.

    Sokkia's description has north first in the file, whatever the flag; instruments were seen to
    follow the flag. So the flag is a presumption, which the coordinate system may overrule.
    """
    flags = header.rstrip()[-6:]
    if not re.fullmatch(r"\d{6}", flags):
        return False
    if flags[_LENGTH_UNIT_FLAG] != "1":
        raise feet_error()
    if flags[_ORDER_FLAG] != "2":
        return False
    book.order = Order.UNKNOWN
    book.is_north_first = False
    book.log.append(Message("The instrument was set to give east before north."))
    return True


def _record(number: int, line: str, widths: _Widths) -> Record | None:
    """Return the point or the station on a line; None if it has no coordinates."""
    start = _PREFIX + widths.name
    is_station = line.startswith(_STATION)
    texts = [
        line[at : at + widths.number].strip()
        for at in range(start, start + 3 * widths.number, widths.number)
    ]
    if not any(texts[:2]):
        return None
    north, east, height = map(number_in, texts)
    north_decimals, east_decimals = (len(text.partition(".")[2]) for text in texts[:2])
    is_short = len(line) < start + 2 * widths.number
    is_cut = is_short and east_decimals < min(north_decimals, _FULL_DECIMALS)
    if is_cut or north is None or east is None or (height is None and texts[2]):
        raise unreadable_row(Row(number, [line]))
    # A station has the instrument's height before its code.
    code = line[start + (4 if is_station else 3) * widths.number :].strip()
    height = math.nan if height is None else height
    return Record(line[_PREFIX:start].strip(), north, east, height, code, is_station)
