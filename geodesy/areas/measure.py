"""A parcel's plane area, its area on the ellipsoid, and the area's error."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, run_ranges
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import longitude_ranges
from ..rounding import rounded
from ..zones.numbering import SIX_DEGREE_ZONES, project_about
from . import exact, plane, published
from .parcels import Parcels
from .surface import Surface, ToGeographic, in_the_limit, torn_parcels, unwrapped

MAX_SEGMENTS = 10_000
# A plane whose areas are off by less than this share serves for the area's error.
_TRUE_TO_SCALE = 0.01


class Edges(IntEnum):
    """The course of a side between two vertices."""

    GEODESIC = 0
    STRAIGHT = 1  # in the given coordinates; in degrees, as a map sheet's frame


class AreaMethod(IntEnum):
    EXACT = 0
    CORRECTED_VERTICES = 1
    SIMPSON = 2
    DENSIFIED_PLANE = 3  # gives `ParcelAreas.densified`; the area on the ellipsoid is the exact one


_STRIPS_ON_ELLIPSOID = {
    AreaMethod.CORRECTED_VERTICES: published.Steps.corrected_strips,
    AreaMethod.SIMPSON: published.Steps.simpson_strips,
}


@dataclass(frozen=True)
class ParcelAreas:
    """One value for each parcel, in m² or metres; NaN where it has none."""

    grid: Array  # on the plane; for coordinates in degrees, in the parcel's own 6° zone
    ellipsoidal: Array
    perimeter: Array  # on the ellipsoid, holes included
    error: Array  # RMS error of the area; NaN without a point error
    mean_radius: Array  # of curvature, at the middle of the parcel
    torn: Array  # true if a side jumps across the map's edge, as from 179° to −179°
    # On the Gauss-Krüger plane, through the points of the steps; NaN unless that is the method.
    densified: Array = field(default_factory=lambda: np.empty(0))


@np.errstate(invalid="ignore", divide="ignore")
def parcel_areas(
    parcels: Parcels,
    ellipsoid: Ellipsoid,
    to_geographic: ToGeographic | None = None,
    *,
    edges: Edges = Edges.GEODESIC,
    method: AreaMethod = AreaMethod.EXACT,
    segments: int = 6,
    central_meridian: float | None = None,
    point_error: float | None = None,
) -> ParcelAreas:
    """Measure parcels whose rings do not cross.

    Coordinates are metres if `to_geographic` turns northing and easting into latitude and
    longitude, and degrees without it. The exact method is good to 0.001 m² + 1e-10 of the area.
    The others cut each side into `segments` steps and work about `central_meridian`, by default
    that of each parcel's 6° zone, in degrees. `point_error` is the RMS error of a boundary point's
    position, in metres.
    """
    check_settings(method, segments, point_error)
    if not len(parcels):
        return plane_areas(parcels)
    placed = _Placed(
        parcels, Surface(ellipsoid, to_geographic), is_straight=edges == Edges.STRAIGHT
    )
    rings = placed.exact_rings()
    ring_areas = rings.area
    if method in _STRIPS_ON_ELLIPSOID:
        strips = _STRIPS_ON_ELLIPSOID[method]
        ring_areas = placed.published_rings(strips, segments, central_meridian)
    ellipsoidal = np.where(placed.is_undefined, np.nan, parcels.net_area(ring_areas))
    grid = placed.grid_areas()
    densified = np.full(len(parcels), np.nan)
    if method == AreaMethod.DENSIFIED_PLANE:
        on_plane = placed.published_rings(published.Steps.plane_strips, segments, central_meridian)
        densified = np.where(placed.is_undefined, np.nan, parcels.net_area(on_plane))
    error = np.full(len(parcels), np.nan)
    if point_error is not None:
        error = placed.errors(point_error, areal_scale=grid / ellipsoidal)
    return ParcelAreas(
        grid=grid,
        ellipsoidal=ellipsoidal,
        perimeter=np.where(np.isnan(ellipsoidal), np.nan, parcels.sum_rings(rings.perimeter)),
        error=error,
        mean_radius=placed.mean_radius,
        torn=placed.is_torn,
        densified=densified,
    )


def stepped_rings(
    parcels: Parcels,
    surface: Surface,
    edges: Edges,
    segments: int,
    central_meridian: float | None,
) -> published.SteppedRings:
    """The steps that `parcel_areas` takes with the same settings, on parcels that have no arcs."""
    placed = _Placed(parcels, surface, is_straight=edges == Edges.STRAIGHT)
    return placed.stepped(segments, central_meridian)


class _Placed:
    """Parcels in their own coordinates, and in degrees on the ellipsoid."""

    def __init__(self, parcels: Parcels, surface: Surface, is_straight: bool) -> None:
        self._surface = surface
        self._ellipsoid = surface.ellipsoid
        self._is_straight = is_straight
        self._is_projected = surface.to_geographic is not None
        self._degrees = surface.in_degrees(parcels)
        self.is_torn = torn_parcels(parcels, self._degrees, surface)
        self._parcels = parcels if self._is_projected else unwrapped(parcels)
        self._arc_steps = surface.steps(self._parcels, self._degrees, straight=False)
        south, north = run_ranges(self._degrees.northing, parcels.vertex_starts)
        self.mean_radius = self._ellipsoid.mean_radius((south + north) / 2)

    @property
    def is_undefined(self) -> Array:
        """Which parcels have a side whose course on the ellipsoid cannot be told."""
        is_undefined = exact.joins_antipodes(self._degrees)
        if self._is_projected:
            has_arcs = self._parcels.any_by_parcel(self._parcels.is_arc_middle)
            is_undefined |= self.is_torn & (self._is_straight | has_arcs)
        return is_undefined

    def exact_rings(self) -> exact.RingSizes:
        def measure(rings: Parcels, _: Array) -> Array:
            degrees = self._degrees if rings is self._parcels else self._surface.in_degrees(rings)
            return np.array(exact.geodesic_rings(degrees, self._ellipsoid))

        steps = self._arc_steps
        if self._is_straight:
            steps = self._surface.steps(self._parcels, self._degrees, straight=True)
        return exact.RingSizes(*in_the_limit(measure, self._parcels, steps))

    def published_rings(
        self, strips: published.Strips, segments: int, central_meridian: float | None
    ) -> Array:
        whole = self.stepped(segments, central_meridian)

        def measure(rings: Parcels, which: Array) -> Array:
            some = replace(
                whole,
                rings=rings,
                course=_course(rings, self._surface, self._is_straight),
                meridian=whole.meridian[which],
                radius=whole.radius[which],
            )
            return some.ring_areas(strips)

        return in_the_limit(measure, self._parcels, self._arc_steps)

    def stepped(self, segments: int, central_meridian: float | None) -> published.SteppedRings:
        """With each arc taken as its two chords."""
        meridian = self._own_meridian
        if central_meridian is not None:
            meridian = np.full_like(self.mean_radius, central_meridian)
        return published.SteppedRings(
            rings=self._parcels,
            course=_course(self._parcels, self._surface, self._is_straight),
            ellipsoid=self._ellipsoid,
            meridian=meridian,
            radius=self.mean_radius,
            segments=segments,
        )

    def grid_areas(self) -> Array:
        parcels = self._parcels
        if self._is_projected:
            return np.where(self.is_torn, np.nan, plane.net_areas(parcels))

        def measure(rings: Parcels, which: Array) -> Array:
            return plane.ring_areas(_projected(rings, self._ellipsoid, self._own_meridian[which]))

        return parcels.net_area(in_the_limit(measure, parcels, self._arc_steps))

    def errors(self, point_error: float, areal_scale: Array) -> Array:
        """The point error is on the ground, so it needs a plane that is true to scale."""
        is_true = (np.abs(areal_scale - 1) < _TRUE_TO_SCALE) & self._is_projected
        errors = plane.area_errors(self._parcels, point_error)
        if is_true.all():
            return errors
        in_own_zone = _projected(self._degrees, self._ellipsoid, self._own_meridian)
        return np.where(is_true, errors, plane.area_errors(in_own_zone, point_error))

    @cached_property
    def _own_meridian(self) -> Array:
        """The central meridian of each parcel's 6° zone."""
        west, east = longitude_ranges(self._degrees.easting, self._parcels.vertex_starts)
        return SIX_DEGREE_ZONES.central_meridian(SIX_DEGREE_ZONES.number((west + east) / 2))


