"""What a CAD drawing shows only by position: lines that close a ring, names, and holes."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from ....geodesy.arrays import Array
from ....geodesy.cancelling import checked
from ..model import Point
from ..text.parcel_names import parcel_numbers
from ..text.row_keywords import is_like_name
from .figures import Figure, Path

_JOINT_DECIMALS = 4  # ends that agree to 0.1 mm meet
# A corner's number stands at least so many times nearer to it than to the outline's middle.
_CORNER_NEARNESS = 3
_MEASURE = re.compile(r"\d[.,°]\d|^\W*$")  # as in a side's length, a height or an area


def without_doubles(figures: list[Figure]) -> list[Figure]:
    """Return the figures with only the first of the outlines that coincide on a layer."""
    firsts: dict[object, Figure] = {}
    for figure in checked(figures):
        sides = frozenset(side for path in figure.paths for side in _sides(path))
        key = (figure.layer, figure.block, figure.kind == "HATCH", sides)
        firsts.setdefault(key if figure.is_closed else id(figure), figure)
    return list(firsts.values())


def without_fills(figures: list[Figure]) -> list[Figure]:
    """Return the figures without the hatches that fill drawn outlines.

    One hatch may cover several parcels, or go round a house. So its rings that are not drawn too
    become plain outlines, on the layer of its first ring.
    """
    if not any(figure.kind == "HATCH" for figure in figures):
        return figures
    outlines = (f for f in checked(figures) if f.is_closed and f.kind != "HATCH")
    layers = {_corners(outline.paths[0]): outline.layer for outline in outlines}
    kept: list[Figure] = []
    for figure in checked(figures):
        rings = figure.paths if figure.kind == "HATCH" else []
        undrawn = [path for path in rings if _corners(path) not in layers]
        if len(undrawn) < len(rings):
            layer = layers.get(_corners(figure.paths[0]), figure.layer)
            kept += (
                Figure(
                    [path], layer=layer, block=figure.block, is_island=path is not figure.paths[0]
                )
                for path in undrawn
            )
        else:
            kept.append(figure)
    return kept


def fills_among(hatches: dict[int, Figure], figures: Sequence[Figure]) -> set[int]:
    """Return the keys of the curved hatches each of whose rings runs through an outline's corners."""
    if not hatches:
        return set()
    outlines: dict[Point, list[frozenset[Point]]] = defaultdict(list)  # by their first corners
    for path in (figure.paths[0] for figure in checked(figures) if figure.is_closed):
        outlines[_joint(path[0].point)].append(_corners(path))

    def is_drawn(ring: Path) -> bool:
        points = _corners(ring)
        return any(corners <= points for point in points for corners in outlines.get(point, ()))

    return {key for key, hatch in checked(hatches.items()) if all(map(is_drawn, hatch.paths))}


def joined(figures: list[Figure]) -> list[Figure]:
    """Return the figures with each loop of open lines made one, if they are on one layer.

    Where three lines meet, it is not known which two belong together, and they stay apart.
    """
    pieces = {at: f for at, f in enumerate(figures) if not f.is_point and not f.is_closed}
    meeting: dict[tuple[str, Point], list[int]] = defaultdict(list)
    for at, piece in checked(pieces.items()):
        for end in (piece.paths[0][0], piece.paths[0][-1]):
            meeting[piece.layer, _joint(end.point)].append(at)
    used: set[int] = set()
    in_loops: set[int] = set()
    for first, piece in checked(pieces.items()):
        if first in used:
            continue
        used.add(first)
        path = list(piece.paths[0])
        walked = [first]
        while len(at_end := meeting[piece.layer, _joint(path[-1].point)]) == 2:
            following = at_end[1] if at_end[0] == walked[-1] else at_end[0]
            if following == first:
                piece.paths = [[*path[:-1], path[0]._replace(bulge=0.0)]]
                in_loops.update(walked[1:])
            if following in used:
                break
            used.add(following)
            walked.append(following)
            onward = pieces[following].paths[0]
            is_forward = _joint(onward[0].point) == _joint(path[-1].point)
            path[-1:] = onward if is_forward else _reversed(onward)
    return [figure for at, figure in enumerate(figures) if at not in in_loops]


