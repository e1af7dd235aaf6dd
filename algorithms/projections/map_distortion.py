"""Show how any projected coordinate system distorts a territory."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geodesy.projections.distortion import Figures
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import Crs
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import input_layer, trust_parameter
from ...toolkit.job import Job, parameters
from ...toolkit.outputs import FieldSet
from ...toolkit.text import refusal, tr
from .outputs import distortion_field_sets, distortion_outputs, layers_help, write_distortion
from .study_area import StudyArea


class MapDistortion(Algorithm):
    """The algorithm that measures and draws the distortion of any projected CRS."""

    ID = "mapdistortion"
    GROUP = "projections"
    GUIDE = GuidePage.PROJECTION
    TAGS = (
        "projection, distortion, isocol, Tissot, indicatrix, scale, Airy, Kavraisky, "
        "проєкція, проекція, спотворення, ізокола, Тіссо, індикатриса, масштаб, Ейрі, Каврайський"
    )

    def displayName(self) -> str:
        return tr("Map a projection's distortion")

    def help(self) -> Help:
        return [
            tr("Shows how a projected coordinate system, designed or not, distorts a territory."),
            tr(
                "The log gives the largest error of lengths, and the Airy-Kavraisky criterion, which "
                "is their typical error while it is small. Both are against the ellipsoid, in ppm: "
                "1 ppm is 1 mm per km."
            ),
            *layers_help(),
        ]

    def field_sets(self) -> list[FieldSet]:
        return distortion_field_sets()

    def declare(self) -> Iterator[Any]:
        yield parameters.source(
            "INPUT", tr("Territory"), tr("Polygons, taken together."), parameters.POLYGONS
        )
        yield parameters.crs("CRS", tr("Projected system"), tr("Left empty, the territory's own."))
        yield trust_parameter()
        yield from distortion_outputs()

    def execute(self, job: Job) -> Results:
        layer = input_layer(job, "INPUT")
        crs = job.crs("CRS") if job.is_given("CRS") else Crs.of(layer.source.sourceCrs())
        if crs.is_geographic:
            raise refusal(
                "{crs} is in degrees and has no scale. Choose a projected system.", crs=crs.title
            )
        study_area = StudyArea.of_layer(job, layer, crs)
        figures = Figures.of(crs.project, study_area.territory)
        return write_distortion(job, study_area, crs, figures)
