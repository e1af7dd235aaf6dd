"""Design the conformal projection that distorts a territory least."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterFileDestination, QgsProcessingParameterPoint

from ...geodesy import ConformalSettings, Family, StandardKind
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import Crs, unlogged_route
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import input_layer, trust_parameter
from ...toolkit.job import Job, convert_one_point, parameters
from ...toolkit.outputs import FieldSet
from ...toolkit.text import fixed, listed, refusal, tr
from .design import Design, family_names, no_prj_refusal
from .outputs import checked_step, design_outputs, distortion_field_sets, layers_help, write_design
from .standard_crs import kind_names
from .study_area import StudyArea

_TRUE_POINTS = ("TRUE_POINT_1", "TRUE_POINT_2")
_UNUSED_PARAMETERS = {
    Family.CHEBYSHEV: ("KIND", "AXIS", "ELONGATION", *_TRUE_POINTS),
    Family.COMBINED: ("KIND", "DEGREE"),
    Family.HARMONIC: ("KIND", "DEGREE", *_TRUE_POINTS),
    Family.STANDARD: ("DEGREE", "ELONGATION", *_TRUE_POINTS),
}


class DesignConformalProjection(Algorithm):
    """The algorithm that fits a conformal projection to a territory and exports it as a CRS."""

    ID = "conformalprojection"
    GROUP = "projections"
    GUIDE = GuidePage.PROJECTION
    TAGS = (
        "projection, conformal, Chebyshev, Lisichansky, distortion, isocol, CRS, best, "
        "Mercator, Lambert, stereographic, prj, controller, Меркатор, Ламберт, контролер, "
        "проєкція, проекція, рівнокутна, конформна, Чебишов, Лісічанський, спотворення, ізокола"
    )

    def displayName(self) -> str:
        return tr("Design a conformal projection")

    def help(self) -> Help:
        return [
            tr("Designs the conformal coordinate system that distorts a territory least."),
            tr(
                "Chebyshev's method follows the border's shape and errs least. “Stereographic and "
                "Mercator” suits an oval or a long territory, and “Harmonic cubic” a district or a "
                "region. Whatever you leave empty is fitted. The territory may reach 50° from its "
                "centre, or 15° for the cubic."
            ),
            tr(
                "The best standard projection is a transverse or oblique Mercator, Lambert's conic "
                "or a stereographic, with round parameters that can be typed into a GNSS controller."
            ),
            tr(
                "The results open in the new system, which works without the plugin. Projects and "
                "GeoPackages keep it, but a Shapefile or a .prj file holds only a standard projection."
            ),
            *layers_help(),
        ]

    def field_sets(self) -> list[FieldSet]:
        return distortion_field_sets()

    def declare(self) -> Iterator[Any]:
        yield parameters.source(
            "INPUT", tr("Territory"), tr("Polygons, taken together."), parameters.POLYGONS
        )
        yield parameters.choice(
            "METHOD", tr("Method"), tr("The family of projections."), family_names()
        )
        help = tr(
            "For the best standard projection. Left empty, the kind that errs least, or a simpler "
            "one that is practically as good."
        )
        yield parameters.optional_choice(
            "KIND", tr("Kind of standard projection"), help, kind_names()
        )
        help = tr(
            "Of Chebyshev's polynomial: a higher one follows the border more closely. Left empty, "
            "it is chosen for you."
        )
        yield parameters.not_negative(parameters.integer("DEGREE", tr("Degree"), help))
        yield parameters.crs(
            "CRS", tr("Datum"), tr("A system on the wanted datum. Left empty, the territory's.")
        )
        fitted = tr("Left empty, it is fitted.")
        for name, label in (
            ("CENTRE_LATITUDE", tr("Centre's latitude")),
            ("CENTRE_LONGITUDE", tr("Centre's longitude")),
            ("AXIS", tr("Azimuth of the long axis")),
            ("ELONGATION", tr("Elongation, from 0 to 1")),
            ("SCALE_FACTOR", tr("Scale at the centre")),
        ):
            yield parameters.advanced(parameters.number(name, label, fitted))
        help = tr(
            "For the method “Stereographic and Mercator”. From the centre, put one point along the "
            "territory and the other across it, about 0.7 of the way to the border."
        )
        labels = (tr("First point of true scale"), tr("Second point of true scale"))
        for name, label in zip(_TRUE_POINTS, labels):
            point = QgsProcessingParameterPoint(name, label, optional=True)
            yield parameters.advanced(parameters.with_help(point, help))
        yield trust_parameter()
        yield from design_outputs(tr("Report: conformal projection"))
        prj = QgsProcessingParameterFileDestination(
            "PRJ", tr("Projection file (.prj)"), "PRJ (*.prj)", optional=True, createByDefault=False
        )
        yield parameters.with_help(prj, tr("For the best standard projection alone."))

    def execute(self, job: Job) -> Results:
        family = Family(job.choice("METHOD"))
        if job.is_given("PRJ") and family != Family.STANDARD:
            raise no_prj_refusal()
        self._warn_of_unused(job, family)
        layer = input_layer(job, "INPUT")
        datum = job.crs("CRS") if job.is_given("CRS") else None
        study_area = StudyArea.of_layer(job, layer, datum)
        checked_step(job.text("STEP"), study_area)  # a bad step is refused before the slow fit
        settings = self._settings(job, family, study_area.datum)
        design = Design.make(job.text("NAME"), study_area, settings)
        if settings.true_points:
            latitude, longitude = np.transpose(settings.true_points)
            scales = design.projection.factors(latitude, longitude).meridian_scale
            written = "; ".join(fixed(scale, 8) for scale in scales)
            job.log.info(tr("Scale at the two points: {scales}.", scales=written))
        if design.rationale:
            job.log.info(design.rationale)
        # The .prj comes first, since it may yet be refused for its datum.
        prj = {"PRJ": _write_prj(job, design)} if job.is_given("PRJ") else {}
        return {**write_design(job, design), **prj}

    def _warn_of_unused(self, job: Job, family: Family) -> None:
        unused = [name for name in _UNUSED_PARAMETERS[family] if job.is_given(name)]
        if unused:
            labels = [job.label(name) for name in unused]
            job.log.warn(tr("This method does not use: {settings}.", settings=listed(labels)))

    def _settings(self, job: Job, family: Family, datum: Crs) -> ConformalSettings:
        point_names = filter(job.is_given, _TRUE_POINTS) if family == Family.COMBINED else ()
        true_points = tuple(self._point(job, name, datum) for name in point_names)
        has_kind = family == Family.STANDARD and job.is_given("KIND")
        return ConformalSettings(
            family=family,
            kind=StandardKind(job.choice("KIND")) if has_kind else None,
            latitude=job.optional_number("CENTRE_LATITUDE"),
            longitude=job.optional_number("CENTRE_LONGITUDE"),
            axis=job.optional_number("AXIS"),
            elongation=job.optional_number("ELONGATION"),
            centre_scale=job.optional_number("SCALE_FACTOR"),
            degree=job.optional_integer("DEGREE"),
            true_points=true_points,
        )

    def _point(self, job: Job, name: str, datum: Crs) -> tuple[float, float]:
        """Return a point parameter as latitude and longitude on the datum.

        A point with no system is taken to be on the datum.
        """
        point = self.parameterAsPoint(job.parameters, name, job.context)
        crs = self.parameterAsPointCrs(job.parameters, name, job.context)
        source = job.crs_in_brackets(name, crs) or datum
        route = unlogged_route(source, datum, job.context.transformContext())
        return convert_one_point(route.to_geographic, point.y(), point.x())


def _write_prj(job: Job, design: Design) -> str:
    """Write the .prj file, and return its path.

    A path with another suffix is refused and not corrected: under any other name than the one
    given, the file would escape the check of destinations.
    """
    path = job.output_file("PRJ")
    if not path.lower().endswith(".prj"):
        raise refusal("“{path}” is not the name of a .prj file. End it with .prj.", path=path)
    job.files.save(path, design.required_prj().encode())
    return path
