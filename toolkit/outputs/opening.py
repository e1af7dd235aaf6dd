"""Opening a run's temporary PDF in the system's viewer. QGIS itself gives only its path."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsProcessing, QgsProcessingFeedback
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ..text import tr

# Only a tool's own dialog passes this class, which Python cannot import. A batch and a model wrap
# it in another, and scripts and qgis_process have their own.
_DIALOG_FEEDBACK = "QgsProcessingAlgorithmDialogFeedback"
# A dialog that iterates over features gives the same feedback to each of its runs.
_HAS_OPENED = "spheroid_has_opened"


def temporary_pdfs(parameters: Mapping[str, Any], results: Mapping[str, Any]) -> list[str]:
    """Return the paths of the PDFs among a run's results for which the user has named no file."""
    return [
        path
        for name, path in results.items()
        if parameters.get(name) == QgsProcessing.TEMPORARY_OUTPUT and str(path).endswith(".pdf")
    ]


def open_for_dialog(paths: Sequence[str], feedback: QgsProcessingFeedback | None) -> None:
    """Open files if a tool's dialog made them, once for a press of Run. Call it on the main thread."""
    if feedback is None or not feedback.inherits(_DIALOG_FEEDBACK):
        return
    if feedback.property(_HAS_OPENED):
        return
    for path in paths:
        feedback.setProperty(_HAS_OPENED, True)
        if QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
            feedback.pushInfo(
                tr("The PDF is opened in its viewer. It is a temporary file: save it to keep it.")
            )
        else:
            feedback.pushWarning(
                tr("No program opens the PDF. It is here until QGIS is closed: {path}", path=path)
            )
