"""A catalogue's records: its points and parcels, and the role of each row and column."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Callable, NamedTuple

from ...geodesy import Parcels
from ...geodesy.areas.measure import plane_areas
from ...geodesy.errors import Issue, LineError, Message
from ..areas import Enclosed, StatedArea
from ..corners import MIN_CORNERS
from .text.parcel_names import is_number_line
from .text.row_keywords import is_hole_heading

Point = tuple[float, float]  # north, east

MAX_QUOTED = 60  # characters of a value, or of a document's line, in a message
_MAX_QUOTED_ROW = 120  # characters of a table's row in a message
_MAX_ROW_TEXT = 1000  # characters of a row that are searched for keywords and numbers
_MAX_RANGES = 8  # in a message's list of lines


class Placement(NamedTuple):
    """Where the boundaries of a deed start, which lists only their sides."""

    first_corners: Sequence[Point]  # a surveyor's X and Y, for each boundary
    shares_misclosure: bool = False
    metre: Point = (1.0, 1.0)  # what a metre north adds to X, and a metre east to Y

    def moved(self, corner: Point, offset: complex) -> Point:
        """Return the point at an offset from a corner, given as north + i·east in metres."""
        return corner[0] + offset.real * self.metre[0], corner[1] + offset.imag * self.metre[1]


@dataclass(frozen=True)
class Settings:
    """The user's settings for reading a file. An empty one is inferred from the file."""

    in_degrees: bool = False
    for_shapes: bool = False  # polygons or lines are wanted, so it matters where a parcel ends
    for_lines: bool = False  # the shapes are lines, so a drawing's open ones are wanted too
    separator: str = ""
    columns: str = ""
    sheet: str = ""
    # Whether a north and an east suit the system. It chooses among several pairs of columns.
    fits: Callable[[float, float], bool] = lambda north, east: True
    placement: Placement | None = None  # given for a deed, and for no other file

    @property
    def is_described(self) -> bool:
        """Whether the user has said that the file is a table."""
        return bool(self.separator or self.columns.strip())


class Row(NamedTuple):
    """The cells of one line of a file. Lines are counted from 1."""

    line: int
    cells: list[str]

    @property
    def text(self) -> str:
        """The filled cells, joined by spaces."""
        return " ".join(filter(None, self.cells))[:_MAX_ROW_TEXT]

    @property
    def first_filled(self) -> str:
        return next(filter(None, self.cells))

    @property
    def quoted(self) -> str:
        """The row as a message shows it."""
        return " | ".join(self.cells).strip(" |")[:_MAX_QUOTED_ROW]


class RowRole(Enum):
    """What a row of a file is taken for."""

    POINT = auto()
    NUMBER = auto()  # a whole number alone, until `resolve_lone_numbers` gives it its role
    BLANK = auto()  # empty, or a ruled line
    TITLE = auto()  # above the first point
    HEADER = auto()  # the columns' titles or numbers
    PAGE = auto()  # a page's number, or a title that each page repeats
    PARCEL_HEADING = auto()
    PARCEL_FOOTER = auto()  # a heading that stands below its points
    CONTOUR_HEADING = auto()
    SIDE = auto()  # a length or a bearing between two points
    AREA = auto()
    TOTAL = auto()
    OTHER_SYSTEM = auto()  # a point that has coordinates only in another pair of columns
    STATION = auto()  # an instrument's set-up
    OBSERVATION = auto()  # angles and distances, with no coordinates
    TEXT = auto()  # any other text among or below the points


class ColumnRole(Enum):
    """What a column of a table is taken to hold."""

    NAME = auto()
    NORTH = auto()
    EAST = auto()
    HEIGHT = auto()
    CODE = auto()
    PARCEL = auto()
    CONTOUR = auto()
    AREA = auto()


# The column of each role, from 0. A column that is not listed is not used.
Layout = dict[ColumnRole, int]


def with_role(layout: Layout, column: int, role: ColumnRole | None) -> Layout:
    """Return a copy of a layout in which a column has the given role, or none.

    If another column had that role, the two columns exchange their roles.
    """
    old_role = next((held for held, at in layout.items() if at == column), None)
    changed = {kept: at for kept, at in layout.items() if kept not in (role, old_role)}
    if role is not None:
        if old_role is not None and role in layout:
            changed[old_role] = layout[role]
        changed[role] = column
    return changed


