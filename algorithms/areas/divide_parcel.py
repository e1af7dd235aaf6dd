"""The tool that divides parcels into parts whose areas are right once corners are rounded."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingOutputString, QgsWkbTypes

from ...geodesy import GeodesyError
from ...geodesy.rounding import CENTIMETRES
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.corners import NAMES_FIELD, CornerNames, corner_values, corners_parameter
from ...toolkit.crs import Crs
from ...toolkit.geometry import Vertices, as_polygon
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import Batch, FeatureNamer, Layer, input_layer, trust_parameter
from ...toolkit.job import Job, parameters
from ...toolkit.outputs import (
    Field,
    FieldSet,
    FieldStyle,
    Origin,
    corner_xy_field,
    open_styled,
    origin_of,
    write_new_layer,
)
from ...toolkit.parcels import (
    ANCESTORS_FIELD,
    DISPUTE_FIELD,
    PARENT_FIELD,
    PARENTS_FIELD,
    Measurer,
    is_distorted,
)
from ...toolkit.text import refusal, tr, translate
from ...toolkit.zoning import system_parameters
from .division.access import AccessLine, access_parameter
from .division.direction import Direction, direction_parameters
from .division.divider import Divider, Division, PartRow
from .division.neighbours import Neighbours, neighbour_parameters, surrounding_parameter
from .division.old_corners import MAX_LOGGED_PARCELS, OldCorners, old_corner_parameters
from .division.plan_document import PlanFile, author_parameter, plan_parameter
from .division.plan_facts import PlanFacts
from .division.plane import Plane
from .division.shares import read_shares, share_parameters
from .division.soils import Soils, soil_parameters
from .surfaces import is_on_ellipsoid, surface_parameter

_MAX_DECIMALS = 6  # micrometres: the finest rounding that is offered
_INHERITED_FIELDS = ("purpose", "category", DISPUTE_FIELD)  # a division changes none of them


class DivideParcel(Algorithm):
    """The tool “Divide a parcel by shares”. docs/division.md describes it."""

    ID = "divideparcel"
    GROUP = "areas"
    GUIDE = GuidePage.DIVISION
    TAGS = (
        "divide, split, share, subdivide, parcel, field, equal, road, soil, fraction, heir, street, "
        "поділ, поділити, розділити, пай, паювання, частка, ділянка, поле, дорога, бонітет, "
        "спадщина, сотки, вулиця, план поділу"
    )

    def displayName(self) -> str:
        return tr("Divide a parcel by shares")

    def help(self) -> Help:
        return [
            tr(
                "Cuts a parcel by parallel lines into parts, one for each share. Shares are areas, "
                "fractions of the parcel, or equal. With a line of access, every part reaches the "
                "street."
            ),
            tr(
                "The new corners are rounded so that each part, computed from its rounded "
                "coordinates, has the wanted area to 1 m². That holds for cuts up to 100 m long "
                "with two decimals, and up to 1000 m with three. Beside neighbours it may not hold, "
                "since the corners are kept out of them. If a part misses its area, the log says so."
            ),
            _fields(),
            tr(
                "Every parcel in the layer is divided in the same way. To divide only one, select it "
                "and tick “Selected features only”. For a layer in degrees, choose a system under "
                "“Coordinate system”: the parcels are moved there before they are cut."
            ),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_fields())]

    def declare(self) -> Iterator[Any]:
        yield parameters.parcels()
        yield from share_parameters()
        yield access_parameter()
        yield from direction_parameters()
        yield parameters.not_negative(
            parameters.number(
                "ROAD",
                tr("Width of a road between the parts, m"),
                tr("Each road is a part of its own, and is taken from no share."),
                default=0,
            )
        )
        yield surface_parameter(tr("The area in which the shares are counted."))
        yield parameters.integer(
            "DECIMALS",
            tr("Decimals of the new corners"),
            tr("2 rounds them to the centimetre, and 3 to the millimetre."),
            default=CENTIMETRES,
        )
        yield from old_corner_parameters()
        yield from neighbour_parameters()
        yield from system_parameters()
        yield author_parameter()
        yield from map(parameters.advanced, soil_parameters())
        yield parameters.advanced(corners_parameter())
        yield trust_parameter()
        help = tr("The shares' parts, the roads and the remainder, in the order of the cuts.")
        yield parameters.sink("OUTPUT", tr("Parts"), help, parameters.POLYGONS)
        yield plan_parameter()
        yield surrounding_parameter()
        yield QgsProcessingOutputString("SOURCE_NOTE", tr("Where the coordinates came from"))

    def execute(self, job: Job) -> Results:
        run = _Run(job, input_layer(job, "INPUT"))
        rows = list(run.rows())
        output = _write(job, rows, run.crs, run.origin)
        open_styled(job.context, output, "parts")
        results = {"OUTPUT": output, "SOURCE_NOTE": run.origin.text}
        if job.is_given("SURROUNDING"):
            results["SURROUNDING"] = run.neighbours.write(run.origin)
        if run.plan:
            results["PLAN"] = run.plan.save()
        return results


def _fields(
    is_weighted: bool = False, has_access: bool = False, inherited: Collection[str] = ()
) -> Iterator[Field]:
    yield Field(PARENT_FIELD, tr("Parcel"), tr("the name of the divided parcel"), FieldStyle.TEXT)
    yield Field("part", tr("Part"), tr("the part's number; a road has none"), FieldStyle.INTEGER)
    yield Field("name", tr("Name"), tr("the part's name"), FieldStyle.TEXT)
    help = tr("the wanted area, m²")
    yield Field("area_want", tr("Wanted area, m²"), help, FieldStyle.SQUARE_METRES)
    help = tr("the area on the plane, m²")
    alias = tr("Plane area, m²")
    yield Field("area_grid", alias, help, FieldStyle.SQUARE_METRES, stale_on_move=True)
    help = tr("the area on the ellipsoid, m²")
    yield Field("area_ell", tr("Geodetic area, m²"), help, FieldStyle.SQUARE_METRES)
    help = tr("the weighted area, m², if soils are given")
    alias = tr("Weighted area, m²")
    yield Field("area_wtd", alias, help, FieldStyle.SQUARE_METRES, is_wanted=is_weighted)
    help = tr("the obtained area minus the wanted one, m²")
    yield Field("area_miss", tr("Obtained − wanted, m²"), help, FieldStyle.SQUARE_METRES)
    help = tr("the corners' names, for the statement")
    yield Field(NAMES_FIELD, tr("Names of the corners"), help, FieldStyle.TEXT)
    yield Field("part_note", tr("Note"), tr("what to check in this part"), FieldStyle.TEXT)
    yield corner_xy_field()
    help = tr("the length along the sides that give access, m, if a line of access is given")
    alias = tr("Frontage, m")
    yield Field("frontage", alias, help, FieldStyle.METRES, is_wanted=has_access)
    help = tr("those of the divided parcel, if its layer has these fields")
    aliases = [tr("Purpose of the land"), tr("Category of land"), tr("Disputed boundary")]
    for name, alias in zip(_INHERITED_FIELDS, aliases):
        yield Field(name, alias, help, FieldStyle.TEXT, is_wanted=name in inherited)
    help = tr("the parcels that were merged into the divided one, if its layer names them")
    alias = tr("Parcels merged before the division")
    yield Field(
        ANCESTORS_FIELD, alias, help, FieldStyle.TEXT, is_wanted=ANCESTORS_FIELD in inherited
    )


class _Parent(NamedTuple):
    """A divided parcel, as its parts refer to it."""

    name: str
    inherited: dict[str, str | None]  # the values that it hands down, by the parts' fields


class _Run:
    """One execution of the tool: its settings, and its progress through the layer."""

    def __init__(self, job: Job, layer: Layer) -> None:
        self._log = job.log
        self._layer = layer
        shares = read_shares(job)
        if not layer.count:
            raise refusal("There is no parcel to divide: the layer or the selection is empty.")
        plane = self._plane = Plane(job, layer)
        crs = self.crs = plane.crs
        self.origin = origin_of(layer) + plane.projection.origin
        self._corner_names = CornerNames(layer, job.text("CORNERS_FIELD"))
        self.neighbours = Neighbours(job, layer, plane)
        highest = self.neighbours.highest_corner_number()
        self._divider = Divider(
            crs=crs,
            on_ellipsoid=is_on_ellipsoid(job, crs),
            shares=shares,
            direction=Direction(job, crs, plane.route),
            access=AccessLine(job, crs, plane.route) if job.is_given("ACCESS") else None,
            soils=Soils(job, layer, crs, plane.route) if job.is_given("WEIGHTS") else None,
            road_width=_checked_road_width(job.number("ROAD")),
            decimals=_checked_decimals(job.integer("DECIMALS")),
            keeps_clear=job.flag("KEEP_CLEAR"),
            free_numbers=(one for one in self._corner_names.free_numbers() if one > highest),
        )
        self._old_corners = OldCorners(job, crs, self._divider.decimals)
        self.plan = PlanFile(job, self.origin.text) if job.is_given("PLAN") else None
        self._done_count = 0
        if layer.count > 1 and shares.areas:
            job.log.warn(
                tr(
                    "Each of the {count} parcels gets all the shares. To divide one, select it and "
                    "tick “Selected features only”.",
                    count=layer.count,
                )
            )

    def rows(self) -> Iterator[tuple[_Parent, PartRow]]:
        """Yield each row of the output with its parcel.

        A parcel that cannot be divided is one row with the reason. If no parcel can, the run is
        refused.
        """
        failures = []
        for batch in self._layer.batches((0, 0)):
            given = self._plane.shapes(batch)
            shapes = self._prepare(batch, given)
            for index, feature in enumerate(batch.features):
                name = self._layer.namer.value(feature) or self._layer.namer.name(feature)
                rows = self._divide(batch, index, shapes[index])
                if not rows:
                    reason = batch.warnings[index] or ""
                    failures.append(f"{batch.names[index]}: {batch.warnings[index]}")
                    rows = [PartRow(_undivided_shape(given[index]), name, warnings=[reason])]
                parent = _Parent(name, self._inherited(feature))
                yield from ((parent, row) for row in rows)
                self._done_count += 1
        self.neighbours.summarise()
        if len(failures) == self._done_count:
            raise refusal("Nothing is divided. {cause}", cause=failures[0])

    def _inherited(self, feature: QgsFeature) -> dict[str, str | None]:
        index_of = self._layer.fields.lookupField
        indices = {name: index_of(name) for name in (*_INHERITED_FIELDS, ANCESTORS_FIELD)}
        if index_of(PARENTS_FIELD) >= 0:
            indices[ANCESTORS_FIELD] = index_of(PARENTS_FIELD)
        return {
            name: FeatureNamer(index).value(feature) or None
            for name, index in indices.items()
            if index >= 0
        }

    def _prepare(self, batch: Batch, given: list[QgsGeometry]) -> list[QgsGeometry]:
        """Return the shapes to divide, rounded if that is asked for, and reject the unfit ones."""
        vertices = batch.vertices
        shapes = self._old_corners.prepared(given)
        areas, issues = Measurer(self.crs).measure(
            Vertices(shapes), batch.is_good, shapes.__getitem__
        )
        for issue in issues:
            if issue.is_fatal:
                remedy = tr("Mend the parcel, by hand or with “Fix geometries”.")
                batch.reject(issue.which, f"{issue.reason} {remedy}")
        batch.reject(
            vertices.has_arcs,
            tr(
                "No result: the boundary has arcs. Replace them with straight sides first, with "
                "“Segmentize by maximum distance”."
            ),
        )
        batch.reject(
            is_distorted(areas),
            tr("No result: this system distorts areas by over 2 %. Reproject to the zone first."),
        )
        self._old_corners.report(batch, given, shapes)
        batch.warn(
            vertices.any(np.nan_to_num(vertices.z) != 0),
            tr("The parts do not keep the heights (Z)."),
        )
        return shapes

    def _divide(self, batch: Batch, index: int, shape: QgsGeometry) -> list[PartRow]:
        """Return the rows of one parcel's parts; none if the parcel cannot be divided."""
        if not batch.is_good[index]:
            return []
        feature = batch.features[index]
        is_this_parcel = np.arange(len(batch)) == index
        shape = as_polygon(shape)
        named = self._corner_names.of(feature, shape, others=[])
        try:
            neighbours = self.neighbours.of(feature)
            division = self._divider.divide(shape, named.names, neighbours, self._advance)
        except GeodesyError as error:
            batch.reject(is_this_parcel, translate(error.message))
            return []
        for warning in [*named.warnings, *division.warnings]:
            batch.warn(is_this_parcel, warning)
        self._log_division(batch.names[index], division)
        if self.plan:
            name = self._layer.namer.value(feature)
            dispute = self._inherited(feature).get(DISPUTE_FIELD) or ""
            self.plan.add(PlanFacts.of(name, dispute, shape, self.crs, division, neighbours))
        return division.rows

    def _advance(self, fraction: float) -> None:
        self._log.set_progress(100 * (self._done_count + fraction) / self._layer.count)

    def _log_division(self, parcel: str, division: Division) -> None:
        prefix = f"{parcel}: " if self._layer.count > 1 else ""
        if self._done_count < MAX_LOGGED_PARCELS:
            self._log.info(prefix + " ".join(division.summary))
        for row in division.rows:
            for warning in row.warnings:
                self._log.tally(warning, [prefix + row.name], 1)


