"""The parcels that are to be merged, on one plane, and the other parcels round them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry

from ....geodesy.areas.joining import Ring
from ....toolkit.corners import highest_in_layer, ring_vertices
from ....toolkit.crs import Crs
from ....toolkit.geometry import Vertices, as_polygon
from ....toolkit.inputs import Batch, FeatureNamer, Layer, NumberReader, input_layer
from ....toolkit.job import Job
from ....toolkit.neighbours import (
    DefaultProjection,
    IndexedParcel,
    NeighbourLayer,
    ParcelIndex,
    Vicinity,
    on_plane,
)
from ....toolkit.parcels import Measurer
from ....toolkit.text import first_few, refusal, tr

_NAMES_SHOWN = 10  # in one message


class Parent(NamedTuple):
    """One of the parcels that are merged."""

    parcel: IndexedParcel
    shape: QgsGeometry  # on the plane
    rings: list[Ring]  # of `shape`
    area: float  # m² on the plane

    @property
    def feature(self) -> QgsFeature:
        return self.parcel.feature

    @property
    def name(self) -> str:
        """The name by which a message refers to it."""
        return self.parcel.log_name


class Parents:
    """The parcels to be merged. One that has no usable boundary is refused: it cannot be left out.

    `plane` is the layer's own, or for degrees and feet the zone of the first parcel.
    """

    def __init__(self, job: Job, layer: Layer) -> None:
        self._job = job
        self._layer = layer
        self.projection = DefaultProjection(job, layer)
        self.plane: Crs | None = None
        self.all: list[Parent] = []
        self._index = ParcelIndex(Vicinity([], None), layer.namer, self.projection.route)
        for batch in layer.batches((0, 20)):
            self._add(batch)
        self.all.sort(key=_by_name)  # so that the result does not depend on the layer's order

    def others(self) -> list[IndexedParcel]:
        """Return the other parcels of the layer that lie near, whether selected or not."""
        shapes = [parent.feature.geometry() for parent in self.all]
        vicinity = Vicinity(shapes, self.projection.source)
        index = ParcelIndex(vicinity, self._layer.namer, self.projection.route)
        for batch in self._layer.whole.batches((0, 0), vicinity.request(), is_quiet=True):
            index.add_if_near(batch.features)
        merged = {bytes(shape.asWkb()) for shape in shapes}  # ids may change between two passes
        return [one for one in index.parcels if bytes(one.feature.geometry().asWkb()) not in merged]

    def neighbours(self) -> list[IndexedParcel]:
        """Return the parcels of NEIGHBOURS that lie near, without the parents' own copies."""
        if not self._job.is_given("NEIGHBOURS"):
            return []
        layer = NeighbourLayer(self._job, self._layer, self.projection)
        near = [one for own in self.all for one in layer.near(own.feature.geometry(), self.plane)]
        layer.summarise()
        return list(dict.fromkeys(near))

    def highest_neighbours_number(self) -> int:
        """Return the highest number in the name of any corner in NEIGHBOURS, or 0."""
        if not self._job.is_given("NEIGHBOURS"):
            return 0
        return highest_in_layer(input_layer(self._job, "NEIGHBOURS").whole)

    def stored_names(self) -> list[str]:
        """Return the names that the merged parcel keeps. A number or an id stands for an owner's."""
        namer = self._layer.namer
        if not namer.may_name_people(is_chosen=self._job.is_given("NAME_FIELD")):
            return [one.parcel.own_name or one.name for one in self.all]
        numbers = NumberReader(self._layer, namer)
        by_id = FeatureNamer()
        return [numbers.assigned(one.feature) or by_id.name(one.feature) for one in self.all]

    def shape_on_plane(self, feature: QgsFeature) -> QgsGeometry:
        """Return the polygon of one of the layer's features on the plane."""
        return on_plane(as_polygon(feature.geometry()), self.projection.route, self.plane)

    def _add(self, batch: Batch) -> None:
        batch.reject(batch.vertices.counts == 0, tr("It has no geometry."))
        batch.reject(
            batch.vertices.has_arcs,
            tr("Its boundary has arcs. Make chords of them with “Segmentize by maximum distance”."),
        )
        planes = self.projection.planes(batch)
        _refuse_rejected(batch)
        if not self.all:
            self.plane = next(plane for plane, which in planes.items() if which[0])
        shapes = list(map(self.shape_on_plane, batch.features))
        measurer = Measurer(self.plane)
        areas, issues = measurer.measure(Vertices(shapes), batch.is_good, shapes.__getitem__)
        batch.add_issues(issues)
        _refuse_rejected(batch)
        self.all += (
            Parent(self._index.parcel(feature), shape, ring_vertices(shape), area)
            for feature, shape, area in zip(batch.features, shapes, areas.grid.tolist())
        )


def some_names(names: Sequence[str]) -> str:
    """Return the first of some names for a message."""
    return first_few(names[:_NAMES_SHOWN], len(names))


def _by_name(parent: Parent) -> list[int | str]:
    """Return a sort key by which "Parcel 2" comes before "Parcel 10"."""
    pieces = re.split(r"([0-9]{1,30})", parent.name)
    return [int(piece) if index % 2 else piece for index, piece in enumerate(pieces)]


def _refuse_rejected(batch: Batch) -> None:
    for index in np.flatnonzero(~batch.is_good)[:1].tolist():
        raise refusal(
            "Parcel {name} cannot be merged. {reason}",
            name=batch.names[index],
            reason=batch.warnings[index],
        )
