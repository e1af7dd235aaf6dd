"""The division of one parcel into rows of the output, each measured as any parcel is."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ....formats import HECTARE
from ....geodesy import GeodesyError, ParcelAreas, Parcels
from ....geodesy.areas.surface import Surface
from ....geodesy.arrays import Array
from ....geodesy.cancelling import checked
from ....geodesy.division.access import MIN_FRONTAGE, Layout, layout_with_access
from ....geodesy.division.cut_choice import SUM_TOLERANCE, Part, divide, is_printed_as
from ....geodesy.division.front import Front, Way
from ....geodesy.division.neighbourhood import Neighbourhood
from ....geodesy.division.plan import PartKind, PlannedPart, Planner
from ....geodesy.division.remainder import Remainder, Sides, Sweep
from ....geodesy.division.side_areas import AreaMeasure, EllipsoidMeasure, PlaneMeasure
from ....geodesy.rounding import rounded
from ....toolkit.corners import VertexNames
from ....toolkit.crs import Crs
from ....toolkit.geometry import Vertices
from ....toolkit.parcels import Measurer
from ....toolkit.text import fixed, tr
from .access import (
    AccessLine,
    behind_neighbour_warning,
    front_sentence,
    frontage_sentence,
    no_frontage_warning,
)
from .direction import Direction
from .neighbours import Neighbour, overlap_warnings
from .outlines import CornerNamer, outline
from .rounding_warnings import exact_sum_warning, off_target_warning, rounded_sum_warning
from .shares import MIN_SHARE, Shares
from .soils import SoilCover, Soils


@dataclass
class PartRow:
    """A feature of the output, with its areas in m².

    A parcel that cannot be divided is a row with no figures.
    """

    shape: QgsGeometry
    name: str
    number: int | None = None  # a road has none
    fraction: str = ""  # its share as a fraction of the parcel, if it was given as one
    wanted: float | None = None
    grid: float | None = None
    ellipsoidal: float | None = None
    weighted: float | None = None
    deviation: float | None = None  # obtained less wanted
    frontage: float | None = None  # metres; None with no line of access
    corners: Sequence[str] = ()  # the vertices' names
    warnings: list[str] = field(default_factory=list)

    @property
    def lacks_frontage(self) -> bool:
        return self.frontage is not None and self.frontage < MIN_FRONTAGE

    @property
    def misses_area(self) -> bool:
        """Whether the part is a share that does not round to its wanted square metre."""
        if self.wanted is None or self.deviation is None:
            return False
        return not is_printed_as(self.wanted + self.deviation, self.wanted)


class Division(NamedTuple):
    """The result of dividing one parcel."""

    rows: list[PartRow]
    summary: list[str]  # sentences for the log
    warnings: list[str]  # about the parcel as a whole
    area: float  # the parcel's unweighted m², of the kind that shares are counted in
    is_on_ellipsoid: bool
    heading: complex  # from the first part towards the last
    sides: list[Sides]  # of each row
    corner_names: dict[complex, str]
    new_corners: Array  # in the order of their names

    def area_of(self, row: PartRow) -> float:
        """Return a part's m², of the same kind as `area`."""
        return (row.ellipsoidal if self.is_on_ellipsoid else row.grid) or 0.0


