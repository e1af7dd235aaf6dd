"""Fitting the standard projections to a territory, with round parameters that can be typed.

The angles are fitted, and then rounded as coarsely as adds next to nothing to the error. So is the
scale factor. The distortion that is reported is that of the rounded projection.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import GeodesyError
from ..longitudes import wrap
from .distortion import Figures, log_scale, log_scale_range, sample_with_extremes
from .epsg_methods import StandardProjection
from .minimax import minimise_range
from .settings import CENTRE_SCALES, ConformalSettings, Family, StandardKind
from .territory import MAX_CENTRE_LATITUDE, Territory

_ROUNDS = 80  # of Lawson's reweighting
_MAX_SHIFT = 0.6  # radii of the territory by which one fit may move the origin

# Degrees to which angles are rounded. Each is short both as a decimal and in minutes and seconds.
_ANGLE_STEPS = (1, 0.5, 0.1, 0.05, 0.01, 0.0025)
_ALWAYS_TRIED_STEP = 0.1  # a coarser step is tried only if the territory's radius is as large
_ANGLE_DECIMALS = 9  # to which an angle is rid of a float's noise
_SAME_ANGLE = 10**-_ANGLE_DECIMALS
_MAX_SCALE_DECIMALS = 6
# Rounding the angles may add this fraction of the error plus this much. So may rounding the scale.
_ROUNDING_FRACTION = 0.0015
_ROUNDING_ERROR = 1e-7
# A simpler kind is as good if its error is greater by at most this fraction plus this much.
_SIMPLER_FRACTION = 0.02
_SIMPLER_ERROR = 1e-6

_MIN_FALSE_ORIGIN_STEP = 10_000  # metres; a false origin is a multiple of at least this
_FLATTEST_CONE = 0.1  # degrees of latitude; on the equator the cone is a cylinder
_HIGHEST_ON_CONE = 89.9  # degrees of latitude; at the pole a conic's scale is infinite
_FARTHEST_ON_CONE = 179  # degrees from the central meridian; the cone is cut at 180°
_NOTHING_GIVEN = ConformalSettings(Family.STANDARD)


@dataclass(frozen=True)
class Standard:
    """A standard projection fitted to a territory, with its distortion there."""

    projection: StandardProjection
    figures: Figures

    @property
    def error(self) -> float:
        """The greatest departure of any scale from 1, as a ratio."""
        return self.figures.largest_error


# In order from the simplest kind. A kind that cannot map the whole territory is left out.
Standards = dict[StandardKind, Standard]


@dataclass(frozen=True)
class StandardChoice:
    """The standard projection that is chosen, and the best one if that is another."""

    chosen: Standard
    passed_over: Standard | None  # a kind that errs a little less, but is not so simple


def best_standards(territory: Territory, given: ConformalSettings = _NOTHING_GIVEN) -> Standards:
    """Fit each kind, or the given kind alone, so that its largest error is least.

    Given angles are kept.
    """
    kinds = list(StandardKind) if given.kind is None else [given.kind]
    fitted = {kind: _fit_kind(territory, kind, given) for kind in kinds}
    return {kind: standard for kind, standard in fitted.items() if standard}


def choose_standard(
    territory: Territory, given: ConformalSettings, prefitted: Standards | None = None
) -> StandardChoice:
    """Choose the given kind, or the simplest that is practically as good as the best.

    `prefitted` is the territory's `best_standards`, which saves a fit unless an angle is given.
    """
    is_angle_given = (given.latitude, given.longitude, given.axis) != (None, None, None)
    if prefitted is None or is_angle_given:
        prefitted = best_standards(territory, given)
    candidates = [standard for kind, standard in prefitted.items() if given.kind in (None, kind)]
    if not candidates:
        raise GeodesyError(
            "Such a standard projection cannot map the territory: that is too large or too near a "
            "pole, or the given centre is at a pole or, for a conic, on the equator. Take another "
            "kind, centre or territory."
        )
    if given.centre_scale is not None:
        scaled = [replace(one.projection, centre_scale=given.centre_scale) for one in candidates]
        candidates = [_with_false_origin(projection, territory) for projection in scaled]
    best = min(candidates, key=lambda standard: standard.error)
    max_error = best.error * (1 + _SIMPLER_FRACTION) + _SIMPLER_ERROR
    chosen = next(standard for standard in candidates if standard.error <= max_error)
    return StandardChoice(chosen, passed_over=None if chosen is best else best)


def settings_of(projection: StandardProjection) -> ConformalSettings:
    """Return the settings that ask for exactly this projection."""
    is_oblique = projection.kind == StandardKind.OBLIQUE_MERCATOR
    return ConformalSettings(
        family=Family.STANDARD,
        kind=projection.kind,
        latitude=projection.latitude,
        longitude=projection.longitude,
        axis=round(projection.azimuth % 180, _ANGLE_DECIMALS) if is_oblique else None,
        centre_scale=projection.centre_scale,
    )


def figures_of(projection: StandardProjection, territory: Territory) -> Figures:
    """Return a standard projection's distortion over a territory, from its exact scale."""
    scale = projection.factors(*territory.points).meridian_scale
    return Figures.from_scales(greatest=scale, least=scale, territory=territory)


