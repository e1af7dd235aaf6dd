"""A design beside the standard projections, in rows from which each can be made."""

from __future__ import annotations

from dataclasses import dataclass

from ...geodesy import ConformalSettings, Family, VariableScaleConic
from ...geodesy.projections.distortion import Figures
from ...toolkit.text import fixed, tr
from .design import Design, ppm
from .meaning import HECTARE
from .standard_system import kind_names


@dataclass(frozen=True)
class Row:
    """`Design.make(name, region, row.settings)` is the system that has these figures."""

    title: str
    figures: Figures
    settings: ConformalSettings | None  # None in the row of the design itself

    @property
    def area_error(self) -> float:
        """The largest, in m² per hectare. A conformal map's areal scale is its scale squared."""
        scales = (self.figures.least_scale, self.figures.greatest_scale)
        return max(abs(scale**2 - 1) for scale in scales) * HECTARE

    @property
    def cells(self) -> list[str]:
        """Under `headings`."""
        return [
            self.title,
            ppm(self.figures.largest_error),
            ppm(self.figures.typical_error),
            fixed(self.area_error, 1 if self.area_error >= 1 else 3),
        ]


def headings() -> list[str]:
    return [
        tr("Projection"),
        tr("Worst length, mm per km"),
        tr("Typical length, mm per km"),
        tr("Worst area, m² per hectare"),
    ]


def compare(design: Design, title: str) -> list[Row]:
    """The design's row, then each standard projection that can map the territory.

    A variable-scale conic does not aim at true scale, so it gets no rows at all.
    """
    if isinstance(design.projection, VariableScaleConic):
        return []
    rows = [Row(title, design.figures, settings=None)]
    for kind, standard in design.region.standards.items():
        settings = ConformalSettings(Family.STANDARD, kind=kind)
        rows.append(Row(kind_names()[kind], standard.figures, settings))
    return rows


def comparison_note(design: Design) -> str:
    """What the rows mean, or why there are none."""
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
