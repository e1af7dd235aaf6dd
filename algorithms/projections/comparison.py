"""The comparison of a design with the best standard projections of its territory."""

from __future__ import annotations

from dataclasses import dataclass

from ...formats import HECTARE
from ...geodesy import ConformalSettings, Family, VariableScaleConic
from ...geodesy.projections.distortion import Figures
from ...toolkit.text import fixed, tr
from .design import Design
from .explanations import ppm
from .standard_crs import kind_names


@dataclass(frozen=True)
class Row:
    """A projection in the comparison, with its distortion.

    `Design.make(name, study_area, row.settings)` makes the system that has these figures.
    """

    title: str
    figures: Figures
    settings: ConformalSettings | None  # None in the row of the design itself

    @property
    def area_error(self) -> float:
        """The largest error of areas, in m² per hectare.

        A conformal map's areal scale is its scale squared.
        """
        scales = (self.figures.least_scale, self.figures.greatest_scale)
        return max(abs(scale**2 - 1) for scale in scales) * HECTARE

    @property
    def cells(self) -> list[str]:
        """The row's texts, in the order of `comparison_header`."""
        return [
            self.title,
            ppm(self.figures.largest_error),
            ppm(self.figures.typical_error),
            fixed(self.area_error, 1 if self.area_error >= 1 else 3),
        ]


def comparison_header() -> list[str]:
    """Return the titles of the comparison's columns."""
    return [
        tr("Projection"),
        tr("Worst length, mm per km"),
        tr("Typical length, mm per km"),
        tr("Worst area, m² per hectare"),
    ]


def compare(design: Design, title: str) -> list[Row]:
    """Return the design's row, then a row for each standard projection that maps the territory.

    `title` is that of the design's row. A variable-scale conic does not aim at true scale, so it
    gets no rows at all.
    """
    if isinstance(design.projection, VariableScaleConic):
        return []
    rows = [Row(title, design.figures, settings=None)]
    for kind, standard in design.study_area.standards.items():
        settings = ConformalSettings(Family.STANDARD, kind=kind)
        rows.append(Row(kind_names()[kind], standard.figures, settings))
    return rows


def comparison_caption(design: Design) -> str:
    """Return the text that says what the rows mean, or why there are none."""
    if isinstance(design.projection, VariableScaleConic):
        return tr(
            "This conic changes the scale on purpose, so it is not compared with projections that "
            "aim at true scale."
        )
    return tr(
        "The figures are errors of lengths and areas on the map; 1 mm per km is 1 ppm. The typical "
        "error is the RMS over the territory. Each standard projection has the round parameters "
        "that suit the territory best, whatever you have set for your own."
    )
