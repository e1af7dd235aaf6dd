"""What a catalogue's row is when it is not a point. In doubt it is a damaged one."""

from __future__ import annotations

import re

from .layout import Layout

_TOTAL = re.compile(
    r"\W*(всього|усього|разом|всего|итого|сум[аи]?|сумма|(загальна |общая )?площ(а|адь)|периметр"
    r"|total|sum|area|perimeter)\b",
    re.IGNORECASE,
)
_HEADING = re.compile(
    r"(земельн\w+ )?(ділянка|участок|поле|пай|кадастров\w+ номер|parcel|plot)(?!\w).{1,80}",
    re.IGNORECASE,
)
_CONTOUR = re.compile(
    r"((внутрішній|зовнішній|внутренний|внешний|inner|outer) )?(контур|contour)[\s№\d]*",
    re.IGNORECASE,
)
_PAGE = re.compile(
    r"(продовження|продолжение|continued)( таблиц\w| table)?[\s\d.]*|(аркуш|сторінка|лист|page) \d+",
    re.IGNORECASE,
)
_NAME = re.compile(r"[^\W\d]{0,3}[ .-]?\d{1,6}([/.-]\d{1,4})?[^\W\d]?")
_LONG_NUMBER = re.compile(
    r"(?<![\d:./-])(?:\d\d? \d{3} \d{3}|\d{5,8}|\d{1,3}[°.,]\d\d[\d′'])(?![\d]*:)"
)


def cell(cells: list[str], index: int | None) -> str:
    """Without the apostrophe that keeps a spreadsheet from taking text for a formula."""
    text = cells[index] if index is not None and index < len(cells) else ""
    return text[1:] if text[:1] == "'" and text[1:2] in ("=", "+", "-", "@", "'") else text


def is_ruling(cells: list[str]) -> bool:
    """An empty row, a ruled line, or the row that numbers the columns."""
    filled = [text for text in cells if text]
    if not any(character.isalnum() for text in filled for character in text):
        return True
    return len(filled) > 2 and all(text == str(n) for n, text in enumerate(filled, 1))


def starts_like_total(cells: list[str]) -> bool:
    return bool(_TOTAL.match(next(filter(None, cells), "")))


def lone_text(cells: list[str], is_prose: bool) -> str:
    """The text of a row that has only one. In prose, the separator parts words too."""
    filled = [text for text in cells if text]
    return " ".join(filled) if is_prose or len(filled) == 1 else ""


def heads_parcel(text: str) -> bool:
    return bool(_HEADING.fullmatch(text))


def heads_contour(text: str) -> bool:
    return bool(_CONTOUR.fullmatch(text.strip(" (),.:-–—")))


def heads_page(text: str) -> bool:
    return bool(_PAGE.fullmatch(text.strip(" (),.:-–—")))


def is_side(cells: list[str], layout: Layout, last_name: str) -> bool:
    """A row between two named points that gives only the side's length or bearing."""
    if "name" not in layout or any(map(_is_long, cells)):
        return False
    first = next(filter(None, cells))
    if last_name and re.fullmatch(rf"{re.escape(last_name)} ?[-–] ?\w+", first):  # "1-2"
        return True
    is_blank = not any(cells[: max(layout["north"], layout["east"]) + 1])
    return is_blank and first[0].isdigit() and not cell(cells, layout.get("height"))


def is_bare_side(cells: list[str]) -> bool:
    """A bearing and perhaps a length, where spaces leave no empty cells before them."""
    rest, bearings = re.subn(r"""\d+° ?\d+['′] ?([\d.,]+["″])?""", "", " ".join(cells))
    return bearings == 1 and bool(re.fullmatch(r"\s*(\d{1,4}[.,]\d+)?\s*", rest))


def is_like_point(cells: list[str], layout: Layout, is_prose: bool) -> bool:
    text = re.sub(r"\d\d?[./]\d\d[./]\d{2,4}", "", " ; ".join(cells).replace("\xa0", " "))  # dates
    place = [cell(cells, layout[role]) for role in ("north", "east")]
    in_place = len(cells) > 1 and any(map(_LONG_NUMBER.match, place))
    first = next(filter(None, cells))
    is_named = bool(_NAME.fullmatch(first)) and sum(map(str.isalpha, text)) < 12
    is_spoilt = all(place) and (place[0].startswith("#") or any(map(str.isdigit, first)))
    return (
        in_place or is_named or (is_spoilt and not is_prose) or len(_LONG_NUMBER.findall(text)) >= 2
    )


def _is_long(text: str) -> bool:
    return bool(re.search(r"\d{6}|\d \d{3} \d{3}", text.replace("\xa0", " ")))
