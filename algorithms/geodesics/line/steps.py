"""The steps of a hand computation, each with its formula."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import SupportsFloat

from ....geodesy import Ellipsoid, GaussKruger
from ....geodesy.geodesics.classical import AuxiliaryPointWorking, MidLatitudeWorking
from ....geodesy.geodesics.reductions import ReductionWorking
from ....toolkit.text import tr
from .quantities import Kind, Quantity, elements_of, end_of
from .solution import Line

# The last formula of each classical result, by its symbol.
MID_LATITUDE_RESULTS = {"S": "√(P² + Q²)", "A₁₂": "Aₘ − t/2", "A₂₁": "Aₘ + 180° + t/2"}
AUXILIARY_POINT_RESULTS = {"B₂": "B₁ + ΔB", "L₂": "L₁ + l", "A₂₁": "A₁₂ + 180° + t − ε"}
REDUCTION_RESULTS = {
    "γ₁": "l₁·sin B₁·g₁",
    "γ₂": "l₂·sin B₂·g₂",
    "δ₁₂": "Δδ − δₘ",
    "δ₂₁": "Δδ + δₘ",
    "d − S": "S·(m − 1)",
    "d": "S·m",
    "α₁₂": "A₁₂ − γ₁ + δ₁₂",
    "α₂₁": "A₂₁ − γ₂ + δ₂₁",
}


def increment_steps(line: Line, *, from_bearing: bool) -> Iterator[Quantity]:
    """Yield the steps of the problem on the plane: direct if `from_bearing`, and otherwise inverse."""
    axes = line.crs.axes
    x_sign = "−" if axes.is_x_south else ""
    y_sign = "−" if axes.is_y_west else ""
    x_formula = f"ΔX = {x_sign}d·cos α₁₂" if from_bearing else "ΔX = X₂ − X₁"
    y_formula = f"ΔY = {y_sign}d·sin α₁₂" if from_bearing else "ΔY = Y₂ − Y₁"
    x_step, y_step = axes.signed(line.chord.real, line.chord.imag)
    yield Quantity(tr("Increment of X, m"), x_formula, x_step, Kind.LENGTH)
    yield Quantity(tr("Increment of Y, m"), y_formula, y_step, Kind.LENGTH)
    if from_bearing:
        yield end_of(line).x._replace(symbol="X₂ = X₁ + ΔX")
        yield end_of(line).y._replace(symbol="Y₂ = Y₁ + ΔY")
    else:
        yield elements_of(line).grid_distance._replace(symbol="d = √(ΔX² + ΔY²)")
        tangent = "ΔY/ΔX" if axes.are_usual else f"({y_sign}ΔY)/({x_sign}ΔX)"
        yield elements_of(line).grid_bearing._replace(symbol=f"tan α₁₂ = {tangent}")


def mid_latitude_steps(ellipsoid: Ellipsoid, working: MidLatitudeWorking) -> Iterator[Quantity]:
    """Yield the steps of the inverse problem by Gauss's mid-latitude formulas."""
    mean_latitude = math.radians(working.mean_latitude)
    yield _ratio("e² = f(2 − f)", ellipsoid.eccentricity_squared, tr("Eccentricity squared"))
    yield Quantity(tr("Mean latitude"), "Bₘ = (B₁ + B₂)/2", working.mean_latitude, Kind.COORDINATE)
    yield _ratio("sin Bₘ", math.sin(mean_latitude))
    yield _ratio("cos Bₘ", math.cos(mean_latitude))
    yield _length(
        "Mₘ = a(1 − e²)/√(1 − e²·sin²Bₘ)³", working.meridian_radius, tr("Radius of the meridian, m")
    )
    yield _length(
        "Nₘ = a/√(1 − e²·sin²Bₘ)",
        working.prime_vertical_radius,
        tr("Radius of the prime vertical, m"),
    )
    yield _radians("b = B₂ − B₁", working.d_latitude, tr("Difference of latitudes"))
    yield _radians("l = L₂ − L₁", working.d_longitude, tr("Difference of longitudes"))
    yield _radians("s = l·sin Bₘ", working.s_term)
    yield _ratio("k₁ = 1 − (2l² + s²)/24", working.northward_factor)
    yield _ratio("k₂ = 1 + (b² − s²)/24", working.eastward_factor)
    yield _ratio("k₃ = 1 + (3b² + 2l² − 2s²)/24", working.convergence_factor)
    yield _length("Q = b·Mₘ·k₁", working.northward, tr("Northward part, m"))
    yield _length("P = l·Nₘ·cos Bₘ·k₂", working.eastward, tr("Eastward part, m"))
    yield _radians("t = s·k₃", working.convergence, tr("Change of azimuth"))
    yield Quantity(tr("Mean azimuth"), "tan Aₘ = P/Q", working.mean_azimuth, Kind.DIRECTION)


