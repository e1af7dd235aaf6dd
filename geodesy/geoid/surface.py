"""The local geoid: `fit_geoid` fits each allowed model to the points, and chooses among them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from enum import IntEnum
from functools import partial
from typing import Callable, Union

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Array, floats
from ..cancelling import checked
from ..checks import check_degree, check_latitudes, possible_latitudes
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError, Message
from ..repeats import Clusters
from ..shapes import Shapes
from .least_squares import index_of_best
from .patches import NO_PATCH, PatchedSurface, Patches
from .plane import Plane, plane_and_clusters
from .polynomials import MAX_DEGREE, PolynomialSurface, exponents
from .spline import SplineSurface

Surface = Union[PolynomialSurface, PatchedSurface, SplineSurface]
# A model with its settings: a function of the points on the plane, their heights and their clusters.
_Candidate = Callable[[Array, Array, Clusters], Surface]

_MAX_PATCHES_PER_SIDE = 10
# What is compared when the settings leave it open.
_PATCHES_PER_SIDE = (2, 3)
_PATCH_DEGREES = (1, 2, 3)
_USUAL_PATCH_DEGREE = 2  # when patches are only one of the models
_TREND_DEGREE = 1
_SPARE_CLUSTERS = 2  # beyond a polynomial's terms, so that they check it

# Points are evaluated in chunks, to bound the memory. A point takes a value for each unknown.
_VALUES_PER_CHUNK = 400_000
_MIN_VALUES_PER_POINT = 25


class GeoidModel(IntEnum):
    """The kind of surface that `fit_geoid` fits.

    `POLYNOMIAL` is one polynomial, `PATCHES` one for each part of the territory, and `SPLINE` a
    polynomial trend with a smoothing spline. `BEST` compares all three.
    """

    BEST = 0
    POLYNOMIAL = 1
    PATCHES = 2
    SPLINE = 3


class OutsidePatches(GeodesyError):
    """The error of points that lie in no patch. `is_outside` marks them."""

    def __init__(self, is_outside: Array) -> None:
        message = Message(
            "Points outside every patch: {count}. Extend the patches, or leave those points out.",
            count=int(is_outside.sum()),
        )
        super().__init__(message.template, **message.values)
        self.is_outside = is_outside


@dataclass(frozen=True)
class Geoid:
    """A local geoid, as `fit_geoid` returns it.

    Attributes
    ----------
    plane : the scaled Gauss-Krüger plane on which the surfaces are fitted
    surface : the chosen surface; its `accuracy` has the residuals and errors, in metres
    compared : every surface that could be fitted, from the simplest
    """

    plane: Plane
    surface: Surface
    compared: list[Surface]

    def heights(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Return the geoid's heights above the ellipsoid. Beyond the points' hull they are a guess.

        Parameters
        ----------
        latitude, longitude : degrees

        Returns
        -------
        heights : metres; NaN outside every patch
        """
        return self._evaluate(self.surface.heights, latitude, longitude)

    def errors(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Return the predicted standard errors of the heights, which assume that the model is right.

        Parameters
        ----------
        latitude, longitude : degrees

        Returns
        -------
        errors : metres; NaN outside every patch
        """
        return self._evaluate(self.surface.errors, latitude, longitude)

    def _evaluate(
        self, function: Callable[[Array], Array], latitude: ArrayLike, longitude: ArrayLike
    ) -> Array:
        if isinstance(self.surface, SplineSurface):
            unknowns = len(self.surface.solution)
        else:
            unknowns = self.surface.coefficients.size
        latitude, longitude = np.broadcast_arrays(possible_latitudes(latitude), floats(longitude))
        value_count = latitude.size * max(unknowns, _MIN_VALUES_PER_POINT)
        chunk_count = 1 + value_count // _VALUES_PER_CHUNK
        latitudes = np.array_split(latitude.ravel(), chunk_count)
        longitudes = np.array_split(longitude.ravel(), chunk_count)
        chunks = [function(z) for z in checked(map(self.plane.project, latitudes, longitudes))]
        return np.concatenate(chunks).reshape(latitude.shape)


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
    """Fit a local geoid to its heights at points.

    Of the models that the settings allow, the simplest with about the least leave-one-out error is
    taken. A cluster of repeated points counts once, with their weighted mean and the greatest of their
    weights.

    Parameters
    ----------
    ellipsoid : that of the coordinates
    latitude, longitude : degrees
    heights : metres, of the geoid above the ellipsoid
    weights : positive; only their ratios count
    model : the kind of surface. Given patches, `BEST` means those patches, and given only a degree, a
        polynomial
    degree : from 1 to 6, of the polynomial, of each patch or of the spline's trend; None to have it
        chosen
    patches : the count along a side of a grid, from 1 to 10, or polygons in degrees with their names

    Returns
    -------
    geoid : the chosen surface, and those that were compared
    """
    check_degree(degree, MAX_DEGREE)
    if isinstance(patches, int) and not 1 <= patches <= _MAX_PATCHES_PER_SIDE:
        raise GeodesyError(
            "The count of patches along a side is {value}; it must be from 1 to 10.", value=patches
        )
    latitude, longitude, heights, weights = np.broadcast_arrays(
        floats(latitude), floats(longitude), floats(heights), floats(weights)
    )
    is_complete = np.isfinite([latitude, longitude, heights, weights]).all()
    if not (is_complete and (weights > 0).all()):
        raise GeodesyError("Every point needs a place, a height and a positive weight.")
    check_latitudes(*latitude.flat)
    if model == GeoidModel.BEST and patches is not None:
        model = GeoidModel.PATCHES
    elif model == GeoidModel.BEST and degree is not None:
        model = GeoidModel.POLYNOMIAL

    plane, clusters = plane_and_clusters(ellipsoid, latitude, longitude, weights)
    z = plane.project(latitude, longitude)
    simplest, *others = _candidates(plane, z, len(clusters), model, degree, patches)
    # If even the simplest fails, its error tells the user why.
    compared = [simplest(z, heights, clusters)]
    for candidate in checked(others):
        with suppress(GeodesyError):
            compared.append(candidate(z, heights, clusters))
    best = index_of_best([surface.accuracy for surface in compared])
    return Geoid(plane=plane, surface=compared[best], compared=compared)


def _candidates(
    plane: Plane,
    z: Array,
    cluster_count: int,
    model: GeoidModel,
    degree: int | None,
    patches: int | tuple[Shapes, list[str]] | None,
) -> Iterator[_Candidate]:
    """Yield the fits that the settings allow, from the simplest."""
    if model in (GeoidModel.BEST, GeoidModel.POLYNOMIAL):
        degrees = [degree] if degree else _polynomial_degrees(cluster_count)
        for tried_degree in degrees:
            yield partial(PolynomialSurface.fit, degree=tried_degree)
    if model in (GeoidModel.BEST, GeoidModel.PATCHES):
        usual = list(_PATCH_DEGREES) if model == GeoidModel.PATCHES else [_USUAL_PATCH_DEGREE]
        degrees = [degree] if degree else usual
        for layout in _layouts(plane, z, patches):
            for tried_degree in degrees:
                yield partial(PatchedSurface.fit, degree=tried_degree, patches=layout)
    if model in (GeoidModel.BEST, GeoidModel.SPLINE):
        yield partial(SplineSurface.fit, degree=degree or _TREND_DEGREE)


def _polynomial_degrees(cluster_count: int) -> list[int]:
    """Return degree 1, and each higher degree that leaves some clusters to check it."""
    return [
        degree
        for degree in range(1, MAX_DEGREE + 1)
        if degree == 1 or len(exponents(degree)) + _SPARE_CLUSTERS <= cluster_count
    ]


def _layouts(
    plane: Plane, z: Array, patches: int | tuple[Shapes, list[str]] | None
) -> list[Patches]:
    """Return the ways to cut the territory into patches that are to be compared."""
    if not isinstance(patches, tuple):
        counts = [patches] if patches else _PATCHES_PER_SIDE
        return [Patches.grid(z, count) for count in counts]
    shapes, names = patches
    layout = plane.patches(shapes, names)
    is_outside = layout.locate(z) == NO_PATCH
    if is_outside.any():
        raise OutsidePatches(is_outside)
    return [layout]
