"""Reading IN4, the exchange file that came before XML.

A marker alone on its line opens a block: BR a cadastral zone, BL a quarter, SR a parcel, CL a land
use of the last parcel, NB a neighbour's line. Other lines are KEY=value between commas, and # starts
a comment. These keys are read:

- DS, SD, BC, SC: the parts of a cadastral number. They are the code of the administrative unit in
  the classifier KOATUU, and the numbers of the cadastral zone, the quarter and the parcel.
- CS: the coordinate system. SZ: the unit of area. AR, AB, AS, AL: the area of each kind of block.
- CV: the code of a parcel's purpose. CN: a land use's code. LS, LM: restrictions and easements.
- N: a vertex's number in its block. NP: its name. X, Y, H: its northing, easting and height.
  MX, MY, MH: their RMS errors.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from ...geodesy.cancelling import checked
from ..areas import unit_in
from ..corners import MIN_CORNERS
from .chaining import is_closed, issues_of
from .flaws import FlawError, no_boundary_error, no_lines_error
from .records import Chain, ExchangeFile, Figure, Neighbour, Parcel, Point, StatedSystem
from .values import (
    add_area,
    cadastral_number,
    check_number,
    in_latin,
    read_point,
    set_code,
    set_purpose,
)

_MARKER = re.compile(r"\s*([^\W\d]{2})\s*(?:,|$)")
# A value is a string in quotes, a number with a decimal comma, or whatever comes before a comma.
_PAIR = re.compile(
    r"""(?<!\w)([^\W\d]{1,3})\s*=\s*("(?:\\.|[^\\])*?"(?=\s*(?:,|$))|-?\d+,\d+(?=\s*(?:,|$))|[^,]*)"""
)
_MAX_LINE_LENGTH = 10_000  # characters; the rest of a line is ignored
_SAMPLE = 100_000  # characters at a file's start by which it is recognised
_VERTEX_KEYS = {"N", "NP", "X", "Y", "H", "MX", "MY", "MH"}
_AREA_KEYS = {"BR": "AR", "BL": "AB", "SR": "AS", "CL": "AL"}
# Nothing else is kept: most other keys are personal.
_BLOCK_KEYS = {"DS", "SD", "BC", "SZ", "CS", "SC", "CV", "CN", *_AREA_KEYS.values()}
# A restriction, and an easement. Each value starts with a code; what follows it may be personal.
_RESTRICTION_KEYS = {"LS", "LM"}
_RESTRICTION_CODE = re.compile(r"(?:^|\|)\s*(\d{1,2}\.\d{1,2})(?![\d.])")
_FAMILIES = {"0": "SC42", "1": "SC42_3", "2": "SC63", "3": "Local"}


@dataclass
class _Block:
    """The values from one marker to the next, as far as they are kept."""

    marker: str
    values: dict[str, str] = field(default_factory=dict)
    restrictions: list[str] = field(default_factory=list)
    vertices: list[dict[str, str]] = field(default_factory=list)

    def in_order(self) -> list[dict[str, str]]:
        """Return the vertices sorted by N, if N numbers them from 1; else in the file's order."""
        by_number = {vertex.get("N"): vertex for vertex in self.vertices}
        numbers = [str(number) for number in range(1, len(self.vertices) + 1)]
        return [by_number[n] for n in numbers] if set(numbers) == set(by_number) else self.vertices

    def add(self, key: str, value: str) -> None:
        if key in _VERTEX_KEYS:
            if not self.vertices or key == "N" or key in self.vertices[-1]:
                self.vertices.append({})
            self.vertices[-1][key] = value
        elif key in _RESTRICTION_KEYS:
            self.restrictions += _RESTRICTION_CODE.findall(value)
        elif key in _BLOCK_KEYS:
            self.values.setdefault(key, value)


def is_in4(content: str) -> bool:
    """Return whether a text starts like an IN4 file: with a block's marker and a typical key."""
    start = in_latin(content[:_SAMPLE])
    has_marker = re.search(r"^ *(BR|BL|SR) *(,|$)", start, re.MULTILINE)
    return bool(has_marker and re.search(r"\b(X|DS|SC) *=", start))


def read_in4(content: str) -> ExchangeFile:
    """Read the text of an IN4 file."""
    reader = _Reader()
    for block in checked(_blocks(content)):
        reader.add(block)
    outlines = [] if reader.parcels else reader.outlines  # of cadastral zones and quarters
    return ExchangeFile(reader.system, list(reader.points.values()), reader.parcels, outlines)


