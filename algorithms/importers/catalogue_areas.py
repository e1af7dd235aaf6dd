"""Comparing the areas that a catalogue states with its polygons: the best check of a reading."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator, Sequence

from ...formats import HECTARE, SQUARE_METRE, Enclosed, StatedArea
from ...formats.catalogue import Catalogue, ListedParcel, Total
from ...geodesy.areas.measure import hectares
from ...geodesy.errors import Issue, Message
from ...toolkit.job import Log
from ...toolkit.text import format_number, tr
from .imported import Imported, ImportedParcel


def check_stated_areas(
    log: Log, catalogue: Catalogue, enclosed: Sequence[Enclosed | None]
) -> Imported:
    """Return each parcel with its stated area, and an issue for each difference. Log the check.

    A total of one parcel counts as that parcel's area, if the parcel has no other.
    """
    parcels = []
    verdicts: list[Issue | None] = []  # None for an area that agrees
    for listed, measured in zip(catalogue.parcels, enclosed):
        area = _stated_area(listed, measured)
        parcels.append(ImportedParcel(area.square_metres(measured) if area else None))
        if area and area.agrees_with(measured):
            verdicts.append(None)
        elif area and measured:
            verdicts.append(_difference_issue(listed.areas[-1].line, area, measured))
            parcels[-1].has_area_mismatch = True
    verdicts += _check_totals(catalogue.totals, enclosed, parcels) if any(enclosed) else ()
    if count := verdicts.count(None):
        log.info(
            tr("Areas stated in the file that agree with the computed ones: {count}.", count=count)
        )
    differences = list(filter(None, verdicts))
    log.warn_of_issues(differences)
    return Imported(parcels=parcels, issues=differences)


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


def _check_totals(
    totals: Sequence[Total], enclosed: Sequence[Enclosed | None], parcels: Sequence[ImportedParcel]
) -> Iterator[Issue | None]:
    """Yield each total's difference, or None if it agrees. Record it on the parcel that it is of.

    A total is compared with the groups of parcels that it may be of, the likeliest first. It is a
    parcel's own area if it agrees with that parcel. One that agrees with no group is so only in a
    file of one parcel, or below a group of one if it does not fit the next parcel. It marks the
    likeliest group, if that is one parcel.
    """

    def measured(group: range) -> Enclosed | None:
        parts = list(filter(None, enclosed[group.start : group.stop]))
        return Enclosed.together(parts) if parts else None

    everything = range(len(enclosed))
    ends = sorted({total.parcels_above for total in totals})
    # Each parcel has a total above it, none ends the file, and the first is not of them all.
    come_first = ends == list(everything) and not totals[0].area.agrees_with(measured(everything))
    group_start = 0
    for line, area, end, is_under_heading in totals:
        following = range(end, end + 1)
        below = range(end, ends[bisect(ends, end)] if end < ends[-1] else len(enclosed))
        is_owned = len(enclosed) == 1
        if is_under_heading or come_first:
            groups = [following, below, everything]
        elif not end:
            groups = [everything, following, below]
        else:
            groups = [range(group_start, end), range(end - 1, end), everything]
            is_owned |= len(groups[0]) == 1 and not area.agrees_with(measured(following))
            group_start = end
        agreeing = next((group for group in groups if area.agrees_with(measured(group))), None)
        group = agreeing or groups[0] or everything
        if len(group) == 1:
            parcel = parcels[group.start]
            parcel.has_area_mismatch |= not agreeing
            if parcel.recorded is None and (agreeing or is_owned):
                parcel.recorded = area.square_metres(enclosed[group.start])
        likeliest = next(filter(None, map(measured, groups)))
        yield None if agreeing else _difference_issue(line, area, likeliest)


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
