"""What the sheet algorithms share: their parameters, and the sheets that features reach."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import Any

from ...geodesy.arrays import Array
from ...geodesy.bounds import Bounds
from ...geodesy.sheets.coverage import Runs
from ...geodesy.sheets.scales import MILLION_HEIGHT, MILLION_WIDTH, SCALES, Scale, scale_of
from ...geodesy.sheets.sheet import DIRECTIONS
from ...toolkit.crs import UCS_2000, Crs, is_abroad
from ...toolkit.inputs import (
    Batch,
    input_layer,
    is_trusted,
    layer_bounds,
    screen,
    shapes_on_datum,
)
from ...toolkit.job import Job, Log, choose_route, chosen_operation, parameters
from ...toolkit.outputs import Field, FieldStyle
from ...toolkit.text import tr

DEFAULT_DATUM = "EPSG:5561"
BETWEEN_NAMES = "; "
_DEFAULT_SCALE = scale_of(100_000)


def scale_parameter() -> Any:
    return parameters.choice(
        "SCALE",
        tr("Scale"),
        tr("The scale of the map series."),
        [str(scale) for scale in SCALES],
        default=SCALES.index(_DEFAULT_SCALE),
    )


def datum_parameter() -> Any:
    return parameters.crs(
        "CRS",
        tr("The map's datum"),
        tr(
            "Frames are parallels and meridians of this system's datum: EPSG:5561 for UCS-2000, "
            "EPSG:4284 for SK-42. In WGS 84 they would lie about 120 m off in Ukraine."
        ),
        DEFAULT_DATUM,
    )


def naming_parameters() -> Iterator[Any]:
    yield parameters.choice(
        "SPELLING",
        tr("Write names in"),
        tr("The digit form is safe in file names."),
        [tr("Cyrillic: M-36-25-В-г-2"), tr("Latin: M-36-25-C-d-2"), tr("Digits: m36-025-3-4-2")],
    )
    yield parameters.advanced(
        parameters.flag(
            "JOINED",
            tr("Join sheets beyond 60°"),
            tr("As they are published: in pairs from 60°, in threes or fours from 76°."),
            default=True,
        )
    )


def title_fields() -> Iterator[Field]:
    help = tr("the sheet's name")
    yield Field("name", tr("Sheet's name"), help, FieldStyle.TEXT)
    help = tr("the scale's denominator")
    yield Field("scale", tr("Scale's denominator"), help, FieldStyle.INTEGER)


def neighbour_fields() -> Iterator[Field]:
    help = tr("the names of the neighbouring sheets")
    for key in DIRECTIONS:
        alias = tr("Next sheet: {direction}", direction=direction_name(key))
        yield Field(f"sheet_{key}", alias, help, FieldStyle.TEXT)


def direction_name(key: str) -> str:
    return {
        "nw": tr("north-west"),
        "n": tr("due north"),
        "ne": tr("north-east"),
        "w": tr("due west"),
        "e": tr("due east"),
        "sw": tr("south-west"),
        "s": tr("due south"),
        "se": tr("south-east"),
    }[key]


def list_help() -> str:
    return tr("the sheets' names between semicolons, from north to south and from west to east")


def frame_rule_help() -> str:
    return tr(
        "A point on a frame belongs to the sheet north and east of it. A polygon that only "
        "touches a frame, to 1 mm, is not in the sheet beyond. One feature may take up to "
        "2 000 000 sheets."
    )


def chosen_scale(job: Job) -> Scale:
    return SCALES[job.choice("SCALE")]


def chosen_datum(job: Job) -> Crs:
    datum = job.crs("CRS").geographic
    job.log.info(tr("Frames are parallels and meridians of {datum}.", datum=datum.title))
    return datum


def warn_of_territory(log: Log, datum: Crs, bounds: Bounds | None) -> None:
    """A sheet on the border may stand out of the territory by as much as a million sheet."""
    if not bounds:
        return
    is_near = datum.territory.grown(across=MILLION_WIDTH, along=MILLION_HEIGHT).holds(bounds)
    if not is_near or (datum.shares_datum(Crs.epsg(UCS_2000)) and is_abroad(bounds)):
        log.warn(
            tr(
                "The sheets reach beyond the territory of {datum}. Check the map's datum.",
                datum=datum.name,
            )
        )


def lists_of_names(names: Iterator[str], counts: Array) -> list[str | None]:
    """So many names for each feature, between semicolons, or None if it has none."""
    return [BETWEEN_NAMES.join(islice(names, count)) or None for count in counts.tolist()]


class Reach:
    """The sheets that an input layer's features lie on."""

    def __init__(self, job: Job, datum: Crs) -> None:
        self.layer = input_layer(job, "INPUT")
        self.scale = chosen_scale(job)
        self.joined = job.flag("JOINED")
        self._screening = screen(self.layer, is_trusted(job))
        source = self._screening.crs
        self.bounds = layer_bounds(self.layer, source)
        self._route = choose_route(job, source, datum, self.bounds, chosen_operation(job))

    def runs(self, batch: Batch, scale: Scale | None = None) -> Runs:
        """Runs whose owners are places in the batch."""
        self._screening.check(batch)
        return Runs.reached_by(
            shapes_on_datum(batch, self._route), scale or self.scale, self.joined
        )
