"""Choosing the territory and the datum."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from enum import IntEnum
from functools import cache
from typing import Callable

from qgis.core import QgsFeatureRequest, QgsGeometry, QgsMapLayerProxyModel, QgsProject
from qgis.gui import QgisInterface, QgsMapLayerComboBox, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import QCollator, QLocale, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QComboBox, QFormLayout, QToolButton, QVBoxLayout, QWidget

from ...algorithms.projections.region import Region
from ...toolkit.crs import (
    REGIONAL_SYSTEMS,
    UCS_2000,
    WGS_84,
    Crs,
    RegionalSystem,
    Screening,
    are_regions_mapped,
    country_names,
    country_outline,
    plain_route,
    region_outline,
    ukraine_outline,
)
from ...toolkit.geometry import Vertices
from ...toolkit.job import Features, Narrowing
from ...toolkit.text import refusal, tr
from .boxes import button, choice, described, note

_SHATSK = "Polygon((23 50, 26 50, 26 53, 23 53, 23 50))"
_VERTICES_ON_A_SIDE = 8  # added to the map's frame, whose sides bend on the globe


class Source(IntEnum):
    """In the order of the list."""

    UKRAINE = 0
    REGION = 1
    COUNTRY = 2
    LAYER = 3
    EXTENT = 4
    SHATSK = 5
    SAVED = 6  # listed once a design is loaded


class TerritoryBox(QWidget):
    changed = pyqtSignal()

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._canvas = iface.mapCanvas()
        self._saved: Region | None = None
        self._reader: Callable[[], Region] | None = None
        self._is_datum_chosen = False
        self._regions = _by_name(REGIONAL_SYSTEMS)
        self._make_map_choices()
        self._make_project_choices()
        self._note = note("territory_note")
        self._lay_out()

        self._source.currentIndexChanged.connect(self._source_changed)
        self._datum.crsChanged.connect(self._datum_changed)
        self._region.currentIndexChanged.connect(self._forget)
        self._country.currentIndexChanged.connect(self._forget)
        self._largest.toggled.connect(self._forget)
        self._selected.toggled.connect(self._forget)
        self._layer.layerChanged.connect(self._layer_changed)
        self._canvas.selectionChanged.connect(self._selection_changed)
        self._source_changed()

    def dispose(self) -> None:
        """Let go of QGIS's map, which outlives the box."""
        self._canvas.selectionChanged.disconnect(self._selection_changed)

    def _make_map_choices(self) -> None:
        sources = [
            tr("Ukraine"),
            tr("A region of Ukraine"),
            tr("Another country"),
            tr("A polygon layer"),
            tr("The map's extent"),
            tr("Shatsk lakes and Khotyslav"),
        ]
        tip = tr("The ground for which the projection is made, and over which it is measured.")
        self._source = choice("source", tip, sources)
        names = [region.region_name for region in self._regions]
        self._region = choice("region", tr("One of Ukraine's 27 regions."), names)
        tip = tr("The names are in English, as QGIS's world map has them. Type one to find it.")
        self._country = choice("country", tip, [])
        self._largest = described(
            QCheckBox(tr("The largest part only")),
            "largest",
            tr("Leaves out islands and overseas lands."),
        )

    def _make_project_choices(self) -> None:
        tip = tr("All the layer's polygons together are the territory.")
        self._layer = described(QgsMapLayerComboBox(), "layer", tip)
        self._layer.setFilters(QgsMapLayerProxyModel.Filter.PolygonLayer)
        self._selected = described(
            QCheckBox(tr("Selected features only")),
            "selected",
            tr("The territory follows what you select in QGIS's main window."),
        )
        tip = tr("Takes what QGIS's main window shows now.")
        self._again = button("again", tr("Take the extent again"), tip, self._forget)
        tip = tr("The geodetic system and ellipsoid of the new projection, such as UCS-2000.")
        self._datum = described(QgsProjectionSelectionWidget(), "datum", tip)
        for part in self._datum.findChildren((QComboBox, QToolButton)):
            part.setToolTip(self._datum.toolTip())

    def _lay_out(self) -> None:
        form = QFormLayout(self)
        form.setContentsMargins(0, 0, 0, 0)
        form.setVerticalSpacing(3)
        form.addRow(tr("Territory"), self._source)
        # In a column of their own, hidden widgets leave no gaps.
        details = QVBoxLayout()
        details.setSpacing(3)
        for widget in (*self._details(), self._note):
            details.addWidget(widget)
        form.addRow(details)
        form.addRow(tr("Datum"), self._datum)
        for widget in (self._layer, self._datum):
            widget.setMinimumWidth(60)

    def _details(self) -> dict[QWidget, Source]:
        """Each widget that belongs to one source."""
        return {
            self._region: Source.REGION,
            self._country: Source.COUNTRY,
            self._largest: Source.COUNTRY,
            self._layer: Source.LAYER,
            self._selected: Source.LAYER,
            self._again: Source.EXTENT,
        }

    def choose(self, source: Source) -> None:
        self._source.setCurrentIndex(source)

    def show_saved(self, region: Region) -> None:
        """Offer a loaded design's territory as one more choice."""
        self._saved = region
        if self._source.count() == Source.SAVED:
            self._source.addItem(tr("From the design file"))
        self.choose(Source.SAVED)
        self._show_datum(region.datum)
        self._reader = lambda: region

    def reader(self) -> Callable[[], Region]:
        """A function that any thread may call. It reads the territory once."""
        if self._reader is None:
            read = self._new_reader()
            title = self._title()
            self._reader = cache(lambda: replace(read(), title=title))
        return self._reader

    def _title(self) -> str:
        source = self._source.currentIndex()
        if source == Source.SAVED and self._saved:
            return self._saved.title
        if source == Source.LAYER:
            name = self._layer.currentLayer().name()
            is_part = self._selected.isChecked()
            return tr("{layer}, selected features", layer=name) if is_part else name
        lists = {Source.REGION: self._region, Source.COUNTRY: self._country}
        return lists.get(source, self._source).currentText()

    def _new_reader(self) -> Callable[[], Region]:
        datum = Crs.of(self._datum.crs()).geographic
        source = self._source.currentIndex()
        if source == Source.EXTENT:
            return self._extent_reader(datum)
        if source == Source.LAYER:
            return self._layer_reader(datum)
        outline = self._outline(Source(source))
        return lambda: Region.of_outline(outline, datum)

    def _outline(self, source: Source) -> QgsGeometry:
        """In longitude and latitude, and too rough for a datum to matter."""
        if source == Source.UKRAINE:
            return ukraine_outline()
        if source == Source.REGION:
            return region_outline(self._regions[self._region.currentIndex()])
        if source == Source.COUNTRY:
            return self._country_outline()
        if source == Source.SAVED and self._saved:
            return self._saved.outline
        return QgsGeometry.fromWkt(_SHATSK)

    def _country_outline(self) -> QgsGeometry:
        if not self._country.count():
            raise refusal("This QGIS has no world map. Take the country from a polygon layer.")
        outline = country_outline(self._country.currentText())
        if self._largest.isChecked():
            return max(outline.asGeometryCollection(), key=QgsGeometry.area)
        return outline

    def _extent_reader(self, datum: Crs) -> Callable[[], Region]:
        shown = self._canvas.mapSettings().destinationCrs()
        frame = QgsGeometry.fromRect(self._canvas.extent())
        if not shown.isValid() or frame.area() == 0:
            raise refusal(
                "The map shows nothing yet. Add a layer to the project, or choose another territory."
            )
        return _reader_of(lambda: [frame.densifyByCount(_VERTICES_ON_A_SIDE)], Crs.of(shown), datum)

    def _layer_reader(self, datum: Crs) -> Callable[[], Region]:
        layer = self._layer.currentLayer()
        request = QgsFeatureRequest().setNoAttributes()
        if layer is None:
            raise refusal("The project has no polygon layer. Add one, or choose another territory.")
        is_selection = self._selected.isChecked()
        if is_selection and not layer.selectedFeatureCount():
            raise refusal("No feature of “{layer}” is selected.", layer=layer.name())
        features = Features(layer, Narrowing(is_selection))
        return _reader_of(
            lambda: [feature.geometry() for feature in features.read(request)],
            Crs.of(layer.crs()),
            datum,
        )

    def _source_changed(self) -> None:
        source = Source(self._source.currentIndex())
        for widget, owner in self._details().items():
            widget.setVisible(source == owner)
        self._note.setText(_roughness(source))
        self._note.setVisible(bool(self._note.text()))
        if source == Source.COUNTRY and not self._country.count():
            self._country.addItems(country_names())
        if source == Source.SAVED and self._saved:
            self._show_datum(self._saved.datum)
        elif not self._is_datum_chosen:
            self._show_datum(Crs.epsg(WGS_84 if source == Source.COUNTRY else UCS_2000))
        self._forget()

    def _show_datum(self, datum: Crs) -> None:
        self._datum.blockSignals(True)
        self._datum.setCrs(datum.qgis)
        self._datum.blockSignals(False)

    def _datum_changed(self) -> None:
        self._is_datum_chosen = True
        self._forget()

    def _layer_changed(self) -> None:
        if self._source.currentIndex() == Source.LAYER:
            self._forget()

    def _selection_changed(self, layer: object) -> None:
        if self._selected.isChecked() and layer is self._layer.currentLayer():
            self._layer_changed()

    def _forget(self) -> None:
        self._reader = None
        self.changed.emit()


