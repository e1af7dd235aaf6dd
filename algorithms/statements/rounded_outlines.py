"""The outlines of parcels, rounded as they will be printed and measured from the rounded corners.

Whoever recomputes a statement from its table then gets the same sides and areas.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from qgis.core import Qgis, QgsGeometry

from ...geodesy import Parcels, inverse_problem, parcel_areas
from ...geodesy.areas.boundaries import crossings
from ...geodesy.areas.measure import plane_areas
from ...geodesy.arrays import Array
from ...geodesy.rounding import is_finer_than, rounded
from ...toolkit.corners import VertexNames, corner_labels
from ...toolkit.crs import Crs, Route
from ...toolkit.geometry import Vertices, as_polygon
from ...toolkit.inputs import Batch
from ...toolkit.neighbours import coordinates_on_plane, ring_paths
from ...toolkit.parcels import LENIENT, Measurer
from .records import Area, Measures, Outline, Ring


@dataclass(frozen=True)
class Rounder:
    """The settings by which a run projects, rounds and measures its parcels."""

    route: Route | None  # from the layer's system, if it has one
    decimals: int
    point_error: float | None

    def outlines(self, batch: Batch, crs: Crs | None, which: Array) -> dict[int, Outline]:
        """Return the parcels in `which` on the plane of `crs`, by their indices in the batch.

        Parcels that cannot be measured are rejected in the batch. Of those, only invalid polygons
        are returned, so that they can still be drawn.
        """
        vertices = batch.vertices
        crs = crs and crs.upright  # north is up on a plan, whatever the axes
        exact = coordinates_on_plane(vertices, self.route, crs)
        printed = rounded(exact, self.decimals)
        is_rounded = vertices.any(is_finer_than(exact, self.decimals).any(axis=0))

        measurer = Measurer(crs, point_error=self.point_error)
        shapes = vertices.moved_to(*printed)
        areas, issues = measurer.measure(Vertices(shapes), which, shapes.__getitem__)
        unrounded = areas
        if (is_rounded & which).any():
            given = vertices.moved_to(*exact)
            unrounded, _ = measurer.measure(Vertices(given), which, given.__getitem__)
        batch.add_issues(issue._replace(which=issue.which & which) for issue in issues)

        outlines = {}
        for index in np.flatnonzero(which).tolist():
            shape = as_polygon(shapes[index])
            measures = Measures(
                area=Area(areas.grid[index], areas.ellipsoidal[index]),
                error=areas.error[index],
                ellipsoidal_perimeter=areas.perimeter[index],
                unrounded_area=unrounded.grid[index],
            )
            if batch.is_good[index] or _is_invalid_polygon(shape):
                outlines[index] = Outline(
                    shape=shape,
                    crs=crs,
                    decimals=self.decimals,
                    is_rounded=bool(is_rounded[index]),
                    measures=measures if batch.is_good[index] else None,
                )
        return outlines


def outline_rings(outline: Outline, names: VertexNames | None) -> list[Ring]:
    """Return an outline's rings. With no `names`, corners are numbered from 1 through all rings."""
    parcel, _ = Vertices([outline.shape]).parcels(unit=1)
    crs = outline.crs if outline.measures else None
    areas = _ring_areas(parcel, outline)
    geodesic_lengths = _geodesic_lengths(parcel, crs)
    is_corner = parcel.along_sides(parcel.places) != 0
    rings = []
    first = 1
    for index, (path, is_hole) in enumerate(ring_paths(outline.shape)):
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
            geodesic_lengths=geodesic_lengths[kept],
            path=path,
            is_hole=is_hole,
            area=areas[index],
        )
        rings.append(ring)
        first += len(corners)
    return rings


def invalid_points(outline: Outline, rings: Sequence[Ring]) -> list[complex]:
    """Return the points where an invalid polygon crosses itself, or else those that GEOS gives."""
    points = crossings([ring.path for ring in rings]).tolist()
    if points:
        return points
    errors = outline.shape.validateGeometry(Qgis.GeometryValidationEngine.Geos, LENIENT)
    return [complex(error.where().y(), error.where().x()) for error in errors if error.hasWhere()]


def _is_invalid_polygon(shape: QgsGeometry) -> bool:
    has_sides = any((path != path[0]).any() for path, _ in ring_paths(shape))
    return has_sides and not shape.isGeosValid(LENIENT)


def _ring_areas(parcel: Parcels, outline: Outline) -> list[Area]:
    """Return the area of each ring, measured as a parcel of its own."""
    count = len(parcel.is_hole)
    if outline.measures is None:
        return [Area(np.nan, np.nan)] * count
    if count == 1:
        return [outline.measures.area]
    rings = replace(parcel, parcel_starts=np.arange(count + 1), is_hole=np.zeros(count, dtype=bool))
    crs = outline.crs
    areas = parcel_areas(rings, crs.ellipsoid, crs.to_geographic) if crs else plane_areas(rings)
    return list(map(Area, areas.grid.tolist(), areas.ellipsoidal.tolist()))


def _geodesic_lengths(parcel: Parcels, crs: Crs | None) -> Array:
    """Return the metres on the ellipsoid from each vertex to the next."""
    if crs is None:
        return np.full(len(parcel.places), np.nan)
    latitude, longitude = crs.to_geographic(parcel.northing, parcel.easting)
    ends = np.roll(latitude, -1), np.roll(longitude, -1)
    return inverse_problem(crs.ellipsoid, latitude, longitude, *ends).distance
