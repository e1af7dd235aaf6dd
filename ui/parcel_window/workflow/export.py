"""What is made of examined parcels: their statements, and layers for the map."""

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
from .records import Examination
from .runner import Log, taking_steps


def file_statements(
    found: Examination,
    path: str,
    author: str,
    names: Mapping[str, str],
    chosen: Sequence[int],
    log: Log,
    transforms: QgsCoordinateTransformContext,
) -> int:
    """Write a PDF of the parcels at the chosen places, or with none of all.

    `names` replace the file's, by the parcels' keys. Returns the count of parcels with an area.
    """
    with taking_steps(log, transforms) as steps:
        parcels = _named_parcels(found, names)
        steps.context.temporaryLayerStore().addMapLayer(parcels)
        ids = sorted(parcels.allFeatureIds())
        parcels.selectByIds([ids[place] for place in chosen])
        results = steps.run(
            "parcelstatement",
            INPUT=QgsProcessingFeatureSourceDefinition(parcels.id(), bool(chosen)),
            PDF=path,
            AUTHOR=author,
            LAND_USES=None if found.land_uses is None else _copy(found, found.land_uses),
            LAND_USE_FIELD=None if found.land_uses is None else "code",
            **found.for_statement,
        )
    return int(results["STATED"])


def layers_for_the_map(
    found: Examination, file_name: str, names: Mapping[str, str]
) -> list[QgsVectorLayer]:
    """New temporary layers: the parcels, and their land uses if the file has any."""
    crs = found.final_crs
    parcels = _named_parcels(found, names)
    parcels.setName(f"{file_name}, {crs.short_name if crs else tr('local system')}")
    layers = [parcels]
    if found.land_uses is not None:
        layers.append(_copy(found, found.land_uses))
        layers[-1].setName(tr("{file}: land uses", file=file_name))
    for layer in layers:
        present_fields(layer, unambiguous(field_sets()))
    return layers


def _named_parcels(found: Examination, names: Mapping[str, str]) -> QgsVectorLayer:
    """A parcel with no name gets the number that the window shows."""
    layer = _copy(found, found.areas)
    field = layer.fields().indexOf(found.for_statement["NAME_FIELD"])
    changes = {
        feature_id: {field: names.get(parcel.key, parcel.name)}
        for feature_id, parcel in zip(sorted(layer.allFeatureIds()), found.parcels)
    }
    layer.dataProvider().changeAttributeValues(changes)
    return layer


def _copy(found: Examination, layer: QgsVectorLayer) -> QgsVectorLayer:
    copy = layer.materialize(QgsFeatureRequest())
    copy.setMetadata(layer.metadata())  # with the origin of the coordinates
    # QGIS 3.22 puts a copy with no system into WGS 84.
    copy.setCrs(found.final_crs.qgis if found.final_crs else QgsCoordinateReferenceSystem())
    return copy
