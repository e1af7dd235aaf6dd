"""The tool that brings surveyed boundaries onto their registered neighbours and the title's area."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import count
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...geodesy.boundary_fit.boundaries import Cause
from ...geodesy.rounding import CENTIMETRES, MILLIMETRES
from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.corners import CornerNames, corners_parameter
from ...toolkit.crs import Crs
from ...toolkit.geometry import OverlayError
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import Layer, input_layer, trust_parameter
from ...toolkit.job import Job, parameters
from ...toolkit.neighbours import (
    ChosenProjection,
    is_in_metres,
    neighbour_field_parameter,
    neighbours_parameter,
    parcel_projection,
)
from ...toolkit.outputs import FieldSet, Origin, origin_of, warn_of_old_coordinates
from ...toolkit.text import first_few, refusal, tr
from ...toolkit.zoning import system_parameters
from .fitting.fitter import GroupFitter
from .fitting.naming import CornerNamer
from .fitting.old_fields import stale_fields, update_fields
from .fitting.output import corner_fields, fit_fields, write_parcels
from .fitting.records import Named, Surveyed
from .fitting.registered import Registered, surroundings_of
from .fitting.shifts import ShiftList, locality_parameter, shift_fields
from .fitting.survey import groups, read_survey
from .fitting.wanted_area import WantedAreas, wanted_area_parameters

_MAX_PARCELS = 2000  # in one run, since their areas are solved together; the help gives this number
_DEFAULT_TOLERANCE = 0.3  # metres: a corner's permitted error in a village
_MAX_TOLERANCE = 5  # metres; a greater number is likely to be centimetres
# A boundary moves by up to one tolerance. It then looks for corners within one more, and for those
# that they would bring near.
_REACH_TOLERANCES = 3
_MAX_NAMES_IN_ORIGIN = 5


class FitParcel(Algorithm):
    """The tool “Fit a parcel to its neighbours”. docs/fitting.md describes it."""

    ID = "fitparcel"
    GROUP = "exchange"
    GUIDE = GuidePage.NEIGHBOURS
    TAGS = (
        "fit, snap, adjust, neighbours, overlap, gap, boundary, parcel, title, area, "
        "узгодити, підігнати, прив’язати, суміжні, суміжники, накладання, межа, ділянка, площа"
    )

    def displayName(self) -> str:
        return tr("Fit a parcel to its neighbours")

    def help(self) -> Help:
        return [
            tr(
                "Brings a surveyed boundary onto its registered neighbours and, on request, to the "
                "title's area."
            ),
            tr(
                "Within the tolerance, a corner takes a registered corner's coordinates and name, or "
                "goes onto a neighbour's side, and a registered corner beside a side is inserted in "
                "it. Registered corners never move. The others are rounded, and give the title's "
                "area by the least shifts. The log lists every shift."
            ),
            tr(
                "A parcel that cannot be fitted within the tolerance is kept as it is, with the "
                "reason. Parcels that share corners keep sharing them, and those that are not "
                "selected are neighbours. One run takes up to 2000 parcels."
            ),
            [*corner_fields(), *fit_fields()],
            tr("The shifts have:"),
            shift_fields(),
        ]

    def field_sets(self) -> list[FieldSet]:
        return [FieldSet(corner_fields()), FieldSet(fit_fields()), FieldSet(shift_fields())]

    def declare(self) -> Iterator[Any]:
        yield parameters.parcels()
        yield neighbours_parameter(
            tr("The registered parcels, in any coordinate system. They never move.")
        )
        help = tr("How near a corner or a side must be, and the most that the boundary may move.")
        yield parameters.not_negative(
            parameters.number("TOLERANCE", tr("Tolerance, m"), help, _DEFAULT_TOLERANCE)
        )
        yield from wanted_area_parameters()
        yield locality_parameter()
        yield parameters.integer(
            "DECIMALS",
            tr("Decimals of the free corners"),
            tr("2 rounds them to the centimetre, and 3 to the millimetre."),
            default=CENTIMETRES,
        )
        yield from system_parameters()
        help = tr("Such as the cadastral number.")
        yield parameters.advanced(
            parameters.field("NAME_FIELD", tr("Field with the parcel's name"), help)
        )
        yield parameters.advanced(neighbour_field_parameter())
        yield parameters.advanced(corners_parameter())
        yield trust_parameter()
        help = tr("Every parcel: fitted, or as it was if it is refused.")
        yield parameters.sink("OUTPUT", tr("Fitted parcels"), help)
        help = tr("A line from each corner's old position to its new one.")
        yield parameters.optional_sink(
            "SHIFTS", tr("Shifts"), help, parameters.LINES, by_default=True
        )
        yield QgsProcessingOutputNumber("FITTED", tr("Parcels fitted"))
        yield QgsProcessingOutputNumber("REFUSED", tr("Parcels refused"))
        yield QgsProcessingOutputString("SOURCE_NOTE", tr("Where the coordinates came from"))

    def execute(self, job: Job) -> Results:
        layer = input_layer(job, "INPUT", job.text("NAME_FIELD"))
        if layer.count == 0 or layer.count > _MAX_PARCELS:
            raise refusal(
                "There are {count} parcels, but one run takes from 1 to {limit}. Select some.",
                count=layer.count,
                limit=_MAX_PARCELS,
            )
        run = _Run(job, layer)
        run.fit()
        origin = run.origin()
        update_fields(layer, self.known_field_sets(), run.results.values())
        if run.has_moved:
            stale = stale_fields(job.text("CORNERS_FIELD")) if run.shifts.largest else []
            warn_of_old_coordinates(layer, self.known_field_sets(), also=stale)
        results: Results = {
            "OUTPUT": write_parcels(job, layer, run.parcels, run.results, run.crs, origin),
            "FITTED": len(run.results),
            "REFUSED": len(run.parcels) - len(run.results),
            "SOURCE_NOTE": origin.text,
        }
        if job.is_given("SHIFTS"):
            results["SHIFTS"] = run.shifts.write(run.crs, origin)
        return results


class _Run:
    """One execution of the tool: its settings, its parcels and their results."""

    def __init__(self, job: Job, layer: Layer) -> None:
        self._job = job
        self._layer = layer
        self._tolerance = _checked_tolerance(job.number("TOLERANCE"))
        self._decimals = _checked_decimals(job.integer("DECIMALS"))
        self._reach = _REACH_TOLERANCES * self._tolerance
        wanted = WantedAreas(job, layer)
        projection = self._projection = parcel_projection(job, layer)
        names = CornerNames(layer, job.text("CORNERS_FIELD"))
        self.crs = projection.overlay_crs
        self.parcels = list(read_survey(layer, projection, names, wanted))
        self.results: dict[Surveyed, Named] = {}
        self.shifts = ShiftList(job)
        self._registered = Registered(job, layer, projection, names, self.parcels, self._reach)
        self._free_numbers = self._unused_numbers()
        self._overlap_warnings: list[str] = []

    @property
    def has_moved(self) -> bool:
        """Whether any coordinates have changed."""
        return self.shifts.largest > 0 or isinstance(self._projection, ChosenProjection)

    def fit(self) -> None:
        """Fit each group of parcels, and log the refusals."""
        log = self._job.log
        usable = [parcel for parcel in self.parcels if not parcel.refusal]
        self._tell_of_planes(usable)
        done = 0
        for group in groups(self.parcels, self.crs, self._reach):
            try:
                self._fit_group(group, _common_plane(group))
            except OverlayError:
                for parcel in group:
                    parcel.refusal = parcel.refusal or tr(
                        "The parcel cannot be laid over those round it. Check whether any of them "
                        "crosses itself."
                    )
            done += len(group)
            log.set_progress(100 * done / len(self.parcels))
        self._registered.summarise()
        self._warn_if_neighbours_moved()
        log.warn_of_each(
            [
                tr("{parcel} is not fitted. {reason}", parcel=parcel.name, reason=parcel.refusal)
                for parcel in usable
                if parcel.refusal
            ]
        )
        log.warn_of_each(self._overlap_warnings)

    def origin(self) -> Origin:
        """Return the history of the output's coordinates. A fit that moves nothing adds nothing."""
        origin = origin_of(self._layer)
        if isinstance(self._projection, ChosenProjection):
            origin += self._projection.origin
        if not self.shifts.largest:
            return origin
        causes = self.shifts.causes
        is_one = len(self.parcels) == 1
        sentences = []
        if causes - {Cause.ROUNDING, Cause.AREA}:
            sentences.append(
                tr("The boundary was fitted to its neighbours.")
                if is_one
                else tr("The boundaries were fitted to their neighbours.")
            )
        if Cause.AREA in causes:
            sentences.append(
                tr("The boundary was adjusted to the title's area.")
                if is_one
                else tr("Where a title's area was given, the boundary was adjusted to it.")
            )
        sentences = sentences or [tr("The corners were rounded.")]
        sentences.append(tr("The largest shift is {shift:.3f} m.", shift=self.shifts.largest))
        if other_crs := self._registered.other_crs:
            sentences.append(
                tr("The neighbours' corners were converted from {crs}.", crs=other_crs.title)
            )
        if refused := [parcel.label for parcel in self.parcels if parcel.refusal]:
            names = first_few(refused[:_MAX_NAMES_IN_ORIGIN], len(refused))
            sentences.append(tr("Not fitted: {names}.", names=names))
        return origin + Origin.of_move(" ".join(sentences))

    def _tell_of_planes(self, parcels: list[Surveyed]) -> None:
        """Log the planes, and warn if a title's area is likely to be on another."""
        log = self._job.log
        planes = list(dict.fromkeys(parcel.plane for parcel in parcels))
        for plane in filter(None, planes):
            log.info(tr("Plane areas are in {crs}.", crs=plane.title))
        theirs = self._registered.other_crs
        if theirs and is_in_metres(theirs) and theirs not in planes:
            has_areas = any(math.isfinite(parcel.wanted) for parcel in parcels)
            (log.warn if has_areas else log.info)(
                tr(
                    "The neighbours are in {crs}, where their corners and all areas have other "
                    "figures. If that is the system of registration, choose it under “Coordinate "
                    "system”.",
                    crs=theirs.title,
                )
            )

    def _warn_if_neighbours_moved(self) -> None:
        """Warn if the whole of NEIGHBOURS was taken for the surveyed parcels."""
        layer = self._layer
        is_whole = layer.whole is layer and len(self.parcels) > 1
        is_given_twice = any(_is_same(layer, other) for other in self._registered.layers[1:])
        if is_whole and is_given_twice and self.shifts.largest:
            self._job.log.warn(
                tr(
                    "The parcels and their neighbours are one layer, so all of them count as "
                    "surveyed, and registered corners may have moved. Select the surveyed parcels, "
                    "and tick “Selected features only”."
                )
            )

    def _fit_group(self, group: list[Surveyed], plane: Crs | None) -> None:
        neighbours = self._registered.near(group, plane)
        surroundings = surroundings_of(neighbours, self._tolerance, self._decimals)
        fitter = GroupFitter(group, neighbours, surroundings, self.crs, plane)
        fitted = fitter.fit()
        self._overlap_warnings += fitter.overlaps_with_refused(fitted)
        namer = CornerNamer(fitted, neighbours, self._free_numbers)
        for one in fitted:
            result = self.results[one.parcel] = Named(one, namer.names(one))
            self.shifts.add(*result)

    def _unused_numbers(self) -> Iterator[int]:
        """Yield numbers for new corners. The layers are read only when the first is needed."""
        yield from count(self._registered.highest_number(self._job.text("CORNERS_FIELD")) + 1)


