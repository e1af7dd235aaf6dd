"""One parcel into its parts, measured as any other parcel would be."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....formats import HECTARE
from ....geodesy import GeodesyError, ParcelAreas, Parcels
from ....geodesy.areas.surface import Surface
from ....geodesy.arrays import Array
from ....geodesy.cancelling import checked
from ....geodesy.division.cut_choice import SUM_TOLERANCE, Part, divide, is_printed_as
from ....geodesy.division.plan import PartKind, PlannedPart, Planner
from ....geodesy.division.remainder import Remainder, Sides, Sweep
from ....geodesy.division.side_areas import EllipsoidMeasure, PlaneMeasure
from ....geodesy.rounding import rounded
from ....toolkit.corners import VertexNames
from ....toolkit.crs import Crs
from ....toolkit.geometry import Vertices
from ....toolkit.parcels import Measurer
from ....toolkit.text import fixed, tr
from .advice import exact_sum_note, missed_area_note, rounded_sum_note
from .direction import Direction
from .outlines import CornerBook, outline
from .shares import Shares
from .soils import Soils


@dataclass
class Row:
    """A feature of the output. A parcel that cannot be divided is a row with no figures."""

    shape: QgsGeometry
    name: str
    number: int | None = None  # a road has none
    wanted: float | None = None
    grid: float | None = None
    ellipsoidal: float | None = None
    weighted: float | None = None
    miss: float | None = None
    corners: Sequence[str] = ()  # the vertices' names
    notes: list[str] = field(default_factory=list)


class Division(NamedTuple):
    rows: list[Row]
    facts: list[str]
    doubts: list[str]  # about the parcel as a whole


@dataclass(frozen=True)
class Divider:
    crs: Crs | None
    on_ellipsoid: bool
    shares: Shares
    direction: Direction
    soils: Soils | None
    road: float
    decimals: int
    free_numbers: Iterator[int]  # that no corner in the layer has

    def divide(
        self, shape: QgsGeometry, names: VertexNames | None, advance: Callable[[float], None]
    ) -> Division:
        """`advance` is told the fraction that is done. A `GeodesyError` is about this parcel alone."""
        parcel, _ = Vertices([shape]).parcels(unit=1)
        sweep, doubts = self._sweep(parcel, shape)
        land = Remainder.of(sweep, Sides.of(parcel))
        plan = self._plan(land)
        parts = []
        for part in divide(land, plan, self.decimals):
            parts.append(part)
            advance(len(parts) / len(plan))
        rows = self._rows(parts, CornerBook(parcel, names, self.free_numbers))
        whole = self._area(shape)
        areas = np.array([row.ellipsoidal if self.on_ellipsoid else row.grid for row in rows])
        facts = [
            self.direction.describe(sweep.heading),
            *self._facts(whole, land.weighted_area, areas),
        ]
        return Division(
            rows, facts, [*doubts, *self._doubts(whole, land.weighted_area, areas, plan)]
        )

    def _area(self, shape: QgsGeometry) -> float:
        """Return a shape's area as the parts' and the statement's are measured."""
        areas = self._measured([shape])
        return float((areas.ellipsoidal if self.on_ellipsoid else areas.grid)[0])

    def _measured(self, shapes: Sequence[QgsGeometry]) -> ParcelAreas:
        everything = np.ones(len(shapes), dtype=bool)
        areas, _ = Measurer(self.crs).measure(Vertices(shapes), everything, shapes.__getitem__)
        return areas

    def _sweep(self, parcel: Parcels, shape: QgsGeometry) -> tuple[Sweep, list[str]]:
        origin = complex(parcel.places.mean())
        heading = self.direction.heading(parcel)
        area: PlaneMeasure | EllipsoidMeasure = PlaneMeasure(origin)
        if self.crs and self.on_ellipsoid:
            area = EllipsoidMeasure(origin, Surface(self.crs.ellipsoid, self.crs.to_geographic))
        if self.soils is None:
            return Sweep(origin, heading, area, weighted_area=area), []
        cover = self.soils.under(shape, area.to_plane, heading)
        return Sweep(origin, heading, area, cover.measure), [cover.doubt] if cover.doubt else []

    def _plan(self, land: Remainder) -> list[PlannedPart]:
        if self.soils and land.weighted_area < 1:
            raise GeodesyError("All soils under the parcel have the weight 0. Check their field.")
        planner = Planner(land, self.road, 10.0**-self.decimals)
        areas = self.shares.areas
        return (
            planner.listed_shares(areas) if areas else planner.equal_shares(len(self.shares.each))
        )

    def _rows(self, parts: Sequence[Part], book: CornerBook) -> list[Row]:
        outlines = [outline(part.sides) for part in checked(parts)]
        shapes = [own.shape for own in outlines]
        areas = self._measured(shapes)
        rows = []
        for index, (part, row) in enumerate(zip(parts, self._named(parts, shapes))):
            row.corners = book.names_of(outlines[index].corners)
            row.grid = float(areas.grid[index])
            row.ellipsoidal = float(areas.ellipsoidal[index]) if self.crs else None
            row.weighted = part.weighted_area if self.soils else None
            obtained = row.weighted or (row.ellipsoidal if self.on_ellipsoid else row.grid) or 0.0
            if part.wanted is not None:
                row.wanted = part.wanted
                row.miss = obtained - part.wanted
                if not is_printed_as(obtained, part.wanted):
                    row.notes.append(missed_area_note(part.wanted, row.miss, self.decimals))
            if part.kind != PartKind.ROAD and row.shape.constGet().numGeometries() > 1:
                row.notes.append(tr("The part lies in several pieces, which are kept together."))
            rows.append(row)
        return rows

    def _named(self, parts: Sequence[Part], shapes: Sequence[QgsGeometry]) -> Iterator[Row]:
        numbers = count(1)
        roads = count(1)
        shares = iter(self.shares.each)
        for part, shape in zip(parts, shapes):
            if part.kind == PartKind.ROAD:
                yield Row(shape, tr("Road {number}", number=next(roads)))
            elif part.kind == PartKind.SHARE:
                yield Row(shape, next(shares).name, next(numbers))
            else:
                yield Row(shape, tr("Remainder"), next(numbers))

    def _facts(self, whole: float, weighted_area: float, areas: Array) -> Iterator[str]:
        yield tr(
            "The parcel has {whole} m². Its parts together have {sum} m², or {printed} m² if each "
            "is rounded first.",
            whole=fixed(whole, 2),
            sum=fixed(areas.sum(), 2),
            printed=fixed(rounded(areas, 0).sum(), 0),
        )
        if self.soils:
            yield tr("The parcel's weighted area is {worth} m².", worth=fixed(weighted_area, 2))

    def _doubts(
        self, whole: float, weighted_area: float, areas: Array, plan: Sequence[PlannedPart]
    ) -> Iterator[str]:
        excess = float(areas.sum() - whole)
        printed_excess = float(rounded(areas, 0).sum() - rounded(whole, 0))
        if abs(excess) > SUM_TOLERANCE:
            yield exact_sum_note(excess, self.decimals)
        elif printed_excess:
            yield rounded_sum_note(printed_excess, None if self.soils else plan, self.decimals)
        listed = sum(self.shares.areas)
        if listed and listed * HECTARE <= weighted_area + HECTARE:
            yield tr(
                "The shares together are a ten-thousandth of the parcel or less. If they are "
                "hectares, write га after each, or choose hectares as the table's unit."
            )
