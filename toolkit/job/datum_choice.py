"""Choosing a run's one datum operation, and the parameters by which the user sets it.

By default PROJ picks an operation point by point, and silently falls back on a ballpark one. Here
one operation is chosen for the whole run, pinned, and named in the log.
"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)

from ...formats import read_datum_parameters
from ...geodesy import GeodesyError
from ...geodesy.bounds import Bounds
from ..crs import (
    WGS_84,
    Crs,
    Route,
    RouteFinder,
    SavedShiftField,
    describe_operation,
    grid_remedy,
    is_ballpark,
    make_transform,
    missing_grids,
    names_codes,
    persistent_crs,
    read_bare_grid,
    read_shift_field_path,
    route_by_parameters,
)
from ..text import listed, refusal, tr
from . import parameters
from .job import Job
from .log import Log


def operation_parameter() -> QgsProcessingParameterString:
    """Return the parameter OPERATION: a code, parameters or a pipeline. See `chosen_operation`."""
    return parameters.advanced(
        parameters.text(
            "OPERATION",
            tr("Datum operation"),
            tr(
                "An EPSG code such as EPSG:5840, three or seven parameters, or a PROJ pipeline. "
                "Parameters are read as Digitals lists them (25 -141 -78.5 0 -0.35 -0.736 0), or "
                "after “+towgs84=” with the rotations' signs reversed. Left empty, the operation "
                "set in the project is used, or else QGIS's default. The log lists the other "
                "operations."
            ),
        )
    )


def shift_field_filter() -> str:
    """Return a file dialog's filter for the files of shift fields."""
    fields = tr("Transformation fields")
    return f"{fields} (*.json *.gsb *.GSB *.tif *.tiff);;{tr('All files')} (*.*)"


def shift_field_parameter() -> QgsProcessingParameterFile:
    """Return the parameter FIELD: the file of a shift field. See `chosen_shift_field_path`."""
    parameter = QgsProcessingParameterFile(
        "FIELD", tr("Transformation field"), optional=True, fileFilter=shift_field_filter()
    )
    help = tr(
        "A file from “Transform by common points”, or any NTv2 (.gsb), tinshift (.json) or PROJ's "
        "GeoTIFF grid. It is used in place of the datum operation, in either direction. A feature "
        "outside the field gets no result."
    )
    return parameters.with_help(parameter, help)


def chosen_operation(job: Job) -> str:
    """Return the value of `operation_parameter`; empty if the choice is left to the project."""
    return job.text("OPERATION").strip()


def chosen_shift_field_path(job: Job) -> str:
    """Return the value of `shift_field_parameter`; empty if no file is given."""
    return job.input_file("FIELD") if job.is_given("FIELD") else ""


def open_shift_field(path: str, operation: str) -> SavedShiftField | None:
    """Return the shift field in a file; None if no path is given. Refuse a path with an operation."""
    if path and operation:
        raise refusal("Both a transformation field and a datum operation are given. Clear one.")
    return SavedShiftField(path) if path else None


