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
    verdicts += _check_totals(catalogue, enclosed, parcels) if any(enclosed) else ()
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
    catalogue: Catalogue, enclosed: Sequence[Enclosed | None], parcels: Sequence[ImportedParcel]
) -> Iterator[Issue | None]:
    """Yield each total's difference, or None if it agrees with a group of parcels that it may be of.

    A total that follows a group of one parcel, or is in a file of one, is recorded as that parcel's
    area if it has no other, but not if it agrees only with other parcels. One that differs marks the
    parcel that it is recorded on, or a file's only parcel.
    """
    totalled = _parcels_with_own_totals(catalogue, enclosed)
    group_start = 0
    for total in catalogue.totals:
        may_be_of_next = total.parcels_above not in totalled
        possible = _totalled_areas(total, group_start, enclosed, may_be_of_next)
        agrees = any(map(total.area.agrees_with, possible))
        yield None if agrees else _difference_issue(total.line, total.area, possible[0])
        if total.parcels_above - group_start == 1 or len(parcels) == 1:
            index = total.last_parcel
            parcel = parcels[index]
            is_of_others = agrees and not total.area.agrees_with(enclosed[index])
            is_recorded = parcel.recorded is None and not is_of_others
            if is_recorded:
                parcel.recorded = total.area.square_metres(enclosed[index])
            if not agrees and (is_recorded or len(parcels) == 1):
                parcel.has_area_mismatch = True
        group_start = total.parcels_above


def _parcels_with_own_totals(catalogue: Catalogue, enclosed: Sequence[Enclosed | None]) -> set[int]:
    """Return the indices of the parcels that a total below them agrees with.

    The total above such a parcel is not its own too: of equal shares, the one before may be wrong.
    But there are none if the first parcel has its total above it, since then the others do too.
    """
    own = [
        total for total in catalogue.totals if total.area.agrees_with(enclosed[total.last_parcel])
    ]
    if any(total.line < catalogue.lines[0] for total in own):
        return set()
    return {total.last_parcel for total in own}


def _totalled_areas(
    total: Total, group_start: int, enclosed: Sequence[Enclosed | None], may_be_of_next: bool
) -> list[Enclosed]:
    """Return the areas that a total may state, the likeliest first.

    They are those of the group above it, of the last parcel, of the next, and of all parcels. A
    total above every parcel is most likely of them all.
    """
    end = total.parcels_above
    likeliest = enclosed[group_start:end] if end else enclosed
    following = enclosed[end : end + 1] if may_be_of_next else []
    groups = likeliest, enclosed[max(end - 1, 0) : end], following, enclosed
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
