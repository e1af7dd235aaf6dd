"""Loading the plugin again, as an upgrade does, leaves nothing of the earlier load."""

import importlib.util
import threading
from unittest.mock import Mock

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QThread

from spheroid.toolkit import threads
from spheroid.toolkit.crs import persistent_crs
from spheroid.ui.designer.dialog import Designer


def loaded_anew(module):
    again = importlib.util.module_from_spec(module.__spec__)
    module.__spec__.loader.exec_module(again)
    return again


def test_next_load_takes_over_the_persistent_threads():
    first = threads.submit("Designer", threading.get_ident).result()
    running = threading.enumerate()
    assert loaded_anew(threads).submit("Designer", threading.get_ident).result() == first
    assert threading.enumerate() == running


def test_thread_of_the_earlier_release_is_passed_by():
    done = threading.Event()
    threading.Thread(target=done.wait, name="Spheroid earlier", daemon=True).start()
    assert threads.submit("earlier", lambda: 5).result() == 5
    done.set()


def test_background_task_is_not_left_in_pythons_list_of_threads():
    idents = []

    class Task(QThread):
        def run(self):
            persistent_crs("EPSG:5564")
            idents.append(threading.get_ident())

    before = threading.enumerate()
    task = Task()
    task.start()
    task.wait()
    (ident,) = idents
    assert ident not in [thread.ident for thread in threading.enumerate() if thread not in before]


def test_designer_lets_go_of_the_map():
    canvas = QgsMapCanvas()
    before = canvas.receivers(canvas.selectionChanged)
    Designer(Mock(mainWindow=lambda: None, mapCanvas=lambda: canvas)).dispose()
    assert canvas.receivers(canvas.selectionChanged) == before
