"""Finding the map sheets that a layer's features lie on."""

from __future__ import annotations

from ...geodesy.sheets.coverage import SheetRanges
from ...geodesy.sheets.scales import Scale
from ...toolkit.crs import Crs
from ...toolkit.inputs import (
    Batch,
    check_layer,
    input_layer,
    is_trusted,
    layer_bounds,
    shapes_on_datum,
)
from ...toolkit.job import Job, choose_route, chosen_operation
from .sheet_parameters import chosen_scale


class LayerCoverage:
    """The layer INPUT, checked and routed to the map's datum, and the sheets under its features."""

    def __init__(self, job: Job, datum: Crs) -> None:
        self.layer = input_layer(job, "INPUT")
        self.scale = chosen_scale(job)
        self.joined = job.flag("JOINED")
        self._check = check_layer(self.layer, is_trusted(job))
        source = self._check.crs
        self.bounds = layer_bounds(self.layer, source)
        self._route = choose_route(job, source, datum, self.bounds, chosen_operation(job))

    def ranges(self, batch: Batch, scale: Scale | None = None) -> SheetRanges:
        """Return the sheets of a batch's features, by default at the chosen scale.

        Their owners are indices in the batch.
        """
        self._check.check(batch)
        shapes = shapes_on_datum(batch, self._route)
        return SheetRanges.of_shapes(shapes, scale or self.scale, self.joined)
