"""A deed's boundaries as a catalogue: the corners, and what the user must know of each misclosure."""

from __future__ import annotations

import math
from collections import deque
from collections.abc import Iterator, Sequence

import numpy as np

from ....geodesy import GeodesyError, write_angle
from ....geodesy.cancelling import checked
from ....geodesy.errors import LineError, Message
from ....geodesy.traverse import Blunder, bearing_of
from ...areas import StatedArea, unit_in
from ...corners import MIN_CORNERS
from ..model import Catalogue, Misclosure, Placement, Point, Row, RowRole, line_ranges
from ..text.cells import cell_at
from ..text.column_titles import Title, title_of
from ..text.values import number_in
from .assumptions import (
    log_reading,
    require_usual_units,
    tell,
    warn_of_doubts,
    warn_of_other_angles,
    warn_of_presumption,
)
from .boundaries import HEADINGS, Boundary, Listing, Remark
from .evidence import Verdict
from .origin import NO_MISCLOSURE, deed_origin, shared_outcome
from .reading import Reading
from .recognition import Deed

_SAME_POINT = 0.01  # metres; coordinates are given to a centimetre
# As shares of the length. An open traverse seldom ends as near its start as the first, and within
# the second a single blunder seldom explains its end by chance.
_NEAR_RING = 1 / 10
_SPOILT_RING = 1 / 3
_PARTING = (*HEADINGS, RowRole.AREA)


def place_boundaries(
    deed: Deed, listing: Listing, placement: Placement, for_polygons: bool
) -> Catalogue:
    """Return the catalogue of a deed's corners. Each corner is on the line of the side from it."""
    require_usual_units(deed.reading)
    boundaries = listing.boundaries
    for boundary in boundaries:
        _require_plain_chain(boundary)
    _require_first_corners(boundaries, placement)
    catalogue = Catalogue(is_in_metres=True, log=list(deed.log))
    log_reading(deed.reading, listing.remarks, catalogue)
    if deed.verdict == Verdict.PRESUMED:
        warn_of_presumption(deed.reading, catalogue)
    warn_of_doubts(deed.reading, deed.rival, listing.remarks, catalogue)
    if all(boundary.is_open for boundary in boundaries):
        warn_of_other_angles(deed.reading, catalogue)
    remarks = deque(listing.remarks)
    for boundary, first_corner in checked(zip(boundaries, placement.first_corners)):
        _add_corners(boundary, first_corner, placement, remarks, catalogue)
        _add_area_beside(deed.reading, boundary, catalogue)
        _warn_of_necks(boundary, catalogue)
        if boundary.is_open:
            _report_open_end(boundary, placement.shares_misclosure, for_polygons, catalogue)
        else:
            _report_misclosure(boundary, placement.shares_misclosure, catalogue)
    _add_remarks(remarks, math.inf, catalogue)
    _check_known_points(deed.reading, listing, catalogue)
    catalogue.origin += deed_origin(boundaries, placement.shares_misclosure)
    return catalogue


def _require_plain_chain(boundary: Boundary) -> None:
    """Raise `LineError` if the sides come back to a point other than the first."""
    last = boundary.sides[-1]
    if last.end and last.end in [side.start for side in boundary.sides[1:]]:
        message = Message(
            "The side on line {number} returns to {end}, which is not the first point. Remove the "
            "sides that only lead to the boundary, and start from a corner.",
            number=last.row.line,
            end=last.end,
        )
        raise LineError(message, last.row.line)
    if len(boundary.sides) < MIN_CORNERS and not boundary.is_open:
        message = Message(
            "The sides that start on line {number} are too few for a boundary.",
            number=boundary.first_line,
        )
        raise LineError(message, boundary.first_line)


def _require_first_corners(boundaries: Sequence[Boundary], placement: Placement) -> None:
    if len(boundaries) != len(placement.first_corners):
        raise GeodesyError(
            "Boundaries in the file: {count}, from lines {lines}. First corners given: {given}. In "
            "“First corner” type one for each boundary, in the file's order, with “ / ” between "
            "them.",
            count=len(boundaries),
            lines=line_ranges(boundary.first_line for boundary in boundaries),
            given=len(placement.first_corners),
        )


def _may_lack_first_side(boundary: Boundary) -> bool:
    """Whether an open traverse ends at a name that comes before its first, as "2-3 … 4-1" does."""
    start, end = boundary.sides[0].start, boundary.sides[-1].end
    return (len(end), end) < (len(start), start)