def _blocks(content: str) -> Iterator[_Block]:
    block = _Block("")
    for line in content.split("\n"):
        if line.lstrip().startswith("#"):
            continue
        marker = _MARKER.match(line)
        name = in_latin(marker[1]) if marker else ""
        if name.isascii() and name:
            yield block
            block = _Block(name)
        for key, value in _PAIR.findall(line[:_MAX_LINE_LENGTH]):
            key = in_latin(key)
            if key == "SC" and block.vertices and (block.marker != "SR" or key in block.values):
                yield block  # the next parcel has lost its marker
                block = _Block("SR")
            block.add(key, value.strip().strip('"').strip())
    yield block


class _Reader:
    """A collector of an IN4 file's points, parcels and outlines, block by block."""

    def __init__(self) -> None:
        self.system = StatedSystem()
        # Each block repeats the points that it shares with others.
        self.points: dict[str, Point] = {}
        self.parcels: list[Parcel] = []
        self.outlines: list[Parcel] = []
        self._quarter: dict[str, str] = {}  # the values of the last BR and BL

    def add(self, block: _Block) -> None:
        if block.marker in ("BR", "BL"):
            self._add_quarter(block)
        elif block.marker == "SR":
            parcel = Parcel(self._number(block.values.get("SC", "")), self._figure(block))
            check_number(parcel)
            set_purpose(parcel, block.values.get("CV", ""))
            self.parcels.append(parcel)
            self._add_restrictions(block, parcel.figure)
        elif block.marker == "CL" and self.parcels:
            figure = self._figure(block)
            self._add_restrictions(block, figure)
            set_code(figure, block.values.get("CN", ""))
            self.parcels[-1].land_uses.append(figure)
        elif block.marker == "NB" and self.parcels:
            self.parcels[-1].neighbours.append(self._neighbour(block))
        else:
            self._chains(block)  # the block is skipped, but its points are kept

    def _add_quarter(self, block: _Block) -> None:
        self._quarter.update(block.values)
        if "CS" in block.values:
            code, _, detail = block.values["CS"].partition(",")
            family = _FAMILIES.get(code.strip(), "")
            region = in_latin(detail.strip())[:1]
            self.system = StatedSystem(family, region if family == "SC63" else "")
        if block.vertices:
            self.outlines.append(Parcel(self._number(""), self._figure(block)))

    def _add_restrictions(self, block: _Block, figure: Figure) -> None:
        """Add a block's restrictions. Each covers the whole parcel or land use that names it."""
        for code in block.restrictions:
            restriction = replace(figure, code=code, issues=list(figure.issues))
            self.parcels[-1].restrictions.append(restriction)

    def _number(self, parcel_code: str) -> str:
        """Return the cadastral number for SC, which may be the quarter's 3 digits and the parcel's 4."""
        koatuu, zone, quarter = (self._quarter.get(key, "") for key in ("DS", "SD", "BC"))
        if re.fullmatch(r"\d{7}", parcel_code):
            return cadastral_number(koatuu, zone, parcel_code[:3], parcel_code[3:])
        return cadastral_number(koatuu, zone, quarter, parcel_code)

    def _figure(self, block: _Block) -> Figure:
        figure = Figure()
        size = block.values.get(_AREA_KEYS[block.marker], "")
        add_area(figure, size, unit_in(self._quarter.get("SZ", "")))
        chains = self._chains(block)
        try:
            if not chains:
                raise no_boundary_error()
            figure.issues += issues_of(chains)
            figure.contours = [
                chain if is_closed(chain) else [*chain, chain[0]] for chain in chains
            ]
        except FlawError as error:
            figure.issues.append(error.flaw)
        return figure

    def _neighbour(self, block: _Block) -> Neighbour:
        lines = self._chains(block)
        try:
            if not lines or min(map(len, lines)) < 2:
                raise no_lines_error()
            return Neighbour(lines=lines, issues=issues_of(lines))
        except FlawError as error:
            return Neighbour(issues=[error.flaw])

    def _chains(self, block: _Block) -> list[Chain]:
        """Return a block's chains, and record their points.

        A new chain begins where the last one has closed, or where N starts again from 1.
        """
        chains: list[Chain] = []
        for vertex in block.in_order():
            name = vertex.get("NP", "").strip("-") or vertex.get("N", "?")
            point = read_point(name, vertex)
            self.points.setdefault(repr(point.corner), point)
            last = chains[-1] if chains else []
            has_closed = len(last) > MIN_CORNERS and is_closed(last)
            starts_again = vertex.get("N") == "1" and len(last) >= MIN_CORNERS
            returns_to_start = starts_again and is_closed([last[0], point])
            if not last or has_closed or (starts_again and not returns_to_start):
                chains.append([])
            chains[-1].append(point)
        return chains
