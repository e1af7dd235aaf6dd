"""Other programs' grids and triangulations in FIELD and OPERATION, against pyproj."""

import json
import shutil
import struct
from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal, osr
from pytest import approx

from spheroid.algorithms.transformations.ntv2 import write_ntv2
from spheroid.toolkit.crs import Crs
from support import CASES, points, refused, run

# From SK-42 to UCS-2000, over 50° to 51° N and 30° to 31° E: 0.03″ north and 0.05″ west.
GRID = CASES / "16_grid.gsb"
IN_SK63 = (3_351_200, 5_562_300)
IN_ZONE_6 = (6_301_695.985, 5_574_972.583)
OUTSIDE = (3_251_200, 5_562_300)
MILLIMETRE = 1e-3
# SK-63's projection on the datum of UCS-2000.
TOWN = (
    "WKT:"
    + pyproj.crs.ProjectedCRS(
        pyproj.CRS(7827).coordinate_operation, "Town", geodetic_crs=pyproj.CRS(5561)
    ).to_wkt()
)
GRS_80 = {"MAJOR_T": 6378137.0, "MINOR_T": 6356752.314}


def grid_with(folder, name="grid.gsb", **records):
    """The grid with other values in its header."""
    data = bytearray(GRID.read_bytes())
    for key, value in records.items():
        start = data.index(key.encode().ljust(8)) + 8
        is_text = isinstance(value, str)
        data[start : start + 8] = (
            value.encode("cp1251").ljust(8) if is_text else struct.pack("<d", value)
        )
    (folder / name).write_bytes(data)
    return folder / name


def assert_leads_both_ways(**settings):
    there = run("reprojecttozone", points(7827, IN_SK63), **settings)
    back = run("reprojecttozone", points(5564, IN_ZONE_6), SYSTEM=5, **settings)
    assert there.points[0] == approx(IN_ZONE_6, abs=MILLIMETRE)
    assert back.points[0] == approx(IN_SK63, abs=MILLIMETRE)
    return there


def test_ntv2_in_a_path_with_spaces_and_cyrillic(tmp_path):
    path = shutil.copy(GRID, tmp_path / "сітка району.gsb")
    for settings in ({"FIELD": path}, {"OPERATION": f"+proj=hgridshift +grids={path}"}):
        outcome = assert_leads_both_ways(**settings)
        assert "“сітка району.gsb”, accuracy not stated" in outcome.results["SOURCE_NOTE"]
        assert not outcome.warnings


@pytest.mark.parametrize(
    ("name", "old", "new", "is_assumed"),
    [
        ("grid.gsb", "PULKOVO", "USK2000", False),
        ("grid.gsb", "EPSG4284", "EPSG5561", False),
        ("grid.gsb", "SK-42", "NEW", True),
        ("grid.gsb", "СК-42", "УСК-2000", False),
        ("4284_to_5561.gsb", "", "", False),
        ("sk-42-to-ucs-2000.gsb", "1942", "2000", False),
        ("Kyiv_sk42_to_ucs2000.gsb", "OLD", "NEW", False),
    ],
)
def test_names_that_tell_the_direction(name, old, new, is_assumed, tmp_path):
    outcome = assert_leads_both_ways(FIELD=grid_with(tmp_path, name, SYSTEM_F=old, SYSTEM_T=new))
    assumption = "taken to lead from Pulkovo 1942 to UCS-2000"
    assert (assumption in outcome.warnings) == is_assumed
    assert (assumption in outcome.results["SOURCE_NOTE"]) == is_assumed


def test_file_name_that_the_header_contradicts_is_warned_of(tmp_path):
    outcome = assert_leads_both_ways(FIELD=grid_with(tmp_path, "ucs2000_to_sk42.gsb"))
    assert "its name says the opposite" in outcome.warnings


def test_grid_in_minutes_is_refused_for_that(tmp_path):
    path = grid_with(tmp_path, GS_TYPE="MINUTES")
    assert "only SECONDS" in refused("reprojecttozone", points(7827, IN_SK63), FIELD=path)


