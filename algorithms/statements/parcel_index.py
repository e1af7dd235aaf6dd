"""The features of a layer that lie by the parcels to be stated. The rest are not kept."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsRectangle, QgsSpatialIndex

from ...geodesy.areas.boundaries import WIDEST_GAP, Sides, with_ground_on_right
from ...toolkit.crs import Crs, Route
from ...toolkit.geometry import Region, as_polygon, for_overlay
from ...toolkit.inputs import Layer, Naming
from ...toolkit.text import tr
from .rounded_outlines import courses_of, on_plane

_REACH_DEGREES = 1e-5


def shapes_of(layer: Layer) -> Iterator[QgsGeometry]:
    return (feature.geometry() for batch in layer.shapes(quiet=True) for feature in batch.features)


class Vicinity:
    """The boxes of some shapes in the system `crs`, a little grown."""

    def __init__(self, shapes: Iterable[QgsGeometry], crs: Crs | None) -> None:
        reach = _REACH_DEGREES if crs and crs.is_geographic else WIDEST_GAP
        self._reach = reach / crs.unit if crs else reach
        self._index = QgsSpatialIndex()
        self._extent: QgsRectangle | None = None
        for shape in shapes:
            self._include(self.around(shape))

    def around(self, shape: QgsGeometry) -> QgsRectangle | None:
        box = shape.boundingBox()
        return box.buffered(self._reach) if not shape.isEmpty() and box.isFinite() else None

    def reaches(self, shape: QgsGeometry) -> bool:
        return self.around(shape) is not None and bool(self._index.intersects(shape.boundingBox()))

    def request(self) -> QgsFeatureRequest:
        """For a layer in the same system."""
        if self._extent is None:
            return QgsFeatureRequest().setLimit(0)
        return QgsFeatureRequest().setFilterRect(self._extent)

    def _include(self, box: QgsRectangle | None) -> None:
        if box is None:
            return
        self._index.addFeature(0, box)
        if self._extent is None:
            self._extent = box
        self._extent.combineExtentWith(box)


class _OnPlane(NamedTuple):
    sides: Sides | None  # None for what is no polygon
    ground: Region


class NearParcel:
    """A copy of a feature, laid on a plane when first needed. `route` leads there from its system."""

    def __init__(self, feature: QgsFeature, naming: Naming, route: Route | None) -> None:
        self.feature = QgsFeature(feature)
        self._naming = naming
        self._route = route
        self._laid: dict[Crs | None, _OnPlane] = {}

    @property
    def own_name(self) -> str:
        """Empty if it has none."""
        return self._naming.value(self.feature)

    @property
    def name(self) -> str:
        """For the page."""
        return self.own_name or tr("a parcel with no name")

    @property
    def log_name(self) -> str:
        return self._naming.name(self.feature)

    def sides(self, plane: Crs | None) -> Sides | None:
        return self._on(plane).sides

    def ground(self, plane: Crs | None) -> Region:
        return self._on(plane).ground

    def common_ground(self, other: NearParcel, plane: Crs | None) -> Region:
        own = self.ground(plane)
        theirs = other.ground(plane).shape
        return own.within(theirs) if own and own.meets(theirs) else Region(QgsGeometry())

    def _on(self, plane: Crs | None) -> _OnPlane:
        if plane not in self._laid:
            shape = on_plane(as_polygon(self.feature.geometry()), self._route, plane)
            rings = [with_ground_on_right(course, is_hole) for course, is_hole in courses_of(shape)]
            [ground] = for_overlay([shape]) if rings else [QgsGeometry()]
            self._laid[plane] = _OnPlane(Sides.of(rings) if rings else None, Region(ground))
        return self._laid[plane]


class Nearby:
    """The parcels of one layer that lie in a vicinity."""

    def __init__(self, vicinity: Vicinity, naming: Naming, route: Route | None) -> None:
        self._vicinity = vicinity
        self._naming = naming
        self._route = route
        self._index = QgsSpatialIndex()  # by places in `parcels`, since ids may repeat
        self.parcels: list[NearParcel] = []

    def offer(self, features: Iterable[QgsFeature]) -> None:
        """Keep those of some features, in the vicinity's system, that lie in it."""
        for feature in features:
            if self._vicinity.reaches(feature.geometry()):
                self._index.addFeature(len(self.parcels), feature.geometry().boundingBox())
                self.parcels.append(self.parcel(feature))

    def parcel(self, feature: QgsFeature) -> NearParcel:
        """Return one of the layer's features as a parcel, without keeping it."""
        return NearParcel(feature, self._naming, self._route)

    def near(self, shape: QgsGeometry) -> list[NearParcel]:
        box = self._vicinity.around(shape)
        indexes = [] if box is None else self._index.intersects(box)
        return [self.parcels[index] for index in sorted(indexes)]
