"""A coordinate catalogue, in whatever form a surveyor saved it. No row that may be a point is lost."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from statistics import mode
from typing import Callable

from ...geodesy import GeodesyError, read_angle
from ...geodesy.errors import Message
from ...geodesy.notation import read_number
from . import layout as layouts
from . import tables
from .layout import Layout
from .tables import Row

_SAMPLE = 300
_TOTALS = re.compile(
    r"\W*(всього|усього|разом|всего|итого|сум[аи]?\b|сумма|площа|периметр|total|sum\b|area\b|perimeter)",
    re.IGNORECASE,
)
_NAME = re.compile(r"[^\W\d]{0,3}[ .-]?\d{1,6}[^\W\d]?")
_LONG_NUMBER = re.compile(
    r"(?<![\d:./-])(?:\d\d? \d{3} \d{3}|\d{5,8}|\d{1,3}[°.,]\d\d[\d′'])(?![\d]*:)"
)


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
    parser = _Parser(in_degrees, layouts.from_text(columns) if columns.strip() else None)
    rows: Iterable[Row]
    if Path(path).suffix.lower() in tables.WORKBOOKS:
        rows, sheet = tables.read_workbook(path, sheet)
        how, sample = (
            Message("Read from the sheet “{sheet}”.", sheet=sheet),
            [c for _, c in rows[:_SAMPLE]],
        )
    else:
        lines, encoding = tables.read_lines(path, encoding)
        filled = [line for line in lines[: 10 * _SAMPLE] if line.strip()][:_SAMPLE]
        samples = {
            s: [tables.split_line(line, s, in_degrees) for line in filled]
            for s in ([separator] if separator else tables.SEPARATORS)
        }
        separator = max(samples, key=lambda s: parser.merit(samples[s]))
        sample = samples[separator]
        rows = (
            (number, tables.split_line(line, separator, in_degrees))
            for number, line in enumerate(lines, 1)
        )
        how = Message(
            "Read as {encoding}, with columns parted by {separator}.",
            encoding=encoding,
            separator=repr(separator),
        )
    return parser.read(rows, sample, how, separator, tick)


class _Parser:
    def __init__(self, in_degrees: bool, given: Layout | None) -> None:
        self._in_degrees, self._given = in_degrees, given

    def merit(self, sample: Sequence[list[str]]) -> tuple[int, int]:
        """How well a separator does: the points read, then the least left over or run together."""
        layout, _ = self._layout(sample)
        if not layout:
            return 0, 0
        points = [cells for cells in sample if self._place(cells, layout)]
        spare = (
            cell
            for cells in points
            for index, cell in enumerate(cells)
            if index not in layout.values()
        )
        names = (_cell(cells, layout.get("name")) for cells in points)
        return len(points), -sum(map(bool, spare)) - sum(
            len(re.findall(r"[\s,;|]", n)) for n in names
        )

    def read(
        self,
        rows: Iterable[Row],
        sample: Sequence[list[str]],
        how: Message,
        separator: str,
        tick: Callable[[], None],
    ) -> Catalogue:
        layout, is_named = self._layout(sample)
        points = [
            cells
            for cells in sample
            if layout and self._place(cells, layout) and not _is_aside(cells)
        ]
        if not layout or not points:
            raise GeodesyError(
                "Cannot tell which columns hold X and Y. Check that the coordinate system suits the "
                "file, or set the separator and the columns under the advanced parameters."
            )
        width = mode(map(len, points))
        if not is_named:
            self._refuse_split_values(points, layout, separator)
        letters = {re.sub(r"[\W\d]", "", cells[layout["north"]]).upper() for cells in points}
        if letters & {"E", "W", "Е", "СХ", "ЗХ"} and not is_named:
            layout["north"], layout["east"] = layout["east"], layout["north"]
        found, kept = (
            Catalogue([how], is_named or any(letters), layout["north"] < layout["east"]),
            [],
        )
        stray: Row | None = None
        for number, cells in rows:
            if not number % 5000:
                tick()
            if not any(cells) or _is_aside(cells):
                continue
            place = self._place(cells, layout)
            if place is None:
                if layouts.from_header(cells):
                    continue
                if _is_like_point(cells, layout):
                    raise _unreadable(number, cells)
                stray = stray or ((number, cells) if found.lines else None)
                continue
            if stray:  # text among the points may be a damaged one, or start another parcel
                raise _unreadable(*stray)
            if (
                separator in (tables.COMMA, tables.SPACE)
                and len(cells) > width
                and _is_split(cells, layout)
            ):
                raise _unreadable(number, cells)
            self._add(found, number, cells, layout, place)
            kept.append(cells if not is_named else [])
        if not is_named:
            _find_parcels(found, kept, layout)
        numbers = {
            role: layout[role] + 1 if role in layout else "—"
            for role in ("name", "north", "east", "height", "parcel")
        }
        found.how.append(
            Message(
                "Columns: name {name}, coordinates {north} and {east}, height {height}, parcel {parcel}.",
                name=numbers["name"],
                north=numbers["north"],
                east=numbers["east"],
                height=numbers["height"],
                parcel=numbers["parcel"],
            )
        )
        return found

    def _layout(self, sample: Sequence[list[str]]) -> tuple[Layout | None, bool]:
        """The columns, and whether a header or the user named them."""
        if self._given:
            return dict(self._given), True
        guessed = layouts.from_values(
            [c for c in sample if not _is_aside(c)], self._coordinate, self._in_degrees
        )
        header = next(filter(None, map(layouts.from_header, sample)), None)
        if header and guessed and self._is_shifted(sample, header, guessed):
            if header["north"] > header["east"]:
                guessed["north"], guessed["east"] = guessed["east"], guessed["north"]
            if "parcel" in header and guessed.get("name"):
                guessed["parcel"] = 0
            return guessed, True
        if header and guessed and "name" in guessed and guessed["name"] not in header.values():
            header.setdefault("name", guessed["name"])
        return (header, True) if header else (guessed, False)

    def _is_shifted(self, sample: Sequence[list[str]], header: Layout, guessed: Layout) -> bool:
        """Titles with spaces, or a header in two rows, stand beside their columns."""
        if {header["north"], header["east"]} == {guessed["north"], guessed["east"]}:
            return False
        titles = next(cells for cells in sample if layouts.from_header(cells))
        return all(len(cells) != len(titles) for cells in sample if self._place(cells, guessed))

    def _coordinate(self, cell: str) -> float | None:
        try:
            return read_angle(cell) if self._in_degrees else read_number(cell)
        except GeodesyError:
            # Metres in a geographic system are read too, so that the mistake can be named.
            return (
                _number(cell)
                if self._in_degrees
                and re.match(r"\d[\d\s]{5}", cell)
                and not re.match(r"\d+\s\d\d\s", cell)
                else None
            )

    def _place(self, cells: list[str], layout: Layout) -> tuple[float, float] | None:
        if len(cells) <= max(layout["north"], layout["east"]):
            return None
        north, east = (
            self._coordinate(cells[layout["north"]]),
            self._coordinate(cells[layout["east"]]),
        )
        return None if north is None or east is None else (north, east)

    def _refuse_split_values(
        self, points: Sequence[list[str]], layout: Layout, separator: str
    ) -> None:
        """Commas or spaces that part columns may also stand inside the coordinates."""
        whole = all(
            re.fullmatch(r"-?\d+", cells[layout[role]])
            for cells in points
            for role in ("north", "east")
        )
        crowded = min(sum(map(layouts.read_plain, cells)) for cells in points) >= (
            4 if self._in_degrees else 5
        )
        if separator in (tables.COMMA, tables.SPACE) and whole and crowded:
            raise GeodesyError(
                "The separator {separator} seems to stand inside the coordinates too. Part the columns by "
                "semicolons or tabs, or name them under the advanced parameters.",
                separator=repr(separator),
            )

    def _add(
        self,
        found: Catalogue,
        number: int,
        cells: list[str],
        layout: Layout,
        place: tuple[float, float],
    ) -> None:
        name, height, parcel = (
            _cell(cells, layout.get(role)) for role in ("name", "height", "parcel")
        )
        value = _number(height) if height.strip("-–—") else math.nan
        if value is None:
            raise _unreadable(number, cells)
        found.lines.append(number)
        found.names.append(name)
        found.north.append(place[0])
        found.east.append(place[1])
        found.heights.append(value)
        found.parcels.append(parcel or (found.parcels[-1] if found.parcels else ""))  # merged cells


def _find_parcels(found: Catalogue, rows: list[list[str]], layout: Layout) -> None:
    """A column in blocks names parcels. After the coordinates it may be a code, so names must restart."""
    width = min(max(map(len, rows), default=0), 40)
    for index in sorted(
        set(range(width)) - {layout.get(role) for role in ("north", "east", "height")}
    ):
        cells, is_leading = [_cell(row, index) for row in rows], index < layout["north"]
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
            found.names = [_cell(row, index - 1) if index else "" for row in rows]
        layout["parcel"], found.parcels = index, cells
        return


def _cell(cells: list[str], index: int | None) -> str:
    """Without the apostrophe that keeps a spreadsheet from taking text for a formula."""
    cell = cells[index] if index is not None and index < len(cells) else ""
    return cell[1:] if cell[:1] == "'" and cell[1:2] in ("=", "+", "-", "@", "'") else cell


def _number(cell: str) -> float | None:
    try:
        return read_number(cell)
    except GeodesyError:
        return None


def _is_split(cells: list[str], layout: Layout) -> bool:
    """Whether a longer row's last coordinate may have lost its fraction to the next column."""
    last = max(layout["north"], layout["east"])
    return cells[last].isdigit() and _cell(cells, last + 1)[:1].isdigit()


