"""The rule by which stated parcels replace a registered one, which is then not their neighbour.

A replaced parcel is no overlap, so a rule that is too ready hides a ground for refusal.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsGeometry

from ..crs import Crs
from ..geometry import Region, union
from ..inputs import NumberReader
from ..parcels import ANCESTORS_FIELD, PARENT_FIELD, PARENTS_FIELD
from .overlaps import is_wide
from .parcel_index import IndexedParcel, ParcelIndex


class Replacement(NamedTuple):
    """A parcel of the second layer, and the parcels of the stated layer that take its place."""

    old: IndexedParcel
    successors: Sequence[IndexedParcel]
    is_certain: bool  # both the attributes and the outline say so
    vacated: Region  # the old parcel's ground that the successors do not take, on `plane`
    plane: Crs | None


class Register(NamedTuple):
    """One layer's parcels, and the reader of their cadastral numbers."""

    parcels: ParcelIndex
    numbers: NumberReader

    def number(self, parcel: IndexedParcel) -> str:
        return self.numbers.assigned(parcel.feature)


class Succession:
    """The finder of what replaces each of the `old` parcels among the `new`."""

    def __init__(self, old: Register, new: Register) -> None:
        self._old = old
        self._new = new

    def of(self, old: IndexedParcel, plane: Crs | None) -> Replacement | None:
        """Return a parcel's replacement, or None if it stays."""
        shape = old.feature.geometry()
        near = self._new.parcels.near(shape)
        stored = shape.asWkb()
        for new in near:  # the commonest case needs no overlay
            if new.feature.geometry().asWkb() == stored and not self._numbers_differ(old, new):
                is_certain = self._is_known_as(old, new) or _has_same_attributes(old, new)
                return Replacement(old, [new], is_certain, Region(QgsGeometry()), plane)

        inside = [new for new in near if _is_mostly_in(new, old, plane)]
        by_outline = (
            self._with_outline(old, inside, plane)
            or self._merged_into(old, near, plane)
            or self._merged_and_divided_into(old, near, plane)
        )
        successors = by_outline or [
            new
            for new in near
            if self._descends_from(old, new, plane)
            or (new in inside and self._is_namesake(old, new, plane))
        ]
        if not successors:
            return None
        is_certain = bool(by_outline) and all(self._is_known_as(old, new) for new in successors)
        vacated = old.region(plane).without(_ground(successors, plane).shape)
        return Replacement(old, successors, is_certain, vacated, plane)

    def _with_outline(
        self, old: IndexedParcel, inside: list[IndexedParcel], plane: Crs | None
    ) -> list[IndexedParcel]:
        """Return the copy that has a parcel's outline, or else the shares that together have it.

        A copy under another cadastral number is a second registration of the same ground.
        """
        if copies := [new for new in inside if _have_one_outline([old], [new], plane)]:
            return [new for new in copies if not self._numbers_differ(old, new)]
        are_shares = len(inside) > 1 and not self._yields_to_another(old, inside)
        return inside if are_shares and _have_one_outline([old], inside, plane) else []

    def _yields_to_another(self, old: IndexedParcel, inside: list[IndexedParcel]) -> bool:
        """Return whether a parcel keeps its number, and one of another number takes its ground."""
        keeps_number = self._old.number(old) in map(self._new.number, inside)
        strangers = (new for new in inside if not self._is_parent(old, new))
        return keeps_number and any(self._numbers_differ(old, new) for new in strangers)

    def _merged_into(
        self, old: IndexedParcel, near: list[IndexedParcel], plane: Crs | None
    ) -> list[IndexedParcel]:
        """Return the parcel that names this one among its parents, and has their outline."""
        for new in (new for new in near if self._is_parent(old, new)):
            around = self._old.parcels.near(new.feature.geometry())
            parents = [one for one in around if self._is_parent(one, new) and one.region(plane)]
            if old in parents and new.region(plane) and _have_one_outline(parents, [new], plane):
                return [new]
        return []

    def _merged_and_divided_into(
        self, old: IndexedParcel, near: list[IndexedParcel], plane: Crs | None
    ) -> list[IndexedParcel]:
        """Return the parts that have a parcel's number among their ancestors, if they cover it."""
        number = self._old.number(old)
        heirs = [new for new in near if number in _parents_of(new, [ANCESTORS_FIELD])]
        parts = [new for new in heirs if old.intersection(new, plane)]
        if not parts:
            return []
        uncovered = old.region(plane).without(_ground(parts, plane).shape)
        return [] if is_wide(uncovered) else parts

    def _descends_from(self, old: IndexedParcel, new: IndexedParcel, plane: Crs | None) -> bool:
        """Return whether a parcel has a parent's number, and is mostly cut or merged from it.

        A parent may be surveyed anew before it is divided or merged, and so change its outline.
        A catalogue has a parcel's own name in PARENT_FIELD, so that field tells of no merging.
        """
        number = self._old.number(old)
        is_cut = number in _parents_of(new, [PARENT_FIELD]) and _is_mostly_in(new, old, plane)
        return is_cut or (
            number in _parents_of(new, [PARENTS_FIELD]) and _is_mostly_in(old, new, plane)
        )

    def _is_namesake(self, old: IndexedParcel, new: IndexedParcel, plane: Crs | None) -> bool:
        """Return whether a parcel inside another has its number, or its name and most of its ground.

        A row's number or key is no name: any two layers have those in common.
        """
        if self._old.number(old) and self._new.number(new):
            return not self._numbers_differ(old, new)
        name = old.own_name
        is_word = any(map(str.isalpha, name)) and name == old.log_name
        return is_word and name == new.own_name and _is_mostly_in(old, new, plane)

    def _numbers_differ(self, old: IndexedParcel, new: IndexedParcel) -> bool:
        return len({self._old.number(old), self._new.number(new)} - {""}) > 1

    def _is_known_as(self, old: IndexedParcel, new: IndexedParcel) -> bool:
        """Return whether a new parcel has the old one's number, or names it as its parent."""
        number = self._old.number(old)
        return bool(number and number == self._new.number(new)) or self._is_parent(old, new)

    def _is_parent(self, old: IndexedParcel, new: IndexedParcel) -> bool:
        named = _parents_of(new)
        return bool(named and named & {self._old.number(old), old.own_name, old.log_name})


