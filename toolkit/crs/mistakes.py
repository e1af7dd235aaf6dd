"""Where a system's coordinates should lie, and the mistakes by which they come to lie elsewhere."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from ...geodesy import SIX_DEGREE_ZONES, THREE_DEGREE_ZONES
from ...geodesy.bounds import WORLD, Bounds
from ...geodesy.boxes import ANYWHERE, Box
from ...geodesy.zones.mistakes import (
    Mistake,
    Slip,
    box_or_anywhere,
    strip_of,
    with_repair_margin,
    zone_box,
)
from ...geodesy.zones.numbering import PREFIX, SK63_X_ZONES
from ..text import tr
from .crs import PULKOVO_1942, UCS_2000, Crs
from .zones import REACH, Strips, System, strips

# Degrees beyond a system's area of use within which data are at home.
_HOME_MARGIN = 1.5
# Degrees from the central meridian: where data are plausible, and where a zone with no area ends.
_PLAUSIBLE_REACH = 15
_ZONE_REACH = 3
# Degrees beyond its area at which a town's system ends, well short of a zone's own coordinates.
_TOWN_REACH = 5
# A geographic system wider than this, in degrees, holds most places with their axes swapped too.
_CONTINENTAL_WIDTH = 60
# Northings that no latitude has.
_FAR_NORTH = Box(west=-1e8, south=1000, east=1e8, north=1e8)
_FAR_SOUTH = Box(west=-1e8, south=-1e8, east=1e8, north=-1000)


@dataclass(frozen=True)
class Reading(Slip):
    """One way to explain coordinates that are not at home in their system."""

    zones: Strips | None = None  # with `zone_number`, the zone whose prefix they have
    zone_number: int = 0
    has_repair: bool = True  # not if the system that is meant is unknown, or on another datum

    def meant_crs(self, declared: Crs) -> Crs:
        if self.zones:
            return self.zones.zone(self.zone_number).crs
        return declared.geographic if self.mistake == Mistake.DEGREES else declared

    def describe(self, declared: Crs) -> str:
        if self.mistake == Mistake.SWAPPED:
            return tr("{x} and {y} are swapped", x=declared.axes.x_label, y=declared.axes.y_label)
        if self.mistake == Mistake.NO_PREFIX:
            text = tr("Y (east) has no zone prefix")
        elif self.mistake == Mistake.OTHER_PREFIX:
            meant = self.meant_crs(declared)
            text = tr("Y (east) has the prefix of another zone, {crs}", crs=meant.title)
        elif self.mistake == Mistake.DEGREES:
            text = tr("the coordinates are degrees, but the system is in metres")
        else:
            text = tr("the coordinates are metres, but the system is in degrees")
        return tr("{mistake}, and X and Y are swapped", mistake=text) if self.swapped else text


class Expectations:
    """Three boxes of a system's coordinates, each within the next: `home`, `plausible`, `possible`."""

    def __init__(self, crs: Crs) -> None:
        self.crs = crs
        self.home = self._box(self._area.grown(_HOME_MARGIN, _HOME_MARGIN))
        self.plausible = ANYWHERE
        self.possible = ANYWHERE
        territory = crs.territory.grown(_HOME_MARGIN, _HOME_MARGIN)
        if crs.is_geographic:
            turn = 360 / crs.unit
            pole = 90 / crs.unit
            self.plausible = self._box(territory)
            self.possible = Box(west=-turn, south=-pole, east=turn, north=pole)
        elif crs.gauss_kruger:
            self.plausible = self._box(strip_of(crs.gauss_kruger, _PLAUSIBLE_REACH, territory))
            self.possible = self._box(strip_of(crs.gauss_kruger, REACH + 0.01, WORLD))
        elif crs.is_local:
            self.possible = self._box(self._area.grown(_TOWN_REACH, _TOWN_REACH))
            self.plausible = self.possible

    @cached_property
    def swap(self) -> Reading:
        is_continental = self.crs.is_geographic and self._repaired.width > _CONTINENTAL_WIDTH
        return Reading(Mistake.SWAPPED, self._repaired, cost=0, is_weak=is_continental).with_swap()

    @cached_property
    def readings(self) -> list[Reading]:
        if self.crs.is_geographic:
            boxes = (_FAR_NORTH, _FAR_SOUTH)
            metres = (Reading(Mistake.METRES, box, cost=1, has_repair=False) for box in boxes)
            return [self.swap, *metres]
        prefixes = list(self._prefixes())
        swapped_prefixes = (reading.with_swap() for reading in prefixes)
        return [self.swap, *prefixes, *swapped_prefixes, *self._degrees()]

    @cached_property
    def _area(self) -> Bounds:
        crs = self.crs
        if crs.area_of_use is None and crs.gauss_kruger:
            return strip_of(crs.gauss_kruger, _ZONE_REACH, crs.territory)
        return crs.area_of_use or crs.territory

    @cached_property
    def _repaired(self) -> Box:
        """Where a repair must put the coordinates."""
        return self._box(with_repair_margin(self._area))

    def _box(self, bounds: Bounds) -> Box:
        crs = self.crs
        if crs.is_geographic and (bounds.east >= 180 or bounds.west <= -180):
            bounds = bounds._replace(west=-360, east=360)
        elif not crs.is_geographic and not crs.gauss_kruger and crs.area_of_use is None:
            return ANYWHERE
        return box_or_anywhere(*crs.from_geographic(*bounds.lattice(41)))

    def _prefixes(self) -> Iterator[Reading]:
        crs = self.crs
        projection = crs.gauss_kruger
        if projection is None or crs.unit != 1 or projection.scale_factor != 1:
            return
        own = int(projection.false_easting // PREFIX)
        if own > 0:
            shift = own * PREFIX
            yield Reading(Mistake.NO_PREFIX, self._repaired.moved_east(-shift), cost=1, shift=shift)
        for zones in self._prefixed_systems():
            # The declared system's own kind of zone is the likelier.
            own_meridian = zones.zoning.central_meridian(own)
            is_own_kind = own > 0 and own_meridian == projection.central_meridian
            for number in zones.numbers:
                box = None if is_own_kind and number == own else _zone_box(zones, number)
                if box:
                    yield Reading(
                        Mistake.OTHER_PREFIX,
                        box,
                        cost=1 if is_own_kind else 1.5,
                        zones=zones,
                        zone_number=number,
                        has_repair=zones.datum.shares_datum(crs),
                    )

    def _prefixed_systems(self) -> list[Strips]:
        crs = self.crs
        systems = [Strips("", crs, zoning) for zoning in (SIX_DEGREE_ZONES, THREE_DEGREE_ZONES)]
        if any(crs.shares_datum(Crs.epsg(code)) for code in (PULKOVO_1942, UCS_2000)):
            systems.append(strips(System.SK63_X, crs))
        return systems

    def _degrees(self) -> Iterator[Reading]:
        """Degrees of the system's own area are the likeliest, then of its datum's, then any."""
        is_origin_at_home = bool(self.home.holds(Box.at(0, 0)))

        def reading(bounds: Bounds, cost: float) -> Reading:
            if bounds.east > 180:
                bounds = bounds._replace(west=WORLD.west, east=WORLD.east)
            return Reading(Mistake.DEGREES, Box(*bounds), cost, is_weak=is_origin_at_home)

        own = reading(with_repair_margin(self._area), cost=1)
        territory = reading(with_repair_margin(self.crs.territory), cost=3)
        yield own
        yield own.with_swap()
        yield territory
        yield territory.with_swap(cost=0)
        yield replace(reading(WORLD, cost=4), has_repair=False)


expectations = lru_cache(maxsize=32)(Expectations)


def _zone_box(zones: Strips, number: int) -> Box | None:
    projection = zones.zoning.projection(zones.datum.ellipsoid, number)
    territory = zones.datum.territory
    if zones.zoning is SK63_X_ZONES:  # its constants come from EPSG
        zone = zones.zone(number)
        projection = zone.projection
        territory = zone.crs.area_of_use or territory
    return zone_box(projection, zones.zoning.width, territory)
