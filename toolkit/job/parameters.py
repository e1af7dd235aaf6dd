"""Short ways to declare parameters, each with its help."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, TypeVar

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ..text import tr

Parameter = TypeVar("Parameter", bound=QgsProcessingParameterDefinition)

ANY_GEOMETRY = QgsProcessing.SourceType.TypeVectorAnyGeometry
TABLES = QgsProcessing.SourceType.TypeVector
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon


def explained(parameter: Parameter, help: str) -> Parameter:
    parameter.setHelp(help)
    return parameter


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return parameter


def optional(parameter: Parameter) -> Parameter:
    """For a choice added to a released algorithm: a saved model lacks it, and ignores its default."""
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter


def source(
    name: str, label: str, help: str, kind: Any = ANY_GEOMETRY, optional: bool = False
) -> QgsProcessingParameterFeatureSource:
    return explained(QgsProcessingParameterFeatureSource(name, label, [kind], None, optional), help)


def parcels() -> QgsProcessingParameterFeatureSource:
    help = tr("Polygons, or closed lines as in a CAD drawing, in any coordinate system or in none.")
    return explained(
        QgsProcessingParameterFeatureSource("INPUT", tr("Parcels"), [POLYGONS, LINES]), help
    )


def sink(
    name: str, label: str, help: str, kind: Any = ANY_GEOMETRY
) -> QgsProcessingParameterFeatureSink:
    return explained(QgsProcessingParameterFeatureSink(name, label, kind), help)


def optional_sink(
    name: str, label: str, help: str, kind: Any, by_default: bool = False
) -> QgsProcessingParameterFeatureSink:
    return explained(
        QgsProcessingParameterFeatureSink(name, label, kind, None, True, by_default), help
    )


def report(label: str, help: str) -> QgsProcessingParameterFileDestination:
    """QGIS's results viewer lists a report by its label alone, so no two may have the same."""
    parameter = QgsProcessingParameterFileDestination("REPORT", label, "HTML (*.html)", None, True)
    return explained(parameter, help)


def choice(
    name: str, label: str, help: str, options: Sequence[str], default: int = 0
) -> QgsProcessingParameterEnum:
    return explained(QgsProcessingParameterEnum(name, label, options, False, default), help)


def optional_choice(
    name: str, label: str, help: str, options: Sequence[str]
) -> QgsProcessingParameterEnum:
    return explained(QgsProcessingParameterEnum(name, label, options, optional=True), help)


def flag(name: str, label: str, help: str, default: bool = False) -> QgsProcessingParameterBoolean:
    return explained(QgsProcessingParameterBoolean(name, label, default), help)


def number(
    name: str, label: str, help: str, default: float | None = None
) -> QgsProcessingParameterNumber:
    """A number that is optional unless it has a default. Its range is for the run to check."""
    kind = QgsProcessingParameterNumber.Type.Double
    return explained(
        QgsProcessingParameterNumber(name, label, kind, default, default is None), help
    )


def integer(
    name: str, label: str, help: str, default: int | None = None
) -> QgsProcessingParameterNumber:
    parameter = number(name, label, help, default)
    parameter.setDataType(QgsProcessingParameterNumber.Type.Integer)
    return parameter


def not_negative(parameter: QgsProcessingParameterNumber) -> QgsProcessingParameterNumber:
    """Start the spin box at zero, so that one step up from "Not set" is a usable value."""
    parameter.setMinimum(0)
    return parameter


def text(
    name: str, label: str, help: str, multiline: bool = False, optional: bool = True
) -> QgsProcessingParameterString:
    return explained(QgsProcessingParameterString(name, label, None, multiline, optional), help)


def field(
    name: str, label: str, help: str, optional: bool = True, layer: str = "INPUT"
) -> QgsProcessingParameterField:
    """A field of any type: numbers often come as text."""
    parameter = QgsProcessingParameterField(name, label, None, layer, optional=optional)
    return explained(parameter, help)


def crs(name: str, label: str, help: str, default: str | None = None) -> QgsProcessingParameterCrs:
    """Optional even with a default: QGIS 3.22 refuses a call that leaves out a required one."""
    return explained(QgsProcessingParameterCrs(name, label, default, True), help)


def ellipsoid() -> QgsProcessingParameterCrs:
    help = tr("Any system on the wanted ellipsoid. UCS-2000 and SK-42 use Krassowsky's.")
    return crs("CRS", tr("Ellipsoid, as a coordinate system"), help, "EPSG:5561")


def required_crs(name: str, label: str, help: str) -> QgsProcessingParameterCrs:
    return explained(QgsProcessingParameterCrs(name, label), help)


def file(name: str, label: str, help: str) -> QgsProcessingParameterFile:
    return explained(QgsProcessingParameterFile(name, label), help)
