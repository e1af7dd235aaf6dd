"""The names of a layer's corners: by coordinates if it records them, and otherwise by order."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import count, islice
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry

from ...geodesy.arrays import Array
from ...geodesy.cancelling import checked
from ..geometry import as_polygon
from ..inputs import Layer
from ..job import SHAPEFILE, parameters
from ..text import tr
from .by_coordinates import Match, NameMap, match_names, name_map
from .by_order import OrderChecks
from .fields import (
    CORNER_XY_FIELD,
    NAMES_FIELD,
    field_text,
    listed_vertices,
    ring_vertices,
    split_names,
)

VertexNames = list[NameMap]  # an item for each ring


class FeatureNames(NamedTuple):
    """The names of one feature's corners, with what the user must be told about them."""

    names: VertexNames | None = None  # None: number the corners
    objection: str = ""  # why the layer's names cannot be used
    note: str = ""  # about the names that are used, for the page and the log
    warning: str = ""  # about the names that are used, for the log alone

    @property
    def page_note(self) -> str:
        """The text that a statement prints about the names, if any."""
        return self.objection or self.note

    @property
    def warnings(self) -> list[str]:
        """The texts for the log."""
        return [text for text in (self.objection, self.note, self.warning) if text]


def corners_parameter() -> Any:
    """Return the parameter CORNERS_FIELD, by which the user chooses a field of names."""
    return parameters.field(
        "CORNERS_FIELD",
        tr("Field with the corners' names"),
        tr(
            "Names in the order of the vertices, between semicolons. Left empty, the names that "
            "Spheroid has recorded are used."
        ),
    )


class CornerNames:
    """A reader of the corners' names in one layer.

    `chosen_field` is the value of CORNERS_FIELD. If it is empty, the field `corners` is read.
    """

    def __init__(self, layer: Layer, chosen_field: str) -> None:
        default = layer.fields.lookupField(NAMES_FIELD)
        chosen = layer.field_index(chosen_field)
        self._layer = layer
        self._names_field = default if chosen is None else chosen
        self._is_chosen = chosen is not None
        is_default = self._names_field == default
        self._xy_field = layer.fields.lookupField(CORNER_XY_FIELD) if is_default else -1
        self._order_checks = OrderChecks(layer, self._is_chosen)

    def of(
        self, feature: QgsFeature, shape: QgsGeometry, others: Sequence[QgsFeature]
    ) -> FeatureNames:
        """Return the names of a stored feature's corners, at the vertices of `shape`.

        `shape` is the feature's polygon, perhaps projected or rounded, and `others` are the
        features nearby.
        """
        text = field_text(feature, self._names_field)
        if not any(split_names(text)):
            return FeatureNames()
        matched = self._match(feature)
        if matched and not matched.objection:
            return self._from_match(feature, matched, shape)
        if matched and not self._is_chosen:
            return FeatureNames(objection=matched.objection)
        if objection := self._order_checks.objection(feature, text, others):
            return FeatureNames(objection=objection)
        names = iter(split_names(text))
        by_ring = [name_map(list(islice(names, len(ring))), ring) for ring in ring_vertices(shape)]
        if matched:
            return FeatureNames(by_ring, note=_unmatched_warning())
        return FeatureNames(by_ring, warning=self._order_warning())

    def free_numbers(self) -> Iterator[int]:
        """Yield numbers that no corner in the whole layer has, whatever is selected."""
        yield from self._new_names.free_numbers

    def _match(self, feature: QgsFeature) -> Match | None:
        """Return the match by coordinates, or None if the feature lacks names or `corner_xy`."""
        corner_xy = field_text(feature, self._xy_field)
        typed = split_names(field_text(feature, self._names_field))
        return match_names(feature, typed, corner_xy) if corner_xy and any(typed) else None

    def _from_match(self, feature: QgsFeature, matched: Match, shape: QgsGeometry) -> FeatureNames:
        names = self._new_names.completed(matched) if matched.new_corners else matched.names
        stored = iter(listed_vertices(as_polygon(feature.geometry())))
        by_ring = []
        for ring in ring_vertices(shape):
            pairs = [
                (name, vertex)
                for vertex, stored_vertex in zip(ring, islice(stored, len(ring)))
                for name in names.get(stored_vertex) or [""]
            ]
            by_ring.append(name_map(*zip(*pairs)))
        if matched.is_unconfirmed:
            return FeatureNames(by_ring, warning=_unmatched_warning())
        return FeatureNames(by_ring, note=_new_corners_note() if matched.new_corners else "")

    def _order_warning(self) -> str:
        if self._layer.source.storage == SHAPEFILE:
            return tr(
                "The names of corners are taken from a Shapefile, which may have turned the "
                "rings round. Check them on the plan."
            )
        if self._xy_field >= 0:
            return tr(
                "The names of corners have no recorded positions, and are taken in the order of "
                "the vertices. If the parcel has been edited, check them on the plan."
            )
        return ""

    @cached_property
    def _new_names(self) -> _NewNames:
        """The names of the whole layer's new corners, so that none depends on the selection."""
        whole = self._layer.whole
        fields = [field for field in (self._names_field, self._xy_field) if field >= 0]
        highest = 0
        in_use: NameMap = {}
        edited = []
        if self._xy_field >= 0:
            request = QgsFeatureRequest().setSubsetOfAttributes(fields)
            batches = whole.batches((0, 0), request, is_quiet=True)
        else:
            batches = whole.attributes(fields)
        for feature in (feature for batch in batches for feature in batch.features):
            highest = max(highest, highest_number([field_text(feature, self._names_field)]))
            if matched := self._match(feature):
                in_use.update({vertex: names for vertex, names in matched.names.items() if names})
                edited += [matched] if matched.new_corners else []
        new_names = _NewNames(in_use, count(highest + 1))
        for matched in edited:
            new_names.completed(matched)
        return new_names


