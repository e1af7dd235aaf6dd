"""The checks of land uses and restrictions against their parcels.

A part's corner on its parcel's side is rounded off that side, so slivers of rounding are right here,
and are not reported.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from qgis.core import QgsGeometry

from ....geodesy.areas.measure import hectares
from ....geodesy.cancelling import checked
from ....geodesy.checking.pairs import joined_pairs, meeting_pairs
from ....geodesy.errors import Severity
from ....toolkit.geometry import OverlayError, Region, union
from ....toolkit.neighbours import Overlap
from ....toolkit.text import tr
from .entries import Entry
from .overlaps import failed_overlay
from .parts import Part, holder, misnumbered_in, parts_on, piece_in
from .problems import Kind, Problem
from .records import area_mismatch, recorded_area
from .rings import fault_of
from .scene import Finding, Scene, boxes_of, indices_by_parcel, point_inside

_AREA_ROUNDING = 0.5  # m²; the most by which an area that is recorded to 1 m² is rounded
_AREA_NOISE = 1e-4  # m²
# A land use with no cadastral number may come from a map of all the land, and cross many parcels.
# It is a parcel's own only if the parcel holds more than this share of it.
_OWN_SHARE = 0.8


class PartChecks:
    """The checks of one scene's parts."""

    def __init__(self, scene: Scene) -> None:
        self._scene = scene

    def land_uses(self, entries: Sequence[Entry], numbers: Collection[str]) -> Iterator[Finding]:
        """Yield the problems of land uses. `numbers` are the cadastral numbers of all the parcels."""
        scene = self._scene
        own: dict[int | None, list[Part]] = {}
        crossing: dict[int, list[Part]] = {}
        for part in parts_on(scene, entries):
            if (around := misnumbered_in(scene, part)) is not None:
                yield self._misnumbered(around, part)
            if part.numbered or part.entry.number not in numbers:
                owner = holder(scene, part, 0 if part.entry.fault else _OWN_SHARE)
                own.setdefault(owner, []).append(part)
                for parcel in set() if part.numbered else set(part.nearby) - {owner}:
                    crossing.setdefault(parcel, []).append(part)
        for parcel in checked(range(scene.checked_count)):
            problems = self._of_parcel(parcel, own.get(parcel, []), crossing.get(parcel, []))
            yield from self._findings(parcel, problems)

    def restrictions(self, entries: Sequence[Entry], owned: set[int]) -> Iterator[Finding]:
        """Yield the problems of restrictions, and add the indices of those with a parcel to `owned`.

        One whose cadastral number no parcel here has is another parcel's.
        """
        scene = self._scene
        has_numbers = any(parcel.number for parcel in scene.parcels[: scene.checked_count])
        for index, part in enumerate(parts_on(scene, entries)):
            if (around := misnumbered_in(scene, part)) is not None:
                owned.add(index)
                yield self._misnumbered(around, part)
            is_foreign = part.entry.number and has_numbers and not part.numbered
            parcel = None if is_foreign else holder(scene, part, least_share=0)
            if parcel is not None:
                owned.add(index)
                if parcel < scene.checked_count:
                    yield from self._findings(parcel, self._of_restriction(parcel, part))

    def _misnumbered(self, parcel: int, part: Part) -> Finding:
        entry = self._scene.parcels[parcel]
        message = tr(
            "The land use or restriction “{other}” lies in parcel “{parcel}”, but has the cadastral "
            "number {number}.",
            other=part.entry.name,
            parcel=entry.name,
            number=part.entry.number,
        )
        point = point_inside(piece_in(Region(self._scene.shapes[parcel]), part).shape)
        names = (entry.name, part.entry.name)
        problem = Problem(Kind.OTHER_NUMBER, Severity.WARNING, *names, message=message, point=point)
        return Finding(parcel, (), problem)

    def _findings(self, parcel: int, problems: Iterator[Problem]) -> list[Finding]:
        try:
            return [Finding(parcel, (), problem) for problem in problems]
        except OverlayError:
            return [Finding(parcel, (), failed_overlay(self._scene, parcel))]

    def _of_restriction(self, parcel: int, part: Part) -> Iterator[Problem]:
        label = tr(
            "Restriction “{other}” of parcel “{parcel}”",
            other=part.entry.name,
            parcel=self._scene.name(parcel),
        )
        if part.entry.fault:
            yield self._invalid(parcel, part, label)
        elif outside := self._outside(parcel, part, label, Kind.RESTRICTION_OUTSIDE):
            yield outside
        elif mismatch := self._mismatch(parcel, part, label, Kind.RESTRICTION_AREA):
            yield mismatch

    def _of_parcel(self, parcel: int, own: list[Part], crossing: list[Part]) -> Iterator[Problem]:
        """Yield the problems of a parcel's land uses: of validity, or else of cover, or else of area."""
        name = self._scene.name(parcel)
        labels = [
            tr("Land use “{other}” of parcel “{parcel}”", other=part.entry.name, parcel=name)
            for part in own
        ]
        labelled = list(zip(own, labels))
        stages = (
            (self._invalid(parcel, part, label) for part, label in labelled if part.entry.fault),
            self._cover(parcel, labelled, crossing),
            (self._mismatch(parcel, part, label, Kind.LAND_USE_AREA) for part, label in labelled),
            self._sum(parcel, own),
        )
        for stage in stages:
            if problems := [problem for problem in stage if problem]:
                yield from problems
                return

    def _cover(
        self, parcel: int, own: Sequence[tuple[Part, str]], crossing: list[Part]
    ) -> Iterator[Problem]:
        """Yield the land uses that overlap or stick out, and the ground that they leave uncovered.

        A land use that is out of place does all three, and is reported for the first.
        """
        region = Region(self._scene.shapes[parcel])
        box = region.shape.boundingBox()
        parts = [*(part for part, _ in own), *crossing]
        uncut = [part.tiled.around(box) for part in parts]
        shapes = [shape for shape in uncut if not shape.isNull()]
        cover = Region(union(shapes) if shapes else QgsGeometry())
        misplaced: set[int] = set()
        if sum(Region(shape).area for shape in shapes) - cover.area > _AREA_NOISE:
            pairs = joined_pairs(meeting_pairs(boxes_of(uncut))).T.tolist()
            for first, second in checked(sorted(map(sorted, pairs))):
                piece = piece_in(region, parts[first])
                if piece and (common := _real(piece.within(uncut[second]))):
                    misplaced |= {first, second}
                    yield self._overlap(parcel, parts[first], parts[second], common)
        sticks_out = bool(cover and cover.without(region.shape))
        for index, (part, label) in enumerate(own):
            may_stick_out = (
                sticks_out or uncut[index] is not part.tiled.shape
            ) and index not in misplaced
            if may_stick_out and (
                outside := self._outside(parcel, part, label, Kind.LAND_USE_OUTSIDE)
            ):
                misplaced.add(index)
                yield outside
        bare = _real(region.without(cover.shape) if cover else region)
        if bare and not misplaced:
            yield self._uncovered(parcel, bare)

    def _outside(self, parcel: int, part: Part, label: str, kind: str) -> Problem | None:
        whole = Region(part.tiled.shape)
        outside = _real(whole.without(self._scene.shapes[parcel])) if whole else None
        if outside is None:
            return None
        message = tr(
            "{label} lies outside it by {area:.2f} m², up to {width:.3f} m wide.",
            label=label,
            area=outside.area,
            width=outside.width,
        )
        problem = self._with_shape(kind, parcel, part.entry.name, outside, message)
        # With no number the parcel is a guess: a power line's zone rightly crosses many.
        return problem if part.numbered else problem._replace(severity=Severity.WARNING)

    def _overlap(self, parcel: int, first: Part, second: Part, common: Overlap) -> Problem:
        message = tr(
            "In parcel “{parcel}” the land uses “{first}” and “{second}” overlap by {area:.2f} m², "
            "up to {width:.3f} m wide.",
            parcel=self._scene.name(parcel),
            first=first.entry.name,
            second=second.entry.name,
            area=common.area,
            width=common.width,
        )
        names = f"{first.entry.name}, {second.entry.name}"
        return self._with_shape(Kind.LAND_USE_OVERLAP, parcel, names, common, message)

    def _uncovered(self, parcel: int, bare: Overlap) -> Problem:
        message = tr(
            "No land use covers {area:.2f} m² of parcel “{parcel}”, up to {width:.3f} m wide.",
            area=bare.area,
            parcel=self._scene.name(parcel),
            width=bare.width,
        )
        return self._with_shape(Kind.UNCOVERED, parcel, "", bare, message)

    def _sum(self, parcel: int, own: Sequence[Part]) -> Iterator[Problem]:
        """Yield the problem of recorded areas that miss the parcel's by more than their rounding."""
        entry = self._scene.parcels[parcel]
        whole = recorded_area(entry)
        areas = [area for part in own if part.numbered and (area := recorded_area(part.entry))]
        if whole is None or not own or len(areas) < len(own) or area_mismatch(entry):
            return
        difference = abs(sum(areas) - whole)
        if difference > _AREA_ROUNDING * (len(areas) + 1) + _AREA_NOISE:
            message = tr(
                "The recorded areas of the land uses of parcel “{parcel}” add up to {total:.4f} ha, "
                "and not to its {recorded:.4f} ha.",
                parcel=entry.name,
                total=float(hectares(sum(areas))),
                recorded=float(hectares(whole)),
            )
            point = point_inside(self._scene.shapes[parcel])
            yield Problem(
                Kind.LAND_USE_SUM, Severity.ERROR, entry.name, "", difference, None, message, point
            )

    def _mismatch(self, parcel: int, part: Part, label: str, kind: str) -> Problem | None:
        mismatch = area_mismatch(part.entry)
        if mismatch is None:
            return None
        difference, sentence = mismatch
        names = (self._scene.name(parcel), part.entry.name)
        point = point_inside(part.tiled.shape)
        return Problem(
            kind, Severity.ERROR, *names, difference, None, f"{label}. {sentence}", point
        )

    def _invalid(self, parcel: int, part: Part, label: str) -> Problem:
        kind, point = fault_of(part.given)
        message = f"{label}. {part.entry.fault}"
        names = (self._scene.name(parcel), part.entry.name)
        return Problem(kind, Severity.ERROR, *names, message=message, point=point)

    def _with_shape(
        self, kind: str, parcel: int, other: str, ground: Overlap, message: str
    ) -> Problem:
        names = (self._scene.name(parcel), other)
        size = (ground.area, ground.width)
        return Problem(kind, Severity.ERROR, *names, *size, message, ground.point, ground.shape)


