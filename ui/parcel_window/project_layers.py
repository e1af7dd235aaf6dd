"""The project's layers of polygons: which may hold neighbours, their snapshots, and their changes."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...toolkit.job import FeatureFilter, VectorSnapshot
from ...toolkit.text import first_few, refusal
from ..worker import Worker
from .workflow import MapSelection, NeighbourChoice

# FILE FORMAT: projects save this property of the layers that the window adds. It names their source.
_SOURCE_PROPERTY = "spheroid/parcel_window/source"
# Others, such as a web service or a query, may take minutes, and are read only if they are chosen.
_QUICK_PROVIDERS = ("ogr", "memory", "spatialite", "delimitedtext", "postgres")
# In other files, such as a Shapefile or GeoJSON, a feature's id may be its place among the records.
_FORMATS_WITH_STORED_IDS = ("GPKG", "SQLite")
# The fields by which the plugin's own layers of other polygons are known.
_FIELDS_OF_OTHER_POLYGONS = (
    {"code", "xml_note"},  # land uses and restrictions
    {"class", "expl_note"},  # an explication
    {"name", "scale"},  # sheets
    {"x_south", "y_west"},  # sheets of plans
    {"kind", "severity"},  # problems
)
_NAMES_OF_OTHER_POLYGONS = re.compile(
    r"land.?use|restriction|buildings|building$|sheets|soil"
    r"|угід|угодь|обмеж|будівл|будівель(?!н)|аркуш|планшет|[гґ]рунт",
    re.IGNORECASE,
)
_MAX_NAMES_SHOWN = 3


class Picked(NamedTuple):
    """The parcels that were selected when the user took them from the map."""

    layer_id: str
    layer_name: str
    ids: frozenset[int]

    @property
    def key(self) -> str:
        """A text that tells these parcels from any others."""
        return f"{self.layer_id} {sorted(self.ids)}"


def polygon_layers() -> list[QgsVectorLayer]:
    """Return the project's valid layers of polygons, by their names."""
    layers = filter(_has_polygons, QgsProject.instance().mapLayers().values())
    return sorted(layers, key=lambda layer: layer.name().casefold())


def picked_parcels(active: QgsMapLayer | None) -> Picked:
    """Return the selection of the active layer or, if it has none, of the only layer that has one."""
    selected = [layer for layer in polygon_layers() if layer.selectedFeatureCount()]
    if active in selected:
        selected = [active]
    if not selected:
        raise refusal("No parcel is selected. Select one on the map, and try again.")
    if len(selected) > 1:
        raise refusal(
            "Parcels are selected in several places: {names}. Click the one that you mean in the "
            "map's legend, and try again.",
            names=first_few([one.name() for one in selected[:_MAX_NAMES_SHOWN]], len(selected)),
        )
    (layer,) = selected
    return Picked(layer.id(), layer.name(), frozenset(layer.selectedFeatureIds()))


def mark_as_made_from(layers: Iterable[QgsVectorLayer], source: str) -> None:
    """Record in new layers the path or the key of their source, whose neighbours they cannot be."""
    for layer in layers:
        layer.setCustomProperty(_SOURCE_PROPERTY, source)