class Order(Enum):
    """How clearly a file says which coordinate is north."""

    STATED = auto()  # in words, or by its format
    LETTERS = auto()  # X and Y, which a surveyor and a GIS mean in opposite ways
    GIS = auto()  # titles such as POINT_X, by which a GIS means east
    UNKNOWN = auto()


class OtherRow(NamedTuple):
    """A row that is not a point."""

    line: int
    role: RowRole
    text: str
    points_above: int  # their count, which is also the index of the next point
    area: StatedArea | None = None
    cells: Sequence[str] = ()

    @property
    def quoted(self) -> str:
        """The text as a message shows it."""
        return self.text[:_MAX_QUOTED_ROW]


class Gap(NamedTuple):
    """The rows between two points, or before the first, or after the last."""

    rows: Sequence[OtherRow] = ()

    @property
    def heads_group(self) -> bool:
        """Whether it has two headings, as "Масив 2" above "Ділянка 1", and no new page."""
        return len(self._worded_headings) > 1 and not self.last(RowRole.HEADER, RowRole.PAGE)

    @property
    def heading_line(self) -> int:
        """The line of the next parcel's own heading, which follows any of its group; 0 if none.

        A line with just a cadastral number counts only if it is alone: it may end the parcel above.
        """
        heading = next(reversed(self._worded_headings), self.last(RowRole.PARCEL_HEADING))
        return heading.line if heading else 0

    @property
    def _worded_headings(self) -> list[OtherRow]:
        headings = (row for row in self.rows if row.role == RowRole.PARCEL_HEADING)
        return [row for row in headings if not is_number_line(row.text)]

    def last(self, *roles: RowRole) -> OtherRow | None:
        """Return the last row that has one of the roles."""
        return next((row for row in reversed(self.rows) if row.role in roles), None)


class SpareColumn(NamedTuple):
    """A column that has no role, with a cell for each point."""

    title: str
    cells: list[str]


class Misclosure(NamedTuple):
    """How far a deed's boundary ends from its first corner, and how far it may, in metres."""

    distance: float
    limit: float


class ListedRing(NamedTuple):
    """One ring of a parcel: its points' indexes, and the repeat of the first that closes it."""

    points: list[int]
    closing: int | None = None
    is_labelled: bool = False  # the file calls it a contour of its parcel


@dataclass
class ListedParcel:
    """A parcel as a catalogue lists it."""

    name: str
    rings: list[ListedRing] = field(default_factory=list)
    heading_line: int = 0  # of the row above its points that names it; 0 if there is none
    is_guessed: bool = False  # no label says that it is a parcel, and not another one's hole

    @property
    def points(self) -> list[int]:
        """The points' indexes in the file's order, with the repeats that close rings."""
        indexes = (index for ring in self.rings for index in (*ring.points, ring.closing))
        return [index for index in indexes if index is not None]


