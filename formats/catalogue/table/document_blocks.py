"""A text document's tables and lists of numbers, and which of them hold its coordinates."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from statistics import median_low
from typing import NamedTuple

from ....geodesy.cancelling import checked
from ...coordinate_pattern import has_small_point, large_point
from ...corners import MIN_CORNERS
from ...documents import Line
from ..model import Point
from ..text.column_titles import coordinate_pairs
from ..text.row_keywords import is_column_numbers
from ..text.values import number_in

NO_INDEX = -1
_MAX_GAP = 6  # lines between two blocks of small numbers, of which one continues the other
_NEAR = 0.05  # of a coordinate; a table with no header that is farther off holds something else
_ZONE_COORDINATE = 1_000_000  # m; two columns of prices seldom reach it
_ANGLE = re.compile(r"\d ?° ?\d")
# What a header may gain or lose from page to page: signs, the unit, and "точки" after "№".
_TITLE_TRIMMINGS = re.compile(r"\b(?:[мm]|точ(?:ки|ок|ек))\b|\W")

_Shape = tuple[bool, ...]  # whether each cell of a row is a value, up to the last one that is


class _ScannedLine(NamedTuple):
    """A filled line with what its numbers look like, by its index in the document."""

    at: int
    text: str
    table: int
    point: Point | None  # if it has large coordinates
    may_hold_point: bool
    is_numeric: bool

    @property
    def is_in_block(self) -> bool:
        return bool(self.table) or self.may_hold_point or self.is_numeric


class _Row(NamedTuple):
    """A line with several values, by its index in the document."""

    at: int
    shape: _Shape
    number: float | None  # in the first cell
    has_fractions: bool


@dataclass
class Block:
    """A table, or consecutive paragraphs of points or numbers. Its lines are indexes in the document."""

    table: int  # 0 for paragraphs
    lines: list[int] = field(default_factory=list)
    points: list[int] = field(default_factory=list)
    coordinates: list[Point] = field(default_factory=list)  # of the points that have large ones
    header: int = NO_INDEX
    numeric_count: int = 0  # of the lines that are mostly numbers
    titles: str = ""  # the header without its trimmings
    rows: list[_Row] = field(default_factory=list)  # those with several values

    @property
    def is_headed(self) -> bool:
        return self.header != NO_INDEX

    @property
    def from_first_point(self) -> list[int]:
        """The lines from the header or the first point on. A form has other sections above."""
        first = self.header if self.is_headed else next(iter(self.points), 0)
        if not self.is_headed and self.numeric_count > len(self.points):
            first = 0  # the numbers above may be points in whole metres
        return [index for index in self.lines if index >= first]

    @cached_property
    def coordinate(self) -> float | None:
        return median_low(first for first, _ in self.coordinates) if self.coordinates else None

    @cached_property
    def point_rows(self) -> list[_Row]:
        """The rows that are shaped as the points are; all if no point is known, as in whole metres."""
        points = set(self.points)
        shapes = {row.shape for row in self.rows if row.at in points}
        return [row for row in self.rows if row.shape in shapes or not points]

    def is_numbered_on_from(self, above: Block) -> bool:
        """Whether the first row has the number that follows the last one of another block."""
        if not self.rows or not above.point_rows:
            return False
        last = above.point_rows[-1].number
        return last is not None and self.rows[0].number == last + 1


def has_catalogue(lines: Sequence[Line]) -> bool:
    """Return whether a document has a table or a list that may be of coordinates."""
    return bool(with_coordinates(blocks_of(lines)))


def blocks_of(lines: Sequence[Line]) -> list[Block]:
    """Return a document's tables and its runs of typed points, in their order."""
    blocks: list[Block] = []
    tables: dict[int, Block] = {}  # a nested table interrupts the one around it
    filled = (_scanned(at, line) for at, line in enumerate(checked(lines)) if line.text)
    for (table, is_in_block), group in groupby(filled, lambda line: (line.table, line.is_in_block)):
        if not is_in_block:
            continue
        block = tables.get(table)
        if block is None:
            block = Block(table)
            blocks.append(block)
            if table:
                tables[table] = block
        for line in group:
            _add_line(block, line)
    return blocks


def _scanned(at: int, line: Line) -> _ScannedLine:
    point = large_point(line.text)
    may_hold_point = point is not None or has_small_point(line.text)
    return _ScannedLine(at, line.text, line.table, point, may_hold_point, _is_numeric(line.text))


