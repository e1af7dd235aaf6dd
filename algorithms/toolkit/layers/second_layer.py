"""A layer that is laid over the parcels, such as land uses or soils, read in the parcels' system."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from qgis.core import QgsFeatureRequest

from ..geometry import with_fine_chords
from ..run import usual_route
from ..systems import Crs, Route
from ..text import refusal, tr
from .extent import layer_bounds
from .layer import Batch, Layer
from .moving import moved_shapes


def batches_in(
    layer: Layer,
    crs: Crs | None,
    request: QgsFeatureRequest | None = None,
    route: Route | None = None,
) -> Iterator[Batch]:
    """One quiet pass, with the features' geometries in `crs`, the system of the parcels.

    `request` is in that system too, so it narrows only a layer that needs no transforming.
    If the parcels came into `crs` by a `route`, a layer on their first datum takes it too.
    A vertex that cannot be transformed is not finite. Copy what must outlive its batch.
    """
    own = Crs.if_known(layer.source.sourceCrs())
    if own is crs:
        return layer.batches((0, 0), request, quiet=True)
    if own and crs:
        return _transformed(layer, own, crs, route)
    if own:
        raise refusal(
            "The parcels have no known coordinate system, and “{layer}” has one, so they cannot "
            "be laid over each other. Assign the parcels their system.",
            layer=layer.title,
        )
    raise refusal(
        "The layer “{layer}” has no known coordinate system, and the parcels have one, so they "
        "cannot be laid over each other. Assign it its system.",
        layer=layer.title,
    )


def _transformed(layer: Layer, own: Crs, crs: Crs, route: Route | None) -> Iterator[Batch]:
    layer.job.info(
        tr("The layer “{layer}” is transformed from {crs}.", layer=layer.label, crs=own.title)
    )
    if route and own.shares_datum(route.source):
        route = replace(route, source=own)
    else:
        route = usual_route(layer.job, own, crs, layer_bounds(layer, own))
    for batch in layer.batches((0, 0), quiet=True):
        # An arc through the same three points in another system is another curve.
        chorded = (with_fine_chords(one.geometry(), own.is_geographic) for one in batch.features)
        for feature, shape in zip(batch.features, moved_shapes(chorded, route, crs)):
            feature.setGeometry(shape)
        yield Batch(layer, batch.features, quiet=True)
