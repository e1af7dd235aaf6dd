"""The tool “Solve the inverse geodetic problem”."""

from __future__ import annotations

from collections.abc import Iterator
from copy import copy
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ...geodesy import inverse_problem
from ...geodesy.arrays import Array, indices_in_sequence
from ...geodesy.geodesics.classical import mid_latitude_working
from ...geodesy.geodesics.problems import Geodesic, grid_line
from ...geodesy.units import SECONDS_IN_DEGREE
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.geometry import line_strings
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import (
    Batch,
    Layer,
    check_layer,
    input_layer,
    is_trusted,
    reject_multipart,
    to_geographic,
    trust_parameter,
)
from ...toolkit.job import Job, parameters
from ...toolkit.outputs import (
    Field,
    FieldSet,
    FieldStyle,
    Output,
    Schema,
    Values,
    copy_layer,
    origin_of,
    reproducible_fields,
)
from ...toolkit.text import tr
from .method_errors import difference_in_seconds, inverse_warnings

_MID_LATITUDE = 1  # among the choices of METHOD


class _Spans(NamedTuple):
    """The lines or segments to solve, as indices into a batch."""

    owner: Array  # the feature
    first: Array  # the vertex at the start
    last: Array  # the vertex at the end

    def by_feature(self, flags: Array, batch: Batch) -> Array:
        """Return whether each feature has a flagged span."""
        return np.bincount(self.owner[flags], minlength=len(batch)) > 0


