"""The base of the plugin's filters for QGIS's locator bar."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsLocatorFilter, QgsProcessingException
from qgis.gui import QgisInterface

from ..toolkit.crs import Crs


class LocatorFilter(QgsLocatorFilter):
    """A filter that runs on the main thread, and whose results are listed first."""

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface

    def clone(self) -> LocatorFilter:
        return type(self)(self._iface)

    def priority(self) -> Any:
        return QgsLocatorFilter.Priority.Highest

    def flags(self) -> Any:
        return QgsLocatorFilter.Flags(QgsLocatorFilter.Flag.FlagFast)  # on the main thread

    def _map_crs(self) -> Crs | None:
        """Return the map's CRS, or None if it does not say where on the ellipsoid a point lies."""
        try:
            return Crs.if_known(self._iface.mapCanvas().mapSettings().destinationCrs())
        except QgsProcessingException:
            return None
