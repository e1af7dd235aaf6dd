"""A user of the window "Divide the selected parcel", with a map to click on."""

from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsProject, QgsVectorLayer
from qgis.gui import QgsMapCanvas, QgsMapToolPan
from qgis.PyQt.QtCore import QEvent, QEventLoop, QObject, QPoint, QPointF, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices, QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QMainWindow, QWidget

from spheroid.ui.division_window.canvas_items import LineBand, PartsDrawing
from spheroid.ui.division_window.dock import DivisionWindow

LEFT = Qt.MouseButton.LeftButton
PLAIN = Qt.KeyboardModifier.NoModifier
ZONE_6 = "EPSG:5564"
# Tests give metres east and north of this point, which is south of Kyiv.
EAST, NORTH = 6_308_000, 5_569_000


def spot(east, north):
    return QgsPointXY(EAST + east, NORTH + north)


def polygon(*corners):
    return QgsGeometry.fromPolygonXY([[spot(*corner) for corner in corners]])


def box(west, south, east, north):
    return polygon((west, south), (west, north), (east, north), (east, south))


def parcels_layer(shapes, crs=ZONE_6, kind="Polygon"):
    """A layer of shapes by their names."""
    layer = QgsVectorLayer(f"{kind}?crs={crs}&field=name:string", "Quarter", "memory")
    for name, shape in shapes.items():
        feature = QgsFeature(layer.fields())
        feature.setGeometry(shape)
        feature["name"] = name
        layer.dataProvider().addFeature(feature)
    return layer


def extents(layer):
    """Each part's west, south, east and north, to the centimetre."""
    boxes = (part.geometry().boundingBox() for part in layer.getFeatures())
    return [
        tuple(
            round(value, 2)
            for value in (
                one.xMinimum() - EAST,
                one.yMinimum() - NORTH,
                one.xMaximum() - EAST,
                one.yMaximum() - NORTH,
            )
        )
        for one in boxes
    ]


class Desktop(QObject):
    """As much of QGIS's interface as the window uses."""

    currentLayerChanged = pyqtSignal(object)

    def __init__(self):
        super().__init__()
        self._window = QMainWindow()
        self._canvas = QgsMapCanvas()
        self._active = None
        self._window.setCentralWidget(self._canvas)
        self._window.resize(1100, 700)
        self._window.show()

    def mainWindow(self):
        return self._window

    def mapCanvas(self):
        return self._canvas

    def activeLayer(self):
        return QgsProject.instance().mapLayer(self._active or "")

    def setActiveLayer(self, layer):
        self._active = layer.id()
        self.currentLayerChanged.emit(layer)

    def addTabifiedDockWidget(self, area, dock, *_):
        self._window.addDockWidget(area, dock)

    def removeDockWidget(self, dock):
        self._window.removeDockWidget(dock)


class User:
    def __init__(self, monkeypatch):
        self._monkeypatch = monkeypatch
        self.opened_files = []
        monkeypatch.setattr(
            QDesktopServices, "openUrl", lambda url: self.opened_files.append(url.toLocalFile())
        )
        self.desktop = Desktop()
        self.canvas = self.desktop.mapCanvas()
        self.pan = QgsMapToolPan(self.canvas)
        self.canvas.setMapTool(self.pan)
        self.window = None
        self.layer = None

    def __getitem__(self, name):
        return self.window.findChild(QWidget, name)

    def add(self, layer):
        self.layer = QgsProject.instance().addMapLayer(layer)
        self.desktop.setActiveLayer(layer)
        self.canvas.setLayers([layer, *self.canvas.layers()])

    def open(self, layer, selected=(1,), map_crs=None):
        """Opens the window on a layer with some features selected."""
        self.add(layer)
        layer.selectByIds(list(selected))
        self.canvas.setDestinationCrs(map_crs or layer.crs())
        self.window = DivisionWindow(self.desktop)
        self.window.show()
        self.wait()
        view = self.canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        view.scale(1.5)
        self.canvas.setExtent(view)

    def wait(self):
        loop = QEventLoop()
        timer = QTimer()
        self.window.settled.connect(loop.quit)
        timer.timeout.connect(lambda: loop.exit(1))
        timer.start(60_000)
        assert loop.exec() == 0

    def click(self, name):
        assert self[name].isEnabled()
        QTest.mouseClick(self[name], LEFT, pos=QPoint(8, self[name].height() // 2))

    def press(self, name):
        self.click(name)
        self.wait()

    def type(self, name, text):
        self[name].selectAll()
        QTest.keyClicks(self[name], text)

    def _pixel(self, point):
        on_map = self.canvas.mapSettings().layerToMapCoordinates(self.layer, point)
        pixel = self.canvas.getCoordinateTransform().transform(on_map)
        return QPoint(round(pixel.x()), round(pixel.y()))

    def click_map(self, point, modifier=PLAIN, button=LEFT):
        """Clicks at a point of the layer."""
        QTest.mouseClick(self.canvas.viewport(), button, modifier, self._pixel(point))

    def hover(self, point):
        none = Qt.MouseButton.NoButton
        move = QMouseEvent(QEvent.Type.MouseMove, QPointF(self._pixel(point)), none, none, PLAIN)
        QApplication.sendEvent(self.canvas.viewport(), move)

    def pick(self, tool, *points):
        self.click(tool)
        for point in points:
            self.click_map(point)
        self.wait()

    def colour_at(self, point):
        """What the user sees on the map at a point of the layer."""
        return self.canvas.viewport().grab().toImage().pixelColor(self._pixel(point))

    def accept(self):
        """Returns the new layer."""
        before = set(QgsProject.instance().mapLayers())
        self.press("accept")
        (new,) = set(QgsProject.instance().mapLayers()) - before
        return QgsProject.instance().mapLayer(new)

    def start_saving(self, path):
        def choose(picker):
            picker.selectFile(str(path))
            return 1

        self._monkeypatch.setattr(QFileDialog, "exec", choose)
        self.click("save")

    def save(self, path):
        self.start_saving(path)
        self.wait()

    @property
    def preview(self):
        """The layer that is drawn over the map, if any."""
        items = self.canvas.scene().items()
        return next((item.layer for item in items if isinstance(item, PartsDrawing)), None)

    @property
    def lines(self):
        """The lines over the map, in metres from the tests' origin."""
        bands = (item for item in self.canvas.scene().items() if isinstance(item, LineBand))
        return [
            [(round(one.x() - EAST, 2), round(one.y() - NORTH, 2)) for one in line.vertices()]
            for band in bands
            if not (line := band.asGeometry()).isEmpty()
        ]

    @property
    def table(self):
        model = self["parts"].model()
        columns = range(model.columnCount())
        return [[model.index(row, at).data() for at in columns] for row in range(model.rowCount())]

    @property
    def can_finish(self):
        """Whether the parts can be accepted or saved."""
        return self["accept"].isEnabled() or self["save"].isEnabled()

    @property
    def messages(self):
        return self["messages"].toPlainText()
