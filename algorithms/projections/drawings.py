"""The drawings of a projection's distortion: isocols, bands, indicatrices and the graticule.

Their geometries are in metres on the projection's plane.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsLineString, QgsWkbTypes

from ...geodesy.arrays import Array, sequence_starts
from ...geodesy.bounds import Bounds
from ...geodesy.longitudes import wrap
from ...geodesy.notation import write_angle
from ...geodesy.projections.distortion import MILLION, Project, Tissot, angular_distortion
from ...reports import level_decimals, multiples, round_levels
from ...toolkit.geometry import Vertices, contours, polygons
from ...toolkit.text import fixed, format_number, tr
from .study_area import StudyArea

_GRID_SIZE = 100  # nodes on each side of the grid that is contoured
_GRID_MARGIN_PARTS = 50  # that grid overhangs the territory's box by its size divided by this
_NOISE_PPM = 0.002  # scales that differ by less are equal
_CONFORMAL_TOLERANCE = 1e-7  # a conformal map's measured principal scales differ by less
_EQUAL_AREA_RATIO = 100  # an equal-area map's greatest scale varies so many times more than √p
_MAX_LABEL_PPM = 20_000  # a map with greater errors is labelled with scales
_DECIMALS_OF_A_PPM = 6

_FINE_STEPS = (1 / 360, 1 / 120, 1 / 60, 1 / 30, 1 / 12, 1 / 6, 1 / 3, 0.5)  # 10″ to 30′
_GRATICULE_STEPS = (*_FINE_STEPS, 1, 2, 5, 10, 15, 30, 60)
_MAX_GRATICULE_CELLS = 8  # across the territory
_LINE_VERTICES = 80
_MAX_LATITUDE = 89.9  # degrees; the graticule stops short of the poles
_MAX_GRATICULE_SCALE = 2  # times the territory's greatest; the graticule is not drawn beyond it

# An indicatrix's radius is a share of the distance between meridians. Near a pole, where they meet,
# that distance is taken on a parallel of this radius in metres.
_RADII_IN_A_CELL = 7
_MIN_PARALLEL_RADIUS = 2e6


class LayerData(NamedTuple):
    """The geometries and the attribute values of one layer."""

    geometries: list[QgsGeometry]
    values: dict[str, Any]  # a column for each field's name


class DistortionMap:
    """A projection's distortion over a study area, sampled so that it can be drawn.

    Isocols are of the mean scale √p or, where that is constant, of the greatest scale. `least`,
    `greatest` and `levels` are that scale's errors in ppm.
    """

    def __init__(self, study_area: StudyArea, project: Project) -> None:
        self._study_area = study_area
        self._project = project
        self._step = _graticule_step(study_area.bounds)

        sampled = self._tissot(*study_area.territory.sample)
        axes = sampled.axes
        negligible_range = np.ptp(axes.greatest) / _EQUAL_AREA_RATIO
        self.is_equal_area = bool(np.ptp(sampled.mean_scale) < negligible_range)
        self.is_conformal = bool((axes.greatest - axes.least).max() < _CONFORMAL_TOLERANCE)
        self._greatest_scale = float(axes.greatest.max())
        errors = self._errors(sampled)
        self.least = float(errors.min())
        self.greatest = float(errors.max())
        self.levels = round_levels(self.least, self.greatest) if np.ptp(errors) > _NOISE_PPM else []

        self._latitudes, self._longitudes = _grid_lines(study_area.bounds)
        latitude, longitude = np.meshgrid(self._latitudes, self._longitudes, indexing="ij")
        on_grid = self._tissot(latitude.ravel(), longitude.ravel())
        self._grid = self._errors(on_grid).reshape(_GRID_SIZE, _GRID_SIZE)

    @property
    def quantity(self) -> str:
        """The translated name of the scale that the isocols show."""
        if self.is_conformal:
            return tr("scale")
        return tr("greatest scale") if self.is_equal_area else tr("mean scale")

    def label(self, error: float) -> str:
        """Return a level's label: the error in ppm, or the scale itself where errors are large."""
        decimals = level_decimals(self.levels)
        if self._shows_scales:
            return fixed(1 + error / MILLION, max(decimals + _DECIMALS_OF_A_PPM, 0))
        return format_number(error, f"+.{max(decimals, 0)}f").replace("-", "−") if error else "0"

    @property
    def unit(self) -> str:
        """The legend's caption, which says what the labels are."""
        if self._shows_scales:
            return self.quantity
        if self.is_conformal:
            return tr("distortion of lengths, mm per km")
        return tr("{quantity} − 1, mm per km", quantity=self.quantity)

    @property
    def _shows_scales(self) -> bool:
        return max(-self.least, self.greatest) > _MAX_LABEL_PPM

    def isocols(self) -> LayerData:
        """Return the lines of equal scale within the territory."""
        pieces = list(self._clipped_contours(bands=False))
        levels = [level for level, _ in pieces]
        values = {
            "scale": 1 + np.array(levels) / MILLION,
            "error_ppm": levels,
            "label": list(map(self.label, levels)),
            "quantity": [self.quantity] * len(levels),
        }
        return LayerData(self._projected([line for _, line in pieces]), values)

    def bands(self) -> LayerData:
        """Return the areas between the isocols.

        Band n lies below level n. With no levels, the whole territory is band 0.
        """
        pieces = list(self._clipped_contours(bands=True)) or [(-np.inf, self._study_area.outline)]
        # A band's top is lowered a little, so that rounding cannot put it above its own level.
        tops = [top - _NOISE_PPM / 100 for top, _ in pieces]
        areas = [area for _, area in pieces]
        return LayerData(self._projected(areas), {"band": np.searchsorted(self.levels, tops)})

    def outline(self) -> LayerData:
        """Return the territory's outline, as one multipolygon."""
        whole = QgsGeometry(self._study_area.outline)
        whole.convertToMultiType()
        return LayerData(self._projected([whole]), {})

    def indicatrices(self) -> LayerData:
        """Return Tissot's indicatrices as polygons, with the scales at their centres."""
        latitude, longitude = self._indicatrix_points()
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
        starts = sequence_starts([vertex_count] * ring_count)
        return LayerData(polygons(rings.real.ravel(), rings.imag.ravel(), starts), values)

    def _indicatrix_points(self) -> tuple[Array, Array]:
        """Return the graticule's nodes in the territory or, with none, its most central point."""
        territory = self._study_area.territory
        parallels, meridians = self._graticule_values(margin=0)
        latitude, longitude = territory.lattice_inside(np.array(parallels), np.array(meridians))
        if not len(latitude):
            nearest = territory.distances(*territory.points).argmin()
            latitude, longitude = territory.points[:, [nearest]]
        return latitude, longitude

    def _indicatrix_radius(self) -> float:
        territory = self._study_area.territory
        centre_latitude, _ = territory.centre
        parallel_radius = float(territory.ellipsoid.parallel_radius(centre_latitude))
        cell_width = np.radians(self._step) * max(parallel_radius, _MIN_PARALLEL_RADIUS)
        return cell_width / _RADII_IN_A_CELL

    def graticule(self) -> LayerData:
        """Return the parallels, then the meridians.

        Each line starts in the west or the south, where its label goes.
        """
        parallels, meridians = self._graticule_values(margin=self._step)
        latitudes = np.linspace(parallels[0], parallels[-1], _LINE_VERTICES)
        longitudes = np.linspace(meridians[0], meridians[-1], _LINE_VERTICES)
        lines = [self._trimmed_line(parallel, longitudes) for parallel in parallels]
        lines += [self._trimmed_line(latitudes, meridian) for meridian in meridians]
        labels = [
            write_angle(angle, 0).removesuffix("00″").removesuffix("00′")
            for angle in (*parallels, *wrap(meridians))
        ]
        is_parallel = np.arange(len(lines)) < len(parallels)
        return LayerData(self._projected(lines), {"label": labels, "parallel": is_parallel})

    def _trimmed_line(self, latitude: Array | float, longitude: Array | float) -> QgsGeometry:
        """Return the longest stretch of a line on which the scale stays near the territory's.

        Just outside the territory a polynomial of a high degree projects points very far away, and
        the territory would be a dot on a map that held them.
        """
        latitude, longitude = np.broadcast_arrays(latitude, longitude)
        northing, easting = self._project(latitude, longitude)
        map_lengths = np.hypot(np.diff(northing), np.diff(easting))
        geocentric = self._study_area.territory.ellipsoid.to_geocentric(latitude, longitude)
        ground_lengths = np.linalg.norm(np.diff(geocentric), axis=0)
        is_drawn = map_lengths < _MAX_GRATICULE_SCALE * self._greatest_scale * ground_lengths
        stretches = np.split(np.arange(_LINE_VERTICES), np.flatnonzero(~is_drawn) + 1)
        kept = max(stretches, key=len)
        if len(kept) < 2:
            return QgsGeometry()
        return QgsGeometry(QgsLineString(longitude[kept].tolist(), latitude[kept].tolist()))

    def _graticule_values(self, margin: float) -> tuple[list[float], list[float]]:
        """Return the parallels and the meridians within `margin` degrees of the territory's box."""
        bounds = self._study_area.bounds
        south = max(bounds.south - margin, -_MAX_LATITUDE)
        north = min(bounds.north + margin, _MAX_LATITUDE)
        parallels = multiples(south, north, self._step)
        meridians = multiples(bounds.west - margin, bounds.east + margin, self._step)
        return parallels, meridians

    def _tissot(self, latitude: Array, longitude: Array) -> Tissot:
        return Tissot.of(self._project, self._study_area.territory.ellipsoid, latitude, longitude)

    def _errors(self, tissot: Tissot) -> Array:
        """Return the errors, in ppm, of the scale that the isocols show."""
        scale = tissot.axes.greatest if self.is_equal_area else tissot.mean_scale
        return (scale - 1) * MILLION

    def _clipped_contours(self, bands: bool) -> Iterator[tuple[float, QgsGeometry]]:
        """Yield each level with its line, or with the band below it.

        The geometries are in degrees, and clipped to the outline.
        """
        kinds = QgsWkbTypes.GeometryType
        kind = kinds.PolygonGeometry if bands else kinds.LineGeometry
        whole = contours(self._latitudes, self._longitudes, self._grid, self.levels, bands=bands)
        for level, shape in whole:
            valid = shape.makeValid() if bands else shape
            piece = valid.intersection(self._study_area.outline)
            piece.convertGeometryCollectionToSubclass(kind)
            if not piece.isEmpty() and piece.type() == kind:
                piece.convertToMultiType()
                yield level, piece

    def _projected(self, geometries: Sequence[QgsGeometry]) -> list[QgsGeometry]:
        """Project geometries from degrees to metres. One that leaves the map becomes empty."""
        vertices = Vertices(geometries)
        northing, easting = self._project(vertices.northing, vertices.easting)
        moved = vertices.moved_to(northing, easting)
        off_map = vertices.any(np.isnan(northing))
        return [QgsGeometry() if is_off else geometry for geometry, is_off in zip(moved, off_map)]


def _grid_lines(bounds: Bounds) -> tuple[Array, Array]:
    """Return the latitudes and longitudes of the contoured grid, a little wider than the box."""
    height = bounds.north - bounds.south
    across = bounds.width / _GRID_MARGIN_PARTS
    wider = bounds.grown(across=across, along=height / _GRID_MARGIN_PARTS)
    # A box that grows round the globe becomes −180° to 180°, which the territory may overrun.
    west = min(wider.west, bounds.west)
    east = max(wider.east, bounds.east)
    return np.linspace(wider.south, wider.north, _GRID_SIZE), np.linspace(west, east, _GRID_SIZE)


def _graticule_step(bounds: Bounds) -> float:
    """Return the finest round step, in degrees, that does not crowd the map."""
    height = bounds.north - bounds.south
    width = bounds.width * np.cos(np.radians(bounds.middle_latitude))
    span = max(height, width)
    wide_enough = (step for step in _GRATICULE_STEPS if span / step <= _MAX_GRATICULE_CELLS)
    return next(wide_enough, _GRATICULE_STEPS[-1])
