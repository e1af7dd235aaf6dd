"""Which of a catalogue's two coordinates is north: by the user, the file, or where they fit."""

from __future__ import annotations

import numpy as np

from ...formats.catalogue import Catalogue, Order
from ...geodesy.arrays import Array
from ...geodesy.boxes import Box
from ..crs import UCS_2000, Crs, expectations
from ..job import Job, Log
from ..text import refusal, tr

_AS_FOUND = 0
_NORTH_FIRST = 1


def order_names() -> list[str]:
    return [tr("As found from the file"), tr("North, then east"), tr("East, then north")]


def oriented(job: Job, crs: Crs | None, found: Catalogue) -> tuple[Array, Array, bool]:
    """Return the points' X and Y, and whether these are the catalogue's east and north."""
    north = np.array(found.north)
    east = np.array(found.east)
    chosen = job.choice("AXES")
    if chosen != _AS_FOUND:
        is_swapped = (chosen == _NORTH_FIRST) != found.is_north_first
    elif found.order == Order.STATED:
        is_swapped = False
    elif crs is None:
        is_swapped = False
        _doubt_local_order(job.log, found)
    elif crs.is_geographic:
        is_swapped = _are_degrees_swapped(job.log, crs, found.order, north, east)
    else:
        is_swapped = _are_metres_swapped(job.log, crs, found, north, east)
    is_swapped = is_swapped and found.north != found.east  # a swap that moves no point is none
    return (east, north, True) if is_swapped else (north, east, False)


def mostly_inside(box: Box, northing: Array, easting: Array) -> bool:
    return bool(np.mean(box.holds(Box.at(northing, easting))) > 0.5)


def fits_system(crs: Crs, x: Array, y: Array) -> bool:
    return mostly_inside(expectations(crs).home, *crs.axes.from_xy(x, y))


def _doubt_local_order(log: Log, found: Catalogue) -> None:
    """With no system nothing can show a swap, which mirrors the shapes but keeps their areas."""
    if found.order == Order.LETTERS:
        log.info(tr("X is read as north."))
        return
    log.warn(
        tr(
            "The file does not say which coordinate is north, and the first is taken for {first}. If "
            "the drawing is mirrored, set “Order of the coordinates” under the advanced parameters.",
            first=_direction(found.is_north_first),
        )
    )


def _are_metres_swapped(log: Log, crs: Crs, found: Catalogue, north: Array, east: Array) -> bool:
    fits = fits_system(crs, north, east)
    fits_swapped = fits_system(crs, east, north)
    if found.order == Order.LETTERS:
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
    if fits and fits_swapped:
        raise _either_order(crs)
    if fits_swapped and not crs.axes.are_usual:
        first = crs.axes.y_label if found.is_north_first else crs.axes.x_label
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
                first=_direction(not found.is_north_first),
            )
        )
    return fits_swapped


def _are_degrees_swapped(log: Log, crs: Crs, order: Order, north: Array, east: Array) -> bool:
    """X may be either: a surveyor means north by it, and a GIS the longitude."""
    in_ukraine = expectations(Crs.epsg(UCS_2000)).home
    home = expectations(crs).home
    fits = mostly_inside(home, north, east)
    fits_swapped = mostly_inside(home, east, north)
    is_doubtful = fits and fits_swapped
    if is_doubtful:
        fits = mostly_inside(in_ukraine, north, east)
        fits_swapped = mostly_inside(in_ukraine, east, north)
    if is_doubtful and not (fits or fits_swapped) and order == Order.UNKNOWN:
        raise _either_order(crs)
    if is_doubtful or fits_swapped:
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


def _either_order(crs: Crs) -> Exception:
    return refusal(
        "The file does not say which coordinate is north, and in {crs} either order is possible. "
        "Set “Order of the coordinates” under the advanced parameters.",
        crs=crs.title,
    )
