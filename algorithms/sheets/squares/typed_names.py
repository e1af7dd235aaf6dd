"""The sheets whose names are typed."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby, islice
from typing import Any

import numpy as np

from ....geodesy import Alphabet, GeodesyError
from ....geodesy.sheets.squares.layout import Layout, RegularLayout
from ....geodesy.sheets.squares.reading import Square, read_square
from ....geodesy.sheets.squares.scales import PLAN_1K, PLAN_500, Squares
from ....toolkit.job import Job, Log, parameters
from ....toolkit.text import first_few, tr
from ..typed import MOST_QUOTED, alphabet_parameter, refuse_bad_names, typed_names
from .layouts import chosen_scale

_AT_ONCE = 1000


def square_alphabet_parameter() -> Any:
    return parameters.advanced(alphabet_parameter(tr("Refused as ambiguous")))


def named_sheets(job: Job, layout: Layout) -> list[Squares]:
    """In the order of NAMES. A bad name stops the run."""
    typed = typed_names(job)
    squares = _read(job, layout, typed)
    sheets = list(_by_scale(squares))
    _tell_of_readings(job.log, typed, [name for some in sheets for name in layout.names(some)])
    _warn_of_bare_numbers(job, layout, squares)
    if chosen_scale(job) is PLAN_1K and any(square.scale is PLAN_500 for square in squares):
        job.log.warn(tr("A name such as 4-Б-1 is of 1:500. At 1:1000 it ends in I, II, III or IV."))
    return sheets


def _read(job: Job, layout: Layout, typed: list[str]) -> list[Square]:
    alphabet = Alphabet(job.choice("ALPHABET"))
    squares = []
    faults = []
    for name in typed:
        job.log.advance(0)
        try:
            squares.append(read_square(name, layout, alphabet))
        except GeodesyError as error:
            faults.append(error.message)
    refuse_bad_names(faults)
    return squares


def _by_scale(squares: list[Square]) -> Iterator[Squares]:
    for scale, alike in groupby(squares, key=lambda square: square.scale):
        while some := list(islice(alike, _AT_ONCE)):
            row = np.array([square.row for square in some], dtype=np.int64)
            column = np.array([square.column for square in some], dtype=np.int64)
            yield Squares(scale, row, column)


def _tell_of_readings(log: Log, typed: list[str], names: list[str]) -> None:
    changed = [f"{text} → {name}" for text, name in zip(typed, names) if text != name]
    if changed:
        log.info(
            tr("Names are read so: {names}.", names=first_few(changed[:MOST_QUOTED], len(changed)))
        )


def _warn_of_bare_numbers(job: Job, layout: Layout, squares: list[Square]) -> None:
    """32-0412 looks like a sheet of 1:10 000, yet only SCALE tells which sheets are numbered."""
    is_told = not isinstance(layout, RegularLayout) or chosen_scale(job) is layout.scale
    has_bare = any(square.scale is layout.scale for square in squares)
    if has_bare and layout.numbering.prefix and not is_told:
        job.log.warn(
            tr(
                "A number with no letter is taken for a sheet of 1:5000. For sheets of 1:10 000, "
                "choose that scale."
            )
        )