def _add_corners(
    boundary: Boundary,
    first_corner: Point,
    placement: Placement,
    remarks: deque[Remark],
    catalogue: Catalogue,
) -> None:
    """Add a boundary's corners, and the other rows above and among them."""
    is_open = boundary.is_open
    first = len(catalogue.lines)
    above = _add_remarks(remarks, boundary.first_line, catalogue)
    if boundary.label:
        catalogue.parcel_labels[first] = boundary.label
    elif first and not any(remark.role in _PARTING for remark in above):
        catalogue.contour_starts.add(first)
        message = Message(
            "The boundary from line {number} is taken for another contour of the same parcel. If it "
            "is a parcel, head each with a line such as “Parcel 2”.",
            number=boundary.first_line,
        )
        catalogue.warn(message, [boundary.first_line])
    (catalogue.open_from if is_open else catalogue.closed_from).add(first)

    corners = [(side.row.line, side.start) for side in boundary.sides]
    if is_open:
        corners.append((boundary.sides[-1].row.line, boundary.sides[-1].end))
    offsets = boundary.traverse.points(is_adjusted=placement.shares_misclosure and not is_open)
    for (line, name), offset in zip(corners, offsets.tolist()):
        catalogue.add_point(line, name, *placement.moved(first_corner, offset), height=math.nan)
    if not is_open:
        misclosure = Misclosure(abs(boundary.traverse.misclosure), boundary.traverse.tolerance)
        catalogue.misclosures.update(dict.fromkeys(range(first, len(catalogue.lines)), misclosure))
    # The misclosure shows whether the sides belong together, so no row among them parts the ring.
    while remarks and remarks[0].row.line < boundary.sides[-1].row.line:
        remark = remarks.popleft()
        _add_remark(
            remark._replace(role=RowRole.PAGE) if remark.role in HEADINGS else remark, catalogue
        )


def _add_remarks(remarks: deque[Remark], end: float, catalogue: Catalogue) -> list[Remark]:
    """Move the rows above line `end` into the catalogue, and return them."""
    moved = []
    while remarks and remarks[0].row.line < end:
        moved.append(remarks.popleft())
        _add_remark(moved[-1], catalogue)
    return moved


def _add_remark(remark: Remark, catalogue: Catalogue) -> None:
    cells = () if remark.is_explained else remark.row.cells
    catalogue.add_other(remark.row.line, remark.role, remark.text, remark.area, cells)


def _add_area_beside(reading: Reading, boundary: Boundary, catalogue: Catalogue) -> None:
    """Give a boundary, whose corners are the last, the first number in a column of areas."""
    first = len(catalogue.lines) - len(boundary.sides) - boundary.is_open
    for column in (column for column in reading.spare if title_of(column.title) == Title.AREA):
        sizes = (number_in(cell_at(side.row.cells, column.at)) for side in boundary.sides)
        if size := next(filter(None, sizes), None):
            catalogue.areas_beside[first] = StatedArea(size, unit_in(column.title))
            return


def _check_known_points(reading: Reading, listing: Listing, catalogue: Catalogue) -> None:
    """Warn of the first X and Y in the file that are no computed corner."""
    corners = np.array(catalogue.north) + 1j * np.array(catalogue.east)
    tolerances = [
        tolerance for boundary in listing.boundaries for tolerance in _corner_tolerances(boundary)
    ]
    rows = [side.row for boundary in listing.boundaries for side in boundary.sides]
    rows += [remark.row for remark in listing.remarks if remark.role == RowRole.POINT]
    for line, point in checked(_known_points(reading, sorted(rows))):
        # X may be either axis.
        distances = np.minimum(abs(corners - point), abs(corners - complex(point.imag, point.real)))
        if (distances > tolerances).all():
            message = Message(
                "The coordinates on line {number} are not used, and no computed corner has them. "
                "Check “First corner”.",
                number=line,
            )
            catalogue.warn(message, [line])
            return


def _corner_tolerances(boundary: Boundary) -> list[float]:
    """Return how far each corner may be from its known coordinates. The first is typed in."""
    computed = len(boundary.sides) - 1 + boundary.is_open
    return [_SAME_POINT] + [boundary.traverse.tolerance] * computed


def _known_points(reading: Reading, rows: Sequence[Row]) -> Iterator[tuple[int, complex]]:
    """Yield the line and the point of each row that has its columns X and Y filled in."""
    for pair in reading.known_points:
        for row in rows:
            north, east = (number_in(cell_at(row.cells, at)) for at in pair.columns)
            if north is not None and east is not None:
                yield row.line, complex(north, east)


def _sides_of(boundary: Boundary) -> Message:
    last = boundary.sides[-1].row.line
    return Message("The sides on lines {first} to {last}", first=boundary.first_line, last=last)


