"""The warnings that X of the common points may be east, which mirrors the result.

The residuals do not show it if both pairs are swapped, or if the points lie on one line.
"""

from __future__ import annotations

import numpy as np

from ...formats.catalogue import Order
from ...geodesy.boxes import Box
from ...toolkit.crs import axes_of
from ...toolkit.job import Log
from ...toolkit.text import tr
from .point_list import PairedLists, PointList
from .sides import Side, can_show_mirror, warn_of_assumed_order

_NEARER = 2  # times; one order of the points must be so much nearer to the layer to count


def warn_of_axis_order(
    log: Log, lists: PairedLists, source: Side, target: Side, layer: Box
) -> None:
    """Warn if the place of the layer speaks against the points' order, or if nothing confirms it."""
    old, new = lists.old, lists.new
    are_usual = axes_of(source.crs).are_usual and axes_of(target.crs).are_usual
    if not are_usual or old.is_angular or old.is_from_map or source.stated:
        return
    as_read, swapped = _distance(old, layer), _distance(old.swapped, layer)
    if as_read > _NEARER * swapped and as_read > _radius(old):
        log.warn(
            tr(
                "The layer lies far from the common points, and nearer to them with X and Y swapped. "
                "If X is east in “{list}”, the result is wrong: choose the fields of X (north) and "
                "Y (east).",
                list=old.source,
            )
        )
        return
    if source.crs or can_show_mirror(old, new):
        return
    is_confirmed = swapped > _NEARER * as_read and swapped > _radius(old)
    # Pairs in different orders have had their warning when they were oriented.
    if not is_confirmed and old.is_east_first == new.is_east_first and _may_be_swapped(old, source):
        warn_of_assumed_order(log, old)
    if target.crs and _may_be_swapped(new, target):
        log.warn(
            tr(
                "The new coordinates fit {crs} in either order, and points on one line cannot show "
                "which is right. Column {number} of “{list}” is taken for north. If it is east, the "
                "result is wrong: choose the fields of X (north) and Y (east).",
                crs=target.crs.title,
                number=new.columns[0],
                list=new.source,
            )
        )


def _may_be_swapped(points: PointList, side: Side) -> bool:
    """Return whether neither a file's titles nor the system rule out the other order of metres."""
    is_unstated = points.order in (Order.LETTERS, Order.UNKNOWN) and bool(points.columns)
    return is_unstated and not points.is_angular and side.fits(points.swapped)


def _distance(points: PointList, box: Box) -> float:
    """Return the distance from the points' centre to a box; 0 if the box holds it."""
    north, east = points.north.mean(), points.east.mean()
    nearest_north = np.clip(north, box.south, box.north)
    nearest_east = np.clip(east, box.west, box.east)
    return float(np.hypot(north - nearest_north, east - nearest_east))


def _radius(points: PointList) -> float:
    places = points.north + 1j * points.east
    return float(np.abs(places - places.mean()).max())
