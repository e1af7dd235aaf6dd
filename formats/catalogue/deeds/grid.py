"""A table that may be a deed: its rows of cells, and what its header says of the columns."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from enum import Enum, auto
from itertools import takewhile
from statistics import median_low

from ....geodesy import GeodesyError
from ....geodesy.notation import DEGREE_SIGNS, is_rhumb, read_bearing, with_unit_signs
from ..model import Row, RowRole
from ..text import row_keywords as keywords
from ..text.area_phrases import area_in, without_area
from ..text.cells import SPACE, WIDE_SPACE, cell_at
from ..text.column_titles import coordinate_pairs
from ..text.parcel_names import is_parcel_heading
from ..text.values import MAX_CELL_LENGTH

MAX_COLUMNS = 30  # that are searched; a traverse's whole worksheet has about twenty
_CELLS_PER_MEASURE = 3  # at most; a row with more words is a sentence
_CELLS_OF_SIDE = 3  # its name, its direction and its length
_MAX_HEADER_ROWS = 3  # as in "Румб / назва, величина / °, ′"


class Measure(Enum):
    """What a title says that a column holds. The kinds are tried in this order."""

    INCREMENT = auto()
    BEARING = auto()
    OTHER_ANGLE = auto()  # at a corner, or of a slope
    ANGLE = auto()  # which does not say of what
    HORIZONTAL_LENGTH = auto()
    LENGTH = auto()


DIRECTIONS = (Measure.BEARING, Measure.ANGLE)
LENGTHS = (Measure.HORIZONTAL_LENGTH, Measure.LENGTH)

_ANGLE_WORD = r"\b(кут(и|ів)?|уг(ол|лы|лов)|angles?)\b"
_OF_OTHER_ANGLE = (
    r"(внутр|зовніш|внешн|вимір|измер|виправл|исправл|горизонт|верт|нахил|наклон|поворот"
    r"|\bправ|\bл[іе]в|inter|inner|exter|outer|left|right)"
)
_TITLES = {
    Measure.INCREMENT: r"прир[іо]ст|приращ|[δ∆d] ?[xyхуne]\b|latitudes\b|departure",
    Measure.BEARING: r"дирекц|\bдир\b|азимут|румб|напрям|направл|bearing|azimuth|rhumb|direction|α"
    r"|^(прям(ий|ой)|зворотний|обратный)$",
    Measure.OTHER_ANGLE: rf"{_OF_OTHER_ANGLE}\w*\.? {_ANGLE_WORD}|{_ANGLE_WORD},? {_OF_OTHER_ANGLE}|β",
    Measure.ANGLE: rf"{_ANGLE_WORD}|^(°|град\w*|deg\w*)\W*$",
    Measure.HORIZONTAL_LENGTH: r"проложен|прокладен|\bгор\w*\.? ?(про|довж|длин|відст|расст)|horiz"
    r"|(приведен|редуков|редуциров|reduced)\w* (довж|длин|відст|расст|length|dist)",
    Measure.LENGTH: r"довж|длин|відстан|расстоян|\bм[іе]р[аиы]\b|пром[іе]р|length|dist"
    r"|^[sld]\W*([мm]\W*)?$",
}
_COORDINATES = re.compile(r"(?<!прирости )(?<!приріст )(?<!приращения )координат|coordinates")
_PACKED = re.compile(r"d+[.,]mm|г+[.,]м[мс]|\bгр(ад)?\.? ?[.,] ?(м[иі]н|хв)|\bdeg[.,] ?min")
_DECIMAL = re.compile(r"десят|decimal")

_DEGREE = f"[{DEGREE_SIGNS}]"
_MARKED_ANGLE = (
    rf"""\d+(?:[.,]\d+)? ?{_DEGREE}(?: ?[\d.,]+ ?['′’](?!['′’]))?(?: ?[\d.,]+ ?(?:["″”]|''))?"""
)
_SPACED_ANGLE = re.compile(_MARKED_ANGLE)
_NAME = r"[^\W\d]{0,2}\.?\d{1,4}[^\W\d]?|[^\W\d]"
_SPACED_ENDS = re.compile(rf"^({_NAME})(?: ?[-–—] ?| (?:до|to) )({_NAME})(?![^ :;,])")
_BEFORE_NAME = re.compile(r"(?<!\w)(?:від|от|from|точк[иі]|тч?\.) ?(?=\w)", re.IGNORECASE)
_LABEL = re.compile(r"^[αaаrdlsД] ?= ?", re.IGNORECASE)  # as in "α=47°15′" and "d=25,40"
_METRES = re.compile(r"(?<=\d) (?:м|m|метр\w*)(?!\w)\.?")
# The words of a rhumb before its angle and after it: "Пд Зх 47°", "S 47° W", "ЮЗ 47°", "47° ЮЗ".
_RHUMB_REACHES = ((2, 0), (1, 1), (1, 0), (0, 1))


def measure_of(title: str) -> Measure | None:
    """Return the kind of a title, or None if it is no title of a side's measure."""
    text = " ".join(title[:MAX_CELL_LENGTH].lower().replace("_", " ").split())
    return next((kind for kind, pattern in _TITLES.items() if re.search(pattern, text)), None)


def degrees_in(text: str) -> float | None:
    """Return the degrees, from 0 to 360, of the bearing or the rhumb in a text; or None."""
    try:
        bearing = read_bearing(_LABEL.sub("", text[:MAX_CELL_LENGTH]))
    except GeodesyError:
        return None
    return bearing if 0 <= bearing <= 360 else None


def role_by_words(row: Row) -> RowRole | None:
    """Return the role of a row that its words or its form show to be no side; else None."""
    text = row.text
    if keywords.is_blank(row.cells):
        return RowRole.BLANK
    if keywords.is_column_numbers(row.cells):
        return RowRole.HEADER
    if keywords.is_page_mark(text):
        return RowRole.PAGE
    if keywords.is_contour_heading(heading_text(row)):
        return RowRole.CONTOUR_HEADING
    if is_parcel_heading(text) and not has_measures(Row(row.line, without_area(row.cells)[1:])):
        return RowRole.PARCEL_HEADING
    is_area_alone = area_in(text) and not heading_text(row)
    is_with_perimeter = area_in(text) and keywords.starts_perimeter(text)
    if keywords.starts_area(text) or is_area_alone or is_with_perimeter:
        return RowRole.AREA
    return RowRole.TOTAL if keywords.starts_total(text) or keywords.starts_perimeter(text) else None


def heading_text(row: Row) -> str:
    """Return a row's text without the area that it states."""
    return without_area([row.text])[0].strip(" ,")


def has_measures(row: Row) -> bool:
    """Whether a row has two cells that are numbers or angles, and is no sentence.

    Any words may follow a side whose angle has marks, as in "1-2 ПнСх 12°40′ 64.18 along the road".
    """
    filled = [cell for cell in row.cells[:MAX_COLUMNS] if cell]
    measures = sum(map(_is_measure, filled))
    if measures < 2:
        return False
    return _CELLS_PER_MEASURE * measures >= len(filled) or _is_marked_side(filled[:_CELLS_OF_SIDE])


def split_at_spaces(row: Row) -> Row:
    """Return a row of one text as cells. A side's name, an angle and a rhumb each stay one cell."""
    text = " ".join(row.text.split())
    if not re.search(r"\d.* .*\d", text) or role_by_words(Row(row.line, text.split())):
        return Row(row.line, text.split())
    text = _METRES.sub("", _BEFORE_NAME.sub("", with_unit_signs(text)))
    text = _SPACED_ENDS.sub(r"\1-\2", text)
    text = _SPACED_ANGLE.sub(lambda angle: angle[0].replace(" ", ""), text)
    words = [word.rstrip(":;,") for word in text.split() if word.strip("-–—:;,")]
    return Row(row.line, _with_whole_rhumbs(words))


class Grid:
    """The first filled rows of a table, with the titles above the first row of measures.

    `body` is the rows below those titles that have measures. `titles` is empty if they do not stand
    over their columns, as between spaces. They then tell only the order of the bearing and the length.
    """

    def __init__(self, sample: Sequence[Row], separator: str) -> None:
        self.sample = sample
        self.measured = [row for row in sample if has_measures(row) and not role_by_words(row)]
        self.header = self._find_header(separator)
        self.top = self.header[-1].line if self.header else 0
        below = [row for row in self.measured if row.line > self.top]
        self._starts_with_word = any(map(_is_worded, below[:1]))
        self.body = [row for row in below if not self.is_of_other_table(row)]
        self.header_text = " ".join(row.text for row in self.header).lower()
        self.titles = _column_titles(self.header) if self._is_aligned(separator) else []
        self._order = _measures_in(self.header)

    @property
    def is_titled(self) -> bool:
        """Whether the header names a direction and a length, and does not speak of coordinates."""
        return _names_side(self._order) and not _COORDINATES.search(self.header_text)

    @property
    def names_direction(self) -> bool:
        """Whether the header names a bearing, and not only the angles at the corners."""
        return any(kind in DIRECTIONS for kind in self._order)

    @property
    def names_only_angle(self) -> bool:
        """Whether the header names an angle, and does not say that it is a bearing."""
        return Measure.ANGLE in self._order and Measure.BEARING not in self._order

    @property
    def names_only_points(self) -> bool:
        """Whether the header names a pair of coordinates, and no direction of a side."""
        return not self.names_direction and any(coordinate_pairs(row.cells) for row in self.header)

    @property
    def says_packed(self) -> bool:
        """Whether the header says that minutes stand after the decimal mark, as "гг.ммсс" does."""
        return bool(_PACKED.search(self.header_text))

    @property
    def says_decimal(self) -> bool:
        """Whether the header says that the degrees are decimal."""
        return bool(_DECIMAL.search(self.header_text))

    @property
    def is_bearing_first(self) -> bool:
        """Whether a titled table names the direction before the length."""
        return next(kind for kind in self._order if kind in DIRECTIONS + LENGTHS) in DIRECTIONS

    @property
    def leading_title(self) -> str:
        """What the header says to the left of the first measure's title."""
        cells = next((row.cells for row in self.header if _measures_in([row])), [])
        return " ".join(takewhile(lambda cell: not measure_of(cell), cells[:MAX_COLUMNS]))

    def title(self, column: int) -> str:
        return cell_at(self.titles, column)

    def text_above(self, columns: Iterable[int]) -> str:
        """Return the titles of some columns in lower case, or the whole header if they have none."""
        return " ".join(map(self.title, sorted(columns))).strip().lower() or self.header_text

    def measure(self, column: int) -> Measure | None:
        return measure_of(self.title(column))

    def is_of_other_table(self, row: Row) -> bool:
        """Whether a row is such as "Рілля;0,15;0,06", while the first row of measures is not."""
        return not self._starts_with_word and _is_worded(row)

    def is_under_measure(self, column: int) -> bool:
        """Whether a column has a measure's title, or has no word and so continues one on its left."""
        worded = (at for at in range(column, -1, -1) if re.search(r"[\w№]", self.title(at)))
        nearest = next(worded, None)
        return column < len(self.titles) and nearest is not None and bool(self.measure(nearest))

    def _is_aligned(self, separator: str) -> bool:
        """Whether the header has a cell for each column. Spaces leave out the empty ones."""
        if separator == SPACE or not (self.header and self.body):
            return False
        width = median_low(len(row.cells) for row in self.body)
        widths = [len(row.cells) for row in self.header]
        return set(widths) == {width} if separator == WIDE_SPACE else max(widths) >= width

    def _find_header(self, separator: str) -> list[Row]:
        """Return the first rows above measures that name a side's, or else those above them all."""
        measured = {row.line for row in self.measured}
        blocks = []
        above: list[Row] = []
        for row in self.sample:
            if row.line in measured:
                blocks.append(above[-_MAX_HEADER_ROWS:])
                above = []
            elif _is_like_header(row) and (sum(map(bool, row.cells)) > 1 or separator == SPACE):
                above.append(row)
        first = blocks[0] if blocks else []
        return next((block for block in blocks if _names_side(_measures_in(block))), first)


def _is_like_header(row: Row) -> bool:
    """Whether a row has titles or units, such as "°" and "′", and no values."""
    has_value = any(map(_is_measure, row.cells))
    is_rule = not re.search(r"[\w°′']", row.text)
    is_of_parcel = role_by_words(row) not in (None, RowRole.BLANK) and re.search(r"\d", row.text)
    return not (has_value or is_rule or is_of_parcel or keywords.is_like_name(row.text))


def _is_worded(row: Row) -> bool:
    """Whether a row starts with a word other than a quadrant, and has no angle with marks."""
    first = row.first_filled[:MAX_CELL_LENGTH]
    has_angle = re.search(rf"\d ?{_DEGREE}|\d[-:]\d", row.text)
    return keywords.is_word(first) and not has_angle and not is_rhumb(f"{first} 1")


def _is_marked_side(cells: Sequence[str]) -> bool:
    """Whether some cells hold a direction with a degree sign, and another measure."""
    measures = list(filter(_is_measure, cells))
    has_direction = any(
        re.search(_DEGREE, cell) and degrees_in(cell) is not None for cell in measures
    )
    return has_direction and len(measures) > 1


def _is_measure(cell: str) -> bool:
    if len(cell) > MAX_CELL_LENGTH:
        return False
    cell = _LABEL.sub("", cell)
    return bool(re.match(rf"[-+−']?\d[\d\W]*([мm]\.?)?$|.*\d ?({_DEGREE}|град)", cell)) or is_rhumb(
        cell
    )


def _column_titles(header: Sequence[Row]) -> list[str]:
    columns = range(min(max((len(row.cells) for row in header), default=0), MAX_COLUMNS))
    return [" ".join(cell_at(row.cells, at) for row in header).strip() for at in columns]


def _measures_in(header: Iterable[Row]) -> list[Measure]:
    """Return the kinds of the header's cells, row by row and from left to right."""
    kinds = []
    for row in header:
        cells = row.cells[:MAX_COLUMNS]
        for before, cell in zip(["", *cells], cells):
            is_qualified = (
                " " not in before and measure_of(f"{before} {cell}") == Measure.OTHER_ANGLE
            )
            kinds.append(Measure.OTHER_ANGLE if is_qualified else measure_of(cell))
    return [kind for kind in kinds if kind]


def _names_side(kinds: Sequence[Measure]) -> bool:
    has_angle = any(kind in (*DIRECTIONS, Measure.OTHER_ANGLE) for kind in kinds)
    return has_angle and any(kind in LENGTHS for kind in kinds)


def _with_whole_rhumbs(words: list[str]) -> list[str]:
    """Join each angle that has marks with its quadrant: the letters before it, around it or after it."""
    cells = list(words)
    for before, after in _RHUMB_REACHES:
        for at in reversed(range(before, len(cells) - after)):
            rhumb = cells[at - before : at + after + 1]
            is_one_angle = sum(bool(re.search(r"\d", word)) for word in rhumb) == 1
            is_marked = at < len(cells) and re.search(rf"\d{_DEGREE}|\d[-:]\d\d?[-:]\d", cells[at])
            if is_one_angle and is_marked and _has_quadrant(" ".join(rhumb)):
                cells[at - before : at + after + 1] = [" ".join(rhumb)]
    return cells


def _has_quadrant(text: str) -> bool:
    """Whether a text is a rhumb, even a wrong one, or a direction along an axis: "Сх 90°"."""
    return is_rhumb(text) or (text[0].isalpha() and degrees_in(text) is not None)
