"""One run of an algorithm: its parameters, snapshots, log, datum operation and staged files."""

from .datum_choice import (
    choose_route,
    chosen_field_path,
    chosen_operation,
    field_filter,
    field_parameter,
    open_shift_field,
    operation_parameter,
)
from .drivers import CSV, DATABASE_DRIVERS, GEOPACKAGE, MAPINFO, SHAPEFILE
from .feature_reader import Features, Narrowing
from .job import Job
from .layer_file import LayerFile
from .log import Log
from .parameters import TABLES
from .preparation import Preparation, map_layer
from .snapshots import RasterSnapshot, VectorSnapshot
from .staged_files import (
    METADATA_ENDING,
    Staging,
    check_writable,
    is_virtual,
    reporting_failure,
    save_file,
    write_failure,
)
from .typed_point import TypedPoint, as_typed_parameter, one_point, point_text, read_point
