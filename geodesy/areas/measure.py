"""A parcel's plane area, its area on the ellipsoid, and the area's error.

A plane area in Gauss-Krüger coordinates is too large by about 12 m² a hectare at the edge of a 6°
zone in Ukraine, so the two are given side by side. This module chooses the method and the course of
the sides; the formulas are in `plane`, `exact` and `radov_kosogova`.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, sequence_ranges
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import longitude_ranges
from ..rounding import rounded
from ..zones.numbering import SIX_DEGREE_ZONES, project_about
from . import exact, plane
from .parcels import Parcels
from .radov_kosogova import Course, SteppedRings, Steps, Strips, geodesic_course
from .surface import Surface, ToGeographic, in_the_limit, torn_parcels, unwrapped

MAX_SEGMENTS = 10_000
# A plane whose areas are off by less than this fraction serves for computing the area's error.
_MAX_SCALE_ERROR = 0.01


class Edges(IntEnum):
    """The course of a side between two vertices.

    Attributes
    ----------
    GEODESIC : the shortest line on the ellipsoid
    STRAIGHT : straight in the given coordinates; in degrees, as a map sheet's frame is
    """

    GEODESIC = 0
    STRAIGHT = 1


class AreaMethod(IntEnum):
    """The way in which the area on the ellipsoid is computed.

    All but the first are Radov and Kosogova's, kept as published for checking hand computations.

    Attributes
    ----------
    EXACT : good to 0.001 m² + 1e-10 of the area
    CORRECTED_VERTICES : the plane formula, with eastings corrected for the projection's scale
    SIMPSON : the corrected eastings, integrated by Simpson's rule
    DENSIFIED_PLANE : gives `ParcelAreas.densified`; the area on the ellipsoid is the exact one
    """

    EXACT = 0
    CORRECTED_VERTICES = 1
    SIMPSON = 2
    DENSIFIED_PLANE = 3


_STRIPS_ON_ELLIPSOID = {
    AreaMethod.CORRECTED_VERTICES: Steps.corrected_strips,
    AreaMethod.SIMPSON: Steps.simpson_strips,
}


@dataclass(frozen=True)
class ParcelAreas:
    """The results of `parcel_areas`: a value for each parcel, or NaN where it has none.

    Attributes
    ----------
    grid : m² on the plane; for coordinates in degrees, in the parcel's own 6° zone
    ellipsoidal : m² on the ellipsoid
    perimeter : metres on the ellipsoid, holes included
    error : the area's RMS error in m²; NaN without a point error
    mean_radius : the mean radius of curvature at the middle of the parcel, in metres
    torn : whether a side jumps across the map's edge, as from 179° to −179°
    densified : m² on the Gauss-Krüger plane, through the points of the steps; NaN unless that is
        the method
    """

    grid: Array
    ellipsoidal: Array
    perimeter: Array
    error: Array
    mean_radius: Array
    torn: Array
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
    """Return the areas of parcels whose rings do not cross, on the plane and on the ellipsoid.

    The exact method is good to 0.001 m² + 1e-10 of the area.

    Parameters
    ----------
    parcels : in metres if `to_geographic` is given, and otherwise in degrees
    ellipsoid : Ellipsoid
    to_geographic : a function from northing and easting in metres to latitude and longitude in
        degrees
    edges : the course of the sides
    method : AreaMethod
    segments : the count of steps on each side, for the methods other than the exact one
    central_meridian : degrees, for those methods; by default that of each parcel's 6° zone
    point_error : metres; the RMS error of a boundary point, both axes together: √(mx² + my²)

    Returns
    -------
    ParcelAreas : m² and metres
    """
    check_settings(method, segments, point_error)
    if not len(parcels):
        return plane_areas(parcels)
    located = _Georeferenced(
        parcels, Surface(ellipsoid, to_geographic), is_straight=edges == Edges.STRAIGHT
    )
    rings = located.exact_rings()
    ring_areas = rings.area
    if method in _STRIPS_ON_ELLIPSOID:
        strips = _STRIPS_ON_ELLIPSOID[method]
        ring_areas = located.stepped_areas(strips, segments, central_meridian)
    ellipsoidal = np.where(located.is_undefined, np.nan, parcels.net_area(ring_areas))
    grid = located.grid_areas()
    densified = np.full(len(parcels), np.nan)
    if method == AreaMethod.DENSIFIED_PLANE:
        on_plane = located.stepped_areas(Steps.plane_strips, segments, central_meridian)
        densified = np.where(located.is_undefined, np.nan, parcels.net_area(on_plane))
    error = np.full(len(parcels), np.nan)
    if point_error is not None:
        error = located.errors(point_error, areal_scale=grid / ellipsoidal)
    return ParcelAreas(
        grid=grid,
        ellipsoidal=ellipsoidal,
        perimeter=np.where(np.isnan(ellipsoidal), np.nan, parcels.sum_rings(rings.perimeter)),
        error=error,
        mean_radius=located.mean_radius,
        torn=located.is_torn,
        densified=densified,
    )


def stepped_rings(
    parcels: Parcels, surface: Surface, edges: Edges, segments: int, central_meridian: float | None
) -> SteppedRings:
    """Return the steps that `parcel_areas` takes with these settings, on parcels with no arcs."""
    located = _Georeferenced(parcels, surface, is_straight=edges == Edges.STRAIGHT)
    return located.stepped(segments, central_meridian)


class _Georeferenced:
    """Parcels both in their own coordinates and in degrees on the ellipsoid."""

    def __init__(self, parcels: Parcels, surface: Surface, is_straight: bool) -> None:
        self._surface = surface
        self._ellipsoid = surface.ellipsoid
        self._is_straight = is_straight
        self._is_projected = surface.to_geographic is not None
        self._degrees = surface.in_degrees(parcels)
        self.is_torn = torn_parcels(parcels, self._degrees, surface)
        self._parcels = parcels if self._is_projected else unwrapped(parcels)
        self._arc_steps = surface.steps(self._parcels, self._degrees, straight=False)
        south, north = sequence_ranges(self._degrees.northing, parcels.vertex_starts)
        self.mean_radius = self._ellipsoid.mean_radius((south + north) / 2)

    @property
    def is_undefined(self) -> Array:
        """Whether each parcel has a side whose course on the ellipsoid cannot be told."""
        is_undefined = exact.joins_antipodes(self._degrees)
        if self._is_projected:
            has_arcs = self._parcels.any_by_parcel(self._parcels.is_arc_middle)
            is_undefined |= self.is_torn & (self._is_straight | has_arcs)
        return is_undefined

    def exact_rings(self) -> exact.RingSizes:
        """Return the rings' exact areas and perimeters on the ellipsoid."""

        def measure(rings: Parcels, _: Array) -> Array:
            degrees = self._degrees if rings is self._parcels else self._surface.in_degrees(rings)
            return np.array(exact.geodesic_rings(degrees, self._ellipsoid))

        steps = self._arc_steps
        if self._is_straight:
            steps = self._surface.steps(self._parcels, self._degrees, straight=True)
        return exact.RingSizes(*in_the_limit(measure, self._parcels, steps))

    def stepped_areas(self, strips: Strips, segments: int, central_meridian: float | None) -> Array:
        """Return each ring's signed m² by one of the published methods."""
        whole = self.stepped(segments, central_meridian)

        def measure(rings: Parcels, mask: Array) -> Array:
            selected = replace(
                whole,
                rings=rings,
                course=_course(rings, self._surface, self._is_straight),
                meridian=whole.meridian[mask],
                radius=whole.radius[mask],
            )
            return selected.ring_areas(strips)

        return in_the_limit(measure, self._parcels, self._arc_steps)

    def stepped(self, segments: int, central_meridian: float | None) -> SteppedRings:
        """Return the rings cut into steps, with each arc taken as its two chords."""
        meridian = self._own_meridian
        if central_meridian is not None:
            meridian = np.full_like(self.mean_radius, central_meridian)
        return SteppedRings(
            rings=self._parcels,
            course=_course(self._parcels, self._surface, self._is_straight),
            ellipsoid=self._ellipsoid,
            meridian=meridian,
            radius=self.mean_radius,
            segments=segments,
        )

    def grid_areas(self) -> Array:
        """Return each parcel's m² on its own plane or, if it is in degrees, in its 6° zone."""
        parcels = self._parcels
        if self._is_projected:
            return np.where(self.is_torn, np.nan, plane.net_areas(parcels))

        def measure(rings: Parcels, mask: Array) -> Array:
            return plane.ring_areas(_projected(rings, self._ellipsoid, self._own_meridian[mask]))

        return parcels.net_area(in_the_limit(measure, parcels, self._arc_steps))

    def errors(self, point_error: float, areal_scale: Array) -> Array:
        """Return each area's RMS error in m².

        The point error is a distance on the ground, so a parcel on a plane that is not true to scale
        is moved to its own 6° zone.
        """
        is_true = (np.abs(areal_scale - 1) < _MAX_SCALE_ERROR) & self._is_projected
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
    """Return the areas of parcels in metres on a plane that is not tied to any ellipsoid."""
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
    """Raise `GeodesyError` unless the count of steps on a side is from 1 to `MAX_SEGMENTS`."""
    if segments not in range(1, MAX_SEGMENTS + 1):
        raise GeodesyError(
            "The number of steps on a side is {value}; it must be from 1 to {limit}.",
            value=segments,
            limit=MAX_SEGMENTS,
        )


def check_settings(method: AreaMethod, segments: int, point_error: float | None) -> None:
    """Raise `GeodesyError` if `parcel_areas` cannot work with these settings."""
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
    """Return m² on the ellipsoid scaled up to a mean height. The height and radius are metres."""
    return area * (1 + height / mean_radius) ** 2


def hectares(area: ArrayLike) -> Array:
    """Return square metres as hectares to 0.0001, with halves rounded up."""
    return rounded(area, 0) / 10_000


def _projected(degrees: Parcels, ellipsoid: Ellipsoid, meridian: Array) -> Parcels:
    points = project_about(
        ellipsoid, degrees.spread_parcels(meridian), degrees.northing, degrees.easting
    )
    return degrees.moved_to(points.northing, points.easting)


def _course(rings: Parcels, surface: Surface, straight: bool) -> Course:
    if not straight:
        return geodesic_course(surface.in_degrees(rings), surface.ellipsoid)
    chords = rings.along_sides(rings.places)

    def course(sides: Array, fractions: Array) -> tuple[Array, Array]:
        points = rings.places[sides, None] + chords[sides, None] * fractions
        return surface.locate(points.real, points.imag)

    return course
