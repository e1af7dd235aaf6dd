"""The file and the table that a layer's address names."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProviderRegistry

_ZIP = "/vsizip/"


class LayerFile(NamedTuple):
    path: str  # as GDAL opens it; empty for a layer that is in no file
    on_disk: str  # the same, or the archive that holds it
    table: str = ""
    table_number: int = 0  # for an address that names no table

    @classmethod
    def of(cls, provider: str, address: str) -> LayerFile:
        parts = QgsProviderRegistry.instance().decodeUri(provider, address)
        # QGIS cuts a path after any ".zip", ".gz" or ".tar", as in a folder "v.tarasenko".
        whole = (parts.get("path") or "") + (parts.get("vsiSuffix") or "")
        is_zip = provider == "ogr" and whole.lower().endswith(".zip") and os.path.isfile(whole)
        prefix = parts.get("vsiPrefix") or (_ZIP if is_zip else "")
        return cls(
            path=prefix + whole,
            on_disk=_archive_in(whole) if prefix else whole,
            table=parts.get("layerName") or "",
            table_number=parts.get("layerId") or 0,
        )


def _archive_in(path: str) -> str:
    archives = filter(os.path.isfile, Path(path).parents)
    return str(next(archives, path))
