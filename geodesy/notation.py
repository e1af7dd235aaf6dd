"""Reading and writing numbers and angles in the forms that surveyors use."""

from __future__ import annotations

import re

from .errors import GeodesyError
from .rounding import rounded
from .units import SECONDS_IN_DEGREE

_NUMBER = re.compile(
    r"""
    [+-]?
    (?:
        (?: \d{1,3} (?:[ ]\d{3})+ | \d+ )   # the whole part, perhaps in thousands
        (?: [.,]\d* )?
      | [.,]\d+                             # or a fraction alone
    )
    """,
    re.ASCII | re.VERBOSE,
)
_LONGEST_NUMBER = 100  # characters
_LONGEST_QUOTATION = 60  # characters of a wrong angle that a message repeats

_HEMISPHERES = {
    "N": "N",
    "S": "S",
    "E": "E",
    "W": "W",
    "Е": "E",  # the Cyrillic letter, which looks the same
    "ПН": "N",
    "ПД": "S",
    "СХ": "E",
    "ЗХ": "W",
}
# The signs that keyboards and word processors put for degrees, minutes, seconds and minus.
_MARKS = str.maketrans(
    {
        **dict.fromkeys("º˚", "°"),
        **dict.fromkeys("′’‘ʼ´`", "'"),
        **dict.fromkeys("″”“", '"'),
        **dict.fromkeys("−–—‑", "-"),
    }
)
# A hemisphere may be followed by "ш." for latitude or "д." for longitude.
_LETTER = r"(?:ПН|ПД|СХ|ЗХ|[NSEWЕ])"
_AFTER_LETTER = r"\.?(?:[ ]?[ШД]\.?)?"
_PART = r"[0-9]{1,9}(?:[.,][0-9]{0,30})?"
_ANGLE = re.compile(
    rf"""
    (?: (?P<letter_before>{_LETTER}) {_AFTER_LETTER} [ ]? )?
    (?P<sign>[+-])? [ ]?
    (?P<degrees>{_PART})
    (?:
        (?: [ ]?[°:-][ ]? | [ ] ) (?P<minutes>{_PART})
        (?:
            (?: [ ]?[':-][ ]? | [ ] ) (?P<seconds>{_PART}) (?:[ ]?")?
          | [ ]?'                           # the angle ends with its minutes
        )?
      | [ ]?°                               # the angle ends with its degrees
    )?
    (?: [ ]? (?P<letter_after>{_LETTER}) {_AFTER_LETTER} )?
    """,
    re.VERBOSE,
)


def read_number(text: str) -> float:
    """Read a number with a decimal point or comma, and perhaps spaces between thousands."""
    tidy = _single_spaced(text.replace("\N{MINUS SIGN}", "-"))
    if not _NUMBER.fullmatch(tidy) or len(tidy) > _LONGEST_NUMBER:
        raise GeodesyError(
            "“{text}” is not a number. Write it as 1234.5, 1234,5 or 1 234,5.", text=text
        )
    return float(tidy.replace(" ", "").replace(",", "."))


def read_angle(text: str, hemispheres: str = "NSEW") -> float:
    """Read an angle from text such as 47°50′00″, 47 50 00,0, 47-50-00 or 47,8333.

    Parameters
    ----------
    text : the angle, perhaps with a sign or a hemisphere's letter
    hemispheres : the letters allowed; "NS" asks for a latitude, and "" for a plain angle

    Returns
    -------
    angle : degrees, negative to the south and west
    """
    plain = text.upper().translate(_MARKS).replace("''", '"')
    match = _ANGLE.fullmatch(_single_spaced(plain))
    if not match:
        raise GeodesyError(
            "“{text}” is not an angle. Write it as 47°50′00″, 47 50 00,0 or 47,8333.",
            text=text[:_LONGEST_QUOTATION],
        )
    degrees = _unsigned_degrees(match, text)
    hemisphere = _hemisphere(match, text)
    if hemisphere and hemisphere not in hemispheres:
        raise GeodesyError(
            "In “{text}” the hemisphere's letter does not suit this kind of angle.", text=text
        )
    is_latitude = set(hemispheres) == {"N", "S"} or hemisphere in ("N", "S")
    if is_latitude and degrees > 90:
        raise GeodesyError("“{text}” is not a latitude: it is over 90°.", text=text)
    is_negative = match["sign"] == "-" or hemisphere in ("S", "W")
    return -degrees if is_negative else degrees


def write_angle(degrees: float, decimals: int = 4) -> str:
    """Write an angle in degrees, minutes and seconds, as 47°50′00.0000″.

    Rounding carries into the minutes and degrees, so the text never has 60″.

    Parameters
    ----------
    degrees : the angle
    decimals : the number of decimals of a second
    """
    units_per_second = 10**decimals
    units = int(rounded(abs(degrees) * SECONDS_IN_DEGREE * units_per_second, 0))
    all_seconds, fraction = divmod(units, units_per_second)
    all_minutes, seconds = divmod(all_seconds, 60)
    whole_degrees, minutes = divmod(all_minutes, 60)
    sign = "-" if degrees < 0 and units else ""
    tail = f".{fraction:0{decimals}d}" if decimals else ""
    return f"{sign}{whole_degrees}°{minutes:02d}′{seconds:02d}{tail}″"


def _single_spaced(text: str) -> str:
    return " ".join(text.split())


def _unsigned_degrees(match: re.Match[str], text: str) -> float:
    written = match.group("degrees", "minutes", "seconds")
    parts = [part.replace(",", ".") for part in written if part]
    if any("." in part for part in parts[:-1]):
        raise GeodesyError("In “{text}” only the last part may have a fraction.", text=text)
    if any(float(part) >= 60 for part in parts[1:]):
        raise GeodesyError(
            "In “{text}” the minutes or the seconds are 60 or more; they must be under 60.",
            text=text,
        )
    return sum(float(part) / 60**index for index, part in enumerate(parts))


def _hemisphere(match: re.Match[str], text: str) -> str | None:
    """Return N, S, E or W, or None if the angle has no letter."""
    letters = [letter for letter in match.group("letter_before", "letter_after") if letter]
    if not letters:
        return None
    if len(letters) > 1 or match["sign"]:
        raise GeodesyError("In “{text}” give a sign or one hemisphere, not both.", text=text)
    return _HEMISPHERES[letters[0]]
