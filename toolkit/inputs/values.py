"""Reading attributes as numbers. Users keep numbers in text fields, with decimal commas."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ...geodesy import GeodesyError
from ...geodesy.arrays import Array
from ...geodesy.notation import read_number


def to_number(value: Any, read: Callable[[str], float] = read_number) -> float:
    """Return a value as a float, with a text parsed by `read`; NaN if it is not a finite number."""
    if isinstance(value, str):
        try:
            return read(value)
        except GeodesyError:
            return math.nan
    return float(value) if type(value) in (int, float) and math.isfinite(value) else math.nan


def to_numbers(values: Sequence[Any], read: Callable[[str], float] = read_number) -> Array:
    """Return an array of `to_number` for each value."""
    if set(map(type, values)) == {float}:
        return np.where(np.isfinite(values), values, np.nan)
    return np.array([to_number(value, read) for value in values])


def is_blank(values: Sequence[Any]) -> Array:
    """Return a mask of the values that are None or blank text."""
    return np.array([value is None or not str(value).strip() for value in values], dtype=bool)
