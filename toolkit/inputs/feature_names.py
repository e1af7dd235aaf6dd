"""The names of features in the log and in reports, by which the user can find them.

An id is a poor name: a Shapefile counts from 0 where the table's rows count from 1, so a user who
reads "5" deletes the wrong row.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Callable

from qgis.core import QgsFeature, QgsFields

from ...formats import CADASTRAL_NUMBER
from ..compat import is_null
from ..text import tr

SAMPLE_SIZE = 200  # the first features, from which a field's contents are judged

CADASTRAL_NUMBER_TITLE = "cad_?num(ber)?|kad_?n[ou]m(er)?|кадаст.*"
# Titles of fields that name features, the surest first.
_NAME_TITLES = (
    CADASTRAL_NUMBER_TITLE,
    "name|nazva|назва|название|ім['’]я|имя",
    "(point|pt|station|benchmark|parcel)_?(name|id|no)?|точка|пункт|репер|ділянка",
    "number|nomer|num|no|n|номер|№.*",
    "id",
)
_OWNER_TITLE = re.compile(
    r"owner|holder|surname|vlasn|власн|владел|користувач|прізвищ|фамил|\b(піб|pib|фио|fio)\b",
    re.IGNORECASE,
)
# The plugin's own text fields, and those that GDAL gives to a drawing.
_NEVER_NAMES = r"corners|corner_xy|(plan)?sheets|sheet_\w+|\w+_note|SubClasses|Linetype"
_KEY_TITLES = ("fid", "entityhandle")  # a GeoPackage's and a drawing's
_PART_FIELDS = ("parcel", "part", "name", "area_want")  # fields that `divideparcel` writes
_ID_OF_UNNAMED = re.compile(r"\$id = (-?\d+)")  # how it stores a parcel that has no name
_MAX_NAME_LENGTH = 60  # characters
# A point may be observed a few times, but a value that more features share is a class.
_MAX_FEATURES_PER_NAME = 4


@dataclass(frozen=True)
class FeatureNamer:
    """The field whose values name a layer's features. With no field, their ids name them."""

    index: int | None = None
    title: str = ""
    parent: int | None = None  # for a division's parts, the field with the divided parcel's name
    is_plain: bool = False  # the user cannot select by an expression, so values stand as they are

    @classmethod
    def guess(cls, fields: QgsFields, sample: Sequence[QgsFeature]) -> FeatureNamer:
        """Return the namer by the first field that tells the sample's features apart.

        Fields with a usual title are tried first, then those of unique words, then the table's key.
        """
        titles = fields.names()
        titled = [
            index
            for pattern in _NAME_TITLES
            for index, title in enumerate(titles)
            if re.fullmatch(pattern, title, re.IGNORECASE)
        ]
        worded = [
            index
            for index, title in enumerate(titles)
            if not re.fullmatch(_NEVER_NAMES, title) and _holds_words(sample, index)
        ]
        keys = [index for index, title in enumerate(titles) if title.lower() in _KEY_TITLES]
        for index in (*titled, *worded, *keys):
            max_per_name = _MAX_FEATURES_PER_NAME if index in titled else 1
            if _tells_apart([_text(feature, index) for feature in sample], max_per_name):
                return cls(index, titles[index])
        return cls()

    def among(self, fields: QgsFields) -> FeatureNamer:
        """Return the same namer for copies of the features that have other fields."""
        index = fields.indexOf(self.title)
        return (
            FeatureNamer(index, self.title, is_plain=self.is_plain)
            if index >= 0
            else FeatureNamer()
        )

    def for_parts(
        self, fields: QgsFields, parents: Callable[[int], Iterable[object]]
    ) -> FeatureNamer:
        """Return a namer by part and parent if the layer holds a division's parts; else this one.

        Every divided parcel has its "Part 1", and a cadastral number is that of the whole parcel.
        The parent is left out only where it is the only one and has no such number. `parents`
        returns all the values of the field at an index.
        """
        is_division = set(_PART_FIELDS) <= set(fields.names())
        if not is_division or self.title not in ("", *_PART_FIELDS, *_KEY_TITLES):
            return self
        parent = fields.indexOf("parcel")
        names = set(map(str, parents(parent)))
        is_needed = len(names) > 1 or any(map(CADASTRAL_NUMBER.search, names))
        return FeatureNamer(fields.indexOf("name"), "name", parent if is_needed else None)

    @property
    def fields(self) -> list[int]:
        """The indices of the fields that must be read to know the names."""
        return [index for index in (self.index, self.parent) if index is not None]

    def may_name_people(self, is_chosen: bool) -> bool:
        """Return whether the field's title is of owners, or it is guessed only by its words."""
        titles = "|".join((*_NAME_TITLES, *_KEY_TITLES))
        is_usual = is_chosen or re.fullmatch(titles, self.title, re.IGNORECASE)
        return not is_usual or bool(_OWNER_TITLE.search(self.title))

    def value(self, feature: QgsFeature) -> str:
        """Return a feature's own name; empty if it has none."""
        own = "" if self.index is None else _text(feature, self.index)
        parent = "" if self.parent is None else _text(feature, self.parent)
        if unnamed := _ID_OF_UNNAMED.fullmatch(parent):
            parent = tr("parcel {number}", number=unnamed[1])
        if own and parent and own != parent:
            return f"{own} ({parent})"
        return own or parent

    def name(self, feature: QgsFeature) -> str:
        """Return a feature's name for the log, such as "Rp6".

        A bare number is given as the expression that selects the feature: "n = 6" or "$id = 5".
        """
        value = self.value(feature)
        if self.is_plain:
            return value
        if not value:
            return f"$id = {feature.id()}"
        is_bare = _is_number(value) or self.title.lower() in _KEY_TITLES
        return f"{self.title} = {value}" if is_bare else value


def _text(feature: QgsFeature, index: int) -> str:
    """Return an attribute as one line of text: empty for NULL, and "6" for 6.0."""
    values = feature.attributes()
    value = values[index] if index < len(values) else None
    if is_null(value):
        return ""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return " ".join(str(value).split())


def _is_number(text: str) -> bool:
    return bool(re.fullmatch(r"[-+]?[\d ]+([.,]\d*)?", text))


def _holds_words(sample: Sequence[QgsFeature], index: int) -> bool:
    """Return whether a field holds texts that all begin with a letter.

    Being text is not enough: measurements and angles are often kept as text too.
    """
    values = (feature.attribute(index) for feature in sample)
    texts = [value for value in values if isinstance(value, str) and value]
    return bool(texts) and all(text[0].isalpha() for text in texts)


def _tells_apart(values: list[str], max_per_name: int) -> bool:
    """Return whether values can serve as names: mostly filled in, short and seldom repeated."""
    given = [value for value in values if value]
    if 2 * len(given) < len(values) or not given:
        return False
    distinct = len(set(given))
    is_varied = distinct > 1 or len(values) == 1
    is_short = max(map(len, given)) <= _MAX_NAME_LENGTH
    return is_varied and is_short and distinct * max_per_name >= len(given)
