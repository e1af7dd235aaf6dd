"""The history of a layer's coordinates, saved with the layer so that its statements can print it.

Without it, coordinates that were moved by an operation good to 3.5 m look as exact as any others.

The origin is kept as items of the history in the layer's metadata. A temporary layer and a
GeoPackage hold that metadata themselves. A PostgreSQL table has the items as its comment, one a
line. Any other file has a sidecar file, such as a.shp.qmd.

All of this is a FILE FORMAT: users' layers already hold it, and later runs read it back.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from string import Template

from osgeo import ogr
from qgis.core import (
    Qgis,
    QgsBox3d,
    QgsDataSourceUri,
    QgsLayerMetadata,
    QgsProviderRegistry,
    QgsRectangle,
    QgsSqliteUtils,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ..compat import CONNECTION_ERRORS, gdal_exceptions
from ..crs import Crs, Route, describe_operation
from ..inputs import Layer
from ..job import (
    GEOPACKAGE,
    METADATA_ENDING,
    Job,
    LayerFile,
    Log,
    VectorSnapshot,
    is_virtual,
    write_failure,
)
from ..text import tr
from .destination import Destination
from .postgres import sql_literal
from .sinks import StoredLayer
from .staged_tables import open_to_write
from .styles import after_opening

# FILE FORMAT: never reword or translate these prefixes. See tests/released/test_saved_origin.py.
_MOVE_MARK = "Spheroid: "  # tells the plugin's items of a layer's history from the user's own
_ERROR_MARK = "Spheroid, largest error of a move in metres: "
_FIRST_SYSTEM_MARK = "Spheroid, first converted from EPSG:"
_UNKNOWN_SYSTEM_ITEM = "Spheroid, first converted from a system that is not recorded"
# The first release wrote neither of those two items. Only these words tell of its conversions.
_RELEASED_CONVERSION = re.compile(
    "The coordinates were (converted from|transformed by common points)"
    "|Координати (перераховано із системи|трансформовано за спільними пунктами)"
)
# QGIS knows its own metadata in a GeoPackage by this standard's name.
_ADD_METADATA = Template("""
    INSERT INTO gpkg_metadata (md_scope, md_standard_uri, mime_type, metadata)
    VALUES ('dataset', 'http://mrcc.com/qgis.dtd', 'text/xml', $document)
""")
_REFER_TO_METADATA = Template("""
    INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id)
    SELECT 'table', $table, max(id) FROM gpkg_metadata
""")
_EXTENT_TOLERANCE = 1e-6  # for the rounding of an extent that was written as text


@dataclass(frozen=True)
class Origin:
    """The history of some coordinates: a sentence for each move that they have been through, in order.

    A move is a conversion or a transformation. `a + b` is the moves of `a`, then those of `b`.
    """

    moves: tuple[str, ...] = ()
    error: float = 0  # metres: the largest that is known for any of the moves
    is_converted: bool = False  # whether any move took them out of their system
    # The code of the system that they first left, or 0. No other system is kept: a town's key is
    # not for a converted layer to give away.
    first_epsg: int = 0

    @classmethod
    def of_move(cls, text: str, error: float | None = None) -> Origin:
        """Return the origin of one move, with its error in metres if that is known."""
        return cls((_one_line(text),), error or 0)

    @classmethod
    def of_conversion(cls, text: str, error: float, source: Crs | None) -> Origin:
        """Return the origin of one move out of a system, which may be unknown."""
        authority, _, code = (source.authid if source else "").partition(":")
        first_epsg = int(code) if authority == "EPSG" else 0
        return replace(cls.of_move(text, error), is_converted=True, first_epsg=first_epsg)

    @classmethod
    def in_history(cls, history: Sequence[str]) -> Origin:
        """Return the origin that `history` wrote into a layer's metadata. Other items are ignored."""
        moves = [item.removeprefix(_MOVE_MARK) for item in history if item.startswith(_MOVE_MARK)]
        errors = (re.fullmatch(rf"{_ERROR_MARK}(\d+\.\d+)", item) for item in history)
        largest = max((float(error[1]) for error in errors if error), default=0)
        codes = (re.fullmatch(rf"{_FIRST_SYSTEM_MARK}([0-9]{{1,9}})", item) for item in history)
        first_epsg = next((int(code[1]) for code in codes if code), 0)
        is_marked = bool(first_epsg) or _UNKNOWN_SYSTEM_ITEM in history
        is_converted = is_marked or any(map(_RELEASED_CONVERSION.search, moves))
        return cls(tuple(dict.fromkeys(moves)), largest, is_converted, first_epsg)

    @property
    def history(self) -> list[str]:
        """The items for a layer's metadata: the largest error and the first system, and then the moves."""
        errors = [f"{_ERROR_MARK}{self.error:.3f}"] if self.error else []
        first = (
            f"{_FIRST_SYSTEM_MARK}{self.first_epsg}" if self.first_epsg else _UNKNOWN_SYSTEM_ITEM
        )
        systems = [first] if self.is_converted else []
        return [*errors, *systems, *(_MOVE_MARK + move for move in self.moves)]

    @property
    def text(self) -> str:
        """All the moves as one paragraph."""
        return " ".join(self.moves)

    def __add__(self, later: Origin) -> Origin:
        return Origin(
            moves=self.moves + later.moves,
            error=max(self.error, later.error),
            is_converted=self.is_converted or later.is_converted,
            first_epsg=self.first_epsg if self.is_converted else later.first_epsg,
        )

    def with_note(self, note: str) -> str:
        """Return a user's note, followed by the moves that it does not quote."""
        note = _one_line(note)
        unquoted = (move for move in self.moves if _one_line(move) not in note)
        return " ".join([note, *unquoted]).strip()


