"""A parcel's name: its cadastral number or designation, and not the sentence around it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from itertools import takewhile

from ....geodesy.errors import Message
from ..model import Catalogue, Gap, ListedParcel
from ..text.parcel_names import heads_neighbours, parcel_numbers, short_name


def name_parcels(catalogue: Catalogue) -> None:
    """Replace each parcel's heading by its name, unless that would give two parcels one name."""
    parcels = catalogue.parcels
    numbers = _numbers_above(catalogue)
    names = [_only_number([p.name]) or own or _designation(p) for p, own in zip(parcels, numbers)]
    counts = Counter(names)
    from_text = [name for parcel, name in zip(parcels, names) if name not in parcel.name]
    if len(parcels) == 1 and from_text:
        message = Message("The parcel is named {name}, as in the title.", name=names[0])
        catalogue.log.append(message)
    elif from_text:
        catalogue.log.append(Message("Parcels are named by the cadastral numbers above them."))
    for parcel, name in zip(parcels, names):
        if counts[name] == 1:
            parcel.name = name


def _designation(parcel: ListedParcel) -> str:
    """Return a parcel's heading cut short. A label in a column is the user's own, and stays whole."""
    return short_name(parcel.name) if parcel.heading_line else parcel.name


def _numbers_above(catalogue: Catalogue) -> list[str]:
    """Return the cadastral number in the lines above each parcel, where that is surely its own.

    Among several parcels it is so only if no heading or label names them, each has one above, and
    none is below the last. Otherwise a number may be the parent's, or that of the parcel above.
    """
    parcels = catalogue.parcels
    is_alone = len(parcels) == 1
    if is_alone or all(parcel.is_guessed or not parcel.name for parcel in parcels):
        gaps = catalogue.gaps()
        numbers = [_number_in(gaps[parcel.rings[0].points[0]]) for parcel in parcels]
        if is_alone or (all(numbers) and not _number_in(gaps[len(catalogue.lines)])):
            return numbers
    return [""] * len(parcels)


def _number_in(gap: Gap) -> str:
    texts = (row.text for row in gap.rows)
    return _only_number(takewhile(lambda text: not heads_neighbours(text), texts))


def _only_number(texts: Iterable[str]) -> str:
    """Return the one parcel's number in some texts, or "". Of "…:7" and "…:7:П1" it is the longer."""
    numbers = {number for text in texts for number in parcel_numbers(text)}
    longest = max(numbers, key=len, default="")
    are_of_one = all(_is_part_of(number, longest) for number in numbers)
    return longest if are_of_one else ""


def _is_part_of(number: str, full: str) -> bool:
    """Whether a number is a full one, its parent's, or its short form such as ":ЗУ1"."""
    return f"{full}:".startswith(f"{number}:") or (number[0] == ":" and full.endswith(number))
