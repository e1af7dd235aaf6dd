"""The tool “Convert heights with a geoid”."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingParameterRasterLayer, QgsWkbTypes

from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds
from ...geodesy.geoid.plausibility import is_beyond_ukraines_geoid, may_be_height_shift
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import UCS_2000, Crs
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import (
    Batch,
    check_layer,
    input_layer,
    is_trusted,
    layer_bounds,
    points_in_degrees,
    to_numbers,
    trust_parameter,
)
from ...toolkit.job import Job, Log, choose_route, chosen_operation, operation_parameter, parameters
from ...toolkit.outputs import Field, FieldSet, FieldStyle, Values, copy_layer
from ...toolkit.text import refusal, tr
from .grid_reader import GridFile

_TO_NORMAL = 0  # the first choice of DIRECTION


class ApplyGeoid(Algorithm):
    """A tool that turns ellipsoidal heights into normal ones, or back, with a geoid grid."""

    ID = "applygeoid"
    GROUP = "geoid"
    GUIDE = GuidePage.HEIGHTS
    TAGS = (
        "geoid, quasigeoid, GNSS, normal height, ellipsoidal height, Baltic, GTX, "
        "геоїд, квазігеоїд, ГНСС, нормальна висота, геодезична висота, Балтійська"
    )

    def displayName(self) -> str:
        return tr("Convert heights with a geoid")

    def help(self) -> Help:
        return [
            tr("Turns ellipsoidal (GNSS) heights into normal heights, or back, with a geoid grid."),
            _fields(),
            tr("The points themselves, and their Z, are not changed."),
            tr(
                "The geoid's height is interpolated between the grid's four nearest nodes, as "
                "PROJ does it, to 1 mm. A point off the grid or beside an empty node gets NULL. "
                "Ellipsoidal heights must be above the ellipsoid that the grid was made for."
            ),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(_fields())]

    def declare(self) -> Iterator[Any]:
        yield parameters.source(
            "INPUT", tr("Points"), tr("Points in any coordinate system."), parameters.POINTS
        )
        yield parameters.with_help(
            QgsProcessingParameterRasterLayer("GRID", tr("Geoid grid")),
            tr("One made by “Fit a local geoid”, or a national one."),
        )
        yield parameters.field(
            "HEIGHT_FIELD", tr("Field with the height"), tr("Metres. Left empty, the points' Z.")
        )
        options = [tr("Ellipsoidal to normal"), tr("Normal to ellipsoidal")]
        yield parameters.choice(
            "DIRECTION",
            tr("Direction"),
            tr("Normal height = ellipsoidal height − the geoid's height."),
            options,
        )
        yield operation_parameter()
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT",
            tr("Converted heights"),
            tr("The same points with the new fields."),
            parameters.POINTS,
        )

    def execute(self, job: Job) -> Results:
        layer = input_layer(job, "INPUT")
        field = layer.field_index(job.text("HEIGHT_FIELD"))
        if field is None and not QgsWkbTypes.hasZ(layer.geometry_type):
            raise refusal("The points have no Z. Choose the field with the height.")
        grid = GridFile(job.snapshots.rasters["GRID"])
        coordinate_check = check_layer(layer, is_trusted(job))
        source = coordinate_check.crs
        to_normal = job.choice("DIRECTION") == _TO_NORMAL
        _warn_of_assumed_crs(job.log, grid, source)
        bounds = layer_bounds(layer, source)
        route = choose_route(job, source, grid.crs or source, bounds, chosen_operation(job))

        def compute(batch: Batch) -> Values:
            coordinate_check.check(batch)
            latitude, longitude = points_in_degrees(batch, route)
            geoid = _geoid_heights(batch, grid, latitude, longitude)
            heights = _given_heights(batch, field, source)
            converted = heights - geoid if to_normal else heights + geoid
            return {"geoid_h": geoid, "height_out": converted}

        return {"OUTPUT": copy_layer(job, layer, compute, _fields())}


def _fields() -> Iterator[Field]:
    help = tr("the geoid's height at the point, m")
    alias = tr("Model's geoid height, m")
    yield Field("geoid_h", alias, help, FieldStyle.METRES, stale_on_move=True)
    help = tr("the converted height, m")
    yield Field("height_out", tr("Converted height, m"), help, FieldStyle.METRES)


def _warn_of_assumed_crs(log: Log, grid: GridFile, source: Crs) -> None:
    if grid.assigned_crs:
        log.warn(
            tr(
                "The grid is read in {crs}, which is assigned to its layer but is not in its file.",
                crs=grid.assigned_crs.title,
            )
        )
    elif grid.crs is None:
        log.warn(
            tr(
                "The grid names no datum, so it is taken to be on {datum}.",
                datum=source.geographic.title,
            )
        )


def _geoid_heights(batch: Batch, grid: GridFile, latitude: Array, longitude: Array) -> Array:
    """Return the geoid's heights in metres, at degrees on the grid's datum.

    A point where the grid has no height is rejected, and gets NaN. An unlikely height gets a warning.
    """
    sampled = grid.read(latitude, longitude)
    batch.reject(
        sampled.is_beside_false_node,
        tr(
            "No result: a node beside the point holds no geoid height, but a mark such as 9999 or 0."
        ),
    )
    batch.reject(
        np.isnan(sampled.heights),
        tr("No result: the point is beside an empty node, or off the grid."),
    )
    heights = np.where(batch.is_good, sampled.heights, np.nan)

    in_ukraine = Crs.epsg(UCS_2000).territory.holds(Bounds.at(latitude, longitude))
    batch.warn(
        in_ukraine & is_beyond_ukraines_geoid(heights),
        tr("The grid's value is outside −15 to 50 m, unlike any geoid of Ukraine. Check the grid."),
    )
    if not grid.is_declared_geoid:
        batch.warn(
            may_be_height_shift(heights),
            tr(
                "The grid's value is within 2.5 m of zero. Check that it is a geoid, and not the "
                "difference between two height systems."
            ),
        )
    return heights


def _given_heights(batch: Batch, field: int | None, source: Crs) -> Array:
    """Return the points' heights in metres, from the field or, with none, from Z."""
    if field is None:
        heights = batch.at_points(batch.vertices.z) * (source.height_unit or 1)
        batch.warn(heights == 0, tr("Z is 0. If the height is in a field, choose it."))
    else:
        heights = to_numbers(batch.values(field))
    batch.warn(np.isnan(heights), tr("The height is empty, or not a number."))
    return heights
