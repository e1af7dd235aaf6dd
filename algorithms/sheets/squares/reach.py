"""The sheets that data reach, and a word on whatever lies outside the layout."""

from __future__ import annotations

from ....geodesy.boxes import Box
from ....geodesy.sheets.squares.coverage import Cover
from ....geodesy.sheets.squares.layout import ON_FRAME, Layout, RegularLayout
from ....toolkit.inputs import Batch, Layer
from ....toolkit.job import Job, Log
from ....toolkit.text import refusal, tr
from .layouts import chosen_scale
from .plane import Features, SheetPlane

# Metres. No region is so long, so data this far south of sheet 1 are hardly on its layout.
_DEEPEST_LAYOUT = 500_000


class Reach:
    """The sheets that an input layer's features lie on."""

    def __init__(self, job: Job, layer: Layer, plane: SheetPlane, layout: Layout) -> None:
        self.layout = layout
        self.scale = chosen_scale(job)
        layout.require(self.scale)
        self._features = Features(job, layer, plane)
        # A point on the layer's northern or eastern edge may belong to the sheet beyond.
        box = self._features.box
        self.box = box._replace(north=box.north + 3 * ON_FRAME, east=box.east + 3 * ON_FRAME)
        if self.box.is_placed:
            check_place(job.log, layout, self.box)

    def cover(self, batch: Batch) -> Cover:
        """Its owners are places in the batch."""
        shapes = self._features.shapes(batch)
        cover = Cover.of_shapes(self.layout, self.scale, shapes)
        batch.reject(cover.sheet_counts(len(batch)) == 0, tr("No result: outside the layout."))
        batch.remark(
            cover.outside_counts(len(batch)) > 0,
            tr("Partly outside the layout, where there are no sheets."),
        )
        return cover


def check_place(log: Log, layout: Layout, data: Box) -> None:
    """Refuse data whose box misses every sheet, and warn of an origin that looks wrong."""
    cover = _cover(layout, data)
    swapped = _cover(layout.swapped(), data) if isinstance(layout, RegularLayout) else None
    swap_hint = tr("The data would fit if X and Y of sheet 1's corner were swapped: X is north.")
    if not cover.sheet_counts().any():
        if swapped and swapped.sheet_counts().any():
            remedy = swap_hint
        elif _cover(layout, data.swapped()).sheet_counts().any():
            remedy = tr("The data would fit if their own X and Y were swapped.")
        else:
            remedy = tr("Check the layout and the coordinate system.")
        raise _outside(layout, data, remedy)
    if cover.outside_counts().any() and swapped and not swapped.outside_counts().any():
        log.warn(swap_hint)
    depth = layout.northing - data.north
    if isinstance(layout, RegularLayout) and layout.rows is None and depth > _DEEPEST_LAYOUT:
        log.warn(
            tr(
                "The data lie {distance:.0f} km south of sheet 1. Check its corner, and give the "
                "count of rows.",
                distance=depth / 1000,
            )
        )


def _cover(layout: Layout, box: Box) -> Cover:
    return Cover.of_box(layout, layout.scale, box)


def _outside(layout: Layout, data: Box, remedy: str) -> Exception:
    return refusal(
        "The data lie outside the layout: at X (north) {south:.0f} to {north:.0f}, Y (east) "
        "{west:.0f} to {east:.0f}, whereas the sheets lie south of X {top:.0f} and between "
        "Y {left:.0f} and {right:.0f}. {remedy}",
        south=data.south,
        north=data.north,
        west=data.west,
        east=data.east,
        top=layout.box.north,
        left=layout.box.west,
        right=layout.box.east,
        remedy=remedy,
    )
