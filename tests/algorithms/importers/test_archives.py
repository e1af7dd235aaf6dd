"""Files in archives, files under wrong names, and the limit on size."""

import os
import shutil
import struct
import zipfile
import zlib

import pytest
from containers import HEADER, RING_AREA, docx, odt, paragraph, point_rows, table, zipped
from osgeo import ogr
from pytest import approx
from qgis.core import QgsCoordinateTransformContext

from spheroid.formats import InputFile, files
from spheroid.formats.catalogue import CatalogueFile, Settings, parse_catalogue
from spheroid.geodesy.cancelling import Cancelled, cancellable
from spheroid.ui.parcel_window.workflow import Choices, build_preview
from spheroid.ui.runner import LogRecorder, discard_finished_layers
from support import CASES, ROOT, refused, run

XML = (ROOT / "examples" / "cadastre.xml").read_bytes()
TEXT = "\n".join(map(";".join, [HEADER, *point_rows()])).encode()
SIGNATURE = bytes.fromhex("3082010006092a864886f70d010702") + bytes(50)
POLYGONS = {"CRS": "EPSG:7827", "GEOMETRY": 1}
# The member that holds the content, and the others that make the kind.
CONTAINERS = {
    "zip": ("a.txt", {}),
    "kmz": ("doc.kml", {}),
    "docx": ("word/document.xml", {}),
    "docx styles": ("word/styles.xml", {"word/document.xml": "<a/>"}),
    "odt": ("content.xml", {"mimetype": "application/vnd.oasis.opendocument.text"}),
    "ods": ("content.xml", {}),
    "xlsx": ("xl/worksheets/sheet1.xml", {"xl/workbook.xml": "<a/>"}),
}


@pytest.fixture
def saved(tmp_path):
    def save(data, name="файл"):
        (tmp_path / name).write_bytes(data)
        return tmp_path / name

    return save


def catalogue_bytes(kind, folder):
    if kind == "txt":
        return TEXT
    if kind in ("docx", "odt", "dxf"):
        return (CASES / f"{'parcel' if kind == 'dxf' else 'report'}.{kind}").read_bytes()
    book = ogr.GetDriverByName(kind.upper()).CreateDataSource(str(folder / f"book.{kind}"))
    sheet = book.CreateLayer("A", geom_type=ogr.wkbNone)
    for title in HEADER:
        sheet.CreateField(ogr.FieldDefn(title))
    for cells in point_rows():
        feature = ogr.Feature(sheet.GetLayerDefn())
        for column, value in enumerate(cells):
            feature.SetField(column, value)
        sheet.CreateFeature(feature)
    del sheet, book
    return (folder / f"book.{kind}").read_bytes()


@pytest.mark.parametrize("kind", ["txt", "xlsx", "ods", "docx", "odt", "dxf"])
def test_catalogue_under_any_name_and_in_an_archive(kind, saved, tmp_path):
    data = catalogue_bytes(kind, tmp_path)
    others = {"readme.txt": "Каталог до договору 15", "а.p7s": SIGNATURE, "__MACOSX/._а": data}
    archive = saved(zipped({"Тека/каталог": data, **others}), "а.zip")
    for path in (saved(data), saved(data, "а.xls"), saved(data, "а.zip.docx"), archive):
        outcome = run("importcatalogue", path, **POLYGONS)
        assert (outcome.geometries[0].area(), outcome.warnings) == (
            approx(RING_AREA, abs=0.005),
            "",
        )
    assert "Read “Тека/каталог” from the archive.\nThese files of it are not read: readme.txt." in (
        outcome.log
    )


def test_xls_under_another_name(saved):
    path = CASES / "subheadings.xls"
    assert (
        run("importcatalogue", saved(path.read_bytes())).rows == run("importcatalogue", path).rows
    )


