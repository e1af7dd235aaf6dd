"""The grids and layers of a fitted geoid."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsWkbTypes,
)

from ...geodesy import Geoid
from ...geodesy.arrays import Array
from ...geodesy.geoid.grid import Block, GridLayout
from ...reports import multiples, round_levels
from ...toolkit.algorithm import Results
from ...toolkit.crs import Crs
from ...toolkit.geometry import contours
from ...toolkit.job import Job, parameters
from ...toolkit.outputs import (
    Field,
    FieldStyle,
    Origin,
    colour_raster,
    open_styled,
    write_new_layer,
)
from ...toolkit.text import format_number, refusal, tr
from .fit_inputs import Benchmarks
from .grid_writer import GEOTIFF, GTX, write_grid

# The progress bar's percentage once the surface is fitted, and the part of it that a grid takes.
FITTED_PROGRESS = 40
_GRID_PROGRESS = 40

_MAX_CONTOURS = 1000
_MAX_AUTOMATIC_LEVELS = 30  # about half as many meet the surface
# The surface may pass beyond the given heights, so levels extend by this share of their range.
_SPARE_RANGE = 0.25
_MIN_SPARE = 1e-4  # metres; a flatter geoid gets no contours unless an interval is given


def geoid_outputs() -> Iterator[Any]:
    """Yield the declarations of the outputs of “Fit a local geoid”."""
    grid = QgsProcessingParameterRasterDestination("GRID", tr("Geoid grid"))
    yield parameters.with_help(grid, tr("A GeoTIFF that PROJ's vgridshift reads as it is."))
    gtx = QgsProcessingParameterFileDestination(
        "GTX", tr("The grid as GTX"), "GTX (*.gtx)", optional=True, createByDefault=False
    )
    yield parameters.with_help(gtx, tr("For field software."))
    errors = QgsProcessingParameterRasterDestination(
        "ERROR_GRID", tr("Predicted error"), optional=True, createByDefault=False
    )
    yield parameters.with_help(
        errors,
        tr(
            "A grid of the surface's RMS error in metres. It is too small if the model is too "
            "simple for the geoid."
        ),
    )
    yield parameters.optional_sink(
        "CONTOURS",
        tr("Geoid contours"),
        tr("Lines of equal geoid height."),
        parameters.LINES,
        by_default=True,
    )
    yield parameters.optional_sink(
        "RESIDUALS",
        tr("Residuals"),
        tr("The points with their residuals."),
        parameters.POINTS,
        by_default=True,
    )
    yield parameters.report(
        tr("Report: local geoid"),
        tr("The models compared, every benchmark with its residuals, and the coefficients."),
    )
    yield QgsProcessingOutputNumber("DEGREE", tr("Degree"))
    yield QgsProcessingOutputNumber("RMS", tr("RMS of the residuals, m"))
    yield QgsProcessingOutputNumber("CV_RMS", tr("Leave-one-out RMS, m"))


def residual_fields() -> Iterator[Field]:
    """Yield the fields of the output RESIDUALS."""
    help = tr("the geoid's height as given, m")
    yield Field("geoid_obs", tr("Given geoid height, m"), help, FieldStyle.METRES)
    help = tr("the geoid's height by the model, m")
    yield Field("geoid_fit", tr("Fitted, m"), help, FieldStyle.METRES)
    help = tr("the residual, given less fitted, m")
    yield Field("geoid_res", tr("Residual, m"), help, FieldStyle.METRES)
    help = tr("the residual when the benchmark is left out of the fit, m")
    yield Field("cv_resid", tr("Leave-one-out residual, m"), help, FieldStyle.METRES)
    help = tr("1 for a likely blunder; such a benchmark stays in the fit until you remove it")
    yield Field("outlier", tr("Likely blunder"), help, FieldStyle.INTEGER_FLAG)


def contour_fields() -> Iterator[Field]:
    """Yield the fields of the output CONTOURS."""
    help = tr("the geoid's height along the contour, m")
    alias = tr("Model's geoid height, m")
    yield Field("geoid_h", alias, help, FieldStyle.METRES, stale_on_move=True)
    help = tr("that height as text, for the map")
    yield Field("label", tr("Label"), help, FieldStyle.TEXT)


def check_grid_names(job: Job) -> None:
    """Refuse a grid's path whose suffix is not GeoTIFF's."""
    for name in ("GRID", "ERROR_GRID"):
        path = job.raw(name) or ""
        if Path(path).suffix.lower() not in ("", ".tif", ".tiff"):
            raise refusal("The grid “{path}” must be a GeoTIFF: end its name with .tif.", path=path)


def contour_levels(heights: Array, interval: float | None) -> list[float]:
    """Return the contours' heights in metres, at the given interval or at a round one."""
    spare = np.ptp(heights) * _SPARE_RANGE
    lowest = heights.min() - spare
    highest = heights.max() + spare
    if interval is None:
        return round_levels(lowest, highest, _MAX_AUTOMATIC_LEVELS) if spare > _MIN_SPARE else []
    if not highest - lowest < interval * _MAX_CONTOURS:
        raise refusal(
            "An interval of {value:g} m gives over {limit} contours. Take a larger one.",
            value=interval,
            limit=_MAX_CONTOURS,
        )
    return multiples(lowest, highest, interval)