def auxiliary_point_steps(line: Line, working: AuxiliaryPointWorking) -> Iterator[Quantity]:
    """Yield the steps of the direct problem by the auxiliary point."""
    ellipsoid = line.crs.ellipsoid
    azimuth = math.radians(line.geodesic.azimuth)
    yield _ratio("e² = f(2 − f)", ellipsoid.eccentricity_squared, tr("Eccentricity squared"))
    yield _second_eccentricity(ellipsoid)
    yield _length(
        "N = a/√(1 − e²·sin²B₁)",
        working.prime_vertical_radius,
        tr("Radius of the prime vertical, m"),
    )
    yield _ratio("V² = 1 + e′²·cos²B₁", working.v_squared)
    yield _ratio("sin A₁₂", math.sin(azimuth))
    yield _ratio("cos A₁₂", math.cos(azimuth))
    yield _radians("u = S·cos A₁₂/N", working.northward)
    yield _radians("v = S·sin A₁₂/N", working.eastward)
    yield _radians("b = u(1 + v²/3)", working.meridian_leg, tr("Leg along the meridian"))
    yield _radians("c = v(1 − u²/6)", working.perpendicular_leg, tr("Leg across the meridian"))
    foot = math.degrees(working.foot_latitude)
    yield Quantity(tr("Latitude of the auxiliary point"), "φ = B₁ + b", foot, Kind.COORDINATE)
    yield _radians("λ = c/cos φ", working.lam)
    yield _radians("τ = c·tan φ", working.tau)
    yield _radians("t = τ(1 − λ²/6 − τ²/6)", working.convergence, tr("Convergence of meridians"))
    yield _radians("l = λ(1 − τ²/3)", working.d_longitude, tr("Difference of longitudes"))
    yield _radians("d = (cτ/2)(1 − λ²/12 − τ²/6)", working.drop, tr("Drop of latitude along c"))
    yield _radians("Δ = b − d", working.spherical_d_latitude)
    yield _radians(
        "ΔB = V²Δ(1 − ¾e′²Δ·sin 2B₁ − ½e′²Δ²·cos 2B₁)",
        working.d_latitude,
        tr("Difference of latitudes"),
    )
    yield _radians("ε = bc/(2V²)", working.excess, tr("Spherical excess"))


def reduction_steps(projection: GaussKruger, working: ReductionWorking) -> Iterator[Quantity]:
    """Yield the steps of the reductions to the Gauss-Krüger plane.

    The scale on the central meridian appears in the formulas only if it is not 1.
    """
    is_scaled = projection.scale_factor != 1
    series = "1 + yₘ²/(2R²) + Δy²/(24R²) + yₘ⁴/(24R⁴)"

    def unscaled(symbol: str, difference: str) -> str:
        return f"{symbol} = ({difference})/m₀" if is_scaled else f"{symbol} = {difference}"

    yield Quantity(tr("Central meridian"), "L₀", projection.central_meridian, Kind.COORDINATE)
    yield _length("Y₀", projection.false_easting, tr("Y (east) of that meridian, m"))
    if is_scaled:
        yield _ratio("m₀", projection.scale_factor, tr("Scale factor"))
    yield _length(unscaled("y₁", "Y₁ − Y₀"), working.ordinate, tr("Ordinate of the start, m"))
    yield _length(unscaled("y₂", "Y₂ − Y₀"), working.end_ordinate, tr("Ordinate of the end, m"))
    yield _length("yₘ = (y₁ + y₂)/2", working.mean_ordinate, tr("Mean ordinate, m"))
    yield _length(unscaled("Δx", "X₂ − X₁"), working.d_northing)
    yield _length("Δy = y₂ − y₁", working.d_easting)
    yield Quantity(tr("Mean latitude"), "Bₘ = (B₁ + B₂)/2", working.mean_latitude, Kind.COORDINATE)
    yield _length("R = a√(1 − e²)/(1 − e²·sin²Bₘ)", working.radius, tr("Mean radius, m"))
    yield _second_eccentricity(projection.ellipsoid)
    scale = f"m = m₀({series})" if is_scaled else f"m = {series}"
    yield _ratio(scale, working.mean_scale, tr("Mean scale of the line"))
    yield _radians(
        "δₘ = Δx(yₘ − yₘ³/(3R²))/(2R²) + e′²·sin 2Bₘ·yₘ²·Δy/(2R³)",
        working.main_part,
        tr("Main part of δ"),
    )
    yield _radians("Δδ = Δx·Δy/(12R²)", working.lesser_part, tr("Lesser part of δ"))
    yield _radians("l₁ = L₁ − L₀", working.start.from_meridian)
    yield _radians("l₂ = L₂ − L₀", working.end.from_meridian)
    yield _ratio("η₁² = e′²·cos²B₁", working.start.eta_squared)
    yield _ratio("η₂² = e′²·cos²B₂", working.end.eta_squared)
    factor = "gᵢ = 1 + lᵢ²·cos²Bᵢ(1 + 3ηᵢ² + 2ηᵢ⁴)/3 + lᵢ⁴·cos⁴Bᵢ(2 − tan²Bᵢ)/15"
    yield _ratio(factor.replace("ᵢ", "₁"), working.start.factor)
    yield _ratio(factor.replace("ᵢ", "₂"), working.end.factor)


def _second_eccentricity(ellipsoid: Ellipsoid) -> Quantity:
    label = tr("Second eccentricity squared")
    return _ratio("e′² = e²/(1 − e²)", ellipsoid.second_eccentricity_squared, label)


def _length(formula: str, metres: SupportsFloat, label: str = "") -> Quantity:
    return Quantity(label, formula, metres, Kind.LENGTH)


def _ratio(formula: str, value: SupportsFloat, label: str = "") -> Quantity:
    return Quantity(label, formula, value, Kind.RATIO)


def _radians(formula: str, radians: SupportsFloat, label: str = "") -> Quantity:
    return Quantity(label, formula, radians, Kind.RADIANS)
