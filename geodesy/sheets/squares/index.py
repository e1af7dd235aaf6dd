"""A layout fitted to a town's sheet index: squares with any numbers, in any order, with gaps.

The index tells which square has which number. The frames come from the grid that its squares fit,
so that errors of digitising do not pass into the sheets.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...arrays import Array, indices_in_sequence
from ...boxes import Box
from ...errors import GeodesyError
from ..scan_line import CellRanges
from .layout import FARTHEST, ON_FRAME, Layout
from .numbering import Numbering, Parts, folded, parts_of
from .scales import PLAN_SCALES, PlanScale, Squares

# How far a digitised frame may lie from the grid, as a fraction of the side: 4 mm at 1:5000.
_MAX_OFFSET = 0.01
# Metres, the roundest first. A grid is taken to lie on such a multiple if the frames fit it.
_ROUND_STEPS = (1000, 250, 100, 50, 1)
# A round line is accepted within this many median deviations of the frames' median.
_DEVIATIONS = 3
_KEYS_IN_ROW = 2**32


@dataclass(frozen=True, eq=False)
class IndexedLayout(Layout):
    """A layout that lists its numbered sheets.

    `row`, `column` and `name` have a sheet at each index, in the order of `_keys`.
    """

    row: Array
    column: Array
    name: Array

    @property
    def box(self) -> Box:
        frames = self.frames(Squares(self.scale, self.row, self.column))
        return Box(frames.west.min(), frames.south.min(), frames.east.max(), frames.north.max())

    def numbers(self, row: Array, column: Array) -> Array:
        wanted = _key(row, column)
        index = np.minimum(np.searchsorted(self._keys, wanted), len(self._keys) - 1)
        names = self.name[index]
        names[self._keys[index] != wanted] = None
        return names

    def numbered(self, number: Parts) -> list[tuple[int, int]]:
        return self._by_number.get(number, [])

    def within(self, ranges: CellRanges, size: int) -> CellRanges:
        """Cut each range into a piece for each numbered sheet that it passes."""
        row = ranges.row // size
        start = np.searchsorted(self._keys, _key(row, ranges.first // size))
        end = np.searchsorted(self._keys, _key(row, (ranges.stop - 1) // size), side="right")
        counts = end - start
        pieces = ranges.take(np.repeat(np.arange(len(counts)), counts))
        column = self.column[np.repeat(start, counts) + indices_in_sequence(counts)]
        first = np.maximum(pieces.first, column * size)
        stop = np.minimum(pieces.stop, (column + 1) * size)
        return pieces._replace(first=first, stop=stop)

    @cached_property
    def _keys(self) -> Array:
        return _key(self.row, self.column)

    @cached_property
    def _by_number(self) -> dict[Parts, list[tuple[int, int]]]:
        squares = defaultdict(list)
        for name, row, column in zip(self.name, self.row.tolist(), self.column.tolist()):
            squares[folded(parts_of(name))].append((row, column))
        return squares


class Fit(NamedTuple):
    """A layout fitted to an index, and how well the index's shapes fit it."""

    layout: IndexedLayout
    is_used: Array  # which of the given shapes are squares of the grid
    max_offset: float  # metres: the farthest that a used frame lies from the grid


