"""Reading, screening, measuring and writing features; where an output may go; styles."""

from .columns import Column, Schema, Values, reproduced, warn_of_old_coordinates
from .corners import (
    NAMES_FIELD,
    POSITIONS_FIELD,
    CornerNames,
    VertexNames,
    corner_labels,
    corner_values,
    corners_parameter,
    highest_number,
    listed_vertices,
)
from .destination import check_destinations, destination_of, shapefile_caution
from .explicating import Explication, Share, explicate
from .explication_table import balancing_note, explication_table, slivers_note
from .extent import (
    box_bounds,
    feature_bounds,
    layer_bounds,
    locate,
    locate_points,
    on_datum,
    own_zones,
    reject_multipart,
    shapes_on_datum,
)
from .layer import Batch, Layer
from .legibility import (
    check_encoding,
    check_title,
    check_unopened,
    check_whole_numbers,
    is_made_up_title,
)
from .measuring import Measurer
from .moving import conversion_from, move_features, moved_shapes
from .naming import Naming
from .origin import Origin, origin_of
from .output import (
    Output,
    copy_layer,
    new_features,
    set_geometries,
    write_new_layer,
    write_report,
)
from .parts import Parts, Plane
from .presenting import name_without_system, present_fields, present_result
from .rounding_notes import hectares_notes, total_notes
from .screening import (
    LayerScreening,
    feature_boxes,
    misplaced_points,
    screen,
    screen_points,
    trust_parameter,
)
from .second_layer import SecondLayer
from .styles import apply_style, colour_raster, open_styled
from .unknown_system import LEAST_ZONE_NORTHING, screen_even_unknown, tell_of_no_system
from .values import is_blank, to_number, to_numbers

__all__ = [
    "LEAST_ZONE_NORTHING",
    "NAMES_FIELD",
    "POSITIONS_FIELD",
    "Batch",
    "Column",
    "CornerNames",
    "Explication",
    "Layer",
    "LayerScreening",
    "Measurer",
    "Naming",
    "Origin",
    "Output",
    "Parts",
    "Plane",
    "Schema",
    "SecondLayer",
    "Share",
    "Values",
    "VertexNames",
    "apply_style",
    "balancing_note",
    "box_bounds",
    "check_destinations",
    "check_encoding",
    "check_title",
    "check_unopened",
    "check_whole_numbers",
    "colour_raster",
    "conversion_from",
    "copy_layer",
    "corner_labels",
    "corner_values",
    "corners_parameter",
    "destination_of",
    "explicate",
    "explication_table",
    "feature_bounds",
    "feature_boxes",
    "hectares_notes",
    "highest_number",
    "is_blank",
    "is_made_up_title",
    "layer_bounds",
    "listed_vertices",
    "locate",
    "locate_points",
    "misplaced_points",
    "move_features",
    "moved_shapes",
    "name_without_system",
    "new_features",
    "on_datum",
    "open_styled",
    "origin_of",
    "own_zones",
    "present_fields",
    "present_result",
    "reject_multipart",
    "reproduced",
    "screen",
    "screen_even_unknown",
    "screen_points",
    "set_geometries",
    "shapefile_caution",
    "shapes_on_datum",
    "slivers_note",
    "tell_of_no_system",
    "to_number",
    "to_numbers",
    "total_notes",
    "trust_parameter",
    "warn_of_old_coordinates",
    "write_new_layer",
    "write_report",
]
