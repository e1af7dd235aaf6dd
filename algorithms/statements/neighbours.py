"""A parcel's neighbours, from the whole layer even where a selection is stated, and from a second."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count, product

from qgis.core import QgsFeature, QgsGeometry

from ...geodesy.areas.boundaries import Sides, near_misses, stretches
from ...toolkit.crs import Crs
from ...toolkit.geometry import OverlayError
from ...toolkit.inputs import Layer
from ...toolkit.job import Job
from ...toolkit.text import tr
from .neighbour_layer import Registered
from .overlaps import Overlaps
from .parcel_index import Nearby, NearParcel, Vicinity
from .parcel_projection import ChosenFrame, OwnFrame
from .records import Border, Ring

_LOOK_ALIKES = str.maketrans("АВСЕНКМРТУ", "ABCEHKMPTY")


class Neighbours:
    def __init__(
        self, job: Job, parcels: Layer, frame: OwnFrame | ChosenFrame, vicinity: Vicinity
    ) -> None:
        self._job = job
        self._overlaps = Overlaps()
        self._nearby = Nearby(vicinity, parcels.naming, frame.route)
        for batch in parcels.whole.batches((0, 0), vicinity.request(), quiet=True):
            self._nearby.offer(batch.features)
        self._registered = Registered(job, parcels, frame) if job.is_given("NEIGHBOURS") else None

    def features_near(self, shape: QgsGeometry) -> list[QgsFeature]:
        """Those of the layer, but for any that has this very shape."""
        near = self._nearby.near(shape)
        return [other.feature for other in near if not _has_shape(other, shape)]

    def borders(
        self, feature: QgsFeature, rings: Sequence[Ring], plane: Crs | None
    ) -> list[Border]:
        """Return a parcel's borders, and note for the log what keeps a neighbour out of them.

        A parcel that touches no other has none.
        """
        others = self._nearby.near(feature.geometry())
        own = _own_copy(feature, others) or self._nearby.parcel(feature)
        others = [other for other in others if other is not own]
        try:
            if self._registered:
                others += self._registered.near(feature.geometry(), plane)
            for other in others:
                self._overlaps.check(own, other, plane)
        except OverlayError:
            self._job.log.tally(_unchecked_note(), [own.log_name], 1)
        names = [other.name for other in others if other.sides(plane)]
        sides = [laid for other in others if (laid := other.sides(plane))]
        if any(near_misses(ring.course, ring.is_hole, sides) for ring in rings):
            self._job.log.tally(_near_miss_note(), [own.log_name], 1)
        return _borders(rings, names, sides)

    def summarise(self) -> None:
        """Tell the log of overlaps and of what is left out, once all parcels are stated."""
        if self._registered:
            self._registered.summarise()
        self._overlaps.warn(self._job)


def _has_shape(parcel: NearParcel, shape: QgsGeometry) -> bool:
    return bool(parcel.feature.geometry().asWkb() == shape.asWkb())


def _own_copy(feature: QgsFeature, near: Sequence[NearParcel]) -> NearParcel | None:
    """Ids may repeat or change between two passes, so they only tell apart parcels of one shape."""
    alike = [parcel for parcel in near if _has_shape(parcel, feature.geometry())]
    return max(alike, key=lambda parcel: parcel.feature.id() == feature.id(), default=None)


def _borders(rings: Sequence[Ring], names: Sequence[str], sides: Sequence[Sides]) -> list[Border]:
    """`names` and `sides` are those of the parcels nearby."""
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
                neighbours=[names[index] for index in stretch.neighbours],
            )
            borders.append(border)
    return borders if any(border.neighbours for border in borders) else []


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


def _near_miss_note() -> str:
    return tr(
        "Another parcel runs along the boundary with a gap or an overlap of 3 to 30 cm, and is not "
        "named as a neighbour. Bring the two boundaries together."
    )


def _unchecked_note() -> str:
    return tr(
        "The parcel cannot be laid over those round it, so overlaps and neighbours may be missed. "
        "Run “Fix geometries” on them."
    )
