"""The designer's examples: two published designs to start from."""

from __future__ import annotations

from typing import NamedTuple

from ...geodesy import ConformalSettings, ConicSettings, Family
from ...toolkit.text import tr
from .territory_form import Source


class Example(NamedTuple):
    """A title, with the territory and the settings that it stands for."""

    title: str
    territory: Source
    settings: ConformalSettings | ConicSettings


def examples() -> list[Example]:
    """Return the entries of the menu “Examples”."""
    south_enlarged = ConicSettings(
        scales=((44, 1.897), (48, 1.209), (52, 0.899)),
        standard_parallel=48,
        central_meridian=31,
        reference_parallel=52,
    )
    harmonic = ConformalSettings(Family.HARMONIC)
    return [
        Example(tr("Shatsk lakes and Khotyslav"), Source.SHATSK, harmonic),
        Example(tr("Ukraine, with the south enlarged"), Source.UKRAINE, south_enlarged),
    ]
