"""Numbers, angles and areas as they stand in a catalogue's cells."""

from __future__ import annotations

import re

from ...geodesy import GeodesyError, read_angle
from ...geodesy.notation import read_number
from ..areas import UNIT, StatedArea, unit_in

_USUAL_NUMBER = re.compile(r"-?\d{1,12}(?:[.,]\d{1,20})?", re.ASCII)
# "X=5571000.00", "Ш=50°10′20″".
_LABEL = re.compile(r"([^\W\d]{1,9})\s*[=:]\s*")
_METRES = re.compile(r"(?<=\d)\s?[мm]\.?$")
# Thousands parted by a mark that cannot be the decimal one: 5,571,000.25 and 5.571.000,25.
_GROUPED = re.compile(r"-?\d{1,3}([,.'’])\d{3}(?:(?:\1\d{3})+|(?=(?!\1)[.,]\d))(?:(?!\1)[.,]\d+)?")
_SCIENTIFIC = re.compile(r"-?\d[.,](\d{1,20})[eE]\+?(-?\d\d?)", re.ASCII)
_DASHES = str.maketrans("–—‑", "---")  # a word processor's minus
_WHOLE = re.compile(r"[-−–—+]?\d[\d\s]*°?")
_NO_VALUE = re.compile(r"[-–—?]*|nan|null|none|n/?a|немає|нет", re.IGNORECASE)

_AMOUNT = r"(?<![\d.,:/])(\d{1,3}(?:[ \xa0\u202f]\d{3})+(?:[.,]\d+)?|\d+(?:[.,]\d+)?)(?![\d:/])"
_AREA_WORD = r"(?<!\w)(?:площ\w*|пл\.|area|[SF]\w{0,4}\.?\s*=)"
_WITH_UNIT = re.compile(rf"(?:{_AREA_WORD}[\s=:]*)?{_AMOUNT}\s*({UNIT})", re.IGNORECASE)
_AFTER_WORD = re.compile(
    rf"{_AREA_WORD}(?:{UNIT}|№\s*\d+|\d+(?::\d+)+|[^\d]){{0,50}}?(?<![№мm])(?<!№ ){_AMOUNT}",
    re.IGNORECASE,
)
# The area's error, or the area of something within the parcel.
_NOT_AN_AREA = re.compile(
    r"похибк|погрешн|скп|ско\b|error|rms|±|поправк|correction"
    r"|\bт\. ?ч\.|тому числі|том числе|площ\w+ (під |под )?(забудов|застро|обмеж|огранич|обтяж|серв[іи]т)",
    re.IGNORECASE,
)
_LONGEST_TEXT = 300


def number_in(cell: str) -> float | None:
    if _USUAL_NUMBER.fullmatch(cell):
        return float(cell.replace(",", "."))
    if not cell or len(cell) > _LONGEST_TEXT:
        return None
    text = _METRES.sub("", without_label(cell)).removeprefix("'").translate(_DASHES)
    if grouped := _GROUPED.fullmatch(text):
        text = text.replace(grouped[1], "")
    if scientific := _SCIENTIFIC.fullmatch(text):
        # A spreadsheet shows 5.56E+06 in a narrow column, and saves it so.
        decimals = len(scientific[1]) - int(scientific[2])
        return float(text.replace(",", ".")) if decimals >= 2 else None
    try:
        return read_number(text)
    except GeodesyError:
        return None


def angle_in(cell: str) -> float | None:
    """Metres are read too, so that taking them for degrees can be named as the mistake."""
    if not cell or len(cell) > _LONGEST_TEXT:
        return None
    text = without_label(cell)
    try:
        return read_angle(text)
    except GeodesyError:
        is_metres = re.match(r"\d[\d\s]{5}", text) and not re.match(r"\d+\s\d\d\s", text)
        return number_in(text) if is_metres or _SCIENTIFIC.fullmatch(text) else None


def label_of(cell: str) -> str:
    label = _LABEL.match(cell)
    return label[1] if label else ""


def without_label(cell: str) -> str:
    label = _LABEL.match(cell)
    return cell[label.end() :] if label else cell


def is_whole(cell: str) -> bool:
    return _WHOLE.fullmatch(cell) is not None


def is_no_value(cell: str) -> bool:
    return _NO_VALUE.fullmatch(cell) is not None


def area_in(text: str) -> StatedArea | None:
    """The area that a text states, such as "S=0.3893 га" or "Площа, кв.м: 2000"."""
    found = _area_match(text)
    if found is None:
        return None
    size = number_in(found[1])
    return None if size is None else StatedArea(size, unit_in(found[0]))


def without_area(cells: list[str]) -> list[str]:
    """The same cells, less the area that they state together."""
    text = "\t".join(cells)
    found = _area_match(text)
    if found is None:
        return cells
    text = text[: found.start()] + "\t" * found[0].count("\t") + text[found.end() :]
    return [cell.strip() for cell in text.split("\t")]


def _area_match(text: str) -> re.Match[str] | None:
    text = text[:_LONGEST_TEXT]
    found = _WITH_UNIT.search(text) or _AFTER_WORD.search(text)
    return None if found is None or _NOT_AN_AREA.search(text, 0, found.end()) else found
