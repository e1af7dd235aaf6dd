"""The deletion of a modal dialog after its one use."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TypeVar

from qgis.PyQt.QtWidgets import QDialog

_Dialog = TypeVar("_Dialog", bound=QDialog)


@contextmanager
def single_use(dialog: _Dialog) -> Iterator[_Dialog]:
    """Yield a dialog, and delete it afterwards. Its parent would keep it until QGIS closes."""
    try:
        yield dialog
    finally:
        dialog.deleteLater()
