import numpy as np
import pytest

from spheroid.geodesy.longitudes import enclosing_range


@pytest.mark.parametrize(
    ("spans", "expected"),
    [
        ([(22, 25), (30, 40), (24, 26)], (22, 40)),
        ([(177, 179), (-179, -178)], (177, 182)),
        ([(179, 185), (-178, -177)], (179, 185)),
        ([(-100, 0), (0, 100), (90, 270)], (-180, 180)),
        ([(5, 5)], (5, 5)),
    ],
)
def test_enclosing_range(spans, expected):
    assert enclosing_range(*np.array(spans, dtype=float).T) == expected
