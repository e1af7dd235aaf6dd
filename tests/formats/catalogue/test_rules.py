"""Rows from the rules' docstrings: each is read as they say, and otherwise without its rule."""

import re

import pytest

from readers import read_catalogue
from spheroid.formats.catalogue import ColumnRole, RowRole, Settings
from spheroid.formats.catalogue.columns import roles as column_roles
from spheroid.formats.catalogue.parcels import parcel_start
from spheroid.formats.catalogue.rows import point_or_not, roles
from spheroid.geodesy import GeodesyError

OFFSETS = [(0, 0), (50, 0), (50, 40), (0, 40), (100, 100), (150, 100), (150, 140)]
RING = "1;@0 / 2;@1 / 3;@2 / 4;@3"


@pytest.fixture
def read_both_ways(file, monkeypatch):
    """Return a text's catalogue, and the catalogue without a rule, or None if that is refused.

    Lines are parted by " / ", and @0 is the first point's two coordinates.
    """

    def point(match):
        north, east = OFFSETS[int(match[1])]
        return f"{5_594_000.1 + north:.1f};{6_324_000.2 + east:.1f}"

    def read(module, rule, text, separator=";", **settings):
        text = re.sub(r"@(\d)", point, text).replace(";", separator).replace(" / ", "\n")
        path = str(file(text))
        catalogue = read_catalogue(path, Settings(**settings))
        monkeypatch.setattr(module, rule, lambda *_: None)
        try:
            return catalogue, read_catalogue(path, Settings(**settings))
        except GeodesyError:
            return catalogue, None

    return read


@pytest.mark.parametrize(
    ("module", "rule", "text", "separator", "line", "role"),
    [
        (
            point_or_not,
            "_has_numbers_above_header",
            f"Аркуш;1.5;2.5 / №;X;Y / {RING}",
            ";",
            1,
            "TITLE",
        ),
        (point_or_not, "_is_bare_pair_above_header", f"@4 / №;X;Y / {RING}", ";", 1, "TITLE"),
        (point_or_not, "_is_instrument_setting", f"{RING} / IH;1.550;1.600", ";", 5, "STATION"),
        (
            point_or_not,
            "_starts_with_side_name",
            "1;@0 / 1-2;50.00;90.5 / 2;@1 / 3;@2",
            ";",
            2,
            "SIDE",
        ),
        (point_or_not, "_is_title_with_numbers", f"WGS84;36;2021 / {RING}", " ", 1, "TITLE"),
        (roles, "_extends_last_heading", f"Ділянка 1 / {RING} / Ділянка 1, сад", ";", 6, "TEXT"),
        (
            roles,
            "_is_station_with_point",
            f"{RING} / Station;5594000.1;;6324000.2",
            ";",
            5,
            "STATION",
        ),
    ],
)
def test_rule_gives_a_row_its_role(module, rule, text, separator, line, role, read_both_ways):
    catalogue, without = read_both_ways(module, rule, text, separator)
    assert catalogue.row_roles()[line] == RowRole[role]
    assert without is None or without.row_roles()[line] != RowRole[role]


def test_total_after_a_closed_ring_ends_the_parcel(read_both_ways):
    text = f"{RING} / 1;@0 / Всього: 4 точки / 5;@4 / 6;@5 / 7;@6"
    both = read_both_ways(parcel_start, "_follows_closed_ring_and_total", text, for_shapes=True)
    assert [len(catalogue.parcels) for catalogue in both] == [2, 1]


def test_wrong_area_beside_the_closing_point_is_an_area(read_both_ways):
    both = read_both_ways(column_roles, "_area_at_parcel_ends", f"{RING} / 1;@0;1900")
    assert [catalogue.layout.get(ColumnRole.AREA) for catalogue in both] == [3, None]
