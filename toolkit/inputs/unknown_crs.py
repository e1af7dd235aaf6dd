"""Coordinates in no known system, as a town's archive has them. They are taken to be metres."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.boxes import Box
from ...geodesy.zones.mistakes import may_be_degrees, strays
from ..crs import Crs, unplaced
from ..job import Log
from ..text import tr
from .check_layer import LayerScreening, screen, warn_of_points
from .layer import Batch, Layer

# Metres. A town's own coordinates are smaller than those of any zone in its latitudes.
LEAST_ZONE_NORTHING = 1_000_000


class UnknownScreening:
    """What can be checked of a layer with no system: that its coordinates are not degrees."""

    crs = None

    def __init__(self, layer: Layer, trusted: bool) -> None:
        self._trusted = trusted
        self._is_all_degrees = bool(may_be_degrees(layer.extent))
        layer.log.warn(
            tr(
                "The layer has no known coordinate system. Its coordinates are taken for metres on "
                "a plane."
            )
        )

    def check(self, batch: Batch) -> None:
        boxes = batch.vertices.boxes
        batch.note(unplaced(boxes, batch.vertices.counts))
        if self._trusted:
            return
        # In a layer of metres a parcel may lie by the origin, but is not under one unit across.
        is_tiny = np.maximum(boxes.width, boxes.height) < 1
        batch.reject(
            may_be_degrees(boxes) & (is_tiny | self._is_all_degrees),
            tr(
                "No result: the coordinates look like degrees. Assign their system or, if they are "
                "metres, tick “Trust the layer's coordinate system”."
            ),
        )


def screen_even_unknown(layer: Layer, trusted: bool) -> LayerScreening | UnknownScreening:
    if Crs.if_known(layer.source.sourceCrs()):
        return screen(layer, trusted)
    return UnknownScreening(layer, trusted)


def tell_of_no_system(
    log: Log, northing: Array, easting: Array, name: Callable[[int], str]
) -> None:
    """For the points of a file that go into a layer with no system."""
    log.warn(
        tr(
            "The layer has no coordinate system. It gives plane areas, and “Transform by common "
            "points” moves it into a known system."
        )
    )
    if may_be_degrees(Box.at(northing, easting)).all():
        log.warn(tr("The coordinates look like degrees. If they are, choose their system."))
    elif max(np.median(np.abs(northing)), np.median(np.abs(easting))) > LEAST_ZONE_NORTHING:
        log.warn(tr("The coordinates look like those of a zone. If you know it, choose it."))
    warn_of_points(
        log, tr("Far from all the others: check the coordinates."), strays(northing, easting), name
    )
