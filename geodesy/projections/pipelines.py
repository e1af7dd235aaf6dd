"""The PROJ pipeline that computes a designed projection, starting from an ordinary projection.

FILE FORMAT: the steps are written into the exported system's WKT, so users' saved systems hold them.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial

from ..arrays import Array
from ..errors import GeodesyError
from ..longitudes import wrap
from .conformal import PROJ_TOLERANCE, ConformalProjection, proj_inverse_errors
from .conic import VariableScaleConic
from .territory import Territory

_ANY_ELLIPSOID = "+R=1"  # PROJ wants one for every step, used or not

_GROWTH = 1.2  # of the square in which a conformal map is safe, from one try to the next
_POINTS_ON_A_SIDE = 41
_HALF_THE_GLOBE = 2e7  # metres; the square need grow no further
_MAX_RANGE = 1e9  # metres

_CONIC_TOLERANCE = 1e-12  # radians of latitude, to which PROJ inverts a conic's polynomial
_SPARE_PROJ_STEPS = 2


class Recipe(NamedTuple):
    """An ordinary projection, and the steps of PROJ that turn it into a designed projection.

    The ordinary projection is a stereographic with scale 1 at the centre or, if `latitude` is None,
    a Mercator.
    """

    latitude: float | None  # degrees
    longitude: float
    steps: list[str]


class _Expansion(NamedTuple):
    """A polynomial in powers of the radians from a latitude."""

    origin: float  # degrees
    terms: Array


def conformal_recipe(projection: ConformalProjection, territory: Territory) -> Recipe:
    """Return the pipeline of a conformal projection: the base projection, then the polynomial.

    The territory decides how far from the centre PROJ gives coordinates.
    """
    base = projection.base
    constant, *higher_terms = projection.coefficients
    steps = []
    if base.is_mercator:
        # PROJ's Mercator has its origin and its scale 1 on the equator, and the base at the centre.
        factor = base.radius / base.ellipsoid.semimajor_axis
        equator_northing = -base.radius * base.centre_isometric
        steps.append(f"+proj=affine +s11={factor!r} +s22={factor!r} +yoff={equator_northing!r}")
    half_side = _safe_range(projection, territory)
    parts = _proj_list(part for term in (0j, *higher_terms) for part in (term.real, term.imag))
    steps.append(
        f"+proj=horner {_ANY_ELLIPSOID} +deg={len(higher_terms)} +range={half_side:.0f} "
        f"+fwd_origin=0,0 +inv_tolerance={PROJ_TOLERANCE} +fwd_c={parts}"
    )
    # The constant is added afterwards, so that the range is about the centre both ways.
    if constant:
        steps.append(f"+proj=affine +yoff={constant.real!r}")
    return Recipe(
        latitude=None if base.is_mercator else base.latitude,
        longitude=float(wrap(base.longitude)),
        steps=steps,
    )


def _safe_range(projection: ConformalProjection, territory: Territory) -> float:
    """Return half the side, in metres, of the square outside which PROJ is to give no coordinates.

    Otherwise far points would fold onto the map. The square holds the territory's surroundings, and
    grows while the map is unfolded along its border.
    """
    on_base = projection.base.project(*territory.surroundings).point
    both_ways = np.append(on_base, on_base * projection.centre_scale)
    farthest = float(np.nanmax(np.abs([both_ways.real, both_ways.imag])))
    half_side = _GROWTH * farthest + 1

    side = np.linspace(-1, 1, _POINTS_ON_A_SIDE) + 1j
    unit_square = np.concatenate([side * 1j**quarter for quarter in range(4)])
    while half_side < _HALF_THE_GLOBE:
        larger = _GROWTH * half_side
        if not (projection.derivative(larger * unit_square).real > 0).all():
            break
        half_side = larger
    return min(half_side, _MAX_RANGE)


def conic_recipe(conic: VariableScaleConic, south: float, north: float) -> Recipe:
    """Return the pipeline of a variable-scale conic.

    A polynomial remaps the latitude, so that a sphere's equidistant conic has the design's radii.
    Raise `GeodesyError` unless PROJ can invert it from `south` to `north`, in degrees.
    """
    parallel = conic.settings.standard_parallel
    # On a sphere of radius R that conic has ρ = R·(apex − φ), the angles being in radians.
    apex = 1 / math.tan(math.radians(parallel)) + math.radians(parallel)
    margin = (north - south) / 2
    wider = (south - margin, north + margin)
    greatest_radius = float(np.abs(conic.radius(np.array(wider))).max())
    # The sphere is large enough to keep the remapped latitudes off its far pole.
    sphere_radius = greatest_radius / (abs(apex) + 1)
    remapped = apex - conic.radius / sphere_radius
    needed = np.linspace(south, north, 101)
    expansion = _best_expansion(remapped, needed, wanted=np.linspace(*wider, 41))

    ellipsoid = conic.ellipsoid
    steps = [
        # From the Mercator back to the ellipsoid, and on to plain radians.
        f"+inv +proj=merc +a={ellipsoid.semimajor_axis!r} +f={ellipsoid.flattening!r}",
        "+proj=eqc +R=1",
        _remapping_step(expansion),
        # From plain radians to the sphere, and on to its conic.
        "+inv +proj=eqc +R=1",
        f"+proj=eqdc +R={sphere_radius!r} +lat_1={parallel!r} +lat_2={parallel!r} "
        f"+lat_0={math.degrees(remapped(parallel))!r}",
    ]
    meridian = float(wrap(conic.settings.central_meridian))
    return Recipe(latitude=None, longitude=meridian, steps=steps)


def _best_expansion(remapped: Chebyshev, needed: Array, wanted: Array) -> _Expansion:
    """Return the expansion that PROJ inverts at all `needed` latitudes and the most `wanted` ones."""
    radian = np.degrees(1)
    usable = []
    for origin in needed[10:-10:10].tolist():  # at each tenth of the way
        terms = remapped.convert([origin - radian, origin + radian], Polynomial).coef
        expansion = _Expansion(origin, terms)
        if _is_invertible(expansion, needed).all():
            usable.append(expansion)
    is_past_pole = np.abs(remapped(needed)).max() >= math.pi / 2
    if not usable or is_past_pole:
        raise GeodesyError(
            "The meridian scale changes too much for PROJ to invert this projection. Keep the "
            "greatest scale within about five times the least."
        )
    return max(usable, key=lambda expansion: _is_invertible(expansion, wanted).sum())


def _remapping_step(expansion: _Expansion) -> str:
    """Return the step that remaps the latitude.

    PROJ's polynomials have two variables: u is the longitude, unchanged, and v the latitude.
    """
    degree = len(expansion.terms) - 1
    term_count = (degree + 1) * (degree + 2) // 2

    def padded(terms: list[float]) -> str:
        # Each list starts with the powers of its own variable. The other terms are zero.
        return _proj_list(terms + [0] * (term_count - len(terms)))

    return (
        f"+proj=horner {_ANY_ELLIPSOID} +deg={degree} +range=10 "
        f"+fwd_origin=0,{math.radians(expansion.origin)!r} +inv_tolerance={_CONIC_TOLERANCE} "
        f"+fwd_u={padded([0, 1])} +fwd_v={padded(expansion.terms.tolist())}"
    )


def _is_invertible(expansion: _Expansion, latitudes: Array) -> Array:
    """Return whether PROJ's inverse converges at each latitude, with steps to spare."""
    offsets = np.radians(latitudes - expansion.origin)
    errors = proj_inverse_errors(offsets, expansion.terms.tolist(), _SPARE_PROJ_STEPS)
    return errors < _CONIC_TOLERANCE


def _proj_list(numbers: Iterable[float]) -> str:
    # A plus sign in an exponent would start a new option.
    return ",".join(repr(float(number)).replace("e+", "e") if number else "0" for number in numbers)
