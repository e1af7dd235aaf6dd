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

from ..arrays import Array, floats
from ..cancelling import checked
from ..checks import check_degree, check_latitudes, possible_latitudes
from ..ellipsoid import Ellipsoid
from ..errors import GeodesyError, Message
from ..repeats import Places
from ..shapes import Shapes
from .least_squares import simplest_best
from .patches import NO_PATCH, PatchedSurface, Patches
from .plane import Plane, lay_out
from .polynomials import MAX_DEGREE, PolynomialSurface, exponents
from .spline import SplineSurface

Surface = Union[PolynomialSurface, PatchedSurface, SplineSurface]
# A fit that waits for its points on the plane, their heights and their places.
_Candidate = Callable[[Array, Array, Places], Surface]

_MOST_PATCHES_ALONG = 10
# What is compared when the settings leave it open.
_PATCHES_ALONG = (2, 3)
_PATCH_DEGREES = (1, 2, 3)
_USUAL_PATCH_DEGREE = 2  # when patches are only one of the models
_TREND_DEGREE = 1
_CHECKING_PLACES = 2  # that a polynomial must leave spare

# Points are evaluated in lots, to bound the memory. Each takes a value for each unknown, or this
# least count.
_VALUES_AT_ONCE = 400_000
_LEAST_VALUES_A_POINT = 25


class GeoidModel(IntEnum):
    BEST = 0
    POLYNOMIAL = 1
    PATCHES = 2
    SPLINE = 3


class OutsidePatches(GeodesyError):
    """`which` marks the points that no patch holds."""

    def __init__(self, which: Array) -> None:
        message = Message(
            "Points outside every patch: {count}. Extend the patches, or leave those points out.",
            count=int(which.sum()),
        )
        super().__init__(message.template, **message.values)
        self.which = which


@dataclass(frozen=True)
class Geoid:
    plane: Plane
    surface: Surface
    compared: list[Surface]  # from the simplest

    def heights(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """Metres, at places in degrees. Beyond the points' hull these are a guess."""
        return self._evaluated(self.surface.heights, latitude, longitude)

    def errors(self, latitude: ArrayLike, longitude: ArrayLike) -> Array:
        """The predicted standard error in metres, at places in degrees, if the model is right."""
        return self._evaluated(self.surface.errors, latitude, longitude)

    def _evaluated(
        self, function: Callable[[Array], Array], latitude: ArrayLike, longitude: ArrayLike
    ) -> Array:
        if isinstance(self.surface, SplineSurface):
            unknowns = len(self.surface.solution)
        else:
            unknowns = self.surface.coefficients.size
        latitude, longitude = np.broadcast_arrays(possible_latitudes(latitude), floats(longitude))
        value_count = latitude.size * max(unknowns, _LEAST_VALUES_A_POINT)
        lot_count = 1 + value_count // _VALUES_AT_ONCE
        latitudes = np.array_split(latitude.ravel(), lot_count)
        longitudes = np.array_split(longitude.ravel(), lot_count)
        lots = [function(z) for z in checked(map(self.plane.place, latitudes, longitudes))]
        return np.concatenate(lots).reshape(latitude.shape)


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

    Points are degrees, and the geoid's heights metres. Only the ratios of the weights count.
    Repeats at one place count once, with their weighted mean and the greatest of their weights.
    `patches` is the count along a side of a grid, or polygons in degrees with their names. Given a
    degree or patches, `BEST` means a polynomial or those patches.
    """
    check_degree(degree, MAX_DEGREE)
    if isinstance(patches, int) and not 1 <= patches <= _MOST_PATCHES_ALONG:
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

    plane, places = lay_out(ellipsoid, latitude, longitude, weights)
    z = plane.place(latitude, longitude)
    simplest, *others = _candidates(plane, z, len(places), model, degree, patches)
    # If even the simplest fails, the user must hear why.
    compared = [simplest(z, heights, places)]
    for candidate in checked(others):
        with suppress(GeodesyError):
            compared.append(candidate(z, heights, places))
    best = simplest_best([surface.accuracy for surface in compared])
    return Geoid(plane=plane, surface=compared[best], compared=compared)


def _candidates(
    plane: Plane,
    z: Array,
    place_count: int,
    model: GeoidModel,
    degree: int | None,
    patches: int | tuple[Shapes, list[str]] | None,
) -> Iterator[_Candidate]:
    """The fits that the settings allow, from the simplest."""
    if model in (GeoidModel.BEST, GeoidModel.POLYNOMIAL):
        degrees = [degree] if degree else _checked_degrees(place_count)
        for own_degree in degrees:
            yield partial(PolynomialSurface.through, degree=own_degree)
    if model in (GeoidModel.BEST, GeoidModel.PATCHES):
        degrees = [degree] if degree else _patch_degrees(model)
        for layout in _layouts(plane, z, patches):
            for own_degree in degrees:
                yield partial(PatchedSurface.through, degree=own_degree, patches=layout)
    if model in (GeoidModel.BEST, GeoidModel.SPLINE):
        yield partial(SplineSurface.through, degree=degree or _TREND_DEGREE)


def _checked_degrees(place_count: int) -> list[int]:
    """A plane, and each higher degree that leaves some places to check it."""
    return [
        degree
        for degree in range(1, MAX_DEGREE + 1)
        if degree == 1 or len(exponents(degree)) + _CHECKING_PLACES <= place_count
    ]


def _patch_degrees(model: GeoidModel) -> list[int]:
    return list(_PATCH_DEGREES) if model == GeoidModel.PATCHES else [_USUAL_PATCH_DEGREE]


def _layouts(
    plane: Plane, z: Array, patches: int | tuple[Shapes, list[str]] | None
) -> list[Patches]:
    """The ways to cut the territory that are to be compared."""
    if not isinstance(patches, tuple):
        counts = [patches] if patches else _PATCHES_ALONG
        return [Patches.grid(z, count) for count in counts]
    shapes, names = patches
    layout = plane.patches(shapes, names)
    is_outside = layout.of(z) == NO_PATCH
    if is_outside.any():
        raise OutsidePatches(is_outside)
    return [layout]
