"""Making real features fit an output, which would refuse them all for the sake of one."""

from __future__ import annotations

import json
from collections.abc import Sequence
from itertools import compress
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import Qgis, QgsFeature, QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ...formats import guarded, workbook_text
from ..compat import is_null, make_field, value_kind
from ..corners import POSITIONS_FIELD, PositionFitting
from ..geometry import Vertices
from ..inputs import Layer, Naming
from ..job import CSV, GEOPACKAGE, Job
from ..text import listed, tr
from .destination import Destination
from .schema import free_name

_TAKING_ANY_GEOMETRY = (GEOPACKAGE, "GeoJSON")
_JSON_IN_GEOPACKAGE_SINCE = 34000
_CELL_TEXT = {CSV: guarded, "XLSX": workbook_text, "ODS": workbook_text}


class _OwnColumns(NamedTuple):
    key: str
    geometry: str


_OWN_COLUMNS = {
    GEOPACKAGE: _OwnColumns("fid", "geom"),
    "SQLite": _OwnColumns("ogc_fid", "geometry"),
}


class Fitting:
    """`fields` are the given ones as the output can hold them."""

    def __init__(
        self,
        job: Job,
        destination: Destination,
        fields: QgsFields,
        geometry_type: Any,
        source: Layer | None,
    ) -> None:
        self._job = job
        self._positions = PositionFitting(job, destination.driver, fields)
        self._kind = QgsWkbTypes.geometryType(geometry_type)
        kinds = QgsWkbTypes.GeometryType
        has_kind = self._kind not in (kinds.UnknownGeometry, kinds.NullGeometry)
        is_strict = has_kind and destination.driver not in _TAKING_ANY_GEOMETRY
        self._strays_from = source if is_strict else None
        may_lack_z = bool(destination.driver and QgsWkbTypes.hasZ(geometry_type))
        self._flat_from = source if may_lack_z and source and source.lacks_heights else None

        self._cell_text = _CELL_TEXT.get(destination.driver)
        self._has_marked_text = False

        untaken = _untaken_kinds(destination)
        self._as_text = [
            index
            for index, field in enumerate(fields)
            if value_kind(field) in untaken or _is_mixed(field)
        ]
        # A move may lengthen the corners' positions.
        too_narrow = {POSITIONS_FIELD, *(_too_narrow(source) if source else ())}
        self.fields = QgsFields()
        for index, original in enumerate(fields):
            field = (
                make_field(original.name(), str) if index in self._as_text else QgsField(original)
            )
            if field.name() in too_narrow:
                field.setLength(0)
            if self._cell_text:
                field.setName(self._cell_text(field.name()))
            if destination.store is None:
                field.setAlias("")  # later versions of QGIS warn of each one in a temporary layer
            self.fields.append(field)
        if self._as_text:
            names = listed(fields.at(index).name() for index in self._as_text)
            job.log.info(tr("These JSON fields are written as text: {fields}.", fields=names))

    def fit(self, features: Sequence[QgsFeature]) -> Sequence[QgsFeature]:
        """The features are changed in place, except for values, which a second output needs."""
        features = self._positions.fit(features)
        if self._as_text:
            features = list(map(self._with_text, features))
        if self._cell_text:
            features = [self._with_cells(feature, self._cell_text) for feature in features]
        if self._strays_from:
            kinds = list(map(QgsGeometry.type, map(QgsFeature.geometry, features)))
            if kinds.count(self._kind) < len(kinds):
                strays = [feature for feature, kind in zip(features, kinds) if kind != self._kind]
                self._cut_strays(strays, self._strays_from.naming)
        if self._flat_from:
            self._give_heights(features, self._flat_from.naming)
        return features

    def _give_heights(self, features: Sequence[QgsFeature], naming: Naming) -> None:
        """In a file all geometries have Z, or none."""
        vertices = Vertices(map(QgsFeature.geometry, features))
        flat = list(compress(features, vertices.any(np.isnan(vertices.z))))
        for feature in flat:
            geometry = feature.geometry()
            geometry.get().addZValue(0)
            own = Vertices([geometry])
            feature.setGeometry(own.moved_to(own.northing, own.easting, np.nan_to_num(own.z))[0])
        reason = tr("Other features have heights and these have none, so their Z is written as 0.")
        self._job.log.tally(reason, map(naming.among(self.fields).name, flat), len(flat))

    def _with_text(self, original: QgsFeature) -> QgsFeature:
        feature = QgsFeature(original)
        for index in self._as_text:
            value = feature.attribute(index)
            if is_null(value):
                feature.setAttribute(index, None)
            elif not isinstance(value, str):
                feature.setAttribute(index, to_json(value))
        return feature

    def _with_cells(self, original: QgsFeature, cell_text: Callable[[str], str]) -> QgsFeature:
        """The feature with its texts as a spreadsheet will not run them."""
        feature = original
        for index, value in enumerate(original.attributes()):
            if isinstance(value, str) and (cell := cell_text(value)) != value:
                feature = QgsFeature(feature)
                feature.setAttribute(index, cell)
                self._tell_of_mark(value, cell)
        return feature

    def _tell_of_mark(self, text: str, cell: str) -> None:
        if not self._has_marked_text:
            self._has_marked_text = True
            self._job.log.warn(
                tr(
                    "Texts that a spreadsheet would run as formulas are marked as text: “{text}” is "
                    "written as “{cell}”.",
                    text=text,
                    cell=cell,
                )
            )

    def _cut_strays(self, strays: list[QgsFeature], naming: Naming) -> None:
        """Keep of each geometry the parts that are of the layer's kind."""
        naming = naming.among(self.fields)
        names = []
        for feature in strays:
            geometry = feature.geometry()
            vertex_count = _vertex_count(geometry)
            is_collection = geometry.type() == QgsWkbTypes.GeometryType.UnknownGeometry
            if is_collection and vertex_count:
                geometry.convertGeometryCollectionToSubclass(self._kind)
            if geometry.type() != self._kind or geometry.isEmpty():
                geometry = QgsGeometry()
            feature.setGeometry(geometry)
            if _vertex_count(geometry) < vertex_count:
                names.append(naming.name(feature))
        reason = tr(
            "Geometry of another kind than the layer's, such as a point among polygons, is left "
            "out; the attributes are written. A GeoPackage keeps it."
        )
        self._job.log.tally(reason, names, len(names))


