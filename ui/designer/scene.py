"""All that the designer shows of one design, computed away from the window's thread."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

from ...algorithms.projections.comparison import Row, compare
from ...algorithms.projections.design import Design
from ...algorithms.projections.maps import DistortionMap, Drawing
from ...algorithms.projections.meaning import enlargement_on_the_ground, errors_on_the_ground
from ...algorithms.projections.region import Region
from ...geodesy import ConformalSettings, ConicSettings, Family, VariableScaleConic
from ...geodesy.projections.distortion import Project
from ...toolkit.text import tr

Settings = Union[ConformalSettings, ConicSettings]


@dataclass(frozen=True)
class Drawings:
    picture: DistortionMap
    bands: Drawing
    graticule: Drawing
    outline: Drawing
    isocols: Drawing
    indicatrices: Drawing

    @classmethod
    def of(cls, region: Region, project: Project) -> Drawings:
        picture = DistortionMap(region, project)
        return cls(
            picture=picture,
            bands=picture.bands(),
            graticule=picture.graticule(),
            outline=picture.outline(),
            isocols=picture.isocols(),
            indicatrices=picture.indicatrices(),
        )


@dataclass(frozen=True)
class Scene:
    design: Design
    settings: Settings  # as the user gave them
    drawings: Drawings
    rows: list[Row]  # the comparison with standard projections
    meaning: str  # of the design's figures
    constants: list[tuple[str, str]]  # labels and values

    @classmethod
    def of(cls, design: Design, settings: Settings) -> Scene:
        is_conic = isinstance(design.projection, VariableScaleConic)
        explain = enlargement_on_the_ground if is_conic else errors_on_the_ground
        return cls(
            design=design,
            settings=settings,
            drawings=Drawings.of(design.region, design.projection.forward),
            rows=compare(design, tr("As set on the left")),
            meaning=f"{explain(design.figures)} {design.remark}".strip(),
            constants=list(design.constants()),
        )

    @classmethod
    def fitted_to(cls, region: Region, settings: Settings) -> Scene:
        return cls.of(Design.make(name="", region=region, settings=settings), settings)


def handle_places(
    settings: Settings, fitted: ConformalSettings | None
) -> list[tuple[float, float]]:
    """The latitudes and longitudes of the centre and of the points of true scale, if they move."""
    if isinstance(settings, ConicSettings) or settings.family == Family.STANDARD:
        return []
    if fitted is None or fitted.latitude is None or fitted.longitude is None:
        return []
    return [(fitted.latitude, fitted.longitude), *settings.true_points]
