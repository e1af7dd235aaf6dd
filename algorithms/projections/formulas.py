"""A design's formulas and constants in full, from which another program can compute it."""

from __future__ import annotations

from typing import NamedTuple

from ...geodesy import Basis, Ellipsoid, StandardKind, VariableScaleConic
from ...geodesy.longitudes import wrap
from ...geodesy.projections.conformal import ConformalProjection
from ...geodesy.projections.epsg_methods import StandardProjection
from ...reports import Document
from ...toolkit.text import format_number, tr
from .design import Design

_ECCENTRICITY = "e² = f·(2 − f)"
_MERIDIAN_RADIUS = "M(B) = a·(1 − e²) / (1 − e²·sin²B)^(3/2)"
_ISOMETRIC = (
    _ECCENTRICITY,
    "q(B) = artanh(sin B) − e·artanh(e·sin B)",
    "r(B) = a·cos B / √(1 − e²·sin²B)",
    "w = q(B) − q(B₀) + i·(L − L₀)",
)
_MERCATOR = "z = r(B₀)·w"
_STEREOGRAPHIC = "z = 2·r(B₀)·cosh q(B₀)·(exp w − 1) / (exp(w + q(B₀)) + exp(−q(B₀)))"
_CURVE_FORMULAS = {Basis.CHEBYSHEV: "m(B) = Σ cₖ·Tₖ(t)", Basis.POWER: "m(B) = Σ cₖ·tᵏ"}
_CHEBYSHEV_POLYNOMIALS = "T₀ = 1;  T₁ = t;  Tₖ = 2·t·Tₖ₋₁ − Tₖ₋₂"

_ON_GAUSS_SPHERE = (
    "R = a·√(1 − e²) / (1 − e²·sin²B₀)",
    "κ = √(1 + e²·cos⁴B₀ / (1 − e²))",
    "u = exp artanh(sin B₀ / κ)",
    "z = 2·(exp(κ·w) − 1) / (u·exp(κ·w) + 1/u)",
)
_STANDARD_FORMULAS = {
    StandardKind.TRANSVERSE_MERCATOR: (
        _MERIDIAN_RADIUS,
        "q(β) = q(B₀) + w,  β ∈ ℂ",
        "Z = ∫ M(B) dB    [B₀ → β]",
    ),
    StandardKind.LAMBERT_CONIC: ("Z = r(B₀)·(1 − exp(−w·sin B₀)) / sin B₀",),
    StandardKind.STEREOGRAPHIC: (*_ON_GAUSS_SPHERE, "Z = R·z"),
    StandardKind.OBLIQUE_MERCATOR: (
        *_ON_GAUSS_SPHERE,
        "t = sin A + i·cos A",
        "Z = 2·R·artanh(t·z/2) / t",
    ),
}


class _Constant(NamedTuple):
    symbol: str
    description: str
    value: float


def report_formulas(report: Document, design: Design) -> None:
    """Add the section “Formulas and constants” to a report."""
    report.heading(tr("Formulas and constants"))
    report.paragraph(
        tr(
            "These give X (north) and Y (east) in metres from the latitude B and the longitude L. "
            "Angles enter the formulas in radians, and L − L₀ is taken between −180° and 180°. Keep "
            "every digit of the constants."
        )
    )
    projection = design.projection
    if isinstance(projection, VariableScaleConic):
        _report_conic(report, projection)
    elif isinstance(projection, StandardProjection):
        _report_standard(report, projection)
    else:
        _report_polynomial(report, projection)


def _report_standard(report: Document, projection: StandardProjection) -> None:
    formulas = [*_ISOMETRIC, *_STANDARD_FORMULAS[projection.kind], "X + i·Y = X₀ + i·Y₀ + k₀·Z"]
    report.code("\n".join(formulas))
    constants = [
        *_centre_rows(projection.latitude, projection.longitude),
        _Constant("k₀", tr("Scale at the centre"), projection.centre_scale),
        _Constant("X₀", tr("Centre's X (north), m"), projection.false_northing),
        _Constant("Y₀", tr("Centre's Y (east), m"), projection.false_easting),
    ]
    if projection.kind == StandardKind.OBLIQUE_MERCATOR:
        constants.append(_Constant("A", tr("Azimuth, °"), projection.azimuth))
    _report_constants(report, projection.ellipsoid, constants)


def _report_polynomial(report: Document, projection: ConformalProjection) -> None:
    base = projection.base
    report.paragraph(
        tr(
            "The projection is a complex polynomial of z, a point of the base projection. The "
            "base: {base}. Coefficients that are not listed are zero.",
            base=tr("Mercator") if base.is_mercator else tr("Stereographic"),
        )
    )
    formulas = [
        *_ISOMETRIC,
        _MERCATOR if base.is_mercator else _STEREOGRAPHIC,
        "X + i·Y = Σ cₖ·zᵏ",
    ]
    report.code("\n".join(formulas))
    _report_constants(report, projection.ellipsoid, _centre_rows(base.latitude, base.longitude))
    rows = [
        (power, _in_full(term.real), _in_full(term.imag))
        for power, term in enumerate(projection.coefficients)
        if term
    ]
    report.table(rows, ("k", "Re cₖ", "Im cₖ"))


def _report_conic(report: Document, conic: VariableScaleConic) -> None:
    settings = conic.settings
    formulas = [_ECCENTRICITY, _MERIDIAN_RADIUS, "t = (2·B − B₁ − B₂) / (B₂ − B₁)"]
    if settings.basis == Basis.CHEBYSHEV:
        formulas.append(_CHEBYSHEV_POLYNOMIALS)
    formulas += [
        _CURVE_FORMULAS[settings.basis],
        "ρ = ρ₀ − ∫ m(B)·M(B) dB    [B₀ → B]",
        "δ = α·(L − L₀)",
        "X = ρ₀ − ρ·cos δ",
        "Y = ρ·sin δ",
    ]
    report.code("\n".join(formulas))
    curve = conic.meridian_scale
    south, north = curve.domain
    radius = float(conic.radius(settings.standard_parallel))
    constants = [
        _Constant("B₀", tr("Standard parallel") + ", °", settings.standard_parallel),
        _Constant("L₀", tr("Central meridian") + ", °", settings.central_meridian),
        _Constant("α", tr("Cone constant α"), conic.cone),
        _Constant("ρ₀", tr("Standard parallel's radius on the map, m"), radius),
        _Constant("B₁", tr("Latitude where t = {value}, °", value="−1"), south),
        _Constant("B₂", tr("Latitude where t = {value}, °", value="1"), north),
    ]
    _report_constants(report, conic.ellipsoid, constants)
    report.table([(power, _in_full(term)) for power, term in enumerate(curve.coef)], ("k", "cₖ"))


def _centre_rows(latitude: float, longitude: float) -> list[_Constant]:
    return [
        _Constant("B₀", tr("Centre's latitude") + ", °", latitude),
        _Constant("L₀", tr("Centre's longitude") + ", °", float(wrap(longitude))),
    ]


def _report_constants(report: Document, ellipsoid: Ellipsoid, specific: list[_Constant]) -> None:
    constants = [
        _Constant("a", tr("Ellipsoid's semi-major axis, m"), ellipsoid.semimajor_axis),
        _Constant("f", tr("Ellipsoid's flattening"), ellipsoid.flattening),
        *specific,
    ]
    rows = [(symbol, description, _in_full(value)) for symbol, description, value in constants]
    report.table(rows, text_columns=2)


def _in_full(value: float) -> str:
    """Return the shortest text that reads back as the very same number."""
    return format_number(value + 0, "")  # adding 0 turns −0.0 into 0.0
