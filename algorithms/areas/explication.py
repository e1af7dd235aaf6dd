"""The tool that gives each parcel's area by another layer's classes, in rows that add up."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingOutputNumber,
    QgsWkbTypes,
)

from ...formats import HECTARE
from ...geodesy.arrays import Array
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import Crs, convert
from ...toolkit.geometry import Vertices, as_polygon
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import (
    Batch,
    Layer,
    check_any_layer,
    input_layer,
    is_trusted,
    own_zones,
    required_field,
    trust_parameter,
)
from ...toolkit.job import Job, parameters
from ...toolkit.outputs import (
    Field,
    FieldSet,
    FieldStyle,
    Origin,
    Output,
    Schema,
    new_features,
    origin_of,
    write_report,
)
from ...toolkit.parcels import (
    Explication,
    ExplicationRow,
    Measurer,
    OverlayPlane,
    OverlayPolygons,
    explicate,
)
from ...toolkit.text import fixed, tr
from .explication_report import Entry, Summary
from .surfaces import ellipsoid_note, is_on_ellipsoid, plane_note, surface_parameter


class ParcelExplication(Algorithm):
    """The tool “Explicate parcels by land use”. docs/explication.md describes it."""

    ID = "explication"
    GROUP = "areas"
    GUIDE = GuidePage.AREAS
    TAGS = (
        "explication, land use, class, area, balance, rounding, intersection, soil, restriction, "
        "експлікація, угіддя, площа, ув’язка, округлення, перетин, ґрунти, агрогрупи, обмеження"
    )
    ADDS_CRS_TO_NAME = False

    def displayName(self) -> str:
        return tr("Explicate parcels by land use")

    def help(self) -> Help:
        return [
            tr(
                "Gives the area of each land use within each parcel, rounded so that the rows add "
                "up to the parcel's area."
            ),
            tr("Restrictions, soils or any other polygons may take the place of land uses."),
            _fields(),
            tr(
                "Ground that nothing covers is a row of its own, and so is ground where classes "
                "overlap. A sliver under 3 cm wide that comes to 0.0000 ha has no row, and the log "
                "counts it. An invalid parcel has one row with NULL areas."
            ),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_fields())]

    def declare(self) -> Iterator[Any]:
        yield parameters.parcels()
        yield parameters.field(
            "NAME_FIELD", tr("Field with the parcel's name"), tr("Such as the cadastral number.")
        )
        yield parameters.source(
            "PARTS",
            tr("Land uses or other parts"),
            tr("Polygons such as land uses, restrictions or soils, in any coordinate system."),
            parameters.POLYGONS,
        )
        yield parameters.field(
            "CLASS_FIELD",
            tr("Field with the class"),
            tr("Polygons with the same value make one row of a parcel."),
            optional=False,
            layer="PARTS",
        )
        yield surface_parameter(
            tr(
                "The rows add up to the parcel's area of this kind, as “Compute parcel areas” gives it."
            )
        )
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT",
            tr("Explication"),
            tr("A table with a row for each class in each parcel."),
            parameters.TABLES,
        )
        yield parameters.optional_sink(
            "PIECES",
            tr("Pieces of the parcels"),
            tr("The same rows as polygons, in the parcels' coordinate system."),
            parameters.POLYGONS,
        )
        yield parameters.report(
            tr("Report: explication"), tr("The totals by class and each parcel's table, to print.")
        )
        for name, label in _total_labels().items():
            yield QgsProcessingOutputNumber(name, label)

    def execute(self, job: Job) -> Results:
        layer = input_layer(job, "INPUT", job.text("NAME_FIELD"))
        overlay = _Overlay(job, layer)
        writer = _Writer(job, layer, overlay.origin)
        summary = Summary(is_listing_parcels=job.is_given("REPORT"))
        names = _ParcelNames(job, layer)
        for batch in layer.batches():
            titles = names.of(batch)
            entries = list(map(Entry, titles, overlay.explications(batch), batch.warnings))
            writer.write(entries)
            summary.add(entries)
        totals = {
            "MEASURED": summary.measured,
            "NOT_MEASURED": summary.not_measured,
            "TOTAL_HA": summary.hectares(lambda row: True),
            "UNCOVERED_HA": summary.hectares(lambda row: not row.classes),
            "OVERLAP_HA": summary.hectares(lambda row: len(row.classes) > 1),
        }
        job.log.info(overlay.surface_note)
        job.log.info_values(
            (label, fixed(totals[name], 0 if isinstance(totals[name], int) else 4))
            for name, label in _total_labels().items()
        )
        summary.report_to(job.log)
        report = write_report(job, lambda: summary.page(overlay.surface_note, overlay.crs))
        return {**writer.ids, **report, **totals}


def _fields() -> Iterator[Field]:
    yield Field("parcel", tr("Parcel"), tr("the parcel's name"), FieldStyle.TEXT)
    yield Field("class", tr("Class"), tr("the land use or other class"), FieldStyle.TEXT)
    yield Field("area", tr("Exact area, m²"), tr("the exact area, m²"), FieldStyle.SQUARE_METRES)
    help = tr("the area in hectares to 0.0001, balanced to add up to the parcel")
    yield Field("area_ha", tr("Balanced area, ha"), help, FieldStyle.HECTARES)
    help = tr("how many classes lie on this ground: 0 in a gap, 2 or more in an overlap")
    yield Field("cover", tr("Classes on this ground"), help, FieldStyle.INTEGER)
    help = tr("why a value is missing, or what to check")
    yield Field("expl_note", tr("Note on the explication"), help, FieldStyle.TEXT)


def _total_labels() -> dict[str, str]:
    return {
        "MEASURED": tr("Parcels measured"),
        "NOT_MEASURED": tr("Parcels without a result"),
        "TOTAL_HA": tr("Total area, ha"),
        "UNCOVERED_HA": tr("Not covered, ha"),
        "OVERLAP_HA": tr("Under several classes, ha"),
    }


class _Overlay:
    """The polygons of the layer PARTS, and the planes on which they cut the parcels."""

    def __init__(self, job: Job, layer: Layer) -> None:
        self._has_pieces = job.is_given("PIECES")
        parts = input_layer(job, "PARTS")
        field = required_field(job, "CLASS_FIELD", parts)
        self._check = check_any_layer(layer, is_trusted(job))
        self.crs = self._check.crs
        self._on_ellipsoid = is_on_ellipsoid(job, self.crs)
        self._parts = OverlayPolygons(job, parts, field, self.crs, layer)
        self.origin = origin_of(layer)  # of the pieces, whose sides come from both layers
        of_parts = origin_of(parts) + self._parts.shift
        if of_parts.moves:
            text = tr("For the layer that cut the parcel: {origin}", origin=of_parts.text)
            self.origin += Origin.of_move(text, of_parts.error)

    @property
    def surface_note(self) -> str:
        if self.crs and self._on_ellipsoid:
            return ellipsoid_note(self.crs)
        return plane_note(self.crs)

    def explications(self, batch: Batch) -> list[Explication]:
        """Return each feature's explication, and add its warnings to the batch.

        If PIECES is asked for, the rows' shapes are in the layer's system.
        """
        areas = self._areas(batch)
        results = [Explication()] * len(batch)
        for crs, which in self._planes(batch).items():
            indices = np.flatnonzero(which).tolist()
            if not indices:
                continue
            plane = OverlayPlane(crs)
            shapes = [as_polygon(batch.features[index].geometry()) for index in indices]
            explications = explicate(
                plane.project(shapes, self.crs),
                areas[which],
                self._parts.near(shapes, plane),
                crs,
                self._on_ellipsoid,
            )
            if crs and self.crs and crs != self.crs and self._has_pieces:
                explications = _reprojected(explications, crs, self.crs)
            for index, explication in zip(indices, explications):
                results[index] = explication
        for warning in dict.fromkeys(warning for one in results for warning in one.warnings):
            batch.warn(np.array([warning in one.warnings for one in results]), warning)
        return results

    def _areas(self, batch: Batch) -> Array:
        """Return the parcels' m² exactly as “Compute parcel areas” gives them."""
        self._check.check(batch)
        areas, issues = Measurer(self.crs).measure(
            batch.vertices, batch.is_good, lambda index: batch.features[index].geometry()
        )
        batch.add_issues(issue for issue in issues if issue.is_fatal)
        batch.reject(areas.torn, tr("No result: a side jumps across the map's edge."))
        batch.reject(np.isnan(areas.grid), tr("No result: too wide for one zone."))
        if self._on_ellipsoid:
            return areas.ellipsoidal
        if self.crs:  # with no system, the only warning is that there is no ellipsoid
            batch.add_issues(issues)
        return areas.grid

    def _planes(self, batch: Batch) -> dict[Crs | None, Array]:
        """Return each system in which parcels are cut, with the mask of its parcels."""
        if self.crs and self.crs.is_geographic:
            return own_zones(batch, self.crs)
        return {self.crs: batch.is_good}


