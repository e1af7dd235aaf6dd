"""What is recorded of parcels: their areas, their cadastral numbers and their coordinate system."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence

from ....formats import CADASTRAL_NUMBER, HECTARE, SQUARE_METRE, is_assigned_number
from ....geodesy.areas.measure import hectares
from ....geodesy.cancelling import checked
from ....geodesy.errors import Severity
from ....toolkit.crs import PULKOVO_1942, Crs, System, strips
from ....toolkit.text import first_few, tr
from .entries import Entry
from .problems import Kind, Problem
from .scene import Finding, Scene, indices_by_parcel, point_inside

_MAX_NAMES = 5  # in one message


def recorded_area(entry: Entry) -> float | None:
    """Return the recorded m². A number with no unit is in the one that brings it nearer."""
    if entry.recorded is None or entry.enclosed is None:
        return None
    size, plane = entry.recorded.size, max(entry.enclosed.plane, SQUARE_METRE)
    if (square_metres := entry.recorded.square_metres(entry.enclosed)) is not None:
        return square_metres
    unit = min((SQUARE_METRE, HECTARE), key=lambda unit: abs(math.log(size * unit / plane)))
    return size * unit


def unchecked_areas_note() -> str:
    """Return what is said of a check in which no parcel has a recorded area."""
    return tr(
        "No recorded area was checked. If the parcels have them, choose their field in “Field with "
        "the recorded area”."
    )


def area_mismatch(entry: Entry) -> tuple[float, str] | None:
    """Return the m² by which a recorded area is missed, with a sentence; None if it agrees."""
    recorded = recorded_area(entry)
    if recorded is None or entry.enclosed is None or entry.enclosed.agrees_with(recorded):
        return None
    found = entry.enclosed.plane
    sentence = tr(
        "Its boundary encloses {found:.4f} ha, but {recorded:.4f} ha are recorded.",
        found=float(hectares(found)),
        recorded=float(hectares(recorded)),
    )
    return abs(found - recorded), sentence


def with_areas(scene: Scene, findings: Sequence[Finding]) -> list[Finding]:
    """Return the findings of boundaries, and those of the recorded areas.

    Where a parcel's overlaps and gaps account for the difference, the largest of them tells of it,
    and is an error.
    """
    findings = list(findings)
    along = indices_by_parcel(findings, (Kind.OVERLAP, Kind.GAP))
    for parcel, entry in checked(enumerate(scene.parcels[: scene.checked_count])):
        if entry.recorded and not entry.recorded.size > 0:
            findings.append(_unread_area(scene, parcel))
        mismatch = area_mismatch(entry)
        if mismatch is None:
            continue
        difference, sentence = mismatch
        message = tr("Parcel “{name}”. {reason}", name=entry.name, reason=sentence)
        causes = {index: findings[index].problem for index in along.get(parcel, ())}
        if _account_for(list(causes.values()), entry):
            index = max(causes, key=lambda index: causes[index].area or 0)
            findings[index] = findings[index].with_error(message)
        else:
            findings.append(_at_parcel(scene, parcel, Kind.AREA, message, area=difference))
    return findings


def _unread_area(scene: Scene, parcel: int) -> Finding:
    reason = tr("The recorded area is not a positive number.")
    message = tr("Parcel “{name}”. {reason}", name=scene.name(parcel), reason=reason)
    finding = _at_parcel(scene, parcel, Kind.AREA, message)
    return finding._replace(problem=finding.problem._replace(severity=Severity.WARNING))


def _account_for(causes: Sequence[Problem], entry: Entry) -> bool:
    """Return whether a parcel would have its recorded area without these overlaps and gaps."""
    excess = sum((one.area or 0) * (1 if one.kind == Kind.OVERLAP else -1) for one in causes)
    return bool(entry.enclosed and entry.enclosed.agrees_with((recorded_area(entry) or 0) + excess))


def number_findings(
    scene: Scene, by_number: dict[str, list[Entry]], overlapping: Collection[frozenset[int]]
) -> Iterator[Finding]:
    """Yield the malformed and the repeated cadastral numbers.

    `by_number` has all the run's parcels, in their order. Two `overlapping` parcels of one number
    are a parcel and its copy, and the overlap tells of that.
    """
    pairs = ([scene.parcels[index] for index in pair] for pair in overlapping)
    copied = {first.number for first, second in pairs if first.number == second.number}
    for parcel, entry in checked(enumerate(scene.parcels[: scene.checked_count])):
        if not entry.number:
            continue
        first, *others = by_number[entry.number]
        told_by_overlap = 1 if entry.number in copied else 0
        if not CADASTRAL_NUMBER.fullmatch(entry.number):
            message = tr(
                "The cadastral number “{number}” does not have the form 0000000000:00:000:0000.",
                number=entry.number,
            )
            yield _at_parcel(scene, parcel, Kind.MALFORMED_NUMBER, message)
        elif first is entry and is_assigned_number(entry.number) and len(others) > told_by_overlap:
            message = tr(
                "The cadastral number {number} is given to several parcels: {count}.",
                number=entry.number,
                count=len(others) + 1,
            )
            names = first_few([other.name for other in others[:_MAX_NAMES]], len(others))
            yield _at_parcel(scene, parcel, Kind.REPEATED_NUMBER, message, other=names)


def system_problem(crs: Crs | None, point: complex | None) -> Problem | None:
    """Return the problem of a layer in SK-42 or SK-63, which is shown at a point of it."""
    if crs is None or not (crs.shares_datum(Crs.epsg(PULKOVO_1942)) or _is_sk_63(crs)):
        return None
    message = tr(
        "The coordinates are in {crs}, but the cadastre works in the regional systems of UCS-2000. "
        "Before you apply, convert the parcel and its neighbours together, by the same "
        "transformation, or they will no longer meet.",
        crs=crs.title,
    )
    return Problem(Kind.SYSTEM, Severity.WARNING, "", message=message, point=point)


def _is_sk_63(crs: Crs) -> bool:
    """Return whether a system has a projection of SK-63. Many files give it a nameless datum."""
    if crs.gauss_kruger is None:
        return False
    zones = strips(System.SK63_X, crs)
    number = int(zones.zoning.number(crs.gauss_kruger.central_meridian))
    return number in zones.numbers and zones.zone(number).crs.gauss_kruger == crs.gauss_kruger


def _at_parcel(
    scene: Scene, parcel: int, kind: str, message: str, other: str = "", area: float | None = None
) -> Finding:
    point = point_inside(scene.shapes[parcel])
    problem = Problem(kind, Severity.ERROR, scene.name(parcel), other, area, None, message, point)
    return Finding(parcel, (), problem)
