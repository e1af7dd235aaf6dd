"""Write examples/atlas.qgs: a print layout with an atlas over a grid of 1:25 000 sheets.

Run it with the oldest QGIS that the plugin supports, so that every later one opens the project.
"""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutObject,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLineSymbol,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF, Qt
from qgis.PyQt.QtGui import QFont

from package import ROOT
from sandbox import Profile

EXAMPLES = ROOT / "examples"
ZONE = QgsCoordinateReferenceSystem("EPSG:5564")
PAGE, MAP_CORNER, MAP_SIZE = (480, 520), (35, 55), 410  # mm


def sheet_layer() -> QgsVectorLayer:
    path = EXAMPLES / "sheets.geojson"
    with tempfile.TemporaryDirectory() as folder:
        extent = "30.26,30.49,50.18,50.32 [EPSG:5561]"
        Profile(Path(folder)).run(
            "spheroid:sheetgrid", EXTENT=extent, SCALE=5, OUTPUT=path
        ).check_returncode()
    layer = QgsVectorLayer(str(path), "Sheets")
    frame = QgsFillSymbol.createSimple(
        {"style": "no", "outline_color": "black", "outline_width": "0.7"}
    )
    renderer = QgsRuleBasedRenderer(frame)
    renderer.rootRule().children()[0].setFilterExpression(
        "@atlas_featureid IS NULL OR $id = @atlas_featureid"
    )
    layer.setRenderer(renderer)
    return layer


def add_label(
    layout: QgsPrintLayout, text: str, x: float, y: float, points: int, turn: int = 0
) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    label.setFont(QFont("Sans Serif", points))
    label.setHAlign(Qt.AlignmentFlag.AlignHCenter)
    label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
    layout.addLayoutItem(label)
    label.setReferencePoint(QgsLayoutItemLabel.ReferencePoint.Middle)
    label.attemptResize(QgsLayoutSize(400 if y > 490 else 130, 16))
    label.attemptMove(QgsLayoutPoint(x, y))
    label.setItemRotation(turn)


def add_map(layout: QgsPrintLayout, layers: list[QgsVectorLayer]) -> None:
    item = QgsLayoutItemMap(layout)
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(QRectF(*MAP_CORNER, MAP_SIZE, MAP_SIZE))
    item.setCrs(ZONE)
    item.setExtent(QgsRectangle(6_304_000, 5_562_000, 6_314_250, 5_572_250))
    zone = QgsProperty.fromExpression("""'EPSG:' || (5558 + "zone")""")
    item.dataDefinedProperties().setProperty(QgsLayoutObject.DataDefinedProperty.MapCrs, zone)
    item.setScale(25_000)
    item.setFrameEnabled(True)
    item.setAtlasDriven(True)
    item.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Fixed)

    grid = item.grid()
    grid.setEnabled(True)
    grid.setIntervalX(1000)
    grid.setIntervalY(1000)
    grid.setLineSymbol(QgsLineSymbol.createSimple({"color": "90,90,90", "width": "0.15"}))
    grid.setAnnotationEnabled(True)
    grid.setAnnotationFormat(QgsLayoutItemMapGrid.AnnotationFormat.CustomFormat)
    grid.setAnnotationExpression("round(@grid_number / 1000)")
    numbers = QgsTextFormat()
    numbers.setSize(13)
    grid.setAnnotationTextFormat(numbers)


def main() -> None:
    project, sheets = QgsProject.instance(), sheet_layer()
    parcels = QgsVectorLayer(str(EXAMPLES / "parcels.geojson"), "Parcels")
    parcels.setRenderer(
        QgsSingleSymbolRenderer(QgsFillSymbol.createSimple({"color": "245,200,66"}))
    )
    project.setCrs(ZONE)
    project.addMapLayers([sheets, parcels])

    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Sheets 1:25 000")
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*PAGE))
    layout.atlas().setCoverageLayer(sheets)
    layout.atlas().setPageNameExpression('"name"')
    layout.atlas().setEnabled(True)
    add_map(layout, [sheets, parcels])
    add_label(layout, '[% "name" %]', 240, 20, 36)
    add_label(layout, '[% "sheet_n" %]', 240, 41, 16)
    add_label(layout, '[% "sheet_s" %]', 240, 479, 16)
    add_label(layout, '[% "sheet_w" %]', 13, 260, 16, -90)
    add_label(layout, '[% "sheet_e" %]', 467, 260, 16, 90)
    for corner, x, y in (("nw", 45, 41), ("ne", 435, 41), ("sw", 45, 479), ("se", 435, 479)):
        add_label(layout, f'[% "sheet_{corner}" %]', x, y, 12)
    add_label(layout, '1:25 000   ·   UCS-2000, zone [% "zone" %]   ·   grid in km', 240, 500, 20)
    project.layoutManager().addLayout(layout)

    path = EXAMPLES / "atlas.qgs"
    path.unlink(missing_ok=True)
    project.write(str(path))
    text = re.sub(r' saveUser\w*="[^"]*"|<author>.*</author>', "", path.read_text(encoding="utf-8"))
    path.write_text(text.replace(str(EXAMPLES), "."), encoding="utf-8")
    (EXAMPLES / "atlas_attachments.zip").unlink(missing_ok=True)


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    main()
    QgsProject.instance().clear()
