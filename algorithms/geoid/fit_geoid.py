"""The tool “Fit a local geoid”."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...geodesy import Geoid, GeoidModel, fit_geoid
from ...geodesy.bounds import point_bounds
from ...geodesy.geoid.grid import MAX_INTERPOLATION_ERROR, GridLayout, automatic_cell_size
from ...geodesy.geoid.plausibility import MAX_CV_RMS, disagreeing_repeats, is_plausible_geoid
from ...geodesy.geoid.surface import OutsidePatches
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import UCS_2000, Crs
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import trust_parameter
from ...toolkit.job import Job, Log, parameters
from ...toolkit.outputs import FieldSet, origin_of, write_report
from ...toolkit.text import first_few, fixed, refusal, tr
from .fit_inputs import Benchmarks, read_benchmarks, read_patches
from .fit_outputs import (
    FITTED_PROGRESS,
    check_grid_names,
    contour_fields,
    contour_levels,
    geoid_outputs,
    residual_fields,
    write_contours,
    write_grids,
    write_residuals,
)
from .fit_report import fit_report, geoid_facts
from .formatting import millimetres
from .stations import name_parameter

# The default margin is the plane's unit, about half of the points' extent, over this.
_MARGINS_PER_UNIT = 10
# Contours are traced on a grid of at most so many cells from the middle to the edge.
_MAX_CONTOUR_CELLS = 200
_NAMES_IN_REFUSAL = 20


class FitGeoid(Algorithm):
    """A tool that fits a local geoid to benchmarks, and writes it as a grid."""

    ID = "fitgeoid"
    GROUP = "geoid"
    GUIDE = GuidePage.HEIGHTS
    TAGS = (
        "geoid, quasigeoid, GNSS, levelling, benchmark, polynomial, spline, grid, GTX, "
        "геоїд, квазігеоїд, ГНСС, нівелювання, репер, поліном, сплайн, сітка"
    )

    def displayName(self) -> str:
        return tr("Fit a local geoid")

    def help(self) -> Help:
        return [
            tr(
                "Fits a geoid to benchmarks, and writes a grid that turns GNSS heights into normal ones."
            ),
            tr(
                "By default it tries polynomials, patches (a polynomial for each part of the "
                "territory) and a spline. Each benchmark in turn is left out and its height is "
                "predicted from the rest. The model with the least such error is taken."
            ),
            tr(
                "That leave-one-out RMS is the error to expect between the benchmarks. The grid "
                "covers only the benchmarks and a narrow margin round them."
            ),
            tr("Fields of “Residuals”:"),
            residual_fields(),
            tr("Fields of “Geoid contours”:"),
            contour_fields(),
            tr(
                "Points that lie close together count as one benchmark observed several times. "
                "Close means within 1/200 of the network's extent, but at least 1 m and at most "
                "100 m."
            ),
            tr("The grid gives the model to 1 mm, and may have up to 100 million cells."),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(residual_fields()), FieldSet(contour_fields(), is_ambiguous=True)]

    def declare(self) -> Iterator[Any]:
        yield from _benchmark_parameters()
        yield from _model_parameters()
        yield from _grid_parameters()
        yield trust_parameter()
        yield from geoid_outputs()

    def execute(self, job: Job) -> Results:
        check_grid_names(job)
        benchmarks = read_benchmarks(job)
        datum = benchmarks.crs.geographic
        if not datum.has_greenwich_degrees:
            raise refusal(
                "A geoid grid needs degrees from Greenwich, which {datum} does not use.",
                datum=datum.title,
            )
        geoid = _fit(job, benchmarks, datum)
        _warn_of_wrong_points(job.log, geoid, benchmarks)
        _warn_of_wrong_fields(job.log, geoid, benchmarks)
        job.log.set_progress(FITTED_PROGRESS)

        latitude = benchmarks.latitude
        longitude = benchmarks.longitude
        margin, cell = _margin_and_cell(job, geoid, benchmarks)
        layout = GridLayout.over(latitude, longitude, margin, cell)
        departure = layout.interpolation_error(geoid, latitude, longitude)
        heights = benchmarks.given.heights
        levels = contour_levels(heights, job.optional_number("INTERVAL"))
        height_range = f"{fixed(heights.min(), 3)} … {fixed(heights.max(), 3)}"
        facts = [
            *geoid_facts(geoid),
            (tr("Given geoid heights, m"), height_range),
            (tr("Datum"), datum.title),
            (tr("Grid's cell, m"), fixed(cell, 1)),
            (tr("Margin round the points, m"), fixed(margin, 0)),
            (tr("Grid's largest departure from the model, mm"), millimetres(departure, decimals=2)),
        ]
        job.log.info_values(facts)
        if departure > MAX_INTERPOLATION_ERROR:
            job.log.warn(
                tr(
                    "The grid departs from the model by over 1 mm. Take smaller cells, or fewer patches."
                )
            )

        results = write_grids(job, geoid, layout, datum)
        if job.is_given("CONTOURS"):
            coarse_cell = max(cell, (geoid.plane.unit + margin) / _MAX_CONTOUR_CELLS)
            coarse = GridLayout.over(latitude, longitude, margin, coarse_cell)
            origin = origin_of(benchmarks.layer)
            results["CONTOURS"] = write_contours(job, geoid, coarse, levels, datum, origin)
        if job.is_given("RESIDUALS"):
            results["RESIDUALS"] = write_residuals(job, geoid, benchmarks)
        accuracy = geoid.surface.accuracy
        return {
            **results,
            **write_report(job, lambda: fit_report(geoid, benchmarks, facts, datum)),
            "DEGREE": geoid.surface.degree,
            "RMS": accuracy.rms,
            "CV_RMS": accuracy.cv_rms if np.isfinite(accuracy.cv_rms) else None,
        }


def _benchmark_parameters() -> Iterator[Any]:
    yield parameters.source(
        "INPUT", tr("Benchmarks"), tr("Points in any coordinate system."), parameters.POINTS
    )
    help = tr(
        "Metres above the ellipsoid. If you have the geoid's heights already, choose "
        "their field here and leave the next one empty."
    )
    yield parameters.field("HEIGHT_FIELD", tr("Field with the GNSS height"), help, optional=False)
    yield parameters.field(
        "LEVELLED_FIELD",
        tr("Field with the levelled height"),
        tr("The normal height in metres. The GNSS height less this one is the geoid's height."),
    )
    yield parameters.field(
        "WEIGHT_FIELD",
        tr("Field with the weight"),
        tr("Such as 1/m², where m is the benchmark's RMS error. Left empty, all weigh the same."),
    )
    yield name_parameter()


def _model_parameters() -> Iterator[Any]:
    models = [tr("Choose automatically"), tr("Polynomial"), tr("Patches"), tr("Trend and spline")]
    yield parameters.choice(
        "MODEL",
        tr("Model"),
        tr(
            "The automatic choice compares all the models. If you give patches it uses them, "
            "and if you give only a degree it fits a polynomial."
        ),
        models,
    )
    help = tr(
        "From 1 to 6: the degree of the polynomial, of each patch, or of the spline's "
        "trend. Left empty, it is chosen automatically."
    )
    yield parameters.not_negative(parameters.integer("DEGREE", tr("Degree"), help))
    help = tr("Polygons that together cover all the benchmarks. Each gets its own polynomial.")
    yield parameters.source(
        "PATCHES", tr("Polygons of the patches"), help, parameters.POLYGONS, optional=True
    )
    count = parameters.integer(
        "PATCH_COUNT",
        tr("Cut into N × N patches"),
        tr("N from 1 to 10. It is used if “Polygons of the patches” is empty."),
    )
    yield parameters.advanced(parameters.not_negative(count))


def _grid_parameters() -> Iterator[Any]:
    cell = parameters.number(
        "CELL_SIZE",
        tr("Grid's cell, m"),
        tr("Left empty, the cell is small enough to give the model to 1 mm."),
    )
    margin = parameters.number(
        "MARGIN",
        tr("Margin round the points, m"),
        tr(
            "How far the grid reaches beyond the outer benchmarks. Left empty, about a "
            "twentieth of the network's extent."
        ),
    )
    interval = parameters.number(
        "INTERVAL", tr("Contour interval, m"), tr("Left empty, about fifteen contours.")
    )
    for parameter in (cell, margin, interval):
        yield parameters.advanced(parameters.not_negative(parameter))


def _fit(job: Job, benchmarks: Benchmarks, datum: Crs) -> Geoid:
    model = GeoidModel(job.choice("MODEL"))
    has_polygons = job.is_given("PATCHES")
    patches = read_patches(job, datum) if has_polygons else job.optional_integer("PATCH_COUNT")
    if patches is not None and model in (GeoidModel.POLYNOMIAL, GeoidModel.SPLINE):
        job.log.warn(tr("This model does not use the patches."))
    try:
        return fit_geoid(
            datum.ellipsoid,
            benchmarks.latitude,
            benchmarks.longitude,
            benchmarks.given.heights,
            benchmarks.given.weights,
            model=model,
            degree=job.optional_integer("DEGREE"),
            patches=patches,
        )
    except OutsidePatches as error:
        names = benchmarks.names[error.is_outside].tolist()
        shown = first_few(names[:_NAMES_IN_REFUSAL], len(names))
        raise refusal("{label}: {fault}", label=shown, fault=error.message) from None


def _warn_of_wrong_points(log: Log, geoid: Geoid, benchmarks: Benchmarks) -> None:
    """Warn of repeats that disagree, of outliers, and of an error that is large or unknown."""
    in_metres = geoid.plane.project(benchmarks.latitude, benchmarks.longitude) * geoid.plane.unit
    repeats = disagreeing_repeats(in_metres, benchmarks.given.heights)
    log.tally(
        tr("Repeated points whose heights differ by over 1 cm; all are used."),
        benchmarks.names[repeats],
        count=int(repeats.sum()),
    )
    accuracy = geoid.surface.accuracy
    is_outlier = accuracy.outliers
    outliers = benchmarks.names[is_outlier]
    log.tally(tr("Outliers, kept in the fit: check them."), outliers, len(outliers))
    # The tally names only the first few.
    for name, cv_residual in zip(outliers, accuracy.cv_residuals[is_outlier]):
        log.info(
            tr(
                "Outlier {name}: leave-one-out residual {value} mm.",
                name=name,
                value=millimetres(cv_residual),
            )
        )
    if np.isnan(accuracy.cv_rms):
        log.warn(tr("Some points are checked by no others, so the surface's error is not known."))
    elif accuracy.cv_rms > MAX_CV_RMS:
        log.warn(
            tr(
                "The leave-one-out RMS is as large as {value:.2f} m. Look for a wrong height: "
                "among few benchmarks the tool cannot tell which it is.",
                value=accuracy.cv_rms,
            )
        )


def _warn_of_wrong_fields(log: Log, geoid: Geoid, benchmarks: Benchmarks) -> None:
    """Warn if the heights are implausible for a geoid, as when the two fields are swapped."""
    bounds = point_bounds(benchmarks.latitude, benchmarks.longitude)
    ukraine = Crs.epsg(UCS_2000).territory
    in_ukraine = bounds is not None and bool(ukraine.holds(bounds))
    if not is_plausible_geoid(benchmarks.given.heights, geoid.plane.unit, in_ukraine=in_ukraine):
        log.warn(
            tr(
                "These do not look like heights of the geoid here. Check that the first field is "
                "the GNSS height and the second the levelled one."
            )
        )


def _margin_and_cell(job: Job, geoid: Geoid, benchmarks: Benchmarks) -> tuple[float, float]:
    """Return the grid's margin and cell in metres, as given or else chosen automatically."""
    margin = job.optional_number("MARGIN")
    cell = job.optional_number("CELL_SIZE")
    if margin is None:
        margin = round(geoid.plane.unit / _MARGINS_PER_UNIT)
    if cell is None:
        cell = automatic_cell_size(geoid, benchmarks.latitude, benchmarks.longitude, margin)
    return margin, cell
