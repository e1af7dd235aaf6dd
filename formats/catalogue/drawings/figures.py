"""The objects of a drawing, and their making from GDAL's geometries."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import NamedTuple

from osgeo import ogr

from ....geodesy import GeodesyError
from ....geodesy.cancelling import checked
from ...gdal_settings import gdal_options, memory_file
from ..model import Point


class Vertex(NamedTuple):
    """A point, or a vertex of a line."""

    point: Point
    height: float = math.nan
    bulge: float = 0.0  # see `Corner`


Path = list[Vertex]  # a closed one ends with a repeat of its first point


@dataclass
class Figure:
    """A point, an open line, or one or more rings."""

    paths: list[Path]
    name: str = ""
    layer: str = ""
    description: list[str] = field(default_factory=list)  # those of its lines that state an area
    kind: str = ""  # in the format's word
    handle: str = ""
    block: str = ""  # the name of the one that groups it
    is_island: bool = False  # an inner ring that only a hatch has
    guessed_holes: list[int] = field(default_factory=list)  # indexes of paths

    @property
    def is_point(self) -> bool:
        return len(self.paths[0]) == 1

    @property
    def is_one_side(self) -> bool:
        return len(self.paths[0]) == 2

    @property
    def is_closed(self) -> bool:
        first = self.paths[0]
        return len(first) > 2 and first[0].point == first[-1].point


@contextmanager
def features_of(content: str, driver: str, options: dict[str, str]) -> Iterator[list[ogr.Feature]]:
    """Yield the features that one of GDAL's drivers reads from a text."""
    with gdal_options(options), memory_file(content.encode(), driver.lower()) as path:
        try:
            source = ogr.GetDriverByName(driver).Open(path)
            features = [feature for layer in source or () for feature in checked(layer)]
        except RuntimeError as error:
            raise GeodesyError(
                "The drawing is damaged: {cause}", cause=str(error).replace(path, "")
            ) from None
        yield features
        del source  # only now, and before its file


def figures_of(geometry: ogr.Geometry | None) -> list[Figure]:
    """Return a geometry's figures: one for all its polygons, and one for each line and point."""
    rings: list[Path] = []
    figures = []
    pending = [geometry] if geometry else []
    while pending:
        part = pending.pop()
        if part.GetGeometryName() == "POLYGON":
            rings += (closed(path) for ring in part if len(path := _path(ring)) > 2)
        elif part.GetGeometryCount():
            pending += reversed(list(part))
        elif not part.IsEmpty():
            figures.append(Figure([_path(part)]))
    return [Figure(rings), *figures] if rings else figures


def closed(path: Path) -> Path:
    """Return a path that ends at its first point."""
    return path if path[0].point == path[-1].point else [*path, path[0]]


def _path(line: ogr.Geometry) -> Path:
    """Return the vertices. Heights that are all zero only fill the place of ones not given."""
    points = list(map(line.GetPoint, range(line.GetPointCount())))
    has_heights = any(height for _, _, height in points)
    return [Vertex((y, x), height if has_heights else math.nan) for x, y, height in points]