def _unmatched_warning() -> str:
    return tr(
        "The names of corners do not match their recorded positions, and are taken in the "
        "order of the vertices. Check them on the plan."
    )


def _new_corners_note() -> str:
    return tr(
        "Corners that an edit or a merge has added or moved have new names, which are not "
        "stored: another edit may change them."
    )


class _NewNames:
    """The names for corners that edits have added. A corner that parcels share gets one name.

    The names are stored nowhere, so a letter before each keeps it apart from any registered number.
    """

    def __init__(self, in_use: NameMap, free_numbers: Iterator[int]) -> None:
        self._in_use = in_use
        self._numbered: dict[complex, str] = {}
        self.free_numbers = free_numbers

    def completed(self, matched: Match) -> NameMap:
        """Return a match's names, with a name for each new corner.

        A new corner takes a neighbour's name for it, unless the parcel already has that name.
        """
        names = dict(matched.names)
        taken = {name for own in names.values() for name in own}
        for corner in matched.new_corners:
            borrowed = [name for name in self._in_use.get(corner, []) if name not in taken]
            names[corner] = borrowed or [self._number(corner)]
            taken.update(names[corner])
        return names

    def _number(self, corner: complex) -> str:
        if corner not in self._numbered:
            self._numbered[corner] = tr("n{number}", number=next(self.free_numbers))
        return self._numbered[corner]


def highest_number(names: Iterable[str]) -> int:
    """Return the highest whole number within any of the names, or 0 if there is none."""
    numbers = (number for name in names for number in re.findall(r"\d{1,9}", name))
    return max(map(int, numbers), default=0)


def highest_in_layer(layer: Layer, field_name: str = NAMES_FIELD) -> int:
    """Return the highest number in the name of any corner in a layer, or 0 if there is none."""
    field = layer.fields.lookupField(field_name)
    batches = checked(layer.attributes([field])) if field >= 0 else ()
    return highest_number(str(names) for batch in batches for names in batch.values(field))


def corner_labels(corners: Array, first: int, names: NameMap | None) -> list[str]:
    """Return the label of each corner of a ring: its names, or its number counted from `first`.

    If the ring has `names`, the number of a nameless corner stands in brackets.
    """
    numbered = enumerate(corners.tolist(), first)
    if names is None:
        return [str(number) for number, _ in numbered]
    return [" = ".join(names[corner]) or f"({number})" for number, corner in numbered]