def _untaken_kinds(destination: Destination) -> list[type]:
    """QGIS refuses JSON objects for most outputs, and runs the items of lists together."""
    if destination.driver == GEOPACKAGE and Qgis.QGIS_VERSION_INT >= _JSON_IN_GEOPACKAGE_SINCE:
        return []
    takes_lists = destination.driver in ("", "GeoJSON")
    return [dict] if takes_lists else [dict, list]


def _is_mixed(field: QgsField) -> bool:
    """QGIS 3.44 calls a JSON field of mixed values text, yet gives lists and numbers from it."""
    return value_kind(field) is str and field.typeName() == "JSON"


def to_json(value: Any) -> str:
    return json.dumps(
        value, ensure_ascii=False, default=lambda odd: None if is_null(odd) else str(odd)
    )


def shapefile_caution() -> str:
    return tr(
        "A Shapefile cannot hold this coordinate system, and QGIS will not say so. Save layers in it "
        "to a GeoPackage."
    )


def table_options(destination: Destination, source: Layer, repeats: bool) -> list[str]:
    """Options that keep a database from taking one of the fields for its key or its geometry."""
    if destination.driver not in _OWN_COLUMNS:
        return []
    own = _OWN_COLUMNS[destination.driver]
    taken = {name.lower() for name in source.fields.names()}
    options = []
    index = source.fields.lookupField(own.key)
    # In a table that it adds, QGIS moves values to other columns unless the key is a GeoPackage's first.
    is_misplaced = destination.is_table and (index > 0 or destination.driver != GEOPACKAGE)
    if index >= 0 and (repeats or is_misplaced or not _is_key(source, index)):
        options.append("FID=" + free_name(own.key, taken))
    if own.geometry in taken:
        options.append("GEOMETRY_NAME=" + free_name(own.geometry, taken))
    return options


def _is_key(source: Layer, index: int) -> bool:
    stored = source.source
    holds_ids = stored.storage == GEOPACKAGE and stored.key_fields == [index]
    if holds_ids and not stored.is_edited:
        return source.has_unique_ids
    values = [value for batch in source.attributes([index]) for value in batch.values(index)]
    are_whole = all(type(value) is int and value >= 0 for value in values)
    return are_whole and len(set(values)) == len(values)


def _too_narrow(source: Layer) -> set[str]:
    """The text fields with values longer than their width, as a GeoPackage or an edit allows."""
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


def _vertex_count(geometry: QgsGeometry) -> int:
    return 0 if geometry.isNull() else geometry.constGet().nCoordinates()
