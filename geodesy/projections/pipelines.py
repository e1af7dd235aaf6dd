"""A designed projection as PROJ computes it: an ordinary projection, then a pipeline."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from ..arrays import Array
from ..errors import GeodesyError
from ..longitudes import wrap
from .conformal import PROJ_STEPS, PROJ_TOLERANCE, Base, ConformalProjection
from .conic import VariableScaleConic
from .territory import Territory

_ANY_ELLIPSOID = "+R=1"  # PROJ wants one for every step, used or not


class Recipe(NamedTuple):
    """A stereographic with scale 1 at a centre, or without a latitude a Mercator; then `steps`."""

    latitude: float | None
    longitude: float
    steps: list[str]


def conformal_recipe(projection: ConformalProjection, territory: Territory) -> Recipe:
    base, (offset, *rest) = projection.base, projection.coefficients
    steps, reach = [], _safe_range(projection, base, territory)
    if base.is_mercator:
        factor = base.radius / base.ellipsoid.semimajor_axis
        steps.append(
            f"+proj=affine +s11={factor!r} +s22={factor!r} +yoff={-base.radius * base.centre_isometric!r}"
        )
    parts = _listed(part for term in (0j, *rest) for part in (term.real, term.imag))
    steps.append(
        f"+proj=horner {_ANY_ELLIPSOID} +deg={len(rest)} +range={reach:.0f} "
        f"+fwd_origin=0,0 +inv_tolerance={PROJ_TOLERANCE} +fwd_c={parts}"
    )
    if offset:
        steps.append(f"+proj=affine +yoff={offset.real!r}")
    return Recipe(None if base.is_mercator else base.latitude, float(wrap(base.longitude)), steps)


def _safe_range(projection: ConformalProjection, base: Base, territory: Territory) -> float:
    """Half the side of the square outside which PROJ is to fail, lest far places fold onto the map."""
    z = base.project(*territory.surroundings)[0]
    z = np.append(z, z * projection.centre_scale)
    half = 1.2 * float(np.nanmax(np.abs([z.real, z.imag]))) + 1
    edge = np.linspace(-1, 1, 41) + 1j
    square = np.concatenate([edge * 1j**quarter for quarter in range(4)])
    while half < 2e7 and (projection.stretch(1.2 * half * square).real > 0).all():
        half *= 1.2
    return min(half, 1e9)


def conic_recipe(conic: VariableScaleConic, south: float, north: float) -> Recipe:
    """Latitude is remapped by a polynomial, so that a sphere's equidistant conic has our radii."""
    parallel = conic.settings.standard_parallel
    apex = 1 / math.tan(math.radians(parallel)) + math.radians(parallel)
    # Large enough to keep the remapped latitudes off the sphere's far pole.
    spare = (north - south) / 2
    sphere = float(np.abs(conic.radius(np.array([south - spare, north + spare]))).max()) / (
        abs(apex) + 1
    )
    remapped = apex - conic.radius / sphere

    latitudes = np.linspace(south, north, 101)
    around = np.linspace(south - spare, north + spare, 41)
    candidates = [
        (
            origin,
            remapped.convert([origin - np.degrees(1), origin + np.degrees(1)], Polynomial).coef,
        )
        for origin in latitudes[10:-10:10].tolist()
    ]
    tolerance = 1e-12
    fit = [c for c in candidates if _inverts(c[1], np.radians(latitudes - c[0]), tolerance).all()]
    if not fit or np.abs(remapped(latitudes)).max() >= math.pi / 2:
        raise GeodesyError(
            "The meridian scale changes too much for PROJ to invert this projection. Keep the "
            "greatest scale within about five times the least."
        )
    origin, terms = max(
        fit, key=lambda c: _inverts(c[1], np.radians(around - c[0]), tolerance).sum()
    )

    degree = len(terms) - 1
    count = (degree + 1) * (degree + 2) // 2
    ellipsoid = conic.ellipsoid
    steps = [
        f"+inv +proj=merc +a={ellipsoid.semimajor_axis!r} +f={ellipsoid.flattening!r}",
        "+proj=eqc +R=1",
        f"+proj=horner {_ANY_ELLIPSOID} +deg={degree} +range=10 +fwd_origin=0,{math.radians(origin)!r} "
        f"+inv_tolerance={tolerance} +fwd_u={_listed([0, 1] + [0] * (count - 2))} "
        f"+fwd_v={_listed([*terms] + [0] * (count - len(terms)))}",
        "+inv +proj=eqc +R=1",
        f"+proj=eqdc +R={sphere!r} +lat_1={parallel!r} +lat_2={parallel!r} "
        f"+lat_0={math.degrees(remapped(parallel))!r}",
    ]
    return Recipe(None, float(wrap(conic.settings.central_meridian)), steps)


@np.errstate(all="ignore")
def _inverts(terms: Array, offsets: Array, tolerance: float) -> Array:
    """Where PROJ's iteration gets back, with steps to spare."""
    rest = Polynomial(terms[1:])
    target, guess = offsets * rest(offsets), np.zeros_like(offsets)
    for _ in range(PROJ_STEPS - 2):
        guess = target / rest(guess)
    return np.abs(guess - offsets) < tolerance


def _listed(numbers: Iterable[float]) -> str:
    # A plus sign in an exponent would start a new option.
    return ",".join(repr(float(number)).replace("e+", "e") if number else "0" for number in numbers)
