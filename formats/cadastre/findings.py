"""The flaws of an exchange file, each once, with the parcels that have it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field

from ...geodesy.cancelling import checked
from ...geodesy.errors import Message
from .chaining import first_place, middle, repeated_side
from .flaws import Flaw, FlawKind
from .records import ExchangeFile, Figure, Neighbour, Parcel
from .values import UNREADABLE_AREA


@dataclass
class Finding:
    """A flaw, and the parcels that have it, by their indices in the file."""

    flaw: Flaw
    parcels: list[int] = field(default_factory=list)


def findings(file: ExchangeFile) -> list[Finding]:
    """Return what the reader and the audit have found. Zones are counted after the parcels."""
    found: dict[Hashable, Finding] = {}

    def add(flaw: Flaw, parcels: Sequence[int]) -> None:
        key = len(found) if flaw.subject is None else (flaw.kind, flaw.subject)
        finding = found.setdefault(key, Finding(flaw))
        finding.parcels += [index for index in parcels if index not in finding.parcels]

    parcels = [*file.parcels, *file.zones]
    # A parcel's own flaws go first, so that one which its land use shares is told as the parcel's.
    for index, parcel in enumerate(checked(parcels)):
        for flaw in parcel.figure.issues:
            add(_placed(flaw, parcel.figure, parcel), [index])
    users: dict[str, list[int]] = defaultdict(list)
    for index, parcel in enumerate(checked(parcels)):
        for flaw in _flaws_of_parts(parcel):
            add(flaw, [index])
        for line in parcel.line_ids:
            users[line].append(index)
    for index, parcel in enumerate(checked(file.parcels)):
        for flaw in (*_repeated_sides(parcel), *_missing_area(parcel)):
            add(flaw, [index])
    for flaw in checked(file.audit):
        add(flaw, sorted({index for line in flaw.lines for index in users[line]}))
    for point in file.points:
        if point.flaw:
            add(point.flaw, [])
    return list(found.values())


def reader_flaws(parcel: Parcel) -> list[Flaw]:
    """Return the flaws that the reader has found in a parcel's parts, and then in the parcel."""
    return [*_flaws_of_parts(parcel), *parcel.figure.issues]


def _repeated_sides(parcel: Parcel) -> Iterator[Flaw]:
    """Yield a flaw for each ring that repeats a side. The imported polygon no longer shows it."""
    for ring in (*parcel.figure.contours, *parcel.figure.holes):
        if side := repeated_side(ring):
            message = Message(
                "Its boundary runs between points {first} and {last} more than once.",
                first=side[0].name,
                last=side[-1].name,
            )
            yield Flaw(FlawKind.REPEATED_SIDE, message, place=middle(side))


def _missing_area(parcel: Parcel) -> Iterator[Flaw]:
    figure = parcel.figure
    if figure.contours and not figure.areas and UNREADABLE_AREA not in figure.issues:
        flaw = Flaw(FlawKind.MISSING_AREA, Message("The file records no area for it."))
        yield _placed(flaw, figure, parcel)


def _flaws_of_parts(parcel: Parcel) -> Iterator[Flaw]:
    """Yield the flaws of a parcel's land uses, restrictions and neighbours, each under its label."""
    for label, part in _labelled_parts(parcel):
        for flaw in part.issues:
            message = Message("{label}: {fault}", label=label, fault=flaw.message)
            yield _placed(flaw._replace(message=message), part, parcel)


def _labelled_parts(parcel: Parcel) -> Iterator[tuple[Message, Figure | Neighbour]]:
    for ordinal, use in enumerate(parcel.land_uses, 1):
        yield Message("Land use {code}", code=use.code or ordinal), use
    for ordinal, restriction in enumerate(parcel.restrictions, 1):
        yield Message("Restriction {code}", code=restriction.code or ordinal), restriction
    for ordinal, neighbour in enumerate(parcel.neighbours, 1):
        yield Message("Neighbour {code}", code=neighbour.code or ordinal), neighbour


def _placed(flaw: Flaw, part: Figure | Neighbour, parcel: Parcel) -> Flaw:
    """Return a flaw that has no place of its own at the first corner of its part, or of the parcel."""
    chains = [*(part.contours if isinstance(part, Figure) else part.lines), *parcel.figure.contours]
    return flaw if flaw.place or not chains else flaw._replace(place=first_place(chains[0]))
