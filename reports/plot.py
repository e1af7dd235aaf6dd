"""A small SVG plot for reports.

Data are given as `across` and `up`, the plot's own axes: on a map, easting and northing. The names x
and y are SVG's, in pixels from the top left.
"""

from __future__ import annotations

from html import escape
from typing import Callable, NamedTuple

import numpy as np

from ..geodesy.arrays import Array
from .levels import round_levels

COLOURS = ("#3a7cba", "#e26e32", "#2e8b57", "#9150a8", "#a08000", "#c8386b")

# The frame, in pixels.
_LEFT = 62
_TOP = 24
_WIDTH = 470
_HEIGHT = 330
_RIGHT = _LEFT + _WIDTH
_BOTTOM = _TOP + _HEIGHT
# The room beside it for the key, and under it for the labels and the title.
_KEY_WIDTH = 120
_KEY_LINE = 16
_FOOT_HEIGHT = 40

# An axis is so many times as long as its data's range.
_ROOM_ACROSS = 1.1
_ROOM_UP = 1.2
_SHORTEST_AXIS = 1e-3  # in the data's units
_TICK_COUNT = 8


class _Axis(NamedTuple):
    middle: float
    per_pixel: float
    pixels: int

    @classmethod
    def holding(cls, values: Array, room: float, pixels: int) -> _Axis:
        length = np.maximum(np.ptp(values) * room, _SHORTEST_AXIS)
        middle = (values.min() + values.max()) / 2
        return cls(middle=middle, per_pixel=length / pixels, pixels=pixels)

    def ticks(self) -> list[float]:
        half = self.per_pixel * (self.pixels / 2)
        return round_levels(self.middle - half, self.middle + half, _TICK_COUNT)

    def from_middle(self, values: Array | float) -> Array:
        """In pixels."""
        return np.subtract(values, self.middle) / self.per_pixel


class Plot:
    def __init__(
        self,
        across: Array,
        up: Array,
        across_title: str,
        up_title: str,
        write: Callable[[float], str],
        is_map: bool = False,
    ) -> None:
        """Axes that hold these values. `write` gives their labels. On a map, both have one scale."""
        self._across = _Axis.holding(across, _ROOM_ACROSS, _WIDTH)
        self._up = _Axis.holding(up, _ROOM_UP, _HEIGHT)
        if is_map:
            per_pixel = max(self._across.per_pixel, self._up.per_pixel)
            self._across = self._across._replace(per_pixel=per_pixel)
            self._up = self._up._replace(per_pixel=per_pixel)
        self._parts: list[str] = []
        self._key_count = 0
        self._draw_grid(write)
        self._draw_frame(across_title, up_title)

    def line(self, across: Array, up: Array, colour: str, width: float = 1) -> None:
        """Where it would leave the frame, it runs along the top or the bottom."""
        vertices = zip(self._x(across), np.clip(self._y(up), _TOP, _BOTTOM))
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in vertices)
        self._parts.append(
            f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="{width}"/>'
        )

    def dots(
        self, across: Array, up: Array, radius: Array | float, fill: str, stroke: str = "none"
    ) -> None:
        """The radius is pixels."""
        radii = np.broadcast_to(radius, len(across))
        circles = "".join(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{own_radius:.1f}"/>'
            for x, y, own_radius in zip(self._x(across), self._y(up), radii)
        )
        self._parts.append(f'<g fill="{fill}" fill-opacity=".8" stroke="{stroke}">{circles}</g>')

    def key(self, text: str, colour: str) -> None:
        """Add a line to the key."""
        self._key_count += 1
        self._text(text, x=_RIGHT + 10, y=_TOP + _KEY_LINE * self._key_count, colour=colour)

    @property
    def svg(self) -> str:
        size = f'width="{_RIGHT + _KEY_WIDTH}" height="{_BOTTOM + _FOOT_HEIGHT}"'
        content = "".join(self._parts)
        return f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-size="12">{content}</svg>'

    def _draw_grid(self, write: Callable[[float], str]) -> None:
        for value in self._across.ticks():
            x = float(self._x(value))
            self._parts.append(f'<path d="M{x:.1f} {_TOP}v{_HEIGHT}" stroke="#ddd"/>')
            self._text(write(value), x=x, y=_BOTTOM + 15, anchor="middle")
        for value in self._up.ticks():
            y = float(self._y(value))
            self._parts.append(f'<path d="M{_LEFT} {y:.1f}h{_WIDTH}" stroke="#ddd"/>')
            self._text(write(value), x=_LEFT - 5, y=y + 4, anchor="end")

    def _draw_frame(self, across_title: str, up_title: str) -> None:
        self._parts.append(
            f'<path d="M{_LEFT} {_TOP}h{_WIDTH}v{_HEIGHT}H{_LEFT}z" fill="none" stroke="#555"/>'
        )
        self._text(across_title, x=_LEFT + _WIDTH / 2, y=_BOTTOM + 33, anchor="middle")
        self._text(up_title, x=_LEFT, y=_TOP - 8)

    def _x(self, across: Array | float) -> Array:
        return _LEFT + _WIDTH / 2 + self._across.from_middle(across)

    def _y(self, up: Array | float) -> Array:
        return _TOP + _HEIGHT / 2 - self._up.from_middle(up)

    def _text(
        self, text: str, *, x: float, y: float, anchor: str = "start", colour: str = "#111"
    ) -> None:
        self._parts.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}">{escape(text)}</text>'
        )
