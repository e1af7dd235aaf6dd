"""The log's lines, the report and the layer of arrows for a fit by common points."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress

import numpy as np
from qgis.core import QgsProcessingException, QgsWkbTypes

from ...geodesy import GeodesyError
from ...geodesy.arrays import Array
from ...geodesy.transformations.plane import PlaneTransformation
from ...geodesy.units import METRES_IN_KILOMETRE, SECONDS_IN_DEGREE
from ...reports import COLOURS, Document, Plot, round_levels
from ...toolkit.crs import Crs, ellipsoid_line
from ...toolkit.geometry import line_strings
from ...toolkit.job import Job
from ...toolkit.outputs import Field, FieldStyle, Origin, open_styled, write_new_layer
from ...toolkit.text import fixed, format_number, listed, tr
from .fit import Fit, Method, method_names
from .read_points import Pairs

_MAX_SCALE_ERROR = 1e-3  # in any direction; a fit beyond this or the next gets a warning
_MAX_RMS = 1  # metres
_MIN_ARROW = 1e-4  # metres; a smaller one is rounding, and is not magnified to be seen
_MESH_COLOUR = "#c8d0da"


def fit_facts(fit: Fit, source: Crs, target: Crs) -> Iterator[tuple[str, str]]:
    """Yield the labels and values that summarise the fit, for the log and the report."""
    if not target.axes.are_usual:
        axes_text = tr(
            "{x} and {y}. The fit and its report take them with the signs that make them grow to "
            "the north and to the east.",
            x=target.axes.x_label,
            y=target.axes.y_label,
        )
        yield tr("The target's axes"), axes_text
    if source.upright != target.upright:
        yield (
            tr("Projection changed before the fit, with no datum shift"),
            f"{source.title} → {target.title}",
        )
    points = fit.points
    yield tr("Transformation"), method_names()[fit.method]
    yield tr("Common points"), str(len(points.names))
    if len(points.clusters) < len(points.names):
        yield tr("Different points, with repeats counted as one"), str(len(points.clusters))
    if fit.shift_field is None:
        yield from _parameters(fit.plane)
        yield tr("RMS of the residuals, m"), fixed(fit.rms, 4)
    yield tr("Leave-one-out RMS, m"), _format_error(fit.cv_rms)


def _parameters(plane: PlaneTransformation) -> Iterator[tuple[str, str]]:
    shift = plane.target_centre - plane.centre
    yield "X₀, Y₀", format_point(plane.centre, decimals=4)
    yield "X₀′, Y₀′", format_point(plane.target_centre, decimals=4)
    yield "a, b, c, d", _format_numbers(plane.matrix.ravel(), decimals=10)
    yield tr("Shift of the centre north and east, m"), format_point(shift, decimals=3)
    yield tr("Scale − 1, ppm"), fixed((plane.scale - 1) * 1e6, 3)
    yield tr("Rotation clockwise, seconds"), fixed(plane.rotation * SECONDS_IN_DEGREE, 3)


def format_point(point: complex, decimals: int) -> str:
    """Return a point's northing and easting as text."""
    return _format_numbers((point.real, point.imag), decimals)


def _format_numbers(values: Iterable[float], decimals: int) -> str:
    return "; ".join(fixed(value, decimals) for value in values)


def _format_error(value: float | None) -> str:
    return "—" if value is None else fixed(value, 4)


def fit_warnings(fit: Fit, pairs: Pairs) -> Iterator[str]:
    """Yield the warnings of a fit that is unchecked, distorting or inaccurate, or has outliers."""
    plane = fit.plane
    if fit.shift_field is None and not plane.is_checked:
        unchecked = tr(
            "There are only just enough points, so nothing checks the fit: its RMS of 0 means nothing."
        )
        yield f"{unchecked} {pairs.assumed_order}".rstrip()
    elif fit.cv_rms is None:
        yield tr(
            "No point lies among the others, so nothing checks the fit, and its error is not known."
        )
    if plane.is_checked and pairs.assumed_order:
        on_one_line = tr("The points lie on one line, so the fit cannot show swapped X and Y.")
        yield f"{on_one_line} {pairs.assumed_order}"
    is_mirrored = np.linalg.det(plane.matrix) <= 0
    # The singular values are the greatest and the least scale in any direction.
    scales = np.linalg.svd(plane.matrix, compute_uv=False)
    is_stretched = fit.points.has_scale and np.abs(scales - 1).max() > _MAX_SCALE_ERROR
    if is_mirrored or is_stretched:
        yield tr(
            "The fit mirrors the layer or changes lengths by over 0.1 %. Check which field is X."
        )
    rms = (fit.cv_rms or 0) if fit.shift_field else fit.rms
    if rms > _MAX_RMS:
        yield tr("The residuals are over a metre. Check the points and both coordinate systems.")
    if fit.outliers.any():
        yield tr(
            "Common points that do not fit the others, and are kept: {names}. Check them.",
            names=listed(fit.points.names[fit.outliers]),
        )


