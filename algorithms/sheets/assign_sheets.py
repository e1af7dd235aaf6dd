"""Give each feature the names of the sheets that it lies on."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from ...geodesy import Alphabet, GeodesyError, Sheet, Spelling
from ...geodesy.arrays import Array
from ...geodesy.sheets.coverage import MAX_SHEETS, SheetRanges, require_few_enough
from ...geodesy.sheets.name_writer import names
from ...geodesy.sheets.scales import Scale, scale_of
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import Batch, trust_parameter
from ...toolkit.job import Job, operation_parameter, parameters
from ...toolkit.outputs import Field, FieldSet, FieldStyle, Values, copy_layer, reproducible_fields
from ...toolkit.text import tr
from .layer_coverage import LayerCoverage
from .shared_fields import NAME_SEPARATOR, frame_rule_help, list_help, lists_of_names
from .sheet_parameters import (
    chosen_datum,
    datum_parameter,
    naming_parameters,
    scale_parameter,
    warn_of_territory,
)


class AssignSheets(Algorithm):
    """The tool that lists each feature's map sheets in the field `sheets`."""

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
            frame_rule_help(),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_fields(), is_ambiguous=True)]

    def declare(self) -> Iterator[Any]:
        yield parameters.source("INPUT", tr("Input layer"), tr("A layer in any coordinate system."))
        yield scale_parameter()
        yield datum_parameter()
        yield from naming_parameters()
        yield operation_parameter()
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT", tr("With sheets"), tr("The same features with the new field.")
        )

    def execute(self, job: Job) -> Results:
        datum = chosen_datum(job)
        coverage = LayerCoverage(job, datum)
        spelling = Spelling(job.choice("SPELLING"))
        warn_of_territory(job.log, datum, coverage.bounds)
        _check_limit(coverage)

        compute = partial(_values, coverage, coverage.scale, spelling)
        own_fields = partial(_replaceable_fields, coverage)
        output = copy_layer(job, coverage.layer, compute, _fields(), own_fields=own_fields)
        return {"OUTPUT": output}


def _fields() -> Iterator[Field]:
    yield Field("sheets", tr("Map sheets"), list_help(), FieldStyle.TEXT, stale_on_move=True)


def _replaceable_fields(coverage: LayerCoverage) -> set[str]:
    """Return {"sheets"} if the input's field of that name may be overwritten, or else an empty set.

    It may if it is empty, or lists the features' own sheets at any scale and in any spelling, as an
    earlier run leaves it.
    """
    layer = coverage.layer
    field = layer.fields.lookupField("sheets")
    values = (value for batch in layer.attributes([field]) for value in batch.values(field))
    name = str(next(filter(None, values), "")).partition(NAME_SEPARATOR)[0]
    if not name:
        return {"sheets"}
    try:
        sheet = Sheet.named(name, Alphabet.LATIN if name.isascii() else Alphabet.UNKNOWN)
    except GeodesyError:
        return set()
    scale = scale_of(sheet.scale)
    spelling = next((one for one in Spelling if sheet.name(one) == name), Spelling.CYRILLIC)
    return reproducible_fields(layer, partial(_values, coverage, scale, spelling))


def _values(coverage: LayerCoverage, scale: Scale, spelling: Spelling, batch: Batch) -> Values:
    ranges = coverage.ranges(batch, scale)
    all_names = chain.from_iterable(names(cells, spelling) for cells in ranges.cells())
    return {"sheets": lists_of_names(all_names, _sheet_counts(ranges, len(batch)))}


def _sheet_counts(ranges: SheetRanges, feature_count: int) -> Array:
    """Return the number of sheets that each feature lies on."""
    return np.bincount(ranges.owner, weights=ranges.counts, minlength=feature_count).astype(int)


def _check_limit(coverage: LayerCoverage) -> None:
    """Refuse a layer in which one feature lies on more than `MAX_SHEETS` sheets.

    The features are read only if the layer's bounds hold that many.
    """
    if not coverage.bounds:
        return
    in_box = SheetRanges.in_box(coverage.scale, coverage.bounds, coverage.joined)
    if in_box.counts.sum() <= MAX_SHEETS:
        return
    for batch in coverage.layer.shapes(is_quiet=True):
        counts = _sheet_counts(coverage.ranges(batch), len(batch))
        require_few_enough(int(counts.max()), coverage.scale)