def plane_areas(parcels: Parcels, point_error: float | None = None) -> ParcelAreas:
    """Measure parcels in metres on a plane that is not tied to any ellipsoid."""
    unknown = np.full(len(parcels), np.nan)
    grid = error = unknown
    if len(parcels):
        grid = plane.net_areas(parcels)
        error = unknown if point_error is None else plane.area_errors(parcels, point_error)
    return ParcelAreas(
        grid=grid,
        ellipsoidal=unknown,
        perimeter=unknown,
        error=error,
        mean_radius=unknown,
        torn=np.zeros(len(parcels), dtype=bool),
        densified=unknown,
    )


def check_segments(segments: int) -> None:
    if segments not in range(1, MAX_SEGMENTS + 1):
        raise GeodesyError(
            "The number of steps on a side is {value}; it must be from 1 to {limit}.",
            value=segments,
            limit=MAX_SEGMENTS,
        )


def check_settings(method: AreaMethod, segments: int, point_error: float | None) -> None:
    if method != AreaMethod.EXACT:
        check_segments(segments)
    if method == AreaMethod.SIMPSON and segments % 2:
        raise GeodesyError(
            "Simpson's rule needs an even number of steps on a side. Take {even} instead of {value}.",
            value=segments,
            even=segments + 1,
        )
    if point_error is not None and not 0 <= point_error < np.inf:
        raise GeodesyError(
            "The point error is {value}; give zero or a positive length in metres.",
            value=point_error,
        )


def area_at_height(area: Array, height: Array, mean_radius: Array) -> Array:
    """An area in m² carried up from the ellipsoid to a mean height; the rest are metres."""
    return area * (1 + height / mean_radius) ** 2


def hectares(area: ArrayLike) -> Array:
    """Square metres as hectares to 0.0001, halves up."""
    return rounded(area, 0) / 10_000


def _projected(degrees: Parcels, ellipsoid: Ellipsoid, meridian: Array) -> Parcels:
    points = project_about(
        ellipsoid, degrees.spread_parcels(meridian), degrees.northing, degrees.easting
    )
    return degrees.moved_to(points.northing, points.easting)


def _course(rings: Parcels, surface: Surface, straight: bool) -> published.Course:
    if not straight:
        return published.geodesic_course(surface.in_degrees(rings), surface.ellipsoid)
    chords = rings.along_sides(rings.places)

    def course(sides: Array, fractions: Array) -> tuple[Array, Array]:
        places = rings.places[sides, None] + chords[sides, None] * fractions
        return surface.locate(places.real, places.imag)

    return course
