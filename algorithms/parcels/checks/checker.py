"""A whole check: reading the layers, checking on each plane, and bringing the problems back."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Callable

import numpy as np
from qgis.core import QgsGeometry

from ....geodesy.areas.boundaries import WIDEST_GAP
from ....geodesy.arrays import Array
from ....geodesy.cancelling import checked
from ....geodesy.checking.mesh import SAME_CORNER
from ....toolkit.crs import Crs, Route, convert
from ....toolkit.geometry import OverlayError
from ....toolkit.inputs import Layer
from ....toolkit.job import Job
from ....toolkit.neighbours import DefaultProjection, in_layer_units, is_in_metres, on_plane
from ....toolkit.text import refusal, tr
from .boundaries import boundary_findings, overlapping_pairs
from .entries import Entry
from .names import name_findings
from .neighbours import Neighbours, invalid_neighbours
from .parcel_reader import ParcelReader
from .part_checks import PartChecks, stray_restriction, with_parts
from .parts import read_parts
from .problems import Kind, Problem
from .records import number_findings, system_problem, with_areas
from .rings import invalid_parcel
from .scene import (
    Finding,
    Scene,
    boxes_of,
    in_fixed_order,
    indices_by_parcel,
    near_boxes,
    point_inside,
)

_PROGRESS = (40, 90)  # percent, over which the tiles are checked
_DISPLACING = (Kind.OVERLAP, Kind.GAP, Kind.NEAR_CORNERS, Kind.MISSING_CORNER)


class Checker:
    """The checks of one run."""

    def __init__(self, job: Job, layer: Layer, tolerance: float) -> None:
        self._log = job.log
        self._tolerance = tolerance
        projection = DefaultProjection(job, layer)
        self._source = projection.source
        self._route = projection.route
        reach = 2 * (
            max(tolerance, WIDEST_GAP) + SAME_CORNER
        )  # metres in which a parcel can matter
        self._reach = in_layer_units(reach, self._source)
        reader = ParcelReader(job, layer, projection)
        own = [parcel for parcel in reader.parcels if parcel.is_checked]
        has_neighbours = job.is_given("NEIGHBOURS")
        second = Neighbours(job, layer, projection, own, reach) if has_neighbours else None
        self._parcels, old_indices = in_fixed_order(
            reader.parcels + (second.entries if second else [])
        )
        invalid_others = reader.invalid_others + (second.invalid if second else [])
        self._of_neighbours = [
            *invalid_neighbours(invalid_others, own),
            *(self._in_layer(*found) for found in (second.problems if second else ())),
        ]
        self._invalid = reader.invalid
        self.has_recorded_areas = any(one.recorded for one in (*own, *reader.invalid))
        self._named = reader.named
        self._name_owners = np.argsort(old_indices)[np.array(reader.named.parcel, dtype=int)]
        self._by_number: dict[str, list[Entry]] = {}
        for parcel in (parcel for parcel in self._parcels if parcel.number):
            self._by_number.setdefault(parcel.number, []).append(parcel)
        for number, names in second.namesakes.items() if second else ():
            self._by_number[number] += (Entry(name, QgsGeometry(), number) for name in names)
        self._land_uses = read_parts(job, "LAND_USES", projection)
        self._restrictions = read_parts(job, "RESTRICTIONS", projection)
        self._owned_restrictions: set[int] = set()
        self._is_selection = layer.whole is not layer

    def problems(self) -> list[Problem]:
        """Return all the problems in the layer's coordinates, in no particular order."""
        problems = [self._invalid_parcel(entry) for entry in checked(self._invalid)]
        problems += self._of_neighbours
        planes = list(dict.fromkeys(one.plane for one in self._parcels if one.is_checked))
        for number, plane in enumerate(planes):
            if plane and not is_in_metres(self._source):
                self._log.info(tr("Plane areas are in {crs}.", crs=plane.title))
            show_progress = partial(self._show_progress, number, len(planes))
            found = self._problems_on(plane, show_progress)
            problems += (self._in_layer(problem, plane) for problem in checked(found))
        if not self._is_selection and not self._invalid:  # or else their parcels may be left out
            restrictions = enumerate(self._restrictions or ())
            strays = (
                entry for index, entry in restrictions if index not in self._owned_restrictions
            )
            problems += map(stray_restriction, strays)
        point = point_inside(self._parcels[0].shape) if planes else None
        return [*problems, *filter(None, [system_problem(self._source, point)])]

    def _problems_on(
        self, plane: Crs | None, show_progress: Callable[[float], None]
    ) -> Iterator[Problem]:
        """Yield the problems of a plane's own parcels. Their neighbours may be of the next zone."""
        members = self._near(plane)
        scene = Scene([self._parcels[i] for i in members], self._route, plane, self._tolerance)
        of_boundaries = boundary_findings(scene, show_progress)
        try:
            findings = self._findings(scene, of_boundaries)
        except OverlayError:
            raise refusal(
                "The land uses or the restrictions could not be laid over the parcels. Check "
                "whether any of them crosses itself."
            ) from None
        for finding in findings:
            if scene.parcels[finding.parcel].plane == plane:
                yield finding.problem

        # Names are compared throughout the layer, so these findings' indices are not the scene's.
        displaced = {members[index] for index in indices_by_parcel(of_boundaries, _DISPLACING)}
        points = self._named_points(plane)
        for one in name_findings(self._parcels, self._named, self._name_owners, points, displaced):
            if self._parcels[one.parcel].plane == plane:
                yield one.problem

    def _near(self, plane: Crs | None) -> list[int]:
        """Return the indices of a plane's checked parcels, and of those that lie near them."""
        own = np.flatnonzero([one.is_checked and one.plane == plane for one in self._parcels])
        return near_boxes(boxes_of([one.shape for one in self._parcels]), own, self._reach).tolist()

    def _findings(self, scene: Scene, of_boundaries: Sequence[Finding]) -> list[Finding]:
        """Return the findings of a scene's boundaries with those of its records and its parts."""
        checks = PartChecks(scene)
        of_parts: list[Finding] = []
        if self._land_uses is not None:
            of_parts += checks.land_uses(self._land_uses, self._by_number)
        if self._restrictions is not None:
            of_parts += checks.restrictions(self._restrictions, self._owned_restrictions)
        return [
            *with_parts(with_areas(scene, of_boundaries), of_parts),
            *number_findings(scene, self._by_number, overlapping_pairs(of_boundaries)),
        ]

    def _named_points(self, plane: Crs | None) -> Array:
        northing, easting = np.array(self._named.northing), np.array(self._named.easting)
        if self._source and plane and len(northing):
            northing, easting = convert(self._source, plane, northing, easting)
        return northing + 1j * easting

    def _invalid_parcel(self, entry: Entry) -> Problem:
        shape = on_plane(entry.shape, self._route, entry.plane)
        return self._in_layer(invalid_parcel(entry.name, shape, entry.fault), entry.plane)

    def _in_layer(self, problem: Problem, plane: Crs | None) -> Problem:
        """Return a problem with its point and its shape taken from a plane to the layer's system."""
        source = self._source
        if source is None or plane is None or plane == source or problem.point is None:
            return problem
        northing, easting = convert(
            plane, source, np.real([problem.point]), np.imag([problem.point])
        )
        shape = problem.shape
        return problem._replace(
            point=complex(northing[0], easting[0]),
            shape=None if shape is None else on_plane(shape, Route(plane, plane, plane), source),
        )

    def _show_progress(self, planes_done: int, plane_count: int, share: float) -> None:
        start, end = _PROGRESS
        self._log.set_progress(start + (end - start) * (planes_done + share) / plane_count)
