"""Parcels' headings that only the whole file reveals: lone numbers, numbered lines and footers."""

from __future__ import annotations

import re
from collections import defaultdict

from ....geodesy.errors import Message
from ...corners import MIN_CORNERS
from ..model import Catalogue, OtherRow, Row, RowRole, unreadable_row
from ..text.parcel_names import ContourLabel, contour_label, is_number_line, slashed_label

_MAX_NUMBER_DIGITS = 9  # a longer name is no point's serial number


def resolve_lone_numbers(catalogue: Catalogue) -> None:
    """Take the rows that are one whole number for parcels' headings, or else for pages' numbers.

    Raise `LineError` if they are neither, since such a row may be a point with no coordinates.
    """
    numbers = [row for row in catalogue.other_rows if row.role == RowRole.NUMBER]
    if _are_parcel_numbers(numbers, catalogue):
        catalogue.set_role(numbers, RowRole.PARCEL_HEADING)
    elif numbers:
        page_tops = (RowRole.HEADER, RowRole.PAGE)
        breaks = {row.points_above for row in catalogue.other_rows if row.role in page_tops} - {0}
        unexplained = [row for row in numbers if row.points_above not in breaks]
        if unexplained and not _are_page_numbers(numbers, catalogue):
            raise unreadable_row(Row(unexplained[0].line, [unexplained[0].text]))
        catalogue.set_role(numbers, RowRole.PAGE)


def require_labels_unlike_points(catalogue: Catalogue) -> None:
    """Raise `LineError` at a contour's label such as "П1/2" if the points are named so too."""
    headings = (row for row in catalogue.other_rows if row.role == RowRole.CONTOUR_HEADING)
    labels = [(row, label) for row in headings if (label := slashed_label(row.text))]
    if not labels:
        return
    prefixes = {name.parcel for name in map(slashed_label, catalogue.names) if name}
    for row, label in labels:
        if label.parcel in prefixes:
            raise unreadable_row(Row(row.line, [row.text]))


def find_numbered_headings(catalogue: Catalogue) -> None:
    """Take lines that differ only in a number, as "Город 1" and "Город 2" do, for headings."""
    has_headings = any(row.role == RowRole.PARCEL_HEADING for row in catalogue.other_rows)
    if has_headings or catalogue.parcel_labels:
        return
    alike: dict[str, list[OtherRow]] = defaultdict(list)
    for row in catalogue.other_rows:
        if row.role in (RowRole.TITLE, RowRole.TEXT) and row.points_above < len(catalogue.lines):
            alike[re.sub(r"\d+", "0", row.text)].append(row)
    for rows in alike.values():
        blocks = _blocks_below(rows, catalogue)
        if blocks and len({row.text for row in rows}) == len(rows):
            catalogue.set_role(rows, RowRole.PARCEL_HEADING)
            if not all(_is_closed(block, catalogue) for block in blocks):
                message = Message(
                    "Each line such as “{text}” is taken to begin a parcel.", text=rows[1].text
                )
                catalogue.warn(message)
            return


def take_footers_as_labels(catalogue: Catalogue) -> None:
    """Turn headings that stand below their parcels into labels.

    If no heading begins the file, each names the points above it. That is so if one ends the file,
    or if the first has beside it the area of the points above.
    """
    headings = [row for row in catalogue.other_rows if row.role == RowRole.PARCEL_HEADING]
    count = len(catalogue.lines)
    last_side = max((r.line for r in catalogue.other_rows if r.role == RowRole.SIDE), default=0)
    # Below the points, "Ділянка межує з дорогою" is free text, and any heading may head sides.
    headings = [
        row
        for row in headings
        if row.points_above < count or (re.search(r"\d", row.text) and row.line > last_side)
    ]
    if not headings or catalogue.parcel_labels:
        return
    if headings[-1].points_above < count and not _has_area_of_points_above(headings[0], catalogue):
        return
    if not headings[0].points_above:
        if is_number_line(headings[-1].text) and not is_number_line(headings[0].text):
            return  # each parcel has a heading above, and its number below
        message = Message(
            "Line {number} looks like a parcel's heading, but no points follow it. Check that each "
            "parcel has its own name.",
            number=headings[-1].line,
        )
        catalogue.warn(message, [headings[-1].line])
        return
    names = {row.points_above: row.text for row in reversed(headings)}
    ends = sorted({*names, count})
    catalogue.parcel_labels = {start: names.get(end, "") for start, end in zip([0, *ends], ends)}
    catalogue.log.append(Message("Each parcel takes its name from the line below its points."))
    catalogue.set_role(headings, RowRole.PARCEL_FOOTER)


