"""Fitting one group of parcels, and refusing those that cannot be fitted.

A refused parcel stays as it is, and so do the corners that the others share with it. So after each
refusal the rest are fitted anew.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsGeometry, QgsSpatialIndex

from ....geodesy.areas.boundaries import ROUNDING_SLIVER
from ....geodesy.areas.plane import net_areas
from ....geodesy.arrays import Array
from ....geodesy.boundary_fit.area_fit import fitted_to_areas
from ....geodesy.boundary_fit.area_rounding import printed_areas
from ....geodesy.boundary_fit.boundaries import Boundaries
from ....geodesy.boundary_fit.neighbour_fit import fitted_to_neighbours
from ....geodesy.boundary_fit.proximity import NOISE, is_inside
from ....geodesy.boundary_fit.surroundings import Surroundings
from ....geodesy.cancelling import checked
from ....toolkit.crs import Crs, Route
from ....toolkit.geometry import Region, Vertices, as_polygon, for_overlay
from ....toolkit.neighbours import Overlap, on_plane
from ....toolkit.parcels import LENIENT
from ....toolkit.text import tr, translate
from .records import Fitted, Surveyed
from .registered import Neighbour
from .shapes import reshaped, vertex_points, vertex_span

_Refusals = dict[Surveyed, str]


class _Clash(NamedTuple):
    """A parcel's overlap with another that is more than a sliver."""

    other: str  # its name
    overlap: Overlap

    @property
    def figures(self) -> str:
        return tr(
            "{other} by {area:.2f} m², up to {width:.3f} m wide",
            other=self.other,
            area=self.overlap.area,
            width=self.overlap.width,
        )


class _Land:
    """Named regions in a spatial index."""

    def __init__(self, regions: Sequence[tuple[str, Region]]) -> None:
        self._regions = regions
        self._index = QgsSpatialIndex()
        for number, (_, region) in enumerate(regions):
            if region:
                self._index.addFeature(number, region.shape.boundingBox())

    def widest_clash(self, region: Region) -> _Clash | None:
        """Return a region's widest overlap with any other of these, unless all are slivers."""
        near = sorted(self._index.intersects(region.shape.boundingBox()))
        clashes = [
            _Clash(name, overlap)
            for name, other in (self._regions[number] for number in near)
            if other is not region and region.meets(other.shape)
            if (overlap := Overlap.of(region.within(other.shape))) and not overlap.is_sliver
        ]
        return max(clashes, key=lambda clash: clash.overlap.width, default=None)


