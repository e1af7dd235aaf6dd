"""Draw the map sheets over an extent or under a layer's features."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingOutputNumber, QgsRectangle

from ...geodesy.bounds import Bounds
from ...geodesy.boxes import Box
from ...geodesy.sheets.coverage import SheetRanges, require_few_enough
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import CoordinateCheck, Crs
from ...toolkit.geometry import Vertices, as_box
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import box_bounds, is_trusted, on_datum, trust_parameter
from ...toolkit.job import Job, choose_route, chosen_operation, operation_parameter, parameters
from ...toolkit.outputs import FieldSet
from ...toolkit.text import refusal, tr
from .layer_coverage import LayerCoverage
from .sheet_parameters import (
    chosen_datum,
    chosen_scale,
    datum_parameter,
    naming_parameters,
    scale_parameter,
)
from .sheet_writer import SheetWriter, output_parameters, sheet_fields

# The per cent of the progress bar that reading a layer takes.
_READING_PERCENT = 20

# Coordinates up to this size may be degrees on a map that is zoomed out; greater ones are a mistake.
_MAX_DEGREES = 1000

# Vertices added to each side of an extent, so that a side of over 180° is not taken the short way.
_EXTRA_VERTICES = 8


class SheetGrid(Algorithm):
    """The tool that makes a layer of the map sheets that cover an extent or some features."""

    ID = "sheetgrid"
    GROUP = "sheets"
    GUIDE = GuidePage.SHEETS
    TAGS = (
        "nomenclature, sheet, trapezoid, frame, index, topographic, atlas, "
        "номенклатура, аркуш, планшет, трапеція, рамка, розграфлення, топографічна, атлас"
    )

    def displayName(self) -> str:
        return tr("Create map sheet grid")

    def help(self) -> Help:
        return [
            tr("Draws the map sheets over an extent, or only those that a layer's features reach."),
            sheet_fields(),
            tr(
                "Frames stay within 0.1 mm at map scale when projected. A sheet is left out if a "
                "feature only touches its frame. The limit is 2 000 000 sheets."
            ),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(sheet_fields())]

    def declare(self) -> Iterator[Any]:
        yield parameters.extent(tr("All sheets over this rectangle. Give either this or a layer."))
        help = tr("Only the sheets that these features reach.")
        yield parameters.source("INPUT", tr("Or a layer"), help, optional=True)
        yield scale_parameter()
        yield datum_parameter()
        yield from naming_parameters()
        yield operation_parameter()
        yield trust_parameter()
        yield from output_parameters()
        yield QgsProcessingOutputNumber("COUNT", tr("Sheets"))

    def execute(self, job: Job) -> Results:
        if job.is_given("EXTENT") == job.is_given("INPUT"):
            raise refusal("Give either an extent or a layer, and leave the other empty.")
        datum = chosen_datum(job)
        if job.is_given("EXTENT"):
            layer = None
            ranges = _over_extent(job, datum)
        else:
            coverage = LayerCoverage(job, datum)
            layer = coverage.layer
            ranges = _under_features(coverage)
        count = int(ranges.counts.sum())
        require_few_enough(count, ranges.scale)
        writer = SheetWriter(job, datum, ranges.bounds, source=layer)
        done = 0
        for cells in ranges.cells():
            writer.write(writer.frames(cells), writer.values(cells))
            done += len(cells)
            job.log.set_progress(_READING_PERCENT + (100 - _READING_PERCENT) * done / count)
        job.log.info(tr("Sheets of {scale}: {count}.", scale=ranges.scale, count=count))
        return {"OUTPUT": writer.output.id, "COUNT": count}


def _under_features(coverage: LayerCoverage) -> SheetRanges:
    ranges = SheetRanges.empty(coverage.scale, coverage.joined)
    for batch in coverage.layer.shapes((0, _READING_PERCENT)):
        ranges = ranges.united(coverage.ranges(batch))
    return ranges


def _over_extent(job: Job, datum: Crs) -> SheetRanges:
    scale = chosen_scale(job)
    joined = job.flag("JOINED")
    source, box = _checked_extent(job)
    route = choose_route(job, source, datum, box_bounds(source, box), chosen_operation(job))
    if source.is_geographic and source.shares_datum(datum):
        (south, north), (west, east) = source.to_geographic(
            np.array([box.south, box.north]), np.array([box.west, box.east])
        )
        return SheetRanges.in_box(scale, Bounds(west, south, east, north), joined)
    rectangle = QgsRectangle(box.west, box.south, box.east, box.north)
    outline = QgsGeometry.fromRect(rectangle).densifyByCount(_EXTRA_VERTICES)
    shapes = on_datum(Vertices([outline]).shapes(), route)
    if np.isnan(shapes.north).any():
        raise refusal(
            "The extent reaches beyond the map of {crs}. Choose a smaller one.", crs=source.title
        )
    return SheetRanges.of_shapes(shapes, scale, joined)


def _checked_extent(job: Job) -> tuple[Crs, Box]:
    """Return the CRS of EXTENT and its box in that CRS, refusing coordinates that do not fit it."""
    extent = job.snapshots.extents["EXTENT"]
    source = job.crs_in_brackets("EXTENT", extent.crs) or job.crs("CRS")
    box = as_box(extent.rectangle)
    if not box.is_finite:
        raise refusal("The extent is empty. Draw it on the map, or take it from a layer.")
    if source.is_geographic and np.abs(box).max() * source.unit < _MAX_DEGREES:
        pole = 90 / source.unit  # a map's view may extend past the poles
        south, north = np.clip([box.south, box.north], -pole, pole).tolist()
        box = box._replace(south=south, north=north)
    # A map of the world may be panned past its edge, which is no mistake.
    is_excused = is_trusted(job) or not (source.is_geographic or source.gauss_kruger)
    if warning := CoordinateCheck(source, box, is_excused).check_whole_layer():
        job.log.warn(warning)
    return source, box
