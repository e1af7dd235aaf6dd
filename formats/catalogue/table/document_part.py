"""Which lines of a text document are its catalogue, among its prose and its other tables."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from statistics import median_low
from typing import NamedTuple

from ....geodesy import GeodesyError
from ....geodesy.cancelling import checked
from ....geodesy.errors import Issue, LineError, Message
from ...areas import unit_in
from ...coordinate_pattern import large_point, may_hold_point
from ...corners import MIN_CORNERS
from ...documents import Document, Line
from ..drawings import SEE_WINDOW
from ..model import MAX_QUOTED, Point, line_ranges
from ..text.column_titles import coordinate_pairs
from ..text.parcel_names import is_parcel_heading, parcel_numbers
from ..text.row_keywords import is_column_numbers, is_page_mark
from ..text.values import number_in

_CONTEXT = 6  # filled lines above and below the points, which may name a parcel or give its area
_NEAR = 0.05  # of a coordinate; a table with no header that is farther off holds something else
_SURROUNDINGS = 1000  # m; a distant table with no heading that is farther off is of other land
_MAX_CAPTION_CELLS = 2  # of a row such as "Площа | 0,25 га"
_MAX_LOGGED_TABLES = 10
_NO_INDEX = -1
_ZONE_COORDINATE = 1_000_000  # m; two columns of prices seldom reach it
_ANGLE = re.compile(r"\d ?° ?\d")
_LONG_NUMBER = re.compile(r"(?<![\d.,])\d{5,}")
_WORD = re.compile(r"[^\W\d]{3}")
# Of the page marks, these say that the same table goes on. "Аркуш 2" may stand above any other.
_CONTINUED = re.compile(r"продов|продол|закінч|оконч|continued", re.IGNORECASE)
# What a header may gain or lose from page to page: signs, the unit, and "точки" after "№".
_TITLE_TRIMMINGS = re.compile(r"\b(?:[мm]|точ(?:ки|ок|ек))\b|\W")

_Shape = tuple[bool, ...]  # whether each cell of a row is a value, up to the last one that is


class _Row(NamedTuple):
    """A line with several values, by its index in the document."""

    at: int
    shape: _Shape
    number: float | None  # in the first cell
    has_fractions: bool


@dataclass
class _Block:
    """A table, or consecutive paragraphs of points or numbers. Its lines are indexes in the document."""

    table: int  # 0 for paragraphs
    lines: list[int] = field(default_factory=list)
    points: list[int] = field(default_factory=list)
    coordinates: list[Point] = field(default_factory=list)  # of the points that have large ones
    header: int = _NO_INDEX
    numeric_count: int = 0  # of the lines that are mostly numbers
    titles: str = ""  # the header without its trimmings
    rows: list[_Row] = field(default_factory=list)  # those with several values

    @property
    def is_headed(self) -> bool:
        return self.header != _NO_INDEX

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

    def is_numbered_on_from(self, above: _Block) -> bool:
        """Whether the first row has the number that follows the last one of another block."""
        if not self.rows or not above.point_rows:
            return False
        last = above.point_rows[-1].number
        return last is not None and self.rows[0].number == last + 1


def has_catalogue(lines: Sequence[Line]) -> bool:
    """Return whether a document has a table or a list that may be of coordinates."""
    return bool(_with_coordinates(_blocks_of(lines)))


class DocumentPart:
    """The lines of a document that are read as a catalogue.

    Making one raises `GeodesyError` if there are none. `tables` are the numbers that the user has
    typed, if any. Lines have the same numbers whatever is chosen.
    """

    def __init__(self, document: Document, tables: str) -> None:
        self._lines = document.lines
        self._hidden = document.hidden
        self._blocks = _blocks_of(self._lines)
        self._is_typed = bool(tables.strip())
        self._chosen = self._typed(tables) if self._is_typed else _with_coordinates(self._blocks)
        if not self._chosen:
            raise GeodesyError(
                "No table or list of coordinates is found in the document. A picture or a workbook "
                "inside it is not read."
            )
        self._kept: set[int] = set()
        self._unrelated: list[_Block] = []  # far from the block before, and with no heading
        self._keep_with_context()

    @cached_property
    def texts(self) -> dict[int, str]:
        """The lines' texts by their numbers, with an empty line where some are left out.

        Tabs that only align typed points become spaces.
        """
        typed = (at for block in self._chosen if not block.table for at in block.points)
        has_columns = len({self._lines[at].text.count("\t") for at in typed}) == 1
        texts: dict[int, str] = {}
        for at in checked(sorted(self._kept)):
            if texts and at - 1 not in self._kept:
                texts[at] = ""
            text, table, _ = self._lines[at]
            texts[at + 1] = text if table or has_columns else text.replace("\t", "  ")
        return texts

    @property
    def log(self) -> list[Message]:
        """The account of how lines are counted, where the tables are, and what is left out."""
        log = [
            Message(
                "Read as a text document. Each paragraph and each row of a table counts as a line."
            ),
            SEE_WINDOW,
        ]
        tables = [block for block in self._chosen if block.table]
        for block in tables[:_MAX_LOGGED_TABLES]:
            message = Message(
                "Table {table}, which begins “{text}”, is on lines {lines}.",
                table=block.table,
                text=_quoted(self._lines[block.lines[0]]),
                lines=line_ranges(at + 1 for at in block.lines),
            )
            log.append(message)
        left_out = [at for at in range(len(self._lines)) if at not in self._kept]
        if any(self._lines[at].text for at in left_out):
            message = Message(
                "Other text and tables are left out. Lines: {lines}.",
                lines=line_ranges(at + 1 for at in left_out),
            )
            log.append(message)
        return log

    @property
    def issues(self) -> list[Issue]:
        """The warnings of points that are left out, and of those that may not belong."""
        issues = []
        if hidden := next(filter(may_hold_point, self._hidden), ""):
            message = Message(
                "Hidden text such as “{text}” seems to hold points, and is left out. If they belong "
                "to the catalogue, unhide them in the document.",
                text=hidden[:MAX_QUOTED],
            )
            issues.append(Issue(message))
        if self._is_typed:
            return issues
        if suspects := [at + 1 for at in self._left_out_points()]:
            message = Message(
                "Text such as “{text}” seems to hold points, but stands apart from the catalogue and "
                "is left out. If it is a table of the parcel, type the numbers of all its tables in "
                "“Sheet or part of the file” under the advanced parameters. Lines: {lines}.",
                lines=line_ranges(suspects),
                text=_quoted(self._lines[suspects[0] - 1]),
            )
            issues.append(Issue(message, lines=suspects))
        if doubtful := [at + 1 for block in self._unrelated for at in block.points]:
            message = Message(
                "Points from another part of the document are read too, though no heading calls "
                "them a parcel. To read only some tables, type their numbers in “Sheet or part "
                "of the file” under the advanced parameters. Lines: {lines}.",
                lines=line_ranges(doubtful),
            )
            issues.append(Issue(message, lines=doubtful))
        return issues

    def explained(self, error: GeodesyError) -> GeodesyError:
        """Return an error with the place of its line in the document, and what else may help."""
        line = error.issue.lines[0] if isinstance(error, LineError) else 0
        if line:
            error = _with_place(error, self._lines[line - 1])
        tables = [block.table for block in self._chosen if block.table and block.points]
        if len(tables) > 1:
            error = GeodesyError(
                "{fault} These tables are read as one list: {tables}. To read only some, type their "
                "numbers in “Sheet or part of the file” under the advanced parameters.",
                fault=error.message,
                tables=line_ranges(tables),
            )
        return LineError(error.message, line) if line else error

    def _typed(self, tables: str) -> list[_Block]:
        """Return the tables that a text such as "2, 5-7" names."""
        blocks = [block for block in self._blocks if block.table]
        ranges = re.findall(r"([0-9]{1,6})(?: ?[-–] ?([0-9]{1,6}))?", tables)
        numbers = [range(int(first), int(last or first) + 1) for first, last in ranges]
        named = [[block for block in blocks if block.table in span] for span in numbers]
        if not named or not all(named):
            found = [block.table for block in _with_coordinates(blocks)]
            raise GeodesyError(
                "For a document, “Sheet or part of the file” takes the numbers of tables, or nothing. "
                "Tables with coordinates: {tables}.",
                tables=line_ranges(found) or "—",
            )
        return [block for block in blocks if any(block.table in span for span in numbers)]

    def _keep_with_context(self) -> None:
        """Keep the chosen blocks' lines, and the headings and remarks next to each.

        Where text is left out between two blocks, a heading below the first must not name the second.
        A block that proves to hold other points is dropped.
        """
        barred = self._barred_lines()
        kept: list[_Block] = []
        foreign: set[int] = set()  # the lines of the blocks that are dropped
        last_below: list[int] = []
        end = _NO_INDEX  # of the block before, with the lines below it
        for block in checked(self._chosen):
            lines = block.from_first_point
            above = list(self._context(range(lines[0] - 1, -1, -1), barred))
            skipped = self._lines[end + 1 : min([lines[0], *above])]
            is_distant = bool(kept) and any(line.text for line in skipped)
            after = kept[-1].lines[-1] if kept else _NO_INDEX
            has_heading = any(at > after for at in self._headings([*above, *lines]))
            may_be_foreign = bool(kept) and not has_heading and not self._is_typed
            is_continued = self._is_continuation(range(after + 1, lines[0]))
            if may_be_foreign and not is_continued and _is_foreign(block, kept[-1], is_distant):
                foreign.update(block.lines)
                continue
            if is_distant:
                self._kept.difference_update(self._headings(last_below))
                if not has_heading:
                    self._unrelated.append(block)
            last_below = list(self._context(range(lines[-1] + 1, len(self._lines)), barred))
            end = max([lines[-1], *last_below])
            self._kept.update(
                lines, (at for at in (*above, *last_below) if not self._is_stray(at, block))
            )
            kept.append(block)
        self._chosen = kept
        self._kept -= foreign

    def _is_continuation(self, between: range) -> bool:
        """Whether the lines between two blocks are only page marks, with one such as "Продовження"."""
        texts = (self._lines[at].text.strip().casefold() for at in between)
        is_continued = False
        for text in filter(None, texts):
            if not is_page_mark(text):
                return False
            is_continued |= bool(_CONTINUED.search(text))
        return is_continued

    def _is_stray(self, at: int, block: _Block) -> bool:
        """Whether a line is prose with long numbers, such as a licence's, unlike a block's points."""
        text = self._lines[at].text
        numbers = list(map(float, _LONG_NUMBER.findall(text)))
        if len(numbers) < 2 or not _WORD.search(text):
            return False
        is_of_parcel = self._headings([at]) or parcel_numbers(text) or unit_in(text)
        known = [value for point in block.coordinates[:1] for value in point]
        return not is_of_parcel and not any(_is_near(value, known) for value in numbers)

    def _headings(self, indexes: Sequence[int]) -> list[int]:
        return [at for at in indexes if is_parcel_heading(" ".join(self._lines[at].text.split()))]

    def _barred_lines(self) -> set[int]:
        """Return the lines of the other tables, except those that only caption a catalogue."""
        chosen = {block.table for block in self._chosen}
        others = (block for block in self._blocks if block.table and block.table not in chosen)
        barred = (block for block in others if not self._is_caption(block))
        return {at for block in barred for at in block.lines}

    def _is_caption(self, block: _Block) -> bool:
        """Whether a table is a few rows such as "Кадастровий номер | …" and "Площа | 0,25 га"."""
        rows = (list(filter(None, self._lines[at].text.split("\t"))) for at in block.lines)
        return len(block.lines) <= _CONTEXT and all(
            len(cells) <= _MAX_CAPTION_CELLS and number_in(cells[0]) is None for cells in rows
        )

    def _context(self, indexes: range, barred: Collection[int]) -> Iterator[int]:
        """Yield the first few of some lines, up to another table."""
        filled = 0
        for at in indexes:
            filled += bool(self._lines[at].text)
            if at in barred or filled > _CONTEXT:
                return
            yield at

    def _left_out_points(self) -> Iterator[int]:
        """Yield the lines of points under a header, or like those that are read, that are not kept.

        Large coordinates are alike if they are near, and small ones if their rows have one shape.
        """
        known = _coordinates_of(self._chosen)
        shapes = {row.shape for block in self._chosen for row in block.point_rows}
        for block in self._blocks:
            if (block.is_headed and block.table) or _is_near(block.coordinate, known):
                suspects = block.points
            else:
                suspects = [] if known else [row.at for row in block.rows if row.shape in shapes]
            yield from (at for at in suspects if at not in self._kept)


def _is_foreign(block: _Block, above: _Block, is_distant: bool) -> bool:
    """Whether a block with no heading holds other points than the parcel above it.

    Such are red lines far off in a later section, and a bench mark under a header of its own.
    """
    if block.is_numbered_on_from(above):
        return False
    if is_distant and block.coordinates and above.coordinates:
        first = block.coordinates[0]
        if all(math.dist(first, point) > _SURROUNDINGS for point in above.coordinates):
            return True
    has_own_header = block.is_headed and above.is_headed and block.titles != above.titles
    return has_own_header and 0 < len(block.point_rows) < MIN_CORNERS <= len(above.point_rows)


def _quoted(line: Line) -> str:
    return " ".join(line.text.split())[:MAX_QUOTED]


def _with_place(error: GeodesyError, line: Line) -> GeodesyError:
    if line.table:
        return GeodesyError(
            "{fault} In the document it is row {row} of table {table}.",
            fault=error.message,
            row=line.row,
            table=line.table,
        )
    return GeodesyError(
        "{fault} In the document it is the paragraph “{text}”.",
        fault=error.message,
        text=_quoted(line),
    )


def _blocks_of(lines: Sequence[Line]) -> list[_Block]:
    """Return a document's tables and its runs of typed points, in their order."""
    blocks: list[_Block] = []
    tables: dict[int, _Block] = {}  # a nested table interrupts the one around it
    filled = ((at, line) for at, line in enumerate(checked(lines)) if line.text)
    for (table, is_listed), group in groupby(filled, lambda item: _block_key(item[1])):
        if not is_listed:
            continue
        block = tables.get(table)
        if block is None:
            block = _Block(table)
            blocks.append(block)
            if table:
                tables[table] = block
        for at, line in group:
            _add_line(block, at, line)
    return blocks


