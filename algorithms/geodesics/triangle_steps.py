"""The table of a triangle's report. It has only the steps that the method and the data call for."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from ...geodesy import Triangle, TriangleMethod
from ...geodesy.units import SECONDS_IN_DEGREE
from ...toolkit.text import dms, fixed, tr

# What a method takes from an angle, if it takes anything.
_ANGLE_REDUCTIONS = {TriangleMethod.LEGENDRE: "ε/3", TriangleMethod.CHORDS: "ε/4"}


def has_misclosure(angles: Sequence[float | None]) -> bool:
    """Return whether all three angles are measured, so that they check each other."""
    return None not in angles


def triangle_steps(
    triangle: Triangle,
    method: TriangleMethod,
    angles: Sequence[float | None],
    sides: Sequence[float | None],
) -> Iterator[list[str]]:
    """Yield the rows: a label, and a value for each vertex. `angles` and `sides` are those given."""
    if any(angles):
        yield _angle_row(tr("Measured angle"), angles)
    yield _number_row(tr("Given side, m"), sides)
    if has_misclosure(angles):
        correction_seconds = -triangle.misclosure * (SECONDS_IN_DEGREE / 3)
        yield _number_row(tr("Correction −w/3, seconds"), [correction_seconds] * 3)
    yield _angle_row(tr("Spherical angle"), triangle.angles)
    if share := _ANGLE_REDUCTIONS.get(method):
        reduction_seconds = (triangle.reduced_angles - triangle.angles) * SECONDS_IN_DEGREE
        yield _number_row(tr("Correction −{share}, seconds", share=share), reduction_seconds)
        yield _angle_row(tr("Reduced angle"), triangle.reduced_angles)
    sines = np.sin(np.radians(triangle.reduced_angles))
    ratios = triangle.reduced_sides / sines
    yield _number_row(tr("Its sine"), sines, decimals=9)
    if label := _side_correction_label(method):
        added_metres = triangle.sides - triangle.reduced_sides
        yield _number_row(tr("Reduced side over that sine, m"), ratios)
        yield _number_row(tr("Reduced side, m"), triangle.reduced_sides)
        yield _number_row(label, added_metres)
    else:
        yield _number_row(tr("Side over that sine, m"), ratios)
    yield _number_row(tr("Side s, m"), triangle.sides)


def _side_correction_label(method: TriangleMethod) -> str | None:
    """Return the label of the sides' correction; None for Legendre's theorem, which has none."""
    return {
        TriangleMethod.ADDITAMENTS: tr("Additament s³/(6R²), m"),
        TriangleMethod.CHORDS: tr("Arc less chord, s − 2R·sin(s/2R), m"),
    }.get(method)


def _angle_row(label: str, values: Iterable[float | None]) -> list[str]:
    return [label, *("—" if value is None else dms(value, 3) for value in values)]


def _number_row(label: str, values: Any, decimals: int = 3) -> list[str]:
    return [label, *(fixed(value, decimals) for value in np.array(values, dtype=float))]
