"""The words and marks by which a row that is not a point shows what it is."""

from __future__ import annotations

import re

from ..totals import TOTAL_WORD

_TOTAL = re.compile(rf"\W*({TOTAL_WORD}|(периметр|perimeter)\b)", re.IGNORECASE)
_AREA = re.compile(r"\W*(площ(а|ею|адь)|area|[SF](?=\s*=))\b", re.IGNORECASE)
_CADASTRAL_NUMBER = r"\d{2,10}:\d{2}:\d{3,7}:\d{1,5}"
_HEADING = re.compile(
    r"((земельн\w+ )?(ділянка|участок|поле|пай|масив|кадастров\w+ (номер|№)|parcel|plot|lot)(?![^\W\d])"
    rf"|(діл|уч|:?зу)\.?(?=[ №]*\d)).{{1,120}}|{_CADASTRAL_NUMBER}.{{0,80}}",
    re.IGNORECASE,
)
_CONTOUR = re.compile(
    r"(((внутрішн|зовнішн|внутренн|внешн|вкраплен)\w+ |inner |outer )?(контур|contour|ring)"
    r"|(внутрішня|зовнішня) межа|(внутренняя|внешняя) граница"
    r"|вкраплення|вкрапление|виключення|исключение|вирізка|вырезка|hole)[\s№\d]*",
    re.IGNORECASE,
)
_PAGE = re.compile(
    r"(продовження|продолжение|закінчення|окончание|continued)( (таблиц|каталог|додатк|table)\w*)?[\s\d.]*"
    r"|(аркуш|арк|сторінка|стор|страница|стр|лист|page)\.? ?\d+( ?(з|із|из|of|/) ?\d+)?",
    re.IGNORECASE,
)
_STATION = re.compile(
    r"\W*(set ?up|station|stn|st|occupied|backsight|bs|orientation|base|ih|hi|ht|hr|th|job|date"
    r"|станц[іи]\w+|стоянка|ор[іи][єе]нт\w+|база)(?!\w)",
    re.IGNORECASE,
)
_SUMMARY = re.compile(r"центр|середн|средн|cent(re|er|roid)|mean|average", re.IGNORECASE)
_NAME = re.compile(r"([^\W\d]{0,3}[.-]?|[^\W\d]{1,2}\.? )\d{1,6}([/.-]\d{1,4})?[^\W\d]?")
_MEASURE = re.compile(r"""([^\W\d]{1,4}[ :.]*)?[-+−]?\d[\d\s.,°º′″'"-]*(м|m)?""")
_BEARING = re.compile(r"""\d+[°º] ?\d+['′]? ?([\d.,]+(["″]|''))?""")
_PUNCTUATION = " (),.:-–—"


def is_ruling(cells: list[str]) -> bool:
    """An empty row, or a ruled line."""
    return not any(character.isalnum() for cell in cells for character in cell)


def numbers_columns(cells: list[str]) -> bool:
    """Whether a row is 1, 2, 3 and so on, as under a header."""
    filled = [cell for cell in cells if cell]
    if len(filled) < 3 or filled[0] not in ("1", "2"):
        return False
    return all(cell == str(number) for number, cell in enumerate(filled, int(filled[0])))


def starts_total(text: str) -> bool:
    return bool(_TOTAL.match(text))


def is_bare_total(cell: str) -> bool:
    return bool(re.fullmatch(r"(всього|усього|разом|всего|итого|total):?", cell, re.IGNORECASE))


def starts_perimeter(text: str) -> bool:
    return bool(re.match(r"\W*(периметр|perimeter|[PРL]\s*=)", text, re.IGNORECASE))


def starts_area(text: str) -> bool:
    return bool(_AREA.match(text))


def starts_station(text: str) -> bool:
    return bool(_STATION.match(text))


def heads_parcel(text: str) -> bool:
    return bool(_HEADING.fullmatch(text))


def heads_contour(text: str) -> bool:
    return bool(_CONTOUR.fullmatch(text.strip(_PUNCTUATION)))


def heads_page(text: str) -> bool:
    return bool(
        _PAGE.fullmatch(text.strip(_PUNCTUATION)) or re.fullmatch(r"[-–—] ?\d+ ?[-–—]", text)
    )


def is_like_name(text: str) -> bool:
    """Such as 17, н9 or 12/3."""
    return bool(_NAME.fullmatch(text))


def names_summary(name: str) -> bool:
    return bool(_SUMMARY.match(name))


def names_side(text: str, last_name: str) -> bool:
    """Such as "1-2", after the point 1."""
    return bool(last_name and re.fullmatch(rf"{re.escape(last_name)} ?[-–—] ?\w+", text))


def is_measure(cell: str) -> bool:
    """A length, a bearing or a rhumb. A coordinate has more digits in a row."""
    return bool(_MEASURE.fullmatch(cell)) and not re.search(
        r"\d{6}[.,]|\d{7}|\d\s\d{3}\s\d{3}", cell
    )


def is_bare_side(text: str) -> bool:
    """A bearing and perhaps a length, where spaces leave no empty cells before them."""
    rest, bearings = _BEARING.subn("", text)
    return bearings == 1 and bool(re.fullmatch(r"\s*(\d{1,4}[.,]\d+)?\s*", rest))
