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

DEGREE_SIGNS = "°º˚⁰ᵒ"
# The signs that keyboards and word processors put for degrees, minutes, seconds and minus.
_MARKS = str.maketrans(
    {
        **dict.fromkeys(DEGREE_SIGNS, "°"),
        **dict.fromkeys("′’‘ʼ´`", "'"),
        **dict.fromkeys("″”“", '"'),
        **dict.fromkeys("−–—‑", "-"),
    }
)
_UNIT_WORDS = {
    "°": r"град(?:ус(?:а|ов|и|ів)?)?|гр|deg(?:rees?)?",
    "′": r"м[иі]н(?:ут[аыи]?)?|хв(?:илин[аи]?)?|min(?:utes?)?",
    "″": r"сек(?:унд[аыи]?)?|sec(?:onds?)?",
}
_UNITS = [
    *((rf"(?<=\d)\s?(?:{words})(?![^\W\d])\.?", sign) for sign, words in _UNIT_WORDS.items()),
    (r"(?<=\d)[oо*](?=\s?\d\d?(?:[.,]\d+)?['′’])", "°"),  # typed for the sign: 47о15′
]
# One quick search, which spares most angles the substitutions.
_ANY_UNIT = re.compile(rf"\d(?:\s?(?:{'|'.join(_UNIT_WORDS.values())})|[oо*])", re.IGNORECASE)
# After minutes in words, a lone "с" is seconds; before "ш." it is the Russian north.
_LONE_SECONDS = re.compile(
    rf"((?:{_UNIT_WORDS['′']})\.?\s?[\d.,]{{1,40}})\s?с(?![^\W\d]|\.?\s?ш)\.?", re.IGNORECASE
)

# The words for the points of the compass. Ukrainian Сх is east, while Russian С is north.
# Cyrillic letters stand beside their Latin look-alikes.
_ENDING = "[А-ЯІЇЄ]{0,5}"
_LETTERS = {"N": "N|ПН|[СC]", "S": "S|ПД|Ю", "E": "[EЕ]|[СC][ХX]|[ВB]", "W": "W|З[ХX]|З"}
_WORDS = {
    "N": f"NORTH|ПІВН{_ENDING}|СЕВ(?:ЕР{_ENDING})?",
    "S": f"SOUTH|ПІВД{_ENDING}|ЮЖ{_ENDING}|ЮГО?",
    "E": f"EAST|СХ[ІО]Д{_ENDING}|ВОСТ{_ENDING}",
    "W": f"WEST|ЗАХ{_ENDING}|ЗАП{_ENDING}",
}
_COMPASS = {point: f"{_WORDS[point]}|{letters}" for point, letters in _LETTERS.items()}
_MERIDIONAL = f"(?:{_COMPASS['N']}|{_COMPASS['S']})"
_LATERAL = f"(?:{_COMPASS['E']}|{_COMPASS['W']})"
# A whole word needs "ш." for latitude or "д." for longitude after it: alone, it may be a remark.
_HEMISPHERE = rf"""
    (?: {_MERIDIONAL} \.? [ ]? Ш(?:ИР{_ENDING})?
      | {_LATERAL} \.? [ ]? Д(?:О[ЛВ]Г{_ENDING})?
      | {"|".join(_LETTERS.values())}
    ) \.?"""
_ONE_RUSSIAN_LETTER = re.compile(r"[СЮВЗ]\.?")
_LOOK_ALIKE = re.compile(r"[CB]\.?")

_PART = r"[0-9]{1,9}(?:[.,][0-9]{0,30})?"
_PARTS = rf"""
    (?P<degrees>{_PART})
    (?:
        (?: [ ]?[°:-][ ]? | [ ] ) (?P<minutes>{_PART})
        (?:
            (?: [ ]?[':-][ ]? | [ ] ) (?P<seconds>{_PART}) (?:[ ]?")?
          | [ ]?'                           # the angle ends with its minutes
        )?
      | [ ]?°                               # the angle ends with its degrees
    )?"""
