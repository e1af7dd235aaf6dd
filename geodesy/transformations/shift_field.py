"""A shift field: a transformation that is exact at every common point, and exists only among them.

It is an affine transformation plus its residuals, which are interpolated within the points' Delaunay
triangles or by Duchon's thin-plate spline (1977). Points are northing + i·easting in metres.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..arrays import Array
from ..cancelling import check_cancel, checked
from ..cross_validation import LeaveOneOut
from ..errors import GeodesyError
from ..radial_basis import THIN_PLATE, bordered_inverse, kernel
from .mesh import OUTSIDE, Mesh, doubled_areas, longest_sides
from .plane import PlaneTransformation

_MAX_POINTS = 3000  # the spline's work grows as the cube of their count

# A function from points to their Delaunay triangles, each a row of three indices.
Triangulator = Callable[[Array], Array]

_VALUES_PER_CHUNK = 200_000
_SLIVER_RATIO = 1e-3  # a triangle's height over its length, under which any shift may turn it over

# An outlier has so many times the others' median score, and so large a leave-one-out residual.
_OUTLIER_RATIO = 7
_MIN_OUTLIER_RESIDUAL = 0.05  # metres
_MIN_POINTS_TO_JUDGE = 6
_MAX_OUTLIERS = 30  # the search ends after so many


class CrossedTriangle(GeodesyError):
    """The error of a triangle that the shifts turn over. `nodes` are the indices of its vertices."""

    def __init__(self, nodes: Array) -> None:
        super().__init__("A triangle of the common points is turned over in the target system.")
        self.nodes = nodes


class ThinPlateSpline:
    """A thin-plate spline that passes through complex values at points."""

    def __init__(self, points: Array, values: Array) -> None:
        self._centre = points.mean()
        self._unit = np.abs(points - self._centre).max()
        self._nodes = self._scaled(points)
        self._values = values
        rows = self._design(self._nodes)
        count = len(points)
        inverse = bordered_inverse(rows[:, :count], trend=rows[:, count:])
        self._inverse = inverse[:count, :count]
        self._solution = inverse[:, :count] @ np.column_stack([values.real, values.imag])

    def at(self, points: Array) -> Array:
        """Return the spline's value at each point."""
        chunks = np.array_split(points, 1 + len(points) * len(self._nodes) // _VALUES_PER_CHUNK)
        parts = [self._design(self._scaled(chunk)) @ self._solution for chunk in checked(chunks)]
        return np.concatenate(parts) @ [1, 1j]

    @property
    def cv_residuals(self) -> Array:
        """Each value less what the others give at its point; NaN if the others lie on one line."""
        return LeaveOneOut.of_spline(self._inverse, self._values).cv_residuals

    def outliers(self) -> Array:
        """Return which points are outliers.

        The worst point is set aside, for as long as it stands out from those that are left. An outlier
        enlarges its neighbours' residuals too, so they are judged only once it is gone.
        """
        is_outlier = np.zeros(len(self._nodes), dtype=bool)
        kept = np.arange(len(self._nodes))
        inverse = self._inverse
        check = LeaveOneOut.of_spline(inverse, self._values)
        while len(kept) >= _MIN_POINTS_TO_JUDGE and is_outlier.sum() < _MAX_OUTLIERS:
            check_cancel()
            worst = int(check.scores.argmax())
            others = np.delete(np.arange(len(kept)), worst)
            column = inverse[others, worst]
            # The inverse without the worst point is a Schur complement, so nothing is solved again.
            correction = np.outer(column, column) / inverse[worst, worst]
            inverse = inverse[np.ix_(others, others)] - correction
            without_worst = LeaveOneOut.of_spline(inverse, self._values[kept[others]])
            stands_out = check.scores[worst] > _OUTLIER_RATIO * np.median(without_worst.scores)
            if not (stands_out and abs(check.cv_residuals[worst]) > _MIN_OUTLIER_RESIDUAL):
                break
            is_outlier[kept[worst]] = True
            kept = kept[others]
            check = without_worst
        return is_outlier

    def _scaled(self, points: Array) -> Array:
        return (points - self._centre) / self._unit

    def _design(self, z: Array) -> Array:
        trend = [np.ones(len(z)), z.real, z.imag]
        return np.column_stack([kernel(z, self._nodes, THIN_PLATE), *trend])


@dataclass(frozen=True)
class ShiftField:
    """An affine `trend` plus its residuals, interpolated by a spline if `is_smooth`, or linearly."""

    trend: PlaneTransformation
    mesh: Mesh
    is_smooth: bool

    @classmethod
    def fit(
        cls, source: Array, target: Array, triangulate: Triangulator, smooth: bool
    ) -> ShiftField:
        """Fit to the same points, all different, in both systems.

        Raise `CrossedTriangle` if a triangle that is no sliver is turned over in the target system.
        """
        if len(source) > _MAX_POINTS:
            raise GeodesyError(
                "A field takes up to {limit} common points, and there are {count}. Make one for each "
                "part of the territory.",
                limit=_MAX_POINTS,
                count=len(source),
            )
        trend = PlaneTransformation.fit(source, target, affine=True)
        mesh = Mesh.of(source, triangulate(source))
        source_areas = doubled_areas(mesh.vertices)
        is_flipped = source_areas * doubled_areas(target[mesh.triangles]) <= 0
        is_flipped &= np.abs(source_areas) > _SLIVER_RATIO * longest_sides(mesh.vertices) ** 2
        if is_flipped.any():
            raise CrossedTriangle(mesh.triangles[is_flipped.argmax()])
        return cls(trend, mesh, smooth)

    def apply(self, points: Array) -> Array:
        """Return points of the source system in the target system; NaN outside the common points."""
        is_inside = self.mesh.locate(points).triangle != OUTSIDE
        moved = np.full(len(points), complex(np.nan, np.nan))
        moved[is_inside] = self.extrapolate(points[is_inside])
        return moved

    def extrapolate(self, points: Array) -> Array:
        """Return the same as `apply`, but with a result beyond the mesh's boundary too."""
        if self.is_smooth:
            return self.trend.apply(points) + self.spline.at(points)
        triangle, weights = self.mesh.locate(self.mesh.clamp(points))
        at_vertices = self.trend.residuals[self.mesh.triangles[triangle]]
        return self.trend.apply(points) + (weights * at_vertices).sum(axis=1)

    @cached_property
    def cv_residuals(self) -> Array:
        """Each point's target less what the others give; NaN if it lies outside the others' field.

        An outlier on the boundary has the residual of the others' spline, to count in the error.
        """
        residuals = self.trend.residuals
        by_triangles = residuals - self.mesh.predict_left_out(residuals)
        is_on_boundary = np.isnan(by_triangles)
        is_by_spline = np.where(is_on_boundary, self.outliers, self.is_smooth)
        return np.where(is_by_spline, self.spline.cv_residuals, by_triangles)

    @cached_property
    def outliers(self) -> Array:
        """Which common points are outliers. The spline judges them for a field of triangles too."""
        return self.spline.outliers()

    @cached_property
    def spline(self) -> ThinPlateSpline:
        return ThinPlateSpline(self.mesh.nodes, self.trend.residuals)
