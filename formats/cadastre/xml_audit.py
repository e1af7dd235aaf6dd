"""An audit of all the lines and points of a cadastral XML file.

The schema has no keys, so a valid file may have ids that repeat, lead nowhere or are never used.
The reader stops at a boundary's first flaw, and reads only some boundaries. The audit asks the same
`Network` for every id, and adds the flaws that do not hinder reading.
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...geodesy.areas.boundaries import ROUNDING_SLIVER
from ...geodesy.cancelling import checked
from ...geodesy.errors import Message
from .chaining import middle
from .flaws import Flaw, FlawError, FlawKind
from .records import Chain, Point
from .values import read_value
from .xml_network import NO_ID, Network, read_id
from .xml_tree import Node

_LENGTH_ROUNDING = 0.005  # in the file's unit: Length is written with two decimals
_NOT_GIVEN = ("0", NO_ID)  # what a form leaves in ControlPoint


class _WrongLength(NamedTuple):
    """A line whose Length is not that of its coordinates. Both are in metres."""

    line: str
    points: Chain
    stated: float
    computed: float

    @property
    def difference(self) -> float:
        return abs(self.stated - self.computed)


def line_ids(node: Node) -> list[str]:
    """Return the ids of the lines that an element names, at any depth, each once."""
    texts = (line.value("ULID") for line in node.descendants("Line"))
    return list(dict.fromkeys(map(read_id, filter(None, texts))))


def audit(network: Network, metric: Node, used: Sequence[str], in_degrees: bool) -> list[Flaw]:
    """Return the flaws of a file's MetricInfo. `used` are the ids of the lines that the file names."""
    lines = metric.all("Polyline/PL")
    line_counts = Counter(read_id(node.value("ULID")) for node in checked(lines))
    point_counts = Counter(read_id(node.value("UIDP")) for node in metric.all("PointInfo/Point"))
    lines_at: dict[str, list[str]] = defaultdict(list)
    for node in checked(lines):
        for point in node.all("Points/P"):
            lines_at[read_id(point.text)].append(read_id(node.value("ULID")))
    control = {read_id(point.text) for point in metric.all("ControlPoint/P")}
    flaws = [
        *_line_flaws(network, line_counts, used),
        *_point_flaws(network, point_counts, lines_at, control),
    ]
    for key in sorted(control.difference(point_counts, lines_at, _NOT_GIVEN)):
        message = Message("Point {point} of the list ControlPoint is missing.", point=key)
        flaws.append(Flaw(FlawKind.MISSING_ID, message))
    if not in_degrees:
        flaws += _length_flaws(network, lines)
    return flaws


def _line_flaws(network: Network, counts: Counter[str], used: Sequence[str]) -> Iterator[Flaw]:
    in_use = set(used)
    for line in checked(dict.fromkeys([*counts, *used])):
        try:
            keys = network.keys_of(line)
        except FlawError as error:
            yield error.flaw._replace(lines=[line])
            continue
        if counts[line] > 1:
            message = Message("Line {line} is given twice, with the same points.", line=line)
            yield Flaw(FlawKind.REPEATED_ID, message, place=network.place(keys), lines=[line])
        if line not in in_use:
            message = Message("Line {line} is in no boundary.", line=line)
            yield Flaw(FlawKind.UNUSED_LINE, message, place=network.place(keys))


def _point_flaws(
    network: Network, counts: Counter[str], lines_at: dict[str, list[str]], control: set[str]
) -> Iterator[Flaw]:
    for key in checked(dict.fromkeys([*counts, *lines_at])):
        lines = lines_at.get(key, [])
        if key == NO_ID and not lines:
            yield Flaw(FlawKind.BAD_VALUE, Message("A point's UIDP is not a whole number."))
            continue
        try:
            point = network.point(key, lines[0] if lines else NO_ID)
        except FlawError as error:
            yield error.flaw._replace(lines=lines)
            continue
        if point.flaw:
            yield point.flaw._replace(lines=lines)
        if counts[key] > 1:
            message = Message("Point {point} is given twice, at the same place.", point=key)
            yield Flaw(FlawKind.REPEATED_ID, message, place=point.place, lines=lines)
        if not lines and key not in control:
            message = Message("Point {name} (UIDP {key}) is on no line.", name=point.name, key=key)
            yield Flaw(FlawKind.UNUSED_POINT, message, place=point.place)


def _length_flaws(network: Network, lines: Sequence[Node]) -> Iterator[Flaw]:
    wrong: dict[str, _WrongLength] = {}
    for node in checked(lines):
        line = read_id(node.value("ULID"))
        stated = read_value(node.value("Length"))
        points = _readable_points(network, line)
        if not points:
            continue
        if stated is None:
            message = Message("The Length of line {line} is not a number.", line=line)
            yield Flaw(FlawKind.BAD_VALUE, message, place=middle(points), lines=[line])
            continue
        sides = [math.dist(a.corner.point, b.corner.point) for a, b in zip(points, points[1:])]
        length = _WrongLength(line, points, stated * network.metres_in_unit, sum(sides))
        # A program may have taken the length before it rounded the coordinates.
        tolerance = _LENGTH_ROUNDING * network.metres_in_unit + ROUNDING_SLIVER * len(sides)
        # A line that leads to a wrong point breaks its ring, which is reported already.
        is_at_break = not network.breaks.isdisjoint([points[0].place, points[-1].place])
        if length.difference > tolerance and not is_at_break:  # a Length of NaN was not given
            wrong[line] = length
    yield from _by_cause(list(wrong.values()))


def _readable_points(network: Network, line: str) -> Chain:
    """Return a line's points, or none if it has a flaw that is reported already."""
    try:
        points = [network.point(key, line) for key in network.keys_of(line)]
    except FlawError:
        return []
    return points if all(point.has_coordinates for point in points) else []


def _by_cause(wrong: Sequence[_WrongLength]) -> Iterator[Flaw]:
    """Yield a flaw for each point where wrong lines meet, which has likely moved, and for the rest."""
    at_point: dict[Point, list[_WrongLength]] = defaultdict(list)
    for length in wrong:
        for point in dict.fromkeys(length.points):
            at_point[point].append(length)
    explained: set[str] = set()
    for point, lengths in sorted(at_point.items(), key=lambda item: -len(item[1])):
        if len(lengths) > 1 and explained.isdisjoint(length.line for length in lengths):
            explained.update(length.line for length in lengths)
            yield _moved_point(point, lengths)
    for length in wrong:
        if length.line not in explained:
            yield _wrong_line(length)


def _moved_point(point: Point, lengths: Sequence[_WrongLength]) -> Flaw:
    lines = [length.line for length in lengths]
    size = max(length.difference for length in lengths)
    message = Message(
        "Lines {lines} meet at point {point}, and their Length differs from the coordinates by up "
        "to {size:.2f} m. The point may have been moved or mistyped.",
        lines=", ".join(lines),
        point=point.name,
        size=size,
    )
    return Flaw(FlawKind.LINE_LENGTH, message, place=point.place, lines=lines, size=size)


def _wrong_line(length: _WrongLength) -> Flaw:
    message = Message(
        "The Length of line {line}, from point {first} to point {last}, is {stated:.2f} m, but its "
        "coordinates give {computed:.2f} m.",
        line=length.line,
        first=length.points[0].name,
        last=length.points[-1].name,
        stated=length.stated,
        computed=length.computed,
    )
    return Flaw(
        FlawKind.LINE_LENGTH,
        message,
        place=middle(length.points),
        lines=[length.line],
        size=length.difference,
    )
