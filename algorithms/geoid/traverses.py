"""Reading stations with deflections, grouping them into ordered traverses, and levelling those."""

from __future__ import annotations

import re
from collections import Counter
from functools import partial
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from ...geodesy import GeodesyError, read_angle
from ...geodesy.arrays import Array
from ...geodesy.geoid.plausibility import is_possible_deflection
from ...geodesy.geoid.profile import (
    Curve,
    Profile,
    deflections,
    fit_curves,
    is_closed,
    level_traverse,
)
from ...toolkit.inputs import (
    Batch,
    Layer,
    input_layer,
    is_blank,
    required_field,
    to_number,
    to_numbers,
)
from ...toolkit.job import Job, Log
from ...toolkit.text import refusal, tr
from .stations import Stations

_DEFLECTION_FIELDS = ("XI_FIELD", "ETA_FIELD")
_ASTRONOMICAL_FIELDS = ("ASTRO_LATITUDE_FIELD", "ASTRO_LONGITUDE_FIELD")
_SAME_START_DECIMALS = 5  # of a degree: about a metre


class Observations(NamedTuple):
    """The values read from the fields, with an item for each station."""

    xi: Array  # seconds; this and `eta` are NaN at a station with no deflection
    eta: Array
    known_heights: Array  # metres; NaN where none is given
    order: Array  # this and `traverse` are the fields' own values, of any type
    traverse: Array


class Traverse(NamedTuple):
    """A levelled traverse: its stations in order, its profile and the curves that smooth it."""

    title: str
    stations: Array  # their indices, from the start to the end
    names: Array  # of those stations
    known_heights: Array  # at those stations, from the field or the parameters
    profile: Profile
    curves: list[Curve]
    chosen: Curve  # one of `curves`


def read_stations(job: Job) -> Stations[Observations]:
    """Return the points of INPUT with their deflections, known heights, order and traverse."""
    layer = input_layer(job, "INPUT", job.text("NAME_FIELD"))
    return Stations(job, layer, Observations, _Reader(job, layer).read)


class _Reader:
    """The reader of a batch's `Observations` from the fields that the user has chosen."""

    def __init__(self, job: Job, layer: Layer) -> None:
        self._log = job.log
        has_deflections = any(map(job.is_given, _DEFLECTION_FIELDS))
        self._is_astronomical = any(map(job.is_given, _ASTRONOMICAL_FIELDS))
        if has_deflections == self._is_astronomical:
            raise refusal(
                "Give either the fields with ξ and η, or those with astronomical coordinates."
            )
        north_name, east_name = _DEFLECTION_FIELDS if has_deflections else _ASTRONOMICAL_FIELDS
        self._north_field = required_field(job, north_name, layer)
        self._east_field = required_field(job, east_name, layer)
        self._known_field = layer.field_index(job.text("KNOWN_FIELD"))
        self._order_field = layer.field_index(job.text("ORDER_FIELD"))
        self._traverse_field = layer.field_index(job.text("TRAVERSE_FIELD"))

    def read(self, batch: Batch, latitude: Array, longitude: Array) -> Observations:
        xi, eta = self._deflections(batch, latitude, longitude)
        has_deflection = is_possible_deflection(xi, eta)
        observations = Observations(
            xi=np.where(has_deflection, xi, np.nan),
            eta=np.where(has_deflection, eta, np.nan),
            known_heights=self._known_heights(batch),
            order=_labels(batch, self._order_field),
            traverse=_labels(batch, self._traverse_field),
        )
        is_unused = np.isfinite(observations.known_heights) & ~batch.is_good
        _tally_unused_heights(self._log, list(compress(batch.names, is_unused)))
        return observations

    def _deflections(self, batch: Batch, latitude: Array, longitude: Array) -> tuple[Array, Array]:
        north_values = batch.values(self._north_field)
        east_values = batch.values(self._east_field)
        if not self._is_astronomical:
            return to_numbers(north_values), to_numbers(east_values)
        astro_latitude = to_numbers(north_values, partial(read_angle, hemispheres="NS"))
        astro_longitude = to_numbers(east_values, partial(read_angle, hemispheres="EW"))
        return deflections(latitude, longitude, astro_latitude, astro_longitude)

    def _known_heights(self, batch: Batch) -> Array:
        if self._known_field is None:
            return np.full(len(batch), np.nan)
        values = batch.values(self._known_field)
        heights = to_numbers(values)
        batch.warn(np.isnan(heights) & ~is_blank(values), tr("The known height is not a number."))
        return heights


