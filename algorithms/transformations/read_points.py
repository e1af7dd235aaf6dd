"""The common points that a run's parameters give: in one table, in two lists, or in a .points file."""

from __future__ import annotations

from dataclasses import dataclass

from ...formats.catalogue import Order
from ...geodesy.boxes import Box
from ...toolkit.crs import axes_of
from ...toolkit.job import Job, chosen_operation
from ...toolkit.outputs import Origin
from ...toolkit.text import refusal, tr
from .axis_order import assumed_order, warn_of_axis_order
from .conversion import Converted, changes_datum, convert_points
from .matching import match_by_name
from .point_inputs import PointInput
from .point_list import PairedLists, PointList
from .sides import Side, are_gis_titles_overruled, old_and_new, oriented_as, refuse_exchanged

FIELDS = ("FROM_X", "FROM_Y", "TO_X", "TO_Y")
SECOND_FIELDS = ("SECOND_X", "SECOND_Y", "SECOND_NAME")


@dataclass(frozen=True)
class Pairs:
    """The common points in the layer's system and in the target, and where they came from."""

    listed: PointList  # the old coordinates as they were read, with the points' labels
    source: Converted
    target: Converted
    facts: list[tuple[str, str]]
    notes: list[str]
    warnings: list[str]
    assumed_order: str  # a sentence, if the points are too few to show which coordinate is north

    @property
    def origin(self) -> Origin:
        """The facts as a history, with the error of any datum operation that moved the points."""
        text = " ".join(f"{label}: {value.removesuffix('.')}." for label, value in self.facts)
        return Origin.of_move(text, max(self.source.origin.error, self.target.origin.error))


def read_pairs(job: Job, source: Side, target: Side, layer_extent: Box) -> Pairs:
    """Return the points of POINTS, and of SECOND_LIST if it is given, and log how they were read."""
    earlier_warnings = len(job.log.warnings)
    read = _from_two_lists if job.is_given("SECOND_LIST") else _from_one_table
    lists = read(job, source, target)
    old, new = lists.old, lists.new
    # An operation leads between two datums, so it can serve only one side.
    operation = chosen_operation(job)
    is_for_target = changes_datum(new, target)
    if operation and not (is_for_target or changes_datum(old, source)):
        job.log.warn(tr("The datum does not change, so the operation given is not used."))
    in_source = convert_points(job, old, source, "" if is_for_target else operation)
    in_target = convert_points(job, new, target, operation)
    warn_of_axis_order(job.log, old, source, target, layer_extent)
    sources = "; ".join(dict.fromkeys((old.source, new.source)))
    facts = [
        (tr("Source of the common points"), sources),
        (tr("The points' old coordinates"), in_source.origin.text),
        (tr("The points' new coordinates"), in_target.origin.text),
    ]
    facts = [(label, value) for label, value in facts if value]
    warnings = job.log.warnings[earlier_warnings:]
    order = assumed_order(lists, source, target)
    return Pairs(old, in_source, in_target, facts, lists.notes, warnings, order)


def _from_one_table(job: Job, source: Side, target: Side) -> PairedLists:
    table = PointInput(job, "POINTS", FIELDS, "NAME_FIELD")
    if control := table.control_points(is_crs_stated=target.stated is not None):
        old, new, notes = control.old, control.new, control.notes
        for note in notes:
            job.log.info(note)
    else:
        old, new = table.both_pairs(target)
        notes = []
        if not any(table.fields):
            old, new = old_and_new(job.log, old, new, source, target)
    old, new = source.oriented(job.log, old), target.oriented(job.log, new)
    # Degrees, or a GIS's titles, may be in another order than the pair beside them.
    has_gis_order = old.order == Order.GIS or (new.order == Order.GIS and new.is_east_first)
    may_differ = new.is_angular or (has_gis_order and axes_of(target.crs).are_usual)
    fits_either_way = are_gis_titles_overruled(old, new) and source.fits(old.swapped)
    if (source.crs is None or fits_either_way) and may_differ and target.fits(new):
        old = oriented_as(job.log, old, new)
    if old.columns:
        job.log.info(
            tr(
                "Common points: {count}. X and Y are in columns {old_x} and {old_y} for the layer, "
                "and {new_x} and {new_y} for the target.",
                count=len(old.names),
                old_x=old.columns[0],
                old_y=old.columns[1],
                new_x=new.columns[0],
                new_y=new.columns[1],
            )
        )
    return PairedLists(old, new, notes)


def _from_two_lists(job: Job, source: Side, target: Side) -> PairedLists:
    if job.is_given("TO_X") or job.is_given("TO_Y"):
        raise refusal(
            "With a second list, leave “{unused}” and the field below it empty. The second list's "
            "own fields, such as “{instead}”, are among the advanced parameters.",
            unused=job.label("TO_X"),
            instead=job.label("SECOND_X"),
        )
    old = PointInput(job, "POINTS", FIELDS[:2], "NAME_FIELD").one_pair(source)
    new = PointInput(job, "SECOND_LIST", SECOND_FIELDS[:2], "SECOND_NAME").one_pair(target)
    refuse_exchanged(old, new, source, target)
    matches = match_by_name(source.oriented(job.log, old), target.oriented(job.log, new))
    for note in matches.notes:
        job.log.info(note)
    job.log.warn_of_each(matches.warnings)
    # Unusual axes may be a mirror image of the usual ones.
    is_local = source.crs is None and axes_of(target.crs).are_usual and target.fits(matches.new)
    old = oriented_as(job.log, matches.old, matches.new) if is_local else matches.old
    return PairedLists(old, matches.new, matches.notes)