@np.errstate(all="ignore")
def _fit_kind(
    territory: Territory, kind: StandardKind, given: ConformalSettings
) -> Standard | None:
    """Return the best projection of one kind, or None if that kind cannot map the territory."""
    projection = _first_guess(territory, kind, given)
    if given.latitude is not None and abs(projection.latitude - given.latitude) > _SAME_ANGLE:
        return None  # the method has no origin at that latitude
    free = _free_angles(projection, given)
    if free:
        projection = _fit_angles(projection, free, territory.sample, territory.radius)
        points = sample_with_extremes(projection, territory)
        projection = _fit_angles(projection, free, points, territory.radius)
        projection = _with_round_angles(projection, free, points, territory.radius)
    scale = projection.factors(*territory.points).meridian_scale
    # This scale factor makes the least and the greatest scale err equally.
    scale_factor = float(2 / (scale.min() + scale.max()))
    if not (scale_factor >= CENTRE_SCALES[0] and _is_clear_of_cut(projection, territory)):
        return None
    projection = replace(projection, centre_scale=_rounded_scale(scale_factor, scale))
    return _with_false_origin(projection, territory)


def _first_guess(
    territory: Territory, kind: StandardKind, given: ConformalSettings
) -> StandardProjection:
    """Return a projection with its origin at round angles near the territory's centre.

    An angle that does not affect the scale keeps this value.
    """
    step = _rounding_steps(territory.radius)[0]
    latitude, longitude = (round(angle / step) * step for angle in territory.centre)
    guess = StandardProjection(
        territory.ellipsoid,
        kind,
        latitude=latitude if given.latitude is None else given.latitude,
        longitude=longitude if given.longitude is None else given.longitude,
    )
    if kind == StandardKind.OBLIQUE_MERCATOR:
        is_pinned = given.latitude is not None and given.longitude is not None
        axis = _long_axis(guess, territory, is_pinned) if given.axis is None else given.axis
        guess = replace(guess, azimuth=axis)
    return _with_angles(guess, {})


def _long_axis(centred: StandardProjection, territory: Territory, is_pinned: bool) -> float:
    """Return the azimuth of the narrowest band that holds the territory.

    If `is_pinned`, the band's middle line must pass through the centre.
    """
    stereographic = replace(centred, kind=StandardKind.STEREOGRAPHIC, azimuth=0)
    northing, easting = stereographic.forward(*territory.sample)
    azimuths = np.radians(np.arange(180))
    across = np.outer(np.cos(azimuths), easting) - np.outer(np.sin(azimuths), northing)
    widths = np.abs(across).max(axis=1) if is_pinned else np.ptp(across, axis=1)
    return float(np.argmin(widths))


def _free_angles(guess: StandardProjection, given: ConformalSettings) -> list[str]:
    """Return the names of the angles that affect the scale and are not given."""
    is_given = {
        "latitude": given.latitude is not None,
        "longitude": given.longitude is not None,
        "azimuth": given.axis is not None,
    }
    # A move along the oblique central line changes next to nothing, so one coordinate is enough.
    is_eastward = abs(math.sin(math.radians(guess.azimuth))) > math.sqrt(0.5)
    across, along = ("latitude", "longitude") if is_eastward else ("longitude", "latitude")
    names = {
        StandardKind.TRANSVERSE_MERCATOR: ["longitude"],
        StandardKind.LAMBERT_CONIC: ["latitude"],
        StandardKind.STEREOGRAPHIC: ["latitude", "longitude"],
        StandardKind.OBLIQUE_MERCATOR: [along if is_given[across] else across, "azimuth"],
    }[guess.kind]
    return [name for name in names if not is_given[name]]


def _with_angles(projection: StandardProjection, angles: dict[str, float]) -> StandardProjection:
    """Return the projection with these angles, each brought into the range that the method takes."""
    moved = {name: getattr(projection, name) for name in ("latitude", "longitude", "azimuth")}
    moved.update(angles)
    latitude = min(max(moved["latitude"], -MAX_CENTRE_LATITUDE), MAX_CENTRE_LATITUDE)
    if projection.kind == StandardKind.LAMBERT_CONIC and abs(latitude) < _FLATTEST_CONE:
        latitude = math.copysign(_FLATTEST_CONE, latitude)
    # EPSG's formulas take the line's northward direction: from 270° through 0° to 90°.
    azimuth = round(moved["azimuth"], _ANGLE_DECIMALS) % 180
    if azimuth > 90:
        azimuth += 180
    return replace(
        projection,
        latitude=round(float(latitude), _ANGLE_DECIMALS),
        longitude=round(float(wrap(moved["longitude"])), _ANGLE_DECIMALS),
        azimuth=round(float(azimuth), _ANGLE_DECIMALS),
    )