def _block_key(line: Line) -> tuple[int, bool]:
    """Return a line's table, and whether the line belongs to any block."""
    return line.table, bool(line.table) or may_hold_point(line.text) or _is_numeric(line.text)


def _is_numeric(text: str) -> bool:
    """Whether a line is mostly numbers or has an angle, and does not only number the columns."""
    if is_column_numbers(text.split()):
        return False
    return sum(map(str.isdigit, text)) > sum(map(str.isalpha, text)) or bool(_ANGLE.search(text))


def _add_line(block: _Block, at: int, line: Line) -> None:
    block.lines.append(at)
    block.numeric_count += _is_numeric(line.text)
    if point := large_point(line.text):
        block.coordinates.append(point)
    if row := _row_of(at, line):
        block.rows.append(row)
    cells = line.text.split("\t")
    if may_hold_point(line.text) or (block.is_headed and not block.points and _has_numbers(cells)):
        block.points.append(at)
    elif not block.is_headed and not block.coordinates and coordinate_pairs(cells):
        block.header = at
        block.titles = _TITLE_TRIMMINGS.sub("", line.text.casefold())
        block.points.clear()


def _row_of(at: int, line: Line) -> _Row | None:
    """Return a line as a row, unless it has fewer than two values or only numbers the columns."""
    cells = list(filter(None, line.text.split("\t" if line.table else None)))
    values = [column for column, cell in enumerate(cells) if number_in(cell) is not None]
    if len(values) < 2 or is_column_numbers(cells):
        return None
    # The first cell is left out, since a point's name may be a number or not.
    shape = tuple(column in values for column in range(1, values[-1] + 1))
    return _Row(at, shape, number_in(cells[0]), may_hold_point(line.text))


