"""The study area: a territory on a datum, read from a layer or from geometries."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle, QgsWkbTypes

from ...geodesy import Territory
from ...geodesy.bounds import Bounds
from ...geodesy.longitudes import wrap
from ...geodesy.projections.standards import Standards, best_standards
from ...geodesy.shapes import Shapes
from ...toolkit.crs import Crs, Route
from ...toolkit.geometry import Vertices, polygons
from ...toolkit.inputs import (
    Layer,
    check_layer,
    is_trusted,
    layer_bounds,
    on_datum,
    shapes_on_datum,
)
from ...toolkit.job import Job, choose_route
from ...toolkit.text import dms, refusal

_READING_PROGRESS = (0, 20)  # per cent of a run

_DETAILS_ACROSS = 3000  # the outline keeps details down to its size divided by this
_SIDES_ACROSS = 100  # no side is longer than the size divided by this, so that projected sides bend


@dataclass(frozen=True, eq=False)
class StudyArea:
    """The core's `Territory`, with its datum, its title and an outline for maps."""

    territory: Territory
    datum: Crs
    title: str = ""  # what the user calls it

    @classmethod
    def of_layer(cls, job: Job, layer: Layer, datum: Crs | None) -> StudyArea:
        """Read a layer's polygons onto `datum` or, if that is None, onto the layer's own datum."""
        coordinate_check = check_layer(layer, is_trusted(job))
        source = coordinate_check.crs
        datum = (datum or source).geographic
        route = choose_route(job, source, datum, layer_bounds(layer, source), typed="")
        parts = []
        for batch in layer.shapes(_READING_PROGRESS):
            coordinate_check.check(batch)
            parts.append(shapes_on_datum(batch, route))
        return cls(Territory(Shapes.together(parts), datum.ellipsoid), datum, layer.title)

    @classmethod
    def of_geometries(cls, areas: Iterable[QgsGeometry], route: Route, datum: Crs) -> StudyArea:
        """Move polygons onto `datum` by `route`. Refuse them if a vertex cannot be moved."""
        shapes = on_datum(Vertices(areas).shapes(), route)
        if np.isnan(shapes.north).any():
            raise refusal(
                "Part of the territory lies off the map of {crs}.", crs=route.source.title
            )
        return cls(Territory(shapes, datum.ellipsoid), datum)

    @classmethod
    def of_box(cls, bounds: Bounds, datum: Crs) -> StudyArea:
        """Return the study area of a box of latitudes and longitudes."""
        # With more vertices, no side is long enough to be taken the other way round the globe.
        outline = QgsGeometry.fromRect(QgsRectangle(*bounds)).densifyByCount(3)
        return cls.of_outline(outline, datum)

    @classmethod
    def of_outline(cls, outline: QgsGeometry, datum: Crs) -> StudyArea:
        """Return the study area of a polygon whose x and y are longitude and latitude."""
        return cls(Territory(Vertices([outline]).shapes(), datum.ellipsoid), datum)

    @property
    def bounds(self) -> Bounds:
        territory = self.territory
        return Bounds(
            west=territory.west, south=territory.south, east=territory.east, north=territory.north
        )

    @property
    def description(self) -> str:
        """The title, and the latitudes and longitudes between which the territory lies."""
        box = self.bounds
        latitudes = f"B {dms(box.south, 0)} … {dms(box.north, 0)}"
        longitudes = f"L {dms(float(wrap(box.west)), 0)} … {dms(float(wrap(box.east)), 0)}"
        return "; ".join(filter(None, (self.title, latitudes, longitudes)))

    @cached_property
    def standards(self) -> Standards:
        """The best standard projection of each kind, with all its parameters fitted."""
        return best_standards(self.territory)

    @cached_property
    def outline(self) -> QgsGeometry:
        """The territory as one valid geometry in longitude and latitude.

        It is thinned to what a screen or a page can show.
        """
        shapes = self.territory.shapes
        size = max(self.bounds.width, self.bounds.north - self.bounds.south)
        ring_starts = np.append(0, np.flatnonzero(~shapes.has_next) + 1)
        rings = polygons(shapes.north, shapes.east, ring_starts)
        ring_parts = shapes.part[ring_starts[:-1]].tolist()
        parts: dict[int, QgsGeometry] = {}
        for ring, part in zip(rings, ring_parts):
            # A ring so small that thinning leaves nothing of it is kept whole.
            area = _enclosed_area(ring.simplify(size / _DETAILS_ACROSS)) or _enclosed_area(ring)
            if not parts.get(part):
                parts[part] = area
            elif area:
                # A ring inside another of its part is a hole.
                parts[part] = parts[part].symDifference(area)
        whole = QgsGeometry.unaryUnion([polygon for polygon in parts.values() if polygon])
        return whole.densifyByDistance(size / _SIDES_ACROSS)


def _enclosed_area(ring: QgsGeometry) -> QgsGeometry:
    """Return the area that a ring encloses as a valid polygon, or a null geometry if there is none."""
    valid = ring.makeValid()
    valid.convertGeometryCollectionToSubclass(QgsWkbTypes.GeometryType.PolygonGeometry)
    return valid if valid.area() > 0 else QgsGeometry()
