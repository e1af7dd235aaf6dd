"""A spatial index of the features that lie near the parcels to be stated. Others are not kept."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsRectangle, QgsSpatialIndex

from ...geodesy.areas.boundaries import WIDEST_GAP, Sides, with_interior_on_right
from ...geodesy.bounds import METRES_IN_DEGREE
from ..crs import Crs, Route
from ..geometry import Region, as_polygon, for_overlay
from ..inputs import FeatureNamer, Layer
from ..text import tr
from .overlaps import Overlap
from .plane_shapes import on_plane, ring_paths

_MARGIN_DEGREES = 1e-5  # about a metre, which covers WIDEST_GAP in a layer of degrees
_SHORTEST_DEGREE = METRES_IN_DEGREE / 6  # of longitude, at 80° of latitude


def in_layer_units(metres: float, crs: Crs | None) -> float:
    """Return a distance in a system's unit that is at least so many metres in any direction."""
    return metres / crs.unit / (_SHORTEST_DEGREE if crs.is_geographic else 1) if crs else metres


def layer_shapes(layer: Layer) -> Iterator[QgsGeometry]:
    """Yield the geometries of a layer, with nothing counted for the log."""
    return (
        feature.geometry() for batch in layer.shapes(is_quiet=True) for feature in batch.features
    )


class Vicinity:
    """The bounding boxes of some shapes in `crs`, each grown by the widest gap to a neighbour.

    They are grown by `reach` metres more.
    """

    def __init__(self, shapes: Iterable[QgsGeometry], crs: Crs | None, reach: float = 0) -> None:
        margin = _MARGIN_DEGREES if crs and crs.is_geographic else WIDEST_GAP
        self._margin = (margin / crs.unit if crs else margin) + in_layer_units(reach, crs)
        self._index = QgsSpatialIndex()
        self._extent: QgsRectangle | None = None
        for box in map(self.buffered_box, shapes):
            if box is not None:
                self._index.addFeature(0, box)
                if self._extent is None:
                    self._extent = box
                self._extent.combineExtentWith(box)

    def buffered_box(self, shape: QgsGeometry) -> QgsRectangle | None:
        """Return a shape's grown bounding box, or None if the shape is empty or not finite."""
        box = shape.boundingBox()
        return box.buffered(self._margin) if not shape.isEmpty() and box.isFinite() else None

    def intersects(self, shape: QgsGeometry) -> bool:
        """Return whether a shape's bounding box meets any of the boxes."""
        has_box = self.buffered_box(shape) is not None
        return has_box and bool(self._index.intersects(shape.boundingBox()))

    def request(self) -> QgsFeatureRequest:
        """Return a request for the features in the boxes' extent, from a layer in the same CRS."""
        if self._extent is None:
            return QgsFeatureRequest().setLimit(0)
        return QgsFeatureRequest().setFilterRect(self._extent)


class _Projected(NamedTuple):
    sides: Sides | None  # None for a shape that is no polygon
    region: Region


class IndexedParcel:
    """A copy of a feature, which is projected onto a plane when that is first needed.

    `route` leads from the feature's CRS to the datum of the planes.
    """

    def __init__(self, feature: QgsFeature, namer: FeatureNamer, route: Route | None) -> None:
        self.feature = QgsFeature(feature)
        self._namer = namer
        self._route = route
        self._by_plane: dict[Crs | None, _Projected] = {}

    @property
    def own_name(self) -> str:
        """The name in the feature's attributes, or an empty text if there is none."""
        return self._namer.value(self.feature)

    @property
    def name(self) -> str:
        """The name that a statement prints."""
        return self.own_name or tr("a parcel with no name")

    @property
    def log_name(self) -> str:
        """The name by which the log refers to the feature."""
        return self._namer.name(self.feature)

    def sides(self, plane: Crs | None) -> Sides | None:
        """Return the sides, with the interior on their right, or None if there is no polygon."""
        return self._projected(plane).sides

    def region(self, plane: Crs | None) -> Region:
        """Return the polygon on a plane, ready for overlay."""
        return self._projected(plane).region

    def intersection(self, other: IndexedParcel, plane: Crs | None) -> Region:
        own = self.region(plane)
        theirs = other.region(plane).shape
        return own.within(theirs) if own and own.meets(theirs) else Region(QgsGeometry())

    def overlap(self, other: IndexedParcel, plane: Crs | None) -> Overlap | None:
        """Return the overlap with another parcel on a plane, even a sliver, or None if none."""
        return Overlap.of(self.intersection(other, plane))

    def _projected(self, plane: Crs | None) -> _Projected:
        if plane not in self._by_plane:
            shape = on_plane(as_polygon(self.feature.geometry()), self._route, plane)
            rings = [with_interior_on_right(path, is_hole) for path, is_hole in ring_paths(shape)]
            [region] = for_overlay([shape]) if rings else [QgsGeometry()]
            self._by_plane[plane] = _Projected(Sides.of(rings) if rings else None, Region(region))
        return self._by_plane[plane]


class ParcelIndex:
    """A spatial index of those parcels of one layer that lie in a vicinity."""

    def __init__(self, vicinity: Vicinity, namer: FeatureNamer, route: Route | None) -> None:
        self._vicinity = vicinity
        self._namer = namer
        self._route = route
        self._index = QgsSpatialIndex()  # by indices in `parcels`, since ids may repeat
        self.parcels: list[IndexedParcel] = []

    def add_if_near(self, features: Iterable[QgsFeature]) -> None:
        """Add the features that lie in the vicinity. They must be in the vicinity's CRS."""
        for feature in features:
            if self._vicinity.intersects(feature.geometry()):
                self._index.addFeature(len(self.parcels), feature.geometry().boundingBox())
                self.parcels.append(self.parcel(feature))

    def parcel(self, feature: QgsFeature) -> IndexedParcel:
        """Return one of the layer's features as a parcel, without adding it to the index."""
        return IndexedParcel(feature, self._namer, self._route)

    def near(self, shape: QgsGeometry) -> list[IndexedParcel]:
        """Return the parcels whose boxes meet a shape's grown box, in the order of the layer."""
        box = self._vicinity.buffered_box(shape)
        indices = [] if box is None else self._index.intersects(box)
        return [self.parcels[index] for index in sorted(indices)]
