"""The names of a parcel's corners: how a layer stores them, and how they are matched to vertices.

The field `corners` lists the names in the order of the vertices, and `corner_xy` ties each name to
its coordinates. Both are a FILE FORMAT: see `fields.py` and `corner_xy.py`.
"""

from .fields import NAMES_FIELD, POSITIONS_FIELD, corner_values, listed_vertices, move_positions
from .format_limits import PositionFitting, warn_of_turned_rings
from .names import CornerNames, VertexNames, corner_labels, corners_parameter, highest_number
