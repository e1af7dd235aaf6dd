"""What can be done with a finished design. Each use returns what to tell the user, if anything."""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProject, QgsWkbTypes
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QWidget

from ...algorithms.projections.maps import Drawing
from ...algorithms.projections.nodes import node_fields
from ...algorithms.projections.report import design_report
from ...formats import csv_file
from ...reports import as_html
from ...toolkit.crs_algorithm import add_to_user_systems
from ...toolkit.job import save_file
from ...toolkit.text import refusal, tr
from . import storage
from .layers import make_layers, memory_layer
from .scene import Scene
from .tables import NodesPage


class Done(NamedTuple):
    news: str
    caution: str = ""


def use_in_project(scene: Scene) -> Done:
    design = scene.design
    QgsProject.instance().setCrs(design.crs.qgis)
    news = tr("The project now uses “{name}”.", name=design.crs.name)
    return Done(news, design.shapefile_caution)


def keep(scene: Scene) -> Done:
    design = scene.design
    listing = add_to_user_systems(design.crs, design.name)
    return Done(listing.news, f"{listing.caution} {design.shapefile_caution}".strip())


def copy_wkt(scene: Scene) -> Done:
    QApplication.clipboard().setText(scene.design.crs.wkt)
    return Done(tr("The WKT is on the clipboard."), scene.design.shapefile_caution)


def add_layers(scene: Scene) -> Done:
    design = scene.design
    project = QgsProject.instance()
    group = project.layerTreeRoot().insertGroup(0, design.title)
    for layer in make_layers(scene.drawings, design.crs.qgis).values():
        project.addMapLayer(layer, addToLegend=False)
        group.addLayer(layer)
    return Done(tr("Added as temporary layers."), design.shapefile_caution)


def add_nodes(page: NodesPage, scene: Scene) -> Done:
    design = scene.design
    nodes = page.nodes(design)
    drawing = Drawing(nodes.points(design.crs), nodes.values())
    title = f"{tr('Graticule nodes')}, {design.title}"
    layer = memory_layer(title, drawing, QgsWkbTypes.Type.Point, node_fields(), design.crs.qgis)
    QgsProject.instance().addMapLayer(layer)
    caution = f"{nodes.caution} {design.shapefile_caution}".strip()
    return Done(tr("Added as a temporary layer."), caution)


def save_nodes(page: NodesPage, scene: Scene) -> Done | None:
    nodes = page.nodes(scene.design)
    path = _ask_path(page, tr("Save the table of nodes"), "nodes.csv")
    if not path:
        return None
    header = [*nodes.header(), tr("Projection")]
    rows = [(*row, scene.design.method) for row in nodes.rows()]
    save_file(path, csv_file([header, *rows]))
    return Done(_saved_to(path), nodes.caution)


def save_report(page: NodesPage, scene: Scene) -> Done | None:
    report = design_report(scene.design, page.step())
    path = _ask_path(page, tr("Save the report"), "design.html")
    if not path:
        return None
    save_file(path, as_html(report))
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
    return Done(_saved_to(path))


def save_prj(window: QWidget, scene: Scene) -> Done | None:
    text = scene.design.required_prj()  # a refusal comes before the question
    path = _ask_path(window, tr("Save as .prj"), "design.prj")
    if not path:
        return None
    save_file(path, text.encode())
    return Done(_saved_to(path))


def save_design(window: QWidget, scene: Scene) -> Done | None:
    path = _ask_path(window, tr("Save design"), "design.json")
    if not path:
        return None
    storage.save(path, scene.design, scene.settings)
    return Done(_saved_to(path))


def _ask_path(window: QWidget, title: str, suggestion: str) -> str:
    """A file's name with the suggestion's ending; empty if the user cancels."""
    ending = Path(suggestion).suffix
    kind = f"{ending[1:].upper()} (*{ending})"
    path, _ = QFileDialog.getSaveFileName(window, title, suggestion, kind)
    if not path or path.lower().endswith(ending):
        return path
    path += ending
    # The file dialog has asked about the name as it was typed, and not about this one.
    if Path(path).exists():
        raise refusal(
            "“{path}” exists already. To replace it, choose it by its whole name.", path=path
        )
    return path


def _saved_to(path: str) -> str:
    return tr("Saved to “{path}”.", path=path)
