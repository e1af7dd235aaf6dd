"""Arithmetic on longitudes in degrees that stays right across 180°."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Array, floats, sequence_ranges


def wrap(longitude: ArrayLike, around: ArrayLike = 0.0) -> Array:
    """Return the longitude of the same meridian within 180° of `around`.

    A value that is in that range already is unchanged to the last bit.
    """
    longitude = floats(longitude)
    return longitude - 360 * np.rint((longitude - floats(around)) / 360)


def longitude_ranges(longitude: Array, starts: Array) -> tuple[Array, Array]:
    """Return the west and east limits of each sequence of vertices.

    For a sequence that crosses 180°, one of the limits is beyond ±180.
    """
    lengths = np.diff(starts)
    is_filled = lengths > 0
    first_in_sequence = np.repeat(longitude[starts[:-1][is_filled]], lengths[is_filled])
    return sequence_ranges(wrap(longitude, around=first_in_sequence), starts)


def enclosing_range(west: Array, east: Array) -> tuple[float, float]:
    """Return the west and east limits of the shortest span that holds all the given spans.

    That span is the whole circle less the widest gap between the given ones.
    """
    order = np.argsort(wrap(west))
    start = wrap(west)[order]
    covered_to = np.maximum.accumulate(start + east[order] - west[order])
    following = np.append(start[1:], start[0] + 360)
    # The last span may pass 180° and cover the first ones' gaps.
    gaps = following - np.maximum(covered_to, covered_to[-1] - 360)
    last = len(gaps) - 1
    widest = last - int(np.argmax(gaps[::-1]))  # of equal gaps the last, which is across 180°
    if gaps[widest] <= 0:
        return -180.0, 180.0
    if widest == last:
        return float(start[0]), float(covered_to[-1])
    return float(start[widest + 1]), float(max(covered_to[widest] + 360, covered_to[-1]))