class InverseProblem(Algorithm):
    """A tool that computes the distance and azimuths between the ends of each line or segment."""

    ID = "inverseproblem"
    GROUP = "geodesics"
    GUIDE = GuidePage.COMPUTATIONS
    TAGS = (
        "distance, azimuth, bearing, geodesic, length, convergence, Gauss, Karney, "
        "обернена задача, відстань, азимут, дирекційний кут, геодезична лінія, довжина, Гаусс"
    )

    def displayName(self) -> str:
        return tr("Solve the inverse geodetic problem")

    def help(self) -> Help:
        return [
            tr(
                "Gives the distance and azimuths between each line's ends, on the layer's ellipsoid."
            ),
            [*_line_fields(), *_segment_fields()],
            tr(
                "A layer in a Gauss-Krüger system also gets these, where grid bearing = azimuth − "
                "γ + δ:"
            ),
            _grid_fields(),
            tr(
                "The rigorous method is good to 0.001 mm at any distance. “Gauss's mid-latitude "
                "formulas” serve up to 40 km, and add three fields:"
            ),
            _departure_fields(),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [
            FieldSet([*_line_fields(), *_grid_fields(), *_departure_fields()], is_ambiguous=True),
            FieldSet(_segment_fields(), is_ambiguous=True, flag="EACH_SEGMENT"),
        ]

    def declare(self) -> Iterator[Any]:
        yield parameters.source(
            "INPUT", tr("Lines"), tr("Lines in any coordinate system."), parameters.LINES
        )
        help = tr("The classical method is for checking hand computations.")
        yield parameters.choice(
            "METHOD", tr("Method"), help, [tr("Rigorous"), tr("Gauss's mid-latitude formulas")]
        )
        yield parameters.flag(
            "EACH_SEGMENT", tr("For each segment"), tr("One feature for each pair of vertices.")
        )
        yield trust_parameter()
        yield parameters.sink(
            "OUTPUT",
            tr("Distances and azimuths"),
            tr("The lines with the new fields."),
            parameters.LINES,
        )

    def execute(self, job: Job) -> Results:
        layer = input_layer(job, "INPUT")
        is_classical = job.choice("METHOD") == _MID_LATITUDE
        by_segment = job.flag("EACH_SEGMENT")
        solver = _LineSolver(job, layer, is_classical=is_classical, by_segment=by_segment)
        if not by_segment:
            output_id = copy_layer(
                job, layer, solver.solve_lines, solver.fields, own_fields=solver.earlier_results
            )
            return {"OUTPUT": output_id}
        schema = Schema.extending(job, layer, solver.fields, solver.earlier_results)
        output = Output(
            job,
            schema.fields,
            QgsWkbTypes.Type.LineString,
            layer.source.sourceCrs(),
            source=layer,
            repeats=True,
            origin=origin_of(layer),
        )
        for batch in layer.batches():
            features, values = solver.solve_segments(batch)
            schema.fill(features, values)
            output.write(features)
        return {"OUTPUT": output.id}


def _segment_fields(wanted: bool = False) -> Iterator[Field]:
    help = tr("with “For each segment”, the segment's number in its line")
    yield Field("segment", tr("Segment"), help, FieldStyle.INTEGER, is_wanted=wanted)


def _line_fields() -> Iterator[Field]:
    help = tr("the length of the geodesic, m")
    yield Field("distance", tr("Geodesic's length, m"), help, FieldStyle.METRES)
    help = tr("the azimuth at the start, from true north, °")
    yield Field("azimuth", tr("Azimuth, °"), help, FieldStyle.BEARING)
    help = tr("the azimuth from the end back to the start, °")
    yield Field("back_az", tr("Back azimuth, °"), help, FieldStyle.BEARING)


def _grid_fields(wanted: bool = False) -> Iterator[Field]:
    help = tr("the straight distance on the plane, m")
    alias = tr("Length on the plane, m")
    yield Field("grid_dist", alias, help, FieldStyle.METRES, is_wanted=wanted, stale_on_move=True)
    help = tr("the line's grid bearing, °")
    alias = tr("Grid bearing, °")
    yield Field("grid_brg", alias, help, FieldStyle.BEARING, is_wanted=wanted, stale_on_move=True)
    help = tr("the convergence γ at the start, °")
    alias = tr("Convergence, °")
    yield Field("converg", alias, help, FieldStyle.BEARING, is_wanted=wanted, stale_on_move=True)
    help = tr("the arc-to-chord correction δ, ″")
    alias = tr("Arc-to-chord correction, ″")
    yield Field("arc_chord", alias, help, FieldStyle.SECONDS, is_wanted=wanted, stale_on_move=True)


def _departure_fields(wanted: bool = False) -> Iterator[Field]:
    help = tr("the length less the rigorous one, m")
    alias = tr("Method's error in length, m")
    yield Field("diff_dist", alias, help, FieldStyle.METRES, is_wanted=wanted)
    help = tr("the azimuth less the rigorous one, ″")
    alias = tr("Method's error in azimuth, ″")
    yield Field("diff_az", alias, help, FieldStyle.SECONDS, is_wanted=wanted)
    help = tr("the back azimuth less the rigorous one, ″")
    alias = tr("Method's error in back azimuth, ″")
    yield Field("diff_back", alias, help, FieldStyle.SECONDS, is_wanted=wanted)


class _LineSolver:
    """The solver of a layer's lines, a batch at a time."""

    def __init__(self, job: Job, layer: Layer, *, is_classical: bool, by_segment: bool) -> None:
        self._layer = layer
        self._coordinate_check = check_layer(layer, is_trusted(job))
        self._crs = self._coordinate_check.crs
        self._is_classical = is_classical
        datum = self._crs.geographic.title
        job.log.info(tr("Computed on the ellipsoid of {datum}.", datum=datum))
        self.fields = [
            *_segment_fields(wanted=by_segment),
            *_line_fields(),
            *_grid_fields(wanted=bool(self._crs.gauss_kruger)),
            *_departure_fields(wanted=is_classical),
        ]

    def solve_lines(self, batch: Batch) -> Values:
        """Return the fields' values for each line, from its first vertex to its last."""
        vertices = batch.vertices
        reject_multipart(batch, vertices.part_counts)
        latitude, longitude = self._locate(batch)
        owner = np.flatnonzero(batch.is_good)
        spans = _Spans(
            owner=owner, first=vertices.starts[owner], last=vertices.starts[owner + 1] - 1
        )
        values = self._solve(batch, latitude, longitude, spans)
        return {name: batch.scatter(column, batch.is_good) for name, column in values.items()}

    def earlier_results(self) -> set[str]:
        """Return the names of the fields that an earlier run of this tool wrote.

        A surveyor's measurements have the same names, so the values are computed again and compared.
        """
        names: set[str] = set()
        for is_classical in (False, True):
            solver = copy(self)
            solver._is_classical = is_classical
            names |= reproducible_fields(self._layer, solver.solve_lines)
        return names

    def solve_segments(self, batch: Batch) -> tuple[list[QgsFeature], Values]:
        """Return a feature for each segment, and the fields' values.

        A line that has no segment gets one feature with no geometry.
        """
        latitude, longitude = self._locate(batch)
        vertices = batch.vertices
        batch.warn(vertices.has_arcs, tr("Arcs are taken as the chords between their points."))
        shapes = vertices.shapes()
        first = np.flatnonzero(shapes.has_next & batch.is_good[shapes.owner])
        spans = _Spans(owner=shapes.owner[first], first=first, last=first + 1)
        values = self._solve(batch, latitude, longitude, spans)
        segment_counts = np.bincount(spans.owner, minlength=len(batch))
        values["segment"] = indices_in_sequence(segment_counts) + 1
        # A line with no segment gets a row of NULLs, after the segments of the lines before it.
        gaps = np.cumsum(segment_counts)[segment_counts == 0]
        padded = {
            name: np.insert(column.astype(float), gaps, np.nan) for name, column in values.items()
        }
        return _segment_features(batch, spans, segment_counts), padded

    def _locate(self, batch: Batch) -> tuple[Array, Array]:
        """Return every vertex's latitude and longitude, and reject lines that cannot be solved."""
        self._coordinate_check.check(batch)
        batch.reject(batch.vertices.counts < 2, tr("No result: a line needs two points."))
        return to_geographic(batch, self._crs)

    def _solve(
        self, batch: Batch, latitude: Array, longitude: Array, spans: _Spans
    ) -> dict[str, Array]:
        """Return the fields' values, by span."""
        crs = self._crs
        start = (latitude[spans.first], longitude[spans.first])
        end = (latitude[spans.last], longitude[spans.last])
        rigorous = inverse_problem(crs.ellipsoid, *start, *end)
        batch.warn(
            spans.by_feature(rigorous.distance == 0, batch),
            tr("The two points coincide, so there is no azimuth."),
        )
        line = rigorous
        if self._is_classical:
            line = mid_latitude_working(crs.ellipsoid, *start, *end).line
        values = {"distance": line.distance, "azimuth": line.azimuth, "back_az": line.back_azimuth}
        if self._is_classical:
            values.update(_departures(batch, spans, line, rigorous))
        if crs.gauss_kruger:
            convergence = crs.gauss_kruger.forward(*start).convergence
            values.update(self._grid_values(batch, spans, rigorous.azimuth, convergence))
        return values

    def _grid_values(
        self, batch: Batch, spans: _Spans, azimuth: Array, convergence: Array
    ) -> dict[str, Array]:
        northing = batch.vertices.northing * self._crs.unit
        easting = batch.vertices.easting * self._crs.unit
        chord = grid_line(
            d_northing=northing[spans.last] - northing[spans.first],
            d_easting=easting[spans.last] - easting[spans.first],
            azimuth=azimuth,
            convergence=convergence,
        )
        return {
            "grid_dist": chord.length,
            "grid_brg": chord.bearing,
            "converg": convergence,
            "arc_chord": SECONDS_IN_DEGREE * chord.arc_to_chord,
        }


def _departures(
    batch: Batch, spans: _Spans, classical: Geodesic, rigorous: Geodesic
) -> dict[str, Array]:
    """Return the classical result less the rigorous one, and warn where that matters."""
    for warning in inverse_warnings(classical, rigorous):
        batch.warn(spans.by_feature(warning.applies, batch), warning.text)
    return {
        "diff_dist": classical.distance - rigorous.distance,
        "diff_az": difference_in_seconds(classical.azimuth, rigorous.azimuth),
        "diff_back": difference_in_seconds(classical.back_azimuth, rigorous.back_azimuth),
    }


def _segment_features(batch: Batch, spans: _Spans, segment_counts: Array) -> list[QgsFeature]:
    """Return a copy of each feature for each segment, or one with no geometry if it has none."""
    vertices = batch.vertices
    ends = np.column_stack([spans.first, spans.last]).ravel()
    starts = np.arange(0, len(ends) + 1, 2)
    segments = iter(line_strings(vertices.northing[ends], vertices.easting[ends], starts))
    features = []
    for feature, count in zip(batch.features, segment_counts.tolist()):
        feature.clearGeometry()
        if count == 0:
            features.append(QgsFeature(feature))
        for _ in range(count):
            segment = QgsFeature(feature)
            segment.setGeometry(next(segments))
            features.append(segment)
    return features
