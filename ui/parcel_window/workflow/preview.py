"""The building of a preview: import a file, reproject and fit its parcels, measure and check them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import count
from typing import Any, Union

from qgis.core import QgsCoordinateTransformContext, QgsVectorLayer

from ....algorithms.importers.imported import Imported
from ....algorithms.parcels.fitting.wanted_area import typed_square_metres
from ....formats import InputFile
from ....formats.cadastre import is_exchange_file
from ....formats.catalogue import MAX_LISTED_ROWS, SEE_WINDOW
from ....geodesy.areas.measure import hectares
from ....toolkit.compat import is_null
from ....toolkit.corners import field_text
from ....toolkit.crs import Crs, KnownSystem, System, known_systems, saved_town_systems
from ....toolkit.expressions import named_crs
from ....toolkit.inputs import no_ellipsoid_note
from ....toolkit.job import Log
from ....toolkit.text import tr, translate
from ...runner import LogRecorder, Runner, open_runner
from ...worker import INPUT_ERRORS, error_message
from . import crs_suggestions
from .among_neighbours import AmongNeighbours
from .catalogues import CatalogueSource
from .crs_suggestions import SavedTowns
from .exchange_files import ExchangeSource
from .map_selection import MapSource
from .neighbourhood import Around, find_neighbours
from .order_offer import offered_order
from .records import LOCAL, Choices, FileTable, ParcelRow, Preview
from .sketch import Sketcher

Source = Union[CatalogueSource, ExchangeSource, MapSource]

_LONG_FILE_ROWS = 5000  # more take so long to import that the rows are shown first


def build_preview(
    choices: Choices,
    log: LogRecorder,
    transforms: QgsCoordinateTransformContext,
    source: Source | None = None,
) -> Preview:
    """Return the preview of a file, with any error in it.

    `source` is that of a preview whose choices do not differ in how the file is read. It spares that.
    This may run on any thread. The preview's layers belong to the main thread.
    """
    preview = Preview(source=source)
    try:
        with open_runner(log, transforms) as runner:
            _fill(preview, choices, runner)
    except INPUT_ERRORS as error:
        preview.error = error_message(error)
    if preview.system:  # otherwise the messages are about a system that was only tried
        preview.warnings += log.warnings
        preview.log = [line for line in dict.fromkeys(log.lines) if line != translate(SEE_WINDOW)]
    else:
        preview.warnings += dict.fromkeys(row.warning for row in preview.table.rows if row.warning)
    return preview


def _fill(preview: Preview, choices: Choices, runner: Runner) -> None:
    if choices.on_map:
        preview.source = MapSource(choices.on_map)
    source = preview.source = preview.source or _listed(choices, runner.log)
    runner.log.name_field = source.name_field
    preview.table = source.table
    if len(preview.table.rows) == MAX_LISTED_ROWS:
        preview.warnings.append(
            tr("The table shows the first {count} rows. All are read.", count=MAX_LISTED_ROWS)
        )
    saved_towns = saved_town_systems()
    reading_crs = _settle_system(preview, choices, source, saved_towns)
    imported, preview.table = source.read(runner, reading_crs, choices.selection)
    if preview.system and imported.layers:
        # An exchange file that states its system is read in it, even if the user says "local".
        preview.crs = Crs.if_known(runner.layer(imported.layers["OUTPUT"]).crs())
        preview.system = preview.crs.dated_definition if preview.crs else LOCAL
    if preview.crs and (median_point := preview.table.median_point):
        preview.location = crs_suggestions.location(preview.crs, median_point)
        preview.targets = crs_suggestions.target_options(saved_towns, preview.crs, median_point)
        chosen = (one.system for one in preview.targets if one.definition == choices.target)
        preview.target = next(chosen, None)
    layers = imported.results()
    try:
        _measure(preview, choices, runner, imported, source.name_field)
    finally:
        preview.drawn = runner.hand_over(layers["OUTPUT"])
    if preview.table.selection is not None:
        preview.offer = offered_order(preview.table.selection, preview.parcels, reading_crs)


def _listed(choices: Choices, log: LogRecorder) -> Source:
    """Return a file with its rows listed. Those of a long one are shown at once."""
    file = InputFile(choices.path)
    kind = ExchangeSource if is_exchange_file(file) else CatalogueSource
    source = kind(file, choices)
    if len(source.table.rows) > _LONG_FILE_ROWS:
        log.listed.emit(Preview(FileTable(list(source.table.rows), source.table.layout)))
    return source


def _parcel_numbers(preview: Preview) -> Iterable[int]:
    """Return each parcel's number in the file, which it keeps if others are left out."""
    selection = preview.table.selection
    indexes = count() if selection is None else selection.applied.parcel_indexes
    return (index + 1 for index in indexes)


