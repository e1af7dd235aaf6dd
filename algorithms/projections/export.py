"""A designed projection as a coordinate system that QGIS uses with no help from the plugin."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy import Projection, Territory
from ...geodesy.projections.pipelines import Recipe
from ...toolkit.crs import Crs, axes_json, parameter_json
from ...toolkit.text import refusal

_AGREEMENT = 0.001  # metres
_HIGHEST_CHECKED = 89.9  # degrees of latitude

# EPSG's codes of a projection's parameters.
_ORIGIN_LATITUDE = 8801
_CENTRAL_MERIDIAN = 8802
_SCALE_FACTOR = 8805
_FALSE_EASTING = 8806
_FALSE_NORTHING = 8807


def export(
    name: str, datum: Crs, recipe: Recipe, projection: Projection, territory: Territory
) -> Crs:
    """A derived projected system, the one form that a GeoPackage keeps; checked against the core."""
    pipeline = "+proj=pipeline" + "".join(f" +step {step}" for step in recipe.steps)
    description = {
        "type": "DerivedProjectedCRS",
        "name": name,
        "base_crs": _base_json(datum, recipe),
        "conversion": {
            "name": name,
            "method": {"name": f"PROJ-based operation method: {pipeline}"},
        },
        "coordinate_system": axes_json(north_first=False),
    }
    crs = Crs.from_json(datum.bound_alike(description))
    return verified(crs, projection, territory)


def _base_json(datum: Crs, recipe: Recipe) -> dict[str, Any]:
    """The ordinary projected system from which the recipe's steps start, as PROJJSON."""
    method = "Mercator (variant A)" if recipe.latitude is None else "Stereographic"
    parameters = [
        parameter_json(_ORIGIN_LATITUDE, recipe.latitude or 0),
        parameter_json(_CENTRAL_MERIDIAN, recipe.longitude - datum.prime_meridian),
        parameter_json(_SCALE_FACTOR, 1),
        parameter_json(_FALSE_EASTING, 0),
        parameter_json(_FALSE_NORTHING, 0),
    ]
    return {
        "type": "ProjectedCRS",
        "name": f"{datum.geographic.json['name']} / {method}",
        "base_crs": datum.geographic.json,
        "conversion": {"name": method, "method": {"name": method}, "parameters": parameters},
        "coordinate_system": axes_json(north_first=False),
    }


def verified(crs: Crs, projection: Projection, territory: Territory) -> Crs:
    """The system itself, if it reproduces the projection."""
    if not reproduces(crs, projection, territory):
        raise refusal(
            "PROJ does not reproduce this design to 1 mm both ways, so it is not exported. It needs "
            "PROJ 9.1 or later; if you have that, take a lower degree or a smaller territory."
        )
    return crs


def reproduces(crs: Crs, projection: Projection, territory: Territory) -> bool:
    """Whether QGIS's transforms agree with the projection both ways, to 1 mm."""
    latitude, longitude = territory.sample
    is_checked = np.abs(latitude) < _HIGHEST_CHECKED
    latitude = latitude[is_checked]
    longitude = longitude[is_checked]
    expected = np.array(projection.forward(latitude, longitude))
    # The inverse's result is projected again, so that its miss is in metres too.
    inverse_miss = projection.forward(*crs.to_geographic(*expected)) - expected
    forward_miss = crs.project(latitude, longitude) - expected
    return bool((np.abs([forward_miss, inverse_miss]) < _AGREEMENT).all())
