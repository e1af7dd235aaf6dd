"""The parcels of a second layer, such as the registered ones, that lie round those to be stated.

That layer may hold the stated parcels themselves, or the parcel from which they were cut. Such a
parcel is "replaced" by its successors in the stated layer, and is neither a neighbour nor an
overlap.
"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsGeometry

from ...geodesy.areas.boundaries import SAME_LINE
from ..crs import Crs, Route
from ..geometry import Region, union
from ..inputs import FeatureNamer, Layer, input_layer
from ..job import Job
from ..outputs import Origin, origin_of
from ..parcels import OverlayLayer
from ..text import first_few, tr
from .overlaps import is_wide
from .parcel_index import IndexedParcel, ParcelIndex, Vicinity, layer_shapes
from .parcel_projection import ParcelProjection
from .plane_shapes import on_plane

_MAX_NAMES_LOGGED = 5


class NeighbourLayer:
    """The layer NEIGHBOURS, without the parcels that the stated layer replaces.

    Both layers are held in the projection's `overlay_crs`, and any selection in them is ignored.
    """

    def __init__(self, job: Job, parcels: Layer, projection: ParcelProjection) -> None:
        self._projection = projection
        layer = self._layer = input_layer(job, "NEIGHBOURS").whole
        second = OverlayLayer(job, layer, projection.overlay_crs, projection.route)
        self._warn_of_other_datum(second.shift, origin_of(parcels))
        stated = map(self._in_overlay_crs, layer_shapes(parcels))
        self._neighbours = self._index(second, self._namer(job.text("NEIGHBOUR_FIELD")), stated)
        self._successors = self._index(
            OverlayLayer(job, parcels.whole, projection.overlay_crs, projection.route),
            parcels.namer,
            (parcel.feature.geometry() for parcel in self._neighbours.parcels),
        )
        self._is_replaced: dict[IndexedParcel, bool] = {}
        self._not_polygons: list[IndexedParcel] = []

    def near(self, shape: QgsGeometry, plane: Crs | None) -> list[IndexedParcel]:
        """Return the parcels that are not replaced, near a shape in the stated layer's CRS."""
        near = self._neighbours.near(self._in_overlay_crs(shape))
        for parcel in near:
            if parcel not in self._is_replaced:
                successors = self._successors.near(parcel.feature.geometry())
                self._is_replaced[parcel] = _is_replaced(parcel, successors, plane)
                if not parcel.sides(plane):
                    self._not_polygons.append(parcel)
        return [parcel for parcel in near if not self._is_replaced[parcel]]

    def summarise(self) -> None:
        """Log the parcels that are left out, once all parcels are stated."""
        log = self._layer.log
        replaced = [parcel.log_name for parcel in self._is_replaced if self._is_replaced[parcel]]
        if replaced:
            log.info(
                tr(
                    "Parcels of “{layer}” that the given ones replace, and that are no "
                    "neighbours: {count} ({names}).",
                    layer=self._layer.title,
                    count=len(replaced),
                    names=first_few(replaced[:_MAX_NAMES_LOGGED], len(replaced)),
                )
            )
        log.tally(
            tr(
                "A shape in “{layer}” is not a polygon or a closed line, and is no neighbour.",
                layer=self._layer.title,
            ),
            (parcel.log_name for parcel in self._not_polygons),
            len(self._not_polygons),
        )

    def _in_overlay_crs(self, shape: QgsGeometry) -> QgsGeometry:
        return on_plane(shape, self._projection.route, self._projection.overlay_crs)

    def _index(
        self, layer: OverlayLayer, namer: FeatureNamer, shapes: Iterator[QgsGeometry]
    ) -> ParcelIndex:
        """Return an index of a layer's parcels that lie near some shapes."""
        crs = self._projection.overlay_crs
        vicinity = Vicinity(shapes, crs)
        index = ParcelIndex(vicinity, namer, Route(crs, crs, crs) if crs else None)
        for batch in layer.batches(vicinity.request()):
            index.add_if_near(batch.features)
        return index

    def _namer(self, chosen_field: str) -> FeatureNamer:
        layer = self._layer
        chosen = layer.field_index(chosen_field)
        if chosen is not None:
            return FeatureNamer(chosen, layer.fields.at(chosen).name())
        if title := layer.namer.title:
            layer.log.info(tr("Neighbours are named by the field {field}.", field=title))
        return layer.namer

    def _warn_of_other_datum(self, shift: Origin, parcels_origin: Origin) -> None:
        """Warn if the neighbours are on another datum than the parcels.

        There is no warning if the parcels have been through the same datum shift as the neighbours.
        """
        layer = self._layer
        layer_crs = Crs.if_known(layer.source.sourceCrs())
        source = self._projection.source
        is_same_shift = bool(shift.moves) and set(shift.moves) <= set(parcels_origin.moves)
        if layer_crs and source and not layer_crs.shares_datum(source) and not is_same_shift:
            layer.log.warn(
                tr(
                    "“{layer}” is on another datum than the parcels. A neighbour must lie "
                    "within {gap:g} m, so a rough datum operation loses it, and makes false gaps "
                    "and overlaps.",
                    layer=layer.title,
                    gap=SAME_LINE,
                )
            )


def _is_replaced(parcel: IndexedParcel, successors: list[IndexedParcel], plane: Crs | None) -> bool:
    """Return whether parcels of the stated layer replace a parcel of the second layer.

    Only successors that lie mostly inside the parcel count. They replace the parcel if one has its
    name, or if together they have its outline.
    """
    inside = [
        successor
        for successor in successors
        if parcel.intersection(successor, plane).area > successor.region(plane).area / 2
    ]
    if not inside:
        return False
    if parcel.own_name and parcel.own_name in (successor.own_name for successor in inside):
        return True
    old = parcel.region(plane)
    new = Region(union([successor.region(plane).shape for successor in inside]))
    return not is_wide(old.without(new.shape)) and not is_wide(new.without(old.shape))
