"""The plane on which each parcel is stated: that of its layer, or of the system that is chosen."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from ....geodesy.arrays import Array
from ...toolkit.layers import Batch, Layer, layer_bounds, locate, own_zones, screen_even_unknown
from ...toolkit.run import field_parameter, operation_parameter, parameters
from ...toolkit.systems import UCS_2000, Crs, Route, takes_ucs_2000
from ...toolkit.text import tr
from ...toolkit.zoning import (
    KEEP_SYSTEM,
    Placement,
    check_nothing_moves,
    project,
    region_parameter,
    report_fit,
    source_note,
    system_parameter,
    warn_of_rough_shift,
    zone_parameter,
)

# The systems in which a batch's good parcels are stated, and which parcels are in each.
Planes = dict["Crs | None", Array]


def system_parameters() -> Iterator[Any]:
    yield parameters.optional(system_parameter(may_keep=True, default=KEEP_SYSTEM))
    yield region_parameter()
    yield parameters.advanced(
        zone_parameter(tr("Left empty, it is the zone of the layer's middle."))
    )
    yield parameters.advanced(field_parameter())
    yield operation_parameter()


def frame_of(layer: Layer) -> OwnFrame | ChosenFrame:
    return OwnFrame(layer) if layer.job.choice("SYSTEM") == KEEP_SYSTEM else ChosenFrame(layer)


class OwnFrame:
    """The layer's own plane or, for a layer in degrees or feet, each parcel's own 6° zone."""

    def __init__(self, layer: Layer) -> None:
        check_nothing_moves(layer.job, Crs.if_known(layer.source.sourceCrs()))
        self._screening = screen_even_unknown(layer)
        source = self.source = self._screening.crs
        self.route = Route(source, source, source) if source else None
        self.overlay_crs = source  # in which land uses are held
        self.origin = ""  # what is done here to the layer's coordinates
        if source and not is_in_metres(source):
            self.origin = tr(
                "Projected into the zone from {crs}, on the same datum.", crs=source.title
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

    def __init__(self, layer: Layer) -> None:
        placement = self._placement = Placement(layer.job)
        self._zone = placement.layer_zone()
        self.source = placement.source
        self.route = placement.route
        self.overlay_crs = self._zone.crs
        self.origin = source_note(placement, self._zone)
        warn_of_rough_shift(placement, layer.job.optional_number("POINT_ERROR"))
        report_fit(layer.job, placement.system, self._zone, placement.bounds)

    def planes(self, batch: Batch) -> Planes:
        self._placement.screening.check(batch)
        project(batch, self.source, self._zone, *locate(batch, self.route))
        return {self._zone.crs: batch.good.copy()}


def is_in_metres(crs: Crs | None) -> bool:
    """Coordinates in no known system are taken for metres."""
    return crs is None or (not crs.is_geographic and crs.unit == 1)


def warn_of_unofficial_planes(layer: Layer, source: Crs, planes: Sequence[Crs]) -> None:
    """The area in bold is right only in a system that the cadastre takes."""
    bounds = layer_bounds(layer, source)
    is_in_ukraine = bounds is not None and takes_ucs_2000(source, bounds)
    is_chosen = layer.job.choice("SYSTEM") != KEEP_SYSTEM
    for plane in planes:
        if is_in_ukraine and not _is_of_the_cadastre(plane):
            warning = tr(
                "Plane areas are in {crs}, which the cadastre does not use, and differ from those "
                "in its systems. Under “Coordinate system” choose “UCS-2000, regional systems”.",
                crs=plane.title,
            )
            layer.job.warn(warning)
        elif not is_in_ukraine and not is_chosen and source.is_geographic:
            warning = tr(
                "The layer is in degrees, so plane areas are in {crs}, which the cadastre may not "
                "use. Reproject the layer into the cadastre's system first.",
                crs=plane.title,
            )
            layer.job.warn(warning)


def _is_of_the_cadastre(plane: Crs) -> bool:
    """Whether it is a zone, a regional system or a town's, on Krassowsky's ellipsoid.

    The datum is not asked for: many files carry SK-63 with one that has no name.
    """
    is_on_krassowsky = plane.ellipsoid == Crs.epsg(UCS_2000).ellipsoid
    return is_on_krassowsky and (plane.is_local or plane.gauss_kruger is not None)
