"""Whether a layer's coordinates are whole centimetres, as those of a cadastre are."""

from __future__ import annotations

import numpy as np

from ...geodesy.rounding import CENTIMETRES, MILLIMETRES, decimals_of
from ...toolkit.crs import Crs
from ...toolkit.inputs import Batch, Layer


class Precision:
    """`decimals` is 2 while every coordinate that was noted is whole centimetres, and then 3."""

    def __init__(self, crs: Crs | None) -> None:
        is_in_metres = crs is None or (not crs.is_geographic and crs.unit == 1)
        self.decimals = CENTIMETRES if is_in_metres else MILLIMETRES

    def note(self, batch: Batch) -> None:
        if self.decimals == MILLIMETRES:
            return
        coordinates = np.concatenate([batch.vertices.northing, batch.vertices.easting])
        self.decimals = decimals_of(coordinates)

    def note_layer(self, layer: Layer) -> None:
        for batch in layer.shapes(quiet=True):
            self.note(batch)
            if self.decimals == MILLIMETRES:
                return