def choose_route(
    job: Job,
    source: Crs,
    target: Crs,
    bounds: Bounds | None,
    typed: str,
    shift_field: SavedShiftField | None = None,
) -> Route:
    """Return the route to `target`'s datum for data within `bounds`, and log it.

    The route uses the first of these that exists: the `shift_field`, the operation that the user
    `typed`, the project's operation, and QGIS's default. `typed` is `chosen_operation(job)`, or ""
    for a layer to which the parameter OPERATION does not apply. It has no default, since an
    operation that is left out moves the results by metres.
    """
    if shift_field:
        return _route_through_field(job.log, shift_field, source, target)
    if source.shares_datum(target):
        job.log.info(
            tr("Datum operation: none, the datum stays {datum}.", datum=target.geographic.name)
        )
        if typed:
            job.log.warn(tr("The datum does not change, so the operation given is not used."))
        return Route(source, source, source)
    if grid := read_bare_grid(typed):
        typed_field = SavedShiftField(grid.path, is_typed_forward=grid.is_forward)
        return _route_through_field(job.log, typed_field, source, target)
    operations = RouteFinder(source, target, bounds or target.area_of_use or target.territory)
    context = job.context.transformContext()
    if typed:
        chosen: Route | None = _typed_route(job.log, operations, typed)
    else:
        chosen = _route_of_project(job.log, context, operations)
    if chosen and chosen.shift_field:
        return chosen
    route = operations.settled(chosen or operations.default())
    _log_operation(job.log, operations, route, is_typed=bool(typed))
    if chosen is None:
        _warn_of_far_better(job.log, operations, route)
    _log_epoch(job.log, operations, route)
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
                "The source system carries its own shift to WGS 84, so the data go through WGS 84 "
                "and may land metres from a direct operation. If it is SK-42 or SK-63, assign the "
                "EPSG system instead."
            )
        )
    return route


def _typed_route(log: Log, operations: RouteFinder, text: str) -> Route:
    """Return the route of typed codes, parameters or a pipeline, and log any doubts about it."""
    datum_parameters = None if names_codes(text) else read_datum_parameters(text)
    if datum_parameters is None:
        return operations.typed(text)
    route, warnings = route_by_parameters(operations, datum_parameters)
    log.warn_of_each(warnings)
    return route


def _route_through_field(log: Log, shift_field: SavedShiftField, source: Crs, target: Crs) -> Route:
    """Return the route through a shift field, and log it. Refuse a field between other datums."""
    # Within one datum, only the systems themselves tell the field's direction.
    is_within_datum = source.shares_datum(target)
    start, end = (source, target) if is_within_datum else (source.geographic, target.geographic)
    route = Route(source, start, end, shift_field.transform(start, end), shift_field=shift_field)
    log.info(tr("Datum operation: {operation}.", operation=shift_field.description))
    if warning := shift_field.warning(start, end):
        log.warn(warning)
    elif not shift_field.is_own:
        log.info(shift_field.scope)
    return route


def _open_project_field(path: str) -> SavedShiftField:
    """Open a shift field that the project names, or refuse with the way to repair the project."""
    try:
        return SavedShiftField(path)
    except GeodesyError as error:
        raise refusal(
            "The project's transformation field cannot be used. Set it again, or remove it in "
            "Project ▸ Properties ▸ Transformations. {fault}",
            fault=error.message,
        ) from None


def _route_of_project(
    log: Log, context: QgsCoordinateTransformContext, operations: RouteFinder
) -> Route | None:
    """Return the route that the project's transform context sets; None if it sets none."""
    source = operations.source
    target = operations.target
    for start, end in [(source, target), *_crs_pairs(context)]:
        is_relevant = start.shares_datum(source) and end.shares_datum(target)
        pipeline = context.calculateCoordinateOperation(start.qgis, end.qgis) if is_relevant else ""
        if not pipeline:
            continue
        if path := read_shift_field_path(pipeline):
            log.info(tr("The datum operation is the project's choice."))
            return _route_through_field(log, _open_project_field(path), source, target)
        route = Route(source, start, end, make_transform(start, end, context=context))
        if not operations.works(route):
            if missing := missing_grids(pipeline):
                raise refusal(
                    "The project's operation needs the grid file “{names}”, which is not found. "
                    "{remedy} Or change the operation in Project ▸ Properties ▸ Transformations.",
                    names=listed(missing),
                    remedy=grid_remedy(),
                )
            raise refusal(
                "The project's operation from {source} to {target} does not work on these "
                "data; it may need a grid file. Change it in Project ▸ Properties ▸ "
                "Transformations.",
                source=start.title,
                target=end.title,
            )
        log.info(tr("The datum operation is the project's choice."))
        return route
    for shift_field in _fields_of_custom_systems(context):
        if shift_field.joins(source, target):
            log.info(tr("The datum operation is the project's choice."))
            return _route_through_field(log, shift_field, source, target)
    return None


