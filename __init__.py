"""Spheroid, a QGIS plugin. Importing this package needs no QGIS, so `spheroid.geodesy` works alone."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from .plugin import SpheroidPlugin


def classFactory(iface: QgisInterface | None) -> SpheroidPlugin:
    """Return the plugin. QGIS calls this by name, and `qgis_process` passes no interface."""
    from .plugin import SpheroidPlugin

    return SpheroidPlugin(iface)
