"""Parcels from the Ukrainian cadastral exchange file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ...geodesy.arrays import Array
from ...geodesy.zones.numbering import PREFIX
from .. import parameters
from ..areas.measuring import Measurer
from ..base import Algorithm, Results
from ..columns import Column
from ..crs import Crs
from ..job import Job
from ..output import write_new_layer
from ..readers.cadastral_xml import ExchangeFile, Parcel
from ..text import refusal, tr, translate
from ..wkb import Vertices, points
from ..zones.screening import screen_points, trust_parameter
from ..zones.systems import UCS_2000, Strips, System, zone_system

_SYSTEMS = {
    "USC2000": System.UCS_6,
    "SC42": System.SK42_6,
    "SC42_3": System.SK42_3,
    "SC63X": System.SK63_X,
}
_MOST_LOGGED = 20
_NUMBERS = ("x_north", "y_east", "height", "err_x", "err_y", "err_h")


class ImportCadastralXml(Algorithm):
    ID, GROUP = "importcadastralxml", "exchange"
    TAGS = (
        "cadastre, XML, exchange file, parcel, cadastral number, SK-63, import, "
        "кадастр, обмінний файл, ділянка, кадастровий номер, СК-63, імпорт"
    )

    def displayName(self) -> str:
        return tr("Import a cadastral XML file")

    def help(self) -> list[str]:
        return [
            tr("Reads the parcels of a Ukrainian cadastral exchange file."),
            tr(
                "cadnum: the cadastral number. area_doc: the recorded area in hectares. xml_note: why "
                "a parcel has no geometry, or that it is over 0.1 % off its recorded area."
            ),
            tr(
                "On request, the points: point is the name; x_north, y_east and height are as in the "
                "file, unrounded; err_x, err_y and err_h are their errors."
            ),
            tr(
                "The coordinate system is taken from the file and from the prefix of Y; where that is "
                "not enough, enter it. Owners' data are never read. The limit is 200 MB."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield parameters.file("INPUT", tr("Exchange file"), tr("An XML file of schema 0.7."))
        yield parameters.crs(
            "CRS", tr("Coordinate system"), tr("Left empty, it is found from the file.")
        )
        yield trust_parameter()
        yield parameters.sink("OUTPUT", tr("Parcels"), tr("With their holes."), parameters.POLYGONS)
        yield parameters.optional_sink(
            "POINTS", tr("Boundary points"), tr("All points of the file."), parameters.POINTS
        )

    def execute(self, job: Job) -> Results:
        file = ExchangeFile(job.input_file("INPUT"))
        parcels, ids = list(file.parcels()), list(file.points)
        notes = [translate(p.fault.message) if p.fault else None for p in parcels]
        if all(notes):
            raise refusal(
                "The file has no parcel that can be read. {faults}",
                faults=" ".join(_named(parcels, notes)[:5]),
            )
        numbers = np.array([values for _, values in file.points.values()], dtype=float).T
        y, x = numbers[:2]
        crs = job.crs("CRS") if job.is_given("CRS") else _stated_crs(file, x, y)
        job.info(
            tr(
                "The file states {stated}; it is read in {crs}.",
                stated=f"{file.system} {file.system_detail}".strip() or "—",
                crs=crs.title,
            )
        )
        screen_points(job, crs, x, y, lambda index: tr("Point {name}", name=ids[index]))
        job.advance(50)
        shapes = [_shape(file, parcel) for parcel in parcels]
        notes = [note or doubt for note, doubt in zip(notes, _doubts(parcels, shapes, crs))]
        faults = _named(parcels, notes)
        for fault in faults[:_MOST_LOGGED]:
            job.warn(fault)
        if len(faults) > _MOST_LOGGED:
            job.warn(tr("Parcels with faults: {count}; xml_note names each.", count=len(faults)))

        columns = Column("cadnum", str), Column("area_doc"), Column("xml_note", str)
        values = {
            "cadnum": [p.number or None for p in parcels],
            "area_doc": [p.hectares for p in parcels],
            "xml_note": notes,
        }
        results = {
            "OUTPUT": write_new_layer(
                job, "OUTPUT", columns, values, shapes, QgsWkbTypes.Type.MultiPolygon, crs
            )
        }
        if job.is_given("POINTS"):
            table = {
                "point": [name or key for key, (name, _) in file.points.items()],
                **dict(zip(_NUMBERS, numbers)),
            }
            fields = (Column("point", str), *map(Column, _NUMBERS))
            results["POINTS"] = write_new_layer(
                job, "POINTS", fields, table, points(x, y), QgsWkbTypes.Type.Point, crs
            )
        return results


def _named(parcels: list[Parcel], notes: list[str | None]) -> list[str]:
    return [
        tr("Parcel {name}: {fault}", name=parcel.number, fault=note)
        for parcel, note in zip(parcels, notes)
        if note
    ]


def _doubts(parcels: list[Parcel], shapes: list[QgsGeometry], crs: Crs) -> Iterator[str | None]:
    """A wrong digit, a lost point or a lost hole shows as a departure from the recorded area."""
    has_shape = np.array([not shape.isNull() for shape in shapes])
    areas, _ = Measurer(crs).measure(Vertices(shapes), has_shape, shapes.__getitem__)
    for parcel, shape, grid, ell in zip(parcels, shapes, areas.grid, areas.ellipsoidal):
        recorded = np.nan if parcel.hectares is None else parcel.hectares * 10_000
        if not shape.isNull() and not shape.isGeosValid():
            yield tr("Its boundary crosses itself.")
        elif min(abs(grid - recorded), abs(ell - recorded)) > 1 + recorded / 1000:
            yield tr(
                "Its boundary encloses {found:.4f} ha, but {recorded:.4f} ha are recorded.",
                found=grid / 10_000,
                recorded=parcel.hectares,
            )
        else:
            yield None


def _stated_crs(file: ExchangeFile, x: Array, y: Array) -> Crs:
    ucs, prefixes = Crs.epsg(UCS_2000), np.unique(x // PREFIX).astype(int).tolist()
    if file.system == "WGS84" and np.abs([x, y]).max() <= 180:
        return Crs.epsg(4326)
    region = re.fullmatch(r"[MМ][CС][KК]\W*(\d\d)", file.system_detail, re.IGNORECASE)
    if file.system == "Local" and region:
        return zone_system(System.UCS_REGIONAL, ucs).zone(int(region[1])).crs
    choice = _SYSTEMS.get(file.system + file.system_detail * (file.system == "SC63"))
    system = None if choice is None else zone_system(choice, ucs)
    if isinstance(system, Strips) and len(prefixes) == 1 and prefixes[0] in system.numbers:
        return system.zone(prefixes[0]).crs
    raise refusal(
        "The file states {stated}, and with Y near {east:.0f} that does not tell the zone. "
        "Enter the coordinate system.",
        stated=f"{file.system} {file.system_detail}".strip() or "—",
        east=x[0],
    )


def _shape(file: ExchangeFile, parcel: Parcel) -> QgsGeometry:
    def place(key: str) -> QgsPointXY:
        north, east = file.points[key][1][:2]
        return QgsPointXY(east, north)

    parts = [[list(map(place, ring)) for ring in polygon] for polygon in parcel.polygons]
    return QgsGeometry.fromMultiPolygonXY(parts) if parts else QgsGeometry()
