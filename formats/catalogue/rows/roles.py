"""What a row is when it is not a point: a header, a heading, a total, a side, or a damaged point.

A row that may be a damaged point stops the reading, so that no point is lost unnoticed.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Callable, TypeVar

from ....geodesy.errors import LineError, Message
from ...areas import StatedArea, unit_in
from ..model import OtherRow, Row, RowRole, unreadable_row
from ..text import row_keywords as keywords
from ..text.area_phrases import area_in, without_area
from ..text.cells import IN_PROSE, WHITESPACE, cell_at
from ..text.column_titles import coordinate_pairs, is_other_header, is_side_header
from ..text.parcel_names import ContourLabel, contour_label, is_parcel_heading, slashed_label
from ..text.values import angle_in, is_whole, number_in
from .context import Context

_METRES = r"\d\d?\s\d{3}\s\d{3}|\d{5,8}"
_ANGLE = r"\d{1,3}[°.,]\d\d[\d′']"
_DATE = re.compile(r"\d\d?[./]\d\d[./]\d{2,4}")
_MIN_SENTENCE_LETTERS = 12  # a row with fewer may be a point's name and code
_DAMAGED = None  # a rule's outcome in place of a role
_FREE_TEXT = (RowRole.TITLE, RowRole.TEXT, RowRole.PARCEL_HEADING)
_MAY_STATE_AREA = (*_FREE_TEXT, RowRole.CONTOUR_HEADING, RowRole.AREA, RowRole.TOTAL)

_Subject = TypeVar("_Subject", Row, str)  # what a rule looks at: a row, or its text as a heading


def _role_of(row: Row, heading: str, context: Context) -> RowRole:
    """Return the role that the first applicable rule gives. Raise `LineError` at a damaged point.

    The rules by headings and keywords are skipped if the row has a coordinate that its size makes
    certain: "Площа;5594050;63240S0" is a mistyped point.
    """
    by_form = (
        (_is_blank, RowRole.BLANK),
        (_is_header, RowRole.HEADER),
        (_is_named_side, RowRole.SIDE),
        (_is_side_header, RowRole.HEADER),
    )
    by_heading = (
        (_is_page_mark, RowRole.PAGE),
        (_is_contour_heading, RowRole.CONTOUR_HEADING),
        (_is_slashed_contour, RowRole.CONTOUR_HEADING),
        (_extends_last_heading, RowRole.TEXT),
        (_is_parcel_heading, RowRole.PARCEL_HEADING),
    )
    by_keywords = (
        (_is_perimeter_with_area, RowRole.AREA),
        (_is_total, RowRole.TOTAL),
        (_is_area, RowRole.AREA),
        (_is_station, RowRole.STATION),
        (_is_side, RowRole.SIDE),
    )
    by_context = (
        (_is_above_header, RowRole.TITLE),
        (_is_in_other_system, RowRole.OTHER_SYSTEM),
        (_is_station_with_point, RowRole.STATION),
        (_has_one_coordinate, _DAMAGED),
        (_repeats_title, RowRole.PAGE),
        (_is_lone_number, RowRole.NUMBER),
        (_has_point_elsewhere, _DAMAGED),
        (_has_spoilt_coordinates, _DAMAGED),
    )
    is_certain = context.profile.has_large_coordinates and context.profile.has_coordinate(row.cells)
    roles = chain(
        _outcomes(by_form, row, context),
        () if is_certain else _outcomes(by_heading, heading, context),
        () if is_certain else _outcomes(by_keywords, row, context),
        _outcomes(by_context, row, context),
    )
    role = next(roles, RowRole.TEXT if context.is_in_body else RowRole.TITLE)
    if role is None:
        raise _damage_error(row)
    return role


def _damage_error(row: Row) -> LineError:
    """Return the error for a row that may be a damaged point. A name alone may be a heading too."""
    if not keywords.is_like_name(row.text) or number_in(row.text) is not None:
        return unreadable_row(row)
    message = Message(
        "Line {number} may be a point, but has only a name: “{text}”. Add its coordinates. If it "
        "begins a parcel, write “Parcel {text}”; if a contour of a parcel, write “Contour” and the "
        "contour's number.",
        number=row.line,
        text=row.text,
    )
    return LineError(message, row.line)


def _outcomes(
    rules: Iterable[tuple[Callable[[_Subject, Context], bool], RowRole | None]],
    subject: _Subject,
    context: Context,
) -> Iterator[RowRole | None]:
    """Yield the outcome of each rule that applies."""
    return (role for applies, role in rules if applies(subject, context))


def add_other_row(row: Row, context: Context) -> OtherRow:
    """Add a row that is not a point to the catalogue, with its role and area, and return it."""
    heading = _heading_text(row, context)
    role = _role_of(row, heading, context)
    area = _stated_area(row, context) if role in _MAY_STATE_AREA else None
    text = row.text
    if role == RowRole.PARCEL_HEADING:
        contour = _first_contour(heading)
        text = context.last_heading = contour.parcel if contour else heading
        context.points_above_heading = len(context.catalogue.lines)
        context.has_contours = bool(contour)
    context.has_contours |= role == RowRole.CONTOUR_HEADING
    if role in (RowRole.HEADER, RowRole.TEXT) and context.has_points:
        is_own_header = bool(coordinate_pairs(row.cells))
        context.is_in_other_table = not is_own_header and (
            context.is_in_other_table or is_other_header(row.cells)
        )
    if not context.has_points:
        context.top_texts.add(text)
    context.catalogue.add_other(row.line, role, text, area, row.cells)
    return context.catalogue.other_rows[-1]


def may_hide_point(row: Row, added: OtherRow, context: Context) -> bool:
    """Whether a row that was taken for text or a station has numbers like a point's coordinates."""
    if added.role not in (*_FREE_TEXT, RowRole.STATION):
        return False
    is_readable = context.has_points and context.schema.point_in(row.cells) is not None
    return is_readable or _has_two_coordinates(added.text, context)


