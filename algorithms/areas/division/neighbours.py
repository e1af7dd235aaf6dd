"""The parcels round those that are divided: the rest of their layer, and the layer NEIGHBOURS."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsWkbTypes

from ....geodesy import GeodesyError
from ....geodesy.areas.boundaries import ROUNDING_SLIVER, Sides
from ....geodesy.division.front import Way
from ....toolkit.corners import highest_in_layer
from ....toolkit.geometry import OverlayError, Region
from ....toolkit.inputs import Layer, NumberReader, input_layer
from ....toolkit.job import Job, parameters
from ....toolkit.neighbours import (
    IndexedParcel,
    NeighbourLayer,
    Overlap,
    ParcelIndex,
    Register,
    Succession,
    Vicinity,
    layer_shapes,
    neighbour_field_parameter,
    neighbours_parameter,
)
from ....toolkit.outputs import Field, FieldStyle, Origin, write_new_layer
from ....toolkit.text import tr
from .plane import Plane

_WAY_SAMPLES = 20  # points of a way to the street that are looked for in a neighbour


class Neighbour(NamedTuple):
    """A parcel near the one that is divided, on the plane of the division."""

    name: str
    sides: Sides
    region: Region
    is_container: bool  # the divided parcel lies wholly in it

    def holds(self, point: complex) -> bool:
        """Return whether a point lies deeper in the neighbour than rounding puts one."""
        shape = QgsGeometry.fromPointXY(_map_point(point))
        if not self.region or not self.region.meets(shape):
            return False
        boundary = QgsGeometry(self.region.shape.constGet().boundary())
        return bool(boundary.distance(shape) > ROUNDING_SLIVER)

    def blocks(self, way: Way) -> bool:
        """Return whether a way to the street crosses the neighbour. A street's own parcel holds its end."""
        line = QgsGeometry.fromPolylineXY([_map_point(way.start), _map_point(way.end)])
        if self.is_container or not self.region or not self.region.meets(line):
            return False
        points = np.linspace(way.start, way.end, _WAY_SAMPLES).tolist()
        return not self.holds(way.end) and any(map(self.holds, points))


def neighbour_parameters() -> Iterator[Any]:
    """Yield the parameters NEIGHBOURS, NEIGHBOUR_FIELD and KEEP_CLEAR."""
    yield neighbours_parameter(
        tr(
            "No new corner is put inside them, nor inside the other parcels of the divided layer. "
            "All are used, whatever is selected."
        )
    )
    yield neighbour_field_parameter()
    help = tr(
        "The parts then overlap no neighbour, but lose a little land. Unticked, the areas come "
        "closer, and a corner rounded to the centimetre may lie up to 7 mm inside a neighbour."
    )
    yield parameters.advanced(parameters.flag("KEEP_CLEAR", keep_clear_label(), help, default=True))


def keep_clear_label() -> str:
    """Return the label of the parameter KEEP_CLEAR."""
    return tr("Keep the new corners out of the neighbours")


def surrounding_parameter() -> Any:
    """Return the output SURROUNDING."""
    return parameters.optional_sink(
        "SURROUNDING",
        tr("Parcels round the parts"),
        tr(
            "The nearby parcels of both layers, each with its name in the field name. Give them to "
            "the parts' statements as their neighbours."
        ),
        parameters.POLYGONS,
    )


class Neighbours:
    """The possible neighbours of a run's parcels, whatever is selected in their layers."""

    def __init__(self, job: Job, parcels: Layer, plane: Plane) -> None:
        self._job = job
        self._crs = plane.crs
        projection = plane.projection
        vicinity = Vicinity(layer_shapes(parcels), projection.source)
        self._new_index = partial(ParcelIndex, vicinity, parcels.namer, projection.route)
        self._index = self._new_index()
        self._numbers = NumberReader(parcels, parcels.namer)
        for batch in parcels.whole.batches((0, 0), vicinity.request(), is_quiet=True):
            self._index.add_if_near(batch.features)
        has_second_layer = job.is_given("NEIGHBOURS")
        self._second_layer = NeighbourLayer(job, parcels, projection) if has_second_layer else None
        self._met: dict[IndexedParcel, None] = {}  # a set that keeps its order
        self._divided: set[IndexedParcel] = set()

    def of(self, feature: QgsFeature) -> list[Neighbour]:
        """Return the parcels near one that is to be divided."""
        try:
            return self._of(feature)
        except OverlayError:
            raise GeodesyError(
                "The parcel cannot be laid over its neighbours. Run “Fix geometries” on them."
            ) from None

    def _of(self, feature: QgsFeature) -> list[Neighbour]:
        crs, shape = self._crs, feature.geometry()
        near = self._index.near(shape)
        copies = self._copies(feature, near)
        self._divided.update(copies)
        near = [one for one in near if one not in copies]
        if self._second_layer:
            near += self._second_layer.near(shape, crs)
        self._met.update(dict.fromkeys(near))
        own = self._index.parcel(feature).region(crs)
        return [
            Neighbour(one.name, sides, one.region(crs), _contains(one.region(crs), own))
            for one in near
            if (sides := one.sides(crs))
        ]

    def _copies(self, feature: QgsFeature, near: Sequence[IndexedParcel]) -> list[IndexedParcel]:
        """Return a parcel itself and its old copies, among the parcels of its own layer."""
        alone = self._new_index()
        alone.add_if_near([feature])
        succession = Succession(
            Register(self._index, self._numbers), Register(alone, self._numbers)
        )
        return [one for one in near if succession.of(one, self._crs)]

    def highest_corner_number(self) -> int:
        """Return the highest number of a corner in the layer NEIGHBOURS; 0 if there is none."""
        if not self._second_layer:
            return 0
        return highest_in_layer(input_layer(self._job, "NEIGHBOURS").whole)

    def summarise(self) -> None:
        """Log the parcels that are left out, once all parcels are divided."""
        if self._second_layer:
            self._second_layer.summarise()

    def write(self, origin: Origin) -> str:
        """Write the output SURROUNDING, without the parcels of the run, and return its id."""
        crs = self._crs
        parcels = [one for one in self._met if one not in self._divided and one.region(crs)]
        shapes = [QgsGeometry.collectGeometry([one.region(crs).shape]) for one in parcels]
        fields = [Field("name", tr("Name"), "", FieldStyle.TEXT)]
        values = {"name": [one.own_name or None for one in parcels]}
        kind = QgsWkbTypes.Type.MultiPolygon
        return write_new_layer(
            self._job, "SURROUNDING", fields, values, shapes, kind, crs, origin=origin
        )


def overlap_warnings(
    new_corners: Sequence[complex], neighbours: Sequence[Neighbour]
) -> Iterator[str]:
    """Yield a warning for each neighbour that has the whole parcel, or a new corner, inside it."""
    for neighbour in neighbours:
        if neighbour.is_container:
            yield tr(
                "The divided parcel lies wholly inside {neighbour}. If that is no parcel, but a "
                "quarter or the like, move it to another layer.",
                neighbour=neighbour.name,
            )
        elif any(map(neighbour.holds, new_corners)):
            yield tr(
                "A new corner lies inside {neighbour}, since the divided parcel overlaps it. Fit the "
                "parcel to its neighbours first.",
                neighbour=neighbour.name,
            )


def _contains(outer: Region, inner: Region) -> bool:
    if not outer or not inner or not outer.meets(inner.shape.pointOnSurface()):
        return False
    outside = Overlap.of(inner.without(outer.shape))
    return outside is None or outside.is_sliver


def _map_point(point: complex) -> QgsPointXY:
    return QgsPointXY(point.imag, point.real)
