"""The notes that a document prints where its separately rounded areas seem to disagree."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...geodesy.rounding import AREA_DECIMALS, has_rounding_gap, rounded
from ..text import fixed, tr


def hectares_notes(areas: Iterable[float]) -> Iterator[str]:
    """Yield a note for each area such as 1234.497 m², printed as 1234.50 m² and 0.1234 ha."""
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
    """Yield a note if the rows' printed square metres do not add up to the printed total."""
    if has_rounding_gap(rows, total, AREA_DECIMALS):
        yield tr("The total in m² is the sum of the areas before they are rounded.")
