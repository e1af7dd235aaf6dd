"""The tool “Ellipsoid calculator”."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from qgis.core import QgsProcessingOutputNumber

from ...geodesy import KRASSOWSKY, Ellipsoid
from ...geodesy.arrays import Array
from ...reports import Document
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import ellipsoid_line
from ...toolkit.guide import GuidePage
from ...toolkit.job import Job, parameters
from ...toolkit.outputs import write_report
from ...toolkit.text import dms, fixed, refusal, tr


class _Row(NamedTuple):
    """A row of the report."""

    label: str
    formula: str
    value: Any
    output: str = ""  # the algorithm's output; none for a value that is only shown
    decimals: int = 3
    is_angle: bool = False

    @property
    def text(self) -> str:
        if self.is_angle:
            return dms(float(self.value))
        return fixed(self.value, self.decimals)


class _Section(NamedTuple):
    """A table of the report, under its heading."""

    title: str
    rows: list[_Row]


class EllipsoidCalculator(Algorithm):
    """A tool that gives an ellipsoid's parameters, and its radii, arcs and areas at given latitudes."""

    ID = "ellipsoidcalculator"
    GROUP = "geodesics"
    GUIDE = GuidePage.COMPUTATIONS
    TAGS = (
        "ellipsoid, radius, curvature, meridian, parallel, arc, trapezoid, Krassowsky, "
        "еліпсоїд, радіус, кривина, меридіан, паралель, дуга, трапеція, Красовський"
    )

    def displayName(self) -> str:
        return tr("Ellipsoid calculator")

    def help(self) -> Help:
        return [
            tr("Gives an ellipsoid's parameters, and its radii and arcs at a latitude."),
            tr(
                "The meridian arc runs from the equator, or from “Second latitude” if that is "
                "given. “Span of longitude” adds the arc of the parallel. Give both to get the "
                "area of the trapezoid."
            ),
            tr(
                "Outputs are metres, m² and degrees, good to the last digit shown; textbooks' series "
                "give arcs up to 12 mm shorter. The report shows each formula and intermediate value."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield parameters.ellipsoid()
        yield parameters.text(
            "LATITUDE", tr("Latitude"), tr("As 48°30′, 48 30 00 or 48,5."), optional=False
        )
        yield parameters.text(
            "LATITUDE_2", tr("Second latitude"), tr("For an arc or a trapezoid between the two.")
        )
        yield parameters.text("LONGITUDE_SPAN", tr("Span of longitude"), tr("As 0°30′ or 0,5."))
        yield parameters.report(
            tr("Report: ellipsoid calculator"),
            tr("A printable sheet with each intermediate value."),
        )
        # Any values serve to list the outputs, so long as none is left out.
        for section in _sections(KRASSOWSKY, latitude=0, second_latitude=1, span=1):
            for row in section.rows:
                if row.output:
                    yield QgsProcessingOutputNumber(row.output, row.label)

    def execute(self, job: Job) -> Results:
        crs = job.crs("CRS")
        second_latitude = None
        if job.is_given("LATITUDE_2"):
            second_latitude = job.angle("LATITUDE_2", hemispheres="NS")
        span = job.angle("LONGITUDE_SPAN") if job.is_given("LONGITUDE_SPAN") else None
        if span is not None and not 0 < span <= 360:
            raise refusal(
                "The span of longitude is {value:g}°; it must be over 0° and up to 360°.",
                value=span,
            )
        latitude = job.angle("LATITUDE", hemispheres="NS")
        sections = list(_sections(crs.ellipsoid, latitude, second_latitude, span))
        report = Document(tr("The ellipsoid of {datum}", datum=crs.geographic.title))
        report.paragraph(ellipsoid_line(crs))
        results: Results = {}
        for title, rows in sections:
            report.heading(title)
            report.table(((row.label, row.formula, row.text) for row in rows), text_columns=2)
            for row in rows:
                if row.output:
                    results[row.output] = float(row.value) if math.isfinite(row.value) else None
                    job.log.info(f"{row.label}: {row.text}")
        return {**results, **write_report(job, lambda: report)}


def _sections(
    ellipsoid: Ellipsoid, latitude: float, second_latitude: float | None, span: float | None
) -> Iterator[_Section]:
    yield _Section(tr("Parameters"), list(_constants(ellipsoid)))
    yield _Section(tr("At the latitude"), _rows_at(ellipsoid, latitude))
    if second_latitude is not None:
        only_shown = [row._replace(output="") for row in _rows_at(ellipsoid, second_latitude)]
        yield _Section(tr("At the second latitude"), only_shown)
    arcs = list(_arcs_and_area(ellipsoid, latitude, second_latitude, span))
    yield _Section(tr("Arcs and area"), arcs)


def _polar_radius(ellipsoid: Ellipsoid) -> Array:
    """Return c, the radius of curvature at the pole, where M and N are equal."""
    return ellipsoid.mean_radius(90)


def _constants(ellipsoid: Ellipsoid) -> Iterator[_Row]:
    flattening = ellipsoid.flattening
    inverse_flattening = 1 / flattening if flattening else math.inf
    yield _Row(
        tr("Semimajor axis, m"), "a", ellipsoid.semimajor_axis, output="SEMIMAJOR_AXIS", decimals=4
    )
    yield _Row(tr("Flattening"), "f", flattening, output="FLATTENING", decimals=12)
    yield _Row(tr("Inverse flattening"), "1/f", inverse_flattening, decimals=9)
    yield _Row(
        tr("Semiminor axis, m"),
        "b = a(1 − f)",
        ellipsoid.semiminor_axis,
        output="SEMIMINOR_AXIS",
        decimals=4,
    )
    yield _Row(
        tr("Eccentricity squared"),
        "e² = f(2 − f)",
        ellipsoid.eccentricity_squared,
        output="ECCENTRICITY_SQUARED",
        decimals=12,
    )
    yield _Row(
        tr("Second eccentricity squared"),
        "e′² = e²/(1 − e²)",
        ellipsoid.second_eccentricity_squared,
        output="SECOND_ECCENTRICITY_SQUARED",
        decimals=12,
    )
    yield _Row(
        tr("Linear eccentricity, m"),
        "a·e",
        ellipsoid.linear_eccentricity,
        output="LINEAR_ECCENTRICITY",
        decimals=4,
    )
    yield _Row(
        tr("Polar radius of curvature, m"),
        "c = a²/b",
        _polar_radius(ellipsoid),
        output="POLAR_RADIUS",
        decimals=4,
    )


def _rows_at(ellipsoid: Ellipsoid, latitude: float) -> list[_Row]:
    return [*_radii(ellipsoid, latitude), *_point_on_meridian(ellipsoid, latitude)]


def _radii(ellipsoid: Ellipsoid, latitude: float) -> Iterator[_Row]:
    prime_vertical = ellipsoid.prime_vertical_radius(latitude)
    yield _Row(tr("Latitude"), "B", latitude, is_angle=True)
    yield _intermediate_row("sin B", math.sin(math.radians(latitude)))
    yield _intermediate_row("cos B", math.cos(math.radians(latitude)))
    # N = a/W = c/V.
    yield _intermediate_row("W = √(1 − e²·sin²B)", ellipsoid.semimajor_axis / prime_vertical)
    yield _intermediate_row("V = √(1 + e′²·cos²B)", _polar_radius(ellipsoid) / prime_vertical)
    yield _Row(
        tr("Radius of the meridian, m"),
        "M = a(1 − e²)/W³",
        ellipsoid.meridian_radius(latitude),
        output="MERIDIAN_RADIUS",
    )
    yield _Row(
        tr("Radius of the prime vertical, m"),
        "N = a/W",
        prime_vertical,
        output="PRIME_VERTICAL_RADIUS",
    )
    yield _Row(
        tr("Mean radius, m"), "R = √(MN)", ellipsoid.mean_radius(latitude), output="MEAN_RADIUS"
    )


def _intermediate_row(formula: str, value: Any) -> _Row:
    """Return the row of an intermediate value, which has a formula but no label."""
    return _Row(label="", formula=formula, value=value, decimals=10)


def _point_on_meridian(ellipsoid: Ellipsoid, latitude: float) -> Iterator[_Row]:
    from_axis, _, above_equator = ellipsoid.to_geocentric(latitude, longitude=0)
    yield _Row(
        tr("Geocentric latitude"),
        "tan Φ = (1 − e²)·tan B",
        ellipsoid.geocentric_latitude(latitude),
        output="GEOCENTRIC_LATITUDE",
        is_angle=True,
    )
    yield _Row(
        tr("Reduced latitude"),
        "tan u = √(1 − e²)·tan B",
        ellipsoid.reduced_latitude(latitude),
        output="REDUCED_LATITUDE",
        is_angle=True,
    )
    yield _Row(tr("x in the meridian's plane, m"), "x = N·cos B", from_axis, output="PLANE_X")
    yield _Row(
        tr("y in the meridian's plane, m"), "y = N(1 − e²)·sin B", above_equator, output="PLANE_Y"
    )
    yield _Row(
        tr("Radius vector, m"),
        "√(x² + y²)",
        math.hypot(from_axis, above_equator),
        output="RADIUS_VECTOR",
    )
    yield _Row(
        tr("Meridian arc from the equator, m"),
        "X = ∫ M dB",
        ellipsoid.meridian_arc(0, latitude),
        output="ARC_FROM_EQUATOR",
    )


def _arcs_and_area(
    ellipsoid: Ellipsoid, latitude: float, second_latitude: float | None, span: float | None
) -> Iterator[_Row]:
    # With no second latitude, the arc is from the equator.
    arc = abs(ellipsoid.meridian_arc(second_latitude or 0, latitude))
    formula = "|X|" if second_latitude is None else "|X₂ − X|"
    yield _Row(tr("Meridian arc, m"), formula, arc, output="MERIDIAN_ARC")
    if span is None:
        return
    yield _Row(tr("Span of longitude"), "ΔL", span, is_angle=True)
    yield _Row(tr("The same in radians"), "ΔL", math.radians(span), decimals=12)
    yield _Row(
        tr("Arc of the parallel, m"),
        "x·ΔL",
        ellipsoid.parallel_arc(latitude, span),
        output="PARALLEL_ARC",
    )
    if second_latitude is None:
        return
    yield _Row(
        tr("Arc of the second parallel, m"),
        "x₂·ΔL",
        ellipsoid.parallel_arc(second_latitude, span),
        output="PARALLEL_ARC_2",
    )
    area = abs(ellipsoid.trapezoid_area(latitude, second_latitude, span))
    yield _Row(
        tr("Area of the trapezoid, m²"),
        "ΔL·∫ M·N·cos B dB",
        area,
        output="TRAPEZOID_AREA",
        decimals=1,
    )