class ProjectLayers(QObject):
    """The lender of snapshots to the window's background work, and the watcher of their layers."""

    listed = pyqtSignal()  # a layer has come, gone or been renamed
    outdated = pyqtSignal()  # the snapshots that were lent last no longer show the project
    renumbered = pyqtSignal(str)  # the id of a layer whose features may have got other ids

    def __init__(self, window: QObject) -> None:
        super().__init__(window)
        self._open: list[VectorSnapshot] = []
        self._lent_ids: set[str] = set()
        self._searched_for: str | None = None  # the source, if its neighbours were not chosen
        self._closer = Worker(window)  # it shares the window's thread, and so waits for its work
        self._closer.succeeded.connect(self._close)
        project = QgsProject.instance()
        project.layersAdded.connect(self._watch)
        project.layersRemoved.connect(self._removed)
        project.transformContextChanged.connect(self._operations_changed)
        self._watch(project.mapLayers().values())

    def lend(
        self, source: str, picked: Picked | None, chosen: str | None, last: str
    ) -> tuple[MapSelection | None, NeighbourChoice]:
        """Return the snapshots for a preview. Call `close_after_work` once that is requested."""
        layers = {layer.id(): layer for layer in polygon_layers()}
        own = layers.pop(picked.layer_id, None) if picked else None
        self._lent_ids = set()
        self._searched_for = source if chosen is None else None
        on_map = None
        if picked:
            on_map = MapSelection(None if own is None else self._snapshot(own), picked.ids)
        wanted = (key for key, layer in layers.items() if key == chosen or self._is_searched(layer))
        snapshots = {key: self._snapshot(layers[key]) for key in wanted}
        return on_map, NeighbourChoice(snapshots, chosen, last)

    def close_after_work(self) -> None:
        """Release the lent layers' files once the work that is now requested has ended."""
        if lent := list(self._open):
            self._closer.request(lambda: lent)

    def dispose(self) -> None:
        self.blockSignals(True)
        self._closer.stop()
        self._close(list(self._open))

    def _snapshot(self, layer: QgsVectorLayer) -> VectorSnapshot:
        self._lent_ids.add(layer.id())
        self._open.append(VectorSnapshot.of(layer, FeatureFilter()))
        return self._open[-1]

    def _close(self, earliest: list[VectorSnapshot]) -> None:
        del self._open[: len(earliest)]
        for snapshot in earliest:
            snapshot.close()

    def _is_searched(self, layer: QgsVectorLayer) -> bool:
        """Return whether a layer may be taken for the neighbours unasked."""
        fields = set(layer.fields().names())
        return (
            self._searched_for is not None
            and layer.customProperty(_SOURCE_PROPERTY) != self._searched_for
            and layer.providerType() in _QUICK_PROVIDERS
            and not any(own <= fields for own in _FIELDS_OF_OTHER_POLYGONS)
            and not _NAMES_OF_OTHER_POLYGONS.search(layer.name())
        )

    def _watch(self, added: Iterable[QgsMapLayer]) -> None:
        layers = [
            layer for layer in added if isinstance(layer, QgsVectorLayer)
        ]  # any may be repaired
        for layer in layers:
            for signal in (
                layer.layerModified,
                layer.afterRollBack,
                layer.afterCommitChanges,
                layer.subsetStringChanged,
                layer.crsChanged,
                layer.dataChanged,
            ):
                signal.connect(self._changed)
            layer.dataSourceChanged.connect(self._source_changed)
            layer.nameChanged.connect(self.listed)
            layer.committedFeaturesRemoved.connect(self._features_removed)
        self._offer(layers)

    def _offer(self, layers: Iterable[QgsVectorLayer]) -> None:
        """List some new layers, and have the neighbours looked for in them."""
        self.listed.emit()
        if any(map(self._is_searched, filter(_has_polygons, layers))):
            self.outdated.emit()

    def _source_changed(self) -> None:
        layer = self.sender()
        self.renumbered.emit(layer.id())
        self._offer([layer])
        if layer.id() in self._lent_ids:
            self.outdated.emit()

    def _changed(self) -> None:
        if self.sender().id() in self._lent_ids:
            self.outdated.emit()

    def _features_removed(self, layer_id: str) -> None:
        layer = self.sender()
        if layer.providerType() == "ogr" and layer.storageType() not in _FORMATS_WITH_STORED_IDS:
            self.renumbered.emit(layer_id)

    def _removed(self, ids: list[str]) -> None:
        self.listed.emit()
        if self._lent_ids.intersection(ids):
            self.outdated.emit()

    def _operations_changed(self) -> None:
        if self._lent_ids:
            self.outdated.emit()


def _has_polygons(layer: QgsMapLayer | None) -> bool:
    return (
        isinstance(layer, QgsVectorLayer)
        and layer.isValid()
        and layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
    )
