"""The base of the expression functions."""

from __future__ import annotations

import math
import time
from collections.abc import Mapping
from html import escape
from typing import Any, Callable

from qgis.core import (
    Qgis,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionFunction,
    QgsGeometry,
    QgsMessageLog,
    QgsProcessingException,
)

from ...geodesy import GeodesyError
from ..compat import is_null
from ..text import LOG_TAB, refusal, tr, translate
from .call_crs import Call, record_preparation
from .locator import Locator, crs_key, named_crs

# An overlay has a new context for each row, so only time tells a repeated error from a new one.
_QUIET_SECONDS = 60
_quiet_until: dict[str, float] = {}


class Function(QgsExpressionFunction):
    """A Python function for expressions. Its first argument is required, and NULL gives NULL.

    `compute` takes the arguments by name. One named `geometry` arrives checked. One named `crs`, by
    default the system that the geometry comes from, arrives as `locator`. `arguments` maps each
    name to its help text.
    """

    def __init__(
        self,
        name: str,
        compute: Callable[..., Any],
        summary: str,
        arguments: Mapping[str, str],
        example: str,
        is_summed: bool = False,  # its values are added up, so an aggregate must not skip one
    ) -> None:
        self._is_summed = is_summed
        self._compute = compute
        self._names = list(arguments)
        parameters = [QgsExpressionFunction.Parameter(n, n != self._names[0]) for n in self._names]
        rows = "".join(f"<li><b>{n}</b>: {escape(text)}</li>" for n, text in arguments.items())
        help_text = (
            f"<h3>{name}({', '.join(arguments)})</h3><p>{escape(summary)}</p><ul>{rows}</ul>"
            f"<p><code>{escape(example)}</code></p>"
        )
        super().__init__(name, parameters, "Spheroid", help_text, False, True)

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()

    def prepare(self, node: Any, parent: QgsExpression, context: QgsExpressionContext) -> bool:
        if context is not None:
            record_preparation(parent, context)
        return True

    def func(
        self, values: list[Any], context: QgsExpressionContext, parent: QgsExpression, node: Any
    ) -> Any:
        given = {name: value for name, value in zip(self._names, values) if not is_null(value)}
        context = QgsExpressionContext() if context is None else context
        call = Call(node, parent, context)
        try:
            return self._value(given, call, context)
        except GeodesyError as error:
            error_text = translate(error.message)
        except QgsProcessingException as error:
            error_text = str(error)
        if call.is_surely_inner():
            _log_once(f"{self.name()}: {error_text}")
            if self._is_summed:
                return math.nan  # an error would be skipped, and a part taken for the whole sum
        parent.setEvalErrorString(error_text)
        return None

    def _value(self, given: dict[str, Any], call: Call, context: QgsExpressionContext) -> Any:
        if "geometry" in self._names:
            call.check_overlays()
        if self._names[0] not in given:
            return None
        if not isinstance(given.get("geometry", QgsGeometry()), QgsGeometry):
            raise refusal("The first argument must be a geometry, such as $geometry.")
        if "crs" in self._names:
            _replace_crs_with_locator(given, call, context)
        return self._compute(**given)


def _log_once(text: str) -> None:
    """Write to Log Messages an error that QGIS would not show, once for all the rows."""
    now = time.monotonic()
    if now >= _quiet_until.get(text, now):
        _quiet_until[text] = now + _QUIET_SECONDS
        QgsMessageLog.logMessage(text, LOG_TAB, Qgis.MessageLevel.Warning)


def crs_argument() -> dict[str, str]:
    """Return the name and help text of the optional argument `crs`, for a `Function`'s arguments."""
    explanation = tr("optional: the geometry's coordinate system, if it is not its layer's")
    return {"crs": explanation}


def _replace_crs_with_locator(
    given: dict[str, Any], call: Call, context: QgsExpressionContext
) -> None:
    """Replace the argument `crs`, given or not, with a `locator` for the geometry's system."""
    crs = given.pop("crs", None)
    if "geometry" in given:
        given["geometry"], crs = call.geometry_and_crs(given["geometry"], crs)
    elif crs is None:
        crs = call.surrounding_crs()
    given["locator"] = _locator(crs, context)


def _locator(crs: Any, context: QgsExpressionContext) -> Locator:
    """Return a system's locator. It is kept in the context, for one drawing of the map or one run."""
    key = f"spheroid_locator:{crs_key(crs)}"
    locator = context.cachedValue(key)
    if not isinstance(locator, Locator):
        locator = Locator(named_crs(crs))
        context.setCachedValue(key, locator)
    return locator
