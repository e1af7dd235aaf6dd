"""Preparing geometries for GEOS's overlays: 2D, valid, and with chords in place of arcs."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsAbstractGeometry, QgsGeometry, QgsWkbTypes

from ...geodesy.areas.plane import proved_simple
from ...geodesy.arrays import Array
from .regions import polygons_of
from .vertices import Vertices

# The largest gap between a fine chord and its arc. A kilometre of arc then loses under 0.007 m².
_MAX_GAP_METRES = 1e-5
_MAX_GAP_DEGREES = 1e-10


def straightened(shape: QgsGeometry) -> QgsGeometry:
    """Return a shape made valid, with each arc replaced by chords of 1°."""
    if shape.isNull():
        return shape
    straight = QgsGeometry(shape.constGet().segmentize())
    return straight if straight.isGeosValid() else straight.makeValid()


def with_fine_chords(shape: QgsGeometry, in_degrees: bool = False) -> QgsGeometry:
    """Return a shape with each arc replaced by chords so short that the area hardly changes."""
    if not QgsWkbTypes.isCurvedType(shape.wkbType()):
        return shape
    max_gap = _MAX_GAP_DEGREES if in_degrees else _MAX_GAP_METRES
    by_distance = QgsAbstractGeometry.SegmentationToleranceType.MaximumDifference
    return QgsGeometry(shape.constGet().segmentize(max_gap, by_distance))


def for_overlay(shapes: Sequence[QgsGeometry]) -> list[QgsGeometry]:
    """Return projected polygons made 2D, valid and free of arcs. One with no area left is null."""
    plain = [_as_2d(with_fine_chords(shape)) for shape in shapes]
    for index in np.flatnonzero(may_be_invalid(Vertices(plain))).tolist():
        plain[index] = polygons_of(straightened(plain[index]))
    return plain


def may_be_invalid(vertices: Vertices) -> Array:
    """Return which geometries need GEOS's test of validity. Most are proved simple without it."""
    parcels, is_closed = vertices.parcels(unit=1)
    needs_check = ~is_closed
    if len(parcels):
        needs_check[is_closed] = ~proved_simple(parcels)
    return needs_check


def _as_2d(shape: QgsGeometry) -> QgsGeometry:
    kind = shape.wkbType()
    if kind == QgsWkbTypes.flatType(kind):
        return shape
    flat = shape.constGet().clone()
    flat.dropZValue()
    flat.dropMValue()
    return QgsGeometry(flat)
