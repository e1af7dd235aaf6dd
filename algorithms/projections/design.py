"""A finished design: the projection, its coordinate system, and what is said of it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geodesy import ConformalSettings, ConicSettings, Family, VariableScaleConic, fit_conformal
from ...geodesy.arrays import Array
from ...geodesy.longitudes import wrap
from ...geodesy.projections.conformal import ConformalProjection
from ...geodesy.projections.distortion import MILLION, Figures, angular_distortion
from ...geodesy.projections.epsg_methods import StandardProjection
from ...geodesy.projections.fitting import fit_standard
from ...geodesy.projections.pipelines import conformal_recipe, conic_recipe
from ...geodesy.projections.standards import StandardChoice, figures_of, settings_of
from ...reports import round_levels
from ...toolkit.crs import Crs, ellipsoid_line, in_ascii
from ...toolkit.outputs import shapefile_caution
from ...toolkit.text import figure, fixed, refusal, tr
from .datum_shift import shift_facts
from .export import export, verified
from .meaning import centre_scale_caution, far_centre_caution
from .region import Region
from .standard_system import controller_parameters, kind_names, prj_text, standard_crs

_NOTABLE_MISS = 1e-4  # of a conic's curve from a given scale
# Given values cost a standard projection notably if they add both this share and this much error.
_NOTABLE_SHARE = 0.1
_NOTABLE_ERROR = 1e-6
_MOST_ROUND_PARALLELS = 16  # in a conic's table


def family_names() -> list[str]:
    return [
        tr("Chebyshev's best"),
        tr("Stereographic and Mercator"),
        tr("Harmonic cubic"),
        tr("Best standard projection"),
    ]


def basis_names() -> list[str]:
    return [tr("Chebyshev polynomials"), tr("Powers of latitude")]


@dataclass(frozen=True, eq=False)
class Design:
    name: str
    region: Region
    projection: ConformalProjection | StandardProjection | VariableScaleConic
    fitted: ConformalSettings | None = None  # of a conformal projection
    given: ConformalSettings | None = None  # the same, as the user gave them
    saved: Crs | None = None  # as a design file has it
    remark: str = ""  # on how a standard projection was chosen

    @classmethod
    def make(cls, name: str, region: Region, settings: ConformalSettings | ConicSettings) -> Design:
        territory = region.territory
        if isinstance(settings, ConicSettings):
            conic = VariableScaleConic(territory.ellipsoid, settings)
            conic.require_unfolded(territory.south, territory.north)
            return cls(name or tr("Variable-scale conic"), region, conic)
        if settings.family == Family.STANDARD:
            choice = fit_standard(territory, settings, region.standards)
            standard = choice.chosen.projection
            name = name or kind_names()[standard.kind]
            remark = _remark(choice, settings, region)
            fitted = settings_of(standard)
            return cls(name, region, standard, fitted=fitted, given=settings, remark=remark)
        fit = fit_conformal(territory, settings)
        name = name or family_names()[settings.family]
        return cls(name, region, fit.projection, fitted=fit.settings, given=settings)

    @property
    def method(self) -> str:
        """What kind of projection this is, whatever name the user has given it."""
        if isinstance(self.projection, StandardProjection):
            return kind_names()[self.projection.kind]
        return family_names()[self.fitted.family] if self.fitted else tr("Variable-scale conic")

    @property
    def title(self) -> str:
        """The name, with the method if the name does not tell it."""
        return self.name if self.name == self.method else f"{self.name} — {self.method}"

    @cached_property
    def crs(self) -> Crs:
        """The exported system, checked against the projection."""
        territory = self.region.territory
        projection = self.projection
        if self.saved:
            return verified(self.saved, projection, territory)
        name = in_ascii(self.name, "Design")
        if isinstance(projection, StandardProjection):
            return standard_crs(name, self.region.datum, projection, territory)
        if isinstance(projection, VariableScaleConic):
            south, north = projection.latitudes
            south = min(south, territory.south)
            north = max(north, territory.north)
            recipe = conic_recipe(projection, south, north)
        else:
            recipe = conformal_recipe(projection, territory)
        return export(name, self.region.datum, recipe, projection, territory)

    @cached_property
    def prj(self) -> str | None:
        """The text of a .prj file, if one can hold the system."""
        if not isinstance(self.projection, StandardProjection):
            return None
        return prj_text(self.crs, self.projection, self.region.territory)

    @property
    def shapefile_caution(self) -> str:
        """Empty if a Shapefile keeps the system."""
        return "" if self.prj else shapefile_caution()

    def required_prj(self) -> str:
        """The text of a .prj file, or a refusal that says why there is none."""
        if self.prj:
            return self.prj
        if not isinstance(self.projection, StandardProjection):
            raise no_prj_for_method()
        raise refusal(
            "A .prj file cannot hold the datum of {crs}, so layers would be misplaced. Choose a "
            "datum that has an EPSG code, or use the WKT and a GeoPackage.",
            crs=self.region.datum.title,
        )

    @cached_property
    def figures(self) -> Figures:
        """A standard projection's come from the core: QGIS makes its system too slowly for a drag."""
        if isinstance(self.projection, StandardProjection):
            return figures_of(self.projection, self.region.territory)
        return self.exported_figures

    @cached_property
    def exported_figures(self) -> Figures:
        """Measured on the exported system."""
        return Figures.of(self.crs.project, self.region.territory)

    @property
    def caution(self) -> str:
        centre_scale = self.fitted.centre_scale if self.fitted else None
        of_scale = centre_scale_caution(centre_scale, self.figures) if centre_scale else ""
        of_centre = far_centre_caution(self.given, self.region.territory) if self.given else ""
        return " ".join(filter(None, (of_centre, of_scale, self._caution_of_fit)))

    @property
    def _caution_of_fit(self) -> str:
        projection = self.projection
        if isinstance(projection, VariableScaleConic):
            curve = projection.meridian_scale
            given = projection.settings.scales
            miss = max(abs(curve(latitude) - scale) for latitude, scale in given)
            if miss > _NOTABLE_MISS:
                return tr("The fitted curve misses a given scale by up to {miss:.4f}.", miss=miss)
        elif isinstance(projection, ConformalProjection) and not projection.is_usable_at(
            self.region.territory.surroundings
        ):
            return tr(
                "Just outside the territory this projection gives wrong coordinates or none. Take a "
                "lower degree, or leave the degree to be fitted."
            )
        return ""

    @property
    def degree(self) -> int:
        """Of the polynomial; a standard projection has none."""
        if isinstance(self.projection, StandardProjection):
            return 0
        if isinstance(self.projection, VariableScaleConic):
            return self.projection.meridian_scale.degree()
        return len(self.projection.coefficients) - 1

    @cached_property
    def shift_facts(self) -> list[tuple[str, str]]:
        """For a controller, which takes a standard projection alone."""
        return shift_facts(self.region) if isinstance(self.projection, StandardProjection) else []

    def constants(self) -> Iterator[tuple[str, str]]:
        """Labels and values, for the log and the report."""
        yield tr("Datum"), self.region.datum.title
        label, _, ellipsoid = ellipsoid_line(self.region.datum).partition(": ")
        yield label, ellipsoid.removesuffix(".")
        if isinstance(self.projection, VariableScaleConic):
            yield from self._conic_constants(self.projection)
        elif isinstance(self.projection, StandardProjection):
            yield from controller_parameters(self.projection, self.region.datum)
            yield from self.shift_facts
        elif self.fitted is not None:
            yield from self._conformal_constants(self.projection, self.fitted)

    def _conic_constants(self, conic: VariableScaleConic) -> Iterator[tuple[str, str]]:
        settings = conic.settings
        yield tr("Method"), self.method
        yield tr("Standard parallel"), figure(settings.standard_parallel, ".10g") + "°"
        yield tr("Central meridian"), figure(settings.central_meridian, ".10g") + "°"
        yield tr("Cone constant α"), fixed(conic.cone, 12)
        yield tr("Kind of polynomial"), basis_names()[settings.basis]
        yield tr("Degree"), str(self.degree)
        yield tr("Condition number"), figure(conic.condition_number, ".3g")

    def _conformal_constants(
        self, projection: ConformalProjection, fitted: ConformalSettings
    ) -> Iterator[tuple[str, str]]:
        base = projection.base
        yield tr("Method"), self.method
        yield tr("Centre's latitude"), fixed(base.latitude, 9) + "°"
        yield tr("Centre's longitude"), fixed(float(wrap(base.longitude)), 9) + "°"
        yield tr("Scale at the centre"), fixed(projection.centre_scale, 10)
        if fitted.axis is None or fitted.elongation is None:
            yield tr("Degree"), str(self.degree)
            return
        yield tr("Azimuth of the long axis"), fixed(fitted.axis, 6) + "°"
        yield tr("Elongation"), fixed(fitted.elongation, 8)
        if fitted.family == Family.COMBINED:
            # The elongation is the Mercator's share of c′ + c″.
            both_weights = base.radius * projection.centre_scale
            yield "c′", fixed(both_weights * (1 - fitted.elongation), 2)
            yield "c″", fixed(both_weights * fitted.elongation, 2)