def _suspect_lines(boundary: Boundary, blunders: Sequence[Blunder]) -> list[int]:
    """Return the lines of the likely blunders, or else that of the last side."""
    sides = [blunder.side for blunder in blunders] or [-1]
    return sorted(boundary.sides[side].row.line for side in sides)


def _warn_of_necks(boundary: Boundary, catalogue: Catalogue) -> None:
    if not boundary.necks:
        return
    message = Message(
        "{sides} are read as one boundary with a narrow neck: they pass close to their first point "
        "before line {number}. If another boundary begins there, give its first corner too.",
        sides=_sides_of(boundary),
        number=boundary.necks[0],
    )
    catalogue.warn(message, boundary.necks)


def _report_open_end(
    boundary: Boundary, is_shared: bool, for_polygons: bool, catalogue: Catalogue
) -> None:
    """Log that nothing checks an open traverse, or warn if it may be a ring with a blunder."""
    traverse = boundary.traverse
    statement = Message(
        "{sides} end {distance:.3f} m from their first point, at another. So there is no "
        "misclosure to check them by, or to share.",
        sides=_sides_of(boundary),
        distance=abs(traverse.misclosure),
    )
    blunders = traverse.blunders()
    is_near = traverse.relative_misclosure < (_SPOILT_RING if blunders else _NEAR_RING)
    if len(boundary.sides) < MIN_CORNERS or not (is_near or for_polygons):
        tell(catalogue, statement, is_warning=is_shared or _may_lack_first_side(boundary))
        return
    message = Message(
        "{statement} If {end} is the first point again, they have a mistake. {cause}",
        statement=statement,
        end=boundary.sides[-1].end,
        cause=_likely_cause(boundary, blunders),
    )
    catalogue.warn(message, _suspect_lines(boundary, blunders))


def _report_misclosure(boundary: Boundary, is_shared: bool, catalogue: Catalogue) -> None:
    """Log the misclosure and where it went, as a warning if it is too large."""
    traverse = boundary.traverse
    misclosure = abs(traverse.misclosure)
    sides = _sides_of(boundary)
    if misclosure < NO_MISCLOSURE:
        message = Message("{sides} close exactly: the misclosure is 0.000 m.", sides=sides)
        catalogue.log.append(message)
        return
    statement = Message(
        "{sides} have a misclosure of {misclosure:.3f} m in {length:.2f} m, or 1:{ratio}. {outcome}",
        sides=sides,
        misclosure=misclosure,
        length=traverse.length,
        ratio=round(1 / traverse.relative_misclosure),
        outcome=shared_outcome() if is_shared else _unshared_outcome(boundary),
    )
    if traverse.closes:
        catalogue.log.append(statement)
        return
    blunders = traverse.blunders()
    message = Message(
        "{statement} Rounding or an old traverse explains no more than {tolerance:.3f} m. {cause}",
        statement=statement,
        tolerance=traverse.tolerance,
        cause=_likely_cause(boundary, blunders),
    )
    catalogue.warn(message, _suspect_lines(boundary, blunders))


def _unshared_outcome(boundary: Boundary) -> Message:
    last = boundary.sides[-1]
    closing = -complex(boundary.traverse.points()[-2])
    return Message(
        "It is not shared: the last side, on line {number}, takes it all, and is {length:.2f} m at "
        "{bearing} in place of {given_length:.2f} m at {given_bearing}.",
        number=last.row.line,
        length=abs(closing),
        bearing=write_angle(bearing_of(closing), 0),
        given_length=last.length,
        given_bearing=write_angle(last.bearing, 0),
    )


def _likely_cause(boundary: Boundary, blunders: Sequence[Blunder]) -> Message:
    if not blunders:
        missing_side = -boundary.traverse.misclosure
        return Message(
            "No single wrong length or bearing stands out. Check every line, and whether a side of "
            "{length:.2f} m at {bearing} is missing.",
            length=abs(missing_side),
            bearing=write_angle(bearing_of(missing_side), 0),
        )
    remedy, *others = (_correction(boundary, blunder) for blunder in blunders)
    for other in others:
        remedy = Message("{one}, or {other}", one=remedy, other=other)
    return Message("The boundary would close with {remedy}. Check that in the deed.", remedy=remedy)


def _correction(boundary: Boundary, blunder: Blunder) -> Message:
    number = boundary.sides[blunder.side].row.line
    if blunder.is_length:
        return Message(
            "a length of about {length:.2f} m on line {number}", length=blunder.value, number=number
        )
    return Message(
        "a bearing of about {bearing} on line {number}",
        bearing=write_angle(blunder.value, 0),
        number=number,
    )
