"""The two fields that list a feature's corners: writing them, and moving them with the feature."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsGeometry, QgsWkbTypes

from .....geodesy.arrays import Array
from .....geodesy.cancelling import checked
from ...compat import is_null
from ...geometry import is_line
from ...run import Job
from ...text import tr
from ..destination import SHAPEFILE, Destination, destination_of
from ..layer import Batch
from .positions import LOST, NamedCorner, matching_vertices, read_corners, write_corners

NAMES_FIELD = "corners"  # in the order of the vertices, for people to read and to edit
POSITIONS_FIELD = "corner_xy"  # each name with its position

# A Shapefile cuts text at 254 bytes, or before a letter or a space that would not fit whole.
SHAPEFILE_TEXT_BYTES = 252


def corner_values(
    job: Job, output: str, shapes: Sequence[QgsGeometry], names: Sequence[Sequence[str]]
) -> dict[str, list[str | None]]:
    """The values of both fields, for shapes whose `listed_vertices` have these names."""
    if any(";" in name for own in names for name in own):
        job.warn(tr("In the field corners, a semicolon inside a point's name becomes a comma."))
    names = [[name.replace(";", ",") for name in own] for own in names]
    positions = [
        write_corners(list(map(NamedCorner, own, listed_vertices(shape)))) if any(own) else None
        for shape, own in checked(zip(shapes, names))
    ]
    if destination_of(job, output).driver == SHAPEFILE:
        positions = _for_shapefile(job, positions)
    return {NAMES_FIELD: ["; ".join(own) or None for own in names], POSITIONS_FIELD: positions}


def _for_shapefile(job: Job, positions: list[str | None]) -> list[str | None]:
    """Without the texts that it would cut: those features keep their names by order alone."""
    kept = [text if text and fits_shapefile(text) else None for text in positions]
    if kept != positions:
        job.info(
            tr(
                "A Shapefile has no room for the positions of so many corners, so their names "
                "will not survive an edit. A GeoPackage keeps them."
            )
        )
    return kept


def fits_shapefile(text: str) -> bool:
    return len(text.encode()) < SHAPEFILE_TEXT_BYTES


def warn_of_turned_rings(
    job: Job, destination: Destination, fields: QgsFields, geometry_type: Any
) -> None:
    """Warn if a Shapefile is to hold names that only the vertices' order ties to their corners."""
    has_rings = QgsWkbTypes.geometryType(geometry_type) == QgsWkbTypes.GeometryType.PolygonGeometry
    is_by_order = NAMES_FIELD in fields.names() and POSITIONS_FIELD not in fields.names()
    if destination.driver == SHAPEFILE and has_rings and is_by_order:
        job.warn(
            tr(
                "A Shapefile may turn rings round, and then the names in corners no longer follow "
                "the vertices. A GeoPackage keeps their order."
            )
        )


def listed_vertices(shape: QgsGeometry) -> list[complex]:
    """The vertices that the fields list: all of a line's, and a ring's without the last."""
    if is_line(shape):
        return [complex(vertex.y(), vertex.x()) for vertex in shape.vertices()]
    return [vertex for ring in ring_vertices(shape) for vertex in ring]


def ring_vertices(shape: QgsGeometry) -> list[list[complex]]:
    """Each ring's vertices, with no repeat at its end."""
    if shape.isNull():
        return []
    return [
        [complex(vertex.y(), vertex.x()) for vertex in ring[:-1]]
        for rings in shape.constGet().coordinateSequence()
        for ring in rings
        if ring
    ]


def text_in(feature: QgsFeature, field: int) -> str:
    """A field's value as text; empty for NULL, and for the index −1 of a field that is absent."""
    value = feature.attribute(field) if field >= 0 else None
    return "" if is_null(value) else str(value)


def split_names(text: str) -> list[str]:
    return [" ".join(name.split()) for name in text.split(";")]


def move_positions(batch: Batch, northing: Array, easting: Array) -> None:
    """Rewrite the corners' positions for a batch whose vertices go to new coordinates."""
    field = batch.fields.lookupField(POSITIONS_FIELD)
    if field < 0:
        return
    vertices = batch.vertices
    old = (vertices.northing + 1j * vertices.easting).tolist()
    new = list(map(complex, northing.tolist(), easting.tolist()))
    starts = vertices.starts.tolist()
    for index, feature in enumerate(batch.features):
        own = slice(starts[index], starts[index + 1])
        corners = read_corners(text_in(feature, field))
        if corners and batch.good[index] and old[own] != new[own]:
            feature.setAttribute(field, write_corners(list(_moved(corners, old[own], new[own]))))


def _moved(
    corners: Sequence[NamedCorner], old: Sequence[complex], new: Sequence[complex]
) -> Iterator[NamedCorner]:
    """A corner that an edit has deleted keeps its name in the list, and loses its position."""
    for corner, vertex in zip(corners, matching_vertices(corners, old)):
        yield NamedCorner(corner.name, LOST if vertex is None else new[vertex])