def with_parts(findings: Sequence[Finding], of_parts: Sequence[Finding]) -> list[Finding]:
    """Return both kinds of findings, less those of parts on ground that the others already show.

    The parcel's boundary is then the likely fault. Its problem becomes an error if the part's is.
    """
    findings = list(findings)
    outlined = indices_by_parcel(findings, (Kind.OVERLAP, Kind.GAP, Kind.SPIKE))
    for finding in checked(of_parts):
        problem = finding.problem
        ground = Region(QgsGeometry() if problem.shape is None else problem.shape)
        shapes = {
            index: findings[index].problem.shape for index in outlined.get(finding.parcel, ())
        }
        causes = {index: shape for index, shape in shapes.items() if ground and ground.meets(shape)}
        if not causes or _real(ground.without(union(list(causes.values())))):
            findings.append(finding)
        elif problem.is_error and not any(findings[index].problem.is_error for index in causes):
            index = max(causes, key=lambda index: findings[index].problem.area or 0)
            findings[index] = findings[index].with_error(problem.message)
    return findings


def stray_restriction(entry: Entry) -> Problem:
    """Return the problem of a restriction that belongs to none of the parcels."""
    message = tr("Restriction “{other}” belongs to none of the parcels.", other=entry.name)
    point = fault_of(entry.shape)[1] if entry.fault else point_inside(entry.shape)
    kind = Kind.RESTRICTION_OUTSIDE
    return Problem(kind, Severity.WARNING, "", entry.name, message=message, point=point)


def _real(region: Region) -> Overlap | None:
    """Return a region's size by the rule for overlaps; None if it is empty or a sliver."""
    measured = Overlap.of(region)
    return None if measured is None or measured.is_sliver else measured
