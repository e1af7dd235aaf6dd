"""Giving a batch's vertices new coordinates, so that what is tied to them follows."""

from __future__ import annotations

from ....geodesy.arrays import Array
from .corners import move_positions
from .layer import Batch
from .output import set_geometries


def move_features(batch: Batch, northing: Array, easting: Array) -> None:
    """Move every vertex, and its corner's name with it. A rejected feature loses its geometry."""
    move_positions(batch, northing, easting)
    set_geometries(batch, batch.vertices.moved_to(northing, easting))
