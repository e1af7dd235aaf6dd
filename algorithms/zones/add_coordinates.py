"""Write each point's geodetic and Gauss-Krüger coordinates into its attributes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...geodesy import to_spheroidal
from ...geodesy.arrays import Array
from ...geodesy.longitudes import wrap
from ...geodesy.notation import write_angle
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import Strips, Zone
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import (
    Batch,
    feature_bounds,
    input_layer,
    is_trusted,
    reject_multipart,
    trust_parameter,
)
from ...toolkit.job import Job, field_parameter, operation_parameter, parameters
from ...toolkit.outputs import (
    Field,
    FieldSet,
    FieldStyle,
    Origin,
    Values,
    always_written,
    copy_layer,
    origin_of,
    written_on_request,
)
from ...toolkit.text import listed, tr
from ...toolkit.zoning import (
    Placement,
    chosen_zoning,
    datum_move,
    project,
    region_parameter,
    report_fit,
    system_parameter,
    zone_numbers,
    zone_parameter,
)
from .spheroidal_origin import SpheroidalOrigin, origin_parameters, read_origin


class AddCoordinates(Algorithm):
    ID = "addcoordinates"
    GROUP = "zones"
    GUIDE = GuidePage.ZONES
    TAGS = (
        "gauss, kruger, latitude, longitude, convergence, scale, geocentric, DMS, SK-63, "
        "гаусс, крюгер, широта, довгота, зближення меридіанів, масштаб, геоцентричні, СК-63"
    )
    NAMES_SYSTEM = False  # the layer's system is not that of the new fields

    def displayName(self) -> str:
        return tr("Add coordinates to points")

    def help(self) -> Help:
        return [
            tr("Writes each point's geodetic and Gauss-Krüger coordinates into new fields."),
            tr("The new fields are:"),
            always_written(_fields()),
            tr("These are added on request:"),
            written_on_request(_fields()),
            tr(
                "Unless a zone is given, each point is computed in its own. The geometry is not "
                "changed. A point without a result gets NULL and is counted in the log. The "
                "projection is good to 0.001 mm; a change of datum is as good as its operation."
            ),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_fields())]

    def declare(self) -> Iterator[Any]:
        help = tr("Points in any coordinate system.")
        yield parameters.source("INPUT", tr("Points"), help, parameters.POINTS)
        yield system_parameter()
        yield zone_parameter(tr("Left empty, each point takes its own zone."))
        yield region_parameter()
        yield field_parameter()
        yield parameters.flag(
            "DMS", tr("Add degrees, minutes and seconds"), tr("As text, to 0.0001″ (3 mm).")
        )
        yield parameters.flag(
            "GEOCENTRIC", tr("Add geocentric X, Y, Z"), tr("On the ellipsoid of the chosen system.")
        )
        yield from origin_parameters()
        yield operation_parameter()
        yield trust_parameter()
        help = tr("The same points with the new fields.")
        yield parameters.sink("OUTPUT", tr("With coordinates"), help, parameters.POINTS)

    def execute(self, job: Job) -> Results:
        origin = read_origin(job)
        placement = Placement(job, input_layer(job, "INPUT"), chosen_zoning(job), is_trusted(job))
        dms = job.flag("DMS")
        geocentric = job.flag("GEOCENTRIC")
        fields = _fields(dms, geocentric, spheroidal=bool(origin))
        points = _Points(placement, dms, geocentric, origin)
        output = copy_layer(
            job, placement.layer, points.compute, fields, origin=_recorded(placement)
        )
        points.report()
        return {"OUTPUT": output}


def _fields(
    dms: bool = False, geocentric: bool = False, spheroidal: bool = False
) -> Iterator[Field]:
    help = tr("latitude and longitude, in degrees")
    yield Field("lat", tr("Latitude, °"), help, FieldStyle.DEGREES, is_positional=True)
    yield Field("lon", tr("Longitude, °"), help, FieldStyle.DEGREES, is_positional=True)
    help = tr("the zone's number")
    yield Field("zone", tr("Zone"), help, FieldStyle.INTEGER)
    help = tr("X (north) and Y (east) on the plane")
    yield Field("x_north", tr("X (north), m"), help, FieldStyle.METRES, is_positional=True)
    yield Field("y_east", tr("Y (east), m"), help, FieldStyle.METRES, is_positional=True)
    help = tr("the convergence of meridians, in degrees")
    yield Field("converg", tr("Convergence, °"), help, FieldStyle.BEARING, is_positional=True)
    help = tr("the point scale")
    yield Field("scale", tr("Point scale"), help, FieldStyle.SCALE)
    help = tr("degrees, minutes and seconds, as text")
    alias = tr("Latitude, ° ′ ″")
    yield Field("lat_dms", alias, help, FieldStyle.TEXT, wanted=dms, is_positional=True)
    alias = tr("Longitude, ° ′ ″")
    yield Field("lon_dms", alias, help, FieldStyle.TEXT, wanted=dms, is_positional=True)
    help = tr(
        "geocentric coordinates; the point's Z, or 0, is taken as its height above the ellipsoid"
    )
    alias = tr("Geocentric {axis}, m", axis="X")
    yield Field("geoc_x", alias, help, FieldStyle.METRES, wanted=geocentric, is_positional=True)
    alias = tr("Geocentric {axis}, m", axis="Y")
    yield Field("geoc_y", alias, help, FieldStyle.METRES, wanted=geocentric, is_positional=True)
    alias = tr("Geocentric {axis}, m", axis="Z")
    yield Field("geoc_z", alias, help, FieldStyle.METRES, wanted=geocentric, is_positional=True)
    help = tr("metres north along the meridian of the origin")
    alias = tr("Spheroidal {axis}, m", axis="p")
    yield Field("sph_p", alias, help, FieldStyle.METRES, wanted=spheroidal, is_positional=True)
    help = tr("metres east along the perpendicular to that meridian")
    alias = tr("Spheroidal {axis}, m", axis="q")
    yield Field("sph_q", alias, help, FieldStyle.METRES, wanted=spheroidal, is_positional=True)


def _recorded(placement: Placement) -> Origin:
    """Return the layer's origin, and the datum shift that only the new fields have been through."""
    origin = origin_of(placement.layer)
    if shift := datum_move(placement).text:
        return origin.then(tr("For the fields with coordinates: {origin}", origin=shift))
    return origin


