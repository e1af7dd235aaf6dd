"""The tool “Transform by common points”."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsVectorLayer,
)

from ...geodesy.arrays import Array
from ...toolkit.algorithm import Help, Results
from ...toolkit.crs import Crs, convert
from ...toolkit.crs_algorithm import CrsAlgorithm, save_parameter
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import Batch, check_layer, input_layer, is_trusted, trust_parameter
from ...toolkit.job import Job, Log, operation_parameter, parameters
from ...toolkit.outputs import (
    FieldSet,
    Origin,
    copy_layer,
    move_features,
    origin_of,
    warn_of_old_coordinates,
    write_report,
)
from ...toolkit.text import fixed, refusal, tr
from .displacement import check_displacement
from .fit import CommonPoints, Fit, Method, method_names
from .fitted_crs import fitted_crs, key_facts
from .point_inputs import readable_path
from .read_points import FIELDS, SECOND_FIELDS, Pairs, read_pairs
from .report import arrow_fields, fit_facts, fit_report, fit_warnings, write_arrows
from .shift_field_files import ShiftFieldWriter, check_shift_field_outputs
from .sides import Side


class FitCommonPoints(CrsAlgorithm):
    """A tool that moves a layer by a transformation fitted to points known in both systems."""

    ID = "fitcommonpoints"
    GROUP = "zones"
    GUIDE = GuidePage.ARCHIVE
    TAGS = (
        "Helmert, similarity, affine, common points, key, SK-63, UCS-2000, local system, "
        "Гельмерт, подібність, афінне, спільні точки, ключ переходу, СК-63, УСК-2000, місцева "
        "система, field, triangles, spline, NTv2, поле трансформації, трикутники, сплайн, "
        "суміщені пункти, перетворити, Georeferencer, GCP, прив’язка"
    )

    def displayName(self) -> str:
        return tr("Transform by common points")

    def help(self) -> Help:
        return [
            tr("Moves a layer into another plane system by points known in both."),
            tr(
                "The common points may be a layer, a text file or a workbook. For a file, leave "
                "the four fields of X and Y empty, and its columns are found automatically."
            ),
            tr(
                "They may also come as two lists, whose points are paired by name, or as the "
                "Georeferencer's .points file. Either side may be in degrees. Name the system of "
                "degrees from GNSS, or they are taken on the datum of their side."
            ),
            tr(
                "If the two systems differ in zone or projection, the layer is first converted to "
                "the target's projection, with no change of datum. A layer with no coordinate "
                "system is transformed from its numbers as they are."
            ),
            tr(
                "A similarity needs 2 points and an affine transformation 3. With two more, a "
                "wrong point can be found: the log names it, but it stays in the fit. The result "
                "is reliable only between the points."
            ),
            tr(
                "A field, of triangles or by a spline, passes through every common point (up to "
                "3000) and follows the distortions of an old network across a district. Outside "
                "the points it gives no result. Saved as a file, it serves every zone of the two "
                "datums."
            ),
            tr(
                "The error to expect is the leave-one-out RMS: each point in turn is left out, "
                "computed from the others and compared with its known position. The layer “Misses "
                "of the common points” has these fields:"
            ),
            arrow_fields(),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(arrow_fields())]

    def declare(self) -> Iterator[Any]:
        yield parameters.source(
            "INPUT", tr("Input layer"), tr("In a projected system, or with none.")
        )
        yield parameters.source(
            "POINTS",
            tr("Common points"),
            tr(
                "A layer, a text file or a workbook with both pairs of coordinates, or the "
                "Georeferencer's .points file. With a second list, the points in the layer's system."
            ),
            parameters.TABLES,
        )
        yield parameters.source(
            "SECOND_LIST",
            tr("Second list, in the target"),
            tr("A file or a point layer with the new coordinates. Points are paired by name."),
            parameters.TABLES,
            optional=True,
        )
        labels = (
            tr("X (north) in the layer's system"),
            tr("Y (east) in the layer's system"),
            tr("X (north) in the target"),
            tr("Y (east) in the target"),
        )
        help = tr("For a text file or a workbook, leave all four empty to have them found.")
        for name, label in zip(FIELDS, labels):
            yield parameters.field(name, label, help, layer="POINTS")
        yield parameters.required_crs("TARGET_CRS", tr("Target system"), tr("A projected system."))
        help = tr(
            "Needed if they are not in the target system, as degrees from GNSS are not. Left empty, "
            "it is the one that their layer or file names, or else the target's."
        )
        yield parameters.crs("TO_CRS", tr("System of the points' new coordinates"), help)
        help = tr("A similarity keeps shapes. The report compares all four.")
        yield parameters.choice("METHOD", tr("Transformation"), help, method_names())
        help = tr("For the log and the report, and to pair two lists. Left empty, it is guessed.")
        yield parameters.field(
            "NAME_FIELD", tr("Field with the point's name"), help, layer="POINTS"
        )
        yield from map(parameters.advanced, _rare_point_parameters())
        help = tr("For the system that a similarity or an affine fit gives.")
        yield parameters.advanced(parameters.text("NAME", tr("Name of the new system"), help))
        yield parameters.advanced(save_parameter())
        yield trust_parameter()
        yield from _outputs()

    def checkParameterValues(
        self, values: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """Accept a table that QGIS cannot open as a layer, since the catalogue reader may read it."""
        tables = {"POINTS": (*FIELDS, "NAME_FIELD"), "SECOND_LIST": SECOND_FIELDS}
        for name, fields in tables.items():
            if readable_path(values.get(name)):
                stand_in = QgsVectorLayer("None", "", "memory")
                values = {**values, name: stand_in, **dict.fromkeys(fields)}
        result: tuple[bool, str] = super().checkParameterValues(values, context)
        return result

    def execute(self, job: Job) -> Results:
        layer = input_layer(job, "INPUT")
        target = job.crs("TARGET_CRS")
        has_crs = bool(Crs.if_known(layer.source.sourceCrs()))
        coordinate_check = check_layer(layer, is_trusted(job)) if has_crs else None
        # A layer with no system is taken to be in the target already, and so is fitted as it is.
        plane = target.upright  # on which the fit is made
        source = coordinate_check.crs if coordinate_check else plane
        _require_metres(source)
        _require_metres(target)
        method = Method(job.choice("METHOD"))
        known_source = source if has_crs else None
        check_shift_field_outputs(job, method, known_source, target)
        pairs = read_pairs(
            job,
            Side.of(job, known_source, "FROM_CRS", is_trusted(job)),
            Side.of(job, target, "TO_CRS", is_trusted(job)),
            layer.extent,
        )
        fit = Fit.of(_on_target_plane(pairs, known_source, target), method)
        is_saved = job.is_given("FIELD") or job.is_given("NTV2")
        if is_saved or job.flag("SAVE"):
            _warn_of_unsaved_error(job.log, pairs, fit)
        if has_crs:
            check_displacement(job.log, fit.points, source, plane, is_saved=is_saved)

        facts = [*pairs.facts, *fit_facts(fit, source, target)]
        if method == Method.SIMILARITY and not has_crs and target.axes.are_usual:
            facts += key_facts(fit.plane, target)
        job.log.info_values(facts)
        job.log.warn_of_each(list(fit_warnings(fit, pairs)))
        warn_of_old_coordinates(layer, self.known_field_sets())

        def move(batch: Batch) -> None:
            if coordinate_check:
                coordinate_check.check(batch)
            _move(batch, fit, source, plane)

        results: Results = {"RMS": fit.rms, "CV_RMS": fit.cv_rms}
        name = job.text("NAME").strip() or tr("Local system")
        new_crs = None if fit.shift_field else _try_crs(job.log, fit, known_source, target, name)
        self.save_after_run(job, new_crs)
        results["CRS_WKT"] = new_crs.wkt if new_crs else None
        if fit.geographic:
            results.update(ShiftFieldWriter(job, fit, fit.geographic, source, plane).write())
        if job.is_given("RESIDUALS"):
            results["RESIDUALS"] = write_arrows(job, fit, target)
        history = tr(
            "The coordinates were transformed by common points; the leave-one-out RMS error is "
            "{error} m.",
            error=fixed(np.nan if fit.cv_rms is None else fit.cv_rms, 3),
        )
        if has_crs:
            history += " " + tr("Before that they were in {crs}.", crs=source.title)
        # One move, since a layer's history keeps only one of two equal items.
        error = max(fit.cv_rms or 0, pairs.origin.error)
        text = f"{history} {pairs.origin.text}"
        origin = origin_of(layer) + Origin.of_conversion(text, error, known_source)
        results["OUTPUT"] = copy_layer(job, layer, move, crs=target.qgis, origin=origin)
        return {**results, **write_report(job, lambda: fit_report(fit, facts, pairs, target))}


def _rare_point_parameters() -> Iterator[Any]:
    """Yield the parameters for lists whose fields or systems cannot be found."""
    labels = (
        tr("X (north) in the second list"),
        tr("Y (east) in the second list"),
        tr("Field with the names in the second list"),
    )
    help = tr("Left empty, it is found from the list.")
    for name, label in zip(SECOND_FIELDS, labels):
        yield parameters.field(name, label, help, layer="SECOND_LIST")
    help = tr("Needed only if they are in another system, or on another datum, than the layer.")
    yield parameters.crs("FROM_CRS", tr("System of the points' old coordinates"), help)
    yield operation_parameter()


def _outputs() -> Iterator[Any]:
    def file(name: str, label: str, help: str, formats: str) -> Any:
        parameter = QgsProcessingParameterFileDestination(name, label, formats, None, True, False)
        return parameters.with_help(parameter, help)

    yield parameters.sink("OUTPUT", tr("Transformed"), tr("The layer in the target system."))
    help = tr("An arrow for each point's miss when it is left out.")
    yield parameters.optional_sink(
        "RESIDUALS", tr("Misses of the common points"), help, parameters.LINES
    )
    help = tr("Give it as “Transformation field” to Spheroid's other tools. PROJ reads it too.")
    yield file("FIELD", tr("The field's file"), help, "JSON (*.json)")
    help = tr("For other programs and field controllers.")
    yield file("NTV2", tr("The field as NTv2"), help, "NTv2 (*.gsb)")
    yield parameters.report(
        tr("Report: common points"),
        tr("The parameters, the methods compared, and each point's residual."),
    )
    yield QgsProcessingOutputNumber("RMS", tr("RMS of the residuals, m"))
    yield QgsProcessingOutputNumber("CV_RMS", tr("Leave-one-out RMS, m"))
    yield QgsProcessingOutputString("CRS_WKT", tr("The fit as a coordinate system"))


def _try_crs(log: Log, fit: Fit, source: Crs | None, target: Crs, name: str) -> Crs | None:
    """Return the fit as a coordinate system, or log why it gives none.

    The moved layer is right without that system, so a failure here does not stop the run.
    """
    try:
        return fitted_crs(fit, source, target, name)
    except QgsProcessingException as error:
        log.info(tr("The fit is not given as a coordinate system. {cause}", cause=error))
        return None


def _require_metres(crs: Crs) -> None:
    if crs.is_geographic or crs.unit != 1:
        raise refusal(
            "{crs} is not in metres. Both systems must be plane ones in metres.", crs=crs.title
        )


def _on_target_plane(pairs: Pairs, source: Crs | None, target: Crs) -> CommonPoints:
    """Return the common points on the target's plane. With no `source`, the old ones stay as they are."""
    plane = target.upright
    old = _to_target_plane(source or plane, plane, pairs.source.northing, pairs.source.easting)
    if np.isnan(old).any():
        raise refusal("The common points lie off the map of {crs}.", crs=target.title)
    north, east = target.axes.to_compass(pairs.target.northing, pairs.target.easting)
    has_scale = source is not None or not pairs.listed.is_in_pixels
    return CommonPoints(
        pairs.listed.labels, old, north + 1j * east, plane if source else None, has_scale
    )


