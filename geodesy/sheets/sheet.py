"""One map sheet, for scripts."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import GeodesyError
from .cells import Cells, grid_position
from .coverage import Runs
from .reading import Alphabet, read_name
from .scales import SCALES, scale_of
from .writing import Spelling, names

# Steps north and east.
DIRECTIONS = {
    "nw": (1, -1),
    "n": (1, 0),
    "ne": (1, 1),
    "w": (0, -1),
    "e": (0, 1),
    "sw": (-1, -1),
    "s": (-1, 0),
    "se": (-1, 1),
}


@dataclass(frozen=True)
class Sheet:
    """A sheet: its scale's denominator and its frame in degrees. Get one by `at` or `named`.

    `joined` says whether sheets beyond 60° are taken as they are published, two to four in one.
    Beyond 88° there is only the polar cap, which is of 1:1 000 000 whatever scale is asked for.
    """

    scale: int
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def at(cls, latitude: float, longitude: float, scale: int, joined: bool = True) -> Sheet:
        """The sheet that holds a point. A frame belongs to the sheet north and east of it."""
        if not (abs(latitude) <= 90 and math.isfinite(longitude)):
            raise GeodesyError(
                "Latitude {latitude} and longitude {longitude} are not a place on the globe.",
                latitude=latitude,
                longitude=longitude,
            )
        table = scale_of(scale)
        row, column = np.floor(grid_position(table, [latitude], [longitude % 360])).astype(int)
        return _sheets(Cells.holding(table, row, column, joined))[0]

    @classmethod
    def named(
        cls, name: str, alphabet: Alphabet = Alphabet.UNKNOWN, file_name: bool = False
    ) -> Sheet:
        """The sheet of a name. With `file_name`, m36-1 and m36-01 are 1:500 000 and 1:200 000."""
        return _sheets(read_name(name, alphabet, file_name))[0]

    def name(self, spelling: Spelling = Spelling.CYRILLIC) -> str:
        return names(self._cells(), spelling)[0]

    def parent(self, joined: bool = True) -> Sheet | None:
        """The sheet from which this one is cut; None at 1:1 000 000."""
        parent = scale_of(self.scale).parent
        return Sheet.at(self.south, self.west, parent.denominator, joined) if parent else None

    def children(self, scale: int | None = None, joined: bool = True) -> list[Sheet]:
        """The sheets that tile this one, in reading order; by default those of the next scale down.

        They are joined only where that keeps them inside this sheet.
        """
        own = scale_of(self.scale)
        finer = scale_of(scale) if scale else next((s for s in SCALES if s.parent is own), None)
        if finer is None or self._cells().is_cap[0]:
            return []
        if finer.divisions % own.divisions or finer is own:
            raise GeodesyError(
                "Sheets of {finer} do not tile a sheet of {own}.", finer=finer, own=own
            )
        frame = self.west, self.south, self.east, self.north
        children = [
            s for cells in Runs.in_box(finer, *frame, joined).cells() for s in _sheets(cells)
        ]
        if any(child.west < self.west or child.east > self.east for child in children):
            return self.children(scale, joined=False)
        return children

    def neighbours(self, joined: bool = True) -> dict[str, list[Sheet]]:
        """The sheets to the "n", "ne", "e" and so on. A joined sheet may have two on one side."""
        cells, found = self._cells(), {}
        for direction, (north, east) in DIRECTIONS.items():
            beside = cells.beside(north, east, joined)
            if not east:
                columns = cells.column + np.arange(cells.span[0])
                beside = Cells.holding(cells.scale, cells.row + north, columns, joined)
            is_possible = not (cells.is_cap[0] and east)
            found[direction] = [
                s for s in dict.fromkeys(_sheets(beside)) if is_possible and s != self
            ]
        return found

    def _cells(self) -> Cells:
        scale = scale_of(self.scale)
        rows, columns = grid_position(scale, [self.south], [self.west, self.east])
        row, (first, last) = np.floor(rows).astype(int), columns.astype(int)
        return Cells(scale, row, np.array([first]), np.array([last - first]))


def _sheets(cells: Cells) -> list[Sheet]:
    scales = cells.denominators.tolist()
    return [Sheet(*values) for values in zip(scales, *(side.tolist() for side in cells.bounds))]
