"""A sheet's frame: its vertices, its sizes, and its corners in the zone."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, run_positions, run_starts
from ..ellipsoid import Ellipsoid
from ..zones.numbering import PREFIX, SIX_DEGREE_ZONES, project_about
from .cells import Cells, latitude_of, longitude_of
from .scales import Scale

# A chord may leave its parallel by this much on the paper, in metres: half of what is promised.
_ON_PAPER = 5e-5


@dataclass(frozen=True)
class FrameSizes:
    """Metres on the ellipsoid. The diagonal is that of the trapezoid drawn from the three sides."""

    south: Array
    north: Array
    side: Array
    diagonal: Array
    area: Array


def frame_sizes(cells: Cells, ellipsoid: Ellipsoid) -> FrameSizes:
    west, south, east, north = cells.bounds
    lower, upper = (ellipsoid.parallel_arc(latitude, east - west) for latitude in (south, north))
    side = ellipsoid.meridian_arc(south, north)
    diagonal = np.where(cells.is_cap, np.nan, np.sqrt(lower * upper + side**2))
    return FrameSizes(
        lower, upper, side, diagonal, ellipsoid.trapezoid_area(south, north, east - west)
    )


def zones(cells: Cells) -> Array:
    """The 6° zone of each sheet, or of a joined one's western part; NaN for a cap."""
    return np.where(cells.is_cap, np.nan, SIX_DEGREE_ZONES.number(cells.bounds[0]))


def corners(cells: Cells, ellipsoid: Ellipsoid) -> dict[str, tuple[Array, Array]]:
    """Northing and easting, with its prefix, of the "nw", "ne", "sw" and "se" corners."""
    west, south, east, north = cells.bounds
    zone = zones(cells)
    meridian = SIX_DEGREE_ZONES.central_meridian(zone)
    points = project_about(
        ellipsoid, meridian, [north, north, south, south], [west, east, west, east]
    )
    eastings = points.easting + (zone + 0.5) * PREFIX
    return dict(zip(("nw", "ne", "sw", "se"), zip(points.northing, eastings)))


def frame_rings(cells: Cells) -> tuple[Array, Array, Array]:
    """Latitudes and longitudes of closed, counter-clockwise rings, and where each ring starts.

    All frames of a scale take their vertices from one lattice, so neighbours share them exactly.
    """
    scale, steps = cells.scale, _steps(cells.scale)
    counts = 2 * (cells.span + 1) * steps + 1
    row, column, span = (
        np.repeat(values, counts) for values in (cells.row, cells.column, cells.span)
    )
    at, width = run_positions(counts), span * steps
    across = np.minimum(at, width) - np.clip(at - width - steps, 0, width)
    up = np.clip(at - width, 0, steps) - np.clip(at - 2 * width - steps, 0, steps)
    latitude = latitude_of(scale, row * steps + up, steps)
    # A cap's two degrees are stretched over the one row that stands for it.
    beyond = np.abs(latitude) > 88
    to_pole = np.where(row < 0, steps - up, up) / steps
    latitude = np.where(beyond, np.copysign(88 + 2 * to_pole, latitude), latitude)
    return latitude, longitude_of(scale, column * steps + across, steps), run_starts(counts)


def _steps(scale: Scale) -> int:
    """Chords on a single sheet's side. Over an angle λ, one leaves its arc by at most Rλ²/8."""
    widest = math.sqrt(8 * _ON_PAPER * scale.denominator / 6.4e6)
    return math.ceil(math.radians(6 / scale.divisions) / widest)