@pytest.mark.parametrize("encoding", ["cp866", "utf-8"])
def test_exchange_file_beside_its_signature_with_a_name_in_no_stated_encoding(encoding, saved):
    name = "Обмен.xml".encode(encoding)
    stand_in = "x" * len(name)
    members = {stand_in: XML, f"{stand_in}.p7s": SIGNATURE, "notes.docx": docx(), "a.txt": TEXT}
    path = saved(zipped(members).replace(stand_in.encode(), name))
    outcome = run("importcadastralxml", path)
    assert (outcome.geometries[0].area(), outcome.warnings) == (9800, "")
    assert "Read “Обмен.xml” from the archive." in outcome.log


def test_letter_broken_archive_and_folder_named_xl_are_no_obstacle(saved):
    others = {"лист.docx": docx(paragraph("Надсилаємо каталог.")), "scan.zip": b"PK\3\4"}
    path = saved(zipped({"xl/a.txt": TEXT, "a.xml": XML, **others}))
    outcome = run("importcatalogue", path)
    assert len(outcome.rows) == 4
    assert "not read: a.xml, лист.docx, scan.zip." in outcome.log
    assert run("importcadastralxml", path).geometries[0].area() == 9800


def test_each_importer_takes_its_own_file_even_from_an_inner_archive(saved):
    path = saved(zipped({"a.txt": TEXT, "signed.zip": zipped({"a.xml": XML})}))
    assert run("importcadastralxml", path).geometries[0].area() == 9800
    assert len(run("importcatalogue", path).rows) == 4


