"""A parcel's neighbours: the plane on which they are compared, their index, and their overlaps."""

from .neighbour_layer import NeighbourLayer
from .overlaps import Overlap, widest_circle
from .parameters import neighbour_field_parameter, neighbours_parameter
from .parcel_index import IndexedParcel, ParcelIndex, Vicinity, in_layer_units, layer_shapes
from .parcel_projection import (
    ChosenProjection,
    DefaultProjection,
    ParcelProjection,
    is_in_metres,
    parcel_projection,
)
from .plane_shapes import coordinates_on_plane, on_plane, ring_paths
from .replacement import Register, Replacement, Succession
