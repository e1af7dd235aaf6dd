"""The layer NEIGHBOURS in a check, and the warnings of parcels that could not be fully compared."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

from ....geodesy.cancelling import checked
from ....geodesy.checking.pairs import boxes_meeting
from ....geodesy.errors import Severity
from ....toolkit.crs import Crs
from ....toolkit.geometry import OverlayError, Region, as_polygon
from ....toolkit.inputs import Layer
from ....toolkit.job import Job
from ....toolkit.neighbours import DefaultProjection, IndexedParcel, NeighbourLayer, Replacement
from ....toolkit.parcels import LENIENT
from ....toolkit.text import refusal, tr
from .entries import Entry
from .problems import Kind, Problem
from .rings import fault_of
from .scene import boxes_of, point_inside

# Metres. A parcel may stand alone in a field, but a layer with nothing so near is the wrong one.
_REMOTE = 1000


class Neighbours:
    """What NEIGHBOURS holds within `reach` metres of the checked `parcels`.

    `entries` are the parcels to compare with, and `invalid` those of them that are no valid
    polygons. `problems` tell of the replaced ones, each on its plane. `namesakes` are the names of
    the layer's other parcels that have a checked parcel's cadastral number, by that number.
    """

    def __init__(
        self,
        job: Job,
        layer: Layer,
        projection: DefaultProjection,
        parcels: Sequence[Entry],
        reach: float,
    ) -> None:
        self._second = second = NeighbourLayer(job, layer, projection, reach)
        self.problems: list[tuple[Problem, Crs | None]] = []
        self._own_copies: set[IndexedParcel] = set()
        near: dict[IndexedParcel, Crs | None] = {}
        try:
            for parcel in checked(parcels):
                near.update(dict.fromkeys(second.near(parcel.shape, parcel.plane), parcel.plane))
                self.problems += ((one, parcel.plane) for one in self._of_replaced(parcel))
        except OverlayError:
            raise refusal(
                "The parcel cannot be laid over its neighbours. Run “Fix geometries” on them."
            ) from None
        second.summarise()
        job.log.info(tr("Neighbours compared: {count}.", count=len(near)))
        if parcels and not near and not second.has_any_within(_REMOTE):
            job.log.warn(
                tr(
                    "No neighbouring parcel lies within {distance} m, so no overlap is ruled out. "
                    "Check the neighbours' coordinate system, and that X and Y are not swapped.",
                    distance=_REMOTE,
                )
            )
        self.entries = [self._entry(one, plane) for one, plane in near.items()]
        self.invalid = [
            entry
            for entry, (one, plane) in zip(self.entries, near.items())
            if one.sides(plane) and not entry.shape.isGeosValid(LENIENT)
        ]
        self.namesakes = self._namesakes(parcels, [*near, *self._own_copies])

    def _entry(self, parcel: IndexedParcel, plane: Crs | None) -> Entry:
        number = self._second.numbers.written(parcel.feature)
        return Entry(_name(parcel), as_polygon(parcel.feature.geometry()), number, plane=plane)

    def _of_replaced(self, parcel: Entry) -> Iterator[Problem]:
        """Yield the doubtful replacements that a parcel makes, and its overlaps with others' old selves."""
        stored = parcel.shape.asWkb()
        for replacement in self._second.replaced_near(parcel.shape, parcel.plane):
            for new in replacement.successors:
                if as_polygon(new.feature.geometry()).asWkb() == stored:
                    self._own_copies.add(replacement.old)
                    if not replacement.is_certain:
                        yield _replaces(parcel, new.region(parcel.plane), replacement)
                    break
        for old, overlap in self._second.encroachments(parcel.shape, parcel.plane):
            message = tr(
                "Parcel “{parcel}” overlaps “{other}” by {area:.2f} m², up to {width:.3f} m wide, "
                "until that neighbour's new boundary is registered.",
                parcel=parcel.name,
                other=_name(old),
                area=overlap.area,
                width=overlap.width,
            )
            yield Problem(
                Kind.OVERLAP,
                Severity.WARNING,
                parcel.name,
                _name(old),
                area=overlap.area,
                width=overlap.width,
                message=message,
                point=overlap.point,
                shape=overlap.shape,
            )

    def _namesakes(
        self, parcels: Sequence[Entry], known: Sequence[IndexedParcel]
    ) -> dict[str, list[str]]:
        """Return the names by number, less those of the `known` parcels. A mistyped one is far off."""
        second = self._second
        wanted = {parcel.number for parcel in parcels} - {""}
        found = Counter(
            (number, second.namer.value(feature) or second.namer.name(feature))
            for batch in (second.layer.attributes(second.numbers.fields) if wanted else ())
            for feature in batch.features
            if (number := second.numbers.assigned(feature)) in wanted
        )
        found -= Counter((second.numbers.assigned(one.feature), _name(one)) for one in known)
        names: dict[str, list[str]] = {}
        for number, name in found.elements():
            names.setdefault(number, []).append(name)
        return names


def invalid_neighbours(invalid: Sequence[Entry], parcels: Sequence[Entry]) -> Iterator[Problem]:
    """Yield a warning for each unchecked, invalid parcel whose box meets one of the `parcels`."""
    if not invalid or not parcels:
        return
    boxes = (boxes_of([entry.shape for entry in entries]) for entries in (invalid, parcels))
    for entry, met in zip(invalid, boxes_meeting(*boxes)):
        if len(met):
            name = min(parcels[index].name for index in met)
            message = tr(
                "The neighbour “{other}” of parcel “{parcel}” is no valid polygon, so an overlap "
                "with it may be missed. Mend it, and check again.",
                other=entry.name,
                parcel=name,
            )
            _, point = fault_of(entry.shape)
            yield Problem(
                Kind.INVALID, Severity.WARNING, name, entry.name, message=message, point=point
            )


def _replaces(parcel: Entry, ground: Region, replacement: Replacement) -> Problem:
    old = replacement.old
    message = tr(
        "Parcel “{parcel}” of {area:.0f} m² is taken to replace “{other}” of {old_area:.0f} m². If "
        "that is another parcel, the two overlap.",
        parcel=parcel.name,
        area=ground.area,
        other=_name(old),
        old_area=old.region(parcel.plane).area,
    )
    point = point_inside(ground.shape)
    return Problem(
        Kind.REPLACES, Severity.WARNING, parcel.name, _name(old), message=message, point=point
    )


def _name(parcel: IndexedParcel) -> str:
    return parcel.own_name or parcel.log_name
