"""The log's lines and the report for computed traverses."""

from __future__ import annotations

import numpy as np

from ...geodesy.geoid.plausibility import is_gross_misclosure
from ...geodesy.geoid.profile import Section
from ...geodesy.units import METRES_IN_KILOMETRE, MILLIMETRES_IN_METRE
from ...reports import COLOURS, Document, Plot
from ...toolkit.crs import Crs, ellipsoid_line
from ...toolkit.text import fixed, format_number, tr
from .formatting import BLACK, millimetres, with_tick
from .traverses import Traverse

_CURVE_VERTICES = 200
# Pixels.
_CHOSEN_WIDTH = 2.5
_OTHER_WIDTH = 0.8
_STATION_RADIUS = 3


def traverse_summary(traverse: Traverse) -> str:
    """Return the text that gives a traverse's size, degree and largest misclosure."""
    profile = traverse.profile
    text = tr(
        "{title}: {count} stations, {length:.3f} km, polynomial of degree {degree}.",
        title=traverse.title,
        count=len(profile.heights),
        length=profile.length / METRES_IN_KILOMETRE,
        degree=traverse.chosen.polynomial.degree(),
    )
    if profile.sections:
        misclosure = profile.misclosure * MILLIMETRES_IN_METRE
        check = tr("Largest misclosure {value:+.1f} mm, shared by length.", value=misclosure)
    else:
        check = tr(
            "Nothing checks it: it does not close, and its only known height is at {name}.",
            name=traverse.names[np.isfinite(traverse.known_heights)][0],
        )
    return f"{text} {check}"


def section_summary(traverse: Traverse, section: Section) -> str:
    """Return the text that gives a section's length and misclosure."""
    return tr(
        "Section {section}: {length:.3f} km, misclosure {value:+.1f} mm.",
        section=_section_name(traverse, section),
        length=section.length / METRES_IN_KILOMETRE,
        value=section.misclosure * MILLIMETRES_IN_METRE,
    )


def misclosure_warnings(traverse: Traverse) -> list[str]:
    """Return a warning for each section whose misclosure is too large for a measuring error."""
    return [
        tr(
            "{title}, section {section}: the misclosure of {value:+.3f} m is far beyond any "
            "measuring error. Check the heights at its ends, and the signs of the deflections.",
            title=traverse.title,
            section=_section_name(traverse, section),
            value=section.misclosure,
        )
        for section in traverse.profile.sections
        if is_gross_misclosure(section.misclosure, section.length)
    ]


def _section_name(traverse: Traverse, section: Section) -> str:
    return f"{traverse.names[section.start]} – {traverse.names[section.end]}"


def profile_report(traverses: list[Traverse], crs: Crs) -> Document:
    """Return the report: for each traverse its sections, its plot and the polynomials compared."""
    report = Document(tr("Geoid profile"))
    report.paragraph(ellipsoid_line(crs))
    for traverse in traverses:
        report.heading(traverse.title)
        report.paragraph(traverse_summary(traverse))
        _add_sections(report, traverse)
        report.drawing(_plot(traverse).as_drawing())
        _add_comparison(report, traverse)
        _add_coefficients(report, traverse)
    return report


def _add_sections(report: Document, traverse: Traverse) -> None:
    for warning in misclosure_warnings(traverse):
        report.warning(warning)
    rows = [
        (
            _section_name(traverse, section),
            fixed(section.length / METRES_IN_KILOMETRE, 3),
            millimetres(section.misclosure),
        )
        for section in traverse.profile.sections
    ]
    if rows:
        report.table(rows, header=(tr("Section"), tr("Length, km"), tr("Misclosure, mm")))


def _plot(traverse: Traverse) -> Plot:
    profile = traverse.profile
    kilometres = profile.chainage / METRES_IN_KILOMETRE
    plot = Plot(
        kilometres, profile.heights, tr("Chainage, km"), tr("Height of the geoid, m"), format_number
    )
    chainage = np.linspace(0, profile.length, _CURVE_VERTICES)
    for curve, colour in zip(traverse.curves, COLOURS):
        width = _CHOSEN_WIDTH if curve is traverse.chosen else _OTHER_WIDTH
        plot.line(chainage / METRES_IN_KILOMETRE, curve.polynomial(chainage), colour, width)
        plot.legend(tr("Degree {degree}", degree=curve.polynomial.degree()), colour)
    plot.dots(kilometres, profile.heights, _STATION_RADIUS, fill=BLACK)
    return plot


def _add_comparison(report: Document, traverse: Traverse) -> None:
    rows = (
        (
            with_tick(str(curve.polynomial.degree()), is_chosen=curve is traverse.chosen),
            fixed(curve.accuracy.sum_of_squares * MILLIMETRES_IN_METRE**2, 1),
            millimetres(curve.accuracy.rms),
            millimetres(curve.accuracy.cv_rms),
        )
        for curve in traverse.curves
    )
    header = (tr("Degree"), tr("Σv², mm²"), tr("RMS, mm"), tr("Leave-one-out RMS, mm"))
    report.table(rows, header)


def _add_coefficients(report: Document, traverse: Traverse) -> None:
    report.paragraph(
        tr("The chosen polynomial in metres, with the chainage mapped to t from −1 to 1:")
    )
    coefficients = traverse.chosen.polynomial.coef
    report.table((f"t^{power}", fixed(value, 6)) for power, value in enumerate(coefficients))