def _common_plane(group: list[Surveyed]) -> Crs | None:
    """Return the plane of a group's first usable parcel, and refuse those that are on another."""
    usable = [parcel for parcel in group if not parcel.refusal]
    plane = usable[0].plane
    for parcel in usable:
        if plane and parcel.plane and parcel.plane != plane:
            parcel.refusal = tr(
                "The parcel's area is measured in {own}, and that of the parcels beside it in "
                "{other}. Choose one system for all under “Coordinate system”.",
                own=parcel.plane.title,
                other=plane.title,
            )
    return plane


def _is_same(layer: Layer, other: Layer) -> bool:
    return (layer.source.uri, layer.source.subset) == (other.source.uri, other.source.subset)


def _checked_tolerance(tolerance: float) -> float:
    if not 0 < tolerance <= _MAX_TOLERANCE:
        raise refusal(
            "The tolerance is {tolerance:g} m. Give metres, more than 0 and at most {most}, such as 0.3.",
            tolerance=tolerance,
            most=_MAX_TOLERANCE,
        )
    return tolerance


def _checked_decimals(decimals: int) -> int:
    if decimals not in (CENTIMETRES, MILLIMETRES):
        raise refusal(
            "The count of decimals is {decimals}. Give 2, as the cadastre takes, or 3.",
            decimals=decimals,
        )
    return decimals
