"""What the files of total stations have in common: points, stations and bare observations."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ....geodesy import GeodesyError
from ....geodesy.cancelling import checked
from ....geodesy.errors import Message
from ..model import Catalogue, RowRole, Settings


class Record(NamedTuple):
    name: str
    north: float
    east: float
    height: float
    code: str
    is_station: bool


def numbered_lines(content: str) -> Iterator[tuple[int, str]]:
    """The lines that are not empty."""
    for number, line in enumerate(checked(content.split("\n")), 1):
        if line.strip():
            yield number, line


def in_feet() -> GeodesyError:
    return GeodesyError("The file's lengths are in feet. Export it again in metres.")


class Fieldbook:
    def __init__(self, format_name: str, settings: Settings) -> None:
        self.found = Catalogue(how=[Message("Read as {format}.", format=format_name)])
        self._format_name = format_name
        self._for_shapes = settings.for_shapes
        self._known: set[tuple[str, float, float]] = set()
        self._has_points = False

    def add(self, line: int, record: Record) -> None:
        """A station is a point too, unless it is listed already. It is no corner of a shape."""
        key = record.name, record.north, record.east
        if record.is_station and (self._for_shapes or key in self._known):
            self.found.add_other(line, RowRole.STATION)
            return
        self._known.add(key)
        self._has_points |= not record.is_station
        self.found.add_point(
            line, record.name, record.north, record.east, record.height, record.code
        )

    def finish(self) -> Catalogue:
        found = self.found
        observations = sum(row.role == RowRole.OBSERVATION for row in found.other_rows)
        if not found.lines or (observations and not self._has_points):
            raise GeodesyError(
                "This {format} file holds no points' coordinates, only stations or observations. "
                "Compute the points in the instrument or its office program, and export those.",
                format=self._format_name,
            )
        if observations:
            doubt = Message(
                "Observations with no coordinates are not computed into points: {count}.",
                count=observations,
            )
            found.doubts.append(doubt)
        return found
