"""Circular arcs on the plane. Points are complex numbers, easting + i·northing.

An arc is given by its chord and its sweep: the angle in radians through which it turns left.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array


def sweeps(start: Array, middle: Array, end: Array) -> tuple[Array, Array]:
    """The sweeps before and after the middle point of an arc through three points.

    Each is twice the inscribed angle opposite. Ends that meet make a full circle, and three points
    on one line make two straight sides.
    """
    first, second = middle - start, end - middle
    # Not a complex product: fused multiplication would leave a trace where this must be zero.
    turn = first.real * second.imag - first.imag * second.real
    before = 2 * np.angle((middle - end) * (start - end).conj())
    after = 2 * np.angle((end - start) * (middle - start).conj())
    degenerate = np.where((start == end) & (start != middle), np.pi, 0.0)
    return np.where(turn == 0, degenerate, before), np.where(turn == 0, degenerate, after)


def way_along(sweep: Array, fraction: Array) -> Array:
    """The vector from an arc's start to a fraction of its length, in units of its chord."""
    turns = sweep / (2 * np.pi)
    reach = fraction * np.sinc(turns * fraction) / np.sinc(turns)
    return reach * np.exp(0.5j * sweep * (fraction - 1))


def length(chord: Array, sweep: Array) -> Array:
    return np.abs(chord) / np.sinc(sweep / (2 * np.pi))


def segment_area(chord: Array, sweep: Array) -> Array:
    """The area between an arc and its chord, signed as the sweep."""
    flat = np.abs(sweep) < 0.01
    steep = np.where(flat, 1.0, sweep)
    series = sweep / 6 * (1 - sweep**2 / 20 * (1 - sweep**2 / 42))
    return (
        length(chord, sweep) ** 2 / 2 * np.where(flat, series, (steep - np.sin(steep)) / steep**2)
    )
