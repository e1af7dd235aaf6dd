"""Choosing a run's one datum operation.

Left alone, PROJ picks an operation point by point and falls back on a ballpark one without a word.
Here one operation is chosen for the run, pinned, and named in the log.
"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...geodesy import GeodesyError
from ...geodesy.bounds import Bounds
from ..crs import (
    WGS_84,
    Crs,
    Field,
    Operations,
    Route,
    describe_operation,
    is_ballpark,
    lasting_crs,
    make_transform,
)
from ..text import refusal, tr
from . import parameters
from .job import Job
from .log import Log


def operation_parameter() -> QgsProcessingParameterString:
    return parameters.advanced(
        parameters.text(
            "OPERATION",
            tr("Datum operation"),
            tr(
                "An EPSG code such as EPSG:5840, or a PROJ pipeline. Left empty, the operation "
                "set in the project is used, or else QGIS's default. The log lists the other "
                "operations."
            ),
        )
    )


def field_filter() -> str:
    return f"JSON (*.json);;{tr('All files')} (*.*)"


def field_parameter() -> QgsProcessingParameterFile:
    parameter = QgsProcessingParameterFile(
        "FIELD", tr("Transformation field"), optional=True, fileFilter=field_filter()
    )
    help = tr(
        "A file from “Transform by common points”, used in place of the datum operation. A feature "
        "outside the field gets no result."
    )
    return parameters.explained(parameter, help)


def chosen_operation(job: Job) -> str:
    """Return the value of `operation_parameter`; empty if the choice is left to the project."""
    return job.text("OPERATION").strip()


def chosen_field_path(job: Job) -> str:
    """Return the value of `field_parameter`; empty if no file is given."""
    return job.input_file("FIELD") if job.is_given("FIELD") else ""


def open_shift_field(path: str, operation: str) -> Field | None:
    """Return the field in a file, if one is given. It is refused beside a typed operation."""
    if path and operation:
        raise refusal("Both a transformation field and a datum operation are given. Clear one.")
    return Field(path) if path else None


def choose_route(
    job: Job,
    source: Crs,
    target: Crs,
    bounds: Bounds | None,
    typed: str = "",
    field: Field | None = None,
) -> Route:
    """Return the route to `target`'s datum for data within `bounds`, and log it.

    It is the user's shift field or typed operation, or else the project's choice, or else QGIS's.
    """
    if field:
        return _route_through(job.log, field, source, target)
    if source.shares_datum(target):
        job.log.info(
            tr("Datum operation: none, the datum stays {datum}.", datum=target.geographic.name)
        )
        if typed:
            job.log.warn(tr("The datum does not change, so the operation given is not used."))
        return Route(source, source, source)
    operations = Operations(source, target, bounds or target.area_of_use or target.territory)
    chosen = operations.typed(typed) if typed else _route_of_project(job, operations)
    if chosen and chosen.field:
        return chosen
    route = operations.settled(chosen or operations.default())
    _report(job.log, operations, route)
    _report_epoch(job.log, operations, route)
    if operations.undoes_own_shift(route):
        job.log.info(
            tr(
                "The operation has the same numbers as the system's own shift to WGS 84, so "
                "latitudes and longitudes stay as they are."
            )
        )
    elif source.binding and not typed and not target.shares_datum(Crs.epsg(WGS_84)):
        job.log.warn(
            tr(
                "The layer's system carries its own shift to WGS 84, so the data go through WGS 84 "
                "and may land metres from a direct operation. If it is SK-42 or SK-63, assign the "
                "EPSG system to the layer instead."
            )
        )
    return route


def _route_through(log: Log, field: Field, source: Crs, target: Crs) -> Route:
    start = source.geographic
    end = target.geographic
    if not field.joins(source, target):
        raise refusal(
            "{scope} These data go from {source} to {target}. Choose another system or field.",
            scope=field.scope,
            source=start.name,
            target=end.name,
        )
    route = Route(source, start, end, field.transform(start, end), field=field)
    log.info(tr("Datum operation: {operation}.", operation=field.description))
    if field.caution:
        log.warn(field.caution)
    return route


def _field_of_project(path: str) -> Field:
    try:
        return Field(path)
    except GeodesyError as error:
        raise refusal(
            "The project's transformation field cannot be used. Set it again, or remove it in "
            "Project ▸ Properties ▸ Transformations. {fault}",
            fault=error.message,
        ) from None


def _route_of_project(job: Job, operations: Operations) -> Route | None:
    source = operations.source
    target = operations.target
    context = job.context.transformContext()
    for start, end in [(source, target), *_pairs_in(context)]:
        is_relevant = start.shares_datum(source) and end.shares_datum(target)
        pipeline = context.calculateCoordinateOperation(start.qgis, end.qgis) if is_relevant else ""
        if not pipeline:
            continue
        if path := Field.path_in(pipeline):
            job.log.info(tr("The datum operation is the project's choice."))
            return _route_through(job.log, _field_of_project(path), source, target)
        route = Route(source, start, end, make_transform(start, end, context=context))
        if not operations.works(route):
            raise refusal(
                "The project's operation from {source} to {target} does not work on these "
                "data; it may need a grid file. Change it in Project ▸ Properties ▸ "
                "Transformations.",
                source=start.title,
                target=end.title,
            )
        job.log.info(tr("The datum operation is the project's choice."))
        return route
    for field in _fields_of_custom_systems(context):
        if field.joins(source, target):
            job.log.info(tr("The datum operation is the project's choice."))
            return _route_through(job.log, field, source, target)
    return None


def _fields_of_custom_systems(context: QgsCoordinateTransformContext) -> Iterator[Field]:
    """The project lists a system that has no code by an empty key, so only the file tells its datum."""
    for keys, pipeline in context.coordinateOperations().items():
        path = Field.path_in(pipeline)
        if path and not all(keys):
            yield _field_of_project(path)


def _pairs_in(context: QgsCoordinateTransformContext) -> Iterator[tuple[Crs, Crs]]:
    """The systems between which the project has an operation, each way."""
    for keys in context.coordinateOperations():
        try:
            first, second = (Crs.of(lasting_crs(key)) for key in keys)
        except QgsProcessingException:  # a system of another kind, which is no concern here
            continue
        yield first, second
        yield second, first


def _report_epoch(log: Log, operations: Operations, route: Route) -> None:
    used = route.operation
    frames = [crs for crs in (operations.source, operations.target) if crs.datum.is_dynamic]
    if used is None or used.epoch is None or not frames:
        return
    assumption = tr(
        "Coordinates in {frame} are taken to be of epoch {epoch}. They drift with the plate, by "
        "2.5 cm a year in Europe. If they are of another epoch, set it with the coordinate system "
        "(Layer Properties ▸ Source).",
        frame=frames[0].geographic.name,
        epoch=str(used.epoch),
    )
    if used.is_epoch_assumed:
        log.warn(assumption)
    elif not any(frame.epoch for frame in frames):
        log.info(assumption)


def _report(log: Log, operations: Operations, route: Route) -> None:
    used = route.operation
    if used is None:
        log.info(
            tr("Datum operation: {pipeline}; its accuracy is not known.", pipeline=route.pipeline)
        )
        return
    log.info(tr("Datum operation: {operation}.", operation=describe_operation(used)))
    if is_ballpark(used):
        log.warn(
            tr(
                "This is a ballpark datum shift: no operation is known here between {source} "
                "and {target}, so positions may be wrong by hundreds of metres. Assign a system "
                "with a named datum to the layer, or give the operation.",
                source=operations.source.geographic.name,
                target=operations.target.geographic.name,
            )
        )
    elif not operations.covers(used):
        log.warn(tr("The data reach beyond the area that this datum operation is made for."))
    for other in map(operations.dated, operations.known):
        if other == used or is_ballpark(other) or not operations.covers(other):
            continue
        if other.is_available:
            log.info(tr("Also possible: {operation}.", operation=describe_operation(other)))
        elif other.is_better_than(used):
            log.warn(
                tr(
                    "A better operation needs a grid file that is not installed: {operation}.",
                    operation=describe_operation(other),
                )
            )