def _name_by_numbers(parcels: QgsVectorLayer, name_field: str, numbers: Iterable[int]) -> None:
    """Name each parcel that has no name by its number, so that every message can name it."""
    field = parcels.fields().indexOf(name_field)
    names = {
        parcel.id(): {field: str(number)}
        for number, parcel in zip(numbers, parcels.getFeatures())
        if not field_text(parcel, field)
    }
    parcels.dataProvider().changeAttributeValues(names)


def _settle_system(
    preview: Preview, choices: Choices, source: Source, saved_towns: SavedTowns
) -> Crs | None:
    """Set the preview's system, and return the CRS in which to read the file.

    If the user has still to choose, the first system that fits is used to draw the parcels.
    """
    point = source.table.median_point
    preview.systems = crs_suggestions.system_options(point, source.may_swap_axes)
    named = crs_suggestions.named_options(preview.systems, source.top_text, point)
    preview.systems.sort(key=lambda option: not (option.fits and option in named))
    likely = named if any(option.fits for option in named) else preview.systems
    towns = crs_suggestions.town_options(saved_towns, point, source.may_swap_axes)
    preview.system = choices.system or source.stated_system()
    if not preview.system:
        preview.system, warning = crs_suggestions.default_system(likely, towns, choices.last_system)
        preview.warnings += filter(None, [warning])
    first_fitting = preview.systems[0].system.crs
    preview.systems = crs_suggestions.with_towns(preview.systems, towns)
    if not preview.system:
        return first_fitting
    preview.warnings += filter(None, [crs_suggestions.top_text_warning(named, preview.system)])
    preview.crs = None if preview.system == LOCAL else named_crs(preview.system)
    return preview.crs


def _measure(
    preview: Preview, choices: Choices, runner: Runner, imported: Imported, name_field: str
) -> None:
    """Reproject and fit the parcels if that is asked for, measure them, and check them."""
    shared: dict[str, Any] = {"TRUST_CRS": choices.is_trusted, "POINT_ERROR": choices.point_error}
    preview.statement_parameters = {**shared, "NAME_FIELD": name_field}
    original = parcels = imported.layers["OUTPUT"]
    _name_by_numbers(runner.layer(parcels), name_field, _parcel_numbers(preview))
    land_uses = imported.layers.get("LAND_USES")
    around = find_neighbours(preview, choices, runner, parcels) if preview.system else Around()
    if choices.target is None and around.neighbours:
        _take_neighbours_system(preview, runner, around.neighbours)
    shift_field = choices.shift_field_path if preview.changes_datum else ""
    if preview.target:
        move = {
            **shared,
            **_target_parameters(preview.target),
            "FIELD": shift_field or None,
            "ROUND": True,
        }
        moved = runner.run("reprojecttozone", INPUT=parcels, **move)
        parcels = moved["OUTPUT"]
        preview.statement_parameters |= {key: moved[key] for key in ("SOURCE_NOTE", "DECIMALS")}
        if preview.changes_datum:
            preview.warnings.append(moved["SOURCE_NOTE"])
        if land_uses:
            land_uses = runner.run("reprojecttozone", INPUT=land_uses, **move)["OUTPUT"]
        around = Around(*(_moved_alike(preview, runner, layer, move) for layer in around))

    among = None
    if preview.system and (any(around) or choices.on_map or choices.fitting):
        sketcher = Sketcher(preview, runner, original, shift_field)
        among = AmongNeighbours(preview, choices, runner, around, sketcher)
        parcels = among.named_as_typed(parcels, _parcel_numbers(preview))
        if choices.fitting:
            parcels = among.fit(parcels, runner.layer(original))
            # The neighbours' corners may have more decimals than the file.
            preview.statement_parameters.pop("DECIMALS", None)
    areas = runner.run("parcelarea", INPUT=parcels, **shared)["OUTPUT"]
    rows = _parcel_rows(runner, imported, areas, name_field, _parcel_numbers(preview))
    preview.parcels = list(rows if preview.system else map(_in_any_system, rows))
    if choices.fitting and choices.fitting.is_to_area:
        typed = choices.fitting.typed_area
        preview.parcels = [
            _with_typed_area(_with_area_mended(row), typed) for row in preview.parcels
        ]
    _warn_of_crossings(Log(runner.log), imported, preview.parcels)
    if among:
        among.check(parcels, land_uses)
    preview.areas = runner.hand_over(areas)
    preview.land_uses, preview.neighbours, preview.rest = (
        runner.hand_over(layer) if layer else None for layer in (land_uses, *around)
    )


