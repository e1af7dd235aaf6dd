"""Writing features, and the loop from an input layer through a computation to an output."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial
from typing import Any, Callable, cast

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)

from ...reports import Document, as_html
from ..corners import warn_of_turned_rings
from ..crs import Crs, is_undefined
from ..inputs import Batch, Layer
from ..job import GEOPACKAGE, Job
from ..text import refusal, tr
from .destination import Destination, destination_of
from .encodings import (
    UTF_8,
    Encoding,
    choose_encoding,
    encoding_to_read_in,
    lacking_characters,
    texts_of,
)
from .fields import Field
from .format_limits import Fitting, table_options
from .provenance import Origin, origin_of, record_origin, warn_of_lost_origin
from .read_back import Ledger
from .schema import OwnFields, Schema, Values
from .sinks import Address, LayerPlan, Sink, is_appended, open_sink, open_table
from .stores import Store
from .styles import after_opening

_WITHOUT_FIELDS = ("DXF", "DGN")  # these refuse a layer that has any


class Output:
    """The sink that a parameter names. When the job ends it is closed, and its file is checked."""

    def __init__(
        self,
        job: Job,
        fields: QgsFields,
        geometry_type: Any,
        crs: QgsCoordinateReferenceSystem,
        source: Layer | None = None,
        name: str = "OUTPUT",
        repeats: bool = False,  # an input feature may give several
        table: tuple[str, str] | None = None,  # a GeoPackage's path and a name, in place of a sink
        origin: Origin | None = None,  # of the coordinates; by default that of `source`
    ) -> None:
        self._job = job
        self._name = name
        self._table = table
        destination = (
            Destination(Store(table[0]), GEOPACKAGE) if table else destination_of(job, name)
        )
        self._destination = destination
        if is_undefined(crs):
            crs = QgsCoordinateReferenceSystem()
        self._fitting = Fitting(job, destination, fields, geometry_type, source)
        options = []
        if source and set(source.fields.names()) & set(fields.names()):
            options = table_options(destination, source, repeats)
            warn_of_turned_rings(job.log, destination.driver, fields, geometry_type)
        taken = QgsFields() if destination.driver in _WITHOUT_FIELDS else self._fitting.fields
        self._plan = LayerPlan(taken, geometry_type, crs, options, UTF_8)
        encoding = choose_encoding(job, name, destination)
        self._encoding = encoding
        self._sink: Sink | None = self._open(
            self._plan._replace(options=[*options, *encoding.options], encoding=encoding.name)
        )
        job.on_close.callback(self.close)
        self.id = self._sink.id
        written_to = self._sink.written_to

        self._ledger = None
        self._code_page = ""  # one that gives way to UTF-8
        self._in_code_page: list[QgsFeature] = []  # what would then be written again
        self._appended_in = ""  # the encoding of the layer that is added to
        if written_to and is_appended(job, name):
            self._appended_in = encoding.code_page
        elif written_to:
            self._code_page = encoding.code_page
            self._leave_code_page_for(taken.names())
            self._ledger = Ledger(job, destination, self._fitting.fields, crs)
            job.last_checks.append(partial(self._check, self._ledger, written_to))

        if origin is None:
            origin = origin_of(source) if source else Origin()
        if origin.moves and is_appended(job, name):  # the layer's other features have their own
            warn_of_lost_origin(job.log, origin, destination)
        elif origin.moves:
            job.last_checks.append(
                partial(record_origin, job, origin, destination, self.id, written_to)
            )

    def write(self, features: Sequence[QgsFeature]) -> None:
        fitted = self._fitting.fit(features)
        if self._ledger:
            self._ledger.note(fitted)
        if self._appended_in:
            self._count_spoilt_texts(fitted)
        if self._code_page:
            self._leave_code_page_for(texts_of(fitted))
        if self._code_page:
            self._in_code_page += map(QgsFeature, fitted)
        self._add(fitted)

    def close(self) -> None:
        self._sink = None
        self._in_code_page = []

    def _check(self, ledger: Ledger, written_to: Address) -> None:
        """Check the closed layer, reading it in the encoding that it is written in."""
        encoding = encoding_to_read_in(self._destination, self._encoding)
        ledger.check(written_to._replace(encoding=encoding), self.id)
        if encoding:
            after_opening(self._job, self.id, lambda layer: layer.setProviderEncoding(encoding))
            self._job.log.info(
                tr(
                    "“{path}” is in the encoding {encoding}. Choose it whenever you add this file "
                    "to QGIS.",
                    path=self._destination.store,
                    encoding=encoding,
                )
            )

    def _open(self, plan: LayerPlan) -> Sink:
        if self._table:
            return open_table(self._job, *self._table, plan)
        return open_sink(self._job, self._name, self._destination, plan)

    def _add(self, features: Sequence[QgsFeature]) -> None:
        cause = _failure_to_add(cast(Sink, self._sink).writer, features)
        if cause is not None:
            raise refusal(
                "“{path}” could not be written. Check that the disk has room. If the format is to "
                "blame, write to a new GeoPackage. The cause given: {cause}.",
                path=self._destination.store or self._name,
                cause=cause.rstrip("."),
            )

    def _leave_code_page_for(self, texts: Sequence[str]) -> None:
        """Start the file anew in UTF-8, if the code page lacks a character of these texts."""
        lacking = self._code_page and lacking_characters(self._code_page, texts)
        if not lacking:
            return
        self._job.log.info(
            tr(
                "“{path}” is written in UTF-8, since the code page {encoding} lacks “{character}”.",
                path=self._destination.store,
                encoding=self._code_page,
                character=lacking[0],
            )
        )
        written = self._in_code_page
        self.close()
        self._code_page = ""
        self._encoding = Encoding()
        self._sink = self._open(self._plan)
        self._add(written)

    def _count_spoilt_texts(self, features: Sequence[QgsFeature]) -> None:
        lacking = set(lacking_characters(self._appended_in, texts_of(features)))
        reason = tr(
            "“{path}” is in the encoding {encoding}, which lacks characters of some texts. They "
            "are written as “?”.",
            path=self._destination.store,
            encoding=self._appended_in,
        )
        spoilt = [text for feature in features if (text := _first_with(lacking, feature))]
        self._job.log.tally(reason, spoilt, len(spoilt))


def _failure_to_add(writer: QgsFeatureSink, features: Sequence[QgsFeature]) -> str | None:
    """Return the cause, if any. An exception raised here would keep the writer's file open."""
    is_added = writer.addFeatures(features, QgsFeatureSink.Flag.FastInsert) and writer.flushBuffer()
    return None if is_added else str(writer.lastError())


