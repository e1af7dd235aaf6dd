"""The parameters that the map sheet tools share: the scale, the datum and the style of names."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...geodesy.bounds import Bounds
from ...geodesy.sheets.scales import MILLION_HEIGHT, MILLION_WIDTH, SCALES, Scale, scale_of
from ...toolkit.crs import UCS_2000, Crs, is_abroad
from ...toolkit.job import Job, Log, parameters
from ...toolkit.text import tr

DEFAULT_DATUM = "EPSG:5561"  # UCS-2000
_DEFAULT_SCALE = scale_of(100_000)


def scale_parameter() -> Any:
    """Return the parameter SCALE, a choice among the map series."""
    return parameters.choice(
        "SCALE",
        tr("Scale"),
        tr("The scale of the map series."),
        [str(scale) for scale in SCALES],
        default=SCALES.index(_DEFAULT_SCALE),
    )


def datum_parameter() -> Any:
    """Return the parameter CRS, on whose datum the frames are parallels and meridians."""
    return parameters.crs(
        "CRS",
        tr("The map's datum"),
        tr(
            "Frames are parallels and meridians of this system's datum: EPSG:5561 for UCS-2000, "
            "EPSG:4284 for SK-42. In WGS 84 they would lie about 120 m off in Ukraine."
        ),
        DEFAULT_DATUM,
    )


def naming_parameters() -> Iterator[Any]:
    """Yield the parameters SPELLING and JOINED."""
    yield parameters.choice(
        "SPELLING",
        tr("Write names in"),
        tr("The digit form is safe in file names."),
        [tr("Cyrillic: M-36-25-В-г-2"), tr("Latin: M-36-25-C-d-2"), tr("Digits: m36-025-3-4-2")],
    )
    yield parameters.advanced(
        parameters.flag(
            "JOINED",
            tr("Join sheets beyond 60°"),
            tr("As they are published: in pairs from 60°, in threes or fours from 76°."),
            default=True,
        )
    )


def chosen_scale(job: Job) -> Scale:
    """Return the map series that SCALE names."""
    return SCALES[job.choice("SCALE")]


def chosen_datum(job: Job) -> Crs:
    """Return the geographic CRS of the parameter CRS, and name it in the log."""
    datum = job.crs("CRS").geographic
    job.log.info(tr("Frames are parallels and meridians of {datum}.", datum=datum.title))
    return datum


def warn_of_territory(log: Log, datum: Crs, bounds: Bounds | None) -> None:
    """Warn if sheets within `bounds` lie outside the territory where the datum is used.

    A sheet on the border may extend past the territory by the size of a 1:1 000 000 sheet.
    """
    if not bounds:
        return
    is_near = datum.territory.grown(across=MILLION_WIDTH, along=MILLION_HEIGHT).holds(bounds)
    if not is_near or (datum.shares_datum(Crs.epsg(UCS_2000)) and is_abroad(bounds)):
        log.warn(
            tr(
                "The sheets reach beyond the territory of {datum}. Check the map's datum.",
                datum=datum.name,
            )
        )
