"""Giving the points their names, heights, codes and labels, once each column has its role."""

from __future__ import annotations

import math
import re

from ...geodesy import GeodesyError
from ...geodesy.errors import LineError, Message
from ..areas import StatedArea, unit_in
from .axes import Axes
from .cells import SPACE, WHITESPACE, cell_at
from .labels import Blocks
from .model import Catalogue, ColumnRole, line_ranges
from .rows import SpareCells
from .values import is_no_value, number_in


def take_overflow_as_labels(spare: SpareCells, found: Catalogue) -> None:
    """Between spaces, a parcel's label in its first row is words that the other rows lack."""
    if spare.overflow:
        blocks = Blocks([spare.overflow.get(index, "") for index in range(len(found.lines))], found)
        if (
            blocks.is_sparse
            and blocks.may_be_parcels(is_leading=True)
            and (len(blocks) > 1 or blocks.are_worded)
        ):
            found.parcel_labels = blocks.labels
            spare.overflow.clear()


def join_name_words(axes: Axes, spare: SpareCells, found: Catalogue) -> None:
    """Between single spaces and under no titles, "ПП 12" is one name and not two columns."""
    if axes.separator != SPACE or axes.is_given or axes.titles or axes.first != 2:
        return
    first, second = (spare.columns.get(at) for at in (0, 1))
    if first is None or second is None:
        return
    are_prefixes = all(re.fullmatch(r"[^\W\d]{1,3}\.?", word) for word in set(first))
    if spare.short_rows or (are_prefixes and all(map(str.isdecimal, second))):
        del spare.columns[0]
        spare.columns[1] = [" ".join(filter(None, words)) for words in zip(first, second)]
        found.warn(Message("The words before the coordinates are taken for one name."))


def fill_points(axes: Axes, spare: SpareCells, found: Catalogue, for_shapes: bool) -> None:
    def column(role: ColumnRole) -> list[str]:
        return spare.columns.get(found.layout.get(role, -1)) or [""] * len(found.lines)

    found.names = column(ColumnRole.NAME)
    found.codes = column(ColumnRole.CODE)
    _join_overflow(spare, found)
    _join_code_words(axes, spare, found)
    _fill_heights(axes, column(ColumnRole.HEIGHT), found)
    if ColumnRole.PARCEL in found.layout:
        _fill_labels(column(ColumnRole.PARCEL), found, for_shapes)
    if ColumnRole.CONTOUR in found.layout:
        found.contour_starts.update(_changes(Blocks(column(ColumnRole.CONTOUR), found).labels))
    if ColumnRole.AREA in found.layout:
        unit = unit_in(cell_at(axes.titles, found.layout[ColumnRole.AREA]))
        for index, size in enumerate(map(number_in, column(ColumnRole.AREA))):
            if size is not None:
                found.areas_beside[index] = StatedArea(size, unit)


def _join_overflow(spare: SpareCells, found: Catalogue) -> None:
    for index, words in spare.overflow.items():
        found.names[index] = f"{words} {found.names[index]}".strip()
    if spare.overflow:
        lines = [found.lines[index] for index in spare.overflow]
        message = Message(
            "Where a row has more words before the coordinates than the others, they are taken "
            "for a part of the point's name. Lines: {lines}.",
            lines=line_ranges(lines),
        )
        found.warn(message, lines)


def _join_code_words(axes: Axes, spare: SpareCells, found: Catalogue) -> None:
    """Between single spaces, a code in the last column is all the words to the row's end."""
    at = found.layout.get(ColumnRole.CODE)
    is_last = at == max(found.layout.values()) and len(axes.titles) <= (at or 0) + 1
    if at is None or axes.separator != SPACE or axes.is_given or not is_last:
        return
    later = sorted(index for index in spare.columns if index > at)
    words = zip(found.codes, *(spare.columns.pop(index) for index in later))
    found.codes = [" ".join(filter(None, row)) for row in words]


def _fill_heights(axes: Axes, cells: list[str], found: Catalogue) -> None:
    for index, cell in enumerate(cells):
        height = number_in(cell)
        if height is None and not is_no_value(cell):
            # Spaces leave no empty cell, so with no height the code moves up into its column.
            if axes.separator not in WHITESPACE or not cell[0].isalpha():
                message = Message(
                    "Line {number} has “{text}” for a height. Correct it. If that column holds "
                    "no heights, fill in “Columns” under the advanced parameters, or click the "
                    "columns' headers in the window.",
                    number=found.lines[index],
                    text=cell[:60],
                )
                raise LineError(message, found.lines[index])
            found.codes[index] = f"{cell} {found.codes[index]}".strip()
        found.heights.append(math.nan if height is None else height)


def _fill_labels(cells: list[str], found: Catalogue, for_shapes: bool) -> None:
    blocks = Blocks(cells, found)
    if blocks.is_adrift and blocks.labels:
        error = GeodesyError(
            "It is not clear where each parcel begins: the parcels' names in column {number} "
            "stand on neither the first nor the last row of the list. Put each name on its "
            "parcel's first row.",
            number=found.layout[ColumnRole.PARCEL] + 1,
        )
        if for_shapes:
            raise error
        found.warn(error.message)
    found.parcel_labels = blocks.labels


def _changes(labels: dict[int, str]) -> list[int]:
    """Where a label differs from the last. A new page may repeat it."""
    before = ["", *labels.values()]
    return [index for (index, label), last in zip(labels.items(), before) if label != last]
