"""Warnings about areas that rounding has changed, with a remedy only where there is one.

No more than 3 decimals are advised, since a statement prints no more.
"""

from __future__ import annotations

from collections.abc import Sequence

from ....geodesy.division.cut_choice import is_printed_as
from ....geodesy.division.plan import PartKind, PlannedPart
from ....geodesy.rounding import MILLIMETRES, has_rounding_gap
from ....toolkit.text import fixed, tr
from .neighbours import keep_clear_label

# An area within so many m² of a half rounds either way even with corners in millimetres.
_NEAR_HALF = 0.05
_SMALL_DEVIATION = 0.5  # m²; a smaller one is the rounding of the half, not a missed cut


def off_target_warning(wanted: float, deviation: float, decimals: int, is_guarded: bool) -> str:
    """Return the warning for a share that is not printed as wanted. Both areas are m².

    `is_guarded` tells that some new corner of the division is kept out of a neighbour.
    """
    if _is_near_half(wanted) and abs(deviation) < _SMALL_DEVIATION:
        return tr(
            "The wanted area ends in about half a square metre, and the obtained one rounds to the "
            "other side of it: see “Obtained − wanted, m²”."
        )
    warning = tr(
        "With corners rounded to {step} m, the area misses the wanted square metre: see "
        "“Obtained − wanted, m²”.",
        step=fixed(10.0**-decimals, decimals),
    )
    if is_guarded:
        cause = tr("Fewer points will do beside the neighbours, since none may lie inside them.")
        return _with_guard_advice(f"{warning} {cause}", decimals)
    return with_decimals_advice(warning, decimals)


def exact_sum_warning(excess: float, decimals: int, is_guarded: bool) -> str:
    """Return the warning that the parts' exact areas exceed the parcel's by `excess` m²."""
    if is_guarded and excess < 0:
        warning = tr(
            "The parts together differ from the parcel by {difference:+.2f} m², because the new "
            "corners are kept out of the neighbours.",
            difference=excess,
        )
        return _with_guard_advice(warning, decimals)
    warning = tr(
        "The parts together differ from the parcel by {difference:+.2f} m², because no "
        "rounded corner lies near enough to a long side.",
        difference=excess,
    )
    return with_decimals_advice(warning, decimals)


def rounded_sum_warning(excess: float, plan: Sequence[PlannedPart] | None, decimals: int) -> str:
    """Return the warning that the parts' printed areas exceed the parcel's by `excess` m².

    `plan` has the parts' areas between exact cuts, and is None if they are weighted. The first rule
    that applies chooses the remedy:

    1. Weighted areas get none.
    2. If the planned areas add up as printed, finer corners help.
    3. With roads there is none, and neither is there if the shares are whole square metres already.
    4. Otherwise the shares should be listed in whole square metres.
    """
    warning = tr(
        "Rounded to 1 m², the parts do not add up to the rounded parcel, by {difference:+.0f} m²: "
        "each area is rounded on its own.",
        difference=excess,
    )
    if plan is None:
        return warning
    if _would_add_up_if_cut_finely([part.weighted_area for part in plan]):
        return with_decimals_advice(warning, decimals)
    if any(part.kind == PartKind.ROAD for part in plan):  # their areas cannot be chosen
        return warning
    if all(part.wanted is None or float(part.wanted).is_integer() for part in plan):
        return warning
    remedy = tr(
        "If they must agree, list the shares in whole square metres under “Areas of the shares”."
    )
    return f"{warning} {remedy}"


def with_decimals_advice(warning: str, decimals: int) -> str:
    """Return a warning with the advice to take 3 decimals, unless as many are taken."""
    if decimals >= MILLIMETRES:
        return warning
    return f"{warning} {tr('Take 3 decimals to come closer.')}"


def _with_guard_advice(warning: str, decimals: int) -> str:
    advice = tr(
        "If slivers of rounding over the neighbours are acceptable, untick “{label}” among the "
        "advanced parameters.",
        label=keep_clear_label(),
    )
    return f"{with_decimals_advice(warning, decimals)} {advice}"


def _would_add_up_if_cut_finely(areas: Sequence[float]) -> bool:
    return not has_rounding_gap(areas, sum(areas), 0) and not any(map(_is_near_half, areas))


def _is_near_half(area: float) -> bool:
    return not is_printed_as(area - _NEAR_HALF, area + _NEAR_HALF)
