"""The origin from which the spheroidal coordinates p and q are counted."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from ...toolkit.job import Job, parameters
from ...toolkit.text import tr


class SpheroidalOrigin(NamedTuple):
    """The point from which p and q are counted, in degrees."""

    latitude: float
    longitude: float


def origin_parameters() -> Iterator[Any]:
    """Yield the advanced parameters ORIGIN_LATITUDE and ORIGIN_LONGITUDE."""
    help = tr(
        "Give both the latitude and the longitude to get the spheroidal coordinates p and "
        "q, counted from this origin."
    )
    labels = {
        "ORIGIN_LATITUDE": tr("Latitude of the origin of p, q"),
        "ORIGIN_LONGITUDE": tr("Longitude of the origin of p, q"),
    }
    for name, label in labels.items():
        yield parameters.advanced(parameters.text(name, label, help))


def read_origin(job: Job) -> SpheroidalOrigin | None:
    """Return the origin that the user gave, or None if both of its parameters are empty."""
    if not job.is_given("ORIGIN_LATITUDE") and not job.is_given("ORIGIN_LONGITUDE"):
        return None
    return SpheroidalOrigin(job.angle("ORIGIN_LATITUDE", "NS"), job.angle("ORIGIN_LONGITUDE", "EW"))
