"""Adapting fields and geometries to the output format's limits.

Otherwise an output would refuse all the features because of one.
"""

from __future__ import annotations

import json
from collections.abc import Sequence
from itertools import compress
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ...formats import guarded, workbook_text
from ..compat import is_null, make_field, value_kind
from ..corners import CORNER_XY_FIELD, CornerXyAdapter
from ..geometry import Vertices, vertex_count
from ..inputs import FeatureNamer, Layer
from ..job import CSV, GEOPACKAGE, Log
from ..text import listed, tr
from .destination import Destination
from .schema import free_name

_DRIVERS_FOR_ANY_GEOMETRY = (GEOPACKAGE, "GeoJSON")
_JSON_IN_GEOPACKAGE_SINCE = 34000  # QGIS 3.40
_CELL_TEXT = {CSV: guarded, "XLSX": workbook_text, "ODS": workbook_text}


class _ReservedColumns(NamedTuple):
    """The default names of a database table's key and geometry columns."""

    key: str
    geometry: str


_RESERVED_COLUMNS = {
    GEOPACKAGE: _ReservedColumns("fid", "geom"),
    "SQLite": _ReservedColumns("ogc_fid", "geometry"),
}


class FormatAdapter:
    """An adapter of fields and features to what an output's format can hold.

    `fields` are the adapted fields. `source` is the input layer, if the features come from one.
    """

    def __init__(
        self,
        log: Log,
        destination: Destination,
        fields: QgsFields,
        geometry_type: Any,
        source: Layer | None,
    ) -> None:
        self._log = log
        self._corner_xy = CornerXyAdapter(log, destination.driver, fields)
        self._kind = QgsWkbTypes.geometryType(geometry_type)
        kinds = QgsWkbTypes.GeometryType
        has_kind = self._kind not in (kinds.UnknownGeometry, kinds.NullGeometry)
        is_strict = has_kind and destination.driver not in _DRIVERS_FOR_ANY_GEOMETRY
        self._mixed_source = source if is_strict else None  # may have other kinds of geometry
        needs_z = bool(destination.driver and QgsWkbTypes.hasZ(geometry_type))
        lacks_z = needs_z and source and source.statistics.lacks_heights
        self._flat_source = source if lacks_z else None

        self._cell_text = _CELL_TEXT.get(destination.driver)
        self._has_warned_of_guard = False

        unsupported = _unsupported_types(destination)
        self._json_indices = [
            index
            for index, field in enumerate(fields)
            if value_kind(field) in unsupported or _is_mixed_json(field)
        ]
        # A move may lengthen the text of the corners' coordinates.
        too_narrow = {CORNER_XY_FIELD, *(_too_narrow_fields(source) if source else ())}
        self.fields = QgsFields()
        for index, original in enumerate(fields):
            is_json = index in self._json_indices
            field = make_field(original.name(), str) if is_json else QgsField(original)
            if field.name() in too_narrow:
                field.setLength(0)
            if self._cell_text:
                field.setName(self._cell_text(field.name()))
            if destination.store is None:
                field.setAlias("")  # later versions of QGIS warn of each alias in a temporary layer
            self.fields.append(field)
        if self._json_indices:
            names = listed(fields.at(index).name() for index in self._json_indices)
            log.info(tr("These JSON fields are written as text: {fields}.", fields=names))

    def adapt(self, features: Sequence[QgsFeature]) -> Sequence[QgsFeature]:
        """Return the features as the output can hold them.

        Geometries are changed in the given features. Attributes are changed only in copies, since a
        second output may need the original values.
        """
        features = self._corner_xy.fit(features)
        if self._json_indices:
            features = list(map(self._with_json_text, features))
        if self._cell_text:
            features = [self._with_guards(feature, self._cell_text) for feature in features]
        if self._mixed_source:
            kinds = list(map(QgsGeometry.type, map(QgsFeature.geometry, features)))
            if kinds.count(self._kind) < len(kinds):
                others = [feature for feature, kind in zip(features, kinds) if kind != self._kind]
                self._drop_other_kinds(others, self._mixed_source.namer)
        if self._flat_source:
            self._add_zero_heights(features, self._flat_source.namer)
        return features

    def _add_zero_heights(self, features: Sequence[QgsFeature], namer: FeatureNamer) -> None:
        """Give Z = 0 to the vertices that have no Z: in a file, all geometries have Z or none has."""
        vertices = Vertices(map(QgsFeature.geometry, features))
        flat = list(compress(features, vertices.any(np.isnan(vertices.z))))
        for feature in flat:
            geometry = feature.geometry()
            geometry.get().addZValue(0)
            own = Vertices([geometry])
            feature.setGeometry(own.moved_to(own.northing, own.easting, np.nan_to_num(own.z))[0])
        reason = tr("Other features have heights and these have none, so their Z is written as 0.")
        self._log.tally(reason, map(namer.among(self.fields).name, flat), len(flat))

    def _with_json_text(self, original: QgsFeature) -> QgsFeature:
        """Return a copy of a feature with its lists and objects as JSON text."""
        feature = QgsFeature(original)
        for index in self._json_indices:
            value = feature.attribute(index)
            if is_null(value):
                feature.setAttribute(index, None)
            elif not isinstance(value, str):
                feature.setAttribute(index, to_json(value))
        return feature

    def _with_guards(self, original: QgsFeature, cell_text: Callable[[str], str]) -> QgsFeature:
        """Return the feature with its texts marked so that a spreadsheet will not run them."""
        feature = original
        for index, value in enumerate(original.attributes()):
            if isinstance(value, str) and (cell := cell_text(value)) != value:
                feature = QgsFeature(feature)
                feature.setAttribute(index, cell)
                self._warn_of_guard(value, cell)
        return feature

    def _warn_of_guard(self, text: str, cell: str) -> None:
        if not self._has_warned_of_guard:
            self._has_warned_of_guard = True
            self._log.warn(
                tr(
                    "Texts that a spreadsheet would run as formulas are marked as text: “{text}” is "
                    "written as “{cell}”.",
                    text=text,
                    cell=cell,
                )
            )

    def _drop_other_kinds(self, others: list[QgsFeature], namer: FeatureNamer) -> None:
        """Keep only those parts of each geometry that are of the layer's kind, and log any loss."""
        namer = namer.among(self.fields)
        names = []
        for feature in others:
            geometry = feature.geometry()
            given_count = vertex_count(geometry)
            is_collection = geometry.type() == QgsWkbTypes.GeometryType.UnknownGeometry
            if is_collection and given_count:
                geometry.convertGeometryCollectionToSubclass(self._kind)
            if geometry.type() != self._kind or geometry.isEmpty():
                geometry = QgsGeometry()
            feature.setGeometry(geometry)
            if vertex_count(geometry) < given_count:
                names.append(namer.name(feature))
        reason = tr(
            "Geometry of another kind than the layer's, such as a point among polygons, is left "
            "out; the attributes are written. A GeoPackage keeps it."
        )
        self._log.tally(reason, names, len(names))


