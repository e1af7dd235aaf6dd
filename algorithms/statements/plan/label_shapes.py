"""What is written on a plan as one piece. Lengths are millimetres, and places across + i·down."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ....reports import Align, Circle, Shape, Text

_NAME_SIZE = 2.6
_LETTER_SIZE = 3.2
_AFTER_LETTER = 0.8
_LENGTH_SIZE = 2.3
_NUMBER_SIZE = 2.2
_ROUND_NUMBER = 0.75  # between a number and its circle


class Label(NamedTuple):
    """Its parts are placed from its middle."""

    parts: Sequence[Text | Circle]
    width: float
    height: float
    angle: float = 0.0  # degrees clockwise

    @classmethod
    def of(cls, text: Text) -> Label:
        return cls([text._replace(position=0)], text.width, text.height)

    def at(self, middle: complex) -> list[Shape]:
        return [
            part._replace(position=middle + part.position, angle=self.angle)
            if isinstance(part, Text)
            else part._replace(centre=middle + part.centre)
            for part in self.parts
        ]


def name_label(name: str, letter: str = "") -> Label:
    """A corner's name, after the letter that stands at it if there is one."""
    if not letter:
        return Label.of(Text(name, 0, _NAME_SIZE))
    first = Text(letter, 0, _LETTER_SIZE, Align.RIGHT, is_bold=True)
    second = Text(name, 0, _NAME_SIZE, Align.LEFT)
    width = first.width + _AFTER_LETTER + second.width
    joint = first.width - width / 2
    to_same_baseline = 1j * (first.height - second.height) / 2
    parts = [
        first._replace(position=joint),
        second._replace(position=joint + _AFTER_LETTER + to_same_baseline),
    ]
    return Label(parts, width, first.height)


def letter_label(letter: str) -> Label:
    return Label.of(Text(letter, 0, _LETTER_SIZE, is_bold=True))


def length_label(length: str) -> Label:
    return Label.of(Text(length, 0, _LENGTH_SIZE))


def circled_label(number: int) -> Label:
    text = Text(str(number), 0, _NUMBER_SIZE)
    radius = text.width / 2 + _ROUND_NUMBER
    return Label([Circle(0, radius), text], 2 * radius, 2 * radius)
