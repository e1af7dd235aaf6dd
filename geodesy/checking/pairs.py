"""Finding the pairs among many items: boxes that meet, keys that are equal, and linked groups."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence

import numpy as np

from ..arrays import Array, indices_in_sequence, sequence_starts
from ..boxes import Box
from ..cancelling import check_cancel

_PAIRS_AT_ONCE = 100_000  # it bounds the memory, and the wait for Cancel
_ORDER_BITS = 16  # of each coordinate in `spatial_order`


def spatial_order(boxes: Box) -> Array:
    """Return the indices of finite boxes in an order that keeps near ones together (Morton's).

    Ranks stand in for the coordinates, so that one far box does not crowd the rest into one cell.
    """
    code = np.zeros(boxes.box_count, dtype=np.int64)
    for axis, middles in enumerate((boxes.west + boxes.east, boxes.south + boxes.north)):
        distinct, rank = np.unique(middles, return_inverse=True)
        cell = (rank.astype(np.int64) << _ORDER_BITS) // max(len(distinct), 1)
        for bit in range(_ORDER_BITS):
            code |= ((cell >> bit) & 1) << (2 * bit + axis)
    return np.argsort(code, kind="stable")


class _Tree:
    """A packed binary tree of boxes. Level 0 has the boxes, and each level the pairs of the last."""

    def __init__(self, boxes: Box) -> None:
        finite = np.flatnonzero(boxes.is_finite)
        self.indices = finite[spatial_order(boxes.take(finite))]
        level = boxes.take(self.indices)
        self.levels = []
        while level.box_count > 1:
            if level.box_count % 2:
                level = Box.together([level, Box.at(np.nan, np.nan)])  # which meets nothing
            self.levels.append(level)
            low = (np.fmin(side[::2], side[1::2]) for side in (level.west, level.south))
            high = (np.fmax(side[::2], side[1::2]) for side in (level.east, level.north))
            level = Box(*low, *high)
        self.levels.append(level)


def meeting_pairs(boxes: Box, others: Box | None = None) -> Iterator[tuple[Array, Array]]:
    """Yield in batches the indices of the boxes and the `others` that touch or overlap.

    With no `others`, each pair among the boxes comes once. A box that is not finite meets none.
    """
    first = _Tree(boxes)
    second = first if others is None else _Tree(others)
    if not len(first.indices) or not len(second.indices):
        return
    root = np.zeros(1, dtype=np.int64)
    pending = [(len(first.levels) - 1, len(second.levels) - 1, root, root)]
    while pending:
        check_cancel()
        own_level, their_level, own, theirs = pending.pop()
        meets = _meet(first.levels[own_level].take(own), second.levels[their_level].take(theirs))
        is_leaves = own_level == their_level == 0
        if others is None and own_level == their_level:
            meets &= own < theirs if is_leaves else own <= theirs
        own = own[meets]
        theirs = theirs[meets]
        if is_leaves:
            yield first.indices[own], second.indices[theirs]
            continue
        if own_level >= their_level:
            own_level -= 1
            own, theirs = np.append(2 * own, 2 * own + 1), np.tile(theirs, 2)
        else:
            their_level -= 1
            own, theirs = np.tile(own, 2), np.append(2 * theirs, 2 * theirs + 1)
        for start in range(0, len(own), _PAIRS_AT_ONCE):
            batch = slice(start, start + _PAIRS_AT_ONCE)
            pending.append((own_level, their_level, own[batch], theirs[batch]))


def boxes_meeting(boxes: Box, others: Box) -> list[list[int]]:
    """Return for each box the rising indices of the `others` that touch or overlap it."""
    own, theirs = joined_pairs(meeting_pairs(boxes, others))
    ordered = theirs[np.lexsort((theirs, own))].tolist()
    starts = sequence_starts(np.bincount(own, minlength=boxes.box_count)).tolist()
    return [ordered[start:end] for start, end in zip(starts, starts[1:])]


def joined_pairs(batches: Iterable[tuple[Array, Array]]) -> Array:
    """Return batches of pairs of indices as one array of two rows."""
    return np.hstack([np.empty((2, 0), dtype=np.int64), *map(np.array, batches)])


def equal_keys(keys: Array, others: Array) -> tuple[Array, Array]:
    """Return the indices of all the pairs of a key and one of the `others` that are equal."""
    order = np.argsort(others, kind="stable")
    ordered = others[order]
    first = np.searchsorted(ordered, keys, "left")
    counts = np.searchsorted(ordered, keys, "right") - first
    own = np.repeat(np.arange(len(keys)), counts)
    return own, order[first[own] + indices_in_sequence(counts)]


def linked_groups(links: Sequence[Iterable[Hashable]]) -> list[list[int]]:
    """Return the indices of items in groups. Two items that share a link are in one group."""
    parents = list(range(len(links)))

    def root_of(index: int) -> int:
        while parents[index] != index:
            parents[index] = parents[parents[index]]
            index = parents[index]
        return index

    first_with: dict[Hashable, int] = {}
    for index, own in enumerate(links):
        for link in own:
            parents[root_of(index)] = root_of(first_with.setdefault(link, index))
    groups: dict[int, list[int]] = {}
    for index in range(len(links)):
        groups.setdefault(root_of(index), []).append(index)
    return list(groups.values())


def _meet(first: Box, second: Box) -> Array:
    return (
        (first.west <= second.east)
        & (second.west <= first.east)
        & (first.south <= second.north)
        & (second.south <= first.north)
    )
