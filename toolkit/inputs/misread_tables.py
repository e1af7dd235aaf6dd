"""Refusing a table that QGIS has misread: its encoding, its separator, or its first row."""

from __future__ import annotations

import codecs
import csv
import re
from collections.abc import Generator, Iterable, Sequence
from contextlib import closing, suppress
from itertools import islice
from pathlib import Path
from typing import Any, Callable, NamedTuple
from urllib.parse import parse_qs, urlsplit

from qgis.core import QgsFeature, QgsFeatureRequest

from ...formats import is_area_title, is_bare_unit, unit_of_title
from ..job import LayerFile, VectorSnapshot
from ..text import refusal
from .feature_names import SAMPLE_SIZE

TEXT_STORAGE = ("CSV", "Delimited text file")
_STORAGE_WITH_GUESSED_TITLES = (*TEXT_STORAGE, "XLSX", "XLS", "ODS")
# What QGIS puts for each byte that is no letter in the encoding that it assumed.
_REPLACEMENT_CHARACTER = "\ufffd"
# What is left of UTF-16's mark, and of the upper bytes of its letters, in any other encoding.
_UTF_16_TRACES = re.compile("[\0-\x04\ufffd]|^(яю|юя|ÿþ|þÿ)")
_TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
# What QGIS calls the columns of a text file or a sheet with no titles.
_MADE_UP_TITLE = re.compile(r"(field_|Field)\d+")
_SEPARATOR_HINT = re.compile(r"sep=.?")
_OTHER_SEPARATOR = re.compile(r"[;|\t]")
_SEPARATOR_BESIDE_NUMBER = re.compile(r"[;|\t]\s*\d|\d\s*[;|\t]")
_FRACTION = re.compile(r"[-+]?\d[\d ]*[.,]\d+")
_COMMA_IN_NUMBER = re.compile(r"\d,\d")
# Only commas, quotes and digits are sought in a file, which every code page spells alike.
_ANY_CODE_PAGE = "latin-1"


class _Row(NamedTuple):
    """A row of a text file, with the number of its last line, counted from 1."""

    line: int
    cells: list[str]


def check_encoding(texts: Iterable[str], layer: str) -> None:
    """Refuse garbled text. Garbled words of one length look alike, so classes would be merged."""
    for text in texts:
        if _REPLACEMENT_CHARACTER in text:
            raise refusal(
                "QGIS reads the text of “{layer}” in the wrong encoding, as “{text}”. In the "
                "layer's properties, under Source, choose the encoding that it has, which is "
                "usually windows-1251. Or save the table as XLSX.",
                layer=layer,
                text=text,
            )


def _check_separator(cells: Iterable[str], layer: str) -> None:
    """Refuse a CSV with semicolons that was split at its commas, the decimal ones among them."""
    for cell in cells:
        if ";" in cell or _SEPARATOR_BESIDE_NUMBER.search(cell):
            raise refusal(
                "QGIS has not split the columns of “{layer}” at their separator, and has left "
                "“{cell}” in one cell. Add the file with “Add Delimited Text Layer” and choose the "
                "semicolon, or whatever parts the columns. Or save the table as XLSX.",
                layer=layer,
                cell=cell,
            )


def check_unopened(address: str) -> None:
    """Raise a refusal that gives the cause, if it is known why QGIS cannot open a text table."""
    path = Path(address)
    if path.suffix.lower() not in _TEXT_SUFFIXES:
        return
    _check_not_utf_16(path, path.name)
    with suppress(OSError, csv.Error), path.open(encoding=_ANY_CODE_PAGE) as file:
        first = file.readline()
        if first and len(next(csv.reader([first]))) < 2 and not _OTHER_SEPARATOR.search(first):
            raise refusal(
                "QGIS cannot open “{layer}”, since its first line has only one cell. Start the file "
                "with the titles of at least two columns, or save the table as XLSX.",
                layer=path.name,
            )


def _check_not_utf_16(path: Path, layer: str) -> None:
    if _encoding(path) != _ANY_CODE_PAGE:
        raise refusal(
            "“{layer}” is in UTF-16, which Excel calls “Unicode Text”, and QGIS has not read it so. "
            "Save the table as XLSX, or as CSV in UTF-8.",
            layer=layer,
        )


def _check_split_title(table: VectorSnapshot) -> None:
    """Refuse a column “Площа, га” of values such as 1,5, which its commas split in two."""
    with closing(_comma_rows(table, keeps_spaces=True)) as rows:
        titles = table.fields.names()
        written = next((row.cells for row in rows if row.cells), [])
        indices = range(1, min(len(titles), len(written)))
        split = [at for at in indices if _is_split_unit(titles[at - 1], titles[at], written[at])]
        if not split:
            return
        for row, index in ((row, index) for row in rows for index in split):
            value = ",".join(row.cells[index - 1 : index + 1])
            if _COMMA_IN_NUMBER.search(value) and _FRACTION.fullmatch(value.strip()):
                raise refusal(
                    "QGIS has split the column “{title}” of “{layer}” in two at its commas, and "
                    "“{value}” in line {number} with it. Save the table as XLSX, or write a "
                    "decimal point.",
                    title=f"{titles[index - 1]}, {titles[index]}",
                    layer=table.name,
                    value=value.strip(),
                    number=row.line,
                )


def _is_split_unit(previous: str, title: str, as_written: str) -> bool:
    """Return whether a title is a unit that a comma has cut from the previous title."""
    is_same_unit = is_bare_unit(title) and unit_of_title(previous) in (None, unit_of_title(title))
    return is_same_unit and (is_area_title(previous) or as_written.startswith(" "))


