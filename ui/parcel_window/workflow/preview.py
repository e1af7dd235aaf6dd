"""From a file to its measured parcels: the importer, a move to the target system, and the areas."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsCoordinateTransformContext, QgsProcessingException

from ....algorithms.importers.imported import Imported
from ....formats import InputFile
from ....formats.cadastre import is_exchange_file
from ....formats.catalogue import MOST_LISTED
from ....geodesy import GeodesyError
from ....toolkit.compat import is_null
from ....toolkit.crs import Crs
from ....toolkit.expressions import named_crs
from ....toolkit.text import tr, translate
from .catalogues import CatalogueSource
from .crs_suggestions import (
    contradiction,
    evident_system,
    named_offers,
    system_offers,
    target_offers,
    whereabouts,
)
from .exchange_files import ExchangeSource
from .records import LOCAL, Choices, Examination, ParcelRow
from .runner import Log, Steps, taking_steps

_LONG_FILE = 5000  # rows, which take long enough to read that they are shown first


def examine(choices: Choices, log: Log, transforms: QgsCoordinateTransformContext) -> Examination:
    """It may run on any thread. The layers that it gives belong to the main one."""
    found = Examination()
    try:
        with taking_steps(log, transforms) as steps:
            _fill(found, choices, steps)
    except GeodesyError as error:
        found.fault = translate(error.message)
    except QgsProcessingException as error:
        found.fault = str(error)
    if found.system:  # until then the steps speak of a system that is only tried
        found.warnings += log.warnings
        found.log = list(dict.fromkeys(log.lines))
    else:
        found.warnings += dict.fromkeys(row.warning for row in found.rows if row.warning)
    return found


def _fill(found: Examination, choices: Choices, steps: Steps) -> None:
    file = InputFile(choices.path)
    kind = ExchangeSource if is_exchange_file(file) else CatalogueSource
    source = kind(file, choices)
    found.rows, found.layout, found.has_columns, _ = source.table
    if len(found.rows) > _LONG_FILE:
        steps.log.listed.emit(Examination(rows=list(found.rows), layout=found.layout))
    if len(found.rows) == MOST_LISTED:
        found.warnings.append(
            tr("The table shows the first {count} rows. All are read.", count=MOST_LISTED)
        )
    tried = _settle_system(found, choices, source)
    imported, table = source.read(steps, tried)
    found.rows, found.layout, found.has_columns, middle = table
    if found.system and imported.layers:
        # An exchange file that states its system is read in it, even if the user says "local".
        found.crs = Crs.if_known(steps.layer(imported.layers["OUTPUT"]).crs())
        found.system = found.crs.dated_definition if found.crs else LOCAL
    if found.crs and middle:
        found.whereabouts = whereabouts(found.crs, middle)
        found.targets = target_offers(found.crs, middle)
    layers = imported.results()
    try:
        _measure(found, choices, steps, imported, source.name_field)
    finally:
        found.drawn = steps.hand_over(layers["OUTPUT"])


def _settle_system(
    found: Examination, choices: Choices, source: CatalogueSource | ExchangeSource
) -> Crs | None:
    """Returns the system to read the file in. Until the user chooses, any that fits will draw it."""
    found.systems = system_offers(source.table.middle, source.is_order_open)
    named = named_offers(found.systems, source.heading)
    found.systems.sort(key=lambda offer: not (offer.fits and offer in named))
    likely = named if any(offer.fits for offer in named) else found.systems
    found.system = choices.system or source.stated_system()
    if not found.system:
        found.system, warning = evident_system(likely, choices.last_system)
        found.warnings += filter(None, [warning])
    if not found.system:
        return found.systems[0].system.crs
    found.warnings += filter(None, [contradiction(named, found.system)])
    found.crs = None if found.system == LOCAL else named_crs(found.system)
    return found.crs


def _measure(
    found: Examination, choices: Choices, steps: Steps, imported: Imported, name_field: str
) -> None:
    shared = {"TRUST_CRS": choices.trusted, "POINT_ERROR": choices.point_error}
    found.for_statement = {**shared, "NAME_FIELD": name_field}
    parcels = imported.layers["OUTPUT"]
    land_uses = imported.layers.get("LAND_USES")
    wanted = (offer.system for offer in found.targets)
    found.target = next((one for one in wanted if one.crs.definition == choices.target), None)
    if found.target:
        move = {
            **shared,
            "SYSTEM": int(found.target.family or 0),
            "ZONE": found.target.zone,
            "FIELD": choices.field_path if found.changes_datum else None,
        }
        moved = steps.run("reprojecttozone", INPUT=parcels, ROUND=True, **move)
        parcels = moved["OUTPUT"]
        found.for_statement.update(SOURCE_NOTE=moved["SOURCE_NOTE"], DECIMALS=moved["DECIMALS"])
        if found.changes_datum:
            found.warnings.append(moved["SOURCE_NOTE"])
        if land_uses:
            land_uses = steps.run("reprojecttozone", INPUT=land_uses, ROUND=True, **move)["OUTPUT"]
    areas = steps.run("parcelarea", INPUT=parcels, **shared)["OUTPUT"]
    rows = _parcel_rows(steps, imported, areas, name_field)
    found.parcels = [
        row if found.system else row._replace(ellipsoidal=None, note="") for row in rows
    ]
    found.areas = steps.hand_over(areas)
    found.land_uses = steps.hand_over(land_uses) if land_uses else None


def _parcel_rows(
    steps: Steps, imported: Imported, areas: str, name_field: str
) -> Iterator[ParcelRow]:
    drawn = steps.layer(imported.layers["OUTPUT"]).getFeatures()
    measured = steps.layer(areas).getFeatures()
    for number, (parcel, original, feature) in enumerate(zip(imported.parcels, drawn, measured), 1):
        values = {
            name: None if is_null(feature[name]) else feature[name]
            for name in (name_field, "area_grid", "area_ell", "area_note")
        }
        yield ParcelRow(
            name=values[name_field] or str(number),
            plane=values["area_grid"],
            ellipsoidal=values["area_ell"],
            recorded=parcel.recorded,
            departs=parcel.departs,
            note=values["area_note"] or "",
            drawn_id=original.id(),
            box=original.geometry().boundingBox(),
        )
