"""Operations that use numpy for arrays and Python for plain numbers, so one formula serves both.

An expression function names one sheet for each feature, and numpy takes many times longer over one
number than Python does.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

# One value, or an array of them.
OneOrMany = Any


def where(condition: OneOrMany, if_true: OneOrMany, if_false: OneOrMany) -> OneOrMany:
    """Do `np.where` for an array of conditions, or a plain choice for one."""
    if isinstance(condition, np.ndarray):
        return np.where(condition, if_true, if_false)
    return if_true if condition else if_false


def anywhere(condition: OneOrMany) -> bool:
    """Return whether any of the conditions is true."""
    return bool(condition.any()) if isinstance(condition, np.ndarray) else condition


def chosen(values: OneOrMany, which: OneOrMany) -> OneOrMany:
    """Return the values that a mask selects. A plain value is returned as it is."""
    return values[which] if isinstance(values, np.ndarray) else values


def replaced(values: OneOrMany, which: OneOrMany, new: OneOrMany) -> OneOrMany:
    """Return the values with the `chosen` ones replaced by `new`. An array is modified."""
    if not isinstance(values, np.ndarray):
        return new
    values[which] = new
    return values


def clip(value: OneOrMany, least: int, greatest: int) -> OneOrMany:
    """Limit values to the range from `least` to `greatest`."""
    if isinstance(value, np.ndarray):
        return np.clip(value, least, greatest)
    return min(max(value, least), greatest)


def nearest_whole(value: OneOrMany) -> OneOrMany:
    """Round to whole numbers, with halves to even. An array keeps its type."""
    return np.round(value) if isinstance(value, np.ndarray) else round(value)


def floor(value: OneOrMany) -> OneOrMany:
    """Round down to integers."""
    return np.floor(value).astype(int) if isinstance(value, np.ndarray) else math.floor(value)
