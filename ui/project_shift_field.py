"""The menu action that makes a transformation field the project's datum operation."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from html import escape
from typing import NamedTuple

from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsProcessingException,
    QgsProject,
)
from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QFileDialog

from ..geodesy import GeodesyError
from ..toolkit.crs import Crs, Field
from ..toolkit.job import field_filter
from ..toolkit.text import listed, refusal, tr, translate

_UNTIL_CLOSED = 0  # in place of a message's seconds


class _Pair(NamedTuple):
    """QGIS's own objects, as the project finds an operation only by the very same systems."""

    source: QgsCoordinateReferenceSystem
    target: QgsCoordinateReferenceSystem


def ask_for_field(iface: QgisInterface) -> None:
    project = QgsProject.instance()
    title = tr("Transformation field")
    path, _ = QFileDialog.getOpenFileName(
        iface.mainWindow(), title, project.homePath(), field_filter()
    )
    if not path:
        return
    level = Qgis.MessageLevel.Critical
    try:
        text = _set_field(project, Field(path))
    except GeodesyError as error:
        text = translate(error.message)
    except QgsProcessingException as error:
        text = str(error)
    else:
        level = Qgis.MessageLevel.Success
        iface.mapCanvas().refreshAllLayers()
    iface.messageBar().pushMessage(title, escape(text, quote=False), level, _UNTIL_CLOSED)


def _set_field(project: QgsProject, field: Field) -> str:
    """Returns what to tell the user. The project changes only if every pair is proved."""
    layers = project.mapLayers().values()
    in_use = [_Pair(layer.crs(), project.crs()) for layer in layers]
    in_use = [pair for pair in in_use if _is_joined(pair, field)]
    if not in_use:
        raise refusal(
            "{scope} The project's system must be on one of these datums, and a layer on the other.",
            scope=field.scope,
        )
    earlier = [pair for pair in _pairs_with_a_field(project) if _is_joined(pair, field)]
    context = project.transformContext()
    for pair in earlier + in_use:
        source = Crs.of(pair.source)
        target = Crs.of(pair.target)
        context.removeCoordinateOperation(pair.target, pair.source)
        context.addCoordinateOperation(*pair, field.pipeline(source, target), False)
        transform = QgsCoordinateTransform(*pair, context)
        transform.disableFallbackOperationHandler(True)
        field.prove(transform, source, target)
    project.setTransformContext(context)
    project.setDirty(True)
    done = tr(
        "Layers in {systems} now go through the {field}. It was proved on a known point. What lies "
        "outside the field is not drawn.",
        systems=listed(sorted({Crs.of(pair.source).title for pair in in_use})),
        field=field.description,
    )
    return f"{done} {field.caution}".strip()


def _pairs_with_a_field(project: QgsProject) -> Iterator[_Pair]:
    """An earlier field must give way in them too, or algorithms might still take it."""
    for keys, pipeline in project.transformContext().coordinateOperations().items():
        if Field.path_in(pipeline):
            yield _Pair(*map(QgsCoordinateReferenceSystem, keys))


def _is_joined(pair: _Pair, field: Field) -> bool:
    with suppress(QgsProcessingException):  # no system, or one that is not on the ellipsoid
        return field.joins(Crs.of(pair.source), Crs.of(pair.target))
    return False