def check_columns(table: VectorSnapshot) -> None:
    """Refuse a text table whose lines QGIS has split into the wrong columns."""
    if table.storage not in TEXT_STORAGE:
        return
    titles = table.fields.names()
    if any(map(_UTF_16_TRACES.search, titles)):
        _check_not_utf_16(_file(table), table.name)
    if titles and _SEPARATOR_HINT.fullmatch(titles[0]):
        raise refusal(
            "QGIS has taken Excel's line “sep=” in “{layer}” for the titles. Remove that line, or "
            "save the table as XLSX.",
            layer=table.name,
        )
    _check_separator(_unsplit_cells(table) if _has_no_titles(titles) else titles, table.name)
    _check_split_title(table)
    line = _overlong_line(table)
    if line:
        raise refusal(
            "Line {number} of “{layer}” has more cells than the first: a comma in a number or a "
            "name has parted it. Put such values in quotes, use semicolons between the columns, or "
            "save the table as XLSX.",
            number=line,
            layer=table.name,
        )


def check_title(
    table: VectorSnapshot, index: int, is_value: Callable[[str], Any] = _FRACTION.fullmatch
) -> None:
    """Refuse a table whose first row was taken for titles, and so would be lost.

    `is_value` tells whether the title of the field at `index` looks like one of its values.
    """
    title = table.fields.names()[index]
    if table.storage in _STORAGE_WITH_GUESSED_TITLES and is_value(title):
        raise refusal(
            "QGIS has taken the first row of “{layer}” for the titles of its columns, though "
            "“{title}” looks like a value. Put a row of titles in words above it.",
            layer=table.name,
            title=title,
        )


def check_whole_numbers(table: VectorSnapshot, index: int, rows: Iterable[QgsFeature]) -> None:
    """Refuse a column that may hold halves of fractions, in a file with commas and no titles."""
    if not _has_no_titles(table.fields.names()) or not _comma_file(table):
        return
    for row in rows:
        cells = _cells(row)
        around = ",".join(cells[max(index - 1, 0) : index + 2])
        if cells[index].isdecimal() and _COMMA_IN_NUMBER.search(around):
            raise refusal(
                "“{layer}” has no titles and is split at commas, so in “{text}” a comma may be a "
                "decimal one. Put a row of titles above it, or save the table as XLSX.",
                layer=table.name,
                text=around,
            )


def is_made_up_title(title: str) -> bool:
    """Return whether QGIS has named a column itself, for lack of a title."""
    return bool(_MADE_UP_TITLE.fullmatch(title))


def _has_no_titles(titles: Sequence[str]) -> bool:
    return bool(titles) and is_made_up_title(titles[0])


def _cells(row: QgsFeature) -> list[str]:
    return [str(value) for value in row.attributes()]


def _unsplit_cells(table: VectorSnapshot) -> list[str]:
    """Return cells with a separator beside a number, if most of the first rows have one."""
    sample = list(table.whole.features.read(QgsFeatureRequest().setLimit(SAMPLE_SIZE)))
    by_row = (next(filter(_SEPARATOR_BESIDE_NUMBER.search, _cells(row)), "") for row in sample)
    cells = list(filter(None, by_row))
    return cells if 2 * len(cells) > len(sample) else []


def _file(table: VectorSnapshot) -> Path:
    return Path(LayerFile.of(table.provider, table.uri).on_disk)


def _encoding(path: Path) -> str:
    """Return an encoding in which the file's separators can be read."""
    with suppress(OSError), path.open("rb") as file:
        if file.read(2) in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE):
            return "utf-16"
    return _ANY_CODE_PAGE


def _comma_file(table: VectorSnapshot) -> Path | None:
    """Return the table's file if QGIS splits its lines at commas; else None."""
    if table.storage not in TEXT_STORAGE:
        return None
    path = _file(table)
    if table.provider != "ogr":
        kind = _option(table, "type") or "csv"
        return path if kind == "csv" and _option(table, "delimiter") in ("", ",") else None
    with suppress(OSError), path.open(encoding=_ANY_CODE_PAGE) as file:
        first = file.readline()
        # Newer versions of GDAL open a CSV of one column, and cut its values at commas.
        is_one_column = len(table.fields) == 1 and path.suffix.lower() == ".csv"
        may_have_commas = "," in first or is_one_column
        return path if may_have_commas and not _OTHER_SEPARATOR.search(first) else None
    return None


def _option(table: VectorSnapshot, name: str) -> str:
    """Return a setting of "Add Delimited Text Layer"."""
    return parse_qs(urlsplit(table.uri).query).get(name, [""])[0]


def _comma_rows(table: VectorSnapshot, keeps_spaces: bool = False) -> Generator[_Row, None, None]:
    """Yield the rows of the table's file, if QGIS splits them at commas."""
    path = _comma_file(table)
    if path is None:
        return
    skipped = int(_option(table, "skipLines") or 0)
    read_errors = (OSError, UnicodeError, csv.Error)
    with suppress(*read_errors), path.open(encoding=_encoding(path), newline="") as file:
        rows = csv.reader(islice(file, skipped, None), skipinitialspace=not keeps_spaces)
        for cells in rows:
            yield _Row(skipped + rows.line_num, cells)


def _overlong_line(table: VectorSnapshot) -> int | None:
    """Return the number of the first line with values past the last column, which GDAL drops."""
    with closing(_comma_rows(table)) as rows:
        width = len(next((row.cells for row in rows if row.cells), []))
        return next((row.line for row in rows if any(map(str.strip, row.cells[width:]))), None)
