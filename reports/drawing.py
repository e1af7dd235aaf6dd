"""A drawing in black on white, as plain shapes that become SVG here and a PDF elsewhere.

Lengths are millimetres on paper. A place is across + i·down from the top left corner.
"""

from __future__ import annotations

from collections.abc import Sequence
from enum import Enum
from functools import lru_cache
from html import escape
from typing import NamedTuple, Union

_THIN = 0.15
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
_BOLD_WIDENING = 1.13
_DIGIT_HEIGHT = 0.73


class Align(Enum):
    """The share of a text's width that lies before its place."""

    LEFT = 0.0
    CENTRE = 0.5
    RIGHT = 1.0


class Line(NamedTuple):
    places: Sequence[complex]
    width: float = _THIN
    dashes: Sequence[float] = ()  # a dash's length and a gap's
    is_filled: bool = False


class Circle(NamedTuple):
    centre: complex
    radius: float
    width: float = _THIN
    is_opaque: bool = True


class Text(NamedTuple):
    text: str
    place: complex  # halfway up its digits
    size: float  # the em
    align: Align = Align.CENTRE
    is_bold: bool = False
    angle: float = 0.0  # degrees clockwise

    @property
    def width(self) -> float:
        return text_width(self.text, self.size, self.is_bold)

    @property
    def height(self) -> float:
        return _DIGIT_HEIGHT * self.size


Shape = Union[Line, Circle, Text]


class Drawing(NamedTuple):
    width: float
    height: float
    shapes: Sequence[Shape]


@lru_cache(maxsize=1024)
def text_width(text: str, size: float, is_bold: bool = False) -> float:
    """The room that a text is given. It depends on no font, so pages break alike everywhere."""
    return sum(map(_character_width, text)) * size * (_BOLD_WIDENING if is_bold else 1)


@lru_cache(maxsize=1024)
def _character_width(character: str) -> float:
    return _WIDTHS.get(character, _CAPITAL_WIDTH if character.isupper() else _USUAL_WIDTH)


def as_svg(drawing: Drawing) -> str:
    width = f"{drawing.width:.2f}"
    height = f"{drawing.height:.2f}"
    size = f'width="{width}mm" height="{height}mm" viewBox="0 0 {width} {height}"'
    shapes = "".join(map(_element, drawing.shapes))
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size} overflow="visible">{shapes}</svg>'


def _element(shape: Shape) -> str:
    if isinstance(shape, Text):
        return _text_element(shape)
    stroke = f'stroke="#000" stroke-width="{shape.width}" stroke-linejoin="round"'
    if isinstance(shape, Circle):
        fill = "#fff" if shape.is_opaque else "none"
        centre = f'cx="{shape.centre.real:.2f}" cy="{shape.centre.imag:.2f}"'
        return f'<circle {centre} r="{shape.radius}" fill="{fill}" {stroke}/>'
    fill = "#000" if shape.is_filled else "none"
    points = " ".join(f"{place.real:.2f},{place.imag:.2f}" for place in shape.places)
    dashes = " ".join(map(str, shape.dashes)) or "none"
    return f'<polyline points="{points}" fill="{fill}" {stroke} stroke-dasharray="{dashes}"/>'


def _text_element(text: Text) -> str:
    anchor = {Align.LEFT: "start", Align.CENTRE: "middle", Align.RIGHT: "end"}[text.align]
    weight = "bold" if text.is_bold else "normal"
    move = f"translate({text.place.real:.2f} {text.place.imag:.2f}) rotate({text.angle:.1f})"
    font = f'font-size="{text.size}" font-weight="{weight}" text-anchor="{anchor}"'
    return f'<text transform="{move}" y="{text.height / 2:.2f}" {font}>{escape(text.text)}</text>'
