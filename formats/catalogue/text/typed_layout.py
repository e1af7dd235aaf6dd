"""The list of columns that a user types in “Columns”, such as "name, x, y, -, h"."""

from __future__ import annotations

import re

from ....geodesy import GeodesyError
from ..model import ColumnRole, Layout

_ROLES = {
    "name": ColumnRole.NAME,
    "x": ColumnRole.NORTH,
    "y": ColumnRole.EAST,
    "h": ColumnRole.HEIGHT,
    "code": ColumnRole.CODE,
    "parcel": ColumnRole.PARCEL,
    "contour": ColumnRole.CONTOUR,
    "area": ColumnRole.AREA,
}


def typed_layout(text: str) -> Layout:
    """Return the layout that a user's list gives. Raise `GeodesyError` if it is no such list."""
    words = re.split(r"[\s,;]+", text.strip().lower().translate(str.maketrans("ху", "xy")))
    layout = {_ROLES[word]: index for index, word in enumerate(words) if word in _ROLES}
    has_both = ColumnRole.NORTH in layout and ColumnRole.EAST in layout
    if len(layout) + words.count("-") != len(words) or not has_both:
        raise GeodesyError(
            "“{text}” does not name the columns. List them from left to right, such as: name, "
            "x, y, -, h. The words are name, x, y, h, code, parcel, contour and area. A hyphen "
            "skips a column.",
            text=text,
        )
    return layout


def typed_columns(layout: Layout) -> str:
    """Return a layout as the list that `typed_layout` reads."""
    words = {layout[role]: word for word, role in _ROLES.items() if role in layout}
    return ", ".join(words.get(column, "-") for column in range(max(words) + 1))
