"""The parcels of a second layer, such as the registered ones, that lie round those to be stated.

That layer may hold the stated parcels themselves, or the parcel from which they were cut. Such a
parcel is "replaced" by its successors in the stated layer, by the rule in `replacement`.
"""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsGeometry

from ..crs import Crs, Route
from ..geometry import Region, as_polygon, for_overlay
from ..inputs import FeatureNamer, Layer, NumberReader, input_layer
from ..job import Job
from ..outputs import Origin, origin_of
from ..parcels import OverlayLayer
from ..text import first_few, tr
from .overlaps import Overlap
from .parcel_index import IndexedParcel, ParcelIndex, Vicinity, layer_shapes
from .parcel_projection import ParcelProjection
from .plane_shapes import on_plane
from .replacement import Register, Replacement, Succession

_MAX_NAMES_LOGGED = 5


class NeighbourLayer:
    """The layer NEIGHBOURS, without the parcels that the stated layer replaces.

    Both layers are held in the projection's `overlay_crs`, and any selection in them is ignored.
    Neighbours are looked for `reach` metres further than a statement needs. `layer` is the layer
    as it is stored, and `namer` and `numbers` read its names and its cadastral numbers.
    """

    def __init__(
        self, job: Job, parcels: Layer, projection: ParcelProjection, reach: float = 0
    ) -> None:
        self._projection = projection
        self._parcels = parcels
        self.layer = input_layer(job, "NEIGHBOURS").whole
        self._second = OverlayLayer(job, self.layer, projection.overlay_crs, projection.route)
        self._warn_of_other_datum(self._second.shift, origin_of(parcels))
        self.namer = self._namer(job.text("NEIGHBOUR_FIELD"))
        self.numbers = NumberReader(self.layer, self.namer)
        self._neighbours = self._index(self._second, self.namer, self._vicinity(reach))
        shapes = (parcel.feature.geometry() for parcel in self._neighbours.parcels)
        successors = self._index(
            OverlayLayer(job, parcels.whole, projection.overlay_crs, projection.route),
            parcels.namer,
            Vicinity(shapes, projection.overlay_crs),
        )
        self._succession = Succession(
            Register(self._neighbours, self.numbers),
            Register(successors, NumberReader(parcels, parcels.namer)),
        )
        self._replacements: dict[IndexedParcel, Replacement | None] = {}
        self._not_polygons: list[IndexedParcel] = []

    def near(self, shape: QgsGeometry, plane: Crs | None) -> list[IndexedParcel]:
        """Return the parcels that are not replaced, near a shape in the stated layer's CRS."""
        return [parcel for parcel in self._all_near(shape, plane) if not self._replacements[parcel]]

    def replaced_near(self, shape: QgsGeometry, plane: Crs | None) -> list[Replacement]:
        """Return the replacements of the parcels that `near` leaves out."""
        return [
            one for parcel in self._all_near(shape, plane) if (one := self._replacements[parcel])
        ]

    def encroachments(
        self, shape: QgsGeometry, plane: Crs | None
    ) -> Iterator[tuple[IndexedParcel, Overlap]]:
        """Yield a stated shape's real overlaps with replaced parcels, beyond their successors.

        That ground is the old parcel's until its change is registered.
        """
        shrunk = [one for one in self.replaced_near(shape, plane) if one.vacated]
        if not shrunk:
            return
        [own] = for_overlay([on_plane(as_polygon(shape), self._projection.route, plane)])
        for one in shrunk:
            anew = one if one.plane == plane else self._succession.of(one.old, plane)
            if anew and anew.vacated and Region(own) and anew.vacated.meets(own):
                overlap = Overlap.of(anew.vacated.within(own))
                if overlap and not overlap.is_sliver:
                    yield one.old, overlap

    def has_any_within(self, metres: float) -> bool:
        """Return whether any feature of the layer, replaced or not, is so near a stated parcel."""
        if self._neighbours.parcels:
            return True
        return bool(self._index(self._second, self.namer, self._vicinity(metres)).parcels)

    def summarise(self) -> None:
        """Log the parcels that are left out, once all parcels are stated."""
        log = self.layer.log
        replaced = [one.old.log_name for one in self._replacements.values() if one]
        if replaced:
            log.info(
                tr(
                    "Parcels of “{layer}” that the given ones replace, and that are no "
                    "neighbours: {count} ({names}).",
                    layer=self.layer.title,
                    count=len(replaced),
                    names=first_few(replaced[:_MAX_NAMES_LOGGED], len(replaced)),
                )
            )
        log.tally(
            tr(
                "A shape in “{layer}” is not a polygon or a closed line, and is no neighbour.",
                layer=self.layer.title,
            ),
            (parcel.log_name for parcel in self._not_polygons),
            len(self._not_polygons),
        )

    def _all_near(self, shape: QgsGeometry, plane: Crs | None) -> list[IndexedParcel]:
        """Return the parcels near a stated shape, and find out which of them are replaced."""
        near = self._neighbours.near(self._in_overlay_crs(shape))
        for parcel in near:
            if parcel not in self._replacements:
                replacement = self._replacements[parcel] = self._succession.of(parcel, plane)
                if not replacement and not parcel.sides(plane):
                    self._not_polygons.append(parcel)
        return near

    def _in_overlay_crs(self, shape: QgsGeometry) -> QgsGeometry:
        projection = self._projection
        if projection.overlay_crs is projection.source:
            return shape
        return on_plane(shape, projection.route, projection.overlay_crs)

    def _vicinity(self, reach: float) -> Vicinity:
        stated = map(self._in_overlay_crs, layer_shapes(self._parcels))
        return Vicinity(stated, self._projection.overlay_crs, reach)

    def _index(self, layer: OverlayLayer, namer: FeatureNamer, vicinity: Vicinity) -> ParcelIndex:
        """Return an index of a layer's parcels that lie in a vicinity."""
        crs = self._projection.overlay_crs
        index = ParcelIndex(vicinity, namer, Route(crs, crs, crs) if crs else None)
        for batch in layer.batches(vicinity.request()):
            index.add_if_near(batch.features)
        return index

    def _namer(self, chosen_field: str) -> FeatureNamer:
        layer = self.layer
        chosen = layer.field_index(chosen_field)
        if chosen is not None:
            return FeatureNamer(chosen, layer.fields.at(chosen).name())
        if title := layer.namer.title:
            layer.log.info(tr("Neighbours are named by the field {field}.", field=title))
        return layer.namer

    def _warn_of_other_datum(self, shift: Origin, parcels_origin: Origin) -> None:
        """Warn if the neighbours are on another datum than the parcels.

        There is no warning if the parcels have been through the same datum shift as the neighbours.
        """
        layer = self.layer
        layer_crs = Crs.if_known(layer.source.sourceCrs())
        source = self._projection.source
        is_same_shift = bool(shift.moves) and set(shift.moves) <= set(parcels_origin.moves)
        if layer_crs and source and not layer_crs.shares_datum(source) and not is_same_shift:
            layer.log.warn(
                tr(
                    "“{layer}” and the parcels are in systems on different datums, as SK-63 and "
                    "UCS-2000 are. The conversion between them may be metres out, so the gaps and "
                    "overlaps may be false, and neighbours missed. First convert one of them with "
                    "a transformation field, or by common points.",
                    layer=layer.title,
                )
            )