def _is_blank(row: Row, context: Context) -> bool:
    """Match an empty row or a ruled line: "-----"."""
    return keywords.is_blank(row.cells)


def _is_header(row: Row, context: Context) -> bool:
    """Match "№;X;Y" or "1;2;3". Raise `LineError` if a later header moves the coordinates."""
    if keywords.is_column_numbers(row.cells):
        return True
    columns = [pair.columns for pair in coordinate_pairs(row.cells)]
    first_pairs = context.schema.header_pairs
    if columns and first_pairs and context.has_points and first_pairs[0].columns not in columns:
        message = Message(
            "The header on line {number} has X and Y in other columns than the first one. "
            "Save each table in its own file.",
            number=row.line,
        )
        raise LineError(message, row.line)
    return bool(columns)


def _is_named_side(row: Row, context: Context) -> bool:
    """Match a row of a table of sides: "1;2;61,47" or "н1–н2;61,47"."""
    return context.is_named_side(row)


def _is_side_header(row: Row, context: Context) -> bool:
    """Match the header of a table of sides: "від;до;S, м"."""
    return is_side_header(row.cells)


def _is_page_mark(text: str, context: Context) -> bool:
    """Match "Аркуш 2", or "Ділянка 1 (продовження)" below "Ділянка 1"."""
    return keywords.is_page_mark(text.removeprefix(context.last_heading))


def _is_contour_heading(text: str, context: Context) -> bool:
    """Match "Внутрішній контур"; below "Ділянка П1" also "П1 (2)" or "Ділянка П1 (вкраплення)"."""
    contour = contour_label(_without_area(text))
    if contour and contour.is_of(context.last_heading):
        return context.has_contours or contour.may_be_first
    return keywords.is_contour_heading(_without_area(text.removeprefix(context.last_heading)))


def _is_slashed_contour(text: str, context: Context) -> bool:
    """Match "П1/1" right below "Ділянка П1", and then "П1/2".

    After the points of П1 itself, "П1/1" rather names a part of that parcel.
    """
    contour = slashed_label(_without_area(text).rstrip(" ()"))
    if contour is None or not contour.is_of(context.last_heading):
        return False
    is_below_heading = context.points_above_heading == len(context.catalogue.lines)
    return is_below_heading if contour.number == 1 else context.has_contours


