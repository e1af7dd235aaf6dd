"""The methods of Radov and Kosogova, in their published form, for checking hand computations.

In their notation X is the northing and y the easting from the central meridian. Each method cuts the
sides into steps and sums an ordinate over X on the Gauss-Krüger plane. With y itself that is the
plane area within the sides' images. With y·η/tan η, where tan η = sinh(y/R), it is nearly the area
on the ellipsoid: that ordinate only approximates the integral of the areal scale, so an error stays
however many steps are taken. It is 6.2 ha on the authors' triangle of 17.9 million hectares.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..arrays import Array
from ..cancelling import checked
from ..ellipsoid import Ellipsoid
from ..geodesics.problems import direct_problem, inverse_problem
from ..zones.numbering import project_about
from .parcels import Parcels

# Latitude and longitude at fractions (columns) of the way along some sides (rows).
Course = Callable[[Array, Array], "tuple[Array, Array]"]

_POINTS_AT_ONCE = 100_000  # it bounds the memory
# A side that gains less northing than this for each metre of easting is cut by length instead.
_MIN_SLOPE = 0.1
# Steps are moved along a side until each is within so many metres of its northing.
_NORTHING_TOLERANCE = 1e-4
_MAX_ITERATIONS = 30  # a side that has not settled by then is cut by length too


def geodesic_course(rings: Parcels, ellipsoid: Ellipsoid) -> Course:
    """Return the course of geodesic sides between vertices that are given in degrees."""
    latitude, longitude = rings.northing, rings.easting

    def course(sides: Array, fractions: Array) -> tuple[Array, Array]:
        start = latitude[sides, None], longitude[sides, None]
        end = latitude[sides + 1, None], longitude[sides + 1, None]
        side = inverse_problem(ellipsoid, *start, *end)
        points = direct_problem(
            ellipsoid, *start, np.nan_to_num(side.azimuth), side.distance * fractions
        )
        return points.latitude, points.longitude

    return course


@dataclass(frozen=True)
class Steps:
    """Points along some sides: a row for each side, and a column for each point from end to end.

    A strip is the m² between a step and the central meridian, with the sign of y·ΔX. The strips
    have a column for each step; Simpson's have one for each pair of steps.
    """

    sides: Array  # the vertex at which each side starts
    latitude: Array
    longitude: Array
    northing: Array  # X, metres from the equator
    easting: Array  # y, metres from the central meridian
    meridian: Array  # degrees, in one column
    radius: Array  # R in metres, in one column

    @cached_property
    def eta(self) -> Array:
        """η in radians: the arc from the central meridian on the sphere of radius R."""
        return np.arctan(self._tan_eta)

    @cached_property
    def corrected_easting(self) -> Array:
        """The easting corrected for the projection's scale: y·η/tan η, in metres."""
        tangent = self._tan_eta
        ratio = np.divide(self.eta, tangent, out=np.ones_like(tangent), where=tangent != 0)
        return self.easting * ratio

    def plane_strips(self) -> Array:
        """Return the trapezoids of the easting, which add up to the plane area."""
        return _trapezoids(self.easting, self.northing)

    def corrected_strips(self) -> Array:
        """Return the trapezoids of the corrected easting."""
        return _trapezoids(self.corrected_easting, self.northing)

    def simpson_strips(self) -> Array:
        """Return the strips by Simpson's rule, in a form that also serves unequal steps of X."""
        single = self.corrected_strips()
        fine = single[:, ::2] + single[:, 1::2]
        coarse = _trapezoids(self.corrected_easting[:, ::2], self.northing[:, ::2])
        return fine + (fine - coarse) / 3

    @cached_property
    def _tan_eta(self) -> Array:
        return np.sinh(self.easting / self.radius)


# One of the three kinds of strips.
Strips = Callable[[Steps], Array]


@dataclass(frozen=True)
class SteppedRings:
    """Rings whose sides are each cut into the same count of steps."""

    rings: Parcels
    course: Course
    ellipsoid: Ellipsoid
    meridian: Array  # degrees, by parcel
    radius: Array  # metres, by parcel
    segments: int  # the count of steps on each side, named as in `parcel_areas`

    def steps(self) -> Iterator[Steps]:
        """Yield the steps of all the sides that have a length, in batches that bound the memory."""
        meridians = self.rings.spread_parcels(self.meridian)
        radii = self.rings.spread_parcels(self.radius)
        has_length = self.rings.along_sides(self.rings.places) != 0
        real_sides = np.flatnonzero(has_length)
        at_once = max(1, _POINTS_AT_ONCE // self.segments)
        for first in checked(range(0, len(real_sides), at_once)):
            sides = real_sides[first : first + at_once]
            yield self._steps(sides, meridians[sides, None], radii[sides, None])

    def ring_areas(self, strips: Strips) -> Array:
        """Return each ring's signed area in m²."""
        by_side = np.zeros(len(self.rings.places))
        for steps in self.steps():
            by_side[steps.sides] = strips(steps).sum(axis=1)
        return self.rings.sum_by_ring(by_side)

    def signs(self, strips: Strips) -> Array:
        """Return by vertex the ±1 with which a side's strips add up to its parcel's area."""
        direction = np.sign(self.ring_areas(strips))
        return self.rings.spread_rings(np.where(self.rings.is_hole, -direction, direction))

    def _steps(self, sides: Array, meridian: Array, radius: Array) -> Steps:
        """Return points at equal steps of northing, or of length where a side lies nearly east-west."""

        def steps_at(fractions: Array) -> Steps:
            latitude, longitude = self.course(sides, fractions)
            points = project_about(self.ellipsoid, meridian, latitude, longitude)
            return Steps(
                sides=sides,
                latitude=latitude,
                longitude=longitude,
                northing=points.northing,
                easting=points.easting,
                meridian=meridian,
                radius=radius,
            )

        even = np.tile(np.linspace(0, 1, self.segments + 1), (len(sides), 1))
        fractions = even
        points = steps_at(even)
        north_change = points.northing[:, -1:] - points.northing[:, :1]
        east_change = points.easting[:, -1:] - points.easting[:, :1]
        is_steep = np.abs(north_change) > _MIN_SLOPE * np.abs(east_change)
        wanted = points.northing[:, :1] + north_change * even
        for _ in checked(range(_MAX_ITERATIONS)):
            residual = np.where(is_steep, wanted - points.northing, 0)
            is_unsettled = (np.abs(residual) > _NORTHING_TOLERANCE).any(axis=1, keepdims=True)
            if not is_unsettled.any():
                return points
            fractions = np.clip(fractions + residual / np.where(is_steep, north_change, 1), 0, 1)
            points = steps_at(fractions)
        return steps_at(np.where(is_unsettled, even, fractions))


def _trapezoids(ordinate: Array, northing: Array) -> Array:
    return (ordinate[:, 1:] + ordinate[:, :-1]) / 2 * np.diff(northing)
