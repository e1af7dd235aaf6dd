"""The pass over the points, which builds parcels and rings."""

from __future__ import annotations

import math

from ....geodesy.cancelling import checked
from ....geodesy.errors import LineError, Message
from ...areas import StatedArea
from ...corners import MIN_ARC_CORNERS, MIN_CORNERS
from ..model import Catalogue, Gap, ListedParcel, ListedRing, OtherRow, RowRole, line_ranges
from ..rows.headings import take_contour_labels, take_footers_as_labels
from ..text.row_keywords import is_centre_name
from .naming import name_parcels
from .parcel_start import NextPoint, Start, parcel_start

_SAME_HEIGHT = 1.0  # m; a closing point's height this near the first one's was measured again


def find_parcels(catalogue: Catalogue, for_shapes: bool) -> None:
    """Fill a catalogue's `parcels`.

    For shapes, raise `LineError` where it is unclear whether a parcel continues, and warn of each
    guess. For a layer of points that does not matter.
    """
    take_footers_as_labels(catalogue)
    take_contour_labels(catalogue)
    grouping = _Grouping(catalogue, for_shapes)
    grouping.add_points()
    if for_shapes:
        _require_no_restart(catalogue)
        _warn_of_centres(catalogue)
        grouping.warn_of_joins()
    name_parcels(catalogue)


def closing_repeats(catalogue: Catalogue) -> list[int]:
    """Return the indexes of the points that only close a ring.

    A repeat with a name, height or code of its own is a point that was measured again. So is any
    repeat in a parcel of which some ring does not close.
    """

    def adds_nothing(first: int, closing: int) -> bool:
        height = catalogue.heights[closing]
        return (
            catalogue.names[closing] in ("", catalogue.names[first])
            and catalogue.codes[closing] in ("", catalogue.codes[first])
            and (math.isnan(height) or height == catalogue.heights[first])
        )

    closed = (p for p in catalogue.parcels if all(ring.closing is not None for ring in p.rings))
    rings = (ring for parcel in closed for ring in parcel.rings)
    return sorted(r.closing for r in rings if r.closing and adds_nothing(r.points[0], r.closing))