def fit_report(fit: Fit, facts: list[tuple[str, str]], pairs: Pairs, target: Crs) -> Document:
    """Return the report: the facts, the methods compared, and each point's residuals."""
    report = Document(tr("Transformation by common points"))
    report.paragraph(f"{tr('Target system')}: {target.title}. {ellipsoid_line(target)}")
    report.table(facts)
    if fit.shift_field is None:
        report.paragraph(
            tr("X′ = X₀′ + a(X − X₀) + b(Y − Y₀), and Y′ = Y₀′ + c(X − X₀) + d(Y − Y₀).")
        )
    for note in pairs.notes:
        report.paragraph(note)
    for warning in (*pairs.warnings, *fit_warnings(fit, pairs)):
        report.warning(warning)
    report.heading(tr("Methods compared"))
    report.table(_comparison(fit), header=(tr("Transformation"), tr("Leave-one-out RMS, m")))
    report.paragraph(
        tr("The leave-one-out error is the one to expect at a new point among the given ones.")
    )
    report.heading(tr("Residuals of the common points after a similarity"))
    report.drawing(_residual_map(fit).as_drawing())
    header = (
        tr("Point"),
        tr("vX, m"),
        tr("vY, m"),
        tr("v, m"),
        tr("Miss when left out, m"),
        tr("Note"),
    )
    rows = (
        (
            name,
            fixed(residual.real, 3),
            fixed(residual.imag, 3),
            fixed(abs(residual), 3),
            fixed(abs(cv_residual), 3),
            tr("does not fit") if is_outlier else "",
        )
        for name, residual, cv_residual, is_outlier in zip(
            fit.points.names, fit.residuals, fit.cv_residuals, fit.outliers
        )
    )
    report.table(rows, header)
    return report


def _comparison(chosen: Fit) -> Iterator[tuple[str, str]]:
    """Yield each method's name and leave-one-out RMS, or a dash if the points do not allow it."""
    for method, name in zip(Method, method_names()):
        if method == chosen.method:
            yield f"{name} ✓", _format_error(chosen.cv_rms)
            continue
        error = None
        with suppress(GeodesyError, QgsProcessingException):
            error = Fit.of(chosen.points, method).cv_rms
        yield name, _format_error(error)


def _residual_map(fit: Fit) -> Plot:
    """Return a map of the residuals after a similarity, with a shift field's triangles."""
    points = fit.points
    residuals = PlaneTransformation.fit(points.source, points.target, affine=False).residuals
    factor = _magnification(points.target, residuals)
    starts = points.target / METRES_IN_KILOMETRE
    ends = (points.target + factor * residuals) / METRES_IN_KILOMETRE
    drawn = np.append(starts, ends)
    plot = Plot(drawn.imag, drawn.real, tr("East, km"), tr("North, km"), format_number, is_map=True)
    if fit.shift_field is not None:
        nodes = points.clusters.mean(starts)
        for vertices in nodes[fit.shift_field.mesh.triangles[:, [0, 1, 2, 0]]]:
            plot.line(vertices.imag, vertices.real, _MESH_COLOUR, width=0.5)
    for arrow in np.column_stack([starts, ends]):
        plot.line(arrow.imag, arrow.real, COLOURS[0], width=1.2)
    plot.dots(starts.imag, starts.real, radius=1.5, fill=COLOURS[0])
    plot.dots(starts.imag[fit.outliers], starts.real[fit.outliers], radius=6, outline=COLOURS[1])
    plot.legend(f"× {factor:.0f}", COLOURS[0])
    plot.legend(tr("largest: {value:.3f} m", value=float(np.abs(residuals).max())), COLOURS[0])
    plot.legend(tr("○ likely blunder"), COLOURS[1])
    return plot


def _magnification(points: Array, vectors: Array) -> float:
    """Return a round factor that keeps nine vectors in ten shorter than the points' spacing."""
    spacing = np.hypot(np.ptp(points.real), np.ptp(points.imag)) / len(points) ** 0.5
    lengths = np.abs(vectors[np.isfinite(vectors)])
    typical = np.percentile(lengths, 90) if len(lengths) else 0
    if typical < _MIN_ARROW:
        return 1
    return max(round_levels(0, spacing / typical, 3)[0], 1)


def arrow_fields() -> Iterator[Field]:
    """Yield the fields of the output RESIDUALS."""
    yield Field("point", tr("Point"), tr("the common point's name"), FieldStyle.TEXT)
    help = tr("the computed X and Y less the known ones, m")
    yield Field("miss_x", tr("Miss to the north, m"), help, FieldStyle.METRES)
    yield Field("miss_y", tr("Miss to the east, m"), help, FieldStyle.METRES)
    help = tr("the distance between the two positions, m")
    yield Field("miss", tr("Miss when left out, m"), help, FieldStyle.METRES)
    help = tr("1 for a likely blunder")
    yield Field("outlier", tr("Likely blunder"), help, FieldStyle.INTEGER_FLAG)


def write_arrows(job: Job, fit: Fit, target: Crs) -> str:
    """Write an arrow from each point's target toward where the other points predict it."""
    points = fit.points
    factor = _magnification(points.target, fit.cv_residuals)
    job.log.info(tr("The arrows are {times:.0f} times as long as the misses.", times=factor))
    ends = points.target - factor * np.nan_to_num(fit.cv_residuals)
    vertices = np.column_stack([points.target, ends]).ravel()
    is_checked = np.isfinite(fit.cv_residuals)
    values = {
        "point": list(map(str, points.names)),
        "miss_x": np.where(is_checked, -fit.cv_residuals.real, np.nan),
        "miss_y": np.where(is_checked, -fit.cv_residuals.imag, np.nan),
        "miss": np.abs(fit.cv_residuals),
        "outlier": fit.outliers.astype(float),
    }
    arrows = line_strings(
        *target.axes.from_compass(vertices.real, vertices.imag), np.arange(0, len(vertices) + 1, 2)
    )
    output = write_new_layer(
        job,
        "RESIDUALS",
        arrow_fields(),
        values,
        arrows,
        QgsWkbTypes.Type.LineString,
        target,
        origin=Origin(),
    )
    open_styled(job.context, output, "arrows")
    return output
