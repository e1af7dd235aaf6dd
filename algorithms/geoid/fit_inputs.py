"""The benchmarks and the patches to which a geoid is fitted."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from ...geodesy.arrays import Array
from ...geodesy.geoid.plausibility import is_beyond_any_geoid
from ...geodesy.shapes import Shapes
from ...toolkit.crs import Crs
from ...toolkit.inputs import (
    Batch,
    check_layer,
    input_layer,
    is_trusted,
    layer_bounds,
    required_field,
    shapes_on_datum,
    to_numbers,
)
from ...toolkit.job import Job, choose_route
from ...toolkit.text import refusal, tr
from .stations import Stations

_PATCHES_PROGRESS = (20, 25)


class GeoidHeights(NamedTuple):
    """The geoid's height and the weight at each benchmark."""

    heights: Array  # metres
    weights: Array


Benchmarks = Stations[GeoidHeights]


def read_benchmarks(job: Job) -> Benchmarks:
    """Return the benchmarks that have a height and a weight. Refuse heights that no geoid has."""
    layer = input_layer(job, "INPUT", job.text("NAME_FIELD"))
    height_field = required_field(job, "HEIGHT_FIELD", layer)
    levelled_field = layer.field_index(job.text("LEVELLED_FIELD"))
    weight_field = layer.field_index(job.text("WEIGHT_FIELD"))
    if levelled_field == height_field:
        raise refusal(
            "The same field is chosen for the GNSS height and the levelled height. Choose two "
            "different fields."
        )

    def read(batch: Batch, _latitude: Array, _longitude: Array) -> GeoidHeights:
        heights = to_numbers(batch.values(height_field))
        if levelled_field is not None:
            heights = heights - to_numbers(batch.values(levelled_field))
        weights = np.ones(len(batch))
        if weight_field is not None:
            weights = to_numbers(batch.values(weight_field))
        batch.reject(np.isnan(heights), tr("Left out: a height is empty, or not a number."))
        batch.reject(~(weights > 0), tr("Left out: the weight is not a positive number."))
        return GeoidHeights(heights=heights, weights=weights)

    benchmarks = Stations(job, layer, GeoidHeights, read)
    if len(benchmarks):
        median = float(np.median(benchmarks.given.heights))
        if is_beyond_any_geoid(median):
            raise refusal(
                "Heights near {value:.0f} m are not a geoid's. If they are GNSS heights, choose the field "
                "with the levelled height too.",
                value=median,
            )
    return benchmarks


def read_patches(job: Job, datum: Crs) -> tuple[Shapes, list[str]]:
    """Return the good polygons in degrees on the datum, one owner for each, and their names."""
    layer = input_layer(job, "PATCHES")
    coordinate_check = check_layer(layer, is_trusted(job))
    route = choose_route(
        job, coordinate_check.crs, datum, layer_bounds(layer, coordinate_check.crs), typed=""
    )
    parts = []
    owners = [np.empty(0, dtype=int)]
    names: list[str] = []
    for batch in layer.shapes(_PATCHES_PROGRESS):
        coordinate_check.check(batch)
        shapes = shapes_on_datum(batch, route)
        # Only good features are numbered, continuing from the earlier batches.
        patch_of_feature = len(names) + np.cumsum(batch.is_good) - 1
        parts.append(shapes)
        owners.append(patch_of_feature[shapes.part_owner])
        names += compress(batch.names, batch.is_good)
    return replace(Shapes.together(parts), part_owner=np.concatenate(owners)), names