_ANGLE = re.compile(
    rf"""
    (?: (?P<before>{_HEMISPHERE}) [ ]? )?
    (?P<sign>[+-])? [ ]?
    (?P<parts>{_PARTS})
    (?: [ ]? (?P<after>{_HEMISPHERE}) )?
    """,
    re.VERBOSE,
)
# Parts with no marks between them, as in ISO 6709: DDMMSS or DDMM, and DDD in a longitude.
_FRACTION = r"(?:[.,]\d+)?"
_PACKED_LATITUDE = re.compile(rf"(\d\d)(?:(\d\d)(\d\d{_FRACTION})|(\d\d{_FRACTION}))")
_PACKED_LONGITUDE = re.compile(
    rf"([01]?\d\d)(\d\d)(\d\d{_FRACTION})|([01]\d\d)(\d\d{_FRACTION})",
)

_FROM = rf"(?P<meridional>{_MERIDIONAL}) \.?"
# After Ukrainian Пн or Пд, С is short for Сх.
_TOWARDS = rf"(?P<lateral> {_LATERAL} | (?:(?<=П[НД])|(?<=П[НД][ .-]))[СC] ) \.?"
_QUADRANT = rf"{_FROM} [ ]?[/-]?[ ]? {_TOWARDS}"
_RHUMBS = [
    re.compile(form, re.VERBOSE)
    for form in (
        rf"{_QUADRANT} [ ]?[:;,=-]?[ ]? {_PARTS}",
        rf"{_PARTS} [ ]? {_QUADRANT}",
        rf"{_FROM} [ ]? {_PARTS} [ ]? (?P<lateral>{_LATERAL}) \.?",
    )
]
# A line along an axis has one letter: С 0°00′, or Сх 90°00′.
_ALONG_AXIS = re.compile(
    rf"(?P<point>{_MERIDIONAL}|{_LATERAL}) \.? [ ]?:?[ ]? {_PARTS}", re.VERBOSE
)
_AXIS_RHUMBS = {("N", 0.0): 0.0, ("E", 90.0): 90.0, ("S", 0.0): 180.0, ("W", 90.0): 270.0}


def read_number(text: str) -> float:
    """Read a number with a decimal point or comma, and perhaps spaces between thousands."""
    tidy = _single_spaced(text.replace("\N{MINUS SIGN}", "-"))
    if not _NUMBER.fullmatch(tidy) or len(tidy) > _LONGEST_NUMBER:
        raise GeodesyError(
            "“{text}” is not a number. Write it as 1234.5, 1234,5 or 1 234,5.", text=text
        )
    return float(tidy.replace(" ", "").replace(",", "."))


def read_angle(text: str, hemispheres: str = "NSEW") -> float:
    """Read an angle from text such as 47°50′00″, 47 50 00,0, 47-50-00, 475000N or 47,8333.

    Parameters
    ----------
    text : the angle, perhaps with a sign or a hemisphere in English, Ukrainian or Russian
    hemispheres : the letters allowed; "NS" asks for a latitude, and "" for a plain angle

    Returns
    -------
    angle : degrees, negative to the south and west
    """
    return _angle(text, _plain(text), hemispheres)


def _angle(text: str, plain: str, hemispheres: str) -> float:
    """Return the degrees in a text's plain form. An error quotes the text as it was typed."""
    match = _ANGLE.fullmatch(plain)
    if (not match or match["before"]) and _rhumb(plain):
        raise GeodesyError(
            "“{text}” is a rhumb, which gives the direction of a line. Here give an angle with no "
            "quadrant.",
            text=text[:_LONGEST_QUOTATION],
        )
    if not match or _has_other_letter(match):
        raise GeodesyError(
            "“{text}” is not an angle. Write it as 47°50′00″, 47 50 00,0 or 47,8333.",
            text=text[:_LONGEST_QUOTATION],
        )
    hemisphere = _hemisphere(match, text)
    degrees = _unsigned_degrees(_unpacked(match, hemisphere), text)
    if hemisphere and hemisphere not in hemispheres:
        raise GeodesyError(
            "In “{text}” the hemisphere's letter does not suit this kind of angle.", text=text
        )
    is_latitude = set(hemispheres) == {"N", "S"} or hemisphere in ("N", "S")
    if is_latitude and degrees > 90:
        raise GeodesyError("“{text}” is not a latitude: it is over 90°.", text=text)
    is_negative = match["sign"] == "-" or hemisphere in ("S", "W")
    return -degrees if is_negative else degrees