def _labels(batch: Batch, field: int | None) -> Array:
    """Return a field's values as they are, and reject blank ones. With no field, all are equal."""
    labels = [0] * len(batch) if field is None else batch.values(field)
    batch.reject(
        is_blank(labels),
        tr("Passed over: the station's order or the name of its traverse is empty."),
    )
    # The None keeps numpy from making a table of labels that are lists.
    return np.array([*labels, None], dtype=object)[:-1]


def _tally_unused_heights(log: Log, names: list[str]) -> None:
    reason = tr("The known height is not used, because its station is passed over.")
    log.tally(reason, names, len(names))


def level_traverses(job: Job, stations: Stations[Observations]) -> list[Traverse]:
    """Return every traverse with its heights, and log the stations that are not used."""
    members = _stations_by_traverse(stations.given)
    if len(members) > 1 and job.is_given("END_HEIGHT"):
        raise refusal(
            "One end height cannot serve several traverses. Use the field with known heights."
        )
    are_named = job.is_given("TRAVERSE_FIELD")
    traverses = []
    for name, indices in members.items():
        title = tr("Traverse {name}", name=name) if are_named else tr("The traverse")
        ordered = _sort_stations(indices, stations.given, has_order=job.is_given("ORDER_FIELD"))
        traverses.append(_level(job, title, stations, ordered))
    _tally_missing_deflections(job.log, stations, traverses)
    if len(_starts_without_known_height(stations, traverses)) > 1:
        job.log.warn(
            tr(
                "Traverses that begin at different places all got the same start height, so they do "
                "not fit together. Give each a height in the field with known heights."
            )
        )
    return traverses


def _tally_missing_deflections(
    log: Log, stations: Stations[Observations], traverses: list[Traverse]
) -> None:
    is_used = np.zeros(len(stations), dtype=bool)
    for traverse in traverses:
        is_used[traverse.stations] = True
    skipped = stations.names[~is_used]
    log.tally(tr("Passed over: the deflection is empty, or over 120″."), skipped, len(skipped))
    is_unused = ~is_used & np.isfinite(stations.given.known_heights)
    _tally_unused_heights(log, stations.names[is_unused].tolist())
    filled = stations.names[is_used & np.isnan(stations.given.xi)]
    reason = tr(
        "The deflection is empty, or over 120″, and is taken from the neighbours, because the "
        "station has a known height or closes the loop."
    )
    log.tally(reason, filled, len(filled))


def _stations_by_traverse(given: Observations) -> dict[str, list[int]]:
    """Return the stations' indices for each traverse that has a deflection, by its name.

    If none has, return one traverse of no stations, which will be refused.
    """
    members: dict[str, list[int]] = {}
    for index, label in enumerate(given.traverse):
        members.setdefault(str(label), []).append(index)
    measured = {name: rows for name, rows in members.items() if np.isfinite(given.xi[rows]).any()}
    return measured or {"": []}


def _sort_stations(indices: list[int], given: Observations, *, has_order: bool) -> Array:
    """Return the indices sorted by the order field.

    A row with neither a deflection nor a height is dropped if another has the same order.
    """
    keys = {index: _sort_key(given.order[index]) for index in indices}
    if has_order:
        counts = Counter(keys.values())
        has_data = np.isfinite(given.xi) | np.isfinite(given.known_heights)
        indices = [index for index in indices if has_data[index] or counts[keys[index]] == 1]
    return np.array(sorted(indices, key=keys.__getitem__), dtype=int)


