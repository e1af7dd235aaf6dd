"""Giving parcels their wanted areas, once they are fitted to their neighbours."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..areas.boundaries import Sides
from ..areas.plane import net_areas
from ..arrays import Array
from ..errors import Message
from ..rounding import MILLIMETRES, rounded
from .area_rounding import printed_areas, rounded_for_areas
from .boundaries import Boundaries, Cause
from .least_shifts import Freedom, least_shifted, lone_shifts
from .neighbour_fit import after_one_round
from .proximity import NOISE, feet_within, is_within
from .surroundings import Surroundings

# A parcel that alone needs this many tolerances is hopeless, and is kept from spoiling the others.
_HOPELESS_TOLERANCES = 2
_MAX_EXACT_MISS = 0.5  # m²: a greater miss before rounding is not the rounding's fault


class AreaFit(NamedTuple):
    """The boundaries with the wanted areas. They are not to be used if there is any failure."""

    boundaries: Boundaries
    failures: dict[int, Message]  # why a parcel cannot have its area, by the parcel's index


def fitted_to_areas(boundaries: Boundaries, surroundings: Surroundings, wanted: Array) -> AreaFit:
    """Return the boundaries with the `wanted` m², to the whole square metre. NaN is any area.

    A corner is held where it is if its shift would bring the boundary within the tolerance of a
    neighbour, since that would make an overlap or a narrow gap.
    """
    wanted = rounded(wanted, 0)
    areas = printed_areas(boundaries, boundaries.nodes)
    is_wrong = _misses(areas, wanted)
    if not is_wrong.any():
        return AreaFit(boundaries, {})
    freedom = Freedom.of(boundaries.nodes, surroundings)
    while True:
        needed = lone_shifts(boundaries, freedom, wanted - areas)
        is_hopeless = is_wrong & (needed > _HOPELESS_TOLERANCES * surroundings.tolerance)
        if is_hopeless.any():
            causes = {
                parcel: _too_far(needed[parcel], surroundings.tolerance)
                for parcel in np.flatnonzero(is_hopeless).tolist()
            }
            return AreaFit(boundaries, _failures(causes, areas, wanted))
        aims = np.where(is_wrong | np.isnan(wanted), wanted, areas)
        exact = least_shifted(boundaries, freedom, aims)
        nodes = rounded_for_areas(boundaries, surroundings, freedom, exact, wanted)
        is_held = _is_disturbing(boundaries, surroundings, nodes)
        if not is_held.any():
            break
        freedom = freedom._replace(is_movable=freedom.is_movable & ~is_held)

    fitted = boundaries.with_nodes(nodes, Cause.AREA)
    exact_areas = net_areas(boundaries.with_nodes(exact, Cause.AREA).parcels)
    is_contradicted = np.abs(exact_areas - wanted) > _MAX_EXACT_MISS
    obtained = printed_areas(boundaries, nodes)
    causes = {}
    for parcel in np.flatnonzero(np.isfinite(wanted)).tolist():
        if fitted.max_shifts[parcel] > surroundings.tolerance + NOISE:
            causes[parcel] = _too_far(fitted.max_shifts[parcel], surroundings.tolerance)
        elif _misses(obtained[parcel], wanted[parcel]):
            causes[parcel] = _missed(obtained[parcel], is_contradicted[parcel], surroundings)
    # A parcel that had its area is not to blame, and may keep it once the others are given up.
    to_blame = {parcel: cause for parcel, cause in causes.items() if is_wrong[parcel]}
    return AreaFit(fitted, _failures(to_blame or causes, areas, wanted))


def _misses(areas: Array, wanted: Array) -> Array:
    return np.isfinite(wanted) & (rounded(areas, 0) != wanted)


def _is_disturbing(boundaries: Boundaries, surroundings: Surroundings, nodes: Array) -> Array:
    """Return which nodes, moved to these points, would make a new fit change the boundaries."""
    moved = boundaries.with_nodes(nodes, Cause.AREA)
    refitted = after_one_round(Boundaries.of(moved.parcels), surroundings)
    is_disturbing = np.zeros(len(nodes), dtype=bool)
    is_inserted = refitted.causes == Cause.INSERTED
    kept = refitted.points[~is_inserted]
    is_disturbing[boundaries.vertex_nodes[np.abs(kept - moved.points) > NOISE]] = True

    inserted = refitted.points[is_inserted]
    first = moved.side_vertices[feet_within(inserted, moved.sides, surroundings.tolerance).side]
    is_disturbing[boundaries.vertex_nodes[np.append(first, first + 1)]] = True
    is_disturbing |= is_within(nodes, Sides(inserted, inserted), 0)
    return is_disturbing & (np.abs(nodes - boundaries.nodes) > NOISE)


def _too_far(shift: float, tolerance: float) -> Message:
    if np.isinf(shift):
        return Message(
            "No corner is free to change it: the neighbours hold them all. Check the wanted area."
        )
    return Message(
        "That needs a shift of {shift:.3f} m, and the tolerance is {tolerance:g} m. Check the wanted "
        "area and the survey.",
        shift=float(shift),
        tolerance=float(tolerance),
    )


def _missed(obtained: float, is_contradicted: bool, surroundings: Surroundings) -> Message:
    if is_contradicted or surroundings.decimals >= MILLIMETRES:
        return Message(
            "The nearest that its free corners give is {area:.2f} m². Check the wanted area, and "
            "those of the parcels that share its corners.",
            area=float(obtained),
        )
    return Message(
        "The nearest that corners in whole centimetres give is {area:.2f} m². Take 3 decimals.",
        area=float(obtained),
    )


def _failures(causes: dict[int, Message], areas: Array, wanted: Array) -> dict[int, Message]:
    return {
        parcel: Message(
            "The area is {area:.2f} m², and {wanted:.0f} m² are wanted. {cause}",
            area=float(areas[parcel]),
            wanted=float(wanted[parcel]),
            cause=cause,
        )
        for parcel, cause in causes.items()
    }