def _is_numeric(text: str) -> bool:
    """Whether a line is mostly numbers or has an angle, and does not only number the columns."""
    if is_column_numbers(text.split()):
        return False
    return sum(map(str.isdigit, text)) > sum(map(str.isalpha, text)) or bool(_ANGLE.search(text))


def _add_line(block: Block, line: _ScannedLine) -> None:
    block.lines.append(line.at)
    block.numeric_count += line.is_numeric
    if line.point:
        block.coordinates.append(line.point)
    if row := _row_of(line):
        block.rows.append(row)
    cells = line.text.split("\t")
    if line.may_hold_point or (block.is_headed and not block.points and _has_numbers(cells)):
        block.points.append(line.at)
    elif not block.is_headed and not block.coordinates and coordinate_pairs(cells):
        block.header = line.at
        block.titles = _TITLE_TRIMMINGS.sub("", line.text.casefold())
        block.points.clear()


def _row_of(line: _ScannedLine) -> _Row | None:
    """Return a line as a row, unless it has fewer than two values or only numbers the columns."""
    cells = list(filter(None, line.text.split("\t" if line.table else None)))
    values = [column for column, cell in enumerate(cells) if number_in(cell) is not None]
    if len(values) < 2 or is_column_numbers(cells):
        return None
    # The first cell is left out, since a point's name may be a number or not.
    shape = tuple(column in values for column in range(1, values[-1] + 1))
    return _Row(line.at, shape, number_in(cells[0]), line.may_hold_point)


def _has_numbers(cells: list[str]) -> bool:
    return sum(number_in(cell) is not None for cell in cells) > 1 and not is_column_numbers(cells)


def with_coordinates(blocks: Sequence[Block]) -> list[Block]:
    """Return the blocks that hold the catalogue.

    With the surest ones go the others whose points lie near, as on a further page, and a header that
    has a table to itself.
    """
    sure = next(filter(None, _likely_blocks(blocks)), [])
    known = coordinates_of(sure)
    sure_ids = set(map(id, sure))
    chosen: list[Block] = []
    for previous, block in zip([None, *blocks], checked(blocks)):
        may_go_on = bool(block.table) or len(block.points) >= MIN_CORNERS
        follows_chosen = bool(chosen) and chosen[-1] is previous
        is_like_local = not known and follows_chosen and _goes_on(chosen[-1], block)
        if (
            id(block) in sure_ids
            or (may_go_on and is_near_any(block.coordinate, known))
            or is_like_local
        ):
            if previous and not follows_chosen and previous.is_headed and not block.is_headed:
                chosen.append(previous)
            chosen.append(block)
    return chosen


def _likely_blocks(blocks: Sequence[Block]) -> Iterator[list[Block]]:
    """Yield sets of blocks that may be the catalogue, from the surest down. Any may be empty."""
    headed = [block for block in blocks if block.is_headed and block.points]
    lists = [block for block in blocks if len(block.points) >= MIN_CORNERS]
    yield [block for block in headed if block.coordinates]
    yield _longest([block for block in lists if (block.coordinate or 0) >= _ZONE_COORDINATE])
    yield headed
    yield _longest([block for block in lists if block.coordinates])
    yield _longest(lists)
    # These may be whole metres, or bearings and lengths.
    yield _longest([block for block in blocks if block.numeric_count >= MIN_CORNERS])
    yield _longest([block for block in blocks if block.coordinates and block.numeric_count])


def _longest(blocks: Sequence[Block]) -> list[Block]:
    return sorted(blocks, key=lambda block: (-len(block.points), -block.numeric_count))[:1]


def _goes_on(above: Block, block: Block) -> bool:
    """Whether a block of small numbers continues another, which ends a few lines above it.

    Its first row of values must be a point. Whole metres are known for one only by the numbering.
    """
    if block.lines[0] - above.lines[-1] > _MAX_GAP:
        return False
    if block.points[:1] == block.lines[:1]:
        return True
    if not block.rows or block.rows[0].shape not in {row.shape for row in above.point_rows}:
        return False
    return block.rows[0].has_fractions or block.is_numbered_on_from(above)


def coordinates_of(blocks: Sequence[Block]) -> set[float]:
    """Return the blocks' large coordinates to two digits, so that they are few."""
    return {float(f"{block.coordinate:.2g}") for block in blocks if block.coordinate is not None}


def is_near_any(own: float | None, known: Collection[float]) -> bool:
    """Whether a large coordinate is near any of the known ones."""
    return own is not None and any(abs(own - other) <= _NEAR * other for other in known)