def _is_aside(cells: list[str]) -> bool:
    """A total, a ruled line, or the row that numbers the columns."""
    filled = [cell for cell in cells if cell]
    if not filled or not any(character.isalnum() for cell in filled for character in cell):
        return True
    is_total = _TOTALS.match(filled[0]) and not (
        len(filled) > 3 and _NAME.fullmatch(filled[1]) and len(filled[1]) < 5
    )
    return bool(is_total) or (
        len(filled) > 2 and filled == [str(n) for n in range(1, len(filled) + 1)]
    )


def _is_like_point(cells: list[str], layout: Layout) -> bool:
    text = re.sub(r"\d\d?[./]\d\d[./]\d{2,4}", "", " ; ".join(cells).replace("\xa0", " "))  # dates
    in_place = any(
        _LONG_NUMBER.match(_cell(cells, layout[role]))
        for role in ("north", "east")
        if len(cells) > 1
    )
    first = next(cell for cell in cells if cell)
    is_named = bool(_NAME.fullmatch(first)) and sum(map(str.isalpha, text)) < 12
    return in_place or is_named or len(_LONG_NUMBER.findall(text)) >= 2


def _unreadable(number: int, cells: list[str]) -> GeodesyError:
    return GeodesyError(
        "Line {number} may be a point, but cannot be read: “{text}”. Correct it or remove it.",
        number=number,
        text=" | ".join(cells)[:120],
    )
