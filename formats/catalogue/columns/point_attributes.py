"""Copying names, heights, codes, labels and areas from their columns to the points."""

from __future__ import annotations

import math
import re

from ....geodesy import GeodesyError
from ....geodesy.errors import LineError, Message
from ...areas import StatedArea, unit_in
from ..model import MAX_QUOTED, Catalogue, ColumnRole, line_ranges
from ..rows.points import SpareCells
from ..table.coordinate_columns import TableSchema
from ..text.cells import SPACE, WHITESPACE, cell_at
from ..text.values import is_no_value, number_in
from .label_blocks import LabelBlocks

_DASHES = ("-", "–", "—")  # which a form has for no code


def take_overflow_as_labels(spare: SpareCells, catalogue: Catalogue) -> None:
    """Take the extra words of a few rows for parcels' labels: "Ділянка 1 1 X Y / 2 X Y / …"."""
    if not spare.overflow:
        return
    cells = [spare.overflow.get(index, "") for index in range(len(catalogue.lines))]
    blocks = LabelBlocks(cells, catalogue)
    are_labels = blocks.is_sparse and (len(blocks) > 1 or blocks.has_keywords)
    if are_labels and blocks.may_be_parcels(is_leading=True):
        catalogue.parcel_labels = blocks.labels
        spare.overflow.clear()


def join_name_words(schema: TableSchema, spare: SpareCells, catalogue: Catalogue) -> None:
    """Join two leading columns into one name, as "ПП 12" between single spaces and no titles."""
    if schema.separator != SPACE or schema.is_given or schema.titles or schema.first != 2:
        return
    first, second = (spare.columns.get(at) for at in (0, 1))
    if first is None or second is None:
        return
    are_prefixes = all(re.fullmatch(r"[^\W\d]{1,3}\.?", word) for word in set(first))
    if spare.has_short_rows or (are_prefixes and all(map(str.isdecimal, second))):
        del spare.columns[0]
        spare.columns[1] = [" ".join(filter(None, words)) for words in zip(first, second)]
        catalogue.warn(Message("The words before the coordinates are taken for one name."))


def fill_points(
    schema: TableSchema, spare: SpareCells, catalogue: Catalogue, for_shapes: bool
) -> None:
    """Copy to the points the cells of each column that has a role."""

    def column(role: ColumnRole) -> list[str]:
        return spare.columns.get(catalogue.layout.get(role, -1)) or [""] * len(catalogue.lines)

    catalogue.names = column(ColumnRole.NAME)
    catalogue.codes = ["" if code in _DASHES else code for code in column(ColumnRole.CODE)]
    _join_overflow(spare, catalogue)
    _join_code_words(schema, spare, catalogue)
    _fill_heights(schema, column(ColumnRole.HEIGHT), catalogue)
    if ColumnRole.PARCEL in catalogue.layout:
        _fill_labels(column(ColumnRole.PARCEL), catalogue, for_shapes)
    if ColumnRole.CONTOUR in catalogue.layout:
        labels = LabelBlocks(column(ColumnRole.CONTOUR), catalogue).labels
        catalogue.contour_starts.update(_changes(labels))
    if ColumnRole.AREA in catalogue.layout:
        unit = unit_in(cell_at(schema.titles, catalogue.layout[ColumnRole.AREA]))
        for index, size in enumerate(map(number_in, column(ColumnRole.AREA))):
            if size is not None:
                catalogue.areas_beside[index] = StatedArea(size, unit)


def _join_overflow(spare: SpareCells, catalogue: Catalogue) -> None:
    """Put a row's extra leading words before its point's name, and warn of that."""
    for index, words in spare.overflow.items():
        catalogue.names[index] = f"{words} {catalogue.names[index]}".strip()
    lines = [catalogue.lines[index] for index in spare.overflow]
    message = Message(
        "Where a row has more words before the coordinates than the others, they are taken "
        "for a part of the point's name. Lines: {lines}.",
        lines=line_ranges(lines),
    )
    catalogue.warn_of_lines(message, lines)


def _join_code_words(schema: TableSchema, spare: SpareCells, catalogue: Catalogue) -> None:
    """Extend a code in the last column to the row's end, if single spaces part the columns."""
    at = catalogue.layout.get(ColumnRole.CODE)
    is_last = at == max(catalogue.layout.values()) and len(schema.titles) <= (at or 0) + 1
    if at is None or schema.separator != SPACE or schema.is_given or not is_last:
        return
    later = sorted(index for index in spare.columns if index > at)
    words = zip(catalogue.codes, *(spare.columns.pop(index) for index in later))
    catalogue.codes = [" ".join(filter(None, row)) for row in words]


def _fill_heights(schema: TableSchema, cells: list[str], catalogue: Catalogue) -> None:
    for index, cell in enumerate(cells):
        height = number_in(cell)
        if height is None and not is_no_value(cell):
            # Where a row leaves out its height, the code moves up into that column.
            has_code_column = ColumnRole.CODE in catalogue.layout
            is_short = schema.separator in WHITESPACE or (
                has_code_column and not catalogue.codes[index]
            )
            if not is_short or not cell[0].isalpha():
                message = Message(
                    "Line {number} has “{text}” for a height. Correct it. If that column holds "
                    "no heights, fill in “Columns” under the advanced parameters, or click the "
                    "columns' headers in the window.",
                    number=catalogue.lines[index],
                    text=cell[:MAX_QUOTED],
                )
                raise LineError(message, catalogue.lines[index])
            catalogue.codes[index] = f"{cell} {catalogue.codes[index]}".strip()
        catalogue.heights.append(math.nan if height is None else height)


def _fill_labels(cells: list[str], catalogue: Catalogue, for_shapes: bool) -> None:
    blocks = LabelBlocks(cells, catalogue)
    if blocks.are_starts_unclear and blocks.labels:
        error = GeodesyError(
            "It is not clear where each parcel begins: the parcels' names in column {number} "
            "stand on neither the first nor the last row of the list. Put each name on its "
            "parcel's first row.",
            number=catalogue.layout[ColumnRole.PARCEL] + 1,
        )
        if for_shapes:
            raise error
        catalogue.warn(error.message)
    catalogue.parcel_labels = blocks.labels


def _changes(labels: dict[int, str]) -> list[int]:
    """Return the indexes at which a label differs from the last. A new page may repeat a label."""
    before = ["", *labels.values()]
    return [index for (index, label), last in zip(labels.items(), before) if label != last]
