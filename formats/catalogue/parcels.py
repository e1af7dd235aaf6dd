"""The last stage: the points as parcels and rings, with the areas that the file states for them."""

from __future__ import annotations

import math
import re
from collections import defaultdict

from ...geodesy.cancelling import checked
from ...geodesy.errors import LineError, Message
from ..areas import StatedArea
from .headings import with_footers_as_labels
from .keywords import names_summary
from .model import AreaOnLine, Catalogue, ListedParcel, OtherRow, RowRole, Span, Total, line_ranges

_HEADINGS = (RowRole.PARCEL_HEADING, RowRole.CONTOUR_HEADING)
_FREE_TEXT = (RowRole.REMARK, RowRole.STATION)
_CADASTRAL_NUMBER = re.compile(r"(?<!\d)\d{10}:\d\d:\d{3}:\d{4}(?!\d)")


class _Gap:
    """The rows between two points."""

    def __init__(self, rows: list[OtherRow]) -> None:
        self.rows = rows

    @property
    def heads_group(self) -> bool:
        """Such as "Масив 2" above "Ділянка 1", where no new page repeats them."""
        headings = sum(row.role == RowRole.PARCEL_HEADING for row in self.rows)
        return headings > 1 and not self.last(RowRole.HEADER, RowRole.PAGE)

    def last(self, *roles: RowRole) -> OtherRow | None:
        return next((row for row in reversed(self.rows) if row.role in roles), None)


def find_parcels(found: Catalogue, for_shapes: bool) -> None:
    """Shapes are refused where it is unclear that a parcel goes on. For points that is no matter."""
    _Walk(found, for_shapes).run()
    if for_shapes and len(found.parcels) == 1:
        _name_by_cadastral_number(found)


def _name_by_cadastral_number(found: Catalogue) -> None:
    """A lone parcel's number often stands inside the title. Of several, some are neighbours'."""
    (parcel,) = found.parcels
    above = (row.text for row in found.other_rows if not row.points_above)
    numbers = set(_CADASTRAL_NUMBER.findall(" ".join(above)))
    if len(numbers) == 1 and not _CADASTRAL_NUMBER.search(parcel.name):
        parcel.name = numbers.pop()
        found.how.append(Message("The parcel is named {name}, as in the title.", name=parcel.name))


def closing_repeats(found: Catalogue) -> list[int]:
    """The rows that only close a ring. One with a name, height or code of its own is a point."""

    def adds_nothing(ring: Span, closing: int) -> bool:
        first = ring.points[0]
        height = found.heights[closing]
        return (
            found.names[closing] in ("", found.names[first])
            and found.codes[closing] in ("", found.codes[first])
            and (math.isnan(height) or height == found.heights[first])
        )

    # Unless all its rings close, a list is of points, and one of them was measured again.
    closed = (p for p in found.parcels if all(ring.closing is not None for ring in p.rings))
    rings = (ring for parcel in closed for ring in parcel.rings)
    return sorted(r.closing for r in rings if r.closing is not None and adds_nothing(r, r.closing))


