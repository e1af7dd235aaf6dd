"""The list from which the user chooses the layer of neighbours."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QWidget

from ...toolkit.text import tr
from .project_layers import Picked, polygon_layers
from .settings_form import combo_box


class NeighboursBox(QWidget):
    """A list of the project's layers of polygons.

    `chosen` is the id of the user's choice, empty for no layer, and None until the user chooses for
    the present parcels. `last` is the layer that was used last, for any parcels.
    """

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.chosen: str | None = None
        self.last = ""
        self._shown = ""
        self._picked: Picked | None = None
        self._box = combo_box("neighbours")
        self._box.setToolTip(tr("The registered parcels on the map, in any coordinate system."))
        self._box.activated.connect(self._take_choice)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(QLabel(tr("Neighbours")))
        row.addWidget(self._box, stretch=1)

    def reset_for(self, picked: Picked | None) -> None:
        """Forget the choice, for a new file or for parcels that are picked on the map."""
        self.chosen = None
        self._picked = picked

    def show_layer(self, layer_id: str) -> None:
        """Show the layer that a preview has used. The user's own choice stays, even if it has none."""
        self._shown = self.chosen or layer_id
        self.last = layer_id or self.last
        self.list_layers()

    def list_layers(self) -> None:
        picked = self._picked
        box = self._box
        box.clear()
        if picked:
            box.addItem(tr("The rest of “{name}”", name=picked.layer_name), "")
        else:
            box.addItem(tr("Not chosen"), "")
        for layer in polygon_layers():
            if picked is None:
                box.addItem(layer.name(), layer.id())
            elif layer.id() != picked.layer_id:
                box.addItem(tr("The rest, and “{name}”", name=layer.name()), layer.id())
        if self.chosen and box.findData(self.chosen) < 0:  # the layer has been removed
            self.chosen = None
        box.setCurrentIndex(max(box.findData(self._shown), 0))

    def _take_choice(self) -> None:
        self.chosen = self._shown = self._box.currentData()
        self.changed.emit()
