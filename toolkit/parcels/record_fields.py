"""The fields in which one tool keeps what it knows of a parcel, for its statement to read.

FILE FORMAT: users' layers hold these names.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence

RECORDED_AREA_FIELD = "area_doc"  # hectares
DISPUTE_FIELD = "dispute_at"  # the ends of the disputed stretches, as "3 – 5; 7 – 8"
PARENT_FIELD = "parcel"  # the name of the parcel that a part is cut from
PARENTS_FIELD = "parents"  # the names of the parcels that were merged, between semicolons
ANCESTORS_FIELD = "ancestors"  # of a part: the `parents` of the merged parcel that it is cut from
MISCLOSURE_FIELD = "misclosure"  # of a deed's sides, in metres
MISCLOSURE_LIMIT_FIELD = "misc_limit"  # the most that rounding or a sound survey explains

UNKNOWN_STRETCH = "?"  # in DISPUTE_FIELD, if neither end is known
_BETWEEN_ENDS = " – "


def dispute_text(stretches: Iterable[Sequence[str]]) -> str:
    """Return the value of `DISPUTE_FIELD` for some stretches, each given by its ends' names."""
    return "; ".join(dict.fromkeys(_BETWEEN_ENDS.join(ends) for ends in stretches))


def disputed_stretches(text: str) -> list[list[str]]:
    """Return the names of the ends of each stretch in a value of `DISPUTE_FIELD`."""
    return [one.strip().split(_BETWEEN_ENDS) for one in text.split(";") if one.strip()]
