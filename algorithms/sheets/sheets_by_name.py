"""Draw the map sheets whose names are typed or listed in a table."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy import Alphabet, GeodesyError
from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds, enclosing
from ...geodesy.errors import Message
from ...geodesy.sheets.cells import Cells
from ...geodesy.sheets.name_checks import without_file_ending
from ...geodesy.sheets.name_reader import read_name
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import Crs
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import check_title, input_layer, required_field
from ...toolkit.job import Job, parameters
from ...toolkit.outputs import FieldSet, set_geometries
from ...toolkit.text import listed, refusal, tr, translate
from .name_lists import (
    MAX_QUOTED,
    alphabet_parameter,
    refuse_bad_names,
    require_few_names,
    typed_names,
)
from .sheet_parameters import chosen_datum, datum_parameter, naming_parameters
from .sheet_writer import SheetWriter, output_parameters, sheet_fields, table_sheet_fields

_BATCH_SIZE = 1000  # sheets written at a time

# The per cent of the progress bar that the first pass over a table takes.
_READING_PERCENT = 30

# A file name whose first cell has one digit or two, such as m36-07 or P36-07_08.
_SHORT_FILE_NAME = re.compile(r"[xns]?[a-v]\d\d-([1-4]|[0-2]\d|3[0-6])(_\d.*)?", re.IGNORECASE)


class SheetsByName(Algorithm):
    """The tool that makes a layer of map sheets, of any scales, from their names."""

    ID = "sheetsbyname"
    GROUP = "sheets"
    GUIDE = GuidePage.SHEETS
    TAGS = (
        "nomenclature, sheet, trapezoid, frame, topographic, list, "
        "номенклатура, аркуш, планшет, трапеція, рамка, топографічна, список"
    )

    def displayName(self) -> str:
        return tr("Find map sheets by name")

    def help(self) -> Help:
        return [
            tr("Draws map sheets of any scales from their names, typed or in a table's column."),
            tr(
                "Names may be written as M-36-25-В-г-2, m 36 25 в г 2, M-36-25-C-d-2, m36-025-3-4-2, "
                "M-36-XIII, M-36-25(215)-і or P-37-99,100; a southern one ends in (Ю.П.) or (Пд. п.)."
            ),
            tr(
                "The hemisphere may come first, as in NM-36 and SI-34. A scan's file name is read "
                "too, such as m36-025-3.tif or P38-051_P38-052.jpg."
            ),
            tr(
                "A bad typed name stops the run. A bad name in a table keeps its row, with no "
                "geometry and the reason in sheet_note."
            ),
            table_sheet_fields(),
            tr(
                "Frames stay within 0.1 mm at map scale when projected. The limit is 2 000 000 names."
            ),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(table_sheet_fields())]

    def declare(self) -> Iterator[Any]:
        help = tr(
            "One name on each line, or semicolons between them. Give either names or a table."
        )
        yield parameters.text("NAMES", tr("Names"), help, multiline=True)
        yield parameters.source(
            "INPUT",
            tr("Or a table"),
            tr("A table or a layer with sheets' names. Its fields are copied to the result."),
            parameters.TABLES,
            optional=True,
        )
        yield parameters.field("FIELD", tr("Field with the names"), tr("One name in each row."))
        yield datum_parameter()
        yield alphabet_parameter(tr("Told from the other letters"))
        yield parameters.advanced(
            parameters.flag(
                "FILE_NAMES",
                tr("The count of digits gives the scale"),
                tr(
                    "As in file names: m36-1 is 1:500 000, m36-01 is 1:200 000, m36-001 is 1:100 000."
                ),
            )
        )
        yield from naming_parameters()
        yield from output_parameters()

    def execute(self, job: Job) -> Results:
        if job.is_given("NAMES") == job.is_given("INPUT"):
            raise refusal("Give either names or a table, and leave the other empty.")
        datum = chosen_datum(job)
        if job.is_given("NAMES"):
            return {"OUTPUT": _from_text(job, datum)}
        return {"OUTPUT": _from_table(job, datum)}


def _from_text(job: Job, datum: Crs) -> str:
    """Write the sheets of NAMES, and return the output's id. A bad name stops the run."""
    typed = typed_names(job)
    if ambiguous := list(compress(typed, _may_be_file_names(job, typed))):
        job.log.warn(f"{listed(ambiguous[:MAX_QUOTED])}: {_file_name_warning()}")
    sheets = _read_names(job, typed)
    refuse_bad_names([sheet for sheet in sheets if isinstance(sheet, Message)])
    writer = SheetWriter(job, datum, _bounds(sheets))
    for start in range(0, len(sheets), _BATCH_SIZE):
        writer.write(*_frames_and_values(writer, sheets[start : start + _BATCH_SIZE]))
        job.log.set_progress(100 * start / len(sheets))
    return writer.output.id


