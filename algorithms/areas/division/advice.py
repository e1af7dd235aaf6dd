"""What to say of areas that rounding has put out, with a remedy only where there is one.

No more than 3 decimals are advised, since a statement prints no more.
"""

from __future__ import annotations

from collections.abc import Sequence

from ....geodesy.division.cut_choice import is_printed_as
from ....geodesy.division.plan import PartKind, PlannedPart
from ....geodesy.rounding import MILLIMETRES, misses_as_printed
from ....toolkit.text import fixed, tr

# m². An area this near a half rounds either way even with corners in millimetres.
_NEAR_HALF = 0.05
_SMALL_MISS = 0.5  # m²


def missed_area_note(wanted: float, miss: float, decimals: int) -> str:
    if _is_near_half(wanted) and abs(miss) < _SMALL_MISS:
        return tr(
            "The wanted area ends in about half a square metre, and the obtained one rounds to the "
            "other side of it: see “Obtained − wanted, m²”."
        )
    note = tr(
        "With corners rounded to {step} m, the area misses the wanted square metre: see "
        "“Obtained − wanted, m²”.",
        step=fixed(10.0**-decimals, decimals),
    )
    return with_finer_corners(note, decimals)


def exact_sum_note(difference: float, decimals: int) -> str:
    note = tr(
        "The parts together differ from the parcel by {difference:+.2f} m², because no "
        "rounded corner lies near enough to a long side.",
        difference=difference,
    )
    return with_finer_corners(note, decimals)


def rounded_sum_note(difference: float, plan: Sequence[PlannedPart] | None, decimals: int) -> str:
    """`plan` has the parts' areas between exact cuts; None if they are weighted."""
    note = tr(
        "Rounded to 1 m², the parts do not add up to the rounded parcel, by {difference:+.0f} m²: "
        "each area is rounded on its own.",
        difference=difference,
    )
    if plan is None:
        return note
    if _add_up_if_cut_finely([part.weighted_area for part in plan]):
        return with_finer_corners(note, decimals)
    if any(part.kind == PartKind.ROAD for part in plan):  # their areas cannot be chosen
        return note
    if all(part.wanted is None or float(part.wanted).is_integer() for part in plan):
        return note
    remedy = tr(
        "If they must agree, list the shares in whole square metres under “Areas of the shares”."
    )
    return f"{note} {remedy}"


def with_finer_corners(note: str, decimals: int) -> str:
    """Return a note with the advice to take 3 decimals, unless as many are taken."""
    if decimals >= MILLIMETRES:
        return note
    return f"{note} {tr('Take 3 decimals to come closer.')}"


def _add_up_if_cut_finely(areas: Sequence[float]) -> bool:
    return not misses_as_printed(areas, sum(areas), 0) and not any(map(_is_near_half, areas))


def _is_near_half(area: float) -> bool:
    return not is_printed_as(area - _NEAR_HALF, area + _NEAR_HALF)
