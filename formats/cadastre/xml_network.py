"""The points and lines of a cadastral XML file, and the boundaries that are made of them."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...geodesy.cancelling import checked
from ...geodesy.errors import GeodesyError, Issue, Message
from .chaining import chained, is_closed, issues_of, sides
from .records import Chain, Point
from .values import read_point
from .xml_tree import Node

_NO_ID = "?"


class _Reference(NamedTuple):
    """A boundary's use of a line."""

    ways: list[Chain]  # one, or the two ways round a closed line between FP and TP
    issue: Issue | None = None


class Network:
    """The points and lines of a file's MetricInfo, by their ids, from which boundaries are built."""

    def __init__(self, metric: Node) -> None:
        self.points: list[Point] = []
        # By id. More than one means that the file gives the id twice, and differently.
        self._points: dict[str, list[Point]] = {}
        self._lines: dict[str, list[list[str]]] = {}
        unit = _metres_in_unit(metric)
        for node in checked(metric.all("PointInfo/Point")):
            self._add_point(node, unit)
        for node in checked(metric.all("Polyline/PL")):
            keys = [_key(point.text) for point in node.all("Points/P")]
            versions = self._lines.setdefault(_key(node.value("ULID")), [])
            if keys not in versions[:2] and keys[::-1] not in versions[:2]:
                versions.append(keys)

    def chains(self, boundary: Node, issues: list[Issue]) -> list[Chain]:
        """Return a boundary's lines, joined. Its warnings are added to `issues`."""
        references = [self._reference(line) for line in boundary.all("Lines/Line")]
        if not references:
            raise GeodesyError("A boundary has no lines.")
        issues += [reference.issue for reference in references if reference.issue]
        issues += issues_of([way for reference in references for way in reference.ways])
        return chained(_chosen_ways(references))

    def rings(self, boundaries: list[Node], issues: list[Issue]) -> list[Chain]:
        """Return the boundaries' closed chains. Raise `GeodesyError` if one is not closed."""
        rings = [chain for boundary in boundaries for chain in self.chains(boundary, issues)]
        for ring in rings:
            if not is_closed(ring):
                raise GeodesyError(
                    "Its ring is broken at point {point}: no line goes on from there.",
                    point=ring[-1].name,
                )
        return rings

    def _add_point(self, node: Node, unit: float) -> None:
        texts = {child.name: child.text.strip() for child in node.children}
        key = _key(texts.get("UIDP", ""))
        point = read_point(texts.get("PN") or key, texts, unit)
        versions = self._points.setdefault(key, [])
        if not versions or versions[0].corner.point != point.corner.point:
            versions.append(point)
            self.points.append(point)

    def _reference(self, line: Node) -> _Reference:
        key = _key(line.value("ULID"))
        keys = self._keys_of(key)
        whole = [self._point(point, key) for point in keys]
        first, last = (_key(line.value(end) or "0") for end in ("FP", "TP"))
        # 0 means "not given", unless the line does have such a point.
        given = [end for end in (first, last) if end != "0" or end in keys]
        if any(end not in keys for end in given):
            message = Message(
                "The ends given for line {line} are not on it, so the whole line is taken.",
                line=key,
            )
            return _Reference([whole], Issue(message))
        if len(given) < 2 or first == last or not (line.value("FP") and line.value("TP")):
            return _Reference([whole])
        return _Reference(_ways_between(whole, keys.index(first), keys.index(last)))

    def _keys_of(self, line: str) -> list[str]:
        """Return the ids of a line's points. Raise `GeodesyError` if the line is missing or ambiguous."""
        versions = self._lines.get(line, [])
        if len(versions) > 1:
            raise GeodesyError("Line {line} is given twice, with different points.", line=line)
        if line == _NO_ID or not versions or len(versions[0]) < 2:
            raise GeodesyError(
                "Line {line} is missing from the file, or has under two points.", line=line
            )
        return versions[0]

    def _point(self, key: str, line: str) -> Point:
        versions = self._points.get(key, [])
        if key == _NO_ID or not versions:
            raise GeodesyError("Point {point} of line {line} is missing.", point=key, line=line)
        if len(versions) > 1:
            raise GeodesyError("Point {point} is given twice, at different places.", point=key)
        return versions[0]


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


def _key(text: str) -> str:
    """Return an id, which the schema says is a whole number. Other text may be personal, and gives "?"."""
    text = text.strip()
    return str(int(text)) if re.fullmatch(r"[+-]?\d{1,20}", text, re.ASCII) else _NO_ID