def no_prj_for_method() -> Exception:
    return refusal(
        "A .prj file holds only a standard projection, and this method's is not one. Choose the "
        "method “{method}”, or do without the .prj and keep layers in a GeoPackage.",
        method=family_names()[Family.STANDARD],
    )


def _remark(choice: StandardChoice, given: ConformalSettings, region: Region) -> str:
    chosen = choice.chosen
    sentences = []
    if choice.passed_over:
        sentences.append(
            tr(
                "“{chosen}” is taken as simpler and practically as good: it errs by up to {error} "
                "mm per km, and “{best}” by {least}.",
                chosen=kind_names()[chosen.projection.kind],
                error=ppm(chosen.error),
                best=kind_names()[choice.passed_over.projection.kind],
                least=ppm(choice.passed_over.error),
            )
        )
    if given.axis is not None and settings_of(chosen.projection).axis is None:
        sentences.append(tr("The given azimuth is not used: only the oblique Mercator has one."))
    free = region.standards.get(chosen.projection.kind)
    if free and chosen.error - free.error > max(_NOTABLE_SHARE * free.error, _NOTABLE_ERROR):
        sentences.append(
            tr(
                "With the values that you gave, it errs by up to {error} mm per km; with all of "
                "them fitted, by {least}.",
                error=ppm(chosen.error),
                least=ppm(free.error),
            )
        )
    return " ".join(sentences)


def ppm(error: float) -> str:
    """A ratio in parts per million, with more decimals the smaller it is."""
    if error >= 1e-4:
        decimals = 0
    elif error >= 1e-6:
        decimals = 1
    else:
        decimals = 3
    return fixed(error * MILLION, decimals)


class ConicTable(NamedTuple):
    """Scales by parallel, under the names of the output's fields."""

    lat: Array
    radius: Array  # ρ, metres
    m: Array  # along the meridian
    n: Array  # along the parallel
    p: Array  # areal
    angular: Array  # degrees


def conic_table(conic: VariableScaleConic) -> ConicTable:
    """On the parallels given, and at round latitudes between them."""
    south, north = conic.latitudes
    between = round_levels(south, north, _MOST_ROUND_PARALLELS)
    latitude = np.unique([*conic.settings.parallels, *between]).astype(float)
    factors = conic.factors(latitude, conic.settings.central_meridian)
    return ConicTable(
        lat=latitude,
        radius=conic.radius(latitude),
        m=factors.meridian_scale,
        n=factors.parallel_scale,
        p=factors.meridian_scale * factors.parallel_scale,
        angular=angular_distortion(factors.meridian_scale, factors.parallel_scale),
    )
