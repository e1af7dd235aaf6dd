"""The worksheet of a point: each value of the classical formulas, beside the rigorous result."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ....formats import PointText
from ....geodesy import Ellipsoid, GaussKruger
from ....geodesy.longitudes import wrap
from ....geodesy.units import SECONDS_IN_DEGREE
from ....geodesy.zones.bowring import bowring_steps
from ....geodesy.zones.textbook import MAX_OFFSET, Parallel, forward_series, inverse_series
from ....reports import Document
from ....toolkit.crs import Crs, ellipsoid_line
from ....toolkit.job import convert_one_point
from ....toolkit.text import dms, fixed, tr
from .forms import PointForms
from .given_point import GivenPoint

Step = tuple[str, str]  # a formula and its value

# The decimals printed for each kind of value.
_METRES = 4
_ARC_SECONDS = 5
_RATIO = 10


def add_computation(report: Document, given: GivenPoint, forms: PointForms) -> None:
    """Add the computation from the typed form to B and L, and on to the plane and to X, Y, Z.

    Gauss-Krüger is always shown in both directions.
    """
    point = given.point
    plane = forms.plane
    if given.geocentric:
        _add_from_geocentric(report, given, given.geocentric)
    starts_on_plane = point.is_plane and given.crs.gauss_kruger is not None
    if starts_on_plane:
        _add_inverse(report, given.crs, point.northing, point.easting)
    _add_forward(report, plane.crs, forms.latitude, forms.longitude)
    if not starts_on_plane:
        _add_inverse(report, plane.crs, plane.northing, plane.easting)
    _add_to_geocentric(report, forms)


def _add_forward(report: Document, crs: Crs, latitude: float, longitude: float) -> None:
    """Add the series from B and L to X and Y."""
    projection = crs.gauss_kruger
    if projection is None:
        report.paragraph(
            tr("{crs} is not Gauss-Krüger, so it has no series to show.", crs=crs.title)
        )
        return
    offset = float(wrap(longitude - projection.central_meridian))
    series = forward_series(crs.ellipsoid, latitude, offset)
    northing = projection.scale_factor * series.x + _equator_northing(projection)
    easting = projection.scale_factor * series.y + projection.false_easting
    x_formulas = [
        "x₂ = N·sin B·cos B·l²/2",
        "x₄ = N·sin B·cos³B·(5 − t² + 9η² + 4η⁴)·l⁴/24",
        "x₆ = N·sin B·cos⁵B·(61 − 58t² + t⁴ + 270η² − 330η²t²)·l⁶/720",
    ]
    y_formulas = [
        "y₁ = N·cos B·l",
        "y₃ = N·cos³B·(1 − t² + η²)·l³/6",
        "y₅ = N·cos⁵B·(5 − 18t² + t⁴ + 14η² − 58η²t²)·l⁵/120",
    ]
    steps = [
        ("B", _angle(latitude)),
        ("L", _angle(longitude)),
        ("l = L − L₀", _angle(offset)),
        (tr("l in radians"), fixed(series.offset, 12)),
        *_parallel_steps(series.parallel, "B"),
        ("x₀ = ∫ M dB", fixed(series.arc, _METRES)),
        *zip(x_formulas, _lengths(series.x_terms)),
        ("x = x₀ + x₂ + x₄ + x₆", fixed(series.x, _METRES)),
        *zip(y_formulas, _lengths(series.y_terms)),
        ("y = y₁ + y₃ + y₅", fixed(series.y, _METRES)),
    ]
    rigorous = projection.forward(latitude, longitude)
    results = [
        _length_row("X = m₀·x + X₀", northing, float(rigorous.northing)),
        _length_row("Y = m₀·y + Y₀", easting, float(rigorous.easting)),
        _angle_row(
            "γ = l·sin B·[1 + l²cos²B·(1 + 3η² + 2η⁴)/3 + l⁴cos⁴B·(2 − t²)/15]",
            series.convergence,
            float(rigorous.convergence),
        ),
        _length_row(
            "m = m₀·[1 + l²cos²B·(1 + η²)/2 + l⁴cos⁴B·(5 − 4t² + 14η² − 28η²t²)/24]",
            projection.scale_factor * series.scale,
            float(rigorous.scale),
            decimals=9,
        ),
    ]
    report.heading(tr("From B and L to X and Y: {crs}", crs=crs.title))
    _add_series(report, crs, projection, offset, steps, results)


def _add_inverse(report: Document, crs: Crs, northing: float, easting: float) -> None:
    """Add the series from X and Y, given in the CRS's own unit, to B and L."""
    projection = crs.gauss_kruger
    if projection is None:
        return
    latitude, longitude = convert_one_point(crs.to_geographic, northing, easting)
    in_metres = projection.forward(latitude, longitude)
    x = float(in_metres.northing - _equator_northing(projection)) / projection.scale_factor
    y = float(in_metres.easting - projection.false_easting) / projection.scale_factor
    series = inverse_series(crs.ellipsoid, x, y)
    latitude_formulas = [
        "b₂ = −ρ″·t·(1 + η²)·z²/2",
        "b₄ = ρ″·t·(1 + η²)·(5 + 3t² + η² − 9η²t²)·z⁴/24",
        "b₆ = −ρ″·t·(1 + η²)·(61 + 90t² + 45t⁴)·z⁶/720",
    ]
    offset_formulas = [
        "l₁ = ρ″·z/cos Bₓ",
        "l₃ = −ρ″·(1 + 2t² + η²)·z³/(6·cos Bₓ)",
        "l₅ = ρ″·(5 + 28t² + 24t⁴ + 6η² + 8η²t²)·z⁵/(120·cos Bₓ)",
    ]
    steps = [
        ("x = (X − X₀)/m₀", fixed(x, _METRES)),
        ("y = (Y − Y₀)/m₀", fixed(y, _METRES)),
        (tr("Bₓ, whose meridian arc is x"), _angle(series.footpoint.latitude)),
        *_parallel_steps(series.footpoint, "Bₓ"),
        ("z = y/N", fixed(series.ratio, 12)),
        ("ρ″", fixed(math.degrees(SECONDS_IN_DEGREE), _ARC_SECONDS)),
        *zip(latitude_formulas, map(_seconds, series.latitude_terms)),
        *zip(offset_formulas, map(_seconds, series.offset_terms)),
        ("l = l₁ + l₃ + l₅", _angle(series.offset)),
    ]
    by_series = float(wrap(projection.central_meridian + series.offset))
    results = [
        _angle_row("B = Bₓ + b₂ + b₄ + b₆", series.latitude, latitude),
        _angle_row("L = L₀ + l", by_series, longitude),
    ]
    report.heading(tr("From X and Y to B and L: {crs}", crs=crs.title))
    offset = float(wrap(longitude - projection.central_meridian))
    _add_series(report, crs, projection, offset, steps, results)


