"""What is drawn to show a projection's distortion. Geometries are metres on the projection's plane."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ...geodesy.arrays import Array, run_starts
from ...geodesy.bounds import Bounds
from ...geodesy.longitudes import wrap
from ...geodesy.notation import write_angle
from ...geodesy.projections.distortion import MILLION, Project, Tissot, angular_distortion
from ...reports import level_decimals, multiples, round_levels
from ...toolkit.geometry import Vertices, contours, polygons
from ...toolkit.text import figure, fixed, tr
from .region import Region

_GRID = 100  # nodes on each side of the grid that is contoured
_NOISE = 0.002  # ppm; scales that differ by less are equal
_CONFORMAL_WITHIN = 1e-7  # the most by which a conformal map's two principal scales seem to differ
_LARGEST_IN_PPM = 20_000  # a map with greater errors is labelled with scales
_DECIMALS_OF_A_PPM = 6

_FINE_STEPS = (1 / 360, 1 / 120, 1 / 60, 1 / 30, 1 / 12, 1 / 6, 1 / 3, 0.5)  # 10″ to 30′
_GRATICULE_STEPS = (*_FINE_STEPS, 1, 2, 5, 10, 15, 30, 60)
_MOST_GRATICULE_CELLS = 8  # across the territory
_LINE_VERTICES = 80
_HIGHEST_PARALLEL = 89.9
_WILDEST_SCALE = 2  # times the territory's greatest; the graticule is not drawn beyond it

# An indicatrix's radius is a share of the distance between meridians. Near a pole, where they meet,
# that distance is taken on a parallel of this radius in metres.
_RADII_IN_A_CELL = 7
_LEAST_PARALLEL_RADIUS = 2e6


class Drawing(NamedTuple):
    geometries: list[QgsGeometry]
    values: dict[str, Any]  # a column for each field's name


class DistortionMap:
    """Isocols are of the mean scale √p or, where that is constant, of the greatest scale.

    `least`, `greatest` and `levels` are that scale's errors in ppm.
    """

    def __init__(self, region: Region, project: Project) -> None:
        self._region = region
        self._project = project
        self._step = _graticule_step(region.bounds)

        sampled = self._tissot(*region.territory.sample)
        axes = sampled.axes
        self.is_equal_area = bool(np.ptp(sampled.mean_scale) < np.ptp(axes.greatest) / 100)
        self.is_conformal = bool((axes.greatest - axes.least).max() < _CONFORMAL_WITHIN)
        self._greatest_scale = float(axes.greatest.max())
        errors = self._errors(sampled)
        self.least = float(errors.min())
        self.greatest = float(errors.max())
        self.levels = round_levels(self.least, self.greatest) if np.ptp(errors) > _NOISE else []

        self._latitudes, self._longitudes = _grid_lines(region.bounds)
        latitude, longitude = np.meshgrid(self._latitudes, self._longitudes, indexing="ij")
        on_grid = self._tissot(latitude.ravel(), longitude.ravel())
        self._grid = self._errors(on_grid).reshape(_GRID, _GRID)

    @property
    def quantity(self) -> str:
        if self.is_conformal:
            return tr("scale")
        return tr("greatest scale") if self.is_equal_area else tr("mean scale")

    def label(self, error: float) -> str:
        """A level as an error in ppm, or as the scale itself where errors are large."""
        decimals = level_decimals(self.levels)
        if self._shows_scales:
            return fixed(1 + error / MILLION, max(decimals + _DECIMALS_OF_A_PPM, 0))
        return figure(error, f"+.{max(decimals, 0)}f").replace("-", "−") if error else "0"

    @property
    def unit(self) -> str:
        if self._shows_scales:
            return self.quantity
        if self.is_conformal:
            return tr("distortion of lengths, mm per km")
        return tr("{quantity} − 1, mm per km", quantity=self.quantity)

    @property
    def _shows_scales(self) -> bool:
        return max(-self.least, self.greatest) > _LARGEST_IN_PPM

    def isocols(self) -> Drawing:
        found = list(self._clipped(bands=False))
        levels = [level for level, _ in found]
        lines = [line for _, line in found]
        values = {
            "scale": 1 + np.array(levels) / MILLION,
            "error_ppm": levels,
            "label": list(map(self.label, levels)),
            "quantity": [self.quantity] * len(levels),
        }
        return Drawing(self._projected(lines), values)

    def bands(self) -> Drawing:
        """Band n lies below level n. With no levels, the whole territory is band 0."""
        found = list(self._clipped(bands=True)) or [(-np.inf, self._region.outline)]
        # A band's top is lowered a little, lest rounding put it above its own level.
        tops = [top - _NOISE / 100 for top, _ in found]
        areas = [area for _, area in found]
        return Drawing(self._projected(areas), {"band": np.searchsorted(self.levels, tops)})

    def outline(self) -> Drawing:
        whole = QgsGeometry(self._region.outline)
        whole.convertToMultiType()
        return Drawing(self._projected([whole]), {})

    def indicatrices(self) -> Drawing:
        latitude, longitude = self._indicatrix_places()
        tissot = self._tissot(latitude, longitude)
        greatest, least = tissot.axes
        northing, easting = self._project(latitude, longitude)
        centres = northing + 1j * easting
        rings = centres[:, None] + tissot.ellipses(self._indicatrix_radius())
        values = {
            "lat": latitude,
            "lon": wrap(longitude),
            "scale_m": np.abs(tissot.north),
            "scale_n": np.abs(tissot.east),
            "scale_max": greatest,
            "scale_min": least,
            "scale_area": greatest * least,
            "angular": angular_distortion(greatest, least),
        }
        ring_count, vertex_count = rings.shape
        starts = run_starts([vertex_count] * ring_count)
        return Drawing(polygons(rings.real.ravel(), rings.imag.ravel(), starts), values)

    def _indicatrix_places(self) -> tuple[Array, Array]:
        """The graticule's nodes in the territory or, with none, the point nearest its centre."""
        territory = self._region.territory
        parallels, meridians = self._graticule_values(margin=0)
        latitude, longitude = territory.lattice_inside(np.array(parallels), np.array(meridians))
        if not len(latitude):
            nearest = territory.distances(*territory.points).argmin()
            latitude, longitude = territory.points[:, [nearest]]
        return latitude, longitude

    def _indicatrix_radius(self) -> float:
        territory = self._region.territory
        centre_latitude, _ = territory.centre
        parallel_radius = float(territory.ellipsoid.parallel_radius(centre_latitude))
        cell_width = np.radians(self._step) * max(parallel_radius, _LEAST_PARALLEL_RADIUS)
        return cell_width / _RADII_IN_A_CELL

    def graticule(self) -> Drawing:
        """Each line starts in the west or the south, where its label goes."""
        parallels, meridians = self._graticule_values(margin=self._step)
        latitudes = np.linspace(parallels[0], parallels[-1], _LINE_VERTICES)
        longitudes = np.linspace(meridians[0], meridians[-1], _LINE_VERTICES)
        lines = [self._tame_line(parallel, longitudes) for parallel in parallels]
        lines += [self._tame_line(latitudes, meridian) for meridian in meridians]
        labels = [
            write_angle(angle, 0).removesuffix("00″").removesuffix("00′")
            for angle in (*parallels, *wrap(meridians))
        ]
        is_parallel = np.arange(len(lines)) < len(parallels)
        return Drawing(self._projected(lines), {"label": labels, "parallel": is_parallel})

    def _tame_line(self, latitude: Array | float, longitude: Array | float) -> QgsGeometry:
        """The longest stretch of a line on which the scale stays near the territory's.

        Just outside it a polynomial of a high degree throws points far away, and the territory
        would be a dot on a map that held them.
        """
        latitude, longitude = np.broadcast_arrays(latitude, longitude)
        northing, easting = self._project(latitude, longitude)
        on_map = np.hypot(np.diff(northing), np.diff(easting))
        in_space = self._region.territory.ellipsoid.to_geocentric(latitude, longitude)
        on_ground = np.linalg.norm(np.diff(in_space), axis=0)
        is_tame = on_map < _WILDEST_SCALE * self._greatest_scale * on_ground
        stretches = np.split(np.arange(_LINE_VERTICES), np.flatnonzero(~is_tame) + 1)
        kept = max(stretches, key=len)
        if len(kept) < 2:
            return QgsGeometry()
        return QgsGeometry(QgsLineString(longitude[kept].tolist(), latitude[kept].tolist()))

    def _graticule_values(self, margin: float) -> tuple[list[float], list[float]]:
        """The parallels and the meridians within so many degrees of the territory's box."""
        bounds = self._region.bounds
        south = max(bounds.south - margin, -_HIGHEST_PARALLEL)
        north = min(bounds.north + margin, _HIGHEST_PARALLEL)
        parallels = multiples(south, north, self._step)
        meridians = multiples(bounds.west - margin, bounds.east + margin, self._step)
        return parallels, meridians

    def _tissot(self, latitude: Array, longitude: Array) -> Tissot:
        return Tissot.of(self._project, self._region.territory.ellipsoid, latitude, longitude)

    def _errors(self, tissot: Tissot) -> Array:
        scale = tissot.axes.greatest if self.is_equal_area else tissot.mean_scale
        return (scale - 1) * MILLION

    def _clipped(self, bands: bool) -> Iterator[tuple[float, QgsGeometry]]:
        """Each level with its line, or with the band below it, in degrees and cut to the outline."""
        kinds = QgsWkbTypes.GeometryType
        kind = kinds.PolygonGeometry if bands else kinds.LineGeometry
        found = contours(self._latitudes, self._longitudes, self._grid, self.levels, bands=bands)
        for level, shape in found:
            valid = shape.makeValid() if bands else shape
            piece = valid.intersection(self._region.outline)
            piece.convertGeometryCollectionToSubclass(kind)
            if not piece.isEmpty() and piece.type() == kind:
                piece.convertToMultiType()
                yield level, piece

    def _projected(self, geometries: Sequence[QgsGeometry]) -> list[QgsGeometry]:
        """From degrees to metres. A geometry that leaves the map becomes empty."""
        vertices = Vertices(geometries)
        northing, easting = self._project(vertices.northing, vertices.easting)
        moved = vertices.moved_to(northing, easting)
        lost = vertices.any(np.isnan(northing))
        return [QgsGeometry() if is_lost else geometry for geometry, is_lost in zip(moved, lost)]


def _grid_lines(bounds: Bounds) -> tuple[Array, Array]:
    """The latitudes and longitudes of the grid that is contoured, a little wider than the box."""
    height = bounds.north - bounds.south
    wider = bounds.grown(across=bounds.width / 50, along=height / 50)
    # A box that grows round the globe becomes −180° to 180°, which the territory may overrun.
    west = min(wider.west, bounds.west)
    east = max(wider.east, bounds.east)
    return np.linspace(wider.south, wider.north, _GRID), np.linspace(west, east, _GRID)


def _graticule_step(bounds: Bounds) -> float:
    """The finest round step, in degrees, that does not crowd the map."""
    height = bounds.north - bounds.south
    width = bounds.width * np.cos(np.radians(bounds.middle_latitude))
    span = max(height, width)
    wide_enough = (step for step in _GRATICULE_STEPS if span / step <= _MOST_GRATICULE_CELLS)
    return next(wide_enough, _GRATICULE_STEPS[-1])
