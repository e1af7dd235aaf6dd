"""The records that an exchange file is read into, whether it is XML or IN4."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ...geodesy.errors import Issue, Message, Severity
from ..areas import StatedArea
from ..corners import Corner
from .flaws import Flaw, FlawKind, Place


class StatedSystem(NamedTuple):
    """The coordinate system that a file states, in the XML schema's words.

    For example, `family` is SC63 and `detail` the region's letter, or Local and the system's name.
    `region` is the two digits of the element MSK. The schema calls them only the region's code.
    """

    family: str = ""
    detail: str = ""
    region: str = ""
    has_text: bool = False  # the file describes the system in words, which may give no `detail`

    @property
    def is_region_c(self) -> bool:
        """Whether it is SK-63 region C."""
        return (self.family, self.detail) == ("SC63", "C")

    @property
    def is_unnamed(self) -> bool:
        """Whether the file says no more than that its system is local, or nothing."""
        return self.family in ("Local", "") and not self.detail and not self.has_text


@dataclass(frozen=True)
class Point:
    """A point of an exchange file, with its stated errors. A value that the file lacks is NaN.

    Values are metres, except that `north` and `east` are degrees in WGS 84.
    """

    name: str
    north: float
    east: float
    height: float = math.nan
    north_error: float = math.nan
    east_error: float = math.nan
    height_error: float = math.nan
    issue: Issue | None = None

    @property
    def has_coordinates(self) -> bool:
        """Whether both coordinates are numbers."""
        return math.isfinite(self.north) and math.isfinite(self.east)

    @property
    def corner(self) -> Corner:
        return Corner(self.name, self.north, self.east)

    @property
    def place(self) -> Place | None:
        return (self.north, self.east) if self.has_coordinates else None

    @property
    def flaw(self) -> Flaw | None:
        """The point's issue as a flaw of the file. It is an error if the point lacks X or Y."""
        if self.issue is None:
            return None
        severity = Severity.WARNING if self.has_coordinates else Severity.ERROR
        subject = repr(self.corner)  # a NaN does not equal itself
        return Flaw(FlawKind.BAD_VALUE, self.issue.message, severity, subject, self.place)


# Points in their order along a line. A closed chain ends where it began.
Chain = list[Point]


@dataclass
class Figure:
    """The boundary and recorded areas of a parcel, a land use, a restriction or a zone.

    `contours` are its outer rings. If the boundary cannot be read there are none, and an issue says
    why.
    """

    code: str = ""
    contours: list[Chain] = field(default_factory=list)
    holes: list[Chain] = field(default_factory=list)
    areas: list[StatedArea] = field(default_factory=list)  # the area in the documents comes first
    issues: list[Flaw] = field(default_factory=list)


@dataclass
class Neighbour:
    """An adjacent parcel, of which a file gives only the shared boundary."""

    code: str = ""  # the neighbour's cadastral number
    lines: list[Chain] = field(default_factory=list)
    issues: list[Flaw] = field(default_factory=list)
    disputes: list[Chain] = field(default_factory=list)  # an empty one cannot be traced


@dataclass
class Parcel:
    """A parcel with its cadastral number, or the outline of a zone or a quarter."""

    number: str
    figure: Figure
    land_uses: list[Figure] = field(default_factory=list)
    restrictions: list[Figure] = field(default_factory=list)
    neighbours: list[Neighbour] = field(default_factory=list)
    purpose: str = ""  # a code, such as "01.01"
    category: str = ""  # a code, such as "100"
    has_uncoded_purpose: bool = False  # the file gives the purpose or the category only in words
    line_ids: frozenset[str] = frozenset()  # of all the lines that it names, in an audited XML file


@dataclass
class ExchangeFile:
    """The contents of an exchange file, as far as they are read."""

    system: StatedSystem
    points: list[Point]
    parcels: list[Parcel]
    zones: list[Parcel]  # outlines of territorial zones or, failing all else, of quarters
    log: list[Message] = field(default_factory=list)  # where in an archive the file was found
    audit: list[Flaw] = field(default_factory=list)  # of all lines and points, if it was asked for
