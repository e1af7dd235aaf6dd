"""The pass over a deed's rows, which chains its sides into boundaries and names their corners.

A row that may be a damaged side stops the reading, so that no side is lost unnoticed.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple, NoReturn

from ....geodesy.cancelling import checked
from ....geodesy.errors import LineError, Message
from ....geodesy.traverse import RunningSum, Traverse
from ...areas import StatedArea
from ...look_alikes import as_latin
from ..model import Row, RowRole
from ..text.area_phrases import area_in
from ..text.cells import cell_at
from ..text.column_titles import Title, title_of
from ..text.figures import measures_in
from ..text.row_keywords import is_like_name
from ..text.values import is_no_value
from .columns import Measures
from .grid import has_measures, heading_text, role_by_words, split_at_spaces
from .recognition import Deed, require_angle

_SUM_NOISE = 1e-6  # metres
_LONG_WORD = re.compile(r"[^\W\d]{5,}")  # longer than a quadrant, a unit or a point's name
HEADINGS = (RowRole.PARCEL_HEADING, RowRole.CONTOUR_HEADING)


class Side(NamedTuple):
    """One side. A name that the file does not give is empty."""

    row: Row
    start: str
    end: str
    bearing: float
    length: float

    def leads_to(self, other: Side) -> bool:
        """Whether this side's end is named, and is the start of another."""
        return bool(self.end) and self.end == other.start


class Remark(NamedTuple):
    """A row that is not a side."""

    row: Row
    role: RowRole
    text: str = ""
    area: StatedArea | None = None
    is_explained: bool = False  # it gives the sum of the lengths, which the corners may not confirm


@dataclass
class Boundary:
    """A chain of sides."""

    sides: list[Side] = field(default_factory=list)
    label: str = ""  # from a column of parcels
    necks: list[int] = field(default_factory=list)  # the lines of sides that start near its start

    @property
    def traverse(self) -> Traverse:
        return Traverse([side.bearing for side in self.sides], [side.length for side in self.sides])

    @property
    def first_line(self) -> int:
        return self.sides[0].row.line

    @property
    def is_open(self) -> bool:
        """Whether the last side ends at a new point, both by its name and by its position."""
        has_new_name = bool(self.sides[-1].end) and not self.returns_by_name
        return has_new_name and not self.traverse.closes

    @property
    def is_chained(self) -> bool:
        """Whether a side before the last names its end."""
        return any(side.end for side in self.sides[:-1])

    @property
    def returns_by_name(self) -> bool:
        return self.sides[-1].leads_to(self.sides[0])


class Listing(NamedTuple):
    """All the rows of a deed."""

    boundaries: list[Boundary]
    remarks: list[Remark]


def read_boundaries(deed: Deed, expected_count: int) -> Listing:
    """Return a deed's boundaries and its other rows. Raise `LineError` at a bad line.

    Sides that come back near their start and go on are two rings, or one with a narrow neck. The
    number of boundaries that the user expects tells which.
    """
    reader = _Reader(deed)
    for row in checked(deed.rows):
        reader.add(row)
    parted = [_rings_of(boundary) for boundary in reader.listing.boundaries]
    if len(parted) == expected_count:
        parted = list(map(_with_necks, parted))
    rings = list(chain.from_iterable(parted))
    if deed.reading.names.is_of_ends:
        rings = list(map(_named_by_ends, rings))
    return reader.listing._replace(boundaries=rings)


