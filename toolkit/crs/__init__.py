"""Coordinate systems, their zones, routes between datums, and mistakes in coordinates."""

from .axes import Axes
from .coordinate_check import CoordinateCheck, FeatureIssue, missing_coordinate_issues
from .crs import (
    PULKOVO_1942,
    UCS_2000,
    WGS_84,
    Crs,
    axes_of,
    geographic_of_geocentric,
    is_undefined,
    make_transform,
)
from .datum_operation import describe_operation, is_ballpark
from .ellipsoid_text import describe_ellipsoid, ellipsoid_line
from .grid_files import grid_remedy, missing_grids, read_bare_grid
from .known_systems import KnownSystem, datum_of_sheets, known_systems, regions_at, takes_ucs_2000
from .mistakes import CrsMistake, expectations
from .owner_thread import on_owner_thread, persistent_crs
from .pipelines import FROM_RADIANS, TO_RADIANS, pipeline_of
from .projjson import ProjectionParameter, axes_json, parameter_json
from .regional_systems import REGIONAL_SYSTEMS, RegionalSystem, crs_or_regional, unknown_crs_refusal
from .romanising import in_ascii
from .route_finder import RouteFinder, names_codes, unlogged_route
from .routes import Route, convert
from .saved_text import read_shift_field_path
from .shift_field import SavedShiftField
from .territories import (
    are_regions_mapped,
    country_names,
    country_outline,
    is_abroad,
    region_outline,
    regions_near,
    ukraine_outline,
)
from .town_system import saved_town_systems, town_crs
from .typed_parameters import route_by_parameters
from .zones import (
    MAX_MERIDIAN_OFFSET,
    Centred,
    Regions,
    Single,
    Strips,
    System,
    Zone,
    ZoneSystem,
    strips,
    system_names,
    system_of,
    zone_system,
)