def _warn_of_unsaved_error(log: Log, pairs: Pairs, fit: Fit) -> None:
    """Warn if a saved field or system will look more exact than the points that gave it."""
    if pairs.origin.error > (fit.cv_rms or 0):
        log.warn(
            tr(
                "The points were converted by an operation that is good to {error:g} m. A saved "
                "field or system records only the leave-one-out RMS, which does not include that.",
                error=float(pairs.origin.error),
            )
        )


def _to_target_plane(source: Crs, target: Crs, northing: Array, easting: Array) -> Array:
    """Return points in the target's projection with no datum shift, as northing + i·easting."""
    northing, easting = convert(source, target, northing, easting)
    return northing + 1j * easting


def _move(batch: Batch, fit: Fit, source: Crs, target: Crs) -> None:
    vertices = batch.vertices
    points = _to_target_plane(source, target, vertices.northing, vertices.easting)
    batch.reject(vertices.any(~np.isfinite(points)), tr("No result: PROJ cannot transform it."))
    moved = fit.apply(points)
    if fit.shift_field:
        batch.reject(
            vertices.any(np.isnan(moved)),
            tr("No result: outside the common points, where there is no field."),
        )
    else:
        batch.warn(
            vertices.any(fit.plane.is_far(points)),
            tr("Far outside the common points, where the fit may not hold."),
        )
    move_features(batch, *target.axes.from_compass(moved.real, moved.imag))
