"""The finding of the parcels' neighbours in the project. Only those in the vicinity are copied."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum, auto
from typing import NamedTuple

from qgis.core import QgsGeometry, QgsSpatialIndex, QgsVectorLayer

from ....toolkit.crs import Crs, unlogged_route
from ....toolkit.job import VectorSnapshot
from ....toolkit.neighbours import Vicinity
from ....toolkit.outputs import moved_shapes
from ....toolkit.text import first_few, refusal, tr
from ...runner import Runner
from ...worker import INPUT_ERRORS
from .parcel_copies import ProjectParcels, no_name
from .records import Choices, Preview

# Metres round a parcel's box, within which a layer lies by it. It spans a street, and exceeds both
# the reach of a fitting and a datum operation's error.
_NEAR = 30
_MAX_DRAWN = 200  # metres; neighbours are taken this far round a large parcel, to fill the drawing
_METRES_IN_DEGREE = 55_000  # of longitude at 60°, so that no vicinity in degrees is too narrow
# A polygon that holds the parcel and is so many times larger is a territory, such as a district.
_TERRITORY_RATIO = 20
# A registered parcel with more of its area outside the window's ones is no mere copy of them.
_MAX_OUTSIDE_SHARE = 0.05
_MAX_NAMES_SHOWN = 3


class _Nearby(IntEnum):
    """What a layer has by the parcels."""

    NOTHING = auto()
    PARCELS = auto()
    REGISTERED_PARCELS = auto()


class Around(NamedTuple):
    """The temporary layers of the parcels round those in the window, by their ids."""

    neighbours: str | None = None  # from the layer that is chosen in the window
    rest: str | None = None  # the unselected ones, from the layer of parcels taken from the map


class _Shapes(NamedTuple):
    """Some shapes, and their system."""

    shapes: Sequence[QgsGeometry]
    crs: Crs | None


def find_neighbours(preview: Preview, choices: Choices, runner: Runner, parcels: str) -> Around:
    """Return copies of the parcels round a layer's. The preview is told whose they are."""
    if not (choices.on_map or choices.neighbours.layers):
        return Around()
    finder = _Finder(runner, choices, _shapes_of(runner, parcels))
    chosen = choices.neighbours.chosen
    preview.neighbours_id = finder.only_layer_by() if chosen is None else chosen
    snapshot = choices.neighbours.layers.get(preview.neighbours_id)
    neighbours = finder.copy_neighbours(ProjectParcels(snapshot)) if snapshot else None
    rest = finder.copy_rest(neighbours)
    if neighbours and rest:
        _tell_nameless_apart(runner.layer(neighbours), runner.layer(rest), runner.log.name_field)
    return Around(neighbours, rest)


def _tell_nameless_apart(neighbours: QgsVectorLayer, rest: QgsVectorLayer, field: str) -> None:
    """Add the layer's name to the nameless neighbours, if some of the rest are nameless too.

    By the same name, the algorithms would take such a neighbour for an old copy, and leave it out.
    """
    if any(parcel[field] == no_name() for parcel in rest.getFeatures()):
        name = {neighbours.fields().indexOf(field): f"{no_name()} ({neighbours.name()})"}
        nameless = (one.id() for one in neighbours.getFeatures() if one[field] == no_name())
        neighbours.dataProvider().changeAttributeValues(dict.fromkeys(nameless, name))


def highest_corner_number(preview: Preview, choices: Choices) -> int:
    """Return the highest number in a corner's name in the whole layers that a preview uses, or 0."""
    own = choices.on_map.layer if choices.on_map else None
    snapshots = filter(None, (own, choices.neighbours.layers.get(preview.neighbours_id)))
    return max((ProjectParcels(one).highest_number() for one in snapshots), default=0)


def _shapes_of(runner: Runner, layer_id: str) -> _Shapes:
    layer = runner.layer(layer_id)
    shapes = [feature.geometry() for feature in layer.getFeatures() if feature.hasGeometry()]
    return _Shapes(shapes, Crs.if_known(layer.crs()))


