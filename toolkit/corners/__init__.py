"""The names of a parcel's corners: how a layer stores them, and how they find their vertices."""

from .fields import NAMES_FIELD, POSITIONS_FIELD, corner_values, listed_vertices, move_positions
from .format_limits import PositionFitting, warn_of_turned_rings
from .names import CornerNames, VertexNames, corner_labels, corners_parameter, highest_number
