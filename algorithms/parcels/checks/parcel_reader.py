"""Reading the parcels to be checked, with the rest of their layer."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsFeature

from ....toolkit.corners import CornerNames
from ....toolkit.inputs import Batch, Layer
from ....toolkit.job import Job
from ....toolkit.neighbours import DefaultProjection
from ....toolkit.text import tr
from .entries import Entry, EntryReader
from .names import NamedPoints


class ParcelReader:
    """The parcels of a run.

    `parcels` are those that are compared: the valid checked ones, and any others that can be put on
    a plane. `invalid` are the checked ones that are no valid polygons. `invalid_others` are
    the unselected ones that are not. `named` has the corners' names, by indices in `parcels`.
    """

    def __init__(self, job: Job, layer: Layer, projection: DefaultProjection) -> None:
        self._layer = layer
        self._projection = projection
        self._reader = EntryReader(layer, projection.source, job.text("RECORDED_FIELD"))
        self._corner_names = CornerNames(layer, job.text("CORNERS_FIELD"))
        self.parcels: list[Entry] = []
        self.invalid: list[Entry] = []
        self.invalid_others: list[Entry] = []
        self.named = NamedPoints()

        is_selection = layer.whole is not layer
        selected: set[tuple[int, bytes]] = set()
        for batch in layer.batches((0, 40)):
            self._add(batch, is_checked=True)
            selected.update(map(_identity, batch.features) if is_selection else ())
        for batch in layer.whole.batches((40, 40), is_quiet=True) if is_selection else ():
            if rest := [
                feature for feature in batch.features if _identity(feature) not in selected
            ]:
                self._add(Batch(layer.whole, rest, is_quiet=True), is_checked=False)

    def _add(self, batch: Batch, is_checked: bool) -> None:
        planes = self._projection.planes(batch)
        plane_of = {i: crs for crs, which in planes.items() for i in np.flatnonzero(which).tolist()}
        for index, entry in enumerate(self._reader.entries(batch)):
            entry = entry._replace(plane=plane_of.get(index), is_checked=is_checked)
            if not is_checked and entry.fault:
                self.invalid_others.append(entry)
            if is_checked and entry.fault:
                self.invalid.append(entry)
            elif index in plane_of:
                self._add_names(batch.features[index], entry)
                self.parcels.append(entry)

    def _add_names(self, feature: QgsFeature, entry: Entry) -> None:
        if entry.fault:
            return
        named = self._corner_names.of(feature, entry.shape, others=())
        self.named.add(len(self.parcels), named.names or ())
        if named.objection and entry.is_checked:
            reason = tr("The corners' names cannot be tied to the vertices, and are not checked.")
            self._layer.log.tally(reason, [self._layer.namer.name(feature)], 1)


def _identity(feature: QgsFeature) -> tuple[int, bytes]:
    """Return what tells a feature from the others of its layer, in which ids may repeat."""
    return feature.id(), feature.geometry().asWkb().data()
