"""Where moved coordinates came from, and whether the way was as good as the points."""

from __future__ import annotations

from ..run import Job
from ..systems import Crs, Field, Zone, describe_operation
from ..text import tr
from .placement import Placement


def source_note(placement: Placement, zone: Zone) -> str:
    """For a statement. It is empty if nothing moved."""
    return "" if zone.crs is placement.source else _note(placement)


def datum_note(placement: Placement) -> str:
    """The same for a layer that goes into several zones. It is empty if the datum stays."""
    return _note(placement) if placement.changes_datum else ""


def _note(placement: Placement) -> str:
    source = placement.source
    origin = tr("The coordinates were converted from {crs}.", crs=source.title)
    if source.fit_error is not None:
        origin += " " + tr(
            "That system was fitted to common points, with a leave-one-out RMS error of "
            "{error:.3f} m.",
            error=source.fit_error,
        )
    if not placement.changes_datum:
        return origin
    operation = placement.route.operation
    field = placement.route.field
    if field:
        shift = tr("Datum operation: {operation}.", operation=field.description)
        shift = f"{shift} {field.caution}".strip()
    elif operation is None:
        shift = tr("Datum operation: a PROJ pipeline, accuracy not known.")
    else:
        shift = tr("Datum operation: {operation}.", operation=describe_operation(operation))
    return f"{origin} {shift}"


def warn_of_rough_shift(placement: Placement, point_error: float | None) -> None:
    if point_error is None:
        return
    _warn_of_rough_key(placement.job, placement.source, point_error)
    if not placement.changes_datum:
        return
    if placement.route.field:
        _warn_of_rough_field(placement.job, placement.route.field, point_error)
        return
    operation = placement.route.operation
    accuracy = operation.accuracy if operation else None
    if accuracy is None:
        placement.job.warn(
            tr(
                "The accuracy of the datum operation is not known, so the moved points may be worse "
                "than their stated error of {error:g} m. Keep the layer's system, or use “Transform "
                "by common points”.",
                error=point_error,
            )
        )
    elif accuracy > point_error:
        placement.job.warn(
            tr(
                "The datum operation is good only to {accuracy:g} m, which is worse than the points' "
                "stated error of {error:g} m. Keep the layer's system, or use “Transform by common "
                "points”.",
                accuracy=accuracy,
                error=point_error,
            )
        )


def _warn_of_rough_key(job: Job, source: Crs, point_error: float) -> None:
    if source.fit_error is not None and source.fit_error > point_error:
        job.warn(
            tr(
                "The layer's system was fitted only to {accuracy:.3f} m, which is worse than the "
                "points' stated error of {error:g} m. Use a transformation field.",
                accuracy=source.fit_error,
                error=point_error,
            )
        )


def _warn_of_rough_field(job: Job, field: Field, point_error: float) -> None:
    if field.error is None:
        job.warn(
            tr(
                "The field's error is not known, so the moved points may be worse than their stated "
                "error of {error:g} m. Make the field from more common points.",
                error=point_error,
            )
        )
    elif field.error > point_error:
        job.warn(
            tr(
                "The field is good only to {accuracy:.3f} m, which is worse than the points' stated "
                "error of {error:g} m. Make it from more or better common points.",
                accuracy=field.error,
                error=point_error,
            )
        )
