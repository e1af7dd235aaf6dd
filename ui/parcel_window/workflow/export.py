"""The outputs of a preview: its parcels' statements, and layers for the map."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
)

from ....algorithms.provider import field_sets
from ....toolkit.outputs import present_fields, unambiguous
from ....toolkit.text import tr
from .records import Preview
from .runner import LogRecorder, open_runner


def save_statements(
    preview: Preview,
    path: str,
    author: str,
    names: Mapping[str, str],
    chosen: Sequence[int],
    log: LogRecorder,
    transforms: QgsCoordinateTransformContext,
) -> int:
    """Write a PDF of statements, and return the count of parcels with an area.

    `chosen` are the indices of the parcels to state; if it is empty, all are stated. `names`
    replace the file's names, by the parcels' keys.
    """
    with open_runner(log, transforms) as runner:
        parcels = _named_parcels(preview, names)
        runner.context.temporaryLayerStore().addMapLayer(parcels)
        ids = sorted(parcels.allFeatureIds())
        parcels.selectByIds([ids[index] for index in chosen])
        results = runner.run(
            "parcelstatement",
            INPUT=QgsProcessingFeatureSourceDefinition(parcels.id(), bool(chosen)),
            PDF=path,
            AUTHOR=author,
            LAND_USES=None if preview.land_uses is None else _copy(preview, preview.land_uses),
            LAND_USE_FIELD=None if preview.land_uses is None else "code",
            **preview.statement_parameters,
        )
    return int(results["STATED"])


def map_layers(preview: Preview, file_name: str, names: Mapping[str, str]) -> list[QgsVectorLayer]:
    """Return new temporary layers: the parcels, and their land uses if the file has any."""
    crs = preview.final_crs
    parcels = _named_parcels(preview, names)
    parcels.setName(f"{file_name}, {crs.short_name if crs else tr('local system')}")
    layers = [parcels]
    if preview.land_uses is not None:
        layers.append(_copy(preview, preview.land_uses))
        layers[-1].setName(tr("{file}: land uses", file=file_name))
    sets = unambiguous(field_sets())
    for layer in layers:
        present_fields(layer, sets)
    return layers


def _named_parcels(preview: Preview, names: Mapping[str, str]) -> QgsVectorLayer:
    """Return a copy of the parcels' layer with the names that the window shows.

    A parcel with no name gets its number.
    """
    layer = _copy(preview, preview.areas)
    field = layer.fields().indexOf(preview.statement_parameters["NAME_FIELD"])
    changes = {
        feature_id: {field: names.get(parcel.key, parcel.name)}
        for feature_id, parcel in zip(sorted(layer.allFeatureIds()), preview.parcels)
    }
    layer.dataProvider().changeAttributeValues(changes)
    return layer


def _copy(preview: Preview, layer: QgsVectorLayer) -> QgsVectorLayer:
    copy = layer.materialize(QgsFeatureRequest())
    copy.setMetadata(layer.metadata())  # with the origin of the coordinates
    # QGIS 3.22 puts a copy with no system into WGS 84.
    copy.setCrs(preview.final_crs.qgis if preview.final_crs else QgsCoordinateReferenceSystem())
    return copy
