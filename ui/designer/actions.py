"""The actions of the designer's buttons on a finished design.

Each returns what to tell the user, or None if the user cancels a file dialog.
"""

from __future__ import annotations

from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProject, QgsWkbTypes
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QWidget

from ...algorithms.projections.drawings import LayerData
from ...algorithms.projections.nodes import node_fields
from ...algorithms.projections.report import design_report
from ...formats import csv_file
from ...reports import as_html
from ...toolkit.crs_algorithm import add_to_user_systems
from ...toolkit.job import save_file
from ...toolkit.text import refusal, tr
from . import design_file
from .layers import make_layers, memory_layer
from .scene import Scene
from .tables import NodesPage


class Outcome(NamedTuple):
    """What to tell the user after an action."""

    message: str
    warning: str = ""


def use_in_project(scene: Scene) -> Outcome:
    """Make the design's system the project's CRS."""
    design = scene.design
    QgsProject.instance().setCrs(design.crs.qgis)
    message = tr("The project now uses “{name}”.", name=design.crs.name)
    return Outcome(message, design.shapefile_warning)


def save_as_user_crs(scene: Scene) -> Outcome:
    """Add the design's system to QGIS's user CRSs."""
    design = scene.design
    listing = add_to_user_systems(design.crs, design.name)
    return Outcome(listing.message, f"{listing.warning} {design.shapefile_warning}".strip())


def copy_wkt(scene: Scene) -> Outcome:
    """Put the system's WKT on the clipboard."""
    QApplication.clipboard().setText(scene.design.crs.wkt)
    return Outcome(tr("The WKT is on the clipboard."), scene.design.shapefile_warning)


def add_layers(scene: Scene) -> Outcome:
    """Add the preview's layers to the project, as a group of temporary layers."""
    design = scene.design
    project = QgsProject.instance()
    group = project.layerTreeRoot().insertGroup(0, design.title)
    for layer in make_layers(scene.drawings, design.crs.qgis).values():
        project.addMapLayer(layer, addToLegend=False)
        group.addLayer(layer)
    return Outcome(tr("Added as temporary layers."), design.shapefile_warning)


def add_nodes(page: NodesPage, scene: Scene) -> Outcome:
    """Add the graticule's nodes to the project, as a temporary layer."""
    design = scene.design
    nodes = page.nodes(design)
    layer_data = LayerData(nodes.points(design.crs), nodes.values())
    title = f"{tr('Graticule nodes')}, {design.title}"
    layer = memory_layer(title, layer_data, QgsWkbTypes.Type.Point, node_fields(), design.crs.qgis)
    QgsProject.instance().addMapLayer(layer)
    warning = f"{nodes.warning} {design.shapefile_warning}".strip()
    return Outcome(tr("Added as a temporary layer."), warning)


def save_nodes(page: NodesPage, scene: Scene) -> Outcome | None:
    """Ask for a path, and write the table of nodes as CSV."""
    nodes = page.nodes(scene.design)
    path = _ask_path(page, tr("Save the table of nodes"), "nodes.csv")
    if not path:
        return None
    header = [*nodes.header(), tr("Projection")]
    rows = [(*row, scene.design.method) for row in nodes.rows()]
    save_file(path, csv_file([header, *rows]))
    return Outcome(_saved_to(path), nodes.warning)


def save_report(page: NodesPage, scene: Scene) -> Outcome | None:
    """Ask for a path, write the design's report as HTML, and open it."""
    report = design_report(scene.design, page.step())
    path = _ask_path(page, tr("Save the report"), "design.html")
    if not path:
        return None
    save_file(path, as_html(report))
    QDesktopServices.openUrl(QUrl.fromLocalFile(path))
    return Outcome(_saved_to(path))


def save_prj(window: QWidget, scene: Scene) -> Outcome | None:
    """Ask for a path, and write a .prj file. Refuse a design that such a file cannot hold."""
    text = scene.design.required_prj()  # first, so that no path is asked for in vain
    path = _ask_path(window, tr("Save as .prj"), "design.prj")
    if not path:
        return None
    save_file(path, text.encode())
    return Outcome(_saved_to(path))


def save_design(window: QWidget, scene: Scene) -> Outcome | None:
    """Ask for a path, and write a design file."""
    path = _ask_path(window, tr("Save design"), "design.json")
    if not path:
        return None
    design_file.save(path, scene.design, scene.settings)
    return Outcome(_saved_to(path))


def _ask_path(window: QWidget, title: str, suggestion: str) -> str:
    """Ask for a path with the suggested name's suffix. Return "" if the user cancels."""
    suffix = Path(suggestion).suffix
    file_filter = f"{suffix[1:].upper()} (*{suffix})"
    path, _ = QFileDialog.getSaveFileName(window, title, suggestion, file_filter)
    if not path or path.lower().endswith(suffix):
        return path
    path += suffix
    # The file dialog has asked about the name as it was typed, and not about this one.
    if Path(path).exists():
        raise refusal(
            "“{path}” exists already. To replace it, choose it by its whole name.", path=path
        )
    return path


def _saved_to(path: str) -> str:
    return tr("Saved to “{path}”.", path=path)
