"""Warnings that a conversion is less accurate than the points that it moves."""

from __future__ import annotations

from ..crs import SavedShiftField
from ..job import Log
from ..text import tr
from .conversion import ZoneConversion


def warn_of_low_accuracy(conversion: ZoneConversion, point_error: float | None) -> None:
    """Warn if a fitted CRS or the datum shift may err by more than `point_error`.

    `point_error` is the points' stated RMS error in metres. With None, nothing is checked.
    """
    if point_error is None:
        return
    fit_error = conversion.source.fit_error
    if fit_error is not None and fit_error > point_error:
        conversion.log.warn(
            tr(
                "The source system was fitted only to {accuracy:.3f} m, which is worse than the "
                "points' stated error of {error:g} m. Use a transformation field.",
                accuracy=fit_error,
                error=point_error,
            )
        )
    target_error = conversion.named_zone.crs.fit_error if conversion.named_zone else None
    if target_error is not None and target_error > point_error:
        conversion.log.warn(
            tr(
                "The target system was fitted only to {accuracy:.3f} m, which is worse than the "
                "points' stated error of {error:g} m.",
                accuracy=target_error,
                error=point_error,
            )
        )
    if not conversion.changes_datum:
        return
    if conversion.route.shift_field:
        _check_shift_field(conversion.log, conversion.route.shift_field, point_error)
        return
    operation = conversion.route.operation
    accuracy = operation.accuracy if operation else None
    if accuracy is None:
        conversion.log.warn(
            tr(
                "The accuracy of the datum operation is not known, so the moved points may be worse "
                "than their stated error of {error:g} m. Keep the source system, or use “Transform "
                "by common points”.",
                error=point_error,
            )
        )
    elif accuracy > point_error:
        conversion.log.warn(
            tr(
                "The datum operation is good only to {accuracy:g} m, which is worse than the points' "
                "stated error of {error:g} m. Keep the source system, or use “Transform by common "
                "points”.",
                accuracy=accuracy,
                error=point_error,
            )
        )


def _check_shift_field(log: Log, shift_field: SavedShiftField, point_error: float) -> None:
    if not shift_field.is_own:
        if shift_field.error is None or shift_field.error > point_error:
            log.warn(
                tr(
                    "The moved points may be worse than their stated error of {error:g} m: they go "
                    "through the {field}. Check the result on a known point.",
                    error=point_error,
                    field=shift_field.description,
                )
            )
    elif shift_field.error is None:
        log.warn(
            tr(
                "The field's error is not known, so the moved points may be worse than their stated "
                "error of {error:g} m. Make the field from more common points.",
                error=point_error,
            )
        )
    elif shift_field.error > point_error:
        log.warn(
            tr(
                "The field is good only to {accuracy:.3f} m, which is worse than the points' stated "
                "error of {error:g} m. Make it from more or better common points.",
                accuracy=shift_field.error,
                error=point_error,
            )
        )
