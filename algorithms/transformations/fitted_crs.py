"""The coordinate system that is equivalent to a similarity or an affine fit, and its key."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geodesy.transformations.plane import PlaneTransformation
from ...toolkit.crs import Crs, convert, town_crs
from ...toolkit.text import dms, format_number, refusal, tr
from .fit import Fit, Method
from .report import format_point


def fitted_crs(fit: Fit, source: Crs | None, target: Crs, name: str) -> Crs:
    """Return the system to assign to the layer, so that it draws where the fit would move it."""
    if not target.axes.are_usual:
        raise refusal("The axes of {crs} do not run north and east.", crs=target.title)
    parent = target
    plane = fit.plane
    if source is not None:
        parent = _on_datum(source, target)
        points = fit.points
        old_northing, old_easting = convert(target, source, points.source.real, points.source.imag)
        northing, easting = convert(target, parent, points.target.real, points.target.imag)
        plane = PlaneTransformation.fit(
            old_northing + 1j * old_easting,
            northing + 1j * easting,
            affine=fit.method == Method.AFFINE,
        )
    matrix = np.linalg.inv(plane.matrix)
    return town_crs(parent, plane.centre, plane.target_centre, matrix, name, fit.cv_rms)


def _on_datum(projected: Crs, datum: Crs) -> Crs:
    """Return the system with the projection of `projected` and the datum of `datum`."""
    description = {key: projected.json[key] for key in ("type", "conversion", "coordinate_system")}
    # FILE FORMAT: saved systems hold this name, and are recognised by their whole WKT.
    description.update(name="Archive's projection", base_crs=datum.geographic.json)
    return Crs.from_json(datum.bound_alike(description))


def key_facts(plane: PlaneTransformation, target: Crs) -> Iterator[tuple[str, str]]:
    """Yield the labelled key of a similarity from a town's system, as `localsystem` takes it."""
    yield tr("Key: the parent zone"), target.title
    yield tr("Key: the local X and Y"), format_point(plane.centre, decimals=4)
    yield tr("Key: the parent X and Y"), format_point(plane.target_centre, decimals=4)
    yield tr("Key: the rotation"), dms(plane.rotation)
    yield tr("Key: the scale factor, local over parent"), format_number(1 / plane.scale, ".10f")
