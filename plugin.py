"""The object through which QGIS loads and unloads the plugin."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsApplication, QgsExpression
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .algorithms.provider import Provider, expression_functions
from .toolkit.assets import ROOT
from .toolkit.expressions import Function
from .toolkit.guide import interface_language

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .ui.menus import Menus


class SpheroidPlugin:
    """The plugin: it registers the translation, provider, expression functions and menus."""

    def __init__(self, iface: QgisInterface | None) -> None:
        self._iface = iface
        self._translator = QTranslator()
        self._provider: Provider | None = None
        self._functions: list[Function] = []
        self._menus: Menus | None = None

    def initProcessing(self) -> None:
        """Register all that works without a window. `qgis_process` calls only this method."""
        if self._provider is not None:
            return
        if self._translator.load(f"spheroid_{interface_language()}", str(ROOT / "i18n")):
            QCoreApplication.installTranslator(self._translator)
        self._provider = Provider()
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._provider.refreshAlgorithms()  # see Provider.loadAlgorithms
        for function in expression_functions():
            # If the name is taken, the function under it is another's and must stay on unloading.
            if QgsExpression.registerFunction(function):
                self._functions.append(function)

    def initGui(self) -> None:
        from .ui.menus import Menus

        self.initProcessing()
        if self._iface is not None:
            self._menus = Menus(self._iface)

    def unload(self) -> None:
        if self._menus is not None:
            self._menus.remove()
            self._menus = None
        for function in self._functions:
            QgsExpression.unregisterFunction(function.name())
        self._functions = []
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(Provider.ID)
            self._provider = None
        QCoreApplication.removeTranslator(self._translator)
