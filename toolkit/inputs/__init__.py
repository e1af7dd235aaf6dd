"""Reading an input layer in batches, and checking its coordinates against its system."""

from .axis_order import fits_system, order_names, oriented
from .check_layer import (
    LayerScreening,
    feature_boxes,
    is_trusted,
    misplaced_points,
    screen,
    screen_points,
    trust_parameter,
)
from .feature_names import Naming
from .from_parameters import input_layer, required_field
from .geographic import (
    box_bounds,
    feature_bounds,
    layer_bounds,
    locate,
    locate_points,
    on_datum,
    own_zones,
    reject_multipart,
    shapes_on_datum,
    short_way_note,
)
from .layer import Batch, Layer
from .misread_tables import (
    check_encoding,
    check_title,
    check_unopened,
    check_whole_numbers,
    is_made_up_title,
)
from .unknown_crs import LEAST_ZONE_NORTHING, screen_even_unknown, tell_of_no_system
from .values import is_blank, to_number, to_numbers
