"""GEOS's operations on 2D, valid polygons without arcs. A failure raises `OverlayError`."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsWkbTypes

from ...geodesy.cancelling import check_cancel

# Square units. Where a side is cut, floating point leaves slivers far smaller than this.
MAX_SLIVER_AREA = 1e-4
_UNITED_AT_ONCE = 500  # shapes in one call of GEOS, which Cancel cannot interrupt
_POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry
_COLLECTION = QgsWkbTypes.Type.GeometryCollection


class OverlayError(Exception):
    """GEOS failed to compute an overlay."""


class Region:
    """A polygon together with GEOS's copy of it, so that the copy is made only once.

    It is false if it is empty or only a sliver.
    """

    def __init__(self, shape: QgsGeometry) -> None:
        self.shape = shape
        self.area = 0.0
        self._is_prepared = False
        if not shape.isNull():
            self._engine = QgsGeometry.createGeometryEngine(shape.constGet())
            # QGIS's own sum loses hundredths of a square metre at a zone's coordinates.
            self.area = self._engine.area()

    def __bool__(self) -> bool:
        return self.area > MAX_SLIVER_AREA

    def meets(self, shape: QgsGeometry) -> bool:
        """Return whether a shape touches or overlaps the region. A null shape does not."""
        if not self._is_prepared:
            self._engine.prepareGeometry()
            self._is_prepared = True
        return not shape.isNull() and self._engine.intersects(shape.constGet())

    def within(self, shape: QgsGeometry) -> Region:
        """Return the region's intersection with a shape."""
        return _as_region(self._engine.intersection(shape.constGet()))

    def without(self, shape: QgsGeometry) -> Region:
        """Return the region with a shape subtracted."""
        return _as_region(self._engine.difference(shape.constGet()))


def union(shapes: Sequence[QgsGeometry]) -> QgsGeometry:
    """Return the union of one shape or more."""
    if len(shapes) == 1:
        return shapes[0]
    if len(shapes) > _UNITED_AT_ONCE:
        shapes = [union(half) for half in _halves(shapes)]
    check_cancel()
    united = QgsGeometry.unaryUnion(shapes)
    if united.isNull():
        raise OverlayError
    return united


def polygons_of(shape: QgsGeometry) -> QgsGeometry:
    """Return a shape's polygons, without the lines and points that GEOS gives where shapes touch."""
    if QgsWkbTypes.flatType(shape.wkbType()) == _COLLECTION:
        shape = QgsGeometry(shape)
        shape.convertGeometryCollectionToSubclass(_POLYGON)
    return shape if shape.type() == _POLYGON else QgsGeometry()


def _halves(shapes: Sequence[QgsGeometry]) -> list[list[QgsGeometry]]:
    """Return the western shapes and the eastern ones. Neighbours unite to fewer vertices."""
    ordered = sorted(shapes, key=lambda shape: shape.boundingBox().xMinimum())
    middle = len(ordered) // 2
    return [ordered[:middle], ordered[middle:]]


def _as_region(geometry: QgsAbstractGeometry | None) -> Region:
    """Return GEOS's result as a region. None is a failure, and must not pass for an empty result."""
    if geometry is None:
        raise OverlayError
    return Region(QgsGeometry() if geometry.isEmpty() else polygons_of(QgsGeometry(geometry)))
