"""A parcel's neighbours, from the whole layer even where only a selection is stated."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count, product
from typing import NamedTuple

from qgis.core import QgsFeature, QgsGeometry

from ....geodesy.exchange.boundaries import Sides, near_misses, stretches, with_ground_on_right
from ...toolkit.geometry import as_polygon
from ...toolkit.layers import Layer
from ...toolkit.systems import Crs, Route
from ...toolkit.text import tr
from .measuring import courses_of, on_plane
from .nearby import Nearby, Vicinity
from .records import Border, Ring

_LOOK_ALIKES = str.maketrans("АВСЕНКМРТУ", "ABCEHKMPTY")


class _Other(NamedTuple):
    name: str
    sides: Sides


class Neighbours:
    def __init__(self, parcels: Layer, route: Route | None, vicinity: Vicinity) -> None:
        self._route = route
        self._naming = parcels.naming
        self._nearby = Nearby(vicinity)
        self._sides: dict[tuple[int, Crs | None], Sides | None] = {}
        for batch in parcels.whole.batches((0, 0), vicinity.request(), quiet=True):
            for feature in batch.features:
                self._nearby.offer(feature)

    def features_near(self, shape: QgsGeometry) -> list[QgsFeature]:
        return [self._nearby.features[key] for key in self._others(shape)]

    def borders(self, shape: QgsGeometry, rings: Sequence[Ring], plane: Crs | None) -> list[Border]:
        """`shape` is in the layer's system. A parcel that touches no other has no borders."""
        others = self._others_on(plane, shape)
        sides = [other.sides for other in others]
        borders: list[Border] = []
        alphabet = _letters(rings)
        for ring in rings:
            found = stretches(ring.course, ring.is_hole, sides)
            if ring.is_hole and not any(stretch.neighbours for stretch in found):
                continue
            corners = dict(zip(ring.corners.tolist(), ring.names))
            letters = [next(alphabet) for _ in found]
            for stretch, letter, end_letter in zip(found, letters, letters[1:] + letters[:1]):
                border = Border(
                    start=stretch.start,
                    corner=corners.get(stretch.start, ""),
                    letter=letter,
                    end_letter=end_letter,
                    neighbours=[others[index].name for index in stretch.neighbours],
                )
                borders.append(border)
        return borders if any(border.neighbours for border in borders) else []

    def has_near_miss(self, shape: QgsGeometry, rings: Sequence[Ring], plane: Crs | None) -> bool:
        """Whether a parcel nearly touches this one, and so is missing from its borders."""
        sides = [other.sides for other in self._others_on(plane, shape)]
        return any(near_misses(ring.course, ring.is_hole, sides) for ring in rings)

    def _others_on(self, plane: Crs | None, shape: QgsGeometry) -> list[_Other]:
        return [
            _Other(self._name_of(key), sides)
            for key in self._others(shape)
            if (sides := self._sides_of(key, plane))
        ]

    def _name_of(self, key: int) -> str:
        return self._naming.value(self._nearby.features[key]) or tr("a parcel with no name")

    def _others(self, shape: QgsGeometry) -> list[int]:
        """The parcel itself is told by its shape."""
        own = shape.asWkb()
        features = self._nearby.features
        return [key for key in self._nearby.near(shape) if features[key].geometry().asWkb() != own]

    def _sides_of(self, key: int, plane: Crs | None) -> Sides | None:
        if (key, plane) not in self._sides:
            shape = as_polygon(self._nearby.features[key].geometry())
            courses = courses_of(on_plane(shape, self._route, plane))
            rings = [with_ground_on_right(course, is_hole) for course, is_hole in courses]
            self._sides[key, plane] = Sides.of(rings) if rings else None
        return self._sides[key, plane]


def _letters(rings: Sequence[Ring]) -> Iterator[str]:
    """A to Z, and then AA, AB and so on, but none that could be read as a corner's name."""
    alphabet = tr("ABCDEFGHJKLMNPQRSTUWYZ")
    names = {
        name.translate(_LOOK_ALIKES)
        for ring in rings
        for label in ring.names
        for name in label.split()  # a corner may have several
    }
    marks = ("".join(letters) for size in count(1) for letters in product(alphabet, repeat=size))
    return (mark for mark in marks if mark.translate(_LOOK_ALIKES) not in names)
