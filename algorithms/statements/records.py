"""All that is known of one parcel before it is put into words.

Places are northing + i·easting in metres, on the plane in which the parcel is stated.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.arrays import Array
from ...geodesy.rounding import metres_between
from ...toolkit.crs import Crs
from ...toolkit.parcels import Explication


class Area(NamedTuple):
    """Square metres; NaN where there is none."""

    grid: float
    ellipsoidal: float


class Measures(NamedTuple):
    area: Area
    error: float  # of the area
    ellipsoidal_perimeter: float
    unrounded: float  # the plane area before the corners were rounded


class Outline(NamedTuple):
    """A parcel on its plane, with its corners rounded as they are printed."""

    shape: QgsGeometry
    crs: Crs | None
    decimals: int
    is_rounded: bool  # whether that moved any corner
    measures: Measures | None  # None for an invalid polygon


@dataclass(frozen=True)
class Ring:
    """Arrays are by corner, and a side belongs to the corner at which it starts."""

    corners: Array  # with no repeats; the middle of an arc is one of them
    names: Sequence[str]
    is_arc_middle: Array
    sweeps: Array  # radians through which each side turns left
    geodesics: Array  # metres on the ellipsoid from each corner to the next
    course: Array  # closed, with arcs as fine chords
    is_hole: bool
    area: Area

    @property
    def chords(self) -> Array:
        start = self.corners
        end = np.roll(start, -1)
        return metres_between(start.real, end.real) + 1j * metres_between(start.imag, end.imag)


class Border(NamedTuple):
    """A part of the boundary between two letters."""

    start: complex
    corner: str  # the name of the one at the start; empty if it starts between two
    letter: str
    end_letter: str
    neighbours: Sequence[str]


class LandUse(NamedTuple):
    """One piece of it, within the parcel."""

    kind: str | None  # None if no field tells it
    shape: QgsGeometry


@dataclass(frozen=True)
class Statement:
    name: str
    caution: str | None
    outline: Outline | None = None  # None where there is nothing to draw
    rings: Sequence[Ring] = ()
    names_note: str = ""  # why the corners are numbered anew, or what is doubtful in their names
    origin: str = ""
    sheets: tuple[str, str] | None = None  # a label and the sheets' names
    borders: Sequence[Border] = ()
    land_uses: Sequence[LandUse] = ()
    land_uses_origin: str = ""  # where it is not that of the parcel
    explication: Explication | None = None
    faults: Sequence[complex] = ()
    point_error: float | None = None
    author: str = ""

    @property
    def has_area(self) -> bool:
        return self.outline is not None and self.outline.measures is not None
