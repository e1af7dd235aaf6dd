"""The plane on which each parcel is stated: that of its layer, or of the system that is chosen.

Both projections have the same attributes. `source` is the layer's CRS, and `route` leads from
`source` to the datum of the statements. `overlay_crs` is the CRS in which land uses and a second
layer of neighbours are held. `origin` records what the projection does to the layer's coordinates.
"""

from __future__ import annotations

from typing import Union

from ...geodesy.arrays import Array
from ..crs import Crs, Route
from ..inputs import Batch, Layer, check_any_layer, is_trusted, own_zones, to_geographic
from ..job import Job
from ..outputs import Origin
from ..text import tr
from ..zoning import (
    ZoneChoice,
    ZoneConversion,
    check_nothing_moves,
    chosen_zoning,
    conversion_origin,
    project,
    warn_of_low_accuracy,
    warn_of_zone_overrun,
)

# Each CRS in which a batch's good parcels are stated, with a mask of the parcels in that CRS.
Planes = dict["Crs | None", Array]


def parcel_projection(job: Job, layer: Layer) -> ParcelProjection:
    """Return the projection that the run's parameters ask for."""
    choice = chosen_zoning(job)
    if choice.system is not None:
        return ChosenProjection(job, layer, choice)
    check_nothing_moves(job.log, choice, Crs.if_known(layer.source.sourceCrs()))
    return DefaultProjection(job, layer)


class DefaultProjection:
    """The layer's own plane or, for a layer in degrees or feet, each parcel's own 6° zone.

    A tool that offers no choice of a system uses this directly. It needs only TRUST_CRS.
    """

    def __init__(self, job: Job, layer: Layer) -> None:
        self._check = check_any_layer(layer, is_trusted(job))
        source = self.source = self._check.crs
        self.route = Route(source, source, source) if source else None
        self.overlay_crs = source
        self.origin = Origin()
        if source and not is_in_metres(source):
            self.origin = Origin.of_move(
                tr("Projected into the zone from {crs}, on the same datum.", crs=source.title)
            )

    def planes(self, batch: Batch) -> Planes:
        """Check a batch's coordinates, and return the planes of its good parcels."""
        self._check.check(batch)
        if self.source is None or is_in_metres(self.source):
            return {self.source: batch.is_good.copy()}
        batch.warn(
            batch.vertices.has_arcs,
            tr("Arcs are drawn anew through their points in the zone, which changes the area."),
        )
        return own_zones(batch, self.source)


class ChosenProjection:
    """The one zone into which `reprojecttozone` would move the layer."""

    def __init__(self, job: Job, layer: Layer, choice: ZoneChoice) -> None:
        conversion = self._conversion = ZoneConversion(job, layer, choice, is_trusted(job))
        self._zone = conversion.layer_zone()
        self.source = conversion.source
        self.route = conversion.route
        self.overlay_crs = self._zone.crs
        self.origin = conversion_origin(conversion, self._zone)
        warn_of_low_accuracy(conversion, job.optional_number("POINT_ERROR"))
        warn_of_zone_overrun(job.log, conversion.system, self._zone, conversion.bounds)

    def planes(self, batch: Batch) -> Planes:
        """Check a batch's coordinates, and return the zone with the parcels that can go into it."""
        self._conversion.coordinate_check.check(batch)
        project(batch, self.source, self._zone, *to_geographic(batch, self.route))
        return {self._zone.crs: batch.is_good.copy()}


ParcelProjection = Union[DefaultProjection, ChosenProjection]


def is_in_metres(crs: Crs | None) -> bool:
    """Return whether coordinates are in metres. Those in no known CRS are taken for metres."""
    return crs is None or (not crs.is_geographic and crs.unit == 1)
