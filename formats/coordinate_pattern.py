"""Spotting a point in running text, where nothing is yet known of columns or of the system."""

from __future__ import annotations

import re

_METRES = (
    r"\d\d?[ \xa0]\d{3}[ \xa0]\d{3}(?:[.,]\d+)?|\d{2,3}[ \xa0]\d{3}[.,]\d+|\d{5,8}(?:[.,]\d+)?"
)
_DEGREES = r"\d{1,3}[.,]\d{5,15}|\d{1,3} ?[°º] ?\d\d? ?['′’] ?\d\d?(?:[.,]\d+)?"
_COORDINATE = rf"({_METRES}|{_DEGREES})"
# Between the two may stand separators, a unit, a hemisphere and a label.
_LARGE_PAIR = re.compile(rf"(?<![\d:/]){_COORDINATE}[^\d\n]{{1,20}}{_COORDINATE}(?![\d:/])")
_SMALL_PAIR = re.compile(r"(?<![\d.,])\d{1,4}[.,]\d+[ \t;|,]+(?:\w ?= ?)?-?\d{1,8}[.,]\d")


def large_point(text: str) -> tuple[float, float] | None:
    """Return the whole parts of the first two successive numbers that look like coordinates.

    Those are metres of five or more digits, and precise angles. Return None if there are none.
    """
    pair = _LARGE_PAIR.search(text)
    if pair is None:
        return None
    first, second = (float(re.sub(r"[.,°º].*|\s", "", number)) for number in pair.groups())
    return first, second


def has_small_point(text: str) -> bool:
    """Whether a text has two successive fractions, as small local coordinates are."""
    return bool(_SMALL_PAIR.search(text))


def may_hold_point(text: str) -> bool:
    """Whether a text has two coordinates, large or small."""
    return bool(_LARGE_PAIR.search(text)) or has_small_point(text)