def _by_name(regions: Iterable[RegionalSystem]) -> list[RegionalSystem]:
    """By the Ukrainian alphabet, whatever the locale of numbers. It orders English names too."""
    collator = QCollator(QLocale(QLocale.Language.Ukrainian))
    return sorted(regions, key=lambda region: collator.sortKey(region.region_name))


def _roughness(source: Source) -> str:
    if source in (Source.UKRAINE, Source.REGION):
        if not are_regions_mapped():
            return tr(
                "This QGIS has no world map, so rectangles stand in for the regions. For real "
                "work take a layer with the border."
            )
        return tr("The border is from QGIS's world map: mostly within 10 km, and 45 km at worst.")
    if source == Source.COUNTRY:
        return tr("The border is from QGIS's world map, and may be tens of kilometres off.")
    if source == Source.SHATSK:
        return tr("The box from 50° to 53° north and from 23° to 26° east.")
    return ""


def _reader_of(
    geometries: Callable[[], list[QgsGeometry]], crs: Crs, datum: Crs
) -> Callable[[], Region]:
    context = QgsProject.instance().transformContext()

    def read() -> Region:
        shapes = [
            QgsGeometry(geometry.constGet().segmentize())
            for geometry in geometries()
            if not geometry.isEmpty()
        ]
        Screening(crs, Vertices(shapes).boxes).verdict()
        return Region.of_geometries(shapes, plain_route(crs, datum, context), datum)

    return read