def test_grid_that_was_exported_from_a_field_is_warned_of(tmp_path):
    nodes = np.array([[50 + 30j, 50 + 31j], [51 + 30j, 51 + 31j]])
    shifts = np.full((2, 2), (0.03 - 0.05j) / 3600)
    write_ntv2(str(tmp_path / "own.gsb"), nodes, shifts, Crs.epsg(4284), Crs.epsg(5561), None)
    outcome = assert_leads_both_ways(FIELD=tmp_path / "own.gsb")
    assert "outside its common points too" in outcome.warnings


def test_ellipsoids_tell_the_direction(tmp_path):
    path = grid_with(tmp_path, SYSTEM_F="A", SYSTEM_T="B", **GRS_80)
    outcome = run("reprojecttozone", points(4258, (30.5, 50.5)), TARGET_CRS="EPSG:4284", FIELD=path)
    assert outcome.points[0] == approx([30.5 + 0.05 / 3600, 50.5 - 0.03 / 3600], abs=1e-9)
    assert "taken to lead from Pulkovo 1942 to ETRS89" in outcome.warnings


def test_direction_that_nothing_tells_is_refused_unless_it_is_typed(tmp_path):
    path = grid_with(tmp_path, SYSTEM_F="OLD", SYSTEM_T="NEW")
    message = refused("reprojecttozone", points(7827, IN_SK63), FIELD=path)
    assert "rename the file to “4284_to_5561.gsb” or to “5561_to_4284.gsb”" in message
    typed = f'+inv +proj=hgridshift +grids="{path}"'
    back = run("reprojecttozone", points(5564, IN_ZONE_6), SYSTEM=5, OPERATION=typed)
    assert back.points[0] == approx(IN_SK63, abs=MILLIMETRE)


def test_typed_direction_that_the_file_contradicts():
    typed = f"+proj=hgridshift +grids={GRID} +inv"
    assert "remove “+inv”" in refused("reprojecttozone", points(7827, IN_SK63), OPERATION=typed)


@pytest.mark.parametrize(
    ("source", "records"),
    [(4326, {}), (4284, {"SYSTEM_F": "UCS2000", "SYSTEM_T": "WGS84", **GRS_80})],
)
def test_grid_of_other_datums(source, records, tmp_path):
    settings = {"TARGET_CRS": "EPSG:4326" if records else "EPSG:5564"}
    path = grid_with(tmp_path, **records)
    message = refused("reprojecttozone", points(source, (30.5, 50.5)), FIELD=path, **settings)
    assert "Choose another system or field" in message


def test_points_outside_get_no_result():
    outcome = run("addcoordinates", points(7827, IN_SK63, OUTSIDE), FIELD=GRID)
    assert outcome.column("x_north") == [approx(IN_ZONE_6[1], abs=MILLIMETRE), None]
    assert "outside the transformation field “16_grid.gsb”. Features: 1" in outcome.warnings


def test_point_that_comes_from_just_outside_gets_no_result():
    """Backwards PROJ keeps its first guess there."""
    layer = points(5561, (30.5, 50.000001))
    (shape,) = run("reprojecttozone", layer, TARGET_CRS="EPSG:4284", FIELD=GRID).geometries
    assert shape.isEmpty()


def test_replaced_grid_is_read_anew(tmp_path):
    path = grid_with(tmp_path)
    assert_leads_both_ways(FIELD=path)
    grid_with(tmp_path, SYSTEM_F="UCS2000", SYSTEM_T="SK42")
    outcome = run("reprojecttozone", points(4284, (30.5, 50.5)), TARGET_CRS="EPSG:5561", FIELD=path)
    assert outcome.points[0] == approx([30.5 + 0.05 / 3600, 50.5 - 0.03 / 3600], abs=1e-9)


