"""A user of the window "Parcel from a file", who clicks and types."""

import subprocess
from pathlib import Path
from unittest.mock import Mock

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEventLoop, QPoint, Qt, QTimer
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMenu, QWidget

from spheroid.ui.parcel_window.dialog import ParcelWindow
from support import ROOT

LEFT = Qt.MouseButton.LeftButton
CATALOGUE = ROOT / "examples" / "catalogue.csv"
# A 40 by 50 m parcel near Kyiv, in SK-63 zone X3 and with no zone's prefix.
IN_SK63 = [
    (5_557_100, 3_357_400),
    (5_557_140, 3_357_400),
    (5_557_140, 3_357_450),
    (5_557_100, 3_357_450),
]
IN_REGIONAL = [(north, east - 3_070_000) for north, east in IN_SK63]


def listing(points, between="\t"):
    lines = (
        between.join((f"н{number}", f"{north:.2f}", f"{east:.2f}"))
        for number, (north, east) in enumerate(points, 1)
    )
    return "\n".join(lines)


def pages_of(path):
    text = subprocess.check_output(["pdftotext", "-layout", path, "-"], encoding="utf-8")
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


class User:
    def __init__(self, monkeypatch):
        self._monkeypatch = monkeypatch
        self.canvas = QgsMapCanvas()
        self.iface = Mock(mainWindow=lambda: None, mapCanvas=lambda: self.canvas)
        self.window = ParcelWindow(self.iface)
        self.window.show()
        self.actions = 0  # clicks on buttons, and files picked

    def __getitem__(self, name):
        return self.window.findChild(QWidget, name)

    def wait(self):
        loop = QEventLoop()
        timer = QTimer()
        self.window.settled.connect(loop.quit)
        timer.timeout.connect(lambda: loop.exit(1))
        timer.start(60_000)
        assert loop.exec() == 0

    def click(self, name):
        assert self[name].isEnabled()
        self.actions += 1
        QTest.mouseClick(self[name], LEFT)

    def open(self, path, waits=True):
        self._monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
        self.click("open")
        self.actions += 1
        if waits:
            self.wait()

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.click("paste")
        self.wait()

    def choose(self, name, text):
        box = self[name]
        index = box.findText(text, Qt.MatchFlag.MatchContains)
        assert index >= 0, self.choices(name)
        box.setCurrentIndex(index)
        box.activated.emit(index)
        self.wait()

    def choices(self, name):
        return [self[name].itemText(index) for index in range(self[name].count())]

    def give_role(self, column, role):
        header = self["rows"].horizontalHeader()
        position = QPoint(header.sectionViewportPosition(column + 2) + 12, 5)
        QTest.mouseClick(header.viewport(), LEFT, pos=position)
        menu = self["rows"].findChildren(QMenu)[-1]
        next(action for action in menu.actions() if action.text() == role).trigger()
        menu.close()
        self.wait()

    def click_row(self, name, row):
        table = self[name]
        QTest.mouseClick(
            table.viewport(), LEFT, pos=table.visualRect(table.model().index(row, 0)).center()
        )

    def press(self, name):
        """Clicks a button that starts a new preview."""
        self.click(name)
        self.wait()

    def key(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        QTest.keyClick(self["rows"], key, modifier)
        self.wait()

    def tick(self, *rows):
        """Clicks the boxes of some rows."""
        table = self["rows"]
        for row in rows:
            cell = table.visualRect(table.model().index(row, 1))
            QTest.mouseClick(table.viewport(), LEFT, pos=QPoint(cell.left() + 9, cell.center().y()))
        self.wait()

    def pick_code(self, code):
        menu = self["codes"].menu()
        menu.aboutToShow.emit()
        next(one for one in menu.actions() if one.text().startswith(f"{code} (")).trigger()
        self.wait()

    def add_to_map(self):
        """Returns the new layers, the top one first."""
        QgsProject.instance().clear()
        self.click("add")
        return QgsProject.instance().layerTreeRoot().layerOrder()

    def drawn(self, name):
        """Returns the features of one of the drawing's layers."""
        layers = (layer for layer in self["plan"].layers() if layer.name() == name)
        return [feature for layer in layers for feature in layer.getFeatures()]

    def tooltips(self, name):
        model = self[name].model()
        cells = (model.index(row, 0) for row in range(model.rowCount()))
        return [cell.data(Qt.ItemDataRole.ToolTipRole) or "" for cell in cells]

    def save(self, path):
        """Returns each page's text."""

        def pick(picker):
            picker.selectFile(str(path))
            return 1

        self._monkeypatch.setattr(QFileDialog, "exec", pick)
        self.click("save")
        self.wait()
        return pages_of(path)

    def save_and_open(self):
        """Returns the path of the PDF that the system is asked to open."""
        opened = []
        self._monkeypatch.setattr(
            QDesktopServices, "openUrl", lambda url: opened.append(url) or True
        )
        self.press("view")
        (url,) = opened
        return Path(url.toLocalFile())

    @property
    def problems(self):
        return [text for (text,) in self.table("problems")]

    def table(self, name):
        model = self[name].model()
        columns = range(model.columnCount())
        return [[model.index(row, at).data() for at in columns] for row in range(model.rowCount())]

    def yellow_rows(self, name):
        model = self[name].model()
        colours = (
            model.index(row, 0).data(Qt.ItemDataRole.BackgroundRole)
            for row in range(model.rowCount())
        )
        return [row for row, colour in enumerate(colours) if colour and colour.name() == "#fff3cd"]

    @property
    def ticked(self):
        """The first cells of the ticked rows, from the top."""
        model = self["rows"].model()
        return [
            model.index(row, 2).data()
            for row in range(model.rowCount())
            if model.index(row, 1).data(Qt.ItemDataRole.CheckStateRole) == Qt.CheckState.Checked
        ]

    @property
    def areas(self):
        """The plane areas in hectares, as they are shown."""
        return [row[1] for row in self.table("areas")]

    @property
    def headers(self):
        model = self["rows"].model()
        titles = (
            model.headerData(at, Qt.Orientation.Horizontal, Qt.ItemDataRole.DisplayRole)
            for at in range(2, model.columnCount())
        )
        return [title.removesuffix(" ▾") for title in titles]

    @property
    def warnings(self):
        """The messages that are highlighted as warnings."""
        return self.window._preview.warnings

    @property
    def messages(self):
        return self["messages"].toPlainText()
