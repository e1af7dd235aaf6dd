"""The names of a parcel's corners: how a layer stores them, and how they find their vertices."""

from .formats import PositionFitting, warn_of_turned_rings
from .lists import (
    NAMES_FIELD,
    POSITIONS_FIELD,
    corner_values,
    listed_vertices,
    move_positions,
)
from .names import CornerNames, VertexNames, corner_labels, corners_parameter, highest_number

__all__ = [
    "NAMES_FIELD",
    "POSITIONS_FIELD",
    "CornerNames",
    "PositionFitting",
    "VertexNames",
    "corner_labels",
    "corner_values",
    "corners_parameter",
    "highest_number",
    "listed_vertices",
    "move_positions",
    "warn_of_turned_rings",
]