@dataclass(frozen=True)
class Divider:
    """The settings by which every parcel of a run is divided. `road_width` is metres."""

    crs: Crs | None
    on_ellipsoid: bool
    shares: Shares
    direction: Direction
    access: AccessLine | None
    soils: Soils | None
    road_width: float
    decimals: int
    keeps_clear: bool  # no new corner may lie in a neighbour
    free_numbers: Iterator[int]  # the numbers that no corner in the layer has

    def divide(
        self,
        shape: QgsGeometry,
        names: VertexNames | None,
        neighbours: Sequence[Neighbour],
        advance: Callable[[float], None],
    ) -> Division:
        """Return a parcel's division, calling `advance` with the fraction that is done.

        A `GeodesyError` is about this parcel alone.
        """
        parcel, _ = Vertices([shape]).parcels(unit=1)
        sides = Sides.of(parcel)
        cover = self.soils.cover_of(shape) if self.soils else None
        warnings = [cover.warning] if cover and cover.warning else []
        front = self.access.front_of(sides) if self.access else None
        lay_out = partial(self._layout, sides, self._area_measure(parcel), cover)
        if front and not self.direction.is_given:
            land, plan = layout_with_access(sides, front, lay_out)
        else:
            land, plan = lay_out(self.direction.cuts(parcel))
        parts = []
        avoided = [one.sides for one in neighbours if self.keeps_clear and not one.is_container]
        neighbourhood = Neighbourhood(avoided)
        for part in divide(land, plan, self.decimals, neighbourhood):
            parts.append(part)
            advance(len(parts) / len(plan))
        namer = CornerNamer(parcel, names, self.free_numbers)
        is_guarded = any(part.has_new_corner_beside(neighbourhood) for part in parts)
        rows = self._rows(parts, namer, is_guarded)
        for part, row in zip(parts, rows):
            if front and part.kind != PartKind.ROAD:
                self._add_frontage(row, front.ways_from(part.sides), neighbours)
        old_corners = set(sides.start.tolist())
        new_corners = [corner for corner in namer.names if corner not in old_corners]
        warnings += overlap_warnings(new_corners, neighbours)
        whole = self._area(shape)
        areas = np.array([row.ellipsoidal if self.on_ellipsoid else row.grid for row in rows])
        warnings += self._warnings(whole, land.weighted_area, areas, plan, is_guarded)
        totals = self._total_sentences(whole, land.weighted_area, areas)
        summary = [self.direction.describe(land.sweep.heading), *totals]
        if front:
            summary += _access_sentences(front, rows, namer)
        return Division(
            rows=rows,
            summary=summary,
            warnings=warnings,
            area=whole,
            is_on_ellipsoid=self.on_ellipsoid,
            heading=land.sweep.heading,
            sides=[part.sides for part in parts],
            corner_names=namer.names,
            new_corners=np.array(new_corners, dtype=complex),
        )

    def _area(self, shape: QgsGeometry) -> float:
        """Return a shape's area as the parts' and the statement's are measured."""
        areas = self._measure([shape])
        return float((areas.ellipsoidal if self.on_ellipsoid else areas.grid)[0])

    def _measure(self, shapes: Sequence[QgsGeometry]) -> ParcelAreas:
        everything = np.ones(len(shapes), dtype=bool)
        areas, _ = Measurer(self.crs).measure(Vertices(shapes), everything, shapes.__getitem__)
        return areas

    def _area_measure(self, parcel: Parcels) -> AreaMeasure:
        origin = complex(parcel.places.mean())
        if self.crs and self.on_ellipsoid:
            return EllipsoidMeasure(origin, Surface(self.crs.ellipsoid, self.crs.to_geographic))
        return PlaneMeasure(origin)

    def _layout(
        self, sides: Sides, area: AreaMeasure, cover: SoilCover | None, cuts: complex
    ) -> Layout:
        """Return the plan of a parcel's exact cuts, which run along the vector `cuts`."""
        heading = self.direction.heading(cuts)
        weighted_area = cover.measure(area.to_plane, heading) if cover else area
        land = Remainder.of(Sweep(area.origin, heading, area, weighted_area), sides)
        return Layout(land, self._plan(land))

    def _plan(self, land: Remainder) -> list[PlannedPart]:
        if self.soils and land.weighted_area < MIN_SHARE:
            raise GeodesyError("All soils under the parcel have the weight 0. Check their field.")
        planner = Planner(land, self.road_width, 10.0**-self.decimals)
        if self.shares.areas:
            return planner.listed_shares(self.shares.areas)
        if self.shares.fractions:
            if min(self.shares.fractions) * land.weighted_area < MIN_SHARE:
                raise GeodesyError(
                    "The least fraction is under 1 m² of this parcel. Check the shares."
                )
            return planner.fractional_shares(self.shares.fractions)
        return planner.equal_shares(len(self.shares.each))

    def _rows(self, parts: Sequence[Part], namer: CornerNamer, is_guarded: bool) -> list[PartRow]:
        outlines = [outline(part.sides) for part in checked(parts)]
        shapes = [one.shape for one in outlines]
        areas = self._measure(shapes)
        rows = []
        for index, (part, row) in enumerate(zip(parts, self._named_rows(parts, shapes))):
            row.corners = namer.names_of(outlines[index].corners)
            row.grid = float(areas.grid[index])
            row.ellipsoidal = float(areas.ellipsoidal[index]) if self.crs else None
            row.weighted = part.weighted_area if self.soils else None
            obtained = row.weighted or (row.ellipsoidal if self.on_ellipsoid else row.grid) or 0.0
            if part.wanted is not None:
                row.wanted = part.wanted
                row.deviation = obtained - part.wanted
                if row.misses_area:
                    row.warnings = [
                        off_target_warning(part.wanted, row.deviation, self.decimals, is_guarded)
                    ]
            if part.kind != PartKind.ROAD and row.shape.constGet().numGeometries() > 1:
                row.warnings.append(tr("The part lies in several pieces, which are kept together."))
            rows.append(row)
        return rows

    def _add_frontage(
        self, row: PartRow, ways: Sequence[Way], neighbours: Sequence[Neighbour]
    ) -> None:
        """Give a row its frontage, without the pieces of the front that lie behind a neighbour."""
        obstacles = {
            way: one.name for way in checked(ways) for one in neighbours if one.blocks(way)
        }
        row.frontage = math.fsum(way.frontage for way in ways if way not in obstacles)
        if row.lacks_frontage and obstacles:
            row.warnings.append(behind_neighbour_warning(next(iter(obstacles.values()))))
        elif row.lacks_frontage:
            row.warnings.append(no_frontage_warning(self.direction.is_given))

    def _named_rows(self, parts: Sequence[Part], shapes: list[QgsGeometry]) -> Iterator[PartRow]:
        """Yield a row for each part, with none of its figures."""
        numbers = count(1)
        roads = count(1)
        shares = iter(self.shares.each)
        for part, shape in zip(parts, shapes):
            if part.kind == PartKind.ROAD:
                yield PartRow(shape, tr("Road {number}", number=next(roads)))
            elif part.kind == PartKind.SHARE:
                share, number = next(shares), next(numbers)
                name = share.name or tr("Part {number}", number=number)
                yield PartRow(shape, name, number, share.fraction_text)
            else:
                yield PartRow(shape, tr("Remainder"), next(numbers))

    def _total_sentences(self, whole: float, weighted_area: float, areas: Array) -> Iterator[str]:
        yield tr(
            "The parcel has {whole} m². Its parts together have {sum} m², or {printed} m² if each "
            "is rounded first.",
            whole=fixed(whole, 2),
            sum=fixed(areas.sum(), 2),
            printed=fixed(rounded(areas, 0).sum(), 0),
        )
        if self.soils:
            yield tr("The parcel's weighted area is {worth} m².", worth=fixed(weighted_area, 2))

    def _warnings(
        self,
        whole: float,
        weighted_area: float,
        areas: Array,
        plan: Sequence[PlannedPart],
        is_guarded: bool,
    ) -> Iterator[str]:
        """Yield the warnings about the parcel as a whole, whose unweighted m² are `whole`."""
        excess = float(areas.sum() - whole)
        printed_excess = float(rounded(areas, 0).sum() - rounded(whole, 0))
        if abs(excess) > SUM_TOLERANCE:
            yield exact_sum_warning(excess, self.decimals, is_guarded)
        elif printed_excess:
            yield rounded_sum_warning(printed_excess, None if self.soils else plan, self.decimals)
        listed = sum(self.shares.areas)
        if self.shares.may_be_fractions and plan[-1].kind == PartKind.LEFTOVER:
            yield tr(
                "The shares are cut as areas, but their numbers add up to 1 or to 100. If they are "
                "fractions or per cent of the parcel, write 1/4 or 25 %, or choose the table's unit."
            )
        elif listed and listed * HECTARE <= weighted_area + HECTARE:  # they fit even as hectares
            yield tr(
                "The shares together are a ten-thousandth of the parcel or less. If they are "
                "hectares, write га after each, or choose hectares as the table's unit."
            )


def _access_sentences(front: Front, rows: Sequence[PartRow], namer: CornerNamer) -> list[str]:
    start_names = namer.names_of(front.sides.start.tolist())
    end_names = namer.names_of(front.sides.end.tolist())
    frontages = [(row.name, row.frontage) for row in rows if row.frontage is not None]
    return [front_sentence(front, start_names, end_names), frontage_sentence(frontages)]
