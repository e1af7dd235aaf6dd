"""The search for a map sheet by its name in QGIS's locator bar."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsLocatorResult, QgsProcessingException

from ..algorithms.sheets.functions import frame_in
from ..geodesy import GeodesyError, Sheet
from ..geodesy.bounds import Bounds
from ..geodesy.sheets.name_reader import read_name, readings
from ..geodesy.sheets.name_writer import names
from ..toolkit import assets
from ..toolkit.crs import Crs, datum_of_sheets, unlogged_route
from ..toolkit.text import tr, translate
from .locator_filter import LocatorFilter

_VIEW_FACTOR = 1.2  # the map shows a little more than the sheet


class SheetLocator(LocatorFilter):
    """The locator filter `sheet`, which zooms the map to a named sheet."""

    def name(self) -> str:
        return "spheroid_sheets"

    def displayName(self) -> str:
        return tr("Map sheets")

    def prefix(self) -> str:
        return "sheet"

    def fetchResults(self, string: str, context: Any, feedback: Any) -> None:
        """Offer the sheet, or both readings of a Latin B. After the prefix, show any error."""
        if not context.usingPrefix and not any(character.isdigit() for character in string):
            return
        try:
            sheets = [(names(cells)[0], cells.scale) for cells in readings(string)]
        except GeodesyError as error:
            if context.usingPrefix and string.strip():
                self.resultFetched.emit(QgsLocatorResult(self, translate(error.message)))
            return
        for name, scale in sheets:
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
        canvas_crs = canvas.mapSettings().destinationCrs()
        try:
            target = Crs.of(canvas_crs) if canvas_crs.isValid() else datum
            frame = frame_in(read_name(name), unlogged_route(target, datum))
        except QgsProcessingException as error:
            self._iface.messageBar().pushWarning(name, str(error))
            return
        extent = frame.boundingBox()
        extent.scale(_VIEW_FACTOR)
        canvas.setExtent(extent)
        canvas.refresh()
        canvas.flashGeometries([frame], canvas_crs)

    def _datum(self, name: str) -> Crs:
        """Return the datum on which a sheet is shown, by its location and the map's CRS."""
        sheet = Sheet.named(name)
        frame = Bounds(west=sheet.west, south=sheet.south, east=sheet.east, north=sheet.north)
        map_crs = self._map_crs()
        return datum_of_sheets([map_crs] if map_crs else [], frame)