def _from_table(job: Job, datum: Crs) -> str:
    """Write each row of INPUT with its sheet, or with its name's error, and return the output's id."""
    layer = input_layer(job, "INPUT")
    field = required_field(job, "FIELD", layer)
    check_title(layer.source, field, lambda text: isinstance(_read_names(job, [text])[0], Cells))
    require_few_names(layer.count)
    first_pass = layer.batches((0, _READING_PERCENT))
    boxes = [_bounds(_read_names(job, batch.values(field))) for batch in first_pass]
    writer = SheetWriter(job, datum, enclosing(boxes), source=layer, keeps_fields=True)
    for batch in layer.batches((_READING_PERCENT, 100)):
        typed = batch.values(field)
        sheets = _read_names(job, typed)
        errors = [translate(sheet) if isinstance(sheet, Message) else None for sheet in sheets]
        is_bad = np.array([error is not None for error in errors], dtype=bool)
        batch.reject(is_bad, tr("No result: a bad name; sheet_note says why."))
        batch.warn(_may_be_file_names(job, typed), _file_name_warning())
        geometries, values = _frames_and_values(writer, sheets)
        set_geometries(batch, geometries)
        writer.schema.fill(batch.features, {**values, "sheet_note": errors})
        writer.output.write(batch.features)
    return writer.output.id


def _may_be_file_names(job: Job, values: Sequence[Any]) -> Array:
    """Return a mask of names such as m36-07, whose scale depends on whether they are file names."""
    if job.flag("FILE_NAMES"):
        return np.zeros(len(values), dtype=bool)
    matches = [_SHORT_FILE_NAME.fullmatch(without_file_ending(str(value))) for value in values]
    return np.array([match is not None for match in matches], dtype=bool)


def _file_name_warning() -> str:
    return tr(
        "Read as 1:100 000. If it is a file name, tick “The count of digits gives the scale”."
    )


def _read_names(job: Job, values: Sequence[Any]) -> list[Cells | Message]:
    """Return the sheet of each name, or the error in the name."""
    alphabet = Alphabet(job.choice("ALPHABET"))
    is_file_name = job.flag("FILE_NAMES")
    texts = ("" if value is None else str(value) for value in values)
    return [_sheet_or_error(text, alphabet, is_file_name) for text in texts]


@lru_cache(maxsize=4096)
def _sheet_or_error(name: str, alphabet: Alphabet, is_file_name: bool) -> Cells | Message:
    try:
        return read_name(name, alphabet, is_file_name)
    except GeodesyError as error:
        return error.message


def _by_scale(sheets: Sequence[Cells | Message]) -> Iterator[tuple[list[int], Cells]]:
    """Yield the valid sheets of each scale, after their indices in `sheets`."""
    good = {index: sheet for index, sheet in enumerate(sheets) if isinstance(sheet, Cells)}
    for scale in dict.fromkeys(sheet.scale for sheet in good.values()):
        indices = [index for index, sheet in good.items() if sheet.scale is scale]
        yield indices, Cells.together([good[index] for index in indices])


def _bounds(sheets: Sequence[Cells | Message]) -> Bounds | None:
    return enclosing(cells.bounds for _, cells in _by_scale(sheets))


def _frames_and_values(
    writer: SheetWriter, sheets: Sequence[Cells | Message]
) -> tuple[list[QgsGeometry], dict[str, Any]]:
    """Return frames and field values in the order of `sheets`. Those of a bad name are empty."""
    geometries = [QgsGeometry()] * len(sheets)
    is_text = {field.name: field.style.kind is str for field in sheet_fields()}
    values = {name: np.full(len(sheets), None if is_text[name] else np.nan) for name in is_text}
    for indices, cells in _by_scale(sheets):
        for index, frame in zip(indices, writer.frames(cells)):
            geometries[index] = frame
        for name, column in writer.values(cells).items():
            values[name][indices] = column
    texts = {name: values[name].tolist() for name in values if is_text[name]}
    return geometries, {**values, **texts}
