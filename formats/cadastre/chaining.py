"""Joining a boundary's lines, which may point either way, into chains."""

from __future__ import annotations

from collections import defaultdict, deque

from .records import Chain, Point


def chained(lines: list[Chain]) -> list[Chain]:
    """Follow the listed order, and join by ends only where that fails.

    The order comes first because a ring may pass a point twice, and the ends alone do not say
    which way it goes on from there.
    """
    lines = _without_repeats(lines)
    first, *rest = lines
    forward = _in_listed_order(first, rest)
    backward = _in_listed_order(first[::-1], rest)
    if backward and is_closed(backward) and not (forward and is_closed(forward)):
        return [
            first + backward[len(first) - 1 : -1][::-1]
        ]  # the same ring, as its first line runs
    walk = forward or backward
    return [walk] if walk else _by_ends(lines)


def is_closed(chain: Chain) -> bool:
    return _place(chain[0]) == _place(chain[-1])


def sides(chain: Chain) -> set[frozenset[tuple[float, float]]]:
    places = list(map(_place, chain))
    return set(map(frozenset, zip(places, places[1:])))


def _without_repeats(lines: list[Chain]) -> list[Chain]:
    """A line that is a whole ring may be listed beside others that are pieces of it."""
    in_rings = {side for line in lines if is_closed(line) for side in sides(line)}
    return [line for line in lines if not in_rings or is_closed(line) or sides(line) - in_rings]


def _in_listed_order(first: Chain, rest: list[Chain]) -> Chain | None:
    chain = list(first)
    for line in rest:
        if _place(chain[-1]) not in (_place(line[0]), _place(line[-1])):
            return None
        chain += _leading_from(chain[-1], line)[1:]
    return chain


def _by_ends(lines: list[Chain]) -> list[Chain]:
    at_place: dict[tuple[float, float], deque[int]] = defaultdict(deque)
    for index, line in enumerate(lines):
        at_place[_place(line[0])].append(index)
        at_place[_place(line[-1])].append(index)
    used: set[int] = set()

    def extend(chain: Chain) -> None:
        while waiting := at_place[_place(chain[-1])]:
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
    return line if _place(line[0]) == _place(point) else line[::-1]


def _place(point: Point) -> tuple[float, float]:
    return point.north, point.east
