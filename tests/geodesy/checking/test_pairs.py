"""The searches for pairs, against trying every pair."""

import numpy as np
import pytest

from spheroid.geodesy.boxes import Box
from spheroid.geodesy.checking import pairs


def random_boxes(count, seed):
    """Boxes on whole numbers, so that many only touch. Some are long, and some are NaN."""
    random = np.random.default_rng(seed)
    west, south = random.integers(0, 60, (2, count)).astype(float)
    width, height = np.floor(random.exponential(3, (2, count)))
    west[random.random(count) < 0.05] = np.nan
    return Box(west, south, west + width, south + height)


def meeting(boxes, others):
    return [
        (i, j)
        for i, a in enumerate(map(Box, *boxes))
        for j, b in enumerate(map(Box, *others))
        if a.west <= b.east and b.west <= a.east and a.south <= b.north and b.south <= a.north
    ]


@pytest.mark.parametrize("counts", [(0, 5), (1, 1), (1, 90), (130, 7), (128, 129)])
def test_boxes_that_meet(counts, monkeypatch):
    monkeypatch.setattr(pairs, "_PAIRS_AT_ONCE", 50)
    boxes, others = (random_boxes(count, seed) for seed, count in enumerate(counts))
    lists = pairs.boxes_meeting(boxes, others)
    assert [(i, j) for i, own in enumerate(lists) for j in own] == meeting(boxes, others)
    among = pairs.joined_pairs(pairs.meeting_pairs(others)).T.tolist()
    assert sorted(map(sorted, among)) == [[i, j] for i, j in meeting(others, others) if i < j]


def test_equal_keys():
    own, theirs = pairs.equal_keys(np.array([5, 7, 1]), np.array([1, 5, 9, 5]))
    assert list(zip(own, theirs)) == [(0, 1), (0, 3), (2, 0)]


def test_linked_groups():
    assert pairs.linked_groups(["ab", "c", "de", "", "be", "c"]) == [[0, 2, 4], [1, 5], [3]]
