"""The plane on which each parcel is stated: that of its layer, or of the system that is chosen."""

from __future__ import annotations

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

# The systems in which a batch's good parcels are stated, and which parcels are in each.
Planes = dict["Crs | None", Array]


def frame_of(job: Job, layer: Layer) -> OwnFrame | ChosenFrame:
    choice = chosen_zoning(job)
    return (
        OwnFrame(job, layer, choice) if choice.system is None else ChosenFrame(job, layer, choice)
    )


class OwnFrame:
    """The layer's own plane or, for a layer in degrees or feet, each parcel's own 6° zone."""

    def __init__(self, job: Job, layer: Layer, choice: ZoneChoice) -> None:
        check_nothing_moves(job.log, choice, Crs.if_known(layer.source.sourceCrs()))
        self._screening = screen_even_unknown(layer, is_trusted(job))
        source = self.source = self._screening.crs
        self.route = Route(source, source, source) if source else None
        self.overlay_crs = source  # in which land uses are held
        self.origin = Origin()  # what is done here to the layer's coordinates
        if source and not is_in_metres(source):
            self.origin = Origin.of_move(
                tr("Projected into the zone from {crs}, on the same datum.", crs=source.title)
            )

    def planes(self, batch: Batch) -> Planes:
        self._screening.check(batch)
        if self.source is None or is_in_metres(self.source):
            return {self.source: batch.good.copy()}
        batch.remark(
            batch.vertices.has_arcs,
            tr("Arcs are drawn anew through their points in the zone, which changes the area."),
        )
        return own_zones(batch, self.source)


class ChosenFrame:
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
        self._placement.screening.check(batch)
        project(batch, self.source, self._zone, *locate(batch, self.route))
        return {self._zone.crs: batch.good.copy()}


def is_in_metres(crs: Crs | None) -> bool:
    """Coordinates in no known system are taken for metres."""
    return crs is None or (not crs.is_geographic and crs.unit == 1)
