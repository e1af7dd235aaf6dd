"""The parcel that is selected in the project, followed through edits and new selections."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

from qgis.core import (
    QgsFeatureRequest,
    QgsGeometry,
    QgsMapLayer,
    QgsProject,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...toolkit.geometry import as_polygon
from ...toolkit.inputs import FeatureNamer
from ...toolkit.text import tr


class Parcel(NamedTuple):
    """A selected parcel, as it was when it was read."""

    layer: QgsVectorLayer
    key: tuple[str, int]  # the ids of the layer and of the feature
    name: str
    shape: QgsGeometry  # in the layer's coordinates


class SelectedParcel(QObject):
    """A watcher of the layer in which the user has last selected a parcel.

    It does not follow the current layer, since QGIS makes the accepted parts the current one.
    """

    changed = pyqtSignal()  # the selection, the parcel or a neighbour may be another

    def __init__(self, iface: QgisInterface, parent: QObject) -> None:
        super().__init__(parent)
        self._iface = iface
        self._layer: QgsVectorLayer | None = None

    def start(self) -> None:
        """Begin to watch: the current layer if it has a parcel selected, or else the top such one."""
        for signal, slot in self._connections():
            signal.connect(slot)
        layers = [self._iface.activeLayer(), *QgsProject.instance().layerTreeRoot().layerOrder()]
        self._watch(next(filter(_has_selected_parcel, layers), None))

    def stop(self) -> None:
        for signal, slot in self._connections():
            signal.disconnect(slot)
        self._watch(None)

    def read(self) -> Parcel | None:
        """Return the parcel as it is now; None unless exactly one is selected."""
        layer = self._layer
        if layer is None or layer.selectedFeatureCount() != 1:
            return None
        for feature in layer.getSelectedFeatures():
            name = FeatureNamer.guess(layer.fields(), [feature]).name(feature)
            return Parcel(layer, (layer.id(), feature.id()), name, as_polygon(feature.geometry()))
        return None

    def advice(self) -> str:
        """Return what the user must do while `read` gives no parcel."""
        if self._layer is not None and self._layer.selectedFeatureCount() > 1:
            return tr(
                "Parcels selected in “{layer}”: {count}. Select only the one to divide.",
                layer=self._layer.name(),
                count=self._layer.selectedFeatureCount(),
            )
        return tr("Select the parcel to divide, with QGIS's tool for selecting features.")

    def _connections(self) -> list[tuple[Any, Callable[..., None]]]:
        project = QgsProject.instance()
        return [
            (self._iface.mapCanvas().selectionChanged, self._consider),
            (self._iface.currentLayerChanged, self._consider_current),
            (project.transformContextChanged, self._tell),
            (project.layersWillBeRemoved, self._forget),
        ]

    def _consider(self, layer: QgsMapLayer | None) -> None:
        if layer is not self._layer and _has_selected_parcel(layer):
            self._watch(layer)
            self.changed.emit()

    def _consider_current(self, layer: QgsMapLayer | None) -> None:
        if not _has_selected_parcel(self._layer):
            self._consider(layer)

    def _watch(self, layer: QgsVectorLayer | None) -> None:
        if self._layer is not None:
            for signal in _changes_of(self._layer):
                signal.disconnect(self._tell)
        self._layer = layer
        if layer is not None:
            for signal in _changes_of(layer):
                signal.connect(self._tell)

    def _forget(self, removed_ids: list[str]) -> None:
        if self._layer is not None and self._layer.id() in removed_ids:
            self._watch(None)
        self.changed.emit()  # another layer matters too: a joined table, or the accepted parts

    def _tell(self, *_: Any) -> None:
        self.changed.emit()


def _changes_of(layer: QgsVectorLayer) -> list[Any]:
    """Return the signals after which a division of one of the layer's parcels may differ."""
    return [
        layer.selectionChanged,
        layer.layerModified,
        layer.editingStopped,
        layer.afterRollBack,
        layer.dataChanged,
        layer.dataSourceChanged,
        layer.subsetStringChanged,
        layer.updatedFields,
        layer.crsChanged,
    ]


def _has_selected_parcel(layer: QgsMapLayer | None) -> bool:
    """Return whether the first of a layer's selected features is a polygon or a closed line."""
    if not isinstance(layer, QgsVectorLayer) or not layer.selectedFeatureCount():
        return False
    if QgsProject.instance().mapLayer(layer.id()) is None:  # another plugin's, on the map alone
        return False
    first = QgsFeatureRequest(layer.selectedFeatureIds()[0]).setNoAttributes()
    shapes = (as_polygon(feature.geometry()) for feature in layer.getFeatures(first))
    return any(shape.type() == QgsWkbTypes.GeometryType.PolygonGeometry for shape in shapes)
