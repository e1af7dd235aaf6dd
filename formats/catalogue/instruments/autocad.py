"""The reader of what AutoCAD's command LIST prints, in English or Russian. X is east there.

Each polyline or line is a parcel. Points and blocks are points. Other objects are skipped.
"""

from __future__ import annotations

import cmath
import math
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ....geodesy import GeodesyError
from ....geodesy.errors import Message
from ...areas import SQUARE_METRE, StatedArea
from ..model import Catalogue, Row, RowRole, line_ranges, unreadable_row
from ..text.values import number_in
from .fieldbook import numbered_lines

_VERTEX_WORDS = "at point|from point|to point|в точке|от точки|до точки|[ув] точці"
_VERTEX_WORDS += "|specify point|укажите точку"  # of the command ID
SIGNATURE = re.compile(
    rf"^\s*(({_VERTEX_WORDS})[,:]?\s+X ?=|LWPOLYLINE\s+\w+:)", re.MULTILINE | re.IGNORECASE
)

# The next row may follow on the prompt's line.
_PROMPT = re.compile(r"^[^=]{0,30}(ENTER|RETURN)[^:=]{0,30}:")
_OBJECT = re.compile(r"\s*([A-ZА-ЯІЇЄ\d][A-ZА-ЯІЇЄ\d_ -]{2,30}?)\s+\w+: \"")
_COORDINATES = re.compile(r"(.{0,60}?)X ?= *(\S+?),?\s+Y ?= *(\S+?),?(?:\s+Z ?= *(\S+))?")
_VERTEX = re.compile(_VERTEX_WORDS, re.IGNORECASE)
_CENTRE = re.compile(r"cent|центр|zentr|mittel", re.IGNORECASE)
_VALUE = re.compile(r"(\D{1,40}?):?\s+(-?\d\S*)")
_POLYLINES = ("LWPOLYLINE", "POLYLINE", "ПОЛИЛИНИЯ", "3D POLYLINE")
_LINES = ("LINE", "ОТРЕЗОК")
_PARTS = ("VERTEX", "ВЕРШИНА")  # of the polyline above


class _AreaOnLine(NamedTuple):
    """An area that the listing states, with the number of its line."""

    line: int
    area: StatedArea


@dataclass
class _Vertex:
    line: int
    point: complex  # north + i·east
    height: float
    bulge: float = 0.0
    centre: complex | None = None


@dataclass
class _Object:
    """One object of the drawing, as far as its lines have been read."""

    kind: str = ""  # empty where only the rows of vertices were copied
    handle: str = ""
    is_closed: bool = False
    stated: _AreaOnLine | None = None
    vertices: list[_Vertex] = field(default_factory=list)
    vertex_words: str = ""  # those before a vertex's coordinates
    last_value: float | None = None


def read(content: str) -> Catalogue:
    """Return the objects of a listing as a catalogue. Raise `LineError` at a damaged line."""
    catalogue = Catalogue(is_north_first=False)
    catalogue.log.append(Message("Read as AutoCAD LIST, where X is east."))
    objects = [_Object()]
    skipped: list[int] = []
    for number, line in numbered_lines(content):
        line = _PROMPT.sub("", line)
        start = _OBJECT.match(line)
        if start and start[1] not in _PARTS:
            objects.append(_Object(start[1]))
        elif not _read_line(objects[-1], number, line.strip()):
            skipped.append(number)
    drawn = [item for item in objects if item.vertices]
    if not drawn:
        raise GeodesyError("This AutoCAD listing has no polyline, line, point or block.")
    labels = [item.handle for item in drawn]
    if len(set(labels) - {""}) < len(drawn):
        labels = [str(ordinal) for ordinal in range(1, len(drawn) + 1)]
    for item, label in zip(drawn, labels):
        _add_object(catalogue, item, label if len(drawn) > 1 else "")
    message = Message(
        "Other objects, such as circles, arcs or texts, are not read. Lines: {lines}.",
        lines=line_ranges(skipped),
    )
    catalogue.warn_of_lines(message, skipped)
    return catalogue


