"""The plane on which parcels are divided: that of their layer, or of the system that is chosen.

An area differs from one plane to another, so parcels are moved before they are cut.
"""

from __future__ import annotations

from qgis.core import QgsGeometry

from ....toolkit.crs import Crs
from ....toolkit.inputs import Batch, Layer
from ....toolkit.job import Job
from ....toolkit.neighbours import ChosenProjection, coordinates_on_plane, parcel_projection
from ....toolkit.text import refusal, tr
from ....toolkit.zoning import chosen_zoning


class Plane:
    """The system that SYSTEM asks for. The layer's own must be in metres, or unknown."""

    def __init__(self, job: Job, layer: Layer) -> None:
        if chosen_zoning(job).system is None:
            _check_metres(Crs.if_known(layer.source.sourceCrs()))
        self.projection = parcel_projection(job, layer)
        self.crs = self.projection.overlay_crs
        self.route = self.projection.route
        self._is_chosen = isinstance(self.projection, ChosenProjection)
        if self._is_chosen and self.crs:
            job.log.info(tr("Plane areas are in {crs}.", crs=self.crs.title))

    def shapes(self, batch: Batch) -> list[QgsGeometry]:
        """Return the shapes on the plane, rejecting those that do not fit the system.

        A parcel that cannot be moved is null.
        """
        self.projection.planes(batch)
        if not self._is_chosen:
            return [feature.geometry() for feature in batch.features]
        moved = batch.vertices.moved_to(*coordinates_on_plane(batch.vertices, self.route, self.crs))
        return [shape if is_good else QgsGeometry() for shape, is_good in zip(moved, batch.is_good)]


def _check_metres(crs: Crs | None) -> None:
    if crs and crs.is_geographic:
        raise refusal(
            "The parcel is in degrees ({crs}), where corners cannot be rounded to centimetres. Under "
            "“Coordinate system” choose the one to divide it in.",
            crs=crs.title,
        )
    if crs and crs.unit != 1:
        raise refusal(
            "The unit of {crs} is not the metre. Reproject the parcel to a system in metres.",
            crs=crs.title,
        )