def _extends_last_heading(text: str, context: Context) -> bool:
    """Match more words about the current parcel: "Ділянка 1, сад" below "Ділянка 1"."""
    rest = text.removeprefix(context.last_heading)
    return rest != text and rest.startswith((" ", ",", "(")) and is_parcel_heading(text)


def _is_parcel_heading(text: str, context: Context) -> bool:
    """Match "Ділянка 2", a cadastral number, or the first contour of a parcel: "П2 (1)"."""
    return is_parcel_heading(text) or bool(_first_contour(text))


def _is_perimeter_with_area(row: Row, context: Context) -> bool:
    """Match "Периметр 180 м, площа 0,2000 га", whose first word would make it a total."""
    return keywords.starts_perimeter(row.text) and area_in(row.text) is not None


def _is_total(row: Row, context: Context) -> bool:
    """Match "Всього: 12 точок" or "Разом 0,35 га"."""
    return keywords.starts_total(row.text)


def _is_area(row: Row, context: Context) -> bool:
    """Match "Площа 2000", "0,2000 га" alone, or a number alone in the column of areas."""
    others = [cell for at, cell in enumerate(without_area(row.cells)) if at != context.area_column]
    area_cell = cell_at(row.cells, context.area_column)
    is_alone = not any(others) and (not area_cell or area_cell[0].isdigit())
    return is_alone or keywords.starts_area(row.text)


def _is_station(row: Row, context: Context) -> bool:
    """Match an instrument's set-up, such as "IH 1.550", but not a point named "ST-1"."""
    return keywords.starts_station(row.text) and not keywords.is_like_name(row.text.split()[0])


def _is_side(row: Row, context: Context) -> bool:
    """Match a side's measures below a point: "100,00 90°00′00″", "2-3;;;100,00" or ";;;100,00"."""
    schema = context.schema
    if not context.has_points:
        return False
    if not schema.in_degrees and keywords.is_bare_side(row.text):
        return True
    filled = {at: cell for at, cell in enumerate(row.cells) if cell}
    first, *others = filled.values()
    if context.starts_with_side_name(row):
        return all(map(keywords.is_measure, others))
    if schema.separator in WHITESPACE:  # a length alone
        return not others and re.fullmatch(r"\d{1,4}[.,]\d\d+", first) is not None
    is_label = not others and first.isdecimal() and min(filled) < schema.first
    is_in_own_columns = context.profile.filled_columns.isdisjoint(filled)
    return is_in_own_columns and not is_label and all(map(keywords.is_measure, filled.values()))


def _is_above_header(row: Row, context: Context) -> bool:
    """Match any text above the header, even with a point's numbers: "Початок X Y / №;X;Y"."""
    return context.is_above_header(row)


def _is_in_other_system(row: Row, context: Context) -> bool:
    """Match a point with only its other pair: "k1;2060.88;1941.05;;" under "№;N;E;X;Y"."""
    schema = context.schema
    if any(cell_at(row.cells, at) for at in schema.columns):
        return False
    pairs = (pair.columns for pair in schema.all_header_pairs)
    return any(all(angle_in(cell_at(row.cells, at)) is not None for at in pair) for pair in pairs)


def _is_station_with_point(row: Row, context: Context) -> bool:
    """Match a station with both its coordinates, so that neither is mistyped: "Station;X;;Y"."""
    is_station = keywords.starts_station(row.text) and not keywords.is_like_name(row.cells[0])
    return is_station and len(_long_number(context).findall(" ".join(row.cells))) > 1


def _has_one_coordinate(row: Row, context: Context) -> bool:
    """Match a point with one coordinate mistyped or missing: "9;55940O0,1;Y" or "стовп;1010.5".

    Above the first point, a word before a small number is rather a title: "Масштаб;1000".
    """
    may_be_title = not context.has_points and not context.profile.has_large_coordinates
    is_title = may_be_title and keywords.is_word(row.cells[0])
    return not is_title and context.profile.has_coordinate(row.cells)


def _repeats_title(row: Row, context: Context) -> bool:
    """Match a row that also stands above the first point, as "СК-63" may on each page."""
    return row.text in context.top_texts and area_in(row.text) is None


def _is_lone_number(row: Row, context: Context) -> bool:
    """Match a page's or a parcel's number, such as "2". `resolve_lone_numbers` decides which."""
    return row.text.isdecimal() and context.is_in_body