def name_by_texts(figures: Sequence[Figure], texts: Sequence[Figure]) -> bool:
    """Name each point by the one text at it, and each outline by the one in it. Return whether any is.

    Among several texts in an outline, the one cadastral number is taken.
    """
    if not texts:
        return False
    at_points: dict[Point, list[str]] = defaultdict(list)
    for text in texts:
        at_points[_joint(text.paths[0][0].point)].append(text.name)
    names = {}
    for at, figure in enumerate(checked(figures)):
        if figure.is_point and not figure.name:
            names[at] = _name_among(at_points.get(_joint(figure.paths[0][0].point), []))
    for at, own in checked(_texts_of_outlines(figures, texts).items()):
        name = _name_among([text.name for text in own])
        is_of_corner = any(_numbers_corner(text, figures[at]) for text in own if text.name == name)
        names[at] = "" if is_of_corner else name
    for at, name in names.items():
        figures[at].name = name
    return any(names.values())


def with_holes(figures: list[Figure]) -> list[Figure]:
    """Return the figures with each ring that seems to be a hole added to the outline around it.

    Such a ring is on the same layer and in the same block, has no name, and shares no corner with
    another ring there.
    """
    blocks: dict[str, list[Figure]] = defaultdict(list)
    for figure in figures:
        if figure.is_closed:
            blocks[figure.block].append(figure)
    holes = {hole for outlines in checked(blocks.values()) for hole in _add_holes(outlines)}
    return [figure for figure in figures if id(figure) not in holes]


def _add_holes(outlines: Sequence[Figure]) -> set[int]:
    """Add each hole's path to the outline around it, and return the `id` of each such figure."""
    uses = Counter(point for f in checked(outlines) for path in f.paths for point in _corners(path))
    rings = [
        figure
        for figure in checked(outlines)
        if figure.kind != "HATCH" and not figure.name
        if all(uses[point] == 1 for point in _corners(figure.paths[0]))
    ]
    around = _smallest_around(outlines, [ring.paths[0][0].point for ring in rings])
    candidates: dict[int, list[Figure]] = defaultdict(list)  # by the index of the outline around
    for at, ring in enumerate(rings):
        if (at, ring.layer) in around:
            candidates[around[at, ring.layer]].append(ring)
    holes: set[int] = set()
    for at in checked(sorted(candidates, key=lambda at: -_box_area(outlines[at]))):
        outer = outlines[at]
        if id(outer) in holes or outer.kind == "HATCH":
            continue
        for ring in _wholly_inside(outer, candidates[at]):
            if not ring.is_island:  # a drawn ring may be a house, though a hatch goes round it
                outer.guessed_holes.append(len(outer.paths))
            outer.paths.append(ring.paths[0])
            holes.add(id(ring))
    return holes


def _wholly_inside(outer: Figure, rings: Sequence[Figure]) -> list[Figure]:
    """Return the rings that have all their corners inside an outline."""
    corners = [_array(ring.paths[0]) for ring in rings]
    are_inside = _are_inside(outer.paths[:1], np.vstack(corners))
    by_ring = np.split(are_inside, np.cumsum(list(map(len, corners)))[:-1])
    return [ring for ring, own in zip(rings, by_ring) if own.all()]


def _numbers_corner(text: Figure, outline: Figure) -> bool:
    """Whether a text is such as "7" or "н7", and stands beside a corner."""
    if not is_like_name(text.name):
        return False
    offsets = _array(outline.paths[0][:-1]) - text.paths[0][0].point
    to_corner = np.hypot(*offsets.T).min()
    to_middle = np.hypot(*offsets.mean(axis=0))
    return bool(_CORNER_NEARNESS * to_corner < to_middle)


