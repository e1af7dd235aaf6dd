"""A text file or a workbook as numbered rows of cells."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from osgeo import gdal, ogr

from ...geodesy import GeodesyError

Row = tuple[int, list[str]]

LARGEST_FILE = 200_000_000
WORKBOOKS = {".xlsx": "XLSX", ".ods": "ODS"}
TAB, SEMICOLON, BAR, WIDE_SPACE, SPACE, COMMA = SEPARATORS = ("\t", ";", "|", "  ", " ", ",")

# Between single spaces these are one value: 5 594 000,12 with a shorter number after it, or an angle.
_GROUPED = re.compile(
    r"(?<!\S)(\d\d? \d{3} \d{3}(?:[.,]\d+)?)(?: (\d{3} \d{3}(?:[.,]\d+)?))?(?!\S)"
)
_SEXAGESIMAL = r"-?\d{1,3}(?:°\s?| )\d\d?(?:['′]\s?| )\d\d?(?:[.,]\d+)?[\"″]?"
_LETTER = r"(?: (?:[NSEW]|Пн|Пд|Сх|Зх)(?!\S))?"
_NOT_A_NAME = r"(?!^(?:\d+ ){6}\d\d?(?!\S))"  # of seven whole numbers, the first names the point
_TWO_ANGLES = re.compile(
    rf"(?<!\S){_NOT_A_NAME}({_SEXAGESIMAL}{_LETTER}) ({_SEXAGESIMAL}{_LETTER})(?!\S)"
)


def require_readable(path: str) -> None:
    try:
        size = Path(path).stat().st_size
        Path(path).open("rb").close()
    except OSError as error:
        raise GeodesyError(
            "Cannot read “{path}”: {cause}", path=path, cause=error.strerror
        ) from None
    if size > LARGEST_FILE:
        raise GeodesyError("The file has {size} MB; the limit is 200 MB.", size=size // 1_000_000)


def read_lines(path: str, encoding: str = "") -> tuple[list[str], str]:
    """The lines, and the encoding: the one given, marked or evident, and else windows-1251."""
    data = Path(path).read_bytes()
    if data.startswith((b"\xd0\xcf\x11\xe0", b"PK\3\4")):
        raise GeodesyError(
            "This is a workbook or an archive, not text. Save it as .xlsx, .ods or .csv."
        )
    if encoding:
        candidates = [encoding]
    elif data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        candidates = ["UTF-16"]
    elif data[:2000].count(0) > len(data[:2000]) / 5:
        candidates = [
            "UTF-16-BE" if data[:2000:2].count(0) > data[1:2000:2].count(0) else "UTF-16-LE"
        ]
    else:
        # UTF-8 with a damaged byte would pass for windows-1251, with every name garbled.
        wide = re.sub(r"[\0-\x7f]+", "", data[:100_000].decode("utf-8", "replace"))
        is_utf8 = len(wide) > 5 * wide.count("\ufffd")
        candidates = ["UTF-8"] if is_utf8 else ["UTF-8", "windows-1251"]
    for candidate in candidates:
        try:
            text = data.decode(candidate)
        except (UnicodeError, LookupError):
            continue
        return re.split(r"\r\n|\r|\n", re.sub("[\ufeff\u200b\0\x1a]", "", text)), candidate
    raise GeodesyError(
        "The file is not text in {encoding}. Name its encoding.", encoding=candidates[-1]
    )


def split_line(line: str, separator: str, in_degrees: bool) -> list[str]:
    if separator == WIDE_SPACE:
        return re.split(r" {2,}|\t", line.strip())
    if separator == SPACE:
        if re.search(r"\d, +\d.*\d, +\d|^\S*\d, +\d", line):  # parted by commas, then
            return [line]
        line = re.sub("[ \t]+", " ", line.strip())
        joined = (_TWO_ANGLES if in_degrees else _GROUPED).sub(
            lambda match: " ".join(part.replace(" ", "\xa0") for part in match.groups() if part),
            line,
        )
        return joined.split(" ")
    if separator == BAR:
        line = line.strip().removeprefix("|").removesuffix("|")
    if '"' in line and len(line) < 100_000:
        return [
            cell.strip()
            for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        ]
    return [cell.strip() for cell in line.split(separator)]


def read_workbook(path: str, sheet: str = "") -> tuple[list[Row], str]:
    """The rows of the sheet named, or of the only one that is filled, and its name."""
    driver = WORKBOOKS[Path(path).suffix.lower()]
    with _as_plain_cells(driver):
        try:
            book = ogr.GetDriverByName(driver).Open(path)
            sheets = {layer.GetName(): list(_rows(layer)) for layer in book or ()}
        except (RuntimeError, UnicodeError):
            sheets = {}
    filled = [name for name, rows in sheets.items() if any(any(cells) for _, cells in rows)]
    if not filled:
        raise GeodesyError("“{path}” is empty, or is not a workbook that can be read.", path=path)
    if sheet not in filled and (sheet or len(filled) > 1):
        raise GeodesyError("Name the sheet to read, one of: {sheets}.", sheets=", ".join(filled))
    return sheets[sheet or filled[0]], sheet or filled[0]


def _rows(layer: ogr.Layer) -> Iterator[Row]:
    for feature in layer:
        cells = [
            feature.GetFieldAsString(index).strip() for index in range(feature.GetFieldCount())
        ]
        yield (
            feature.GetFID(),
            [f"{float(c):.9f}" if re.fullmatch(r"-?\d\.\d+E[+-]?\d\d?", c) else c for c in cells],
        )


@contextmanager
def _as_plain_cells(driver: str) -> Iterator[None]:
    options = {f"OGR_{driver}_HEADERS": "DISABLE", f"OGR_{driver}_FIELD_TYPES": "STRING"}
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
