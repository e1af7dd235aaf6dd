"""The shares that are asked for: a typed list, a count, or a table of names and areas."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from ....geodesy.division.plan import FRACTION_TOLERANCE
from ....toolkit.job import Job, Log, parameters
from ....toolkit.text import format_number, refusal, tr
from .amounts import Amount, ShareUnit, read_amount
from .total_rows import numbered_share, share_rows

MIN_SHARE = 1  # m², the unit in which shares are printed
_MAX_SHARES = 10_000  # for one parcel

_AREA_SEPARATOR = re.compile(r"[;\n\t]|,(?=\s|$)")
# Square metres have no use for three decimals: 1000,2000 is two areas, and 0,2500 is hectares.
_AMBIGUOUS_FRACTION = re.compile(r"[.,]\d{3}")
# Beside hectares or ares, a bare number under this is more likely to be those than square metres.
_MIN_PLAIN_SQUARE_METRES = 100
# Shares that miss the whole by no more than this fraction were meant to make it, as 3 × 33 % were.
_NEARLY_WHOLE = 0.0101


class Share(NamedTuple):
    """A share that is asked for."""

    name: str  # such as its owner; empty if it has none
    amount: Amount | None = None  # None for one of the equal shares
    text: str = ""  # the amount as it is written

    @property
    def fraction_text(self) -> str:
        """The share as a document prints a fraction of the parcel; empty if it is no fraction."""
        if self.amount is None or not self.amount.unit.is_fraction:
            return ""
        return (
            f"{format_number(100 * self.amount.fraction)} %" if self.amount.is_bare else self.text
        )


class Shares(NamedTuple):
    """All the shares of a parcel, in the order of the cuts: areas, fractions, or equal ones."""

    each: Sequence[Share]

    @property
    def amounts(self) -> list[Amount]:
        return [share.amount for share in self.each if share.amount]

    @property
    def areas(self) -> list[float]:
        """The shares' m²; empty unless the shares are areas."""
        return [amount.area for amount in self.amounts if not amount.unit.is_fraction]

    @property
    def fractions(self) -> list[float]:
        """The shares' fractions of the parcel; empty unless the shares are fractions."""
        return [amount.fraction for amount in self.amounts if amount.unit.is_fraction]

    @property
    def may_be_fractions(self) -> bool:
        """Whether the areas are bare numbers that add up to 1 or, in square metres, to 100."""
        amounts = self.amounts
        if len(self.areas) < 2 or not all(amount.is_bare for amount in amounts):
            return False
        whole = 100 if amounts[0].unit == ShareUnit.SQUARE_METRES else 1
        return abs(sum(amount.number for amount in amounts) / whole - 1) <= _NEARLY_WHOLE


