"""Undo the usual mistakes in a layer's coordinates."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...geodesy.arrays import Array
from ...geodesy.boxes import Box
from ...geodesy.zones.mistakes import Mistake
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import Crs, Reading, Screening, convert
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import Batch, feature_boxes, input_layer
from ...toolkit.job import Job, Log, parameters
from ...toolkit.outputs import copy_layer, move_features, warn_of_old_coordinates
from ...toolkit.text import refusal, tr


class RepairCoordinates(Algorithm):
    ID = "repaircoordinates"
    GROUP = "zones"
    GUIDE = GuidePage.ZONES
    TAGS = (
        "swap, axes, prefix, zone, degrees, fix, mistake, wrong place, "
        "переставити, осі, номер зони, префікс, градуси, виправити, помилка"
    )

    def displayName(self) -> str:
        return tr("Repair coordinates")

    def help(self) -> Help:
        return [
            tr(
                "Undoes the usual mistakes that put a layer in the wrong place, and logs what it did."
            ),
            tr(
                "Swapped X and Y are swapped back, and a missing zone prefix is added. If Y has "
                "another zone's prefix, or the coordinates are degrees, the numbers stay and the "
                "layer gets the system that they are really in, on the same datum."
            ),
            tr(
                "If only some features are wrong, those are brought into the layer's system. If "
                "two repairs are equally likely, the run stops and names both: choose one under "
                "“Repair”."
            ),
            tr(
                "A swap cannot be seen where both orders give a possible place, as in WGS 84 or in "
                "zone 5. There, too, choose the repair yourself. A repair loses no accuracy, and "
                "never changes the datum."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield parameters.source(
            "INPUT", tr("Input layer"), tr("A layer that lies in the wrong place.")
        )
        yield parameters.crs(
            "CRS",
            tr("Intended coordinate system"),
            tr("The system that the coordinates were meant to be in. Left empty, the layer's own."),
        )
        yield parameters.choice(
            "REPAIR",
            tr("Repair"),
            tr(
                "Choose one if the tool cannot find the mistake by itself. It is applied to every "
                "feature."
            ),
            [
                tr("Find the mistake"),
                tr("Swap X and Y"),
                tr("Add the zone prefix"),
                tr("Take the zone from the prefix"),
                tr("Take the coordinates as degrees"),
            ],
        )
        yield parameters.sink("OUTPUT", tr("Repaired"), tr("Every feature, repaired or as it was."))
        yield QgsProcessingOutputNumber("REPAIRED", tr("Features repaired"))

    def execute(self, job: Job) -> Results:
        layer = input_layer(job, "INPUT")
        crs = job.optional_crs("CRS") or Crs.of(layer.source.sourceCrs())
        boxes = feature_boxes(layer)
        screening = Screening(crs, boxes)
        chosen = job.choice("REPAIR")
        if chosen:
            whole: Reading | None = _chosen_repair(job.log, screening, boxes, Mistake(chosen))
        else:
            whole = _found_repair(job.log, screening)
        if whole is None:
            screening.verdict()
            _require_certainty(job.log, screening, boxes)
        repairs = _Repairs(screening, whole)
        output = copy_layer(job, layer, repairs.apply, crs=repairs.crs.qgis)
        if repairs.count:
            warn_of_old_coordinates(layer, self.known_field_sets())
        if whole:
            job.log.info(tr("Repaired in every feature: {mistake}.", mistake=whole.describe(crs)))
        elif not repairs.count:
            job.log.info(tr("No mistake was found, and the coordinates are unchanged."))
            if remark := screening.unseen_swap():
                job.log.info(remark)
        job.log.info(tr("The output is in {crs}.", crs=repairs.crs.title))
        return {"OUTPUT": output, "REPAIRED": repairs.count}


class _Repairs:
    """One repair for the whole layer or, without one, each stray feature's own."""

    def __init__(self, screening: Screening, whole: Reading | None) -> None:
        self._screening = screening
        self._whole = whole
        self.crs = whole.meant_crs(screening.crs) if whole else screening.crs
        self.count = 0

    def apply(self, batch: Batch) -> None:
        vertices = batch.vertices
        if self._whole:
            northing, easting = self._whole.repaired(vertices.northing, vertices.easting)
            self.count += int(vertices.boxes.is_placed.sum())
        else:
            northing, easting = self._repair_strays(batch)
        move_features(batch, northing, easting)

    def _repair_strays(self, batch: Batch) -> tuple[Array, Array]:
        expected = self._screening.expected
        vertices = batch.vertices
        northing = vertices.northing.copy()
        easting = vertices.easting.copy()
        causes = _stray_causes(self._screening, vertices.boxes)
        repaired = causes >= 0
        for index in np.unique(causes[repaired]):
            reading = expected.readings[index]
            own = vertices.spread(causes == index)
            as_meant = reading.repaired(northing[own], easting[own])
            northing[own], easting[own] = convert(reading.meant_crs(self.crs), self.crs, *as_meant)
            reason = tr("Repaired: {mistake}.", mistake=reading.describe(self.crs))
            batch.remark(causes == index, reason)
        astray = (vertices.counts > 0) & ~expected.home.holds(vertices.boxes)
        batch.remark(
            astray & ~repaired,
            tr(
                "Left unchanged: outside the area of {crs}, with no sure repair.",
                crs=self.crs.title,
            ),
        )
        self.count += int(repaired.sum())
        return northing, easting


