"""The ways to read a table's sample as sides, and the choice among them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import chain
from typing import NamedTuple

from ....geodesy.traverse import Traverse
from ...corners import MIN_CORNERS
from ..model import Row, mostly
from ..text.cells import cell_at
from ..text.column_titles import Pair, coordinate_pairs
from ..text.values import angle_in, number_in
from .columns import (
    Column,
    NameColumns,
    SideColumns,
    chained_names,
    columns_of,
    point_names,
    ways_to_read,
)
from .grid import Grid
from .titles import is_grid_bearing, is_of_end

MIN_TITLED_SIDES = 2  # too few for a ring, but under such titles they are no coordinates
# Of tables of n random sides, about n in 250 000 close as well as this.
_CONVINCING_MISCLOSURE = 1 / 500
_MAX_UNTITLED_COLUMNS = 12  # of numbers; each pair of them is tried as a bearing and a length
_MIN_RING_SPREAD = 178  # degrees; half a turn, less the minutes, which may be in another column
_SAME_LENGTH = 0.01  # as a share, for a length that is computed from other columns


class Rank(NamedTuple):
    """What counts against a reading, the weightiest first. Of equal ones, the leftmost is taken."""

    is_unclosed: bool
    unexplained_columns: int
    is_hopeless: bool  # no single blunder explains its misclosure
    may_be_turned: bool  # its title does not say that the bearings are from grid north
    misclosure: float  # relative; none within rounding, where a turned or scaled ring is as good


class Reading:
    """One way to read a table's sample as sides, with the evidence for it."""

    def __init__(
        self, grid: Grid, columns: Sequence[Column], sides: SideColumns, ends: NameColumns | None
    ) -> None:
        self.grid = grid
        self.columns = columns
        self.sides = sides
        self.names = ends or point_names(grid, columns, sides)
        self._ends = ends
        self._measures = {
            row.line: measures for row in grid.body if (measures := sides.measures_in(row.cells))
        }
        self.rows = [row for row in grid.body if row.line in self._measures]
        used = sides.used | set(self.names.columns)
        self.spare = [column for column in columns if column.cells and column.at not in used]

    @cached_property
    def traverse(self) -> Traverse:
        """The sample's sides. Those of several boundaries close together as well."""
        sides = list(self._measures.values())
        if self.rows[-1].cells == self.rows[0].cells:
            sides.pop()
        return Traverse([side.bearing for side in sides], [side.length for side in sides])

    @property
    def closes(self) -> bool:
        return self.traverse.relative_misclosure <= _CONVINCING_MISCLOSURE or self.traverse.closes

    @cached_property
    def increments(self) -> set[int]:
        """The columns of ΔX and ΔY, which give each side's length again."""
        pairs = (pair for pair in self._spare_pairs() if self._gives_lengths(self._points(pair)))
        return set(chain.from_iterable(pairs))

    @cached_property
    def unexplained(self) -> list[Column]:
        """The spare columns of numbers that neither a title nor the sides account for."""
        numeric = (column for column in self.spare if column.numbers and not column.is_serial)
        untitled = (
            column for column in numeric if not (column.is_of_measure or column.has_other_title)
        )
        explained = self.increments.union(*(pair.columns for pair in self.known_points))
        explained |= {c.at for c in self.spare if is_of_end(c.title) and c.has_names}
        return [column for column in untitled if column.at not in explained]

    @cached_property
    def known_points(self) -> list[Pair]:
        """The columns titled X and Y, which a worksheet may have filled in for its first corner."""
        pairs = coordinate_pairs(self.grid.titles)
        measures = {column.at for column in self.columns if column.is_of_measure} | self.increments
        return [pair for pair in pairs if measures.isdisjoint(pair.columns)]

    @property
    def is_from_grid_north(self) -> bool:
        """Whether the direction's own title says so."""
        return any(is_grid_bearing(self.grid.title(at)) for at in self.sides.direction)

    @property
    def has_packed_fractions(self) -> bool:
        """Whether some side's angle has digits after a decimal mark that are read as minutes."""
        decimal = self.sides._replace(is_packed=False)
        texts = (row.cells for row in self.rows)
        return any(self.sides.direction_in(cells) != decimal.direction_in(cells) for cells in texts)

    @property
    def names_ring(self) -> bool:
        """Whether the rows name both ends of their sides, and one returns to the first point."""
        ends = [self.names.ends_in(row.cells) for row in self.rows]
        return self.names.name_both_ends and ends[0].start in (side.end for side in ends)

    @property
    def has_marked_angles(self) -> bool:
        return bool(self.sides.quadrant) or self.columns[self.sides.angle[0]].has_marked_angles

    @property
    def has_coordinates(self) -> bool:
        """Whether the table gives points too, beside its sides or in other rows."""
        return self._has_titled_points() or self._has_points_beside() or self._has_rows_of_points()

    def rank(self) -> Rank:
        traverse = self.traverse
        return Rank(
            is_unclosed=not self.closes,
            unexplained_columns=len(self.unexplained),
            is_hopeless=not self.closes and not traverse.blunders(),
            may_be_turned=not self.is_from_grid_north,
            misclosure=0.0 if traverse.closes_to_rounding else traverse.relative_misclosure,
        )

    def as_packed(self) -> Reading:
        """Return the reading of the same columns in which 12.40 is 12°40′."""
        return Reading(self.grid, self.columns, self.sides._replace(is_packed=True), self._ends)

    def _has_titled_points(self) -> bool:
        """Whether a header names X and Y over numbers that are no increments."""
        sample = self.grid.sample
        measured = {row.line for row in self.grid.measured}  # a rhumb's N and E are no titles
        for index, header in enumerate(sample):
            for pair in () if header.line in measured else coordinate_pairs(header.cells):
                below = ([cell_at(row.cells, at) for at in pair.columns] for row in sample[index:])
                count = sum(None not in map(angle_in, values) for values in below)
                is_aligned = bool(self.grid.titles)
                are_increments = set(pair.columns) <= self.increments or (
                    self.increments and not is_aligned and not self.unexplained
                )
                is_filled = count >= min(MIN_CORNERS, len(self.rows))
                if (is_filled if is_aligned else not self._has_only_sides()) and not are_increments:
                    return True
        return False

    def _has_only_sides(self) -> bool:
        """Whether the measures are plainly sides, and no row or column is left for coordinates."""
        has_spare_values = any(column.numbers or column.has_bearings for column in self.spare)
        is_plain = self.closes or self.has_marked_angles
        return is_plain and not has_spare_values and self.rows == self.grid.body

    def _has_points_beside(self) -> bool:
        """Whether two unexplained columns have fractions, or steps as long as the sides."""
        unexplained = {column.at: column for column in self.unexplained}
        for pair in (pair for pair in self._spare_pairs() if set(pair) <= set(unexplained)):
            points = self._points(pair)
            steps = [after - before for before, after in zip(points, points[1:])]
            has_fractions = all(unexplained[at].has_fractions for at in pair)
            if has_fractions or self._gives_lengths(steps) or self._gives_lengths([0, *steps]):
                return True
        return False

    def _has_rows_of_points(self) -> bool:
        """Whether enough rows for a ring are no sides, and have two numbers under no side's title."""
        side_lines = {row.line for row in self.rows}

        def has_point(row: Row) -> bool:
            is_titled = row.line > self.grid.top
            untitled = (c.at for c in self.columns if not (is_titled and c.is_of_measure))
            values = [cell_at(row.cells, at) for at in untitled] if is_titled else row.cells
            return sum(number_in(value) is not None for value in values) >= 2

        others = (row for row in self.grid.measured if row.line not in side_lines)
        if self.grid.is_titled or self.names_ring:
            others = (row for row in others if not self.grid.is_of_other_table(row))
        return sum(map(has_point, others)) >= MIN_CORNERS

    def _spare_pairs(self) -> list[tuple[int, int]]:
        numeric = {column.at for column in self.spare if column.numbers}
        return [(at, at + 1) for at in sorted(numeric) if at + 1 in numeric]

    def _points(self, pair: tuple[int, int]) -> list[complex]:
        values = ([number_in(cell_at(row.cells, at)) for at in pair] for row in self.rows)
        return [complex(north or 0, east or 0) for north, east in values]

    def _gives_lengths(self, vectors: Sequence[complex]) -> bool:
        pairs = zip(map(abs, vectors), self.traverse.lengths)
        return mostly(math.isclose(one, other, rel_tol=_SAME_LENGTH) for one, other in pairs)


