"""Cutting a parcel by the classes of other polygons. All shapes are flat, straight and valid.

Only uncut parts are ever subtracted. A piece's new corners lie a hair off the parcel's side, and
would leave that hair behind.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsSpatialIndex

from ...geodesy.cancelling import check_cancel, checked
from .regions import SCRAP, Region, union
from .tiling import TiledPolygon

_FEW_CLASSES = 4  # by which a region is cut without uniting them first


class Part(NamedTuple):
    """A polygon of the other layer, ready for overlays."""

    kind: str
    polygon: TiledPolygon


class Contour(NamedTuple):
    """A polygon of the other layer, or what a parcel holds of it."""

    kind: str
    shape: QgsGeometry


class Ground(NamedTuple):
    """All of a parcel that the same classes cover: none, one, or several that overlap."""

    kinds: tuple[str, ...]
    shape: QgsGeometry


class Cut(NamedTuple):
    contours: Sequence[Contour]
    grounds: Sequence[Ground]  # they fill the parcel, and do not overlap
    doubled: float  # square units by which contours of one class overlap each other


class _Piece(NamedTuple):
    part: Part
    uncut: QgsGeometry  # the part around the parcel
    region: Region  # the part within the parcel


_Regions = dict[tuple[str, ...], Region]  # by their classes


def clip(shape: QgsGeometry, parts: Iterable[Part]) -> list[Contour]:
    """Return what a parcel holds of each part that overlaps it."""
    return _contours(_pieces(Region(shape), parts))


def cut(shape: QgsGeometry, parts: Iterable[Part]) -> Cut:
    """Return a parcel divided by the classes that cover it."""
    parcel = Region(shape)
    pieces = list(_pieces(parcel, parts))
    if not pieces:
        return Cut([], [Ground((), shape)], doubled=0)

    by_class: dict[str, list[Region]] = {}
    for piece in pieces:
        by_class.setdefault(piece.part.kind, []).append(piece.region)
    regions: _Regions = {(kind,): _joined(own) for kind, own in by_class.items()}
    classes_area = sum(region.area for region in regions.values())
    doubled = sum(piece.region.area for piece in pieces) - classes_area
    # Equal areas prove nothing alone: an overlap may be as large as a gap.
    is_equal = abs(parcel.area - classes_area) <= SCRAP
    if not is_equal or parcel.area - _joined(list(regions.values())).area > SCRAP:
        bare = parcel.without(union([piece.uncut for piece in pieces]))
        if classes_area + bare.area - parcel.area > SCRAP:
            regions = _Overlaps(pieces).separated(regions)
        regions[()] = bare
    grounds = [Ground(kinds, region.shape) for kinds, region in regions.items() if region]
    return Cut(_contours(pieces), grounds or [Ground((), shape)], doubled)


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


def _joined(regions: Sequence[Region]) -> Region:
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

    def separated(self, classes: _Regions) -> _Regions:
        """Return the classes with each overlap taken from them, as a region of its own.

        An overlap is cut from the first of its classes, and the others give way to that one.
        """
        separate: _Regions = {}
        later = {kind for (kind,) in classes}
        gives_way_to: dict[str, set[str]] = {kind: set() for kind in later}
        for (kind,), whole in classes.items():
            later.remove(kind)
            taken = self._parts_on(whole, gives_way_to[kind])
            own = whole.without(self._union(taken)) if taken else whole
            regions = self._split((kind,), own, later)
            for _, *others in regions:
                for other in others:
                    gives_way_to[other].add(kind)
            separate.update(regions)
        return separate

    def _split(self, kinds: tuple[str, ...], region: Region, others: set[str]) -> _Regions:
        """Return a region of some classes, divided by the other classes that lie on it."""
        parts = self._parts_on(region, others)
        over = list(dict.fromkeys(part.kind for part in parts))
        if not over:
            return {kinds: region} if region else {}
        if 1 < len(over) <= _FEW_CLASSES:
            return self._split_by_halves(kinds, region, over)
        # The rest of the region is cut only once, however many the classes are.
        cover = self._union(parts)
        common = region.within(cover)
        if not common:
            return {kinds: region}
        if len(over) == 1:
            regions = {(*kinds, *over): common}
        else:
            regions = self._split_by_halves(kinds, common, over)
        return {**regions, kinds: region.without(cover)}

    def _split_by_halves(self, kinds: tuple[str, ...], region: Region, over: list[str]) -> _Regions:
        first_half = set(over[: len(over) // 2])
        second_half = set(over) - first_half
        regions: _Regions = {}
        for own_kinds, own in self._split(kinds, region, first_half).items():
            regions.update(self._split(own_kinds, own, second_half))
        return regions

    def _parts_on(self, region: Region, kinds: set[str]) -> list[Contour]:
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
