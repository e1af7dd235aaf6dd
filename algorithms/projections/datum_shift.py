"""The shift between a datum and WGS 84, which a GNSS controller needs beside the projection."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsProcessingException

from ...toolkit.crs import WGS_84, Crs, Route, RouteFinder, describe_operation, is_ballpark
from ...toolkit.text import fixed, format_number, tr
from .study_area import StudyArea

_MIN_SHIFT_TO_WARN = 1  # metres; a smaller shift is listed with no warning
_CONVENTIONS = {"coordinate_frame": "Coordinate Frame", "position_vector": "Position Vector"}
# The steps that a pipeline may have round its Helmert step, and still be that shift alone.
_HELMERT_PIPELINE_STEPS = {"pipeline", "unitconvert", "axisswap", "push", "pop", "cart", "helmert"}
_SEVEN_PARAMETERS = {"proj", "x", "y", "z", "rx", "ry", "rz", "s", "convention"}


def datum_shift_rows(study_area: StudyArea) -> list[tuple[str, str]]:
    """Return labels and values that describe the datum's shift to WGS 84; none for WGS 84 itself.

    The shift is QGIS's default operation over the territory.
    """
    datum = study_area.datum
    wgs_84 = Crs.epsg(WGS_84)
    if datum.shares_datum(wgs_84):
        return []
    label = tr("Datum operation to WGS 84")
    unknown = [(label, tr("not known; calibrate the controller on known points"))]
    try:
        route = RouteFinder(datum, wgs_84, study_area.bounds).default()
    except QgsProcessingException:
        return unknown
    operation = route.operation
    if operation is None or is_ballpark(operation):
        return unknown
    displacement = _displacement(study_area, route)
    rows = [(label, describe_operation(operation)), *_helmert_rows(operation.pipeline, datum)]
    warning = tr(
        "a GNSS controller needs this operation too, or points will be about {distance} m off",
        distance=fixed(displacement, 0),
    )
    return [*rows, (tr("Take care"), warning)] if displacement >= _MIN_SHIFT_TO_WARN else rows


def _displacement(study_area: StudyArea, route: Route) -> float:
    """Return by how many metres the operation changes the coordinates of the territory's centre."""
    centre = np.transpose([study_area.territory.centre])
    moved = route.to_geographic(*study_area.datum.from_geographic(*centre))
    ellipsoid = study_area.datum.ellipsoid
    chord = np.subtract(ellipsoid.to_geocentric(*moved), ellipsoid.to_geocentric(*centre))
    return float(np.linalg.norm(chord))


def _helmert_rows(pipeline: str, datum: Crs) -> Iterator[tuple[str, str]]:
    """Yield labels and values of the pipeline's Helmert shift.

    Yield nothing unless the pipeline is one shift of up to seven parameters.
    """
    steps = [step for step in pipeline.split("+step") if "+proj=helmert" in step]
    has_other_steps = not set(re.findall(r"\+proj=(\w+)", pipeline)) <= _HELMERT_PIPELINE_STEPS
    if len(steps) != 1 or has_other_steps:
        return
    (step,) = steps
    values = dict(re.findall(r"\+(\w+)=(\S+)", step))
    if not set(values) <= _SEVEN_PARAMETERS:
        return

    def written(*names: str) -> str:
        return "; ".join(format_number(float(values.get(name, 0)) + 0, ".12g") for name in names)

    source, target = ("WGS 84", datum.name) if "+inv" in step else (datum.name, "WGS 84")
    yield tr("Direction of the parameters"), f"{source} → {target}"
    yield tr("ΔX; ΔY; ΔZ, m"), written("x", "y", "z")
    if any(float(values.get(name, 0)) for name in ("rx", "ry", "rz", "s")):
        convention = _CONVENTIONS[values.get("convention", "position_vector")]
        yield f"Rx; Ry; Rz, ″ ({convention})", written("rx", "ry", "rz")
        yield tr("Scale difference, ppm"), written("s")
