"""What a catalogue holds, and what each of its rows and columns was taken for."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Callable, NamedTuple

from ...geodesy import Parcels
from ...geodesy.areas.measure import plane_areas
from ...geodesy.errors import Issue, Message
from ..areas import Enclosed, StatedArea

_RUNS_SHOWN = 8


@dataclass(frozen=True)
class Settings:
    """What the user says of a file. Whatever is left empty is found from the file."""

    in_degrees: bool = False
    for_shapes: bool = False  # polygons or lines are wanted, so it matters where a parcel ends
    encoding: str = ""
    separator: str = ""
    columns: str = ""
    sheet: str = ""
    # Whether a north and an east suit the system. It chooses among several pairs of columns.
    fits: Callable[[float, float], bool] = lambda north, east: True

    @property
    def is_described(self) -> bool:
        """Whether the user has said that the file is a table."""
        return bool(self.separator or self.columns.strip())


class Row(NamedTuple):
    line: int
    cells: list[str]


class RowRole(Enum):
    POINT = auto()
    NUMBER = auto()  # a number alone, until the points around it have shown what it is
    BLANK = auto()  # empty, or a ruled line
    TITLE = auto()  # above the first point
    HEADER = auto()  # the columns' titles or numbers
    PAGE = auto()  # a page's number, or a title that each page repeats
    PARCEL_HEADING = auto()
    CONTOUR_HEADING = auto()
    SIDE = auto()  # a length or a bearing between two points
    AREA = auto()
    TOTAL = auto()
    STATION = auto()  # an instrument's set-up
    OBSERVATION = auto()  # angles and distances, with no coordinates
    REMARK = auto()  # any other text among or below the points


class ColumnRole(Enum):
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
    """The layout in which a column has a role, or none. The column that had it gets the old one."""
    old_role = next((own for own, at in layout.items() if at == column), None)
    changed = {own: at for own, at in layout.items() if own not in (role, old_role)}
    if role is not None:
        if old_role is not None and role in layout:
            changed[old_role] = layout[role]
        changed[role] = column
    return changed


class Order(Enum):
    """How well the file says which coordinate is north."""

    STATED = auto()  # in words, or by its format
    LETTERS = auto()  # X and Y, which a surveyor and a GIS mean in opposite ways
    UNKNOWN = auto()


class OtherRow(NamedTuple):
    """A row that is not a point."""

    line: int
    role: RowRole
    text: str
    points_above: int
    area: StatedArea | None = None


class AreaOnLine(NamedTuple):
    line: int
    area: StatedArea


class Span(NamedTuple):
    """One ring of a parcel: its points' indexes, and the repeat of the first that closes it."""

    points: list[int]
    closing: int | None = None


@dataclass
class ListedParcel:
    name: str
    rings: list[Span] = field(default_factory=list)
    areas: list[AreaOnLine] = field(default_factory=list)
    is_guessed: bool = False  # no label says that it is a parcel, and not another one's hole

    @property
    def points(self) -> list[int]:
        """In the file's order, with the repeats that close rings."""
        indexes = []
        for ring in self.rings:
            indexes += ring.points
            indexes += [] if ring.closing is None else [ring.closing]
        return indexes


class Total(NamedTuple):
    """An area that may be that of one parcel, of a group, or of them all."""

    line: int
    area: StatedArea
    parcels_above: int


@dataclass
class Catalogue:
    order: Order = Order.STATED
    is_north_first: bool = True
    layout: Layout = field(default_factory=dict)
    other_rows: list[OtherRow] = field(default_factory=list)
    how: list[Message] = field(default_factory=list)  # for the log
    issues: list[Issue] = field(default_factory=list)

    # One value for each point. A height that is not given is NaN, and a text is empty.
    lines: list[int] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    north: list[float] = field(default_factory=list)
    east: list[float] = field(default_factory=list)
    heights: list[float] = field(default_factory=list)
    codes: list[str] = field(default_factory=list)

    # By a point's index, for the few points that have one.
    parcel_labels: dict[int, str] = field(default_factory=dict)  # where a label starts to hold
    contour_starts: set[int] = field(default_factory=set)
    areas_beside: dict[int, StatedArea] = field(default_factory=dict)
    bulges: dict[int, float] = field(default_factory=dict)  # see `Corner`
    closed_from: set[int] = field(default_factory=set)  # a ring from here closes with no repeat
    open_from: set[int] = field(default_factory=set)  # the file calls the line from here open

    parcels: list[ListedParcel] = field(default_factory=list)
    totals: list[Total] = field(default_factory=list)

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
        self, line: int, role: RowRole, text: str = "", area: StatedArea | None = None
    ) -> None:
        self.other_rows.append(OtherRow(line, role, text, len(self.lines), area))

    def warn(self, message: Message, lines: Sequence[int] = ()) -> None:
        self.issues.append(Issue(message, lines=lines))

    def give_role(self, rows: Iterable[OtherRow], role: RowRole) -> None:
        lines = {row.line for row in rows}
        self.other_rows = [
            row._replace(role=role) if row.line in lines else row for row in self.other_rows
        ]

    def place(self, index: int) -> tuple[float, float]:
        return self.north[index], self.east[index]

    def encloses(self, ring: Sequence[int], size: float | None) -> bool:
        """Whether a number with no unit is the plane area within some points."""
        if not size or len(ring) < 3:
            return False
        corners = Parcels.from_polygons([[list(map(self.place, ring))]])
        area = float(plane_areas(corners).grid[0])
        ground = Enclosed(area, ellipsoidal=math.nan, tolerance=0)
        return StatedArea(size, None).square_metres(ground) is not None

    def parcel_names(self) -> list[str]:
        """The name of each point's parcel."""
        names = [""] * len(self.lines)
        for parcel in self.parcels:
            for index in parcel.points:
                names[index] = parcel.name
        return names

    def row_roles(self) -> dict[int, RowRole]:
        """What each line of the file was taken for."""
        roles = {row.line: row.role for row in self.other_rows}
        roles.update(dict.fromkeys(self.lines, RowRole.POINT))
        return dict(sorted(roles.items()))


def line_ranges(lines: Iterable[int]) -> str:
    """Rising numbers for a message, as "1–3, 7". A long list is cut, and its count is given."""
    runs: list[list[int]] = []
    for line in lines:
        if runs and line == runs[-1][-1] + 1:
            runs[-1].append(line)
        else:
            runs.append([line])
    shown = [f"{run[0]}–{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_RUNS_SHOWN]]
    if len(runs) > _RUNS_SHOWN:
        shown.append(f"… ({sum(map(len, runs))})")
    return ", ".join(shown)
