"""The plane on which square sheets lie, and the conversion of features and extents to it."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle

from ....geodesy.boxes import Box
from ....geodesy.shapes import Shapes
from ....geodesy.sheets.squares.layout import PLANE
from ....toolkit.crs import Crs, Route
from ....toolkit.geometry import Vertices, as_box, with_fine_chords
from ....toolkit.inputs import (
    Batch,
    Layer,
    box_bounds,
    check_any_layer,
    is_trusted,
    layer_bounds,
    on_datum,
    shapes_on_datum,
)
from ....toolkit.job import Job, choose_route, chosen_operation
from ....toolkit.text import refusal, tr

# Metres. A feature that spans more has a wrong vertex, and scanning it would only fill the memory.
_MAX_FEATURE_SIZE = 2_000_000
# An extent as four numbers, with no CRS after them.
_BARE_NUMBERS = re.compile(r"[-+\d.eE\s]+(,[-+\d.eE\s]+){3}")
# Points along each side of a box that is taken to another system.
_LATTICE_POINTS = 9


class SheetPlane(NamedTuple):
    """The projected CRS of square sheets. With None, the coordinates are a town's own metres."""

    crs: Crs | None

    @property
    def unit(self) -> float:
        """The length of the CRS's unit, in metres."""
        return self.crs.unit if self.crs else 1

    @property
    def qgis(self) -> QgsCoordinateReferenceSystem:
        return self.crs.qgis if self.crs else QgsCoordinateReferenceSystem()

    def in_metres(self, box: Box) -> Box:
        return Box(*(side * self.unit for side in box))


def crs_of(layer: Layer | None) -> Crs | None:
    """Return a layer's CRS, or None if there is no layer or its CRS is not known."""
    return None if layer is None else Crs.if_known(layer.source.sourceCrs())


def chosen_plane(job: Job, *candidates: Crs | None) -> SheetPlane:
    """Return the plane of the parameter CRS, or else of the first projected CRS among `candidates`.

    If no CRS is known at all, the plane has none. Degrees and unusual axes are refused.
    """
    chosen = job.optional_crs("CRS")
    known = [chosen] if chosen else [crs for crs in candidates if crs]
    if not known:
        job.log.info(tr("The sheets have no coordinate system."))
        return SheetPlane(None)
    crs = next((crs for crs in known if not crs.is_geographic), None)
    if crs is None:
        raise refusal(
            "{crs} is in degrees, and square sheets lie on a plane. Choose the plane system of the "
            "plans.",
            crs=known[0].title,
        )
    if not crs.axes.are_usual:
        raise refusal(
            "The axes of {crs} are {x} and {y}, and square sheets are counted by X (north) and "
            "Y (east). Choose a system with those axes for the sheets.",
            crs=crs.title,
            x=crs.axes.x_label,
            y=crs.axes.y_label,
        )
    job.log.info(tr("Frames are grid lines of {crs}.", crs=crs.title))
    return SheetPlane(crs)


def warn_of_assumed_crs(layer: Layer, plane: SheetPlane) -> None:
    """Warn if a layer has no CRS, and so is taken to be in the plane's."""
    if plane.crs and crs_of(layer) is None:
        layer.log.warn(
            tr(
                "The layer “{layer}” has no coordinate system, and is taken to be in {crs}.",
                layer=layer.title,
                crs=plane.crs.title,
            )
        )


class _PlaneTransform(NamedTuple):
    """The conversion from another CRS to the plane's `crs`, in metres."""

    route: Route
    crs: Crs

    def shapes(self, in_degrees: Shapes) -> Shapes:
        return in_degrees.moved_to(*self.crs.project(in_degrees.north, in_degrees.east))

    def box(self, box: Box) -> Box:
        """Return the box round a converted box, or one of NaN if none of it can be converted."""
        degrees = self.route.to_geographic(*box.lattice(_LATTICE_POINTS))
        northing, easting = self.crs.project(*degrees)
        is_off_map = np.isnan(northing).all()
        return Box.at(np.nan, np.nan) if is_off_map else Box.around(northing, easting)


