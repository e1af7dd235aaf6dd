"""Make a town's coordinate system from its key."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputString, QgsProcessingParameterNumber

from ...geodesy.bounds import Bounds
from ...geodesy.boxes import Box
from ...geodesy.longitudes import wrap
from ...geodesy.zones.keys import key_matrix
from ...toolkit.algorithm import Help, Results
from ...toolkit.crs import Centred, CoordinateCheck, Crs, convert, expectations, town_crs
from ...toolkit.crs_algorithm import CrsAlgorithm, save_parameter
from ...toolkit.guide import GuidePage
from ...toolkit.job import Job, Log, parameters
from ...toolkit.outputs import shapefile_crs_warning
from ...toolkit.text import dms, fixed, format_number, refusal, tr

# Limits on |scale − 1|. A zone's edge and a town's height together give less than the first.
_SCALE_WARNING_LIMIT = 0.001
_SCALE_REFUSAL_LIMIT = 0.01
# Degrees from the key's point to the town's own meridian: half a 6° zone, and its overlap.
_MAX_TOWN_MERIDIAN_OFFSET = 3.5
_SCALE_DECIMALS = 12


class LocalSystem(CrsAlgorithm):
    """The tool that makes a town's CRS from its key.

    A key ties the town's system to a parent zone: one point known in both, and perhaps a rotation,
    a scale and the town's own central meridian.
    """

    ID = "localsystem"
    GROUP = "zones"
    GUIDE = GuidePage.TOWN
    TAGS = (
        "town, city, local, key, custom, CRS, rotation, archive, "
        "місцева, міська, система координат, МСК, ключ переходу, поворот, архів"
    )

    def displayName(self) -> str:
        return tr("Make a town's system from its key")

    def help(self) -> Help:
        return [
            tr(
                "Makes a coordinate system from a town's key. Assign it to a layer in the town's "
                "coordinates, and the layer draws in the right place with its coordinates "
                "unchanged."
            ),
            tr(
                "The key is one point known in both systems, and perhaps a rotation, a scale and "
                "the town's own central meridian. Check the result on a second known point."
            ),
            _how_to_assign(),
            shapefile_crs_warning(),
        ]

    def declare(self) -> Iterator[Any]:
        yield parameters.required_crs(
            "CRS",
            tr("Parent zone"),
            tr("The Gauss-Krüger zone in which the key gives its point, as in SK-42 or SK-63."),
        )
        help = tr("The key's point in the town's system, in metres.")
        yield _coordinate_parameter("LOCAL_X", tr("Local X (north)"), help)
        yield _coordinate_parameter("LOCAL_Y", tr("Local Y (east)"), help)
        help = tr("The same point in the parent zone, in metres. Y (east) has the zone's prefix.")
        yield _coordinate_parameter("PARENT_X", tr("X (north) in the parent zone"), help)
        yield _coordinate_parameter("PARENT_Y", tr("Y (east) in the parent zone"), help)
        yield parameters.text(
            "ROTATION",
            tr("Rotation"),
            tr(
                "The grid bearing of the local X axis, clockwise from the parent's, as 0°12′30″ or "
                "-0 12 30. Left empty, zero."
            ),
        )
        scale = parameters.number(
            "SCALE_FACTOR",
            tr("Scale factor"),
            tr("A local length divided by the same length in the parent. Left empty, 1."),
        )
        scale.setMetadata({"widget_wrapper": {"decimals": _SCALE_DECIMALS}})
        yield scale
        yield parameters.text(
            "CENTRAL_MERIDIAN",
            tr("Own central meridian"),
            tr(
                "Only if the town has one, as 31°15′. The point is still given in the parent zone; "
                "the rotation and the scale then apply to the plane of this meridian."
            ),
        )
        yield parameters.text(
            "NAME", tr("Name of the new system"), tr("As logs and statements will show it.")
        )
        save = save_parameter()
        save.setGuiDefaultValueOverride(True)
        yield save
        yield QgsProcessingOutputString("CRS_WKT", tr("The new coordinate system, as WKT"))

    def execute(self, job: Job) -> Results:
        parent = _read_parent(job)
        local_point = _read_point(job, "LOCAL_X", "LOCAL_Y")
        parent_point = _read_point(job, "PARENT_X", "PARENT_Y")
        _check_parent_point(job.log, parent, parent_point, local_point)
        rotation = job.angle("ROTATION") if job.is_given("ROTATION") else 0.0
        scale = _read_scale(job)
        northing = np.array([parent_point.real])
        easting = np.array([parent_point.imag])
        (latitude,), (longitude,) = parent.to_geographic(northing, easting)
        plane = _base_plane(job, parent, longitude)
        northing, easting = convert(parent, plane, northing, easting)
        crs = town_crs(
            parent=plane,
            local_point=local_point,
            parent_point=complex(northing[0], easting[0]),
            matrix=key_matrix(rotation, scale),
            name=job.text("NAME").strip() or tr("Local system"),
        )
        job.log.info_values(
            [
                (tr("Name of the new system"), crs.name),
                (tr("Parent zone"), parent.title),
                (tr("The rotation and the scale apply to"), plane.title),
                (tr("Local X (north)"), fixed(local_point.real, 3)),
                (tr("Local Y (east)"), fixed(local_point.imag, 3)),
                (tr("The point's latitude and longitude"), f"{dms(latitude)}; {dms(longitude)}"),
                (tr("Rotation"), dms(rotation)),
                (tr("Scale factor"), format_number(scale, ".12g")),
            ]
        )
        job.log.info(
            tr(
                "One point cannot show a wrong sign of the rotation, or a swap of the local X and "
                "Y. Check the system on a second known point."
            )
        )
        job.log.info(_how_to_assign())
        job.log.info(shapefile_crs_warning())
        self.save_after_run(job, crs)
        return {"CRS_WKT": crs.wkt}


def _how_to_assign() -> str:
    return tr(
        "To assign the system, run with “Add to QGIS's list of systems” ticked. Then open the "
        "layer's Properties ▸ Source, press the globe beside its coordinate system, and choose the "
        "new one by its name among the user-defined systems. Do not reproject the layer."
    )


def _coordinate_parameter(name: str, label: str, help: str) -> QgsProcessingParameterNumber:
    kind = QgsProcessingParameterNumber.Type.Double
    return parameters.with_help(QgsProcessingParameterNumber(name, label, kind), help)


def _read_parent(job: Job) -> Crs:
    parent = job.crs("CRS")
    if parent.gauss_kruger is None or parent.unit != 1:
        raise refusal(
            "{crs} is not a Gauss-Krüger plane in metres. Choose the zone in which the key gives "
            "its point.",
            crs=parent.title,
        )
    return parent


def _read_point(job: Job, northing_name: str, easting_name: str) -> complex:
    """Return the values of two parameters as northing + i·easting."""
    for name in (northing_name, easting_name):
        if not job.is_given(name) or not math.isfinite(job.number(name)):
            raise refusal("Give a number for “{label}”.", label=job.label(name))
    return complex(job.number(northing_name), job.number(easting_name))


def _check_parent_point(log: Log, parent: Crs, point: complex, local_point: complex) -> None:
    """Refuse a key's point that lies outside the parent zone's area, naming the likely mistake."""
    usual = expectations(parent).usual
    box = Box.at(point.real, point.imag)
    coordinate_check = CoordinateCheck(parent, box)
    if usual.holds(box):
        if coordinate_check.swap_warning():
            log.warn(
                tr(
                    "In {crs} the key's point is possible with X and Y in either order. Check its "
                    "latitude and longitude below.",
                    crs=parent.title,
                )
            )
        return
    mistakes = coordinate_check.whole_layer_mistakes()
    if usual.holds(Box.at(local_point.real, local_point.imag)):
        cause = tr("the local and the parent coordinates have changed places")
    elif mistakes:
        cause = coordinate_check.describe(mistakes)
    else:
        cause = tr("a digit is wrong, or the point is in another zone")
    raise refusal(
        "The key's point X (north) {north:.10g}, Y (east) {east:.10g} does not fit {crs}: it seems "
        "that {mistake}. Correct the point, or choose its zone.",
        north=point.real,
        east=point.imag,
        crs=parent.title,
        mistake=cause,
    )


def _read_scale(job: Job) -> float:
    scale = job.number("SCALE_FACTOR") if job.is_given("SCALE_FACTOR") else 1.0
    departure = abs(scale - 1)
    if not departure <= _SCALE_REFUSAL_LIMIT:
        raise refusal(
            "The scale factor is {scale:.10g}, over 1 % from 1. Give it as a ratio of lengths: "
            "+25 ppm is 1.000025.",
            scale=scale,
        )
    if departure > _SCALE_WARNING_LIMIT:
        job.log.warn(
            tr(
                "The scale factor {scale:.10g} changes lengths by over 1 m in a kilometre, which "
                "is unusual for a town. Check it.",
                scale=scale,
            )
        )
    return scale


def _base_plane(job: Job, parent: Crs, longitude: float) -> Crs:
    """Return the plane that the key rotates and scales: the parent, or that of the town's meridian."""
    if not job.is_given("CENTRAL_MERIDIAN"):
        return parent
    meridian = job.angle("CENTRAL_MERIDIAN", "EW")
    if abs(wrap(meridian - longitude)) > _MAX_TOWN_MERIDIAN_OFFSET:
        raise refusal(
            "The central meridian {meridian:g}° is far from the key's point, at longitude "
            "{longitude:.2f}°. Correct it, or leave it empty.",
            meridian=meridian,
            longitude=longitude,
        )
    return Centred("", parent).zone_for(Bounds.at(0, meridian)).crs
