"""The report on a fitted geoid."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geodesy import Geoid
from ...geodesy.arrays import Array
from ...geodesy.geoid.patches import PatchedSurface
from ...geodesy.geoid.polynomials import Powers, exponents
from ...geodesy.geoid.spline import SplineSurface
from ...geodesy.geoid.surface import Surface
from ...geodesy.units import METRES_IN_KILOMETRE, MILLIMETRES_IN_METRE
from ...reports import COLOURS, Document, Plot
from ...toolkit.crs import Crs, ellipsoid_line
from ...toolkit.text import fixed, format_number, tr
from .fit_inputs import Benchmarks
from .formatting import BLACK, millimetres, with_tick

_HEIGHT_DECIMALS = 4
_SUPERSCRIPTS = {1: "", 2: "²", 3: "³", 4: "⁴", 5: "⁵", 6: "⁶"}

_BELOW_COLOUR = COLOURS[0]
_ABOVE_COLOUR = COLOURS[1]
_MIN_FULL_SCALE = 1e-4  # metres; a smaller residual never gets the largest dot
# Pixels.
_MIN_RADIUS = 1
_RADIUS_RANGE = 9
_RING_GAP = 3
_FULL_DOTS_PER_SIDE = 15  # with more than 15 × 15 points, the dots shrink


def model_name(surface: Surface) -> str:
    """Return the translated name of a surface's model, with its degree."""
    if isinstance(surface, PatchedSurface):
        return tr(
            "{count} patches of degree {degree}",
            count=len(surface.patches.names),
            degree=surface.degree,
        )
    if isinstance(surface, SplineSurface):
        kind = tr("multiquadric") if surface.width else tr("thin-plate")
        return tr("Trend of degree {degree} with a {kind} spline", degree=surface.degree, kind=kind)
    return tr("Polynomial of degree {degree}", degree=surface.degree)


def geoid_facts(geoid: Geoid) -> Iterator[tuple[str, str]]:
    """Yield the labels and values that summarise the fit, for the log and the report."""
    surface = geoid.surface
    accuracy = surface.accuracy
    yield tr("Model"), model_name(surface)
    yield tr("Benchmarks"), str(len(accuracy.residuals))
    if len(accuracy.clusters) < len(accuracy.residuals):
        yield tr("Different places, each counted once"), str(len(accuracy.clusters))
    yield tr("RMS, mm"), millimetres(accuracy.rms)
    yield tr("Standard error of unit weight, mm"), millimetres(accuracy.unit_error)
    yield tr("Leave-one-out RMS, mm"), millimetres(accuracy.cv_rms)
    if isinstance(surface, PatchedSurface):
        yield tr("Largest step between patches, mm"), millimetres(surface.largest_step)


def fit_report(
    geoid: Geoid, benchmarks: Benchmarks, facts: list[tuple[str, str]], datum: Crs
) -> Document:
    """Return the report: the facts, the models compared, the residuals and the coefficients."""
    report = Document(tr("Local geoid"))
    report.paragraph(ellipsoid_line(datum))
    report.table(facts)
    report.paragraph(
        tr("The leave-one-out error is the one to expect at a new point among the given ones.")
    )
    _add_comparison(report, geoid)
    _add_residuals(report, geoid, benchmarks)
    _add_benchmarks(report, geoid, benchmarks)
    _add_rejected(report, benchmarks)
    _add_coefficients(report, geoid)
    return report


def _add_comparison(report: Document, geoid: Geoid) -> None:
    report.heading(tr("Models compared"))
    rows = (
        (
            with_tick(model_name(surface), is_chosen=surface is geoid.surface),
            millimetres(surface.accuracy.rms),
            millimetres(surface.accuracy.cv_rms),
        )
        for surface in geoid.compared
    )
    report.table(rows, header=(tr("Model"), tr("RMS, mm"), tr("Leave-one-out RMS, mm")))


def _add_residuals(report: Document, geoid: Geoid, benchmarks: Benchmarks) -> None:
    report.heading(tr("Leave-one-out residuals"))
    cv_residuals = np.nan_to_num(geoid.surface.accuracy.cv_residuals)
    outliers = geoid.surface.accuracy.outliers
    in_metres = geoid.plane.project(benchmarks.latitude, benchmarks.longitude) * geoid.plane.unit
    z = in_metres / METRES_IN_KILOMETRE
    report.drawing(_residual_map(z.real, z.imag, cv_residuals, outliers).as_drawing())
    if outliers.any():
        rows = zip(benchmarks.names[outliers], map(millimetres, cv_residuals[outliers]))
        report.table(rows, header=(tr("Outlier"), tr("Leave-one-out residual, mm")))


