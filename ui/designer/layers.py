"""A scene's drawings as styled layers, for the preview and for the project."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMemoryProviderUtils,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRendererCategory,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...algorithms.projections.drawings import DistortionMap, LayerData
from ...algorithms.projections.outputs import indicatrix_fields, isocol_fields
from ...toolkit.outputs import Field, FieldStyle, Schema, apply_style, new_features
from ...toolkit.text import tr
from .scene import Drawings

# RGB of a scale that is too small, true and too large. The colour-blind can tell blue from orange.
_RAMP = np.array([(58, 124, 186), (250, 250, 245), (226, 110, 50)])

# Only the styles read these, so they have no alias or help.
_GRATICULE_FIELDS = (
    Field("label", "", "", FieldStyle.TEXT),
    Field("parallel", "", "", FieldStyle.FLAG),
)
_BAND_FIELDS = (Field("band", "", "", FieldStyle.INTEGER),)


def layer_titles() -> dict[str, str]:
    """Return each layer's title by its key, from the top of the map down."""
    return {
        "indicatrices": tr("Indicatrices"),
        "isocols": tr("Isocols"),
        "outline": tr("Territory"),
        "graticule": tr("Graticule"),
        "bands": tr("Colours"),
    }


def band_colours(distortion: DistortionMap) -> list[QColor]:
    """Return each band's colour: that of its middle error, as a share of the largest error.

    Where the scale is nowhere true, the shares start from the least error, so that bands differ.
    """
    limits = np.array([distortion.least, *distortion.levels, distortion.greatest])
    limits -= np.clip(0, distortion.least, distortion.greatest) if distortion.levels else 0
    middles = (limits[1:] + limits[:-1]) / 2
    largest = max(np.abs(limits).max(), 1e-9)  # a divisor, so never zero
    red, green, blue = (np.interp(middles / largest, [-1, 0, 1], channel) for channel in _RAMP.T)
    return [QColor(*map(round, colour)) for colour in zip(red, green, blue)]


def make_layers(drawings: Drawings, crs: QgsCoordinateReferenceSystem) -> dict[str, QgsVectorLayer]:
    """Return styled memory layers, by the keys of `layer_titles` and in its order."""
    types = QgsWkbTypes.Type
    titles = layer_titles()
    layers = {}
    for name, layer_data, wkb_type, fields in (
        ("indicatrices", drawings.indicatrices, types.Polygon, indicatrix_fields()),
        ("isocols", drawings.isocols, types.MultiLineString, isocol_fields()),
        ("outline", drawings.outline, types.MultiPolygon, ()),
        ("graticule", drawings.graticule, types.LineString, _GRATICULE_FIELDS),
        ("bands", drawings.bands, types.MultiPolygon, _BAND_FIELDS),
    ):
        layers[name] = memory_layer(titles[name], layer_data, wkb_type, fields, crs)
    apply_style(layers["indicatrices"], "indicatrices")
    apply_style(layers["isocols"], "isocols")
    _style_outline(layers["outline"])
    _style_graticule(layers["graticule"])
    _style_bands(layers["bands"], drawings.distortion)
    return layers


def memory_layer(
    title: str,
    layer_data: LayerData,
    wkb_type: Any,
    fields: Iterable[Field],
    crs: QgsCoordinateReferenceSystem,
) -> QgsVectorLayer:
    """Return an unstyled memory layer with a feature for each geometry."""
    schema = Schema(fields)
    layer = QgsMemoryProviderUtils.createMemoryLayer(title, schema.fields, wkb_type, crs)
    layer.setCrs(crs)
    layer.dataProvider().addFeatures(new_features(schema, layer_data.geometries, layer_data.values))
    layer.updateExtents()
    return layer


def _style_outline(layer: QgsVectorLayer) -> None:
    symbol = QgsFillSymbol.createSimple(
        {"style": "no", "outline_color": "23,57,92", "outline_width": "0.4"}
    )
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _style_bands(layer: QgsVectorLayer, distortion: DistortionMap) -> None:
    limits = ["", *map(distortion.label, distortion.levels), ""]
    categories = []
    for number, colour in enumerate(band_colours(distortion)):
        symbol = QgsFillSymbol.createSimple(
            {"color": colour.name(), "outline_color": colour.name(), "outline_width": "0"}
        )
        label = f"{limits[number]} … {limits[number + 1]}".strip()
        categories.append(QgsRendererCategory(number, symbol, label))
    layer.setRenderer(QgsCategorizedSymbolRenderer("band", categories))


def _style_graticule(layer: QgsVectorLayer) -> None:
    symbol = QgsLineSymbol.createSimple({"color": "90,100,115,130", "width": "0.1"})
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    text = QgsTextFormat()
    text.setSize(8)
    text.setColor(QColor(80, 90, 105))
    labels = QgsPalLayerSettings()
    labels.fieldName = "label"
    labels.setFormat(text)
    labels.geometryGenerator = "start_point($geometry)"
    labels.geometryGeneratorEnabled = True
    labels.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    labels.placement = QgsPalLayerSettings.Placement.OverPoint
    for key, expression in (
        (QgsPalLayerSettings.Property.OffsetQuad, 'if("parallel", 3, 7)'),  # to the left, or below
        (QgsPalLayerSettings.Property.OffsetXY, """if("parallel", '-1,0', '0,0.5')"""),
    ):
        labels.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
