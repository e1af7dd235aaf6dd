"""A flaw that a reader finds in an exchange file, with what a check needs to list it once."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from enum import Enum
from typing import NamedTuple

from ...geodesy.errors import GeodesyError, Message, Severity

Place = tuple[float, float]  # north and east, as in the file


class FlawKind(Enum):
    """What is wrong. FILE FORMAT: `checkparcels` stores the values in its field `kind`."""

    MISSING_ID = "missing_id"
    REPEATED_ID = "repeated_id"
    BROKEN_BOUNDARY = "broken_boundary"
    BAD_VALUE = "bad_value"
    MISSING_AREA = "missing_area"
    REPEATED_SIDE = "repeated_side"
    BAD_NUMBER = "malformed_number"  # the cadastral one
    UNUSED_POINT = "unused_point"
    UNUSED_LINE = "unused_line"
    LINE_LENGTH = "line_length"
    DISPUTED = "disputed_boundary"


class Flaw(NamedTuple):
    """A flaw of a figure, a line or a point. An error leaves whatever uses it with no geometry.

    Figures share lines and points, so several may have one flaw. Its copies then have the same
    `kind` and `subject`. A flaw of one figure alone has no subject.
    """

    kind: FlawKind
    message: Message
    severity: Severity = Severity.WARNING
    subject: Hashable = None
    place: Place | None = None
    lines: Sequence[str] = ()  # the ids of the lines that have the flaw
    size: float | None = None  # metres


class FlawError(GeodesyError):
    """The error of a boundary that a flaw makes unreadable."""

    def __init__(
        self, kind: FlawKind, message: Message, subject: Hashable = None, place: Place | None = None
    ) -> None:
        super().__init__(message.template, **message.values)
        self.flaw = Flaw(kind, message, Severity.ERROR, subject, place)


def no_boundary_error() -> FlawError:
    return FlawError(FlawKind.BROKEN_BOUNDARY, Message("It has no outer boundary."))


def no_lines_error() -> FlawError:
    return FlawError(FlawKind.BROKEN_BOUNDARY, Message("A boundary has no lines."))
