"""Reading one point as it is typed, or pasted from a row of a catalogue.

Spaces and commas occur both between values and inside them. So every way to split the text is
tried, and the text is refused unless just one of them gives a point.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from enum import Enum, IntEnum, auto
from itertools import combinations
from typing import NamedTuple

from ..geodesy import GeodesyError, read_angle
from ..geodesy.bounds import Bounds
from ..geodesy.notation import DEGREE_SIGNS, is_rhumb, read_bearing, with_unit_signs
from .catalogue import number_in

_MAX_TEXT_LENGTH = 200  # characters
_MAX_SEPARATORS = 24  # that are tried, since the ways to split multiply
_MAX_PIECES = 4  # a name, two coordinates and a height

_MAX_ANGLE = 360  # degrees; a larger bare number is metres
_MAX_LATITUDE = 90
_MAX_COORDINATE = 2e8  # metres; the easting in the last 3° zone is 1.2e8
_MAX_HEIGHT = 20_000  # metres
_ZONAL_SIZE = 100_000  # metres; both coordinates in a zone are larger
# A letter that may be a name or a hemisphere is judged by which reading lies here.
_UKRAINE = Bounds(west=22, south=44, east=41, north=53)

_BETWEEN_POINTS = re.compile(r"\s/\s")
# What may stand between values, the surest first. A sure separator splits the text wherever it is.
_SURE_SEPARATORS = (r"\s*[;|\t\n][;|\s]*", r"\s*,\s+")
_UNSURE_SEPARATORS = (r"\s+", r",")
_LABELLED = re.compile(r"([^\W\d]+)\s*[=:]?\s*(.+)")
_NAME = re.compile(r"[^\W\d][\w.,’'№/ -]{0,40}|№ ?\d+|\d+[^\W\d]{1,2}|\d{1,4}[/-]\d{1,4}")
_NUMBER_AS_NAME = re.compile(r"\d{1,4}\.?")
_CODE_AT_END = re.compile(r"[;,|\s]+[^\W\d][^;,|\t=]{0,30}$")
_FRACTION = re.compile(r"\d[.,]\d")
# The first of two angles with no separator between them: 50°27′N30°31′E or N50.45E30.52.
_GLUED_ANGLES = re.compile(r"^(\d\S*[NS](?=\d\S*[EW]$)|[NS]\d\S*?(?=[EW]\d\S*$))")
# A letter before a number may be a label: В of a latitude, N and E of metres. These pairs show that
# both letters are hemispheres: С50°27′ В30°31′, and N502700 E0303124.
_PACKED_LATITUDE = r"([NS]) ?(\d{4}(?:\d\d)?(?:\.\d+)?)"
_PACKED_LONGITUDE = r"([EW]) ?(0\d{4}(?:\d\d)?(?:\.\d+)?)"
_LEADING_HEMISPHERES = (
    re.compile(
        r"(?<!\w)([СЮ]|[сю](?=\.))\.? ?(\d[\d .,°′'″\"]*?)[ ,;]*"
        r"([ВЗвз])\.? ?(\d\S*(?: \d\d?(?:[.,]\d+)?\S?){0,2}?)$"
    ),
    re.compile(rf"(?<!\w){_PACKED_LATITUDE}[ ,;]*{_PACKED_LONGITUDE}$"),
    re.compile(rf"(?<!\w){_PACKED_LONGITUDE}[ ,;]*{_PACKED_LATITUDE}$"),
)
# East first and with no seconds, packed angles are as likely metres: E00500.25 N1200.75.
_PACKED_OR_METRES = re.compile(r"(?<!\w)E ?0\d\d[0-5]\d(\.\d+)?[ ,;]*N ?\d\d[0-5]\d(\.\d+)?$")
_NMEA = re.compile(r"(?<![\d.])(\d{4}\.\d+),([NS]),(\d{5}\.\d+),([EW])$")
# Points' names that are angles too, or that start one.
_NAME_OR_ANGLE = re.compile(r"[NSEWЕ]\d{1,3}|\d{1,3}[NSEWЕ]", re.IGNORECASE)
_WORD_AND_TWO_DECIMALS = re.compile(r"\w+(?:[\s,]+-?\d+[.,]\d+°?){2}")
_NAME_WITH_LETTER = re.compile(r"\d{1,3}е")  # the one after 12д
_NAME_WITH_UNIT = re.compile(r"(.*?\d ?(?:гр|хв))[;,|\s]+(.+)", re.IGNORECASE | re.DOTALL)
_LETTER_AS_NAME = re.compile(r"[СЮЗ]\.?\s*\d", re.IGNORECASE)
_LABELLED_METRES = re.compile(r"[NEЕ] ?\d{4}", re.IGNORECASE)
# Three parts of one angle, or five of two, would pass for two shorter angles and a height.
_INCOMPLETE_ANGLES = re.compile(r"(\d{1,3} ?гр )?\d{1,3}( \d\d?){2}(( \d\d?){2})?([.,]\d+)?")


class Form(Enum):
    """The kind of coordinates that a typed point has."""

    ANGLES = auto()  # B and L in degrees
    METRES = auto()  # X and Y, or geocentric X, Y and Z
    SPHEROIDAL = auto()  # p and q


class _Axis(IntEnum):
    NORTH = 0
    EAST = 1
    UP = 2


class _Label(NamedTuple):
    axis: _Axis
    form: Form | None


# Cyrillic letters stand beside their Latin look-alikes.
_LABELS = {
    word: label
    for words, label in {
        "b в ш φ lat latitude широта": _Label(_Axis.NORTH, Form.ANGLES),
        "l д λ lon lng long longitude довгота долгота": _Label(_Axis.EAST, Form.ANGLES),
        "x х n north northing": _Label(_Axis.NORTH, Form.METRES),
        "y у e е east easting": _Label(_Axis.EAST, Form.METRES),
        "p р": _Label(_Axis.NORTH, Form.SPHEROIDAL),
        "q": _Label(_Axis.EAST, Form.SPHEROIDAL),
        "h н z height висота высота": _Label(_Axis.UP, None),
    }.items()
    for word in words.split()
}


class PointText(NamedTuple):
    """A point read from text. Geocentric X, Y and Z are stored as `north`, `east` and `up`."""

    north: float
    east: float
    up: float | None
    form: Form | None  # None for bare numbers that may be degrees or metres
    is_ordered: bool  # whether labels or hemispheres say which value is which
    name: str = ""
    # A first value such as 50N, which is read as an angle but may be a name.
    possible_name: str = ""


class _Value(NamedTuple):
    """One number of the text, with its form and axis if its label or notation shows them."""

    number: float
    form: Form | None = None
    axis: _Axis | None = None


class _Split(NamedTuple):
    """One way to split the text. It is sure if its separator cannot occur inside a value."""

    pieces: list[str]
    is_sure: bool


def split_points(text: str) -> list[str]:
    """Return the text of each point, where a slash between spaces parts several."""
    return _BETWEEN_POINTS.split(text)


def read_point_text(text: str, is_geocentric: bool = False, is_plane: bool = False) -> PointText:
    """Return the point in a text. Raise `GeodesyError` if there is none, or the text is ambiguous.

    The text has two coordinates, perhaps after a name and before a height and a code. With
    `is_geocentric` it has three coordinates. With `is_plane`, bare numbers can only be metres.
    """
    tidy = text.strip().strip(";|").strip()
    if re.fullmatch(r"\(.*\)|\[.*\]", tidy):
        tidy = tidy[1:-1].strip()
    candidates = _candidates(tidy, is_geocentric) if len(tidy) <= _MAX_TEXT_LENGTH else []
    if not candidates and len(tidy) <= _MAX_TEXT_LENGTH:
        # After angles, such a word might be a hemisphere.
        without_code = _candidates(_CODE_AT_END.sub("", tidy), is_geocentric)
        candidates = [point for point in without_code if point.form == Form.METRES]
    if _is_only_rhumb(tidy, candidates):
        raise GeodesyError(
            "“{text}” is a rhumb, which gives the direction of a line, and not a point.",
            text=tidy[:_MAX_TEXT_LENGTH],
        )
    if not candidates:
        raise _no_point(tidy, is_geocentric)
    if is_plane:
        candidates = list(filter(_is_name_and_two_numbers, candidates)) or candidates
    candidates = _without_name_or_angle(candidates, tidy)
    if len(candidates) > 1 or _INCOMPLETE_ANGLES.fullmatch(tidy) or _PACKED_OR_METRES.search(tidy):
        raise GeodesyError(
            "“{text}” can be read in more than one way. Leave out the point's number and put "
            "semicolons between the values, or name them: X=… Y=… H=…, or B=… L=….",
            text=tidy,
        )
    if not is_plane:
        _require_no_hemisphere_in_name(candidates[0], tidy)
    return candidates[0]


def _is_name_and_two_numbers(point: PointText) -> bool:
    """Return whether a point is such as N1 0 0, whose name might otherwise start an angle."""
    return bool(_NAME_OR_ANGLE.fullmatch(point.name)) and point.form is None and point.up is None


def _without_name_or_angle(candidates: list[PointText], text: str) -> list[PointText]:
    """Return the candidates less those that take an angle such as N50 for a name.

    Raise `GeodesyError` if the name is the likelier. The angle keeps the doubt, unless it alone puts
    the point in Ukraine.
    """
    named = [point for point in candidates if _NAME_OR_ANGLE.fullmatch(point.name)]
    angles = [point for point in candidates if point not in named]
    if not named or not angles:
        return candidates
    # Any N50 27 00 30 31 24 is also a name, two angles with no seconds, and a height.
    rivals = [point for point in named if point.form != Form.ANGLES or point.up is None]
    if not rivals or any(_is_in_ukraine(point) and point.up is None for point in angles):
        return angles
    is_name_likely = any(map(_is_in_ukraine, rivals))
    is_angle_likely = any(map(_is_in_ukraine, angles))
    # Whole degrees before two decimals, as in N1 52.2 21.0, are rather a name anywhere.
    is_like_row = bool(_WORD_AND_TWO_DECIMALS.fullmatch(text))
    if is_like_row or (is_name_likely and not is_angle_likely):
        raise _name_or_hemisphere(text, rivals[0].name)
    if is_angle_likely and not is_name_likely:
        return angles
    return [point._replace(possible_name=rivals[0].name) for point in angles]


def _require_no_hemisphere_in_name(point: PointText, text: str) -> None:
    """Raise `GeodesyError` if a name may end in the south or the west of the angle after it.

    A name in a cell of its own is a name, and so is one whose point is in Ukraine.
    """
    if not point.name or point.form not in (None, Form.ANGLES) or _is_in_ukraine(point):
        return
    word = point.name.split()[-1]
    hemisphere = _unlabelled(f"1°{word}") if word[0].isalpha() else None
    is_before_number = re.search(rf"{re.escape(word)}\.? +\d", text)
    if hemisphere is None or hemisphere.number > 0 or not is_before_number:
        return
    may_be_south = hemisphere.axis == _Axis.NORTH and 0 <= point.north <= _MAX_LATITUDE
    # After a western longitude, the second value would be the latitude.
    may_be_west = hemisphere.axis == _Axis.EAST and abs(point.east) <= _MAX_LATITUDE
    if may_be_south or may_be_west:
        raise _name_or_hemisphere(text, word)


def _is_in_ukraine(point: PointText) -> bool:
    return bool(_UKRAINE.holds(Bounds.at(point.north, point.east)))


def _name_or_hemisphere(text: str, word: str) -> GeodesyError:
    return GeodesyError(
        "“{text}” can be read in more than one way: “{word}” may name the point, or give a "
        "hemisphere. Leave out the point's name, or write a hemisphere after each angle.",
        text=text,
        word=word,
    )


def _is_only_rhumb(text: str, candidates: Sequence[PointText]) -> bool:
    """Whether a text is a rhumb, and is a point at most if its quadrant is taken for a name."""
    if not is_rhumb(text):
        return False
    try:
        read_bearing(text)
    except GeodesyError:
        return not candidates
    return all(point.name for point in candidates)


def _candidates(text: str, is_geocentric: bool) -> list[PointText]:
    """Return the points that the text may mean. A word such as "гр" may be a unit, or end a name."""
    named = _NAME_WITH_UNIT.fullmatch(text)
    is_name = named and _is_worded_name(named[1], is_split_sure=False)
    if named and is_name and with_unit_signs(named[2]) == named[2]:
        rest = _points_in(_with_plain_angles(named[2]), is_geocentric)
        if points := [point._replace(name=named[1]) for point in rest if not point.name]:
            return points
    plain = _with_plain_angles(text)
    points = _points_in(plain, is_geocentric)
    return points if points or plain == text else _points_in(text, is_geocentric)


def _points_in(text: str, is_geocentric: bool) -> list[PointText]:
    """Return the points in a text, by the first kind of separator that gives any."""
    for splits in _splits(text):
        nameless = [_point(split, is_geocentric) for split in splits]
        named = [_named_point(split, is_geocentric, any(nameless)) for split in splits]
        points = [point for point in dict.fromkeys(nameless + named) if point]
        # 5 593 943.47 is also the name 5 and a coordinate, but nobody means that.
        zonal = [point for point in points if min(map(abs, point[:2])) >= _ZONAL_SIZE]
        fewest = min(map(_piece_count, zonal), default=0)
        if points:
            return [point for point in zonal if _piece_count(point) == fewest] or points
    return []


def _with_plain_angles(text: str) -> str:
    """Return a text whose angles have signs for their units, stand apart, and have no false label."""
    text = _NMEA.sub(r"\1\2 \3\4", with_unit_signs(text))
    for pair in _LEADING_HEMISPHERES:
        text = pair.sub(r"\2\1 \4\3", text)
    return _GLUED_ANGLES.sub(r"\1 ", text)


def _piece_count(point: PointText) -> int:
    return 2 + bool(point.name) + (point.up is not None)


def _splits(text: str) -> Iterator[list[_Split]]:
    """Yield for each kind of separator the ways in which it may split the text."""
    for separator in _SURE_SEPARATORS:
        if re.search(separator, text):
            yield [_Split(re.split(separator, text), is_sure=True)]
    if re.search(r"[;|]", text):
        return
    for separator in _UNSURE_SEPARATORS:
        matches = list(re.finditer(separator, text))[:_MAX_SEPARATORS]
        chosen = (cuts for count in range(1, _MAX_PIECES) for cuts in combinations(matches, count))
        yield [
            _Split(pieces, is_sure=False)
            for pieces in (_split_at(text, cuts) for cuts in chosen)
            if separator != "," or _has_commas_alike(pieces)
        ]


def _split_at(text: str, cuts: Sequence[re.Match[str]]) -> list[str]:
    starts = [0, *(cut.end() for cut in cuts)]
    ends = [*(cut.start() for cut in cuts), len(text)]
    return [text[start:end].strip().rstrip(",") for start, end in zip(starts, ends)]


def _has_commas_alike(pieces: list[str]) -> bool:
    """Return whether all pieces have a decimal comma or none has, as a split at commas requires."""
    return len({"," in piece for piece in pieces}) == 1


def _named_point(split: _Split, is_geocentric: bool, fits_without_name: bool) -> PointText | None:
    """Return the point if the first piece is its name; else None.

    `fits_without_name` says that the text also gives a point with no name.
    """
    name, *rest = split.pieces
    point = _point(split._replace(pieces=rest), is_geocentric)
    if point is None:
        return None
    if _NAME_OR_ANGLE.fullmatch(name) and not point.is_ordered:
        is_name = True
    elif not _NUMBER_AS_NAME.fullmatch(name):
        is_name = not fits_without_name and _is_worded_name(name, split.is_sure)
    elif all(map(_FRACTION.search, rest[:2])):
        is_name = True
    elif point.form == Form.ANGLES:
        is_name = split.is_sure or _part_count(rest[0]) == 3 or "°" in rest[0]
    else:
        is_name = point.form is not None and not fits_without_name
    return point._replace(name=name.rstrip(".")) if is_name else None


def _is_worded_name(text: str, is_split_sure: bool) -> bool:
    label = _LABELS.get(text.partition(" ")[0].lower())
    if not _NAME.fullmatch(text) or (label and label.axis != _Axis.UP):
        return False
    return is_split_sure or not re.search(r"\d \d|\d{5}", text)


def _point(split: _Split, is_geocentric: bool) -> PointText | None:
    """Return the point if the pieces are its coordinates and perhaps its height; else None."""
    pieces = split.pieces
    if len(pieces) not in ((3,) if is_geocentric else (2, 3)):
        return None
    values = [value for value in map(_value, pieces) if value]
    by_axis = _by_axis(values)
    if sorted(by_axis) != list(_Axis)[: len(pieces)]:
        return None
    north = by_axis[_Axis.NORTH]
    east = by_axis[_Axis.EAST]
    up = by_axis.get(_Axis.UP)
    forms = {value.form for value in (north, east) if value.form}
    if len(forms) > 1:
        return None
    if Form.ANGLES in forms and not split.is_sure and not _are_written_alike(pieces[:2]):
        return None
    # 12е and З are points' names, unless the next value has such a hemisphere too.
    if up and _NAME_WITH_LETTER.fullmatch(pieces[0]) and values[1].axis is None:
        return None
    if _LETTER_AS_NAME.match(pieces[0]) and not re.search("[СЮВЗ]", pieces[1].upper()):
        return None
    # Before the coordinates, н 12 is a point's name and not its height.
    if up and up is not values[-1] and not re.search("[=:]", pieces[values.index(up)]):
        return None
    highest = _MAX_COORDINATE if is_geocentric else _MAX_HEIGHT
    if up and (up.form == Form.ANGLES or abs(up.number) > highest):
        return None
    return PointText(
        north=north.number,
        east=east.number,
        up=up.number if up else None,
        form=next(iter(forms), None),
        is_ordered=north.axis is not None or east.axis is not None,
    )


def _are_written_alike(angles: list[str]) -> bool:
    """Return whether angles have equal counts of parts, or all have a degree sign.

    Nothing else shows where one angle ends and the next begins.
    """
    counts = set(map(_part_count, angles))
    return len(counts) == 1 or all(re.search(f"[{DEGREE_SIGNS}]", angle) for angle in angles)


def _part_count(angle: str) -> int:
    return len(re.findall(r"\d+(?:[.,]\d+)?", angle))


def _by_axis(values: list[_Value]) -> dict[_Axis, _Value]:
    """Return the values by axis: labelled ones on their own, and the others on the rest in order."""
    labelled = {value.axis: value for value in values if value.axis is not None}
    free = [axis for axis in _Axis if axis not in labelled]
    unlabelled = [value for value in values if value.axis is None]
    return {**labelled, **dict(zip(free, unlabelled))}


def _value(piece: str) -> _Value | None:
    """Return the value in a piece, with or without a label; None if there is none."""
    bare = None if _LABELLED_METRES.match(piece) else _unlabelled(piece)
    labelled = _LABELLED.fullmatch(piece)
    if bare or not labelled:
        return bare
    label = _LABELS.get(labelled[1].lower())
    value = _unlabelled(labelled[2])
    if label is None or value is None:
        return None
    if label.form == Form.ANGLES:
        is_consistent = value.form != Form.METRES and value.axis in (None, label.axis)
    else:
        is_consistent = value.axis is None
    if not is_consistent:
        return None
    # An angle labelled X or Y, as in some catalogues, is still an angle.
    form = Form.ANGLES if value.form == Form.ANGLES else label.form
    return _Value(value.number, form, label.axis)


def _unlabelled(text: str) -> _Value | None:
    number = None if re.match(r"[^\W\d]", text) else number_in(text)
    if number is not None:
        is_metres = abs(number) > _MAX_ANGLE or text[-1].isalpha()
        is_possible = abs(number) <= _MAX_COORDINATE
        return _Value(number, Form.METRES if is_metres else None) if is_possible else None
    # An angle with no hemisphere may be on either axis; else the hemisphere tells the axis.
    for hemispheres, axis in (("", None), ("NS", _Axis.NORTH), ("EW", _Axis.EAST)):
        try:
            degrees = read_angle(text, hemispheres)
        except GeodesyError:
            continue
        return _Value(degrees, Form.ANGLES, axis) if abs(degrees) <= _MAX_ANGLE else None
    return None


def _no_point(text: str, is_geocentric: bool) -> GeodesyError:
    """Return the error for a text that holds no point, with the likeliest remedy."""
    quoted = text[:_MAX_TEXT_LENGTH]
    if is_geocentric:
        return GeodesyError(
            "“{text}” is not a geocentric point. Give X, Y and Z in metres, between semicolons.",
            text=quoted,
        )
    if re.search(r"(?<![\d.,])\d{1,3}\s*(°|[ :-])\s*(\d\d?\s*['′ :-]\s*)?[6-9]\d(?!\d)", text):
        return GeodesyError(
            "In “{text}” the minutes or the seconds are 60 or more; they must be under 60.",
            text=quoted,
        )
    return GeodesyError(
        "“{text}” is not a point. Give two coordinates and perhaps a height, between semicolons: "
        "5593943,47; 6324108,93 or 50°27′00″; 30°31′24″.",
        text=quoted,
    )
