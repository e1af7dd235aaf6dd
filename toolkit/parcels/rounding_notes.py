"""What a page says where its areas, each rounded on its own, do not add up as printed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...geodesy.rounding import AREA_DECIMALS, misses_as_printed, rounded
from ..text import fixed, tr


def hectares_notes(areas: Iterable[float]) -> Iterator[str]:
    """A note for each area such as 1234.497 m², which prints as 1234.50 m² and as 0.1234 ha."""
    printed = {
        fixed(area, AREA_DECIMALS): None
        for area in areas
        if rounded(rounded(area, AREA_DECIMALS), 0) > rounded(area, 0)
    }
    for square_metres in printed:
        yield tr(
            "Hectares are rounded from the exact area, which is just under {area} m².",
            area=square_metres,
        )


def total_notes(rows: Iterable[float], total: float) -> Iterator[str]:
    """A note if the rows' square metres miss their total."""
    if misses_as_printed(rows, total, AREA_DECIMALS):
        yield tr("The total in m² is the sum of the areas before they are rounded.")
