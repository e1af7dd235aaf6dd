"""What a row is when it is not a point. In doubt it is a damaged one, and stops the run."""

from __future__ import annotations

import re

from ...geodesy.errors import LineError, Message
from ..areas import StatedArea, unit_in
from . import keywords as wording
from .axes import Axes, Place
from .cells import IN_PROSE, WHITESPACE, cell_at, quoted
from .model import Catalogue, Row, RowRole, line_ranges
from .row_profile import Habits
from .titles import coordinate_pairs
from .values import area_in, number_in, without_area

_METRES = r"\d\d?\s\d{3}\s\d{3}|\d{5,8}"
_ANGLE = r"\d{1,3}[°.,]\d\d[\d′']"
_DATE = re.compile(r"\d\d?[./]\d\d[./]\d{2,4}")
_LONGEST_TEXT = 1000
_FREE_TEXT = (RowRole.TITLE, RowRole.REMARK, RowRole.STATION, RowRole.PARCEL_HEADING)
_MAY_HAVE_AREA = (
    RowRole.TITLE,
    RowRole.REMARK,
    RowRole.PARCEL_HEADING,
    RowRole.CONTOUR_HEADING,
    RowRole.AREA,
    RowRole.TOTAL,
)


class OtherRows:
    def __init__(
        self, axes: Axes, habits: Habits, area_column: int | None, catalogue: Catalogue
    ) -> None:
        self.last_leading: list[str] = []  # the cells before the last point's coordinates
        self._axes = axes
        self._habits = habits
        self._area_column = area_column
        self._found = catalogue
        self._titles: set[str] = set()  # the rows above the first point, which pages may repeat
        self._heading = ""
        # What may be a coordinate, and is no part of a cadastral number.
        digits = f"{_METRES}|{_ANGLE}" if axes.in_degrees else _METRES
        self._long_number = re.compile(rf"(?<![\d:./-])(?:{digits})(?!\d*:)")
        self._with_numbers: list[Row] = []

    def add(self, row: Row) -> None:
        text = " ".join(filter(None, row.cells))[:_LONGEST_TEXT]
        role = self._role_of(row, text)
        area = self._area_of(row, text) if role in _MAY_HAVE_AREA else None
        if role == RowRole.PARCEL_HEADING:
            text = self._heading = self._heading_text(row.cells)
        if not self._found.lines:
            self._titles.add(text)
        if role in _FREE_TEXT and self._has_numbers_like_coordinates(row.cells, text):
            self._with_numbers.append(row)
        self._found.add_other(row.line, role, text, area)

    def finish(self) -> None:
        if self._with_numbers:
            lines = [row.line for row in self._with_numbers]
            message = Message(
                "Rows such as “{text}” hold numbers like coordinates, but are not read as points. "
                "Lines: {lines}.",
                lines=line_ranges(lines),
                text=quoted(self._with_numbers[0].cells),
            )
            self._found.warn(message, lines)

    def claims(self, row: Row, place: Place, shift: int) -> bool:
        """Two numbers in the coordinates' columns are a point, unless the row shows otherwise."""
        habits = self._habits
        if shift > 0 and len(row.cells[0]) > 4 and wording.starts_station(row.cells[0]):
            return True  # "Station: T1 …", where "ST 1" would be a name
        is_near = habits.is_near(place)
        if is_near and habits.are_large:
            return False
        if wording.numbers_columns(row.cells) and (self._follows_header or not is_near):
            return True
        is_alike = habits.is_written_alike(row.cells, shift)
        if is_near and is_alike:
            return False
        first = next(filter(None, row.cells))
        may_be_words = self._axes.separator in WHITESPACE or not is_near
        return (
            self._is_above_header(row)
            or wording.starts_total(first)
            or wording.starts_area(first)
            or (wording.starts_station(first) and habits.are_large)
            or (self._names_side(first) and not is_near)
            or (may_be_words and not is_alike and self._is_prose(first, is_near))
        )

    def _is_prose(self, first: str, is_near: bool) -> bool:
        """Whether whole numbers after a first word are rather a sentence than a point."""
        is_word = re.fullmatch(r"[^\W\d]\D{3,}", first) is not None
        is_too_small = self._habits.are_large and not is_near and not self._found.lines
        return is_word or is_too_small

    def _role_of(self, row: Row, text: str) -> RowRole:
        axes = self._axes
        cells = row.cells
        has_points = bool(self._found.lines)
        if wording.is_ruling(cells):
            return RowRole.BLANK
        if wording.numbers_columns(cells) or self._is_header(row):
            return RowRole.HEADER
        is_damaged = self._habits.has_coordinate(cells)
        if not (is_damaged and self._habits.are_large):
            role = self._role_by_wording(row, text)
            if role is not None:
                return role
        if self._is_above_header(row):
            return RowRole.TITLE
        if wording.starts_station(text) and self._holds_whole_place(cells):
            return RowRole.STATION
        if is_damaged and (
            has_points or self._habits.are_large or not self._is_prose(cells[0], False)
        ):
            raise unreadable(row)
        if text in self._titles:
            return RowRole.PAGE
        if text.isdecimal() and (has_points or axes.header_line):
            return RowRole.NUMBER
        if self._is_like_point(cells, text):
            raise unreadable(row)
        return RowRole.REMARK if has_points or axes.header_line else RowRole.TITLE

    def _area_of(self, row: Row, text: str) -> StatedArea | None:
        size = number_in(cell_at(row.cells, self._area_column))
        if size is None and (bare := self._bare_total(row.cells)):
            return StatedArea(bare, None)
        if size is None:
            return area_in("\t".join(row.cells) if self._axes.separator not in IN_PROSE else text)
        return StatedArea(size, unit_in(cell_at(self._axes.titles, self._area_column)))

    def _has_numbers_like_coordinates(self, cells: list[str], text: str) -> bool:
        is_readable = self._axes.place(cells) is not None and bool(self._found.lines)
        text = _DATE.sub("", text)
        return (
            is_readable
            or len(self._long_number.findall(text)) >= 2
            or self._habits.holds_place(text)
        )

    def _role_by_wording(self, row: Row, text: str) -> RowRole | None:
        heading = self._heading_text(row.cells)
        # "Parcel 1 (continued)" begins a page, and "Parcel 1 (inner contour)" a contour.
        rest = heading.removeprefix(self._heading)
        if wording.heads_page(rest):
            return RowRole.PAGE
        if wording.heads_contour(without_area([rest])[0]):
            return RowRole.CONTOUR_HEADING
        if wording.heads_parcel(heading):
            is_remark = rest != heading and rest.startswith((" ", ",", "("))
            return RowRole.REMARK if is_remark else RowRole.PARCEL_HEADING
        if wording.starts_perimeter(text) and area_in(text):
            return RowRole.AREA
        if wording.starts_total(text):
            return RowRole.TOTAL
        if wording.starts_area(text) or self._is_area_alone(row.cells):
            return RowRole.AREA
        if wording.starts_station(text) and not wording.is_like_name(text.split()[0]):
            return RowRole.STATION
        if self._found.lines and self._is_side(row.cells, text):
            return RowRole.SIDE
        return None

    def _heading_text(self, cells: list[str]) -> str:
        """A row's text, if it can be a heading. In prose the separator parts words too."""
        axes = self._axes
        filled = [cell for at, cell in enumerate(cells) if cell and at != self._area_column]
        if axes.separator in (*IN_PROSE, *WHITESPACE) or len(filled) < 2:
            return " ".join(filter(None, cells) if axes.separator in IN_PROSE else filled)
        has_both = all(cell_at(cells, at) for at in (axes.north, axes.east))
        is_in_header = not any(map(str.isdigit, "".join(filled)))
        return "" if has_both or is_in_header else " ".join(filter(None, without_area(filled)))

    def _is_header(self, row: Row) -> bool:
        pairs = coordinate_pairs(row.cells)
        first = self._axes.header_pairs
        if pairs and first and self._found.lines and first[0][:2] not in [p[:2] for p in pairs]:
            message = Message(
                "The header on line {number} has X and Y in other columns than the first one. "
                "Save each table in its own file.",
                number=row.line,
            )
            raise LineError(message, row.line)
        return bool(pairs)

    def _is_above_header(self, row: Row) -> bool:
        return row.line < self._axes.header_line and not self._found.lines

    @property
    def _follows_header(self) -> bool:
        rows = [row for row in self._found.other_rows[-3:] if row.role != RowRole.BLANK]
        is_next = bool(rows) and rows[-1].points_above == len(self._found.lines)
        return is_next and rows[-1].role == RowRole.HEADER

    def _is_area_alone(self, cells: list[str]) -> bool:
        rest = [cell for at, cell in enumerate(without_area(cells)) if at != self._area_column]
        own = cell_at(cells, self._area_column)
        return not any(rest) and (not own or own[0].isdigit())

    def _bare_total(self, cells: list[str]) -> float | None:
        """The one fraction after "Всього", unless it stands under a column that it may add up."""
        word, *others = (at for at, cell in enumerate(cells) if cell)
        if len(others) != 1 or not wording.is_bare_total(cells[word]):
            return None
        (at,) = others
        is_a_sum = at > self._axes.last and at in self._habits.usually_filled
        return None if is_a_sum or cells[at].isdecimal() else number_in(cells[at])

    def _names_side(self, text: str) -> bool:
        return any(wording.names_side(text, name) for name in self.last_leading)

    def _is_side(self, cells: list[str], text: str) -> bool:
        axes = self._axes
        if not axes.in_degrees and wording.is_bare_side(text):
            return True
        filled = {at: cell for at, cell in enumerate(cells) if cell}
        first, *others = filled.values()
        if self._names_side(first):
            return all(map(wording.is_measure, others))
        if axes.separator in WHITESPACE:  # a length alone
            return not others and re.fullmatch(r"\d{1,4}[.,]\d\d+", first) is not None
        is_label = not others and first.isdecimal() and min(filled) < axes.first
        is_apart = self._habits.usually_filled.isdisjoint(filled)
        return is_apart and not is_label and all(map(wording.is_measure, filled.values()))

    def _holds_whole_place(self, cells: list[str]) -> bool:
        """Whether both coordinates stand somewhere in a row, so that neither is mistyped."""
        return len(self._long_number.findall(" ".join(cells))) >= 2 and not wording.is_like_name(
            cells[0]
        )

    def _is_like_point(self, cells: list[str], text: str) -> bool:
        axes = self._axes
        first = next(filter(None, cells))
        coordinates = [cell_at(cells, at) for at in (axes.north, axes.east)]
        text = _DATE.sub("", text)
        if len(self._long_number.findall(text)) >= 2 or self._habits.holds_place(text):
            return True
        if not self._found.lines and not axes.header_line:  # a title may hold a number or two
            return all(cell.startswith("#") for cell in coordinates)
        is_in_prose = axes.separator in IN_PROSE and sum(map(str.isalpha, text)) >= 12
        has_one = (
            len(cells) > 1 and any(map(self._long_number.match, coordinates)) and not is_in_prose
        )
        is_named = wording.is_like_name(first) and sum(map(str.isalpha, text)) < 12
        is_spoilt = all(coordinates) and (coordinates[0][0] == "#" or any(map(str.isdigit, first)))
        return has_one or is_named or (is_spoilt and axes.separator not in IN_PROSE)


def unreadable(row: Row) -> LineError:
    message = Message(
        "Line {number} may be a point, but cannot be read: “{text}”. Correct it or remove it.",
        number=row.line,
        text=quoted(row.cells),
    )
    return LineError(message, row.line)
