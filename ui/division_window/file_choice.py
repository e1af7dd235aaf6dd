"""Asking where to save a division's two PDFs."""

from __future__ import annotations

import os.path
from pathlib import Path

from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QWidget

from ...toolkit.text import tr
from ..file_names import for_file_name
from ..parcel_window.saved_settings import Setting
from ..single_use_dialog import single_use
from .workflow import Documents


def ask_for_documents(window: QWidget, parcel: str) -> Documents | None:
    """Return the statements' file that the user names, and the plan's beside it; None on Cancel."""
    name = tr("Division of {parcel}", parcel=for_file_name(parcel))
    suggested = Path(Setting.FOLDER.load() or Path.home(), f"{name}.pdf")
    title = tr("Save the plan and the statements…")
    with single_use(QFileDialog(window, title, str(suggested), "PDF (*.pdf)")) as picker:
        picker.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        picker.setDefaultSuffix("pdf")
        if not picker.exec():
            return None
        chosen = Path(picker.selectedFiles()[0])
    Setting.FOLDER.save(str(chosen.parent))
    # Qt adds no ending to a name with a dot, such as "Petrenko O.I".
    stem = chosen.stem if chosen.suffix.lower() == ".pdf" else chosen.name
    statements = chosen if stem == chosen.stem else chosen.with_name(f"{stem}.pdf")
    plan = chosen.with_name(tr("{name}, plan", name=stem) + ".pdf")
    unconfirmed = (path for path in (statements, plan) if path != chosen and os.path.exists(path))
    if not all(_may_replace(window, title, path) for path in unconfirmed):
        return None
    return Documents(str(statements), str(plan))


def _may_replace(window: QWidget, title: str, path: Path) -> bool:
    question = tr("“{path}” exists already. Replace it?", path=path)
    return bool(QMessageBox.question(window, title, question) == QMessageBox.StandardButton.Yes)
