"""Coordinate systems, their zones, routes between datums, and mistakes in coordinates."""

from .axes import Axes
from .crs import PULKOVO_1942, UCS_2000, WGS_84, Crs, axes_of, is_undefined, make_transform
from .crs_keeper import lasting_crs, made_to_last
from .datum_operation import describe_operation, is_ballpark
from .ellipsoids import ellipsoid_line
from .fields import Field
from .geocentric import geographic_of_geocentric
from .known import KnownSystem, datum_of_sheets, known_systems, regions_at, takes_ucs_2000
from .local import local_crs
from .mistakes import Reading, expectations
from .operations import Operations, plain_route
from .projjson import axes_json, parameter_json
from .regional import REGIONAL_SYSTEMS, RegionalSystem, regional_crs
from .romanising import in_ascii
from .routes import Route, convert
from .screening import Finding, Screening, unplaced
from .territories import (
    are_regions_mapped,
    country_names,
    country_outline,
    is_abroad,
    region_outline,
    regions_near,
    ukraine_outline,
)
from .zones import (
    REACH,
    Centred,
    Regions,
    Strips,
    System,
    Zone,
    ZoneSystem,
    strips,
    system_names,
    zone_system,
)

__all__ = [
    "PULKOVO_1942",
    "REACH",
    "REGIONAL_SYSTEMS",
    "UCS_2000",
    "WGS_84",
    "Axes",
    "Centred",
    "Crs",
    "Field",
    "Finding",
    "KnownSystem",
    "Operations",
    "Reading",
    "RegionalSystem",
    "Regions",
    "Route",
    "Screening",
    "Strips",
    "System",
    "Zone",
    "ZoneSystem",
    "are_regions_mapped",
    "axes_json",
    "axes_of",
    "convert",
    "country_names",
    "country_outline",
    "datum_of_sheets",
    "describe_operation",
    "ellipsoid_line",
    "expectations",
    "geographic_of_geocentric",
    "in_ascii",
    "is_abroad",
    "is_ballpark",
    "is_undefined",
    "known_systems",
    "lasting_crs",
    "local_crs",
    "made_to_last",
    "make_transform",
    "parameter_json",
    "plain_route",
    "region_outline",
    "regional_crs",
    "regions_at",
    "regions_near",
    "strips",
    "system_names",
    "takes_ucs_2000",
    "ukraine_outline",
    "unplaced",
    "zone_system",
]
