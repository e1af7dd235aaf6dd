"""A shift field's file as PROJ's operation between any systems on the field's two datums.

Users know a shift field as a "transformation field". QGIS silently substitutes the default shift
for a pipeline that it cannot build. So every transform is verified: it must move a known point as
the file does, and give no result outside the field.
"""

from __future__ import annotations

import zlib
from functools import cached_property
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateTransform

from ...formats import ShiftFieldFile, ShiftGridFile, read_shift_field
from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds
from ..compat import gdal_exceptions
from ..text import listed, refusal, tr
from .crs import Crs, make_transform, transform_points
from .field_direction import Direction, FieldDatum, datums_in_file_name, possible_directions
from .pipelines import FROM_RADIANS, TO_RADIANS, pipeline_of, steps_from_degrees, steps_to_degrees
from .saved_text import write_shift_field_step, write_shift_grid_step

_MAX_PROBE_ERROR = 1e-8  # degrees (1 mm) by which the moved known point may differ from the file's
_OUTSIDE_OFFSET = 1  # degrees from the field's northernmost vertex to the outside point


class SavedShiftField:
    """A shift field read from its file: triangles or a grid, the plugin's own or another's.

    A file that is missing or damaged is refused. `is_typed_forward` is the direction in which the
    user has told PROJ to apply it, if any. Points are latitude + i·longitude in degrees.
    """

    def __init__(self, path: str, is_typed_forward: bool | None = None) -> None:
        with gdal_exceptions(gdal):
            self._file = read_shift_field(path)
        self._path = Path(path).absolute()
        self._checksum = zlib.crc32(self._path.read_bytes())
        self._is_typed_forward = is_typed_forward
        self._found_directions: dict[tuple[Crs, Crs], list[Direction]] = {}  # each batch asks
        self.name = self._path.name
        self.error = self._file.error  # in metres, if it is known
        self._old = FieldDatum.of(self._file.old, self.name)
        self._new = FieldDatum.of(self._file.new, self.name)
        # The systems that the file's points are in; None for a grid, which is in degrees.
        self._old_system: Crs | None = None
        self._new_system: Crs | None = None
        if isinstance(self._file, ShiftFieldFile):
            self._old, self._new = self._systems_of_triangles()
            self._old_system, self._new_system = self._old.crs, self._new.crs

    @property
    def is_own(self) -> bool:
        """Whether “Transform by common points” has made the file."""
        return isinstance(self._file, ShiftFieldFile) and self._file.point_count is not None

    @property
    def has_false_results(self) -> bool:
        """Whether PROJ gives results at some points outside the field. `holds` tells those points."""
        return self._file.has_false_results

    @property
    def description(self) -> str:
        """The field's name and what is known of its accuracy, for the log and the statement."""
        file = self._file
        if isinstance(file, ShiftFieldFile) and self.is_own:
            return _describe_own(self.name, file)
        if self.error is not None:
            return tr(
                "transformation field “{name}”, stated accuracy {error:.3f} m or better",
                name=self.name,
                error=self.error,
            )
        if isinstance(file, ShiftGridFile) and file.accuracy:
            return tr(
                "transformation field “{name}”, accuracy not stated in a known unit ({value:.3g} "
                "metres or seconds of arc)",
                name=self.name,
                value=file.accuracy.value,
            )
        return tr("transformation field “{name}”, accuracy not stated", name=self.name)

    @property
    def scope(self) -> str:
        """A sentence that names the field's two datums, or its two systems if the datum is one."""
        has_names = all(datum.crs or datum.name for datum in (self._old, self._new))
        old, new = self._named if not has_names and self._named else (self._old, self._new)
        systems = self._systems_on_one_datum
        old_label, new_label = (crs.title for crs in systems) if systems else (old.label, new.label)
        return tr(
            "The field “{name}” leads from {old} to {new} and back.",
            name=self.name,
            old=old_label,
            new=new_label,
        )

    def warning(self, source: Crs, target: Crs) -> str:
        """Return the warnings about the file and about any assumed datums, as one text."""
        return " ".join(filter(None, [self._file_warning, self._assumption(source, target)]))

    def joins(self, source: Crs, target: Crs) -> bool:
        """Return whether the field may lead between two systems' different datums, either way."""
        return not source.shares_datum(target) and bool(self._directions(source, target))

    def direction(self, source: Crs, target: Crs) -> Direction:
        """Return how the field joins two systems. Refuse if it does not, or might do so either way.

        A typed direction decides only where the file leaves it open.
        """
        start, end = source.geographic.name, target.geographic.name
        if systems := self._systems_on_one_datum:
            start, end = source.title, target.title
            if systems[0] == systems[1]:
                raise refusal(
                    "The field “{name}” has {crs} on both sides, so nothing tells which way to apply "
                    "it. Use a field between two different systems.",
                    name=self.name,
                    crs=systems[0].title,
                )
        directions = self._directions(source, target)
        if len(directions) > 1 and self._is_typed_forward is not None:
            directions = [one for one in directions if one.is_forward == self._is_typed_forward]
        if not directions:
            raise refusal(
                "{scope} These data go from {source} to {target}. Choose another system or field.",
                scope=self.scope,
                source=start,
                target=end,
            )
        if len(directions) > 1:
            raise refusal(
                "The field “{name}” does not say whether it leads from {source} to {target}, or "
                "the other way. Ask its maker, and rename the file to “{forward}” or to “{backward}”.",
                name=self.name,
                forward=self._telling_name(source, target),
                backward=self._telling_name(target, source),
                source=start,
                target=end,
            )
        if directions[0].is_forward and self._is_typed_forward is False:
            raise refusal(
                "{scope} These data go from {source} to {target}, so remove “+inv”.",
                scope=self.scope,
                source=start,
                target=end,
            )
        return directions[0]

    def holds(self, source: Crs, target: Crs, before: Array, after: Array) -> Array:
        """Return which points are within the field, of those that PROJ moved from `source`'s datum.

        PROJ guesses beyond the edge of some triangulations, and of any grid that it applies backwards.
        """
        if isinstance(self._file, ShiftFieldFile) and not self.has_false_results:
            return np.isfinite(after)
        old = before if self.direction(source, target).is_forward else after
        if self._old_system:
            northing, easting = self._old_system.from_geographic(old.real, old.imag)
            old = northing + 1j * easting
        return self._file.holds(old)

    def clip(self, bounds: Bounds) -> Bounds:
        """Return the part of `bounds` within the field's bounds; all of `bounds` if they do not meet."""
        own = self._bounds
        part = Bounds(
            west=max(bounds.west, own.west),
            south=max(bounds.south, own.south),
            east=min(bounds.east, own.east),
            north=min(bounds.north, own.north),
        )
        return part if part.west <= part.east and part.south <= part.north else bounds

    def pipeline(self, source: Crs, target: Crs) -> str:
        """Return PROJ's pipeline between two systems that the field joins, with east before north."""
        is_forward = self.direction(source, target).is_forward
        step = "+step " if is_forward else "+step +inv "
        path = self._path.as_posix()
        if self._old_system and self._new_system:
            start = self._old_system if is_forward else self._new_system
            end = self._new_system if is_forward else self._old_system
            step += write_shift_field_step(path, self._checksum)
            steps = [*steps_from_degrees(start), step, *steps_to_degrees(end)]
        else:
            steps = [TO_RADIANS, step + write_shift_grid_step(path, self._checksum), FROM_RADIANS]
        return pipeline_of([*steps_to_degrees(source), *steps, *steps_from_degrees(target)])

    def transform(self, source: Crs, target: Crs) -> QgsCoordinateTransform:
        """Return a verified transform between two systems that the field joins."""
        transform = make_transform(source, target, self.pipeline(source, target))
        self.verify(transform, source, target)
        return transform

    def verify(self, transform: QgsCoordinateTransform, source: Crs, target: Crs) -> None:
        """Refuse a transform that does not go through this field."""
        before, after = self._file.known_move
        (old,) = _in_degrees(np.array([before]), self._old_system)
        (new,) = _in_degrees(np.array([after]), self._new_system)
        start, end = (old, new) if self.direction(source, target).is_forward else (new, old)
        probes = np.array([start, complex(self._bounds.north + _OUTSIDE_OFFSET, start.imag)])
        moved = transform_points(transform, *source.from_geographic(probes.real, probes.imag))
        latitude, longitude = target.to_geographic(*moved)
        known, outside = latitude + 1j * longitude
        used = transform.instantiatedCoordinateOperationDetails().proj
        is_in_use = np.isnan(outside) or (self.has_false_results and "tinshift" in used)
        if not (is_in_use and abs(known - end) < _MAX_PROBE_ERROR):
            raise refusal(
                "PROJ does not move a known point from {source} to {target} as the field “{path}” "
                "says. If the path has “#”, “;”, “,” or “=”, rename or move the file. If not, it may "
                "be damaged, or need a later QGIS.",
                source=source.title,
                target=target.title,
                path=self._path,
            )

    @cached_property
    def _named(self) -> tuple[FieldDatum, FieldDatum] | None:
        """The datums in the file's own name, which count only where its contents lack them."""
        return datums_in_file_name(self._path)

    @cached_property
    def _systems_on_one_datum(self) -> tuple[Crs, Crs] | None:
        """The file's old and new system, if it names both and they share a datum."""
        old, new = self._old.crs, self._new.crs
        return (old, new) if old and new and old.shares_datum(new) else None

    @cached_property
    def _bounds(self) -> Bounds:
        points = _in_degrees(self._file.sources, self._old_system)
        return Bounds(points.imag.min(), points.real.min(), points.imag.max(), points.real.max())

    @property
    def _file_warning(self) -> str:
        if isinstance(self._file, ShiftFieldFile) and self._file.outliers:
            return tr(
                "The field keeps common points that do not fit the others: {names}. Near them it may "
                "err by more than its stated error.",
                names=listed(self._file.outliers),
            )
        if isinstance(self._file, ShiftGridFile) and self._file.is_export:
            return tr(
                "This grid gives results outside its common points too, where they mean nothing. "
                "The field's .json file does not."
            )
        return ""

    def _assumption(self, source: Crs, target: Crs) -> str:
        """Return which datums the field is taken to join, if the file leaves a doubt; else ""."""
        direction = self.direction(source, target)
        by_name = possible_directions(*self._named, source, target) if self._named else []
        if [one.is_forward for one in by_name] == [not direction.is_forward] and not self.is_own:
            return tr(
                "{scope} So its contents say, and they are followed, but its name says the "
                "opposite. Check the result on a known point.",
                scope=self.scope,
            )
        if direction.is_named:
            return ""
        return tr(
            "{scope} It is taken to lead from {old} to {new}: check that these are the same.",
            scope=self.scope,
            old=direction.old.geographic.name,
            new=direction.new.geographic.name,
        )

    def _systems_of_triangles(self) -> tuple[FieldDatum, FieldDatum]:
        """Return the two datums, each with the system of its vertices, which the format may omit."""
        if self._old.crs and self._new.crs:
            return self._old, self._new
        if self._named and all(datum.crs for datum in self._named):
            return self._named
        raise refusal(
            "The field “{name}” does not name the two systems that its vertices are in. Rename the "
            "file after their EPSG codes, the old one first, as in “{example}”.",
            example="7827_to_5564.json",
            name=self.name,
        )

    def _directions(self, source: Crs, target: Crs) -> list[Direction]:
        """Return the directions that the file allows: none, one or both."""
        if (source, target) not in self._found_directions:
            self._found_directions[source, target] = self._find_directions(source, target)
        return self._found_directions[source, target]

    def _find_directions(self, source: Crs, target: Crs) -> list[Direction]:
        directions = possible_directions(self._old, self._new, source, target)
        if all(direction.is_named for direction in directions) or self._named is None:
            return directions
        allowed = [direction.is_forward for direction in directions]
        by_name = possible_directions(*self._named, source, target)
        return [direction for direction in by_name if direction.is_forward in allowed]

    def _telling_name(self, old: Crs, new: Crs) -> str:
        """Return a name for the file that `datums_in_file_name` reads as these two datums."""
        old_name, new_name = (
            crs.geographic.authid.removeprefix("EPSG:") or crs.geographic.json["name"].split()[0]
            for crs in (old, new)
        )
        return f"{old_name}_to_{new_name}{self._path.suffix}"


def _in_degrees(points: Array, system: Crs | None) -> Array:
    """Return a file's points, northing + i·easting in `system` if it has one, as degrees."""
    if system is None:
        return points
    latitude, longitude = system.to_geographic(points.real, points.imag)
    return latitude + 1j * longitude


def _describe_own(name: str, file: ShiftFieldFile) -> str:
    if file.error is None:
        return tr(
            "transformation field “{name}” (common points: {count}), error not known",
            name=name,
            count=file.point_count,
        )
    return tr(
        "transformation field “{name}” (common points: {count}), leave-one-out RMS error "
        "{error:.3f} m",
        name=name,
        count=file.point_count,
        error=file.error,
    )
