import pytest

from spheroid.geodesy import GeodesyError
from spheroid.geodesy.notation import read_number, write_angle


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("0,25", 0.25),
        (" 12.5 ", 12.5),
        ("5 594 000,12", 5594000.12),
        ("1\xa0234", 1234),
        ("−3", -3),
    ],
)
def test_numbers(text, value):
    assert read_number(text) == value


@pytest.mark.parametrize(
    "text", ["", "1,234.5", "12 34", "nan", "inf", "1_000", "1,2,3", "٣", "9" * 400]
)
def test_what_is_not_a_number(text):
    with pytest.raises(GeodesyError, match="not a number"):
        read_number(text)


@pytest.mark.parametrize(
    ("degrees", "text"),
    [
        (47 + 50 / 60, "47°50′00.0000″"),
        (29.99999999999, "30°00′00.0000″"),
        (-0.5, "-0°30′00.0000″"),
        (-1e-12, "0°00′00.0000″"),
    ],
)
def test_writing_angles(degrees, text):
    assert write_angle(degrees) == text
