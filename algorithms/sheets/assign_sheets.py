"""Give each feature the names of the sheets that it lies on."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from ...geodesy import Alphabet, GeodesyError, Sheet, Spelling
from ...geodesy.arrays import Array
from ...geodesy.sheets.coverage import MAX_SHEETS, Runs, require_few_enough
from ...geodesy.sheets.scales import scale_of
from ...geodesy.sheets.writing import names
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import Batch, trust_parameter
from ...toolkit.job import Job, operation_parameter, parameters
from ...toolkit.outputs import Field, FieldSet, FieldStyle, Values, copy_layer, reproduced
from ...toolkit.text import tr
from . import common


class AssignSheets(Algorithm):
    ID = "assignsheets"
    GROUP = "sheets"
    GUIDE = GuidePage.SHEETS
    TAGS = (
        "nomenclature, sheet, trapezoid, topographic, which, "
        "номенклатура, аркуш, планшет, трапеція, топографічна"
    )

    def displayName(self) -> str:
        return tr("Assign map sheets to features")

    def help(self) -> Help:
        return [
            tr("Gives each feature the names of the map sheets that it lies on."),
            _fields(),
            common.frame_rule_help(),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_fields(), is_ambiguous=True)]

    def declare(self) -> Iterator[Any]:
        yield parameters.source("INPUT", tr("Input layer"), tr("A layer in any coordinate system."))
        yield common.scale_parameter()
        yield common.datum_parameter()
        yield from common.naming_parameters()
        yield operation_parameter()
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT", tr("With sheets"), tr("The same features with the new field.")
        )

    def execute(self, job: Job) -> Results:
        datum = common.chosen_datum(job)
        reach = common.Reach(job, datum)
        spelling = Spelling(job.choice("SPELLING"))
        common.warn_of_territory(job.log, datum, reach.bounds)
        _check_limit(reach)

        def compute(batch: Batch) -> Values:
            return {"sheets": _lists_of_names(reach.runs(batch), len(batch), spelling)}

        own_fields = partial(_earlier_sheets, reach)
        output = copy_layer(job, reach.layer, compute, _fields(), own_fields=own_fields)
        return {"OUTPUT": output}


def _fields() -> Iterator[Field]:
    help = common.list_help()
    yield Field("sheets", tr("Map sheets"), help, FieldStyle.TEXT, is_positional=True)


def _earlier_sheets(reach: common.Reach) -> set[str]:
    """The field is ours if it lists the features' very sheets, at any scale and in any spelling."""
    layer = reach.layer
    field = layer.fields.lookupField("sheets")
    values = (value for batch in layer.attributes([field]) for value in batch.values(field))
    first = str(next(filter(None, values), "")).partition(common.BETWEEN_NAMES)[0]
    if not first:
        return {"sheets"}
    try:
        sheet = Sheet.named(first, Alphabet.LATIN if first.isascii() else Alphabet.UNKNOWN)
    except GeodesyError:
        return set()
    scale = scale_of(sheet.scale)
    spelling = next((one for one in Spelling if sheet.name(one) == first), Spelling.CYRILLIC)

    def compute(batch: Batch) -> Values:
        return {"sheets": _lists_of_names(reach.runs(batch, scale), len(batch), spelling)}

    return reproduced(layer, compute)


def _lists_of_names(runs: Runs, features: int, spelling: Spelling) -> list[str | None]:
    """Each feature's sheets between semicolons, or None if it has none."""
    all_names = chain.from_iterable(names(cells, spelling) for cells in runs.cells())
    return common.lists_of_names(all_names, _counts(runs, features))


def _counts(runs: Runs, features: int) -> Array:
    """The sheets of each feature."""
    return np.bincount(runs.owner, weights=runs.counts, minlength=features).astype(int)


def _check_limit(reach: common.Reach) -> None:
    """Look at each feature first only if the layer's box holds too many sheets."""
    if not reach.bounds:
        return
    in_box = Runs.in_box(reach.scale, reach.bounds, reach.joined)
    if in_box.counts.sum() <= MAX_SHEETS:
        return
    for batch in reach.layer.shapes(quiet=True):
        counts = _counts(reach.runs(batch), len(batch))
        require_few_enough(int(counts.max()), reach.scale)
