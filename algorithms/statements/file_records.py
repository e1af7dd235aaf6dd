"""What a parcel's file said of it, as the importers keep that in fields: area, dispute, misclosure."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsProcessingException

from ...formats import HECTARE, Enclosed, StatedArea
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
    UNKNOWN_STRETCH,
)
from ...toolkit.text import first_few, tr
from .records import AreaMismatch, Dispute, Fault, Measures, Misclosure, Outline

_PROBE = np.array([[0, 0], [0, 1], [1, 1], [1, 0]]) * 100.0  # a square that shows a plane's scale
# The share by which a surveyor's plane changes an area: 0.14 % at the edge of a 6° zone in Ukraine.
_MAX_DISTORTION = 0.0015
_MAX_NAMES_LOGGED = 5


class FileRecords:
    """The reader of those fields of a layer. A layer may have any of them, or none.

    `source` is the layer's CRS, and `origin` is its history. A recorded area is right if it is the
    area in the file's own system, although the parcel may since have been moved into another.
    If that system is not known, any plane may have given the area.
    """

    def __init__(self, layer: Layer, source: Crs | None, origin: Origin) -> None:
        self._layer = layer
        first = _first_system(origin) if origin.is_converted else source
        systems = dict.fromkeys((source, first))
        self._earlier_planes = [crs for crs in systems if crs and not crs.is_geographic]
        self._is_first_plane_unknown = first.is_geographic if first else origin.is_converted
        self._has_mismatch = False
        self._unverified: list[str] = []

    def faults(self, feature: QgsFeature, outline: Outline, measures: Measures) -> Iterator[Fault]:
        """Yield what whoever signs the statement of a valid parcel must know of its file."""
        if mismatch := self._area_mismatch(feature, outline, measures):
            self._has_mismatch = True
            yield mismatch
        if stretches := str(self._value(feature, DISPUTE_FIELD) or "").strip():
            yield Dispute("" if stretches == UNKNOWN_STRETCH else stretches)
        misclosure = to_number(self._value(feature, MISCLOSURE_FIELD))
        limit = to_number(self._value(feature, MISCLOSURE_LIMIT_FIELD))
        if misclosure > limit:
            yield Misclosure(misclosure, limit)

    def summarise(self) -> None:
        """Log what the pages do not say of the recorded areas, once all parcels are stated."""
        log = self._layer.log
        if self._has_mismatch:
            log.info(
                tr(
                    "The recorded area is read from the field {field}. If it is out of date, as "
                    "after an edit, a fit or a reprojection, correct or clear it.",
                    field=RECORDED_AREA_FIELD,
                )
            )
        if self._unverified:
            log.info(
                tr(
                    "The plane of the recorded areas is not known, so a difference of up to 0.15 % "
                    "is put down to the projection. Parcels: {count} ({names}).",
                    count=len(self._unverified),
                    names=first_few(self._unverified[:_MAX_NAMES_LOGGED], len(self._unverified)),
                )
            )

    def _value(self, feature: QgsFeature, field: str) -> Any:
        index = self._layer.fields.lookupField(field)
        return None if index < 0 or is_null(feature[index]) else feature[index]

    def _area_mismatch(
        self, feature: QgsFeature, outline: Outline, measures: Measures
    ) -> AreaMismatch | None:
        size = to_number(self._value(feature, RECORDED_AREA_FIELD))
        if not 0 < size < math.inf:
            return None
        area = measures.area
        enclosed = Enclosed.within(
            area.grid, area.ellipsoidal, outline.shape.constGet().perimeter()
        )
        # The importers write hectares, but a user may type square metres.
        recorded = StatedArea(size, unit=None).square_metres(enclosed) or size * HECTARE
        planes = self._plane_areas(outline, measures)
        if any(replace(enclosed, plane=plane).agrees_with(recorded) for plane in planes):
            return None
        on_any_plane = enclosed.tolerance + _MAX_DISTORTION * area.ellipsoidal
        if self._is_first_plane_unknown and abs(recorded - area.ellipsoidal) <= on_any_plane:
            self._unverified.append(self._layer.namer.name(feature))
            return None
        return AreaMismatch(recorded, area.grid)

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