def read_bearing(text: str) -> float:
    """Read a direction: a plain angle, or a rhumb such as ПдЗх 47°15′, ЮЗ: 47°15′ or S47-15-00W.

    Return degrees clockwise from north. A plain angle is returned as it is, whatever its size.
    """
    plain = _plain(text)
    if along := _ALONG_AXIS.fullmatch(plain):
        rhumb = _compass_point(along["point"]), _unsigned_degrees(_parts(along), text)
        if rhumb in _AXIS_RHUMBS:
            return _AXIS_RHUMBS[rhumb]
    match = _rhumb(plain)
    if not match:
        return _angle(text, plain, hemispheres="")
    from_meridian = _unsigned_degrees(_parts(match), text)
    if from_meridian > 90:
        raise GeodesyError(
            "“{text}” is not a rhumb: it is over 90°. Give a bearing with no letters.", text=text
        )
    eastwards = -from_meridian if _compass_point(match["lateral"]) == "W" else from_meridian
    return (eastwards if _compass_point(match["meridional"]) == "N" else 180 - eastwards) % 360


def is_rhumb(text: str) -> bool:
    """Whether a text is written as a rhumb: an angle with its quadrant, right or wrong."""
    return _rhumb(_plain(text)) is not None


def with_unit_signs(text: str) -> str:
    """Return a text with °, ′ and ″ in place of the words after numbers, such as "град."."""
    if not _ANY_UNIT.search(text):
        return text
    text = _LONE_SECONDS.sub(r"\1″", text)
    for words, sign in _UNITS:
        text = re.sub(words, sign, text, flags=re.IGNORECASE)
    return text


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


def _plain(text: str) -> str:
    """Return an angle's text in capitals, with single spaces and one sign for each unit."""
    signed = with_unit_signs(_single_spaced(text))
    return signed.upper().translate(_MARKS).replace("''", '"')


def _rhumb(plain: str) -> re.Match[str] | None:
    return next(filter(None, (form.fullmatch(plain) for form in _RHUMBS)), None)


def _parts(match: re.Match[str]) -> list[str]:
    """Return the degrees, and the minutes and seconds if they are written."""
    return [part for part in match.group("degrees", "minutes", "seconds") if part]


def _unpacked(match: re.Match[str], hemisphere: str | None) -> list[str]:
    """Return an angle's parts. Only beside a hemisphere may one number hold them all."""
    form = _PACKED_LATITUDE if hemisphere in ("N", "S") else _PACKED_LONGITUDE
    packed = form.fullmatch(match["parts"]) if hemisphere else None
    return [part for part in packed.groups() if part] if packed else _parts(match)


def _unsigned_degrees(written: list[str], text: str) -> float:
    parts = [part.replace(",", ".") for part in written]
    if any("." in part for part in parts[:-1]):
        raise GeodesyError("In “{text}” only the last part may have a fraction.", text=text)
    if any(float(part) >= 60 for part in parts[1:]):
        raise GeodesyError(
            "In “{text}” the minutes or the seconds are 60 or more; they must be under 60.",
            text=text,
        )
    return sum(float(part) / 60**index for index, part in enumerate(parts))


def _has_other_letter(match: re.Match[str]) -> bool:
    """Whether a lone letter beside an angle may well be something other than a hemisphere.

    С1 and 12в are names of points, and В before an angle stands for B, the latitude.
    """
    before, after = match["before"] or "", match["after"] or ""
    if _LOOK_ALIKE.fullmatch(before) or _LOOK_ALIKE.fullmatch(after):
        return True
    if _ONE_RUSSIAN_LETTER.fullmatch(before):
        return before.startswith("В") or "°" not in match["parts"]
    is_like_name = re.fullmatch(r"\d{1,4}", match["parts"])
    return bool(_ONE_RUSSIAN_LETTER.fullmatch(after) and is_like_name)


def _hemisphere(match: re.Match[str], text: str) -> str | None:
    """Return N, S, E or W, or None if the angle has no hemisphere."""
    words = [word for word in match.group("before", "after") if word]
    if not words:
        return None
    if len(words) > 1 or match["sign"]:
        raise GeodesyError("In “{text}” give a sign or one hemisphere, not both.", text=text)
    return _compass_point(words[0])


def _compass_point(word: str) -> str:
    """Return N, S, E or W for a word that starts with a point of the compass."""
    # East is tried before north, since Сх starts as С does.
    return next(point for point in "EWSN" if re.match(_COMPASS[point], word))
