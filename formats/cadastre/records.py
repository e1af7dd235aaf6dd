"""What an exchange file holds, whichever of the two formats it is in."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ...geodesy import GeodesyError
from ...geodesy.errors import Issue, Message
from ...geodesy.notation import read_number
from ..areas import StatedArea
from ..corners import Corner

_SCIENTIFIC = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)[eE][+-]?\d{1,2}", re.ASCII)
_TO_LATIN = str.maketrans("АВСЕНКМОРТХУ", "ABCEHKMOPTXY")
_CODE = re.compile(r"\d{1,4}([.,-]\d{1,3}){0,3}\.?", re.ASCII)


class StatedSystem(NamedTuple):
    """In the XML schema's words: SC63 with the region's letter, Local with its name, and so on."""

    family: str = ""
    detail: str = ""

    def __str__(self) -> str:
        return f"{self.family} {self.detail}".strip() or "—"


@dataclass(frozen=True)
class Point:
    """Metres, or degrees for X and Y in WGS 84. A value that the file does not give is NaN."""

    name: str
    north: float
    east: float
    height: float = math.nan
    north_error: float = math.nan
    east_error: float = math.nan
    height_error: float = math.nan
    issue: Issue | None = None

    @property
    def has_place(self) -> bool:
        return math.isfinite(self.north) and math.isfinite(self.east)

    @property
    def corner(self) -> Corner:
        return Corner(self.name, self.north, self.east)


# Points in walking order. A closed chain ends where it began.
Chain = list[Point]


@dataclass
class Figure:
    """A piece of ground. If its boundary cannot be read, it has no contours, and an issue says why."""

    code: str = ""
    contours: list[Chain] = field(default_factory=list)
    holes: list[Chain] = field(default_factory=list)
    areas: list[StatedArea] = field(default_factory=list)  # the documents' own comes first
    issues: list[Issue] = field(default_factory=list)


@dataclass
class Neighbour:
    code: str = ""  # the neighbour's cadastral number
    lines: list[Chain] = field(default_factory=list)
    issues: list[Issue] = field(default_factory=list)


@dataclass
class Parcel:
    number: str
    figure: Figure
    land_uses: list[Figure] = field(default_factory=list)
    restrictions: list[Figure] = field(default_factory=list)
    neighbours: list[Neighbour] = field(default_factory=list)


@dataclass
class ExchangeFile:
    system: StatedSystem
    points: list[Point]
    parcels: list[Parcel]
    zones: list[Parcel]  # outlines of territorial zones or, failing all else, of quarters


def in_latin(text: str) -> str:
    """In capitals. Keys and regions are typed with Cyrillic letters that look like Latin ones."""
    return text.upper().translate(_TO_LATIN)


def read_value(text: str) -> float | None:
    """Any xsd:double, or a number with a decimal comma. NaN means no value; None, not a number."""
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
    """A point from the texts of X, Y, H, MX, MY and MH, which both formats call so."""
    values = {key: read_value(texts.get(key, "")) for key in ("X", "Y", "H", "MX", "MY", "MH")}
    unread = [key for key, value in values.items() if value is None]
    numbers = {key: math.nan if value is None else value for key, value in values.items()}
    unread = [key for key in ("X", "Y") if math.isnan(numbers[key])] or unread
    issue = None
    if unread:
        issue = Issue(
            Message("At point {point}, {name} is not a number.", point=name, name=unread[0])
        )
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
    value = read_value(size)
    if value is None or value < 0:
        figure.issues.append(Issue(Message("Its recorded area is not a number.")))
    elif not math.isnan(value):
        figure.areas.append(StatedArea(value, unit))


def set_code(figure: Figure, text: str) -> None:
    """Free text in place of a code may be personal, and is not repeated."""
    if _CODE.fullmatch(text):
        figure.code = text
    elif text.strip("-"):
        figure.issues.append(Issue(Message("Its code is not a number, and is left out.")))


def cadastral_number(*parts: str) -> str:
    """Join KOATUU, zone, quarter and parcel. Any part may already hold those before it."""
    groups: list[str] = []
    for part in parts:
        if not re.fullmatch(r"[\d: ]{1,30}", part, re.ASCII):
            continue
        own = [group.strip() for group in part.split(":") if group.strip()]
        is_whole = bool(own) and len(own[0]) >= 10
        groups = own if is_whole else groups + own
    digits = "".join(groups)
    if groups and len(groups[0]) > 10:  # written with no colons
        groups = [digits[:10], digits[10:12], digits[12:15], digits[15:]]
    return ":".join(filter(None, groups))


def check_number(parcel: Parcel) -> None:
    if not re.fullmatch(r"\d{10}:\d{2}:\d{3}:\d{4}", parcel.number):
        message = Message("Its cadastral number does not have the form 0000000000:00:000:0000.")
        parcel.figure.issues.append(Issue(message))


class Unreadable(Exception):
    """One boundary cannot be read. The rest of the file can."""

    def __init__(self, message: Message) -> None:
        super().__init__(message.template)
        self.issue = Issue(message)


def issues_of(chains: list[Chain]) -> list[Issue]:
    """Return the issues of the chains' points, each once. One with no X or Y is `Unreadable`."""
    issues: dict[Issue, None] = {}
    for point in (point for chain in chains for point in chain):
        if point.issue and not point.has_place:
            raise Unreadable(point.issue.message)
        if point.issue:
            issues[point.issue] = None
    return list(issues)
