"""A transformation field: a shift that passes through every common point, and exists only among them.

It is an affine transformation, plus what that leaves at the points, interpolated within their
Delaunay triangles or by Duchon's thin-plate spline (1977). Points are northing + i·easting in metres.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Callable

import numpy as np

from ..arrays import Array
from ..cancelling import check_cancel, checked, interruptibly
from ..errors import GeodesyError
from ..geoid.spline import THIN_PLATE, kernel
from .mesh import OUTSIDE, Mesh, double_areas, longest_sides
from .plane import PlaneTransformation

MOST_PLACES = 3000

# The Delaunay triangles of some points: a row of three indexes for each.
Triangulator = Callable[[Array], Array]

_VALUES_AT_ONCE = 200_000
_SLIVER = 1e-3  # a triangle's height over its length, under which any shift may turn it over

# A place is a blunder if it misses so many times more than the median of the others, and by so much.
_BLUNDER_RATIO = 7
_LEAST_BLUNDER = 0.05  # metres
_FEWEST_TO_JUDGE = 6  # places
_MOST_BLUNDERS = 30


class CrossedTriangle(GeodesyError):
    """`places` are the indexes of its corners."""

    def __init__(self, places: Array) -> None:
        super().__init__("A triangle of the common points is turned over in the target system.")
        self.places = places


class Spline:
    """The thin plate through values at places."""

    def __init__(self, places: Array, values: Array) -> None:
        self._centre = places.mean()
        self._unit = np.abs(places - self._centre).max()
        self._nodes = self._scaled(places)
        self._values = values
        rows = self._design(self._nodes)
        count = len(places)
        bordered = np.block([[rows], [rows[:, count:].T, np.zeros((3, 3))]])
        inverse = interruptibly(np.linalg.inv, bordered)
        self._inverse = inverse[:count, :count]
        self._solution = inverse[:, :count] @ np.column_stack([values.real, values.imag])

    def at(self, points: Array) -> Array:
        lots = np.array_split(points, 1 + len(points) * len(self._nodes) // _VALUES_AT_ONCE)
        return np.concatenate(
            [self._design(self._scaled(lot)) @ self._solution for lot in checked(lots)]
        ) @ [1, 1j]

    @property
    def misses(self) -> Array:
        """Each value less what the others give at its place, by Rippa's formula (1999)."""
        return _left_out(self._inverse, self._values)

    def blunders(self) -> Array:
        """Set aside the worst place, for as long as it stands out from those that are left.

        A blunder makes its neighbours miss too, so they are judged only once it is gone.
        """
        is_blunder = np.zeros(len(self._nodes), dtype=bool)
        kept = np.arange(len(self._nodes))
        inverse = self._inverse
        while len(kept) >= _FEWEST_TO_JUDGE and is_blunder.sum() < _MOST_BLUNDERS:
            check_cancel()
            scores = _scores(inverse, self._values[kept])
            worst = int(scores.argmax())
            miss = abs(_left_out(inverse, self._values[kept])[worst])
            others = np.delete(np.arange(len(kept)), worst)
            column = inverse[others, worst]
            inverse = (
                inverse[np.ix_(others, others)] - np.outer(column, column) / inverse[worst, worst]
            )
            usual = np.median(_scores(inverse, self._values[kept[others]]))
            if not (miss > _LEAST_BLUNDER and scores[worst] > _BLUNDER_RATIO * usual):
                break
            is_blunder[kept[worst]] = True
            kept = kept[others]
        return is_blunder

    def _scaled(self, points: Array) -> Array:
        return (points - self._centre) / self._unit

    def _design(self, z: Array) -> Array:
        return np.column_stack(
            [kernel(z, self._nodes, THIN_PLATE), np.ones(len(z)), z.real, z.imag]
        )


def _left_out(inverse: Array, values: Array) -> Array:
    """NaN for a place that the others cannot predict, as they lie on one line without it."""
    diagonal = np.diag(inverse)
    is_checked = diagonal > 1e-9 * max(diagonal.max(), 1)
    return inverse @ values * np.where(is_checked, diagonal, np.nan) ** -1


def _scores(inverse: Array, values: Array) -> Array:
    """Misses over their standard errors, which grow with a place's distance from the others."""
    return np.nan_to_num(np.abs(_left_out(inverse, values)) * np.abs(np.diag(inverse)) ** 0.5)


@dataclass(frozen=True)
class Field:
    trend: PlaneTransformation
    mesh: Mesh
    is_smooth: bool

    @classmethod
    def fit(cls, source: Array, target: Array, triangulate: Triangulator, smooth: bool) -> Field:
        """From the same places, all different, in both systems."""
        if len(source) > MOST_PLACES:
            raise GeodesyError(
                "A field takes up to {limit} common points, and there are {count}. Make one for each "
                "part of the territory.",
                limit=MOST_PLACES,
                count=len(source),
            )
        trend = PlaneTransformation.fit(source, target, affine=True)
        mesh = Mesh.of(source, triangulate(source))
        before = double_areas(mesh.corners)
        is_turned = before * double_areas(target[mesh.triangles]) <= 0
        is_turned &= np.abs(before) > _SLIVER * longest_sides(mesh.corners) ** 2
        if is_turned.any():
            raise CrossedTriangle(mesh.triangles[is_turned.argmax()])
        return cls(trend, mesh, smooth)

    def apply(self, points: Array) -> Array:
        """From the source system to the target; NaN outside the common points."""
        is_inside = self.mesh.locate(points).triangle != OUTSIDE
        moved = np.full(len(points), complex(np.nan, np.nan))
        moved[is_inside] = self.extended(points[is_inside])
        return moved

    def extended(self, points: Array) -> Array:
        """The same, but it goes on beyond the rim."""
        if self.is_smooth:
            return self.trend.apply(points) + self.spline.at(points)
        triangle, weights = self.mesh.locate(self.mesh.brought_inside(points))
        at_corners = self.trend.residuals[self.mesh.triangles[triangle]]
        return self.trend.apply(points) + (weights * at_corners).sum(axis=1)

    @cached_property
    def misses(self) -> Array:
        """Each place's target less what the others give; NaN if without it it is outside the field.

        A blunder on the rim has the miss of the others' spline, so that it counts in the error.
        """
        remainders = self.trend.residuals
        by_triangles = remainders - self.mesh.without_each(remainders)
        is_on_rim = np.isnan(by_triangles)
        is_by_spline = np.where(is_on_rim, self.blunders, self.is_smooth)
        return np.where(is_by_spline, self.spline.misses, by_triangles)

    @cached_property
    def blunders(self) -> Array:
        return self.spline.blunders()

    @cached_property
    def spline(self) -> Spline:
        return Spline(self.mesh.nodes, self.trend.residuals)
