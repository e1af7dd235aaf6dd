import shutil

from pytest import approx
from qgis.core import QgsLayoutExporter, QgsLayoutItemLabel, QgsProject

from support import ROOT


def test_atlas_shows_each_sheet_with_its_neighbours(tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    project = QgsProject.instance()
    assert project.read(str(tmp_path / "examples" / "atlas.qgs"))
    try:
        (layout,) = project.layoutManager().printLayouts()
        atlas = layout.atlas()
        assert atlas.beginRender()
        assert atlas.seekTo(2)
        texts = {
            item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)
        }
        assert {"M-36-61-Б-в", "M-36-61-Б-а", "M-36-61-Б-г", "M-36-61-В-б"} <= texts
        shown = layout.referenceMap()
        assert (shown.scale(), shown.crs().authid()) == (approx(25_000), "EPSG:5564")
        settings = QgsLayoutExporter.ImageExportSettings()
        settings.dpi = 50
        page = tmp_path / "page.png"
        assert QgsLayoutExporter(layout).exportToImage(str(page), settings) == 0
        assert page.stat().st_size > 10_000
        atlas.endRender()
    finally:
        project.clear()
