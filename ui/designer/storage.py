"""The design file: JSON with the settings, the territory's outline and the result itself.

The result is stored so that a design opens as the very same system, however fitting may change.
"""

from __future__ import annotations

import json
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsGeometry

from ...algorithms.projections.design import Design
from ...algorithms.projections.export import reproduces
from ...algorithms.projections.region import Region
from ...geodesy import (
    Basis,
    ConformalSettings,
    ConicSettings,
    Family,
    GeodesyError,
    StandardKind,
    VariableScaleConic,
)
from ...geodesy.projections.conformal import Base, ConformalProjection
from ...geodesy.projections.epsg_methods import StandardProjection
from ...geodesy.projections.standards import settings_of
from ...toolkit.crs import Crs, lasting_crs
from ...toolkit.job import save_file
from ...toolkit.text import refusal

FORMAT = "spheroid-projection-design"
VERSION = 2  # it added standard projections
_FIRST_VERSION = 1  # other designs keep it, so that an earlier Spheroid opens them
_LARGEST_FILE = 20_000_000  # bytes
_OUTLINE_DECIMALS = 7  # of a degree: about a centimetre
_STANDARD_NUMBERS = (
    "latitude",
    "longitude",
    "azimuth",
    "centre_scale",
    "false_northing",
    "false_easting",
)


class Saved(NamedTuple):
    design: Design
    settings: ConformalSettings | ConicSettings  # as the user gave them


def save(path: str, design: Design, settings: ConformalSettings | ConicSettings) -> None:
    projection = design.projection
    is_standard = isinstance(projection, StandardProjection)
    document: dict[str, Any] = {
        "format": FORMAT,
        "version": VERSION if is_standard else _FIRST_VERSION,
        "name": design.name,
        "datum": design.region.datum.definition,
        "kind": "conic" if isinstance(settings, ConicSettings) else "conformal",
        "settings": _settings_json(settings),
        "territory": design.region.outline.asWkt(_OUTLINE_DECIMALS),
        "wkt": design.crs.wkt,
    }
    if design.fitted and isinstance(projection, ConformalProjection):
        document["fitted"] = _settings_json(design.fitted)
        coefficients = projection.coefficients
        document["coefficients"] = [[term.real, term.imag] for term in coefficients]
    if isinstance(projection, StandardProjection):
        document["standard"] = {
            "kind": projection.kind,
            **{name: getattr(projection, name) for name in _STANDARD_NUMBERS},
        }
    if design.region.title:
        document["territory_name"] = design.region.title
    save_file(path, json.dumps(document, ensure_ascii=False, indent=1).encode())


def _settings_json(settings: ConformalSettings | ConicSettings) -> dict[str, Any]:
    values = asdict(settings)
    if isinstance(settings, ConformalSettings) and settings.family != Family.STANDARD:
        del values["kind"]  # a reader of the first version refuses a key that it does not know
    return values


def load(path: str) -> Saved:
    try:
        if Path(path).stat().st_size > _LARGEST_FILE:
            raise refusal("“{path}” is too large to be a design.", path=path)
        document = json.loads(Path(path).read_bytes())
        if document["format"] != FORMAT:
            raise KeyError("format")
        if document["version"] > VERSION:
            raise refusal(
                "“{path}” was saved by a later Spheroid. Update the plugin to open it.", path=path
            )
        return _read(document)
    except OSError as error:
        raise refusal("Cannot read “{path}”: {cause}", path=path, cause=error.strerror) from None
    except GeodesyError:
        raise
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError):
        raise refusal(
            "“{path}” is not a Spheroid design, or is damaged. Choose a file that the designer "
            "has saved, or make the design anew.",
            path=path,
        ) from None


def _read(document: dict[str, Any]) -> Saved:
    datum = Crs.of(lasting_crs(_text(document["datum"])))
    region = Region.of_outline(QgsGeometry.fromWkt(document["territory"]), datum)
    region = replace(region, title=_text(document.get("territory_name", "")))
    name = _text(document["name"])
    given = document["settings"]
    system = Crs.of(lasting_crs("WKT:" + document["wkt"]))
    if document["kind"] == "conic":
        settings = _conic_settings(given)
        conic = VariableScaleConic(datum.ellipsoid, settings)
        return Saved(Design(name, region, conic, saved=system), settings)
    asked = _conformal_settings(given)
    if "standard" in document:
        standard = _standard_projection(document["standard"], datum)
        if not (system.shares_datum(datum) and reproduces(system, standard, region.territory)):
            raise ValueError("wkt")
        fitted = settings_of(standard)
        return Saved(Design(name, region, standard, fitted, given=asked, saved=system), asked)
    projection = _conformal_projection(document, datum)
    fitted = _conformal_settings(document["fitted"])
    return Saved(Design(name, region, projection, fitted, given=asked, saved=system), asked)


def _standard_projection(values: dict[str, Any], datum: Crs) -> StandardProjection:
    numbers = {name: float(values[name]) for name in _STANDARD_NUMBERS}
    return StandardProjection(datum.ellipsoid, StandardKind(values["kind"]), **numbers)


def _conformal_projection(document: dict[str, Any], datum: Crs) -> ConformalProjection:
    fitted = document["fitted"]
    base = Base(
        datum.ellipsoid,
        fitted["latitude"],
        fitted["longitude"],
        is_mercator=fitted["family"] == Family.HARMONIC,
    )
    coefficients = tuple(complex(*pair) for pair in document["coefficients"])
    projection = ConformalProjection(base, coefficients)
    if not projection.centre_scale > 0:
        raise ValueError("coefficients")
    return projection


def _conic_settings(values: dict[str, Any]) -> ConicSettings:
    typed = {**values}
    typed["scales"] = _pairs(values["scales"])
    typed["basis"] = Basis(values["basis"])
    return ConicSettings(**typed)


def _conformal_settings(values: dict[str, Any]) -> ConformalSettings:
    typed = {**values}
    typed["family"] = Family(values["family"])
    typed["true_points"] = _pairs(values["true_points"])
    if values.get("kind") is not None:
        typed["kind"] = StandardKind(values["kind"])
    return ConformalSettings(**typed)


def _pairs(rows: list[list[float]]) -> tuple[tuple[float, float], ...]:
    return tuple((float(first), float(second)) for first, second in rows)


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    return value
