"""Draw the square sheets over an extent, under a layer's features, or with given names."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingOutputNumber, QgsWkbTypes

from ....geodesy.boxes import Box
from ....geodesy.shapes import Shapes
from ....geodesy.sheets.coverage import require_few_enough
from ....geodesy.sheets.sheet import DIRECTIONS
from ....geodesy.sheets.squares.coverage import Cover
from ....geodesy.sheets.squares.layout import Layout
from ....geodesy.sheets.squares.scales import PlanScale, Squares
from ....toolkit.algorithm import Algorithm, Help, Results
from ....toolkit.geometry import polygons
from ....toolkit.guide import GuidePage
from ....toolkit.inputs import Layer, input_layer, trust_parameter
from ....toolkit.job import Job, Log, operation_parameter, parameters
from ....toolkit.outputs import (
    Field,
    FieldSet,
    FieldStyle,
    Origin,
    Output,
    Schema,
    new_features,
    open_styled,
)
from ....toolkit.text import refusal, tr
from ..name_lists import alphabet_parameter
from ..shared_fields import name_and_scale_fields, neighbour_fields
from .layer_coverage import LayerCoverage, check_against_layout
from .layout_parameters import (
    chosen_layout,
    chosen_scale,
    index_layer,
    layout_help,
    layout_parameters,
)
from .named_sheets import named_sheets
from .plane import Extent, SheetPlane, chosen_plane, crs_of

# The per cent of the progress bar that finding the sheets takes.
_READING_PERCENT = 20


class PlanSheetGrid(Algorithm):
    """The tool that makes a layer of the square sheets of plans."""

    ID = "plansheetgrid"
    GROUP = "sheets"
    GUIDE = GuidePage.SHEETS
    TAGS = (
        "nomenclature, sheet, square, plan, town, frame, index, atlas, 1:500, 1:2000, "
        "номенклатура, аркуш, планшет, квадратне, прямокутне, розграфлення, план, місто, атлас"
    )

    def displayName(self) -> str:
        return tr("Create square sheets of plans")

    def help(self) -> Help:
        return [
            tr(
                "Draws the square sheets of plans, from 1:10 000 to 1:500: over an extent, those "
                "that a layer's features reach, or those named."
            ),
            layout_help(),
            _fields(),
            tr(
                "A sheet whose frame is only touched, to 1 mm, is left out. The log tells of data "
                "outside the layout. The limit is 2 000 000 sheets."
            ),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_fields())]

    def declare(self) -> Iterator[Any]:
        help = tr("All sheets over this rectangle. Give one of an extent, a layer and names.")
        yield parameters.extent(help)
        help = tr("Only the sheets that these features reach.")
        yield parameters.source("INPUT", tr("Or a layer"), help, optional=True)
        help = tr(
            "One name on each line, or semicolons between them: 4-Б-16; 4 б IV. The scale is read "
            "from each name."
        )
        yield parameters.text("NAMES", tr("Or names"), help, multiline=True)
        yield from layout_parameters()
        yield parameters.advanced(alphabet_parameter(tr("Refused as ambiguous")))
        yield operation_parameter()
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT", tr("Sheets of plans"), tr("A polygon for each sheet."), parameters.POLYGONS
        )
        yield QgsProcessingOutputNumber("COUNT", tr("Sheets"))

    def execute(self, job: Job) -> Results:
        if sum(map(job.is_given, ("EXTENT", "INPUT", "NAMES"))) != 1:
            raise refusal("Give one of an extent, a layer and names, and leave the others empty.")
        index = index_layer(job)
        layer = input_layer(job, "INPUT") if job.is_given("INPUT") else None
        extent = Extent(job) if job.is_given("EXTENT") else None
        data_crs = extent.crs if extent else crs_of(layer)
        plane = chosen_plane(job, crs_of(index), data_crs)
        layout = chosen_layout(job, plane, index, data_crs)
        if layer is not None:
            count, sheets = _count_and_sheets(_under_features(job, layer, plane, layout))
        elif extent is not None:
            cover = _over_extent(job.log, extent.on_plane(plane), layout, chosen_scale(job))
            count, sheets = _count_and_sheets(cover)
        else:
            named = named_sheets(job, layout)
            count = sum(len(squares.row) for squares in named)
            sheets = iter(named)
        return {"OUTPUT": _write(job, plane, layout, sheets, count), "COUNT": count}


def _fields() -> Iterator[Field]:
    yield from name_and_scale_fields()
    help = tr("X of the southern and the northern frame, m")
    alias = tr("X of the southern frame, m")
    yield Field("x_south", alias, help, FieldStyle.METRES, stale_on_move=True)
    alias = tr("X of the northern frame, m")
    yield Field("x_north", alias, help, FieldStyle.METRES, stale_on_move=True)
    help = tr("Y of the western and the eastern frame, m")
    alias = tr("Y of the western frame, m")
    yield Field("y_west", alias, help, FieldStyle.METRES, stale_on_move=True)
    alias = tr("Y of the eastern frame, m")
    yield Field("y_east", alias, help, FieldStyle.METRES, stale_on_move=True)
    yield from neighbour_fields()


def _under_features(job: Job, layer: Layer, plane: SheetPlane, layout: Layout) -> Cover:
    coverage = LayerCoverage(job, layer, plane, layout)
    cover = Cover.empty(layout, coverage.scale)
    for batch in layer.shapes((0, _READING_PERCENT)):
        cover = cover.united(coverage.cover(batch))
    return cover


def _over_extent(log: Log, extent: Box | Shapes, layout: Layout, scale: PlanScale) -> Cover:
    if isinstance(extent, Box):
        cover = Cover.of_box(layout, scale, extent)
        check_against_layout(log, layout, extent)
    else:
        cover = Cover.of_shapes(layout, scale, extent)
        check_against_layout(log, layout, Box.around(extent.north, extent.east))
    if outside := int(cover.outside_counts().sum()):
        log.warn(
            tr(
                "The extent reaches outside the layout. Squares that have no name and are left "
                "out: {count}.",
                count=outside,
            )
        )
    return cover


def _count_and_sheets(cover: Cover) -> tuple[int, Iterator[Squares]]:
    """Return the number of sheets, and the sheets in batches. Refuse too many."""
    count = int(cover.sheet_counts().sum())
    require_few_enough(count, cover.scale)
    return count, cover.sheets()


def _write(
    job: Job, plane: SheetPlane, layout: Layout, sheets: Iterable[Squares], count: int
) -> str:
    """Write `count` sheets to OUTPUT, log how many there are of each scale, and return its id."""
    schema = Schema(_fields())
    output = Output(job, schema.fields, QgsWkbTypes.Type.Polygon, plane.qgis, origin=Origin())
    open_styled(job.context, output.id, "sheets")
    written: Counter[str] = Counter()
    for squares in sheets:
        frames = layout.frames(squares)
        values = _values(layout, squares, frames)
        output.write(new_features(schema, _polygons(frames, plane.unit), values))
        written[str(squares.scale)] += len(squares.row)
        job.log.set_progress(
            _READING_PERCENT + (100 - _READING_PERCENT) * sum(written.values()) / count
        )
    for scale, scale_count in (written or {str(chosen_scale(job)): 0}).items():
        job.log.info(tr("Square sheets of {scale}: {count}.", scale=scale, count=scale_count))
    return output.id


def _values(layout: Layout, squares: Squares, frames: Box) -> dict[str, Any]:
    neighbours = {
        f"sheet_{direction}": layout.names(squares.beside(step.north, step.east)).tolist()
        for direction, step in DIRECTIONS.items()
    }
    return {
        "name": layout.names(squares).tolist(),
        "scale": np.full(len(squares.row), squares.scale.denominator),
        "x_south": frames.south,
        "x_north": frames.north,
        "y_west": frames.west,
        "y_east": frames.east,
        **neighbours,
    }


def _polygons(frames: Box, unit: float) -> list[QgsGeometry]:
    """Return frames in metres as polygons in the CRS's unit, clockwise from the south-west corner."""
    northing = np.column_stack(
        [frames.south, frames.north, frames.north, frames.south, frames.south]
    )
    easting = np.column_stack([frames.west, frames.west, frames.east, frames.east, frames.west])
    starts = np.arange(len(northing) + 1) * northing.shape[1]
    return polygons(northing.ravel() / unit, easting.ravel() / unit, starts)
