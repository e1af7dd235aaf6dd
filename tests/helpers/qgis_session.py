"""The plugin, loaded into the QGIS that pytest-qgis starts."""

import gc
import importlib
import shutil
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QLocale

import spheroid
from support import close_unused_files

# To find one algorithm, QGIS asks each of these providers' hundreds for its name, in Python.
UNUSED_PROVIDERS = ("gdal", "grass", "grass7", "otb", "qgis", "saga")


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing, qgis_iface):
    QLocale.setDefault(QLocale.c())
    qgis_app.setTranslation("en")
    # QGIS 3.44 would hand the interface's layer tree to C++, which takes no mock.
    importlib.import_module("processing.gui.Postprocessing").iface = None
    for provider in UNUSED_PROVIDERS:
        qgis_app.processingRegistry().removeProvider(provider)
    plugin = spheroid.classFactory(qgis_iface)
    plugin.initProcessing()
    yield plugin
    plugin.unload()
    close_layers()


def close_layers():
    """PyQt deletes its layers after QGIS has shut GDAL down, and an open file then crashes it."""
    gc.unfreeze()
    gc.collect()
    for layer in [found for found in gc.get_objects() if type(found) is QgsVectorLayer]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)


@pytest.fixture(scope="module", autouse=True)
def own_project():
    """The windows look for neighbours in the project, so no file may see another's layers."""
    QgsProject.instance().clear()


@pytest.fixture(autouse=True)
def no_files_left_open():
    yield
    close_unused_files()


@pytest.fixture
def qgis_show_map():
    """Replaces the fixture of pytest-qgis, which makes a folder for every test and shows no map."""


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
def user_systems():
    """Lists the systems that a test adds to QGIS's own, and takes them away after it."""
    database = Path(QgsApplication.qgisUserDatabaseFilePath())
    if not database.exists() or not database.stat().st_size:  # as the tests' own profile leaves it
        shutil.copyfile(QgsApplication.qgisMasterDatabaseFilePath(), database)
        QgsApplication.createDatabase()
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    before = {entry.id for entry in registry.userCrsList()}

    def added():
        return [entry for entry in registry.userCrsList() if entry.id not in before]

    yield added
    for entry in added():
        registry.removeUserCrs(entry.id)
