"""Importing parcels, their parts and their points from a Ukrainian cadastral exchange file."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...formats import InputFile
from ...formats.cadastre import ExchangeFile, parse_exchange_file
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import is_trusted, point_errors, trust_parameter, warn_of_no_crs
from ...toolkit.job import Job, Log, parameters
from ...toolkit.outputs import FieldSet
from ...toolkit.parcels import (
    guess_warning,
    is_region_c,
    location_warning,
    region_warning,
    stated_crs,
    stated_title,
)
from ...toolkit.text import refusal, tr
from .cadastral_layers import CadastralLayers, boundary_point_fields, shape_fields
from .imported import Imported


class ImportCadastralXml(Algorithm):
    """The algorithm that reads a cadastral exchange file, XML or IN4, into layers."""

    ID = "importcadastralxml"
    GROUP = "exchange"
    GUIDE = GuidePage.STATEMENT
    TAGS = (
        "cadastre, XML, IN4, exchange file, parcel, cadastral number, land use, restriction, SK-63, "
        "import, кадастр, обмінний файл, ділянка, кадастровий номер, угіддя, обмеження, суміжники, "
        "СК-63, імпорт"
    )

    def displayName(self) -> str:
        return tr("Import a cadastral XML file")

    def help(self) -> Help:
        return [
            tr("Reads the parcels of a Ukrainian cadastral exchange file, XML or IN4."),
            tr("A layer of polygons or lines has these fields:"),
            shape_fields(has_purpose=True, has_dispute=True),
            tr("A layer of points has these fields:"),
            boundary_point_fields(),
            tr(
                "The coordinate system is found from the file and from the zone's number at the "
                "start of Y. Where that is not enough, choose it in “Coordinate system”. A file "
                "in a local system gives layers with no system. Owners' data are never read. "
                "The limit is 200 MB."
            ),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [
            FieldSet(boundary_point_fields()),
            FieldSet(shape_fields(has_purpose=True, has_dispute=True)),
        ]

    def declare(self) -> Iterator[Any]:
        yield parameters.file("INPUT", tr("Exchange file"), tr("XML or IN4, also inside a ZIP."))
        yield parameters.crs(
            "CRS", tr("Coordinate system"), tr("Left empty, it is found from the file.")
        )
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT",
            tr("Parcels"),
            tr(
                "The parcels with their holes. A land valuation file gives its territorial zone "
                "instead."
            ),
            parameters.POLYGONS,
        )
        yield parameters.optional_sink(
            "POINTS", tr("Boundary points"), tr("All points of the file."), parameters.POINTS
        )
        yield parameters.optional_sink(
            "LAND_USES",
            tr("Land uses"),
            tr("Those of all parcels in the file."),
            parameters.POLYGONS,
        )
        yield parameters.optional_sink(
            "RESTRICTIONS",
            tr("Restrictions"),
            tr("Those of all parcels in the file."),
            parameters.POLYGONS,
        )
        yield parameters.optional_sink(
            "NEIGHBOURS",
            tr("Boundaries with neighbours"),
            tr("A line for each neighbour of every parcel."),
            parameters.LINES,
        )

    def execute(self, job: Job) -> Results:
        file = parse_exchange_file(InputFile(job.input_file("INPUT")))
        return import_exchange_file(job, file).results()


def import_exchange_file(job: Job, file: ExchangeFile) -> Imported:
    """Write the layers that are asked for. Return the parcels and issues, even on an error."""
    imported = Imported()
    with imported.until_error():
        if not (file.parcels or file.zones or (file.points and job.is_given("POINTS"))):
            raise refusal(
                "The file has no parcel and no territorial zone. Points in it: {count}; to get "
                "them, run “Import a cadastral XML file” with the output “Boundary points”.",
                count=len(file.points),
            )
        _log_contents(job.log, file)
        imported.issues += [point.issue for point in file.points if point.issue]
        job.log.warn_of_issues(imported.issues)
        layers = _layer_writer(job, file)
        parcels = file.parcels
        imported.add(layers.write_parcels([*parcels, *file.zones]))
        if job.is_given("POINTS"):
            imported.layers["POINTS"] = layers.write_points(file.points)
        if job.is_given("LAND_USES"):
            uses = [(parcel.number, use) for parcel in parcels for use in parcel.land_uses]
            imported.add(layers.write_parts("LAND_USES", tr("A land use of parcel"), uses))
        if job.is_given("RESTRICTIONS"):
            limits = [(parcel.number, limit) for parcel in parcels for limit in parcel.restrictions]
            imported.add(layers.write_parts("RESTRICTIONS", tr("A restriction of parcel"), limits))
        if job.is_given("NEIGHBOURS"):
            imported.layers["NEIGHBOURS"] = layers.write_neighbours(parcels)
    return imported


def _log_contents(log: Log, file: ExchangeFile) -> None:
    log.report_reading(file.log, [])
    log.info(
        tr(
            "In the file: parcels {parcels}, land uses {uses}, restrictions {restrictions}, "
            "neighbours {neighbours}, points {points}.",
            parcels=len(file.parcels),
            uses=sum(len(parcel.land_uses) for parcel in file.parcels),
            restrictions=sum(len(parcel.restrictions) for parcel in file.parcels),
            neighbours=sum(len(parcel.neighbours) for parcel in file.parcels),
            points=len(file.points),
        )
    )
    if uncoded := sum(parcel.has_uncoded_purpose for parcel in file.parcels):
        log.info(
            tr(
                "Parcels whose purpose or category has no code, and is left out: {count}.",
                count=uncoded,
            )
        )
    if file.zones:
        log.info(
            tr(
                "Territorial zones or cadastral quarters that are listed with the parcels: {count}.",
                count=len(file.zones),
            )
        )


def _layer_writer(job: Job, file: ExchangeFile) -> CadastralLayers:
    """Return a writer in the user's or else the file's system, with the points that cannot be in it."""
    points = [point for point in file.points if point.has_coordinates]
    crs = job.optional_crs("CRS")
    if not points:
        return CadastralLayers(job, crs, {})
    northing, easting = np.transpose([(point.north, point.east) for point in points])

    def name(index: int) -> str:
        return tr("Point {name}", name=points[index].name)

    number = next((parcel.number for parcel in file.parcels), "")
    median_point = float(np.median(northing)), float(np.median(easting))
    is_from_file = crs is None
    crs = crs or stated_crs(file.system, number, *median_point)
    if crs is None:
        job.log.info(
            tr(
                "The file gives its system as {stated}. Its coordinates are read as local ones.",
                stated=stated_title(file.system),
            )
        )
        warn_of_no_crs(job.log, northing, easting, name)
        return CadastralLayers(job, None, {})
    job.log.info(
        tr(
            "The file states {stated}; it is read in {crs}.",
            stated=stated_title(file.system),
            crs=crs.title,
        )
    )
    trusted = is_trusted(job) or (is_region_c(crs) and file.system.is_region_c)
    misplaced = point_errors(job.log, crs, northing, easting, name, is_trusted=trusted)
    warnings = (
        guess_warning(crs, file.system) if is_from_file else None,
        location_warning(crs, number, *median_point),
        region_warning(crs, file.system, number),
    )
    for warning in filter(None, warnings):
        job.log.warn(warning)
    reasons = {points[index].corner.point: reason for index, reason in misplaced.items()}
    return CadastralLayers(job, crs, reasons)
