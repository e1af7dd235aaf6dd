"""Bringing the neighbours and the algorithms' results into the file's own system, to be drawn."""

from __future__ import annotations

from qgis.core import QgsGeometry, QgsVectorLayer

from ....formats.catalogue import RowRole
from ....toolkit.corners import field_text
from ....toolkit.crs import Crs, Route
from ....toolkit.geometry import Vertices, as_box
from ....toolkit.inputs import box_bounds
from ....toolkit.job import choose_route, open_shift_field
from ...runner import LogRecorder, Runner
from .corner_layer import corner_layer
from .records import FileRow, NamedShape, Preview


class Sketcher:
    """A converter into the drawing's system, by the same datum operations as the algorithms use."""

    def __init__(self, preview: Preview, runner: Runner, parcels: str, shift_field: str) -> None:
        """`parcels` is their layer in the file's own system."""
        self._runner = runner
        self._own = preview.crs
        self._final = preview.final_crs
        self._to_final = self._route(runner.layer(parcels), shift_field)

    def shapes(self, layer: QgsVectorLayer) -> list[QgsGeometry]:
        """Return the geometries of a layer in any system."""
        shapes = [feature.geometry() for feature in layer.getFeatures()]
        is_in_place = self._final == self._own == Crs.if_known(layer.crs())
        route = None if is_in_place or not shapes else self._route(layer)
        if route is None or self._to_final is None:
            return shapes
        vertices = Vertices(shapes)
        on_final_datum = route.to_geographic(vertices.northing, vertices.easting)
        return vertices.moved_to(*self._to_final.from_geographic(*on_final_datum))

    def named_shapes(self, layer: QgsVectorLayer) -> list[NamedShape]:
        field = layer.fields().indexOf(self._runner.log.name_field)
        names = (field_text(feature, field) for feature in layer.getFeatures())
        return list(map(NamedShape, names, self.shapes(layer)))

    def corners(self, parcels: QgsVectorLayer) -> list[FileRow]:
        """Return the named corners of parcels in the final system."""
        layer = corner_layer(parcels, self._runner.log.name_field, self._final)
        self._runner.context.temporaryLayerStore().addMapLayer(layer)
        points = (shape.asPoint() for shape in self.shapes(layer))
        return [
            FileRow(0, [], RowRole.POINT, name=corner["point"], point=(point.y(), point.x()))
            for corner, point in zip(layer.getFeatures(), points)
        ]

    def _route(self, layer: QgsVectorLayer, shift_field: str = "") -> Route | None:
        """Return a layer's route to the final datum. The algorithms have logged it already."""
        source = Crs.if_known(layer.crs())
        if source is None or self._final is None:
            return None
        bounds = box_bounds(source, as_box(layer.extent()))
        with self._runner.job("reprojecttozone", LogRecorder()) as job:
            return choose_route(
                job, source, self._final, bounds, "", open_shift_field(shift_field, "")
            )
