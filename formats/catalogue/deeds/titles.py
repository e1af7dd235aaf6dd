"""What a deed's titles and remarks say of its columns: units, kinds of bearings, and sides' ends."""

from __future__ import annotations

import re

_OLD_UNITS = (
    r"саж(?:[еі]н\w{0,3}|н[іяе]\w{0,2})?|арш(?:ин\w{0,3})?|фут(?:[иыа]|ах|ів|ов)?"
    r"|ярд(?:[иы]|ах|ів|ов)?|ft|feet|yd|yards|rods|perches"
)
_OLD_UNIT = re.compile(rf"\b(?:{_OLD_UNITS})\b")
_OTHER_UNIT = re.compile(rf"\b(?:{_OLD_UNITS}|км|km|верст\w?|chains?|links?|gons?|гон\w{{0,2}})\b")
# Only where a unit stands, since "мм" is also the minutes of "гг,мм".
_SMALL_UNIT = re.compile(
    r"(?:(?<![гd]),|[(\[]|\b(?:в|у|in) ) ?([смд]м|[cm]m|(?:санти|м[иі]лл?[иі])метр\w*)\b"
)
_LAST_WORD = re.compile(r"[,(\[] ?([^\W\d]{1,2})\.?[)\]]?$")  # if it is as short as a unit's sign
_METRES = re.compile(r"\b(?:[мm]|метр\w*|met(?:re|er)s?)\b")
_SYMBOLS = ("s", "d", "l", "hd", "д", "пм")  # of a length, and "погонний метр"
_REVERSE = re.compile(r"зворотн|обратн|\bback\b|revers")
_GRID_BEARING = re.compile(r"дирекц|\bдир\b|\bgrid\b|α")
_POINT = r"(?:т|тч|точ\w*|пункт\w*|вершин\w+|знак\w*|point|pt|corner|station|stn)"
_TO = r"(?:на|до|к|to)"
_NEXT = r"(?:кін|кон|кінцев\w+|конечн\w+|наступн\w+|следующ\w+|end|next)"
_SIDE_END = r"(?:кінець|кінця|конец|конца|end)"
_ROW_NUMBER = re.compile(r"№\W*[пз]\W+п\b")
# Words of a title that are the same for either end of a side.
_NEUTRAL_WORD = re.compile(
    r"\d+|номер\w?|назва|название|no|id|name|of|лінії|линии|сторон[иы]|line|side"
    r"|(?:поворотн|меж[ое]в|характерн)\w+"
)
_END = re.compile(
    rf"{_TO}|{_NEXT}|{_SIDE_END}"
    rf"|(?:{_TO}|{_NEXT}|{_TO} {_NEXT}) ?{_POINT}"
    rf"|(?:напрям(?:ок)?|направление|direction) {_TO} {_POINT}"
    rf"|{_POINT} (?:до|to|{_SIDE_END}|візування|визирования|наведення|наведения)"
    rf"|(?:візирна|визирная|target) {_POINT}"
)


def other_unit_in(title: str) -> str:
    """Return the old unit, the kilometres or the gons that a title names, or ""."""
    return unit[0] if (unit := _OTHER_UNIT.search(title.lower())) else ""


def small_unit_in(title: str) -> str:
    """Return the centimetres or such a unit that a length's title names, or ""."""
    return unit[1] if (unit := _SMALL_UNIT.search(title.lower())) else ""


def old_unit_in(remark: str) -> str:
    """Return the sazhens, the feet or such a unit that a sentence names, or ""."""
    return unit[0] if (unit := _OLD_UNIT.search(remark.lower())) else ""


def unknown_unit_in(title: str) -> str:
    """Return what stands for a unit at the end of a length's title, as in "Довжина, с."; or ""."""
    word = _LAST_WORD.search(title.lower())
    return word[1] if word and word[1] not in _SYMBOLS and not says_metres(title) else ""


def says_metres(title: str) -> bool:
    return bool(_METRES.search(title.lower()))


def is_in_other_unit(title: str) -> bool:
    return bool(other_unit_in(title) or small_unit_in(title) or unknown_unit_in(title))


def is_reverse(title: str) -> bool:
    """Whether a title is that of the bearing from a side's end to its start."""
    return bool(_REVERSE.search(title.lower()))


def is_of_end(title: str) -> bool:
    """Whether a whole title is that of the point to which a side leads, as "На точку" is."""
    words = re.findall(r"[^\W_]+", _ROW_NUMBER.sub(" ", title.lower()))
    telling = (word for word in words if not _NEUTRAL_WORD.fullmatch(word))
    return bool(_END.fullmatch(" ".join(telling)))


def is_grid_bearing(title: str) -> bool:
    """Whether a title is that of a bearing from grid north. An azimuth may be from another north."""
    return bool(_GRID_BEARING.search(title.lower()))
