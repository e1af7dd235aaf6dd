"""Deciding which of a catalogue's coordinates is north: by the user, the file, or the system."""

from __future__ import annotations

import numpy as np

from ...formats.catalogue import Catalogue, Order
from ...geodesy.arrays import Array
from ...geodesy.boxes import Box
from ..crs import UCS_2000, Crs, expectations, known_systems
from ..job import Log
from ..text import refusal, tr

_AUTOMATIC = 0  # indices in `order_names`
_NORTH_FIRST = 1
_PLAIN_EASTINGS = (100_000, 900_000)  # m, with no zone's number in front, as in UTM
# Metres. A smaller number may as well be the easting of one of Russia's regional systems, which has
# its zone's number in the millions and a northing of six digits.
_EVIDENT_NORTHINGS = (4_800_000, 10_000_000)


def order_names() -> list[str]:
    """Return the options of the parameter that chooses the order of the coordinates."""
    return [tr("As found from the file"), tr("North, then east"), tr("East, then north")]


def orient_catalogue(log: Log, chosen: int, crs: Crs | None, catalogue: Catalogue) -> bool:
    """Return whether the points' X and Y are the catalogue's east and north.

    The user's `chosen` order comes first, then the order that the file states, then the order that fits
    `crs`. A guess is logged, and an order that cannot be decided is refused.
    """
    north = np.array(catalogue.north)
    east = np.array(catalogue.east)
    if chosen != _AUTOMATIC:
        is_swapped = (chosen == _NORTH_FIRST) != catalogue.is_north_first
    elif catalogue.order == Order.STATED:
        is_swapped = False
    elif crs is None:
        is_swapped = False
        _log_assumed_order(log, catalogue)
        if catalogue.order != Order.UNKNOWN:
            _warn_if_sizes_disagree(log, north, east)
    elif crs.is_geographic:
        is_swapped = _are_degrees_swapped(log, crs, catalogue.order, north, east)
    else:
        is_swapped = _are_metres_swapped(log, crs, catalogue, north, east)
    return bool(is_swapped) and catalogue.north != catalogue.east  # X = Y throughout is no swap


def _is_mostly_inside(box: Box, northing: Array, easting: Array) -> bool:
    """Return whether more than half of the points are in a box."""
    return bool(np.mean(box.holds(Box.at(northing, easting))) > 0.5)


def fits_system(crs: Crs, x: Array, y: Array) -> bool:
    """Return whether most points lie in a system's usual extent. X and Y are as a surveyor types them."""
    return _is_mostly_inside(expectations(crs).usual, *crs.axes.from_xy(x, y))


def _log_assumed_order(log: Log, catalogue: Catalogue) -> None:
    """Log the order that is assumed. A wrong one mirrors the shapes, but keeps their areas."""
    if catalogue.order == Order.LETTERS:
        log.info(tr("X is read as north."))
        return
    if catalogue.order == Order.GIS:
        log.info(tr("X is read as east, since the header has the titles of a GIS."))
        return
    log.warn(
        tr(
            "The file does not say which coordinate is north, and the first is taken for {first}. If "
            "the drawing is mirrored, set “Order of the coordinates” under the advanced parameters.",
            first=_direction(catalogue.is_north_first),
        )
    )


def _warn_if_sizes_disagree(log: Log, north: Array, east: Array) -> None:
    """Warn if coordinates with no system look swapped. Only a system could prove it."""
    if _look_swapped(float(np.median(north)), float(np.median(east))):
        log.warn(
            tr(
                "By the header, {north:.12g} is read as north and {east:.12g} as east, but their "
                "sizes suggest the opposite. If the drawing is mirrored, set “Order of the "
                "coordinates” under the advanced parameters.",
                north=float(north[0]),
                east=float(east[0]),
            )
        )