def _parents_of(
    parcel: IndexedParcel, titles: Sequence[str] = (PARENT_FIELD, PARENTS_FIELD, ANCESTORS_FIELD)
) -> set[str]:
    """Return the names of the parcels from which one was cut or merged."""
    feature = parcel.feature
    fields = map(feature.fieldNameIndex, titles)
    texts = [feature.attribute(field) for field in fields if field >= 0]
    return {name.strip() for text in texts if text for name in str(text).split(";")} - {""}


def _has_same_attributes(first: IndexedParcel, second: IndexedParcel) -> bool:
    """Return whether two parcels are one row, as where a layer is given as its own neighbours."""
    one, other = first.feature, second.feature
    return bool(one.id() == other.id() and one.attributes() == other.attributes())


def _is_mostly_in(inner: IndexedParcel, outer: IndexedParcel, plane: Crs | None) -> bool:
    boxes = [parcel.feature.geometry().boundingBox() for parcel in (inner, outer)]
    if boxes[0].intersect(boxes[1]).area() == 0:  # it spares most neighbours the overlay
        return False
    return outer.intersection(inner, plane).area > inner.region(plane).area / 2


def _ground(parcels: Sequence[IndexedParcel], plane: Crs | None) -> Region:
    return Region(union([parcel.region(plane).shape for parcel in parcels]))


def _have_one_outline(
    old: Sequence[IndexedParcel], new: Sequence[IndexedParcel], plane: Crs | None
) -> bool:
    before, after = _ground(old, plane), _ground(new, plane)
    return not is_wide(before.without(after.shape)) and not is_wide(after.without(before.shape))
