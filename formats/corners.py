"""A boundary as the readers give it: named corners in walking order."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple


class Corner(NamedTuple):
    name: str
    north: float
    east: float
    bulge: float = 0.0  # of the side that starts here: tan(sweep / 4), positive anticlockwise

    @property
    def place(self) -> tuple[float, float]:
        return self.north, self.east


# A ring does not repeat its first corner at its end.
Ring = Sequence[Corner]


def encloses_ground(ring: Ring) -> bool:
    """Three corners are needed, or two with an arc between them."""
    return len(ring) > 2 or (len(ring) == 2 and any(corner.bulge for corner in ring))


def simple_loops(ring: Ring) -> list[Ring]:
    """Cut a ring wherever it comes to one place twice, as it does round a hole that touches it.

    A side that is walked there and back encloses nothing, and is left out.
    """
    loops: list[Ring] = []
    path: list[Corner] = []
    positions: dict[tuple[float, float], int] = {}
    for corner in ring:
        start = positions.get(corner.place)
        if start is None:
            positions[corner.place] = len(path)
            path.append(corner)
            continue
        loops.append(path[start:])
        for passed in path[start + 1 :]:
            del positions[passed.place]
        path[start:] = [path[start]._replace(bulge=corner.bulge)]
    return [loop for loop in (path, *loops) if encloses_ground(loop)]