@dataclass
class Catalogue:
    """Everything read from one file: points, parcels, other rows, warnings and the log."""

    order: Order = Order.STATED
    is_north_first: bool = True
    is_in_wgs_84: bool = False  # by its format, whatever system the user has chosen
    is_in_metres: bool = False  # by its format, however small the coordinates are
    layout: Layout = field(default_factory=dict)
    other_rows: list[OtherRow] = field(default_factory=list)
    spare_columns: dict[int, SpareColumn] = field(default_factory=dict)  # by their indexes
    suspect_lines: list[int] = field(default_factory=list)  # with numbers like a point's
    log: list[Message] = field(default_factory=list)  # how the file was read
    origin: list[Message] = field(default_factory=list)  # how any coordinates were computed
    issues: list[Issue] = field(default_factory=list)

    # One value for each point. A height that is not given is NaN, and a text is empty.
    lines: list[int] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    north: list[float] = field(default_factory=list)
    east: list[float] = field(default_factory=list)
    heights: list[float] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)

    # By a point's index, for the few points that have one.
    parcel_labels: dict[int, str] = field(default_factory=dict)  # at each parcel's first point
    contour_starts: set[int] = field(default_factory=set)
    areas_beside: dict[int, StatedArea] = field(default_factory=dict)
    bulges: dict[int, float] = field(default_factory=dict)  # see `Corner`
    misclosures: dict[int, Misclosure] = field(default_factory=dict)  # at each corner of a deed
    closed_from: set[int] = field(default_factory=set)  # a ring from here closes with no repeat
    open_from: set[int] = field(default_factory=set)  # the file calls the line from here open

    parcels: list[ListedParcel] = field(default_factory=list)

    @property
    def rings(self) -> list[ListedRing]:
        """Every ring of every parcel."""
        return [ring for parcel in self.parcels for ring in parcel.rings]

    def add_point(
        self, line: int, name: str, north: float, east: float, height: float, code: str = ""
    ) -> None:
        self.lines.append(line)
        self.names.append(name)
        self.north.append(north)
        self.east.append(east)
        self.heights.append(height)
        self.codes.append(code)

    def add_other(
        self,
        line: int,
        role: RowRole,
        text: str = "",
        area: StatedArea | None = None,
        cells: Sequence[str] = (),
    ) -> None:
        self.other_rows.append(OtherRow(line, role, text, len(self.lines), area, cells))

    def warn(self, message: Message, lines: Sequence[int] = ()) -> None:
        self.issues.append(Issue(message, lines=lines))

    def warn_of_lines(self, message: Message, lines: Sequence[int]) -> None:
        """Add a warning about some lines, unless there are none."""
        if lines:
            self.warn(message, lines)

    def set_role(self, rows: Iterable[OtherRow], role: RowRole) -> None:
        lines = {row.line for row in rows}
        self.other_rows = [
            row._replace(role=role) if row.line in lines else row for row in self.other_rows
        ]

    def swap_axes(self) -> None:
        """Exchange every point's north and east. That mirrors the arcs too."""
        self.north, self.east = self.east, self.north
        self.bulges = {index: -bulge for index, bulge in self.bulges.items()}

    def point(self, index: int) -> Point:
        """Return a point's north and east."""
        return self.north[index], self.east[index]

    def has_area(self, ring: Sequence[int], size: float | None) -> bool:
        """Whether a number with no unit is the plane area of a ring, given by points' indexes."""
        if not size or len(ring) < MIN_CORNERS:
            return False
        corners = Parcels.from_polygons([[list(map(self.point, ring))]])
        area = float(plane_areas(corners).grid[0])
        enclosed = Enclosed(area, ellipsoidal=math.nan, tolerance=0)
        return StatedArea(size, None).square_metres(enclosed) is not None

    def gaps(self) -> dict[int, Gap]:
        """Return the other rows by the index of the point below them. Any index may be looked up."""
        rows: dict[int, list[OtherRow]] = defaultdict(list)
        for row in self.other_rows:
            rows[row.points_above].append(row)
        return defaultdict(Gap, {index: Gap(between) for index, between in rows.items()})

    def hole_starts(self) -> set[int]:
        """Return the indexes of the points that stand first under the heading of a hole."""
        headings = (row for row in self.other_rows if row.role == RowRole.CONTOUR_HEADING)
        return {row.points_above for row in headings if is_hole_heading(row.text)}

    def parcel_names(self) -> list[str]:
        """Return the name of each point's parcel."""
        names = [""] * len(self.lines)
        for parcel in self.parcels:
            for index in parcel.points:
                names[index] = parcel.name
        return names

    def misclosure_of(self, parcel: ListedParcel) -> Misclosure | None:
        """Return the worst misclosure of a parcel's boundaries, or None if they come from no deed."""
        own = (self.misclosures[index] for index in parcel.points if index in self.misclosures)
        return max(own, key=lambda one: one.distance / one.limit, default=None)

    def row_roles(self) -> dict[int, RowRole]:
        """Return the role of each row, by its line's number."""
        roles = {row.line: row.role for row in self.other_rows}
        roles.update(dict.fromkeys(self.lines, RowRole.POINT))
        return dict(sorted(roles.items()))


def unreadable_row(row: Row) -> LineError:
    """Return the error for a row that may be a damaged point."""
    message = Message(
        "Line {number} may be a point, but cannot be read: “{text}”. Correct it or remove it.",
        number=row.line,
        text=row.quoted,
    )
    return LineError(message, row.line)


def line_ranges(lines: Iterable[int]) -> str:
    """Return numbers in order as text, such as "1–3, 7". A long list is cut, and its count is given."""
    ranges: list[list[int]] = []
    for line in sorted(set(lines)):
        if ranges and line == ranges[-1][-1] + 1:
            ranges[-1].append(line)
        else:
            ranges.append([line])
    shown = [f"{r[0]}–{r[-1]}" if len(r) > 1 else str(r[0]) for r in ranges[:_MAX_RANGES]]
    if len(ranges) > _MAX_RANGES:
        shown.append(f"… ({sum(map(len, ranges))})")
    return ", ".join(shown)


def mostly(flags: Iterable[bool]) -> bool:
    """Whether more than half of the flags are true."""
    votes = list(flags)
    return 2 * sum(votes) > len(votes)
