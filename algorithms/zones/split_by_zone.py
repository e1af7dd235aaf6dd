"""Write a GeoPackage with a layer for each zone."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingParameterFileDestination,
    QgsWkbTypes,
)

from ...toolkit.algorithm import Algorithm, Help, Results
from ...toolkit.crs import Regions, System, Zone
from ...toolkit.guide import GuidePage
from ...toolkit.inputs import Batch, input_layer, is_trusted, to_geographic, trust_parameter
from ...toolkit.job import Job, chosen_operation, operation_parameter, parameters
from ...toolkit.outputs import Origin, Output, move_features, origin_of, warn_of_old_coordinates
from ...toolkit.text import refusal, tr
from ...toolkit.zoning import (
    NO_ZONE,
    ZoneChoice,
    ZoneConversion,
    datum_origin,
    project,
    system_parameter,
)
from .zone_groups import ZoneBatch, ZoneGroups

_READING_PERCENT = 20  # per cent of the progress bar for grouping the features


class SplitByZone(Algorithm):
    """The tool that puts each feature, or each piece of one, into the layer of its own zone."""

    ID = "splitbyzone"
    GROUP = "zones"
    GUIDE = GuidePage.ZONES
    TAGS = (
        "gauss, kruger, zone, split, cut, border, UCS-2000, SK-42, SK-63, "
        "гаусс, крюгер, зона, розділити, розрізати, межа, УСК-2000, СК-42, СК-63"
    )

    def displayName(self) -> str:
        return tr("Split by zone")

    def help(self) -> Help:
        return [
            tr(
                "Writes a GeoPackage with a layer for each zone, each in its own coordinate system."
            ),
            tr(
                "A feature goes whole to the zone of its middle, or on request is cut at the zones' "
                "borders. The pieces keep its attributes, Z and M; arcs that are cut become chords. "
                "An invalid geometry is not cut."
            ),
            tr(
                "The layers are named zone_5, zone_6 and so on. Features that have no zone go "
                "unchanged to the layer no_zone, and the log says why. An existing file is replaced."
            ),
            tr(
                "The projection is good to 0.001 mm, and a cut to 1 mm. A change of datum is only as "
                "good as its operation, usually 1 to 5 m."
            ),
        ]

    def declare(self) -> Iterator[Any]:
        yield parameters.source("INPUT", tr("Input layer"), tr("A layer in any coordinate system."))
        yield system_parameter()
        yield parameters.flag(
            "CUT",
            tr("Cut features at the zones' borders"),
            tr("Otherwise each feature goes whole to the zone of its middle."),
        )
        yield parameters.flag(
            "LOAD", tr("Open the zones' layers"), tr("Add the layers to the project."), default=True
        )
        yield operation_parameter()
        yield trust_parameter()
        yield parameters.with_help(
            QgsProcessingParameterFileDestination("OUTPUT", tr("Zones"), "GeoPackage (*.gpkg)"),
            tr("A GeoPackage with a layer for each zone."),
        )
        yield QgsProcessingOutputMultipleLayers("OUTPUT_LAYERS", tr("The zones' layers"))

    def execute(self, job: Job) -> Results:
        path = job.output_file("OUTPUT")
        if Path(path).suffix.lower() != ".gpkg":
            raise refusal(
                "The output “{path}” must be a GeoPackage: end its name with .gpkg.", path=path
            )
        choice = ZoneChoice(System(job.choice("SYSTEM")), chosen_operation(job))
        conversion = ZoneConversion(job, input_layer(job, "INPUT"), choice, is_trusted(job))
        warn_of_old_coordinates(conversion.layer, self.known_field_sets())
        layers = _write_zones(job, conversion, path)
        project = job.context.project()
        if job.flag("LOAD") and project is not None:
            for name, uri in layers.items():
                details = QgsProcessingContext.LayerDetails(name, project, "OUTPUT_LAYERS")
                details.forceName = True
                job.context.addLayerToLoadOnCompletion(uri, details)
        return {"OUTPUT": path, "OUTPUT_LAYERS": list(layers.values())}


def _write_zones(job: Job, conversion: ZoneConversion, path: str) -> dict[str, str]:
    """Write a layer for each zone into a GeoPackage, and return the layers' URIs by name.

    Each zone gets a pass of its own, because a GeoPackage takes one writer at a time.
    """
    log = job.log
    layer = conversion.layer
    groups = ZoneGroups(conversion, is_cutting=job.flag("CUT"))
    geometry_type = layer.geometry_type
    if groups.is_cutting:
        geometry_type = QgsWkbTypes.multiType(geometry_type)
    groups.read((0, _READING_PERCENT))
    numbers = sorted(groups.counts)
    if max(numbers, default=NO_ZONE) == NO_ZONE:
        log.report_tallies()
        if isinstance(conversion.system, Regions):
            raise refusal(
                "No feature's region can be told from its place. Use “Reproject to Gauss-Krüger "
                "zone”, and choose the region there."
            )
        if conversion.bounds:
            conversion.layer_zone()  # may raise a more specific refusal
        raise refusal("No feature could be given a zone, so there is nothing to write.")

    percents = np.linspace(_READING_PERCENT, 100, len(numbers) + 1)
    layers: dict[str, str] = {}
    for number, progress in zip(numbers, zip(percents, percents[1:])):
        name = _layer_name(number)
        zone = None if number == NO_ZONE else conversion.zone(number)
        crs = zone.crs if zone else conversion.source
        origin = origin_of(layer) + (datum_origin(conversion) if zone else Origin())
        table = Output(
            job, layer.fields, geometry_type, crs.qgis, layer, table=(path, name), origin=origin
        )
        for zone_batch in groups.batches_of(number, progress):
            if zone:
                _project(conversion, zone_batch, zone)
            table.write(zone_batch.features)
        table.close()
        layers[name] = table.id
        count = groups.counts[number]
        log.info(tr("{layer}: {crs}. Features: {count}.", layer=name, crs=crs.title, count=count))
    return layers


def _project(conversion: ZoneConversion, zone_batch: ZoneBatch, zone: Zone) -> None:
    batch = Batch(conversion.layer, zone_batch.features)
    latitude, longitude = zone_batch.degrees or to_geographic(batch, conversion.route)
    northing, easting = project(batch, conversion.source, zone, latitude, longitude)
    move_features(batch, northing, easting)


def _layer_name(number: int) -> str:
    if number == NO_ZONE:
        return "no_zone"
    return f"zone_{number}" if number else "zone"
