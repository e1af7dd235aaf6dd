"""Comparing the areas that a catalogue states with its polygons: the best check of a reading."""

from __future__ import annotations

from collections.abc import Sequence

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
    everything = Enclosed.together(list(filter(None, enclosed)))
    group_start = 0
    for total in catalogue.totals if any(enclosed) else ():
        possible = _totalled_areas(total, group_start, enclosed)
        if any(map(total.area.agrees_with, possible)):
            agreeing += 1
        else:
            differences.append(_difference_issue(total.line, total.area, possible[0]))
        is_of_one = total.parcels_above - group_start == 1 or len(stated) == 1
        last = total.parcels_above - 1
        is_of_all = len(stated) > 1 and total.area.agrees_with(everything)
        if is_of_one and not is_of_all and stated[last] is None:
            stated[last] = total.area.square_metres(enclosed[last])
        group_start = total.parcels_above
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


def _totalled_areas(
    total: Total, group_start: int, enclosed: Sequence[Enclosed | None]
) -> list[Enclosed]:
    """Return the areas that a total may state, the likeliest first.

    They are those of the group above it, of the last parcel, of the next, and of all parcels. A
    total above every parcel is most likely of them all.
    """
    end = total.parcels_above
    likeliest = enclosed[group_start:end] if end else enclosed
    groups = likeliest, enclosed[max(end - 1, 0) : end], enclosed[end : end + 1], enclosed
    return [Enclosed.together(list(filter(None, group))) for group in groups if any(group)]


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
