"""The parcels of a second layer, such as the registered ones, that lie round those to be stated.

That layer may hold the stated parcels themselves, or the parcel from which they were cut. Those are
replaced by the stated ones, and are neither neighbours nor overlaps.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from qgis.core import QgsGeometry

from ...geodesy.areas.boundaries import SAME_LINE
from ...toolkit.crs import Crs, Route
from ...toolkit.geometry import Region, union
from ...toolkit.inputs import Layer, Naming, input_layer
from ...toolkit.job import Job
from ...toolkit.outputs import Origin, origin_of
from ...toolkit.parcels import SecondLayer
from ...toolkit.text import first_few, tr
from .overlaps import is_wide
from .parcel_index import Nearby, NearParcel, Vicinity, shapes_of
from .parcel_projection import ChosenFrame, OwnFrame
from .rounded_outlines import on_plane

_NAMES_SHOWN = 5


class Registered:
    """Both layers are held in the frame's `overlay_crs`, whatever is selected in them."""

    def __init__(self, job: Job, parcels: Layer, frame: OwnFrame | ChosenFrame) -> None:
        self._frame = frame
        layer = self._layer = input_layer(job, "NEIGHBOURS").whole
        second = SecondLayer(job, layer, frame.overlay_crs, frame.route)
        self._warn_of_other_datum(second.shift, origin_of(parcels))
        stated = map(self._held, shapes_of(parcels))
        self._registered = self._read(second, self._naming(job.text("NEIGHBOUR_FIELD")), stated)
        self._successors = self._read(
            SecondLayer(job, parcels.whole, frame.overlay_crs, frame.route),
            parcels.naming,
            (parcel.feature.geometry() for parcel in self._registered.parcels),
        )
        self._is_replaced: dict[NearParcel, bool] = {}
        self._shapeless: list[NearParcel] = []

    def near(self, shape: QgsGeometry, plane: Crs | None) -> list[NearParcel]:
        """Return those by a parcel, given in its layer's system, that are not replaced."""
        near = self._registered.near(self._held(shape))
        for parcel in near:
            if parcel not in self._is_replaced:
                successors = self._successors.near(parcel.feature.geometry())
                self._is_replaced[parcel] = _is_replaced(parcel, successors, plane)
                if not parcel.sides(plane):
                    self._shapeless.append(parcel)
        return [parcel for parcel in near if not self._is_replaced[parcel]]

    def summarise(self) -> None:
        """Tell the log of those that are left out, once all parcels are stated."""
        log = self._layer.log
        replaced = [parcel.log_name for parcel, is_so in self._is_replaced.items() if is_so]
        if replaced:
            log.info(
                tr(
                    "Parcels of “{layer}” that the stated layer replaces, and that are no "
                    "neighbours: {count} ({names}).",
                    layer=self._layer.title,
                    count=len(replaced),
                    names=first_few(replaced[:_NAMES_SHOWN], len(replaced)),
                )
            )
        log.tally(
            tr(
                "A feature of “{layer}” is not a polygon or a closed line, and is no neighbour.",
                layer=self._layer.title,
            ),
            (parcel.log_name for parcel in self._shapeless),
            len(self._shapeless),
        )

    def _held(self, shape: QgsGeometry) -> QgsGeometry:
        return on_plane(shape, self._frame.route, self._frame.overlay_crs)

    def _read(self, layer: SecondLayer, naming: Naming, around: Iterator[QgsGeometry]) -> Nearby:
        crs = self._frame.overlay_crs
        vicinity = Vicinity(around, crs)
        nearby = Nearby(vicinity, naming, Route(crs, crs, crs) if crs else None)
        for batch in layer.batches(vicinity.request()):
            nearby.offer(batch.features)
        return nearby

    def _naming(self, chosen_field: str) -> Naming:
        layer = self._layer
        chosen = layer.field_index(chosen_field)
        if chosen is not None:
            return Naming(chosen, layer.fields.at(chosen).name())
        if layer.naming.title:
            layer.log.info(
                tr("Neighbours are named by the field {field}.", field=layer.naming.title)
            )
        return layer.naming

    def _warn_of_other_datum(self, shift: Origin, of_parcels: Origin) -> None:
        """It does no harm if the parcels have come the same way as the neighbours."""
        layer = self._layer
        own = Crs.if_known(layer.source.sourceCrs())
        source = self._frame.source
        came_alike = bool(shift.moves) and set(shift.moves) <= set(of_parcels.moves)
        if own and source and not own.shares_datum(source) and not came_alike:
            layer.log.warn(
                tr(
                    "The layer “{layer}” is on another datum than the parcels. A neighbour must lie "
                    "within {gap:g} m, so a rough datum operation loses it: check the description "
                    "of the boundaries.",
                    layer=layer.title,
                    gap=SAME_LINE,
                )
            )


def _is_replaced(parcel: NearParcel, successors: Sequence[NearParcel], plane: Crs | None) -> bool:
    """Whether a successor lies on it under the same name, or some together have its outline."""
    heirs = [
        successor
        for successor in successors
        if parcel.common_ground(successor, plane).area > successor.ground(plane).area / 2
    ]
    if not heirs:
        return False
    if parcel.own_name and any(heir.own_name == parcel.own_name for heir in heirs):
        return True
    old = parcel.ground(plane)
    new = Region(union([heir.ground(plane).shape for heir in heirs]))
    return not is_wide(old.without(new.shape)) and not is_wide(new.without(old.shape))
