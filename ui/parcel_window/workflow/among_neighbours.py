"""Fitting the parcels to their neighbours and checking them, by `fitparcel` and `checkparcels`."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsProcessing,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ....algorithms.parcels.checks.problems import SEVERITY_VALUES
from ....algorithms.parcels.checks.records import unchecked_areas_note
from ....geodesy.errors import Severity
from ....toolkit.compat import is_null
from ....toolkit.corners import NAMES_FIELD, field_text
from ....toolkit.parcels import RECORDED_AREA_FIELD
from ....toolkit.text import refusal, tr
from ...runner import LogRecorder, Runner
from .neighbourhood import Around, highest_corner_number
from .parcel_copies import copy_of
from .records import Choices, Preview, ProblemRow, ShiftRow, parcel_key
from .sketch import Sketcher

_TEMPORARY = QgsProcessing.TEMPORARY_OUTPUT


def selected_among(
    parcels: QgsVectorLayer, rest: Sequence[QgsFeature], chosen: Collection[int] = ()
) -> QgsProcessingFeatureSourceDefinition:
    """Add `rest` to a layer of parcels, and return an INPUT of those at the `chosen` indices, or all.

    An algorithm takes the other features of its input for neighbours.
    """
    ids = sorted(parcels.allFeatureIds())
    parcels.dataProvider().addFeatures([_with_fields(one, parcels) for one in rest])
    parcels.selectByIds([ids[index] for index in chosen] or ids)
    return QgsProcessingFeatureSourceDefinition(parcels.id(), bool(chosen or rest))


def features_of(layer: QgsVectorLayer | None) -> list[QgsFeature]:
    return [] if layer is None else list(layer.getFeatures())


def _with_fields(feature: QgsFeature, layer: QgsVectorLayer) -> QgsFeature:
    own = dict(zip(feature.fields().names(), feature.attributes()))
    copy = QgsFeature(layer.fields())
    copy.setGeometry(feature.geometry())
    copy.setAttributes([own.get(name) for name in layer.fields().names()])
    return copy


class AmongNeighbours:
    """The two algorithms as they are run for one preview. The parcels are in its `final_crs`."""

    def __init__(
        self, preview: Preview, choices: Choices, runner: Runner, around: Around, sketcher: Sketcher
    ) -> None:
        self._preview = preview
        self._choices = choices
        self._runner = runner
        self._around = around
        self._sketcher = sketcher
        self._rest = features_of(runner.layer(around.rest) if around.rest else None)
        for layer in filter(None, around):
            preview.sketch.neighbours += sketcher.named_shapes(runner.layer(layer))

    def named_as_typed(self, parcels: str, numbers: Iterable[int]) -> str:
        """Return a copy of the parcels under their typed names, by which an old copy is known."""
        layer = self._copy(self._runner.layer(parcels))
        field = layer.fields().indexOf(self._runner.log.name_field)
        typed = self._choices.names
        keys = {
            parcel.id(): parcel_key(number, parcel[field])
            for number, parcel in zip(numbers, layer.getFeatures())
        }
        layer.dataProvider().changeAttributeValues(
            {parcel: {field: typed[key]} for parcel, key in keys.items() if key in typed}
        )
        return str(layer.id())

    def fit(self, parcels: str, drawn: QgsVectorLayer) -> str:
        """Return the layer of the fitted parcels, and give their shapes to the `drawn` layer."""
        target_area = self._target_area(parcels)
        is_alone = not any(self._around) and self._runner.layer(parcels).featureCount() == 1
        if is_alone and not target_area:
            self._runner.log.pushWarning(
                tr("There are no neighbours to fit to, so the corners are only rounded.")
            )
        results = self._run(
            "fitparcel",
            parcels,
            [*self._rest, *self._taken_numbers(parcels)],
            SHIFTS=_TEMPORARY,
            LOCALITY=self._choices.locality,
            **target_area,
        )
        self._preview.is_fitting_refused = not results["FITTED"]
        lines = list(self._runner.layer(results["SHIFTS"]).getFeatures())
        shapes = self._sketcher.shapes(self._runner.layer(results["SHIFTS"]))
        self._preview.shifts = [
            ShiftRow(_text(line, "parcel"), _text(line, "point"), line["shift"], shape)
            for line, shape in zip(lines, shapes)
        ]
        fitted = self._runner.layer(results["OUTPUT"])
        surveyed = {parcel.id(): parcel.geometry() for parcel in drawn.getFeatures()}
        self._preview.sketch.surveyed = list(surveyed.values())
        self._preview.sketch.corners = self._sketcher.corners(fitted)
        drawn.dataProvider().changeGeometryValues(
            dict(zip(surveyed, self._sketcher.shapes(fitted)))
        )
        return str(results["OUTPUT"])

    def check(self, parcels: str, land_uses: str | None) -> None:
        """Put the parcels' problems into the preview, the errors first."""
        results = self._run(
            "checkparcels", parcels, self._rest, LAND_USES=land_uses, SHAPES=_TEMPORARY
        )
        layer = self._runner.layer(results["OUTPUT"])
        rows = [
            ProblemRow(
                is_error=problem["severity"] == SEVERITY_VALUES[Severity.ERROR],
                message=_text(problem, "message"),
                width=None if is_null(problem["width"]) else problem["width"],
                point=point,
            )
            for problem, point in zip(layer.getFeatures(), self._sketcher.shapes(layer))
        ]
        errors = {row.message for row in rows if row.is_error}
        if errors.issubset(self._runner.log.warnings):  # or else a count of the rest follows them
            self._runner.log.forget(errors)  # they have their own list
        self._preview.problems = sorted(rows, key=lambda row: not row.is_error)
        self._preview.sketch.faults = self._sketcher.shapes(self._runner.layer(results["SHAPES"]))

    def _taken_numbers(self, parcels: str) -> list[QgsFeature]:
        """Return a feature with no shape that holds the highest number of the whole layers.

        `fitparcel` numbers new corners above all that its layers hold, but it gets only the vicinity.
        """
        highest = highest_corner_number(self._preview, self._choices)
        if not highest:
            return []
        holder = QgsFeature(self._runner.layer(parcels).fields())
        holder[NAMES_FIELD] = str(highest)
        return [holder]

    def _run(
        self, name: str, parcels: str, rest: Sequence[QgsFeature], **own: Any
    ) -> dict[str, Any]:
        runner = self._runner
        log = LogRecorder()
        log.name_field = runner.log.name_field
        results = runner.run(
            name,
            log,
            INPUT=selected_among(self._copy(runner.layer(parcels)), rest),
            NAME_FIELD=runner.log.name_field,
            NEIGHBOURS=self._around.neighbours,
            TOLERANCE=self._choices.tolerance,
            TRUST_CRS=self._choices.is_trusted,
            **own,
        )
        of_copy = tr("Neighbours are named by the field {field}.", field=log.name_field)
        # The layer's own field has been named, and the window has no field of areas to choose.
        runner.log.repeat(log, without=[of_copy, unchecked_areas_note()])
        return results

    def _copy(self, layer: QgsVectorLayer) -> QgsVectorLayer:
        copy = copy_of(layer)
        self._runner.context.temporaryLayerStore().addMapLayer(copy)
        return copy

    def _target_area(self, parcels: str) -> dict[str, Any]:
        fitting = self._choices.fitting
        if fitting is None or not fitting.is_to_area:
            return {}
        layer = self._runner.layer(parcels)
        if fitting.typed_area and layer.featureCount() > 1:
            raise refusal(
                "A typed area is for one parcel, but there are {count}. Untick the points of the "
                "others, or select this one alone on the map. Or clear the area, to fit each to its "
                "recorded one.",
                count=layer.featureCount(),
            )
        if fitting.typed_area:
            return {"TARGET_AREA": fitting.typed_area}
        recorded = layer.fields().indexOf(RECORDED_AREA_FIELD)
        if not any(field_text(parcel, recorded) for parcel in layer.getFeatures()):
            raise refusal(
                "No area is recorded. Type the title's area beside “{box}”, or untick that.",
                box=tr("To the title's area"),
            )
        return {"TARGET_FIELD": RECORDED_AREA_FIELD}


def _text(feature: QgsFeature, field: str) -> str:
    return field_text(feature, feature.fieldNameIndex(field))
