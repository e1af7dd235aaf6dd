"""The records that hold what a statement says of one parcel, before it is put into words.

Points are northing + i·easting in metres, on the plane in which the parcel is stated.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Union

from qgis.core import QgsGeometry

from ...geodesy.arrays import Array
from ...toolkit.crs import Crs
from ...toolkit.neighbours import Overlap
from ...toolkit.parcels import Explication
from ...toolkit.plan import PlanRing


class Area(NamedTuple):
    """An area on the plane and on the ellipsoid, in square metres. An unknown one is NaN."""

    grid: float
    ellipsoidal: float


class Measures(NamedTuple):
    """The areas of a valid parcel in square metres, and its perimeter in metres."""

    area: Area
    error: float  # the RMS error of the area
    ellipsoidal_perimeter: float
    unrounded_area: float  # the plane area before the corners were rounded


class Outline(NamedTuple):
    """A parcel on its plane, with its corners rounded as they are printed."""

    shape: QgsGeometry
    crs: Crs | None
    decimals: int
    is_rounded: bool  # whether the rounding moved any corner
    measures: Measures | None  # None for an invalid polygon


@dataclass(frozen=True)
class Ring(PlanRing):
    """One contour or hole of a parcel, with what the table of corners adds to the plan."""

    is_arc_middle: Array
    geodesic_lengths: Array  # metres on the ellipsoid from each corner to the next
    is_hole: bool
    area: Area


class Border(NamedTuple):
    """A stretch of the boundary between two letters, along which the neighbours do not change."""

    start: complex
    corner: str  # the name of the corner at the start; empty if the start is between corners
    letter: str
    end_letter: str
    neighbours: Sequence[str]


class LandUse(NamedTuple):
    """One polygon of a land use, clipped to the parcel."""

    kind: str | None  # None if the layer has no field for the kind
    shape: QgsGeometry


class SheetsRow(NamedTuple):
    """The map sheets under a parcel, as the two cells of a row."""

    label: str
    names: str


class NamedOverlap(NamedTuple):
    """An overlap that is more than a sliver, with the name of the other parcel."""

    name: str
    overlap: Overlap
    is_pending: bool = False  # the other gives that ground up, once its new boundary is registered


class UnnamedNeighbours(NamedTuple):
    """The parcels that run along the boundary, but too far from it to be named as neighbours."""

    names: Sequence[str]
    named_count: int  # of the other neighbours


class FailedOverlay(NamedTuple):
    """The fact that a parcel could not be compared with those round it."""


class AreaMismatch(NamedTuple):
    """A recorded area that the boundary does not enclose, and the plane area, in square metres."""

    recorded: float
    enclosed: float


class Dispute(NamedTuple):
    """An exchange file's mark that the boundary is disputed."""

    stretches: str  # the names of their ends; empty if none is known


class Misclosure(NamedTuple):
    """A deed's misclosure and the limit that it exceeds, in metres."""

    distance: float
    limit: float


# Apart from an overlap, what whoever signs a statement must be warned of.
Fault = Union[UnnamedNeighbours, FailedOverlay, AreaMismatch, Dispute, Misclosure]


@dataclass(frozen=True)
class Statement:
    """All that is printed about one parcel."""

    name: str
    warning: str | None  # printed at the top, such as why the parcel has no area
    outline: Outline | None = None  # None where there is nothing to draw
    rings: Sequence[Ring] = ()
    names_note: str = ""  # why the corners are numbered anew, or a warning about their names
    has_parent: bool = False  # whether it is a part, whose name ends in that of the divided parcel
    merged_from: Sequence[str] = ()  # the names of the parcels that it is merged of
    origin: str = ""  # where the coordinates came from
    sheets: SheetsRow | None = None
    borders: Sequence[Border] = ()
    overlaps: Sequence[NamedOverlap] = ()  # the largest first
    faults: Sequence[Fault] = ()
    land_uses: Sequence[LandUse] = ()
    land_uses_origin: str = ""  # given only if it differs from the parcel's
    explication: Explication | None = None
    invalid_points: Sequence[complex] = ()  # where the polygon is invalid
    point_error: float | None = None  # the RMS error of a corner, in metres
    author: str = ""

    @property
    def has_area(self) -> bool:
        return self.outline is not None and self.outline.measures is not None
