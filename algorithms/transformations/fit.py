"""The four transformations by common points, each with the misses of points that are left out."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.repeats import Places, place_reach
from ...geodesy.transformations.plane import PlaneTransformation
from ...geodesy.transformations.shift_field import CrossedTriangle, Field
from ...toolkit.crs import Crs
from ...toolkit.text import listed, refusal, tr
from .delaunay import delaunay_triangles
from .geographic_field import ChartedField

_FARTHEST_REPEAT = 5  # metres; marks farther apart have errors of their own
_LARGEST_DISAGREEMENT = 0.05  # metres between the shifts of two points at one place


class Method(IntEnum):
    SIMILARITY = 0
    AFFINE = 1
    TRIANGLES = 2
    SPLINE = 3

    @property
    def is_field(self) -> bool:
        return self >= Method.TRIANGLES


def method_names() -> list[str]:
    return [
        tr("Similarity (4 parameters)"),
        tr("Affine (6 parameters)"),
        tr("Field of triangles"),
        tr("Field by a spline"),
    ]


@dataclass(frozen=True)
class CommonPoints:
    """Metres on the target's plane, as northing + i·easting. Repeated points are one place."""

    names: Array
    source: Array  # carried there with no datum shift
    target: Array
    crs: Crs | None  # of that plane; None if the source has no system, and so was not carried

    @cached_property
    def places(self) -> Places:
        return Places.within(min(place_reach(self.source), _FARTHEST_REPEAT), self.source)


@dataclass(frozen=True)
class Fit:
    """Each array has a value for each common point."""

    method: Method
    points: CommonPoints
    plane: PlaneTransformation  # of a field, the affine transformation nearest to it
    field: Field | None
    misses: Array  # the target less what the other places give; NaN if they give nothing there

    @classmethod
    def of(cls, points: CommonPoints, method: Method) -> Fit:
        affine = method != Method.SIMILARITY
        plane = PlaneTransformation.fit(points.source, points.target, affine)
        source = points.places.mean(points.source)
        target = points.places.mean(points.target)
        if not method.is_field:
            misses = plane.misses_at(source, target)
            return cls(method, points, plane, None, _by_point(points, plane, misses))
        if np.linalg.det(plane.matrix) <= 0:
            raise refusal(
                "The common points are mirrored between the two systems: X and Y are swapped in one "
                "pair of columns."
            )
        field = _field(points, source, target, smooth=method == Method.SPLINE)
        return cls(method, points, plane, field, _by_point(points, plane, field.misses))

    @cached_property
    def charted(self) -> ChartedField | None:
        """None unless it is a field between two known systems."""
        crs = self.points.crs
        return ChartedField(self.field, crs) if self.field and crs else None

    def apply(self, places: Array) -> Array:
        """NaN outside a field."""
        if self.charted is None:
            return (self.field or self.plane).apply(places)
        chart = self.charted.chart
        return chart.to_plane(self.charted.apply(chart.from_plane(places)))

    @cached_property
    def residuals(self) -> Array:
        if self.field is None:
            return self.plane.residuals
        return _by_point(self.points, self.plane, np.zeros(len(self.points.places)))

    @property
    def rms(self) -> float:
        return float(np.sqrt(np.mean(np.abs(self.residuals) ** 2)))

    @property
    def cv_rms(self) -> float | None:
        """The RMS of the misses' lengths, each place counting once."""
        squares = self.points.places.mean(np.abs(self.misses) ** 2)
        checked = squares[np.isfinite(squares)]
        return float(np.sqrt(checked.mean())) if len(checked) else None

    @cached_property
    def misfits(self) -> Array:
        """The points that the others contradict."""
        if self.field is None:
            return self.plane.misfits
        disagrees = np.abs(self.residuals) > _LARGEST_DISAGREEMENT / 2
        return self.field.blunders[self.points.places.of_point] | disagrees


def _field(points: CommonPoints, source: Array, target: Array, smooth: bool) -> Field:
    try:
        return Field.fit(source, target, delaunay_triangles, smooth)
    except CrossedTriangle as error:
        raise refusal(
            "The triangle of the points {names} is turned over in the target system. One of them has "
            "a wrong coordinate, or another point's.",
            names=listed(points.names[np.isin(points.places.of_point, error.places)]),
        ) from None


def _by_point(points: CommonPoints, trend: PlaneTransformation, by_place: Array) -> Array:
    """A place's value, and how far each of its points departs from their mean."""
    places = points.places
    remainders = points.target - trend.apply(points.source)
    return (by_place - places.mean(remainders))[places.of_point] + remainders
