"""What the log says if X of the common points may be east, which mirrors the result.

The residuals do not show it if both pairs are swapped, or if the points lie on one line.
"""

from __future__ import annotations

import numpy as np

from ...formats.catalogue import Order
from ...geodesy.boxes import Box
from ...toolkit.crs import axes_of
from ...toolkit.job import Log
from ...toolkit.text import listed, tr
from .point_list import PairedLists, PointList
from .sides import Side, can_show_mirror

_NEARER = 2  # times; the swapped points must be so much nearer to the layer to count


def warn_of_axis_order(log: Log, old: PointList, source: Side, target: Side, layer: Box) -> None:
    """Warn if the place of the layer speaks against an order that nobody has stated."""
    is_comparable = layer.is_finite and not (old.is_angular or old.is_from_map or source.stated)
    if old.order == Order.STATED or not is_comparable or not _have_usual_axes(source, target):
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


def assumed_order(lists: PairedLists, source: Side, target: Side) -> str:
    """Return a sentence on the columns taken for north, if the points cannot show it; or ""."""
    if can_show_mirror(lists.old, lists.new) or not _have_usual_axes(source, target):
        return ""
    columns = [
        tr("column {number} of “{list}”", number=points.columns[0], list=points.source)
        for points, side in [(lists.old, source), (lists.new, target)]
        if _may_be_swapped(points, side)
    ]
    return tr("Taken for X (north): {columns}.", columns=listed(columns)) if columns else ""


def _have_usual_axes(source: Side, target: Side) -> bool:
    return axes_of(source.crs).are_usual and axes_of(target.crs).are_usual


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