@pytest.mark.parametrize(
    ("name", "source", "target", "place"),
    [("BETA2007", 31467, 25832, (3.5e6, 5.54e6)), ("ntf_r93", 27572, 2154, (6e5, 2.2e6))],
)
@pytest.mark.filterwarnings("ignore:Best transformation")
def test_national_grids(name, source, target, place):
    path = Path(pyproj.datadir.get_data_dir(), f"{name}.gsb")
    if not path.exists():
        pytest.skip("PROJ has no such grid here")
    ways = pyproj.transformer.TransformerGroup(source, target, always_xy=True).transformers
    oracle = next(way for way in ways if name in way.definition)
    layer = points(source, place)
    outcome = run("reprojecttozone", layer, TARGET_CRS=f"EPSG:{target}", FIELD=path)
    assert outcome.points[0] == approx(oracle.transform(*place), abs=MILLIMETRE)
    assert not outcome.warnings


def geotiff(path, kind="HORIZONTAL_OFFSET"):
    """From SK-42 to WGS 84, 1″ south and 6″ west, with zeros for no value along 33° E."""
    grid = gdal.GetDriverByName("GTiff").Create(str(path), 4, 3, 4, gdal.GDT_Float32)
    system = osr.SpatialReference()
    system.ImportFromEPSG(4284)
    grid.SetSpatialRef(system)
    grid.SetGeoTransform([29.5, 1, 0, 52.5, 0, -1])
    grid.SetMetadata({"TYPE": kind, "target_crs_epsg_code": "4326", "AREA_OR_POINT": "Point"})
    names = ["latitude_offset", "longitude_offset"]
    names += [f"{name}_accuracy" for name in names]
    for number, (name, value) in enumerate(zip(names, [-1, -6, 0.02, 0.03]), 1):
        band = grid.GetRasterBand(number)
        band.SetDescription(name)
        band.SetUnitType("arc-second" if number < 3 else "metre")
        band.WriteRaster(0, 0, 4, 3, np.tile([value] * 3 + [0], 3).astype("f4").tobytes())
    return path


def test_geotiff_with_cells_that_have_no_value(tmp_path):
    layer = points(4284, (30.5, 50.5), (32.5, 50.5))
    settings = {"TARGET_CRS": "EPSG:4326", "POINT_ERROR": 0.1}
    outcome = run("reprojecttozone", layer, FIELD=geotiff(tmp_path / "g.tif"), **settings)
    inside, blank = outcome.geometries
    assert list(inside.asPoint()) == approx([30.5 - 6 / 3600, 50.5 - 1 / 3600], abs=1e-9)
    assert blank.isEmpty()
    assert "“g.tif”, stated accuracy 0.030 m or better" in outcome.results["SOURCE_NOTE"]
    assert "may be worse" not in outcome.warnings


def triangulation(path, **changes):
    """From SK-63 to zone 6 by a shift and a stretch, with its columns in an unusual order."""
    corners = [(3_340_000, 5_550_000), (3_380_000, 5_550_000), (3_340_000, 5_590_000)]
    content = {
        "file_type": "triangulation_file",
        "format_version": "1.0",
        "input_crs": "EPSG:7827",
        "output_crs": "EPSG:5564",
        "transformed_components": ["horizontal"],
        "vertices_columns": ["target_x", "target_y", "name", "source_x", "source_y"],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": [[*stretched(*corner), "a", *corner] for corner in corners],
        "triangles": [[0, 1, 2]],
        **changes,
    }
    path.write_text(json.dumps({key: value for key, value in content.items() if value}), "utf-8")
    return path


def stretched(east, north):
    return IN_ZONE_6[0] + 1.001 * (east - IN_SK63[0]), IN_ZONE_6[1] + north - IN_SK63[1]


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("state.json", {}),
        ("state.json", {"input_crs": "EPSG:7827+5705"}),
        ("7827_to_5564.json", {"input_crs": None, "output_crs": None}),
    ],
)
def test_triangulation_between_projected_systems(name, changes, tmp_path):
    path = triangulation(tmp_path / name, **changes)
    outcome = assert_leads_both_ways(FIELD=path, POINT_ERROR=0.1)
    assert f"“{name}”, accuracy not stated" in outcome.warnings


