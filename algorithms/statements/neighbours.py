"""A parcel's neighbours, and the lettered stretches of its boundary that each one adjoins."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count, product

from qgis.core import QgsFeature, QgsGeometry

from ...formats import as_latin
from ...geodesy.areas.boundaries import Sides, almost_touching, stretches
from ...toolkit.crs import Crs
from ...toolkit.geometry import OverlayError
from ...toolkit.inputs import Layer
from ...toolkit.job import Job
from ...toolkit.neighbours import (
    IndexedParcel,
    NeighbourLayer,
    ParcelIndex,
    ParcelProjection,
    Vicinity,
)
from ...toolkit.text import tr
from .overlap_log import Overlaps
from .records import Border, Ring


class Neighbours:
    """The possible neighbours of the stated parcels.

    They come from the parcels' whole layer, even if only a selection is stated, and from the layer
    NEIGHBOURS.
    """

    def __init__(
        self, job: Job, parcels: Layer, projection: ParcelProjection, vicinity: Vicinity
    ) -> None:
        self._log = job.log
        self._overlaps = Overlaps()
        self._index = ParcelIndex(vicinity, parcels.namer, projection.route)
        for batch in parcels.whole.batches((0, 0), vicinity.request(), is_quiet=True):
            self._index.add_if_near(batch.features)
        has_second_layer = job.is_given("NEIGHBOURS")
        self._second_layer = NeighbourLayer(job, parcels, projection) if has_second_layer else None

    def features_near(self, shape: QgsGeometry) -> list[QgsFeature]:
        """Return the features of the parcels' layer near a shape, except any equal to the shape."""
        near = self._index.near(shape)
        return [other.feature for other in near if not _has_shape(other, shape)]

    def borders(
        self, feature: QgsFeature, rings: Sequence[Ring], plane: Crs | None
    ) -> list[Border]:
        """Return a parcel's borders, and count for the log whatever hides a neighbour.

        A parcel that touches no other has no borders.
        """
        others = self._index.near(feature.geometry())
        own = _indexed_copy(feature, others) or self._index.parcel(feature)
        others = [other for other in others if other is not own]
        try:
            if self._second_layer:
                others += self._second_layer.near(feature.geometry(), plane)
            for other in others:
                self._overlaps.check(own, other, plane)
        except OverlayError:
            self._log.tally(_overlay_warning(), [own.log_name], 1)
        names = [other.name for other in others if other.sides(plane)]
        sides = [projected for other in others if (projected := other.sides(plane))]
        if any(almost_touching(ring.path, ring.is_hole, sides) for ring in rings):
            self._log.tally(_gap_warning(), [own.log_name], 1)
        return _borders(rings, names, sides)

    def summarise(self) -> None:
        """Log the overlaps and the parcels that are left out, once all parcels are stated."""
        if self._second_layer:
            self._second_layer.summarise()
        self._overlaps.warn(self._log)


def _has_shape(parcel: IndexedParcel, shape: QgsGeometry) -> bool:
    return bool(parcel.feature.geometry().asWkb() == shape.asWkb())


def _indexed_copy(feature: QgsFeature, near: Sequence[IndexedParcel]) -> IndexedParcel | None:
    """Return the parcel among `near` that is the feature itself.

    Ids may repeat or change between two passes, so they only tell apart parcels of one shape.
    """
    same_shape = [parcel for parcel in near if _has_shape(parcel, feature.geometry())]
    return max(same_shape, key=lambda parcel: parcel.feature.id() == feature.id(), default=None)


def _borders(rings: Sequence[Ring], names: Sequence[str], sides: Sequence[Sides]) -> list[Border]:
    """Return the lettered borders of the rings. `names` and `sides` are of the parcels nearby."""
    borders: list[Border] = []
    alphabet = _letters(rings)
    for ring in rings:
        ring_stretches = stretches(ring.path, ring.is_hole, sides)
        if ring.is_hole and not any(stretch.neighbours for stretch in ring_stretches):
            continue
        corners = dict(zip(ring.corners.tolist(), ring.names))
        letters = [next(alphabet) for _ in ring_stretches]
        for stretch, letter, end_letter in zip(ring_stretches, letters, letters[1:] + letters[:1]):
            border = Border(
                start=stretch.start,
                corner=corners.get(stretch.start, ""),
                letter=letter,
                end_letter=end_letter,
                neighbours=[names[index] for index in stretch.neighbours],
            )
            borders.append(border)
    return borders if any(border.neighbours for border in borders) else []


def _letters(rings: Sequence[Ring]) -> Iterator[str]:
    """Yield A to Z, then AA, AB and so on, except any that could be read as a corner's name."""
    alphabet = tr("ABCDEFGHJKLMNPQRSTUWYZ")
    names = {
        as_latin(name)
        for ring in rings
        for label in ring.names
        for name in label.split()  # a corner may have several
    }
    marks = ("".join(letters) for size in count(1) for letters in product(alphabet, repeat=size))
    return (mark for mark in marks if as_latin(mark) not in names)


def _gap_warning() -> str:
    return tr(
        "Another parcel runs along the boundary with a gap or an overlap of 3 to 30 cm, and is not "
        "named as a neighbour. Bring the two boundaries together."
    )


def _overlay_warning() -> str:
    return tr(
        "The parcel cannot be laid over those round it, so overlaps and neighbours may be missed. "
        "Check whether any of them crosses itself."
    )
