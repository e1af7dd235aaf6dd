"""Old title deeds, which give a boundary as bearings or rhumbs and lengths, with no coordinates.

`grid` splits the rows and finds their titles, and `columns` lists the ways to read a side from a
row. `reading` chooses one of those ways, `evidence` decides whether the table is a deed, and
`recognition` tries that on each split and sheet. `boundaries` chains the sides, `assumptions` tells
how they were read, and `corners` computes the points and reports each misclosure. `origin`
words that for a statement.
"""

from __future__ import annotations

from ....geodesy import GeodesyError
from ....geodesy.errors import Message
from ..model import Catalogue, Settings
from ..reader import read_table
from ..table.catalogue_file import CatalogueFile
from .boundaries import read_boundaries
from .corners import place_boundaries
from .evidence import Verdict
from .recognition import find_deed


def read_deed(file: CatalogueFile, settings: Settings) -> Catalogue | None:
    """Return the corners that a deed's sides give; None for any other table.

    A table that only may be a deed is read as coordinates, with a warning.
    Raise `GeodesyError` for a deed with no first corner, and for a first corner with no deed.
    """
    deed = find_deed(file, settings)
    if deed is None:
        return None
    if deed.verdict == Verdict.DOUBTFUL:
        return _as_coordinates(file, settings)
    if settings.placement is None:
        raise GeodesyError(
            "The file lists the bearings or rhumbs and the lengths of sides, as an old title deed "
            "does, and no coordinates. Type the X and Y of its first point in “First corner”. If "
            "the numbers are coordinates, title their columns X and Y."
        )
    for_polygons = settings.for_shapes and not settings.for_lines
    listing = read_boundaries(deed, expected_count=len(settings.placement.first_corners))
    return place_boundaries(deed, listing, settings.placement, for_polygons)


def _as_coordinates(file: CatalogueFile, settings: Settings) -> Catalogue:
    catalogue = read_table(file.table(settings), settings)
    message = Message(
        "The numbers are read as coordinates, but may be the bearings and lengths of sides. If they "
        "are, title their columns “Bearing” and “Length”, and fill in “First corner”."
    )
    catalogue.warn(message)
    return catalogue
