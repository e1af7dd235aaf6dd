"""Longitudes as points on a circle, where 180° is no border."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, floats, run_ranges


def wrap(longitude: ArrayLike, around: ArrayLike = 0.0) -> Array:
    """The same meridian within 180° of `around`. A value that is there already keeps every bit."""
    longitude = floats(longitude)
    return longitude - 360 * np.round((longitude - floats(around)) / 360)


def longitude_ranges(longitude: Array, starts: Array) -> tuple[Array, Array]:
    """West and east limits of each run of vertices. Across 180° one of them passes ±180."""
    lengths = np.diff(starts)
    first = np.repeat(longitude[starts[:-1][lengths > 0]], lengths[lengths > 0])
    return run_ranges(wrap(longitude, first), starts)


def enclosing_range(west: Array, east: Array) -> tuple[float, float]:
    """The shortest span of longitude that holds all the given spans."""
    start = wrap(west)
    order = np.argsort(start)
    start, end = start[order], np.maximum.accumulate((start + east - west)[order])
    gaps = np.append(start[1:], start[0] + 360) - np.maximum(end, end[-1] - 360)
    widest = len(gaps) - 1 - int(np.argmax(gaps[::-1]))
    if gaps[widest] <= 0:
        return -180.0, 180.0
    if widest == len(gaps) - 1:
        return float(start[0]), float(end[-1])
    return float(start[widest + 1]), float(max(end[widest] + 360, end[-1]))
