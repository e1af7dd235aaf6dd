"""The choice between areas on the plane and on the ellipsoid, and the notes that name both."""

from __future__ import annotations

from enum import IntEnum
from typing import Any

from ...toolkit.crs import Crs
from ...toolkit.job import Job, parameters
from ...toolkit.text import refusal, tr


class _Surface(IntEnum):
    PLANE = 0
    ELLIPSOID = 1


def surface_parameter(help: str) -> Any:
    """Return the parameter AREA."""
    surfaces = [tr("On the plane"), tr("On the ellipsoid")]
    return parameters.choice("AREA", tr("Kind of area"), help, surfaces)


def is_on_ellipsoid(job: Job, crs: Crs | None) -> bool:
    """Return whether AREA asks for the ellipsoid, and refuse that for an unknown system."""
    on_ellipsoid = job.choice("AREA") == _Surface.ELLIPSOID
    if on_ellipsoid and crs is None:
        raise refusal(
            "The parcels have no known coordinate system, so they have no area on the "
            "ellipsoid. Assign their system, or choose the area on the plane."
        )
    return on_ellipsoid


def plane_note(crs: Crs | None) -> str:
    """Return the sentence, for a log or a report, that names the plane of the areas."""
    if crs and crs.is_geographic:
        return tr("Plane areas are in each parcel's own 6° zone.")
    return tr("Plane areas are in {crs}.", crs=crs.title if crs else tr("local system"))


def ellipsoid_note(crs: Crs) -> str:
    """Return the sentence, for a log or a report, that names the datum of the areas."""
    return tr("Areas are on the ellipsoid of {datum}.", datum=crs.geographic.title)