class _Reader:
    """The state of the pass: the boundaries so far, and what has stood below the last side."""

    def __init__(self, deed: Deed) -> None:
        self.listing = Listing([], [])
        self._grid = deed.reading.grid
        self._columns = deed.reading.sides
        self._names = deed.reading.names
        spare = deed.reading.spare
        self._label_column = next((c.at for c in spare if title_of(c.title) == Title.PARCEL), None)
        self._header_cells = [row.cells for row in self._grid.header]
        self._last_point = ""  # named on a row of its own
        self._sum = RunningSum()  # of the last boundary
        self._has_heading = False
        self._has_area = False
        # The first point has a row of its own, and each other shares one with the side to it.
        self._rows_name_ends = False
        self._spellings: dict[str, str] = {}  # each name as it is first written

    @property
    def _sides(self) -> list[Side]:
        """The sides of the last boundary."""
        return self.listing.boundaries[-1].sides if self.listing.boundaries else []

    def add(self, row: Row) -> None:
        role = RowRole.HEADER if row.cells in self._header_cells else role_by_words(row)
        if role is None and row.line < self._grid.top:
            role = RowRole.TITLE
        if role is None and self._grid.is_of_other_table(row) and not self._is_in_chain():
            role = RowRole.TEXT if self._sides else RowRole.TITLE
        if role is None and (measures := self._columns.measures_in(row.cells)):
            self._add_side(row, measures)
        elif role is None and (name := self._point_in(row)):
            self._add_point(row, self._spelt(name))
        else:
            self._add_remark(row, role or self._other_role(row))

    def _is_in_chain(self) -> bool:
        """Whether the last boundary has begun, and has not come back to its start."""
        if not self._sides:
            return False
        boundary = self.listing.boundaries[-1]
        return not (boundary.returns_by_name or (self._sum.may_close and boundary.traverse.closes))

    def _add_side(self, row: Row, measures: Measures) -> None:
        start, end = map(self._spelt, self._names.ends_in(row.cells))
        if self._last_point and start not in ("", self._last_point) and not end:
            self._rows_name_ends = True
        if self._rows_name_ends:
            start, end = self._last_point or (self._sides[-1].end if self._sides else ""), start
        side = Side(row, start or self._last_point, end, *measures)
        if self._sides and not self._sides[-1].end and side.start == self._sides[0].start:
            self._end_last_side(side.start)
        if self._repeats_first(side):
            self.listing.remarks.append(Remark(row, RowRole.POINT))
            return
        label = cell_at(row.cells, self._label_column)
        if self._begins_boundary(side, label):
            self.listing.boundaries.append(Boundary(label=label))
            self._sum = RunningSum()
        elif self._sides[-1].end not in ("", side.start) and side.start:
            raise _broken_chain(self._sides[-1], side)
        self._sides.append(side)
        self._sum.add(side.bearing, side.length)
        self._last_point, self._has_heading, self._has_area = "", False, False

    def _repeats_first(self, side: Side) -> bool:
        """Whether a row only closes the list, by giving the first side again."""
        is_next = len(self._sides) > 1 and not (self._has_heading or self._has_area)
        names_one_point = bool(side.start) and not side.end
        return is_next and names_one_point and side.row.cells == self._sides[0].row.cells

    def _begins_boundary(self, side: Side, label: str) -> bool:
        if not self._sides:
            return True
        boundary = self.listing.boundaries[-1]
        if boundary.returns_by_name or label not in ("", boundary.label):
            return True
        continues_by_name = self._sides[-1].leads_to(side)
        return (self._has_heading or self._has_area) and not continues_by_name

    def _add_point(self, row: Row, name: str) -> None:
        """Take a row that only names a point: the end of the side above, or the start of the next."""
        if self._sides and not self._sides[-1].end and not (self._has_heading or self._has_area):
            self._end_last_side(name)
        self._last_point = name
        self.listing.remarks.append(Remark(row, RowRole.POINT))

    def _end_last_side(self, name: str) -> None:
        self._sides[-1] = self._sides[-1]._replace(end=name)

    def _add_remark(self, row: Row, role: RowRole) -> None:
        text = heading_text(row) if role in HEADINGS else row.text
        area = None if role in (RowRole.HEADER, RowRole.BLANK) else area_in(row.text)
        self.listing.remarks.append(Remark(row, role, text, area, self._has_sum(row)))
        self._has_heading |= role in HEADINGS
        self._has_area |= role == RowRole.AREA
        if role in HEADINGS:
            self._last_point = ""

    def _point_in(self, row: Row) -> str:
        """Return the name in a row that has a point and no side, or ""."""
        name = self._names.ends_in(row.cells).start or row.first_filled
        is_alone = name == row.text
        has_no_side = all(is_no_value(cell_at(row.cells, at)) for at in self._columns.used)
        is_name = is_like_name(name) or (len(name) == 1 and name.isalpha())
        is_fraction = re.fullmatch(r"\d+\.\d+", name)
        is_point = is_name and not is_fraction and (has_no_side or (is_alone and row.cells[0]))
        if not is_point or self._names.name_both_ends:
            return ""
        # Where each point has its side beside it, only the first and the last stand alone.
        if self._last_point and self._sides and not self.listing.boundaries[-1].returns_by_name:
            raise _unreadable_side(row)
        return name

    def _other_role(self, row: Row) -> RowRole:
        """Return the role of a row with no keyword. Raise `LineError` if it may be a side."""
        cells = row.cells
        if self._has_sum(row) and not self._columns.direction_in(cells):
            return RowRole.TOTAL
        ends = self._names.ends_in(cells)
        has_values = has_measures(row) or has_measures(split_at_spaces(row))
        has_ends = is_like_name(ends.start) and (is_like_name(ends.end) or bool(self._sides))
        has_bearing = self._columns.bearing_in(cells) is not None
        has_length = self._columns.length_in(cells) is not None
        has_several_words = len(_LONG_WORD.findall(row.text)) > 1
        is_sentence = has_several_words and not (has_bearing and has_ends)
        has_side = has_ends or has_bearing or has_length or has_values
        is_title = not self._sides and not (has_values or has_bearing or ends.end)
        if has_side and not is_sentence and not is_title and not area_in(row.text):
            self._refuse_damaged(row)
        return RowRole.TEXT if self._sides else RowRole.TITLE

    def _has_sum(self, row: Row) -> bool:
        """Whether a row gives the sum of the last boundary's lengths."""
        figures = measures_in(row.cells, with_whole=True) if len(self._sides) > 1 else []
        return any(figure.is_about(self._sum.length, _SUM_NOISE) for figure in figures)

    def _refuse_damaged(self, row: Row) -> NoReturn:
        """Raise the error for a damaged side, with its angle's fault if it has one."""
        direction = self._columns.direction_in(row.cells)
        if direction and self._columns.length_in(row.cells):
            require_angle(direction, row.line)
        raise _unreadable_side(row)

    def _spelt(self, name: str) -> str:
        return self._spellings.setdefault(as_latin(name), name)


