"""The regional systems of UCS-2000, as EPSG 10.076 has them. PROJ before 8.2 has none of them."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ...geodesy import GaussKruger
from ...geodesy.bounds import Bounds
from ..text import refusal, translate
from .crs import UCS_2000, Crs
from .owner_thread import persistent_crs
from .projjson import zone_json
from .translated_names import REGION_NAMES, write_regional_name

_FALSE_EASTING = 300_000


class RegionalSystem(NamedTuple):
    """The Gauss-Krüger system on UCS-2000 of one of Ukraine's 27 regions."""

    code: int  # EPSG's
    number: int  # the region's code, which starts a cadastral number
    meridian: float  # the central meridian, in degrees
    area: Bounds

    @property
    def region_name(self) -> str:
        """The region's name in the user's language."""
        return translate(REGION_NAMES[self.number])

    @property
    def label(self) -> str:
        """The region's name and number, for a list of choices."""
        return f"{self.region_name} ({self.number:02})"

    @property
    def crs(self) -> Crs:
        """The system as EPSG has it or, where PROJ lacks it, an equivalent under the same name."""
        registered = persistent_crs(f"EPSG:{self.code}")
        if registered.isValid():
            return Crs.of(registered)
        datum = Crs.epsg(UCS_2000)
        projection = GaussKruger(datum.ellipsoid, self.meridian, _FALSE_EASTING)
        description = zone_json(datum.json, projection, write_regional_name(self.number))
        description["scope"] = "Cadastre"
        description["bbox"] = {
            "west_longitude": self.area.west,
            "south_latitude": self.area.south,
            "east_longitude": self.area.east,
            "north_latitude": self.area.north,
        }
        return Crs.as_described(description)


REGIONAL_SYSTEMS = (
    RegionalSystem(9821, 32, 30 + 30 / 60, Bounds(29.26, 49.17, 32.16, 51.55)),
    RegionalSystem(9831, 1, 34 + 30 / 60, Bounds(32.47, 44.38, 36.65, 46.24)),
    RegionalSystem(9832, 5, 28 + 40 / 60, Bounds(27.37, 48.06, 30.02, 49.89)),
    RegionalSystem(9833, 7, 24 + 50 / 60, Bounds(23.6, 50.28, 26.11, 51.97)),
    RegionalSystem(9834, 12, 35, Bounds(32.95, 47.45, 36.94, 49.19)),
    RegionalSystem(9835, 14, 37 + 30 / 60, Bounds(36.54, 46.86, 39.1, 49.24)),
    RegionalSystem(9836, 18, 28 + 30 / 60, Bounds(27.19, 49.58, 29.74, 51.68)),
    RegionalSystem(9837, 21, 23 + 30 / 60, Bounds(22.13, 47.89, 24.63, 49.1)),
    RegionalSystem(9838, 23, 36, Bounds(34.17, 46.07, 37.25, 48.15)),
    RegionalSystem(9839, 26, 24 + 45 / 60, Bounds(23.53, 47.72, 25.66, 49.56)),
    RegionalSystem(9840, 35, 32, Bounds(29.74, 47.74, 33.9, 49.25)),
    RegionalSystem(9841, 44, 39, Bounds(37.83, 47.82, 40.23, 50.09)),
    RegionalSystem(9851, 46, 24, Bounds(22.64, 48.71, 25.43, 50.65)),
    RegionalSystem(9852, 48, 31 + 50 / 60, Bounds(30.2, 46.36, 33.19, 48.23)),
    RegionalSystem(9853, 51, 30, Bounds(28.21, 45.2, 31.3, 48.24)),
    RegionalSystem(9854, 53, 33 + 50 / 60, Bounds(32.08, 48.74, 35.49, 50.55)),
    RegionalSystem(9855, 56, 27, Bounds(25.08, 50.0, 27.74, 51.95)),
    RegionalSystem(9856, 59, 34 + 30 / 60, Bounds(32.93, 50.1, 35.67, 52.37)),
    RegionalSystem(9857, 61, 25 + 30 / 60, Bounds(24.71, 48.5, 26.45, 50.27)),
    RegionalSystem(9858, 63, 36 + 30 / 60, Bounds(34.84, 48.52, 38.1, 50.46)),
    RegionalSystem(9859, 65, 33 + 30 / 60, Bounds(31.51, 45.75, 35.11, 47.6)),
    RegionalSystem(9860, 68, 27, Bounds(26.13, 48.45, 27.9, 50.59)),
    RegionalSystem(9861, 71, 31 + 30 / 60, Bounds(29.6, 48.45, 32.89, 50.23)),
    RegionalSystem(9862, 73, 26, Bounds(24.9, 47.72, 27.54, 48.68)),
    RegionalSystem(9863, 74, 32, Bounds(30.48, 50.34, 33.51, 52.38)),
    RegionalSystem(9864, 80, 30 + 30 / 60, Bounds(30.23, 50.21, 30.83, 50.59)),
    RegionalSystem(9865, 85, 33, Bounds(33.37, 44.38, 33.93, 44.85)),
)


def regional_crs(authid: str) -> Crs | None:
    """Return the regional system with a code such as "EPSG:9821", even if PROJ lacks it; else None."""
    for system in REGIONAL_SYSTEMS:
        if authid.upper() == f"EPSG:{system.code}":
            return system.crs
    return None


def crs_or_regional(parsed: QgsCoordinateReferenceSystem, value: object) -> Crs:
    """Return the system that QGIS has read from a value, or else the regional one of that code.

    A value that names neither is refused.
    """
    if crs := Crs.of(parsed) if parsed.isValid() else regional_crs(str(value)):
        return crs
    raise unknown_crs_refusal(value)


def unknown_crs_refusal(value: object) -> Exception:
    """Return the refusal of a value that names no coordinate system."""
    return refusal(
        "“{crs}” is not a coordinate system. Write it as 'EPSG:…', with its code.", crs=value
    )