def _fields_of_custom_systems(context: QgsCoordinateTransformContext) -> Iterator[SavedShiftField]:
    """Yield the project's shift fields from or to a system that has no code.

    The project lists such a system under an empty key, so only the field's file tells its datum.
    """
    for keys, pipeline in context.coordinateOperations().items():
        path = read_shift_field_path(pipeline)
        if path and not all(keys):
            yield _open_project_field(path)


def _crs_pairs(context: QgsCoordinateTransformContext) -> Iterator[tuple[Crs, Crs]]:
    """Yield the pairs of systems between which the project has an operation, in both orders."""
    for keys in context.coordinateOperations():
        try:
            first, second = (Crs.of(persistent_crs(key)) for key in keys)
        except QgsProcessingException:  # a kind of system that `Crs` does not support
            continue
        yield first, second
        yield second, first


def _warn_of_far_better(log: Log, operations: RouteFinder, route: Route) -> None:
    """Warn if the default route is metres less accurate than others that are made for the area."""
    used = route.operation
    # One that is made for another area has its own warning, which names them all.
    if used and operations.covers(used) and (better := operations.far_better(used)):
        log.warn(
            tr(
                "The default datum operation is good only to {accuracy:g} m. More accurate ones may "
                "apply here: {operations}. Give the code of the one for your country as the datum "
                "operation, or choose it in Project ▸ Properties ▸ Transformations.",
                accuracy=used.error,
                operations="; ".join(map(describe_operation, better)),
            )
        )


def _beyond_area_warning(operations: RouteFinder) -> str:
    """Return the warning of an operation for another area, with those that hold the data."""
    warning = tr("The data reach beyond the area that this datum operation is made for.")
    if not operations.covering:
        return warning
    remedy = tr(
        "These cover the data: {operations}. Give the code of the one for your country as the datum "
        "operation, or choose it in Project ▸ Properties ▸ Transformations.",
        operations="; ".join(map(describe_operation, operations.covering)),
    )
    return f"{warning} {remedy}"


def _log_epoch(log: Log, operations: RouteFinder, route: Route) -> None:
    """Log the epoch at which coordinates in a dynamic frame are taken, if assumed or not stated."""
    used = route.operation
    frames = [crs for crs in (operations.source, operations.target) if crs.datum.is_dynamic]
    if used is None or used.epoch is None or not frames:
        return
    assumption = tr(
        "Coordinates in {frame} are taken to be of epoch {epoch}. They drift with the plate, by "
        "2.5 cm a year in Europe. If they are of another epoch, set it where you choose their "
        "coordinate system.",
        frame=frames[0].geographic.name,
        epoch=str(used.epoch),
    )
    if used.is_epoch_assumed:
        log.warn(assumption)
    elif not any(frame.epoch for frame in frames):
        log.info(assumption)


def _log_operation(log: Log, operations: RouteFinder, route: Route, is_typed: bool) -> None:
    """Log the route's operation, any warning about it, and the other operations that apply."""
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
                "with a named datum, or give the operation.",
                source=operations.source.geographic.name,
                target=operations.target.geographic.name,
            )
        )
    elif not (operations.covers(used) or operations.undoes_own_shift(route)):
        log.warn(_beyond_area_warning(operations))
    for other in map(operations.dated, operations.known):
        is_used = other == used or (bool(used.codes) and other.codes == used.codes)
        if is_used or is_ballpark(other) or not operations.covers(other):
            continue
        if other.is_available:
            log.info(tr("Also possible: {operation}.", operation=describe_operation(other)))
        elif other.error < used.error:
            report = log.info if is_typed else log.warn
            report(
                tr(
                    "A better operation needs a grid file that is not installed: {operation}. The "
                    "file is “{names}”. {remedy}",
                    operation=describe_operation(other),
                    names=listed(other.missing_grids),
                    remedy=grid_remedy(),
                )
            )
