"""A parcel's neighbours, and the lettered stretches of its boundary that each one adjoins."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import chain, count, product
from typing import NamedTuple

from qgis.core import QgsFeature, QgsGeometry

from ...formats import as_latin
from ...geodesy.areas.boundaries import Stretch, almost_touching, stretches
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
from .overlap_log import OverlapLog
from .records import Border, FailedOverlay, Fault, NamedOverlap, Ring, UnnamedNeighbours


class Surroundings(NamedTuple):
    """What a statement says of the parcels round its own."""

    borders: Sequence[Border]  # none if the parcel touches no other
    overlaps: Sequence[NamedOverlap]
    faults: Sequence[Fault]


class Neighbours:
    """The possible neighbours of the stated parcels.

    They come from the parcels' whole layer, even if only a selection is stated, and from the layer
    NEIGHBOURS.
    """

    def __init__(
        self, job: Job, parcels: Layer, projection: ParcelProjection, vicinity: Vicinity
    ) -> None:
        self._log = job.log
        self._overlaps = OverlapLog()
        self._has_met_others = False
        self._index = ParcelIndex(vicinity, parcels.namer, projection.route)
        for batch in parcels.whole.batches((0, 0), vicinity.request(), is_quiet=True):
            self._index.add_if_near(batch.features)
        has_second_layer = job.is_given("NEIGHBOURS")
        self._second_layer = NeighbourLayer(job, parcels, projection) if has_second_layer else None

    def features_near(self, shape: QgsGeometry) -> list[QgsFeature]:
        """Return the features of the parcels' layer near a shape, except any equal to the shape."""
        near = self._index.near(shape)
        return [other.feature for other in near if not _has_shape(other, shape)]

    def around(self, feature: QgsFeature, rings: Sequence[Ring], plane: Crs | None) -> Surroundings:
        """Return what lies round a parcel, and keep its overlaps for the log."""
        others = self._index.near(feature.geometry())
        own = _indexed_copy(feature, others) or self._index.parcel(feature)
        others = [other for other in others if other is not own]
        overlaps: list[NamedOverlap] = []
        faults: list[Fault] = []
        try:
            if self._second_layer:
                others += self._second_layer.near(feature.geometry(), plane)
                for old, overlap in self._second_layer.encroachments(feature.geometry(), plane):
                    self._overlaps.add(own, old, overlap, is_pending=True)
                    overlaps.append(NamedOverlap(old.name, overlap, is_pending=True))
            overlaps += self._real_overlaps(own, others, plane)
        except OverlayError:
            faults.append(FailedOverlay())
        self._has_met_others |= bool(others)
        names = [other.name for other in others if other.sides(plane)]
        sides = [projected for other in others if (projected := other.sides(plane))]
        by_ring = [stretches(ring.path, ring.is_hole, sides) for ring in rings]
        named = {index for stretch in chain(*by_ring) for index in stretch.neighbours}
        near = {at for ring in rings for at in almost_touching(ring.path, ring.is_hole, sides)}
        if unnamed := sorted(near - named):
            faults.append(UnnamedNeighbours([names[index] for index in unnamed], len(named)))
        return Surroundings(
            borders=_borders(rings, by_ring, names) if named else [],
            overlaps=sorted(overlaps, key=lambda one: one.overlap.area, reverse=True),
            faults=faults,
        )

    def summarise(self) -> None:
        """Log the overlaps and the parcels that are left out, once all parcels are stated."""
        if self._second_layer:
            self._second_layer.summarise()
        self._overlaps.report(self._log)
        if self._has_met_others:
            return
        if self._second_layer:
            self._log.info(
                tr(
                    "“Neighbouring parcels” has no other parcel nearby, so no neighbour is named. "
                    "If it should have, check the layer and its coordinate system."
                )
            )
        else:
            self._log.info(
                tr(
                    "No other parcel was found nearby, so no neighbour is named and no overlap is "
                    "ruled out. Give the registered ones under “Neighbouring parcels”."
                )
            )

    def _real_overlaps(
        self, own: IndexedParcel, others: Sequence[IndexedParcel], plane: Crs | None
    ) -> Iterator[NamedOverlap]:
        for other in others:
            if overlap := own.overlap(other, plane):
                self._overlaps.add(own, other, overlap)
                if not overlap.is_sliver:
                    yield NamedOverlap(other.name, overlap)


def _has_shape(parcel: IndexedParcel, shape: QgsGeometry) -> bool:
    return bool(parcel.feature.geometry().asWkb() == shape.asWkb())


def _indexed_copy(feature: QgsFeature, near: Sequence[IndexedParcel]) -> IndexedParcel | None:
    """Return the parcel among `near` that is the feature itself.

    Ids may repeat or change between two passes, so they only tell apart parcels of one shape.
    """
    same_shape = [parcel for parcel in near if _has_shape(parcel, feature.geometry())]
    return max(same_shape, key=lambda parcel: parcel.feature.id() == feature.id(), default=None)


def _borders(
    rings: Sequence[Ring], by_ring: Sequence[Sequence[Stretch]], names: Sequence[str]
) -> list[Border]:
    """Return the lettered borders of the rings' stretches. `names` are of the parcels nearby."""
    borders: list[Border] = []
    alphabet = _letters(rings)
    for ring, ring_stretches in zip(rings, by_ring):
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
    return borders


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
