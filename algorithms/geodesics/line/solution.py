"""One line solved both rigorously and classically, from whichever of its elements are given."""

from __future__ import annotations

import cmath
import math
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from ....geodesy import direct_problem, inverse_problem
from ....geodesy.geodesics.classical import (
    AuxiliaryPointWorking,
    MidLatitudeWorking,
    auxiliary_point_working,
    mid_latitude_working,
)
from ....geodesy.geodesics.problems import Destination, Geodesic, grid_bearing, normalise_geodesic
from ....geodesy.geodesics.reductions import Ends, Reductions, rigorous_reductions
from ....toolkit.crs import Crs
from ....toolkit.job import TypedPoint, convert_one_point
from ..method_errors import RangeWarning, direct_warnings, distance_between, inverse_warnings


class Problem(Enum):
    """The kind of geodetic problem, by what is given."""

    INVERSE = auto()
    DIRECT = auto()  # from an azimuth and a length on the ellipsoid
    DIRECT_ON_PLANE = auto()  # from a grid bearing and a grid distance


class Line(NamedTuple):
    """A solved line: its two ends in a coordinate system, and the geodesic between them."""

    crs: Crs
    start: TypedPoint
    end: TypedPoint
    geodesic: Geodesic

    @property
    def ends(self) -> Ends:
        return _ends(self.start, self.end)

    @property
    def chord(self) -> complex:
        """The vector from the start to the end on the plane, as north + i·east in metres."""
        d_northing = self.end.northing - self.start.northing
        d_easting = self.end.easting - self.start.easting
        return complex(*self.crs.axes.to_compass(d_northing, d_easting)) * self.crs.unit

    @property
    def grid_distance(self) -> float:
        return abs(self.chord)

    @property
    def grid_bearing(self) -> float:
        chord = np.array(self.chord)
        return float(grid_bearing(chord.real, chord.imag)) if self.geodesic.distance else math.nan

    @property
    def reductions(self) -> Reductions | None:
        """The rigorous reductions; None unless both ends are on a Gauss-Krüger plane."""
        projection = self.crs.gauss_kruger
        if projection is None or math.isnan(self.grid_distance):
            return None
        return rigorous_reductions(projection, self.ends, self.geodesic)


class Solution(NamedTuple):
    """A line by the rigorous and by the classical method, with the latter's intermediate values."""

    problem: Problem
    rigorous: Line
    classical: Line
    working: MidLatitudeWorking | AuxiliaryPointWorking
    range_warnings: list[str]  # of the classical method


def solve_inverse(crs: Crs, start: TypedPoint, end: TypedPoint) -> Solution:
    """Solve the line between two points."""
    ends = _ends(start, end)
    rigorous = inverse_problem(crs.ellipsoid, *ends)
    working = mid_latitude_working(crs.ellipsoid, *ends)
    return Solution(
        problem=Problem.INVERSE,
        rigorous=Line(crs, start, end, rigorous),
        classical=Line(crs, start, end, working.line),
        working=working,
        range_warnings=_applying_texts(inverse_warnings(working.line, rigorous)),
    )


def solve_direct(crs: Crs, start: TypedPoint, azimuth: float, distance: float) -> Solution:
    """Solve the line from an azimuth in degrees from true north, and metres on the ellipsoid."""
    given = (start.latitude, start.longitude, azimuth, distance)
    rigorous = direct_problem(crs.ellipsoid, *given)
    working = auxiliary_point_working(crs.ellipsoid, *given)
    end_error = distance_between(crs.ellipsoid, rigorous, working.end)

    def line_to(end: Destination) -> Line:
        geodesic = normalise_geodesic(np.array(distance), np.array(azimuth), end.back_azimuth)
        return Line(crs, start, _projected(crs, end), geodesic)

    return Solution(
        problem=Problem.DIRECT,
        rigorous=line_to(rigorous),
        classical=line_to(working.end),
        working=working,
        range_warnings=_applying_texts(direct_warnings(distance, end_error)),
    )


def solve_direct_on_plane(crs: Crs, start: TypedPoint, bearing: float, distance: float) -> Solution:
    """Solve the line from a bearing in degrees from grid north, and metres on the plane.

    The plane gives the end at once, so what is left for the ellipsoid is the inverse problem.
    """
    step = cmath.rect(distance / crs.unit, math.radians(bearing))
    d_northing, d_easting = crs.axes.from_compass(step.real, step.imag)
    northing = start.northing + d_northing
    easting = start.easting + d_easting
    latitude, longitude = convert_one_point(crs.to_geographic, northing, easting)
    end = TypedPoint(latitude, longitude, northing, easting, height=None, is_plane=True)
    return solve_inverse(crs, start, end)._replace(problem=Problem.DIRECT_ON_PLANE)


def _ends(start: TypedPoint, end: TypedPoint) -> Ends:
    return Ends(start.latitude, start.longitude, end.latitude, end.longitude)


def _projected(crs: Crs, end: Destination) -> TypedPoint:
    latitude = float(end.latitude)
    longitude = float(end.longitude)
    northing = easting = math.nan
    if not crs.is_geographic:
        northing, easting = convert_one_point(crs.from_geographic, latitude, longitude)
    return TypedPoint(latitude, longitude, northing, easting, height=None, is_plane=False)


def _applying_texts(warnings: list[RangeWarning]) -> list[str]:
    return [warning.text for warning in warnings if warning.applies]
