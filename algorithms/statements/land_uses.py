"""The land uses that lie in each parcel, for its plan and its explication."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.areas.boundaries import SAME_LINE
from ...toolkit.inputs import Layer, input_layer
from ...toolkit.job import Job
from ...toolkit.neighbours import ParcelProjection, Vicinity, on_plane
from ...toolkit.outputs import origin_of
from ...toolkit.parcels import Explication, OverlayPlane, OverlayPolygons, explicate
from ...toolkit.text import tr
from .records import LandUse, Outline

_DEFAULT_FIELD = "code"  # as the importer of exchange files names it


class LandUses:
    """The layer LAND_USES, from which each parcel's land uses are cut.

    `has_kinds` is true if a field gives the kind of each land use.
    """

    def __init__(
        self, job: Job, parcels: Layer, projection: ParcelProjection, vicinity: Vicinity
    ) -> None:
        self._route = projection.route
        self._crs = projection.overlay_crs
        layer = input_layer(job, "LAND_USES")
        field = layer.field_index(job.text("LAND_USE_FIELD"))
        if field is None and (default := layer.fields.lookupField(_DEFAULT_FIELD)) >= 0:
            field = default
        self.has_kinds = field is not None
        request = vicinity.request() if self._crs == projection.source else None
        self._parts = OverlayPolygons(job, layer, field, self._crs, parcels, request, self._route)
        self.origin = origin_of(layer) + self._parts.shift

    def explication(self, shape: QgsGeometry, outline: Outline, area: float) -> Explication:
        """Return a parcel's explication: the areas and shapes of its land uses.

        `shape` is the parcel in its layer's CRS, and `area` is its plane area in m² as printed.
        """
        # Corners that the land uses share with the parcel must move with them.
        plane = OverlayPlane(outline.crs, outline.decimals if outline.is_rounded else None)
        parcel = OverlayPlane(outline.crs).project([outline.shape], outline.crs)
        near = self._parts.near([on_plane(shape, self._route, self._crs)], plane)
        return explicate(parcel, np.array([area]), near, outline.crs)[0]

    def pieces_to_draw(self, explication: Explication) -> list[LandUse]:
        """Return the polygons of the land uses, without the slivers along the parcel's sides."""
        return [
            LandUse((kind or tr("not stated")) if self.has_kinds else None, piece)
            for kind, shape in explication.intersections
            for piece in shape.asGeometryCollection()
            if piece.area() > SAME_LINE * piece.length() / 2  # on average wider than SAME_LINE
        ]
