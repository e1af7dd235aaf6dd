"""Shapes in degrees, and the names of the million sheets that they reach."""

import numpy as np

from spheroid.geodesy.shapes import Shapes
from spheroid.geodesy.sheets.coverage import SheetRanges
from spheroid.geodesy.sheets.name_writer import names
from spheroid.geodesy.sheets.scales import scale_of

MILLION = scale_of(1_000_000)
ROWS = "ABCDEFGHIJKLMNOPQRSTUV"


def shapes_of(parts, is_ring, owners=None):
    """Each part is a list of paths, and each path a list of (latitude, longitude)."""
    paths = [(number, path) for number, part in enumerate(parts) for path in part]
    latitude, longitude = np.vstack([path for _, path in paths]).astype(float).T
    return Shapes(
        north=latitude,
        east=longitude,
        has_next=np.concatenate([np.arange(1, len(path) + 1) < len(path) for _, path in paths]),
        is_ring=np.full(len(latitude), is_ring),
        part=np.concatenate([np.full(len(path), number) for number, path in paths]),
        part_owner=np.array(owners or [0] * len(parts)),
    )


def listed(runs):
    return [name for cells in runs.cells() for name in names(cells)]


def reached(parts, is_ring=False, owners=None, joined=True):
    return listed(SheetRanges.of_shapes(shapes_of(parts, is_ring, owners), MILLION, joined))


def box(south, north, west, east):
    return [(south, west), (south, east), (north, east), (north, west), (south, west)]
