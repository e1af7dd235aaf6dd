"""Parcels rounded as they will be printed, and measured from those very corners.

Whoever recomputes a statement from its table then gets its sides and its areas.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import Qgis, QgsGeometry

from ...geodesy import Parcels, inverse_problem, parcel_areas
from ...geodesy.areas import arcs
from ...geodesy.areas.boundaries import crossings
from ...geodesy.areas.measure import plane_areas
from ...geodesy.arrays import Array
from ...geodesy.rounding import is_finer_than, rounded
from ...toolkit.corners import VertexNames, corner_labels
from ...toolkit.crs import Crs, Route
from ...toolkit.geometry import Vertices, as_polygon
from ...toolkit.inputs import Batch
from ...toolkit.outputs import moved_shapes
from ...toolkit.parcels import Measurer
from .records import Area, Measures, Outline, Ring

_ARC_METRES = 0.002  # how far a chord may stray from its arc
_ARC_STEP = np.radians(4)  # so that a small arc looks round
_MOST_ARC_STEPS = 2000


@dataclass(frozen=True)
class Rounder:
    route: Route | None  # from the layer's system, if it has one
    decimals: int
    point_error: float | None

    def outlines(self, batch: Batch, crs: Crs | None, which: Array) -> dict[int, Outline]:
        """Some parcels of a batch on the plane of `crs`, by their places in the batch.

        Those that cannot be measured are rejected, and only the invalid ones among them are given.
        """
        vertices = batch.vertices
        crs = crs and crs.upright  # north is up on a plan, whatever the axes
        exact = coordinates_on_plane(vertices, self.route, crs)
        printed = rounded(exact, self.decimals)
        is_rounded = vertices.any(is_finer_than(exact, self.decimals).any(axis=0))

        measurer = Measurer(crs, point_error=self.point_error)
        shapes = vertices.moved_to(*printed)
        areas, findings = measurer.measure(Vertices(shapes), which, shapes.__getitem__)
        before = areas
        if (is_rounded & which).any():
            given = vertices.moved_to(*exact)
            before, _ = measurer.measure(Vertices(given), which, given.__getitem__)
        batch.note(finding._replace(which=finding.which & which) for finding in findings)

        outlines = {}
        for index in np.flatnonzero(which).tolist():
            shape = as_polygon(shapes[index])
            measures = Measures(
                area=Area(areas.grid[index], areas.ellipsoidal[index]),
                error=areas.error[index],
                ellipsoidal_perimeter=areas.perimeter[index],
                unrounded=before.grid[index],
            )
            if batch.good[index] or _is_invalid_polygon(shape):
                outlines[index] = Outline(
                    shape=shape,
                    crs=crs,
                    decimals=self.decimals,
                    is_rounded=bool(is_rounded[index]),
                    measures=measures if batch.good[index] else None,
                )
        return outlines


def rings_of(outline: Outline, names: VertexNames | None) -> list[Ring]:
    """With no `names`, the corners are numbered from 1 through all rings."""
    parcel = _packed(outline.shape)
    crs = outline.crs if outline.measures else None
    areas = _ring_areas(parcel, outline)
    geodesics = _geodesics(parcel, crs)
    is_corner = parcel.along_sides(parcel.places) != 0
    rings = []
    first = 1
    for index, course in enumerate(_courses(parcel)):
        span = np.arange(parcel.ring_starts[index], parcel.ring_starts[index + 1])
        kept = span[is_corner[span]]
        if not len(kept):  # a ring of an invalid polygon, shrunk to a point
            continue
        corners = parcel.places[kept]
        ring = Ring(
            corners=corners,
            names=corner_labels(corners, first, names[index] if names else None),
            is_arc_middle=parcel.is_arc_middle[kept],
            sweeps=parcel.sweeps[kept],
            geodesics=geodesics[kept],
            course=course,
            is_hole=bool(parcel.is_hole[index]),
            area=areas[index],
        )
        rings.append(ring)
        first += len(corners)
    return rings


def courses_of(shape: QgsGeometry) -> list[tuple[Array, bool]]:
    """Each ring with its arcs as fine chords, and whether it is a hole. Other shapes have none."""
    parcel = _packed(shape)
    if not len(parcel) or not np.isfinite(parcel.places).all():
        return []
    return list(zip(_courses(parcel), parcel.is_hole.tolist()))


def coordinates_on_plane(vertices: Vertices, route: Route | None, plane: Crs | None) -> Array:
    """A row of northings and a row of eastings, for vertices in the layer's system."""
    if route is None or plane is None:
        return np.array([vertices.northing, vertices.easting])
    return np.array(route.to_system(plane, vertices.northing, vertices.easting))


def on_plane(shape: QgsGeometry, route: Route | None, plane: Crs | None) -> QgsGeometry:
    """A shape in the layer's system, on a parcel's plane."""
    return moved_shapes([shape], route, plane)[0] if route and plane else shape


def faults_of(outline: Outline, rings: Sequence[Ring]) -> list[complex]:
    """Where an invalid polygon crosses itself or, if it does not, the place that GEOS blames."""
    found = crossings([ring.course for ring in rings]).tolist()
    if found:
        return found
    errors = outline.shape.validateGeometry(Qgis.GeometryValidationEngine.Geos, _lenient())
    return [complex(error.where().y(), error.where().x()) for error in errors if error.hasWhere()]


def _packed(shape: QgsGeometry) -> Parcels:
    parcel, _ = Vertices([shape]).parcels(unit=1)
    return parcel


def _lenient() -> Qgis.GeometryValidityFlags:
    return Qgis.GeometryValidityFlags(Qgis.GeometryValidityFlag.AllowSelfTouchingHoles)


def _is_invalid_polygon(shape: QgsGeometry) -> bool:
    has_sides = any((course != course[0]).any() for course, _ in courses_of(shape))
    return has_sides and not shape.isGeosValid(_lenient())


def _courses(parcel: Parcels) -> list[Array]:
    turns = np.abs(parcel.sweeps)
    lengths = arcs.length(parcel.along_sides(parcel.places), parcel.sweeps)
    steps = np.maximum(np.sqrt(lengths * turns / (8 * _ARC_METRES)), turns / _ARC_STEP)
    fine = parcel.subdivided(np.clip(np.ceil(steps), 1, _MOST_ARC_STEPS).astype(int))
    return np.split(fine.places, fine.ring_starts[1:-1])


def _ring_areas(parcel: Parcels, outline: Outline) -> list[Area]:
    count = len(parcel.is_hole)
    if outline.measures is None:
        return [Area(np.nan, np.nan)] * count
    if count == 1:
        return [outline.measures.area]
    apart = replace(parcel, parcel_starts=np.arange(count + 1), is_hole=np.zeros(count, dtype=bool))
    crs = outline.crs
    areas = parcel_areas(apart, crs.ellipsoid, crs.to_geographic) if crs else plane_areas(apart)
    return list(map(Area, areas.grid.tolist(), areas.ellipsoidal.tolist()))


def _geodesics(parcel: Parcels, crs: Crs | None) -> Array:
    """Metres on the ellipsoid from each vertex to the next."""
    if crs is None:
        return np.full(len(parcel.places), np.nan)
    latitude, longitude = crs.to_geographic(parcel.northing, parcel.easting)
    next_latitude = np.roll(latitude, -1)
    next_longitude = np.roll(longitude, -1)
    lines = inverse_problem(crs.ellipsoid, latitude, longitude, next_latitude, next_longitude)
    return lines.distance
