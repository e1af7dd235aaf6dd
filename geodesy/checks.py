"""Checks of settings that several subjects share."""

from __future__ import annotations

from .errors import GeodesyError


def check_degree(degree: int | None, limit: int) -> None:
    """None leaves a polynomial's degree to be chosen."""
    if degree is not None and degree not in range(1, limit + 1):
        raise GeodesyError(
            "The degree is {value}; it must be from 1 to {limit}.", value=degree, limit=limit
        )
