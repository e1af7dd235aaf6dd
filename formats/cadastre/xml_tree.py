"""Parsing a cadastral XML file into a tree of only those elements that are ever kept."""

from __future__ import annotations

import re
from collections.abc import Mapping
from typing import Any
from xml.parsers import expat

from ...geodesy import GeodesyError
from ...geodesy.cancelling import checked
from ...geodesy.errors import LineError, Message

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
_PARCEL = {
    "ParcelMetricInfo": {"ParcelID": {}, **_MEASURED},
    "LandsParcel": {"LandParcelInfo": {"LandCode": {}, "MetricInfo": _MEASURED}},
    # RestrictionName is free text, which may name the person whom an easement serves.
    "Restrictions": {"RestrictionInfo": {"RestrictionCode": {}, **_MEASURED}},
    "AdjacentUnits": {"AdjacentUnitInfo": {"CadastralNumber": {}, "AdjacentBoundary": _BOUNDARY}},
}
_QUARTER = {"CadastralQuarterNumber": {}, "Parcels": {"ParcelInfo": _PARCEL}, **_SHAPE}
_ZONE = {
    **_leaves("KOATUU CadastralZoneNumber"),
    "CadastralQuarters": {"CadastralQuarterInfo": _QUARTER},
    **_SHAPE,
}
_METRIC = {
    "CoordinateSystem": {**_leaves("SC42 SC42_3 USC2000 WGS84 Local"), "SC63": _leaves("X C P T")},
    "MeasurementUnit": _leaves("M Km Other"),
    "PointInfo": {"Point": _leaves("UIDP PN X Y H MX MY MH")},
    "Polyline": {"PL": {"ULID": {}, "Points": _leaves("P")}},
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
_MAX_TEXT_LENGTH = 1000  # characters of an element's text, after which no more is added
_BATCH_SIZE = 1_000_000  # characters that are parsed between checks for Cancel
# An ampersand that starts no entity, as in a firm's name typed into the file by hand.
_BARE_AMPERSAND = re.compile(r"&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)")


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

    def value(self, path: str) -> str:
        """Return the text of the first element at a path; empty if there is none."""
        return next((node.text.strip() for node in self.all(path)), "")


def parse(content: str) -> Node:
    """Return the document, whose one child is the root element. Refuse a DTD and malformed XML."""
    document = Node("")
    # The open elements, each with what is kept of it. One that is not kept is None.
    stack: list[tuple[Node | None, KeptElements]] = [(document, _KEPT)]

    def start(tag: str, _: object) -> None:
        parent, kept = stack[-1]
        name = tag.rpartition(":")[2]
        if parent is None or name not in kept:
            stack.append((None, {}))
            return
        node = Node(name)
        parent.children.append(node)
        stack.append((node, kept[name]))

    def text(data: str) -> None:
        node, _ = stack[-1]
        if node is not None and not node.children and len(node.text) < _MAX_TEXT_LENGTH:
            node.text += data

    def refuse_doctype(*_: object) -> None:
        raise GeodesyError(
            "The file has a DTD (<!DOCTYPE>), which an exchange file never has. It is not read."
        )

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: stack.pop()
    parser.CharacterDataHandler = text
    parser.StartDoctypeDeclHandler = refuse_doctype
    body = content.lstrip()
    escaped = _BARE_AMPERSAND.sub("&amp;", body)
    try:
        for offset in checked(range(0, len(escaped), _BATCH_SIZE)):
            parser.Parse(escaped[offset : offset + _BATCH_SIZE], False)
        parser.Parse("", True)
    except expat.ExpatError:
        empty_lines = content.count("\n", 0, len(content) - len(body))
        line = parser.ErrorLineNumber + empty_lines
        message = Message(
            "The file is not well-formed XML at line {line}. It may be cut short, or edited by hand.",
            line=line,
        )
        raise LineError(message, line) from None
    return document
