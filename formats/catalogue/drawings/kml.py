"""Reading the placemarks of a KML file, whose coordinates are always degrees of WGS 84."""

from __future__ import annotations

import html
import re
from dataclasses import dataclass, field

from ....geodesy import GeodesyError
from ....geodesy.cancelling import checked
from ....geodesy.errors import Message
from ...xml_events import Attributes, parse_text
from ..model import MAX_QUOTED
from ..text.area_phrases import area_in, is_plain_area, without_area
from .drawing import Drawing
from .figures import Figure, features_of, figures_of

_PROLOGUE = r"<!--((?!-->).)*-->|<[?!](?!--)[^<>]*>"  # a comment or a declaration
SIGNATURE = re.compile(rf"\s*(({_PROLOGUE})\s*)*<(\w+:)?kml\b", re.DOTALL)

_BOUNDARIES = ("outerBoundaryIs", "innerBoundaryIs")
_GEOMETRY = ("Point", "LineString", "LinearRing", "coordinates")
_UNREAD = ("NetworkLink", "Track", "Model")
_NUMBER = r"[-+]?[0-9]{1,9}(\.[0-9]*)?([eE][-+]?[0-9]{1,2})?"
_POSITION = re.compile(rf"{_NUMBER},{_NUMBER}(,{_NUMBER})?")
_LINE_BREAK = re.compile(r"</?(?:br|p|div|tr|li|h\d)\b[^<>]*>", re.IGNORECASE)
_TAG = re.compile(r"<[^<>]*>")


@dataclass
class _Placemark:
    name: str = ""
    folder: str = ""
    description: list[str] = field(default_factory=list)  # pieces of text or HTML
    geometry: list[str] = field(default_factory=list)  # pieces of KML
    holes: list[str] = field(default_factory=list)  # pieces that wait for their polygon's end
    position_count: int = 0


def read(content: str) -> Drawing:
    """Return the placemarks as figures, with their folders for layers."""
    reader = _Reader()
    parse_text(content, reader)
    placemarks = [
        placemark for placemark in reader.placemarks if placemark.geometry or placemark.holes
    ]
    plain = "".join(
        f"<Placemark><name>{index}</name><MultiGeometry>{''.join(placemark.geometry)}"
        "</MultiGeometry></Placemark>\n"
        for index, placemark in enumerate(placemarks)
    )
    document = f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{plain}</Document></kml>'
    drawn: dict[int, list[Figure]] = {}
    if placemarks:
        with features_of(document, "KML", {}) as features:
            drawn = {int(item["Name"]): figures_of(item.geometry()) for item in checked(features)}
    drawing = Drawing([], [Message("Read as KML.")], is_in_wgs_84=True)
    for index, placemark in enumerate(placemarks):
        figures = drawn.get(index, [])
        vertex_count = sum(len(path) for figure in figures for path in figure.paths)
        if not figures or vertex_count < placemark.position_count:
            reader.unread.append(placemark.name or "Placemark")
        description = _area_lines("".join(placemark.description))
        # A pin that goes with an outline only carries its label.
        for figure in [figure for figure in figures if not figure.is_point] or figures:
            figure.name = placemark.name
            figure.layer = placemark.folder
            figure.description = description
            drawing.figures.append(figure)
    drawing.unread = [(kind, "") for kind in reader.unread]
    return drawing


def _area_lines(description: str) -> list[str]:
    """Return the lines of a description that state an area.

    One with no unit must be all that its line says, unlike the address "пл. Ринок, 1". Nor may it be
    in an HTML table of attributes, where a GIS has computed it on a plane that the file does not name.
    """
    is_table = "<tr" in description.lower()
    text = _LINE_BREAK.sub("\n", " ".join(description.split()) if is_table else description)
    lines = (" ".join(html.unescape(_TAG.sub(" ", line)).split()) for line in text.splitlines())
    stated = ((line, area_in(line)) for line in checked(lines))
    return [
        line
        for line, area in stated
        if area and (area.unit or (not is_table and _is_only_area(line, area.size)))
    ]


def _is_only_area(line: str, size: float) -> bool:
    may_be_address = size.is_integer() and not is_plain_area(line)
    return not may_be_address and not without_area([line])[0].strip(".;")


class _Reader:
    """The handler that copies each placemark's geometry in the plainest form.

    GDAL would lose a ring that is in no polygon or is not the first of its boundary, change the
    placemarks' order, and misread both a mistyped digit and a space after a comma. So each ring of a
    boundary is made a polygon.
    """

    def __init__(self) -> None:
        self.placemarks: list[_Placemark] = []
        self.unread: list[str] = []
        self._path = [""]
        self._folders = [""]
        self._text: list[str] = []

    def start(self, name: str, attributes: Attributes) -> bool:
        if name in _UNREAD:
            self.unread.append(name)
            return False
        if self._is_in_description:
            self.placemarks[-1].description.append(f"<{name}>")
        if name == "Placemark":
            self.placemarks.append(_Placemark(folder=self._folders[-1]))
        elif name == "Folder":
            self._folders.append("")
        elif name in (*_GEOMETRY, "Polygon") and "Placemark" not in self._path:
            return False
        elif name in _GEOMETRY:
            self._pieces.extend(f"<{tag}>" for tag in self._tags(name))
        self._path.append(name)
        self._text = []
        return True

    def text(self, text: str) -> None:
        if self._path[-1] in ("name", "coordinates"):
            self._text.append(text)
        elif self._is_in_description:
            self.placemarks[-1].description.append(text)

    def end(self, name: str) -> None:
        self._path.pop()
        text = " ".join("".join(self._text).split())
        if name == "name" and self._path[-1] == "Placemark":
            self.placemarks[-1].name = text
        elif name == "name" and self._path[-1] == "Folder":
            self._folders[-1] = text
        elif name == "Folder":
            self._folders.pop()
        elif name == "Polygon":
            placemark = self.placemarks[-1]
            placemark.geometry += placemark.holes
            placemark.holes = []
        elif name in _GEOMETRY:
            if name == "coordinates":
                self._pieces.append(self._positions(text, self.placemarks[-1]))
            self._pieces.extend(f"</{tag}>" for tag in reversed(self._tags(name)))

    @property
    def _is_in_description(self) -> bool:
        return "description" in self._path and "Placemark" in self._path

    @property
    def _pieces(self) -> list[str]:
        """The list that takes the current element's copy."""
        placemark = self.placemarks[-1]
        return placemark.holes if "innerBoundaryIs" in self._path else placemark.geometry

    def _tags(self, name: str) -> list[str]:
        """Return the elements that an element is copied as, from the outermost."""
        if name != "LinearRing":
            return [name]
        is_boundary = self._path[-1] in _BOUNDARIES
        return ["Polygon", "outerBoundaryIs", name] if is_boundary else ["LineString"]

    def _positions(self, text: str, placemark: _Placemark) -> str:
        """Return the checked positions. A ring's are closed, and a point has only one."""
        positions = re.sub(" ?, ?", ",", text).split()
        for index, position in enumerate(checked(positions)):
            if not _POSITION.fullmatch(position) or (index and self._path[-1] == "Point"):
                raise GeodesyError(
                    "In the placemark “{name}”, “{text}” is not a longitude and a latitude. "
                    "Correct it, or export the file again.",
                    name=placemark.name,
                    text=position[:MAX_QUOTED],
                )
        if self._path[-1] == "LinearRing" and positions[:1] != positions[-1:]:
            positions.append(positions[0])
        placemark.position_count += len(positions)
        return " ".join(positions)
