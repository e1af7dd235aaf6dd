"""Writing problems as layers: a point for each, and a polygon for those that have an area."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsExpression, QgsGeometry, QgsWkbTypes

from ....geodesy.cancelling import checked
from ....toolkit.inputs import Layer
from ....toolkit.job import Job
from ....toolkit.outputs import (
    Field,
    FieldStyle,
    Output,
    Schema,
    apply_style,
    new_features,
    open_styled,
    origin_of,
)
from ....toolkit.text import tr
from .problems import SEVERITY_VALUES, Problem
from .scene import as_point

_PROBLEMS_AT_ONCE = 1000


def problem_fields() -> Iterator[Field]:
    """Yield the fields of both layers."""
    help = tr("the kind of problem, in English, such as overlap or gap")
    yield Field("kind", tr("Kind"), help, FieldStyle.TEXT)
    yield Field("severity", tr("Severity"), tr("error or warning, in English"), FieldStyle.TEXT)
    yield Field("parcel", tr("Parcel"), tr("the checked parcel's name"), FieldStyle.TEXT)
    help = tr("the neighbour, the land use or the restriction")
    yield Field("other", tr("With what"), help, FieldStyle.TEXT)
    help = tr("the problem's area, or the difference from a recorded one, m²")
    yield Field("area", tr("Area, m²"), help, FieldStyle.SQUARE_METRES)
    help = tr("its greatest width, or a distance, m")
    yield Field("width", tr("Width or distance, m"), help, FieldStyle.METRES)
    yield Field("message", tr("Problem"), tr("what is wrong, in words"), FieldStyle.TEXT)


def write_problems(job: Job, layer: Layer, problems: Sequence[Problem]) -> dict[str, str]:
    """Write OUTPUT, and SHAPES if it is asked for. Return them as a run's results."""
    points = [QgsGeometry() if one.point is None else as_point(one.point) for one in problems]
    results = {"OUTPUT": _write(job, layer, "OUTPUT", QgsWkbTypes.Type.Point, problems, points)}
    open_styled(job.context, results["OUTPUT"], _style_points)
    if job.is_given("SHAPES"):
        shaped = [problem for problem in problems if problem.shape is not None]
        shapes = [QgsGeometry(problem.shape) for problem in shaped]
        for shape in shapes:
            shape.convertToMultiType()
        results["SHAPES"] = _write(
            job, layer, "SHAPES", QgsWkbTypes.Type.MultiPolygon, shaped, shapes
        )
        open_styled(job.context, results["SHAPES"], "problem_shapes")
    return results


def _style_points(layer: Any) -> None:
    """Style the points, label each with its size in the user's language, and name it by its message."""
    apply_style(layer, "problems")
    area, width = (QgsExpression.quotedString(f" {unit}") for unit in (tr("m²"), tr("m")))
    settings = layer.labeling().settings()
    settings.fieldName = (
        f'coalesce(format_number("area", 2) || {area}, format_number("width", 3) || {width})'
    )
    layer.labeling().setSettings(settings)
    layer.setDisplayExpression('"message"')


def _write(
    job: Job,
    layer: Layer,
    name: str,
    kind: Any,
    problems: Sequence[Problem],
    shapes: Sequence[QgsGeometry],
) -> str:
    schema = Schema(problem_fields())
    crs = layer.source.sourceCrs()
    output = Output(job, schema.fields, kind, crs, name=name, origin=origin_of(layer))
    for start in checked(range(0, len(problems), _PROBLEMS_AT_ONCE)):
        span = slice(start, start + _PROBLEMS_AT_ONCE)
        batch = problems[span]
        values: dict[str, list[Any]] = {
            "kind": [one.kind for one in batch],
            "severity": [SEVERITY_VALUES[one.severity] for one in batch],
            "parcel": [one.parcel or None for one in batch],
            "other": [one.other or None for one in batch],
            "area": [one.area for one in batch],
            "width": [one.width for one in batch],
            "message": [one.message for one in batch],
        }
        output.write(new_features(schema, shapes[span], values))
    return output.id
