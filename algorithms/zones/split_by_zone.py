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
from ...toolkit.inputs import Batch, input_layer, is_trusted, locate, trust_parameter
from ...toolkit.job import Job, chosen_operation, operation_parameter, parameters
from ...toolkit.outputs import Origin, Output, move_features, origin_of, warn_of_old_coordinates
from ...toolkit.text import refusal, tr
from ...toolkit.zoning import NO_ZONE, Placement, ZoneChoice, datum_move, project, system_parameter
from .sorting import Portion, Sorting

_SORTING_PROGRESS = 20  # per cent


class SplitByZone(Algorithm):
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
        yield parameters.explained(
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
        placement = Placement(job, input_layer(job, "INPUT"), choice, is_trusted(job))
        warn_of_old_coordinates(placement.layer, self.known_field_sets())
        layers = _Splitter(job, placement, job.flag("CUT")).write(path)
        project = job.context.project()
        if job.flag("LOAD") and project is not None:
            for name, uri in layers.items():
                details = QgsProcessingContext.LayerDetails(name, project, "OUTPUT_LAYERS")
                details.forceName = True
                job.context.addLayerToLoadOnCompletion(uri, details)
        return {"OUTPUT": path, "OUTPUT_LAYERS": list(layers.values())}


class _Splitter:
    """Each zone gets a pass of its own, as a GeoPackage takes one writer at a time."""

    def __init__(self, job: Job, placement: Placement, is_cutting: bool) -> None:
        self._placement = placement
        self._job = job
        self._sorting = Sorting(placement, is_cutting)
        self._type = placement.layer.geometry_type
        if self._sorting.is_cutting:
            self._type = QgsWkbTypes.multiType(self._type)

    def write(self, path: str) -> dict[str, str]:
        """Write the layers, and return their names and addresses."""
        placement = self._placement
        layer = placement.layer
        self._sorting.read((0, _SORTING_PROGRESS))
        numbers = sorted(self._sorting.counts)
        if max(numbers, default=NO_ZONE) == NO_ZONE:
            self._job.log.report_features()
            if isinstance(placement.system, Regions):
                raise refusal(
                    "No feature's region can be told from its place. Use “Reproject to Gauss-Krüger "
                    "zone”, and choose the region there."
                )
            if placement.bounds:
                placement.layer_zone()
            raise refusal("No feature could be given a zone, so there is nothing to write.")

        marks = np.linspace(_SORTING_PROGRESS, 100, len(numbers) + 1)
        layers: dict[str, str] = {}
        for number, progress in zip(numbers, zip(marks, marks[1:])):
            name = _layer_name(number)
            zone = None if number == NO_ZONE else placement.zone(number)
            crs = zone.crs if zone else placement.source
            origin = origin_of(layer) + (datum_move(placement) if zone else Origin())
            table = Output(
                self._job,
                layer.fields,
                self._type,
                crs.qgis,
                layer,
                table=(path, name),
                origin=origin,
            )
            for portion in self._sorting.portions_of(number, progress):
                if zone:
                    self._project(portion, zone)
                table.write(portion.features)
            table.close()
            layers[name] = table.id
            count = self._sorting.counts[number]
            self._job.log.info(
                tr("{layer}: {crs}. Features: {count}.", layer=name, crs=crs.title, count=count)
            )
        return layers

    def _project(self, portion: Portion, zone: Zone) -> None:
        placement = self._placement
        batch = Batch(placement.layer, portion.features)
        latitude, longitude = portion.degrees or locate(batch, placement.route)
        northing, easting = project(batch, placement.source, zone, latitude, longitude)
        move_features(batch, northing, easting)


def _layer_name(number: int) -> str:
    if number == NO_ZONE:
        return "no_zone"
    return f"zone_{number}" if number else "zone"
