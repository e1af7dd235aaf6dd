"""The plane on which parcels are divided: that of their layer, or of the system that is chosen.

An area differs from one plane to another, so parcels are moved before they are cut.
"""

from __future__ import annotations

from qgis.core import QgsGeometry

from ....toolkit.crs import Crs, Route
from ....toolkit.inputs import Batch, Layer, check_any_layer, is_trusted
from ....toolkit.job import Job
from ....toolkit.outputs import Origin
from ....toolkit.text import refusal, tr
from ....toolkit.zoning import (
    ZoneChoice,
    ZoneConversion,
    check_nothing_moves,
    chosen_zoning,
    conversion_origin,
    project,
    warn_of_zone_overrun,
)


def plane_of(job: Job, layer: Layer) -> OwnPlane | ChosenPlane:
    """Return the plane that the parameter SYSTEM asks for."""
    choice = chosen_zoning(job)
    plane = OwnPlane if choice.system is None else ChosenPlane
    return plane(job, layer, choice)


class OwnPlane:
    """The layer's own system, which must be in metres or unknown."""

    def __init__(self, job: Job, layer: Layer, choice: ZoneChoice) -> None:
        declared = Crs.if_known(layer.source.sourceCrs())
        check_nothing_moves(job.log, choice, declared)
        _check_metres(declared)
        self._check = check_any_layer(layer, is_trusted(job))
        self.crs = self._check.crs
        self.route: Route | None = None
        self.origin = Origin()  # empty, since the coordinates are not moved

    def shapes(self, batch: Batch) -> list[QgsGeometry]:
        """Return the features' shapes as they are, rejecting those that do not fit the system."""
        self._check.check(batch)
        return [feature.geometry() for feature in batch.features]


class ChosenPlane:
    """The one zone into which `reprojecttozone` would move the layer."""

    def __init__(self, job: Job, layer: Layer, choice: ZoneChoice) -> None:
        conversion = self._conversion = ZoneConversion(job, layer, choice, is_trusted(job))
        self._zone = conversion.layer_zone()
        self.crs = self._zone.crs
        self.route = conversion.route
        self.origin = conversion_origin(conversion, self._zone)
        job.log.info(tr("Plane areas are in {crs}.", crs=self.crs.title))
        warn_of_zone_overrun(job.log, conversion.system, self._zone, conversion.bounds)

    def shapes(self, batch: Batch) -> list[QgsGeometry]:
        """Return the shapes in the zone. A parcel that cannot be moved is rejected, and is null."""
        conversion = self._conversion
        northing, easting = project(batch, conversion.source, self._zone, *conversion.locate(batch))
        moved = batch.vertices.moved_to(northing, easting)
        return [shape if is_good else QgsGeometry() for shape, is_good in zip(moved, batch.is_good)]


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
