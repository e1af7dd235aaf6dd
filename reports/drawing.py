"""A plan, a figure or a chart, as plain shapes that are written as SVG or painted into a PDF.

Lengths are millimetres on paper. A position is across + i·down from the top left corner. A colour
is a text such as "#3a7cba", or empty where nothing is painted.
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
from typing import NamedTuple, Union

BLACK = "#000"
_WHITE = "#fff"
_THIN = 0.15  # millimetres; the width of a table's rules, and of any line that is given none
# Widths of characters in ems, after DejaVu Sans, the widest of the usual fonts.
_WIDTHS = {
    **dict.fromkeys(" .,:;'’′|іїijlIІЇ", 0.32),
    **dict.fromkeys("()-/″²ftr", 0.41),
    **dict.fromkeys("мы=+<>", 0.8),
    **dict.fromkeys("жшщюфmw%", 0.92),
    **dict.fromkeys("ЖШЩЮФМMW№…—", 1.05),
}
_CAPITAL_WIDTH = 0.74
_USUAL_WIDTH = 0.64
_BOLD_WIDENING = 1.13  # a bold text's width over a plain one's
_DIGIT_HEIGHT = 0.73  # ems


class Align(Enum):
    """A text's alignment. The value is the share of its width that lies before its position."""

    LEFT = 0.0
    CENTRE = 0.5
    RIGHT = 1.0


class Line(NamedTuple):
    """A polyline or, with a fill, a polygon."""

    vertices: Sequence[complex]
    width: float = _THIN
    dashes: Sequence[float] = ()  # a dash's length and a gap's
    colour: str = BLACK
    fill: str = ""

    @classmethod
    def rectangle(cls, origin: complex, width: float, height: float) -> Line:
        """Return a thin frame, whose top left corner is at `origin`."""
        return cls([origin + step for step in (0, width, complex(width, height), 1j * height, 0)])


class Circle(NamedTuple):
    """A circle. By default it is white inside, and so hides the lines drawn before it."""

    centre: complex
    radius: float
    width: float = _THIN  # of its outline
    colour: str = BLACK  # of its outline
    fill: str = _WHITE
    opacity: float = 1.0  # of its fill


class Text(NamedTuple):
    """One line of text."""

    text: str
    position: complex  # halfway up its digits
    size: float  # the em
    align: Align = Align.CENTRE
    is_bold: bool = False
    angle: float = 0.0  # degrees clockwise
    colour: str = BLACK

    @property
    def width(self) -> float:
        return text_width(self.text, self.size, self.is_bold)

    @property
    def height(self) -> float:
        """The height of its digits."""
        return _DIGIT_HEIGHT * self.size


Shape = Union[Line, Circle, Text]


class Drawing(NamedTuple):
    """A rectangle of paper, and its shapes in the order in which they are drawn."""

    width: float
    height: float
    shapes: Sequence[Shape]


@lru_cache(maxsize=1024)
def text_width(text: str, size: float, is_bold: bool = False) -> float:
    """Return the width that is reserved for a text.

    It depends on no installed font, so pages break alike everywhere.
    """
    return sum(map(_character_width, text)) * size * (_BOLD_WIDENING if is_bold else 1)


@lru_cache(maxsize=1024)
def _character_width(character: str) -> float:
    return _WIDTHS.get(character, _CAPITAL_WIDTH if character.isupper() else _USUAL_WIDTH)
