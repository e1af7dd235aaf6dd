"""Whether a row with two numbers in the coordinates' columns is a point.

Look here if a heading, a total or a title is taken for a point, or a point for one of them.
"""

from __future__ import annotations

from typing import NamedTuple

from ..model import Point, Row, RowRole
from ..text import row_keywords as keywords
from ..text.cells import WHITESPACE
from .context import Context

_MAX_STATION_NAME = 4  # characters; so short a keyword, as in "ST 1", begins a point's name
_HEADER_LOOKBACK = 3  # rows, since ruled lines may stand between a header and the columns' numbers


class Candidate(NamedTuple):
    """A row that has two numbers where a point has its coordinates."""

    row: Row
    point: Point
    shift: int  # see `RowProfile.shift_of`
    is_near: bool  # to the sample's points


def is_point(candidate: Candidate, context: Context) -> bool:
    """Return the answer of the first rule that applies. If none does, the row is a point."""
    rules = (
        (_is_station_between_spaces, False),
        (_is_bare_pair_above_header, False),
        (_is_near_and_large, True),
        (_is_column_numbers, False),
        (_is_in_table_of_sides, False),
        (_is_near_with_usual_fractions, True),
        (_has_numbers_above_header, False),
        (_is_total_or_area, False),
        (_is_instrument_setting, False),
        (_starts_with_side_name, False),
        (_is_sentence, False),
        (_is_title_with_numbers, False),
    )
    return next((answer for applies, answer in rules if applies(candidate, context)), True)


def _is_station_between_spaces(candidate: Candidate, context: Context) -> bool:
    """Match a station's keyword before a point's usual cells: "Station: T1 X Y"."""
    first = candidate.row.cells[0]
    return candidate.shift > 0 and len(first) > _MAX_STATION_NAME and keywords.starts_station(first)


def _is_bare_pair_above_header(candidate: Candidate, context: Context) -> bool:
    """Match a title that is a pair of coordinates, such as the origin's: "X;Y / №;X;Y"."""
    row = candidate.row
    return context.is_above_header(row) and context.profile.lacks_name(row.cells)


def _is_near_and_large(candidate: Candidate, context: Context) -> bool:
    """Match numbers that can only be coordinates, whatever the name: "Площа;5594050;6324050"."""
    return candidate.is_near and context.profile.has_large_coordinates


def _is_column_numbers(candidate: Candidate, context: Context) -> bool:
    """Match "1;2;3" right under a header, or anywhere if no point lies near (2, 3)."""
    if not keywords.is_column_numbers(candidate.row.cells):
        return False
    catalogue = context.catalogue
    above = [row for row in catalogue.other_rows[-_HEADER_LOOKBACK:] if row.role != RowRole.BLANK]
    is_adjacent = bool(above) and above[-1].points_above == len(catalogue.lines)
    return (is_adjacent and above[-1].role == RowRole.HEADER) or not candidate.is_near


def _is_in_table_of_sides(candidate: Candidate, context: Context) -> bool:
    """Match a side's ends and length: "1;X;Y / 2;X;Y / … / 1;2;61.47"."""
    return context.is_named_side(candidate.row)


def _is_near_with_usual_fractions(candidate: Candidate, context: Context) -> bool:
    """Match small coordinates that are like the others, whatever the name: "Площа;1010.5;2010.5"."""
    return candidate.is_near and not _lacks_fractions(candidate, context)


def _has_numbers_above_header(candidate: Candidate, context: Context) -> bool:
    """Match a title with numbers above the header: "Аркуш;1.5;2.5 / №;X;Y"."""
    return context.is_above_header(candidate.row)


def _is_total_or_area(candidate: Candidate, context: Context) -> bool:
    """Match the columns' sums or an area: "Сума;27970250.5;31620250.5"."""
    first = candidate.row.first_filled
    return keywords.starts_total(first) or keywords.starts_area(first)


def _is_instrument_setting(candidate: Candidate, context: Context) -> bool:
    """Match an instrument's settings among large coordinates: "IH;1.550;1.600"."""
    is_station = keywords.starts_station(candidate.row.first_filled)
    return is_station and context.profile.has_large_coordinates


def _starts_with_side_name(candidate: Candidate, context: Context) -> bool:
    """Match a side's length and bearing below its first point: "1;X;Y / 1-2;50.00;90.5"."""
    return not candidate.is_near and context.starts_with_side_name(candidate.row)


def _is_sentence(candidate: Candidate, context: Context) -> bool:
    """Match a word before a whole number, where points have fractions: "Перевірив;15.05;20"."""
    may_be_words = context.schema.separator in WHITESPACE or not candidate.is_near
    starts_with_word = keywords.is_word(candidate.row.first_filled)
    return may_be_words and starts_with_word and _lacks_fractions(candidate, context)


def _is_title_with_numbers(candidate: Candidate, context: Context) -> bool:
    """Match whole numbers above the first point, and far from it: "WGS84 36 2021"."""
    is_far = context.profile.has_large_coordinates and not candidate.is_near
    return is_far and not context.has_points and _lacks_fractions(candidate, context)


def _lacks_fractions(candidate: Candidate, context: Context) -> bool:
    return not context.profile.has_usual_fractions(candidate.row.cells, candidate.shift)
