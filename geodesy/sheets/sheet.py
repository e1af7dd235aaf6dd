"""`Sheet`, the public interface to one map sheet."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..bounds import Bounds
from ..checks import check_latitudes
from ..errors import GeodesyError
from .cells import Cells, column_at, row_at
from .coverage import SheetRanges
from .name_reader import Alphabet, read_name
from .name_writer import Spelling, names
from .scales import cut_from, scale_of


class Step(NamedTuple):
    """The offset to a neighbouring sheet, in sheets."""

    north: int
    east: int


DIRECTIONS = {
    "nw": Step(north=1, east=-1),
    "n": Step(north=1, east=0),
    "ne": Step(north=1, east=1),
    "w": Step(north=0, east=-1),
    "e": Step(north=0, east=1),
    "sw": Step(north=-1, east=-1),
    "s": Step(north=-1, east=0),
    "se": Step(north=-1, east=1),
}


@dataclass(frozen=True)
class Sheet:
    """One map sheet. Get one from `Sheet.at` or `Sheet.named`.

    The methods' argument `joined` says whether sheets beyond 60° are taken as they are published,
    two to four in one. Beyond 88° there is only the polar cap, which is of 1:1 000 000 whatever
    scale is asked for.

    Attributes
    ----------
    scale : the scale's denominator
    west, south, east, north : degrees, the frame
    """

    scale: int
    west: float
    south: float
    east: float
    north: float

    def __post_init__(self) -> None:
        check_latitudes(self.south, self.north)

    @classmethod
    def at(cls, latitude: float, longitude: float, scale: int, joined: bool = True) -> Sheet:
        """Return the sheet that contains a point.

        A point on a frame belongs to the sheet north and east of it.

        Parameters
        ----------
        latitude, longitude : degrees
        scale : the scale's denominator, such as 50_000
        joined : whether to join sheets beyond 60°
        """
        if not (abs(latitude) <= 90 and math.isfinite(longitude)):
            raise GeodesyError(
                "Latitude {latitude} and longitude {longitude} are not a place on the globe.",
                latitude=latitude,
                longitude=longitude,
            )
        cell = Cells.at(scale_of(scale), float(latitude), float(longitude % 360), joined)
        frame = cell.bounds
        return Sheet(cell.denominators, frame.west, frame.south, frame.east, frame.north)

    @classmethod
    def named(
        cls, name: str, alphabet: Alphabet = Alphabet.UNKNOWN, file_name: bool = False
    ) -> Sheet:
        """Return the sheet that a name means.

        Parameters
        ----------
        name : text such as M-36-25-В or m36-025-3
        alphabet : the meaning of a Latin B
        file_name : whether the count of digits gives the scale, so that m36-1 is of 1:500 000 and
            m36-01 of 1:200 000
        """
        return _sheets(read_name(name, alphabet, file_name))[0]

    def name(self, spelling: Spelling = Spelling.CYRILLIC) -> str:
        """Return the sheet's name.

        Parameters
        ----------
        spelling : Cyrillic letters, Latin letters or digits
        """
        return names(self._cell(), spelling)

    def parent(self, joined: bool = True) -> Sheet | None:
        """Return the sheet from which this one is cut, or None at 1:1 000 000.

        Parameters
        ----------
        joined : whether to join sheets beyond 60°
        """
        parent = scale_of(self.scale).parent
        return Sheet.at(self.south, self.west, parent.denominator, joined) if parent else None

    def children(self, scale: int | None = None, joined: bool = True) -> list[Sheet]:
        """Return the sheets that tile this one, by rows from the north-west.

        Parameters
        ----------
        scale : their scale's denominator; by default the smallest scale that is cut from this one
        joined : whether to join sheets beyond 60°, where that keeps them inside this sheet
        """
        own = scale_of(self.scale)
        finer = scale_of(scale) if scale else next(iter(cut_from(own)), None)
        if finer is None or self._cell().is_cap:
            return []
        if finer.divisions % own.divisions or finer is own:
            raise GeodesyError(
                "Sheets of {finer} do not tile a sheet of {own}.", finer=finer, own=own
            )
        frame = Bounds(west=self.west, south=self.south, east=self.east, north=self.north)
        ranges = SheetRanges.in_box(finer, frame, joined)
        children = [child for cells in ranges.cells() for child in _sheets(cells)]
        if any(child.west < self.west or child.east > self.east for child in children):
            return self.children(scale, joined=False)
        return children

    def neighbours(self, joined: bool = True) -> dict[str, list[Sheet]]:
        """Return the adjacent sheets by direction: "n", "ne", "e" and so on.

        A joined sheet may have two neighbours on one side.

        Parameters
        ----------
        joined : whether to join sheets beyond 60°
        """
        return {direction: self._beside(step, joined) for direction, step in DIRECTIONS.items()}

    def _beside(self, step: Step, joined: bool) -> list[Sheet]:
        cell = self._cell()
        if step.east and cell.is_cap:
            return []
        if step.east:
            columns = np.array([cell.beside(step.north, step.east, joined).column])
        else:
            columns = cell.column + np.arange(cell.span)
        rows = np.full_like(columns, cell.row + step.north)
        adjacent = _sheets(Cells.holding(cell.scale, rows, columns, joined))
        return [sheet for sheet in dict.fromkeys(adjacent) if sheet != self]

    def _cell(self) -> Cells:
        """Return this sheet as `Cells` of plain integers."""
        scale = scale_of(self.scale)
        row = math.floor(row_at(scale, self.south))
        first = int(column_at(scale, self.west))
        stop = int(column_at(scale, self.east))
        return Cells(scale, row, first, span=stop - first)


def _sheets(cells: Cells) -> list[Sheet]:
    """Convert `Cells` of arrays to a list of sheets."""
    frames = cells.bounds
    columns = (cells.denominators, frames.west, frames.south, frames.east, frames.north)
    return [Sheet(*values) for values in zip(*(column.tolist() for column in columns))]
