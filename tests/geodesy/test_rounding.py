"""One rule of rounding, against Python's decimal arithmetic."""

from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pytest

from spheroid.geodesy import Parcels
from spheroid.geodesy.areas.measure import hectares, plane_areas
from spheroid.geodesy.errors import Message
from spheroid.geodesy.notation import write_angle
from spheroid.geodesy.rounding import formatted, has_rounding_gap, rounded


@pytest.mark.parametrize(
    ("decimals", "largest"), [(0, 1e7), (2, 1e7), (3, 1e7), (4, 1e4), (6, 100), (9, 1)]
)
def test_halves_and_their_neighbours(decimals, largest):
    step = Decimal(1).scaleb(-decimals)
    limit = int(largest * 10**decimals)
    for units in np.random.default_rng(decimals).integers(-limit, limit, 200).tolist():
        for fraction in ("0", "0.499", "0.5", "0.501"):
            exact = (units + Decimal(fraction)) * step
            expected = exact.quantize(step, ROUND_HALF_UP) + 0
            assert formatted(float(exact), f".{decimals}f") == f"{expected:f}"


def test_every_way_of_printing_rounds_alike():
    area = 10.05 * 20.10  # 202.005, which floating point makes a little less
    assert formatted(area, ".2f") == "202.01"
    assert Message("{area:+.2f}", area=area).render(decimal_mark=",") == "+202,01"
    assert hectares(2024.5) == 0.2025
    assert write_angle(2.5 / 3600, 0) == "0°00′03″"


def test_zero_has_no_minus():
    assert formatted(-0.004, ".2f") == "0.00"


def test_what_has_no_digits_to_round_stays():
    assert rounded([1e308, -np.inf], 3).tolist() == [1e308, -np.inf]
    assert np.isnan(rounded(np.nan, 2))


def test_sum_as_printed():
    assert has_rounding_gap([1.004, 1.004], 2.008, 2)
    assert not has_rounding_gap([0.1, 0.2], 0.3, 2)
    assert not has_rounding_gap([np.nan, 1], np.nan, 2)


def test_what_is_truly_under_a_half_goes_down():
    assert formatted(4.62449997, ".3f") == "4.624"
    assert formatted(202.0049995, ".2f") == "202.00"  # corners in millimetres can enclose it


def test_half_of_a_difference_of_heights_goes_up():
    heights = np.arange(1_000_000, 20_000_000, 19_001)  # tenths of a millimetre
    assert set(rounded((heights + 125) / 1e4 - heights / 1e4, 3)) == {0.013}


def ring(corners, origin):
    """Metres, from whole millimetres."""
    return (np.array(corners) + origin) / 1000


@pytest.mark.parametrize("easting", [300_000, 6_324_000, 32_500_000])
@pytest.mark.parametrize("longest", [30, 3000, 20_000])
def test_true_halves_of_areas(longest, easting):
    """Sides of an odd count of 5 cm and of 10 cm enclose an odd count of 0.005 m²."""
    random = np.random.default_rng(longest)
    for _ in range(100):
        north, east = (2 * random.integers(10, 5 * longest, 2) + 1) * [50, 100]
        slant = random.integers(0, 1000 * longest)
        origin = np.array([5_594_000_000, 1000 * easting]) + random.integers(0, 10**6, 2)
        outer = [(0, 0), (north, slant), (north, slant + east), (0, east)]
        (area,) = plane_areas(Parcels.from_polygons([[ring(outer, origin)]])).grid
        exact = Decimal(int(north * east)).scaleb(-6)
        assert formatted(area, ".2f") == str(exact + Decimal("0.005"))[:-4]


def test_true_half_of_a_narrow_frame():
    origin = [5_594_000_120, 6_324_000_340]
    for north in range(2_695_050, 2_705_050, 100):
        outer = [(0, 0), (north, 0), (north, 1_536_100), (0, 1_536_100)]
        hole = [(10, 50), (north - 40, 50), (north - 40, 1_536_050), (10, 1_536_050)]
        frame = Parcels.from_polygons([[ring(outer, origin), ring(hole, origin)]])
        square_millimetres = north * 1_536_100 - (north - 50) * 1_536_000
        assert rounded(plane_areas(frame).grid, 2) == (square_millimetres + 5000) / 1e6