def share_parameters() -> Iterator[Any]:
    """Yield the parameters of the three ways to give shares."""
    yield parameters.text(
        "AREAS",
        tr("Areas of the shares"),
        tr(
            "In their order, between semicolons or a line each. Either areas: 2500; 0,25 га; 6 соток. "
            "Or fractions of the parcel: 1/3; 25 %. A number with no unit is square metres. What is "
            "left over is the last part."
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
        tr("Such as its owner. Left empty, the parts are numbered."),
        layer="SHARES",
    )
    yield parameters.field(
        "SHARE_AREA_FIELD",
        tr("Field with the share's area"),
        tr("A number, or text such as “0,2500”, “0,25 га”, “1/3” or “25 %”."),
        layer="SHARES",
    )
    yield parameters.choice(
        "SHARE_UNIT",
        tr("Unit of the areas in the table"),
        tr(
            "Used where the value names no unit itself. A spreadsheet holds 25 % as the fraction 0.25."
        ),
        [unit.label for unit in ShareUnit],
    )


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
    for number, share in enumerate(shares, 1):
        _check_amount(share, number)
    _check_one_kind(shares)
    if fractions := Shares(shares).fractions:
        _check_sum(job.log, math.fsum(fractions), Shares(shares).amounts)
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
    return [Share("")] * count


def _typed_shares(job: Job) -> list[Share]:
    texts = [text.strip() for text in _AREA_SEPARATOR.split(job.text("AREAS")) if text.strip()]
    shares = [Share("", read_amount(text, ShareUnit.SQUARE_METRES), text) for text in texts]
    amounts = Shares(shares).amounts
    has_larger_unit = any(one.unit in (ShareUnit.HECTARES, ShareUnit.ARES) for one in amounts)
    for text, amount in zip(texts, amounts):
        may_be_larger = has_larger_unit and amount.area < _MIN_PLAIN_SQUARE_METRES
        is_ambiguous = _AMBIGUOUS_FRACTION.search(text) or may_be_larger
        # “0,25 сотих” is said of a quarter of a hectare.
        is_loose_speech = amount.unit == ShareUnit.ARES and amount.number < 1
        if amount.area > 0 and ((is_ambiguous and amount.is_bare) or is_loose_speech):
            raise refusal(
                "It is not clear what area “{text}” is. Write its unit, га or м², after it, and put "
                "semicolons between the areas.",
                text=text,
            )
    return shares


def _table_shares(job: Job) -> list[Share]:
    return [Share(row.name, row.amount, row.area_text) for row in share_rows(job)]


def _check_amount(share: Share, number: int) -> None:
    """Refuse the run if a share's size is unusable."""
    if share.amount is None:
        return
    name = share.name or numbered_share(number)
    if not share.text:
        raise refusal("{name}: no area is given. Fill it in, or remove the row.", name=name)
    if not share.amount.number > 0:
        raise refusal(
            "{name}: “{text}” is not an area or a fraction. Give one positive number for each "
            "share, such as 2500, 0,25 га, 6 соток, 1/3 or 25 %.",
            name=name,
            text=share.text,
        )
    if share.amount.area < MIN_SHARE:
        raise refusal(
            "{name}: “{text}” is under 1 m². If it is hectares, write га after it, and if it is a "
            "fraction, write it as 1/4 or 25 %. For a table, choose its unit.",
            name=name,
            text=share.text,
        )


def _check_one_kind(shares: Sequence[Share]) -> None:
    """Refuse areas among fractions, which may then be of the parcel or of what the areas leave."""
    texts = {share.amount.unit.is_fraction: share.text for share in shares if share.amount}
    if len(texts) > 1:
        raise refusal(
            "“{fraction}” is a fraction and “{area}” is read as an area, so it is not clear what "
            "the fraction is of. Give all the shares one way, or cut the areas off first and then "
            "divide the remainder. If a table's numbers are fractions too, choose that as its unit.",
            fraction=texts[True],
            area=texts[False],
        )


def _check_sum(log: Log, total: float, amounts: Sequence[Amount]) -> None:
    """Refuse fractions that exceed the whole, and warn of those that only nearly make it."""
    if total > 1 + FRACTION_TOLERANCE:
        raise refusal(
            "The shares add up to {total:.6g} % of the parcel. Reduce them. Write a share that no "
            "decimal gives exactly as a fraction: 1/6, not 16,67 %.",
            total=100 * total,
        )
    is_bare_per_cent = all(one.is_bare and one.unit == ShareUnit.PER_CENT for one in amounts)
    if is_bare_per_cent and 100 * total <= 1 + _NEARLY_WHOLE:
        raise refusal(
            "As per cent, the table's shares add up to only {total:.6g} %. A spreadsheet holds 25 % "
            "as 0.25: choose fractions as the table's unit.",
            total=100 * total,
        )
    if FRACTION_TOLERANCE <= 1 - total <= _NEARLY_WHOLE:
        log.warn(
            tr(
                "The shares add up to {total:.6g} % of the parcel, and the rest may be left over. To "
                "share all of it, write them as fractions: 1/3, not 33,3 %.",
                total=100 * total,
            )
        )
