"""Finding the square sheets whose names are typed."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby, islice

import numpy as np

from ....geodesy import Alphabet, GeodesyError
from ....geodesy.sheets.squares.layout import Layout, RegularLayout
from ....geodesy.sheets.squares.name_reader import Square, read_square
from ....geodesy.sheets.squares.scales import PLAN_1K, PLAN_500, PlanScale, Squares
from ....toolkit.job import Job, Log
from ....toolkit.text import first_few, tr
from ..name_lists import MAX_QUOTED, refuse_bad_names, typed_names
from .layout_parameters import chosen_scale

_BATCH_SIZE = 1000  # sheets written at a time


def named_sheets(job: Job, layout: Layout) -> list[Squares]:
    """Return the sheets of NAMES in their order, in batches. A bad name stops the run."""
    typed = typed_names(job)
    squares = _read_names(job.log, layout, typed, Alphabet(job.choice("ALPHABET")))
    sheets = list(_batches(squares))
    names = [name for batch in sheets for name in layout.names(batch)]
    _log_respelled_names(job.log, typed, names)
    _warn_of_bare_numbers(job.log, layout, chosen_scale(job), squares)
    if chosen_scale(job) is PLAN_1K and any(square.scale is PLAN_500 for square in squares):
        job.log.warn(tr("A name such as 4-Б-1 is of 1:500. At 1:1000 it ends in I, II, III or IV."))
    return sheets


def _read_names(log: Log, layout: Layout, typed: list[str], alphabet: Alphabet) -> list[Square]:
    squares = []
    errors = []
    for name in typed:
        log.set_progress(0)  # lets the user cancel
        try:
            squares.append(read_square(name, layout, alphabet))
        except GeodesyError as error:
            errors.append(error.message)
    refuse_bad_names(errors)
    return squares


def _batches(squares: list[Square]) -> Iterator[Squares]:
    """Yield the squares in order, in batches that each have one scale."""
    for scale, same_scale in groupby(squares, key=lambda square: square.scale):
        while batch := list(islice(same_scale, _BATCH_SIZE)):
            row = np.array([square.row for square in batch], dtype=np.int64)
            column = np.array([square.column for square in batch], dtype=np.int64)
            yield Squares(scale, row, column)


def _log_respelled_names(log: Log, typed: list[str], names: list[str]) -> None:
    changed = [f"{text} → {name}" for text, name in zip(typed, names) if text != name]
    if changed:
        quoted = first_few(changed[:MAX_QUOTED], len(changed))
        log.info(tr("Names are read so: {names}.", names=quoted))


def _warn_of_bare_numbers(
    log: Log, layout: Layout, scale: PlanScale, squares: list[Square]
) -> None:
    """Warn if a prefixed number with no letter is read as a sheet of 1:5000.

    32-0412 looks like a sheet of 1:10 000, but only SCALE tells which sheets are the numbered ones.
    """
    is_scale_certain = not isinstance(layout, RegularLayout) or scale is layout.scale
    has_bare_number = any(square.scale is layout.scale for square in squares)
    if has_bare_number and layout.numbering.prefix and not is_scale_certain:
        log.warn(
            tr(
                "A number with no letter is taken for a sheet of 1:5000. For sheets of 1:10 000, "
                "choose that scale."
            )
        )
