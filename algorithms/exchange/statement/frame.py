"""The plane on which each parcel is stated, and the map sheets on its datum."""

from __future__ import annotations

from qgis.core import QgsGeometry

from ....geodesy.arrays import Array
from ....geodesy.sheets.coverage import Runs
from ....geodesy.sheets.scales import scale_of
from ....geodesy.sheets.writing import names
from ...toolkit.geometry import Vertices, as_polygon
from ...toolkit.layers import Batch, Layer, layer_bounds, on_datum, own_zones
from ...toolkit.run import choose_route
from ...toolkit.systems import Crs, Route, datum_of_sheets
from ...toolkit.text import tr

SHEET_SCALES = (scale_of(2000), scale_of(10_000))
_MOST_SHEETS = 12


class Frame:
    """For a layer in a known system."""

    def __init__(self, layer: Layer, source: Crs) -> None:
        job = layer.job
        bounds = layer_bounds(layer, source)
        self._is_plane = not source.is_geographic and source.unit == 1
        self._source = source
        self._datum = datum_of_sheets([source], bounds) if bounds else source.geographic
        self._scale = SHEET_SCALES[job.choice("SHEET_SCALE")]
        # The log would say "no datum operation", which after a step that had one misleads.
        self._route = Route(source, source, source)
        if not source.shares_datum(self._datum):
            self._route = choose_route(job, source, self._datum, bounds)

    @property
    def origin(self) -> str:
        """What is done here to the layer's coordinates, if anything."""
        if self._is_plane:
            return ""
        return tr("Projected into the zone from {crs}, on the same datum.", crs=self._source.title)

    def planes(self, batch: Batch) -> dict[Crs | None, Array]:
        """The systems in which a batch's good parcels are stated, and which are in each."""
        if self._is_plane:
            return {self._source: batch.good.copy()}
        batch.remark(
            batch.vertices.has_arcs,
            tr("Arcs are drawn anew through their points in the zone, which changes the area."),
        )
        return own_zones(batch, self._source)

    def sheets(self, shape: QgsGeometry) -> tuple[str, str]:
        """A label, and the names of the sheets under a shape in the layer's own system."""
        label = tr("Map sheets {scale}, {datum}", scale=self._scale, datum=self._datum.name)
        polygon = as_polygon(shape)
        return label, self._sheets(QgsGeometry(polygon.constGet().segmentize()))

    def _sheets(self, shape: QgsGeometry) -> str:
        runs = Runs.reached_by(
            on_datum(Vertices([shape]).shapes(), self._route), self._scale, joined=True
        )
        count = int(runs.counts.sum())
        first = names(next(runs.cells()))[:_MOST_SHEETS]
        return "; ".join(first) + (
            tr("; … {count} in all", count=count) if count > len(first) else ""
        )
