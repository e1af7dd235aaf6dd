"""A shift field saved as PROJ's tinshift file or as NTv2, each tested through PROJ first."""

from __future__ import annotations

from pathlib import Path
from tempfile import TemporaryDirectory, gettempdir

import numpy as np

from ...formats import ShiftFieldFile
from ...geodesy.arrays import Array
from ...geodesy.transformations.mesh import Mesh
from ...geodesy.units import MILLIMETRES_IN_METRE, SECONDS_IN_DEGREE
from ...toolkit.crs import FROM_RADIANS, TO_RADIANS, Crs, Route, make_transform, pipeline_of
from ...toolkit.job import Job, reporting_failure
from ...toolkit.text import refusal, tr
from .fit import Fit, Method
from .geographic_shift_field import GeographicShiftField
from .ntv2 import write_ntv2

_SUFFIXES = {"FIELD": ".json", "NTV2": ".gsb"}
_MAX_DEPARTURE = 0.001  # metres between PROJ's result from the tinshift file and ours
_NOT_IN_PROJ_PATHS = set("#;,=")
_MIN_SAMPLES = 5000
_NEAR_VERTEX_WEIGHTS = 0.001 + 0.997 * np.eye(3)  # barycentric; a row for each vertex
_MAX_CELLS_PER_SIDE = 400  # of an NTv2 grid, without the spare ones


def check_shift_field_outputs(job: Job, method: Method, source: Crs | None, target: Crs) -> None:
    """Refuse, before anything is written, a file that these settings cannot give."""
    wanted = [name for name in _SUFFIXES if job.is_given(name)]
    if not wanted:
        return
    for name in wanted:
        if Path(job.output_file(name)).suffix.lower() != _SUFFIXES[name]:
            raise refusal(
                "“{path}” must end in {suffix}.", path=job.output_file(name), suffix=_SUFFIXES[name]
            )
    if job.is_given("FIELD") and set(job.output_file("FIELD")) & _NOT_IN_PROJ_PATHS:
        raise _path_refusal(job.output_file("FIELD"))
    if not method.is_shift_field:
        raise refusal(
            "Only triangles or a spline give a field to save. Choose one of them under "
            "“Transformation”, or do not ask for the field's file."
        )
    if source is None:
        raise refusal(
            "A field is saved in degrees, so the layer needs a system. Fit a similarity first, and "
            "assign the system that it gives."
        )
    if source.shares_datum(target):
        raise refusal(
            "A saved field leads from one datum to another, and both systems are on {datum}.",
            datum=target.geographic.name,
        )
    for datum in (source.geographic, target.geographic):
        if not datum.has_greenwich_degrees:
            raise refusal(
                "A field's file needs degrees from Greenwich, which {datum} does not use.",
                datum=datum.title,
            )


