"""Checks of the names that a layer lists only in the order of its vertices.

A name on the wrong corner is worse than a number, so any sign that the list is stale rejects it.
"""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsFeature, QgsGeometry

from ..compat import is_null
from ..geometry import Vertices, as_polygon, is_line
from ..inputs import Layer
from ..job import SHAPEFILE
from ..text import tr
from .fields import listed_vertices, split_names
from .format_limits import fits_shapefile


class OrderChecks:
    """The checks of whether one layer's lists of names still follow its vertices.

    `is_field_chosen` is true if the user named the field, and so vouches for a Shapefile's order.
    """

    def __init__(self, layer: Layer, is_field_chosen: bool) -> None:
        self._is_field_chosen = is_field_chosen
        self._is_shapefile = layer.source.storage == SHAPEFILE
        self._keys = set(layer.source.key_fields)
        self._saved_shapes = layer.source.shapes_before_edits

    def objection(self, feature: QgsFeature, text: str, others: Sequence[QgsFeature]) -> str:
        """Return why the names in `text` cannot be trusted, or an empty text if they can.

        `others` are the features nearby.
        """
        shape = as_polygon(feature.geometry())
        names = ring_names(feature, split_names(text))
        return (
            self._format_objection(text)
            or _shape_objection(names, shape)
            or self._edit_objection(feature, others)
        )

    def _format_objection(self, text: str) -> str:
        if self._is_shapefile and not fits_shapefile(text):
            return tr("The corners are numbered anew: a Shapefile may have cut the list of names.")
        # A Shapefile's outer rings are all clockwise, so a reversed ring cannot be recognised.
        if self._is_shapefile and not self._is_field_chosen:
            return tr(
                "The corners are numbered anew: a Shapefile may have turned the rings round. To "
                "print the names as they are, choose their field."
            )
        return ""

    def _edit_objection(self, feature: QgsFeature, others: Sequence[QgsFeature]) -> str:
        saved = self._saved_shapes.get(feature.id())
        if saved is not None and _is_reordered(saved, feature.geometry()):
            return tr("The corners are numbered anew: an edit has changed the vertices' order.")
        own = self._attributes(feature)
        has_more_than_names = sum(value is not None for value in own) > 1
        if has_more_than_names and own in map(self._attributes, others):
            return tr(
                "The corners are numbered anew: a parcel next to it has the same names and "
                "attributes, as after a split."
            )
        return ""

    def _attributes(self, feature: QgsFeature) -> list[object]:
        """Return a feature's attributes without its keys, which differ even after a split."""
        values = [None if is_null(value) else value for value in feature.attributes()]
        return [value for index, value in enumerate(values) if index not in self._keys]


def ring_names(feature: QgsFeature, names: list[str]) -> list[str]:
    """Return the names without that of a closed line's last vertex, which repeats the first."""
    shape = feature.geometry()
    is_repeated = is_line(shape) and len(names) == len(listed_vertices(shape))
    return names[:-1] if is_repeated else names


def arc_middles(shape: QgsGeometry) -> set[complex]:
    """Return the vertices that are the middles of arcs, as northing + i·easting."""
    parcel, _ = Vertices([shape]).parcels(unit=1)
    return set(parcel.places[parcel.is_arc_middle].tolist())


def _shape_objection(names: list[str], shape: QgsGeometry) -> str:
    vertices = listed_vertices(shape)
    if len(names) != len(vertices):
        return tr("The corners are numbered anew: there are not as many names as vertices.")
    if all(names):
        return ""
    middles = arc_middles(shape)
    nameless = {vertex for vertex, name in zip(vertices, names) if not name}
    if middles - nameless and nameless - middles:
        return tr("The corners are numbered anew: the names do not fit the arcs.")
    return ""


def _is_reordered(before: QgsGeometry, after: QgsGeometry) -> bool:
    """Return whether a vertex that has not moved is now at another index in the list."""
    old = listed_vertices(as_polygon(before))
    new = listed_vertices(as_polygon(after))
    known = set(old)
    return any(vertex != old_vertex and vertex in known for old_vertex, vertex in zip(old, new))
