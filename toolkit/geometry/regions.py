"""GEOS's operations on flat, straight and valid polygons, in which a failure is an error."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsWkbTypes

from ...geodesy.cancelling import check_cancel

# Square units. Where a side is cut, floating point leaves scraps far smaller than this.
SCRAP = 1e-4
_UNITED_AT_ONCE = 500  # shapes; GEOS cannot be interrupted
_POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry
_COLLECTION = QgsWkbTypes.Type.GeometryCollection


class OverlayError(Exception):
    """GEOS gave up."""


class Region:
    """A shape together with GEOS's copy of it, which is then made only once."""

    def __init__(self, shape: QgsGeometry) -> None:
        self.shape = shape
        self.area = 0.0
        self._is_prepared = False
        if not shape.isNull():
            self._engine = QgsGeometry.createGeometryEngine(shape.constGet())
            # QGIS's own sum loses hundredths of a square metre at a zone's coordinates.
            self.area = self._engine.area()

    def __bool__(self) -> bool:
        return self.area > SCRAP

    def meets(self, shape: QgsGeometry) -> bool:
        """Whether a shape touches or overlaps it. A null one does not."""
        if not self._is_prepared:
            self._engine.prepareGeometry()
            self._is_prepared = True
        return not shape.isNull() and self._engine.intersects(shape.constGet())

    def within(self, shape: QgsGeometry) -> Region:
        return _result(self._engine.intersection(shape.constGet()))

    def without(self, shape: QgsGeometry) -> Region:
        return _result(self._engine.difference(shape.constGet()))


def union(shapes: Sequence[QgsGeometry]) -> QgsGeometry:
    """Return the union of one shape or more."""
    if len(shapes) == 1:
        return shapes[0]
    if len(shapes) > _UNITED_AT_ONCE:
        shapes = [union(half) for half in _halves(shapes)]
    check_cancel()
    whole = QgsGeometry.unaryUnion(shapes)
    if whole.isNull():
        raise OverlayError
    return whole


def polygons_of(shape: QgsGeometry) -> QgsGeometry:
    """Without the lines and points that GEOS gives where shapes only touch."""
    if QgsWkbTypes.flatType(shape.wkbType()) == _COLLECTION:
        shape = QgsGeometry(shape)
        shape.convertGeometryCollectionToSubclass(_POLYGON)
    return shape if shape.type() == _POLYGON else QgsGeometry()


def _halves(shapes: Sequence[QgsGeometry]) -> list[list[QgsGeometry]]:
    """Return the western shapes and the eastern ones. Neighbours unite to fewer vertices."""
    ordered = sorted(shapes, key=lambda shape: shape.boundingBox().xMinimum())
    middle = len(ordered) // 2
    return [ordered[:middle], ordered[middle:]]


def _result(made: QgsAbstractGeometry | None) -> Region:
    """A failure must not pass for an empty result."""
    if made is None:
        raise OverlayError
    return Region(QgsGeometry() if made.isEmpty() else polygons_of(QgsGeometry(made)))
