"""The map sheets under a parcel, on the datum of the map series."""

from __future__ import annotations

from qgis.core import QgsGeometry

from ...geodesy.sheets.coverage import SheetRanges
from ...geodesy.sheets.name_writer import names
from ...geodesy.sheets.scales import scale_of
from ...toolkit.crs import Route, datum_of_sheets
from ...toolkit.geometry import Vertices, as_polygon
from ...toolkit.inputs import Layer, layer_bounds, on_datum
from ...toolkit.job import Job, choose_route
from ...toolkit.text import tr
from .records import SheetsRow

SHEET_SCALES = (scale_of(2000), scale_of(10_000))
_MAX_SHEETS_LISTED = 12


class MapSheets:
    """The map series whose sheets the statements name.

    `route` leads from the layer to the datum on which its parcels are stated.
    """

    def __init__(self, job: Job, layer: Layer, route: Route) -> None:
        source = route.source
        bounds = layer_bounds(layer, source)
        self._datum = datum_of_sheets([route.end], bounds) if bounds else route.end.geographic
        self._scale = SHEET_SCALES[job.choice("SHEET_SCALE")]
        self._route = route
        if not route.end.shares_datum(self._datum):
            self._route = choose_route(job, source, self._datum, bounds, typed="")

    def under(self, shape: QgsGeometry) -> SheetsRow:
        """Return the names of the sheets under a shape in the layer's CRS."""
        label = tr("Map sheets {scale}, {datum}", scale=self._scale, datum=self._datum.name)
        polygon = as_polygon(shape)
        return SheetsRow(label, self._names(QgsGeometry(polygon.constGet().segmentize())))

    def _names(self, shape: QgsGeometry) -> str:
        ranges = SheetRanges.of_shapes(
            on_datum(Vertices([shape]).shapes(), self._route), self._scale, joined=True
        )
        count = int(ranges.counts.sum())
        listed = names(next(ranges.cells()))[:_MAX_SHEETS_LISTED]
        rest = tr("; … {count} in all", count=count) if count > len(listed) else ""
        return "; ".join(listed) + rest
