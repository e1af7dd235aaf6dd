"""The table of corners as a workbook or a CSV file, in which no text is taken for a formula."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from osgeo import gdal, ogr

from ...formats import DRIVERS, csv_file, guarded, workbook_text
from ...geodesy.cancelling import checked
from ...geodesy.rounding import MILLIMETRES, rounded
from ...toolkit.compat import gdal_exceptions
from ...toolkit.job import Job, Log, write_failure
from ...toolkit.text import fixed, tr

_WORKBOOKS = (".xlsx", ".ods")  # GDAL writes no .xls
SUFFIXES = (*_WORKBOOKS, ".csv")
Cells = Sequence["str | float | None"]


def save_table(job: Job, path: str, header: Sequence[str], rows: Sequence[Cells]) -> None:
    """Write a table in the format of the path's suffix.

    A column is numeric if its first value is. Numbers are rounded to the millimetre.
    """
    suffix = Path(path).suffix.lower()
    if suffix not in _WORKBOOKS:
        _warn_of_guarded(job.log, rows)
        job.files.save(path, csv_file([header, *([*map(_csv_cell, row)] for row in checked(rows))]))
        return
    try:
        _save_workbook(job.files.gdal_path(path, DRIVERS[suffix]), header, rows)
    except RuntimeError as error:
        raise write_failure(path, str(error)) from None


def _warn_of_guarded(log: Log, rows: Sequence[Cells]) -> None:
    """Warn if any text gets an apostrophe before it in a CSV file."""
    texts = (cell for row in checked(rows) for cell in row if isinstance(cell, str))
    changed = next((text for text in texts if guarded(text) != text), None)
    if changed is not None:
        log.warn(
            tr(
                "In the CSV, texts such as “{text}” get an apostrophe before them, lest a "
                "spreadsheet run them as formulas. Spheroid reads them back without it, and other "
                "programs show it. XLSX keeps them as they are.",
                text=changed,
            )
        )


def _csv_cell(cell: str | float | None) -> str:
    if cell is None:
        return ""
    return cell if isinstance(cell, str) else fixed(cell, MILLIMETRES)


def _workbook_cell(cell: str | float) -> str | float:
    return workbook_text(cell) if isinstance(cell, str) else float(rounded(cell, MILLIMETRES))


def _save_workbook(path: str, header: Sequence[str], rows: Sequence[Cells]) -> None:
    with gdal_exceptions(ogr):
        driver = ogr.GetDriverByName(DRIVERS[Path(path).suffix.lower()])
        book = driver.CreateDataSource(path)
        if book is None:
            raise RuntimeError(gdal.GetLastErrorMsg())
        sheet = book.CreateLayer("Spheroid", geom_type=ogr.wkbNone)
        for index, title in enumerate(header):
            is_number = bool(rows) and isinstance(rows[0][index], float)
            sheet.CreateField(ogr.FieldDefn(title, ogr.OFTReal if is_number else ogr.OFTString))
        for row in checked(rows):
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, cell in enumerate(row):
                if cell is not None:
                    feature.SetField(index, _workbook_cell(cell))
            sheet.CreateFeature(feature)
        del sheet, book  # closing the workbook writes the file
    if gdal.VSIStatL(path) is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
