"""The work behind the window. It is done by `divideparcel` and `parcelstatement`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsLayerMetadata,
    QgsMemoryProviderUtils,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from ...algorithms.provider import field_sets
from ...geodesy.areas.measure import hectares
from ...geodesy.rounding import MILLIMETRES
from ...toolkit.algorithm import Results
from ...toolkit.compat import is_null, make_field
from ...toolkit.corners import field_text
from ...toolkit.job import Job, Preparation, Staging, check_writable
from ...toolkit.outputs import apply_style, present_fields, unambiguous
from ...toolkit.text import fixed, tr
from ..runner import LogRecorder, Runner, open_runner
from .sides import Line, as_geometry

# As in the ready-made model: corners finer than a millimetre are rounded, so that the parts and
# their statements have the same areas, and registered ones stay.
_ROUNDING = {"ROUND_OLD": True, "KEEP_MM": True}
_AREA_FIELDS = ("area_grid", "area_ell")  # by the choices of AREA
_LABEL_FIELD = "preview_label"


class Snapshot:
    """A snapshot of a layer with one parcel selected. Create it and close it on the main thread.

    `sources` are the values of INPUT and NEIGHBOURS, which a run may read on any thread.
    """

    def __init__(self, layer: QgsVectorLayer, neighbours: QgsVectorLayer | None) -> None:
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        tool = QgsApplication.processingRegistry().createAlgorithmById("spheroid:divideparcel")
        selected = QgsProcessingFeatureSourceDefinition(layer.id(), True)
        layers = {
            "INPUT": selected,
            "NEIGHBOURS": neighbours.id() if neighbours is not None else None,
        }
        self._prepared = Preparation(Job(tool, layers, context, QgsProcessingFeedback()))
        self.sources = self._prepared.parameters_for_steps()
        self.crs = layer.crs()

    def close(self) -> None:
        self._prepared.close()


class Choices(NamedTuple):
    """What the user has asked of `divideparcel`, by its parameters' names."""

    values: Mapping[str, Any]
    lines: Mapping[str, Line]  # in the coordinates of the parcel's layer


class ShownPart(NamedTuple):
    """What the window shows of one part."""

    name: str
    area: float  # m², of the kind in which the shares are counted
    frontage: float | None  # metres along the street, if one is picked
    note: str  # the tool's warnings about it

    @property
    def hectares(self) -> str:
        return fixed(hectares(self.area), 4)


@dataclass(frozen=True)
class ShownDivision:
    """The output of one run of `divideparcel`. It holds no layer, so any thread may let it go."""

    choices: Choices
    fields: QgsFields
    features: list[QgsFeature]
    crs: QgsCoordinateReferenceSystem
    metadata: QgsLayerMetadata  # with the origin of the coordinates

    @classmethod
    def of(cls, choices: Choices, parts: QgsVectorLayer) -> ShownDivision:
        features = list(parts.getFeatures())
        return cls(choices, parts.fields(), features, parts.crs(), parts.metadata())

    @property
    def rows(self) -> list[ShownPart]:
        area_field = _AREA_FIELDS[self.choices.values["AREA"]]
        note_field = self.fields.indexOf("part_note")
        return [
            ShownPart(part["name"], part[area_field], _frontage(part), field_text(part, note_field))
            for part in self.features
        ]

    def has_parts_of(self, other: ShownDivision) -> bool:
        """Return whether two divisions gave the same shapes with the same values."""
        return self.crs == other.crs and self._contents() == other._contents()

    def _contents(self) -> list[tuple[Any, list[Any]]]:
        return [(part.geometry().asWkb(), part.attributes()) for part in self.features]

    def as_layer(self) -> QgsVectorLayer:
        """Return the parts as a new temporary layer, as the tool itself would open them."""
        name = tr("Parts of {parcel}", parcel=self.features[0]["parcel"])
        layer = _memory_layer(name, self.fields, QgsWkbTypes.Type.MultiPolygon, self.crs)
        layer.dataProvider().addFeatures(self.features)
        layer.setMetadata(self.metadata)
        apply_style(layer, "parts")
        present_fields(layer, unambiguous(field_sets()))
        return layer

    def as_labelled_layer(self) -> QgsVectorLayer:
        """Return the same layer, with each part's area under its name."""
        layer = self.as_layer()
        layer.dataProvider().addAttributes([make_field(_LABEL_FIELD, str)])
        layer.updateFields()
        field = layer.fields().indexOf(_LABEL_FIELD)
        labels = (f"{row.name}\n{tr('{area} ha', area=row.hectares)}" for row in self.rows)
        ids = sorted(layer.allFeatureIds())
        layer.dataProvider().changeAttributeValues(
            {part: {field: label} for part, label in zip(ids, labels)}
        )
        settings = layer.labeling().settings()
        settings.fieldName = _LABEL_FIELD
        settings.isExpression = False
        layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
        return layer


