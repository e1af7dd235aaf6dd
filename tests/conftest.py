"""What every test needs: the checkout as the package `spheroid`, whatever its folder is called.

QGIS is started unless only the core's tests are chosen. They need numpy, pyproj and pytest alone.
"""

import gc
import importlib.metadata
import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
CORE_TESTS = ROOT / "tests" / "geodesy"
# Modules in helpers/ whose fixtures any test beside the core's may ask for.
QGIS_FIXTURES = ("qgis_session", "postgis", "remembered_fits", "statements")

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# The matrices are small, so more threads would only spin. numpy reads this as it is imported.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
# In a virtual environment the system's pyproj, an oracle here, does not find its database.
if Path("/usr/share/proj/proj.db").exists():
    os.environ.setdefault("PROJ_DATA", "/usr/share/proj")

spec = importlib.util.spec_from_file_location("spheroid", ROOT / "__init__.py")
sys.modules["spheroid"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["spheroid"])


def pytest_addoption(pluginmanager):
    """Load pytest-qgis, which starts QGIS, if a chosen test needs it.

    This hook is the last that comes before pytest reads the options of its plugins.
    """
    chosen = pluginmanager.get_plugin("pytestconfig").known_args_namespace.file_or_dir
    paths = [Path(test.partition("::")[0]).resolve() for test in chosen]
    if paths and all(path.is_relative_to(CORE_TESTS) for path in paths):
        return
    (entry_point,) = importlib.metadata.distribution("pytest-qgis").entry_points
    pluginmanager.register(entry_point.load(), "qgis")
    for module in QGIS_FIXTURES:
        pluginmanager.import_plugin(module)


def pytest_collection_finish():
    """Spare the garbage collector the modules and the collected tests, which live to the end."""
    gc.collect()
    gc.freeze()


@pytest.fixture(scope="session")
def reference_data():
    """The folder of outside data."""
    folder = os.environ.get("SPHEROID_REFERENCE_DATA")
    if not folder:
        pytest.skip("SPHEROID_REFERENCE_DATA is not set")
    return Path(folder)


@pytest.fixture
def file(tmp_path):
    """Saves a text under a name such as users give."""

    def file(text, encoding="utf-8"):
        (tmp_path / "мій файл.txt").write_bytes(text.encode(encoding))
        return tmp_path / "мій файл.txt"

    return file
