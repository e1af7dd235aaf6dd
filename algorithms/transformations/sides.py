"""The two sides of a fit, the layer's and the target's, and which list of points belongs to each."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...formats import MAX_DEGREES
from ...formats.catalogue import Order, mostly
from ...geodesy.arrays import Array
from ...toolkit.crs import Crs
from ...toolkit.inputs import fits_system
from ...toolkit.job import Job, Log
from ...toolkit.text import refusal, tr
from .point_list import PointList

_MIRROR_MARGIN = 1.01  # points on one line fit as well either way, but for their errors
_OFF_THE_LINE = 1.0  # metres, RMS; a mirror image of such points misses by twice that
# No site is smaller in metres, and few are larger in degrees. That decides near a system's origin.
_MIN_SITE = 1
_POLE = 90  # degrees of latitude


@dataclass(frozen=True)
class Side:
    """The system into which a list of points must come, and what the user says of that list."""

    crs: Crs | None  # None for a layer with no system
    stated: Crs | None  # the points' own system, if the user names it
    label: str  # of the parameter that names it
    is_trusted: bool

    @classmethod
    def of(cls, job: Job, crs: Crs | None, parameter: str, is_trusted: bool) -> Side:
        """Return the side of a system. `parameter` may name the system of its points."""
        side = cls(crs, job.optional_crs(parameter), job.label(parameter), is_trusted)
        if crs is None and side.stated:
            raise refusal(
                "The layer has no system, so the points cannot be converted into it. Assign the "
                "layer its system, or clear “{label}”.",
                label=side.label,
            )
        return side

    def given_system(self, points: PointList) -> Crs | None:
        """Return the system that the user, or else the list itself, gives to the points."""
        return self.stated or points.crs

    def are_degrees(self, points: PointList) -> bool:
        """Return whether points are degrees: by their form, their system or where they would lie."""
        given = self.given_system(points)
        if points.is_angular or self.crs is None:
            return points.is_angular
        if given and given.is_geographic:
            return True
        if points.crs:
            return False
        has_size_of_site = max(np.ptp(points.north), np.ptp(points.east)) >= _MIN_SITE
        if (self.is_trusted or has_size_of_site) and _fit_as_metres(points, given or self.crs):
            return False
        return _fit_as_degrees(points, self.crs) or _fit_as_degrees(points.swapped, self.crs)

    def fits(self, points: PointList) -> bool:
        """Return whether most points, as they are listed, lie where this side's may."""
        if self.crs is None:
            return not points.is_angular
        if self.are_degrees(points):
            return _fit_as_degrees(points, self.crs)
        return _fit_as_metres(points, self.given_system(points) or self.crs)

    def suits(self, points: PointList) -> bool:
        """Return whether points fit in some order that their file allows."""
        return self.fits(points) or self._fits_swapped(points)

    def suits_point(self, north: float, east: float) -> bool:
        """Return whether one point fits in either order."""
        point = np.array([north]), np.array([east])
        return self.suits(PointList("", np.array([""]), np.array([""]), *point, Order.UNKNOWN))

    def _fits_swapped(self, points: PointList) -> bool:
        # A surveyor's X is north, but over degrees it is as often a GIS's longitude. And a surveyor
        # may use a GIS's titles.
        is_open = points.order in (Order.UNKNOWN, Order.GIS)
        is_open |= points.order == Order.LETTERS and self.are_degrees(points)
        return is_open and self.fits(points.swapped)

    def oriented(self, log: Log, points: PointList) -> PointList:
        """Return the points in the order that fits, and marked if they are degrees."""
        points = replace(points, is_angular=self.are_degrees(points))
        if self.fits(points) or not self._fits_swapped(points):
            return points
        return _swap_and_warn(log, points)


def _swap_and_warn(log: Log, points: PointList) -> PointList:
    number = points.swapped.columns[0]
    if points.order == Order.GIS:
        warning = tr(
            "“{list}” has the titles of a GIS, whose X is east. But column {number} is taken for "
            "north, because the other order does not fit.",
            list=points.source,
            number=number,
        )
    else:
        warning = tr(
            "“{list}” does not say which coordinate is north. Column {number} is taken for it, "
            "because the other order does not fit.",
            list=points.source,
            number=number,
        )
    log.warn(warning)
    return points.swapped


def oriented_as(log: Log, local: PointList, known: PointList) -> PointList:
    """Return points with no system in the order in which they are no mirror image of `known`.

    They are swapped only into the order of the other list's columns. Otherwise the layer may be
    mirrored as they are, so the user must say.
    """
    if local.order == Order.STATED:
        return local
    direct, mirrored = _likenesses(local, known)
    if direct > _MIRROR_MARGIN * mirrored:
        return local
    if mirrored <= _MIRROR_MARGIN * direct:
        return _assume_order(log, local, known)
    may_be_east_first = local.order == Order.UNKNOWN and known.is_east_first
    may_be_north_first = local.order == Order.GIS and not known.is_east_first
    if may_be_east_first or may_be_north_first or are_gis_titles_overruled(local, known):
        return _swap_and_warn(log, local)
    raise refusal(
        "The old coordinates in “{list}” are a mirror image of the new ones, as when X is east. "
        "Choose the fields of X (north) and Y (east).",
        list=local.source,
    )