def _add_series(
    report: Document,
    crs: Crs,
    projection: GaussKruger,
    offset: float,
    steps: Sequence[Step],
    results: Sequence[Sequence[str]],
) -> None:
    """Add a series' constants, steps and results. `offset` is in degrees from the central meridian."""
    report.paragraph(ellipsoid_line(crs))
    if abs(offset) > MAX_OFFSET:
        report.warning(
            tr(
                "The series is made for {reach:g}° from the central meridian, and the point lies "
                "{offset:.1f}° from it. The rigorous result holds.",
                reach=MAX_OFFSET,
                offset=abs(offset),
            )
        )
    constants = [
        (tr("L₀, the central meridian"), _angle(projection.central_meridian)),
        (tr("m₀, the scale on it"), fixed(projection.scale_factor, 9)),
        (tr("X₀, the equator's X"), fixed(_equator_northing(projection), _METRES)),
        (tr("Y₀, the central meridian's Y"), fixed(projection.false_easting, _METRES)),
        *_eccentricities(crs.ellipsoid),
    ]
    _add_tables(report, [*constants, *steps], results)


def _add_from_geocentric(report: Document, given: GivenPoint, typed: PointText) -> None:
    """Add Bowring's formulas from the typed X, Y and Z to B, L and H."""
    ellipsoid = given.crs.ellipsoid
    point = given.point
    series = bowring_steps(ellipsoid, typed.north, typed.east, typed.up or 0.0)
    steps = [
        *_eccentricities(ellipsoid),
        ("b = a(1 − f)", fixed(ellipsoid.semiminor_axis, _METRES)),
        ("D = √(X² + Y²)", fixed(series.from_axis, _METRES)),
        ("u = arctan[a·Z/(b·D)]", _angle(series.reduced_latitude)),
        ("N = a/√(1 − e²·sin²B)", fixed(series.radius, _METRES)),
    ]
    results = [
        _angle_row(
            "B = arctan[(Z + e′²·b·sin³u)/(D − e²·a·cos³u)]", series.latitude, point.latitude
        ),
        _angle_row("L = arctan(Y/X)", series.longitude, point.longitude),
        _length_row("H = D·cos B + Z·sin B − a²/N", series.height, point.height or 0.0),
    ]
    report.heading(tr("From geocentric X, Y, Z to B, L and H"))
    report.paragraph(ellipsoid_line(given.crs))
    _add_tables(report, steps, results)


