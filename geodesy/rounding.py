"""The one rule by which every printed figure is rounded: halves go away from zero."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, floats

# Decimals of a metre.
CENTIMETRES = 2
MILLIMETRES = 3
# Decimals of a square metre in a printed area.
AREA_DECIMALS = 2

# Floating point turns a true half into a little less, so what falls this short is taken for a half.
_SLACK_OF_LAST_DIGIT = 1e-4
# Corners in whole centimetres enclose a multiple of 0.00005 m², and the slack must not bridge that.
_GREATEST_SLACK = 2e-5
# Metres that floating point and a round trip through a projection lose of a zone's coordinates.
_NOISE = 1e-6
_FIXED_POINT = re.compile(r"\.(\d+)f$")


def rounded(values: ArrayLike, decimals: int) -> Array:
    """Round half away from zero, as a surveyor and a spreadsheet do."""
    values = floats(values)
    units = 10.0**decimals
    slack = min(_SLACK_OF_LAST_DIGIT / units, _GREATEST_SLACK)
    with np.errstate(over="ignore"):
        digits = np.floor((np.abs(values) + slack) * units + 0.5)
    return np.where(np.isfinite(digits), np.sign(values) * digits / units, values)


def formatted(value: float, spec: str) -> str:
    """Return `format(value, spec)`, with fixed decimals rounded by our rule and no "-0"."""
    fixed_point = _FIXED_POINT.search(spec)
    if fixed_point:
        value = float(rounded(value, int(fixed_point[1]))) + 0.0
    return format(value, spec)


def is_finer_than(metres: Array, decimals: int) -> Array:
    """Which values rounding would change. NaN is not among them."""
    with np.errstate(invalid="ignore"):
        return np.abs(metres - rounded(metres, decimals)) > _NOISE


def decimals_of(metres: Array) -> int:
    """The decimals that suit some coordinates: 2 if all are whole centimetres, and otherwise 3."""
    return MILLIMETRES if is_finer_than(metres, CENTIMETRES).any() else CENTIMETRES


def misses_as_printed(terms: Iterable[float], total: float, decimals: int) -> bool:
    """Whether the rounded terms add up to something other than the rounded total."""
    gap = math.fsum(rounded(list(terms), decimals)) - rounded(total, decimals)
    return bool(abs(rounded(gap, decimals)) > 0)