class Documents(NamedTuple):
    """The paths of the two PDFs of a division."""

    statements: str
    plan: str


def divide(
    choices: Choices,
    snapshot: Snapshot,
    log: LogRecorder,
    transforms: QgsCoordinateTransformContext,
) -> ShownDivision:
    """Return the selected parcel's division. This may run on any thread."""
    with open_runner(log, transforms) as runner:
        return ShownDivision.of(
            choices, runner.layer(_run_division(runner, choices, snapshot)["OUTPUT"])
        )


def save_documents(
    seen: ShownDivision,
    paths: Documents,
    statement_values: Mapping[str, Any],
    snapshot: Snapshot,
    log: LogRecorder,
    transforms: QgsCoordinateTransformContext,
) -> ShownDivision | None:
    """Write the overall plan and the statements of a division: both, or neither.

    Only `divideparcel` draws the plan, so it is run again. If it then gives other parts than were
    seen, nothing is written, and those are returned.
    """
    for path in paths:
        check_writable(path)
    drafts = Documents(*(QgsProcessingUtils.generateTempFilename("draft.pdf") for _ in paths))
    values = seen.choices.values
    author = statement_values["AUTHOR"]
    with open_runner(log, transforms) as runner:
        outputs = {"PLAN": drafts.plan, "SURROUNDING": QgsProcessing.TEMPORARY_OUTPUT}
        results = _run_division(runner, seen.choices, snapshot, AUTHOR=author, **outputs)
        division = ShownDivision.of(seen.choices, runner.layer(results["OUTPUT"]))
        if not division.has_parts_of(seen):
            return division
        runner.run(
            "parcelstatement",
            INPUT=results["OUTPUT"],
            NAME_FIELD="name",
            NEIGHBOURS=results["SURROUNDING"],
            NEIGHBOUR_FIELD="name",
            SOURCE_NOTE=results["SOURCE_NOTE"],
            DECIMALS=MILLIMETRES if values["DECIMALS"] == MILLIMETRES else None,
            TRUST_CRS=values["TRUST_CRS"],
            PDF=drafts.statements,
            **statement_values,
        )
    with Staging() as files:
        for path, draft in zip(paths, map(Path, drafts)):
            files.save(path, draft.read_bytes())
            draft.unlink()
        files.publish()
    return None


def _frontage(part: QgsFeature) -> float | None:
    has_field = part.fields().indexOf("frontage") >= 0
    return part["frontage"] if has_field and not is_null(part["frontage"]) else None


def _run_division(
    runner: Runner, choices: Choices, snapshot: Snapshot, **for_documents: str
) -> Results:
    lines = {name: _line_layer(runner, line, snapshot.crs) for name, line in choices.lines.items()}
    values = {**choices.values, **lines, **_ROUNDING, **for_documents}
    return runner.run("divideparcel", **snapshot.sources, **values)


def _line_layer(runner: Runner, line: Line, crs: QgsCoordinateReferenceSystem) -> str:
    """Return the id of a new temporary layer with one line."""
    layer = _memory_layer(tr("Line"), QgsFields(), QgsWkbTypes.Type.LineString, crs)
    feature = QgsFeature()
    feature.setGeometry(as_geometry(line))
    layer.dataProvider().addFeature(feature)
    runner.context.temporaryLayerStore().addMapLayer(layer)
    return str(layer.id())


def _memory_layer(
    name: str, fields: QgsFields, kind: Any, crs: QgsCoordinateReferenceSystem
) -> QgsVectorLayer:
    layer = QgsMemoryProviderUtils.createMemoryLayer(name, fields, kind, crs)
    layer.setCrs(crs)  # QGIS 3.22 puts a layer with no system into WGS 84
    return layer
