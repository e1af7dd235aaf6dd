"""A sheet's frame: its vertices, its sizes, and its corners in the zone."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, indices_in_sequence, sequence_starts
from ..ellipsoid import Ellipsoid
from ..zones.numbering import PREFIX, SIX_DEGREE_ZONES, project_about
from .cells import Cells, latitude_of, longitude_of
from .scales import CAP_LATITUDE, MILLION_WIDTH, Scale

CORNERS = ("nw", "ne", "sw", "se")

# How far a chord may lie from its parallel on paper, in metres: half of the documented 0.1 mm.
_MAX_SAG_ON_PAPER = 5e-5

# No parallel's radius is greater, in metres.
_EARTH_RADIUS = 6.4e6


@dataclass(frozen=True)
class FrameSizes:
    """The sides and the area of frames on the ellipsoid, in metres and m².

    The diagonal is that of the plane trapezoid drawn from the sides.
    """

    south: Array
    north: Array
    side: Array
    diagonal: Array
    area: Array


class Corner(NamedTuple):
    """One corner of each frame, in metres in the sheet's 6° zone. The easting has the prefix."""

    northing: Array
    easting: Array


class Rings(NamedTuple):
    """Closed, counter-clockwise rings in degrees, packed end to end."""

    latitude: Array
    longitude: Array
    starts: Array  # where each ring starts, and where the last one ends


def frame_sizes(cells: Cells, ellipsoid: Ellipsoid) -> FrameSizes:
    """Return each frame's lengths in metres and area in m². A polar cap's diagonal is NaN."""
    frame = cells.bounds
    south = ellipsoid.parallel_arc(frame.south, frame.width)
    north = ellipsoid.parallel_arc(frame.north, frame.width)
    side = ellipsoid.meridian_arc(frame.south, frame.north)
    # Ptolemy's theorem, since an isosceles trapezoid's corners lie on a circle.
    diagonal = np.sqrt(south * north + side**2)
    return FrameSizes(
        south=south,
        north=north,
        side=side,
        diagonal=np.where(cells.is_cap, np.nan, diagonal),
        area=ellipsoid.trapezoid_area(frame.south, frame.north, frame.width),
    )


def zones(cells: Cells) -> Array:
    """Return the 6° zone of each sheet, or of a joined sheet's western part; NaN for a polar cap."""
    return np.where(cells.is_cap, np.nan, SIX_DEGREE_ZONES.number(cells.bounds.west))


def corners(cells: Cells, ellipsoid: Ellipsoid) -> dict[str, Corner]:
    """Return the frames' corners in their zones, by the names in `CORNERS`."""
    frame = cells.bounds
    zone = zones(cells)
    points = project_about(
        ellipsoid,
        meridian=SIX_DEGREE_ZONES.central_meridian(zone),
        latitude=[frame.north, frame.north, frame.south, frame.south],
        longitude=[frame.west, frame.east, frame.west, frame.east],
    )
    false_easting = (zone + 0.5) * PREFIX
    return {
        name: Corner(northing, easting + false_easting)
        for name, northing, easting in zip(CORNERS, points.northing, points.easting)
    }


def frame_rings(cells: Cells) -> Rings:
    """Return the frames as rings in degrees, each starting at its south-west corner.

    All frames of a scale take their vertices from one lattice, so neighbours share them exactly.
    """
    scale = cells.scale
    steps = _chords_per_side(scale)
    vertex_counts = 2 * (cells.span + 1) * steps + 1
    row = np.repeat(cells.row, vertex_counts)
    column = np.repeat(cells.column, vertex_counts)
    width = np.repeat(cells.span, vertex_counts) * steps

    # The steps that lead to each vertex, along each of the four sides in turn.
    walked = indices_in_sequence(vertex_counts)
    eastward = np.minimum(walked, width)
    northward = np.clip(walked - width, 0, steps)
    westward = np.clip(walked - width - steps, 0, width)
    southward = np.clip(walked - 2 * width - steps, 0, steps)
    up = northward - southward
    across = eastward - westward
    latitude = latitude_of(scale, row * steps + up, steps)
    longitude = longitude_of(scale, column * steps + across, steps)

    # A cap's two degrees are stretched over the one row that stands for it.
    fraction_to_pole = np.where(row < 0, steps - up, up) / steps
    in_cap = np.copysign(CAP_LATITUDE + (90 - CAP_LATITUDE) * fraction_to_pole, latitude)
    latitude = np.where(np.abs(latitude) > CAP_LATITUDE, in_cap, latitude)
    return Rings(latitude, longitude, sequence_starts(vertex_counts))


def _chords_per_side(scale: Scale) -> int:
    """Return how many chords draw one side of a single sheet.

    A chord over an angle λ lies at most Rλ²/8 from its arc.
    """
    max_sag = _MAX_SAG_ON_PAPER * scale.denominator
    widest_chord = math.sqrt(8 * max_sag / _EARTH_RADIUS)
    sheet_width = math.radians(MILLION_WIDTH / scale.divisions)
    return math.ceil(sheet_width / widest_chord)
