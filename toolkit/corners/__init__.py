"""The names of a parcel's corners: how a layer stores them, and how they are matched to vertices.

The field `corners` lists the names in the order of the vertices, and `corner_xy` ties each name to
its coordinates. Both are a FILE FORMAT: see `fields.py` and `corner_xy.py`.
"""

from .by_coordinates import match_names
from .fields import (
    CORNER_XY_FIELD,
    NAMES_FIELD,
    corner_values,
    field_text,
    listed_vertices,
    move_corner_xy,
    ring_vertices,
    split_names,
)
from .format_limits import CornerXyAdapter, warn_of_reversed_rings
from .names import (
    CornerNames,
    FeatureNames,
    VertexNames,
    corner_labels,
    corners_parameter,
    highest_in_layer,
    highest_number,
)
