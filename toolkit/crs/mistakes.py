"""The extents in which a system's coordinates should lie, and the mistakes that put them elsewhere."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from ...geodesy import SIX_DEGREE_ZONES, THREE_DEGREE_ZONES
from ...geodesy.bounds import WORLD, Bounds
from ...geodesy.boxes import ANYWHERE, Box
from ...geodesy.zones.mistakes import (
    Mistake,
    MistakePattern,
    box_or_anywhere,
    strip_of,
    with_repair_margin,
    zone_box,
)
from ...geodesy.zones.numbering import PREFIX, SK63_X_ZONES
from ..text import tr
from .crs import PULKOVO_1942, UCS_2000, Crs
from .zones import MAX_MERIDIAN_OFFSET, Strips, System, strips

_USUAL_MARGIN = 1.5  # degrees beyond a system's area of use within which coordinates are usual
_PLAUSIBLE_HALF_WIDTH = 15  # degrees from the central meridian within which data are plausible
# Just beyond the limit within which coordinates are computed.
_POSSIBLE_HALF_WIDTH = MAX_MERIDIAN_OFFSET + 0.01
_ZONE_HALF_WIDTH = 3  # degrees from the central meridian, for a zone that states no area of use
# Degrees beyond its area at which a town's system ends, well short of a zone's own coordinates.
_TOWN_MARGIN = 5
_LATTICE_SIZE = 41  # points along each side of an area, projected to find its box
# A geographic system wider than this, in degrees, holds most points with their axes swapped too.
_CONTINENTAL_WIDTH = 60
# Northings that no latitude has.
_FAR_NORTH = Box(west=-1e8, south=1000, east=1e8, north=1e8)
_FAR_SOUTH = Box(west=-1e8, south=-1e8, east=1e8, north=-1000)


@dataclass(frozen=True)
class CrsMistake(MistakePattern):
    """A mistake that would explain coordinates outside their system's usual extent.

    `cost` only ranks mistakes: of those that fit, the one with the least cost is the likeliest.
    """

    zones: Strips | None = None  # with `zone_number`, the zone whose prefix they have
    zone_number: int = 0
    has_repair: bool = True  # False if the true system is unknown, or on another datum

    def meant_crs(self, declared: Crs) -> Crs:
        """Return the system that the coordinates are really in, if this mistake was made."""
        if self.zones:
            return self.zones.zone(self.zone_number).crs
        return declared.geographic if self.mistake == Mistake.DEGREES else declared

    def describe(self, declared: Crs) -> str:
        """Return the mistake as a clause in the user's language."""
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
    """The extents in which a system's coordinates are expected, and the mistakes that move them out.

    There are three boxes in the system's own coordinates, each within the next. In the usual one,
    the area of use with a margin, coordinates are taken as right. Outside the plausible one, a
    mistake that explains them may be an error and not only a warning. Outside the possible one,
    they are always an error.
    """

    def __init__(self, crs: Crs) -> None:
        self.crs = crs
        self.usual = self._box(self._area.grown(_USUAL_MARGIN, _USUAL_MARGIN))
        self.plausible = ANYWHERE
        self.possible = ANYWHERE
        territory = crs.territory.grown(_USUAL_MARGIN, _USUAL_MARGIN)
        if crs.is_geographic:
            turn = 360 / crs.unit
            pole = 90 / crs.unit
            self.plausible = self._box(territory)
            self.possible = Box(west=-turn, south=-pole, east=turn, north=pole)
        elif crs.gauss_kruger:
            self.plausible = self._box(strip_of(crs.gauss_kruger, _PLAUSIBLE_HALF_WIDTH, territory))
            self.possible = self._box(strip_of(crs.gauss_kruger, _POSSIBLE_HALF_WIDTH, WORLD))
        elif crs.is_town_system:
            self.possible = self._box(self._area.grown(_TOWN_MARGIN, _TOWN_MARGIN))
            self.plausible = self.possible

    @cached_property
    def swap(self) -> CrsMistake:
        """The mistake of swapped axes."""
        is_continental = self.crs.is_geographic and self._repair_box.width > _CONTINENTAL_WIDTH
        unswapped = CrsMistake(Mistake.SWAPPED, self._repair_box, cost=0, is_weak=is_continental)
        return unswapped.with_swap()

    @cached_property
    def mistakes(self) -> list[CrsMistake]:
        """The mistakes that can be recognised in this system."""
        if self.crs.is_geographic:
            boxes = (_FAR_NORTH, _FAR_SOUTH)
            metres = (CrsMistake(Mistake.METRES, box, cost=1, has_repair=False) for box in boxes)
            return [self.swap, *metres]
        prefixes = list(self._prefix_mistakes())
        swapped_prefixes = (candidate.with_swap() for candidate in prefixes)
        return [self.swap, *prefixes, *swapped_prefixes, *self._degree_mistakes()]

    @cached_property
    def _area(self) -> Bounds:
        """The system's area of use, or the best substitute for it."""
        crs = self.crs
        if crs.area_of_use is None and crs.gauss_kruger:
            return strip_of(crs.gauss_kruger, _ZONE_HALF_WIDTH, crs.territory)
        return crs.area_of_use or crs.territory

    @cached_property
    def _repair_box(self) -> Box:
        """The box into which a repair must put the coordinates."""
        return self._box(with_repair_margin(self._area))

    def _box(self, bounds: Bounds) -> Box:
        """Return the box of an area in the system's coordinates."""
        crs = self.crs
        if crs.is_geographic and (bounds.east >= 180 or bounds.west <= -180):
            bounds = bounds._replace(west=-360, east=360)
        elif not crs.has_known_projection or (
            not crs.is_geographic and not crs.gauss_kruger and crs.area_of_use is None
        ):
            return ANYWHERE
        return box_or_anywhere(*crs.from_geographic(*bounds.lattice(_LATTICE_SIZE)))

    def _prefix_mistakes(self) -> Iterator[CrsMistake]:
        """Yield the mistakes of an easting with no zone prefix, and with each other zone's prefix."""
        crs = self.crs
        projection = crs.gauss_kruger
        if projection is None or crs.unit != 1 or projection.scale_factor != 1:
            return
        prefix = int(projection.false_easting // PREFIX)
        if prefix > 0:
            shift = prefix * PREFIX
            without_prefix = self._repair_box.moved_east(-shift)
            yield CrsMistake(Mistake.NO_PREFIX, without_prefix, cost=1, shift=shift)
        for zones in self._prefixed_systems():
            # The declared system's own kind of zone is the likelier.
            own_meridian = zones.zoning.central_meridian(prefix)
            is_own_kind = prefix > 0 and own_meridian == projection.central_meridian
            for number in zones.numbers:
                box = None if is_own_kind and number == prefix else _zone_box(zones, number)
                if box:
                    yield CrsMistake(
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

    def _degree_mistakes(self) -> Iterator[CrsMistake]:
        """Yield the mistakes of degrees taken for metres.

        Degrees within the system's own area are the likeliest, then within its datum's, then any.
        """
        is_origin_usual = bool(self.usual.holds(Box.at(0, 0)))

        def as_degrees(bounds: Bounds, cost: float) -> CrsMistake:
            if bounds.east > 180:
                bounds = bounds._replace(west=WORLD.west, east=WORLD.east)
            return CrsMistake(Mistake.DEGREES, Box(*bounds), cost, is_weak=is_origin_usual)

        in_area = as_degrees(with_repair_margin(self._area), cost=1)
        in_territory = as_degrees(with_repair_margin(self.crs.territory), cost=3)
        yield in_area
        yield in_area.with_swap()
        yield in_territory
        yield in_territory.with_swap(cost=0)
        yield replace(as_degrees(WORLD, cost=4), has_repair=False)


# The parcel window tries some sixty systems for each preview, and all must stay in the cache.
expectations = lru_cache(maxsize=256)(Expectations)


def _zone_box(zones: Strips, number: int) -> Box | None:
    """Return the box of a zone's coordinates within its datum's territory; None if it is outside."""
    projection = zones.zoning.projection(zones.datum.ellipsoid, number)
    territory = zones.datum.territory
    if zones.zoning is SK63_X_ZONES:  # its constants come from EPSG
        zone = zones.zone(number)
        projection = zone.projection
        territory = zone.crs.area_of_use or territory
    return zone_box(projection, zones.zoning.width, territory)
