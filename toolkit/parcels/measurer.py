"""From geometries to areas: which polygons can be measured, and the call of the core."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields
from typing import Callable

import numpy as np
from qgis.core import Qgis, QgsGeometry

from ...geodesy import AreaMethod, Edges, ParcelAreas, parcel_areas
from ...geodesy.areas.measure import check_settings, plane_areas, stepped_rings
from ...geodesy.areas.parcels import Parcels
from ...geodesy.areas.plane import proved_simple
from ...geodesy.areas.published import SteppedRings
from ...geodesy.areas.surface import Surface, polar_plane
from ...geodesy.arrays import Array
from ..crs import Crs, Finding
from ..geometry import Vertices, as_polygon
from ..inputs import short_way_note
from ..text import tr

# Fewer square metres than this for each square metre of perimeter squared is rounding, not area.
_NO_AREA = 1e-13
# Beyond this ratio of plane to ellipsoidal area, the plane is no plane to measure in.
_DISTORTED = 0.02


@dataclass(frozen=True)
class Measurer:
    crs: Crs | None  # None: metres in no known system, which have only a plane area
    edges: Edges = Edges.GEODESIC
    method: AreaMethod = AreaMethod.EXACT
    segments: int = 6
    point_error: float | None = None

    def __post_init__(self) -> None:
        check_settings(self.method, self.segments, self.point_error)

    def measure(
        self, vertices: Vertices, wanted: Array, geometry: Callable[[int], QgsGeometry]
    ) -> tuple[ParcelAreas, Sequence[Finding]]:
        """Areas for all geometries, with findings that say which of them are not to be used.

        A closed line is measured as the polygon that it encloses.
        """
        if vertices.has_lines.any():
            shapes = [as_polygon(geometry(index)) for index in range(len(wanted))]
            vertices = Vertices(shapes)
            geometry = shapes.__getitem__
        crs = self.crs
        parcels, closed = self._parcels(vertices)
        parcels = parcels.select(wanted[closed])
        which = closed & wanted
        measured = self._on_datum(parcels, crs) if crs else plane_areas(parcels, self.point_error)
        areas = ParcelAreas(
            *(_scattered(getattr(measured, f.name), which) for f in fields(measured))
        )
        unproved = _scattered(~proved_simple(parcels) | measured.torn, which)
        findings = [
            Finding(
                ~closed,
                tr("No result: neither a polygon nor a closed line, or a ring is too short."),
                is_fatal=True,
            ),
            *self._invalid(np.flatnonzero(unproved), areas.torn, geometry),
            *(_doubts(areas, crs) if crs else _plane_doubts(areas, vertices)),
        ]
        return areas, findings

    def stepped(self, geometries: Sequence[QgsGeometry], crs: Crs) -> SteppedRings:
        """The steps on geometries that have been measured, and have no arcs."""
        parcels, _ = self._parcels(Vertices(map(as_polygon, geometries)))
        return stepped_rings(parcels, _surface(crs), self.edges, self.segments, _meridian(crs))

    def _parcels(self, vertices: Vertices) -> tuple[Parcels, Array]:
        """The geometries of closed rings, in metres or in degrees from Greenwich, and which."""
        crs = self.crs
        parcels, closed = vertices.parcels(crs.unit if crs else 1)
        if crs and crs.is_geographic and crs.prime_meridian:
            parcels = parcels.moved_to(parcels.northing, parcels.easting + crs.prime_meridian)
        return parcels, closed

    def _on_datum(self, parcels: Parcels, crs: Crs) -> ParcelAreas:
        return parcel_areas(
            parcels,
            crs.ellipsoid,
            _surface(crs).to_geographic,
            edges=self.edges,
            method=self.method,
            segments=self.segments,
            central_meridian=_meridian(crs),
            point_error=self.point_error,
        )

    def _invalid(
        self, indexes: Array, torn: Array, geometry: Callable[[int], QgsGeometry]
    ) -> Iterator[Finding]:
        """Ask GEOS about the polygons that numpy could not prove simple."""
        lenient = Qgis.GeometryValidityFlags(Qgis.GeometryValidityFlag.AllowSelfTouchingHoles)
        faults: dict[str, list[int]] = {}
        for index in indexes.tolist():
            shape = geometry(index)
            if self.crs and torn[index]:
                shape = _seamless(shape, self.crs)
            if not shape.isGeosValid(lenient):
                errors = shape.validateGeometry(Qgis.GeometryValidationEngine.Geos, lenient)
                faults.setdefault(errors[0].what() if errors else "", []).append(index)
        for fault, found in faults.items():
            reason = tr(
                "No result: the polygon crosses itself or is otherwise invalid ({fault}). "
                "“Check validity” shows where.",
                fault=fault,
            )
            yield Finding(np.isin(np.arange(len(torn)), found), reason, is_fatal=True)


def _surface(crs: Crs) -> Surface:
    def to_geographic(northing: Array, easting: Array) -> tuple[Array, Array]:
        return crs.to_geographic(northing / crs.unit, easting / crs.unit)

    return Surface(crs.ellipsoid, None if crs.is_geographic else to_geographic)


def _meridian(crs: Crs) -> float | None:
    return crs.gauss_kruger.central_meridian if crs.gauss_kruger else None


def _seamless(geometry: QgsGeometry, crs: Crs) -> QgsGeometry:
    vertices = Vertices([geometry])
    latitude, longitude = crs.to_geographic(vertices.northing, vertices.easting)
    return vertices.moved_to(*polar_plane(latitude, longitude))[0]


def _doubts(areas: ParcelAreas, crs: Crs) -> Iterator[Finding]:
    failed = np.isnan(areas.ellipsoidal)
    no_grid = np.isnan(areas.grid)
    yield Finding(
        failed & areas.torn, tr("No result: a side jumps across the map's edge."), is_fatal=True
    )
    yield Finding(
        failed,
        tr("No result: a point is off the map, or a side is too long for the method."),
        is_fatal=True,
    )
    is_flat = ~(areas.ellipsoidal > _NO_AREA * areas.perimeter**2)
    yield Finding(is_flat, tr("No result: the polygon encloses no area."), is_fatal=True)
    if crs.is_geographic:
        yield Finding(areas.torn, short_way_note(), is_fatal=False)
        yield Finding(no_grid, tr("No plane area: too wide for one zone."), is_fatal=False)
    else:
        yield Finding(
            no_grid, tr("No plane area: a side jumps across the map's edge."), is_fatal=False
        )
    yield Finding(
        np.abs(areas.grid - areas.ellipsoidal) > _DISTORTED * areas.ellipsoidal,
        tr("The plane area is distorted by over 2 %: reproject to the zone before using it."),
        is_fatal=False,
    )


def _plane_doubts(areas: ParcelAreas, vertices: Vertices) -> Iterator[Finding]:
    girth = 2 * (vertices.boxes.width + vertices.boxes.height)
    is_flat = ~(areas.grid > _NO_AREA * girth**2)
    yield Finding(is_flat, tr("No result: the polygon encloses no area."), is_fatal=True)
    yield Finding(
        ~is_flat,
        tr("No values on the ellipsoid: the layer has no known coordinate system."),
        is_fatal=False,
    )


def _scattered(values: Array, which: Array) -> Array:
    whole = np.full(len(which), False if values.dtype == bool else np.nan)
    whole[which] = values
    return whole