def _first_with(characters: set[str], feature: QgsFeature) -> str:
    return next((text for text in texts_of([feature]) if not characters.isdisjoint(text)), "")


def copy_layer(
    job: Job,
    layer: Layer,
    compute: Callable[[Batch], Values | None],
    fields: Iterable[Field] = (),
    crs: QgsCoordinateReferenceSystem | None = None,
    name: str = "OUTPUT",
    progress: tuple[float, float] = (0, 100),
    own_fields: OwnFields | None = None,
    origin: Origin | None = None,
) -> str:
    """Write every feature, with the values that `compute` gives; return the output's id."""
    schema = Schema.extending(job, layer, fields, own_fields)
    crs = layer.source.sourceCrs() if crs is None else crs
    output = Output(job, schema.fields, layer.geometry_type, crs, layer, name, origin=origin)
    for batch in layer.batches(progress):
        schema.fill(batch.features, compute(batch) or {})
        output.write(batch.features)
    return output.id


def new_features(
    schema: Schema, geometries: Sequence[QgsGeometry], values: Values
) -> list[QgsFeature]:
    features = [QgsFeature() for _ in geometries]
    for feature, geometry in zip(features, geometries):
        feature.setGeometry(geometry)
    schema.fill(features, values)
    return features


def write_new_layer(
    job: Job,
    name: str,
    fields: Iterable[Field],
    values: Values,
    geometries: Sequence[QgsGeometry] | None = None,
    geometry_type: Any = QgsWkbTypes.Type.NoGeometry,
    crs: Crs | None = None,
    origin: Origin | None = None,
) -> str:
    """Write a small layer, or without geometries a table, at once; return the output's id."""
    schema = Schema(fields)
    system = crs.qgis if crs else QgsCoordinateReferenceSystem()
    output = Output(job, schema.fields, geometry_type, system, name=name, origin=origin)
    if geometries is None:
        geometries = [QgsGeometry()] * len(values[schema.fields.at(0).name()])
    output.write(new_features(schema, geometries, values))
    return output.id


def write_report(job: Job, compose: Callable[[], Document]) -> dict[str, str]:
    """Compose a document and write it to REPORT as HTML, if that output is asked for."""
    if not job.is_given("REPORT"):
        return {}
    path = job.output_file("REPORT")
    job.files.save(path, as_html(compose()))
    return {"REPORT": path}


def set_geometries(batch: Batch, geometries: Sequence[QgsGeometry]) -> None:
    """Replace the geometries. A rejected feature keeps its attributes and has none."""
    for feature, geometry, good in zip(batch.features, geometries, batch.good.tolist()):
        if good:
            feature.setGeometry(geometry)
        else:
            feature.clearGeometry()