def _texts_of_outlines(
    figures: Sequence[Figure], texts: Sequence[Figure]
) -> dict[int, list[Figure]]:
    """Return the texts in each outline, by its index. One at a vertex names only that vertex.

    A text that a block groups with outlines belongs to no other, and to a lone one wherever it stands.
    """
    grouped: dict[str, list[int]] = defaultdict(list)
    for at, figure in enumerate(figures):
        if figure.block and figure.is_closed:
            grouped[figure.block].append(at)
    vertices = {_joint(v.point) for figure in checked(figures) for p in figure.paths for v in p}
    owned: dict[int, list[Figure]] = defaultdict(list)
    free = []
    for text in checked(texts):
        if len(grouped.get(text.block, ())) == 1:
            owned[grouped[text.block][0]].append(text)
        elif _joint(text.paths[0][0].point) not in vertices:
            free.append(text)
    anchors = [text.paths[0][0].point for text in free]
    for (index, _), at in _smallest_around(figures, anchors).items():
        text = free[index]
        if text.block not in grouped or text.block == figures[at].block:
            owned[at].append(text)
    return owned


def _name_among(texts: Sequence[str]) -> str:
    numbers = {number for text in texts for number in parcel_numbers(text)}
    names = numbers or {text for text in texts if not _MEASURE.search(text)}
    return names.pop() if len(names) == 1 else ""


def _smallest_around(figures: Sequence[Figure], points: list[Point]) -> dict[tuple[int, str], int]:
    """Return the index of the smallest outline around a point, by the point's index and the layer.

    An outline's own first corner is not in it.
    """
    if not points:
        return {}
    places = np.array(points)
    order = np.argsort(places[:, 0])
    norths = places[order, 0]
    outlines = [at for at, figure in enumerate(figures) if figure.is_closed]
    smallest = {}
    for at in checked(sorted(outlines, key=lambda at: -_box_area(figures[at]))):
        figure = figures[at]
        corners = np.vstack(list(map(_array, figure.paths)))
        (south, west), (north, east) = corners.min(axis=0), corners.max(axis=0)
        near = order[slice(*np.searchsorted(norths, [south, north]))]
        near = near[(places[near, 1] >= west) & (places[near, 1] <= east)]
        near = near[(places[near] != corners[0]).any(axis=1)]
        if near.size:
            inside = near[_are_inside(figure.paths, places[near])]
            smallest.update({(index, figure.layer): at for index in inside.tolist()})
    return smallest


def _are_inside(rings: Sequence[Path], points: Array) -> Array:
    """Return whether each point is inside an odd count of rings, with arcs taken as chords."""
    north, east = points.T
    is_inside = np.zeros(len(points), dtype=bool)
    for ring in rings:
        for start, end in checked(zip(ring, ring[1:])):
            (north_1, east_1), (north_2, east_2) = start.point, end.point
            if north_1 != north_2:
                crossing = east_1 + (north - north_1) * (east_2 - east_1) / (north_2 - north_1)
                is_inside ^= ((north_1 > north) != (north_2 > north)) & (east < crossing)
    return is_inside


def _array(path: Path) -> Array:
    return np.array([vertex.point for vertex in path])


def _box_area(figure: Figure) -> float:
    return float(np.ptp(_array(figure.paths[0]), axis=0).prod())


def _corners(path: Path) -> frozenset[Point]:
    return frozenset(_joint(vertex.point) for vertex in path)


def _sides(path: Path) -> Iterator[tuple[Point, Point, float]]:
    """Yield each side's ends and bulge, in a form that is the same whichever way it is drawn."""
    for start, end in zip(path, path[1:]):
        first, second = _joint(start.point), _joint(end.point)
        yield min((first, second, start.bulge), (second, first, -start.bulge))


def _joint(point: Point) -> Point:
    return round(point[0], _JOINT_DECIMALS), round(point[1], _JOINT_DECIMALS)


def _reversed(path: Path) -> Path:
    bulges = [0.0, *(-vertex.bulge for vertex in path[:-1])]
    return [vertex._replace(bulge=bulge) for vertex, bulge in zip(path, bulges)][::-1]
