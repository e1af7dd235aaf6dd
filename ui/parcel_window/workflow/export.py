"""The outputs of a preview: its parcels' statements, and layers for the map."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence

from qgis.core import QgsCoordinateTransformContext, QgsFeature, QgsVectorLayer

from ....algorithms.provider import field_sets
from ....toolkit.corners import field_text
from ....toolkit.outputs import apply_style, present_fields, unambiguous
from ....toolkit.text import tr
from ...runner import LogRecorder, open_runner
from .among_neighbours import features_of, selected_among
from .corner_layer import corner_layer
from .parcel_copies import copy_of
from .records import Preview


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
        log.name_field = preview.statement_parameters["NAME_FIELD"]
        parcels = _named_parcels(preview, names)
        neighbours, land_uses = (
            None if layer is None else copy_of(layer)
            for layer in (preview.neighbours, preview.land_uses)
        )
        # In the runner's store they are not destroyed on this thread.
        copies = [layer for layer in (parcels, neighbours, land_uses) if layer is not None]
        runner.context.temporaryLayerStore().addMapLayers(copies)
        results = runner.run(
            "parcelstatement",
            INPUT=selected_among(parcels, features_of(preview.rest), chosen),
            PDF=path,
            AUTHOR=author,
            NEIGHBOURS=neighbours,
            LAND_USES=land_uses,
            LAND_USE_FIELD=None if land_uses is None else "code",
            **preview.statement_parameters,
        )
    return int(results["STATED"])


def map_layers(
    preview: Preview, file_name: str, names: Mapping[str, str], chosen: Sequence[int]
) -> list[QgsVectorLayer]:
    """Return new temporary layers, the top one first: corners, parcels, and any land uses.

    `names` and `chosen` are as in `save_statements`.
    """
    crs = preview.final_crs
    name_field = preview.statement_parameters["NAME_FIELD"]
    parcels = _named_parcels(preview, names)
    if chosen:
        ids = sorted(parcels.allFeatureIds())
        parcels = copy_of(parcels, [ids[index] for index in chosen])
    parcels.setName(f"{file_name}, {crs.short_name if crs else tr('local system')}")
    apply_style(parcels, "parcels")
    layers = [parcels]
    if preview.land_uses is not None:
        kept = _land_uses_of(preview, preview.land_uses, parcels, chosen) if chosen else None
        layers.append(copy_of(preview.land_uses, kept))
        layers[-1].setName(tr("{file}: land uses", file=file_name))
    sets = unambiguous(field_sets())
    for layer in layers:
        present_fields(layer, sets)
    corners = corner_layer(parcels, name_field, crs)
    corners.setName(tr("{file}: corners", file=file_name))
    apply_style(corners, "corners")
    return [layer for layer in (corners, *layers) if layer.featureCount()]


def _land_uses_of(
    preview: Preview, land_uses: QgsVectorLayer, parcels: QgsVectorLayer, chosen: Sequence[int]
) -> list[int]:
    """Return the ids of the land uses of the `chosen` parcels, which `parcels` holds.

    A land use is matched by the cadastral number or, where that is missing or shared, by its place.
    """
    counts = Counter(parcel.name for parcel in preview.parcels)
    numbers = {preview.parcels[index].name for index in chosen}
    shapes = [parcel.geometry() for parcel in parcels.getFeatures()]
    field = land_uses.fields().indexOf(preview.statement_parameters["NAME_FIELD"])

    def is_kept(land_use: QgsFeature) -> bool:
        number = field_text(land_use, field)
        if counts[number] == 1:
            return number in numbers
        inside = land_use.geometry().pointOnSurface()
        return any(shape.contains(inside) for shape in shapes)

    return [land_use.id() for land_use in land_uses.getFeatures() if is_kept(land_use)]


def _named_parcels(preview: Preview, names: Mapping[str, str]) -> QgsVectorLayer:
    """Return a copy of the parcels' layer with the names that the window shows."""
    layer = copy_of(preview.areas)
    field = layer.fields().indexOf(preview.statement_parameters["NAME_FIELD"])
    changes = {
        feature_id: {field: names.get(parcel.key, parcel.name)}
        for feature_id, parcel in zip(sorted(layer.allFeatureIds()), preview.parcels)
    }
    layer.dataProvider().changeAttributeValues(changes)
    return layer
