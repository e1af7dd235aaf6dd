"""Shapes in metres, indexes of square sheets, and the names of the sheets that cover a shape."""

import numpy as np

from spheroid.geodesy.boxes import Box
from spheroid.geodesy.shapes import Shapes
from spheroid.geodesy.sheets.squares.index import fit_index
from spheroid.geodesy.sheets.squares.numbering import Numbering


def indexed(corners, side=2000, numbering=None, slips=0):
    """From each number's north-west corner, as X and Y."""
    pairs = list(corners.items()) if isinstance(corners, dict) else corners
    north, west = np.array([corner for _, corner in pairs], dtype=float).T
    boxes = Box(*(np.array([west, north - side, west + side, north]) + slips))
    numbers = [number for number, _ in pairs]
    return fit_index(boxes, boxes.width * boxes.height, numbers, numbering or Numbering())


def listed(cover):
    return [name for squares in cover.sheets() for name in cover.layout.names(squares)]


def shape(paths, is_ring):
    """One part, whose paths are lists of (X, Y)."""
    north, east = np.vstack(paths).astype(float).T
    return Shapes(
        north=north,
        east=east,
        has_next=np.concatenate([np.arange(1, len(path) + 1) < len(path) for path in paths]),
        is_ring=np.full(len(north), is_ring),
        part=np.zeros(len(north), dtype=int),
        part_owner=np.array([0]),
    )


def ring(south, north, west, east):
    return [(south, west), (south, east), (north, east), (north, west), (south, west)]
