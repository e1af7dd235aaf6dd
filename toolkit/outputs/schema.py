"""The fields that an algorithm adds, and how they join the fields of the input."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import compress, count, repeat
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields

from ...geodesy.cancelling import checked
from ..compat import make_field
from ..inputs import Batch, Layer, is_blank, to_numbers
from ..job import Job
from ..text import listed, tr
from .fields import Field, FieldSet, always_written

# Arrays with NaN for NULL, or lists with None, by the fields' names.
Values = Mapping[str, Any]
# Returns the names of the input's fields that are surely an earlier run's.
OwnFields = Callable[[], Collection[str]]

_MAX_NAME_LENGTH = 10  # of a field in a Shapefile
_TOLERANCE = 1e-7  # metres or degrees, far under what any instrument reads
# The usual names of coordinates in the layers of other programs.
_COORDINATE_NAMES = {"x", "y", "xcoord", "ycoord", "northing", "easting", "latitude", "longitude"}


class Schema:
    """An output's fields: those of the input, then the added ones, whose names are fixed.

    An input field with the name of an added one is dropped if it is among `replaced`, and otherwise
    kept under a numbered name.
    """

    def __init__(
        self,
        added: Iterable[Field],
        inherited: QgsFields | None = None,
        replaced: Collection[str] = (),
    ) -> None:
        inherited = inherited or QgsFields()
        self._added = [field for field in added if field.is_wanted is not False]
        new_names = {field.name for field in self._added}
        present = {name.lower() for name in inherited.names()}
        self._dropped = [
            index
            for index, field in enumerate(inherited)
            if field.name().lower() in new_names and field.name().lower() in replaced
        ]
        self._renamed: dict[str, str] = {}
        self.fields = QgsFields()
        for index, original in enumerate(inherited):
            field = QgsField(original)
            if index in self._dropped:
                continue
            if field.name().lower() in new_names:
                field.setName(free_name(field.name(), present | new_names))
                present.add(field.name().lower())
                self._renamed[original.name()] = field.name()
            self.fields.append(field)
        for new in self._added:
            self.fields.append(make_field(new.name, new.style.kind))

    @classmethod
    def extending(
        cls, job: Job, layer: Layer, added: Iterable[Field], own_fields: OwnFields | None = None
    ) -> Schema:
        """Return the schema of a layer's fields and the added ones, and log each clash of names.

        An earlier run's results are replaced, unless this run reads them. They are recognised by
        their names or, where a surveyor's own fields may have those names, by `own_fields`.
        """
        added = list(added)
        earlier = _named_as_results(layer.fields, added)
        stale = [one.name for one in added if one.is_wanted is False and one.name in earlier]
        if earlier and own_fields:
            earlier &= set(own_fields())
        schema = cls(added, layer.fields, replaced=earlier - _fields_read(job))
        if schema._dropped:
            job.log.info(tr("The results of an earlier run are replaced."))
        if earlier and stale:
            job.log.warn(
                tr(
                    "These fields come from an earlier run and are not computed again: {fields}.",
                    fields=listed(stale),
                )
            )
        for old, new in schema._renamed.items():
            job.log.warn(
                tr(
                    "The input's field “{old}” is kept as “{new}”, because a result has that name.",
                    old=old,
                    new=new,
                )
            )
        return schema

    def fill(self, features: Sequence[QgsFeature], values: Values) -> None:
        """Set the added fields' values in features that have the input's fields."""
        if not self._added:
            return
        for index in reversed(self._dropped):
            _call_each(QgsFeature.deleteAttribute, features, repeat(index))
        _call_each(QgsFeature.resizeAttributes, features, repeat(len(self.fields)))
        for index, field in enumerate(checked(self._added), len(self.fields) - len(self._added)):
            present, plain = _non_null(values[field.name], field.style.kind)
            _call_each(QgsFeature.setAttribute, compress(features, present), repeat(index), plain)


def _named_as_results(fields: QgsFields, added: Sequence[Field]) -> set[str]:
    """Return the names of added fields that a layer has, if it has all that are always written.

    A field that comes before those was there earlier, and so is the user's.
    """
    names = [name.lower() for name in fields.names()]
    always = [field.name for field in always_written(added)]
    if not always or not set(always) <= set(names):
        return set()
    start = min(map(names.index, always))
    return {field.name for field in added} & set(names[start:])


def _fields_read(job: Job) -> set[str]:
    """Return the lower-case names of the fields that a run's parameters choose."""
    parameters = job.algorithm.parameterDefinitions()
    return {job.text(chosen.name()).lower() for chosen in parameters if chosen.type() == "field"}


def reproducible_fields(layer: Layer, compute: Callable[[Batch], Values]) -> set[str]:
    """Return the names of the fields that hold only what `compute` gives, and so can be replaced."""
    same: set[str] | None = None
    for batch in layer.batches((0, 0), is_quiet=True):
        agreeing = {
            name
            for name, values in compute(batch).items()
            if name in map(str.lower, layer.fields.names())
            and _agree(batch.values(layer.fields.lookupField(name)), values)
        }
        same = agreeing if same is None else same & agreeing
        if not same:
            break
    return same or set()


def _agree(stored: list[Any], computed: Any) -> bool:
    """Return whether every stored value is blank or equals the computed one."""
    if isinstance(computed, np.ndarray):
        is_same = np.abs(to_numbers(stored) - computed) < _TOLERANCE
    else:
        is_same = np.array([old == new for old, new in zip(stored, computed)])
    return bool((is_same | is_blank(stored)).all())


def warn_of_old_coordinates(
    layer: Layer, known: Iterable[FieldSet], also: Iterable[str] = ()
) -> None:
    """Warn of fields whose values go out of date when features move or change their system.

    `also` are the lower-case names of further fields that this run outdates.
    """
    declared = [field for own in known for field in own.fields]
    names = {field.name for field in declared if field.stale_on_move} | _COORDINATE_NAMES
    names.update(also)
    stale = [name for name in layer.fields.names() if name.lower() in names]
    beside = dict.fromkeys(field.name for field in declared if field.stale_beside in stale)
    stale += [name for name in beside if name in layer.fields.names()]
    if stale:
        layer.log.warn(
            tr(
                "These fields keep their old values, which tell of the old place or system: {fields}.",
                fields=listed(stale),
            )
        )


def free_name(name: str, taken: Collection[str]) -> str:
    """Return a name with a number, short enough for a Shapefile and not in `taken` (lower case)."""
    suffixes = (f"_{number}" for number in count(1))
    candidates = (name[: _MAX_NAME_LENGTH - len(suffix)] + suffix for suffix in suffixes)
    return next(candidate for candidate in candidates if candidate.lower() not in taken)


def _non_null(values: Any, kind: type) -> tuple[list[bool], list[Any]]:
    """Return a mask of the values that are not NULL, and those values in Python's own types.

    QGIS writes no numpy scalar.
    """
    if isinstance(values, np.ndarray):
        present = np.isfinite(values)
        return present.tolist(), values[present].astype(kind).tolist()
    return [value is not None for value in values], [value for value in values if value is not None]


def _call_each(method: Callable[..., Any], *arguments: Iterable[Any]) -> None:
    """Call a method on each set of arguments, in a loop that runs in C.

    Over millions of values it saves a twentieth of a whole run.
    """
    deque(map(method, *arguments), maxlen=0)
