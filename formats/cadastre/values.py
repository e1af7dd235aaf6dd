"""Reading the values that both formats share: numbers, points, areas, codes and cadastral numbers."""

from __future__ import annotations

import math
import re

from ...geodesy import GeodesyError
from ...geodesy.errors import Issue, Message
from ...geodesy.notation import read_number
from ..areas import StatedArea
from ..cadastral_numbers import CADASTRAL_NUMBER
from ..look_alikes import as_latin
from .flaws import Flaw, FlawKind
from .records import Figure, Parcel, Point

_SCIENTIFIC = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)[eE][+-]?\d{1,2}", re.ASCII)
_CODE = re.compile(r"\d{1,4}([.,-]\d{1,3}){0,3}\.?", re.ASCII)
# A purpose's code may follow its section's letter, and either code may be followed by its name.
_PURPOSE = re.compile(r"(?:[^\W\d][. ]{0,2})?([0-9]{1,2}(?:\.[0-9]{1,2}){1,2})(?!\.?[0-9])")
_CATEGORY = re.compile(r"([0-9]{1,3})(?!\.?[0-9])")
UNREADABLE_AREA = Flaw(FlawKind.BAD_VALUE, Message("Its recorded area is not a number."))
KOATUU_DIGITS = 10  # of the administrative unit's code, which starts a cadastral number


def in_latin(text: str) -> str:
    """Return a text in capitals, with Cyrillic letters replaced by the Latin ones that they look like.

    Keys and regions' letters are often typed in Cyrillic.
    """
    return as_latin(text.upper())


def read_value(text: str) -> float | None:
    """Return an xsd:double or a number with a decimal comma; NaN for no value, None for a bad one."""
    text = text.strip()
    if text in ("", "-", "NaN", "INF", "-INF"):
        return math.nan
    if _SCIENTIFIC.fullmatch(text):
        return float(text)
    try:
        return read_number(text)
    except GeodesyError:
        return None


def read_point(name: str, texts: dict[str, str], metres_in_unit: float = 1) -> Point:
    """Return a point from the texts of X, Y, H, MX, MY and MH, which are the keys in both formats."""
    values = {key: read_value(texts.get(key, "")) for key in ("X", "Y", "H", "MX", "MY", "MH")}
    unread = [key for key, value in values.items() if value is None]
    numbers = {key: math.nan if value is None else value for key, value in values.items()}
    unread = [key for key in ("X", "Y") if math.isnan(numbers[key])] or unread
    issue = None
    if unread:
        message = Message("At point {point}, {name} is not a number.", point=name, name=unread[0])
        issue = Issue(message)
    return Point(
        name,
        north=round(numbers["X"] * metres_in_unit, 10),
        east=round(numbers["Y"] * metres_in_unit, 10),
        height=numbers["H"],
        north_error=numbers["MX"],
        east_error=numbers["MY"],
        height_error=numbers["MH"],
        issue=issue,
    )


def add_area(figure: Figure, size: str, unit: float | None) -> None:
    """Add a recorded area to a figure, or an issue if it is not a number. An empty text adds nothing."""
    value = read_value(size)
    if value is None or value < 0:
        figure.issues.append(UNREADABLE_AREA)
    elif not math.isnan(value):
        figure.areas.append(StatedArea(value, unit))


def set_code(figure: Figure, text: str) -> None:
    """Set a figure's code. Free text in its stead may be personal, so it gives only an issue."""
    if _CODE.fullmatch(text):
        figure.code = text
    elif text.strip("-"):
        message = Message("Its code is not a number, and is left out.")
        figure.issues.append(Flaw(FlawKind.BAD_VALUE, message))


def purpose_code(text: str) -> str:
    """Return the code of a purpose that starts a text, such as "01.01"; empty if none does."""
    code = _PURPOSE.match(text.replace(",", "."))
    return code[1] if code else ""


def category_code(text: str) -> str:
    """Return the code of a category of land that starts a text, such as "100"; empty if none does."""
    code = _CATEGORY.match(text)
    return code[1] if code else ""


def set_purpose(parcel: Parcel, purpose: str, category: str = "") -> None:
    """Set the codes that start these texts. Words are never kept, since they may be personal."""
    parcel.purpose = purpose_code(purpose)
    parcel.category = category_code(category)
    texts = ((purpose, parcel.purpose), (category, parcel.category))
    parcel.has_uncoded_purpose = any(text.strip("-") and not code for text, code in texts)


def cadastral_number(*parts: str) -> str:
    """Return KOATUU, zone, quarter and parcel joined by colons. A part may include those before it."""
    groups: list[str] = []
    for part in parts:
        if not re.fullmatch(r"[\d: ]{1,30}", part, re.ASCII):
            continue
        part_groups = [group.strip() for group in part.split(":") if group.strip()]
        has_koatuu = bool(part_groups) and len(part_groups[0]) >= KOATUU_DIGITS
        groups = part_groups if has_koatuu else groups + part_groups
    digits = "".join(groups)
    if groups and len(groups[0]) > KOATUU_DIGITS:  # written with no colons
        groups = [digits[:10], digits[10:12], digits[12:15], digits[15:]]
    return ":".join(filter(None, groups))


def check_number(parcel: Parcel) -> None:
    """Add an issue to a parcel whose cadastral number does not have the full form."""
    if not CADASTRAL_NUMBER.fullmatch(parcel.number):
        message = Message("Its cadastral number does not have the form 0000000000:00:000:0000.")
        parcel.figure.issues.append(Flaw(FlawKind.BAD_NUMBER, message))
