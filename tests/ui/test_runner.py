"""The runner that the windows share."""

from qgis.core import QgsCoordinateTransformContext, QgsVectorLayer
from qgis.PyQt import sip

from spheroid.ui.runner import LogRecorder, discard_finished_layers, open_runner


def test_one_windows_layers_are_not_deleted_while_another_window_works():
    layer = QgsVectorLayer("Point", "finished", "memory")
    with open_runner(LogRecorder(), QgsCoordinateTransformContext()) as first:
        first.context.temporaryLayerStore().addMapLayer(layer)
    del first
    with open_runner(LogRecorder(), QgsCoordinateTransformContext()):
        discard_finished_layers()
        assert not sip.isdeleted(layer)
    discard_finished_layers()
    assert sip.isdeleted(layer)
