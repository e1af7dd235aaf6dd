"""What a parcel's file said of it, as the importers keep that in fields: area, dispute, misclosure."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsProcessingException

from ...formats import HECTARE, Enclosed
from ...geodesy import Parcels, parcel_areas
from ...toolkit.compat import is_null
from ...toolkit.crs import Crs
from ...toolkit.inputs import Layer, to_number
from ...toolkit.outputs import Origin
from ...toolkit.parcels import (
    DISPUTE_FIELD,
    MISCLOSURE_FIELD,
    MISCLOSURE_LIMIT_FIELD,
    RECORDED_AREA_FIELD,
)
from .records import AreaMismatch, Dispute, Fault, Measures, Misclosure, Outline

_PROBE = np.array([[0, 0], [0, 1], [1, 1], [1, 0]]) * 100.0  # a square that shows a plane's scale


class FileRecords:
    """The reader of those fields of a layer. A layer may have any of them, or none.

    `source` is the layer's CRS, and `origin` is its history. A recorded area is right if it is the
    area in the file's own system, although the parcel may since have been moved into another.
    """

    def __init__(self, layer: Layer, source: Crs | None, origin: Origin) -> None:
        self._fields = layer.fields
        systems = (source, _first_system(origin))
        self._earlier_planes = [crs for crs in systems if crs and not crs.is_geographic]

    def faults(self, feature: QgsFeature, outline: Outline, measures: Measures) -> Iterator[Fault]:
        """Yield what whoever signs the statement of a valid parcel must know of its file."""
        recorded = to_number(self._value(feature, RECORDED_AREA_FIELD)) * HECTARE
        if recorded > 0 and not self._agrees(recorded, outline, measures):
            yield AreaMismatch(recorded, measures.area.grid)
        if stretches := str(self._value(feature, DISPUTE_FIELD) or "").strip():
            yield Dispute(stretches)
        misclosure = to_number(self._value(feature, MISCLOSURE_FIELD))
        limit = to_number(self._value(feature, MISCLOSURE_LIMIT_FIELD))
        if misclosure > limit:
            yield Misclosure(misclosure, limit)

    def _value(self, feature: QgsFeature, field: str) -> Any:
        index = self._fields.lookupField(field)
        return None if index < 0 or is_null(feature[index]) else feature[index]

    def _agrees(self, recorded: float, outline: Outline, measures: Measures) -> bool:
        ellipsoidal = measures.area.ellipsoidal
        perimeter = outline.shape.constGet().perimeter()
        return any(
            Enclosed.within(plane, ellipsoidal, perimeter).agrees_with(recorded)
            for plane in self._plane_areas(outline, measures)
        )

    def _plane_areas(self, outline: Outline, measures: Measures) -> Iterator[float]:
        """Yield a parcel's area on the statement's plane, and then on each that it has been on."""
        yield measures.area.grid
        if outline.crs is None:
            return
        middle = outline.shape.centroid().asPoint()
        place = outline.crs.to_geographic(np.array([middle.y()]), np.array([middle.x()]))
        for plane in self._earlier_planes:
            yield measures.area.ellipsoidal * _areal_scale(plane, *place)


def _first_system(origin: Origin) -> Crs | None:
    """Return the system out of which coordinates were first converted, if this QGIS knows it."""
    with suppress(QgsProcessingException):
        return Crs.epsg(origin.first_epsg) if origin.first_epsg else None
    return None


def _areal_scale(plane: Crs, latitude: Any, longitude: Any) -> float:
    """Return the ratio of an area on a plane to that on the ellipsoid, or NaN if it has none there.

    The degrees may be on any datum: a shift of 200 m changes the ratio by a few millionths.
    """
    corner = np.concatenate(plane.from_geographic(latitude, longitude))
    if not np.isfinite(corner).all():
        return math.nan
    probe = Parcels.from_polygons([[(corner + _PROBE).tolist()]])
    areas = parcel_areas(probe, plane.ellipsoid, plane.to_geographic)
    return float(areas.grid[0] / areas.ellipsoidal[0])
