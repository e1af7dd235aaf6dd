"""The points of Radov and Kosogova's steps as a layer, with the values of a hand computation."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...geodesy.areas.measure import check_segments
from ...geodesy.areas.parcels import Parcels
from ...geodesy.areas.radov_kosogova import Steps, Strips
from ...geodesy.arrays import Array, indices_in_sequence
from ...toolkit.algorithm import Help
from ...toolkit.crs import Crs
from ...toolkit.geometry import points
from ...toolkit.inputs import Batch, Layer
from ...toolkit.job import Job, Log, parameters
from ...toolkit.outputs import Field, FieldStyle, Output, Schema, new_features, origin_of
from ...toolkit.parcels import Measurer
from ...toolkit.text import refusal, tr


def step_fields() -> Iterator[Field]:
    """Yield the fields of the output STEPS."""
    yield Field("parcel", tr("Parcel"), tr("the parcel's name"), FieldStyle.TEXT)
    help = tr("the numbers of the ring, the side and the step")
    yield Field("ring", tr("Ring's number"), help, FieldStyle.INTEGER)
    yield Field("side", tr("Side's number"), help, FieldStyle.INTEGER)
    yield Field("step", tr("Step's number"), help, FieldStyle.INTEGER)
    help = tr("latitude and longitude, °")
    yield Field("lat", tr("Latitude, °"), help, FieldStyle.DEGREES, stale_on_move=True)
    yield Field("lon", tr("Longitude, °"), help, FieldStyle.DEGREES, stale_on_move=True)
    help = tr("the central meridian, °")
    yield Field("meridian", tr("Central meridian, °"), help, FieldStyle.DEGREES)
    help = tr("the mean radius of curvature R, m")
    yield Field("radius", tr("Mean radius, m"), help, FieldStyle.METRES)
    help = tr("X from the equator and y from the central meridian, m")
    yield Field("x_equator", tr("X from the equator, m"), help, FieldStyle.METRES)
    yield Field("y_meridian", tr("y from the meridian, m"), help, FieldStyle.METRES)
    help = tr("the arc η from the central meridian, °")
    yield Field("eta", tr("Arc from the meridian η, °"), help, FieldStyle.DEGREES)
    help = tr("the corrected ordinate y·η/tan η, m")
    yield Field("y_corr", tr("Corrected y, m"), help, FieldStyle.METRES)
    help = tr("the strip's area on the plane, m²")
    yield Field("s_plane", tr("Plane strip, m²"), help, FieldStyle.SQUARE_METRES)
    help = tr("the strip's area by the corrected ordinates, m²")
    yield Field("s_corr", tr("Corrected strip, m²"), help, FieldStyle.SQUARE_METRES)
    help = tr("the area of two strips by Simpson's rule, m²")
    yield Field("s_simpson", tr("Simpson's strip, m²"), help, FieldStyle.SQUARE_METRES)


def steps_parameter() -> Any:
    """Return the parameter of the output STEPS."""
    help = tr("The ends of the steps on each side, with the values of a hand computation.")
    return parameters.optional_sink("STEPS", tr("Intermediate points"), help, parameters.POINTS)


def steps_help() -> Help:
    """Return the paragraphs on STEPS in the help of `parcelarea`."""
    return [
        tr(
            "The layer “Intermediate points” is for checking a hand computation. Its "
            "strips add up to the parcel's area by each of Radov and Kosogova's methods."
        ),
        step_fields(),
    ]


def log_plane_of_steps(log: Log, crs: Crs) -> None:
    """Log the plane on which the steps are computed.

    It is not the layer's own plane if that has a scale factor, as UTM has.
    """
    if crs.gauss_kruger:
        log.info(
            tr(
                "Intermediate points are on the Gauss-Krüger plane with scale 1 on the meridian "
                "{meridian:.10g}°.",
                meridian=crs.gauss_kruger.central_meridian,
            )
        )
    else:
        log.info(
            tr("Intermediate points are on the Gauss-Krüger plane of each parcel's own 6° zone.")
        )


class StepPoints:
    """The output STEPS. Its points and values are the same whichever method is chosen."""

    def __init__(self, job: Job, layer: Layer, measurer: Measurer) -> None:
        if measurer.crs is None:
            raise refusal(
                "The parcels have no known coordinate system, so their sides have no intermediate "
                "points. Assign their system, or skip that output."
            )
        check_segments(measurer.segments)
        self._measurer = measurer
        self._crs = measurer.crs
        self._strips: dict[str, Strips] = {
            "s_plane": Steps.plane_strips,
            "s_corr": Steps.corrected_strips,
        }
        if measurer.segments % 2 == 0:
            self._strips["s_simpson"] = Steps.simpson_strips
        self._schema = Schema(step_fields())
        self._output = Output(
            job,
            self._schema.fields,
            QgsWkbTypes.Type.Point,
            layer.source.sourceCrs(),
            name="STEPS",
            origin=origin_of(layer),
        )
        self.id = self._output.id

    def write(self, batch: Batch) -> None:
        """Write the points of the parcels that have been measured and have no arcs."""
        has_arcs = batch.vertices.has_arcs
        batch.warn(has_arcs, tr("No intermediate points: the parcel has arcs."))
        is_wanted = batch.is_good & ~has_arcs
        if not is_wanted.any():
            return
        shapes = [feature.geometry() for feature in compress(batch.features, is_wanted)]
        stepped = self._measurer.stepped(shapes, self._crs)
        labels = _side_labels(stepped.rings, list(compress(batch.names, is_wanted)))
        signs = {name: stepped.signs(strips) for name, strips in self._strips.items()}
        for steps in stepped.steps():
            values = _point_values(steps)
            for name, by_vertex in labels.items():
                values[name] = by_vertex[steps.sides, None]
            for name, strips in self._strips.items():
                signed = strips(steps) * signs[name][steps.sides, None]
                values[name] = _strips_by_end_point(signed, stepped.segments)
            self._write_points(values, steps.latitude.shape)

    def _write_points(self, values: dict[str, Array], shape: tuple[int, ...]) -> None:
        columns: dict[str, Any] = {
            name: np.broadcast_to(values.get(name, np.nan), shape).ravel()
            for name in self._schema.fields.names()
        }
        columns["parcel"] = columns["parcel"].tolist()
        shapes = points(*self._crs.from_geographic(columns["lat"], columns["lon"]))
        self._output.write(new_features(self._schema, shapes, columns))


def _side_labels(rings: Parcels, names: list[str]) -> dict[str, Array]:
    """Return by vertex the parcel, ring and number of the side that starts there.

    Rings are numbered within their parcel, and sides within their ring.
    """
    return {
        "parcel": rings.spread_parcels(np.array(names, dtype=object)),
        "ring": rings.spread_rings(indices_in_sequence(np.diff(rings.parcel_starts)) + 1),
        "side": indices_in_sequence(np.diff(rings.ring_starts)) + 1,
    }


def _point_values(steps: Steps) -> dict[str, Array]:
    return {
        "step": np.arange(steps.latitude.shape[1]),
        "lat": steps.latitude,
        "lon": steps.longitude,
        "meridian": steps.meridian,
        "radius": steps.radius,
        "x_equator": steps.northing,
        "y_meridian": steps.easting,
        "eta": np.degrees(steps.eta),
        "y_corr": steps.corrected_easting,
    }


def _strips_by_end_point(strips: Array, segments: int) -> Array:
    """Return each strip's area at the point where the strip ends, and NaN at the other points."""
    side_count, strip_count = strips.shape
    steps_in_strip = segments // strip_count
    by_point = np.full((side_count, segments + 1), np.nan)
    by_point[:, steps_in_strip::steps_in_strip] = strips
    return by_point
