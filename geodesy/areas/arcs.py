"""Circular arcs on the plane. Points are complex numbers, northing + i·easting.

An arc is given by its chord and its sweep: the angle in radians through which it turns left.
In this plane a factor of i turns to the right, as a bearing grows.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array

# Below this many radians θ − sin θ loses its digits, and its series is taken.
_FLAT_SWEEP = 0.01


def sweeps(start: Array, middle: Array, end: Array) -> tuple[Array, Array]:
    """Return the sweeps before and after the middle point of an arc through three points.

    Each is twice the inscribed angle opposite. Ends that meet make a full circle, and three points
    on one line make two straight sides.
    """
    first = middle - start
    second = end - middle
    # Not a complex product: fused multiplication would leave a trace where this must be zero.
    turn = first.real * second.imag - first.imag * second.real
    before = 2 * np.angle((middle - end).conj() * (start - end))
    after = 2 * np.angle((end - start).conj() * (middle - start))
    is_circle = (start == end) & (start != middle)
    is_collinear = turn == 0
    degenerate = np.where(is_circle, np.pi, 0.0)
    return np.where(is_collinear, degenerate, before), np.where(is_collinear, degenerate, after)


def way_along(sweep: Array, fraction: Array) -> Array:
    """Return the vector from an arc's start to a fraction of its length, in units of its chord."""
    # The chord to that point is shorter as the sines of the half sweeps, and lags by half the rest.
    turns = sweep / (2 * np.pi)
    relative_length = fraction * np.sinc(turns * fraction) / np.sinc(turns)
    return relative_length * np.exp(0.5j * sweep * (1 - fraction))


def length(chord: Array, sweep: Array) -> Array:
    """Return the length of each arc, in its chord's unit."""
    return np.abs(chord) / np.sinc(sweep / (2 * np.pi))


def segment_area(chord: Array, sweep: Array) -> Array:
    """Return the area between an arc and its chord, with the sign of the sweep.

    For an arc of length s and sweep θ it is s²(θ − sin θ)/2θ².
    """
    is_flat = np.abs(sweep) < _FLAT_SWEEP
    safe_sweep = np.where(is_flat, 1.0, sweep)
    closed_form = (safe_sweep - np.sin(safe_sweep)) / safe_sweep**2
    series = sweep / 6 * (1 - sweep**2 / 20 * (1 - sweep**2 / 42))
    return length(chord, sweep) ** 2 / 2 * np.where(is_flat, series, closed_form)
