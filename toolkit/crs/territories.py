"""The outlines of Ukraine, its regions and other countries, from the world map that QGIS ships.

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
from ..geometry import from_wkb
from .crs import UCS_2000, Crs
from .regional_systems import REGIONAL_SYSTEMS, RegionalSystem

# Degrees by which a point may lie beyond a border of this map, and still be inside the true one.
_BORDER_MARGIN = 0.15
# The regions' numbers, in the order of their FIPS codes UP01 to UP27.
_REGIONS_BY_FIPS = (
    *(71, 74, 73, 12, 14, 26, 63, 65, 68, 35, 1, 80, 32, 44),
    *(46, 48, 51, 53, 56, 85, 59, 61, 5, 7, 21, 23, 18),
)
_FOREIGN = "NAME <> '' AND iso_a2 <> 'UA'"
_NEIGHBOURS = "iso_a2 IN ('PL', 'SK', 'HU', 'RO', 'RS', 'BG', 'MD', 'BY', 'RU')"
# Degrees by which the map may put a point of Ukraine beyond its land border.
_STATE_BORDER_MARGIN = 0.1
# Boxes are widened to this step in degrees, so that neighbouring points share one cached answer.
_CELL_SIZE = 0.02


class _Feature(NamedTuple):
    label: str
    outline: QgsGeometry


def regions_near(latitude: float, longitude: float) -> list[RegionalSystem]:
    """Return the regions that a point in degrees may lie in, the likeliest first; none if abroad."""
    point = QgsGeometry.fromPointXY(QgsPointXY(longitude, latitude))
    around = point.boundingBox().buffered(_BORDER_MARGIN)
    distances = {
        region: outline.distance(point)
        for region, outline in _outlines().items()
        if outline.boundingBox().intersects(around)
    }
    near = (region for region in distances if distances[region] < _BORDER_MARGIN)
    return sorted(near, key=distances.__getitem__)


@cache
def middle_of_ukraine() -> Bounds:
    """Return the middle of UCS-2000's area of use, as bounds of no size."""
    ukraine = Crs.epsg(UCS_2000).territory
    return Bounds.at(ukraine.middle_latitude, ukraine.middle_longitude)


def is_used_in_ukraine(crs: Crs) -> bool:
    """Return whether the datum's territory holds the middle of Ukraine, as no neighbour's does."""
    return bool(crs.territory.holds(middle_of_ukraine()))


def is_abroad(bounds: Bounds) -> bool:
    """Return whether bounds lie wholly outside Ukraine and its seas; False if too close to tell."""
    west = bounds.middle_longitude - bounds.width / 2
    lowest = (math.floor(side / _CELL_SIZE) for side in (west, bounds.south))
    highest = (math.floor(side / _CELL_SIZE) + 1 for side in (west + bounds.width, bounds.north))
    return _are_cells_abroad(*lowest, *highest)


@lru_cache(maxsize=4096)
def _are_cells_abroad(*sides: int) -> bool:
    box = QgsRectangle(*(side * _CELL_SIZE for side in sides))
    return not _ukraine_with_seas().intersects(box)


@cache
def _ukraine_with_seas() -> QgsGeometry:
    """Return UCS-2000's area of use without the neighbours' land."""
    box = QgsGeometry.fromRect(QgsRectangle(*Crs.epsg(UCS_2000).territory))
    neighbours = (
        country.outline.makeValid() for country in _read_map("countries", _NEIGHBOURS, "NAME")
    )
    land = QgsGeometry.unaryUnion([outline.intersection(box) for outline in neighbours])
    ukraine = ukraine_outline().buffer(_STATE_BORDER_MARGIN, 2)
    parts = box.difference(land).asGeometryCollection() if not land.isEmpty() else [box]
    seas = [part for part in parts if part.intersects(ukraine)]
    return QgsGeometry.unaryUnion([ukraine, *seas]).simplify(_CELL_SIZE / 4)


def are_regions_mapped() -> bool:
    """Return whether the map has all the regions. If not, EPSG's boxes replace their outlines."""
    return len(_mapped_regions()) == len(REGIONAL_SYSTEMS)


def region_outline(region: RegionalSystem) -> QgsGeometry:
    """Return a copy of a region's outline."""
    return QgsGeometry(_outlines()[region])


def ukraine_outline() -> QgsGeometry:
    """Return the union of the 27 regions. The map's own Ukraine lacks Crimea in some QGIS versions."""
    whole = QgsGeometry.unaryUnion([outline.makeValid() for outline in _outlines().values()])
    # The only holes are gaps between neighbours.
    return whole.removeInteriorRings()


def country_names() -> list[str]:
    """Return the countries' English names on the map, without Ukraine; none if QGIS lacks the map."""
    return sorted(country.label for country in _read_map("countries", _FOREIGN, "NAME"))


def country_outline(name: str) -> QgsGeometry:
    """Return a country's outline without any of Ukraine's territory, whatever the map says."""
    quoted = name.replace("'", "''")
    countries = _read_map("countries", f"NAME = '{quoted}'", "NAME")
    outline = QgsGeometry.unaryUnion([country.outline.makeValid() for country in countries])
    ukraine = ukraine_outline()
    if not outline.intersects(ukraine):
        return outline
    # The map's two layers draw a coast differently, so the difference has slivers along it.
    near_ukraine = ukraine.buffer(_BORDER_MARGIN, 2)
    parts = outline.difference(ukraine).asGeometryCollection()
    return QgsGeometry.collectGeometry([part for part in parts if not near_ukraine.contains(part)])


@cache
def _outlines() -> dict[RegionalSystem, QgsGeometry]:
    """Return each region's outline, or EPSG's box for a region that the map lacks."""
    mapped = _mapped_regions()
    return {
        region: mapped.get(region.number) or QgsGeometry.fromRect(QgsRectangle(*region.area))
        for region in REGIONAL_SYSTEMS
    }


@cache
def _mapped_regions() -> dict[int, QgsGeometry]:
    numbers = {f"UP{serial:02}": number for serial, number in enumerate(_REGIONS_BY_FIPS, 1)}
    regions = _read_map("states_provinces", "fips LIKE 'UP%'", "fips")
    return {numbers[fips]: outline for fips, outline in regions if fips in numbers}


def _read_map(table: str, condition: str, label_field: str) -> list[_Feature]:
    """Return the map's features that meet an SQL condition; none if the map is missing or differs."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    with gdal_exceptions(ogr), suppress(RuntimeError):
        package = ogr.Open(str(path)) if path.exists() else None
        layer = package and package.GetLayerByName(table)
        if layer is not None:
            layer.SetAttributeFilter(condition)
            return [
                _Feature(feature[label_field], from_wkb(bytes(feature.geometry().ExportToWkb())))
                for feature in layer
                if feature.geometry() is not None
            ]
    return []
