"""Write each point's geodetic and Gauss-Krüger coordinates into its attributes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...geodesy import to_spheroidal
from ...geodesy.longitudes import wrap
from ...geodesy.notation import write_angle
from .. import parameters
from ..base import Algorithm, Results
from ..columns import Column, Values
from ..datums import operation_parameter
from ..extent import feature_bounds, reject_multipart
from ..job import Job
from ..layer import Batch
from ..output import copy_layer
from ..text import listed, tr
from .placement import Placement, system_parameter, zone_parameter
from .screening import trust_parameter
from .systems import Strips, Zone


class AddCoordinates(Algorithm):
    ID, GROUP = "addcoordinates", "zones"
    TAGS = (
        "gauss, kruger, latitude, longitude, convergence, scale, geocentric, DMS, SK-63, "
        "гаусс, крюгер, широта, довгота, зближення меридіанів, масштаб, геоцентричні, СК-63"
    )

    def displayName(self) -> str:
        return tr("Add coordinates to points")

    def help(self) -> list[str]:
        return [
            tr("Writes each point's geodetic and Gauss-Krüger coordinates into new fields."),
            tr(
                "lat, lon: degrees on the chosen system's datum. zone: the zone's number. x_north, "
                "y_east: metres. converg: the bearing of grid north from true north, in degrees. "
                "scale: the point scale."
            ),
            tr(
                "On request, lat_dms and lon_dms: degrees, minutes and seconds; geoc_x, geoc_y and "
                "geoc_z: geocentric coordinates, with the point's Z as its height above the "
                "ellipsoid, or 0 where there is none; sph_p and sph_q: metres north along an origin's "
                "meridian, and east along the perpendicular to it."
            ),
            tr(
                "Unless a zone is given, each point is computed in its own. The geometry is not "
                "changed. A point without a result gets NULL and is counted in the log. The "
                "projection is good to 0.001 mm; a change of datum is as good as its operation."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        help = tr("Points in any coordinate system.")
        yield parameters.source("INPUT", tr("Points"), help, parameters.POINTS)
        yield system_parameter()
        yield zone_parameter(tr("Left empty, each point takes its own zone."))
        yield parameters.flag(
            "DMS", tr("Add degrees, minutes and seconds"), tr("As text, to 0.0001″ (3 mm).")
        )
        yield parameters.flag(
            "GEOCENTRIC", tr("Add geocentric X, Y, Z"), tr("On the ellipsoid of the chosen system.")
        )
        help = tr("With both, the rectangular spheroidal p and q from this origin are added.")
        yield parameters.advanced(
            parameters.text("ORIGIN_LATITUDE", tr("Latitude of the origin of p, q"), help)
        )
        yield parameters.advanced(
            parameters.text("ORIGIN_LONGITUDE", tr("Longitude of the origin of p, q"), help)
        )
        yield operation_parameter()
        yield trust_parameter()
        help = tr("The same points with the new fields.")
        yield parameters.sink("OUTPUT", tr("With coordinates"), help, parameters.POINTS)

    def execute(self, job: Job) -> Results:
        origin = None
        if job.is_given("ORIGIN_LATITUDE") or job.is_given("ORIGIN_LONGITUDE"):
            origin = job.angle("ORIGIN_LATITUDE", "NS"), job.angle("ORIGIN_LONGITUDE", "EW")
        placement = Placement(job)
        dms, geocentric = job.flag("DMS"), job.flag("GEOCENTRIC")
        columns = [
            *map(Column, ("lat", "lon")),
            Column("zone", int),
            *map(Column, ("x_north", "y_east", "converg", "scale")),
            *(Column(name, str, dms) for name in ("lat_dms", "lon_dms")),
            *(Column(name, float, geocentric) for name in ("geoc_x", "geoc_y", "geoc_z")),
            *(Column(name, float, bool(origin)) for name in ("sph_p", "sph_q")),
        ]
        points = _Points(placement, dms, geocentric, origin)
        output = copy_layer(placement.layer, points.compute, columns)
        points.report()
        return {"OUTPUT": output}


class _Points:
    def __init__(
        self, placement: Placement, dms: bool, geocentric: bool, origin: tuple[float, float] | None
    ) -> None:
        self._origin = origin
        self._placement, self._dms, self._geocentric = placement, dms, geocentric
        self._one_zone = None
        if placement.named_zone or (placement.bounds and not isinstance(placement.system, Strips)):
            self._one_zone = placement.layer_zone()
        elif placement.bounds:
            placement.require_some_zone()
        self._zones: dict[int | None, Zone] = {}
        self._has_heights = False

    def compute(self, batch: Batch) -> Values:
        placement, vertices = self._placement, batch.vertices
        reject_multipart(batch, vertices.counts)
        latitude, longitude = placement.locate(batch)
        if self._one_zone:
            zones = [(self._one_zone, batch.good.copy())]
        else:
            numbers = placement.zone_numbers(batch, feature_bounds(batch, latitude, longitude))
            zones = [
                (placement.zone(n), numbers == n) for n in np.unique(numbers[batch.good]).tolist()
            ]

        of_points = batch.at_points
        grid = np.full((5, len(batch)), np.nan)
        for zone, which in zones:
            self._zones[zone.number] = zone
            mine = np.where(vertices.spread(which), longitude, np.nan)
            x, y = placement.project(batch, zone, latitude, mine)
            point = zone.projection.forward(latitude, mine)
            number = np.full(len(latitude), np.nan if zone.number is None else zone.number)
            rows = (number, y, x, point.convergence, point.scale)
            grid[:, which] = [of_points(row)[which] for row in rows]
        values: dict[str, Any] = dict(zip(("zone", "x_north", "y_east", "converg", "scale"), grid))
        lat, lon = of_points(latitude), wrap(of_points(longitude))
        values.update(lat=lat, lon=lon)
        if self._dms:
            for name, angles in (("lat_dms", lat), ("lon_dms", lon)):
                values[name] = [None if np.isnan(a) else write_angle(a) for a in angles.tolist()]
        if self._origin:
            values["sph_p"], values["sph_q"] = to_spheroidal(
                placement.system.datum.ellipsoid, self._origin, lat, lon
            )
            batch.remark(
                np.isnan(values["sph_p"]), tr("No p and q: over 89° of longitude from the origin.")
            )
        if self._geocentric:
            height = np.nan_to_num(of_points(vertices.z)) * (placement.source.height_unit or 1)
            self._has_heights |= bool(height.any())
            xyz = placement.system.datum.ellipsoid.to_geocentric(lat, lon, height)
            values.update(zip(("geoc_x", "geoc_y", "geoc_z"), xyz))
        return values

    def report(self) -> None:
        placement, job = self._placement, self._placement.job
        for zone in self._zones.values():
            job.info(tr("Zone: {crs}.", crs=zone.crs.title))
        if self._one_zone:
            placement.report_fit(self._one_zone, placement.bounds)
        elif len(self._zones) > 1:
            job.warn(
                tr(
                    "The points lie in zones {zones}, each in its own. To measure between them, "
                    "enter one zone for all.",
                    zones=listed(sorted(number or 0 for number in self._zones)),
                )
            )
        if self._geocentric:
            datum = placement.system.datum
            say = (
                job.info
                if placement.source.shares_datum(datum) or not self._has_heights
                else job.warn
            )
            source = placement.source
            if self._has_heights and not (
                source.height_unit or source.is_geographic or source.unit == 1
            ):
                job.warn(tr("The layer's system is not in metres, but Z is taken as metres."))
            say(
                tr(
                    "Geocentric coordinates take Z, or 0 where there is none, as the height above "
                    "the ellipsoid of {datum}. No geoid or datum shift is applied to it.",
                    datum=datum.geographic.name,
                )
            )
