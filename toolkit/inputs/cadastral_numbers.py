"""Finding the cadastral numbers of a layer's features, in a field of their own or in the names."""

from __future__ import annotations

import re

from qgis.core import QgsFeature, QgsFeatureRequest

from ...formats import CADASTRAL_NUMBER, is_assigned_number
from .feature_names import CADASTRAL_NUMBER_TITLE, SAMPLE_SIZE, FeatureNamer
from .layer import Layer

# A title that says "number". Others that begin alike are of a cadastral value or a quarter.
_SURE_TITLE = re.compile(r"(?!.*(?:кварт|зон)).*(?:n[ou]m|ном|№)", re.IGNORECASE)
# A name that is meant for a number: it begins with most of the ten digits, and has colons.
_NUMBER_LIKE = re.compile(r"\d{8,}:\S*")
# The name of a new parcel that is cut from a registered one, such as "…:0007/1".
_WITH_SUFFIX = re.compile(rf"{CADASTRAL_NUMBER.pattern}\D.*")


class NumberReader:
    """The reader of one layer's cadastral numbers. `namer` gives the names that may stand in."""

    def __init__(self, layer: Layer, namer: FeatureNamer) -> None:
        self._namer = namer
        self._field = FeatureNamer(_number_field(layer.whole))
        self.fields = [*self._field.fields, *namer.fields]  # those that must be read

    def written(self, feature: QgsFeature) -> str:
        """Return what is meant for a feature's number, even if malformed; empty if nothing is."""
        text = self._field.value(feature)
        if any(map(str.isdigit, text)):
            return text
        name = self._namer.value(feature)
        return name if _NUMBER_LIKE.fullmatch(name) and not _WITH_SUFFIX.fullmatch(name) else ""

    def assigned(self, feature: QgsFeature) -> str:
        """Return a feature's number if it tells the parcel from all others, or an empty text."""
        number = self.written(feature)
        return number if is_assigned_number(number) else ""


def _number_field(layer: Layer) -> int | None:
    """Return the first field of a cadastral title that holds a number, or else is titled as one."""
    titles = layer.fields.names()
    titled = [
        index
        for index, title in enumerate(titles)
        if re.fullmatch(CADASTRAL_NUMBER_TITLE, title, re.IGNORECASE)
    ]
    if not titled:
        return None
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    sample = layer.source.features.read(request.setLimit(SAMPLE_SIZE))
    filled = [
        index
        for index in titled
        if any(CADASTRAL_NUMBER.search(str(feature.attribute(index))) for feature in sample)
    ]
    sure = [index for index in titled if _SURE_TITLE.match(titles[index])]
    return next(iter(filled + sure), None)