def _has_point_elsewhere(row: Row, context: Context) -> bool:
    """Match a point that is typed with another separator: "5 X Y" among semicolons."""
    return _has_two_coordinates(row.text, context)


def _has_spoilt_coordinates(row: Row, context: Context) -> bool:
    """Match a point with neither coordinate usable: "1/5;#REF!;#REF!", "н9" or "знак 5;?;?".

    It also matches a long number that is far from the other points: "стовп;1234567;".
    """
    coordinates = [cell_at(row.cells, at) for at in context.schema.columns]
    if context.is_in_other_table or not context.is_in_body:  # either may hold a number or two
        return all(cell.startswith("#") for cell in coordinates)
    is_in_prose = context.schema.separator in IN_PROSE
    is_sentence = sum(map(str.isalpha, _DATE.sub("", row.text))) >= _MIN_SENTENCE_LETTERS
    has_long_number = len(row.cells) > 1 and any(map(_long_number(context).match, coordinates))
    is_numbered = any(map(str.isdigit, row.first_filled))
    is_far_point = has_long_number and not (is_in_prose and is_sentence)
    is_bare_name = keywords.is_like_name(row.first_filled) and not is_sentence
    is_unreadable = all(coordinates) and (coordinates[0][0] == "#" or is_numbered)
    return is_far_point or is_bare_name or (is_unreadable and not is_in_prose)


def _heading_text(row: Row, context: Context) -> str:
    """Return a row's text as a heading, or "" if its cells are those of a point or a header."""
    schema = context.schema
    if schema.separator in IN_PROSE:  # which parts a heading's words too
        return " ".join(filter(None, row.cells))
    filled = [cell for at, cell in enumerate(row.cells) if cell and at != context.area_column]
    if schema.separator in WHITESPACE or len(filled) <= 1:
        return " ".join(filled)
    has_both = all(cell_at(row.cells, at) for at in schema.columns)
    is_in_header = not any(map(str.isdigit, "".join(filled)))
    return "" if has_both or is_in_header else " ".join(filter(None, without_area(filled)))


def _first_contour(heading: str) -> ContourLabel | None:
    """Return the label with which a parcel's heading begins its contours, or None."""
    contour = contour_label(_without_area(heading))
    return contour if contour and contour.parcel and contour.may_be_first else None


def _without_area(text: str) -> str:
    return without_area([text])[0].strip(" ,")


def _stated_area(row: Row, context: Context) -> StatedArea | None:
    """Return the area in the column of areas, or else after a bare total, or else in the words."""
    size = number_in(cell_at(row.cells, context.area_column))
    if size is not None:
        return StatedArea(size, unit_in(cell_at(context.schema.titles, context.area_column)))
    if size := _bare_total(row.cells, context):
        return StatedArea(size, None)
    return area_in(row.text if context.schema.separator in IN_PROSE else "\t".join(row.cells))


def _bare_total(cells: list[str], context: Context) -> float | None:
    """Return the one fraction after "Всього", unless it stands under a column that it may add up."""
    word, *others = (at for at, cell in enumerate(cells) if cell)
    if not others:  # both may share a cell
        total, _, number = cells[word].partition(" ")
        return number_in(number) if keywords.is_bare_total(total) and not is_whole(number) else None
    if len(others) != 1 or not keywords.is_bare_total(cells[word]):
        return None
    (at,) = others
    is_column_sum = at > context.schema.last and at in context.profile.filled_columns
    return None if is_column_sum or cells[at].isdecimal() else number_in(cells[at])


def _has_two_coordinates(text: str, context: Context) -> bool:
    """Whether a text has two long numbers or a near point. Dates do not count."""
    text = _DATE.sub("", text)
    return len(_long_number(context).findall(text)) > 1 or context.profile.has_point_in_text(text)


def _long_number(context: Context) -> re.Pattern[str]:
    """Return the pattern of a number that may be a coordinate, and is not in a cadastral number."""
    digits = f"{_METRES}|{_ANGLE}" if context.schema.in_degrees else _METRES
    return re.compile(rf"(?<![\d:./-])(?:{digits})(?!\d*:)")
