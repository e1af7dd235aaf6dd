"""One rule of rounding, against Python's decimal arithmetic."""

from decimal import ROUND_HALF_UP, Decimal

import numpy as np
import pytest

from spheroid.geodesy.areas.measure import hectares
from spheroid.geodesy.errors import Message
from spheroid.geodesy.notation import write_angle
from spheroid.geodesy.rounding import formatted, misses_as_printed, rounded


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
    assert misses_as_printed([1.004, 1.004], 2.008, 2)
    assert not misses_as_printed([0.1, 0.2], 0.3, 2)
    assert not misses_as_printed([np.nan, 1], np.nan, 2)