def _found_repair(log: Log, screening: Screening) -> Reading | None:
    readings = screening.whole_layer_readings()
    if readings and readings[0].is_weak:
        log.warn(
            tr(
                "It may be that {mistake}, but right data look like this too. If that is the "
                "mistake, choose its remedy under “Repair”.",
                mistake=screening.describe(readings),
            )
        )
        return None
    return _likeliest(log, screening, readings) if readings else None


def _likeliest(log: Log, screening: Screening, readings: list[Reading]) -> Reading:
    best = readings[0]
    crs = screening.crs
    rivals = [other for other in readings if other.describe(crs) != best.describe(crs)]
    if rivals and rivals[0].cost == best.cost:
        raise refusal(
            "Two repairs are equally likely: {mistakes}. Under “Repair” choose one or, to settle a "
            "prefix, enter that zone as the intended coordinate system.",
            mistakes=screening.describe(readings),
        )
    if not best.has_repair:
        raise refusal(
            "It seems that {mistake}, but the system is not certain. Enter it as the intended "
            "coordinate system.",
            mistake=best.describe(crs),
        )
    if rivals and rivals[0].cost <= best.cost + 1:
        log.warn(tr("Less likely, but possible: {mistakes}.", mistakes=screening.describe(rivals)))
    return best


def _chosen_repair(log: Log, screening: Screening, boxes: Box, mistake: Mistake) -> Reading:
    if mistake == Mistake.SWAPPED:
        placed = boxes.take(boxes.is_placed)
        if screening.expected.possible.swapped().holds(placed).all():
            return screening.expected.swap
    readings = [
        other for other in screening.whole_layer_readings(always=True) if other.mistake == mistake
    ]
    if not readings:
        raise refusal(
            "The chosen repair would not make the coordinates fit {crs}. Let the tool find the "
            "mistake, or enter the intended coordinate system.",
            crs=screening.crs.title,
        )
    return _likeliest(log, screening, readings)


def _stray_causes(screening: Screening, boxes: Box) -> Array:
    """The reading that repairs each feature of a layer that is right for the rest, or −1."""
    expected = screening.expected
    stray = ~(expected.possible if screening.is_wide else expected.home).holds(boxes)
    causes = np.full(len(stray), -1)
    causes[stray] = screening.explain(boxes.take(stray))
    for index in np.unique(causes[causes >= 0]):
        if expected.readings[index].is_weak or not expected.readings[index].has_repair:
            causes[causes == index] = -1
    return causes


def _require_certainty(log: Log, screening: Screening, boxes: Box) -> None:
    """Refuse if a stray feature has two repairs, or may be right as it is."""
    expected = screening.expected
    causes = _stray_causes(screening, boxes)
    for index in np.unique(causes[causes >= 0]):
        reading = expected.readings[index]
        theirs = boxes.take(causes == index)
        fitting = [
            other
            for other in expected.readings
            if other.cost == reading.cost and other.fits.holds(theirs).any()
        ]
        _likeliest(log, screening, fitting)
        if expected.plausible.holds(theirs).any() and reading.mistake != Mistake.DEGREES:
            raise refusal(
                "For some features two things are equally likely: that {mistake}, and that they "
                "truly lie outside the area of {crs}. Select the wrong ones and repair only those.",
                mistake=reading.describe(screening.crs),
                crs=screening.crs.title,
            )