class _Walk:
    def __init__(self, found: Catalogue, for_shapes: bool) -> None:
        self._found = found
        self._for_shapes = for_shapes
        rows: dict[int, list[OtherRow]] = defaultdict(list)
        for row in with_footers_as_labels(found):
            rows[row.points_above].append(row)
        self._gaps = {index: _Gap(between) for index, between in rows.items()}
        self._parcel = ListedParcel("")
        self._ring: list[int] = []
        self._by_name: dict[str, ListedParcel] = {}  # since the last heading of a group
        self._first_gap = self._gaps.get(0, _Gap([]))
        self._last_gap = self._gaps.get(len(found.lines), _Gap([]))
        # Each area stands above its points if one does above the first, and none ends the file.
        has_first = self._first_gap.last(RowRole.AREA) is not None
        self._area_comes_first = has_first and not self._last_gap.last(RowRole.AREA)
        self._after_headers: list[int] = []
        self._after_blanks: list[int] = []
        self._resumed: list[int] = []

    def run(self) -> None:
        found = self._found
        events = {0, *self._gaps, *found.parcel_labels, *found.contour_starts, *found.areas_beside}
        events.update(index + 1 for index in found.areas_beside)
        for index in checked(range(len(found.lines))):
            if index in events:
                self._before_point(index, self._gaps.get(index, _Gap([])))
            self._add_point(index)
        self._end_ring()
        self._file_areas(self._last_gap.rows)
        if self._for_shapes:
            self._require_no_restart()
            self._warn_of_summaries()
            self._warn_of_joins()

    def _add_point(self, index: int) -> None:
        found = self._found
        ring = self._ring
        least = 2 if ring and ring[0] in found.bulges else 3
        if len(ring) >= least and found.place(index) == found.place(ring[0]):
            self._parcel.rings.append(Span(ring, index))
            self._take_height_for_area(ring, index)
            self._ring = []
        else:
            ring.append(index)

    def _take_height_for_area(self, ring: list[int], closing: int) -> None:
        """The area beside a closing point may stand in the column of heights."""
        found = self._found
        size = found.heights[closing]
        is_measured_again = abs(size - found.heights[ring[0]]) < 1
        if size > 0 and not is_measured_again and found.encloses(ring, size):
            self._parcel.areas.append(AreaOnLine(found.lines[closing], StatedArea(size, None)))
            found.heights[closing] = math.nan

    def _end_ring(self) -> None:
        if self._ring:
            self._parcel.rings.append(Span(self._ring))
            self._ring = []

    def _before_point(self, index: int, gap: _Gap) -> None:
        found = self._found
        heading = gap.last(*_HEADINGS)
        if index and (gap.last(RowRole.REMARK, RowRole.TOTAL) or gap.heads_group):
            self._by_name.clear()  # each group may number its parcels from 1
        following = self._next_parcel(index, gap)
        is_contour = index in found.contour_starts or gap.last(RowRole.CONTOUR_HEADING) is not None
        if following is None and not is_contour and self._ring and self._for_shapes:
            self._go_on_across(index, gap)

        # An area belongs to the points above it, unless a heading has come first.
        turn = heading.line if heading else math.inf
        if not index or self._area_comes_first:
            turn = 0
        self._file_areas([r for r in gap.rows if r.line < turn or r.role == RowRole.TOTAL])
        if following is not None:
            self._begin(following, index)
        elif is_contour:
            self._end_ring()
        self._file_areas([r for r in gap.rows if r.line >= turn and r.role != RowRole.TOTAL])
        if index in found.areas_beside:
            self._parcel.areas.append(AreaOnLine(found.lines[index], found.areas_beside[index]))

    def _next_parcel(self, index: int, gap: _Gap) -> ListedParcel | None:
        """The parcel that begins at a point, or None if the last one goes on."""
        found = self._found
        heading = None if found.parcel_labels else gap.last(RowRole.PARCEL_HEADING)
        remark = gap.last(RowRole.REMARK)
        label = found.parcel_labels.get(index, heading.text if heading else None)
        if not index:
            return ListedParcel(label or "")
        is_closed = not self._ring
        if heading and not (
            self._parcel.name or is_closed or gap.last(RowRole.AREA, RowRole.TOTAL)
        ):
            return None  # the points above would be left with no parcel
        if label == self._parcel.name and not heading and not is_closed and not gap.rows:
            self._resumed.append(found.lines[index])
        if label is not None:
            is_same = (
                label == self._parcel.name and not (is_closed and remark) and not gap.heads_group
            )
            return None if is_same else self._by_name.get(label, ListedParcel(label))
        if found.parcel_labels or gap.last(RowRole.CONTOUR_HEADING):
            return None
        if is_closed and remark and not gap.last(RowRole.PAGE):
            return self._guessed_parcel(remark)
        if self._parcel.name and not self._parcel.is_guessed:
            return None
        has_area = gap.last(RowRole.AREA) or self._is_parted_by_area_beside(index)
        if (is_closed and gap.last(RowRole.TOTAL)) or (has_area and len(self._ring) not in (1, 2)):
            return self._guessed_parcel(remark)
        return None

    def _guessed_parcel(self, remark: OtherRow | None) -> ListedParcel:
        """A line of text names it if such lines head the rings. They may as well follow them."""
        first = self._found.parcels[0]
        above = self._first_gap.last(RowRole.REMARK, RowRole.TITLE)
        is_headed = bool(first.name) or self._first_gap.last(RowRole.REMARK) is not None
        if remark is None or not (is_headed or (above and not self._last_gap.last(RowRole.REMARK))):
            return ListedParcel("", is_guessed=True)
        if above and not first.name:
            first.name = above.text
            first.is_guessed = True
        return ListedParcel(remark.text, is_guessed=True)

    def _is_parted_by_area_beside(self, index: int) -> bool:
        beside = self._found.areas_beside
        if index in beside and index - 1 in beside:  # repeated on every row
            return beside[index] != beside[index - 1]
        if 0 in beside:
            return index in beside
        return index - 1 in beside and (not self._ring or len(self._found.lines) - 1 in beside)

    def _begin(self, parcel: ListedParcel, index: int) -> None:
        self._end_ring()
        self._parcel = parcel
        if not parcel.rings:
            self._found.parcels.append(parcel)
            self._by_name[parcel.name] = parcel
            return
        self._resumed.append(self._found.lines[index])
        if parcel.rings[-1].closing is None:
            self._ring = parcel.rings.pop().points

    def _file_areas(self, rows: list[OtherRow]) -> None:
        has_own = any(row.role == RowRole.AREA and row.area for row in rows)
        for row in rows:
            # Beside the parcel's own area, a remark gives that of some part of it.
            if row.area is None or (has_own and row.role == RowRole.REMARK):
                continue
            if row.role in (RowRole.AREA, *_HEADINGS):
                self._parcel.areas.append(AreaOnLine(row.line, row.area))
            else:
                self._found.totals.append(Total(row.line, row.area, len(self._found.parcels)))

    def _go_on_across(self, index: int, gap: _Gap) -> None:
        """An open ring goes on across a page's end or a side, but not across what may end it."""
        line = self._found.lines[index]
        heading = gap.last(RowRole.PARCEL_HEADING)
        is_page = gap.last(RowRole.PAGE) and not gap.last(RowRole.TOTAL)
        if gap.last(RowRole.TOTAL) and not self._found.parcel_labels:
            raise _another_parcel(line)
        text = heading if heading and heading.text != self._parcel.name else gap.last(*_FREE_TEXT)
        if text and not is_page:
            message = Message(
                "Line {number} stands among the points but is not one: “{text}”. Correct it. If "
                "a parcel begins there, head every parcel with a line such as “Parcel 2”; if a hole "
                "does, write “Inner contour”.",
                number=text.line,
                text=text.text[:120],
            )
            raise LineError(message, text.line)
        if gap.last(RowRole.HEADER, RowRole.PAGE, RowRole.PARCEL_HEADING):
            self._after_headers.append(line)
        elif gap.rows and all(row.role == RowRole.BLANK for row in gap.rows):
            self._after_blanks.append(line)

    def _require_no_restart(self) -> None:
        """Refuse to join two tables whose numbers start alike."""
        found = self._found
        for ring in (ring.points for parcel in found.parcels for ring in parcel.rings):
            first = found.names[ring[0]]
            if len(ring) < 2 or not first or first == found.names[ring[1]]:
                continue
            for index in ring:
                if found.names[index] == first and found.place(index) != found.place(ring[0]):
                    raise _another_parcel(found.lines[index])

    def _warn_of_summaries(self) -> None:
        found = self._found
        lines = [line for line, name in zip(found.lines, found.names) if names_summary(name)]
        if lines:
            message = Message(
                "A point whose name suggests a centre or a mean is taken for a corner. If it is "
                "not a corner, remove it. Lines: {lines}.",
                lines=line_ranges(lines),
            )
            found.warn(message, lines)

    def _warn_of_joins(self) -> None:
        if self._after_headers:
            message = Message(
                "A header among the points is taken for a new page of the same parcel. Lines "
                "where it goes on: {lines}.",
                lines=line_ranges(self._after_headers),
            )
            self._found.warn(message, self._after_headers)
        is_double_spaced = 2 * len(self._after_blanks) >= len(self._found.lines)
        if self._after_blanks and not is_double_spaced:
            message = Message(
                "The same ring goes on after an empty row. If a parcel begins there, head each "
                "with a line such as “Parcel 2”. Lines: {lines}.",
                lines=line_ranges(self._after_blanks),
            )
            self._found.warn(message, self._after_blanks)
        if self._resumed:
            message = Message(
                "Where an earlier parcel's label comes again, the points are added to that "
                "parcel. Lines: {lines}.",
                lines=line_ranges(self._resumed),
            )
            self._found.warn(message, self._resumed)


def _another_parcel(line: int) -> LineError:
    message = Message(
        "Another parcel seems to begin on line {number}. Add a column that names the "
        "parcels, or head each with a line such as “Parcel 2”. If that line closes a "
        "ring, give it the coordinates of the ring's first point.",
        number=line,
    )
    return LineError(message, line)
