"""Finding the square sheets that a layer's features lie on, and checking data against the layout."""

from __future__ import annotations

from ....geodesy.boxes import Box
from ....geodesy.sheets.squares.coverage import Cover
from ....geodesy.sheets.squares.layout import ON_FRAME, Layout, RegularLayout
from ....geodesy.units import METRES_IN_KILOMETRE
from ....toolkit.inputs import Batch, Layer
from ....toolkit.job import Job, Log
from ....toolkit.text import refusal, tr
from .layout_parameters import chosen_scale
from .plane import PlaneFeatures, SheetPlane

# Metres. No region is so long, so data this far south of sheet 1 are hardly on its layout.
_MAX_DISTANCE_SOUTH = 500_000
# Metres. A point on a layer's northern or eastern edge may belong to the sheet beyond.
_EDGE_MARGIN = 3 * ON_FRAME


class LayerCoverage:
    """An input layer on the sheets' plane, and the square sheets under its features."""

    def __init__(self, job: Job, layer: Layer, plane: SheetPlane, layout: Layout) -> None:
        self.layout = layout
        self.scale = chosen_scale(job)
        layout.require(self.scale)
        self._features = PlaneFeatures(job, layer, plane)
        box = self._features.box
        self.box = box._replace(north=box.north + _EDGE_MARGIN, east=box.east + _EDGE_MARGIN)
        if self.box.is_finite:
            check_against_layout(job.log, layout, self.box)

    def cover(self, batch: Batch) -> Cover:
        """Return the squares under a batch's features. Their owners are indices in the batch.

        A feature wholly outside the layout is rejected, and one partly outside gets a warning.
        """
        shapes = self._features.shapes(batch)
        cover = Cover.of_shapes(self.layout, self.scale, shapes)
        batch.reject(cover.sheet_counts(len(batch)) == 0, tr("No result: outside the layout."))
        warning = tr("Partly outside the layout, where there are no sheets.")
        batch.warn(cover.outside_counts(len(batch)) > 0, warning)
        return cover


def check_against_layout(log: Log, layout: Layout, box: Box) -> None:
    """Refuse data whose box meets no sheet, and warn of an origin that looks wrong."""
    cover = _cover(layout, box)
    swapped = _cover(layout.swapped(), box) if isinstance(layout, RegularLayout) else None
    swap_hint = tr("The data would fit if X and Y of sheet 1's corner were swapped: X is north.")
    if not cover.sheet_counts().any():
        if swapped and swapped.sheet_counts().any():
            remedy = swap_hint
        elif _cover(layout, box.swapped()).sheet_counts().any():
            remedy = tr("The data would fit if their own X and Y were swapped.")
        else:
            remedy = tr("Check the layout and the coordinate system.")
        raise refusal(
            "The data lie outside the layout: at X (north) {south:.0f} to {north:.0f}, Y (east) "
            "{west:.0f} to {east:.0f}, whereas the sheets lie south of X {top:.0f} and between "
            "Y {left:.0f} and {right:.0f}. {remedy}",
            south=box.south,
            north=box.north,
            west=box.west,
            east=box.east,
            top=layout.box.north,
            left=layout.box.west,
            right=layout.box.east,
            remedy=remedy,
        )
    if cover.outside_counts().any() and swapped and not swapped.outside_counts().any():
        log.warn(swap_hint)
    distance_south = layout.northing - box.north
    has_no_southern_edge = isinstance(layout, RegularLayout) and layout.rows is None
    if has_no_southern_edge and distance_south > _MAX_DISTANCE_SOUTH:
        log.warn(
            tr(
                "The data lie {distance:.0f} km south of sheet 1. Check its corner, and give the "
                "count of rows.",
                distance=distance_south / METRES_IN_KILOMETRE,
            )
        )


def _cover(layout: Layout, box: Box) -> Cover:
    """Return the squares that a box enters, at the scale of the numbered sheets."""
    return Cover.of_box(layout, layout.scale, box)