def test_triangulation_serves_other_zones_of_its_datums(tmp_path):
    place = (3_350_000, 5_560_000)
    start = pyproj.Transformer.from_crs(7827, 28405, always_xy=True).transform(*place)
    end = pyproj.Transformer.from_crs(5564, 6384, always_xy=True).transform(*stretched(*place))
    path = triangulation(tmp_path / "state.json")
    outcome = run("reprojecttozone", points(28405, start), SYSTEM=1, FIELD=path)
    assert outcome.points[0] == approx(end, abs=MILLIMETRE)


def within_ucs_2000(folder, **changes):
    return triangulation(folder / "town.json", input_crs=TOWN[len("WKT:") :], **changes)


def test_triangulation_within_one_datum_leads_between_its_own_systems(tmp_path):
    path = within_ucs_2000(tmp_path)
    settings = {"FIELD": path, "POINT_ERROR": 0.1}
    there = run("reprojecttozone", points(TOWN, IN_SK63), TARGET_CRS="EPSG:5564", **settings)
    assert there.points[0] == approx(IN_ZONE_6, abs=MILLIMETRE)
    assert "town.json" in there.results["SOURCE_NOTE"]
    assert "“town.json”, accuracy not stated" in there.warnings
    back = run("reprojecttozone", points(5564, IN_ZONE_6), TARGET_CRS=TOWN, FIELD=path)
    assert back.points[0] == approx(IN_SK63, abs=MILLIMETRE)
    added = run("addcoordinates", points(TOWN, IN_SK63, OUTSIDE), ZONE=6, FIELD=path)
    assert added.column("x_north") == [approx(IN_ZONE_6[1], abs=MILLIMETRE), None]
    typed = {"POINT": "5562300 3351200", "CRS": TOWN, "TARGET_CRS": "EPSG:5564"}
    one = run("convertpoint", **typed, FIELD=path).results
    assert (one["Y_EAST"], one["X_NORTH"]) == approx(IN_ZONE_6, abs=MILLIMETRE)


@pytest.mark.parametrize(
    ("changes", "settings", "cause"),
    [
        ({}, {"TARGET_CRS": "EPSG:5563"}, "(EPSG:5564) and back"),
        ({}, {}, "Enter that zone"),
        ({"output_crs": TOWN[len("WKT:") :]}, {"TARGET_CRS": TOWN}, "on both sides"),
    ],
)
def test_field_within_one_datum_serves_no_other_system(changes, settings, cause, tmp_path):
    path = within_ucs_2000(tmp_path, **changes)
    assert cause in refused("reprojecttozone", points(TOWN, IN_SK63), FIELD=path, **settings)


def test_triangulation_that_would_extrapolate(tmp_path):
    changes = {"format_version": "1.1", "fallback_strategy": "nearest_side"}
    path = triangulation(tmp_path / "state.json", **changes)
    inside, outside = run("reprojecttozone", points(7827, IN_SK63, OUTSIDE), FIELD=path).geometries
    assert list(inside.asPoint()) == approx(IN_ZONE_6, abs=MILLIMETRE)
    assert outside.isEmpty()


def test_files_that_cannot_serve(tmp_path):
    (tmp_path / "cut.gsb").write_bytes(GRID.read_bytes()[:400])
    causes = {
        tmp_path / "cut.gsb": "damaged or incomplete",
        geotiff(tmp_path / "geoid.tif", "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL"): "not a grid of",
        triangulation(tmp_path / "a.json", transformed_components=["vertical"]): "only heights",
        triangulation(tmp_path / "b.json", input_crs=None): "“7827_to_5564.json”",
        triangulation(tmp_path / "c.json", triangles=[[0, 1, 3]]): "damaged",
        grid_with(tmp_path, "a,b.gsb"): "rename or move the file",
    }
    for path, cause in causes.items():
        assert cause in refused("reprojecttozone", points(7827, IN_SK63), FIELD=path)
