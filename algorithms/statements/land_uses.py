"""The land uses that lie in each parcel, for its plan and its explication."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ...geodesy.areas.boundaries import SAME_LINE
from ...toolkit.inputs import Layer, input_layer
from ...toolkit.job import Job
from ...toolkit.outputs import origin_of
from ...toolkit.parcels import Explication, Parts, Plane, explicate
from ...toolkit.text import tr
from .parcel_index import Vicinity
from .parcel_projection import ChosenFrame, OwnFrame
from .records import LandUse, Outline
from .rounded_outlines import on_plane

_USUAL_FIELD = "code"


class LandUses:
    def __init__(
        self, job: Job, parcels: Layer, frame: OwnFrame | ChosenFrame, vicinity: Vicinity
    ) -> None:
        self._route = frame.route
        self._crs = frame.overlay_crs
        layer = input_layer(job, "LAND_USES")
        field = layer.field_index(job.text("LAND_USE_FIELD"))
        if field is None and (usual := layer.fields.lookupField(_USUAL_FIELD)) >= 0:
            field = usual
        self.has_kinds = field is not None
        request = vicinity.request() if self._crs is frame.source else None
        self._parts = Parts(job, layer, field, self._crs, parcels, request, self._route)
        self.origin = origin_of(layer) + self._parts.shift

    def explication(self, shape: QgsGeometry, outline: Outline, area: float) -> Explication:
        """`shape` is the parcel in its layer's system, and `area` its plane m² as printed."""
        # Corners that the land uses share with the parcel must move with them.
        plane = Plane(outline.crs, outline.decimals if outline.is_rounded else None)
        ground = Plane(outline.crs).lay([outline.shape], outline.crs)
        near = self._parts.near([on_plane(shape, self._route, self._crs)], plane)
        return explicate(ground, np.array([area]), near, outline.crs)[0]

    def to_draw(self, explication: Explication) -> list[LandUse]:
        """Slivers along the parcel's sides are left out."""
        return [
            LandUse((kind or tr("not stated")) if self.has_kinds else None, piece)
            for kind, shape in explication.contours
            for piece in shape.asGeometryCollection()
            if piece.area() > SAME_LINE * piece.length() / 2
        ]