def _check_order(title: str, order: Array, *, has_order: bool) -> None:
    """Refuse an order that repeats or is ambiguous. `order` holds the sorted stations' values."""
    if has_order and len(set(map(_sort_key, order))) < len(order):
        raise refusal(
            "{title}: two stations have the same order. If there are several traverses, set "
            "“Field that tells traverses apart”.",
            title=title,
        )
    texts = [value for value in order if isinstance(value, str)]
    if texts != sorted(texts, key=_natural_key):
        raise refusal(
            "{title}: the stations' order differs as numbers and as names, as with 1.9 and 1.10. "
            "Give the order in a numeric field.",
            title=title,
        )


def _sort_key(value: Any) -> tuple[Any, ...]:
    """Return a sort key: numbers by size, names such as П2 and П10 by number, and times by time."""
    number = to_number(value)
    return ("", number) if np.isfinite(number) else _natural_key(value)


def _natural_key(value: Any) -> tuple[Any, ...]:
    """Return a value's text and whole numbers by turns, beginning with text, which may be empty."""
    is_time = hasattr(value, "toString")
    text = value.toString("yyyy MM dd HH mm ss zzz") if is_time else str(value)
    parts = re.split(r"([0-9]+)", text)
    return tuple(int(part) if index % 2 else part for index, part in enumerate(parts))


def _level(job: Job, title: str, stations: Stations[Observations], ordered: Array) -> Traverse:
    # The parameters' heights belong to the first and the last station, deflection or none.
    known = _with_end_heights(job, stations.given.known_heights[ordered])
    is_needed = _are_needed(stations, ordered, known)
    used = ordered[is_needed]
    _check_order(title, stations.given.order[used], has_order=job.is_given("ORDER_FIELD"))
    try:
        profile = level_traverse(
            stations.crs.ellipsoid,
            latitude=stations.latitude[used],
            longitude=stations.longitude[used],
            xi=stations.given.xi[used],
            eta=stations.given.eta[used],
            known=known[is_needed],
        )
        curves, chosen = fit_curves(profile, job.optional_integer("DEGREE"))
    except GeodesyError as error:
        raise refusal("{label}: {fault}", label=title, fault=error.message) from None
    return Traverse(
        title=title,
        stations=used,
        names=stations.names[used],
        known_heights=known[is_needed],
        profile=profile,
        curves=curves,
        chosen=chosen,
    )


def _are_needed(stations: Stations[Observations], ordered: Array, known: Array) -> Array:
    """Return which stations have a deflection or a known height, or are the two ends of a loop."""
    is_needed = np.isfinite(stations.given.xi[ordered]) | np.isfinite(known)
    latitude = stations.latitude[ordered]
    longitude = stations.longitude[ordered]
    if len(ordered) and is_closed(stations.crs.ellipsoid, latitude, longitude):
        is_needed[[0, -1]] = True
    return is_needed


def _with_end_heights(job: Job, known: Array) -> Array:
    """Return the field's known heights, with START_HEIGHT and END_HEIGHT unless it overrules them."""
    if not len(known):
        return known
    known = known.copy()
    if np.isnan(known).all():
        known[0] = job.number("START_HEIGHT")
    elif job.number("START_HEIGHT") not in (0, known[0]):
        _warn_of_unused(job, "START_HEIGHT")
    end = job.optional_number("END_HEIGHT")
    if end is not None and np.isnan(known[-1]):
        known[-1] = end
    elif end not in (None, known[-1]):
        _warn_of_unused(job, "END_HEIGHT")
    return known


def _warn_of_unused(job: Job, name: str) -> None:
    label = job.label(name)
    warning = tr("“{label}” is not used: the field with known heights overrules it.", label=label)
    job.log.warn(warning)


def _starts_without_known_height(
    stations: Stations[Observations], traverses: list[Traverse]
) -> set[tuple[float, float]]:
    """Return the different first points, in degrees, of the traverses that rest on START_HEIGHT."""
    starts = set()
    for traverse in traverses:
        if np.isnan(stations.given.known_heights[traverse.stations]).all():
            first = traverse.stations[0]
            latitude = round(stations.latitude[first], _SAME_START_DECIMALS)
            longitude = round(stations.longitude[first], _SAME_START_DECIMALS)
            starts.add((latitude, longitude))
    return starts