class _Grouping:
    """The state of the pass: the current parcel, its open ring, and the lines to warn of."""

    def __init__(self, catalogue: Catalogue, for_shapes: bool) -> None:
        self._catalogue = catalogue
        self._for_shapes = for_shapes
        self._gaps = dict(catalogue.gaps())
        self._first_gap = self._gaps.get(0, Gap())
        self._last_gap = self._gaps.get(len(catalogue.lines), Gap())
        self._parcel = ListedParcel("")
        self._ring: list[int] = []
        self._is_labelled = False  # whether the file calls the open ring a contour
        self._by_name: dict[str, ListedParcel] = {}  # since the last heading of a group
        self._lines_after_headers: list[int] = []
        self._lines_after_blanks: list[int] = []
        self._resumed_lines: list[int] = []

    def add_points(self) -> None:
        """Put every point into a ring of a parcel."""
        catalogue = self._catalogue
        # Only at these points can a parcel or a contour begin.
        breaks = {0, *self._gaps, *catalogue.parcel_labels, *catalogue.contour_starts}
        breaks.update(catalogue.areas_beside, (index + 1 for index in catalogue.areas_beside))
        for index in checked(range(len(catalogue.lines))):
            if index in breaks:
                self._cross_gap(index, self._gaps.get(index, Gap()))
            self._add_point(index)
        self._end_ring()

    def warn_of_joins(self) -> None:
        """Warn of the lines where a parcel was continued, though another may begin there."""
        catalogue = self._catalogue
        message = Message(
            "A header among the points is taken for a new page of the same parcel. Lines "
            "where it goes on: {lines}.",
            lines=line_ranges(self._lines_after_headers),
        )
        catalogue.warn_of_lines(message, self._lines_after_headers)
        is_double_spaced = len(self._lines_after_blanks) >= len(catalogue.lines) / 2
        message = Message(
            "The same ring goes on after an empty row. If a parcel begins there, head each "
            "with a line such as “Parcel 2”. Lines: {lines}.",
            lines=line_ranges(self._lines_after_blanks),
        )
        catalogue.warn_of_lines(message, [] if is_double_spaced else self._lines_after_blanks)
        message = Message(
            "Where an earlier parcel's label comes again, the points are added to that "
            "parcel. Lines: {lines}.",
            lines=line_ranges(self._resumed_lines),
        )
        catalogue.warn_of_lines(message, self._resumed_lines)

    def _add_point(self, index: int) -> None:
        """Add a point to the open ring, or close the ring if the point repeats its first."""
        catalogue = self._catalogue
        ring = self._ring
        min_corners = MIN_ARC_CORNERS if ring and ring[0] in catalogue.bulges else MIN_CORNERS
        if len(ring) >= min_corners and catalogue.point(index) == catalogue.point(ring[0]):
            self._take_height_for_area(index)
            self._end_ring(closing=index)
        else:
            ring.append(index)

    def _take_height_for_area(self, closing: int) -> None:
        """Take a closing point's height for the ring's area, if it has that size."""
        catalogue = self._catalogue
        size = catalogue.heights[closing]
        is_measured_again = abs(size - catalogue.heights[self._ring[0]]) < _SAME_HEIGHT
        if size > 0 and not is_measured_again and catalogue.has_area(self._ring, size):
            catalogue.areas_beside[closing] = StatedArea(size, None)
            catalogue.heights[closing] = math.nan

    def _end_ring(self, closing: int | None = None) -> None:
        if self._ring:
            self._parcel.rings.append(ListedRing(self._ring, closing, self._is_labelled))
            self._ring = []
            self._is_labelled = False

    def _cross_gap(self, index: int, gap: Gap) -> None:
        """Begin a parcel or a contour before a point if one begins there."""
        catalogue = self._catalogue
        line = catalogue.lines[index]
        if index and (gap.last(RowRole.TEXT, RowRole.TOTAL) or gap.heads_group):
            self._by_name.clear()  # each group may number its parcels from 1
        following = self._next_parcel(index, gap)
        is_contour = index in catalogue.contour_starts or gap.last(RowRole.CONTOUR_HEADING)
        if following is None and not is_contour and self._ring and self._for_shapes:
            self._continue_ring(line, gap)

        if following is not None:
            self._begin_parcel(following, line)
        elif is_contour:
            self._end_ring()
        if following is not None or is_contour:
            self._is_labelled = bool(is_contour)

    def _next_parcel(self, index: int, gap: Gap) -> ListedParcel | None:
        """Return the parcel that begins or is resumed at a point; None if the last one continues."""
        point = NextPoint(self._catalogue, index, gap, self._parcel, self._ring)
        start = parcel_start(point)
        if start == Start.LABELLED:
            name = point.label or ""
            return self._by_name.get(name) or ListedParcel(name, heading_line=gap.heading_line)
        if point.label == self._parcel.name and self._ring and not gap.rows:
            self._resumed_lines.append(self._catalogue.lines[index])
        return self._guessed_parcel(gap.last(RowRole.TEXT)) if start == Start.GUESSED else None

    def _guessed_parcel(self, text_row: OtherRow | None) -> ListedParcel:
        """Return a new parcel, named by the text above it if such texts head the file's rings.

        They may as well follow the rings, and then name nothing. The first parcel is named likewise.
        """
        first = self._catalogue.parcels[0]
        above = self._first_gap.last(RowRole.TEXT, RowRole.TITLE)
        is_headed = first.name or self._first_gap.last(RowRole.TEXT)
        may_be_headed = above and not self._last_gap.last(RowRole.TEXT)
        if text_row is None or not (is_headed or may_be_headed):
            return ListedParcel("", is_guessed=True)
        if above and not first.name:
            first.name = above.text
            first.heading_line = above.line
            first.is_guessed = True
        return ListedParcel(text_row.text, heading_line=text_row.line, is_guessed=True)

    def _begin_parcel(self, parcel: ListedParcel, line: int) -> None:
        """Make a parcel the current one. An earlier parcel resumes its last ring, if that is open."""
        self._end_ring()
        self._parcel = parcel
        if not parcel.rings:
            self._catalogue.parcels.append(parcel)
            self._by_name[parcel.name] = parcel
            return
        self._resumed_lines.append(line)
        if parcel.rings[-1].closing is None:
            self._ring = parcel.rings.pop().points

    def _continue_ring(self, line: int, gap: Gap) -> None:
        """Let an open ring continue across a new page or a side; raise at a total or at text."""
        if gap.last(RowRole.TOTAL) and not self._catalogue.parcel_labels:
            raise _another_parcel(line)
        text = gap.last(RowRole.PARCEL_HEADING)
        if text is None or text.text == self._parcel.name:
            text = gap.last(RowRole.TEXT, RowRole.STATION, RowRole.OTHER_SYSTEM)
        is_new_page = gap.last(RowRole.PAGE) and not gap.last(RowRole.TOTAL)
        if text and not is_new_page:
            message = Message(
                "Line {number} stands among the points but is not one: “{text}”. Correct it. If "
                "a parcel begins there, head every parcel with a line such as “Parcel 2”; if a hole "
                "does, write “Inner contour”.",
                number=text.line,
                text=text.quoted,
            )
            raise LineError(message, text.line)
        if gap.last(RowRole.HEADER, RowRole.PAGE, RowRole.PARCEL_HEADING):
            self._lines_after_headers.append(line)
        elif gap.rows and all(row.role == RowRole.BLANK for row in gap.rows):
            self._lines_after_blanks.append(line)


def _require_no_restart(catalogue: Catalogue) -> None:
    """Raise `LineError` if a ring's first name comes again at another point, as in a second table."""
    for ring in (ring.points for ring in catalogue.rings):
        first = catalogue.names[ring[0]]
        if len(ring) <= 1 or not first or first == catalogue.names[ring[1]]:
            continue
        for index in (index for index in ring if catalogue.names[index] == first):
            if catalogue.point(index) != catalogue.point(ring[0]):
                raise _another_parcel(catalogue.lines[index])


def _warn_of_centres(catalogue: Catalogue) -> None:
    lines = [line for line, name in zip(catalogue.lines, catalogue.names) if is_centre_name(name)]
    message = Message(
        "A point whose name suggests a centre or a mean is taken for a corner. If it is "
        "not a corner, remove it. Lines: {lines}.",
        lines=line_ranges(lines),
    )
    catalogue.warn_of_lines(message, lines)


def _another_parcel(line: int) -> LineError:
    message = Message(
        "Another parcel seems to begin on line {number}. Add a column that names the "
        "parcels, or head each with a line such as “Parcel 2”. If that line closes a "
        "ring, give it the coordinates of the ring's first point.",
        number=line,
    )
    return LineError(message, line)
