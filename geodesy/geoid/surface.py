"""Fitting a geoid to points, and choosing its model."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import IntEnum
from functools import partial
from typing import Callable, Union

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats, run_ranges, run_starts
from ..checks import check_degree
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError
from ..longitudes import enclosing_range
from ..shapes import Shapes
from ..zones.gauss_kruger import GaussKruger
from .least_squares import simplest_best
from .polynomials import PatchedSurface, Patches, PolynomialSurface, exponents
from .profile import MAX_DEGREE
from .spline import SplineSurface

Surface = Union[PolynomialSurface, PatchedSurface, SplineSurface]

_NARROWEST = 0.01  # the points' width over their length, under which they are a line
_VALUES_AT_ONCE = 400_000


class GeoidModel(IntEnum):
    BEST = 0
    POLYNOMIAL = 1
    PATCHES = 2
    SPLINE = 3


@dataclass(frozen=True)
class Plane:
    """Gauss-Krüger about the points' middle, centred and scaled: raw coordinates would ruin a fit."""

    projection: GaussKruger
    origin: complex  # easting + i·northing
    unit: float  # metres

    @classmethod
    def about(cls, ellipsoid: Ellipsoid, latitude: Array, longitude: Array) -> Plane:
        if len(latitude) < 3:
            raise GeodesyError(
                "A surface needs at least 3 points with heights, and there are {count}.",
                count=len(latitude),
            )
        projection = GaussKruger(
            ellipsoid, round(sum(enclosing_range(longitude, longitude)) / 2, 4)
        )
        z = cls(projection, 0, 1).place(latitude, longitude)
        if np.isnan(z).any():
            raise GeodesyError(
                "The points spread over more than 60° of longitude, too far for a local geoid."
            )
        origin = complex(np.round(z.mean()))
        length, width = np.linalg.svd(
            np.column_stack([(z - z.mean()).real, (z - z.mean()).imag]), compute_uv=False
        )
        if not width > _NARROWEST * length:
            raise GeodesyError(
                "The points lie on one line, which fixes no surface. Add points to its side."
            )
        return cls(projection, origin, float(np.ceil(np.abs(z - origin).max())))

    def place(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        northing, easting = self.projection.to_grid(latitude, longitude)
        return (easting + 1j * northing - self.origin) / self.unit

    def patches(self, shapes: Shapes, names: list[str]) -> Patches:
        """From polygons in degrees, one owner for each name."""
        shapes = shapes.densified(self.unit / 5e6)
        z = self.place(shapes.north, shapes.east)
        if np.isnan(z).any() or not len(z):
            raise GeodesyError("The patches are empty, or lie far from the points.")
        return Patches(shapes.moved_to(z.imag, z.real), names)


@dataclass(frozen=True)
class Geoid:
    plane: Plane
    surface: Surface
    compared: list[Surface]  # from the simplest

    def heights(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Beyond the points' hull these are a guess."""
        return self._evaluated(self.surface.heights, latitude, longitude)

    def errors(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """The surface's predicted standard error, which takes the model to be right."""
        return self._evaluated(self.surface.errors, latitude, longitude)

    def _evaluated(
        self, function: Callable[[Array], Array], latitude: ArrayLike, longitude: ArrayLike
    ) -> Array:
        surface = self.surface
        unknowns = (
            len(surface.solution)
            if isinstance(surface, SplineSurface)
            else surface.coefficients.size
        )
        latitude, longitude = np.broadcast_arrays(floats(latitude), floats(longitude))
        count = 1 + latitude.size * max(unknowns, 25) // _VALUES_AT_ONCE
        pieces = zip(
            np.array_split(latitude.ravel(), count), np.array_split(longitude.ravel(), count)
        )
        return np.concatenate([function(self.plane.place(*piece)) for piece in pieces]).reshape(
            latitude.shape
        )


def fit_geoid(
    ellipsoid: Ellipsoid,
    latitude: ArrayLike,
    longitude: ArrayLike,
    heights: ArrayLike,
    weights: ArrayLike = 1,
    *,
    model: GeoidModel = GeoidModel.BEST,
    degree: int | None = None,
    patches: int | tuple[Shapes, list[str]] | None = None,
) -> Geoid:
    """Of the models that the settings allow, the simplest with about the least leave-one-out error.

    `patches` is the count along a side of a grid, or polygons in degrees with their names. Given a
    degree or patches, `BEST` means a polynomial or those patches.
    """
    check_degree(degree, MAX_DEGREE)
    if isinstance(patches, int) and patches not in range(1, 11):
        raise GeodesyError(
            "The count of patches along a side is {value}; it must be from 1 to 10.", value=patches
        )
    latitude, longitude, heights, weights = np.broadcast_arrays(
        *map(floats, (latitude, longitude, heights, weights))
    )
    if not (np.isfinite([latitude, longitude, heights, weights]).all() and (weights > 0).all()):
        raise GeodesyError("Every point needs a place, a height and a positive weight.")
    if model == GeoidModel.BEST and (degree, patches) != (None, None):
        model = GeoidModel.POLYNOMIAL if patches is None else GeoidModel.PATCHES
    plane = Plane.about(ellipsoid, latitude, longitude)
    z = plane.place(latitude, longitude)
    data = z, heights, weights / weights.mean()

    def layouts() -> Iterator[Patches]:
        if isinstance(patches, tuple):
            layout = plane.patches(*patches)
            outside = int((layout.of(z) < 0).sum())
            if outside:
                raise GeodesyError(
                    "Points outside every patch: {count}. Extend the patches, or leave those points out.",
                    count=outside,
                )
            yield layout
        else:
            yield from (Patches.grid(z, count) for count in ([patches] if patches else (2, 3)))

    trials: list[Callable[[], Surface]] = []
    if model in (GeoidModel.BEST, GeoidModel.POLYNOMIAL):
        # In a comparison a degree must leave some points to check it.
        degrees = [d for d in range(1, MAX_DEGREE + 1) if d == 1 or len(exponents(d)) + 2 <= len(z)]
        trials += (
            partial(PolynomialSurface.through, *data, d) for d in ([degree] if degree else degrees)
        )
    if model in (GeoidModel.BEST, GeoidModel.PATCHES):
        degrees = [degree] if degree else [1, 2, 3] if model == GeoidModel.PATCHES else [2]
        trials += (
            partial(PatchedSurface.through, *data, d, layout)
            for layout in layouts()
            for d in degrees
        )
    if model in (GeoidModel.BEST, GeoidModel.SPLINE):
        trials.append(partial(SplineSurface.through, *data, degree or 1))

    compared = [trials[0]()]  # if even the simplest fails, the user must hear why
    for trial in trials[1:]:
        with suppress(GeodesyError):
            compared.append(trial())
    return Geoid(
        plane, compared[simplest_best([surface.accuracy for surface in compared])], compared
    )


def disagreeing_repeats(z: Array, heights: Array) -> Array:
    """Which points share a place, to about 0.1 m, with one whose height is over 1 cm away. z is metres."""
    found = np.zeros(len(z), dtype=bool)
    for shift in (0, 0.5, 0.5j, 0.5 + 0.5j):  # so that no pair is parted by a cell's edge
        _, cell = np.unique(np.round(z / 0.2 + shift), return_inverse=True)
        order = np.argsort(cell, kind="stable")
        least, greatest = run_ranges(heights[order], run_starts(np.bincount(cell)))
        found |= (greatest - least)[cell] > 0.01
    return found
