"""Whether a table that can be read as sides is a deed. The first rule that applies decides."""

from __future__ import annotations

from enum import Enum, auto

from ...corners import MIN_CORNERS
from ..model import Settings
from .reading import Reading

# Degrees. Latitudes or longitudes differ by less, and a boundary's bearings by more.
_MIN_SPREAD = 30


class Verdict(Enum):
    """What a table is taken for."""

    DEED = auto()
    PRESUMED = auto()  # a deed, only because the user gives a first corner
    DOUBTFUL = auto()  # coordinates, which may yet be a deed with a blunder
    OTHER = auto()


def verdict_on(reading: Reading, settings: Settings) -> Verdict:
    """Return what a table is taken for. Less is asked of a deed if the user gives a first corner."""
    verdicts = (rule(reading, settings) for rule in _RULES)
    return next(filter(None, verdicts), Verdict.OTHER)


def _coordinates(reading: Reading, settings: Settings) -> Verdict | None:
    """A table that has points is a catalogue, whatever columns of sides it has besides."""
    return Verdict.OTHER if reading.has_coordinates else None


def _control_point(reading: Reading, settings: Settings) -> Verdict | None:
    """A point's X and Y, with directions far from any ring, are an extract from a catalogue."""
    columns = reading.columns
    known = {at for pair in reading.known_points for at in pair.columns}
    has_point = any(column.numbers for column in columns if column.at in known)
    if not has_point or reading.closes or settings.placement:
        return None
    is_spoilt_ring = len(reading.rows) >= MIN_CORNERS and reading.traverse.blunders()
    return None if is_spoilt_ring else Verdict.OTHER


def _titles(reading: Reading, settings: Settings) -> Verdict | None:
    """The header "Румб; Довжина" shows a deed, and "Внутрішній кут; Довжина" only if the sides close."""
    if not reading.grid.is_titled:
        return None
    return _deed_if(reading.closes or reading.grid.names_direction)


def _closed_ring(reading: Reading, settings: Settings) -> Verdict | None:
    """Sides that close are a deed, but "0; 50 / 90; 50 / 180; 50 / 270; 50" may be a row of points."""
    if not reading.closes:
        return None
    is_expected = settings.placement is not None
    return _deed_if(is_expected or reading.has_marked_angles or _is_like_ring(reading))


def _other_numbers(reading: Reading, settings: Settings) -> Verdict | None:
    """With no titles and no ring, a further column of numbers leaves nothing to go by."""
    return Verdict.OTHER if reading.unexplained else None


def _marked_angles(reading: Reading, settings: Settings) -> Verdict | None:
    """One column such as 36°52′ is of bearings, unless it varies as little as latitudes do."""
    if not reading.has_marked_angles:
        return None
    bearings = reading.traverse.bearings
    is_alone = not any(column.has_marked_angles for column in reading.spare)
    is_varied = bearings.max() - bearings.min() >= _MIN_SPREAD and not settings.in_degrees
    is_expected = settings.placement is not None
    return _deed_if(reading.names_ring or (is_alone and (is_varied or is_expected)))


def _spoilt_ring(reading: Reading, settings: Settings) -> Verdict | None:
    """Bare numbers that would close but for a blunder. Small coordinates may do so by chance."""
    has_blunder = bool(reading.traverse.blunders())
    goes_round = reading.traverse.turns != 0
    if reading.names_ring and (has_blunder or goes_round):
        return Verdict.DEED
    if has_blunder and settings.placement is not None:
        return Verdict.DEED
    if settings.placement is not None:
        return None
    is_spoilt = has_blunder and len(reading.rows) > MIN_CORNERS and _is_like_ring(reading)
    return Verdict.DOUBTFUL if is_spoilt or reading.names_ring else None


def _first_corner(reading: Reading, settings: Settings) -> Verdict | None:
    """Bare numbers that close no ring are sides at the user's word, if every row can be one."""
    is_presumed = settings.placement is not None and reading.rows == reading.grid.body
    return Verdict.PRESUMED if is_presumed else None


_RULES = (
    _coordinates,
    _control_point,
    _titles,
    _closed_ring,
    _other_numbers,
    _marked_angles,
    _spoilt_ring,
    _first_corner,
)


def _deed_if(is_deed: bool) -> Verdict:
    return Verdict.DEED if is_deed else Verdict.OTHER


def _is_like_ring(reading: Reading) -> bool:
    """Whether bare numbers go round as a boundary's bearings do, and are not the nodes of a grid."""
    traverse = reading.traverse
    is_irregular = len(set(traverse.lengths)) > 1 and len(set(traverse.bearings)) >= MIN_CORNERS
    return reading.names_ring or (is_irregular and traverse.turns != 0 and not reading.unexplained)
