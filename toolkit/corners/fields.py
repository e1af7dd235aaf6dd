"""The two fields that list a feature's corners: writing them, and moving them with the feature."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.core import QgsFeature, QgsGeometry

from ...geodesy.arrays import Array
from ...geodesy.cancelling import checked
from ..compat import is_null
from ..geometry import is_line
from ..inputs import Batch
from ..job import Log
from ..text import tr
from .corner_xy import (
    LOST,
    NamedCorner,
    is_checksum,
    matching_vertices,
    read_corners,
    write_checksum,
    write_corners,
)

NAMES_FIELD = "corners"  # in the order of the vertices, for people to read and to edit
POSITIONS_FIELD = "corner_xy"  # each name with its position


def corner_values(
    log: Log, shapes: Sequence[QgsGeometry], names: Sequence[Sequence[str]]
) -> dict[str, list[str | None]]:
    """The values of both fields, for shapes whose `listed_vertices` have these names."""
    if any(";" in name for own in names for name in own):
        log.warn(tr("In the field corners, a semicolon inside a point's name becomes a comma."))
    names = [[name.replace(";", ",") for name in own] for own in names]
    positions = [
        write_corners(list(map(NamedCorner, own, listed_vertices(shape)))) if any(own) else None
        for shape, own in checked(zip(shapes, names))
    ]
    return {NAMES_FIELD: ["; ".join(own) or None for own in names], POSITIONS_FIELD: positions}


def recorded_corners(
    shape: QgsGeometry, names: Sequence[str], positions: str
) -> list[NamedCorner] | None:
    """The corners that the two fields record. None if the text is cut, or its checksum fails."""
    if not is_checksum(positions):
        return read_corners(positions)
    vertices = listed_vertices(shape)
    is_unchanged = len(vertices) == len(names) and write_checksum(vertices) == positions
    return list(map(NamedCorner, names, vertices)) if is_unchanged else None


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
    names_field = batch.fields.lookupField(NAMES_FIELD)
    vertices = batch.vertices
    old = (vertices.northing + 1j * vertices.easting).tolist()
    new = list(map(complex, northing.tolist(), easting.tolist()))
    starts = vertices.starts.tolist()
    for index, feature in enumerate(batch.features):
        own = slice(starts[index], starts[index + 1])
        names = split_names(text_in(feature, names_field))
        corners = recorded_corners(feature.geometry(), names, text_in(feature, field))
        if corners and batch.good[index] and old[own] != new[own]:
            feature.setAttribute(field, write_corners(list(_moved(corners, old[own], new[own]))))


def _moved(
    corners: Sequence[NamedCorner], old: Sequence[complex], new: Sequence[complex]
) -> Iterator[NamedCorner]:
    """A corner that an edit has deleted keeps its name in the list, and loses its position."""
    for corner, vertex in zip(corners, matching_vertices(corners, old)):
        yield NamedCorner(corner.name, LOST if vertex is None else new[vertex])
