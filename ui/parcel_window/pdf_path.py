"""The path of a PDF that is saved with no question to the user."""

from __future__ import annotations

import os
from itertools import count
from pathlib import Path

from qgis.core import QgsProject

from ...toolkit.job import reporting_failure
from ...toolkit.text import tr
from ..example_project import examples_folder
from ..file_names import for_file_name


def unused_pdf_path(source_file: str, parcel: str) -> str:
    """Return a path that no file has, named after a parcel.

    It is beside the source file, if there is one, or else beside the project, or in the user's
    documents. A folder that cannot be written to is passed over.
    """
    files = filter(None, (source_file, QgsProject.instance().absoluteFilePath()))
    folders = (Path(file).parent for file in files)
    folder = next((one for one in folders if os.access(one, os.W_OK)), examples_folder())
    with reporting_failure(str(folder)):
        folder.mkdir(parents=True, exist_ok=True)
    stem = tr("Statement {parcel}", parcel=for_file_name(parcel))
    names = (f"{stem} ({number}).pdf" if number > 1 else f"{stem}.pdf" for number in count(1))
    return str(next(folder / name for name in names if not os.path.lexists(folder / name)))
