"""The plane on which each parcel is stated: that of its layer, or of the system that is chosen.

Both projections have the same attributes. `source` is the layer's CRS, and `route` leads from
`source` to the datum of the statements. `overlay_crs` is the CRS in which land uses and a second
layer of neighbours are held. `origin` records what the projection does to the layer's coordinates.
"""

from __future__ import annotations

from typing import Union

from ...geodesy.arrays import Array
from ...toolkit.crs import Crs, Route
from ...toolkit.inputs import Batch, Layer, is_trusted, locate, own_zones, screen_even_unknown
from ...toolkit.job import Job
from ...toolkit.outputs import Origin
from ...toolkit.text import tr
from ...toolkit.zoning import (
    Placement,
    ZoneChoice,
    check_nothing_moves,
    chosen_zoning,
    move_into,
    project,
    report_fit,
    warn_of_rough_shift,
)

# Each CRS in which a batch's good parcels are stated, with a mask of the parcels in that CRS.
Planes = dict["Crs | None", Array]


def parcel_projection(job: Job, layer: Layer) -> ParcelProjection:
    """Return the projection that the run's parameters ask for."""
    choice = chosen_zoning(job)
    kind = DefaultProjection if choice.system is None else ChosenProjection
    return kind(job, layer, choice)


class DefaultProjection:
    """The layer's own plane or, for a layer in degrees or feet, each parcel's own 6° zone."""

    def __init__(self, job: Job, layer: Layer, choice: ZoneChoice) -> None:
        check_nothing_moves(job.log, choice, Crs.if_known(layer.source.sourceCrs()))
        self._screening = screen_even_unknown(layer, is_trusted(job))
        source = self.source = self._screening.crs
        self.route = Route(source, source, source) if source else None
        self.overlay_crs = source
        self.origin = Origin()
        if source and not is_in_metres(source):
            self.origin = Origin.of_move(
                tr("Projected into the zone from {crs}, on the same datum.", crs=source.title)
            )

    def planes(self, batch: Batch) -> Planes:
        """Check a batch's coordinates, and return the planes of its good parcels."""
        self._screening.check(batch)
        if self.source is None or is_in_metres(self.source):
            return {self.source: batch.good.copy()}
        batch.remark(
            batch.vertices.has_arcs,
            tr("Arcs are drawn anew through their points in the zone, which changes the area."),
        )
        return own_zones(batch, self.source)


class ChosenProjection:
    """The one zone into which `reprojecttozone` would move the layer."""

    def __init__(self, job: Job, layer: Layer, choice: ZoneChoice) -> None:
        placement = self._placement = Placement(job, layer, choice, is_trusted(job))
        self._zone = placement.layer_zone()
        self.source = placement.source
        self.route = placement.route
        self.overlay_crs = self._zone.crs
        self.origin = move_into(placement, self._zone)
        warn_of_rough_shift(placement, job.optional_number("POINT_ERROR"))
        report_fit(job.log, placement.system, self._zone, placement.bounds)

    def planes(self, batch: Batch) -> Planes:
        """Check a batch's coordinates, and return the zone with the parcels that can go into it."""
        self._placement.screening.check(batch)
        project(batch, self.source, self._zone, *locate(batch, self.route))
        return {self._zone.crs: batch.good.copy()}


ParcelProjection = Union[DefaultProjection, ChosenProjection]


def is_in_metres(crs: Crs | None) -> bool:
    """Return whether coordinates are in metres. Those in no known CRS are taken for metres."""
    return crs is None or (not crs.is_geographic and crs.unit == 1)
