"""A drawing's figures as the lines of a catalogue."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ....geodesy import GeodesyError
from ....geodesy.cancelling import checked
from ....geodesy.errors import Message
from ...corners import MIN_CORNERS
from ...unpacking import listed
from ..model import Catalogue, Point, RowRole, Settings, line_ranges
from ..text.area_phrases import area_in, is_plain_area, without_area
from .figures import Figure

# For a file that has no lines of its own. The window itself leaves this out of its log.
SEE_WINDOW = Message("The window “Parcel from a file” shows the lines with their numbers.")


class _Placed(NamedTuple):
    """A figure with the number of its first line. A line or an outline has a title on that one."""

    figure: Figure
    line: int

    @property
    def path_lines(self) -> Iterator[int]:
        """The line on which each path begins."""
        line = self.line if self.figure.is_point else self.line + 1
        for path in self.figure.paths:
            yield line
            line += len(path)


@dataclass
class Drawing:
    """A drawing's figures, and the kind and the layer of each object that is none.

    Lines have the same numbers whichever figures are read.
    """

    figures: list[Figure]
    log: list[Message]
    is_in_wgs_84: bool = False
    unread: list[tuple[str, str]] = field(default_factory=list)  # these may be boundaries
    annotations: list[tuple[str, str]] = field(default_factory=list)

    def lines(self) -> Iterator[str]:
        """Yield the text of each line."""
        for figure in checked(self.figures):
            if not figure.is_point:
                title = [figure.name, *figure.description, figure.layer, figure.kind]
                yield " · ".join(filter(None, title))
            for vertex in (vertex for path in figure.paths for vertex in path):
                yield "{:.12g} {:.12g}".format(*vertex.point)

    def catalogue(self, settings: Settings) -> Catalogue:
        """Return the figures that suit the settings, from the layers that `sheet` names or from all."""
        catalogue = Catalogue(is_north_first=False, log=list(self.log))
        catalogue.is_in_wgs_84 = self.is_in_wgs_84
        layers = self._chosen_layers(settings.sheet)
        placed = [item for item in self._placed() if item.figure.layer in layers]
        unread = _counted(kind for kind, layer in self.unread if not layer or layer in layers)
        points = [item for item in placed if item.figure.is_point]
        shapes = [item for item in placed if not item.figure.is_point]
        if not shapes and len(points) < (2 if settings.for_shapes else 1):
            raise _empty_error(unread, has_point=bool(points))
        for_polygons = settings.for_shapes and not settings.for_lines
        if for_polygons:
            shapes = _outlines(shapes, catalogue, has_corners=len(points) >= MIN_CORNERS)
        lone = _add_shapes(shapes, points, catalogue, as_lines=settings.for_lines)
        if shapes and settings.for_shapes:
            if for_polygons and len(lone) == len(points) >= MIN_CORNERS:
                _warn_of_points(lone, catalogue)
            elif lone:
                message = Message(
                    "Points that are no corners are left out: {count}.", count=len(lone)
                )
                catalogue.log.append(message)
        else:
            _add_points(lone, catalogue)
        self._tell_of_the_rest(catalogue, layers, unread)
        return catalogue

    def _placed(self) -> Iterator[_Placed]:
        line = 1
        for figure in checked(self.figures):
            yield _Placed(figure, line)
            line += sum(map(len, figure.paths)) + (not figure.is_point)

    @property
    def _layers(self) -> list[str]:
        return list(dict.fromkeys(figure.layer for figure in self.figures))

    def _chosen_layers(self, typed: str) -> set[str]:
        """Return the layers that a text names, between commas; all for an empty text."""
        if not typed.strip():
            return {*self._layers, *(layer for _, layer in (*self.unread, *self.annotations))}
        known = {layer.casefold() for layer in self._layers}
        whole = typed.strip().casefold()
        names = {whole} if whole in known else {name.strip() for name in whole.split(",")}
        if not names <= known:
            raise GeodesyError(
                "For a drawing, “Sheet or part of the file” takes the names of layers, or nothing. "
                "Its layers: {layers}.",
                layers=", ".join(filter(None, self._layers)) or "—",
            )
        return {layer for layer in self._layers if layer.casefold() in names}

    def _tell_of_the_rest(self, catalogue: Catalogue, layers: set[str], unread: str) -> None:
        catalogue.log.append(
            Message("Each vertex counts as a line, and so does each object's title.")
        )
        catalogue.log.append(SEE_WINDOW)
        read = [layer for layer in self._layers if layer and layer in layers]
        if len(self._layers) > 1:
            message = Message(
                "The drawing's layers that are read: {layers}. To choose among them, type their "
                "names in “Sheet or part of the file” under the advanced parameters.",
                layers=listed(read),
            )
            catalogue.log.append(message)
        if counts := _counted(kind for kind, layer in self.annotations if layer in layers):
            catalogue.log.append(Message("Annotations are left out: {counts}.", counts=counts))
        if unread:
            catalogue.warn(_unread_message(unread))


def _outlines(shapes: list[_Placed], catalogue: Catalogue, has_corners: bool) -> list[_Placed]:
    """Return the closed shapes, or else the open ones. Warn of the rest, and of guessed holes.

    Mere strokes give way to the drawing's points, if it `has_corners` enough for a polygon.
    """
    outlines = [item for item in shapes if item.figure.is_closed]
    if not outlines and not (has_corners and all(item.figure.is_one_side for item in shapes)):
        outlines = shapes
    if len(outlines) < len(shapes):
        lines = [item.line for item in shapes if not item.figure.is_closed]
        message = Message(
            "Open lines are left out. If one is a boundary, close it. They start on these lines: "
            "{lines}.",
            lines=line_ranges(lines),
        )
        catalogue.warn(message, lines)
    holes = [
        line
        for item in outlines
        for at, line in enumerate(item.path_lines)
        if at in item.figure.guessed_holes
    ]
    message = Message(
        "A ring inside another on the same layer of the drawing is taken for its hole. If it is "
        "not one, move it to another layer. Lines: {lines}.",
        lines=line_ranges(holes),
    )
    catalogue.warn_of_lines(message, holes)
    return outlines


def _warn_of_points(points: Sequence[_Placed], catalogue: Catalogue) -> None:
    """Warn that no point lies on an outline, which may then be only the sheet's frame."""
    lines = [item.line for item in points]
    message = Message(
        "The drawing's points are left out, since none is a corner of an outline. If they are the "
        "parcel's corners, join them with a polyline, or read only their layer. Lines: {lines}.",
        lines=line_ranges(lines),
    )
    catalogue.warn(message, lines)