def write_grids(job: Job, geoid: Geoid, layout: GridLayout, datum: Crs) -> Results:
    """Write those of GRID, ERROR_GRID and GTX that are asked for, and return their paths."""

    def blocks(function: Callable[[Array, Array], Array]) -> Iterator[Block]:
        for block in layout.values(function):
            job.log.set_progress(
                FITTED_PROGRESS + _GRID_PROGRESS * block.first_row / len(layout.latitudes)
            )
            yield block

    results = {}
    for name, function in (("GRID", geoid.heights), ("ERROR_GRID", geoid.errors)):
        if job.is_given(name):
            path = job.algorithm.parameterAsOutputLayer(job.parameters, name, job.context)
            is_geoid = name == "GRID"
            write_grid(job.files, path, GEOTIFF, layout, datum, blocks(function), is_geoid=is_geoid)
            open_styled(job.context, path, colour_raster)
            results[name] = path
    if job.is_given("GTX"):
        results["GTX"] = job.output_file("GTX")
        write_grid(
            job.files, results["GTX"], GTX, layout, datum, blocks(geoid.heights), is_geoid=True
        )
        job.log.warn(
            tr(
                "A GTX file names no datum. In the field software, use it with latitudes and "
                "longitudes on {datum}.",
                datum=datum.title,
            )
        )
    return results


def write_contours(
    job: Job, geoid: Geoid, layout: GridLayout, levels: list[float], datum: Crs, origin: Origin
) -> str:
    """Write the contours, traced on the nodes of `layout`, and return the output's id."""
    grid = np.vstack([block.values for block in layout.values(geoid.heights)])
    lines = contours(layout.latitudes, layout.longitudes, grid, levels)
    heights = [contour.level for contour in lines]
    output = write_new_layer(
        job,
        "CONTOURS",
        fields=contour_fields(),
        values={"geoid_h": heights, "label": [format_number(height, ".6g") for height in heights]},
        geometries=[contour.shape for contour in lines],
        geometry_type=QgsWkbTypes.Type.LineString,
        crs=datum,
        origin=origin,
    )
    open_styled(job.context, output, "isocols")
    return output


def write_residuals(job: Job, geoid: Geoid, benchmarks: Benchmarks) -> str:
    """Write the benchmarks with their residuals, and return the output's id."""
    given = benchmarks.given.heights
    accuracy = geoid.surface.accuracy
    values = {
        "geoid_obs": given,
        "geoid_fit": given - accuracy.residuals,
        "geoid_res": accuracy.residuals,
        "cv_resid": accuracy.cv_residuals,
        "outlier": accuracy.outliers,
    }
    output = benchmarks.write("RESIDUALS", residual_fields(), values)
    open_styled(job.context, output, "residuals")
    return output