def _has_area_of_points_above(heading: OtherRow, catalogue: Catalogue) -> bool:
    """Whether an area in or below a heading is that of the points above, and not of those below."""
    gaps = catalogue.gaps()
    at = heading.points_above
    end = min((index for index in gaps if index > at), default=len(catalogue.lines))
    sizes = [row.area.size for row in gaps[at].rows if row.area and row.line >= heading.line]
    return any(
        catalogue.has_area(range(at), size) and not catalogue.has_area(range(at, end), size)
        for size in sizes
    )


def take_contour_labels(catalogue: Catalogue) -> None:
    """Read "П1 (1)" and "П1 (2)" in the column of parcels as contours of the parcel П1."""
    parcel = ""
    last: ContourLabel | None = None
    for index, text in list(catalogue.parcel_labels.items()):
        contour = contour_label(text)
        if contour and parcel and contour.is_of(parcel) and (last or contour.may_be_first):
            del catalogue.parcel_labels[index]
            if contour != last:  # a new page may repeat a label
                catalogue.contour_starts.add(index)
            last = contour
        elif contour and contour.parcel and contour.may_be_first:
            catalogue.parcel_labels[index] = parcel = contour.parcel
            last = contour
        else:
            parcel = "" if contour else text
            last = None


def _are_parcel_numbers(numbers: list[OtherRow], catalogue: Catalogue) -> bool:
    """Whether each number heads a block that follows a closed ring or restarts the points' names."""
    blocks = _blocks_below(numbers, catalogue)
    return bool(blocks) and all(
        _is_closed(block, catalogue) or catalogue.names[block.stop] == catalogue.names[0] != ""
        for block in blocks[:-1]
    )


def _are_page_numbers(numbers: list[OtherRow], catalogue: Catalogue) -> bool:
    """Whether the numbers count up from 1 or 2, and the points' numbers continue across each."""
    first = 1 if numbers[0].text == "1" else 2
    for page, row in enumerate(numbers, first):
        around = catalogue.names[max(row.points_above - 1, 0) : row.points_above + 1]
        is_last = page > first and row.points_above == len(catalogue.lines)
        if row.text != str(page) or not (is_last or _are_successive(around)):
            return False
    return True


def _are_successive(names: list[str]) -> bool:
    if len(names) != 2 or not all(map(str.isdecimal, names)):
        return False
    return len(names[0]) <= _MAX_NUMBER_DIGITS and names[1] == str(int(names[0]) + 1)


def _blocks_below(rows: list[OtherRow], catalogue: Catalogue) -> list[range]:
    """Return the indexes of the points below each row; nothing if the rows cannot be headings.

    Headings are two or more, the first is above all points, and each has enough for a ring.
    """
    starts = [row.points_above for row in rows]
    blocks = list(map(range, starts, [*starts[1:], len(catalogue.lines)]))
    are_headings = len(rows) > 1 and starts[0] == 0 and min(map(len, blocks)) >= MIN_CORNERS
    return blocks if are_headings else []


def _is_closed(block: range, catalogue: Catalogue) -> bool:
    return catalogue.point(block[0]) == catalogue.point(block[-1])
