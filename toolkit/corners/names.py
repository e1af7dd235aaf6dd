"""The names of a layer's corners: by position where it records them, and otherwise by order."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import count, islice
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry

from ...geodesy.arrays import Array
from ..geometry import as_polygon
from ..inputs import Layer
from ..job import SHAPEFILE, parameters
from ..text import tr
from .by_coordinates import Match, NamesAt, match, names_at
from .by_order import OrderChecks
from .fields import (
    NAMES_FIELD,
    POSITIONS_FIELD,
    listed_vertices,
    ring_vertices,
    split_names,
    text_in,
)

# For each ring, the names at each vertex.
VertexNames = list[NamesAt]


class Named(NamedTuple):
    names: VertexNames | None = None  # None: number the corners
    objection: str = ""  # why the names that there are cannot be used
    note: str = ""  # what a reader of the names that are used must know
    caution: str = ""  # what only their author must check

    @property
    def page_note(self) -> str:
        return self.objection or self.note

    @property
    def warnings(self) -> list[str]:
        return [text for text in (self.objection, self.note, self.caution) if text]


def corners_parameter() -> Any:
    return parameters.field(
        "CORNERS_FIELD",
        tr("Field with the corners' names"),
        tr(
            "Names in the order of the vertices, between semicolons. Left empty, the names that "
            "Spheroid has recorded are used."
        ),
    )


class CornerNames:
    def __init__(self, layer: Layer, chosen_field: str) -> None:
        usual = layer.fields.lookupField(NAMES_FIELD)
        chosen = layer.field_index(chosen_field)
        self._layer = layer
        self._field = usual if chosen is None else chosen
        self._is_chosen = chosen is not None
        self._positions = layer.fields.lookupField(POSITIONS_FIELD) if self._field == usual else -1
        self._order = OrderChecks(layer, self._is_chosen)

    def of(self, feature: QgsFeature, shape: QgsGeometry, others: Sequence[QgsFeature]) -> Named:
        """The names of a feature as it is stored, at the vertices of `shape`.

        `shape` is its polygon, perhaps projected or rounded, and `others` are the features near it.
        """
        text = text_in(feature, self._field)
        if not any(split_names(text)):
            return Named()
        matched = self._match(feature)
        if matched and not matched.objection:
            return self._by_position(feature, matched, shape)
        if matched and not self._is_chosen:
            return Named(objection=matched.objection)
        if objection := self._order.objection(feature, text, others):
            return Named(objection=objection)
        names = iter(split_names(text))
        by_ring = [names_at(list(islice(names, len(ring))), ring) for ring in ring_vertices(shape)]
        if matched:
            return Named(by_ring, note=_unmatched_note())
        return Named(by_ring, caution=self._caution_of_order())

    def free_numbers(self) -> Iterator[int]:
        """Numbers that no corner in all of the layer has, whatever is selected."""
        yield from self._new_names.free_numbers

    def _match(self, feature: QgsFeature) -> Match | None:
        """None for a feature that records no positions."""
        positions = text_in(feature, self._positions)
        typed = split_names(text_in(feature, self._field))
        return match(feature, typed, positions) if positions and any(typed) else None

    def _by_position(self, feature: QgsFeature, matched: Match, shape: QgsGeometry) -> Named:
        names = self._new_names.completed(matched) if matched.new_corners else matched.names
        stored = iter(listed_vertices(as_polygon(feature.geometry())))
        by_ring = []
        for ring in ring_vertices(shape):
            pairs = [
                (name, vertex)
                for vertex, was in zip(ring, islice(stored, len(ring)))
                for name in names.get(was) or [""]
            ]
            by_ring.append(names_at(*zip(*pairs)))
        if matched.is_unsure:
            return Named(by_ring, caution=_unmatched_note())
        return Named(by_ring, note=_new_corners_note() if matched.new_corners else "")

    def _caution_of_order(self) -> str:
        if self._layer.source.storage == SHAPEFILE:
            return tr(
                "The names of corners are taken from a Shapefile, which may have turned the "
                "rings round. Check them on the plan."
            )
        if self._positions >= 0:
            return tr(
                "The names of corners have no recorded positions, and are taken in the order of "
                "the vertices. If the parcel has been edited, check them on the plan."
            )
        return ""

    @cached_property
    def _new_names(self) -> _NewNames:
        """From all of the layer, so that a corner's name does not depend on what is selected."""
        whole = self._layer.whole
        fields = [field for field in (self._field, self._positions) if field >= 0]
        highest = 0
        in_use: NamesAt = {}
        edited = []
        if self._positions >= 0:
            request = QgsFeatureRequest().setSubsetOfAttributes(fields)
            batches = whole.batches((0, 0), request, quiet=True)
        else:
            batches = whole.attributes(fields)
        for feature in (feature for batch in batches for feature in batch.features):
            highest = max(highest, highest_number([text_in(feature, self._field)]))
            if matched := self._match(feature):
                in_use.update({vertex: names for vertex, names in matched.names.items() if names})
                edited += [matched] if matched.new_corners else []
        new_names = _NewNames(in_use, count(highest + 1))
        for matched in edited:
            new_names.completed(matched)
        return new_names


def _unmatched_note() -> str:
    return tr(
        "The names of corners do not match their recorded positions, and are taken in the "
        "order of the vertices. Check them on the plan."
    )


def _new_corners_note() -> str:
    return tr(
        "Corners that an edit or a merge has added or moved have new names, which the layer does "
        "not store: another edit may change them."
    )


class _NewNames:
    """Names for the corners that edits have made. Parcels that share one give it one name.

    They are stored nowhere, so a letter keeps them apart from any number that is registered.
    """

    def __init__(self, in_use: NamesAt, free_numbers: Iterator[int]) -> None:
        self._in_use = in_use
        self._numbered: dict[complex, str] = {}
        self.free_numbers = free_numbers

    def completed(self, matched: Match) -> NamesAt:
        """A new corner is called as a neighbour calls it, unless the parcel has that name itself."""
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
    numbers = (number for name in names for number in re.findall(r"\d{1,9}", name))
    return max(map(int, numbers), default=0)


def corner_labels(corners: Array, first: int, names: NamesAt | None) -> list[str]:
    """A ring's names, or numbers from `first`. Among names, a number stands in brackets."""
    numbered = enumerate(corners.tolist(), first)
    if names is None:
        return [str(number) for number, _ in numbered]
    return [" = ".join(names[corner]) or f"({number})" for number, corner in numbered]
