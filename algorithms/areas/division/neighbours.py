"""The parcels round those that are divided: the rest of their layer, and the layer NEIGHBOURS."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsWkbTypes

from ....geodesy import GeodesyError
from ....geodesy.areas.boundaries import ROUNDING_SLIVER, Sides
from ....toolkit.corners import NAMES_FIELD, highest_number
from ....toolkit.geometry import OverlayError, Region
from ....toolkit.inputs import Layer, input_layer
from ....toolkit.job import Job, parameters
from ....toolkit.neighbours import (
    IndexedParcel,
    NeighbourLayer,
    ParcelIndex,
    Vicinity,
    layer_shapes,
)
from ....toolkit.outputs import Field, FieldStyle, Origin, write_new_layer
from ....toolkit.text import tr
from .plane import Plane


class Neighbour(NamedTuple):
    """A parcel near the one that is divided, on the plane of the division."""

    name: str
    sides: Sides
    region: Region


def neighbour_parameters() -> Iterator[Any]:
    """Yield the parameters NEIGHBOURS and NEIGHBOUR_FIELD."""
    neighbours = parameters.source(
        "NEIGHBOURS",
        tr("Neighbouring parcels"),
        tr(
            "No new corner is put inside them, nor inside the other parcels of the divided layer. "
            "All are used, whatever is selected."
        ),
        optional=True,
    )
    neighbours.setDataTypes(parameters.parcels().dataTypes())
    yield neighbours
    yield parameters.field(
        "NEIGHBOUR_FIELD",
        tr("Field with the neighbour's name"),
        tr("Such as the cadastral number."),
        layer="NEIGHBOURS",
    )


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
        self._index = ParcelIndex(vicinity, parcels.namer, projection.route)
        for batch in parcels.whole.batches((0, 0), vicinity.request(), is_quiet=True):
            self._index.add_if_near(batch.features)
        has_second_layer = job.is_given("NEIGHBOURS")
        self._second_layer = NeighbourLayer(job, parcels, projection) if has_second_layer else None
        self._met: dict[IndexedParcel, None] = {}  # a set that keeps its order
        self._divided: set[IndexedParcel] = set()

    def of(self, feature: QgsFeature) -> list[Neighbour]:
        """Return the parcels near one that is to be divided."""
        shape = feature.geometry()
        near = self._index.near(shape)
        copies = [one for one in near if one.feature.geometry().asWkb() == shape.asWkb()]
        self._divided.update(copies)
        near = [one for one in near if one not in copies]
        if self._second_layer:
            try:
                near += self._second_layer.near(shape, self._crs)
            except OverlayError:
                raise GeodesyError(
                    "The parcel cannot be laid over its neighbours. Run “Fix geometries” on them."
                ) from None
        self._met.update(dict.fromkeys(near))
        return [
            Neighbour(one.name, sides, one.region(self._crs))
            for one in near
            if (sides := one.sides(self._crs))
        ]

    def highest_corner_number(self) -> int:
        """Return the highest number of a corner in the layer NEIGHBOURS; 0 if there is none."""
        if not self._second_layer:
            return 0
        layer = input_layer(self._job, "NEIGHBOURS").whole
        field = layer.fields.lookupField(NAMES_FIELD)
        batches = layer.attributes([field]) if field >= 0 else []
        return highest_number(str(names) for batch in batches for names in batch.values(field))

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


def overlap_warnings(new_corners: Sequence[complex], neighbours: Sequence[Neighbour]) -> list[str]:
    """Return a warning for each neighbour that has a new corner deeper in it than rounding puts one."""
    points = [QgsGeometry.fromPointXY(QgsPointXY(one.imag, one.real)) for one in new_corners]
    return [
        tr(
            "A new corner lies inside {neighbour}, since the divided parcel overlaps it. Fit the "
            "parcel to its neighbours first.",
            neighbour=neighbour.name,
        )
        for neighbour in neighbours
        if neighbour.region and any(_is_deep_in(point, neighbour.region) for point in points)
    ]


def _is_deep_in(point: QgsGeometry, region: Region) -> bool:
    if not region.meets(point):
        return False
    return bool(QgsGeometry(region.shape.constGet().boundary()).distance(point) > ROUNDING_SLIVER)
