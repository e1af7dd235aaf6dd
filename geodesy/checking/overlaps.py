"""The quick search for parcels that may overlap, so that only those need an exact overlay.

Two parcels overlap only if their sides meet elsewhere than at common corners, or their angles at a
common corner overlap, or a contour of one lies wholly inside the other. Parcels that simply share
corners and sides do none of these.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array, sequence_ranges
from ..boxes import Box
from .mesh import SAME_CORNER, Mesh
from .pairs import equal_keys, joined_pairs, meeting_pairs

_PROBE_DEPTH = 1e-5  # metres inside a side: far above floating-point error, and far below a sliver


class Probes(NamedTuple):
    """Points just inside contours whose boxes lie within the box of another parcel."""

    point: Array
    parcel: Array
    other: Array  # it overlaps `parcel` if it holds the point


def clashing_parcels(mesh: Mesh) -> Array:
    """Return two rows with the pairs of parcels whose boundaries may pass into each other."""
    pairs = np.sort(mesh.parcel[joined_pairs([_touching_sides(mesh), _clashing_angles(mesh)])], 0)
    return pairs[:, pairs[0] != pairs[1]]


def probes(mesh: Mesh) -> Probes:
    """Return the points that tell whether a contour lies wholly inside another parcel."""
    first_sides = np.flatnonzero(np.diff(mesh.ring, prepend=-1))
    starts = np.append(first_sides, len(mesh.ring))
    is_outer = ~mesh.is_hole[first_sides]
    south, north = sequence_ranges(mesh.start.real, starts)
    west, east = sequence_ranges(mesh.start.imag, starts)
    boxes = Box(west, south, east, north).take(is_outer)
    inner, outer = joined_pairs(meeting_pairs(boxes, boxes))
    side = first_sides[is_outer][inner]
    other = mesh.parcel[first_sides[is_outer][outer]]
    keep = boxes.take(outer).holds(boxes.take(inner)) & (mesh.parcel[side] != other)
    side = side[keep]
    point = mesh.start[side] + mesh.direction[side] * (mesh.length[side] / 2 + 1j * _PROBE_DEPTH)
    return Probes(point, mesh.parcel[side], other[keep])


def _touching_sides(mesh: Mesh) -> tuple[Array, Array]:
    """Return the pairs of sides that cross or touch, and have no corner in common."""
    _, distinct = np.unique(mesh.line, return_index=True)  # a shared side is tested once
    batches = []
    for first, second in meeting_pairs(mesh.boxes.take(distinct).grown(SAME_CORNER)):
        own = distinct[first]
        theirs = distinct[second]
        keep = _reaches_line(mesh, own, theirs) & _reaches_line(mesh, theirs, own)
        for own_end in (own, mesh.following[own]):
            for their_end in (theirs, mesh.following[theirs]):
                keep &= mesh.corner[own_end] != mesh.corner[their_end]
        batches.append((first[keep], second[keep]))
    first_lines, second_lines = joined_pairs(batches)
    pair, own = equal_keys(first_lines, mesh.line)
    repeated, theirs = equal_keys(second_lines[pair], mesh.line)
    return own[repeated], theirs


def _reaches_line(mesh: Mesh, side: Array, other: Array) -> Array:
    """Return whether each other side crosses or touches the endless line through a side."""
    offsets = mesh.seen_from(side, np.array([mesh.start[other], mesh.end[other]])).imag
    margin = 3 * SAME_CORNER  # a shared side may lie that far from the one that stands for it
    return (offsets.min(axis=0) <= margin) & (offsets.max(axis=0) >= -margin)


def _clashing_angles(mesh: Mesh) -> tuple[Array, Array]:
    """Return the pairs of vertices at one corner whose angles overlap, or that differ slightly."""
    own, theirs = equal_keys(mesh.corner, mesh.corner)
    # The interior lies clockwise from the bearing ahead to the bearing back.
    ahead = np.angle(mesh.end - mesh.start)
    back = np.angle(mesh.start[mesh.preceding] - mesh.start)
    angle = (back - ahead) % (2 * np.pi)
    starts_inside = (ahead[theirs] - ahead[own]) % (2 * np.pi) < angle[own]
    keep = (own != theirs) & (starts_inside | (mesh.start[own] != mesh.start[theirs]))
    return own[keep], theirs[keep]