class _Points:
    def __init__(
        self, placement: Placement, dms: bool, geocentric: bool, origin: SpheroidalOrigin | None
    ) -> None:
        self._placement = placement
        self._dms = dms
        self._geocentric = geocentric
        self._origin = origin
        self._one_zone = None
        if placement.named_zone or (placement.bounds and not isinstance(placement.system, Strips)):
            self._one_zone = placement.layer_zone()
        elif placement.bounds:
            placement.require_some_zone()
        self._zones: dict[int | None, Zone] = {}
        self._has_heights = False

    def compute(self, batch: Batch) -> Values:
        ellipsoid = self._placement.system.datum.ellipsoid
        reject_multipart(batch, batch.vertices.counts)
        vertex_latitude, vertex_longitude = self._placement.locate(batch)
        values: dict[str, Any] = self._in_zones(batch, vertex_latitude, vertex_longitude)
        latitude = values["lat"] = batch.at_points(vertex_latitude)
        longitude = values["lon"] = wrap(batch.at_points(vertex_longitude))
        if self._dms:
            values["lat_dms"] = _written(latitude)
            values["lon_dms"] = _written(longitude)
        if self._origin:
            p, q = to_spheroidal(ellipsoid, self._origin, latitude, longitude)
            batch.remark(np.isnan(p), tr("No p and q: over 89° of longitude from the origin."))
            values.update(sph_p=p, sph_q=q)
        if self._geocentric:
            z = np.nan_to_num(batch.at_points(batch.vertices.z))
            height = z * (self._placement.source.height_unit or 1)
            self._has_heights |= bool(height.any())
            geocentric = ellipsoid.to_geocentric(latitude, longitude, height)
            values.update(zip(("geoc_x", "geoc_y", "geoc_z"), geocentric))
        return values

    def _in_zones(self, batch: Batch, latitude: Array, longitude: Array) -> dict[str, Array]:
        """The columns that depend on each point's zone."""
        columns: dict[str, Array] = defaultdict(lambda: np.full(len(batch), np.nan))
        for zone, which in self._zones_of(batch, latitude, longitude):
            self._zones[zone.number] = zone
            own_longitude = np.where(batch.vertices.spread(which), longitude, np.nan)
            northing, easting = project(
                batch, self._placement.source, zone, latitude, own_longitude
            )
            point = zone.projection.forward(latitude, own_longitude)
            by_vertex = {
                "zone": np.full(len(latitude), np.nan if zone.number is None else zone.number),
                "x_north": northing,
                "y_east": easting,
                "converg": point.convergence,
                "scale": point.scale,
            }
            for name, values in by_vertex.items():
                columns[name][which] = batch.at_points(values)[which]
        return columns

    def _zones_of(
        self, batch: Batch, latitude: Array, longitude: Array
    ) -> list[tuple[Zone, Array]]:
        """Each zone that the batch has points in, and which those are."""
        if self._one_zone:
            return [(self._one_zone, batch.good.copy())]
        placement = self._placement
        numbers = zone_numbers(placement.system, batch, feature_bounds(batch, latitude, longitude))
        present = np.unique(numbers[batch.good]).tolist()
        return [(placement.zone(number), numbers == number) for number in present]

    def report(self) -> None:
        placement = self._placement
        log = placement.log
        for zone in self._zones.values():
            log.info(tr("Zone: {crs}.", crs=zone.crs.title))
        if self._one_zone:
            report_fit(log, placement.system, self._one_zone, placement.bounds)
        elif len(self._zones) > 1:
            log.warn(
                tr(
                    "The points lie in zones {zones}, each in its own. To measure between them, "
                    "enter one zone for all.",
                    zones=listed(sorted(number or 0 for number in self._zones)),
                )
            )
        if self._geocentric:
            self._report_heights()

    def _report_heights(self) -> None:
        log = self._placement.log
        source = self._placement.source
        datum = self._placement.system.datum
        is_unit_known = source.height_unit or source.is_geographic or source.unit == 1
        if self._has_heights and not is_unit_known:
            log.warn(tr("The layer's system is not in metres, but Z is taken as metres."))
        text = tr(
            "Geocentric coordinates take Z, or 0 where there is none, as the height above "
            "the ellipsoid of {datum}. No geoid or datum shift is applied to it.",
            datum=datum.geographic.name,
        )
        if self._has_heights and not source.shares_datum(datum):
            log.warn(text)
        else:
            log.info(text)


def _written(angles: Array) -> list[str | None]:
    return [None if np.isnan(angle) else write_angle(angle) for angle in angles.tolist()]
