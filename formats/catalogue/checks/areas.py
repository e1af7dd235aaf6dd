"""Checking the areas that a file states, and deciding by the geometry which parcel each is of."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence

from ....geodesy.areas.measure import hectares
from ....geodesy.cancelling import checked
from ....geodesy.errors import Issue, Message
from ...areas import HECTARE, SQUARE_METRE, Enclosed, ParcelArea, StatedArea
from ..model import RowRole, line_ranges
from .account import Account
from .claims import Claim, Kind, claims_of
from .groups import Groups, SortedAreas
from .shapes import Shapes

# Parcels that must agree with the areas above them to show that all stand so, if the first has none.
_MIN_VOTES = 2


def check_areas(shapes: Shapes, account: Account) -> list[ParcelArea]:
    """Return each parcel's stated area, and add to the account the outcome for every area."""
    check = _AreaCheck(shapes, account)
    check.run()
    return check.parcels


class _AreaCheck:
    """The stated areas, while rules explain them one after another."""

    def __init__(self, shapes: Shapes, account: Account) -> None:
        self._shapes = shapes
        self._account = account
        self._claims = claims_of(shapes)
        self._groups = Groups(shapes.parcels, self._breaks())
        self._alike: dict[tuple[Kind, str], list[Claim]] = defaultdict(list)
        for claim in self._claims:
            self._alike[claim.kind, claim.word].append(claim)
        self._owners = {c: o for own in self._alike.values() for c, o in self._owned(own).items()}
        self._confirmed: set[int] = set()  # the parcels that have an area which agrees
        self.parcels = [ParcelArea() for _ in shapes.parcels]

    def run(self) -> None:
        """Apply the rules in order, each to the areas that those before it have left."""
        rules = (
            self._without_own,
            self._without_contours,
            self._without_groups,
            self._without_other_neighbours,
            self._without_sums,
        )
        self._record_unmeasured()
        left = list(filter(self._is_measured, self._claims))
        count = len(left)
        for rule in rules:
            left = rule(left)
        if agreeing := count - len(left):
            message = Message(
                "Areas stated in the file that agree with the computed ones: {count}.",
                count=agreeing,
            )
            self._account.log.append(message)
        self._report(left)

    def _breaks(self) -> set[int]:
        """Return the parcels that may begin a group: text, a total or a group's heading precedes."""
        parcel_of = self._shapes.parcel_of
        after_text = {
            parcel_of[index]
            for index, gap in self._shapes.catalogue.gaps().items()
            if index < len(parcel_of) and (gap.heads_group or gap.last(RowRole.TEXT, RowRole.TOTAL))
        }
        unsettled = (claim for claim in self._claims if not claim.is_settled)
        return after_text | {claim.below for claim in unsettled if claim.below is not None}

    def _agrees(self, claim: Claim, parcel: int | None) -> bool:
        return parcel is not None and claim.area.agrees_with(self._shapes.parcels[parcel])

    def _group_of(self, claim: Claim) -> range | None:
        """Return the parcels beside an area that add up to it."""
        groups = self._groups
        above, below = claim.above, claim.below
        if claim.is_settled and claim.kind != Kind.GROUP:
            above = below = above if below is None else below
        ending = None if above is None else groups.ending_with(above, claim.area)
        return ending or (None if below is None else groups.starting_with(below, claim.area))

    def _owned(self, claims: Sequence[Claim]) -> dict[Claim, int]:
        """Return the parcel that each of a file's like areas is of, if it is of one."""
        come_first = self._come_first([claim for claim in claims if not claim.is_settled])
        choices = ((c.below, c.above) if come_first else (c.above, c.below) for c in claims)
        return {
            claim: next(parcel for parcel in choice if parcel is not None)
            for claim, choice in zip(claims, choices)
        }

    def _come_first(self, claims: Sequence[Claim]) -> bool:
        """Whether areas that lie between parcels stand above their parcels, by those that agree.

        Equal shares agree either way. Then an area above the first parcel, and none below the last,
        decides. One area that fits only the next parcel does not: it may follow a mistyped one.
        """
        of_one = [claim for claim in claims if len(self._group_of(claim) or ()) <= 1]
        fit_below = sum(self._agrees(claim, claim.below) for claim in of_one)
        fit_above = sum(self._agrees(claim, claim.above) for claim in of_one)
        is_one_above_all = any(claim.above is None for claim in of_one)
        is_one_below_all = any(claim.below is None for claim in of_one)
        if fit_below == fit_above:
            return is_one_above_all and not is_one_below_all
        return fit_below - fit_above >= (1 if is_one_above_all else _MIN_VOTES)

    def _is_measured(self, claim: Claim) -> bool:
        """Whether an area can be checked, since its parcel has a shape."""
        return self._shapes.parcels[self._owners[claim]] is not None

    def _record_unmeasured(self) -> None:
        """Record the own areas of the parcels that have no shape, unchecked."""
        for claim in self._claims:
            if claim.kind == Kind.OWN and not self._is_measured(claim):
                self._record(claim.area, self._owners[claim])

    def _record(self, area: StatedArea, parcel: int) -> None:
        self.parcels[parcel].recorded = area.square_metres(self._shapes.parcels[parcel])

    def _confirm(self, area: StatedArea, parcel: int) -> None:
        """Record an area that agrees with a parcel, unless another one has been."""
        if parcel not in self._confirmed:
            self._confirmed.add(parcel)
            self._record(area, parcel)

    def _without_own(self, claims: list[Claim]) -> list[Claim]:
        """Explain the areas that agree with their parcels. A group's must be that of a group of one."""
        left = []
        for claim in checked(sorted(claims, key=lambda claim: claim.kind != Kind.OWN)):
            owner = self._owners[claim]
            is_alone = claim.kind != Kind.GROUP or self._group_of(claim) == range(owner, owner + 1)
            if is_alone and self._agrees(claim, owner):
                self._confirm(claim.area, owner)
            else:
                left.append(claim)
        return sorted(left, key=lambda claim: claim.line)

    def _without_contours(self, claims: list[Claim]) -> list[Claim]:
        """Explain the areas of contours. Their sum, or the first less the rest, may be the parcel's.

        A parcel's only area is no contour's unless its heading says so: a hole may be forgotten.
        """
        explained = set()
        for owner, own in self._by_owner(claims).items():
            contours = SortedAreas(list(filter(None, self._shapes.contours.get(owner, []))))
            fitting = [claim for claim in checked(own) if contours.has(claim.area)]
            if len(own) > 1 or owner in self._confirmed or own[0].is_of_contour:
                explained.update(fitting)
            for area in _combinations(fitting):
                if area.agrees_with(self._shapes.parcels[owner]):
                    self._confirm(area, owner)
        return [claim for claim in claims if claim not in explained]

    def _without_groups(self, claims: list[Claim]) -> list[Claim]:
        """Explain the sums of groups.

        What is worded as a parcel's own area is a sum only if that parcel has another, or if no
        other parcel of the group has one.
        """
        with_own = sorted({self._owners[c] for c in self._claims if c.kind == Kind.OWN})

        def is_sum(claim: Claim) -> bool:
            group = self._group_of(claim)
            if group is None or len(group) == 1:
                return claim.kind == Kind.GROUP and group is not None
            owners = bisect_left(with_own, group.stop) - bisect_left(with_own, group.start)
            return claim.kind != Kind.OWN or self._owners[claim] in self._confirmed or owners <= 1

        return [claim for claim in checked(claims) if not is_sum(claim)]

    def _without_other_neighbours(self, claims: list[Claim]) -> list[Claim]:
        """Give an area to the parcel on its other side, if it agrees and its own has another.

        Free text may name the next parcel anyway: "Луг 4 га".
        """
        left = []
        for claim in claims:
            owner = self._owners[claim]
            other = claim.below if owner == claim.above else claim.above
            is_free = claim.kind == Kind.FREE or owner in self._confirmed
            if other is not None and is_free and self._agrees(claim, other):
                self._confirm(claim.area, other)
            else:
                left.append(claim)
        return left

    def _without_sums(self, claims: list[Claim]) -> list[Claim]:
        """Explain the areas that add up to their parcel or group, as those of its land uses do."""
        explained = set()
        for owner, own in self._by_owner(claims).items():
            for area in _combinations(own):
                if area.agrees_with(self._shapes.parcels[owner]):
                    self._confirm(area, owner)
                    explained.update(own)
                elif self._groups.ending_with(owner, area):
                    explained.update(own)
        return [claim for claim in claims if claim not in explained]

    def _by_owner(self, claims: Sequence[Claim]) -> dict[int, list[Claim]]:
        by_owner = defaultdict(list)
        for claim in claims:
            by_owner[self._owners[claim]].append(claim)
        return by_owner

    def _report(self, claims: Sequence[Claim]) -> None:
        """Warn of each area that no rule explains, unless it is only that of a part of its parcel."""
        part_lines = []
        scopes = {c: s for own in self._alike.values() for c, s in self._scopes(own).items()}
        for claim in checked(claims):
            owner = self._owners[claim]
            measured = self._groups.area(range(owner, owner + 1))
            is_total = claim.kind in (Kind.TOTAL, Kind.GROUP)
            if is_total and (len(scopes[claim]) > 1 or owner in self._confirmed):
                self.parcels[owner].has_area_mismatch |= len(scopes[claim]) == 1
                self._warn(claim, self._groups.area(scopes[claim]))
            elif owner in self._confirmed and _is_part(claim, measured):
                part_lines.append(claim.line)
            elif owner in self._confirmed or claim.kind == Kind.FREE or claim.is_of_contour:
                self._account.unexplained_lines.append(claim.line)
            else:
                self._record(claim.area, owner)
                self.parcels[owner].has_area_mismatch = True
                self._warn(claim, measured)
        if part_lines:
            message = Message(
                "Lines taken for the areas of parts of a parcel: {lines}.",
                lines=line_ranges(part_lines),
            )
            self._account.log.append(message)

    def _scopes(self, totals: Sequence[Claim]) -> dict[Claim, range]:
        """Return the parcels that each of some like totals should add up, for its warning.

        One below its parcels reaches up to the last such total, and one above them down to the
        next. A second total in one place is of all parcels, and one under a heading of that parcel.
        """
        count = len(self.parcels)
        scopes = {}
        start, end = 0, count
        for total in totals:
            if (owner := self._owners[total]) != total.below:
                scopes[total] = range(start, owner + 1) or range(count)
                start = owner + 1
        for total in reversed(totals):
            if (owner := self._owners[total]) == total.below:
                scopes[total] = range(owner, end) or range(count)
                end = owner
        for total in totals:
            if total.is_settled and total.kind == Kind.TOTAL:
                scopes[total] = range(self._owners[total], self._owners[total] + 1)
        return scopes

    def _warn(self, claim: Claim, measured: Enclosed) -> None:
        units = {HECTARE: Message("ha"), SQUARE_METRE: Message("m²"), None: Message("with no unit")}
        message = Message(
            "Line {number} states an area of {size:.10g} {unit}, but the points enclose {found:.2f} "
            "m² ({hectares:.4f} ha). Check how the file was read, and the coordinates.",
            number=claim.line,
            size=float(claim.area.size),
            unit=units[claim.area.unit],
            found=measured.plane,
            hectares=float(hectares(measured.plane)),
        )
        self._account.issues.append(Issue(message, lines=[claim.line]))


def _combinations(claims: Sequence[Claim]) -> list[StatedArea]:
    """Return the sum of several areas in one unit, as of parts, and the first less the rest."""
    if len({claim.area.unit for claim in claims}) != 1 or len(claims) == 1:
        return []
    first, *others = (claim.area for claim in claims)
    rest = sum(area.size for area in others)
    return [StatedArea(first.size + sign * rest, first.unit) for sign in (1, -1)]


def _is_part(claim: Claim, measured: Enclosed) -> bool:
    """Whether an area has words of its own, and is smaller than its parcel: "Сад 0,05 га"."""
    return claim.is_qualified and claim.area.size * (claim.area.unit or 1) < measured.plane
