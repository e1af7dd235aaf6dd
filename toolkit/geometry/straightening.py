"""Shapes that GEOS can lay over each other."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsWkbTypes

from ...geodesy.areas.plane import proved_simple
from ...geodesy.arrays import Array
from .regions import polygons_of
from .vertices import Vertices

# How far a fine chord strays from its arc. A kilometre of arc then loses under 0.007 m².
_STRAY_METRES = 1e-5
_STRAY_DEGREES = 1e-10


def straightened(shape: QgsGeometry) -> QgsGeometry:
    """With no arcs, and valid. An arc becomes chords of 1° each."""
    if shape.isNull():
        return shape
    straight = QgsGeometry(shape.constGet().segmentize())
    return straight if straight.isGeosValid() else straight.makeValid()


def with_fine_chords(shape: QgsGeometry, in_degrees: bool = False) -> QgsGeometry:
    """With no arcs, and with very nearly their area."""
    if not QgsWkbTypes.isCurvedType(shape.wkbType()):
        return shape
    stray = _STRAY_DEGREES if in_degrees else _STRAY_METRES
    by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
    return QgsGeometry(shape.constGet().segmentize(stray, by_distance))


def for_overlay(shapes: Sequence[QgsGeometry]) -> list[QgsGeometry]:
    """Polygons on a plane, made flat, straight and valid. One that has no area left is null."""
    plain = [_flat(with_fine_chords(shape)) for shape in shapes]
    for index in np.flatnonzero(may_be_invalid(Vertices(plain))).tolist():
        plain[index] = polygons_of(straightened(plain[index]))
    return plain


def may_be_invalid(vertices: Vertices) -> Array:
    """Which geometries GEOS has to be asked about. Most polygons are cleared without it."""
    parcels, is_closed = vertices.parcels(unit=1)
    is_doubtful = ~is_closed
    if len(parcels):
        is_doubtful[is_closed] = ~proved_simple(parcels)
    return is_doubtful


def _flat(shape: QgsGeometry) -> QgsGeometry:
    kind = shape.wkbType()
    if kind == QgsWkbTypes.flatType(kind):
        return shape
    flat = shape.constGet().clone()
    flat.dropZValue()
    flat.dropMValue()
    return QgsGeometry(flat)