class _Finder:
    """The search round one preview's parcels."""

    def __init__(self, runner: Runner, choices: Choices, parcels: _Shapes) -> None:
        self._runner = runner
        self._log = runner.log
        self._choices = choices
        self._parcels = parcels

    def copy_rest(self, neighbours: str | None) -> str | None:
        """Return a copy of the unselected parcels round those that are taken from the map.

        It reaches round the `neighbours` too: a divided parcel is known to be gone by all its parts.
        """
        on_map = self._choices.on_map
        if on_map is None or on_map.layer is None:
            return None
        own = ProjectParcels(on_map.layer)
        boxes = [_grown_boxes(self._parcels, _MAX_DRAWN)]
        boxes += [_shapes_of(self._runner, neighbours)] if neighbours else []
        near = own.within(self._vicinity(own.crs, *boxes))
        rest = [feature for feature in near if feature.id() not in on_map.ids]
        if not rest:
            return None
        self._log.pushInfo(tr("The rest of “{name}” are its neighbours.", name=own.name))
        return own.copy_as_neighbours(self._runner, rest)

    def only_layer_by(self) -> str:
        """Return the id of the one layer that lies by the parcels, or of the last used of several."""
        choice = self._choices.neighbours
        nearby = {key: self._nearby(layer) for key, layer in choice.layers.items()}
        names = {key: choice.layers[key].name for key in nearby if nearby[key] != _Nearby.NOTHING}
        if len(names) == 1:
            ((key, name),) = names.items()
            self._log.pushInfo(
                tr(
                    "The neighbours are taken from “{name}”: nothing else on the map has parcels "
                    "by this one.",
                    name=name,
                )
            )
            return key
        if choice.last in names:
            text = tr("The neighbours are taken from “{name}”, as before.", name=names[choice.last])
            self._log.pushInfo(text)
            others = (key for key in names if key != choice.last)
            if missed := [
                names[key] for key in others if nearby[key] == _Nearby.REGISTERED_PARCELS
            ]:
                self._log.pushWarning(
                    tr(
                        "Registered parcels that lie by this one are also in: {names}. It is not "
                        "checked against them. Choose them in “Neighbours”, if they are the right ones.",
                        names=_few(missed),
                    )
                )
            return choice.last
        if names:
            self._log.pushWarning(
                tr(
                    "The neighbours may be in any of these: {names}. To check the parcel, choose "
                    "the registered ones in “Neighbours”.",
                    names=_few(list(names.values())),
                )
            )
        return ""

    def copy_neighbours(self, layer: ProjectParcels) -> str | None:
        if (layer.crs is None) != (self._parcels.crs is None):
            raise refusal(
                "Of the parcel and “{name}”, only one has a known coordinate system, so they cannot "
                "be compared. Give the other its system, or choose other neighbours.",
                name=layer.name,
            )
        near = list(
            layer.within(self._vicinity(layer.crs, _grown_boxes(self._parcels, _MAX_DRAWN)))
        )
        if not near:
            self._log.pushWarning(
                tr(
                    "“{name}” has no parcel by this one. Check the coordinate systems of both, and "
                    "any filter.",
                    name=layer.name,
                )
            )
            return None
        if layer.naming_field:
            self._log.pushInfo(
                tr("Neighbours are named by the field {field}.", field=layer.naming_field)
            )
        return layer.copy_as_neighbours(self._runner, near)

    def _nearby(self, snapshot: VectorSnapshot) -> _Nearby:
        """Return what a layer has in the vicinity. One that cannot be read has nothing."""
        try:
            layer = ProjectParcels(snapshot)
            if (layer.crs is None) != (self._parcels.crs is None):
                return _Nearby.NOTHING
            near = list(layer.within(self._vicinity(layer.crs, _grown_boxes(self._parcels))))
            registered = [feature.geometry() for feature in near if layer.is_registered(feature)]
        except INPUT_ERRORS:
            return _Nearby.NOTHING
        if not near:
            return _Nearby.NOTHING
        parcels = self._moved(self._parcels, layer.crs)
        if _has_any_outside(registered, parcels) or _has_any_reaching_out(registered, parcels):
            return _Nearby.REGISTERED_PARCELS
        shapes = [feature.geometry() for feature in near]
        if any(_is_territory(shape, parcels[0]) for shape in shapes):
            has_parcels = layer.has_field("cadnum")
        else:
            has_parcels = _has_any_outside(shapes, parcels)
        return _Nearby.PARCELS if has_parcels else _Nearby.NOTHING

    def _vicinity(self, crs: Crs | None, *boxes: _Shapes) -> Vicinity:
        """Return the vicinity that some shapes' boxes make in a system."""
        return Vicinity((box for own in boxes for box in self._moved(own, crs)), crs)

    def _moved(self, shapes: _Shapes, crs: Crs | None) -> Sequence[QgsGeometry]:
        if crs is None or shapes.crs is None or crs == shapes.crs:
            return shapes.shapes
        route = unlogged_route(shapes.crs, crs, self._runner.context.transformContext())
        return moved_shapes(shapes.shapes, route, crs)


def _grown_boxes(parcels: _Shapes, max_metres: float = _NEAR) -> _Shapes:
    """Return each parcel's box, grown by its own size, but by `_NEAR` to `max_metres`."""
    crs = parcels.crs
    unit = crs.unit * (_METRES_IN_DEGREE if crs.is_geographic else 1) if crs else 1
    grown = []
    for box in (shape.boundingBox() for shape in parcels.shapes):
        metres = min(max(_NEAR, unit * box.width(), unit * box.height()), max_metres)
        grown.append(QgsGeometry.fromRect(box.buffered(metres / unit)))
    return _Shapes(grown, crs)


def _few(names: list[str]) -> str:
    return first_few(names[:_MAX_NAMES_SHOWN], len(names))


def _has_any_reaching_out(shapes: Sequence[QgsGeometry], parcels: Sequence[QgsGeometry]) -> bool:
    """Return whether a good part of any shape lies outside the parcels."""
    if not shapes:
        return False
    covered = QgsGeometry.unaryUnion([parcel.makeValid() for parcel in parcels])
    return any(one.difference(covered).area() > _MAX_OUTSIDE_SHARE * one.area() for one in shapes)


def _is_territory(shape: QgsGeometry, parcel: QgsGeometry) -> bool:
    is_large = shape.area() > _TERRITORY_RATIO * parcel.area()
    return bool(is_large and shape.contains(parcel.pointOnSurface()))


def _has_any_outside(shapes: Iterable[QgsGeometry], parcels: Sequence[QgsGeometry]) -> bool:
    """Return whether any shape lies outside the parcels, unlike their copies and their buildings."""
    index = QgsSpatialIndex()
    for number, parcel in enumerate(parcels):
        if parcel.boundingBox().isFinite():
            index.addFeature(number, parcel.boundingBox())

    def holding(point: QgsGeometry) -> Iterator[bool]:
        return (parcels[number].contains(point) for number in index.intersects(point.boundingBox()))

    return not all(any(holding(shape.pointOnSurface())) for shape in shapes)
