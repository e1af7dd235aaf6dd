"""What the title of a column says that it holds."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from ...geodesy import GeodesyError
from ..areas import UNIT
from .model import ColumnRole, Layout, Order


class Title(Enum):
    """In the order in which a title is tried: "Код точки" is a code, and not a point's name."""

    OF_NO_USE = auto()  # an error, a side, a date
    AREA = auto()
    HEIGHT = auto()
    CODE = auto()
    POINT = auto()
    PARCEL = auto()
    CONTOUR = auto()
    LABEL = auto()
    NUMBER = auto()
    REMARK = auto()


class Pair(NamedTuple):
    """The columns of two coordinates."""

    north: int
    east: int
    order: Order
    is_angular: bool = False


_OF_ERRORS = (
    r"похибк|погрешн|\bскп\b|\bско\b|\berr|rms\b|sigma|\bstd|\bsd\b|\bdev|accura|precis|residual"
    r"|прир[іо]ст|приращ|delta|\bd\b|\bm [xyhхун]\b|δ|σ|±|поправк|відхил|отклон|offset"
)
_OWN = r"^((№№?|номер|назва|название|name of|no|код|id) ?)?(земельн\w+ )?"
_PATTERNS = {
    Title.OF_NO_USE: rf"{_OF_ERRORS}|довжин|длин|відстан|расстоян|проложен|прокладен|м[іе]р[аиы] л"
    r"|дирекц|\bкут\b|\bугол|румб|length|dist|bearing|azimuth|азимут|\b(на|до) точ|"
    r"суміжн|смежн|neighb|adjac"
    r"|anten|антен|instrum|інструм|инструм|прилад|target|\brod\b|time|date|\bдата\b|метод"
    r"|^(до|на|to)$|віх[аи]|вех[аи]|вешк|\bant\b|\bpole\b|reflect|відбив|отраж",
    Title.AREA: rf"площ(?!адк)|\barea\b|^[sf] {UNIT}|^{UNIT}$",
    Title.HEIGHT: r"^(\w+ )?[hнz]( |$)|height|\belev|\balt(itude)?\b|в[иы]сот|"
    r"\b(відм|отм|rl|level|[hн]балт\w*)\b|відмітк|отметк|позначк",
    Title.CODE: r"^(?!.*(ділян|участ|parcel))(.*\b(код|code|kod|desc)|опис|.*закр[іе]пл)",
    Title.POINT: r"point|точк|точок|точек|пункт|знак|corner|вершин|vertex|пікет|пикет|^(від|от|from)$",
    Title.PARCEL: rf"{_OWN}(parcel|plot|lot\b|cadnum|cadastral|діл|участ|кад|па[йюя]\b|пол[ея]\b)",
    Title.CONTOUR: rf"{_OWN}(контур|contour|ring)",
    Title.LABEL: r"name|назв|ім я|имя|на[ий]мен|підпис|подпись|label|station|станц",
    Title.NUMBER: r"^(№|(#|n|no|nr|id|pt|pn|номер|number)( |$))",
    Title.REMARK: r"приміт|примеч|remark|note|comment",
}
_COMPILED = {title: re.compile(pattern) for title, pattern in _PATTERNS.items()}
_ERRORS = re.compile(_OF_ERRORS)


class _Naming(NamedTuple):
    north: str
    east: str
    order: Order
    is_angular: bool = False


# The surest first: a direction in words overrules a letter, as in "X (east)".
_NAMINGS = (
    _Naming(
        r"north(ing)?|nord|hochwert|північ\w*|север\w*",
        r"east(ing)?|est|ost|rechtswert|схід\w*|вост\w+",
        Order.STATED,
    ),
    _Naming(
        r"lat(itude)?|широт[аи]|ш|φ", r"lo?ng?|longitude|до[вл]гот[аи]|д|λ", Order.STATED, True
    ),
    _Naming(r"[xх](coord|\d{1,4})?|абсци\w+", r"[yу](coord|\d{1,4})?|ордина\w+", Order.LETTERS),
    _Naming("n", "e|е", Order.STATED),
    _Naming("b|в", "l", Order.STATED, True),
)
_MOST_WORDS = 6
# Its extracts of data have "Position X", which is east.
_FROM_AUTOCAD = ("position", "положение")
_TYPED = {
    "name": ColumnRole.NAME,
    "x": ColumnRole.NORTH,
    "y": ColumnRole.EAST,
    "h": ColumnRole.HEIGHT,
    "code": ColumnRole.CODE,
    "parcel": ColumnRole.PARCEL,
    "contour": ColumnRole.CONTOUR,
    "area": ColumnRole.AREA,
}


