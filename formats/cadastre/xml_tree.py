"""Parsing a cadastral XML file into a tree of only those elements that are ever kept."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from ..xml_events import Attributes, parse_text

# An element's name, to the names of the children that are kept.
KeptElements = Mapping[str, Any]


def _leaves(names: str) -> KeptElements:
    return {name: {} for name in names.split()}


_BOUNDARY = {"Lines": {"Line": _leaves("ULID FP TP")}}
_INTERNALS = {"Internals": {"Boundary": _BOUNDARY}}
_SHAPE = {"Externals": {"Boundary": _BOUNDARY, **_INTERNALS}, **_INTERNALS}
_AREA = {
    **_leaves("MeasurementUnit Size"),
    "DeterminationMethod": _leaves("DocExch ExhangeFileCoordinates Calculation"),
}
_MEASURED = {"Area": _AREA, **_SHAPE}
_NEIGHBOUR = {"CadastralNumber": {}, "AdjacentBoundary": _BOUNDARY, "Conflict": _BOUNDARY}
_PARCEL = {
    "CategoryPurposeInfo": _leaves("Category Purpose"),
    "ParcelMetricInfo": {"ParcelID": {}, **_MEASURED},
    "LandsParcel": {"LandParcelInfo": {"LandCode": {}, "MetricInfo": _MEASURED}},
    # RestrictionName is free text, which may name the person whom an easement serves.
    "Restrictions": {"RestrictionInfo": {"RestrictionCode": {}, **_MEASURED}},
    "AdjacentUnits": {"AdjacentUnitInfo": _NEIGHBOUR},
}
_QUARTER = {**_leaves("CadastralQuarterNumber MSK"), "Parcels": {"ParcelInfo": _PARCEL}, **_SHAPE}
_ZONE = {
    **_leaves("KOATUU CadastralZoneNumber"),
    "CadastralQuarters": {"CadastralQuarterInfo": _QUARTER},
    **_SHAPE,
}
_METRIC = {
    "CoordinateSystem": {**_leaves("SC42 SC42_3 USC2000 WGS84 Local"), "SC63": _leaves("X C P T")},
    "MeasurementUnit": _leaves("M Km Other"),
    "PointInfo": {"Point": _leaves("UIDP PN X Y H MX MY MH")},
    "Polyline": {"PL": {"ULID": {}, "Length": {}, "Points": _leaves("P")}},
    "ControlPoint": _leaves("P"),
}
_KEPT = {
    "UkrainianCadastralExchangeFile": {
        "InfoPart": {
            "MetricInfo": _METRIC,
            "CadastralZoneInfo": _ZONE,
            "TerritorialZoneInfo": _MEASURED,
        }
    }
}
# Of any other element, such as a sublease, an audit needs only the lines that it names.
_ANY_LINE = {"Line": _leaves("ULID")}
_MAX_TEXT_LENGTH = 1000  # characters of an element's text, after which no more is added


class Node:
    """An XML element, without its namespace's prefix and its attributes."""

    __slots__ = ("children", "name", "text")

    def __init__(self, name: str) -> None:
        self.name = name
        self.text = ""
        self.children: list[Node] = []

    def all(self, path: str) -> list[Node]:
        """Return the descendants at a path of names, such as "Lines/Line"."""
        nodes = [self]
        for name in path.split("/"):
            nodes = [child for node in nodes for child in node.children if child.name == name]
        return nodes

    def descendants(self, name: str) -> Iterator[Node]:
        """Yield the elements of a name at any depth, but none inside another of them."""
        for child in self.children:
            if child.name == name:
                yield child
            elif child.children:
                yield from child.descendants(name)

    def value(self, path: str) -> str:
        """Return the text of the first element at a path; empty if there is none."""
        return next((node.text.strip() for node in self.all(path)), "")


def parse(content: str, keeps_all_lines: bool = False) -> Node:
    """Return the document, whose one child is the root element. Refuse a DTD and malformed XML.

    With `keeps_all_lines`, a Line inside an element that is not kept goes to the nearest that is.
    """
    builder = _Builder(keeps_all_lines)
    parse_text(content, builder)
    return builder.document


class _Builder:
    """The handler that adds the kept elements to the tree."""

    def __init__(self, keeps_all_lines: bool) -> None:
        self._keeps_all_lines = keeps_all_lines
        self.document = Node("")
        # The open elements, each with what is kept of it.
        self._open: list[tuple[Node, KeptElements]] = [(self.document, _KEPT)]

    def start(self, name: str, attributes: Attributes) -> bool:
        parent, kept = self._open[-1]
        if name not in kept:
            is_searched = self._keeps_all_lines and bool(kept)
            if is_searched:
                self._open.append((parent, _ANY_LINE))
            return is_searched
        node = Node(name)
        parent.children.append(node)
        self._open.append((node, kept[name]))
        return True

    def text(self, text: str) -> None:
        node, kept = self._open[-1]
        if kept is not _ANY_LINE and not node.children and len(node.text) < _MAX_TEXT_LENGTH:
            node.text += text

    def end(self, name: str) -> None:
        self._open.pop()
