"""A parcel as it was surveyed, and as it is fitted. Points are northing + i·easting."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

from qgis.core import QgsFeature, QgsGeometry

from ....geodesy.arrays import Array
from ....toolkit.crs import Crs


@dataclass(eq=False)
class Surveyed:
    """One feature of the input."""

    feature: QgsFeature  # a copy, whose geometry and `corner_xy` are in the output's system
    stored_shape: QgsGeometry  # in the input's system
    name: str  # for the log
    label: str  # for the field `parcel`
    corner_names: list[str]  # by vertex, with each ring's closing one; empty if it has none
    plane: Crs | None = None  # on which its statement would be
    has_plane: bool = False  # false if its coordinates do not fit their system
    wanted: float = math.nan  # m²; NaN is any area
    refusal: str = ""  # why it stays as it is


class Fitted(NamedTuple):
    """A fitted parcel. The arrays are by vertex, with each ring's closing one."""

    parcel: Surveyed
    shape: QgsGeometry  # in the output's system
    points: Array  # on the plane
    sources: Array  # the index of the surveyed vertex; negative for an inserted one
    causes: Array
    shifts: Array  # metres
    origins: Array  # where each shift starts, in the output's system
    is_arc_middle: Array
    old_area: float  # m² on the plane
    area: float


class Named(NamedTuple):
    """A fitted parcel, with the name of each of its vertices."""

    fitted: Fitted
    names: list[str]
