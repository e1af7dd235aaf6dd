"""One run of an algorithm: its parameters' values, its log, and its count of bad features."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...geodesy import GeodesyError, read_angle
from ...geodesy.cancelling import Cancelled
from ...geodesy.errors import Issue, Message
from ..compat import is_null
from ..crs import Crs, lasting_crs, regional_crs
from ..text import first_few, refusal, tr, translate
from .snapshots import Snapshots
from .staged_files import Staging

_NAMES_SHOWN = 5
_WARNINGS_SHOWN = 20


@dataclass
class _Tally:
    count: int = 0
    first: list[str] = field(default_factory=list)


class Job:
    """One run. It knows layers only by their snapshots, of which it has none while it is prepared."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        snapshots: Snapshots | None = None,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.feedback = feedback
        self.snapshots = snapshots or Snapshots()
        self.files = Staging()  # they replace older ones when the whole run has succeeded
        self.on_close = ExitStack()
        self.on_failure = ExitStack()  # or on Cancel; it is unwound after `on_close`
        self.last_checks: list[Callable[[], None]] = []  # for when the outputs are closed
        self.warnings: list[str] = []  # for a report to repeat
        self._tallies: dict[str, _Tally] = {}

    def raw(self, name: str) -> Any:
        """A parameter's value as it was passed; of an output, its destination; of features, their layer."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        # A number's expression may need a feature, so it is left for the caller.
        if isinstance(value, QgsProperty) and self._kind(name) != "number":
            return value.valueAsString(self.context.expressionContext())[0]
        return value

    def _kind(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).type()

    def is_given(self, name: str) -> bool:
        value = self.raw(name)
        if isinstance(value, QgsCoordinateReferenceSystem):
            return value.isValid()
        return not is_null(value) and not (isinstance(value, str) and not value.strip())

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.is_given(name) else None

    def integer(self, name: str) -> int:
        return self.algorithm.parameterAsInt(self.parameters, name, self.context)

    def optional_integer(self, name: str) -> int | None:
        return self.integer(name) if self.is_given(name) else None

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        return self.algorithm.parameterAsString(self.parameters, name, self.context) or ""

    def input_file(self, name: str) -> str:
        return self.algorithm.parameterAsFile(self.parameters, name, self.context)

    def output_file(self, name: str) -> str:
        return self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)

    def angle(self, name: str, hemispheres: str = "") -> float:
        try:
            return read_angle(self.text(name), hemispheres)
        except GeodesyError as error:
            label = self.algorithm.parameterDefinition(name).description()
            raise refusal("{label}: {fault}", label=label, fault=error.message) from None

    def crs(self, name: str) -> Crs:
        value = self.parameters.get(name)
        if not self.is_given(name):
            parameter = self.algorithm.parameterDefinition(name)
            if is_null(parameter.defaultValue()):
                raise refusal("Choose a system for “{label}”.", label=parameter.description())
            return Crs.of(lasting_crs(parameter.defaultValue()))
        crs = self.snapshots.systems[name]
        named = Crs.of(crs) if crs.isValid() else regional_crs(str(value))
        if named is None:
            raise _no_system(value)
        return named

    def crs_in_brackets(self, name: str, found: QgsCoordinateReferenceSystem) -> Crs | None:
        """The system of an extent or a point. QGIS gives the project's for one that it cannot read."""
        value = self.raw(name)
        typed = re.search(r"\[\s*(\w+:\S+?)\s*\]\s*$", value) if isinstance(value, str) else None
        if typed and not lasting_crs(typed[1]).isValid():
            raise _no_system(typed[1])
        return Crs.of(found) if found.isValid() else None

    def optional_crs(self, name: str) -> Crs | None:
        return self.crs(name) if self.is_given(name) else None

    def info(self, text: str) -> None:
        self.feedback.pushInfo(text)

    def state(self, facts: Iterable[tuple[str, str]]) -> None:
        for label, value in facts:
            self.info(f"{label}: {value}")

    def warn(self, text: str) -> None:
        self.warnings.append(text)
        self.feedback.pushWarning(text)

    def relate(self, facts: Iterable[Message], issues: Iterable[Issue]) -> None:
        """Log a reader's account of a file."""
        for fact in facts:
            self.info(translate(fact))
        for issue in issues:
            self.warn(translate(issue.message))

    def warn_of_each(self, texts: Sequence[str]) -> None:
        """Warnings about single items, of which a large file may have thousands."""
        for text in texts[:_WARNINGS_SHOWN]:
            self.warn(text)
        if len(texts) > _WARNINGS_SHOWN:
            self.warn(tr("More such warnings: {count}.", count=len(texts) - _WARNINGS_SHOWN))

    def warn_of_issues(self, issues: Iterable[Issue]) -> None:
        self.warn_of_each([translate(issue.message) for issue in issues])

    def advance(self, percent: float) -> None:
        """Show progress, and leave the run if it was cancelled."""
        self.feedback.setProgress(percent)
        if self.feedback.isCanceled():
            raise Cancelled

    def tally(self, reason: str, names: Iterable[str], count: int) -> None:
        """Count features under a reason, which the log will give once, with the first names."""
        if count:
            tally = self._tallies.setdefault(reason, _Tally())
            tally.count += count
            tally.first += islice(names, _NAMES_SHOWN - len(tally.first))

    def report_features(self) -> None:
        for reason, tally in self._tallies.items():
            names = first_few(tally.first, tally.count)
            self.warn(
                tr(
                    "{reason} Features: {count} ({names}).",
                    reason=reason,
                    count=tally.count,
                    names=names,
                )
            )


def _no_system(value: Any) -> Exception:
    return refusal(
        "“{crs}” is not a coordinate system. Write it as 'EPSG:…', with its code.", crs=value
    )
