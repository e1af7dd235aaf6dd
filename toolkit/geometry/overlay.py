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


class ClassPolygon(NamedTuple):
    """A polygon of the other layer with its class, ready for overlays."""

    class_name: str
    tiled: TiledPolygon


class ClassShape(NamedTuple):
    """A polygon of the other layer, or its intersection with a parcel, with its class."""

    class_name: str
    shape: QgsGeometry


class CoveredArea(NamedTuple):
    """All of a parcel that the same classes cover: none, one, or several that overlap."""

    classes: tuple[str, ...]
    shape: QgsGeometry


class Cut(NamedTuple):
    """A parcel cut by the other layer: its intersection with each polygon, and its area by class."""

    intersections: Sequence[ClassShape]
    covered_areas: Sequence[CoveredArea]  # they fill the parcel, and do not overlap
    doubled: float  # square units by which the intersections of one class overlap each other


class _Piece(NamedTuple):
    polygon: ClassPolygon
    uncut: QgsGeometry  # the polygon in and around the parcel's box
    region: Region  # its intersection with the parcel


_Classes = tuple[str, ...]
_ByClasses = dict[_Classes, Region]


def clip(shape: QgsGeometry, polygons: Iterable[ClassPolygon]) -> list[ClassShape]:
    """Return a parcel's intersection with each polygon that overlaps it."""
    return _intersections(_pieces(Region(shape), polygons))


def cut(shape: QgsGeometry, polygons: Iterable[ClassPolygon]) -> Cut:
    """Return a parcel divided by the classes that cover it."""
    parcel = Region(shape)
    pieces = list(_pieces(parcel, polygons))
    if not pieces:
        return Cut([], [CoveredArea((), shape)], doubled=0)

    by_class: dict[str, list[Region]] = {}
    for piece in pieces:
        by_class.setdefault(piece.polygon.class_name, []).append(piece.region)
    regions: _ByClasses = {(class_name,): _united(own) for class_name, own in by_class.items()}
    classes_area = sum(region.area for region in regions.values())
    doubled = sum(piece.region.area for piece in pieces) - classes_area
    # Equal areas prove nothing alone: an overlap may be as large as a gap.
    has_equal_area = abs(parcel.area - classes_area) <= MAX_SLIVER_AREA
    if not has_equal_area or parcel.area - _united(list(regions.values())).area > MAX_SLIVER_AREA:
        uncovered = parcel.without(union([piece.uncut for piece in pieces]))
        if classes_area + uncovered.area - parcel.area > MAX_SLIVER_AREA:
            regions = _Overlaps(pieces).separated(regions)
        regions[()] = uncovered
    covered = [CoveredArea(names, region.shape) for names, region in regions.items() if region]
    return Cut(_intersections(pieces), covered or [CoveredArea((), shape)], doubled)


def _pieces(parcel: Region, polygons: Iterable[ClassPolygon]) -> Iterator[_Piece]:
    box = parcel.shape.boundingBox()
    tiled = TiledPolygon(parcel.shape)
    for polygon in checked(polygons):
        uncut = polygon.tiled.around(box)
        if not parcel.meets(uncut):
            continue
        nearby = tiled.around(uncut.boundingBox())
        if region := (parcel if nearby is parcel.shape else Region(nearby)).within(uncut):
            yield _Piece(polygon, uncut, region)


def _intersections(pieces: Iterable[_Piece]) -> list[ClassShape]:
    return [ClassShape(piece.polygon.class_name, piece.region.shape) for piece in pieces]


def _united(regions: Sequence[Region]) -> Region:
    if len(regions) == 1:
        return regions[0]
    return Region(union([region.shape for region in regions]))


class _Overlaps:
    """A parcel's pieces in a spatial index, so that a class is compared only with its neighbours."""

    def __init__(self, pieces: Sequence[_Piece]) -> None:
        self._polygons = [piece.polygon for piece in pieces]
        self._index = QgsSpatialIndex()
        for key, piece in enumerate(pieces):
            self._index.addFeature(key, piece.region.shape.boundingBox())

    def separated(self, classes: _ByClasses) -> _ByClasses:
        """Return the classes' regions with each overlap taken out, and made a region of its own.

        An overlap is cut from the first of its classes, and subtracted from the later ones.
        """
        separate: _ByClasses = {}
        later_names = {class_name for (class_name,) in classes}
        earlier_overlaps: dict[str, set[str]] = {class_name: set() for class_name in later_names}
        for (class_name,), whole in classes.items():
            later_names.remove(class_name)
            taken = self._polygons_meeting(whole, earlier_overlaps[class_name])
            own = whole.without(union([polygon.shape for polygon in taken])) if taken else whole
            regions = self._split((class_name,), own, later_names)
            for _, *others in regions:
                for other in others:
                    earlier_overlaps[other].add(class_name)
            separate.update(regions)
        return separate

    def _split(self, names: _Classes, region: Region, others: set[str]) -> _ByClasses:
        """Return a region of some classes, divided by the other classes that overlap it."""
        polygons = self._polygons_meeting(region, others)
        overlapping = list(dict.fromkeys(polygon.class_name for polygon in polygons))
        if not overlapping:
            return {names: region} if region else {}
        if 1 < len(overlapping) <= _FEW_CLASSES:
            return self._split_by_halves(names, region, overlapping)
        # The rest of the region is cut only once, however many the classes are.
        cover = union([polygon.shape for polygon in polygons])
        common = region.within(cover)
        if not common:
            return {names: region}
        if len(overlapping) == 1:
            regions = {(*names, *overlapping): common}
        else:
            regions = self._split_by_halves(names, common, overlapping)
        return {**regions, names: region.without(cover)}

    def _split_by_halves(self, names: _Classes, region: Region, others: list[str]) -> _ByClasses:
        first_half = set(others[: len(others) // 2])
        second_half = set(others) - first_half
        regions: _ByClasses = {}
        for own_names, own in self._split(names, region, first_half).items():
            regions.update(self._split(own_names, own, second_half))
        return regions

    def _polygons_meeting(self, region: Region, names: set[str]) -> list[ClassShape]:
        """Return the uncut polygons of some classes that meet a region."""
        if not (region and names):
            return []
        check_cancel()
        boxes = [one.boundingBox() for one in region.shape.asGeometryCollection()]
        keys = {key for box in boxes for key in self._index.intersects(box)}
        nearby = (self._polygons[key] for key in sorted(keys))
        box = region.shape.boundingBox()
        uncut = (ClassShape(name, tiled.around(box)) for name, tiled in nearby if name in names)
        return [polygon for polygon in uncut if region.meets(polygon.shape)]
