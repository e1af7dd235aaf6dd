"""The systems that Ukraine's offices use, and which of them some coordinates may be in."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from ...geodesy.bounds import Bounds
from ...geodesy.boxes import Box
from .crs import PULKOVO_1942, UCS_2000, WGS_84, Crs
from .mistakes import expectations
from .regional_systems import REGIONAL_SYSTEMS, RegionalSystem
from .territories import is_abroad, is_used_in_ukraine, regions_near
from .zones import System, strips


class KnownSystem(NamedTuple):
    """A system that Ukraine's offices use, with its choice of SYSTEM and its zone."""

    crs: Crs
    # The values of SYSTEM and ZONE in `reprojecttozone`. A geographic system has neither.
    family: System | None = None
    zone: int | None = None

    def region_of(self, northing: float, easting: float) -> RegionalSystem | None:
        """Return the region in which these coordinates would lie; None if the system is not used there."""
        if not expectations(self.crs).usual.holds(Box.at(northing, easting)):
            return None
        regions = regions_at(self.crs, northing, easting)
        if self.family == System.UCS_REGIONAL:
            regions = [region for region in regions if region.number == self.zone]
        return next(iter(regions), None)

    def serves(self, latitude: float, longitude: float) -> bool:
        """Return whether this is the zone, or may be the regional system, for a point in degrees."""
        if self.family is None:
            return False
        if self.family == System.UCS_REGIONAL:
            return self.zone in [region.number for region in regions_near(latitude, longitude)]
        return bool(strips(self.family, self.crs).zoning.number(longitude) == self.zone)


def regions_at(crs: Crs, northing: float, easting: float) -> list[RegionalSystem]:
    """Return the regions that a point of a system may lie in, the likeliest first."""
    (latitude,), (longitude,) = crs.to_geographic(np.array([northing]), np.array([easting]))
    return regions_near(latitude, longitude) if np.isfinite(latitude) else []


def datum_of_sheets(in_use: Sequence[Crs], bounds: Bounds) -> Crs:
    """Return the geographic system on which map sheets are laid by default.

    It is UCS-2000 or Pulkovo 1942, if a system in use is on one of them. Otherwise `takes_ucs_2000`
    chooses between UCS-2000 and the datum of the first system in use.
    """
    series_datums = [Crs.epsg(UCS_2000), Crs.epsg(PULKOVO_1942)]
    matching = (datum for crs in in_use for datum in series_datums if datum.shares_datum(crs))
    first = next(iter(in_use), Crs.epsg(WGS_84))
    return next(matching, None) or (
        series_datums[0] if takes_ucs_2000(first, bounds) else first.geographic
    )


def takes_ucs_2000(crs: Crs, bounds: Bounds) -> bool:
    """Return whether the data's map sheets are by default on UCS-2000, and not on the data's datum.

    That is so for data in Ukraine. The world map gives the border only roughly, so data on a
    neighbour's datum and within its territory count as abroad.
    """
    if not is_used_in_ukraine(crs) and crs.territory.holds(bounds):
        return False
    return not is_abroad(bounds)


@cache
def known_systems() -> list[KnownSystem]:
    """Return the systems that Ukraine's offices use, the commonest kinds first."""
    regional = sorted(REGIONAL_SYSTEMS, key=lambda region: region.number)
    return [
        *_zones(System.SK63_X, range(1, 8)),
        *(KnownSystem(region.crs, System.UCS_REGIONAL, region.number) for region in regional),
        *_zones(System.UCS_6, range(4, 8)),
        *_zones(System.SK42_6, range(4, 8)),
        *_zones(System.UCS_3, range(7, 14)),
        *_zones(System.SK42_3, range(7, 14)),
        *(KnownSystem(Crs.epsg(code)) for code in (UCS_2000, WGS_84, PULKOVO_1942)),
    ]


def _zones(family: System, numbers: range) -> list[KnownSystem]:
    system = strips(family, Crs.epsg(UCS_2000))
    return [KnownSystem(system.zone(number).crs, family, number) for number in numbers]