@pytest.mark.parametrize(
    ("algorithm", "data", "words"),
    [
        (
            "importcadastralxml",
            zipped({"а.xml": XML, "б.xml": XML}),
            "several files: а.xml, б.xml.",
        ),
        ("importcadastralxml", zipped({"а.txt": TEXT}), "neither a cadastral XML"),
        (
            "importcatalogue",
            zipped({"а.txt": TEXT, "б.docx": docx(table(point_rows()))}),
            "а.txt, б.docx",
        ),
        ("importcatalogue", zipped({"а": TEXT, "б": "1 10 10\n2 20 10\n3 20 20"}), "files: а, б."),
        ("importcatalogue", zipped({"а.xml": XML}), "Use “Import a cadastral XML file”"),
        ("importcatalogue", zipped({"а.p7s": SIGNATURE}), "holds no catalogue"),
        ("importcatalogue", zipped({}), "holds no catalogue"),
        ("importcatalogue", zipped({"а.txt": TEXT})[:-30], "damaged or cut short"),
        ("importcatalogue", zipped({"а.txt": TEXT}, zipfile.ZIP_BZIP2), "unusual method"),
        ("importcatalogue", (CASES / "report.doc").read_bytes(), "(.doc), which is not read"),
        ("importcatalogue", zipped({"а": rb"{\rtf1\ansi 1}"}), "RTF, which is not read"),
        ("importcatalogue", b"%PDF-1.7", "This is a PDF"),
        ("importcatalogue", bytes.fromhex("0900040002001000"), "Excel 2–4"),
        ("importcatalogue", bytes.fromhex("09020600000010000000"), "Excel 2–4"),
        ("importcatalogue", bytes.fromhex("09040600000010000000"), "Excel 2–4"),
        ("importcatalogue", zipped({"xl/workbook.bin": ""}), "(.xlsb)"),
        ("importcatalogue", b"AC1032\0\0\0\0\0", "DWG"),
        ("importcatalogue", b"Rar!\x1a\x07\0", "not a ZIP"),
        ("importcadastralxml", SIGNATURE + XML, "electronic signature"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_not_read_is_named(algorithm, data, words, saved):
    assert words in refused(algorithm, saved(data))


def with_stated_size(data, size, crc=None):
    """An archive whose directory states another size, and perhaps checksum, for its last member."""
    changed = bytearray(data)
    entry = data.rindex(b"PK\1\2")
    struct.pack_into("<I", changed, entry + 24, size)
    if crc is not None:
        struct.pack_into("<I", changed, entry + 16, crc)
    return bytes(changed)


@pytest.mark.parametrize("kind", CONTAINERS)
def test_limit_holds_whatever_the_directory_states(kind, saved):
    name, others = CONTAINERS[kind]
    data = zipped({**others, name: b" " * 3_000_000})
    limit = 1000 if kind in ("ods", "xlsx") else 200
    too_large = with_stated_size(data, limit * 1_000_000 + 1)
    assert f"the limit is {limit} MB" in refused("importcatalogue", saved(too_large))
    assert "damaged or cut short" in refused("importcatalogue", saved(with_stated_size(data, 100)))


def test_nothing_past_the_stated_size_is_unpacked(saved):
    data = with_stated_size(zipped({"a": TEXT + b"\n9" * 100_000}), len(TEXT), zlib.crc32(TEXT))
    assert [member.data for member in InputFile(str(saved(data))).members] == [TEXT]


def test_members_and_inner_archives_share_one_limit(saved):
    nearly_all = with_stated_size(zipped({"b.txt": TEXT}), files.MAX_FILE_SIZE - 10)
    for data in (
        with_stated_size(zipped({"a.txt": TEXT, "b.txt": TEXT}), files.MAX_FILE_SIZE - 10),
        zipped({"inner.zip": nearly_all}),
    ):
        assert "the limit is 200 MB" in refused("importcadastralxml", saved(data))


def test_repeated_rows_of_an_odt_count_against_the_limit(saved):
    cells = "<table:table-cell><text:p>1</text:p></table:table-cell>"
    rows = f'<table:table-row table:number-rows-repeated="999999999">{cells}</table:table-row>'
    path = saved(odt(f"<table:table>{rows}</table:table>"))
    assert "the limit is 200 MB" in refused("importcatalogue", path)


@pytest.mark.parametrize("name", ["table.docx", "report.odt", "parcel.dxf", "parcel.kml"])
def test_huge_file_is_refused(name, tmp_path):
    path = shutil.copy(CASES / name, tmp_path)
    os.truncate(path, 200_000_001)
    assert "limit is 200 MB" in refused("importcatalogue", path)


@pytest.mark.parametrize(
    "data",
    [
        zipped({"a.txt": TEXT}),
        docx(table([HEADER, *point_rows()])),
        (CASES / "parcel.dxf").read_bytes(),
        (CASES / "parcel.kml").read_bytes(),
    ],
    ids=["zip", "docx", "dxf", "kml"],
)
def test_cancel_is_heeded_before_any_row_is_made(data, saved):
    file = CatalogueFile(InputFile(str(saved(data))))
    with cancellable(lambda: True), pytest.raises(Cancelled):
        _ = file.text
    assert parse_catalogue(file, Settings()).lines


@pytest.mark.parametrize(
    ("data", "system", "area"),
    [
        ((CASES / "report.docx").read_bytes(), "EPSG:7827", RING_AREA),
        ((CASES / "parcel.dxf").read_bytes(), "EPSG:7827", RING_AREA),
        (zipped({"doc.kml": (CASES / "parcel.kml").read_bytes()}), "EPSG:4326", 2671.91),
        (zipped({"a.xml": XML, "a.xml.p7s": SIGNATURE}), "", 9800),
    ],
    ids=["docx", "dxf", "kmz", "exchange file"],
)
def test_window_reads_the_same_files(data, system, area, saved):
    choices = Choices(str(saved(data)), system=system)
    preview = build_preview(choices, LogRecorder(), QgsCoordinateTransformContext())
    (parcel,) = preview.parcels
    discard_finished_layers()
    assert (parcel.ellipsoidal if system == "EPSG:4326" else parcel.plane) == approx(
        area, abs=0.005
    )
    assert sum(row.point is not None for row in preview.table.rows) >= 4


def test_dates_in_a_readme_are_no_points(saved):
    readme = "Зміст\n1 2 сторінки\n12 05 2021 подано\n 14 11 2021 перевірено\n3 1 2022 видано"
    archive = saved(zipped({"a.txt": TEXT, "readme.txt": readme.encode()}))
    outcome = run("importcatalogue", archive, **POLYGONS)
    assert [shape.area() for shape in outcome.geometries] == approx([RING_AREA], abs=0.005)
