"""Reading square sheets' names as people type them.

A name is a number and up to two labels, but a number may itself have parts, as 32-0412 has. So
every way to split a name is tried against the layout, and exactly one sheet must match.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...errors import GeodesyError, Message
from ..name_checks import LONGEST_NAME, ambiguous_b, is_number, not_a_name, without_file_ending
from ..name_reader import Alphabet
from .layout import Layout
from .numbering import Parts, folded, parts_of
from .scales import PLAN_1K, PLAN_2K, PLAN_500, PLAN_SCALES, PlanScale, Squares


def _label_indices(*labels: str) -> dict[str, int]:
    return {folded((label,))[0]: index for index, label in enumerate(labels)}


# By scale, each folded label's index in the parent. Folding turns a Latin B into В.
_LABEL_INDICES = {
    PLAN_2K: {
        **_label_indices(*"ABCD"),
        **_label_indices(*"1234"),
        **_label_indices(*PLAN_2K.labels),
    },
    PLAN_1K: {**_label_indices("I", "II", "III", "1V"), **_label_indices(*PLAN_1K.labels)},
    PLAN_500: _label_indices(*PLAN_500.labels),
}


class Square(NamedTuple):
    """One square sheet, with its row and column counted as in `Squares`."""

    scale: PlanScale
    row: int
    column: int

    def name_in(self, layout: Layout) -> str:
        return layout.names(Squares(self.scale, np.array([self.row]), np.array([self.column])))[0]


def read_square(text: str, layout: Layout, alphabet: Alphabet = Alphabet.UNKNOWN) -> Square:
    """Return the one sheet that a name means, at the scale that the name's own labels give."""
    text = text.strip()
    if len(text) > LONGEST_NAME:
        raise not_a_name(text, Message("it is too long"))
    parts = parts_of(text)
    matches = {
        square.name_in(layout): square
        for spelling in _spellings(parts, layout, alphabet)
        for square in _readings(spelling, layout)
    }
    if text in matches:
        return matches[text]
    # A town's own numbers may be names of files, so the ending is dropped only if nothing matches.
    if not matches and without_file_ending(text) != text:
        return read_square(without_file_ending(text), layout, alphabet)
    if not matches:
        raise not_a_name(text, _why_unreadable(parts, layout))
    if len(matches) == 1:
        return next(iter(matches.values()))
    first, second, *_ = matches
    if "B" in parts and alphabet == Alphabet.UNKNOWN:
        raise ambiguous_b(text, first, second)
    raise GeodesyError(
        "“{name}” is either {first} or {second}. Type the one that you mean.",
        name=text,
        first=first,
        second=second,
    )


def _spellings(parts: Parts, layout: Layout, alphabet: Alphabet) -> list[Parts]:
    """Return the parts with a Latin B read as the look-alike of В, as the second letter, or both.

    In a prefix or a town's number, a B that is not a label stands for itself in any alphabet.
    """
    if "B" not in parts or alphabet == Alphabet.CYRILLIC:
        return [parts]
    last = len(parts) - 1 - parts[::-1].index("B")
    as_second = (*parts[:last], "Б", *parts[last + 1 :])
    if alphabet == Alphabet.LATIN and any(_readings(as_second, layout)):
        return [as_second]
    return [parts, as_second]


def _readings(parts: Parts, layout: Layout) -> Iterator[Square]:
    """Yield each sheet of the layout, at any scale, that the parts can name."""
    for scale in filter(layout.has, PLAN_SCALES):
        labelled = scale.lineage[scale.lineage.index(layout.scale) + 1 :]
        split = len(parts) - len(labelled)
        if split < 1 or (PLAN_2K in labelled and _is_part_of_number(parts, split)):
            continue
        labels = folded(parts[split:])
        indices = [_LABEL_INDICES[child].get(label) for child, label in zip(labelled, labels)]
        known = [index for index in indices if index is not None]
        if known != indices:
            continue
        for square in _numbered(parts[:split], layout):
            for child, index in zip(labelled, known):
                square = _child_square(square, child, index)
            yield square


def _numbered(parts: Parts, layout: Layout) -> list[Square]:
    return [
        Square(layout.scale, row, column)
        for number in layout.numbering.meanings(parts)
        for row, column in layout.numbered(number)
    ]


def _child_square(parent: Square, scale: PlanScale, index: int) -> Square:
    """Return a cell of a sheet. Labels go west to east, then north to south; rows count north."""
    down, across = divmod(index, scale.cuts)
    top_row = (parent.row + 1) * scale.cuts - 1
    return Square(scale, row=top_row - down, column=parent.column * scale.cuts + across)


def _is_part_of_number(parts: Parts, index: int) -> bool:
    """Return whether the part at `index` belongs to the sheet's number, and is not a label.

    A digit may stand for a letter, as in 4-2-16. But in 4-2 and 4-02-1 the 4 may be a prefix.
    """
    return _is_two_numbers(parts) or parts[index].startswith("0")


def _is_two_numbers(parts: Parts) -> bool:
    return len(parts) == 2 and all(map(is_number, parts))


def _why_unreadable(parts: Parts, layout: Layout) -> Message:
    """Return what is wrong with a name, after its longest start that names a sheet."""
    if not parts:
        return Message("it is empty")
    if "," in parts:  # not taken for a list, because 4-Б-1,2 would give the whole of sheet 2
        return Message("a comma does not separate names; write each in full, as in 4-А; 4-Б")
    prefix = folded(parts_of(layout.numbering.prefix))
    for length in range(len(parts) - 1, 0, -1):
        start = next(_readings(parts[:length], layout), None)
        if start is not None and folded(parts[:length]) != prefix:
            return _why_unreadable_after(start, parts, length, layout)
    return Message("the layout has no sheet of this number")


def _why_unreadable_after(start: Square, parts: Parts, length: int, layout: Layout) -> Message:
    """Return what is wrong with the part that follows the first `length`, which name `start`."""
    part = parts[length]
    children = [scale for scale in PLAN_SCALES if scale.parent is start.scale]
    if _is_two_numbers(parts) and not children:
        return Message("“{part}” is not the layout's prefix", part=parts[0])
    if _is_two_numbers(parts) and children == [PLAN_2K]:
        return Message(
            "it is either sheet {number} after the prefix {prefix}, which the layout does not have, "
            "or a part of sheet {sheet} that lacks its letter",
            number=part,
            prefix=parts[0],
            sheet=start.name_in(layout),
        )
    if part == "-":
        return Message("a part is missing")
    if not children:
        return Message(
            "“{part}” follows a sheet of {scale}, which is not cut", part=part, scale=start.scale
        )
    choices = ", ".join(f"{scale.labels[0]}…{scale.labels[-1]}" for scale in children)
    return Message("the part “{part}” is not one of {choices}", part=part, choices=choices)
