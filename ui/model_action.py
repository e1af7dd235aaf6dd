"""The toolbox's menu entry that opens a shipped model. QGIS has one only for users' own models."""

from __future__ import annotations

from typing import Any, Callable

import qgis.gui
from qgis.core import QgsApplication

from ..algorithms.models import Model
from ..algorithms.provider import Provider
from ..toolkit.text import tr

# Python would delete a window of QGIS's own class that nothing refers to.
_designers: list[Any] = []


def add_model_action() -> Callable[[], None]:
    """Add the entry to the toolbox's context menu, and return a function that removes it."""
    name = tr("Open in the model designer…")
    if hasattr(qgis.gui, "QgsProcessingToolboxContextAction"):  # from QGIS 4.4
        return _add_to_registry(name)
    return _add_to_processing_plugin(name)


def _add_to_registry(name: str) -> Callable[[], None]:
    gui: Any = qgis.gui

    class OpenModel(gui.QgsProcessingToolboxContextAction):
        def isCompatibleWithAlgorithm(self, provider_id: str, algorithm_name: str) -> bool:
            return isinstance(_algorithm(provider_id, algorithm_name), Model)

        def trigger(self, context: Any) -> None:
            _open(_algorithm(context.providerId(), context.algorithmName()))

    registry = gui.QgsGui.processingGuiRegistry()
    registry.registerProviderToolboxContextAction(Provider.ID, OpenModel(name))
    return lambda: registry.deregisterProviderToolboxContextActions(Provider.ID)


def _add_to_processing_plugin(name: str) -> Callable[[], None]:
    from processing.gui.ContextAction import ContextAction
    from processing.gui.ProviderActions import ProviderContextMenuActions

    class OpenModel(ContextAction):
        def isEnabled(self) -> bool:
            return isinstance(self.itemData, Model)

        def execute(self) -> None:
            _open(self.itemData)

    action = OpenModel()
    action.name = name
    ProviderContextMenuActions.registerProviderContextMenuActions([action])
    return lambda: ProviderContextMenuActions.deregisterProviderContextMenuActions([action])


def _algorithm(provider_id: str, name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"{provider_id}:{name}")


def _open(model: Model) -> None:
    """Open a copy of a model in the model designer."""
    designer = _new_designer()
    designer.setModel(model.editable_copy())
    saved = designer.modelUpdated if hasattr(designer, "modelUpdated") else designer.update_model
    users_models = QgsApplication.processingRegistry().providerById("model")
    saved.connect(lambda: users_models.refreshAlgorithms())
    designer.show()
    designer.activate()


def _new_designer() -> Any:
    try:
        from processing.modeler.ModelerDialog import ModelerDialog
    except ImportError:  # QGIS 4.4 moves the window from the Processing plugin into QGIS itself
        _designers.append(qgis.gui.QgsModelDesignerDialog())
        return _designers[-1]
    return ModelerDialog.create()