def _add_benchmarks(report: Document, geoid: Geoid, benchmarks: Benchmarks) -> None:
    report.heading(tr("Benchmarks"))
    accuracy = geoid.surface.accuracy
    given = benchmarks.given.heights
    columns = {
        tr("Benchmark"): benchmarks.names,
        tr("Given geoid height, m"): (fixed(height, _HEIGHT_DECIMALS) for height in given),
        tr("Fitted, m"): (fixed(height, _HEIGHT_DECIMALS) for height in given - accuracy.residuals),
        tr("Residual, mm"): map(millimetres, accuracy.residuals),
        tr("Leave-one-out residual, mm"): map(millimetres, accuracy.cv_residuals),
        tr("Flag"): np.where(accuracy.outliers, tr("outlier"), ""),
    }
    report.table(zip(*columns.values()), header=list(columns))


def _add_rejected(report: Document, benchmarks: Benchmarks) -> None:
    if benchmarks.rejected:
        report.heading(tr("Benchmarks not used"))
        report.table(benchmarks.rejected, header=(tr("Benchmark"), tr("Reason")), text_columns=2)


def _residual_map(northing: Array, easting: Array, cv_residuals: Array, outliers: Array) -> Plot:
    """Return a map of points in kilometres, on which a dot's area grows with its residual."""
    plot = Plot(easting, northing, tr("East, km"), tr("North, km"), format_number, is_map=True)
    sizes = np.abs(cv_residuals)
    largest = max(sizes.max(), _MIN_FULL_SCALE)
    shrinking = min(1, _FULL_DOTS_PER_SIDE / len(cv_residuals) ** 0.5)
    radius = (_MIN_RADIUS + _RADIUS_RANGE * np.sqrt(sizes / largest)) * shrinking

    is_above = cv_residuals >= 0
    plot.dots(easting[is_above], northing[is_above], radius[is_above], fill=_ABOVE_COLOUR)
    plot.legend(tr("● above model"), _ABOVE_COLOUR)
    is_below = cv_residuals < 0
    plot.dots(easting[is_below], northing[is_below], radius[is_below], fill=_BELOW_COLOUR)
    plot.legend(tr("● below model"), _BELOW_COLOUR)
    ring_radius = radius[outliers] + _RING_GAP
    plot.dots(easting[outliers], northing[outliers], ring_radius, outline=BLACK)
    plot.legend(tr("○ outlier"), BLACK)
    plot.legend(tr("largest: {value:.0f} mm", value=largest * MILLIMETRES_IN_METRE), BLACK)
    return plot


def _add_coefficients(report: Document, geoid: Geoid) -> None:
    surface = geoid.surface
    plane = geoid.plane
    report.heading(tr("Coefficients"))
    report.paragraph(
        tr(
            "The polynomial gives metres, with x = {x} and y = {y}. X (north) and Y (east) "
            "are Gauss-Krüger coordinates with the central meridian {meridian}° and no false "
            "easting.",
            x=_scaling_text("X", plane.origin.real, plane.unit),
            y=_scaling_text("Y", plane.origin.imag, plane.unit),
            meridian=plane.projection.central_meridian,
        )
    )
    if isinstance(surface, PatchedSurface):
        titles = [tr("Patch {name}", name=name) for name in surface.patches.names]
    else:
        titles = [tr("Coefficient")]
    terms = [_term(powers) for powers in exponents(surface.degree)]
    for title, coefficients in zip(titles, surface.coefficients):
        rows = ((term, fixed(value, 7)) for term, value in zip(terms, coefficients))
        report.table(rows, header=(tr("Term"), title))
    if isinstance(surface, SplineSurface):
        report.paragraph(
            tr(
                "These coefficients give only the trend, without the spline. Take heights from "
                "the grid."
            )
        )


def _scaling_text(letter: str, origin: float, unit: float) -> str:
    """Return the formula that scales a coordinate: (Y + 885)/14000 for an origin at −885 m."""
    sign = "+" if origin < 0 else "−"
    return f"({letter} {sign} {abs(origin):.0f})/{unit:.0f}"


def _term(powers: Powers) -> str:
    """Return a term such as x²y, in the surveyor's letters: x is north."""
    factors = _factor("x", powers.northing) + _factor("y", powers.easting)
    return factors or "1"


def _factor(letter: str, power: int) -> str:
    return letter + _SUPERSCRIPTS[power] if power else ""
