"""Finding a map sheet from QGIS's locator bar."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsLocatorFilter, QgsLocatorResult, QgsProcessingException
from qgis.gui import QgisInterface

from ..algorithms.sheets.functions import frame_in
from ..geodesy import GeodesyError, Sheet
from ..geodesy.bounds import Bounds
from ..geodesy.sheets.name_reader import read_name, readings
from ..geodesy.sheets.name_writer import names
from ..toolkit import assets
from ..toolkit.crs import Crs, datum_of_sheets, plain_route
from ..toolkit.text import tr, translate

_VIEW_IN_FRAMES = 1.2  # the map shows a little more than the sheet


class SheetLocator(QgsLocatorFilter):
    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._iface = iface

    def clone(self) -> SheetLocator:
        return SheetLocator(self._iface)

    def name(self) -> str:
        return "spheroid_sheets"

    def displayName(self) -> str:
        return tr("Map sheets")

    def prefix(self) -> str:
        return "sheet"

    def priority(self) -> Any:
        return QgsLocatorFilter.Priority.Highest

    def flags(self) -> Any:
        return QgsLocatorFilter.Flags(QgsLocatorFilter.Flag.FlagFast)  # on the main thread

    def fetchResults(self, string: str, context: Any, feedback: Any) -> None:
        """Offer the sheet, or both readings of a Latin B. After the prefix, say what is wrong."""
        if not context.usingPrefix and not any(character.isdigit() for character in string):
            return
        try:
            found = [(names(cells)[0], cells.scale) for cells in readings(string)]
        except GeodesyError as error:
            if context.usingPrefix and string.strip():
                self.resultFetched.emit(QgsLocatorResult(self, translate(error.message)))
            return
        for name, scale in found:
            result = QgsLocatorResult(self, name)
            result.description = f"{scale}, {self._datum(name).name}"
            result.icon = assets.icon("sheets")
            self.resultFetched.emit(result)

    def triggerResult(self, result: QgsLocatorResult) -> None:
        if not result.description:  # only a message
            return
        canvas = self._iface.mapCanvas()
        name = result.displayString
        datum = self._datum(name)
        shown = canvas.mapSettings().destinationCrs()
        try:
            target = Crs.of(shown) if shown.isValid() else datum
            frame = frame_in(read_name(name), plain_route(target, datum))
        except QgsProcessingException as error:
            self._iface.messageBar().pushWarning(name, str(error))
            return
        extent = frame.boundingBox()
        extent.scale(_VIEW_IN_FRAMES)
        canvas.setExtent(extent)
        canvas.refresh()
        canvas.flashGeometries([frame], shown)

    def _datum(self, name: str) -> Crs:
        sheet = Sheet.named(name)
        frame = Bounds(west=sheet.west, south=sheet.south, east=sheet.east, north=sheet.north)
        shown = shown_crs(self._iface)
        return datum_of_sheets([shown] if shown else [], frame)


def shown_crs(iface: QgisInterface) -> Crs | None:
    """The map's system, if it says where on the ellipsoid a point lies."""
    try:
        return Crs.if_known(iface.mapCanvas().mapSettings().destinationCrs())
    except QgsProcessingException:
        return None
