"""The layers and the fields that a run's parameters name."""

from __future__ import annotations

from qgis.core import QgsProcessingException

from ..job import Job
from ..text import refusal
from .layer import Layer
from .misread_tables import check_unopened


def input_layer(job: Job, parameter: str, name_field: str = "") -> Layer:
    """Return a parameter's layer. `name_field` names its features; left empty, it is guessed."""
    source = job.snapshots.vectors.get(parameter)
    if source is None:
        check_unopened(str(job.raw(parameter)))
        raise QgsProcessingException(job.algorithm.invalidSourceError(job.parameters, parameter))
    return Layer(source, job.log, job.label(parameter), name_field)


def required_field(job: Job, parameter: str, layer: Layer) -> int:
    """Return the index of the field that a parameter names, and refuse an empty parameter."""
    index = layer.field_index(job.text(parameter))
    if index is None:
        raise refusal("Choose the field for “{label}”.", label=job.label(parameter))
    return index