def _reprojected(explications: list[Explication], source: Crs, target: Crs) -> list[Explication]:
    vertices = Vertices(row.shape for one in explications for row in one.rows)
    shapes = iter(vertices.moved_to(*convert(source, target, vertices.northing, vertices.easting)))
    return [
        one._replace(rows=[row._replace(shape=next(shapes)) for row in one.rows])
        for one in explications
    ]


class _ParcelNames:
    """Unique names for the parcels, as in the statement's table of corners.

    A parcel with no name is called by its number, and a repeated name gains that number in
    brackets.
    """

    def __init__(self, job: Job, layer: Layer) -> None:
        self._namer = layer.namer
        self._taken: set[str] = set()
        if not job.is_given("NAME_FIELD") and self._namer.title:
            job.log.info(tr("Parcels are named by the field {field}.", field=self._namer.title))
        self._log = job.log

    def of(self, batch: Batch) -> list[str]:
        names = []
        for feature in batch.features:
            number = len(self._taken) + 1
            name = self._namer.value(feature) or str(number)
            if name in self._taken:
                reason = tr("The name is repeated, so the parcel's number is added in brackets.")
                self._log.tally(reason, [name], count=1)
            while name in self._taken:
                name = f"{name} ({number})"
            self._taken.add(name)
            names.append(name)
        return names