def fit_index(boxes: Box, areas: Array, numbers: Sequence[str], numbering: Numbering) -> Fit:
    """Fit a layout to numbered shapes, given by their boxes and areas.

    Raise `GeodesyError` unless more than half of the shapes are squares of one grid.
    """
    is_in_plane = (np.abs(boxes) <= FARTHEST).all(axis=0)
    boxes = Box(*np.where(is_in_plane, boxes, 0))
    scale = max(PLAN_SCALES, key=lambda scale: _is_square(boxes, areas, scale).sum())
    is_square = _is_square(boxes, areas, scale)
    if 2 * is_square.sum() <= len(numbers):
        raise GeodesyError(
            "Most numbered sheets are not squares of 4000, 2000, 1000, 500 or 250 m along the "
            "axes: a typical one spans {height:.6g} m north and {width:.6g} m east, and covers "
            "{area:.0f} m². Check the layer, and choose the system in which the sheets were laid out.",
            height=float(np.median(boxes.height)),
            width=float(np.median(boxes.width)),
            area=float(np.median(areas)),
        )
    squares = boxes.take(is_square)
    northing = _grid_line(np.append(squares.south, squares.north), scale.side)
    easting = _grid_line(np.append(squares.west, squares.east), scale.side)
    row = np.round((boxes.south - northing) / scale.side).astype(np.int64)
    column = np.round((boxes.west - easting) / scale.side).astype(np.int64)
    names = np.array([numbering.write(number) for number in numbers], dtype=object)
    unsorted = IndexedLayout(scale, northing, easting, numbering, row, column, names)

    offsets = np.abs(np.subtract(boxes, unsorted.frames(Squares(scale, row, column)))).max(axis=0)
    is_used = is_square & (offsets <= _MAX_OFFSET * scale.side)
    if 2 * is_used.sum() <= len(numbers):
        raise GeodesyError(
            "The numbered sheets do not lie on one grid: only {count} of {total} are within "
            "{allowed:g} m of it. Choose the system in which they were laid out, or keep the sheets "
            "of one layout.",
            count=is_used.sum(),
            total=len(numbers),
            allowed=_MAX_OFFSET * scale.side,
        )
    kept = _distinct_sheets(unsorted, np.flatnonzero(is_used))
    layout = IndexedLayout(
        scale, northing, easting, numbering, row[kept], column[kept], names[kept]
    )
    return Fit(layout, is_used, max_offset=float(offsets[is_used].max()))


def _key(row: Array, column: Array) -> Array:
    """Return one integer for each square, which grows eastward within a row and northward by rows."""
    return row.astype(np.int64) * _KEYS_IN_ROW + column


def _is_square(boxes: Box, areas: Array, scale: PlanScale) -> Array:
    """Return which shapes have the size and the area of a sheet of this scale."""
    allowed = 2 * _MAX_OFFSET  # both of two opposite sides may be off
    is_wide = np.abs(boxes.width / scale.side - 1) <= allowed
    is_high = np.abs(boxes.height / scale.side - 1) <= allowed
    is_filled = areas >= ((1 - allowed) * scale.side) ** 2
    return is_wide & is_high & is_filled


def _grid_line(frames: Array, side: int) -> float:
    """Return the line nearest to zero of the grid on which most of some parallel frames lie."""
    # Remainders wrap round, so they are first gathered about their circular mean.
    turns = np.exp(2j * np.pi * frames / side)
    mean = np.angle(turns.sum()) / (2 * np.pi) * side
    remainders = frames - np.round((frames - mean) / side) * side
    median = float(np.median(remainders))
    deviation = float(np.median(np.abs(remainders - median)))
    tolerance = min(max(_DEVIATIONS * deviation, ON_FRAME), _MAX_OFFSET * side)
    round_lines = (round(median / step) * step for step in _ROUND_STEPS)
    return float(
        next((line for line in round_lines if abs(line - median) <= tolerance), round(median, 3))
    )


def _distinct_sheets(sheets: IndexedLayout, used: Array) -> Array:
    """Return the indices of the used sheets in the order of their keys, less exact copies.

    Raise `GeodesyError` for a square with two numbers, or a number on two squares.
    """
    index_of_key: dict[int, int] = {}
    index_of_name: dict[str, int] = {}
    keys = _key(sheets.row, sheets.column).tolist()
    frames = sheets.frames(Squares(sheets.scale, sheets.row, sheets.column))
    for index in used.tolist():
        name = sheets.name[index]
        on_square = index_of_key.setdefault(keys[index], index)
        namesake = index_of_name.setdefault(name, index)
        if sheets.name[on_square] != name:
            raise GeodesyError(
                "The sheets {first} and {second} are the same square. Remove one, or filter it out.",
                first=sheets.name[on_square],
                second=name,
            )
        if keys[namesake] != keys[index]:
            raise GeodesyError(
                "Two sheets have the number {name}: their north-west corners are at X {north:.0f}, "
                "Y {east:.0f} and at X {other_north:.0f}, Y {other_east:.0f}. Correct one, or choose "
                "another field.",
                name=name,
                north=frames.north[namesake],
                east=frames.west[namesake],
                other_north=frames.north[index],
                other_east=frames.west[index],
            )
    return np.array([index_of_key[key] for key in sorted(index_of_key)])
