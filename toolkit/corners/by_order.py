"""Names that a layer lists only in the order of its vertices, and the signs that they are stale.

A name on the wrong corner is worse than a number, so every such sign is heeded.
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
    def __init__(self, layer: Layer, is_field_chosen: bool) -> None:
        self._is_field_chosen = is_field_chosen
        self._is_shapefile = layer.source.storage == SHAPEFILE
        self._keys = set(layer.source.key_fields)
        self._saved_shapes = layer.source.shapes_before_edits

    def objection(self, feature: QgsFeature, text: str, others: Sequence[QgsFeature]) -> str:
        """Why the names in `text` cannot be trusted, if so. `others` are the features near by."""
        shape = as_polygon(feature.geometry())
        names = ring_names(feature, split_names(text))
        return (
            self._objection_to_file(text)
            or _objection_to_shape(names, shape)
            or self._objection_to_edits(feature, others)
        )

    def _objection_to_file(self, text: str) -> str:
        if self._is_shapefile and not fits_shapefile(text):
            return tr("The corners are numbered anew: a Shapefile may have cut the list of names.")
        # All its outer rings run clockwise, so nothing tells a turned one from one that was so.
        if self._is_shapefile and not self._is_field_chosen:
            return tr(
                "The corners are numbered anew: a Shapefile may have turned the rings round. To "
                "print the names as they are, choose their field."
            )
        return ""

    def _objection_to_edits(self, feature: QgsFeature, others: Sequence[QgsFeature]) -> str:
        saved = self._saved_shapes.get(feature.id())
        if saved is not None and _is_reordered(saved, feature.geometry()):
            return tr("The corners are numbered anew: an edit has changed the vertices' order.")
        own = self._attributes(feature)
        if sum(value is not None for value in own) > 1 and own in map(self._attributes, others):
            return tr(
                "The corners are numbered anew: a parcel next to it has the same names and "
                "attributes, as after a split."
            )
        return ""

    def _attributes(self, feature: QgsFeature) -> list[object]:
        values = enumerate(feature.attributes())
        return [None if is_null(value) else value for at, value in values if at not in self._keys]


def ring_names(feature: QgsFeature, names: list[str]) -> list[str]:
    """The names without that of a closed line's last vertex, which repeats the first."""
    shape = feature.geometry()
    is_repeated = is_line(shape) and len(names) == len(listed_vertices(shape))
    return names[:-1] if is_repeated else names


def arc_middles(shape: QgsGeometry) -> set[complex]:
    parcel, _ = Vertices([shape]).parcels(unit=1)
    return set(parcel.places[parcel.is_arc_middle].tolist())


def _objection_to_shape(names: list[str], shape: QgsGeometry) -> str:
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
    """Whether a vertex that has not moved is now at another index in the list."""
    old = listed_vertices(as_polygon(before))
    new = listed_vertices(as_polygon(after))
    known = set(old)
    return any(vertex != was and vertex in known for was, vertex in zip(old, new))
