"""The parcels that stay as they are: those of NEIGHBOURS, and the input's that are not selected."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry

from ....geodesy.areas.boundaries import WIDEST_GAP, Sides, with_interior_on_right
from ....geodesy.arrays import Array
from ....geodesy.boundary_fit.surroundings import Surroundings
from ....toolkit.corners import NAMES_FIELD, CornerNames, highest_in_layer
from ....toolkit.crs import Crs, Route
from ....toolkit.geometry import Region, Vertices, as_polygon, union, with_fine_chords
from ....toolkit.inputs import Layer
from ....toolkit.job import Job
from ....toolkit.neighbours import (
    IndexedParcel,
    NeighbourLayer,
    ParcelIndex,
    ParcelProjection,
    Vicinity,
    on_plane,
    ring_paths,
)
from ....toolkit.text import tr
from .records import Surveyed
from .shapes import vertex_points
from .survey import grown_box, vertex_names


class Corner(NamedTuple):
    """A neighbour's corner, or the middle of its arc."""

    point: complex  # on the plane
    in_output: complex  # in the output's system
    name: str
    is_arc_middle: bool


class Neighbour(NamedTuple):
    """A parcel that stays as it is."""

    name: str
    region: Region  # on the plane
    corners: list[Corner]
    is_in_input: bool  # then the corners that it shares with the fitted parcels stay shared


class Registered:
    """The neighbours of one run's parcels, within `reach` metres of their boxes."""

    def __init__(
        self,
        job: Job,
        layer: Layer,
        projection: ParcelProjection,
        own_names: CornerNames,
        parcels: Sequence[Surveyed],
        reach: float,
    ) -> None:
        self._log = job.log
        self._crs = crs = projection.overlay_crs
        self._route = Route(crs, crs, crs) if crs else None
        self._reach = reach
        self._own_names = own_names
        self._projection = projection
        self._unselected = self._unselected_index(layer, parcels)
        self.layers = [layer.whole]
        self.other_crs: Crs | None = None  # of NEIGHBOURS, if its corners have to be converted
        self._second = None
        if job.is_given("NEIGHBOURS"):
            self._second = NeighbourLayer(job, layer, projection, reach)
            self._second_names = CornerNames(self._second.layer, "")
            self.layers.append(self._second.layer)
            own_crs = Crs.if_known(self._second.layer.source.sourceCrs())
            self.other_crs = None if own_crs == crs else own_crs

    def near(self, parcels: Sequence[Surveyed], plane: Crs | None) -> list[Neighbour]:
        """Return the neighbours of a group of parcels, on a plane."""
        neighbours = []
        if second := self._second:
            self._warn_of_encroachments(second, parcels, plane)
            near = (other for one in parcels for other in second.near(one.stored_shape, plane))
            for other in filter(lambda other: other.region(plane), dict.fromkeys(near)):
                stored = _stored(second.layer, other) if self.other_crs else other.feature
                corners = self._corners(other, stored, self._second_names, self.other_crs, plane)
                neighbours.append(Neighbour(other.log_name, other.region(plane), corners, False))
        near = (other for one in parcels for other in self._unselected.near(self._box(one)))
        for other in filter(lambda other: other.region(plane), dict.fromkeys(near)):
            corners = self._corners(other, self._stored[other], self._own_names, None, plane)
            neighbours.append(Neighbour(other.log_name, other.region(plane), corners, True))
        return neighbours

    def highest_number(self, chosen_field: str) -> int:
        """Return the highest number in any corner's name in the two layers."""
        return max(map(highest_in_layer, self.layers, (chosen_field or NAMES_FIELD, NAMES_FIELD)))

    def summarise(self) -> None:
        """Log the parcels of NEIGHBOURS that are left out, once all groups are fitted."""
        if self._second:
            self._second.summarise()

    def _warn_of_encroachments(
        self, second: NeighbourLayer, parcels: Sequence[Surveyed], plane: Crs | None
    ) -> None:
        """Warn of the replaced neighbours that the parcels overlap by more than a survey's noise."""
        names = dict.fromkeys(
            old.log_name
            for parcel in parcels
            for old, overlap in second.encroachments(parcel.stored_shape, plane)
            if overlap.width > WIDEST_GAP
        )
        warning = tr(
            "A neighbour is taken in its new outline, but a parcel overlaps its registered one."
        )
        self._log.tally(warning, names, len(names))

    def _box(self, parcel: Surveyed) -> QgsGeometry:
        return QgsGeometry.fromRect(grown_box(parcel.feature.geometry(), self._crs, self._reach))

    def _unselected_index(self, layer: Layer, parcels: Sequence[Surveyed]) -> ParcelIndex:
        """Return the input's parcels that are not selected, in the output's system."""
        vicinity = Vicinity((self._box(one) for one in parcels if one.has_plane), self._crs)
        index = ParcelIndex(vicinity, layer.namer, self._route)
        self._stored: dict[IndexedParcel, QgsFeature] = {}
        if layer.whole is layer:
            return index
        selected = {
            bytes(feature.geometry().asWkb())
            for batch in layer.shapes(is_quiet=True)
            for feature in batch.features
        }
        request = vicinity.request() if self._crs == self._projection.source else None
        for batch in layer.whole.batches((0, 0), request, is_quiet=True):
            for feature in batch.features:
                if bytes(feature.geometry().asWkb()) not in selected:
                    moved = QgsFeature(feature)
                    moved.setGeometry(
                        on_plane(feature.geometry(), self._projection.route, self._crs)
                    )
                    if vicinity.intersects(moved.geometry()):
                        index.add_if_near([moved])
                        self._stored[index.parcels[-1]] = QgsFeature(feature)
        return index

    def _corners(
        self,
        parcel: IndexedParcel,
        stored: QgsFeature,
        names: CornerNames,
        converted_from: Crs | None,
        plane: Crs | None,
    ) -> list[Corner]:
        """Return a neighbour's corners. Its names and its arcs are known only in its own system.

        A neighbour that is `converted_from` another system has had its arcs cut into chords.
        """
        shape = stored.geometry()
        own, _ = Vertices([as_polygon(shape)]).parcels(unit=1)
        if converted_from:
            shape = with_fine_chords(shape, converted_from.is_geographic)
        held = parcel.feature.geometry()
        projected = on_plane(held, self._route, plane)
        moved = zip(vertex_points([projected]).tolist(), vertex_points([held]).tolist())
        moved_from = dict(zip(vertex_points([shape]).tolist(), moved))
        labels, objections = vertex_names(names, stored)
        if objections and not labels:
            warning = tr(
                "The names of a neighbour's corners do not match its vertices, and are not taken."
            )
            self._log.tally(warning, [parcel.log_name], 1)
        vertices = zip(own.places.tolist(), labels or [""] * len(own.places), own.is_arc_middle)
        return [
            Corner(moved_from[point][0], moved_from[point][1], name, bool(is_middle))
            for point, name, is_middle in vertices
            if point in moved_from
        ]


