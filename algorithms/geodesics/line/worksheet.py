"""The worksheet of one line: the classical computation step by step, beside the rigorous result."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ....geodesy.geodesics.classical import MidLatitudeWorking
from ....geodesy.geodesics.reductions import Reductions, reduction_working
from ....reports import Document, StyleSheet
from ....toolkit.crs import Crs, ellipsoid_line
from ....toolkit.text import tr
from . import steps
from .quantities import Kind, Quantity, corrections_of, elements_of, end_of, start_of
from .solution import Line, Problem, Solution


def problem_title(problem: Problem) -> str:
    """Return the translated title of the worksheet and of the log."""
    return {
        Problem.INVERSE: tr("The inverse geodetic problem"),
        Problem.DIRECT: tr("The direct geodetic problem, from an azimuth"),
        Problem.DIRECT_ON_PLANE: tr("The direct geodetic problem, from a grid bearing"),
    }[problem]


def classical_name(problem: Problem) -> str:
    """Return the translated name of the classical method that solves this problem."""
    is_direct = problem is Problem.DIRECT
    return tr("Auxiliary point") if is_direct else tr("Gauss's mid-latitude formulas")


def describe_crs(crs: Crs) -> Iterator[str]:
    """Yield sentences on the system's ellipsoid, and on its axes and unit if they are unusual."""
    yield ellipsoid_line(crs)
    if not crs.axes.are_usual:
        yield crs.axes.note
    if not crs.is_geographic and crs.unit != 1:
        yield tr(
            "X and Y are in the system's unit of {unit:.10g} m; all other lengths are metres.",
            unit=crs.unit,
        )


def given_values(solution: Solution) -> Iterator[Quantity]:
    """Yield the quantities that the user typed."""
    line = solution.rigorous
    elements = elements_of(line)
    yield from start_of(line).plane if line.start.is_plane else start_of(line).geodetic
    if solution.problem is Problem.INVERSE:
        yield from end_of(line).plane if line.end.is_plane else end_of(line).geodetic
    elif solution.problem is Problem.DIRECT:
        yield from (elements.azimuth, elements.distance)
    else:
        yield from (elements.grid_bearing, elements.grid_distance)


def geodetic_results(problem: Problem, line: Line) -> list[Quantity]:
    """Return the quantities that both the rigorous and the classical method compute."""
    elements = elements_of(line)
    if problem is Problem.DIRECT:
        return [*end_of(line).geodetic, elements.back_azimuth]
    return [elements.distance, elements.azimuth, elements.back_azimuth]


def worksheet(solution: Solution, warnings: Iterable[str]) -> Document:
    """Return the printable worksheet, with the warnings at its head."""
    line = solution.rigorous
    report = Document(problem_title(solution.problem), StyleSheet.WORKSHEET)
    report.paragraph(f"{tr('Coordinate system')}: {line.crs.title}")
    report.paragraph(" ".join(describe_crs(line.crs)))
    for warning in warnings:
        report.warning(warning)
    report.heading(tr("Given values"))
    _add_steps(report, given_values(solution))
    # The parts come in the order in which one would compute them.
    if solution.problem is Problem.DIRECT:
        _add_converted(report, _other_form(line, of_end=False))
        _add_classical_method(report, solution)
        _add_plane(report, line, first=end_of(line).plane)
    elif solution.problem is Problem.DIRECT_ON_PLANE:
        first = [] if line.start.is_plane else start_of(line).plane
        _add_plane(report, line, first, from_bearing=True)
        of_start = start_of(line).geodetic if line.start.is_plane else []
        _add_converted(report, [*of_start, *end_of(line).geodetic])
        _add_classical_method(report, solution)
    else:
        _add_converted(report, [*_other_form(line, of_end=False), *_other_form(line, of_end=True)])
        _add_classical_method(report, solution)
        _add_plane(report, line)
    _add_reductions(report, line)
    return report


def _other_form(line: Line, *, of_end: bool) -> list[Quantity]:
    """Return a point's coordinates in the form that was not typed, geodetic or plane."""
    point = line.end if of_end else line.start
    coordinates = end_of(line) if of_end else start_of(line)
    if point.is_plane:
        return coordinates.geodetic
    return [] if math.isnan(point.northing) else coordinates.plane


def _add_converted(report: Document, coordinates: Sequence[Quantity]) -> None:
    if coordinates:
        report.heading(tr("Coordinates found by the projection"))
        _add_steps(report, coordinates)


def _add_plane(
    report: Document, line: Line, first: Sequence[Quantity] = (), from_bearing: bool = False
) -> None:
    if not math.isnan(line.grid_distance):
        report.heading(tr("On the plane"))
        _add_steps(report, [*first, *steps.increment_steps(line, from_bearing=from_bearing)])


def _add_classical_method(report: Document, solution: Solution) -> None:
    line = solution.rigorous
    report.heading(classical_name(solution.problem))
    for warning in solution.range_warnings:
        report.warning(warning)
    report.paragraph(tr("Small angles enter the series in radians, and are shown in seconds too."))
    if isinstance(solution.working, MidLatitudeWorking):
        _add_steps(report, steps.mid_latitude_steps(line.crs.ellipsoid, solution.working))
        formulas = steps.MID_LATITUDE_RESULTS
    else:
        _add_steps(report, steps.auxiliary_point_steps(line, solution.working))
        formulas = steps.AUXILIARY_POINT_RESULTS
    classical = geodetic_results(solution.problem, solution.classical)
    _add_comparison(report, formulas, classical, geodetic_results(solution.problem, line))


def _add_reductions(report: Document, line: Line) -> None:
    projection = line.crs.gauss_kruger
    rigorous = line.reductions
    if projection is None or rigorous is None:
        return
    working = reduction_working(projection, line.ends, line.geodesic)
    report.heading(tr("Reductions onto the Gauss-Krüger plane"))
    report.paragraph(
        tr(
            "The series start from the rigorous S, azimuths and coordinates. They are good to 2 mm "
            "and 0.002″ for a line of up to 60 km within a 6° zone."
        )
    )
    _add_steps(report, steps.reduction_steps(projection, working))
    classical = _reduction_quantities(working.reductions)
    _add_comparison(report, steps.REDUCTION_RESULTS, classical, _reduction_quantities(rigorous))


def _reduction_quantities(reductions: Reductions) -> list[Quantity]:
    return [
        *corrections_of(reductions),
        Quantity(tr("Grid distance, m"), "d", reductions.length, Kind.LENGTH),
        Quantity(tr("Grid bearing"), "α₁₂", reductions.bearing, Kind.DIRECTION),
        Quantity(tr("Back grid bearing"), "α₂₁", reductions.back_bearing, Kind.DIRECTION),
    ]


def _add_steps(report: Document, quantities: Iterable[Quantity]) -> None:
    rows = ((step.label, step.symbol, step.text) for step in quantities)
    report.table(rows, header=(tr("Quantity"), tr("Formula"), tr("Value")), text_columns=2)


def _add_comparison(
    report: Document,
    formulas: Mapping[str, str],
    classical: Iterable[Quantity],
    rigorous: Iterable[Quantity],
) -> None:
    rows = []
    for value, reference in zip(classical, rigorous):
        formula = f"{value.symbol} = {formulas[value.symbol]}"
        rows.append((value.label, formula, value.text, reference.text, value.difference(reference)))
    header = (
        tr("Quantity"),
        tr("Formula"),
        tr("By the formula"),
        tr("Rigorously"),
        tr("Difference"),
    )
    report.table(rows, header, text_columns=2)
