"""A file replaces an older one only when it is whole, and when its whole run has succeeded."""

import os
import stat

import pytest
from disks import contents, ordinary_users_folder, room_for
from osgeo import gdal
from qgis.core import QgsProcessingException

from spheroid.toolkit.job import Staging, save_file
from support import ROOT, Log, make_layer, refused, run, square

EXAMPLES = ROOT / "examples"


def parcels():
    return make_layer("Polygon", 5564, [square(6_324_000 + 200 * n, 5_594_000) for n in range(3)])


def statement(**outputs):
    return {"algorithm": "parcelstatement", "layer": parcels(), **outputs}


def geoid(**outputs):
    fields = {"HEIGHT_FIELD": "h_gnss", "LEVELLED_FIELD": "h_level"}
    grid = "/vsimem/geoid.tif"  # it is not optional, and here it needs no disk
    layer = EXAMPLES / "benchmarks.geojson"
    return {"algorithm": "fitgeoid", "layer": layer, "GRID": grid, **fields, **outputs}


def field(**outputs):
    return {
        "algorithm": "fitcommonpoints",
        "layer": make_layer("Point", 7827, []),
        "POINTS": EXAMPLES / "common_points.csv",
        "TARGET_CRS": "EPSG:5564",
        "METHOD": 3,
        **outputs,
    }


def design(**outputs):
    layer = EXAMPLES / "district.geojson"
    return {"algorithm": "conformalprojection", "layer": layer, "METHOD": 3, **outputs}


@pytest.mark.parametrize(
    ("settings", "output", "name"),
    [
        (statement, "PDF", "a.pdf"),
        (statement, "REPORT", "a.html"),
        (statement, "TABLE", "a.csv"),
        (statement, "TABLE", "a.xlsx"),
        (statement, "TABLE", "a.ods"),
        (geoid, "GRID", "a.tif"),
        (geoid, "ERROR_GRID", "a.tif"),
        (geoid, "GTX", "a.gtx"),
        (field, "FIELD", "a.json"),
        (field, "NTV2", "a.gsb"),
        (design, "PRJ", "a.prj"),
    ],
)
def test_full_disk_leaves_the_older_file(settings, output, name, tmp_path):
    path = tmp_path / name
    run(**settings(**{output: path}))
    size = path.stat().st_size
    path.write_bytes(b"older")
    with room_for(size - 50):
        message = refused(**settings(**{output: path}))
    assert f"Cannot write “{path}”: the disk is full" in message
    assert contents(tmp_path) == {name: b"older"}


def test_files_of_a_run_are_replaced_together_or_not_at_all(tmp_path):
    (tmp_path / "a.pdf").write_bytes(b"older")
    log = Log()
    # The table's name is taken after the run has checked it, as a viewer may lock a file.
    log.progressChanged.connect(lambda _: (tmp_path / "a.csv").mkdir(exist_ok=True))
    settings = statement(PDF=tmp_path / "a.pdf", TABLE=tmp_path / "a.csv", feedback=log)
    assert "a.csv" in refused(**settings)
    assert contents(tmp_path) == {"a.pdf": b"older", "a.csv": False}


def test_older_files_return_if_a_later_one_cannot_be_moved(tmp_path):
    (tmp_path / "first").write_bytes(b"older")
    with Staging() as files:
        for name in ("first", "second", "third"):
            files.save(str(tmp_path / name), b"newer")
        (tmp_path / "third").mkdir()
        with pytest.raises(QgsProcessingException, match="third"):
            files.publish()
    assert contents(tmp_path) == {"first": b"older", "third": False}


def test_cancelled_grid_leaves_the_older_one_and_nothing_in_memory(tmp_path):
    (tmp_path / "a.tif").write_bytes(b"older")
    before = gdal.ReadDirRecursive("/vsimem/")
    log = Log()
    log.progressChanged.connect(lambda percent: percent >= 40 and log.cancel())
    assert "Cancelled" in run(**geoid(GRID=tmp_path / "a.tif", feedback=log)).warnings
    assert contents(tmp_path) == {"a.tif": b"older"}
    assert gdal.ReadDirRecursive("/vsimem/") == before


def test_older_grids_statistics_and_overviews_go_with_it(tmp_path):
    for name in ("a.tif", "a.tif.aux.xml", "a.tif.ovr", "a.txt"):
        (tmp_path / name).write_bytes(b"older")
    run(**geoid(GRID=tmp_path / "a.tif"))
    assert sorted(contents(tmp_path)) == ["a.tif", "a.txt"]


@pytest.mark.parametrize("protected", ["", "a.xlsx"])
def test_read_only_folder_or_file_is_refused_before_the_work(protected):
    run(**statement(REPORT="TEMPORARY_OUTPUT"))  # its modules are imported while they can be read
    log = Log()
    with ordinary_users_folder() as folder:
        (folder / "a.xlsx").write_bytes(b"older")
        (folder / protected).chmod(0o555)
        assert "read-only" in refused(**statement(TABLE=folder / "a.xlsx", feedback=log))
        assert contents(folder) == {"a.xlsx": b"older"}
    assert log.progress() == 0


def test_missing_folder_is_named(tmp_path):
    assert "no such folder" in refused(**statement(PDF=tmp_path / "absent" / "a.pdf"))


def test_what_is_no_file_is_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "a.html")
    assert "a folder or a device" in refused(**statement(REPORT=tmp_path / "a.html"))
    assert (tmp_path / "a.html").is_fifo()


def test_link_and_permissions_are_kept(tmp_path):
    real, link = tmp_path / "real.txt", tmp_path / "link.txt"
    real.write_bytes(b"older")
    real.chmod(0o660)
    link.symlink_to(real)
    save_file(str(link), b"newer")
    assert link.is_symlink()
    assert contents(tmp_path) == {"real.txt": b"newer", "link.txt": b"newer"}
    assert stat.S_IMODE(real.stat().st_mode) == 0o660
