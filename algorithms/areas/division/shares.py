"""The shares that are asked for: a typed list, a count, or a table of names and areas."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ....formats import HECTARE, SQUARE_METRE, unit_in
from ....toolkit.job import Job, parameters
from ....toolkit.text import refusal, tr
from ..area_units import square_metres, unit_parameter
from .total_rows import numbered_share, share_rows

MIN_SHARE = 1  # m², the unit in which shares are printed
_MAX_SHARES = 10_000  # for one parcel

_AREA_SEPARATOR = re.compile(r"[;\n\t]|,(?=\s|$)")
# Square metres have no use for three decimals: 1000,2000 is two areas, and 0,2500 is hectares.
_AMBIGUOUS_FRACTION = re.compile(r"[.,]\d{3}")
# Beside hectares, a bare number under this is more likely to be hectares than square metres.
_MIN_PLAIN_SQUARE_METRES = 100


class Share(NamedTuple):
    """A share that is asked for."""

    name: str  # such as its owner; empty if it has none
    area: float | None  # m²; None for one of the equal shares


class Shares(NamedTuple):
    """All the shares of a parcel, in the order of the cuts."""

    each: Sequence[Share]

    @property
    def areas(self) -> list[float]:
        """The shares' m²; empty if the shares are equal."""
        return [share.area for share in self.each if share.area is not None]


def share_parameters() -> Iterator[Any]:
    """Yield the parameters of the three ways to give shares."""
    yield parameters.text(
        "AREAS",
        tr("Areas of the shares"),
        tr(
            "In their order, between semicolons or a line each: 2500; 0,25 га. A number with no unit "
            "is square metres. What is left over is the last part."
        ),
        multiline=True,
    )
    yield parameters.not_negative(
        parameters.integer(
            "COUNT",
            tr("Or a count of equal shares"),
            tr("They take the whole parcel but its roads."),
        )
    )
    yield parameters.source(
        "SHARES",
        tr("Or a table of shares"),
        tr("A row for each share, in the order of the cuts."),
        parameters.TABLES,
        optional=True,
    )
    yield parameters.field(
        "SHARE_NAME_FIELD",
        tr("Field with the share's name"),
        tr("Such as its owner. Left empty, the shares are numbered."),
        layer="SHARES",
    )
    yield parameters.field(
        "SHARE_AREA_FIELD",
        tr("Field with the share's area"),
        tr("A number, or text such as “0,2500” or “0,25 га”."),
        layer="SHARES",
    )
    yield unit_parameter("SHARE_UNIT", tr("Unit of the areas in the table"))


def read_shares(job: Job) -> Shares:
    """Return the shares, and refuse the run unless they are given in exactly one way."""
    readers = {"AREAS": _typed_shares, "COUNT": _equal_shares, "SHARES": _table_shares}
    given = [read for name, read in readers.items() if job.is_given(name)]
    if not given:
        raise refusal("Give the shares: their areas, a count of equal ones, or a table.")
    if len(given) > 1:
        raise refusal(
            "The shares are given in more than one way. Keep one of the areas, the count and the "
            "table, and clear the others."
        )
    shares = given[0](job)
    if not shares:
        raise refusal("The list of shares is empty. Give at least one area.")
    _check_count(len(shares))
    return Shares(shares)


def _check_count(count: int) -> None:
    if count > _MAX_SHARES:
        raise refusal(
            "There are {count} shares, and the limit is {limit}. Divide the field into blocks first.",
            count=count,
            limit=_MAX_SHARES,
        )


def _equal_shares(job: Job) -> list[Share]:
    count = job.integer("COUNT")
    if count < 2:
        raise refusal("The count of shares is {count}; give 2 or more.", count=count)
    _check_count(count)
    return [Share("", None)] * count


def _typed_shares(job: Job) -> list[Share]:
    texts = [text.strip() for text in _AREA_SEPARATOR.split(job.text("AREAS")) if text.strip()]
    has_hectares = HECTARE in map(unit_in, texts)
    shares = []
    for number, text in enumerate(texts, 1):
        area = square_metres(text, SQUARE_METRE)
        may_be_hectares = has_hectares and area < _MIN_PLAIN_SQUARE_METRES
        is_ambiguous = _AMBIGUOUS_FRACTION.search(text) or may_be_hectares
        if is_ambiguous and area > 0 and unit_in(text) is None:
            raise refusal(
                "It is not clear what area “{text}” is. Write its unit, га or м², after it, and put "
                "semicolons between the areas.",
                text=text,
            )
        shares.append(_validated(Share("", area), number, text))
    return shares


def _table_shares(job: Job) -> list[Share]:
    return [
        _validated(Share(row.name, row.area), number, row.area_text)
        for number, row in enumerate(share_rows(job), 1)
    ]


def _validated(share: Share, number: int, text: str) -> Share:
    """Return a share, or refuse the run if its area, which was read from `text`, is unusable."""
    name = share.name or numbered_share(number)
    if not text:
        raise refusal("{name}: no area is given. Fill it in, or remove the row.", name=name)
    if share.area is None or not share.area > 0:
        raise refusal(
            "{name}: “{text}” is not an area. Give a positive number, such as 2500 or 0,25 га, and "
            "one area for each share.",
            name=name,
            text=text,
        )
    if share.area < MIN_SHARE:
        raise refusal(
            "{name}: “{text}” is under 1 m². If it is hectares, write га after it, or choose them as "
            "the table's unit.",
            name=name,
            text=text,
        )
    return share
