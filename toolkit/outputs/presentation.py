"""The display of a result layer in QGIS: its name, and its fields' aliases and shown decimals."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import partial

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsField,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsValueMapFieldFormatter,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QFont, QFontMetrics

from ..compat import value_kind
from ..crs import Crs, axes_of
from ..text import tr
from .fields import Field, FieldSet, FieldStyle
from .styles import after_opening

# Pixels in the attribute table.
_MIN_COLUMN_WIDTH = 110
_HEADER_MARGINS = 30


def present_result(
    context: QgsProcessingContext, output: str, sets: Sequence[FieldSet], adds_crs_name: bool
) -> None:
    """Have an output's fields presented once QGIS opens it, and perhaps its system put in its name."""
    after_opening(context, output, partial(present_fields, sets=sets))
    if adds_crs_name:
        after_opening(context, output, _add_crs_to_name)


def name_without_system(name: str, crs: QgsCoordinateReferenceSystem) -> str:
    """Return a layer's name without the ending that names its system."""
    return name.removesuffix(_crs_suffix(crs))


def _add_crs_to_name(layer: QgsMapLayer) -> None:
    """End a temporary layer's name with its system. A file keeps the name that the user gave it."""
    if layer.isTemporary():
        layer.setName(name_without_system(layer.name(), layer.crs()) + _crs_suffix(layer.crs()))


def _crs_suffix(qgis_crs: QgsCoordinateReferenceSystem) -> str:
    """Return the ending that names a system; empty unless it is an ordinary plane one or a town's."""
    crs = _known_crs(qgis_crs)
    if crs and not crs.is_geographic and (crs.is_town_system or not crs.is_derived):
        return f", {crs.short_name}"
    return ""


def _known_crs(qgis_crs: QgsCoordinateReferenceSystem) -> Crs | None:
    with suppress(QgsProcessingException):  # a kind of system that `Crs` does not support
        return Crs.if_known(qgis_crs)
    return None


def _with_axis_alias(field: Field, layer: QgsVectorLayer) -> Field:
    """Return a coordinate's field with the alias of the layer's axis, if the axes are unusual."""
    axes = axes_of(_known_crs(layer.crs()) if field.axis else None)
    if axes.are_usual:
        return field
    return field._replace(alias=axes.x_label if field.axis == "x" else axes.y_label)


def present_fields(layer: QgsMapLayer, sets: Iterable[FieldSet]) -> None:
    """Give the sets' fields in a layer their aliases and rounded display. No value changes."""
    if not isinstance(layer, QgsVectorLayer):
        return
    names = layer.fields().names()
    fields = [_with_axis_alias(field, layer) for own in sets for field in own.present_in(names)]
    form = layer.editFormConfig()
    for field in fields:
        index = names.index(field.name)
        layer.setFieldAlias(index, field.alias)
        widget = _widget(field.style, layer.fields().at(index))
        if widget is not None:
            layer.setEditorWidgetSetup(index, widget)
            # Saving a form would otherwise store the rounded number that it shows.
            form.setReadOnly(index, True)
    layer.setEditFormConfig(form)
    _fit_columns(layer, {field.name: field.alias for field in fields})


def _widget(style: FieldStyle, stored: QgsField) -> QgsEditorWidgetSetup | None:
    """Return the editor widget that shows a field in its style; None if the default one will do."""
    kind = value_kind(stored)
    if style.is_flag and kind in (bool, int):
        # QGIS's own check box shows NULL as "false". A Shapefile keeps a flag as 1 or 0.
        choices = [
            {tr("yes"): "true" if kind is bool else "1"},
            {tr("no"): "false" if kind is bool else "0"},
            {tr("not checked"): QgsValueMapFieldFormatter.NULL_VALUE},
        ]
        return QgsEditorWidgetSetup("ValueMap", {"map": choices})
    if style.decimals is not None and kind is float:
        settings = {
            "Precision": style.decimals,
            "AllowNull": True,
            "Min": -sys.float_info.max,
            "Max": sys.float_info.max,
            "Style": "SpinBox",
        }
        return QgsEditorWidgetSetup("Range", settings)
    return None


def _fit_columns(layer: QgsVectorLayer, aliases: dict[str, str]) -> None:
    """Widen the attribute table's columns to their aliases, which it would cut at both ends."""
    metrics = QFontMetrics(QFont())
    table = layer.attributeTableConfig()
    table.update(layer.fields())
    for index, column in enumerate(table.columns()):
        if column.name in aliases:
            width = metrics.horizontalAdvance(aliases[column.name]) + _HEADER_MARGINS
            table.setColumnWidth(index, max(width, _MIN_COLUMN_WIDTH))
    layer.setAttributeTableConfig(table)
