"""The form for choosing the territory and the datum."""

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

from ...algorithms.projections.study_area import StudyArea
from ...toolkit.crs import (
    REGIONAL_SYSTEMS,
    UCS_2000,
    WGS_84,
    CoordinateCheck,
    Crs,
    RegionalSystem,
    are_regions_mapped,
    country_names,
    country_outline,
    region_outline,
    ukraine_outline,
    unlogged_route,
)
from ...toolkit.geometry import Vertices
from ...toolkit.job import FeatureFilter, FeatureReader
from ...toolkit.text import refusal, tr
from .widgets import MIN_WIDTH, button, combo_box, text_label, with_tooltip

_SHATSK_OUTLINE = "Polygon((23 50, 26 50, 26 53, 23 53, 23 50))"
_VERTICES_ON_A_SIDE = 8  # added to the map's frame, whose sides bend on the globe


class Source(IntEnum):
    """The sources of a territory, in the order of the list “Territory”."""

    UKRAINE = 0
    REGION = 1
    COUNTRY = 2
    LAYER = 3
    EXTENT = 4
    SHATSK = 5
    SAVED = 6  # listed once a design is loaded


class TerritoryForm(QWidget):
    """The widgets that choose the territory and the datum."""

    changed = pyqtSignal()

    def __init__(self, iface: QgisInterface) -> None:
        super().__init__()
        self._canvas = iface.mapCanvas()
        self._saved: StudyArea | None = None
        self._reader: Callable[[], StudyArea] | None = None
        self._is_datum_chosen = False
        self._regions = _sorted_by_name(REGIONAL_SYSTEMS)
        self._make_map_choices()
        self._make_project_choices()
        self._hint = text_label("territory_hint")
        self._lay_out()

        self._source.currentIndexChanged.connect(self._source_changed)
        self._datum.crsChanged.connect(self._datum_changed)
        self._region.currentIndexChanged.connect(self._invalidate)
        self._country.currentIndexChanged.connect(self._invalidate)
        self._largest_only.toggled.connect(self._invalidate)
        self._selected_only.toggled.connect(self._invalidate)
        self._layer.layerChanged.connect(self._layer_changed)
        self._canvas.selectionChanged.connect(self._selection_changed)
        self._source_changed()

    def dispose(self) -> None:
        """Disconnect from QGIS's map canvas, which outlives the form."""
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
        self._source = combo_box("source", tip, sources)
        names = [region.region_name for region in self._regions]
        self._region = combo_box("region", tr("One of Ukraine's 27 regions."), names)
        tip = tr("The names are in English, as QGIS's world map has them. Type one to find it.")
        self._country = combo_box("country", tip, [])
        self._largest_only = with_tooltip(
            QCheckBox(tr("The largest part only")),
            "largest",
            tr("Leaves out islands and overseas lands."),
        )

    def _make_project_choices(self) -> None:
        tip = tr("All the layer's polygons together are the territory.")
        self._layer = with_tooltip(QgsMapLayerComboBox(), "layer", tip)
        self._layer.setFilters(QgsMapLayerProxyModel.Filter.PolygonLayer)
        self._selected_only = with_tooltip(
            QCheckBox(tr("Selected features only")),
            "selected",
            tr("The territory follows what you select in QGIS's main window."),
        )
        tip = tr("Takes what QGIS's main window shows now.")
        self._retake_extent = button("again", tr("Take the extent again"), tip, self._invalidate)
        tip = tr("The geodetic system and ellipsoid of the new projection, such as UCS-2000.")
        self._datum = with_tooltip(QgsProjectionSelectionWidget(), "datum", tip)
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
        for widget in (*self._details(), self._hint):
            details.addWidget(widget)
        form.addRow(details)
        form.addRow(tr("Datum"), self._datum)
        for widget in (self._layer, self._datum):
            widget.setMinimumWidth(MIN_WIDTH)

    def _details(self) -> dict[QWidget, Source]:
        """Return the widgets that are shown for one source only, each with its source."""
        return {
            self._region: Source.REGION,
            self._country: Source.COUNTRY,
            self._largest_only: Source.COUNTRY,
            self._layer: Source.LAYER,
            self._selected_only: Source.LAYER,
            self._retake_extent: Source.EXTENT,
        }

    def choose(self, source: Source) -> None:
        self._source.setCurrentIndex(source)

    def show_saved(self, study_area: StudyArea) -> None:
        """Offer a loaded design's territory as one more choice."""
        self._saved = study_area
        if self._source.count() == Source.SAVED:
            self._source.addItem(tr("From the design file"))
        self.choose(Source.SAVED)
        self._show_datum(study_area.datum)
        self._reader = lambda: study_area

    def reader(self) -> Callable[[], StudyArea]:
        """Return a function that reads the study area once, and that any thread may call."""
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
            is_selection = self._selected_only.isChecked()
            return tr("{layer}, selected features", layer=name) if is_selection else name
        lists = {Source.REGION: self._region, Source.COUNTRY: self._country}
        return lists.get(source, self._source).currentText()

    def _new_reader(self) -> Callable[[], StudyArea]:
        datum = Crs.of(self._datum.crs()).geographic
        source = self._source.currentIndex()
        if source == Source.EXTENT:
            return self._extent_reader(datum)
        if source == Source.LAYER:
            return self._layer_reader(datum)
        outline = self._outline(Source(source))
        return lambda: StudyArea.of_outline(outline, datum)

    def _outline(self, source: Source) -> QgsGeometry:
        """Return a built-in or a saved outline, in longitude and latitude.

        It is too rough for the datum to matter.
        """
        if source == Source.UKRAINE:
            return ukraine_outline()
        if source == Source.REGION:
            return region_outline(self._regions[self._region.currentIndex()])
        if source == Source.COUNTRY:
            return self._country_outline()
        if source == Source.SAVED and self._saved:
            return self._saved.outline
        return QgsGeometry.fromWkt(_SHATSK_OUTLINE)

    def _country_outline(self) -> QgsGeometry:
        if not self._country.count():
            raise refusal("This QGIS has no world map. Take the country from a polygon layer.")
        outline = country_outline(self._country.currentText())
        if self._largest_only.isChecked():
            return max(outline.asGeometryCollection(), key=QgsGeometry.area)
        return outline

    def _extent_reader(self, datum: Crs) -> Callable[[], StudyArea]:
        crs = self._canvas.mapSettings().destinationCrs()
        frame = QgsGeometry.fromRect(self._canvas.extent())
        if not crs.isValid() or frame.area() == 0:
            raise refusal(
                "The map shows nothing yet. Add a layer to the project, or choose another territory."
            )
        return _reader_of(lambda: [frame.densifyByCount(_VERTICES_ON_A_SIDE)], Crs.of(crs), datum)

    def _layer_reader(self, datum: Crs) -> Callable[[], StudyArea]:
        layer = self._layer.currentLayer()
        request = QgsFeatureRequest().setNoAttributes()
        if layer is None:
            raise refusal("The project has no polygon layer. Add one, or choose another territory.")
        is_selection = self._selected_only.isChecked()
        if is_selection and not layer.selectedFeatureCount():
            raise refusal("No feature of “{layer}” is selected.", layer=layer.name())
        features = FeatureReader(layer, FeatureFilter(is_selection))
        return _reader_of(
            lambda: [feature.geometry() for feature in features.read(request)],
            Crs.of(layer.crs()),
            datum,
        )

    def _source_changed(self) -> None:
        source = Source(self._source.currentIndex())
        for widget, owner in self._details().items():
            widget.setVisible(source == owner)
        self._hint.setText(_source_hint(source))
        self._hint.setVisible(bool(self._hint.text()))
        if source == Source.COUNTRY and not self._country.count():
            self._country.addItems(country_names())
        if source == Source.SAVED and self._saved:
            self._show_datum(self._saved.datum)
        elif not self._is_datum_chosen:
            self._show_datum(Crs.epsg(WGS_84 if source == Source.COUNTRY else UCS_2000))
        self._invalidate()

    def _show_datum(self, datum: Crs) -> None:
        self._datum.blockSignals(True)
        self._datum.setCrs(datum.qgis)
        self._datum.blockSignals(False)

    def _datum_changed(self) -> None:
        self._is_datum_chosen = True
        self._invalidate()

    def _layer_changed(self) -> None:
        if self._source.currentIndex() == Source.LAYER:
            self._invalidate()

    def _selection_changed(self, layer: object) -> None:
        if self._selected_only.isChecked() and layer is self._layer.currentLayer():
            self._layer_changed()

    def _invalidate(self) -> None:
        self._reader = None
        self.changed.emit()


def _sorted_by_name(regions: Iterable[RegionalSystem]) -> list[RegionalSystem]:
    """Sort regions by the Ukrainian alphabet, whatever the locale of numbers.

    That collation orders English names too.
    """
    collator = QCollator(QLocale(QLocale.Language.Ukrainian))
    return sorted(regions, key=lambda region: collator.sortKey(region.region_name))


def _source_hint(source: Source) -> str:
    """Return the text that says where a built-in outline is from and how accurate it is."""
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
) -> Callable[[], StudyArea]:
    """Return a function that checks the geometries' coordinates and moves them to the datum."""
    context = QgsProject.instance().transformContext()

    def read() -> StudyArea:
        shapes = [
            QgsGeometry(geometry.constGet().segmentize())
            for geometry in geometries()
            if not geometry.isEmpty()
        ]
        CoordinateCheck(crs, Vertices(shapes).boxes).check_whole_layer()
        return StudyArea.of_geometries(shapes, unlogged_route(crs, datum, context), datum)

    return read
