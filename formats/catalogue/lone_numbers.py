"""Rows that are one whole number: of a page, of a parcel, or of a point that has lost its place."""

from __future__ import annotations

from .model import Catalogue, OtherRow, Row, RowRole
from .other_rows import unreadable


def settle_numbers(found: Catalogue) -> None:
    """Give each such row its role. One that nothing explains stops the run."""
    numbers = [row for row in found.other_rows if row.role == RowRole.NUMBER]
    if not numbers:
        return
    page_tops = (RowRole.HEADER, RowRole.PAGE)
    above_pages = {row.points_above for row in found.other_rows if row.role in page_tops} - {0}
    if _head_parcels(found, numbers):
        role = RowRole.PARCEL_HEADING
    elif _count_pages(found, numbers):
        role = RowRole.PAGE
    else:
        role = RowRole.PAGE
        for row in numbers:
            if row.points_above not in above_pages:
                raise unreadable(Row(row.line, [row.text]))
    found.give_role(numbers, role)


def _head_parcels(found: Catalogue, numbers: list[OtherRow]) -> bool:
    """One stands above the first point, and each other after a closed ring or before a new count."""
    starts = [row.points_above for row in numbers]
    ends = [*starts[1:], len(found.lines)]
    if len(starts) < 2 or starts[0] or any(end - start < 3 for start, end in zip(starts, ends)):
        return False
    return all(
        found.place(start) == found.place(end - 1) or found.names[end] == found.names[0] != ""
        for start, end in zip(starts, ends[:-1])
    )


def _count_pages(found: Catalogue, numbers: list[OtherRow]) -> bool:
    """They count up from 1 or 2, and the points' own numbers run on across each."""
    first = 1 if numbers[0].text == "1" else 2
    for page, row in enumerate(numbers, first):
        around = found.names[max(row.points_above - 1, 0) : row.points_above + 1]
        is_last = page > first and row.points_above == len(found.lines)
        runs_on = len(around) == 2 and all(map(str.isdecimal, around)) and len(around[0]) < 10
        if row.text != str(page) or not (
            is_last or (runs_on and around[1] == str(int(around[0]) + 1))
        ):
            return False
    return True
