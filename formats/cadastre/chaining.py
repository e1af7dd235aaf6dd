"""Joining a boundary's lines, which may point either way, into chains, and the issues of a chain."""

from __future__ import annotations

from collections import Counter, defaultdict, deque

from .flaws import Flaw, FlawError, Place
from .records import Chain, Point


def issues_of(chains: list[Chain]) -> list[Flaw]:
    """Return the flaws of the chains' points, each once. Raise `FlawError` if one lacks X or Y."""
    flaws: dict[Flaw, None] = {}
    for chain in chains:
        for point in chain:
            flaw = point.flaw
            if flaw and not point.has_coordinates:
                raise FlawError(flaw.kind, flaw.message, flaw.subject, first_place(chain))
            if flaw:
                flaws[flaw] = None
    return list(flaws)


def first_place(points: Chain) -> Place | None:
    """Return the coordinates of the first point that has them."""
    return next((point.place for point in points if point.has_coordinates), None)


def middle(chain: Chain) -> Place:
    """Return the middle of a chain's middle side, where a mark belongs to no other line."""
    start, end = chain[len(chain) // 2 - 1], chain[len(chain) // 2]
    return (start.north + end.north) / 2, (start.east + end.east) / 2


def loose_ends(chains: list[Chain]) -> frozenset[Place]:
    """Return the places where a chain ends and none goes on, in whatever order the lines are."""
    ends = Counter(_coordinates(point) for chain in chains for point in (chain[0], chain[-1]))
    return frozenset(place for place, count in ends.items() if count % 2)


def chained(lines: list[Chain]) -> list[Chain]:
    """Return the lines joined in their listed order or, where that fails, by their ends.

    The order comes first because a ring may pass a point twice, and the ends alone do not say
    which way it goes on from there.
    """
    lines = _without_repeats(lines)
    first, *rest = lines
    forward = _in_listed_order(first, rest)
    backward = _in_listed_order(first[::-1], rest)
    if backward and is_closed(backward) and not (forward and is_closed(forward)):
        # The same ring, in the direction of its first line.
        return [first + backward[len(first) - 1 : -1][::-1]]
    chain = forward or backward
    return [chain] if chain else _by_ends(lines)


def is_closed(chain: Chain) -> bool:
    """Return whether a chain ends at the coordinates where it began, whatever the points' names."""
    return _coordinates(chain[0]) == _coordinates(chain[-1])


def sides(chain: Chain) -> set[frozenset[tuple[float, float]]]:
    """Return a chain's sides, each as the unordered pair of its ends' coordinates."""
    points = list(map(_coordinates, chain))
    return set(map(frozenset, zip(points, points[1:])))


def repeated_side(chain: Chain) -> Chain:
    """Return the ends of the first side that a chain runs along again; empty if there is none."""
    passed = set()
    for start, end in zip(chain, chain[1:]):
        side = frozenset([_coordinates(start), _coordinates(end)])
        if side in passed and len(side) > 1:
            return [start, end]
        passed.add(side)
    return []


def _without_repeats(lines: list[Chain]) -> list[Chain]:
    """Return the lines without those that only repeat pieces of a line that is a whole ring."""
    in_rings = {side for line in lines if is_closed(line) for side in sides(line)}
    return [line for line in lines if not in_rings or is_closed(line) or sides(line) - in_rings]


def _in_listed_order(first: Chain, rest: list[Chain]) -> Chain | None:
    """Return the lines joined in their order; None if one does not meet the line before it."""
    chain = list(first)
    for line in rest:
        if _coordinates(chain[-1]) not in (_coordinates(line[0]), _coordinates(line[-1])):
            return None
        chain += _leading_from(chain[-1], line)[1:]
    return chain


def _by_ends(lines: list[Chain]) -> list[Chain]:
    lines_at: dict[tuple[float, float], deque[int]] = defaultdict(deque)
    for index, line in enumerate(lines):
        lines_at[_coordinates(line[0])].append(index)
        lines_at[_coordinates(line[-1])].append(index)
    used: set[int] = set()

    def extend(chain: Chain) -> None:
        while waiting := lines_at[_coordinates(chain[-1])]:
            index = waiting.popleft()
            if index not in used:
                used.add(index)
                chain += _leading_from(chain[-1], lines[index])[1:]

    chains = []
    for index, line in enumerate(lines):
        if index in used:
            continue
        used.add(index)
        chain = list(line)
        for _ in range(2):  # from each end
            extend(chain)
            chain.reverse()
        chains.append(chain)
    return chains


def _leading_from(point: Point, line: Chain) -> Chain:
    """Return a line in the direction that starts at one of its ends."""
    return line if _coordinates(line[0]) == _coordinates(point) else line[::-1]


def _coordinates(point: Point) -> tuple[float, float]:
    return point.north, point.east
