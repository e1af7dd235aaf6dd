"""Which separator parts the columns of a text file."""

from __future__ import annotations

import re

from ....geodesy.errors import Message
from ..text.cells import BAR, COMMA, IN_PROSE, SEMICOLON, SPACE, TAB, WIDE_SPACE
from ..text.values import is_whole
from .coordinate_columns import TableSchema
from .row_profile import RowProfile

_KEEP_EMPTY_CELLS = (TAB, SEMICOLON, BAR)
_SPLIT_PAIR_CELLS = 4  # whole numbers that two coordinates give, if each is split in two


def best_separated(schemas: list[TableSchema]) -> TableSchema:
    """Return the best of a table's schemas, of which there is one for each separator tried.

    Spaces would part a table with tabs too, but lose its empty cells. So a separator that keeps
    them is preferred, if it gives at least half as many points as any other.
    """
    most_points = max(len(schema.point_rows) for schema in schemas)
    preferred = [s for s in schemas if s.separator in _KEEP_EMPTY_CELLS and s.point_rows]
    preferred = [schema for schema in preferred if len(schema.point_rows) >= most_points / 2]
    return max(preferred or schemas, key=lambda schema: (_point_count(schema), -_clutter(schema)))


def splits_coordinates(schema: TableSchema) -> bool:
    """Whether the separator seems to stand inside the coordinates too: "1,5594000,1,6324000,2"."""
    if schema.separator not in IN_PROSE or schema.is_given or not schema.are_whole:
        return False
    if schema.titles and RowProfile(schema).usual_width <= len(schema.titles):
        return False
    from_first = min(sum(map(is_whole, cells[schema.first :])) for cells in schema.point_rows)
    in_row = min(sum(map(is_whole, cells)) for cells in schema.point_rows)
    name_cells = 0 if schema.in_degrees else 1
    return max(from_first, in_row - name_cells) >= _SPLIT_PAIR_CELLS


def separator_name(separator: str) -> Message:
    """Return a separator's name for a message, in the plural."""
    return {
        TAB: Message("tabs"),
        SEMICOLON: Message("semicolons"),
        BAR: Message("bars"),
        WIDE_SPACE: Message("two or more spaces"),
        SPACE: Message("spaces"),
        COMMA: Message("commas"),
    }[separator]


def _point_count(schema: TableSchema) -> int:
    """Count the sample's points, with those whose coordinates are shifted out of their columns."""
    if not schema.point_rows:
        return 0
    others = (cells for cells in schema.sample_rows if schema.point_in(cells) is None)
    return len(schema.point_rows) + sum(map(bool, map(RowProfile(schema).shift_of, others)))


def _clutter(schema: TableSchema) -> int:
    """Count the cells beside the coordinates, and the signs that values have run together in one."""
    clutter = 0
    for cells in schema.point_rows:
        for cell in filter(None, schema.without_coordinates(cells)):
            clutter += 1 + len(re.findall(r"[\s,;|]+(?!\d+$)|\s(?=\d+$)", cell))
            clutter += 1 if re.match(r"-?\d+[.,]\d+ ", cell) else 0
    return clutter
