"""A text document's catalogue with the lines around it, and the account of what is left out."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property

from ....geodesy import GeodesyError
from ....geodesy.cancelling import checked
from ....geodesy.errors import Issue, LineError, Message
from ...areas import unit_in
from ...coordinate_pattern import may_hold_point
from ...corners import MIN_CORNERS
from ...documents import Document, Line
from ..drawings import SEE_WINDOW
from ..model import MAX_QUOTED, line_ranges
from ..text.parcel_names import is_parcel_heading, parcel_numbers
from ..text.row_keywords import is_page_mark
from ..text.values import number_in
from .document_blocks import (
    NO_INDEX,
    Block,
    blocks_of,
    coordinates_of,
    is_near_any,
    with_coordinates,
)

_CONTEXT = 6  # filled lines above and below the points, which may name a parcel or give its area
_SURROUNDINGS = 1000  # m; a distant table with no heading that is farther off is of other land
_MAX_CAPTION_CELLS = 2  # of a row such as "Площа | 0,25 га"
_MAX_LOGGED_TABLES = 10
_LONG_NUMBER = re.compile(r"(?<![\d.,])\d{5,}")
_WORD = re.compile(r"[^\W\d]{3}")
# Of the page marks, these say that the same table goes on. "Аркуш 2" may stand above any other.
_CONTINUED = re.compile(r"продов|продол|закінч|оконч|continued", re.IGNORECASE)


class DocumentPart:
    """The lines of a document that are read as a catalogue.

    Making one raises `GeodesyError` if there are none. `tables` are the numbers that the user has
    typed, if any. Lines have the same numbers whatever is chosen.
    """

    def __init__(self, document: Document, tables: str) -> None:
        self._lines = document.lines
        self._hidden = document.hidden
        self._blocks = blocks_of(self._lines)
        self._is_typed = bool(tables.strip())
        self._chosen = self._typed(tables) if self._is_typed else with_coordinates(self._blocks)
        if not self._chosen:
            raise GeodesyError(
                "No table or list of coordinates is found in the document. A picture or a workbook "
                "inside it is not read."
            )
        self._kept: set[int] = set()
        self._unrelated: list[Block] = []  # far from the block before, and with no heading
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

    def _typed(self, tables: str) -> list[Block]:
        """Return the tables that a text such as "2, 5-7" names."""
        blocks = [block for block in self._blocks if block.table]
        ranges = re.findall(r"([0-9]{1,6})(?: ?[-–] ?([0-9]{1,6}))?", tables)
        numbers = [range(int(first), int(last or first) + 1) for first, last in ranges]
        named = [[block for block in blocks if block.table in span] for span in numbers]
        if not named or not all(named):
            found = [block.table for block in with_coordinates(blocks)]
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
        kept: list[Block] = []
        foreign: set[int] = set()  # the lines of the blocks that are dropped
        last_below: list[int] = []
        end = NO_INDEX  # of the block before, with the lines below it
        for block in checked(self._chosen):
            lines = block.from_first_point
            above = list(self._context(range(lines[0] - 1, -1, -1), barred))
            skipped = self._lines[end + 1 : min([lines[0], *above])]
            is_distant = bool(kept) and any(line.text for line in skipped)
            after = kept[-1].lines[-1] if kept else NO_INDEX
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

    def _is_stray(self, at: int, block: Block) -> bool:
        """Whether a line is prose with long numbers, such as a licence's, unlike a block's points."""
        text = self._lines[at].text
        numbers = list(map(float, _LONG_NUMBER.findall(text)))
        if len(numbers) < 2 or not _WORD.search(text):
            return False
        is_of_parcel = self._headings([at]) or parcel_numbers(text) or unit_in(text)
        known = [value for point in block.coordinates[:1] for value in point]
        return not is_of_parcel and not any(is_near_any(value, known) for value in numbers)

    def _headings(self, indexes: Sequence[int]) -> list[int]:
        return [at for at in indexes if is_parcel_heading(" ".join(self._lines[at].text.split()))]

    def _barred_lines(self) -> set[int]:
        """Return the lines of the other tables, except those that only caption a catalogue."""
        chosen = {block.table for block in self._chosen}
        others = (block for block in self._blocks if block.table and block.table not in chosen)
        barred = (block for block in others if not self._is_caption(block))
        return {at for block in barred for at in block.lines}

    def _is_caption(self, block: Block) -> bool:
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
        known = coordinates_of(self._chosen)
        shapes = {row.shape for block in self._chosen for row in block.point_rows}
        for block in self._blocks:
            if (block.is_headed and block.table) or is_near_any(block.coordinate, known):
                suspects = block.points
            else:
                suspects = [] if known else [row.at for row in block.rows if row.shape in shapes]
            yield from (at for at in suspects if at not in self._kept)


def _is_foreign(block: Block, above: Block, is_distant: bool) -> bool:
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
