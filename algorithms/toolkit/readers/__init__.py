"""Users' files as plain records. Nothing here imports QGIS."""

from .areas import HECTARE, SQUARE_METRE, UNIT, Enclosed, StatedArea, as_hectares, unit_in
from .corners import Corner, Ring, simple_loops
from .field_file import FieldFile, read_field
from .gdal_settings import gdal_options
from .point_text import Form, PointText, read_point_text
from .totals import begins_like_total, is_total_label, means_together_with
from .workbooks.zipped import DRIVERS

__all__ = [
    "DRIVERS",
    "HECTARE",
    "SQUARE_METRE",
    "UNIT",
    "Corner",
    "Enclosed",
    "FieldFile",
    "Form",
    "PointText",
    "Ring",
    "StatedArea",
    "as_hectares",
    "begins_like_total",
    "gdal_options",
    "is_total_label",
    "means_together_with",
    "read_field",
    "read_point_text",
    "simple_loops",
    "unit_in",
]
