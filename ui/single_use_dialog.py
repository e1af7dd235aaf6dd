"""Dialogs that are made for one question."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from qgis.PyQt.QtWidgets import QDialog

_Dialog = TypeVar("_Dialog", bound=QDialog)


@contextmanager
def single_use(dialog: _Dialog) -> Iterator[_Dialog]:
    """Delete a dialog once its answer is read. Its parent would keep it until QGIS closes."""
    try:
        yield dialog
    finally:
        dialog.deleteLater()
