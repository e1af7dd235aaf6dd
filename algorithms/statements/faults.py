"""The words for a parcel's faults, which its page and the log share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...formats import HECTARE
from ...geodesy.areas.boundaries import WIDEST_GAP
from ...geodesy.areas.measure import hectares
from ...geodesy.rounding import AREA_DECIMALS
from ...toolkit.neighbours import Overlap
from ...toolkit.text import first_few, fixed, listed, tr
from .records import AreaMismatch, Dispute, Fault, Misclosure, Statement, UnnamedNeighbours

MAX_OVERLAPS_SHOWN = 8  # the largest are listed on a page, and labelled on its plan


def page_warnings(statement: Statement) -> Iterator[str]:
    """Yield the warnings for the top of a page, with the gravest first."""
    if statement.warning:
        yield statement.warning
    if statement.overlaps:
        yield _overlaps_text(statement)
    yield from map(fault_text, statement.faults)


def fault_text(fault: Fault) -> str:
    """Return a fault with its figures and its remedy."""
    if isinstance(fault, UnnamedNeighbours):
        return tr(
            "Neighbours named: {named} of {total}. These are left out, since their boundaries lie "
            "3 to 30 cm from this one: {names}. {remedy}",
            named=fault.named_count,
            total=fault.named_count + len(fault.names),
            names=listed(fault.names),
            remedy=_fitting_remedy(),
        )
    if isinstance(fault, AreaMismatch):
        return tr(
            "The recorded area is {recorded:.4f} ha, but the boundary encloses {found:.4f} ha: a "
            "difference of {difference:.0f} m². Check the corners and the document.",
            recorded=float(hectares(fault.recorded)),
            found=float(hectares(fault.enclosed)),
            difference=abs(hectares(fault.enclosed) - hectares(fault.recorded)) * HECTARE,
        )
    if isinstance(fault, Dispute):
        if not fault.stretches:
            return tr("The exchange file marks the boundary as disputed, but does not say where.")
        return tr(
            "The exchange file marks the boundary as disputed, between these points: {stretches}.",
            stretches=fault.stretches,
        )
    if isinstance(fault, Misclosure):
        return tr(
            "The deed's sides have a misclosure of {misclosure:.3f} m, over the limit of "
            "{limit:.3f} m. The boundary and its area are not reliable: check the deed.",
            misclosure=fault.distance,
            limit=fault.limit,
        )
    return tr(
        "The parcel cannot be laid over those round it, so overlaps and neighbours may be missed. "
        "Check whether any of them crosses itself."
    )


def overlap_size(overlap: Overlap) -> str:
    """Return an overlap's area and its greatest width."""
    return tr(
        "{area} m², up to {width:.2f} m wide", area=overlap_area(overlap), width=overlap.width
    )


def overlap_area(overlap: Overlap) -> str:
    """Return an overlap's area in m², with the decimals that keep it from reading as nought."""
    return fixed(overlap.area, AREA_DECIMALS if overlap.area >= 10**-AREA_DECIMALS else 4)


def overlap_remedy(widths: Sequence[float]) -> str:
    """Return the remedy for overlaps. `widths` are in metres, of those that are not pending."""
    if not widths:
        return tr("An overlap remains until that neighbour's new boundary is registered.")
    if max(widths) <= WIDEST_GAP:
        return _fitting_remedy()
    return tr("An overlap is over 30 cm wide: check the coordinates and their system.")


def _overlaps_text(statement: Statement) -> str:
    overlaps = statement.overlaps
    items = [f"{one.name} ({overlap_size(one.overlap)})" for one in overlaps[:MAX_OVERLAPS_SHOWN]]
    text = tr(
        "The parcel overlaps others: {overlaps}. The plan shows each overlap in red.",
        overlaps=first_few(items, len(overlaps)),
    )
    remedy = overlap_remedy([one.overlap.width for one in overlaps if not one.is_pending])
    has_unnamed = any(isinstance(fault, UnnamedNeighbours) for fault in statement.faults)
    is_remedy_next = has_unnamed and remedy == _fitting_remedy()
    return text if is_remedy_next else f"{text} {remedy}"


def _fitting_remedy() -> str:
    return tr("Bring the boundaries together with “Fit a parcel to its neighbours”.")
