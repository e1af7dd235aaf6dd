"""Fitting a conformal projection to a territory: the entry to the fits of all four families."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import GeodesyError
from .chebyshev_fit import fit_chebyshev
from .conformal import Base, ConformalProjection
from .elliptical import fit_elliptical
from .epsg_methods import StandardProjection
from .settings import ConformalSettings, Family
from .standards import StandardChoice, Standards, choose_standard, settings_of
from .territory import Territory

# The largest territory for each family: degrees of arc from its centre to its farthest point.
_MAX_RADIUS = {Family.CHEBYSHEV: 50, Family.COMBINED: 50, Family.HARMONIC: 15}
_MAX_CENTRE_OFFSET = 10  # degrees of arc by which a given centre may lie beyond that farthest point


@dataclass(frozen=True)
class ConformalFit:
    """A fitted projection, with the settings that describe it."""

    projection: ConformalProjection | StandardProjection
    settings: ConformalSettings  # with the fitted values filled in
    is_safe_around: bool  # one-to-one, and invertible by PROJ, over the territory's surroundings


def fit_conformal(territory: Territory, settings: ConformalSettings | None = None) -> ConformalFit:
    """Fit the conformal projection of a family whose scale varies least over a territory.

    Unless the settings fix the scale, its least and its greatest value over the territory are
    equally far from 1, but for a standard projection's rounding. Raise `GeodesyError` if the
    territory is too large for the family, a given centre is far from the territory, or the map
    folds.

    Parameters
    ----------
    territory : the area to be mapped, on its ellipsoid
    settings : the family and any values to keep; by default Chebyshev's, with everything fitted

    Returns
    -------
    ConformalFit : its `projection` takes degrees to metres
    """
    settings = settings or ConformalSettings()
    if settings.family == Family.STANDARD:
        standard = fit_standard(territory, settings).chosen.projection
        is_mapped = np.isfinite(standard.forward(*territory.surroundings)).all()
        return ConformalFit(standard, settings_of(standard), is_safe_around=bool(is_mapped))
    _require_small_enough(territory, settings.family)
    latitude, longitude = _checked_centre(territory, settings)
    degree = None
    isocols = None
    if settings.family == Family.CHEBYSHEV:
        base = Base(territory.ellipsoid, latitude, longitude)
        projection = fit_chebyshev(territory, base, settings.degree)
        degree = len(projection.coefficients) - 1
    else:
        projection, isocols = fit_elliptical(territory, settings)
    if not projection.is_usable_at(territory.sample):
        raise GeodesyError(
            "With these settings the map folds over the territory, or PROJ cannot invert it there. "
            "Take a lower degree, or a centre inside the territory."
        )
    projection = _scaled(projection, territory, settings)
    fitted = ConformalSettings(
        family=settings.family,
        degree=degree,
        latitude=projection.base.latitude,
        longitude=projection.base.longitude,
        axis=None if isocols is None else isocols.axis,
        elongation=None if isocols is None else isocols.elongation,
        centre_scale=projection.centre_scale,
    )
    is_safe_around = projection.is_usable_at(territory.surroundings)
    return ConformalFit(projection, fitted, is_safe_around)


def fit_standard(
    territory: Territory, settings: ConformalSettings, prefitted: Standards | None = None
) -> StandardChoice:
    """Return the best standard projection. `prefitted` is the territory's `best_standards`, if known."""
    _checked_centre(territory, settings)  # refuses a centre that is far from the territory
    return choose_standard(territory, settings, prefitted)


def _require_small_enough(territory: Territory, family: Family) -> None:
    if territory.radius > _MAX_RADIUS[family]:
        raise GeodesyError(
            "The territory reaches {radius:.0f}° from its centre, too far for this method, whose "
            "limit is {limit}°. The harmonic cubic serves up to 15°, the other two up to 50°.",
            radius=territory.radius,
            limit=_MAX_RADIUS[family],
        )


def _checked_centre(territory: Territory, settings: ConformalSettings) -> tuple[float, float]:
    """Return the centre's latitude and longitude, each as given or else the territory's.

    Raise `GeodesyError` if that centre is far from the territory.
    """
    latitude, longitude = territory.centre
    if settings.latitude is not None:
        latitude = settings.latitude
    if settings.longitude is not None:
        longitude = settings.longitude
    (distance,) = territory.distances(np.array([latitude]), np.array([longitude]))
    if not distance <= territory.radius + _MAX_CENTRE_OFFSET:
        raise GeodesyError(
            "The centre at latitude {latitude:g}, longitude {longitude:g} is far from the territory. "
            "Leave it unset to have it fitted.",
            latitude=latitude,
            longitude=longitude,
        )
    return latitude, longitude


def _scaled(
    projection: ConformalProjection, territory: Territory, settings: ConformalSettings
) -> ConformalProjection:
    """Return the projection at the scale that the settings fix, or with its error balanced about 0."""
    if settings.centre_scale is not None:
        return projection.scaled_to(settings.centre_scale)
    if settings.true_points and settings.family == Family.COMBINED:
        return projection
    scale = projection.factors(*territory.points).meridian_scale
    return projection.scaled_to(projection.centre_scale * 2 / float(scale.min() + scale.max()))
