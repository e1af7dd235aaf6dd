"""The layer of weights, and what of it lies under a parcel."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy import GeodesyError
from ....geodesy.cancelling import checked
from ....geodesy.division.remainder import Sides
from ....geodesy.division.side_areas import ToPlane, WeightedMeasure
from ....toolkit.crs import Crs, Route
from ....toolkit.geometry import Contour, Cut, OverlayError, Vertices, clip, cut, for_overlay
from ....toolkit.inputs import Layer, input_layer, required_field, to_number
from ....toolkit.job import Job, parameters
from ....toolkit.parcels import Parts, Plane
from ....toolkit.text import tr

# Metres round the parcel within which soils are kept: new corners may lie a little outside it.
_MARGIN = 2.0
# Gaps and overlaps are slivers while they would make a strip this wide, in metres, round the parcel.
_SLIVER_WIDTH = 0.01
_NOTICEABLE = 0.5  # m²


class Cover(NamedTuple):
    measure: WeightedMeasure
    doubt: str  # of slivers; empty if there are none to speak of


def soil_parameters() -> Iterator[Any]:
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
    def __init__(self, job: Job, parcels: Layer, crs: Crs | None, route: Route | None) -> None:
        layer = input_layer(job, "WEIGHTS")
        self._plane = Plane(crs)
        self._parts = Parts(
            job, layer, required_field(job, "WEIGHT_FIELD", layer), crs, parcels, route=route
        )

    def under(self, parcel: QgsGeometry, to_plane: ToPlane, heading: complex) -> Cover:
        [near] = self._parts.near([parcel], self._plane)
        [ground] = for_overlay([parcel])
        surroundings = QgsGeometry.fromRect(parcel.boundingBox().buffered(_MARGIN))
        try:
            soils = clip(surroundings, near.parts)
            doubt = _doubt_of_cover(ground, cut(ground, near.parts))
        except OverlayError as error:
            raise GeodesyError(
                "The soils cannot be laid over the parcel ({cause}). Run “Fix geometries” on them.",
                cause=str(error),
            ) from None
        heaps = [Sides.of(Vertices([soil.shape]).parcels(unit=1)[0]) for soil in checked(soils)]
        sides = Sides.joined(*heaps)
        # One with no weight lies outside the parcel, or `_doubt_of_cover` has refused it.
        weights = np.nan_to_num([_weight(soil) for soil in soils])
        by_side = np.repeat(weights, [len(heap.start) for heap in heaps])
        return Cover(WeightedMeasure(sides.start, sides.end, by_side, to_plane, heading), doubt)


def _weight(soil: Contour) -> float:
    weight = to_number(soil.kind)
    return weight if weight >= 0 else np.nan


def _doubt_of_cover(parcel: QgsGeometry, overlay: Cut) -> str:
    for soil in overlay.contours:
        if np.isnan(_weight(soil)) and soil.shape.area() > _NOTICEABLE:
            raise GeodesyError(
                "On {area:.0f} m² of the parcel the weight is “{text}”. Give a number that is not "
                "negative; 0 is for ground that does not count.",
                area=soil.shape.area(),
                text=soil.kind,
            )
    bare = sum(ground.shape.area() for ground in overlay.grounds if not ground.kinds)
    under_several = (ground.shape.area() for ground in overlay.grounds if len(ground.kinds) > 1)
    doubled = overlay.doubled + sum(under_several)
    slivers = _SLIVER_WIDTH * parcel.constGet().perimeter()
    if bare > slivers or not overlay.contours:
        raise GeodesyError(
            "The soils leave {area:.0f} m² of the parcel with no weight. Cover all of it, with the "
            "weight 0 for ground that does not count.",
            area=bare,
        )
    if doubled > slivers:
        raise GeodesyError(
            "The soils overlap on {area:.0f} m² of the parcel, which would count twice. Remove the "
            "overlaps; “Explicate parcels by land use” shows where they are.",
            area=doubled,
        )
    if max(bare, doubled) < _NOTICEABLE:
        return ""
    return tr(
        "The soils have narrow gaps or overlaps: {bare:.1f} m² of the parcel are not "
        "counted, and {doubled:.1f} m² are counted twice.",
        bare=float(bare),
        doubled=float(doubled),
    )
