"""Load the checkout as the package `spheroid`, whatever its folder is called."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest
from postgis import postgis, postgis_server  # noqa: F401 - fixtures
from qgis.core import QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QLocale

from reference import reference_data  # noqa: F401 - a fixture

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# In a virtual environment the system's pyproj, an oracle here, does not find its database.
if Path("/usr/share/proj/proj.db").exists():
    os.environ.setdefault("PROJ_DATA", "/usr/share/proj")

ROOT = Path(__file__).resolve().parent.parent
spec = importlib.util.spec_from_file_location("spheroid", ROOT / "__init__.py")
sys.modules["spheroid"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["spheroid"])

from statements import pdf, printed  # noqa: E402, F401 - fixtures, which need the package


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing, qgis_iface):
    QLocale.setDefault(QLocale.c())
    qgis_app.setTranslation("en")
    # QGIS 3.44 would hand the interface's layer tree to C++, which takes no mock.
    importlib.import_module("processing.gui.Postprocessing").iface = None
    plugin = sys.modules["spheroid"].classFactory(qgis_iface)
    plugin.initProcessing()
    yield plugin
    plugin.unload()
    close_layers()


def close_layers():
    """PyQt deletes its layers after QGIS has shut GDAL down, and an open file then crashes it."""
    gc.collect()
    for layer in [found for found in gc.get_objects() if type(found) is QgsVectorLayer]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)


@pytest.fixture
def ukrainian(plugin, qgis_app):
    """The plugin as a QGIS in Ukrainian loads it."""

    def reload(language, locale):
        plugin.unload()
        QLocale.setDefault(locale)
        qgis_app.setTranslation(language)
        plugin.initProcessing()

    reload("uk_UA", QLocale("uk_UA"))
    yield
    reload("en", QLocale.c())


@pytest.fixture
def file(tmp_path):
    """Saves a text under a name such as users give."""

    def file(text, encoding="utf-8"):
        (tmp_path / "мій файл.txt").write_bytes(text.encode(encoding))
        return tmp_path / "мій файл.txt"

    return file
