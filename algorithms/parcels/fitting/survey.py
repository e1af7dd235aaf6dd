"""Reading the parcels to be fitted, and grouping those that lie together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsRectangle, QgsSpatialIndex

from ....geodesy.arrays import Array
from ....toolkit.corners import CornerNames
from ....toolkit.crs import Crs, Route
from ....toolkit.geometry import Vertices, as_polygon
from ....toolkit.inputs import Batch, Layer
from ....toolkit.neighbours import (
    ChosenProjection,
    ParcelProjection,
    coordinates_on_plane,
    on_plane,
)
from ....toolkit.outputs import move_features
from ....toolkit.parcels import Measurer, is_distorted
from ....toolkit.text import tr
from .records import Surveyed
from .wanted_area import WantedAreas

_DEGREES_IN_METRE = 3e-5  # of longitude, up to the latitude 72°


def read_survey(
    layer: Layer, projection: ParcelProjection, names: CornerNames, wanted: WantedAreas
) -> Iterator[Surveyed]:
    """Yield the layer's parcels, in the output's system. One that cannot be fitted has its refusal."""
    for batch in layer.batches((0, 0)):
        planes = projection.planes(batch)
        areas = _plane_areas(batch, projection.route, planes)
        wanted_areas = wanted.of(batch, areas)
        corner_names = [_corner_names(batch, index, names) for index in range(len(batch))]
        plane_of = {index: crs for crs in planes for index in np.flatnonzero(planes[crs]).tolist()}
        features = _in_output_crs(layer, batch, projection, np.isin(range(len(batch)), [*plane_of]))
        for index, feature in enumerate(features):
            name = layer.namer.name(feature)
            yield Surveyed(
                feature=feature,
                stored_shape=batch.features[index].geometry(),
                name=name,
                label=layer.namer.value(feature) or name,
                corner_names=corner_names[index],
                plane=plane_of.get(index),
                has_plane=index in plane_of,
                wanted=wanted_areas[index],
                refusal="" if batch.is_good[index] else batch.warnings[index] or "",
            )


def vertex_names(names: CornerNames, feature: QgsFeature) -> tuple[list[str], list[str]]:
    """Return the name of each vertex of a stored feature, and the warnings about those names."""
    shape = as_polygon(feature.geometry())
    named = names.of(feature, shape, others=[])
    parcel, _ = Vertices([shape]).parcels(unit=1)
    if not named.names:
        return [], named.warnings
    labels: list[str] = []
    for ring, unused in zip(np.split(parcel.places, parcel.ring_starts[1:-1]), named.names):
        own = [_next_name(unused.get(point, [])) for point in ring[:-1].tolist()]
        labels += own + own[:1]
    return labels, named.warnings


def grown_box(shape: QgsGeometry, crs: Crs | None, metres: float) -> QgsRectangle:
    """Return the bounding box of a shape in `crs`, grown by at least so many metres."""
    margin = metres * _DEGREES_IN_METRE if crs and crs.is_geographic else metres
    return shape.boundingBox().buffered(margin / crs.unit if crs else margin)


def groups(parcels: Sequence[Surveyed], crs: Crs | None, reach: float) -> Iterator[list[Surveyed]]:
    """Yield in the layer's order the groups of parcels whose boxes are linked within `reach` metres."""
    shapes = {
        number: parcel.feature.geometry()
        for number, parcel in enumerate(parcels)
        if parcel.has_plane and not parcel.feature.geometry().isEmpty()
    }
    index = QgsSpatialIndex()
    for number, shape in shapes.items():
        index.addFeature(number, shape.boundingBox())
    seen: set[int] = set()
    for first in shapes:
        group = [] if first in seen else [first]
        seen.add(first)
        for number in group:
            new = set(index.intersects(grown_box(shapes[number], crs, reach))) - seen
            seen |= new
            group += new
        if any(not parcels[number].refusal for number in group):
            yield [parcels[number] for number in sorted(group)]


def _next_name(unused: list[str]) -> str:
    """Return the name for a vertex. A repeated one may have several, which it takes in turn."""
    return unused.pop(0) if len(unused) > 1 else "".join(unused)


def _corner_names(batch: Batch, index: int, names: CornerNames) -> list[str]:
    if not batch.is_good[index]:
        return []
    labels, warnings = vertex_names(names, batch.features[index])
    for warning in warnings:
        batch.warn(np.arange(len(batch)) == index, warning)
    return labels


def _plane_areas(batch: Batch, route: Route | None, planes: dict[Crs | None, Array]) -> Array:
    """Return each parcel's m² on its plane, and reject the parcels that have no usable area."""
    areas = np.full(len(batch), np.nan)
    for crs, which in planes.items():
        shapes = [on_plane(feature.geometry(), route, crs) for feature in batch.features]
        measured, issues = Measurer(crs).measure(Vertices(shapes), which, shapes.__getitem__)
        for issue in issues:
            if issue.is_fatal:
                batch.reject(issue.which & which, issue.reason)
        batch.reject(
            is_distorted(measured),
            tr("No result: this system distorts areas by over 2 %. Reproject to the zone first."),
        )
        areas[which] = measured.grid[which]
    return areas


def _in_output_crs(
    layer: Layer, batch: Batch, projection: ParcelProjection, has_plane: Array
) -> list[QgsFeature]:
    """Return copies of the features, moved into the chosen system if there is one."""
    copies = Batch(layer, list(map(QgsFeature, batch.features)), is_quiet=True)
    if isinstance(projection, ChosenProjection):
        copies.is_good = has_plane
        moved = coordinates_on_plane(copies.vertices, projection.route, projection.overlay_crs)
        move_features(copies, *moved)
    return copies.features
