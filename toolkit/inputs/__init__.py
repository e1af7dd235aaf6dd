"""Reading an input layer in batches, and checking its coordinates against its system."""

from .axis_order import fits_system, order_names, orient_catalogue
from .cadastral_numbers import NumberReader
from .feature_names import FeatureNamer
from .from_parameters import input_layer, required_field
from .geographic import (
    antimeridian_warning,
    box_bounds,
    feature_bounds,
    layer_bounds,
    on_datum,
    own_zones,
    points_in_degrees,
    reject_multipart,
    shapes_on_datum,
    to_geographic,
)
from .layer import Batch, Layer
from .layer_check import (
    LayerCheck,
    check_layer,
    check_points,
    feature_boxes,
    is_trusted,
    point_errors,
    point_issues,
    refuse_wrong_points,
    trust_parameter,
)
from .misread_tables import (
    check_encoding,
    check_title,
    check_unopened,
    check_whole_numbers,
    is_made_up_title,
)
from .unknown_crs import MIN_ZONE_NORTHING, check_any_layer, no_ellipsoid_note, warn_of_no_crs
from .values import is_blank, square_metres, stated_area, to_number, to_numbers
