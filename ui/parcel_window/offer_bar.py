"""The bar that offers an order of corners in which a boundary does not cross itself."""

from __future__ import annotations

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QPushButton, QWidget

from ...toolkit.text import tr
from .colours import WARNING
from .workflow import OfferedOrder


class OfferBar(QWidget):
    """A sentence about the offered order, with a button that takes it. With no offer it is hidden."""

    accepted = pyqtSignal(object)  # the OfferedOrder

    def __init__(self) -> None:
        super().__init__()
        self._offer: OfferedOrder | None = None
        self._text = QLabel()
        self._text.setObjectName("offer")
        self._text.setWordWrap(True)
        self._text.setMargin(3)
        self._text.setStyleSheet(f"QLabel {{ {WARNING.style} }}")
        button = QPushButton(tr("Use this order"))
        button.setObjectName("untangle")
        button.setAutoDefault(False)
        button.clicked.connect(lambda: self.accepted.emit(self._offer))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._text, stretch=1)
        row.addWidget(button)

    def show_offer(self, offer: OfferedOrder | None) -> None:
        self._offer = offer
        self.setHidden(offer is None)
        if offer is None:
            return
        if offer.guessed:
            verdict = tr(
                "The dashed line is a guess: it is one of several orders that do not cross."
            )
        else:
            verdict = tr("The dashed line is the only order that does not cross.")
        advice = tr("Untick any points that are not the boundary's corners.")
        self._text.setText(f"{advice} {verdict}")
