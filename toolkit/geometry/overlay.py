"""Cutting a parcel by the polygons of another layer, each of which has a class such as a land use.

All geometries are 2D, valid and without arcs.

Only uncut polygons are ever subtracted. A cut piece's new vertices lie a rounding error off the
parcel's side, and subtracting the piece would leave a sliver there.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsSpatialIndex

from ...geodesy.cancelling import check_cancel, checked
from .regions import MAX_SLIVER_AREA, Region, union
from .tiling import TiledPolygon

_FEW_CLASSES = 4  # up to so many classes cut a region without being united first


class Part(NamedTuple):
    """A polygon of the other layer with its class, ready for overlays."""

    kind: str
    polygon: TiledPolygon


class Contour(NamedTuple):
    """A polygon of the other layer, or its intersection with a parcel, with its class."""

    kind: str
    shape: QgsGeometry


class CoveredArea(NamedTuple):
    """All of a parcel that the same classes cover: none, one, or several that overlap."""

    kinds: tuple[str, ...]
    shape: QgsGeometry


class Cut(NamedTuple):
    """A parcel cut by the other layer: its intersection with each polygon, and its area by class."""

    contours: Sequence[Contour]
    covered_areas: Sequence[CoveredArea]  # they fill the parcel, and do not overlap
    doubled: float  # square units by which contours of one class overlap each other


class _Piece(NamedTuple):
    part: Part
    uncut: QgsGeometry  # the part's polygon in and around the parcel's box
    region: Region  # its intersection with the parcel


_Classes = tuple[str, ...]
_ByClasses = dict[_Classes, Region]


def clip(shape: QgsGeometry, parts: Iterable[Part]) -> list[Contour]:
    """Return a parcel's intersection with each part that overlaps it."""
    return _contours(_pieces(Region(shape), parts))


def cut(shape: QgsGeometry, parts: Iterable[Part]) -> Cut:
    """Return a parcel divided by the classes that cover it."""
    parcel = Region(shape)
    pieces = list(_pieces(parcel, parts))
    if not pieces:
        return Cut([], [CoveredArea((), shape)], doubled=0)

    by_class: dict[str, list[Region]] = {}
    for piece in pieces:
        by_class.setdefault(piece.part.kind, []).append(piece.region)
    regions: _ByClasses = {(kind,): _united(own) for kind, own in by_class.items()}
    classes_area = sum(region.area for region in regions.values())
    doubled = sum(piece.region.area for piece in pieces) - classes_area
    # Equal areas prove nothing alone: an overlap may be as large as a gap.
    has_equal_area = abs(parcel.area - classes_area) <= MAX_SLIVER_AREA
    if not has_equal_area or parcel.area - _united(list(regions.values())).area > MAX_SLIVER_AREA:
        uncovered = parcel.without(union([piece.uncut for piece in pieces]))
        if classes_area + uncovered.area - parcel.area > MAX_SLIVER_AREA:
            regions = _Overlaps(pieces).separated(regions)
        regions[()] = uncovered
    covered = [CoveredArea(kinds, region.shape) for kinds, region in regions.items() if region]
    return Cut(_contours(pieces), covered or [CoveredArea((), shape)], doubled)


def _pieces(parcel: Region, parts: Iterable[Part]) -> Iterator[_Piece]:
    box = parcel.shape.boundingBox()
    tiled = TiledPolygon(parcel.shape)
    for part in checked(parts):
        uncut = part.polygon.around(box)
        if not parcel.meets(uncut):
            continue
        nearby = tiled.around(uncut.boundingBox())
        if region := (parcel if nearby is parcel.shape else Region(nearby)).within(uncut):
            yield _Piece(part, uncut, region)


def _contours(pieces: Iterable[_Piece]) -> list[Contour]:
    return [Contour(piece.part.kind, piece.region.shape) for piece in pieces]


def _united(regions: Sequence[Region]) -> Region:
    if len(regions) == 1:
        return regions[0]
    return Region(union([region.shape for region in regions]))


class _Overlaps:
    """A parcel's pieces in a spatial index, so that a class is compared only with its neighbours."""

    def __init__(self, pieces: Sequence[_Piece]) -> None:
        self._parts = [piece.part for piece in pieces]
        self._index = QgsSpatialIndex()
        for key, piece in enumerate(pieces):
            self._index.addFeature(key, piece.region.shape.boundingBox())

    def separated(self, classes: _ByClasses) -> _ByClasses:
        """Return the classes' regions with each overlap taken out, and made a region of its own.

        An overlap is cut from the first of its classes, and subtracted from the later ones.
        """
        separate: _ByClasses = {}
        later_kinds = {kind for (kind,) in classes}
        earlier_overlaps: dict[str, set[str]] = {kind: set() for kind in later_kinds}
        for (kind,), whole in classes.items():
            later_kinds.remove(kind)
            taken = self._parts_meeting(whole, earlier_overlaps[kind])
            own = whole.without(self._union(taken)) if taken else whole
            regions = self._split((kind,), own, later_kinds)
            for _, *others in regions:
                for other in others:
                    earlier_overlaps[other].add(kind)
            separate.update(regions)
        return separate

    def _split(self, kinds: _Classes, region: Region, others: set[str]) -> _ByClasses:
        """Return a region of some classes, divided by the other classes that overlap it."""
        parts = self._parts_meeting(region, others)
        overlapping = list(dict.fromkeys(part.kind for part in parts))
        if not overlapping:
            return {kinds: region} if region else {}
        if 1 < len(overlapping) <= _FEW_CLASSES:
            return self._split_by_halves(kinds, region, overlapping)
        # The rest of the region is cut only once, however many the classes are.
        cover = self._union(parts)
        common = region.within(cover)
        if not common:
            return {kinds: region}
        if len(overlapping) == 1:
            regions = {(*kinds, *overlapping): common}
        else:
            regions = self._split_by_halves(kinds, common, overlapping)
        return {**regions, kinds: region.without(cover)}

    def _split_by_halves(self, kinds: _Classes, region: Region, others: list[str]) -> _ByClasses:
        first_half = set(others[: len(others) // 2])
        second_half = set(others) - first_half
        regions: _ByClasses = {}
        for own_kinds, own in self._split(kinds, region, first_half).items():
            regions.update(self._split(own_kinds, own, second_half))
        return regions

    def _parts_meeting(self, region: Region, kinds: set[str]) -> list[Contour]:
        """Return the uncut parts of some classes that meet a region."""
        if not (region and kinds):
            return []
        check_cancel()
        boxes = [polygon.boundingBox() for polygon in region.shape.asGeometryCollection()]
        keys = {key for box in boxes for key in self._index.intersects(box)}
        nearby = [self._parts[key] for key in sorted(keys) if self._parts[key].kind in kinds]
        box = region.shape.boundingBox()
        uncut = (Contour(kind, polygon.around(box)) for kind, polygon in nearby)
        return [part for part in uncut if region.meets(part.shape)]

    def _union(self, parts: Sequence[Contour]) -> QgsGeometry:
        return union([part.shape for part in parts])