def _read_line(item: _Object, number: int, line: str) -> bool:
    """Add a line's data to its object. Return False if it gives a point that is not used."""
    if not re.search(r"X ?=", line):
        _read_property(item, number, line)
        return True
    match = _COORDINATES.fullmatch(line)
    words = line.partition("X")[0].strip(" ,:")
    if item.kind in _POLYLINES and not item.vertex_words:
        item.vertex_words = words  # in whatever language
    is_vertex = bool(_VERTEX.fullmatch(words)) or (words == item.vertex_words and bool(item.kind))
    is_centre = bool(_CENTRE.search(words) and item.vertices)
    if not is_vertex and not is_centre:
        return match is None and item.kind in _LINES  # the increments
    texts = match.groups("")[1:] if match else ("", "", "")
    east, north, height = map(number_in, texts)
    if east is None or north is None:
        raise unreadable_row(Row(number, [line]))
    if is_vertex:
        height = math.nan if height is None else height
        item.vertices.append(_Vertex(number, complex(north, east), height))
    else:
        # The bulge is the number above the centre, whatever the language calls it.
        item.vertices[-1].centre = complex(north, east)
        item.vertices[-1].bulge = item.last_value or item.vertices[-1].bulge
        if item.last_value is None:
            raise unreadable_row(Row(number, [line]))
    item.last_value = None
    return True


def _read_property(item: _Object, number: int, line: str) -> None:
    if re.match(r"closed|замкн", line, re.IGNORECASE):
        item.is_closed = True
    elif handle := re.fullmatch(r"(?:Handle|Метка|Дескриптор) = (\w+)", line):
        item.handle = item.handle or handle[1]
    elif value := _VALUE.fullmatch(line):
        words = value[1].strip().lower()
        item.last_value = number_in(value[2])
        if words in ("area", "площадь", "площа") and item.last_value is not None:
            item.stated = _AreaOnLine(number, StatedArea(item.last_value, SQUARE_METRE))
        if words == "bulge" and item.vertices and item.last_value:
            item.vertices[-1].bulge = item.last_value


def _add_object(catalogue: Catalogue, item: _Object, label: str) -> None:
    """Add an object's vertices to the catalogue, with its label, arcs and area."""
    first = len(catalogue.lines)
    is_shape = item.kind in ("", *_POLYLINES, *_LINES)
    last_label = next(reversed(catalogue.parcel_labels.values()), None)
    if is_shape or last_label != "":  # points in a row make one list
        catalogue.parcel_labels[first] = label if is_shape else ""
    if item.is_closed:
        catalogue.closed_from.add(first)
    elif item.kind in _POLYLINES:
        catalogue.open_from.add(first)
    for vertex, following in zip(item.vertices, [*item.vertices[1:], item.vertices[0]]):
        is_side = item.is_closed or vertex is not item.vertices[-1] or not item.kind
        if vertex.bulge and is_side and vertex.point != following.point:
            catalogue.bulges[len(catalogue.lines)] = _exact_bulge(vertex, following.point)
        catalogue.add_point(vertex.line, "", vertex.point.real, vertex.point.imag, vertex.height)
    if item.stated:
        catalogue.add_other(item.stated.line, RowRole.AREA, area=item.stated.area)


def _exact_bulge(vertex: _Vertex, end: complex) -> float:
    """Return the bulge of the arc from a vertex to `end`.

    The listed bulge has few digits, so the sweep is taken from the centre, and only the direction
    from the bulge.
    """
    if vertex.centre is None or vertex.centre == vertex.point:
        return vertex.bulge
    turn = -cmath.phase((end - vertex.centre) / (vertex.point - vertex.centre))  # anticlockwise
    sweep = turn % math.tau if vertex.bulge > 0 else -(-turn % math.tau)
    return math.tan(sweep / 4)
