"""The texts of the fields `corners` and `corner_xy`, spelled out.

They are a file format. If a test here fails, change the code back: never change its literal.
"""

import cmath
import zlib

import pytest
from qgis.core import QgsGeometry

from spheroid.toolkit.corners import corner_values
from spheroid.toolkit.corners.corner_xy import read_corners, write_checksum, write_corners
from support import polygon


@pytest.mark.parametrize(
    ("ring", "corner_xy"),
    [
        (
            [(6324000, 5594000), (6324060.5, 5594000), (6324060, 5594040.1234)],
            "(1 5594000 6324000; 5594000 6324060.5; н 3 5594040.123 6324060)",
        ),
        (
            [(30, 50), (30.5, 50), (30, 50.1234567891)],
            "(1 50 30; 50 30.5; н 3 50.123456789 30)",
        ),
    ],
)
def test_both_fields(ring, corner_xy):
    values = corner_values(None, [QgsGeometry.fromWkt(polygon(ring))], [["1", "", "н 3"]])
    assert values == {"corners": ["1; ; н 3"], "corner_xy": [corner_xy]}
    assert [corner.name for corner in read_corners(corner_xy)] == ["1", "", "н 3"]


def test_deleted_corner():
    text = "(1 5594000 6324000; 2 - -)"
    kept, deleted = read_corners(text)
    assert kept == ("1", complex(5594000, 6324000))
    assert cmath.isnan(deleted.point)
    assert write_corners([kept, deleted]) == text


def test_checksum():
    crc = zlib.crc32(b"(5594000 6324000; 5594000.25 6324060)")
    points = [complex(5594000, 6324000), complex(5594000.25, 6324060)]
    assert write_checksum(points) == f"(#{crc:08x})"
