"""Each parcel's area by the classes of another layer, in rows that add up to the rounded parcel.

The algorithm and the statement both get their rows here.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsGeometry

from ...formats import HECTARE
from ...geodesy import parcel_areas
from ...geodesy.areas.balancing import balanced
from ...geodesy.areas.boundaries import SAME_LINE
from ...geodesy.areas.measure import hectares, plane_areas
from ...geodesy.arrays import Array, run_starts
from ...geodesy.cancelling import checked
from ..crs import Crs
from ..geometry import Contour, Cut, OverlayError, Vertices, cut
from ..text import tr
from .land_uses import Near

# Square metres.
_NOISE = 1e-4  # rows that miss their parcel by less are left as they are measured
_UNSEEN = 0.005  # an area that prints as 0.00
_TOLD_MISCLOSURE = 0.5


class Share(NamedTuple):
    """A row of an explication."""

    kinds: tuple[str, ...]  # none for uncovered ground, several for an overlap; "" stands for NULL
    area: float  # m², exact
    units: int  # whole m², balanced
    is_thin: bool = False
    shape: QgsGeometry | None = None

    @property
    def title(self) -> str:
        if not self.kinds:
            return tr("Not covered")
        return " + ".join(kind or tr("not stated") for kind in self.kinds)

    @property
    def order(self) -> Any:
        """Single classes come first, then overlaps, and uncovered ground last."""
        return not self.kinds, len(self.kinds), list(map(_class_order, self.kinds))


class Explication(NamedTuple):
    shares: Sequence[Share] = ()  # none if the parcel has no result
    area: float = np.nan  # m², of the parcel
    contours: Sequence[Contour] = ()
    doubts: Sequence[str] = ()
    slivers: Sequence[float] = ()  # m² of each that was given no row


def explicate(
    shapes: Sequence[QgsGeometry],
    areas: Array,
    parts: Sequence[Near],
    crs: Crs | None,
    on_ellipsoid: bool = False,
) -> list[Explication]:
    """`shapes` are parcels laid on the plane of `crs`, and `areas` their m² as the user knows them."""
    results = [Explication()] * len(shapes)
    cuts: dict[int, Cut] = {}
    under_invalid: set[int] = set()
    for index, (shape, near) in enumerate(checked(zip(shapes, parts))):
        if near.lacks_some:
            results[index] = Explication(doubts=[_too_wide_note()])
            continue
        try:
            if any(shape.intersects(one.around(shape.boundingBox())) for one in near.invalid):
                under_invalid.add(index)
            cuts[index] = cut(shape, near.parts)
        except OverlayError:
            reason = tr("No result: the parcel cannot be cut. Run “Fix geometries” on both layers.")
            results[index] = Explication(doubts=[reason])
    if not cuts:
        return results
    unit = crs.unit if crs else 1
    rows = _rows(list(cuts.values()), areas[list(cuts)], crs, on_ellipsoid)
    for (index, made), (shares, misclosure) in zip(cuts.items(), rows):
        kept = [share for share in shares if share.units or not share.is_thin]
        doubts = list(_doubts(kept, made.doubled * unit**2, misclosure))
        if index in under_invalid:
            doubts.append(tr("An invalid polygon lies on the parcel, and is taken as repaired."))
        slivers = [share.area for share in shares if share.is_thin and not share.units]
        results[index] = Explication(
            shares=kept,
            area=float(areas[index]),
            contours=made.contours,
            doubts=doubts,
            slivers=[area for area in slivers if area >= _UNSEEN],
        )
    return results


def _rows(
    cuts: Sequence[Cut], wholes: Array, crs: Crs | None, on_ellipsoid: bool
) -> Iterator[tuple[list[Share], float]]:
    """Each parcel's rows in their order, and the m² by which they missed it as first measured."""
    shares = [
        share
        for made in cuts
        for share in sorted(
            (Share(_sorted(kinds), np.nan, 0, shape=shape) for kinds, shape in made.grounds),
            key=lambda share: share.order,
        )
    ]
    counts = np.array([len(made.grounds) for made in cuts])
    starts = run_starts(counts)
    pieces, _ = Vertices(share.shape for share in shares).parcels(crs.unit if crs else 1)
    areas = plane_areas(pieces).grid
    girths = pieces.sum_rings(pieces.sum_by_ring(np.abs(pieces.along_sides(pieces.places))))
    is_thin = areas <= SAME_LINE * girths / 2
    if on_ellipsoid and crs:
        areas = parcel_areas(
            pieces,
            crs.ellipsoid,
            lambda northing, easting: crs.to_geographic(northing / crs.unit, easting / crs.unit),
        ).ellipsoidal
    # Pieces are cut along straight lines of the plane, but a parcel's sides are geodesics or arcs.
    sums = np.add.reduceat(areas, starts[:-1])
    misclosures = np.abs(wholes - sums)
    areas = areas * np.repeat(np.where(misclosures > _NOISE, wholes / sums, 1), counts)
    units = balanced(areas, counts, np.rint(hectares(wholes) * HECTARE))
    measured = [
        Share(share.kinds, area, whole, thin, share.shape)
        for share, area, whole, thin in zip(
            shares, areas.tolist(), units.tolist(), is_thin.tolist()
        )
    ]
    for start, end, misclosure in zip(starts.tolist(), starts[1:].tolist(), misclosures.tolist()):
        yield measured[start:end], misclosure


def _doubts(shares: Sequence[Share], doubled: float, misclosure: float) -> Iterator[str]:
    if any(len(share.kinds) > 1 for share in shares):
        yield tr("Classes overlap. The ground that they share is a row of its own, with “+”.")
    if doubled >= _UNSEEN:
        yield tr("Polygons of one class overlap. The ground that they share is counted once.")
    if any(share.is_thin for share in shares):
        yield tr("A row is a sliver under 3 cm wide. Snap the boundaries to each other.")
    if misclosure >= _TOLD_MISCLOSURE:
        yield tr(
            "The sides are so long that the pieces miss the parcel by over 0.5 m². The difference "
            "is shared in proportion to their areas."
        )


def _too_wide_note() -> str:
    return tr("No result: a polygon over it is too wide for one zone. Clip that layer first.")


def _sorted(kinds: tuple[str, ...]) -> tuple[str, ...]:
    return kinds if len(kinds) < 2 else tuple(sorted(kinds, key=_class_order))


def _class_order(kind: str) -> tuple[bool, str, str]:
    """Numbers go by their values, so that 2 stands before 10. NULL is last."""
    padded = re.sub(r"\d+", lambda number: number[0].zfill(20), kind.casefold())
    return not kind, padded, kind
