"""Tables that would pass for plane coordinates: geocentric ones, increments, and coded rhumbs."""

from __future__ import annotations

import re

from ...geodesy import GeodesyError
from ...geodesy.errors import Message
from ...geodesy.zones.mistakes import may_be_geocentric
from ..corners import MIN_CORNERS
from .model import MAX_QUOTED, Catalogue
from .rows.points import SpareCells
from .table.coordinate_columns import TableSchema
from .text.cells import cell_at
from .text.values import number_in

_INCREMENT = re.compile(r"(d|delta|δ|∆)[ _]?[nexyху]\b|прир[іо]ст|приращ", re.IGNORECASE)
# A quadrant's number, degrees, minutes, seconds and a length, as American deeds are typed.
_CODED_RHUMB = re.compile(r"[1-4]\t[0-8]?\d\t[0-5]?\d\t[0-5]?\d\t\d+([.,]\d+)?")


def require_not_geocentric(schema: TableSchema, spare: SpareCells, catalogue: Catalogue) -> None:
    """Raise `GeodesyError` if the first point and a number beside it are geocentric X, Y and Z."""
    for at in (schema.last + 1, schema.first - 1):
        third = number_in(spare.columns.get(at, [""])[0]) or 0.0
        if not schema.in_degrees and may_be_geocentric(*catalogue.point(0), third):
            raise GeodesyError(
                "Line {number} holds geocentric X, Y and Z, measured from the Earth's centre. Export "
                "the points as plane coordinates, or as latitudes and longitudes. “Convert one "
                "point” converts one geocentric point.",
                number=catalogue.lines[0],
            )


def require_no_rhumbs(schema: TableSchema) -> None:
    """Raise `GeodesyError` if every row is a rhumb in four cells and a length: "4,14,0,19,343.69".

    Points' numbers would not come twice in the first column, as quadrants do.
    """
    rows = schema.sample_rows
    if schema.is_given or len(rows) < MIN_CORNERS:
        return
    are_rhumbs = all(_CODED_RHUMB.fullmatch("\t".join(cells)) for cells in rows)
    if are_rhumbs and len({cells[0] for cells in rows}) < len({tuple(cells) for cells in rows}):
        raise GeodesyError(
            "The rows look like sides: a quadrant's number, degrees, minutes, seconds and a length. "
            "Write each rhumb in one cell, such as N35-20-00W, and fill in “First corner”. If the "
            "numbers are coordinates, title their columns X and Y."
        )


def warn_of_increments(schema: TableSchema, catalogue: Catalogue) -> None:
    """Warn if the columns that are read have titles such as "dN" and "dE", as baselines have."""
    if schema.is_given:
        return
    for row in catalogue.gaps()[0].rows:
        first, second = (cell_at(row.cells, at) for at in (schema.first, schema.last))
        if _INCREMENT.match(first) and _INCREMENT.match(second):
            message = Message(
                "The columns “{first}” and “{second}” are read as coordinates, but their titles "
                "are those of increments or GNSS baselines. Export the points' coordinates instead.",
                first=first[:MAX_QUOTED],
                second=second[:MAX_QUOTED],
            )
            catalogue.warn(message, [row.line])
            return