class GroupFitter:
    """The fit of parcels that lie together, on one plane. `crs` is the output's system."""

    def __init__(
        self,
        parcels: Sequence[Surveyed],
        neighbours: Sequence[Neighbour],
        surroundings: Surroundings,
        crs: Crs | None,
        plane: Crs | None,
    ) -> None:
        self._parcels = parcels
        self._surroundings = surroundings
        self._crs = crs
        self._plane = plane
        route = Route(crs, crs, crs) if crs else None
        self._shapes = {
            parcel: as_polygon(on_plane(parcel.feature.geometry(), route, plane))
            for parcel in parcels
        }
        self._regions = dict(zip(parcels, _regions(list(self._shapes.values()))))
        self._neighbours = _Land([(one.name, one.region) for one in neighbours])
        self._in_output = {
            corner.point: corner.in_output for one in neighbours for corner in one.corners
        }
        for parcel, shape in self._shapes.items():
            stored = vertex_points([parcel.feature.geometry()])
            self._in_output.update(zip(vertex_points([shape]).tolist(), stored.tolist()))

    def fit(self) -> list[Fitted]:
        """Return the fitted parcels, and give each of the others its refusal."""
        _refuse(self._too_deep_in(self._neighbours))
        _refuse(self._too_deep_in(self._surveyed_land(self._parcels)))
        while parcels := self._active:
            surroundings = self._with_refused_pinned()
            surveyed, _ = Vertices(self._shapes[parcel] for parcel in parcels).parcels(unit=1)
            snapped = fitted_to_neighbours(surveyed, surroundings)
            if _refuse(self._faults(snapped)):
                continue
            wanted = np.array([parcel.wanted for parcel in parcels])
            resized, failures = fitted_to_areas(snapped, surroundings, wanted)
            if _refuse(
                {parcels[index]: _area_refusal(translate(why)) for index, why in failures.items()}
            ):
                continue
            if resized is not snapped and _refuse(self._faults(resized, snapped)):
                continue
            return list(self._results(resized))
        return []

    def overlaps_with_refused(self, fitted: Sequence[Fitted]) -> list[str]:
        """Return a warning for each fitted parcel that overlaps a refused one, within the tolerance."""
        route = Route(self._crs, self._crs, self._crs) if self._crs else None
        refused = self._refused
        land = self._surveyed_land(refused)
        shapes = [as_polygon(on_plane(one.shape, route, self._plane)) for one in fitted if refused]
        return [
            tr(
                "{parcel} is fitted, but overlaps a parcel that is not: {overlap}. Mend that one, "
                "and fit the two together.",
                parcel=one.parcel.name,
                overlap=clash.figures,
            )
            for one, own in zip(fitted, _regions(shapes))
            if (clash := land.widest_clash(own))
        ]

    @property
    def _active(self) -> list[Surveyed]:
        return [parcel for parcel in self._parcels if not parcel.refusal]

    @property
    def _refused(self) -> list[Surveyed]:
        return [parcel for parcel in self._parcels if parcel.refusal]

    def _surveyed_land(self, parcels: Sequence[Surveyed]) -> _Land:
        return _Land([(parcel.name, self._regions[parcel]) for parcel in parcels])

    def _with_refused_pinned(self) -> Surroundings:
        kept = vertex_points([self._shapes[parcel] for parcel in self._refused])
        return replace(self._surroundings, pinned=np.append(self._surroundings.pinned, kept))

    def _too_deep_in(self, land: _Land) -> _Refusals:
        """Return the refusals of the parcels whose overlap no shift within the tolerance can remove."""
        tolerance = self._surroundings.tolerance
        clashes = {one: land.widest_clash(self._regions[one]) for one in checked(self._active)}
        return {
            parcel: tr(
                "The parcel overlaps {overlap}, and the tolerance is {tolerance:g} m. Check the survey "
                "and the coordinate systems of both.",
                overlap=clash.figures,
                tolerance=tolerance,
            )
            for parcel, clash in clashes.items()
            if clash and clash.overlap.width > tolerance + ROUNDING_SLIVER
        }

    def _faults(self, boundaries: Boundaries, before_areas: Boundaries | None = None) -> _Refusals:
        """Return the refusals for a fit. Its areas must not have cost a refused parcel any land."""
        parcels = self._active
        shapes = self._plane_shapes(boundaries)
        regions = _regions(shapes)
        faults = {
            parcel: fault
            for index, parcel in enumerate(checked(parcels))
            if (fault := self._own_fault(boundaries, index, shapes[index], regions[index]))
        }
        if faults:  # they may be the cause of any overlap within the group
            return faults
        group = _Land([(parcel.name, region) for parcel, region in zip(parcels, regions)])
        clashes = {one: group.widest_clash(own) for one, own in checked(zip(parcels, regions))}
        if before_areas and self._refused:
            refused = self._surveyed_land(self._refused)
            for parcel, old, new in zip(
                parcels, _regions(self._plane_shapes(before_areas)), regions
            ):
                if not clashes[parcel] and not refused.widest_clash(old):
                    clashes[parcel] = refused.widest_clash(new)
        return {parcel: self._still_overlaps(clash) for parcel, clash in clashes.items() if clash}

    def _own_fault(
        self, boundaries: Boundaries, index: int, shape: QgsGeometry, region: Region
    ) -> str:
        """Return why a fitted parcel cannot be accepted, whatever the rest of its group does."""
        tolerance = self._surroundings.tolerance
        if boundaries.max_shifts[index] > tolerance + NOISE:
            return tr(
                "To meet its neighbours the boundary would move by {shift:.3f} m, and the tolerance "
                "is {tolerance:g} m. Check the survey, or take a greater tolerance.",
                shift=float(boundaries.max_shifts[index]),
                tolerance=tolerance,
            )
        if not region or not shape.isGeosValid(LENIENT):
            return tr(
                "The fitted boundary would cross or touch itself: a part of the parcel is narrower "
                "than the tolerance of {tolerance:g} m. Mend it there, or take a smaller tolerance.",
                tolerance=tolerance,
            )
        clash = self._neighbours.widest_clash(region)
        if not clash:
            return ""
        points = boundaries.points[vertex_span(boundaries, index)]
        pinned = np.intersect1d(points, self._with_refused_pinned().pinned)
        if is_inside(pinned, self._surroundings.outline).any():
            return tr(
                "The parcel would still overlap {overlap}. It shares corners with a parcel that is "
                "refused or not selected, and those cannot move: fit the two together.",
                overlap=clash.figures,
            )
        return self._still_overlaps(clash)

    def _still_overlaps(self, clash: _Clash) -> str:
        return tr(
            "After shifts of up to {tolerance:g} m the parcel would still overlap {overlap}. Check "
            "both boundaries there.",
            tolerance=self._surroundings.tolerance,
            overlap=clash.figures,
        )

    def _plane_shapes(self, boundaries: Boundaries) -> list[QgsGeometry]:
        points = boundaries.points
        return [
            reshaped(
                self._shapes[parcel], boundaries, index, points[vertex_span(boundaries, index)]
            )
            for index, parcel in enumerate(checked(self._active))
        ]

    def _results(self, boundaries: Boundaries) -> Iterator[Fitted]:
        parcels = boundaries.parcels
        # A corner that has not moved keeps its stored coordinates to the last digit.
        is_unmoved = (boundaries.shifts == 0) & (boundaries.sources >= 0)
        is_unmoved &= ~self._surroundings.is_fixed(boundaries.points)
        is_moved_node = np.isin(boundaries.vertex_nodes, boundaries.vertex_nodes[~is_unmoved])
        points = self._to_output(np.where(is_moved_node, boundaries.points, boundaries.origins))
        origins = self._to_output(boundaries.origins)
        old_areas = net_areas(boundaries.surveyed).tolist()
        areas = printed_areas(boundaries, boundaries.nodes).tolist()
        for index, parcel in enumerate(checked(self._active)):
            span = vertex_span(boundaries, index)
            yield Fitted(
                parcel=parcel,
                shape=reshaped(parcel.feature.geometry(), boundaries, index, points[span]),
                points=boundaries.points[span],
                sources=boundaries.sources[span] - boundaries.surveyed.vertex_starts[index],
                causes=boundaries.causes[span],
                shifts=boundaries.shifts[span],
                origins=origins[span],
                is_arc_middle=parcels.is_arc_middle[span],
                old_area=old_areas[index],
                area=areas[index],
            )

    def _to_output(self, points: Array) -> Array:
        """Return points of the plane in the output's system. Known ones are not converted twice."""
        if self._crs is None or self._plane is None or self._crs == self._plane:
            return points
        route = Route(self._plane, self._plane, self._plane)
        northing, easting = route.to_system(self._crs, points.real, points.imag)
        converted = map(complex, northing.tolist(), easting.tolist())
        return np.array(list(map(self._in_output.get, points.tolist(), converted)))


def _area_refusal(reason: str) -> str:
    remedy = tr(
        "So the boundary stays as surveyed. To fit it to its neighbours alone, give no area: in "
        "the parcel window, untick “To the title's area”."
    )
    return f"{reason} {remedy}"


def _refuse(refusals: _Refusals) -> bool:
    """Give parcels their refusals, and return whether there are any."""
    for parcel, refusal in refusals.items():
        parcel.refusal = refusal
    return bool(refusals)


def _regions(shapes: Sequence[QgsGeometry]) -> list[Region]:
    return list(map(Region, for_overlay(shapes)))
