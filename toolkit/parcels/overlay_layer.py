"""A layer that is laid over the parcels, such as land uses or soils, read in the parcels' system."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from qgis.core import QgsFeatureRequest

from ..crs import Crs, Route
from ..geometry import with_fine_chords
from ..inputs import Batch, Layer, layer_bounds
from ..job import Job, choose_route
from ..outputs import Origin, conversion_from, moved_shapes
from ..text import refusal, tr


class OverlayLayer:
    """A layer as seen in `crs`, the system of the parcels.

    If the parcels came into `crs` by a `route`, a layer on their original datum takes the same
    route. `shift` records the datum shift that this layer takes, if any.
    """

    def __init__(self, job: Job, layer: Layer, crs: Crs | None, route: Route | None = None) -> None:
        self._layer = layer
        self._crs = crs
        self._route = _route_into(job, layer, crs, route)
        self.shift = Origin()
        if self._route and self._route.transform:
            self.shift = conversion_from(self._route.source, self._route)

    def batches(self, request: QgsFeatureRequest | None = None) -> Iterator[Batch]:
        """Return the layer's batches, in the parcels' system, from one pass that logs nothing.

        Copy what must outlive its batch. `request` is in the parcels' system, so it narrows only a
        layer that needs no transforming. A vertex that cannot be transformed is not finite.
        """
        if self._route and self._crs:
            return _transformed(self._layer, self._route, self._crs)
        return self._layer.batches((0, 0), request, is_quiet=True)


def _route_into(job: Job, layer: Layer, crs: Crs | None, of_parcels: Route | None) -> Route | None:
    """Return the layer's route into a system; None if it is there already."""
    own = Crs.if_known(layer.source.sourceCrs())
    if own == crs:
        return None
    if crs is None:
        raise refusal(
            "The parcels have no known coordinate system, and “{layer}” has one, so they cannot "
            "be laid over each other. Assign the parcels their system.",
            layer=layer.title,
        )
    if own is None:
        raise refusal(
            "The layer “{layer}” has no known coordinate system, and the parcels have one, so they "
            "cannot be laid over each other. Assign it its system.",
            layer=layer.title,
        )
    job.log.info(tr("“{layer}” is transformed from {crs}.", layer=layer.label, crs=own.title))
    if of_parcels and own.shares_datum(of_parcels.source):
        return replace(of_parcels, source=own)
    return choose_route(job, own, crs, layer_bounds(layer, own), typed="")


def _transformed(layer: Layer, route: Route, crs: Crs) -> Iterator[Batch]:
    in_degrees = route.source.is_geographic
    for batch in layer.batches((0, 0), is_quiet=True):
        # An arc through the same three points in another system is another curve.
        chorded = (with_fine_chords(one.geometry(), in_degrees) for one in batch.features)
        for feature, shape in zip(batch.features, moved_shapes(chorded, route, crs)):
            feature.setGeometry(shape)
        yield Batch(layer, batch.features, is_quiet=True)
