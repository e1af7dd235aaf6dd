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
from ...toolkit.crs import CoordinateCheck, Crs, CrsMistake, convert
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import Batch, feature_boxes, input_layer
from ...toolkit.job import Job, Log, parameters
from ...toolkit.outputs import copy_layer, move_features, warn_of_old_coordinates
from ...toolkit.text import refusal, tr

_CLOSE_COST = 1  # the log also names a repair whose cost is within this of the likeliest one's


class RepairCoordinates(Algorithm):
    """The tool that undoes swapped axes, a missing or wrong zone prefix, and degrees taken for metres."""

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
        check = CoordinateCheck(crs, boxes)
        if chosen := job.choice("REPAIR"):
            repair: CrsMistake | None = _chosen_repair(job.log, check, boxes, Mistake(chosen))
        else:
            repair = _detected_repair(job.log, check)
        if repair is None:
            check.check_whole_layer()  # refuses a layer that is wrong as a whole
            _refuse_ambiguous_repairs(job.log, check, boxes)
        repairer = _Repairer(check, repair)
        output = copy_layer(job, layer, repairer.apply, crs=repairer.crs.qgis)
        if repairer.count:
            warn_of_old_coordinates(layer, self.known_field_sets())
        if repair:
            job.log.info(tr("Repaired in every feature: {mistake}.", mistake=repair.describe(crs)))
        elif not repairer.count:
            job.log.info(tr("No mistake was found, and the coordinates are unchanged."))
            if warning := check.swap_warning():
                job.log.info(warning)
        job.log.info(tr("The output is in {crs}.", crs=repairer.crs.title))
        return {"OUTPUT": output, "REPAIRED": repairer.count}


class _Repairer:
    """The repair of a layer's batches: `layer_repair` for all, or each misplaced feature's own.

    `crs` is the output's CRS, and `count` the number of features repaired so far.
    """

    def __init__(self, check: CoordinateCheck, layer_repair: CrsMistake | None) -> None:
        self._check = check
        self._layer_repair = layer_repair
        self.crs = layer_repair.meant_crs(check.crs) if layer_repair else check.crs
        self.count = 0

    def apply(self, batch: Batch) -> None:
        vertices = batch.vertices
        if self._layer_repair:
            northing, easting = self._layer_repair.repaired(vertices.northing, vertices.easting)
            self.count += int(vertices.boxes.is_finite.sum())
        else:
            northing, easting = self._repair_misplaced(batch)
        move_features(batch, northing, easting)

    def _repair_misplaced(self, batch: Batch) -> tuple[Array, Array]:
        """Return the vertices' northings and eastings, with misplaced features repaired if possible."""
        expected = self._check.expected
        vertices = batch.vertices
        northing = vertices.northing.copy()
        easting = vertices.easting.copy()
        indices = _own_repairs(self._check, vertices.boxes)
        is_repaired = indices >= 0
        for index in np.unique(indices[is_repaired]):
            candidate = expected.mistakes[index]
            is_own = vertices.spread(indices == index)
            as_meant = candidate.repaired(northing[is_own], easting[is_own])
            meant_crs = candidate.meant_crs(self.crs)
            northing[is_own], easting[is_own] = convert(meant_crs, self.crs, *as_meant)
            warning = tr("Repaired: {mistake}.", mistake=candidate.describe(self.crs))
            batch.warn(indices == index, warning)
        is_outside = (vertices.counts > 0) & ~expected.usual.holds(vertices.boxes)
        warning = tr(
            "Left unchanged: outside the area of {crs}, with no sure repair.", crs=self.crs.title
        )
        batch.warn(is_outside & ~is_repaired, warning)
        self.count += int(is_repaired.sum())
        return northing, easting


def _detected_repair(log: Log, check: CoordinateCheck) -> CrsMistake | None:
    """Return the repair that the whole layer needs, or None if there is no clear one."""
    mistakes = check.whole_layer_mistakes()
    if mistakes and mistakes[0].is_weak:
        log.warn(
            tr(
                "It may be that {mistake}, but right data look like this too. If that is the "
                "mistake, choose its remedy under “Repair”.",
                mistake=check.describe(mistakes),
            )
        )
        return None
    return _likeliest_repair(log, check, mistakes) if mistakes else None


def _likeliest_repair(log: Log, check: CoordinateCheck, mistakes: list[CrsMistake]) -> CrsMistake:
    """Return the first of sorted repairs. Refuse if it ties with another, or its CRS is not certain."""
    best = mistakes[0]
    crs = check.crs
    others = [other for other in mistakes if other.describe(crs) != best.describe(crs)]
    if others and others[0].cost == best.cost:
        raise refusal(
            "Two repairs are equally likely: {mistakes}. Under “Repair” choose one or, to settle a "
            "prefix, enter that zone as the intended coordinate system.",
            mistakes=check.describe(mistakes),
        )
    if not best.has_repair:
        raise refusal(
            "It seems that {mistake}, but the system is not certain. Enter it as the intended "
            "coordinate system.",
            mistake=best.describe(crs),
        )
    if others and others[0].cost <= best.cost + _CLOSE_COST:
        log.warn(tr("Less likely, but possible: {mistakes}.", mistakes=check.describe(others)))
    return best


def _chosen_repair(log: Log, check: CoordinateCheck, boxes: Box, mistake: Mistake) -> CrsMistake:
    """Return the repair of the mistake that the user chose. Refuse if the result would not fit."""
    if mistake == Mistake.SWAPPED:
        finite = boxes.take(boxes.is_finite)
        if check.expected.possible.swapped().holds(finite).all():
            return check.expected.swap
    mistakes = [
        other for other in check.whole_layer_mistakes(always=True) if other.mistake == mistake
    ]
    if not mistakes:
        raise refusal(
            "The chosen repair would not make the coordinates fit {crs}. Let the tool find the "
            "mistake, or enter the intended coordinate system.",
            crs=check.crs.title,
        )
    return _likeliest_repair(log, check, mistakes)


def _own_repairs(check: CoordinateCheck, boxes: Box) -> Array:
    """Return each feature's repair as an index in `check.expected.mistakes`, or −1 for none.

    It serves a layer in which only some features are wrong.
    """
    expected = check.expected
    is_misplaced = ~(expected.possible if check.is_wide else expected.usual).holds(boxes)
    indices = np.full(len(is_misplaced), -1)
    indices[is_misplaced] = check.explain(boxes.take(is_misplaced))
    for index in np.unique(indices[indices >= 0]):
        if expected.mistakes[index].is_weak or not expected.mistakes[index].has_repair:
            indices[indices == index] = -1
    return indices


def _refuse_ambiguous_repairs(log: Log, check: CoordinateCheck, boxes: Box) -> None:
    """Refuse if a misplaced feature has two equally likely repairs, or may be right as it is."""
    expected = check.expected
    indices = _own_repairs(check, boxes)
    for index in np.unique(indices[indices >= 0]):
        candidate = expected.mistakes[index]
        own_boxes = boxes.take(indices == index)
        fitting = [
            other
            for other in expected.mistakes
            if other.cost == candidate.cost and other.fits.holds(own_boxes).any()
        ]
        _likeliest_repair(log, check, fitting)
        if expected.plausible.holds(own_boxes).any() and candidate.mistake != Mistake.DEGREES:
            raise refusal(
                "For some features two things are equally likely: that {mistake}, and that they "
                "truly lie outside the area of {crs}. Select the wrong ones and repair only those.",
                mistake=candidate.describe(check.crs),
                crs=check.crs.title,
            )
