"""Finding a catalogue's columns from a sample of its rows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property
from statistics import median, mode

from ...geodesy import GeodesyError, read_angle
from ...geodesy.notation import read_number
from . import layout as layouts
from .layout import Layout, read_plain
from .rows import cell, is_ruling

_AXES = ("north", "east")


class Columns:
    """`layout` is empty if they cannot be told. `is_named`: a header or the user named them."""

    def __init__(self, sample: Sequence[list[str]], in_degrees: bool, given: Layout | None) -> None:
        self.in_degrees = in_degrees
        self._sample = [cells for cells in sample if not is_ruling(cells)]
        self._span = 1  # cells that hold one coordinate
        self._titles, self.header = self._find_header()
        self.layout = dict(given or self._find_layout())
        self.is_given, self.is_named = bool(given), bool(given or self.header)
        self.points = [cells for cells in self._sample if self.layout and self.place(cells)]
        if in_degrees and self.points:
            self._span = self._find_span()

    def place(self, cells: list[str], layout: Layout | None = None) -> tuple[float, float] | None:
        layout = layout or self.layout
        first, second, span = layout["north"], layout["east"], self._span
        if len(cells) < max(first, second) + span:
            return None
        north = self._coordinate(" ".join(cells[first : first + span]))
        east = self._coordinate(" ".join(cells[second : second + span]))
        return None if north is None or east is None else (north, east)

    @property
    def merit(self) -> tuple[int, int]:
        """How well a separator does: the points read, then the least left over or run together."""
        used = self.layout.values()
        spare = sum(bool(c) for row in self.points for k, c in enumerate(row) if k not in used)
        names = "".join(cell(row, self.layout.get("name")) for row in self.points)
        return len(self.points), -spare - len(re.findall(r"[\s,;|]", names))

    @property
    def has_split_values(self) -> bool:
        """Whether commas or spaces that part columns may also stand inside the coordinates."""
        fewest = min(sum(map(read_plain, cells)) for cells in self.points)
        return self._are_whole and fewest >= (4 if self.in_degrees else 5)

    def has_split_number(self, cells: list[str], is_prose: bool) -> bool:
        """Whether a row longer than the rest may have lost a fraction to the next column."""
        if len(cells) <= self._usual_width:
            return False
        last = max(self.layout["north"], self.layout["east"])
        if is_prose and cells[last].isdigit() and cell(cells, last + 1)[:1].isdigit():
            return True
        width = max(self._usual_width, len(self._titles), max(self.layout.values()) + 1)
        return read_plain(cell(cells, width))

    def has_coordinate(self, cells: list[str]) -> bool:
        """Whether a row has, in their columns, a number like the points' coordinates."""
        return any(self._is_near(cell(cells, self.layout[axis]), axis) for axis in _AXES)

    def has_second_point(self, cells: list[str]) -> bool:
        own = [self.layout[axis] for axis in _AXES]
        first = "north" if own[0] < own[1] else "east"
        return (self.in_degrees or abs(self._middle[first]) > 10_000) and any(
            self._is_near(cells[index], first) and self._coordinate(cells[index + 1]) is not None
            for index in range(max(own) + self._span, len(cells) - 1)
            if sum(map(str.isdigit, cells[index])) > 4
        )

    def _find_header(self) -> tuple[list[str], Layout | None]:
        """A header may be in two rows, with X and Y under one title."""
        for above, cells in zip([[], *self._sample], self._sample):
            if layouts.from_header(cells, self.in_degrees):
                if sum(map(bool, above)) > 1 and not all(cells):
                    width = max(len(above), len(cells))
                    cells = [cell(cells, k) or cell(above, k) for k in range(width)]
                return cells, layouts.from_header(cells, self.in_degrees)
        return [], None

    def _find_layout(self) -> Layout:
        guessed = layouts.from_values(self._sample, self._coordinate, self.in_degrees) or {}
        header = dict(self.header or {})
        if header and guessed and self._is_shifted(header, guessed):
            self._titles = []
            if header["north"] > header["east"]:
                guessed["north"], guessed["east"] = guessed["east"], guessed["north"]
            if "parcel" in header and guessed.get("name"):
                guessed["parcel"] = 0
            return guessed
        if header and "name" in guessed and guessed["name"] not in header.values():
            header.setdefault("name", guessed["name"])
        return header or guessed

    def _is_shifted(self, header: Layout, guessed: Layout) -> bool:
        """Titles with spaces, or a header in two rows, may stand beside their columns."""
        if {header["north"], header["east"]} == {guessed["north"], guessed["east"]}:
            return False
        width = len(self._titles)
        return all(len(cells) != width for cells in self._sample if self.place(cells, guessed))

    def _find_span(self) -> int:
        """Degrees, minutes and seconds may each have a column."""
        first, second = sorted(self.layout[axis] for axis in _AXES)
        is_parted = all(
            read_plain(text) for cells in self.points for text in cells[first + 1 : second]
        )
        return second - first if second - first <= 3 and self._are_whole and is_parted else 1

    @property
    def _are_whole(self) -> bool:
        values = (cells[self.layout[axis]] for cells in self.points for axis in _AXES)
        return all(re.fullmatch(r"-?\d+°?", value) for value in values)

    @cached_property
    def _usual_width(self) -> int:
        return mode(map(len, self.points))

    @cached_property
    def _middle(self) -> dict[str, float]:
        places = filter(None, map(self.place, self.points))
        return dict(zip(_AXES, map(median, zip(*places))))

    def _is_near(self, text: str, axis: str) -> bool:
        value, middle = self._coordinate(text), self._middle[axis]
        return value is not None and abs(value - middle) <= abs(middle) / 4

    def _coordinate(self, text: str) -> float | None:
        if not self.in_degrees:
            return number_or_none(text)
        try:
            return read_angle(text)
        except GeodesyError:
            # Metres in a geographic system are read too, so that the mistake can be named.
            is_metres = re.match(r"\d[\d\s]{5}", text) and not re.match(r"\d+\s\d\d\s", text)
            return number_or_none(text) if is_metres else None


def number_or_none(text: str) -> float | None:
    try:
        return read_number(text)
    except GeodesyError:
        return None
