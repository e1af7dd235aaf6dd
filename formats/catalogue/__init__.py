"""A coordinate catalogue, in whatever form a surveyor saved it. It is read in stages:

1. `files` and `workbooks` decode it;
2. `cells` parts the lines, and `tables` chooses the separator or the sheet;
3. `axes` finds the coordinates' columns in a sample, by the `header` or else by `guessing`;
4. `rows` takes the points, and `other_rows` gives the rest their roles, by the table's `habits`;
5. `columns` gives each other column its role, and `filling` hands the cells to the points;
6. `parcels` groups the points into parcels and rings.

The `instruments` have formats of their own, and join at the last stage. The `Catalogue` records
what each row and column was taken for.
"""

from __future__ import annotations

from ..files import read_text
from ..workbooks import is_workbook
from .cells import SEPARATORS
from .common_points import read_common_points
from .instruments import read_instrument
from .model import (
    Catalogue,
    ColumnRole,
    Layout,
    ListedParcel,
    Order,
    RowRole,
    Settings,
    Total,
    line_ranges,
    lines_named,
    with_role,
)
from .parcels import closing_repeats, find_parcels
from .preview import MOST_LISTED, list_rows
from .reader import read_table, tell_rows
from .table import text_table, workbook_table
from .titles import typed_columns
from .values import number_in


def read_catalogue(path: str, settings: Settings) -> Catalogue:
    found = _read_points(path, settings)
    tell_rows(found)
    find_parcels(found, settings.for_shapes)
    return found


def _read_points(path: str, settings: Settings) -> Catalogue:
    if is_workbook(path):
        return read_table(workbook_table(path, settings), settings)
    text = read_text(path, settings.encoding)
    found = None if settings.is_described else read_instrument(text.content, settings)
    return found or read_table(text_table(text, settings), settings)
