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
from .regional import REGIONAL_SYSTEMS, RegionalSystem
from .territories import is_abroad, is_used_in_ukraine, regions_near
from .zones import System, strips


class KnownSystem(NamedTuple):
    crs: Crs
    # As `reprojecttozone` takes them. A system in degrees has neither.
    family: System | None = None
    zone: int | None = None

    def region_of(self, northing: float, easting: float) -> RegionalSystem | None:
        """Where these coordinates would lie, if that is in the part of Ukraine that it serves."""
        if not expectations(self.crs).home.holds(Box.at(northing, easting)):
            return None
        regions = regions_at(self.crs, northing, easting)
        if self.family == System.UCS_REGIONAL:
            regions = [region for region in regions if region.number == self.zone]
        return next(iter(regions), None)

    def serves(self, latitude: float, longitude: float) -> bool:
        """Whether it is the zone, or may be the regional system, for a place in degrees."""
        if self.family is None:
            return False
        if self.family == System.UCS_REGIONAL:
            return self.zone in [region.number for region in regions_near(latitude, longitude)]
        return bool(strips(self.family, self.crs).zoning.number(longitude) == self.zone)


def regions_at(crs: Crs, northing: float, easting: float) -> list[RegionalSystem]:
    """The regions that a point of a system may lie in, the likeliest first."""
    (latitude,), (longitude,) = crs.to_geographic(np.array([northing]), np.array([easting]))
    return regions_near(latitude, longitude) if np.isfinite(latitude) else []


def datum_of_sheets(in_use: Sequence[Crs], bounds: Bounds) -> Crs:
    """The first datum in use that is one of the map series' own; else the default for the first."""
    series_datums = [Crs.epsg(UCS_2000), Crs.epsg(PULKOVO_1942)]
    own = (datum for crs in in_use for datum in series_datums if datum.shares_datum(crs))
    first = next(iter(in_use), Crs.epsg(WGS_84))
    return next(own, None) or (
        series_datums[0] if takes_ucs_2000(first, bounds) else first.geographic
    )


def takes_ucs_2000(crs: Crs, bounds: Bounds) -> bool:
    """Whether the sheets of data in a system are by default on UCS-2000, and not on their own datum.

    They are in Ukraine. At its border, which the map gives roughly, a neighbour's datum decides.
    """
    if not is_used_in_ukraine(crs) and crs.territory.holds(bounds):
        return False
    return not is_abroad(bounds)


@cache
def known_systems() -> list[KnownSystem]:
    """The commonest kinds first."""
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
