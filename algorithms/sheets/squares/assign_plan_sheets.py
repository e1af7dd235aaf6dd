"""Give each feature the names of the square sheets that it lies on."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from typing import Any

from ....geodesy.sheets.coverage import MAX_SHEETS, require_few_enough
from ....geodesy.sheets.squares.coverage import Cover
from ....toolkit.algorithm import Algorithm, Help, Results
from ....toolkit.guide import GuidePage
from ....toolkit.inputs import Batch, Layer, input_layer, trust_parameter
from ....toolkit.job import Job, operation_parameter, parameters
from ....toolkit.outputs import Field, FieldSet, FieldStyle, Values, copy_layer
from ....toolkit.text import tr
from ..shared_fields import frame_rule_help, list_help, lists_of_names
from .layer_coverage import LayerCoverage
from .layout_parameters import chosen_layout, index_layer, layout_help, layout_parameters
from .plane import chosen_plane, crs_of


class AssignPlanSheets(Algorithm):
    """The tool that lists each feature's square sheets in the field `plansheets`."""

    ID = "assignplansheets"
    GROUP = "sheets"
    GUIDE = GuidePage.SHEETS
    TAGS = (
        "nomenclature, sheet, square, plan, town, which, 1:500, 1:2000, "
        "номенклатура, аркуш, планшет, квадратне, прямокутне, розграфлення, план, місто"
    )

    def displayName(self) -> str:
        return tr("Assign square sheets to features")

    def help(self) -> Help:
        return [
            tr("Gives each feature the names of the square sheets of plans that it lies on."),
            layout_help(),
            _fields(),
            frame_rule_help(),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_fields())]

    def declare(self) -> Iterator[Any]:
        help = tr("A layer in any coordinate system, or in none.")
        yield parameters.source("INPUT", tr("Input layer"), help)
        yield from layout_parameters()
        yield operation_parameter()
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT", tr("With sheets"), tr("The same features with the new fields.")
        )

    def execute(self, job: Job) -> Results:
        index = index_layer(job)
        layer = input_layer(job, "INPUT")
        plane = chosen_plane(job, crs_of(index), crs_of(layer))
        layout = chosen_layout(job, plane, index, crs_of(layer))
        coverage = LayerCoverage(job, layer, plane, layout)
        _check_limit(layer, coverage)

        def compute(batch: Batch) -> Values:
            cover = coverage.cover(batch)
            names = chain.from_iterable(map(layout.names, cover.sheets()))
            lists = lists_of_names(names, cover.sheet_counts(len(batch)))
            return {"plansheets": lists, "plan_note": batch.warnings}

        return {"OUTPUT": copy_layer(job, layer, compute, _fields())}


def _fields() -> Iterator[Field]:
    help = list_help()
    yield Field("plansheets", tr("Sheets of plans"), help, FieldStyle.TEXT, stale_on_move=True)
    help = tr("what is amiss, as when a feature is partly outside the layout")
    yield Field("plan_note", tr("Note on the sheets"), help, FieldStyle.TEXT)


def _check_limit(layer: Layer, coverage: LayerCoverage) -> None:
    """Refuse a layer in which one feature lies on more than `MAX_SHEETS` sheets.

    The features are read only if the layer's box holds that many, or is not finite.
    """
    if coverage.box.is_finite:
        in_box = Cover.of_box(coverage.layout, coverage.scale, coverage.box)
        if in_box.sheet_counts().sum() <= MAX_SHEETS:
            return
    for batch in layer.shapes(is_quiet=True):
        require_few_enough(int(coverage.cover(batch).sheet_counts().max()), coverage.scale)
