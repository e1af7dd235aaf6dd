"""The kinds of label on a plan, each as texts and circles that move together.

Lengths are millimetres on paper, and positions are across + i·down.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...reports import Align, Circle, Shape, Text

_NAME_SIZE = 2.6  # each size is that of a font
_LETTER_SIZE = 3.2
_GAP_AFTER_LETTER = 0.8
_LENGTH_SIZE = 2.3
_NUMBER_SIZE = 2.2
_CIRCLE_PADDING = 0.75  # between a number and its circle


class Label(NamedTuple):
    """A group of texts and circles, whose positions are counted from the label's middle."""

    parts: Sequence[Text | Circle]
    width: float
    height: float
    angle: float = 0.0  # degrees clockwise

    @classmethod
    def of(cls, text: Text) -> Label:
        """Return a label of one text."""
        return cls([text._replace(position=0)], text.width, text.height)

    def shapes_at(self, middle: complex) -> list[Shape]:
        """Return the parts as they are drawn when the label's middle is at a position."""
        return [
            part._replace(position=middle + part.position, angle=self.angle)
            if isinstance(part, Text)
            else part._replace(centre=middle + part.centre)
            for part in self.parts
        ]


def name_label(name: str, letter: str = "") -> Label:
    """Return the label of a corner's name, after the letter of any border that starts there."""
    if not letter:
        return Label.of(Text(name, 0, _NAME_SIZE))
    first = Text(letter, 0, _LETTER_SIZE, Align.RIGHT, is_bold=True)
    second = Text(name, 0, _NAME_SIZE, Align.LEFT)
    width = first.width + _GAP_AFTER_LETTER + second.width
    joint = first.width - width / 2
    to_same_baseline = 1j * (first.height - second.height) / 2
    parts = [
        first._replace(position=joint),
        second._replace(position=joint + _GAP_AFTER_LETTER + to_same_baseline),
    ]
    return Label(parts, width, first.height)


def letter_label(letter: str) -> Label:
    """Return the label of a letter that starts a border."""
    return Label.of(Text(letter, 0, _LETTER_SIZE, is_bold=True))


def length_label(length: str) -> Label:
    """Return the label of a side's length or an arc's radius."""
    return Label.of(Text(length, 0, _LENGTH_SIZE))


def circled_label(number: int) -> Label:
    """Return the label of a land use: its number in a circle."""
    text = Text(str(number), 0, _NUMBER_SIZE)
    radius = text.width / 2 + _CIRCLE_PADDING
    return Label([Circle(0, radius), text], 2 * radius, 2 * radius)
