"""The layer of soils, whose weights turn a parcel's area into a weighted area."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy import GeodesyError
from ....geodesy.arrays import Array
from ....geodesy.cancelling import checked
from ....geodesy.division.remainder import Sides
from ....geodesy.division.side_areas import ToPlane, WeightedMeasure
from ....toolkit.crs import Crs, Route
from ....toolkit.geometry import ClassShape, Cut, OverlayError, Vertices, clip, cut, for_overlay
from ....toolkit.inputs import Layer, input_layer, required_field, to_number
from ....toolkit.job import Job, parameters
from ....toolkit.parcels import OverlayPlane, OverlayPolygons
from ....toolkit.text import tr

# Metres round the parcel within which soils are kept: new corners may lie a little outside it.
_MARGIN = 2.0
# Gaps and overlaps are slivers while they would make a strip this wide, in metres, round the parcel.
_SLIVER_WIDTH = 0.01
_MIN_REPORTED_AREA = 0.5  # m²; less is within the rounding of a share, and is not reported


class SoilCover(NamedTuple):
    """The soils under one parcel: their sides, with a weight for each."""

    sides: Sides
    weights: Array
    warning: str  # about slivers; empty if they are negligible

    def measure(self, to_plane: ToPlane, heading: complex) -> WeightedMeasure:
        """Return the measure of weighted area for cuts that advance along `heading`."""
        return WeightedMeasure(self.sides.start, self.sides.end, self.weights, to_plane, heading)


def soil_parameters() -> Iterator[Any]:
    """Yield the parameters WEIGHTS and WEIGHT_FIELD."""
    yield parameters.source(
        "WEIGHTS",
        tr("Soils, to weight the areas by"),
        tr(
            "Polygons that cover the parcel. A share is then the sum of weight × area, as in "
            "conventional cadastral hectares."
        ),
        parameters.POLYGONS,
        optional=True,
    )
    yield parameters.field(
        "WEIGHT_FIELD",
        tr("Field with the weight"),
        tr("A factor: 1 for average land, 1.2 for better, 0 for a pond."),
        layer="WEIGHTS",
    )


class Soils:
    """The polygons of the layer WEIGHTS, held in the system in which parcels are divided."""

    def __init__(self, job: Job, parcels: Layer, crs: Crs | None, route: Route | None) -> None:
        layer = input_layer(job, "WEIGHTS")
        self._plane = OverlayPlane(crs)
        field = required_field(job, "WEIGHT_FIELD", layer)
        self._parts = OverlayPolygons(job, layer, field, crs, parcels, route=route)

    def cover_of(self, parcel: QgsGeometry) -> SoilCover:
        """Return the soils under a parcel. Raise `GeodesyError` unless they cover it once."""
        [near] = self._parts.near([parcel], self._plane)
        [polygon] = for_overlay([parcel])
        surroundings = QgsGeometry.fromRect(parcel.boundingBox().buffered(_MARGIN))
        try:
            soils = clip(surroundings, near.polygons)
            warning = _check_cover(polygon, cut(polygon, near.polygons))
        except OverlayError as error:
            raise GeodesyError(
                "The soils cannot be laid over the parcel ({cause}). Run “Fix geometries” on them.",
                cause=str(error),
            ) from None
        groups = [Sides.of(Vertices([soil.shape]).parcels(unit=1)[0]) for soil in checked(soils)]
        sides = Sides.joined(*groups)
        # A soil with no weight lies outside the parcel, or `_check_cover` would have refused it.
        weights = np.nan_to_num([_weight(soil) for soil in soils])
        by_side = np.repeat(weights, [len(group.start) for group in groups])
        return SoilCover(sides, by_side, warning)


def _weight(soil: ClassShape) -> float:
    """Return a soil's weight; NaN if it is negative or no number."""
    weight = to_number(soil.class_name)
    return weight if weight >= 0 else np.nan


def _check_cover(parcel: QgsGeometry, overlay: Cut) -> str:
    """Return the warning about slivers between the soils, or an empty string.

    Raise `GeodesyError` for a soil with no weight, and for gaps or overlaps larger than slivers.
    """
    for soil in overlay.intersections:
        if np.isnan(_weight(soil)) and soil.shape.area() > _MIN_REPORTED_AREA:
            raise GeodesyError(
                "On {area:.0f} m² of the parcel the weight is “{text}”. Give a number that is not "
                "negative; 0 is for ground that does not count.",
                area=soil.shape.area(),
                text=soil.class_name,
            )
    uncovered = sum(piece.shape.area() for piece in overlay.covered_areas if not piece.classes)
    under_several = (one.shape.area() for one in overlay.covered_areas if len(one.classes) > 1)
    doubled = overlay.doubled + sum(under_several)
    max_sliver_area = _SLIVER_WIDTH * parcel.constGet().perimeter()
    if uncovered > max_sliver_area or not overlay.intersections:
        raise GeodesyError(
            "The soils leave {area:.0f} m² of the parcel with no weight. Cover all of it, with the "
            "weight 0 for ground that does not count.",
            area=uncovered,
        )
    if doubled > max_sliver_area:
        raise GeodesyError(
            "The soils overlap on {area:.0f} m² of the parcel, which would count twice. Remove the "
            "overlaps; “Explicate parcels by land use” shows where they are.",
            area=doubled,
        )
    if max(uncovered, doubled) < _MIN_REPORTED_AREA:
        return ""
    return tr(
        "The soils have narrow gaps or overlaps: {bare:.1f} m² of the parcel are not "
        "counted, and {doubled:.1f} m² are counted twice.",
        bare=float(uncovered),
        doubled=float(doubled),
    )