def _look_swapped(north: float, east: float) -> bool:
    """Whether only the other order is like UTM, or lies in Ukraine in one of its systems."""

    def is_in_ukraine(northing: float, easting: float) -> bool:
        return any(system.region_of(northing, easting) for system in known_systems())

    if not _EVIDENT_NORTHINGS[0] < east < _EVIDENT_NORTHINGS[1]:
        return False
    if _PLAIN_EASTINGS[0] < north < _PLAIN_EASTINGS[1]:
        return True
    return not is_in_ukraine(north, east) and is_in_ukraine(east, north)


def _are_metres_swapped(
    log: Log, crs: Crs, catalogue: Catalogue, north: Array, east: Array
) -> bool:
    """Return whether only the swapped order fits a projected system, and log any guess."""
    fits = fits_system(crs, north, east)
    fits_swapped = fits_system(crs, east, north)
    if catalogue.order == Order.LETTERS:
        # Where the axes are unusual, a CAD program's coordinates have other signs and would not fit.
        if fits and fits_swapped and crs.axes.are_usual:
            log.warn(
                tr(
                    "X is read as north. In {crs} either order is possible, so if the file comes from a "
                    "CAD program, where X is east, set “Order of the coordinates”.",
                    crs=crs.title,
                )
            )
        return False
    if fits and catalogue.order == Order.GIS:
        _log_assumed_order(log, catalogue)
        return False
    if fits and fits_swapped:
        raise _either_order_refusal(crs)
    if fits_swapped and catalogue.order == Order.GIS:
        log.warn(
            tr(
                "By the header's titles X would be east, as in a GIS. It is read as north, because "
                "the other order does not fit the system."
            )
        )
    elif fits_swapped and not crs.axes.are_usual:
        first = crs.axes.y_label if catalogue.is_north_first else crs.axes.x_label
        log.warn(
            tr(
                "The file does not say which coordinate is X. The first is taken for {first}, "
                "because the other order does not fit the system.",
                first=first,
            )
        )
    elif fits_swapped:
        log.warn(
            tr(
                "The file does not say which coordinate is north. The first is taken for "
                "{first}, because the other order does not fit the system.",
                first=_direction(not catalogue.is_north_first),
            )
        )
    return fits_swapped


def _are_degrees_swapped(log: Log, crs: Crs, order: Order, north: Array, east: Array) -> bool:
    """Return whether `north` holds the longitudes, and log any guess.

    X may be either: a surveyor means north by it, and a GIS the longitude. If both orders fit the
    system, the one that lies in Ukraine is taken.
    """
    in_ukraine = expectations(Crs.epsg(UCS_2000)).usual
    usual = expectations(crs).usual
    fits = _is_mostly_inside(usual, north, east)
    fits_swapped = _is_mostly_inside(usual, east, north)
    if fits and order == Order.GIS:
        return False
    fits_both_ways = fits and fits_swapped
    if fits_both_ways:
        fits = _is_mostly_inside(in_ukraine, north, east)
        fits_swapped = _is_mostly_inside(in_ukraine, east, north)
    if fits_both_ways and not (fits or fits_swapped) and order == Order.UNKNOWN:
        raise _either_order_refusal(crs)
    if fits_both_ways or fits_swapped:
        latitude, longitude = (east, north) if fits_swapped else (north, east)
        log.warn(
            tr(
                "The file does not say which coordinate is the latitude. The first point is read at "
                "latitude {latitude:.4f}°, longitude {longitude:.4f}°. If that is wrong, set “Order of "
                "the coordinates” under the advanced parameters.",
                latitude=float(latitude[0]),
                longitude=float(longitude[0]),
            )
        )
    return fits_swapped


def _direction(is_north: bool) -> str:
    return tr("north") if is_north else tr("east")


def _either_order_refusal(crs: Crs) -> Exception:
    return refusal(
        "The file does not say which coordinate is north, and in {crs} either order is possible. "
        "Set “Order of the coordinates” under the advanced parameters.",
        crs=crs.title,
    )
