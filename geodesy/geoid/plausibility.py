"""Limits on a geoid's heights and slopes. Data beyond them come from a blunder, not from the Earth."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..repeats import Clusters
from ..units import SECONDS_IN_DEGREE

MAX_CV_RMS = 0.1  # metres, of leave-one-out residuals; a local geoid is good to centimetres

_MAX_HEIGHT = 150  # metres; the geoid keeps within about 110 of any Earth ellipsoid in use
# Metres, above Krassowsky's ellipsoid or that of WGS 84, with some to spare.
_MIN_HEIGHT_IN_UKRAINE = -15
_MAX_HEIGHT_IN_UKRAINE = 50
_MAX_SLOPE = 3e-4  # a slope of 60″, which only high mountains give the geoid
_RELIEF_ALLOWANCE = 1  # metres, allowed beyond what the slope explains

_MAX_DEFLECTION = 120  # seconds; the greatest on Earth is about 100
_MAX_SLOPE_BIAS = 1e-5  # of the slope, all along a traverse: 2″
_MISCLOSURE_ALLOWANCE = 0.05  # metres, allowed beyond what that bias explains

_MAX_HEIGHT_SHIFT = 2.5  # metres between two height systems; Belgium's is 2.3 from Europe's

_SAME_MARK_RADIUS = 0.1  # metres; over a whole cluster of repeats the geoid itself may change
_MAX_DISAGREEMENT = 0.01  # metres between the heights observed at one mark


def is_beyond_any_geoid(heights: Array | float) -> Array:
    """Return which heights, in metres, the geoid has nowhere on Earth. NaN gives False."""
    return np.abs(heights) > _MAX_HEIGHT


def is_beyond_ukraines_geoid(heights: Array | float) -> Array:
    """Return which heights, in metres, the geoid has nowhere in Ukraine. NaN gives False."""
    is_too_low = np.less_equal(heights, _MIN_HEIGHT_IN_UKRAINE)
    return is_too_low | np.greater_equal(heights, _MAX_HEIGHT_IN_UKRAINE)


def may_be_height_shift(heights: Array) -> Array:
    """Return which values, in metres, are small enough to be the difference of two height systems."""
    return np.abs(heights) < _MAX_HEIGHT_SHIFT


def has_false_node(nodes: Array, diagonal: float) -> Array:
    """Return which cells of a grid have a node that is no geoid height, such as a no-data value.

    Each column holds a cell's nodes, and NaN among them is ignored. They and the diagonal are metres.
    A no-data value such as 0 or −99 is a height that the geoid has elsewhere, so it is recognised by
    the impossible slope to the other nodes.
    """
    relief = np.fmax.reduce(nodes) - np.fmin.reduce(nodes)
    steepest = np.radians(_MAX_DEFLECTION / SECONDS_IN_DEGREE)
    is_cliff = relief > _RELIEF_ALLOWANCE + steepest * diagonal
    return is_cliff | is_beyond_any_geoid(nodes).any(axis=0)


def is_plausible_geoid(heights: Array, radius: float, *, in_ukraine: bool) -> bool:
    """Return whether points within `radius` of their middle can have these geoid heights, in metres.

    The median and the middle four fifths of the heights are judged, so a few blunders do not count.
    """
    if in_ukraine and is_beyond_ukraines_geoid(float(np.median(heights))):
        return False
    low, high = np.percentile(heights, [10, 90])
    diameter = 2 * radius
    return bool(high - low < _RELIEF_ALLOWANCE + _MAX_SLOPE * diameter)


def is_possible_deflection(xi: Array, eta: Array) -> Array:
    """Return which deflections of the vertical, in seconds, the Earth can have. NaN gives False."""
    return np.hypot(xi, eta) <= _MAX_DEFLECTION


def is_gross_misclosure(misclosure: float, length: float) -> bool:
    """Return whether a misclosure is too large for measuring errors on this length. Both are metres."""
    return abs(misclosure) > _MISCLOSURE_ALLOWANCE + _MAX_SLOPE_BIAS * length


def disagreeing_repeats(z: Array, heights: Array) -> Array:
    """Return which points share a mark, to 0.1 m, with a point whose height differs by over 1 cm.

    z is northing + i·easting. It and the heights are metres.
    """
    marks = Clusters.within(_SAME_MARK_RADIUS, z)
    highest = marks.greatest(heights)
    lowest = -marks.greatest(-heights)
    return (highest - lowest)[marks.of_point] > _MAX_DISAGREEMENT
