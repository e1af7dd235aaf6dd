"""A user of the designer, who has only the mouse and the keyboard."""

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, QEventLoop, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QKeyEvent, QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QWidget

from spheroid.ui.designer.dialog import Designer

LEFT = Qt.MouseButton.LeftButton
CHEBYSHEV, COMBINED, HARMONIC, STANDARD, CONIC = range(5)
SHATSK_EXAMPLE, CONIC_EXAMPLE = range(2)


def mouse(widget, kind, position, held=LEFT):
    """QTest's own moves carry no buttons in Qt 5."""
    button = Qt.MouseButton.NoButton if kind == QEvent.Type.MouseMove else LEFT
    held = Qt.MouseButton.NoButton if kind == QEvent.Type.MouseButtonRelease else held
    event = QMouseEvent(kind, QPointF(position), button, held, Qt.KeyboardModifier.NoModifier)
    QApplication.sendEvent(widget, event)


def click_cell(table, row, column):
    cell = table.visualRect(table.model().index(row, column))
    QTest.mouseClick(table.viewport(), LEFT, pos=cell.center())


def plain(text):
    """Without the marks that keep a unit on one line."""
    return text.replace("\N{NO-BREAK SPACE}", " ").replace("\N{WORD JOINER}", "")


def cells(table):
    model = table.model()
    columns = range(model.columnCount())
    return [[model.index(row, at).data() for at in columns] for row in range(model.rowCount())]


class User:
    def __init__(self, iface, example=None):
        self.dialog = Designer(iface)
        self.canvas = self.dialog.findChild(QgsMapCanvas)
        if example is not None:
            self["examples"].menu().actions()[example].trigger()
        self.dialog.resize(1280, 680)
        self.dialog.show()
        self.wait()

    def __getitem__(self, name):
        return self.dialog.findChild(QWidget, name)

    def wait(self, signal="settled"):
        loop, timer = QEventLoop(), QTimer()
        getattr(self.dialog, signal).connect(loop.quit)
        timer.timeout.connect(lambda: loop.exit(1))
        timer.start(60_000)
        assert loop.exec() == 0

    def click(self, name):
        QTest.mouseClick(self[name], LEFT, pos=QPoint(8, self[name].height() // 2))

    def choose(self, name, index):
        steps = index - self[name].currentIndex()
        for _ in range(abs(steps)):
            QTest.keyClick(self[name], Qt.Key.Key_Down if steps > 0 else Qt.Key.Key_Up)
        self.wait()

    def choose_text(self, name, text):
        self.choose(name, self[name].findText(text))

    def open_example(self, number):
        self["examples"].menu().actions()[number].trigger()
        self.wait()

    def pick_row(self, row):
        click_cell(self["figures"], row, 0)
        self.wait()

    def type(self, widget, text, wait=True):
        QTest.keyClick(widget, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
        for letter in text:  # QTest types ASCII alone
            event = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter)
            QApplication.sendEvent(widget, event)
        QTest.keyClick(widget, Qt.Key.Key_Return)
        if wait:
            self.wait()

    def type_in_table(self, row, column, text):
        table = self["scales"]
        click_cell(table, row, column)
        QTest.keyClick(table, Qt.Key.Key_F2)
        self.type(table.indexWidget(table.currentIndex()), text)

    @property
    def message(self):
        return plain(self["message"].text())

    @property
    def errors(self):
        """The largest errors: the design's, then the standard projections'."""
        return [float(row[1]) for row in cells(self["figures"])]

    @property
    def wkt(self):
        self.click("copy")
        return QApplication.clipboard().text()
