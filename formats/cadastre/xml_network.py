"""The points and lines of a cadastral XML file, and the boundaries that are made of them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from ...geodesy.cancelling import checked
from ...geodesy.errors import GeodesyError, Message
from .chaining import chained, is_closed, issues_of, loose_ends, sides
from .flaws import Flaw, FlawError, FlawKind, Place, no_lines_error
from .records import Chain, Point
from .values import read_point
from .xml_tree import Node

NO_ID = "?"


class _Reference(NamedTuple):
    """A boundary's use of a line."""

    ways: list[Chain]  # one, or the two ways round a closed line between FP and TP
    issue: Flaw | None = None


class Network:
    """The points and lines of a file's MetricInfo, by their ids, from which boundaries are built."""

    def __init__(self, metric: Node) -> None:
        self.points: list[Point] = []
        self.breaks: set[Place] = set()  # the loose ends of the rings that were found broken
        # By id. More than one means that the file gives the id twice, and differently.
        self._points: dict[str, list[Point]] = {}
        self._lines: dict[str, list[list[str]]] = {}
        self.metres_in_unit = _metres_in_unit(metric)
        for node in checked(metric.all("PointInfo/Point")):
            self._add_point(node)
        for node in checked(metric.all("Polyline/PL")):
            keys = [read_id(point.text) for point in node.all("Points/P")]
            versions = self._lines.setdefault(read_id(node.value("ULID")), [])
            if keys not in versions[:2] and keys[::-1] not in versions[:2]:
                versions.append(keys)

    def chains(self, boundary: Node, issues: list[Flaw]) -> list[Chain]:
        """Return a boundary's lines, joined. Its warnings are added to `issues`."""
        try:
            references = [self._reference(line) for line in boundary.all("Lines/Line")]
        except FlawError as error:
            error.flaw = error.flaw._replace(place=error.flaw.place or self._break_in(boundary))
            raise
        if not references:
            raise no_lines_error()
        issues += [reference.issue for reference in references if reference.issue]
        issues += issues_of([way for reference in references for way in reference.ways])
        return chained(_chosen_ways(references))

    def rings(self, boundaries: list[Node], issues: list[Flaw]) -> list[Chain]:
        """Return the boundaries' closed chains. Raise `FlawError` if one is not closed."""
        rings = [chain for boundary in boundaries for chain in self.chains(boundary, issues)]
        for ring in rings:
            if not is_closed(ring):
                message = Message(
                    "Its ring is broken at point {point}: no line goes on from there.",
                    point=ring[-1].name,
                )
                ends = loose_ends(rings)
                self.breaks |= ends
                raise FlawError(FlawKind.BROKEN_BOUNDARY, message, ends or None, ring[-1].place)
        return rings

    def keys_of(self, line: str) -> list[str]:
        """Return the ids of a line's points. Raise `FlawError` if it is missing or ambiguous."""
        versions = self._lines.get(line, [])
        if line != NO_ID and len(versions) > 1:
            message = Message("Line {line} is given twice, with different points.", line=line)
            raise FlawError(FlawKind.REPEATED_ID, message, ("ULID", line), self.place(versions[1]))
        if line == NO_ID or not versions or len(versions[0]) < 2:
            message = Message(
                "Line {line} is missing from the file, or has under two points.", line=line
            )
            raise FlawError(FlawKind.MISSING_ID, message, ("ULID", line))
        return versions[0]

    def point(self, key: str, line: str) -> Point:
        """Return a point of a line. Raise `FlawError` if the point is missing or ambiguous."""
        versions = self._points.get(key, [])
        if key == NO_ID or not versions:
            message = Message("Point {point} of line {line} is missing.", point=key, line=line)
            place = self.place(self._lines[line][0])
            raise FlawError(FlawKind.MISSING_ID, message, ("UIDP", key), place)
        if len(versions) > 1:
            message = Message("Point {point} is given twice, at different places.", point=key)
            raise FlawError(FlawKind.REPEATED_ID, message, ("UIDP", key), versions[1].place)
        return versions[0]

    def place(self, keys: Iterable[str]) -> Place | None:
        """Return the coordinates of the first of some points that the file gives them for."""
        points = (point for key in keys if key != NO_ID for point in self._points.get(key, []))
        return next((point.place for point in points if point.has_coordinates), None)

    def _break_in(self, boundary: Node) -> Place | None:
        """Return a place where a boundary's lines end, for want of one that is missing."""
        ids = (read_id(line.value("ULID")) for line in boundary.all("Lines/Line"))
        lines = (keys for line in ids for keys in self._lines.get(line, [])[:1] if len(keys) > 1)
        ends = Counter(end for keys in lines for end in (keys[0], keys[-1]))
        return self.place(end for end, count in ends.items() if count % 2)

    def _add_point(self, node: Node) -> None:
        texts = {child.name: child.text.strip() for child in node.children}
        key = read_id(texts.get("UIDP", ""))
        point = read_point(texts.get("PN") or key, texts, self.metres_in_unit)
        versions = self._points.setdefault(key, [])
        if not versions or versions[0].corner.point != point.corner.point:
            versions.append(point)
            self.points.append(point)

    def _reference(self, line: Node) -> _Reference:
        key = read_id(line.value("ULID"))
        keys = self.keys_of(key)
        whole = [self.point(point, key) for point in keys]
        first, last = (read_id(line.value(end) or "0") for end in ("FP", "TP"))
        # 0 means "not given", unless the line does have such a point.
        given = [end for end in (first, last) if end != "0" or end in keys]
        if any(end not in keys for end in given):
            message = Message(
                "The ends given for line {line} are not on it, so the whole line is taken.",
                line=key,
            )
            subject = (key, frozenset(given))
            flaw = Flaw(FlawKind.BAD_VALUE, message, subject=subject, place=whole[0].place)
            return _Reference([whole], flaw)
        if len(given) < 2 or first == last or not (line.value("FP") and line.value("TP")):
            return _Reference([whole])
        return _Reference(_ways_between(whole, keys.index(first), keys.index(last)))


def _ways_between(line: Chain, start: int, end: int) -> list[Chain]:
    """Return the part of a line between two indexes; of a closed line both parts, forward first."""
    low, high = sorted((start, end))
    upward = line[low : high + 1]
    if not is_closed(line):
        return [upward if start < end else upward[::-1]]
    round_the_end = line[high:] + line[1 : low + 1]
    return [upward, round_the_end[::-1]] if start < end else [round_the_end, upward[::-1]]


def _chosen_ways(references: list[_Reference]) -> list[Chain]:
    """Return one way for each reference: of two round a closed line, one that no other line uses."""
    if all(len(reference.ways) == 1 for reference in references):
        return [reference.ways[0] for reference in references]
    used = {side for ways, _ in references if len(ways) == 1 for side in sides(ways[0])}
    chosen = []
    for ways, _ in references:
        way = min(ways, key=lambda way: not used.isdisjoint(sides(way)))
        used |= sides(way)
        chosen.append(way)
    return chosen


def _metres_in_unit(metric: Node) -> float:
    other = metric.value("MeasurementUnit/Other").lower().strip(" .-")
    if not re.fullmatch(r"[мm]?|метр\w*|met(re|er)s?", other):
        raise GeodesyError("The file's unit of length is neither metres nor kilometres.")
    return 1000 if metric.all("MeasurementUnit/Km") else 1


def read_id(text: str) -> str:
    """Return an id, which the schema says is a whole number. Other text may be personal, and gives "?"."""
    text = text.strip()
    return str(int(text)) if re.fullmatch(r"[+-]?\d{1,20}", text, re.ASCII) else NO_ID