def _add_shapes(
    shapes: Sequence[_Placed], points: Sequence[_Placed], catalogue: Catalogue, as_lines: bool
) -> list[_Placed]:
    """Add the shapes' vertices, each named by the point that lies on it. Return the other points."""
    marks: dict[Point, Figure] = {}
    for figure, _ in points:
        marks.setdefault(figure.paths[0][0].point, figure)
    used = set()
    labels: set[str] = set()
    for ordinal, item in enumerate(checked(shapes), 1):
        figure = item.figure
        name = figure.name or ((figure.handle or str(ordinal)) if len(shapes) > 1 else "")
        _add_stated_areas(item, catalogue)
        for at, (path, first_line) in enumerate(zip(figure.paths, item.path_lines)):
            start = len(catalogue.lines)
            if at and not as_lines:
                catalogue.contour_starts.add(start)
            else:  # a label that came again would continue its parcel
                label = f"{name} #{first_line}".strip() if name in labels else name
                catalogue.parcel_labels[start] = label
                labels.add(label)
            if not figure.is_closed:
                catalogue.open_from.add(start)
            for line, (point, height, bulge) in enumerate(checked(path), first_line):
                mark = marks.get(point)
                if mark:
                    used.add(id(mark))
                    height = mark.paths[0][0].height if math.isnan(height) else height
                if bulge:
                    catalogue.bulges[len(catalogue.lines)] = bulge
                catalogue.add_point(line, mark.name if mark else "", *point, height, figure.layer)
    return [item for item in points if id(item.figure) not in used]


def _add_stated_areas(shape: _Placed, catalogue: Catalogue) -> None:
    """Add the areas in a shape's name and description, as a heading above its points would give them."""
    figure, line = shape
    area = area_in(figure.name)
    if area and not area.unit:  # "Area 51" is only a name
        area = None
    if area or figure.description:
        title = " · ".join(filter(None, [figure.name, *figure.description]))
        catalogue.add_other(line, RowRole.PARCEL_HEADING, title, area)
    for text in figure.description:
        is_own = is_plain_area(text) or not any(without_area([text]))
        catalogue.add_other(line, RowRole.AREA if is_own else RowRole.TEXT, text, area_in(text))


def _add_points(points: Sequence[_Placed], catalogue: Catalogue) -> None:
    """Add points as one list, which belongs to no named parcel."""
    if points and catalogue.lines:
        catalogue.parcel_labels[len(catalogue.lines)] = ""
    for figure, line in checked(points):
        point, height, _ = figure.paths[0][0]
        catalogue.add_point(line, figure.name, *point, height, figure.layer)


def _counted(kinds: Iterable[str]) -> str:
    """Return a text such as "CIRCLE 2, SPLINE 1"."""
    return listed([f"{kind} {count}" for kind, count in Counter(kinds).most_common()])


def _unread_message(counts: str) -> Message:
    return Message(
        "These objects are not read: {counts}. If one is a boundary, redraw it as a polyline or a "
        "polygon.",
        counts=counts,
    )


def _empty_error(unread: str, has_point: bool) -> GeodesyError:
    others = _unread_message(unread) if unread else ""
    if has_point:
        return GeodesyError(
            "The drawing has no line or polygon. If they are in a block, explode it. {others}",
            others=others,
        )
    return GeodesyError("The drawing has no point, line or polygon. {others}", others=others)
