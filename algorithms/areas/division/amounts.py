"""The size of one share as it is written: an area, or a fraction of the parcel."""

from __future__ import annotations

import math
import re
import unicodedata
from enum import IntEnum
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import QDate, QDateTime

from ....formats import ARE, ARES, HECTARE, SQUARE_METRE, UNIT, unit_in
from ....toolkit.inputs import square_metres, to_number
from ....toolkit.text import tr

_PER_CENT = 0.01
_PER_CENT_WORDS = r"%|\b(?:відсот|процент|percent|per cent)\w*"
_SHARE_WORDS = r"(?:част[кцио]\w*|дол[яіией]\w*|дріб|дроб\w*|share|fraction)s?\b"
# After a number, with or without a space between them.
_UNIT_AT_END = re.compile(
    rf"(?:(?P<ares>{ARES})|(?P<per_cent>{_PER_CENT_WORDS})|{_SHARE_WORDS}|{UNIT})$", re.IGNORECASE
)
_RATIO = re.compile(r"(\d{1,9}) ?[/⁄∕] ?(\d{1,9})")
_FRACTION_TITLE = re.compile(rf"(?:\w+ )?(?:{_SHARE_WORDS}|{_PER_CENT_WORDS})\D*", re.IGNORECASE)
# What a spreadsheet makes of 1/3: 2027-03-01, 01.03.2027, 01.бер, 3-Jan or Mar-40.
_MONTH = (
    r"(?:січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт"
    r"|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[^\W\d]*\.?"
)
_DATE = re.compile(
    rf"\d{{1,4}}([-./])\d\d?\1\d{{2,4}}(?:[ T][\d:.]+Z?)?|\d\d?[-. ]{_MONTH}|{_MONTH}[-. ]\d\d",
    re.IGNORECASE,
)


class ShareUnit(IntEnum):
    """The choices of the parameter SHARE_UNIT: what a bare number is."""

    SQUARE_METRES = 0
    HECTARES = 1
    ARES = 2
    FRACTIONS = 3
    PER_CENT = 4

    @property
    def label(self) -> str:
        labels = [
            tr("Square metres"),
            tr("Hectares"),
            tr("Ares (сотки)"),
            tr("Fractions of the parcel, as 0.25"),
            tr("Per cent of the parcel, as 25"),
        ]
        return labels[self]

    @property
    def factor(self) -> float:
        """The square metres in the unit, or its fraction of the parcel."""
        return (SQUARE_METRE, HECTARE, ARE, 1.0, _PER_CENT)[self]

    @property
    def is_fraction(self) -> bool:
        return self in (ShareUnit.FRACTIONS, ShareUnit.PER_CENT)


class Amount(NamedTuple):
    """A share's size: a number and its unit. The number is NaN if the text gives no size."""

    number: float
    unit: ShareUnit
    is_bare: bool = False  # the unit is assumed, since the text names none

    @property
    def area(self) -> float:
        """The square metres; NaN for a fraction."""
        return math.nan if self.unit.is_fraction else square_metres(self.number, self.unit.factor)

    @property
    def fraction(self) -> float:
        """The fraction of the parcel; NaN for an area."""
        return self.number * self.unit.factor if self.unit.is_fraction else math.nan


def read_amount(value: Any, unit: ShareUnit) -> Amount:
    """Return the size in a number or a text. A bare number is in `unit`.

    “1/3” is a fraction of the parcel, and “1/2 га” is half a hectare.
    """
    if not isinstance(value, str):
        return Amount(to_number(value), unit, is_bare=True)
    text = re.sub(r"(?<=\d)(?=[^\W\d]{2})", " ", " ".join(value.split()))
    suffix = _UNIT_AT_END.search(text)
    digits = text[: suffix.start()].strip() if suffix else text
    ratio = _ratio(digits)
    number = to_number(digits) if ratio is None else ratio
    if suffix:
        return Amount(number, _unit_of_suffix(suffix))
    return (
        Amount(number, unit, is_bare=True) if ratio is None else Amount(ratio, ShareUnit.FRACTIONS)
    )


def is_date(value: Any) -> bool:
    """Return whether a cell holds a date, as Qt's or as a text."""
    if isinstance(value, str):
        return bool(_DATE.fullmatch(value.strip()))
    return isinstance(value, (QDate, QDateTime))


def is_fraction_title(text: str) -> bool:
    """Return whether a text may be the title of a column of fractions, such as “Частка” or “%”."""
    return bool(_FRACTION_TITLE.fullmatch(text))


def names_per_cent(title: str) -> bool:
    """Return whether a column's title has per cent for a unit. That of “Пай 100%” is no unit."""
    words = re.sub(rf"\d\s*(?:{_PER_CENT_WORDS})", "", title.replace("_", " "), flags=re.IGNORECASE)
    return bool(re.search(_PER_CENT_WORDS, words, re.IGNORECASE))


def is_bare_ratio(text: str) -> bool:
    """Return whether a text is such as “1/2”, with no word of what it is a half."""
    return _ratio(" ".join(text.split())) is not None


def _ratio(text: str) -> float | None:
    """Return the value of “1/3” or “⅓”; None for any other text."""
    if len(text) == 1:
        text = unicodedata.normalize("NFKC", text)
    match = _RATIO.fullmatch(text)
    if match is None:
        return None
    return int(match[1]) / int(match[2]) if int(match[2]) else math.nan


def _unit_of_suffix(suffix: re.Match[str]) -> ShareUnit:
    if suffix["ares"]:
        return ShareUnit.ARES
    if suffix["per_cent"]:
        return ShareUnit.PER_CENT
    by_size = {HECTARE: ShareUnit.HECTARES, SQUARE_METRE: ShareUnit.SQUARE_METRES}
    size = unit_in(suffix[0])
    return ShareUnit.FRACTIONS if size is None else by_size[size]
