"""Writing layers and documents: their fields, formats' limits, origin and presentation."""

from .destination import destination_of
from .fields import (
    Field,
    FieldSet,
    FieldStyle,
    always_written,
    corner_xy_field,
    help_lines,
    unambiguous,
    written_on_request,
)
from .format_limits import shapefile_crs_warning
from .move_vertices import move_features, moved_shapes
from .opening import open_for_dialog, temporary_pdfs
from .output import Output, copy_layer, new_features, set_geometries, write_new_layer, write_report
from .overwrite_guard import check_destinations
from .pdf_file import PdfFile, save_pdf
from .presentation import name_without_system, present_fields, present_result
from .provenance import Origin, conversion_from, origin_of
from .schema import Schema, Values, reproducible_fields, warn_of_old_coordinates
from .styles import apply_style, colour_raster, open_styled
