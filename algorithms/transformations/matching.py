"""Pairing the points of two lists by their names, and accounting for those that are left over."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Callable

import numpy as np

from ...formats import as_latin
from ...geodesy.bounds import METRES_IN_DEGREE
from ...geodesy.cancelling import checked
from ...toolkit.text import first_few, refusal, tr
from .point_list import PairedLists, PointList

_APOSTROPHES = str.maketrans("’ʼ′`", "''''")
_SPACING = re.compile(r"[\s._\-–—№#]+")
_LEADING_ZEROS = re.compile(r"(?<![\d.,])0+(?=\d)")
_MAX_REPEAT_OFFSET = 0.05  # metres from their mean, within which rows measure one point again
_MAX_LISTED = 1000  # names in one line of the log; a longer one would stall its window
_EXAMPLES = 5  # names of each list, where none match
_MIN_PAIRS = 2  # that a similarity needs


def match_by_name(old: PointList, new: PointList) -> PairedLists:
    """Return the points whose names are in both lists. Refuse lists that share too few.

    Equal names are paired first, so that “1a” and “1A” may be two points. The rest are compared
    as `loose_name` writes them.
    """
    lists = old, new
    left = [set(np.flatnonzero(points.names != "").tolist()) for points in lists]
    pairs: list[tuple[list[int], list[int]]] = []
    ambiguous = []
    for key in (str, loose_name):
        old_groups, new_groups = (_groups(p, rest, key) for p, rest in zip(lists, left))
        for name in checked(name for name in old_groups if name in new_groups):
            in_old, in_new = old_groups[name], new_groups[name]
            left[0].difference_update(in_old)
            left[1].difference_update(in_new)
            if _is_one_point(old, in_old) and _is_one_point(new, in_new):
                pairs.append((in_old, in_new))
            else:
                ambiguous.append(old.names[in_old[0]])
    pairs.sort()
    matches = PairedLists(old.averaged([o for o, _ in pairs]), new.averaged([n for _, n in pairs]))
    if ambiguous:
        matches.warnings.append(
            tr(
                "Names that stand for several different points in one list are left out: {names}. "
                "Rename or remove the wrong rows.",
                names=_listed(ambiguous),
            )
        )
    if len(pairs) < _MIN_PAIRS:
        raise _too_few_pairs(old, new, len(pairs), matches.warnings)
    _note_pairs(matches, repeated=[old.names[o[0]] for o, n in pairs if len(o) > 1 or len(n) > 1])
    for points, rest in zip(lists, left):
        # One list may well be longer. If both have names to spare, one may be misspelt.
        _note_leftovers(matches, points, sorted(rest), is_suspect=all(left))
    return matches


def loose_name(name: str) -> str:
    """Return a name with no case, spacing or leading zeros, and with look-alike letters as Latin.

    So “Рп. 07” and “pП7” are one name. A mark between two digits stays: “1.2” is not “12”.
    """

    def spacing(marks: re.Match[str]) -> str:
        before, after = marks.string[: marks.start()][-1:], marks.string[marks.end() :][:1]
        return "." if before.isdigit() and after.isdigit() else ""

    text = as_latin(unicodedata.normalize("NFC", name).upper()).translate(_APOSTROPHES)
    return _LEADING_ZEROS.sub("", _SPACING.sub(spacing, text)) or name


def _groups(
    points: PointList, indexes: Iterable[int], key: Callable[[str], str]
) -> dict[str, list[int]]:
    groups = defaultdict(list)
    for index in checked(sorted(indexes)):
        groups[key(points.names[index])].append(index)
    return groups


def _is_one_point(points: PointList, group: list[int]) -> bool:
    """Return whether the rows of one name are a point repeated, or measured again."""
    if len(group) == 1:
        return True
    places = points.north[group] + 1j * points.east[group]
    unit = METRES_IN_DEGREE if points.is_angular else 1
    return bool(np.abs(places - places.mean()).max() * unit <= _MAX_REPEAT_OFFSET)


def _note_pairs(matches: PairedLists, repeated: Sequence[str]) -> None:
    names = zip(matches.old.names, matches.new.names)
    if loose := [f"{old} = {new}" for old, new in names if old != new]:
        matches.notes.append(
            tr(
                "Names that are written differently, and taken for one: {names}.",
                names=_listed(loose),
            )
        )
    if repeated:
        matches.notes.append(
            tr(
                "Points that a list repeats within {limit:g} cm, and whose mean is used: {names}.",
                limit=_MAX_REPEAT_OFFSET * 100,
                names=_listed(repeated),
            )
        )


def _note_leftovers(
    matches: PairedLists, points: PointList, indexes: list[int], *, is_suspect: bool
) -> None:
    if indexes:
        text = tr(
            "Points that are only in “{list}”, and are not used: {names}.",
            list=points.source,
            names=_listed(points.names[indexes].tolist()),
        )
        (matches.warnings if is_suspect else matches.notes).append(text)
    if nameless := points.labels[points.names == ""].tolist():
        matches.warnings.append(
            tr(
                "Points of “{list}” that have no name, and are not used: {points}.",
                list=points.source,
                points=_listed(nameless),
            )
        )


def _listed(names: Sequence[str]) -> str:
    text = first_few(names[:_MAX_LISTED], len(names))
    return f"{text} ({len(names)})" if len(names) > _MAX_LISTED else text


def _too_few_pairs(old: PointList, new: PointList, count: int, causes: list[str]) -> Exception:
    def examples(points: PointList) -> str:
        names = list(filter(None, points.names))
        return first_few(names[:_EXAMPLES], len(names)) or tr("no names")

    return refusal(
        "Points that the two lists share by name: {count}, and at least {least} are needed. "
        "“{old}” has {old_names}; “{new}” has {new_names}. Give each point one name in both, or "
        "choose the fields with the names.{causes}",
        count=count,
        least=_MIN_PAIRS,
        old=old.source,
        old_names=examples(old),
        new=new.source,
        new_names=examples(new),
        causes="".join(f" {cause}" for cause in causes),
    )
