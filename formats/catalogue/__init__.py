"""A coordinate catalogue, in whatever form a surveyor saved it. It is read in stages:

1. `files` and `workbooks` decode it;
2. `cells` parts the lines, and `table` chooses the separator or the sheet;
3. `axes` finds the coordinates' columns in a sample, by the `header` or else by `guessing`;
4. `rows` takes the points, and `other_rows` gives the rest their roles, by the table's `habits`;
5. `columns` gives each other column its role, and `filling` hands the cells to the points;
6. `parcels` groups the points into parcels and rings.

The `instruments` have formats of their own, and join at the last stage. The `Catalogue` records
what each row and column was taken for.
"""

from __future__ import annotations

from ..files import InputFile
from .cells import SEPARATORS
from .common_points import read_common_points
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
    with_role,
)
from .parcels import closing_repeats, find_parcels
from .preview import MOST_LISTED, list_rows
from .reader import read_table, tell_rows
from .table import CatalogueFile
from .titles import typed_columns
from .values import number_in


def read_catalogue(path: str, settings: Settings) -> Catalogue:
    return parse_catalogue(CatalogueFile(InputFile(path), settings.encoding), settings)


def parse_catalogue(file: CatalogueFile, settings: Settings) -> Catalogue:
    """Return a file's rows, parcels and warnings. A `LineError` has the line that stops it."""
    catalogue = file.instrument(settings) or read_table(file.table(settings), settings)
    tell_rows(catalogue)
    find_parcels(catalogue, settings.for_shapes)
    return catalogue
