"""A coordinate catalogue, in whatever form a surveyor saved it. No row that may be a point is lost."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

from ...geodesy import GeodesyError
from ...geodesy.errors import Message
from . import layout as layouts
from . import rows as kinds
from . import tables
from .columns import Columns, number_or_none
from .layout import Layout
from .rows import cell
from .tables import Row

_SAMPLE = 300


@dataclass
class Catalogue:
    """Columns of equal length. Unless `has_axes`, nothing said which coordinate is north."""

    how: list[Message]
    has_axes: bool
    is_north_first: bool
    lines: list[int] = field(default_factory=list)
    names: list[str] = field(default_factory=list)
    north: list[float] = field(default_factory=list)
    east: list[float] = field(default_factory=list)
    heights: list[float] = field(default_factory=list)
    parcels: list[str] = field(default_factory=list)
    contours: list[str] = field(default_factory=list)
    # The places of the points that follow a total, and a header.
    after_totals: set[int] = field(default_factory=set)
    after_headers: set[int] = field(default_factory=set)
    grouping_column: int | None = None  # one in blocks, under a title that does not say of what


def read_catalogue(
    path: str,
    in_degrees: bool,
    *,
    encoding: str = "",
    separator: str = "",
    columns: str = "",
    sheet: str = "",
    tick: Callable[[], None] = lambda: None,
) -> Catalogue:
    """Whatever is left empty is found from the file. `tick` is called now and then."""
    tables.require_readable(path)
    given = layouts.from_text(columns) if columns.strip() else None
    rows: Iterable[Row]
    if Path(path).suffix.lower() in tables.WORKBOOKS:
        rows, sheet = tables.read_workbook(path, sheet)
        found, separator = Columns([cells for _, cells in rows[:_SAMPLE]], in_degrees, given), ""
        how = Message("Read from the sheet “{sheet}”.", sheet=sheet)
    else:
        lines, encoding = tables.read_lines(path, encoding)
        filled = [line for line in lines[: 10 * _SAMPLE] if line.strip()][:_SAMPLE]
        tried = {
            s: Columns(
                [tables.split_line(line, s, in_degrees) for line in filled], in_degrees, given
            )
            for s in ([separator] if separator else tables.SEPARATORS)
        }
        separator, found = max(tried.items(), key=lambda item: item[1].merit)
        rows = (
            (number, tables.split_line(line, separator, in_degrees))
            for number, line in enumerate(lines, 1)
        )
        how = Message(
            "Read as {encoding}, with columns parted by {separator}.",
            encoding=encoding,
            separator=repr(separator),
        )
    reader = _Reader(found, separator, how)
    for number, cells in rows:
        if not number % 5000:
            tick()
        reader.take(number, cells)
    return reader.finish()


class _Reader:
    def __init__(self, columns: Columns, separator: str, how: Message) -> None:
        self._is_prose = separator in (tables.COMMA, tables.SPACE)
        if not columns.points:
            raise _no_columns()
        if self._is_prose and not columns.is_named and columns.has_split_values:
            raise GeodesyError(
                "The separator {separator} seems to stand inside the coordinates too. Part the columns by "
                "semicolons or tabs, or name them under the advanced parameters.",
                separator=repr(separator),
            )
        self._columns, layout = columns, columns.layout
        letters = {re.sub(r"[\W\d]", "", row[layout["north"]]).upper() for row in columns.points}
        if letters & {"E", "W", "Е", "СХ", "ЗХ"} and not columns.is_named:
            layout["north"], layout["east"] = layout["east"], layout["north"]
        is_north_first = layout["north"] < layout["east"]
        self._found = Catalogue([how], columns.is_named or any(letters), is_north_first)
        self._rows: list[list[str]] = []  # the cells among which parcels are still to be found
        self._titles: list[list[str]] = []  # rows above the first point, which each page may repeat
        self._has_met_header = False
        self._parcel = self._contour = ""
        self._stray: Row | None = None

    def take(self, number: int, cells: list[str]) -> None:
        columns = self._columns
        if kinds.is_ruling(cells):
            return
        if kinds.starts_like_total(cells) and not columns.has_coordinate(cells):
            self._found.after_totals.add(len(self._found.lines))
            return
        place = columns.place(cells)
        if place is None:
            self._take_text(number, cells)
            return
        if self._stray:
            raise GeodesyError(
                "Line {number} stands among the points but is not one: “{text}”. Correct it. If "
                "a parcel begins there, head every parcel with a line such as “Parcel 2”; if a hole "
                "does, write “Inner contour”.",
                number=self._stray[0],
                text=_quoted(self._stray[1]),
            )
        if not columns.is_given and columns.has_second_point(cells):
            raise GeodesyError(
                "Line {number} holds a second pair of coordinates. Put each point on its own line, or "
                "name the columns to read under the advanced parameters.",
                number=number,
            )
        if columns.has_split_number(cells, self._is_prose):
            raise _unreadable(number, cells)
        self._add(number, cells, *place)

    def finish(self) -> Catalogue:
        found, layout = self._found, self._columns.layout
        if not found.lines:
            raise _no_columns()
        if self._columns.header and not self._parcel:
            found.grouping_column = _grouping_column(self._rows, layout)
        elif not self._columns.is_given and not self._parcel:
            _find_parcels(found, self._rows, layout)
        name, north, east, height, parcel = (
            layout[role] + 1 if role in layout else "—"
            for role in ("name", "north", "east", "height", "parcel")
        )
        found.how.append(
            Message(
                "Columns: name {name}, coordinates {north} and {east}, height {height}, parcel {parcel}.",
                name=name,
                north=north,
                east=east,
                height=height,
                parcel=parcel,
            )
        )
        return found

    def _take_text(self, number: int, cells: list[str]) -> None:
        columns, found = self._columns, self._found
        header = layouts.from_header(cells, columns.in_degrees)
        if header:
            self._take_header(number, header)
            return
        if columns.has_coordinate(cells):
            raise _unreadable(number, cells)
        if self._take_heading(kinds.lone_text(cells, self._is_prose)):
            return
        if cells in self._titles:
            found.after_headers.add(len(found.lines))
            return
        if found.lines and self._is_side(cells):
            return
        is_above_header = columns.header and not self._has_met_header and not found.lines
        if not is_above_header and kinds.is_like_point(cells, columns.layout, self._is_prose):
            raise _unreadable(number, cells)
        if found.lines:
            self._stray = self._stray or (number, cells)
        else:
            self._titles.append(cells)

    def _take_header(self, number: int, header: Layout) -> None:
        first = self._columns.header or header
        if any(header[axis] != first[axis] for axis in ("north", "east")):
            raise GeodesyError(
                "The header on line {number} has X and Y in other columns than the first one. "
                "Save each table in its own file.",
                number=number,
            )
        self._has_met_header = True
        self._found.after_headers.add(len(self._found.lines))

    def _take_heading(self, text: str) -> bool:
        """Whether a row begins a page, a contour or a parcel. "Parcel 1 (continued)" begins a page."""
        rest = text.removeprefix(self._parcel)
        if kinds.heads_page(rest) or (text and not rest):
            self._found.after_headers.add(len(self._found.lines))
            return True
        if kinds.heads_contour(rest):
            self._contour = f"{len(self._found.lines)}"
            return True
        # Earlier points may not be left without a parcel, nor a remark taken for another one.
        is_whole = self._parcel or not self._found.lines
        is_remark = rest != text and rest.startswith((" ", ",", "("))
        if "parcel" in self._columns.layout or not is_whole or is_remark:
            return False
        if kinds.heads_parcel(text):
            self._parcel = text
        return kinds.heads_parcel(text)

    def _is_side(self, cells: list[str]) -> bool:
        columns = self._columns
        if not columns.in_degrees and kinds.is_bare_side(cells):
            return True
        return columns.is_named and kinds.is_side(cells, columns.layout, self._found.names[-1])

    def _add(self, number: int, cells: list[str], north: float, east: float) -> None:
        found, layout = self._found, self._columns.layout
        name, height, parcel, contour = (
            cell(cells, layout.get(role)) for role in ("name", "height", "parcel", "contour")
        )
        value = number_or_none(height) if height.strip("-–—") else math.nan
        if value is None:
            raise _unreadable(number, cells)
        # Merged cells are filled only in their first row.
        self._parcel, self._contour = parcel or self._parcel, contour or self._contour
        found.lines.append(number)
        found.names.append(name)
        found.north.append(north)
        found.east.append(east)
        found.heights.append(value)
        found.parcels.append(self._parcel)
        found.contours.append(self._contour)
        if not self._columns.is_given and not self._parcel:
            self._rows.append(cells[: layout["north"]] if self._columns.header else cells)


def _grouping_column(rows: list[list[str]], layout: Layout) -> int | None:
    for index, cells in enumerate(zip(*rows)):
        is_unused = index not in layout.values()
        if is_unused and len(set(cells)) > 1 and layouts.is_grouping(cells):
            return index + 1
    return None


def _find_parcels(found: Catalogue, rows: list[list[str]], layout: Layout) -> None:
    """A column in blocks names parcels. After the coordinates it may be a code, so names must restart."""
    width = min(max(map(len, rows), default=0), 40)
    for index in sorted(
        set(range(width)) - {layout.get(role) for role in ("north", "east", "height")}
    ):
        cells, is_leading = [cell(row, index) for row in rows], index < layout["north"]
        if not layouts.is_grouping(cells) or (not is_leading and len(set(cells)) == 1):
            continue
        if not is_leading and len(set(found.names)) == len(rows):
            note = Message(
                "Column {number} is not used. If it tells parcels apart, name the columns.",
                number=index + 1,
            )
            found.how.append(note)
            continue
        if index == layout.get("name"):
            del layout["name"]
            found.names = [cell(row, index - 1) if index else "" for row in rows]
        layout["parcel"], found.parcels = index, cells
        return


def _no_columns() -> GeodesyError:
    return GeodesyError(
        "Cannot tell which columns hold X and Y. Check that the coordinate system suits the "
        "file, or set the separator and the columns under the advanced parameters."
    )


def _unreadable(number: int, cells: list[str]) -> GeodesyError:
    return GeodesyError(
        "Line {number} may be a point, but cannot be read: “{text}”. Correct it or remove it.",
        number=number,
        text=_quoted(cells),
    )


def _quoted(cells: list[str]) -> str:
    return " | ".join(cells)[:120]