class _Writer:
    """The writer of the table and, if they are asked for, of the same rows as polygons."""

    def __init__(self, job: Job, layer: Layer, origin: Origin) -> None:
        self._schema = Schema(_fields())
        fields = self._schema.fields
        types = QgsWkbTypes.Type
        no_crs = QgsCoordinateReferenceSystem()
        self._table = Output(job, fields, types.NoGeometry, no_crs, origin=origin_of(layer))
        self.ids = {"OUTPUT": self._table.id}
        self._pieces = None
        if job.is_given("PIECES"):
            crs = layer.source.sourceCrs()
            self._pieces = Output(
                job, fields, types.MultiPolygon, crs, name="PIECES", origin=origin
            )
            self.ids["PIECES"] = self._pieces.id

    def write(self, entries: Sequence[Entry]) -> None:
        no_result: Sequence[ExplicationRow | None] = [None]
        pairs = [(entry, row) for entry in entries for row in entry.explication.rows or no_result]
        rows = [row for _, row in pairs]
        values = {
            "parcel": [entry.name for entry, _ in pairs],
            "class": [row and row.title for row in rows],
            "area": [row and row.area for row in rows],
            "area_ha": [row and row.balanced_area / HECTARE for row in rows],
            "cover": [row and len(row.classes) for row in rows],
            "expl_note": [entry.warning for entry, _ in pairs],
        }
        self._table.write(new_features(self._schema, [QgsGeometry()] * len(pairs), values))
        if self._pieces:
            self._pieces.write(new_features(self._schema, list(map(_piece_shape, rows)), values))


def _piece_shape(row: ExplicationRow | None) -> QgsGeometry:
    if row is None:
        return QgsGeometry()
    shape = QgsGeometry(row.shape)
    shape.convertToMultiType()
    return shape