class PlaneFeatures:
    """A layer's features in the plane's metres. `box` encloses them all."""

    def __init__(self, job: Job, layer: Layer, plane: SheetPlane) -> None:
        self._plane = plane
        self._check = check_any_layer(layer, is_trusted(job))
        warn_of_assumed_crs(layer, plane)
        self._transform = None
        self.box = plane.in_metres(layer.extent)
        layer_crs = self._check.crs
        if layer_crs and plane.crs and layer_crs != plane.crs:
            bounds = layer_bounds(layer, layer_crs)
            route = choose_route(job, layer_crs, plane.crs, bounds, chosen_operation(job))
            self._transform = _PlaneTransform(route, plane.crs)
            self.box = self._transform.box(layer.extent)

    def shapes(self, batch: Batch) -> Shapes:
        """Check a batch, and return the shapes of its good features. Owners are indices in the batch."""
        self._check.check(batch)
        if self._transform:
            shapes = self._transform.shapes(shapes_on_datum(batch, self._transform.route))
        else:
            shapes = _with_chords(batch).shapes()
            unit = self._plane.unit
            shapes = shapes.moved_to(shapes.north * unit, shapes.east * unit)
        starts = np.searchsorted(shapes.owner, np.arange(len(batch) + 1))
        boxes = Box.of_sequences(shapes.north, shapes.east, starts)
        batch.reject(~PLANE.holds(boxes), tr("No result: it has no place on the sheets' plane."))
        batch.reject(
            np.maximum(boxes.width, boxes.height) > _MAX_FEATURE_SIZE,
            tr("No result: it is over 2000 km across. Look for a stray vertex."),
        )
        return shapes.take(batch.is_good[shapes.owner])


def _with_chords(batch: Batch) -> Vertices:
    """Return a batch's vertices, with arcs replaced by short chords."""
    if not batch.vertices.has_arcs.any():
        return batch.vertices
    return Vertices(
        with_fine_chords(feature.geometry()) if is_good else QgsGeometry()
        for feature, is_good in zip(batch.features, batch.is_good)
    )


class Extent:
    """The value of the parameter EXTENT. An extent that names no CRS is in the plane's."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._given = job.snapshots.extents["EXTENT"]
        self._box = as_box(self._given.rectangle)
        if not self._box.is_finite:
            raise refusal("The extent is empty. Draw it on the map, or take it from a layer.")
        self.crs = self._stated_crs()

    def on_plane(self, plane: SheetPlane) -> Box | Shapes:
        """Return the extent in the plane's metres: a box, or its outline if it is in another CRS."""
        if not self.crs or not plane.crs or self.crs == plane.crs:
            return plane.in_metres(self._box)
        bounds = box_bounds(self.crs, self._box)
        route = choose_route(self._job, self.crs, plane.crs, bounds, chosen_operation(self._job))
        outline = Vertices([QgsGeometry.fromRect(self._given.rectangle)]).shapes()
        shapes = _PlaneTransform(route, plane.crs).shapes(on_datum(outline, route))
        if not PLANE.holds(Box.at(shapes.north, shapes.east)).all():
            raise refusal(
                "The extent reaches beyond the map of {crs}. Choose a smaller one.",
                crs=plane.crs.title,
            )
        return shapes

    def _stated_crs(self) -> Crs | None:
        """Return the CRS that the extent itself names, or None.

        QGIS's answer is not enough: it gives the project's CRS to bare numbers, and to a layer that
        has none.
        """
        value = self._job.raw("EXTENT")
        is_bare = isinstance(value, str) and _BARE_NUMBERS.fullmatch(value)
        if is_bare or type(value) is QgsRectangle:
            return None
        if self._given.layer_crs is not None:
            return Crs.if_known(self._given.layer_crs)
        named = self._given.crs
        if named.isValid() and Crs.if_known(named) is None:
            return None
        return self._job.crs_in_brackets("EXTENT", named)
