"""The corners' own names, where they can be trusted to follow the vertices still.

A name on the wrong corner is worse than a number, so every sign of a stale list is heeded.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsGeometry

from ....geodesy.arrays import Array
from ..compat import is_null
from ..geometry import Vertices, as_polygon, is_line
from ..run import parameters
from ..text import tr
from .destination import SHAPEFILE
from .layer import Layer

# For each ring, the names at each place. Vertices that coincide may have several.
VertexNames = list[dict[complex, list[str]]]

_USUAL_FIELD = "corners"
# A Shapefile cuts text at 254 bytes, or before a letter or a space that would not fit whole.
_CUT_BYTES = 252


class Named(NamedTuple):
    names: VertexNames | None = None  # None: number the corners
    doubt: str = ""  # why the names that there are cannot be used


def corners_parameter() -> Any:
    return parameters.field(
        "CORNERS_FIELD",
        tr("Field with the corners' names"),
        tr(
            "Names in the order of the vertices, between semicolons. By default it is corners, "
            "except in a Shapefile, which may have turned the rings round."
        ),
    )


class CornerNames:
    def __init__(self, layer: Layer) -> None:
        chosen = layer.field_index("CORNERS_FIELD")
        self._field = layer.fields.lookupField(_USUAL_FIELD) if chosen is None else chosen
        self._is_chosen = chosen is not None
        self._whole_layer = layer.whole
        self._is_shapefile = layer.source.storage == SHAPEFILE
        self._keys = set(layer.source.key_fields)
        self._saved_shapes = layer.source.shapes_before_edits
        if self._is_shapefile and self._is_chosen:
            layer.job.warn(
                tr(
                    "The names of corners are taken from a Shapefile, which may have turned the "
                    "rings round. Check them on the plan."
                )
            )

    def of(self, feature: QgsFeature, shape: QgsGeometry, others: Sequence[QgsFeature]) -> Named:
        """`shape` is the feature's polygon as it is stated, and `others` are the features near it."""
        value = feature.attribute(self._field) if self._field >= 0 else None
        text = "" if is_null(value) else str(value)
        names = [" ".join(name.split()) for name in text.split(";")]
        if not any(names):
            return Named()
        rings = _ring_vertices(shape)
        if is_line(feature.geometry()) and len(names) == len(rings[0]) + 1:
            names.pop()  # a line names its last vertex too, which repeats the first
        doubt = self._doubt_of_file(text) or _doubt_of_shape(names, rings, shape)
        doubt = doubt or self._doubt_of_edits(feature, others)
        if doubt:
            return Named(doubt=doubt)
        return Named(_by_place(names, rings))

    def highest_number(self) -> int:
        """Among the names in all of the layer, whatever is selected."""
        if self._field < 0:
            return 0
        batches = self._whole_layer.attributes([self._field])
        return highest_number(str(text) for batch in batches for text in batch.values(self._field))

    def _doubt_of_file(self, text: str) -> str:
        if self._is_shapefile and len(text.encode()) >= _CUT_BYTES:
            return tr("The corners are numbered anew: a Shapefile may have cut the list of names.")
        # All its outer rings run clockwise, so nothing tells a turned one from one that was so.
        if self._is_shapefile and not self._is_chosen:
            return tr(
                "The corners are numbered anew: a Shapefile may have turned the rings round. To "
                "print the names as they are, choose their field."
            )
        return ""

    def _doubt_of_edits(self, feature: QgsFeature, others: Sequence[QgsFeature]) -> str:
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


def highest_number(names: Iterable[str]) -> int:
    numbers = (number for name in names for number in re.findall(r"\d{1,9}", name))
    return max(map(int, numbers), default=0)


def corner_labels(corners: Array, first: int, names: dict[complex, list[str]] | None) -> list[str]:
    """A ring's names, or numbers from `first`. Among names, a number stands in brackets."""
    numbered = enumerate(corners.tolist(), first)
    if names is None:
        return [str(number) for number, _ in numbered]
    return [" = ".join(names[corner]) or f"({number})" for number, corner in numbered]


def _ring_vertices(shape: QgsGeometry) -> list[list[complex]]:
    """In the order of the names, with no repeat at a ring's end."""
    return [
        [complex(vertex.y(), vertex.x()) for vertex in ring[:-1]]
        for rings in shape.constGet().coordinateSequence()
        for ring in rings
        if ring
    ]


def _doubt_of_shape(names: list[str], rings: list[list[complex]], shape: QgsGeometry) -> str:
    places = [place for ring in rings for place in ring]
    if len(names) != len(places):
        return tr("The corners are numbered anew: there are not as many names as vertices.")
    if all(names):
        return ""
    parcel, _ = Vertices([shape]).parcels(unit=1)
    middles = set(parcel.places[parcel.is_arc_middle].tolist())
    nameless = {place for place, name in zip(places, names) if not name}
    if middles - nameless and nameless - middles:
        return tr("The corners are numbered anew: the names do not fit the arcs.")
    return ""


def _by_place(names: list[str], rings: list[list[complex]]) -> VertexNames:
    left = iter(names)
    by_ring = []
    for ring in rings:
        by_place: dict[complex, list[str]] = {}
        for place, name in zip(ring, islice(left, len(ring))):
            here = by_place.setdefault(place, [])
            if name and name not in here:
                here.append(name)
        by_ring.append(by_place)
    return by_ring


def _is_reordered(before: QgsGeometry, after: QgsGeometry) -> bool:
    """Whether a vertex that has stayed in its place is now at another position in the list."""
    old = [place for ring in _ring_vertices(as_polygon(before)) for place in ring]
    new = [place for ring in _ring_vertices(as_polygon(after)) for place in ring]
    known = set(old)
    return any(place != was and place in known for was, place in zip(old, new))
