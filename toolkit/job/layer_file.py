"""The file and the table that a layer's data source URI names."""

from __future__ import annotations

import os
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProviderRegistry

_ZIP = "/vsizip/"


class LayerFile(NamedTuple):
    """The file of a layer, and the layer's table in it."""

    path: str  # as GDAL opens it; empty for a layer that is in no file
    on_disk: str  # the same, or the archive that holds it
    table: str = ""
    table_number: int = 0  # for a URI that names no table

    @classmethod
    def of(cls, provider: str, uri: str) -> LayerFile:
        """Return the file that a provider's URI names."""
        parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
        # QGIS cuts a path after any ".zip", ".gz" or ".tar", as in a folder "v.tarasenko".
        path = (parts.get("path") or "") + (parts.get("vsiSuffix") or "")
        is_zip = provider == "ogr" and path.lower().endswith(".zip") and os.path.isfile(path)
        prefix = parts.get("vsiPrefix") or (_ZIP if is_zip else "")
        return cls(
            path=prefix + path,
            on_disk=_archive_in(path) if prefix else path,
            table=parts.get("layerName") or "",
            table_number=parts.get("layerId") or 0,
        )


def _archive_in(path: str) -> str:
    """Return the archive that a path leads into; the path itself if there is none."""
    archives = filter(os.path.isfile, Path(path).parents)
    return str(next(archives, path))
