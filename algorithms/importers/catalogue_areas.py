"""The areas that a catalogue states, against those of its polygons: the best check of a reading."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...formats import HECTARE, SQUARE_METRE, Enclosed, StatedArea
from ...formats.catalogue import Catalogue, ListedParcel, Total
from ...geodesy.areas.measure import hectares
from ...geodesy.errors import Issue, Message
from ...toolkit.job import Log
from ...toolkit.text import figure, tr
from .imported import Imported, ImportedParcel


def check_stated_areas(log: Log, found: Catalogue, enclosed: Sequence[Enclosed | None]) -> Imported:
    """Return each parcel with its stated area, and an issue for each difference. Log the check."""
    stated: list[float | None] = []
    differences = []
    agreeing = 0
    for parcel, ground in zip(found.parcels, enclosed):
        area = _area_of(parcel, ground)
        stated.append(area.square_metres(ground) if area else None)
        if area and ground and area.agrees_with(ground):
            agreeing += 1
        elif area and ground:
            differences.append(_difference(parcel.areas[-1].line, area, ground))
    everything = Enclosed.together([ground for ground in enclosed if ground])
    group_start = 0
    for total in found.totals if any(enclosed) else ():
        meanings = [*_meanings(total, group_start, enclosed), everything]
        if any(map(total.area.agrees_with, meanings)):
            agreeing += 1
        else:
            differences.append(_difference(total.line, total.area, meanings[0]))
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


def _area_of(parcel: ListedParcel, ground: Enclosed | None) -> StatedArea | None:
    """Of several, one that is the whole parcel's, or else its contours' sum, or else the last."""
    areas = [area for _, area in parcel.areas]
    if len(areas) < 2 or ground is None:
        return areas[-1] if areas else None
    first, *others = areas
    if all(area.unit == first.unit for area in others):
        rest = sum(area.size for area in others)
        areas += [StatedArea(first.size + sign * rest, first.unit) for sign in (1, -1)]
    return next((area for area in areas if area.agrees_with(ground)), others[-1])


def _meanings(
    total: Total, group_start: int, enclosed: Sequence[Enclosed | None]
) -> Iterator[Enclosed]:
    """A total may be of the group above it, of the last parcel, or of the next."""
    end = total.parcels_above
    if not end and len(enclosed) > 1:
        yield Enclosed.together([ground for ground in enclosed if ground])
    for part in (
        enclosed[group_start:end],
        enclosed[max(end - 1, 0) : end],
        enclosed[end : end + 1],
    ):
        measured = [ground for ground in part if ground]
        if measured:
            yield Enclosed.together(measured)


def _difference(line: int, area: StatedArea, ground: Enclosed) -> Issue:
    units = {HECTARE: Message("ha"), SQUARE_METRE: Message("m²"), None: Message("with no unit")}
    message = Message(
        "Line {number} states an area of {size} {unit}, but the points enclose {found:.2f} m² "
        "({hectares:.4f} ha). Check how the file was read, and the coordinates.",
        number=line,
        size=figure(area.size, ".10g"),
        unit=units[area.unit],
        found=ground.plane,
        hectares=float(hectares(ground.plane)),
    )
    return Issue(message, lines=[line])
