"""The layer of fitted parcels: the input's features and fields in their order, and the fit's own."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFields, QgsGeometry, QgsWkbTypes

from ....toolkit.compat import make_field, value_kind
from ....toolkit.corners import NAMES_FIELD, corner_values, listed_vertices
from ....toolkit.crs import Crs
from ....toolkit.inputs import Layer
from ....toolkit.job import Job, Log
from ....toolkit.outputs import (
    Field,
    FieldStyle,
    Origin,
    Output,
    Schema,
    corner_xy_field,
    open_styled,
)
from ....toolkit.text import tr
from .records import Named, Surveyed
from .shapes import indices_among, vertex_points


def corner_fields() -> Iterator[Field]:
    """Yield the fields of the corners' names. An input that has them keeps them in their place."""
    help = tr("the corners' names, for the statement")
    yield Field(NAMES_FIELD, tr("Names of the corners"), help, FieldStyle.TEXT)
    yield corner_xy_field()


def fit_fields() -> Iterator[Field]:
    """Yield the fields with the outcome of the fit."""
    help = tr("the most that the boundary has moved, m")
    yield Field("max_shift", tr("Largest shift, m"), help, FieldStyle.METRES)
    help = tr("why the parcel is refused")
    yield Field("fit_note", tr("Note on the fit"), help, FieldStyle.TEXT)


def write_parcels(
    job: Job,
    layer: Layer,
    parcels: Sequence[Surveyed],
    results: Mapping[Surveyed, Named],
    crs: Crs | None,
    origin: Origin,
) -> str:
    """Write OUTPUT, and return its id. A parcel with no result keeps its shape and its names."""
    in_place = [field.name for field in corner_fields() if _has_text_field(layer, field.name)]
    added = [field for field in (*corner_fields(), *fit_fields()) if field.name not in in_place]
    rows = [_row(job.log, parcel, results.get(parcel)) for parcel in parcels]
    for parcel, row in zip(parcels, rows):
        if parcel in results:
            parcel.feature.setGeometry(results[parcel].fitted.shape)
            for name in in_place:
                parcel.feature.setAttribute(layer.fields.lookupField(name), row[name])
    features = [parcel.feature for parcel in parcels]
    schema = Schema.extending(job, layer, added)
    schema.fill(features, {field.name: [row.get(field.name) for row in rows] for field in added})

    fields = QgsFields()
    for field in schema.fields:  # a longer list of names may not fit the input's field
        name = field.name().lower()
        fields.append(make_field(name, str) if name in in_place else field)
    qgis_crs = crs.qgis if crs else QgsCoordinateReferenceSystem()
    output = Output(job, fields, layer.geometry_type, qgis_crs, layer, origin=origin)
    output.write(features)
    if QgsWkbTypes.geometryType(layer.geometry_type) == QgsWkbTypes.GeometryType.PolygonGeometry:
        open_styled(job.context, output.id, "parcels")  # a solid fill would hide the shifts
    return output.id


def _has_text_field(layer: Layer, name: str) -> bool:
    return any(field.name().lower() == name and value_kind(field) is str for field in layer.fields)


def _row(log: Log, parcel: Surveyed, result: Named | None) -> dict[str, Any]:
    if result is None:
        corners = _corner_values(log, parcel.feature.geometry(), parcel.corner_names)
        return {**corners, "fit_note": parcel.refusal}
    corners = _corner_values(log, result.fitted.shape, result.names)
    return {**corners, "max_shift": float(result.fitted.shifts.max())}


def _corner_values(log: Log, shape: QgsGeometry, names: Sequence[str]) -> dict[str, str | None]:
    """Return the two fields of a shape whose `vertex_points` have these names, if they have any."""
    if not names:
        return {}
    listed = indices_among(listed_vertices(shape), vertex_points([shape]).tolist())
    values = corner_values(log, [shape], [[names[index] for index in listed]])
    return {field: value for field, (value,) in values.items()}