def _unsupported_types(destination: Destination) -> list[type]:
    """Return the types of values that must be written as JSON text.

    QGIS refuses JSON objects for most outputs, and runs the items of a list together.
    """
    if destination.driver == GEOPACKAGE and Qgis.QGIS_VERSION_INT >= _JSON_IN_GEOPACKAGE_SINCE:
        return []
    takes_lists = destination.driver in ("", "GeoJSON")
    return [dict] if takes_lists else [dict, list]


def _is_mixed_json(field: QgsField) -> bool:
    """Return whether a field is JSON of mixed values.

    QGIS 3.44 declares such a field as text, yet gives lists and numbers from it.
    """
    return value_kind(field) is str and field.typeName() == "JSON"


def to_json(value: Any) -> str:
    """Return a value as JSON, with NULL as null and any other foreign type as its text."""
    return json.dumps(
        value, ensure_ascii=False, default=lambda odd: None if is_null(odd) else str(odd)
    )


def shapefile_crs_warning() -> str:
    """Return the warning for a coordinate system that a Shapefile cannot hold."""
    return tr(
        "A Shapefile cannot hold this coordinate system, and QGIS will not say so. Save layers in it "
        "to a GeoPackage."
    )


def table_options(destination: Destination, source: Layer, repeats: bool) -> list[str]:
    """Return GDAL's options that keep a database from taking a field for its key or geometry.

    `repeats` is whether an input feature may be written several times.
    """
    if destination.driver not in _RESERVED_COLUMNS:
        return []
    reserved = _RESERVED_COLUMNS[destination.driver]
    taken = {name.lower() for name in source.fields.names()}
    options = []
    index = source.fields.lookupField(reserved.key)
    # In a table that it adds, QGIS moves values to other columns unless the key is a GeoPackage's first.
    is_misplaced = destination.is_table and (index > 0 or destination.driver != GEOPACKAGE)
    if index >= 0 and (repeats or is_misplaced or not _can_be_key(source, index)):
        options.append("FID=" + free_name(reserved.key, taken))
    if reserved.geometry in taken:
        options.append("GEOMETRY_NAME=" + free_name(reserved.geometry, taken))
    return options


def _can_be_key(source: Layer, index: int) -> bool:
    """Return whether a field can be a table's key: its values are unique, whole and not negative."""
    stored = source.source
    holds_ids = stored.storage == GEOPACKAGE and stored.key_fields == [index]
    if holds_ids and not stored.is_edited:
        return source.statistics.has_unique_ids
    values = [value for batch in source.attributes([index]) for value in batch.values(index)]
    are_whole = all(type(value) is int and value >= 0 for value in values)
    return are_whole and len(set(values)) == len(values)


def _too_narrow_fields(source: Layer) -> set[str]:
    """Return the names of text fields with values over their width, as a GeoPackage or an edit allows."""
    limited = {
        index: field
        for index, field in enumerate(source.fields)
        if value_kind(field) is str and field.length() > 0
    }
    if not limited:
        return set()
    return {
        field.name()
        for batch in source.attributes(list(limited))
        for index, field in limited.items()
        if any(len(str(value or "")) > field.length() for value in batch.values(index))
    }