def title_of(cell: str) -> Title | None:
    text = _plain(cell)
    return next((title for title, pattern in _COMPILED.items() if pattern.search(text)), None)


def coordinate_pairs(cells: Sequence[str]) -> list[Pair]:
    """The pairs of coordinates that a row names, from left to right. None, if it is no header."""
    if sum(bool(re.search(r"\d[.,°]\d|\d{5}", cell)) for cell in cells) > 1:
        return []
    free = {}
    for index, cell in enumerate(cells):
        text = _plain(cell)
        if text and len(text.split()) <= _MOST_WORDS and not _ERRORS.search(text):
            free[index] = text.split()
    pairs = []
    for naming in _NAMINGS:
        norths = _having(naming.north, free)
        for east in _having(naming.east, free):
            others = [north for north in norths if north != east and north in free]
            if not others or east not in free:
                continue
            own = _qualifier(free[east], naming.east)
            others = [at for at in others if _qualifier(free[at], naming.north) == own] or others
            # "N" may be the number too, so the nearest is taken, and of two the one on the right.
            is_n = naming.north == "n"
            north = min(others, key=lambda index: (abs(index - east), -index if is_n else index))
            if abs(north - east) <= 4:
                pair = Pair(north, east, naming.order, naming.is_angular)
                if naming.order == Order.LETTERS and own in _FROM_AUTOCAD:
                    pair = Pair(east, north, Order.STATED)
                pairs.append(pair)
                del free[north], free[east]
    return sorted(pairs, key=lambda pair: min(pair.north, pair.east))


def typed_layout(text: str) -> Layout:
    """From a user's list such as "name, x, y, -, h"."""
    words = re.split(r"[\s,;]+", text.strip().lower().translate(str.maketrans("ху", "xy")))
    layout = {_TYPED[word]: index for index, word in enumerate(words) if word in _TYPED}
    has_both = ColumnRole.NORTH in layout and ColumnRole.EAST in layout
    if len(layout) + words.count("-") != len(words) or not has_both:
        raise GeodesyError(
            "“{text}” does not name the columns. List them from left to right, such as: name, "
            "x, y, -, h. The words are name, x, y, h, code, parcel, contour and area. A hyphen "
            "skips a column.",
            text=text,
        )
    return layout


def typed_columns(layout: Layout) -> str:
    """The list that `typed_layout` reads."""
    words = {layout[role]: word for word, role in _TYPED.items() if role in layout}
    return ", ".join(words.get(column, "-") for column in range(max(words) + 1))


def _plain(cell: str) -> str:
    """In lower case, with one space between words: "Local_N" and "LocalN" become "local n"."""
    text = re.sub(r"(?<=[a-z]{3})(?=[A-Z])", " ", cell[:120]).lower()
    return " ".join(re.findall(r"[^\W_]+|[№#±]", text))


def _qualifier(words: list[str], axis: str) -> str:
    """What a title says besides its axis, as "1" of "X1" and "sk63" of "x_sk63"."""
    return "".join(re.sub(r"\D", "", w) if re.fullmatch(axis, w) else w for w in words)


def _having(pattern: str, titles: dict[int, list[str]]) -> list[int]:
    """The titles with such a word. "У" and "в" are prepositions, unless they stand first or last."""

    def has(words: list[str]) -> bool:
        inner = [word for word in words[1:-1] if word not in ("у", "в")]
        if words[-1] in ("м", "m"):
            inner += words[-2:-1]
        return any(re.fullmatch(pattern, word) for word in (words[0], *inner, words[-1]))

    return [index for index, words in titles.items() if has(words)]
