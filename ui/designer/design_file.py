"""The design file: JSON with the settings, the territory's outline and the fitted projection.

The projection is stored so that a design opens as the very same system, however fitting may change.

This is a FILE FORMAT, and users keep such files. Do not change or reword `FORMAT`, the meaning of a
version, a key, or a value of "kind". The same holds for the fields of `ConformalSettings` and
`ConicSettings`, which are the keys under "settings" and "fitted", and for the numbers of `Family`,
`StandardKind` and `Basis`.
"""

from __future__ import annotations

import json
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsGeometry

from ...algorithms.projections.derived_crs import reproduces
from ...algorithms.projections.design import Design, Settings
from ...algorithms.projections.study_area import StudyArea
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
from ...toolkit.crs import Crs, persistent_crs
from ...toolkit.job import save_file
from ...toolkit.text import refusal

FORMAT = "spheroid-projection-design"
VERSION = 2  # the latest, which only a standard projection needs
_FIRST_VERSION = 1  # of other designs, so that an earlier Spheroid opens them
_MAX_FILE_SIZE = 20_000_000  # bytes
_OUTLINE_DECIMALS = 7  # of a degree: about a centimetre
_STANDARD_KEYS = (  # keys of the file, and also attributes of `StandardProjection`
    "latitude",
    "longitude",
    "azimuth",
    "centre_scale",
    "false_northing",
    "false_easting",
)


class LoadedDesign(NamedTuple):
    """A design that was read from a file, with its settings."""

    design: Design
    settings: Settings  # as the user gave them


def save(path: str, design: Design, settings: Settings) -> None:
    """Write a design file, in the earliest version that can hold the design."""
    projection = design.projection
    is_standard = isinstance(projection, StandardProjection)
    document: dict[str, Any] = {
        "format": FORMAT,
        "version": VERSION if is_standard else _FIRST_VERSION,
        "name": design.name,
        "datum": design.study_area.datum.definition,
        "kind": "conic" if isinstance(settings, ConicSettings) else "conformal",
        "settings": _settings_json(settings),
        "territory": design.study_area.outline.asWkt(_OUTLINE_DECIMALS),
        "wkt": design.crs.wkt,
    }
    if design.fitted and isinstance(projection, ConformalProjection):
        document["fitted"] = _settings_json(design.fitted)
        document["coefficients"] = [[term.real, term.imag] for term in projection.coefficients]
    if isinstance(projection, StandardProjection):
        document["standard"] = {
            "kind": projection.kind,
            **{name: getattr(projection, name) for name in _STANDARD_KEYS},
        }
    if design.study_area.title:
        document["territory_name"] = design.study_area.title
    save_file(path, json.dumps(document, ensure_ascii=False, indent=1).encode())


def _settings_json(settings: Settings) -> dict[str, Any]:
    values = asdict(settings)
    if isinstance(settings, ConformalSettings) and settings.family != Family.STANDARD:
        del values["kind"]  # a reader of the first version refuses a key that it does not know
    return values


def load(path: str) -> LoadedDesign:
    """Read a design file. Refuse one that is unreadable, damaged or of a later version."""
    try:
        if Path(path).stat().st_size > _MAX_FILE_SIZE:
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


def _read(document: dict[str, Any]) -> LoadedDesign:
    datum = Crs.of(persistent_crs(_require_text(document["datum"])))
    study_area = StudyArea.of_outline(QgsGeometry.fromWkt(document["territory"]), datum)
    study_area = replace(study_area, title=_require_text(document.get("territory_name", "")))
    name = _require_text(document["name"])
    crs = Crs.of(persistent_crs("WKT:" + document["wkt"]))
    if document["kind"] == "conic":
        settings = _conic_settings(document["settings"])
        conic = VariableScaleConic(datum.ellipsoid, settings)
        return LoadedDesign(Design(name, study_area, conic, saved_crs=crs), settings)
    given = _conformal_settings(document["settings"])
    if "standard" in document:
        standard = _standard_projection(document["standard"], datum)
        if not (crs.shares_datum(datum) and reproduces(crs, standard, study_area.territory)):
            raise ValueError("wkt")
        fitted = settings_of(standard)
        return LoadedDesign(Design(name, study_area, standard, fitted, given, saved_crs=crs), given)
    projection = _conformal_projection(document, datum)
    fitted = _conformal_settings(document["fitted"])
    return LoadedDesign(Design(name, study_area, projection, fitted, given, saved_crs=crs), given)


def _standard_projection(values: dict[str, Any], datum: Crs) -> StandardProjection:
    numbers = {name: float(values[name]) for name in _STANDARD_KEYS}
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
    arguments = {**values, "scales": _pairs(values["scales"]), "basis": Basis(values["basis"])}
    return ConicSettings(**arguments)


def _conformal_settings(values: dict[str, Any]) -> ConformalSettings:
    arguments = {**values, "family": Family(values["family"])}
    arguments["true_points"] = _pairs(values["true_points"])
    if values.get("kind") is not None:
        arguments["kind"] = StandardKind(values["kind"])
    return ConformalSettings(**arguments)


def _pairs(rows: list[list[float]]) -> tuple[tuple[float, float], ...]:
    return tuple((float(first), float(second)) for first, second in rows)


def _require_text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(value)
    return value
