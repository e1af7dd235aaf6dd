"""The texts that explain a projection's distortion, and warn of settings that worsen it."""

from __future__ import annotations

import math

from ...formats import HECTARE
from ...geodesy import ConformalSettings, Territory
from ...geodesy.projections.distortion import MILLION, Figures
from ...geodesy.rounding import rounded
from ...geodesy.units import METRES_IN_KILOMETRE
from ...toolkit.text import fixed, tr

# A scale that is farther from 1 everywhere is likely a typing error. UTM's 0.9996 is allowed.
_MAX_SCALE_OFFSET = 5e-4
# A given centre that is so much farther outside than the territory's own is likely a typing error.
_MAX_CENTRE_GAP = 0.25  # of the territory's radius


def explain_errors(figures: Figures) -> str:
    """Return the text on the errors of lengths and areas, for a map that aims at true scale."""
    return tr(
        "Over the territory, lengths on the map differ from those on the ellipsoid by {shortest} to "
        "{longest} mm per km, and areas by {smallest} to {largest} m² per hectare. Height is not "
        "counted: it makes lengths on the ground longer by about 16 mm per km for each 100 m.",
        shortest=_signed((figures.least_scale - 1) * MILLION),
        longest=_signed((figures.greatest_scale - 1) * MILLION),
        smallest=_signed((figures.least_areal_scale - 1) * HECTARE),
        largest=_signed((figures.greatest_areal_scale - 1) * HECTARE),
    )


def explain_enlargement(figures: Figures) -> str:
    """Return the text on lengths, areas and angles, for a map that changes the scale on purpose."""
    return tr(
        "This projection changes the scale on purpose, so it is not compared with those that aim at "
        "true scale. Do not measure on it: over the territory a kilometre becomes {shortest} to "
        "{longest} m, a hectare {smallest} to {largest} m², and angles change by up to {angle}°.",
        shortest=fixed(figures.least_scale * METRES_IN_KILOMETRE, 0),
        longest=fixed(figures.greatest_scale * METRES_IN_KILOMETRE, 0),
        smallest=fixed(figures.least_areal_scale * HECTARE, 0),
        largest=fixed(figures.greatest_areal_scale * HECTARE, 0),
        angle=fixed(figures.angular, 2),
    )


def centre_scale_warning(centre_scale: float, figures: Figures) -> str:
    """Return a warning if the scale is far from true all over the territory, or else ""."""
    offset = max(figures.least_scale - 1, 1 - figures.greatest_scale)
    if not offset > _MAX_SCALE_OFFSET:
        return ""
    return tr(
        "With the scale {scale:.10g} at the centre, every length on the territory is wrong by at "
        "least {error} m per km. Unless you mean that, leave the scale at the centre to be fitted.",
        scale=centre_scale,
        error=fixed(offset * METRES_IN_KILOMETRE, 1),
    )


def far_centre_warning(given: ConformalSettings, territory: Territory) -> str:
    """Return a warning if the given centre lies well outside the territory, or else ""."""
    own_latitude, own_longitude = territory.centre
    latitude = own_latitude if given.latitude is None else given.latitude
    longitude = own_longitude if given.longitude is None else given.longitude
    gap = territory.gap_to(latitude, longitude)
    # The centre of a ring or of a group of islands is itself outside.
    if gap <= territory.gap_to(own_latitude, own_longitude) + _MAX_CENTRE_GAP * territory.radius:
        return ""
    metres = math.radians(gap) * float(territory.ellipsoid.mean_radius(latitude))
    kilometres = metres / METRES_IN_KILOMETRE
    return tr(
        "The given centre lies {distance} km outside the territory, which may add much to the "
        "distortion. Unless you mean that, leave its latitude and longitude to be fitted.",
        distance=fixed(kilometres, 0 if kilometres >= 10 else 2),
    )


def ppm(error: float) -> str:
    """Return a ratio as text, in parts per million."""
    return fixed(error * MILLION, _decimals(error * MILLION))


def _decimals(value: float) -> int:
    """Return how many decimals to print: the smaller the value, the more."""
    if abs(value) >= 100:
        return 0
    return 1 if abs(value) >= 1 else 3


def _signed(value: float) -> str:
    """Return a number as text, with its sign."""
    decimals = _decimals(value)
    written = fixed(value, decimals).replace("-", "−")
    return f"+{written}" if rounded(value, decimals) > 0 else written