def can_show_mirror(old: PointList, new: PointList) -> bool:
    """Return whether a mirror image would fit otherwise, as it does not for points on one line."""
    lesser, greater = sorted(_likenesses(old, new))
    widths = [_off_the_line(points) for points in (old, new) if not points.is_angular]
    return greater > _MIRROR_MARGIN * lesser or min(widths, default=0) > _OFF_THE_LINE


def _off_the_line(points: PointList) -> float:
    """Return the RMS distance of points from the line that fits them best."""
    centred = np.array([points.north - points.north.mean(), points.east - points.east.mean()])
    return float(np.linalg.svd(centred, compute_uv=False)[-1] / np.sqrt(len(points.north)))


def are_gis_titles_overruled(local: PointList, known: PointList) -> bool:
    """Return whether both lists have a GIS's titles, and only `known` has been read against them."""
    return local.order == known.order == Order.GIS and known.is_swapped and not local.is_swapped


def _assume_order(log: Log, local: PointList, known: PointList) -> PointList:
    """Return points on one line in their likeliest order. Warn if `known` puts that in doubt.

    Like titles mean the same in both lists, and two untitled lists of metres have one order. The
    order of degrees says nothing of that of metres.
    """
    have_like_titles = local.order == known.order != Order.UNKNOWN
    is_in_doubt = local.is_east_first != known.is_east_first and not have_like_titles
    is_overruled = are_gis_titles_overruled(local, known)
    if not (is_in_doubt or is_overruled):
        return local
    are_untitled_metres = local.order == known.order == Order.UNKNOWN and not known.is_angular
    points = local.swapped if is_overruled or are_untitled_metres else local
    log.warn(
        tr(
            "“{list}” does not say which old coordinate is north, and points on one line cannot "
            "show it. Column {number} is taken for it. If that is wrong, the result is mirrored: "
            "choose the fields of X (north) and Y (east).",
            list=points.source,
            number=points.columns[0],
        )
    )
    return points


def _likenesses(local: PointList, known: PointList) -> tuple[float, float]:
    """Return how well a similarity fits the points as they are, and after a reflection."""
    east_scale = np.cos(np.radians(known.north.mean())) if known.is_angular else 1
    old = local.north + 1j * local.east
    new = known.north + 1j * known.east * east_scale
    old, new = old - old.mean(), new - new.mean()
    return float(abs(np.vdot(old, new))), float(abs(np.dot(old, new)))


def stored_coordinates(points: PointList, crs: Crs) -> tuple[Array, Array]:
    """Return the northings and eastings of points in a system, as QGIS stores them."""
    given = points.north, points.east
    return given if points.is_from_map else crs.axes.from_xy(*given)


def _fit_as_metres(points: PointList, crs: Crs) -> bool:
    return fits_system(crs, *crs.axes.to_xy(*stored_coordinates(points, crs)))


def _fit_as_degrees(points: PointList, crs: Crs) -> bool:
    is_possible = (np.abs(points.north) < _POLE) & (np.abs(points.east) <= MAX_DEGREES)
    if not mostly(is_possible):
        return False
    projected = crs.from_geographic(points.north[is_possible], points.east[is_possible])
    return fits_system(crs, *crs.axes.to_xy(*projected))


def old_and_new(
    log: Log, left: PointList, right: PointList, source: Side, target: Side
) -> tuple[PointList, PointList]:
    """Return a table's pair of columns for the layer, and then that for the target.

    They are told apart by the systems that they fit. If that does not decide, the left is the layer's.
    """

    def ways_to_fit(left: PointList, right: PointList) -> list[tuple[PointList, PointList]]:
        ways = [(left, right), (right, left)]
        return [(old, new) for old, new in ways if source.fits(old) and target.fits(new)]

    ways = ways_to_fit(left, right)
    are_metres = not (target.are_degrees(left) or target.are_degrees(right))
    if not ways and are_metres and Order.UNKNOWN in (left.order, right.order) and target.crs:
        ways = ways_to_fit(left.swapped, right.swapped)
        if ways:
            log.warn(
                tr(
                    "The common points are read with {y} before {x}, since only that order fits the "
                    "system.",
                    x=target.crs.axes.x_label,
                    y=target.crs.axes.y_label,
                )
            )
    if not ways:
        listed = [(left, right), (right, left)]
        ways = [(old, new) for old, new in listed if source.suits(old) and target.suits(new)]
    if len(ways) > 1:
        log.warn(
            tr(
                "Both pairs of coordinates fit the target system, and the one on the right is "
                "taken as the target's. If that is wrong, choose the four fields of the common "
                "points."
            )
        )
    # Where nothing fits, degrees are still the target's if the layer has no system to put them in.
    is_reversed = source.crs is None and left.is_angular
    return ways[0] if ways else (right, left) if is_reversed else (left, right)


def refuse_exchanged(old: PointList, new: PointList, source: Side, target: Side) -> None:
    """Refuse two lists of which each seems to be given in the other's place."""
    suits_as_given = target.suits(new) and (source.crs is None or source.suits(old))
    is_exchanged = not suits_as_given and source.suits(new) and target.suits(old)
    # Layers are converted from their own systems, and so would fit either way.
    if source.crs and target.crs and source.crs != target.crs:
        is_exchanged |= (old.crs, new.crs) == (target.crs, source.crs)
    if is_exchanged:
        raise refusal(
            "The two lists seem to be exchanged: “{old}” suits the target, and “{new}” the layer. "
            "Give the list in the layer's system as “Common points”.",
            old=old.source,
            new=new.source,
        )