def _rings_of(boundary: Boundary) -> list[Boundary]:
    """Return a boundary, or the several that it is if they each close and no names join them."""
    sides = boundary.sides
    is_joined = boundary.is_chained or boundary.returns_by_name
    starts = [0] if is_joined else boundary.traverse.ring_starts()
    rings = [Boundary(sides[start:end]) for start, end in zip(starts, [*starts[1:], len(sides)])]
    rings[0].label = boundary.label
    return rings


def _with_necks(rings: Sequence[Boundary]) -> list[Boundary]:
    """Return successive rings as one that passes near its start, unless each closes within rounding."""
    if all(ring.traverse.closes_to_rounding for ring in rings):
        return list(rings)
    sides = [side for ring in rings for side in ring.sides]
    return [Boundary(sides, rings[0].label, necks=[ring.first_line for ring in rings[1:]])]


def _named_by_ends(ring: Boundary) -> Boundary:
    """Return a ring in which each row's one name is its side's end. The last is the first corner's."""
    if ring.is_chained:  # by points on rows of their own
        return ring
    ends = [side.start for side in ring.sides]
    starts = [ends[-1], *ends[:-1]]
    sides = [side._replace(start=a, end=b) for side, a, b in zip(ring.sides, starts, ends)]
    return replace(ring, sides=sides)


def _unreadable_side(row: Row) -> LineError:
    message = Message(
        "Line {number} may be a side, but cannot be read: “{text}”. A side needs a bearing up to "
        "360° or a rhumb, and a length in metres. Correct the line or remove it.",
        number=row.line,
        text=row.quoted,
    )
    return LineError(message, row.line)


def _broken_chain(above: Side, side: Side) -> LineError:
    message = Message(
        "The side on line {number} starts at {start}, but the one above ends at {end}. Add the "
        "missing side, or correct the names.",
        number=side.row.line,
        start=side.start,
        end=above.end,
    )
    return LineError(message, side.row.line)
