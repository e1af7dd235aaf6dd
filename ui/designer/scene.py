"""A scene: all that the designer shows of one design, computed in a worker thread."""

from __future__ import annotations

from dataclasses import dataclass

from ...algorithms.projections.comparison import Row, compare
from ...algorithms.projections.design import Design, Settings
from ...algorithms.projections.drawings import DistortionMap, LayerData
from ...algorithms.projections.explanations import explain_enlargement, explain_errors
from ...algorithms.projections.study_area import StudyArea
from ...geodesy import ConformalSettings, ConicSettings, Family, VariableScaleConic
from ...geodesy.projections.distortion import Project
from ...toolkit.text import tr

HandlePoints = list[tuple[float, float]]  # latitudes and longitudes


@dataclass(frozen=True)
class Drawings:
    """The geometries of each of the preview's layers, and the map that they were made from."""

    distortion: DistortionMap
    bands: LayerData
    graticule: LayerData
    outline: LayerData
    isocols: LayerData
    indicatrices: LayerData

    @classmethod
    def of(cls, study_area: StudyArea, project: Project) -> Drawings:
        distortion = DistortionMap(study_area, project)
        return cls(
            distortion=distortion,
            bands=distortion.bands(),
            graticule=distortion.graticule(),
            outline=distortion.outline(),
            isocols=distortion.isocols(),
            indicatrices=distortion.indicatrices(),
        )


@dataclass(frozen=True)
class Scene:
    """A design, with the drawings, the comparison and the texts that are shown for it."""

    design: Design
    settings: Settings  # as the user gave them
    drawings: Drawings
    rows: list[Row]  # the comparison with standard projections
    explanation: str  # what the design's figures mean
    constants: list[tuple[str, str]]  # labels and values

    @classmethod
    def of(cls, design: Design, settings: Settings) -> Scene:
        """Return the scene of a design that is already made."""
        is_conic = isinstance(design.projection, VariableScaleConic)
        explain = explain_enlargement if is_conic else explain_errors
        return cls(
            design=design,
            settings=settings,
            drawings=Drawings.of(design.study_area, design.projection.forward),
            rows=compare(design, tr("As set on the left")),
            explanation=f"{explain(design.figures)} {design.rationale}".strip(),
            constants=list(design.constants()),
        )

    @classmethod
    def fitted_to(cls, study_area: StudyArea, settings: Settings) -> Scene:
        """Fit a design with the default name to a study area, and return its scene."""
        return cls.of(Design.make(name="", study_area=study_area, settings=settings), settings)


def handle_points(settings: Settings, fitted: ConformalSettings | None) -> HandlePoints:
    """Return the handles' (latitude, longitude): the centre, then the points of true scale.

    A conic or a standard projection has no handles.
    """
    if isinstance(settings, ConicSettings) or settings.family == Family.STANDARD:
        return []
    if fitted is None or fitted.latitude is None or fitted.longitude is None:
        return []
    return [(fitted.latitude, fitted.longitude), *settings.true_points]
