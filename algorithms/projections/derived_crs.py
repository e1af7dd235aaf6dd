"""The export of a designed projection as a CRS that QGIS uses without the plugin.

Projects, GeoPackages and design files store the exported WKT, so it is a FILE FORMAT: the names and
the method written here must not be reworded.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy import Projection, Territory
from ...geodesy.projections.pipelines import Recipe
from ...toolkit.crs import Crs, ProjectionParameter, axes_json, parameter_json
from ...toolkit.text import refusal

_MAX_ERROR = 0.001  # metres between PROJ's coordinates and the core's
_MAX_CHECKED_LATITUDE = 89.9  # degrees; points nearer to a pole are not compared


def derived_crs(
    name: str, datum: Crs, recipe: Recipe, projection: Projection, territory: Territory
) -> Crs:
    """Return a projection as a derived projected CRS, checked against the core.

    That is the only form of a pipeline that a GeoPackage keeps.
    """
    pipeline = "+proj=pipeline" + "".join(f" +step {step}" for step in recipe.steps)
    projjson = {
        "type": "DerivedProjectedCRS",
        "name": name,
        "base_crs": _base_json(datum, recipe),
        "conversion": {
            "name": name,
            "method": {"name": f"PROJ-based operation method: {pipeline}"},
        },
        "coordinate_system": axes_json(north_first=False),
    }
    return verified(Crs.from_json(datum.bound_alike(projjson)), projection, territory)


def _base_json(datum: Crs, recipe: Recipe) -> dict[str, Any]:
    """Return the PROJJSON of the ordinary projected system from which the recipe's steps start."""
    method = "Mercator (variant A)" if recipe.latitude is None else "Stereographic"
    parameters = [
        parameter_json(ProjectionParameter.ORIGIN_LATITUDE, recipe.latitude or 0),
        parameter_json(
            ProjectionParameter.CENTRAL_MERIDIAN, recipe.longitude - datum.prime_meridian
        ),
        parameter_json(ProjectionParameter.SCALE_FACTOR, 1),
        parameter_json(ProjectionParameter.FALSE_EASTING, 0),
        parameter_json(ProjectionParameter.FALSE_NORTHING, 0),
    ]
    return {
        "type": "ProjectedCRS",
        "name": f"{datum.geographic.json['name']} / {method}",
        "base_crs": datum.geographic.json,
        "conversion": {"name": method, "method": {"name": method}, "parameters": parameters},
        "coordinate_system": axes_json(north_first=False),
    }


def verified(crs: Crs, projection: Projection, territory: Territory) -> Crs:
    """Return `crs`, or raise a refusal if it does not reproduce the projection."""
    if not reproduces(crs, projection, territory):
        raise refusal(
            "PROJ does not reproduce this design to 1 mm both ways, so it is not exported. It needs "
            "PROJ 9.1 or later; if you have that, take a lower degree or a smaller territory."
        )
    return crs


def reproduces(crs: Crs, projection: Projection, territory: Territory) -> bool:
    """Return whether QGIS's transforms agree with the projection both ways, to 1 mm."""
    latitude, longitude = territory.sample
    is_checked = np.abs(latitude) < _MAX_CHECKED_LATITUDE
    latitude = latitude[is_checked]
    longitude = longitude[is_checked]
    expected = np.array(projection.forward(latitude, longitude))
    # The inverse's result is projected again, so that its error is in metres too.
    inverse_error = projection.forward(*crs.to_geographic(*expected)) - expected
    forward_error = crs.project(latitude, longitude) - expected
    return bool((np.abs([forward_error, inverse_error]) < _MAX_ERROR).all())
