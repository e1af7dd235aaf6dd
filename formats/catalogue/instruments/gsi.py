"""The reader of Leica GSI, with 8 or 16 characters of data in a word.

A word is a two-digit index, four flags, a sign and the data. The last flag is the unit.
"""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from ..model import Row, RowRole, unreadable_row
from .fieldbook import Fieldbook, Record, feet_error, numbered_lines

SIGNATURE = re.compile(r"^\*?[14]1[\d.]{4}[+-](.{8}|.{16}) \d\d[\d.]{4}[+-]", re.MULTILINE)

_WORD_START = re.compile(r"(?:^\*?| )(\d\d)[\d.]{3}([\d.])([+-])")
_NAME = "11"
_CODE_BLOCK = "41"
_CODE = "71"
_ANGLES_AND_DISTANCES = {"21", "22", "31", "32"}
_DECIMALS = {"0": 3, ".": 3, "6": 4, "8": 5}  # of a metre, by the flag of the unit
_FEET = ("1", "7")


class _Damaged(Exception):
    """A line has a coordinate that cannot be read, or only one."""


class _Indexes(NamedTuple):
    """The indexes of the words that hold a point's coordinates."""

    east: str
    north: str
    height: str


_TARGET = _Indexes("81", "82", "83")
_STATION = _Indexes("84", "85", "86")


class _Word(NamedTuple):
    unit: str
    sign: str
    data: str

    @property
    def text(self) -> str:
        """The data as text, without the zeros that pad it on the left."""
        return self.data.strip().lstrip("0")

    @property
    def has_value(self) -> bool:
        return not self.data.endswith("-")

    def metres(self) -> float:
        if self.unit in _FEET:
            raise feet_error()
        if self.unit not in _DECIMALS or not re.fullmatch(r"\d{8}|\d{16}", self.data, re.ASCII):
            raise _Damaged
        return int(self.sign + self.data) / 10 ** _DECIMALS[self.unit]


def read(content: str) -> Fieldbook:
    """Return a GSI file's records. Raise `LineError` at a damaged line."""
    book = Fieldbook("Leica GSI", is_north_first=False)
    for number, line in numbered_lines(content):
        words = _words(line.strip())
        try:
            record = _record(words, _TARGET) or _record(words, _STATION)
        except _Damaged:
            raise unreadable_row(Row(number, [line])) from None
        if record:
            book.entries[number] = record
        elif not words and re.search(r"\d{6}", line):
            raise unreadable_row(Row(number, [line]))
        elif _ANGLES_AND_DISTANCES.intersection(words) or _TARGET.east in words:
            book.entries[number] = RowRole.OBSERVATION
        else:
            book.entries[number] = RowRole.STATION
    return book


def _words(line: str) -> dict[str, _Word]:
    """Return a line's words by index. Data may hold spaces, so a word ends where the next starts."""
    starts = list(_WORD_START.finditer(line))
    ends = [*(start.start() for start in starts[1:]), len(line)]
    return {
        start[1]: _Word(start[2], start[3], line[start.end() : end].rstrip())
        for start, end in zip(starts, ends)
    }


def _record(words: dict[str, _Word], indexes: _Indexes) -> Record | None:
    """Return the point that the given words hold; None if the line has no such coordinates."""
    east, north, height = (
        words[index].metres() if index in words and words[index].has_value else math.nan
        for index in indexes
    )
    if math.isnan(east) and math.isnan(north):
        return None
    if math.isnan(east) or math.isnan(north):
        raise _Damaged
    name = (words[_NAME].text or "0") if _NAME in words else ""
    code_word = words.get(_CODE) or words.get(_CODE_BLOCK)
    code = code_word.text if code_word and code_word.has_value else ""
    return Record(name, north, east, height, code, is_station=indexes == _STATION)