class ShiftFieldWriter:
    """The writer of the outputs FIELD and NTV2.

    Before it is shifted, a point on the target's plane has its degrees on the source's datum.
    """

    def __init__(
        self, job: Job, fit: Fit, shift_field: GeographicShiftField, source: Crs, target: Crs
    ) -> None:
        self._job = job
        self._fit = fit
        self._shift_field = shift_field
        self._frame = shift_field.frame
        self._source = source.geographic
        self._target = target

    def write(self) -> dict[str, str]:
        """Write the files that are asked for, and return their paths by output name."""
        writers = {"FIELD": self._write_tinshift, "NTV2": self._write_ntv2}
        results = {}
        for name, write in writers.items():
            if self._job.is_given(name):
                results[name] = self._job.output_file(name)
                # The file is tested in another folder, as PROJ might not open the chosen path.
                with reporting_failure(results[name]), _trial_folder(results[name]) as folder:
                    self._job.files.save(results[name], write(Path(folder)).read_bytes())
        return results

    def _write_tinshift(self, folder: Path) -> Path:
        path = folder / Path(self._job.output_file("FIELD")).name
        subdivision = self._shift_field.subdivision
        datum = self._target.geographic
        ShiftFieldFile(
            source_crs=self._source.authid or self._source.wkt,
            target_crs=datum.authid or datum.wkt,
            method=self._fit.method.name.lower(),
            point_count=len(self._fit.points.clusters),
            error=self._fit.cv_rms,
            sources=self._frame.to_degrees(subdivision.nodes),
            targets=self._frame.to_degrees(self._shift_field.moved_nodes),
            triangles=subdivision.triangles,
            outliers=tuple(map(str, self._fit.points.names[self._fit.outliers])),
        ).save(str(path))
        departure = self._departure(f'+proj=tinshift +file="{path}"')
        if not departure <= _MAX_DEPARTURE:
            raise refusal(
                "PROJ does not read the field's file to 1 mm, so it is not saved. It needs PROJ 7.2 "
                "or later."
            )
        millimetres = departure * MILLIMETRES_IN_METRE
        self._job.log.info(tr("PROJ reads the field's file to {size:.2f} mm.", size=millimetres))
        return path

    def _write_ntv2(self, folder: Path) -> Path:
        frame = self._frame
        nodes = _grid_nodes(frame.to_degrees(self._shift_field.subdivision.mesh.nodes))
        moved = frame.to_degrees(self._shift_field.extrapolate(frame.from_degrees(nodes.ravel())))
        path = folder / "field.gsb"
        write_ntv2(
            str(path),
            nodes,
            moved.reshape(nodes.shape) - nodes,
            self._source,
            self._target.geographic,
            self._fit.cv_rms,
        )
        shift = f'+step +proj=hgridshift +grids="{path}"'
        departure = self._departure(pipeline_of([TO_RADIANS, shift, FROM_RADIANS]))
        if np.isnan(departure):
            raise refusal("PROJ cannot read the NTv2 grid, so it is not saved.")
        self._job.log.warn(
            tr(
                "The NTv2 grid departs from the field by up to {size:.1f} mm. It is a rectangle, and "
                "other programs will use it outside the common points too, where it means nothing.",
                size=departure * MILLIMETRES_IN_METRE,
            )
        )
        return path

    def _departure(self, pipeline: str) -> float:
        """Return the largest distance in metres between PROJ's result and the shift field's.

        It is NaN if PROJ gives no result at some point.
        """
        datum = self._target.geographic
        transform = make_transform(self._source, datum, pipeline)
        operation = transform.instantiatedCoordinateOperationDetails()
        if "PROJ-based" not in operation.name:  # QGIS has replaced the pipeline
            return np.nan
        samples = _sample_points(self._shift_field.subdivision.mesh)
        degrees = self._frame.to_degrees(samples)
        route = Route(self._source, self._source, datum, transform)
        moved = route.to_geographic(degrees.real, degrees.imag)
        northing, easting = self._target.from_geographic(*moved)
        expected = self._frame.to_plane(self._shift_field.apply(samples))
        return float(np.abs(northing + 1j * easting - expected).max())


def _trial_folder(output: str) -> TemporaryDirectory[str]:
    """Return a folder whose path PROJ can take: among the temporary files, or beside the output."""
    for parent in (gettempdir(), str(Path(output).absolute().parent)):
        if _NOT_IN_PROJ_PATHS.isdisjoint(parent):
            return TemporaryDirectory(dir=parent)
    raise _path_refusal(output)


def _path_refusal(path: str) -> Exception:
    return refusal(
        "PROJ may fail to open a path with “#”, “;”, “,” or “=”. Choose another than “{path}”.",
        path=path,
    )


def _sample_points(mesh: Mesh) -> Array:
    """Return points in every triangle, the same in every run.

    Half of them lie near vertices, where a shift field bends most.
    """
    generator = np.random.default_rng(0)
    chosen = np.arange(max(_MIN_SAMPLES, len(mesh.triangles))) % len(mesh.triangles)
    evenly = generator.dirichlet(np.ones(3), len(chosen))
    near_vertices = _NEAR_VERTEX_WEIGHTS[generator.integers(3, size=len(chosen))]
    vertices = mesh.vertices[chosen]
    return np.append((evenly * vertices).sum(axis=1), (near_vertices * vertices).sum(axis=1))


def _grid_nodes(degrees: Array) -> Array:
    """Return nodes that cover the points with a cell to spare, by rows from the south-west.

    They are a round number of seconds apart. Points and nodes are latitude + i·longitude.
    """
    span = max(np.ptp(degrees.real), np.ptp(degrees.imag)) * SECONDS_IN_DEGREE
    step = 2.0 ** np.ceil(np.log2(span / _MAX_CELLS_PER_SIDE)) / SECONDS_IN_DEGREE

    def axis(values: Array) -> Array:
        return step * np.arange(np.floor(values.min() / step) - 1, np.ceil(values.max() / step) + 2)

    return axis(degrees.real)[:, None] + 1j * axis(degrees.imag)
