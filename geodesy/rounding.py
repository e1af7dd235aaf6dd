"""The one rule by which every printed figure is rounded: halves go away from zero."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, floats
from .units import MILLIMETRES_IN_METRE

# Decimals of a metre.
CENTIMETRES = 2
MILLIMETRES = 3
# Decimals of a square metre in a printed area.
AREA_DECIMALS = 2

# Floating point turns a true half into a little less, so what falls short by no more than its error
# is taken for a half. A few dozen operations lose this fraction of a value.
_RELATIVE_ERROR = 1e-14
# Limits of that slack, in units of the last digit. The least is what a difference of heights loses.
_LEAST_SLACK = 1e-8
_GREATEST_SLACK = 1e-4
# The fraction of a coordinate that is lost in storing it and in shifting it.
_COORDINATE_ERROR = 1e-15
# Metres that floating point and a round trip through a projection lose of a zone's coordinates.
_NOISE = 1e-6
_FIXED_POINT = re.compile(r"\.(\d+)f$")


def rounded(values: ArrayLike, decimals: int, error: float = 0.0) -> Array:
    """Round half away from zero, as a surveyor and a spreadsheet do.

    A figure made of differences of coordinates carries their floating-point error, which is far
    above its own. Compute such a figure from `millimetres_between`, or else pass that `error`, in
    the figure's unit.
    """
    values = floats(values)
    units = 10.0**decimals
    with np.errstate(over="ignore"):
        scaled = np.abs(values) * units
    slack = np.clip(scaled * _RELATIVE_ERROR + error * units, _LEAST_SLACK, _GREATEST_SLACK)
    digits = np.floor(scaled + slack + 0.5)
    return np.where(np.isfinite(digits), np.sign(values) * digits / units, values)


def millimetres_between(start: Array, end: Array) -> Array:
    """Return `end - start` of coordinates in metres, as millimetres.

    The result is exact for coordinates that are whole millimetres apart, although floating point
    holds the coordinates themselves only approximately.
    """
    millimetres = (end - start) * MILLIMETRES_IN_METRE
    whole = np.rint(millimetres)
    error = np.maximum(np.abs(start), np.abs(end)) * (_COORDINATE_ERROR * MILLIMETRES_IN_METRE)
    return np.where(np.abs(millimetres - whole) <= error, whole, millimetres)


def metres_between(start: Array, end: Array) -> Array:
    """Return `end - start` in metres, free of floating-point error as in `millimetres_between`."""
    return millimetres_between(start, end) / MILLIMETRES_IN_METRE


def formatted(value: float, spec: str) -> str:
    """Return `format(value, spec)`, with fixed decimals rounded by `rounded` and no "-0"."""
    fixed_point = _FIXED_POINT.search(spec)
    if fixed_point:
        value = float(rounded(value, int(fixed_point[1]))) + 0.0
    return format(value, spec)


def is_finer_than(metres: Array, decimals: int) -> Array:
    """Return which values would change if rounded to `decimals`. NaN gives False."""
    with np.errstate(invalid="ignore"):
        return np.abs(metres - rounded(metres, decimals)) > _NOISE


def decimals_of(metres: Array) -> int:
    """Return the decimals for printing coordinates: 2 if all are whole centimetres, otherwise 3."""
    return MILLIMETRES if is_finer_than(metres, CENTIMETRES).any() else CENTIMETRES


def has_rounding_gap(terms: Iterable[float], total: float, decimals: int) -> bool:
    """Return whether the sum of the rounded terms differs from the rounded total."""
    gap = math.fsum(rounded(list(terms), decimals)) - rounded(total, decimals)
    return bool(abs(rounded(gap, decimals)) > 0)
