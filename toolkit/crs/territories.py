"""Ukraine, its regions and the other countries, from the world map that QGIS ships.

Ukraine's borders on it are mostly within 10 km of the true ones, and 45 km at worst. Outlines are
in longitude and latitude.
"""

from __future__ import annotations

import math
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from osgeo import ogr
from qgis.core import QgsApplication, QgsGeometry, QgsPointXY, QgsRectangle

from ...geodesy.bounds import Bounds
from ..compat import gdal_exceptions
from .crs import UCS_2000, Crs
from .regional import REGIONAL_SYSTEMS, RegionalSystem

# Degrees by which a place may lie beyond a border of this map, and still be inside the true one.
_BORDER_SLACK = 0.15
# The regions' numbers, in the order of their FIPS codes UP01 to UP27.
_BY_FIPS = (
    *(71, 74, 73, 12, 14, 26, 63, 65, 68, 35, 1, 80, 32, 44),
    *(46, 48, 51, 53, 56, 85, 59, 61, 5, 7, 21, 23, 18),
)
_FOREIGN = "NAME <> '' AND iso_a2 <> 'UA'"
_NEIGHBOURS = "iso_a2 IN ('PL', 'SK', 'HU', 'RO', 'RS', 'BG', 'MD', 'BY', 'RU')"
# Degrees by which the map may put a point of Ukraine beyond its land border.
_STATE_BORDER_SLACK = 0.1
# Boxes are widened to this step in degrees, so that neighbouring points share one answer.
_CELL = 0.02


class _Mapped(NamedTuple):
    label: str
    outline: QgsGeometry


def regions_near(latitude: float, longitude: float) -> list[RegionalSystem]:
    """The regions that a place in degrees may lie in, the likeliest first. None, if it is abroad."""
    place = QgsGeometry.fromPointXY(QgsPointXY(longitude, latitude))
    around = place.boundingBox().buffered(_BORDER_SLACK)
    gaps = {
        region: outline.distance(place)
        for region, outline in _outlines().items()
        if outline.boundingBox().intersects(around)
    }
    return sorted((region for region in gaps if gaps[region] < _BORDER_SLACK), key=gaps.__getitem__)


@cache
def middle_of_ukraine() -> Bounds:
    ukraine = Crs.epsg(UCS_2000).territory
    return Bounds.at(ukraine.middle_latitude, ukraine.middle_longitude)


def is_used_in_ukraine(crs: Crs) -> bool:
    """Whether a system's datum serves the country's middle, which a neighbour's does not reach."""
    return bool(crs.territory.holds(middle_of_ukraine()))


def is_abroad(bounds: Bounds) -> bool:
    """Whether a box lies wholly outside Ukraine and its seas. In doubt at the border, it does not."""
    west = bounds.middle_longitude - bounds.width / 2
    lowest = (math.floor(side / _CELL) for side in (west, bounds.south))
    highest = (math.floor(side / _CELL) + 1 for side in (west + bounds.width, bounds.north))
    return _are_cells_abroad(*lowest, *highest)


@lru_cache(maxsize=4096)
def _are_cells_abroad(*sides: int) -> bool:
    box = QgsRectangle(*(side * _CELL for side in sides))
    return not _ukraine_with_seas().intersects(box)


@cache
def _ukraine_with_seas() -> QgsGeometry:
    """The box of UCS-2000 without the neighbours' land."""
    box = QgsGeometry.fromRect(QgsRectangle(*Crs.epsg(UCS_2000).territory))
    neighbours = (
        country.outline.makeValid() for country in _read("countries", _NEIGHBOURS, "NAME")
    )
    land = QgsGeometry.unaryUnion([outline.intersection(box) for outline in neighbours])
    ukraine = ukraine_outline().buffer(_STATE_BORDER_SLACK, 2)
    parts = box.difference(land).asGeometryCollection() if not land.isEmpty() else [box]
    seas = [part for part in parts if part.intersects(ukraine)]
    return QgsGeometry.unaryUnion([ukraine, *seas]).simplify(_CELL / 4)


def are_regions_mapped() -> bool:
    """If not, boxes stand in for their outlines."""
    return len(_mapped_regions()) == len(REGIONAL_SYSTEMS)


def region_outline(region: RegionalSystem) -> QgsGeometry:
    return QgsGeometry(_outlines()[region])


def ukraine_outline() -> QgsGeometry:
    """The union of the 27 regions. The map's own Ukraine lacks Crimea in some versions of QGIS."""
    whole = QgsGeometry.unaryUnion([outline.makeValid() for outline in _outlines().values()])
    # The only holes are gaps between neighbours.
    return whole.removeInteriorRings()


def country_names() -> list[str]:
    """In English, as the map has them, and without Ukraine. None, if QGIS lacks the map."""
    return sorted(country.label for country in _read("countries", _FOREIGN, "NAME"))


def country_outline(name: str) -> QgsGeometry:
    """Without any of Ukraine's ground, whatever the map says."""
    quoted = name.replace("'", "''")
    found = _read("countries", f"NAME = '{quoted}'", "NAME")
    outline = QgsGeometry.unaryUnion([country.outline.makeValid() for country in found])
    ukraine = ukraine_outline()
    if not outline.intersects(ukraine):
        return outline
    # The map's two layers draw a coast differently, so the difference has scraps along it.
    near_ukraine = ukraine.buffer(_BORDER_SLACK, 2)
    parts = outline.difference(ukraine).asGeometryCollection()
    return QgsGeometry.collectGeometry([part for part in parts if not near_ukraine.contains(part)])


@cache
def _outlines() -> dict[RegionalSystem, QgsGeometry]:
    """EPSG's box stands in for a region that the map lacks."""
    mapped = _mapped_regions()
    return {
        region: mapped.get(region.number) or QgsGeometry.fromRect(QgsRectangle(*region.area))
        for region in REGIONAL_SYSTEMS
    }


@cache
def _mapped_regions() -> dict[int, QgsGeometry]:
    numbers = {f"UP{place:02}": number for place, number in enumerate(_BY_FIPS, 1)}
    regions = _read("states_provinces", "fips LIKE 'UP%'", "fips")
    return {numbers[fips]: outline for fips, outline in regions if fips in numbers}


def _read(table: str, condition: str, label_field: str) -> list[_Mapped]:
    """Nothing, if the map is missing or is not as expected."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    with gdal_exceptions(ogr), suppress(RuntimeError):
        package = ogr.Open(str(path)) if path.exists() else None
        layer = package and package.GetLayerByName(table)
        if layer is not None:
            layer.SetAttributeFilter(condition)
            return [
                _Mapped(feature[label_field], QgsGeometry.fromWkt(feature.geometry().ExportToWkt()))
                for feature in layer
                if feature.geometry() is not None
            ]
    return []