def conversion_from(source: Crs, route: Route) -> Origin:
    """Return the origin that coordinates get when a route takes them out of their system."""
    sentences = [tr("The coordinates were converted from {crs}.", crs=source.title)]
    errors = [source.fit_error]
    if source.fit_error is not None:
        sentences.append(
            tr(
                "That system was fitted to common points, with a leave-one-out RMS error of "
                "{error:.3f} m.",
                error=source.fit_error,
            )
        )
    if route.shift_field:
        sentences.append(
            tr("Datum operation: {operation}.", operation=route.shift_field.description)
        )
        sentences.append(route.shift_field.warning(route.start, route.end))
        errors.append(route.shift_field.error)
    elif route.operation:
        described = describe_operation(route.operation)
        sentences.append(tr("Datum operation: {operation}.", operation=described))
        errors.append(route.operation.accuracy)
    elif route.transform:
        sentences.append(tr("Datum operation: a PROJ pipeline, accuracy not known."))
    return Origin.of_conversion(" ".join(sentences), max(error or 0 for error in errors), source)


def origin_of(layer: Layer) -> Origin:
    """Return the history of a layer's coordinates; an empty one if none is recorded.

    The record stored with the data comes first: the project's copy may describe a file that has
    since been replaced.
    """
    source = layer.source
    stored = Origin.in_history([*_sidecar_history(source), *source.stored_history])
    return stored if stored.moves else Origin.in_history(source.history)


def record_origin(
    job: Job, origin: Origin, destination: Destination, layer_id: str, stored: StoredLayer | None
) -> None:
    """Save an origin with an output's layer, which must be closed."""
    if stored is None:
        _add_to_history(job.context.temporaryLayerStore().mapLayer(layer_id), origin)
        return
    after_opening(job.context, layer_id, partial(_add_to_history, origin=origin))
    path = layer_id.partition("|")[0]
    if destination.driver == GEOPACKAGE:
        if not _save_in_geopackage(stored, origin):
            raise write_failure(path, tr("its metadata could not be saved. The disk may be full."))
    elif stored.provider == "postgres":
        _save_as_comment(stored, origin, path=str(destination.store))
    elif destination.is_table or is_virtual(path):
        warn_of_lost_origin(job.log, origin, destination)
    else:
        job.files.save(path + METADATA_ENDING, _sidecar_content(stored, origin))


