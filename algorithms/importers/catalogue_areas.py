"""Comparing the areas that a catalogue states with its polygons: the best check of a reading."""

from __future__ import annotations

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
    """Yield each total's issue, or None if it agrees with a group of parcels that it may be of.

    A total that follows a group of one parcel, or is in a file of one, is recorded as that parcel's
    area if it has no other. But if such a total fits only the next parcel, it may be a right line
    above that one, or stand below a wrong one of equal shares. Nothing tells which, so it is an issue.
    """
    everything = Enclosed.together(list(filter(None, enclosed)))
    group_start = 0
    for total in totals:
        possible = [*_totalled_areas(total, group_start, enclosed), everything]
        agrees = any(map(total.area.agrees_with, possible))
        issue = None if agrees else _difference_issue(total.line, total.area, possible[0])
        index = total.parcels_above - 1
        follows_one = total.parcels_above - group_start == 1
        is_of_all = total.area.agrees_with(everything)
        if len(parcels) == 1 or (follows_one and not is_of_all and parcels[index].recorded is None):
            parcel = parcels[index]
            if agrees and not total.area.agrees_with(enclosed[index]):
                issue = _ambiguity_issue(total.line)
            elif parcel.recorded is None:
                parcel.recorded = total.area.square_metres(enclosed[index])
            parcel.has_area_mismatch |= issue is not None
        yield issue
        group_start = total.parcels_above


def _totalled_areas(
    total: Total, group_start: int, enclosed: Sequence[Enclosed | None]
) -> list[Enclosed]:
    """Return the areas of the parcels near a total that it may state, the likeliest first.

    They are those of the group above it, of the last parcel and of the next. A total above
    every parcel is most likely of them all.
    """
    end = total.parcels_above
    likeliest = enclosed[group_start:end] if end else enclosed
    groups = likeliest, enclosed[max(end - 1, 0) : end], enclosed[end : end + 1]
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


def _ambiguity_issue(line: int) -> Issue:
    message = Message(
        "Line {number} states an area that fits the next parcel and not the one above, so it is "
        "recorded for neither. If it is meant for the one above, check that parcel's coordinates.",
        number=line,
    )
    return Issue(message, lines=[line])
