"""The mistakes that people make with coordinates, each as the box of numbers that it produces."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from ...geodesy import SIX_DEGREE_ZONES, THREE_DEGREE_ZONES, GaussKruger
from ...geodesy.arrays import Array
from ...geodesy.longitudes import wrap
from ...geodesy.zones.numbering import PREFIX, SK63_X_ZONES
from ..bounds import WORLD, Bounds
from ..crs import Crs
from ..text import tr
from .systems import PULKOVO_1942, REACH, UCS_2000, Strips, System, strips

# Degrees beyond a system's area of use within which data are at home.
_HOME_MARGIN = 1.5
# A repair must land closer than that: degrees of longitude, and of latitude.
_REPAIR_MARGIN = 1.0, 0.25
# Degrees from the central meridian: where data are plausible.
_PLAUSIBLE_REACH = 15


class Box(NamedTuple):
    """A rectangle of stored coordinates."""

    west: float
    south: float
    east: float
    north: float

    def holds(self, boxes: Array) -> Array:
        west, south, east, north = boxes
        with np.errstate(invalid="ignore"):
            return (
                (west >= self.west)
                & (east <= self.east)
                & (south >= self.south)
                & (north <= self.north)
            )

    def swapped(self) -> Box:
        return Box(self.south, self.west, self.north, self.east)


_ANYWHERE = Box(-1e9, -1e9, 1e9, 1e9)


class Mistake(IntEnum):
    SWAPPED = 1
    NO_PREFIX = 2
    OTHER_PREFIX = 3
    DEGREES = 4
    METRES = 5


@dataclass(frozen=True)
class Reading:
    """One way to explain coordinates that are not at home in their system."""

    mistake: Mistake
    fits: Box
    cost: float  # the least is the likeliest
    swapped: bool = False
    shift: float = 0  # to add to the easting
    zone: tuple[Strips, int] | None = None
    is_weak: bool = False  # right data often look like this too
    has_repair: bool = (
        True  # false if the system that is meant cannot be known, or is on another datum
    )

    def with_swap(self, cost: float = 1) -> Reading:
        return replace(self, fits=self.fits.swapped(), cost=self.cost + cost, swapped=True)

    def repaired(self, x: Array, y: Array) -> tuple[Array, Array]:
        x, y = (y, x) if self.swapped else (x, y)
        return x + self.shift, y

    def meant_crs(self, declared: Crs) -> Crs:
        if self.zone:
            system, number = self.zone
            return system.zone(number).crs
        return declared.geographic if self.mistake == Mistake.DEGREES else declared

    def describe(self, declared: Crs) -> str:
        if self.mistake == Mistake.SWAPPED:
            return tr("X (north) and Y (east) are swapped")
        if self.mistake == Mistake.NO_PREFIX:
            text = tr("Y (east) has no zone prefix")
        elif self.mistake == Mistake.OTHER_PREFIX:
            text = tr(
                "Y (east) has the prefix of another zone, {crs}", crs=self.meant_crs(declared).title
            )
        elif self.mistake == Mistake.DEGREES:
            text = tr("the coordinates are degrees, but the system is in metres")
        else:
            text = tr("the coordinates are metres, but the system is in degrees")
        return tr("{mistake}, and X and Y are swapped", mistake=text) if self.swapped else text


class Expectations:
    """Where a system's coordinates should lie, and how they may come to lie elsewhere."""

    def __init__(self, crs: Crs) -> None:
        self.crs = crs
        self.home = self._box(self._area.grown(_HOME_MARGIN, _HOME_MARGIN))
        self.plausible = self.possible = _ANYWHERE
        territory = crs.territory.grown(_HOME_MARGIN, _HOME_MARGIN)
        if crs.is_geographic:
            self.plausible = self._box(territory)
            self.possible = Box(*(np.array([-360, -90, 360, 90]) / crs.unit))
        elif crs.gauss_kruger:
            self.plausible = self._box(_strip(crs.gauss_kruger, _PLAUSIBLE_REACH, territory))
            self.possible = self._box(_strip(crs.gauss_kruger, REACH + 0.01, WORLD))

    @cached_property
    def readings(self) -> list[Reading]:
        fits = self._box(self._area.grown(*_REPAIR_MARGIN))
        is_continental = self.crs.is_geographic and fits.east - fits.west > 60
        swap = Reading(Mistake.SWAPPED, fits, 0, is_weak=is_continental).with_swap()
        if self.crs.is_geographic:
            far = (Box(-1e8, 1000, 1e8, 1e8), Box(-1e8, -1e8, 1e8, -1000))
            return [swap, *(Reading(Mistake.METRES, box, 1, has_repair=False) for box in far)]
        prefixes = list(self._prefixes(fits))
        return [swap, *prefixes, *(reading.with_swap() for reading in prefixes), *self._degrees()]

    @cached_property
    def _area(self) -> Bounds:
        crs = self.crs
        if crs.area_of_use is None and crs.gauss_kruger:
            return _strip(crs.gauss_kruger, 3, crs.territory)
        return crs.area_of_use or crs.territory

    def _box(self, bounds: Bounds) -> Box:
        crs = self.crs
        if crs.is_geographic and (bounds.east >= 180 or bounds.west <= -180):
            bounds = bounds._replace(west=-360, east=360)
        elif not crs.is_geographic and not crs.gauss_kruger and crs.area_of_use is None:
            return _ANYWHERE
        return _enclosing(*crs.from_geographic(*bounds.lattice(41)))

    def _prefixes(self, fits: Box) -> Iterator[Reading]:
        crs, projection = self.crs, self.crs.gauss_kruger
        if projection is None or crs.unit != 1 or projection.scale_factor != 1:
            return
        own = int(projection.false_easting // PREFIX)
        if own > 0:
            shift = own * PREFIX
            bare = fits._replace(west=fits.west - shift, east=fits.east - shift)
            yield Reading(Mistake.NO_PREFIX, bare, 1, shift=shift)
        for system in self._prefixed_systems():
            # The declared system's own kind of zone is the likelier.
            is_own_kind = (
                own > 0 and system.zoning.central_meridian(own) == projection.central_meridian
            )
            cost, has_repair = 1 if is_own_kind else 1.5, system.datum.shares_datum(crs)
            for number in system.numbers:
                box = None if is_own_kind and number == own else _zone_box(system, number)
                if box:
                    zone = system, number
                    yield Reading(Mistake.OTHER_PREFIX, box, cost, zone=zone, has_repair=has_repair)

    def _prefixed_systems(self) -> list[Strips]:
        crs = self.crs
        systems = [Strips("", crs, zoning) for zoning in (SIX_DEGREE_ZONES, THREE_DEGREE_ZONES)]
        if any(crs.shares_datum(Crs.epsg(code)) for code in (PULKOVO_1942, UCS_2000)):
            systems.append(strips(System.SK63_X, crs))
        return systems

    def _degrees(self) -> Iterator[Reading]:
        def reading(bounds: Bounds, cost: float) -> Reading:
            west, east = (-180, 180) if bounds.east > 180 else (bounds.west, bounds.east)
            box = Box(west, bounds.south, east, bounds.north)
            return Reading(Mistake.DEGREES, box, cost, is_weak=bool(self.home.holds(np.zeros(4))))

        own = reading(self._area.grown(*_REPAIR_MARGIN), 1)
        territory = reading(self.crs.territory.grown(*_REPAIR_MARGIN), 3)
        yield from (own, own.with_swap(), territory, territory.with_swap(0))
        yield replace(reading(WORLD, 4), has_repair=False)


expectations = lru_cache(maxsize=32)(Expectations)


def _strip(projection: GaussKruger, reach: float, latitudes: Bounds) -> Bounds:
    meridian = projection.central_meridian
    return latitudes._replace(west=meridian - reach, east=meridian + reach)


def _zone_box(system: Strips, number: int) -> Box | None:
    """The numbers that a zone holds within its datum's territory; None if it lies outside."""
    datum, zoning = system.datum, system.zoning
    projection, territory = zoning.projection(datum.ellipsoid, number), datum.territory
    if zoning is SK63_X_ZONES:  # its constants come from EPSG
        zone = system.zone(number)
        projection, territory = zone.projection, zone.crs.area_of_use or territory
    bounds = _strip(projection, zoning.width / 2, territory).grown(*_REPAIR_MARGIN)
    latitude, longitude = bounds.lattice(21)
    middle, margin = territory.middle[1], _REPAIR_MARGIN[1]
    inside = np.abs(wrap(longitude - middle)) <= (territory.east - territory.west) / 2 + margin
    northing, easting = projection.to_grid(latitude[inside], longitude[inside])
    return _enclosing(easting, northing) if inside.any() else None


def _enclosing(x: Array, y: Array) -> Box:
    if np.isnan(x).all():
        return _ANYWHERE
    return Box(np.nanmin(x), np.nanmin(y), np.nanmax(x), np.nanmax(y))
