"""Lines that name parcels, which only the whole file shows to do so."""

from __future__ import annotations

import re
from collections import defaultdict

from ...geodesy.errors import Message
from .model import Catalogue, OtherRow, RowRole


def find_numbered_headings(found: Catalogue) -> None:
    """Lines alike but for a number, as "Лот 1" and "Лот 2", with the first above all the points."""
    if found.parcel_labels or any(row.role == RowRole.PARCEL_HEADING for row in found.other_rows):
        return
    alike: dict[str, list[OtherRow]] = defaultdict(list)
    for row in found.other_rows:
        if row.role in (RowRole.TITLE, RowRole.REMARK) and row.points_above < len(found.lines):
            alike[re.sub(r"\d+", "0", row.text)].append(row)
    for rows in alike.values():
        starts = [row.points_above for row in rows]
        blocks = list(zip(starts, [*starts[1:], len(found.lines)]))
        are_distinct = len({row.text for row in rows}) == len(rows) > 1
        if not are_distinct or starts[0] or any(end - start < 3 for start, end in blocks):
            continue
        found.give_role(rows, RowRole.PARCEL_HEADING)
        if any(found.place(start) != found.place(end - 1) for start, end in blocks):
            text = rows[1].text
            found.warn(Message("Each line such as “{text}” is taken to begin a parcel.", text=text))
        return


def with_footers_as_labels(found: Catalogue) -> list[OtherRow]:
    """The other rows. If a heading ends the file and none begins it, each names the points above it."""
    headings = [row for row in found.other_rows if row.role == RowRole.PARCEL_HEADING]
    # A last line with no number, as "Ділянка межує з дорогою", is a remark.
    headings = [
        row for row in headings if row.points_above < len(found.lines) or re.search(r"\d", row.text)
    ]
    if not headings or headings[-1].points_above < len(found.lines) or found.parcel_labels:
        return found.other_rows
    if not headings[0].points_above:
        message = Message(
            "Line {number} looks like a parcel's heading, but no points follow it. Check that each "
            "parcel has its own name.",
            number=headings[-1].line,
        )
        found.warn(message, [headings[-1].line])
        return found.other_rows
    names = {row.points_above: row.text for row in reversed(headings)}
    ends = sorted(names)
    found.parcel_labels = {start: names[end] for start, end in zip([0, *ends], ends)}
    found.how.append(Message("Each parcel takes its name from the line below its points."))
    return [
        row._replace(role=RowRole.AREA) if row.role == RowRole.PARCEL_HEADING else row
        for row in found.other_rows
    ]