def _stored(layer: Layer, parcel: IndexedParcel) -> QgsFeature:
    """Return a parcel's feature in its own system. Ids may repeat, so attributes decide too."""
    by_id = QgsFeatureRequest().setFilterFid(parcel.feature.id())
    alike = (
        QgsFeature(feature)
        for request in (by_id, None)
        for batch in layer.batches((0, 0), request, is_quiet=True)
        for feature in batch.features
        if feature.attributes() == parcel.feature.attributes()
    )
    return next(alike, parcel.feature)


def surroundings_of(
    neighbours: Sequence[Neighbour], tolerance: float, decimals: int
) -> Surroundings:
    """Return what the core needs to know of some neighbours."""
    nothing = np.empty(0, dtype=complex)
    shapes = [neighbour.region.shape for neighbour in neighbours]
    paths = ring_paths(union(shapes)) if shapes else []
    rings = [with_interior_on_right(path, is_hole) for path, is_hole in paths]
    outline = Sides.of(rings) if rings else Sides(nothing, nothing)
    corners = [corner for neighbour in neighbours for corner in neighbour.corners]
    shared = [corner for one in neighbours if one.is_in_input for corner in one.corners]
    return Surroundings(
        outline=outline,
        corners=_as_array([corner for corner in corners if not corner.is_arc_middle]),
        arc_middles=_as_array([corner for corner in corners if corner.is_arc_middle]),
        crossings=np.setdiff1d(outline.start, vertex_points(shapes)),
        pinned=_as_array(shared),
        tolerance=tolerance,
        decimals=decimals,
    )


def _as_array(corners: Sequence[Corner]) -> Array:
    return np.array([corner.point for corner in corners], dtype=complex)