def warn_of_lost_origin(log: Log, origin: Origin, destination: Destination) -> None:
    """Warn that an output cannot record its origin, and give the text for the user to keep."""
    log.warn(
        tr(
            "“{path}” will not record where these coordinates came from. For their statement, type "
            "this under “Origin of the coordinates”: {origin}",
            path=destination.store,
            origin=origin.text,
        )
    )


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _add_to_history(layer: QgsVectorLayer, origin: Origin) -> None:
    metadata = layer.metadata()
    metadata.setHistory(list(dict.fromkeys([*metadata.history(), *origin.history])))
    layer.setMetadata(metadata)


def _save_in_geopackage(stored: StoredLayer, origin: Origin) -> bool:
    """Save an origin in a GeoPackage's metadata, and return whether it reads back.

    QGIS's own saving fails where a path has ".zip" or ".tar".
    """
    with stored.opened() as layer:
        _add_to_history(layer, origin)
        document = _as_xml(layer.metadata())
    with gdal_exceptions(ogr), suppress(RuntimeError):
        _insert_metadata(LayerFile.of(stored.provider, stored.uri), document)
    with stored.opened() as layer:
        return set(origin.history) <= set(layer.metadata().history())


def _insert_metadata(file: LayerFile, document: str) -> None:
    """Add an XML document to a GeoPackage as the metadata of the layer's table."""
    dataset = open_to_write(file.path)
    table = dataset.GetLayer(file.table or file.table_number)
    # Any item makes GDAL create the GeoPackage's tables of metadata.
    table.SetMetadataItem("QGIS_VERSION", Qgis.version())
    dataset.FlushCache()
    quoted = QgsSqliteUtils.quotedString
    dataset.ExecuteSQL(_ADD_METADATA.substitute(document=quoted(document)))
    dataset.ExecuteSQL(_REFER_TO_METADATA.substitute(table=quoted(table.GetName())))


def _save_as_comment(stored: StoredLayer, origin: Origin, path: str) -> None:
    """Save an origin as the comment of a PostgreSQL table."""
    table = QgsDataSourceUri(stored.uri).quotedTablename()
    comment = sql_literal("\n".join(origin.history))
    provider = QgsProviderRegistry.instance().providerMetadata(stored.provider)
    try:
        provider.createConnection(stored.uri, {}).executeSql(
            f"COMMENT ON TABLE {table} IS {comment}"
        )
    except CONNECTION_ERRORS as error:
        raise write_failure(path, str(error)) from None


def _sidecar_content(stored: StoredLayer, origin: Origin) -> bytes:
    """Return the content of a sidecar file, in QGIS's own format.

    It records the layer's extent, which shows later whether it still describes the same data.
    """
    metadata = QgsLayerMetadata()
    metadata.setHistory(origin.history)
    with stored.opened() as layer:
        if layer.isSpatial() and _is_known(layer.extent()):
            spatial = QgsLayerMetadata.SpatialExtent()
            spatial.bounds = QgsBox3d(layer.extent())
            extent = metadata.extent()
            extent.setSpatialExtents([spatial])
            metadata.setExtent(extent)
    return _as_xml(metadata).encode()


def _as_xml(metadata: QgsLayerMetadata) -> str:
    document = QDomDocument("qgis")
    root = document.createElement("qgis")
    document.appendChild(root)
    metadata.writeMetadataXml(root, document)
    return str(document.toString())


def _sidecar_history(layer: VectorSnapshot) -> list[str]:
    """Return the history in a layer's sidecar file, unless another program has replaced the layer."""
    path = LayerFile.of(layer.provider, layer.uri).on_disk
    if not path:
        return []
    try:
        content = Path(path + METADATA_ENDING).read_bytes()
    except OSError:
        return []
    document = QDomDocument()
    document.setContent(content)
    metadata = QgsLayerMetadata()
    metadata.readMetadataXml(document.documentElement())
    with StoredLayer(layer.uri, layer.provider).opened() as stored:
        now = stored.extent()
    recorded = [extent.bounds.toRectangle() for extent in metadata.extent().spatialExtents()]
    if recorded and _is_known(now) and not recorded[0].buffered(_EXTENT_TOLERANCE).intersects(now):
        return []
    return list(metadata.history())


def _is_known(extent: QgsRectangle) -> bool:
    return bool(extent.isFinite() and not extent.isNull())