def _fit_angles(
    start: StandardProjection, free: list[str], points: Array, radius: float
) -> StandardProjection:
    """Fit the free angles so that the scale varies least over the points."""
    # Degrees by which each angle may move, either way.
    max_shift = {
        "latitude": _MAX_SHIFT * radius,
        "longitude": min(_MAX_SHIFT * radius / math.cos(math.radians(start.latitude)), 90),
        "azimuth": 45,
    }

    def moved(shifts: Array) -> StandardProjection:
        fractions = dict(zip(free, np.tanh(shifts).tolist()))
        angles = {name: getattr(start, name) + max_shift[name] * fractions[name] for name in free}
        return _with_angles(start, angles)

    zeros = np.zeros(len(free))
    best = minimise_range(lambda shifts: log_scale(moved(shifts), points), zeros, rounds=_ROUNDS)
    return moved(best)


def _with_round_angles(
    exact: StandardProjection, free: list[str], points: Array, radius: float
) -> StandardProjection:
    """Round one angle at a time, and fit the remaining angles again to make up for it.

    Half the range of ln m is the largest error, once the scale factor is balanced.
    """
    max_error = _allowed_error(log_scale_range(exact, points) / 2)
    projection = exact
    for index, name in enumerate(free):
        remaining = free[index + 1 :]
        angle = getattr(projection, name)
        for step in _rounding_steps(radius):
            rounded = _with_angles(projection, {name: round(angle / step) * step})
            trial = _fit_angles(rounded, remaining, points, radius) if remaining else rounded
            if log_scale_range(trial, points) / 2 <= max_error:
                break
        projection = trial
    return projection


def _rounding_steps(radius: float) -> list[float]:
    """Return the rounding steps, from the coarsest that keeps the origin near the territory.

    `radius` is the territory's, in degrees.
    """
    return [step for step in _ANGLE_STEPS if step <= max(radius, _ALWAYS_TRIED_STEP)]


def _allowed_error(error: float) -> float:
    """Return the greatest error that is allowed once a parameter is rounded."""
    return error * (1 + _ROUNDING_FRACTION) + _ROUNDING_ERROR


def _rounded_scale(exact: float, scale: Array) -> float:
    """Return the scale factor with the fewest decimals that is as good as the exact one.

    `scale` holds the scales over the territory with a factor of 1.
    """
    extremes = np.array([scale.min(), scale.max()])
    max_error = _allowed_error(np.abs(exact * extremes - 1).max())
    for decimals in range(_MAX_SCALE_DECIMALS + 1):
        rounded = round(exact, decimals)
        if np.abs(rounded * extremes - 1).max() <= max_error:
            break
    return rounded


def _is_clear_of_cut(projection: StandardProjection, territory: Territory) -> bool:
    """Return whether the territory lies clear of the line along which the map is cut."""
    latitude, longitude = territory.points
    farthest = np.abs(wrap(longitude - projection.longitude)).max()
    if projection.kind == StandardKind.OBLIQUE_MERCATOR:
        # The map is cut opposite its natural origin, which is up to 90° from its centre.
        return bool(farthest < 90)
    if projection.kind == StandardKind.LAMBERT_CONIC:
        return bool(farthest < _FARTHEST_ON_CONE and np.abs(latitude).max() < _HIGHEST_ON_CONE)
    return True


def _with_false_origin(projection: StandardProjection, territory: Territory) -> Standard:
    """Give a projection its false origin, and measure its distortion."""
    centred = replace(projection, false_northing=0.0, false_easting=0.0)
    northing, easting = centred.forward(*territory.sample)
    size = float(max(np.ptp(northing), np.ptp(easting)))
    false_northing = _false_origin(float(northing.min()), size)
    false_easting = _false_origin(float(easting.min()), size)
    shifted = replace(projection, false_northing=false_northing, false_easting=false_easting)
    return Standard(shifted, figures_of(shifted, territory))


def _false_origin(least: float, size: float) -> float:
    """Return round metres that keep a coordinate positive, to a quarter of `size` outside.

    `least` is the coordinate's least value over the territory, and `size` the territory's size.
    """
    step = 10 ** math.floor(math.log10(max(size / 2, _MIN_FALSE_ORIGIN_STEP)))
    return float(max(math.ceil((size / 4 - least) / step), 1) * step)