def _take_neighbours_system(preview: Preview, runner: Runner, neighbours: str) -> None:
    """Make the neighbours' system the target, if it is one of those offered, and say so.

    Only there do their corners and the title's area have the figures that are registered.
    """
    crs = Crs.if_known(runner.layer(neighbours).crs())
    if crs is None or preview.crs is None or not _may_convert_unasked(preview.crs, crs):
        return
    preview.target = next((one.system for one in preview.targets if one.system.crs == crs), None)
    if preview.target is None:
        return
    tell = preview.warnings.append if preview.changes_datum else runner.log.pushInfo
    tell(
        tr(
            "The parcel is converted into {crs}, since its neighbours are in that system. For "
            "another, choose it in “The statement's coordinate system”.",
            crs=crs.title,
        )
    )


def _may_convert_unasked(own: Crs, other: Crs) -> bool:
    """Return whether a parcel loses nothing by leaving its own system for another.

    Degrees must go onto some plane. But a change of datum may move a parcel by metres, and the
    regional systems are those of the cadastre.
    """
    if own.is_geographic:
        return True
    regional = [one.crs for one in known_systems() if one.family == System.UCS_REGIONAL]
    leaves_regional = own in regional and other not in regional
    return own != other and own.shares_datum(other) and not leaves_regional


def _moved_alike(
    preview: Preview, runner: Runner, neighbours: str | None, move: dict[str, Any]
) -> str | None:
    """Return neighbours moved just as the parcels were, if they are on the file's datum.

    Those on another are left for the algorithms, which warn of the datum operation.
    """
    if neighbours is None:
        return None
    crs = Crs.if_known(runner.layer(neighbours).crs())
    if not (crs and preview.crs and crs.shares_datum(preview.crs)) or crs == preview.final_crs:
        return neighbours
    moved = runner.run("reprojecttozone", LogRecorder(), INPUT=neighbours, **move)["OUTPUT"]
    runner.layer(moved).setName(runner.layer(neighbours).name())
    return str(moved)


def _warn_of_crossings(log: Log, imported: Imported, parcels: list[ParcelRow]) -> None:
    """Warn of the crossed boundaries that still have an area, as one that only touches itself has.

    Of the others the measuring has told.
    """
    crossings = imported.crossings.items()
    log.warn_of_issues(issue for index, issue in crossings if parcels[index].plane is not None)


def _target_parameters(target: KnownSystem) -> dict[str, Any]:
    if target.family is None:  # a town's system
        return {"TARGET_CRS": target.crs.qgis}
    return {"SYSTEM": int(target.family), "ZONE": target.zone}


def _in_any_system(row: ParcelRow) -> ParcelRow:
    """Return a row without what depends on a system that was only tried."""
    return row._replace(ellipsoidal=None, warning=row.warning if row.plane is None else "")


def _with_area_mended(row: ParcelRow) -> ParcelRow:
    """Return a row without the importer's mismatch, if the fitting has given the recorded area."""
    is_mended = row.plane and row.recorded and hectares(row.plane) == hectares(row.recorded)
    return row._replace(has_area_mismatch=False) if is_mended else row


def _with_typed_area(row: ParcelRow, text: str) -> ParcelRow:
    """Return a row whose recorded area is the title's, if that is typed."""
    area = typed_square_metres(text, row.plane) if text and row.plane else None
    return row._replace(recorded=area) if area else row


def _parcel_rows(
    runner: Runner, imported: Imported, areas: str, name_field: str, numbers: Iterable[int]
) -> Iterator[ParcelRow]:
    drawn = runner.layer(imported.layers["OUTPUT"]).getFeatures()
    measured = runner.layer(areas).getFeatures()
    for number, parcel, original, feature in zip(numbers, imported.parcels, drawn, measured):
        values = {
            name: None if is_null(feature[name]) else feature[name]
            for name in ("area_grid", "area_ell", "area_note")
        }
        yield ParcelRow(
            number=number,
            name=original[name_field],
            plane=values["area_grid"],
            ellipsoidal=values["area_ell"],
            recorded=parcel.recorded,
            has_area_mismatch=parcel.has_area_mismatch,
            warning=(values["area_note"] or "").replace(no_ellipsoid_note(), "").strip(),
            drawn_id=original.id(),
            box=original.geometry().boundingBox(),
        )
