"""The fields that both importers write. A file's numbers are shown as the file has them."""

from __future__ import annotations

from collections.abc import Iterator

from ...toolkit.corners import NAMES_FIELD
from ...toolkit.outputs import Field, FieldStyle
from ...toolkit.text import tr


def point_fields() -> Iterator[Field]:
    """Yield the fields of a point's name, coordinates and height."""
    yield Field("point", tr("Point"), tr("the point's name"), FieldStyle.TEXT)
    help = tr("X, Y and the height as in the file, unrounded")
    yield Field("x_north", tr("X (north)"), help, FieldStyle.NUMBER, stale_on_move=True, axis="x")
    yield Field("y_east", tr("Y (east)"), help, FieldStyle.NUMBER, stale_on_move=True, axis="y")
    yield Field("height", tr("Height"), help, FieldStyle.NUMBER)


def corner_names_field() -> Field:
    """Return the field that lists the names of a shape's corners."""
    help = tr("the corners' names, in the order of the vertices")
    return Field(NAMES_FIELD, tr("Names of the corners"), help, FieldStyle.TEXT)