def _checked_road_width(width: float) -> float:
    if not 0 <= width < np.inf:
        raise refusal("The road's width is {width:g}; give metres, or 0 for no road.", width=width)
    return width


def _checked_decimals(decimals: int) -> int:
    if not 0 <= decimals <= _MAX_DECIMALS:
        raise refusal(
            "The count of decimals is {decimals}; give 0 to {most}. The cadastre takes 2.",
            decimals=decimals,
            most=_MAX_DECIMALS,
        )
    return decimals


def _undivided_shape(given: QgsGeometry) -> QgsGeometry:
    """Return an undivided parcel as a multipolygon; a null geometry if it is no polygon."""
    shape = as_polygon(given)
    if shape.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        return QgsGeometry()
    return QgsGeometry.collectGeometry(shape.coerceToType(QgsWkbTypes.Type.MultiPolygon))


def _write(
    job: Job, named_rows: list[tuple[_Parent, PartRow]], crs: Crs | None, origin: Origin
) -> str:
    parents = [parent for parent, _ in named_rows]
    rows = [row for _, row in named_rows]
    inherited = parents[0].inherited.keys()
    shapes = [row.shape for row in rows]
    values = {
        PARENT_FIELD: [parent.name for parent in parents],
        "part": [row.number for row in rows],
        "name": [row.name for row in rows],
        "area_want": [row.wanted for row in rows],
        "area_grid": [row.grid for row in rows],
        "area_ell": [row.ellipsoidal for row in rows],
        "area_wtd": [row.weighted for row in rows],
        "area_miss": [row.deviation for row in rows],
        **corner_values(job.log, shapes, [row.corners for row in rows]),
        "part_note": [" ".join(row.warnings) or None for row in rows],
        "frontage": [row.frontage for row in rows],
        **{name: [parent.inherited[name] for parent in parents] for name in inherited},
    }
    fields = _fields(job.is_given("WEIGHTS"), job.is_given("ACCESS"), inherited)
    kind = QgsWkbTypes.Type.MultiPolygon
    return write_new_layer(job, "OUTPUT", fields, values, shapes, kind, crs, origin=origin)
