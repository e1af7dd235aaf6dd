"""The parameters that choose a system and its zone."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsProcessingParameterDefinition

from ..run import Job, parameters
from ..systems import (
    REGIONAL_SYSTEMS,
    Crs,
    RegionalSystem,
    Regions,
    System,
    Zone,
    ZoneSystem,
    system_names,
    zone_system,
)
from ..text import refusal, tr

_REGION_CHOICES = sorted(REGIONAL_SYSTEMS, key=lambda region: region.number)


def system_parameter(further: Sequence[str] = ()) -> QgsProcessingParameterDefinition:
    return parameters.choice(
        "SYSTEM",
        tr("Coordinate system"),
        tr(
            "The system to convert to. For Ukraine, choose UCS-2000, SK-42 or SK-63. The "
            "choices on the layer's datum change only the projection, and work anywhere."
        ),
        [*system_names(), *further],
    )


def zone_parameter(help: str) -> QgsProcessingParameterDefinition:
    return parameters.not_negative(parameters.integer("ZONE", tr("Zone number"), help))


def region_parameter() -> QgsProcessingParameterDefinition:
    return parameters.optional_choice(
        "REGION",
        tr("Region, for a regional system"),
        tr("Needed where the data could lie in more than one region."),
        [region.label for region in _REGION_CHOICES],
    )


def chosen_system(job: Job, source: Crs) -> ZoneSystem:
    return zone_system(System(job.choice("SYSTEM")), source)


def chosen_region(job: Job) -> RegionalSystem | None:
    return _REGION_CHOICES[job.choice("REGION")] if job.is_given("REGION") else None


def chosen_zone(job: Job, system: ZoneSystem) -> Zone | None:
    """None if it is left to the data, as it is where the algorithm has no ZONE and REGION."""
    if not job.algorithm.parameterDefinition("ZONE"):
        return None
    number = job.optional_integer("ZONE")
    region = chosen_region(job)
    if region is None:
        return None if number is None else system.zone(number)
    if not isinstance(system, Regions):
        raise needless_region(region, system.name)
    if number not in (None, region.number):
        raise refusal(
            "The region is {region}, but the zone is {number}. Clear one of them.",
            region=region.label,
            number=number,
        )
    return system.zone(region.number)


def needless_region(region: RegionalSystem, system: str) -> Exception:
    return refusal(
        "The region {region} is chosen, but “{system}” has no regions. Choose “UCS-2000, regional "
        "systems”, or clear the region.",
        region=region.label,
        system=system,
    )
