"""The list of shifts, each beside a corner's permitted error: in the log, and as a layer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ....geodesy.arrays import Array
from ....geodesy.boundary_fit.boundaries import Cause
from ....geodesy.rounding import MILLIMETRES, rounded
from ....toolkit.crs import Crs
from ....toolkit.geometry import line_strings
from ....toolkit.job import Job, parameters
from ....toolkit.outputs import Field, FieldStyle, Origin, open_styled, write_new_layer
from ....toolkit.text import tr
from .naming import surveyed_names
from .records import Fitted
from .shapes import vertex_points

# A corner's RMS error in metres, by the choices of LOCALITY: Resolution 476 of 2019, §19–20.
_PERMITTED_ERRORS = (0.1, 0.2, 0.3, 0.5)
_VILLAGE = 2


class _Shift(NamedTuple):
    parcel: str
    point: str  # the corner's name
    metres: float
    cause: Cause
    start: complex  # in the output's system
    end: complex


def locality_parameter() -> Any:
    """Return the parameter LOCALITY, which gives a corner's permitted error."""
    return parameters.choice(
        "LOCALITY",
        tr("Permitted error of a corner"),
        tr("It depends on where the parcel lies. A greater shift gets a warning."),
        [
            tr("0.1 m, in a city"),
            tr("0.2 m, in a township"),
            tr("0.3 m, in a village"),
            tr("0.5 m, outside settlements"),
        ],
        _VILLAGE,
    )


def shift_fields() -> Iterator[Field]:
    """Yield the fields of SHIFTS."""
    yield Field("parcel", tr("Parcel"), tr("the parcel's name"), FieldStyle.TEXT)
    yield Field("point", tr("Point"), tr("the corner's name after the fit"), FieldStyle.TEXT)
    yield Field("shift", tr("Shift, m"), tr("the length of its shift, m"), FieldStyle.METRES)
    help = tr("why it moved: corner, side, inserted, joined, area or rounding")
    yield Field("cause", tr("Cause"), help, FieldStyle.TEXT)
    help = tr("whether the shift is over the permitted error")
    yield Field("over_error", tr("Over the permitted error"), help, FieldStyle.INTEGER_FLAG)


class ShiftList:
    """The shifts of one run."""

    def __init__(self, job: Job) -> None:
        self._job = job
        self._permitted = _PERMITTED_ERRORS[job.choice("LOCALITY")]
        self._shifts: list[_Shift] = []

    @property
    def largest(self) -> float:
        """The metres of the largest shift so far."""
        return max((shift.metres for shift in self._shifts), default=0.0)

    @property
    def causes(self) -> set[Cause]:
        """The causes of the shifts so far."""
        return {shift.cause for shift in self._shifts}

    def add(self, fitted: Fitted, names: Sequence[str]) -> None:
        """Log a parcel's area, and each corner that has moved, been added or changed its name."""
        log = self._job.log
        parcel = fitted.parcel
        ends = vertex_points([fitted.shape])
        old_names = surveyed_names(fitted)
        lines = []
        for vertex in _distinct_moves(fitted.origins, ends):
            old_name = old_names[vertex]
            shift = _Shift(
                parcel=parcel.label,
                point=names[vertex],
                metres=float(fitted.shifts[vertex]),
                cause=Cause(fitted.causes[vertex]),
                start=fitted.origins[vertex],
                end=ends[vertex],
            )
            if shift.metres:
                self._shifts.append(shift)
            if shift.metres or shift.cause == Cause.INSERTED:
                lines.append(self._line(shift, _label(shift.point, old_name)))
            elif old_name and old_name != shift.point:
                lines.append(tr("{corner}: has not moved.", corner=_label(shift.point, old_name)))
        log.info("\n".join([_heading(fitted, is_changed=bool(lines)), *lines]))
        if self._is_over(fitted.shifts.max()):
            warning = tr(
                "The boundary moves by more than a corner's permitted error of {error:g} m. Check "
                "the list of shifts.",
                error=self._permitted,
            )
            log.tally(warning, [parcel.name], 1)

    def write(self, crs: Crs | None, origin: Origin) -> str:
        """Write SHIFTS, and return its id."""
        shifts = self._shifts
        ends = np.array(
            [end for shift in shifts for end in (shift.start, shift.end)], dtype=complex
        )
        lines = line_strings(ends.real, ends.imag, np.arange(0, len(ends) + 1, 2))
        values = {
            "parcel": [shift.parcel for shift in shifts],
            "point": [shift.point or None for shift in shifts],
            "shift": [shift.metres for shift in shifts],
            "cause": [shift.cause.name.lower() for shift in shifts],
            "over_error": [int(self._is_over(shift.metres)) for shift in shifts],
        }
        kind = QgsWkbTypes.Type.LineString
        job = self._job
        output = write_new_layer(
            job, "SHIFTS", shift_fields(), values, lines, kind, crs, origin=origin
        )
        open_styled(job.context, output, "shifts")
        return output

    def _is_over(self, metres: float) -> bool:
        return bool(rounded(metres, MILLIMETRES) > self._permitted)

    def _line(self, shift: _Shift, label: str) -> str:
        how = {
            Cause.CORNER: tr("onto a registered corner"),
            Cause.SIDE: tr("onto a neighbour's side"),
            Cause.JOINED: tr("onto another surveyed parcel's corner"),
            Cause.INSERTED: tr("a neighbour's corner, inserted in the side"),
            Cause.AREA: tr("for the title's area"),
            Cause.ROUNDING: tr("by rounding"),
        }
        return tr(
            "{corner}: {shift:.3f} m (permitted error {error:g} m), {how}.",
            corner=label,
            shift=shift.metres,
            error=self._permitted,
            how=how[shift.cause],
        )


def _distinct_moves(starts: Array, ends: Array) -> list[int]:
    """Return the first vertex of each move. Two corners that come to one point are two moves."""
    firsts: dict[tuple[complex, complex], int] = {}
    for vertex, move in enumerate(zip(starts.tolist(), ends.tolist())):
        firsts.setdefault(move, vertex)
    return list(firsts.values())


def _label(name: str, old_name: str) -> str:
    if not name:
        return tr("The middle of an arc")
    if old_name and old_name != name:
        return tr("Corner {name}, surveyed as {old}", name=name, old=old_name)
    return tr("Corner {name}", name=name)


def _heading(fitted: Fitted, is_changed: bool) -> str:
    if not is_changed:
        return tr(
            "{parcel}: nothing needs to move. Its plane area is {area:.2f} m².",
            parcel=fitted.parcel.name,
            area=fitted.area,
        )
    return tr(
        "{parcel}: the plane area goes from {old:.2f} to {new:.2f} m², and the largest shift is "
        "{shift:.3f} m.",
        parcel=fitted.parcel.name,
        old=fitted.old_area,
        new=fitted.area,
        shift=float(fitted.shifts.max()),
    )
