"""The tool “Compute a geoid profile”."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...geodesy.bounds import METRES_IN_DEGREE
from ...geodesy.geoid.plausibility import disagreeing_repeats
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import trust_parameter
from ...toolkit.job import Job, Log, parameters
from ...toolkit.outputs import Field, FieldSet, FieldStyle, write_report
from ...toolkit.text import tr
from .profile_report import misclosure_warnings, profile_report, section_summary, traverse_summary
from .stations import Stations, name_parameter
from .traverses import Observations, Traverse, level_traverses, read_stations


class GeoidProfile(Algorithm):
    """A tool that computes geoid heights along traverses, from deflections of the vertical."""

    ID = "geoidprofile"
    GROUP = "geoid"
    GUIDE = GuidePage.HEIGHTS
    TAGS = (
        "geoid, deflection of the vertical, astronomical levelling, traverse, zenith camera, "
        "геоїд, відхилення прямовисної лінії, астрономічне нівелювання, хід, зенітна камера"
    )

    def displayName(self) -> str:
        return tr("Compute a geoid profile")

    def help(self) -> Help:
        return [
            tr("Gives geoid heights along a traverse from deflections of the vertical."),
            _fields(),
            tr(
                "If the traverse is a loop, or has two known heights, its misclosure is shared in "
                "proportion to length. The deflection is taken to change evenly between "
                "stations. An error of 1″ in it gives 4.8 mm a kilometre."
            ),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_fields())]

    def declare(self) -> Iterator[Any]:
        yield from _station_parameters()
        yield from _height_parameters()
        help = tr(
            "From 1 to 6, for the polynomial that smooths the profile. Left empty, it is "
            "chosen automatically."
        )
        yield parameters.not_negative(parameters.integer("DEGREE", tr("Degree"), help))
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT",
            tr("Geoid profile"),
            tr("The stations with the new fields."),
            parameters.POINTS,
        )
        yield parameters.report(
            tr("Report: geoid profile"),
            tr("The polynomials compared, and the profile with each curve."),
        )
        yield QgsProcessingOutputNumber("MISCLOSURE", tr("Largest misclosure, m"))

    def execute(self, job: Job) -> Results:
        stations = read_stations(job)
        traverses = level_traverses(job, stations)
        misclosures = []
        for traverse in traverses:
            job.log.info(traverse_summary(traverse))
            for section in traverse.profile.sections:
                job.log.info(section_summary(traverse, section))
                misclosures.append(section.misclosure)
            job.log.warn_of_each(misclosure_warnings(traverse))
        _warn_of_two_heights(job.log, stations, traverses)
        return {
            "OUTPUT": _write_profiles(stations, traverses),
            "MISCLOSURE": max(misclosures, key=abs, default=None),
            **write_report(job, lambda: profile_report(traverses, stations.crs)),
        }


def _fields() -> Iterator[Field]:
    help = tr("the distance along the traverse, m")
    yield Field("chainage", tr("Chainage, m"), help, FieldStyle.METRES)
    help = tr("the geoid's height, m; “Fit a local geoid” can use it")
    alias = tr("Height of the geoid, m")
    yield Field("geoid_h", alias, help, FieldStyle.METRES, stale_on_move=True)
    help = tr("that height smoothed by a polynomial along the traverse, m")
    yield Field("fitted", tr("Fitted, m"), help, FieldStyle.METRES)
    help = tr("the height less the smoothed one, m")
    yield Field("residual", tr("Residual, m"), help, FieldStyle.METRES)


def _station_parameters() -> Iterator[Any]:
    yield parameters.source(
        "INPUT", tr("Stations"), tr("Points at their geodetic positions."), parameters.POINTS
    )
    yield parameters.field(
        "ORDER_FIELD", tr("Field with the order"), tr("Left empty, the layer's own order.")
    )
    yield name_parameter()
    yield parameters.field(
        "XI_FIELD", tr("Field with ξ, seconds"), tr("The deflection toward the north.")
    )
    yield parameters.field(
        "ETA_FIELD", tr("Field with η, seconds"), tr("The deflection toward the east.")
    )
    help = tr("Instead of ξ and η: degrees, or text such as 50°27′03,2″.")
    yield parameters.advanced(
        parameters.field("ASTRO_LATITUDE_FIELD", tr("Field with astronomical latitude"), help)
    )
    yield parameters.advanced(
        parameters.field("ASTRO_LONGITUDE_FIELD", tr("Field with astronomical longitude"), help)
    )


def _height_parameters() -> Iterator[Any]:
    yield parameters.number(
        "START_HEIGHT",
        tr("Geoid height at the start, m"),
        tr("With 0, heights are relative."),
        default=0,
    )
    yield parameters.number(
        "END_HEIGHT", tr("Geoid height at the end, m"), tr("If known, for a single traverse.")
    )
    yield parameters.field(
        "TRAVERSE_FIELD", tr("Field that tells traverses apart"), tr("Each is computed alone.")
    )
    help = tr("Filled only at stations whose height is known; it overrules the two heights above.")
    yield parameters.field("KNOWN_FIELD", tr("Field with known geoid heights"), help)


def _warn_of_two_heights(
    log: Log, stations: Stations[Observations], traverses: list[Traverse]
) -> None:
    """Warn of a station that got two different heights.

    A traverse may cross itself or another, and no section checks it there.
    """
    used = np.concatenate([traverse.stations for traverse in traverses])
    heights = np.concatenate([traverse.profile.heights for traverse in traverses])
    latitude = stations.latitude[used]
    cos_latitude = np.cos(np.radians(latitude.mean()))
    z = (latitude + 1j * stations.longitude[used] * cos_latitude) * METRES_IN_DEGREE
    names = stations.names[used[disagreeing_repeats(z, heights)]]
    reason = tr(
        "One station got heights that differ by over 1 cm. Where traverses meet or cross "
        "themselves, they are not adjusted together."
    )
    log.tally(reason, names, len(names))


def _write_profiles(stations: Stations[Observations], traverses: list[Traverse]) -> str:
    chainage = np.full(len(stations), np.nan)
    heights = np.full(len(stations), np.nan)
    residuals = np.full(len(stations), np.nan)
    for traverse in traverses:
        chainage[traverse.stations] = traverse.profile.chainage
        heights[traverse.stations] = traverse.profile.heights
        residuals[traverse.stations] = traverse.chosen.accuracy.residuals
    values = {
        "chainage": chainage,
        "geoid_h": heights,
        "fitted": heights - residuals,
        "residual": residuals,
    }
    return stations.write("OUTPUT", _fields(), values)