class Choice(NamedTuple):
    """The likeliest reading, and another that is possible too and gives other corners."""

    reading: Reading
    rival: Reading | None = None


def choose_reading(grid: Grid) -> Choice | None:
    """Return the likeliest way to read most rows of measures as sides, or None."""
    readings = sorted(_readings(grid), key=Reading.rank)
    if not readings:
        return None
    best, *others = readings
    rival = next((other for other in others if _is_rival(other, best)), None)
    chosen = _decimal_or_packed(best)
    return Choice(chosen.reading, rival or chosen.rival)


def _readings(grid: Grid) -> list[Reading]:
    columns = [] if grid.names_only_points else columns_of(grid)
    untitled = [column for column in columns if not column.is_of_measure and column.numbers]
    if len(untitled) > _MAX_UNTITLED_COLUMNS:
        return []
    ends = chained_names(grid, columns)
    ways = list(ways_to_read(columns, ends.columns if ends else ()))
    if grid.is_titled and not grid.titles:
        ways = [way for way in ways if (way.angle[0] < way.length) == grid.is_bearing_first] or ways
    if not (grid.is_titled or ends):  # nothing else will show a deed
        ways = [way for way in ways if _may_go_round(columns[way.angle[0]], way)]
    readings = [Reading(grid, columns, way, ends) for way in ways]
    fewest = MIN_TITLED_SIDES if grid.is_titled else MIN_CORNERS
    return [reading for reading in readings if len(reading.rows) >= fewest]