def _has_numbers(cells: list[str]) -> bool:
    return sum(number_in(cell) is not None for cell in cells) > 1 and not is_column_numbers(cells)


def _with_coordinates(blocks: Sequence[_Block]) -> list[_Block]:
    """Return the blocks that hold the catalogue.

    With the surest ones go the others whose points lie near, as on a further page, and a header that
    has a table to itself.
    """
    sure = next(filter(None, _likely_blocks(blocks)), [])
    known = _coordinates_of(sure)
    sure_ids = set(map(id, sure))
    chosen: list[_Block] = []
    for previous, block in zip([None, *blocks], checked(blocks)):
        may_go_on = bool(block.table) or len(block.points) >= MIN_CORNERS
        follows_chosen = bool(chosen) and chosen[-1] is previous
        is_like_local = not known and follows_chosen and _goes_on(chosen[-1], block)
        if (
            id(block) in sure_ids
            or (may_go_on and _is_near(block.coordinate, known))
            or is_like_local
        ):
            if previous and not follows_chosen and previous.is_headed and not block.is_headed:
                chosen.append(previous)
            chosen.append(block)
    return chosen


def _likely_blocks(blocks: Sequence[_Block]) -> Iterator[list[_Block]]:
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


def _longest(blocks: Sequence[_Block]) -> list[_Block]:
    return sorted(blocks, key=lambda block: (-len(block.points), -block.numeric_count))[:1]


def _goes_on(above: _Block, block: _Block) -> bool:
    """Whether a block of small numbers continues another, which ends a few lines above it.

    Its first row of values must be a point. Whole metres are known for one only by the numbering.
    """
    if block.lines[0] - above.lines[-1] > _CONTEXT:
        return False
    if block.points[:1] == block.lines[:1]:
        return True
    if not block.rows or block.rows[0].shape not in {row.shape for row in above.point_rows}:
        return False
    return block.rows[0].has_fractions or block.is_numbered_on_from(above)


def _coordinates_of(blocks: Sequence[_Block]) -> set[float]:
    """Return the blocks' large coordinates to two digits, so that they are few."""
    return {float(f"{block.coordinate:.2g}") for block in blocks if block.coordinate is not None}


def _is_near(own: float | None, known: Collection[float]) -> bool:
    return own is not None and any(abs(own - other) <= _NEAR * other for other in known)
