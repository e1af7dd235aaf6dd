"""The third stage: where a table's coordinates stand, found from a sample of its rows."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .cells import COMMA, IN_PROSE, WHITESPACE, cell_at
from .guessing import MOST_COLUMNS, guess_pair
from .header import find_header
from .keywords import is_ruling, numbers_columns
from .model import ColumnRole, Order, Row, Settings
from .titles import Pair, coordinate_pairs, typed_layout
from .values import angle_in, is_whole, label_of, number_in

Place = tuple[float, float]  # north, east


class Axes:
    """The columns of north and east. `points`, the sample's, are none if these cannot be told."""

    def __init__(self, sample: Sequence[Row], separator: str, settings: Settings) -> None:
        self.separator = separator
        self.in_degrees = settings.in_degrees
        self.is_given = bool(settings.columns.strip())
        self.read = angle_in if settings.in_degrees else number_in
        filled = [row for row in sample if not is_ruling(row.cells)]
        self.sample_rows = [row.cells for row in filled if not numbers_columns(row.cells)]

        header = find_header(filled, separator, settings.in_degrees)
        self.header_line = header.line
        self.header_pairs = header.pairs
        self.titles = header.titles  # emptied if they do not stand over their columns

        pair = self._find_pair(settings)
        self.north = pair.north
        self.east = pair.east
        self.order = pair.order
        self.first = min(pair.north, pair.east)
        self.last = max(pair.north, pair.east)
        self.span = 1  # cells that hold one coordinate
        self.points = list(filter(self.place, self.sample_rows)) if self.first < self.last else []
        if self.points and self.in_degrees:
            self.span = self._find_span()
            self.points = list(filter(self.place, self.points))

    def place(self, cells: list[str], shift: int = 0) -> Place | None:
        north = self.north + shift
        east = self.east + shift
        span = self.span
        if len(cells) < self.last + shift + span:
            return None
        if span == 1:
            first = self.read(cells[north])
            second = self.read(cells[east])
        else:
            first, second = (self.read(" ".join(cells[at : at + span])) for at in (north, east))
        return None if first is None or second is None else (first, second)

    def spare(self, cells: list[str]) -> list[str]:
        """A row with its coordinates blanked."""
        blanked = cells[:MOST_COLUMNS]
        for start in (self.north, self.east):
            blanked[start : start + self.span] = [""] * self.span
        return blanked

    @property
    def are_whole(self) -> bool:
        return all(is_whole(cells[at]) for cells in self.points for at in (self.north, self.east))

    def _find_pair(self, settings: Settings) -> Pair:
        if self.is_given:
            given = typed_layout(settings.columns)
            return Pair(given[ColumnRole.NORTH], given[ColumnRole.EAST], Order.STATED)
        named = self._named_in_header(settings)
        guessed = guess_pair(self.sample_rows, self.read, self.in_degrees)
        if guessed is None:
            return named or Pair(0, 0, Order.UNKNOWN)
        if named and not self._is_shifted(named, guessed):
            return named
        self.titles = []
        named = named or self._named_in_cells(*guessed)
        north, east = guessed if named.north < named.east else guessed[::-1]
        return Pair(north, east, named.order)

    def _named_in_header(self, settings: Settings) -> Pair | None:
        """Of several pairs, the first whose first point suits the system."""
        for pair in self.header_pairs:
            for cells in self._readable(pair.north, pair.east)[:1]:
                north, east = (self.read(cells[at]) or 0.0 for at in (pair.north, pair.east))
                if settings.fits(north, east):
                    return pair
        return next(iter(self.header_pairs), None)

    def _is_shifted(self, named: Pair, guessed: tuple[int, int]) -> bool:
        """Titles with spaces, or a header in two rows, may stand beside their columns."""
        if any({pair.north, pair.east} == set(guessed) for pair in self.header_pairs):
            return False
        points = self._readable(*guessed)
        is_other_width = all(len(cells) != len(self.titles) for cells in points)
        if 2 * len(self._readable(named.north, named.east)) < len(points):
            return self.separator in IN_PROSE or is_other_width
        may_slip = self.separator in (*WHITESPACE, COMMA) or len(self.titles) <= max(guessed)
        return may_slip and is_other_width

    def _named_in_cells(self, left: int, right: int) -> Pair:
        """By labels such as "X=", or by the letters of the hemispheres."""
        cells = self._readable(left, right)[0]
        labelled = coordinate_pairs([label_of(cells[left]), label_of(cells[right])])
        if labelled:
            return labelled[0]
        letters = re.sub(r"[\W\d]", "", cells[left]).upper()
        if self.in_degrees and letters.startswith(("E", "W", "Е", "СХ", "ЗХ")):
            return Pair(1, 0, Order.STATED)
        return Pair(0, 1, Order.STATED if self.in_degrees and letters else Order.UNKNOWN)

    def _readable(self, *columns: int) -> list[list[str]]:
        """The sample's rows that have a value in each of the columns."""
        return [
            cells
            for cells in self.sample_rows
            if all(self.read(cell_at(cells, at)) is not None for at in columns)
        ]

    def _find_span(self) -> int:
        """Degrees, minutes and seconds may each have a column."""
        between = (cell for cells in self.points for cell in cells[self.first + 1 : self.last])
        is_parted = all(self.read(cell.rstrip("′″'\"")) is not None for cell in between)
        span = self.last - self.first
        return span if span <= 3 and self.are_whole and is_parted else 1
