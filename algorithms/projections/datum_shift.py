"""The shift between a datum and WGS 84, which a GNSS controller needs beside the projection."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsProcessingException

from ...toolkit.crs import WGS_84, Crs, Operations, Route, describe_operation, is_ballpark
from ...toolkit.text import figure, fixed, tr
from .region import Region

_NOTABLE_SHIFT = 1  # metres
_CONVENTIONS = {"coordinate_frame": "Coordinate Frame", "position_vector": "Position Vector"}
# The steps that a pipeline may have round its Helmert step, and still be that shift alone.
_PLAIN_STEPS = {"pipeline", "unitconvert", "axisswap", "push", "pop", "cart", "helmert"}
_SEVEN_PARAMETERS = {"proj", "x", "y", "z", "rx", "ry", "rz", "s", "convention"}


def shift_facts(region: Region) -> list[tuple[str, str]]:
    """Labels and values of QGIS's default operation over the territory; none on WGS 84 itself."""
    datum = region.datum
    world = Crs.epsg(WGS_84)
    if datum.shares_datum(world):
        return []
    label = tr("Datum operation to WGS 84")
    unknown = [(label, tr("not known; calibrate the controller on known points"))]
    try:
        route = Operations(datum, world, region.bounds).default()
    except QgsProcessingException:
        return unknown
    operation = route.operation
    if operation is None or is_ballpark(operation):
        return unknown
    displacement = _displacement(region, route)
    facts = [(label, describe_operation(operation)), *_helmert_facts(operation.pipeline, datum)]
    need = tr(
        "a GNSS controller needs this operation too, or points will be about {distance} m off",
        distance=fixed(displacement, 0),
    )
    return [*facts, (tr("Take care"), need)] if displacement >= _NOTABLE_SHIFT else facts


def _displacement(region: Region, route: Route) -> float:
    """Metres by which the operation changes the latitude and longitude of the territory's centre."""
    centre = np.transpose([region.territory.centre])
    moved = route.to_geographic(*region.datum.from_geographic(*centre))
    ellipsoid = region.datum.ellipsoid
    chord = np.subtract(ellipsoid.to_geocentric(*moved), ellipsoid.to_geocentric(*centre))
    return float(np.linalg.norm(chord))


def _helmert_facts(pipeline: str, datum: Crs) -> Iterator[tuple[str, str]]:
    """Nothing, unless the pipeline is one shift of up to seven parameters."""
    steps = [step for step in pipeline.split("+step") if "+proj=helmert" in step]
    if len(steps) != 1 or not set(re.findall(r"\+proj=(\w+)", pipeline)) <= _PLAIN_STEPS:
        return
    (step,) = steps
    values = dict(re.findall(r"\+(\w+)=(\S+)", step))
    if not set(values) <= _SEVEN_PARAMETERS:
        return

    def written(*names: str) -> str:
        return "; ".join(figure(float(values.get(name, 0)) + 0, ".12g") for name in names)

    source, target = ("WGS 84", datum.name) if "+inv" in step else (datum.name, "WGS 84")
    yield tr("Direction of the parameters"), f"{source} → {target}"
    yield tr("ΔX; ΔY; ΔZ, m"), written("x", "y", "z")
    if any(float(values.get(name, 0)) for name in ("rx", "ry", "rz", "s")):
        convention = _CONVENTIONS[values.get("convention", "position_vector")]
        yield f"Rx; Ry; Rz, ″ ({convention})", written("rx", "ry", "rz")
        yield tr("Scale difference, ppm"), written("s")
