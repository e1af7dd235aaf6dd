"""The example project, made in the user's documents from the plugin's own examples.

The plugin's folder is hard to find, and an update replaces it. So the files are copied to where a
file dialog shows them, and nothing that is there already is replaced.
"""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsFillSymbol,
    QgsMarkerSymbol,
    QgsProcessingException,
    QgsProject,
    QgsReferencedRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgisInterface
from qgis.PyQt.QtCore import QStandardPaths

from ..toolkit.assets import ROOT
from ..toolkit.job import reporting_failure, save_file, write_failure
from ..toolkit.text import tr

_PROJECT_FILE = "example.qgs"
_PROJECT_CRS = "EPSG:5564"  # UCS-2000, zone 6
_VIEW_FACTOR = 2  # the first view's size over the parcels' extent


class _Example(NamedTuple):
    file: str
    title: str
    colour: str = ""  # red, green and blue
    opacity: int = 30  # of a polygon's fill, out of 255


def _examples() -> list[_Example]:
    """Return the layers from the top of the legend down. The map opens on the first."""
    return [
        _Example("parcels.geojson", tr("Parcels"), "200,60,40"),
        _Example("land_uses.geojson", tr("Land uses"), "70,150,70"),
        _Example("registered_parcels.geojson", tr("Registered parcels"), "30,110,130"),
        _Example("field.geojson", tr("Field to divide"), "190,140,20"),
        _Example("benchmarks.geojson", tr("Benchmarks"), "30,80,170"),
        _Example("gnss_points.geojson", tr("GNSS points"), "150,60,170"),
        _Example("town_index.geojson", tr("The town's sheets"), "120,120,120", opacity=0),
        _Example("district.geojson", tr("District"), "90,110,140", opacity=0),
        _Example("shares.csv", tr("List of shares")),
    ]


def examples_folder() -> Path:
    """Return the folder in the user's documents to which the examples are copied."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    return Path(documents) / "Spheroid"


def open_example_project(iface: QgisInterface) -> None:
    """Open the example project, after creating any of its files that are missing."""
    if not iface.newProject(True):  # QGIS offers to save the open project, and the user may cancel
        return
    folder = examples_folder()
    try:
        _copy_examples(folder)
        if not (folder / _PROJECT_FILE).exists():
            _write_project(folder)
    except QgsProcessingException as error:
        iface.messageBar().pushCritical("Spheroid", str(error))
        return
    iface.addProject(str(folder / _PROJECT_FILE))
    text = tr(
        "The example files are in “{folder}”. All their data are made up.", folder=str(folder)
    )
    iface.messageBar().pushMessage("Spheroid", text, Qgis.MessageLevel.Info, 0)


def _copy_examples(folder: Path) -> None:
    with reporting_failure(str(folder)):
        folder.mkdir(parents=True, exist_ok=True)
    for example in (ROOT / "examples").glob("*.*"):
        if not (folder / example.name).exists():
            save_file(str(folder / example.name), example.read_bytes())


def _write_project(folder: Path) -> None:
    project = QgsProject()
    project.setCrs(QgsCoordinateReferenceSystem(_PROJECT_CRS))
    layers = [_layer(folder, example) for example in _examples()]
    for layer in layers:
        project.addMapLayer(layer, False)
        project.layerTreeRoot().addLayer(layer)
    project.setTransformContext(_best_operations(layers, project.crs()))
    view = layers[0].extent()
    view.scale(_VIEW_FACTOR)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, layers[0].crs()))
    # The project is not staged in another folder, since its layers' paths are relative to it.
    path = folder / _PROJECT_FILE
    # Later versions of QGIS report success though the disk has cut the file.
    if not (project.write(str(path)) and path.read_bytes().rstrip().endswith(b"</qgis>")):
        path.unlink(missing_ok=True)
        reason = project.error() or tr("the disk is full, or takes no file so large.")
        raise write_failure(str(path), reason)


def _best_operations(
    layers: list[QgsVectorLayer], map_crs: QgsCoordinateReferenceSystem
) -> QgsCoordinateTransformContext:
    """Return a context with QGIS's first datum operation for each layer that has several.

    With none set, QGIS would ask a newcomer to choose.
    """
    context = QgsCoordinateTransformContext()
    for layer in layers:
        operations = QgsDatumTransform.operations(layer.crs(), map_crs)
        if len(operations) > 1:
            context.addCoordinateOperation(layer.crs(), map_crs, operations[0].proj)
    return context


def _layer(folder: Path, example: _Example) -> QgsVectorLayer:
    layer = QgsVectorLayer(str(folder / example.file), example.title)
    layer.setProviderEncoding("UTF-8")
    if layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
        layer.renderer().setSymbol(QgsMarkerSymbol.createSimple({"color": example.colour}))
    elif layer.isSpatial():
        style = {"color": f"{example.colour},{example.opacity}", "outline_color": example.colour}
        layer.renderer().setSymbol(QgsFillSymbol.createSimple(style))
    return layer