def _add_to_geocentric(report: Document, forms: PointForms) -> None:
    """Add the formulas from B, L and H to X, Y and Z, which are rigorous and need no comparison."""
    ellipsoid = forms.datum.ellipsoid
    formulas = ["X = (N + H)·cos B·cos L", "Y = (N + H)·cos B·sin L", "Z = [N(1 − e²) + H]·sin B"]
    radius = ellipsoid.prime_vertical_radius(forms.latitude)
    steps = [
        ("N = a/√(1 − e²·sin²B)", fixed(radius, _METRES)),
        ("H", fixed(forms.height or 0, _METRES)),
        ("sin B", fixed(math.sin(math.radians(forms.latitude)), _RATIO)),
        ("cos B", fixed(math.cos(math.radians(forms.latitude)), _RATIO)),
        ("sin L", fixed(math.sin(math.radians(forms.longitude)), _RATIO)),
        ("cos L", fixed(math.cos(math.radians(forms.longitude)), _RATIO)),
        *zip(formulas, _lengths(forms.geocentric)),
    ]
    report.heading(tr("From B, L and H to geocentric X, Y, Z"))
    _add_tables(report, steps, results=[])


def _add_tables(report: Document, steps: Sequence[Step], results: Sequence[Sequence[str]]) -> None:
    report.table(steps, header=[tr("Formula"), tr("Value")])
    if results:
        header = [tr("Result"), tr("By the formula"), tr("Rigorously"), tr("Difference")]
        report.table(results, header=header)


def _equator_northing(projection: GaussKruger) -> float:
    """Return the equator's northing. It is not always 0: SK-63 counts from another parallel."""
    northing, _ = projection.to_grid(0.0, projection.central_meridian)
    return float(northing)


def _eccentricities(ellipsoid: Ellipsoid) -> Iterator[Step]:
    yield "e²", fixed(ellipsoid.eccentricity_squared, 12)
    yield "e′²", fixed(ellipsoid.second_eccentricity_squared, 12)


def _parallel_steps(parallel: Parallel, symbol: str) -> Iterator[Step]:
    yield f"sin {symbol}", fixed(parallel.sine, _RATIO)
    yield f"cos {symbol}", fixed(parallel.cosine, _RATIO)
    yield f"t = tan {symbol}", fixed(parallel.tangent, _RATIO)
    yield f"η² = e′²·cos²{symbol}", fixed(parallel.eta_squared, _RATIO)
    yield f"N = a/√(1 − e²·sin²{symbol})", fixed(parallel.radius, _METRES)


def _lengths(values: Sequence[float]) -> list[str]:
    return [fixed(value, _METRES) for value in values]


def _angle(degrees: float) -> str:
    return dms(degrees, _ARC_SECONDS)


def _seconds(degrees: float) -> str:
    return f"{fixed(degrees * SECONDS_IN_DEGREE, _ARC_SECONDS)}″"


def _length_row(
    formula: str, classical: float, rigorous: float, decimals: int = _METRES
) -> list[str]:
    values = (classical, rigorous, classical - rigorous)
    return [formula, *(fixed(value, decimals) for value in values)]


def _angle_row(formula: str, classical: float, rigorous: float) -> list[str]:
    return [formula, _angle(classical), _angle(rigorous), _seconds(classical - rigorous)]
