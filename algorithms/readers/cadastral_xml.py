"""The Ukrainian cadastral exchange file, schema 0.7.

Only the elements named here are ever kept, so owners' names and numbers reach no output or message.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from ...geodesy import GeodesyError
from ...geodesy.notation import read_number
from .tables import require_readable

_ROOT = "/UkrainianCadastralExchangeFile"
_METRIC = f"{_ROOT}/InfoPart/MetricInfo"
_ZONE = f"{_ROOT}/InfoPart/CadastralZoneInfo"
_QUARTER = f"{_ZONE}/CadastralQuarters/CadastralQuarterInfo"
_PARCEL = f"{_QUARTER}/Parcels/ParcelInfo/ParcelMetricInfo"
_BOUNDARIES = (f"{_PARCEL}/Externals/Boundary", f"{_PARCEL}/Externals/Internals/Boundary")
_WANTED = [
    *(
        f"{_METRIC}/CoordinateSystem/{name}"
        for name in (
            "SC42",
            "SC42_3",
            "USC2000",
            "WGS84",
            "Local",
            "SC63/X",
            "SC63/C",
            "SC63/P",
            "SC63/T",
        )
    ),
    *(f"{_METRIC}/MeasurementUnit/{name}" for name in ("M", "Km", "Other")),
    *(
        f"{_METRIC}/PointInfo/Point/{name}"
        for name in ("UIDP", "PN", "X", "Y", "H", "MX", "MY", "MH")
    ),
    *(f"{_METRIC}/Polyline/PL/{name}" for name in ("ULID", "Points/P")),
    f"{_ZONE}/CadastralZoneNumber",
    f"{_QUARTER}/CadastralQuarterNumber",
    *(f"{_PARCEL}/{name}" for name in ("ParcelID", "Area/MeasurementUnit", "Area/Size")),
    *(f"{boundary}/Lines/Line/{name}" for boundary in _BOUNDARIES for name in ("ULID", "FP", "TP")),
]
_KEPT = {
    path[:end]
    for path in _WANTED
    for end in range(1, len(path) + 1)
    if path[end : end + 1] in ("/", "")
}
_HECTARES = {"га": 1.0, "ha": 1.0, "квм": 1e-4, "м2": 1e-4, "м²": 1e-4}


@dataclass
class _Node:
    line: int = 0
    text: str = ""
    children: dict[str, list[_Node]] = field(default_factory=dict)

    def all(self, path: str) -> list[_Node]:
        nodes = [self]
        for name in path.strip("/").split("/"):
            nodes = [child for node in nodes for child in node.children.get(name, [])]
        return nodes

    def value(self, path: str) -> str:
        return next((node.text.strip() for node in self.all(path)), "")

    def key(self, name: str) -> str:
        """An id, which the schema says is a whole number; anything else is not repeated."""
        text = self.value(name)
        return _key(text) if text else ""

    def number(self, path: str, required: bool = False) -> float | None:
        text = self.value(path)
        try:
            return read_number(text) if text or required else None
        except GeodesyError:
            raise GeodesyError(
                "Near line {line}, {name} is not a number.", line=self.line, name=path
            ) from None


@dataclass(frozen=True)
class Parcel:
    number: str
    hectares: float | None
    polygons: list[list[list[str]]]  # closed rings of points' ids, the outer one first
    fault: GeodesyError | None


class ExchangeFile:
    def __init__(self, path: str) -> None:
        require_readable(path)
        self._root = _parse(path)
        metric = next(iter(self._root.all(_METRIC)), None)
        if metric is None:
            raise GeodesyError(
                "This is not a cadastral exchange file: it has no InfoPart/MetricInfo."
            )
        self.system, self.system_detail = "", ""
        for node in metric.all("CoordinateSystem"):
            for self.system, (inner, *_) in node.children.items():
                self.system_detail = next(iter(inner.children), inner.text.strip()[:40])
        if metric.all("MeasurementUnit/Other"):
            raise GeodesyError("The file's unit of length is neither metres nor kilometres.")
        unit = 1000 if metric.all("MeasurementUnit/Km") else 1
        # By id: the name, then X, Y, H, MX, MY and MH.
        self.points: dict[str, tuple[str, list[float | None]]] = {}
        for point in metric.all("PointInfo/Point"):
            values = [
                point.number(name, name in "XY") for name in ("X", "Y", "H", "MX", "MY", "MH")
            ]
            values[:2] = [unit * (value or 0) for value in values[:2]]
            if (
                self.points.setdefault(point.key("UIDP"), (point.value("PN"), values))[1][:2]
                != values[:2]
            ):
                raise GeodesyError(
                    "Point {point} is given twice, at different places.", point=point.key("UIDP")
                )
        self._lines: dict[str, list[str]] = {}
        for line in metric.all("Polyline/PL"):
            ids = [_key(point.text) for point in line.all("Points/P")]
            if self._lines.setdefault(line.key("ULID"), ids) != ids:
                raise GeodesyError(
                    "Line {line} is given twice, with different points.", line=line.key("ULID")
                )

    def parcels(self) -> Iterator[Parcel]:
        for zone in self._root.all(_ZONE):
            for quarter in zone.all("CadastralQuarters/CadastralQuarterInfo"):
                for node in quarter.all("Parcels/ParcelInfo/ParcelMetricInfo"):
                    own = node.value("ParcelID")
                    parts = (
                        zone.value("CadastralZoneNumber"),
                        quarter.value("CadastralQuarterNumber"),
                        own,
                    )
                    number = own if own.count(":") == 3 else ":".join(filter(None, parts))
                    unit = (
                        node.value("Area/MeasurementUnit").lower().replace(".", "").replace(" ", "")
                    )
                    size = node.number("Area/Size")
                    if size is not None and unit not in _HECTARES:
                        raise GeodesyError(
                            "The unit of parcel {number}'s area is neither га nor кв.м.",
                            number=number,
                        )
                    hectares = None if size is None else round(size * _HECTARES[unit], 10)
                    try:
                        yield Parcel(number, hectares, self._polygons(node), None)
                    except GeodesyError as fault:
                        yield Parcel(number, hectares, [], fault)

    def _polygons(self, parcel: _Node) -> list[list[list[str]]]:
        polygons = [
            [
                self._ring(boundary)
                for boundary in (*outer.all("Boundary"), *outer.all("Internals/Boundary"))
            ]
            for outer in parcel.all("Externals")
            if len(outer.all("Boundary")) == 1
        ]
        if not polygons or len(polygons) != len(parcel.all("Externals")):
            raise GeodesyError("It has no single outer boundary.")
        return polygons

    def _ring(self, boundary: _Node) -> list[str]:
        """Lines come in any order and direction, and are chained by their ends."""
        pieces = [self._piece(line) for line in boundary.all("Lines/Line")]
        if not pieces:
            raise GeodesyError("A boundary has no lines.")
        by_end: dict[object, list[int]] = {}
        for index, piece in enumerate(pieces):
            for end in (piece[0], piece[-1]):
                by_end.setdefault(self._place(end), []).append(index)
        ring, left = list(pieces[0]), set(range(1, len(pieces)))
        while left:
            following = next((i for i in by_end[self._place(ring[-1])] if i in left), None)
            if following is None:
                break
            left.remove(following)
            piece = pieces[following]
            ring += (piece if self._place(piece[0]) == self._place(ring[-1]) else piece[::-1])[1:]
        if left or len(ring) < 4 or self._place(ring[0]) != self._place(ring[-1]):
            raise GeodesyError(
                "Its ring is broken at point {point}: no line goes on from there.", point=ring[-1]
            )
        return ring

    def _piece(self, line: _Node) -> list[str]:
        key = line.key("ULID")
        ids = self._lines.get(key, [])
        if len(ids) < 2:
            raise GeodesyError(
                "Line {line} is missing from the file, or has under two points.", line=key
            )
        ends = [end for end in (line.key("FP"), line.key("TP")) if end]
        for point in (*ids, *ends):
            if point not in self.points or point not in ids:
                raise GeodesyError(
                    "Point {point} of line {line} is missing.", point=point, line=key
                )
        if len(ends) == 2 and ends[0] != ends[1] and ids[0] != ids[-1]:
            first, last = sorted(map(ids.index, ends))
            return ids[first : last + 1]
        return ids

    def _place(self, point: str) -> tuple[float | None, ...]:
        return tuple(self.points[point][1][:2])


def _key(text: str) -> str:
    return (text.strip().lstrip("0") or "0") if text.strip().isdecimal() else "?"


def _parse(path: str) -> _Node:
    parser, root = expat.ParserCreate(namespace_separator=" "), _Node()
    stack: list[tuple[str, _Node | None]] = [("", root)]

    def start(tag: str, _: object) -> None:
        (above, parent), name = stack[-1], tag.rpartition(" ")[2]
        if parent is None or f"{above}/{name}" not in _KEPT:
            stack.append(("", None))
            return
        parent.children.setdefault(name, []).append(node := _Node(parser.CurrentLineNumber))
        stack.append((f"{above}/{name}", node))

    def text(data: str) -> None:
        node = stack[-1][1]
        if node is not None and not node.children and len(node.text) < 1000:
            node.text += data

    def refuse_doctype(*_: object) -> None:
        raise GeodesyError(
            "The file has a DTD (<!DOCTYPE>), which an exchange file never has. It is not read."
        )

    parser.StartElementHandler, parser.CharacterDataHandler = start, text
    parser.EndElementHandler, parser.StartDoctypeDeclHandler = lambda _: stack.pop(), refuse_doctype
    try:
        with Path(path).open("rb") as file:
            parser.ParseFile(file)
    except GeodesyError:
        raise
    except (expat.ExpatError, ValueError, LookupError):
        raise GeodesyError(
            "The file is not well-formed XML at line {line}, or is not in the encoding that it declares.",
            line=parser.ErrorLineNumber,
        ) from None
    return root
