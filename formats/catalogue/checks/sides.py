"""Checking the sides that have rows of their own: in a table, or between their points."""

from __future__ import annotations

import cmath
import math
import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from ....geodesy import GeodesyError, write_angle
from ....geodesy.cancelling import checked
from ....geodesy.errors import Issue, Message
from ....geodesy.notation import read_bearing
from ....geodesy.traverse import bearing_of
from ..model import MAX_QUOTED, OtherRow, RowRole, line_ranges
from ..text.figures import Figure, figure_in, figures_of
from ..text.side_rows import SideRow, side_row
from .account import Account, WrongSide
from .shapes import Shapes

_MAX_CONVERGENCE = 3.0  # degrees between an azimuth and the bearing in any zone
_NEAREST = 4  # sides that are tried on either side of a length, since their bearings may differ
_WITH_MINUTES = re.compile(r"(\d+) ?[°º˚ :-] ?(\d+[.,]?\d*)\D{0,3}(\d+[.,]?\d*)?")


class Bearing(NamedTuple):
    """A bearing or a rhumb as a file has it, in degrees, with the value of its last digit."""

    degrees: float
    step: float

    def is_angle(self, degrees: float, tolerance: float) -> bool:
        """Whether this is an angle, but for whole turns. Its last digit may have been cut off."""
        return abs((self.degrees - degrees + 180) % 360 - 180) <= self.step + tolerance

    def is_of(self, vector: complex, shapes: Shapes) -> bool:
        """Whether this is a side's bearing, or its rhumb with the quadrant left out."""
        tolerance = bearing_tolerance(vector, shapes)
        acute = complex(abs(vector.real), abs(vector.imag))
        return any(self.is_angle(math.degrees(cmath.phase(v)), tolerance) for v in (vector, acute))


def bearing_tolerance(vector: complex, shapes: Shapes) -> float:
    """Return the degrees by which a right bearing may differ from that of a side's coordinates."""
    turn = math.degrees(math.atan2(shapes.rounding, abs(vector)))
    return turn + (_MAX_CONVERGENCE if shapes.ellipsoid else 0)


def bearing_in(cell: str) -> Bearing | None:
    """Return the bearing or the rhumb in a cell, or None. A plain number is read as degrees."""
    try:
        degrees = read_bearing(cell)
    except GeodesyError:
        return None
    parts = _WITH_MINUTES.search(cell)
    if parts:
        return Bearing(degrees, 1 / 3600 if parts[3] else 1 / 60)
    figure = figure_in(cell.rstrip("°º˚"))
    return Bearing(degrees, figure.step if figure else 1.0)


def check_side_rows(shapes: Shapes, account: Account) -> None:
    """Compare each row of a side with the coordinates of its ends."""
    sides = _Sides(shapes)
    for row in checked(row for row in shapes.catalogue.other_rows if row.role == RowRole.SIDE):
        named = side_row(row.cells)
        cells = named.cells if named else list(filter(None, row.cells))
        nearest = sides.between(named.start, named.end, row) if named else sides.below(row)
        if nearest is None:
            account.unexplained_lines.append(row.line)
            continue
        # The tables of all the parcels may come last, and each may number its corners from 1.
        others = sides.of_length(named, figures_of(cells)) if named else ()
        if any(_agrees(cells, vector, shapes) for vector in chain([nearest], others)):
            account.right_side_lines.add(row.line)
        else:
            account.wrong_sides.append(WrongSide(row.line, " ".join(cells), nearest))


def report_sides(account: Account) -> None:
    """Log the count of the sides that agree, and add one warning for all that do not."""
    lines = sorted({side.line for side in account.wrong_sides})
    if count := len(account.right_side_lines.difference(lines)):
        message = Message(
            "Sides in the file that agree with the coordinates: {count}.", count=count
        )
        account.log.append(message)
    if lines:
        first = min(account.wrong_sides, key=lambda side: side.line)
        message = Message(
            "Line {number} gives “{stated}” for a side, but the coordinates give {length:.2f} m at "
            "{bearing}. Check both ends of each such side. Lines: {lines}.",
            number=first.line,
            stated=first.stated[:MAX_QUOTED],
            length=abs(first.vector),
            bearing=write_angle(bearing_of(first.vector), 0),
            lines=line_ranges(lines),
        )
        account.issues.append(Issue(message, lines=lines))


class _Sides:
    """The sides that a row may mean, as vectors."""

    def __init__(self, shapes: Shapes) -> None:
        self._shapes = shapes

    def below(self, row: OtherRow) -> complex | None:
        """Return the side that starts at the point above a row."""
        return self._vectors[row.points_above - 1] if row.points_above else None

    def between(self, start: str, end: str, row: OtherRow) -> complex | None:
        """Return the line between the points of two names that are last above a row, or else next."""
        ends = []
        for name in (start, end):
            indexes = self._by_name.get(name)
            if not indexes:
                return None
            ends.append(indexes[max(bisect_left(indexes, row.points_above) - 1, 0)])
        return complex(self._shapes.vectors(*ends))

    def of_length(self, side: SideRow, lengths: Sequence[Figure]) -> Iterator[complex]:
        """Yield the sides of any parcel that have the same ends' names, and about one of the lengths."""
        namesakes = self._by_ends.get((side.start, side.end), [])
        for length in lengths:
            at = bisect_left(namesakes, (length.value,))
            for _, index in namesakes[max(at - _NEAREST, 0) : at + _NEAREST]:
                yield self._vectors[index]

    @cached_property
    def _vectors(self) -> list[complex]:
        following = self._shapes.following
        return list(map(complex, self._shapes.vectors(range(len(following)), following)))

    @cached_property
    def _by_name(self) -> dict[str, list[int]]:
        indexes = defaultdict(list)
        for index, name in enumerate(self._shapes.catalogue.names):
            indexes[name].append(index)
        return indexes

    @cached_property
    def _by_ends(self) -> dict[tuple[str, str], list[tuple[float, int]]]:
        """The lengths and first points of the sides that have each pair of names, shortest first."""
        names = self._shapes.catalogue.names
        sides = defaultdict(list)
        for index, end in enumerate(self._shapes.following.tolist()):
            sides[names[index], names[end]].append((abs(self._vectors[index]), index))
        return {ends: sorted(lengths) for ends, lengths in sides.items()}


def _agrees(cells: Sequence[str], vector: complex, shapes: Shapes) -> bool:
    """Whether a row has a side's length among its numbers, and its bearing among its angles.

    Other numbers may be errors or increments. A row may lack the numbers or the angles.
    """
    words = [word for cell in cells for word in _length_and_bearing(cell)]
    numbers = figures_of(words)
    bearings = list(filter(None, (bearing_in(word) for word in words if not figure_in(word))))
    has_length = any(number.is_length(abs(vector), shapes.rounding) for number in numbers)
    is_decimal_bearing = len(numbers) == 1 and Bearing(*numbers[0]).is_of(vector, shapes)
    has_bearing = any(bearing.is_of(vector, shapes) for bearing in bearings)
    return (has_length or is_decimal_bearing or not numbers) and (has_bearing or not bearings)


def _length_and_bearing(cell: str) -> list[str]:
    """Return a cell as it is, or in two if it holds both: "100,00 90°00′00″"."""
    words = cell.split()
    has_both = len(words) > 1 and "°" in cell and not bearing_in(cell)
    if has_both and figure_in(words[0]):
        return [words[0], " ".join(words[1:])]
    return [" ".join(words[:-1]), words[-1]] if has_both else [cell]
