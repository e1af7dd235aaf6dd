"""Comparing the areas that a catalogue states with its polygons: the best check of a reading."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...formats import HECTARE, SQUARE_METRE, Enclosed, StatedArea
from ...formats.catalogue import Catalogue, ListedParcel
from ...geodesy.areas.measure import hectares
from ...geodesy.errors import Issue, Message
from ...toolkit.job import Log
from ...toolkit.text import format_number, tr
from .imported import Imported, ImportedParcel


class _CheckedTotal(NamedTuple):
    """A total, with the result of its comparison."""

    area: StatedArea
    owner: int | None  # the index of the parcel whose own area it is
    difference: Issue | None


def check_stated_areas(
    log: Log, catalogue: Catalogue, enclosed: Sequence[Enclosed | None]
) -> Imported:
    """Return each parcel with its stated area, and an issue for each difference. Log the check.

    A total of one parcel counts as that parcel's area, if the parcel has no other.
    """
    stated: list[float | None] = []
    differences = []
    agreeing = 0
    for parcel, measured in zip(catalogue.parcels, enclosed):
        area = _stated_area(parcel, measured)
        stated.append(area.square_metres(measured) if area else None)
        if area and measured and area.agrees_with(measured):
            agreeing += 1
        elif area and measured:
            differences.append(_difference_issue(parcel.areas[-1].line, area, measured))
    for total in _checked_totals(catalogue, enclosed) if any(enclosed) else ():
        if total.difference:
            differences.append(total.difference)
        else:
            agreeing += 1
        if total.owner is not None and stated[total.owner] is None:
            stated[total.owner] = total.area.square_metres(enclosed[total.owner])
    if agreeing:
        log.info(
            tr(
                "Areas stated in the file that agree with the computed ones: {count}.",
                count=agreeing,
            )
        )
    log.warn_of_issues(differences)
    return Imported(parcels=list(map(ImportedParcel, stated, enclosed)), issues=differences)


def _stated_area(parcel: ListedParcel, measured: Enclosed | None) -> StatedArea | None:
    """Return the area that the file states for a parcel, or None.

    Of several, return one that agrees with the polygon. That may be their sum, as of parts, or the
    first less the others, as of holes. If none agrees, return the last.
    """
    areas = [area for _, area in parcel.areas]
    if len(areas) < 2 or measured is None:
        return areas[-1] if areas else None
    first, *others = areas
    if all(area.unit == first.unit for area in others):
        rest = sum(area.size for area in others)
        areas += [StatedArea(first.size + sign * rest, first.unit) for sign in (1, -1)]
    return next((area for area in areas if area.agrees_with(measured)), others[-1])


def _checked_totals(
    catalogue: Catalogue, enclosed: Sequence[Enclosed | None]
) -> Iterator[_CheckedTotal]:
    """Compare each total with the groups of parcels that it may be of, the likeliest first.

    A total is a parcel's own area if it agrees with that parcel. One that agrees with no group is
    so only in a file of one parcel, or below a group of one if it does not fit the next parcel.
    """

    def measured(group: range) -> Enclosed | None:
        parts = list(filter(None, enclosed[group.start : group.stop]))
        return Enclosed.together(parts) if parts else None

    def agrees(area: StatedArea, group: range) -> bool:
        together = measured(group)
        return together is not None and area.agrees_with(together)

    everything = range(len(enclosed))
    ends = sorted({total.parcels_above for total in catalogue.totals})
    # Each parcel has a total above it, none ends the file, and the first is not of them all.
    come_first = ends == list(everything) and not agrees(catalogue.totals[0].area, everything)
    group_start = 0
    for line, area, end, is_under_heading in catalogue.totals:
        following = range(end, end + 1)
        below = range(end, ends[bisect(ends, end)] if end < ends[-1] else len(enclosed))
        may_own = len(enclosed) == 1
        if is_under_heading or come_first:
            groups = [following, below, everything]
        elif not end:
            groups = [everything, following, below]
        else:
            groups = [range(group_start, end), range(end - 1, end), everything]
            may_own |= len(groups[0]) == 1 and not agrees(area, following)
            group_start = end
        if group := next((group for group in groups if agrees(area, group)), None):
            yield _CheckedTotal(area, group.start if len(group) == 1 else None, None)
        else:
            difference = _difference_issue(line, area, next(filter(None, map(measured, groups))))
            yield _CheckedTotal(area, max(end - 1, 0) if may_own else None, difference)


def _difference_issue(line: int, area: StatedArea, measured: Enclosed) -> Issue:
    units = {HECTARE: Message("ha"), SQUARE_METRE: Message("m²"), None: Message("with no unit")}
    message = Message(
        "Line {number} states an area of {size} {unit}, but the points enclose {found:.2f} m² "
        "({hectares:.4f} ha). Check how the file was read, and the coordinates.",
        number=line,
        size=format_number(area.size, ".10g"),
        unit=units[area.unit],
        found=measured.plane,
        hectares=float(hectares(measured.plane)),
    )
    return Issue(message, lines=[line])
