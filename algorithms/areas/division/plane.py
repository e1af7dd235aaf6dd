"""The plane on which parcels are divided: that of their layer, or of the system that is chosen.

An area differs from one plane to another, so parcels are moved before they are cut.
"""

from __future__ import annotations

from qgis.core import QgsGeometry

from ....toolkit.crs import Crs, Route
from ....toolkit.inputs import Batch, Layer, screen_even_unknown
from ....toolkit.outputs import Origin
from ....toolkit.text import refusal, tr
from ....toolkit.zoning import (
    KEEP_SYSTEM,
    Placement,
    check_nothing_moves,
    move_into,
    project,
    report_fit,
)


def plane_of(layer: Layer) -> OwnPlane | ChosenPlane:
    return OwnPlane(layer) if layer.job.choice("SYSTEM") == KEEP_SYSTEM else ChosenPlane(layer)


class OwnPlane:
    def __init__(self, layer: Layer) -> None:
        declared = Crs.if_known(layer.source.sourceCrs())
        check_nothing_moves(layer.job, declared)
        _check_metres(declared)
        self._screening = screen_even_unknown(layer)
        self.crs = self._screening.crs
        self.route: Route | None = None
        self.origin = Origin()  # what is done here to the layer's coordinates

    def shapes(self, batch: Batch) -> list[QgsGeometry]:
        self._screening.check(batch)
        return [feature.geometry() for feature in batch.features]


class ChosenPlane:
    """The one zone into which `reprojecttozone` would move the layer."""

    def __init__(self, layer: Layer) -> None:
        placement = self._placement = Placement(layer.job)
        self._zone = placement.layer_zone()
        self.crs = self._zone.crs
        self.route = placement.route
        self.origin = move_into(placement, self._zone)
        layer.job.info(tr("Plane areas are in {crs}.", crs=self.crs.title))
        report_fit(layer.job, placement.system, self._zone, placement.bounds)

    def shapes(self, batch: Batch) -> list[QgsGeometry]:
        """A parcel that cannot be moved is rejected, and has no shape."""
        placement = self._placement
        northing, easting = project(batch, placement.source, self._zone, *placement.locate(batch))
        moved = batch.vertices.moved_to(northing, easting)
        return [shape if is_good else QgsGeometry() for shape, is_good in zip(moved, batch.good)]


def _check_metres(crs: Crs | None) -> None:
    if crs and crs.is_geographic:
        raise refusal(
            "The parcel is in degrees ({crs}), where corners cannot be rounded to centimetres. Under "
            "“Coordinate system” choose the one to divide it in.",
            crs=crs.title,
        )
    if crs and crs.unit != 1:
        raise refusal(
            "The unit of {crs} is not the metre. Reproject the parcel to a system in metres.",
            crs=crs.title,
        )
