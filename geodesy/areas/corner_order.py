"""An order of a boundary's corners in which it does not cross itself.

Two sides that cross are longer than the two that join the same corners without crossing. So a
boundary that no such exchange can shorten does not cross itself (Croes, 1958: "2-opt"). Short
stretches are also tried between other corners (Or, 1976), which mends a mark that was measured late.

Points are northing + i·easting on a plane.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..cancelling import checked
from .boundaries import is_clockwise

_MAX_MOVED = 3  # successive corners that are tried in another place together
# A length under this fraction of the boundary's size is floating-point error, in coordinates of
# millions of metres too.
_NOISE = 1e-9


class CornerOrder(NamedTuple):
    """The corners' indices along a boundary, and whether other orders do not cross either."""

    indices: list[int]
    is_guess: bool


def uncrossed_order(points: Array) -> CornerOrder:
    """Return the order of the shortest boundary that is found through three or more points.

    It starts at the first point, and runs clockwise, as catalogues do. Only if the
    boundary is convex is there no other order: a point inside the others' hull may be joined to any
    of the hull's sides. Points in one line have no order that encloses an area.
    """
    local = points - points.mean()
    local = local / (np.abs(local).max() or 1)
    starts = np.arange(len(local)), np.argsort(np.angle(local), kind="stable")
    orders = [_shortened(local, start) for start in starts]
    order = min(orders, key=lambda one: np.abs(_sides(local[one])).sum())
    order = _clockwise(local, order)
    return CornerOrder(order.tolist(), is_guess=not _is_convex(local[order]))


def _sides(ring: Array) -> Array:
    return np.roll(ring, -1) - ring


def _shortened(points: Array, order: Array) -> Array:
    """Return an order after every change that shortens its boundary."""
    while True:
        is_changed = False
        for _ in checked(range(len(order))):
            while (shorter := _shorter(points, order)) is not None:
                order = shorter
                is_changed = True
            order = np.roll(order, -1)
        if not is_changed:
            return order


def _shorter(points: Array, order: Array) -> Array | None:
    """Return the order after the best change that removes the first side; None if none is shorter."""
    ring = points[order]
    starts = ring[1:]  # of the other sides
    ends = np.append(ring[2:], ring[0])
    lengths = np.abs(ends - starts)
    first_length = abs(ring[1] - ring[0])

    gains = first_length + lengths - np.abs(starts - ring[0]) - np.abs(ends - ring[1])
    cut = int(gains.argmax()) + 2
    if gains.max() > _NOISE:
        return np.concatenate([order[:1], order[1:cut][::-1], order[cut:]])

    for count in range(1, min(_MAX_MOVED, len(order) - 3) + 1):
        saved = first_length + lengths[count - 1] - abs(ring[count + 1] - ring[0])
        stretch = order[1 : count + 1]
        for moved in (stretch, stretch[::-1]):
            head, tail = points[moved[[0, -1]]]
            added = (np.abs(starts - head) + np.abs(ends - tail) - lengths)[count:]
            cut = int(added.argmin()) + count + 2
            if saved - added.min() > _NOISE:
                return np.concatenate([order[:1], order[count + 1 : cut], moved, order[cut:]])
    return None


def _clockwise(points: Array, order: Array) -> Array:
    """Return an order from point 0 that runs clockwise."""
    directed = order if is_clockwise(points[np.append(order, order[0])]) else order[::-1]
    return np.roll(directed, -int(directed.argmin()))


def _is_convex(ring: Array) -> bool:
    """Return whether a ring that does not cross itself never turns both left and right."""
    sides = _sides(ring)
    sides = sides[sides != 0]
    turns = (sides.conj() * np.roll(sides, -1)).imag
    return bool((turns >= -_NOISE).all() or (turns <= _NOISE).all())
