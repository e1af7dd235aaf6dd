"""The tool “Solve a spheroidal triangle”."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...geodesy import Triangle, TriangleMethod, solve_triangle
from ...geodesy.geodesics.triangles import TRIANGLE_RANGE
from ...geodesy.units import METRES_IN_KILOMETRE, SECONDS_IN_DEGREE
from ...reports import Document
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import ellipsoid_line
from ...toolkit.guide import GuidePage
from ...toolkit.job import Job, parameters
from ...toolkit.outputs import write_report
from ...toolkit.text import dms, fixed, tr
from .triangle_figure import VERTICES, triangle_figure
from .triangle_steps import has_misclosure, triangle_steps

_GROSS_MISCLOSURE = 1 / 60  # degrees; far beyond any measuring error


def _method_names() -> list[str]:
    return [tr("Legendre's theorem"), tr("Additaments"), tr("Chords")]


class SolveTriangle(Algorithm):
    """A tool that solves a small spheroidal triangle from typed angles and sides."""

    ID = "solvetriangle"
    GROUP = "geodesics"
    GUIDE = GuidePage.COMPUTATIONS
    TAGS = (
        "triangle, triangulation, Legendre, additament, chord, excess, misclosure, "
        "трикутник, тріангуляція, Лежандр, адитамент, хорда, надлишок, нев’язка"
    )

    def displayName(self) -> str:
        return tr("Solve a spheroidal triangle")

    def help(self) -> Help:
        return [
            tr(
                "Solves a small triangle from one side and two or three angles, or from three sides."
            ),
            tr(
                "Side a lies opposite angle A. Type angles as 61°42′07,59″ or 61 42 07.59. The "
                "misclosure of three angles is shared equally among them."
            ),
            tr(
                "The outputs are the adjusted angles in degrees, the sides in metres, and the excess "
                "and the misclosure in seconds. Each method is good to 3 mm for sides up to 60 km. "
                "The report shows every step."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        for vertex in VERTICES:
            label = tr("Angle {corner}", corner=vertex)
            yield parameters.text(
                f"ANGLE_{vertex}", label, tr("As measured. Leave empty if it is not known.")
            )
            yield QgsProcessingOutputNumber(f"ANGLE_{vertex}", label)
        for vertex in VERTICES:
            label = tr("Side {side}, m", side=vertex.lower())
            yield parameters.not_negative(
                parameters.number(f"SIDE_{vertex}", label, tr("On the ellipsoid."))
            )
            yield QgsProcessingOutputNumber(f"SIDE_{vertex}", label)
        yield parameters.text(
            "LATITUDE",
            tr("Mean latitude"),
            tr("Of the triangle, as 48°30′ or 48,5."),
            optional=False,
        )
        yield parameters.ellipsoid()
        yield parameters.choice(
            "METHOD", tr("Method"), tr("All three agree on a small triangle."), _method_names()
        )
        yield parameters.report(
            tr("Report: spheroidal triangle"), tr("A printable sheet with each intermediate value.")
        )
        yield QgsProcessingOutputNumber("EXCESS", tr("Spherical excess, seconds"))
        yield QgsProcessingOutputNumber("MISCLOSURE", tr("Misclosure, seconds"))

    def execute(self, job: Job) -> Results:
        angles = [_optional_angle(job, f"ANGLE_{vertex}") for vertex in VERTICES]
        sides = [job.optional_number(f"SIDE_{vertex}") for vertex in VERTICES]
        crs = job.crs("CRS")
        latitude = job.angle("LATITUDE", hemispheres="NS")
        method = TriangleMethod(job.choice("METHOD"))
        triangle = solve_triangle(crs.ellipsoid, latitude, angles, sides, method)
        excess_seconds = triangle.excess * SECONDS_IN_DEGREE
        misclosure_seconds = triangle.misclosure * SECONDS_IN_DEGREE
        summary = [
            (tr("Datum"), crs.geographic.title),
            (tr("Method"), _method_names()[method]),
            (tr("Mean latitude"), dms(latitude)),
            (tr("Mean radius R = √(MN), m"), fixed(triangle.radius, 3)),
            (tr("Area P of the plane triangle, m²"), fixed(triangle.area, 0)),
            (tr("Spherical excess ε = P/R²"), fixed(excess_seconds, 3) + "″"),
        ]
        if has_misclosure(angles):
            label = tr("Misclosure w = A + B + C − 180° − ε")
            summary.append((label, fixed(misclosure_seconds, 3) + "″"))
        job.log.info_values(summary)
        results: Results = {"EXCESS": excess_seconds, "MISCLOSURE": misclosure_seconds}
        for vertex, angle, side in zip(VERTICES, triangle.angles.tolist(), triangle.sides.tolist()):
            job.log.info(f"{vertex} = {dms(angle, 3)}; {vertex.lower()} = {fixed(side, 3)}")
            results[f"ANGLE_{vertex}"] = angle
            results[f"SIDE_{vertex}"] = side
        warnings = list(_warnings(triangle))
        job.log.warn_of_each(warnings)

        def compose() -> Document:
            report = Document(tr("Solution of a spheroidal triangle"))
            report.paragraph(ellipsoid_line(crs))
            report.table(summary)
            report.drawing(triangle_figure(triangle))
            steps = triangle_steps(triangle, method, angles, sides)
            report.table(steps, header=("", "A, a", "B, b", "C, c"))
            for warning in warnings:
                report.warning(warning)
            return report

        return {**results, **write_report(job, compose)}


def _optional_angle(job: Job, name: str) -> float | None:
    return job.angle(name) if job.is_given(name) else None


def _warnings(triangle: Triangle) -> Iterator[str]:
    if abs(triangle.misclosure) >= _GROSS_MISCLOSURE:
        yield tr(
            "The misclosure is {misclosure}, far beyond any measuring error. Check the angles.",
            misclosure=dms(triangle.misclosure, 1),
        )
    if triangle.sides.max() > TRIANGLE_RANGE:
        yield tr(
            "A side is {length:.0f} km; the method is good to 3 mm only up to {limit} km.",
            length=triangle.sides.max() / METRES_IN_KILOMETRE,
            limit=TRIANGLE_RANGE // METRES_IN_KILOMETRE,
        )
