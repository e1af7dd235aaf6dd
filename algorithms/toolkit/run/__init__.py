"""One run: its parameters, log and progress, and its datum operation. Expression functions."""

from . import parameters
from .datum_choice import (
    choose_route,
    chosen_field,
    field_filter,
    field_parameter,
    operation_parameter,
    usual_route,
)
from .expressions import Function, crs_argument
from .features import Features, Narrowing
from .formats import CSV, GEOPACKAGE, MAPINFO, SHAPEFILE, WITH_TABLES
from .job import Cancelled, Job
from .layer_file import LayerFile
from .parameters import TABLES
from .places import Locator, Place, named_crs
from .preparation import Preparation, map_layer
from .snapshots import RasterSnapshot, VectorSnapshot
from .typed_point import TypedPoint, as_typed_parameter, one_point, point_text, read_point
from .writing import (
    METADATA_ENDING,
    Staging,
    check_writable,
    is_virtual,
    reporting_failure,
    save_file,
    write_failure,
)

__all__ = [
    "CSV",
    "GEOPACKAGE",
    "MAPINFO",
    "METADATA_ENDING",
    "SHAPEFILE",
    "TABLES",
    "WITH_TABLES",
    "Cancelled",
    "Features",
    "Function",
    "Job",
    "LayerFile",
    "Locator",
    "Narrowing",
    "Place",
    "Preparation",
    "RasterSnapshot",
    "Staging",
    "TypedPoint",
    "VectorSnapshot",
    "as_typed_parameter",
    "check_writable",
    "choose_route",
    "chosen_field",
    "crs_argument",
    "field_filter",
    "field_parameter",
    "is_virtual",
    "map_layer",
    "named_crs",
    "one_point",
    "operation_parameter",
    "parameters",
    "point_text",
    "read_point",
    "reporting_failure",
    "save_file",
    "usual_route",
    "write_failure",
]