def _may_go_round(degrees: Column, way: SideColumns) -> bool:
    """Whether angles are marked as such, or else are as far apart as a ring's bearings must be."""
    if way.quadrant or not degrees.numbers:
        return True
    return max(degrees.numbers) - min(degrees.numbers) > _MIN_RING_SPREAD


def _is_rival(other: Reading, best: Reading) -> bool:
    """Whether other columns give other corners, and neither titles nor geometry rule them out."""
    if other.rows != best.rows or other.traverse.agrees_with(best.traverse):
        return False
    if other.is_from_grid_north != best.is_from_grid_north:
        return other.is_from_grid_north and not other.sides.direction & best.sides.direction
    is_other_length = other.sides.direction == best.sides.direction and best.grid.is_titled
    is_other_direction = (
        not other.sides.direction & best.sides.direction and other.has_marked_angles
    )
    # With no ring, geometry rules out nothing.
    return other.closes or (not best.closes and (is_other_length or is_other_direction))


def _decimal_or_packed(decimal: Reading) -> Choice:
    """Choose whether 12.40 is 12.4° or 12°40′: by the title, or else by the misclosure."""
    if len(decimal.sides.angle) > 1 or decimal.grid.says_decimal:
        return Choice(decimal)
    packed = decimal.as_packed()
    if not packed.has_packed_fractions:
        return Choice(decimal)
    if decimal.grid.says_packed and len(packed.rows) >= MIN_TITLED_SIDES:
        return Choice(packed)
    if packed.rows != decimal.rows or packed.traverse.agrees_with(decimal.traverse):
        return Choice(decimal)
    if _closure(packed) == _closure(decimal):
        return Choice(decimal, rival=packed)
    return Choice(max(decimal, packed, key=_closure))


def _closure(reading: Reading) -> tuple[bool, bool]:
    """Return a key that is greater for the reading that closes better."""
    return reading.traverse.closes, reading.traverse.closes_to_rounding
