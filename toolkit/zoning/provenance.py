"""Where moved coordinates came from, and whether the way was as good as the points."""

from __future__ import annotations

from ..crs import Crs, Field, Zone
from ..job import Log
from ..outputs import Origin, conversion_from
from ..text import tr
from .placement import Placement


def move_into(placement: Placement, zone: Zone) -> Origin:
    """Return what the move adds to a layer's origin: nothing, if it is in that zone already."""
    is_moved = zone.crs is not placement.source
    return conversion_from(placement.source, placement.route) if is_moved else Origin()


def datum_move(placement: Placement) -> Origin:
    """Return the same for a layer that goes into several zones: nothing, if the datum stays."""
    is_moved = placement.changes_datum
    return conversion_from(placement.source, placement.route) if is_moved else Origin()


def warn_of_rough_shift(placement: Placement, point_error: float | None) -> None:
    if point_error is None:
        return
    _warn_of_rough_key(placement.log, placement.source, point_error)
    if not placement.changes_datum:
        return
    if placement.route.field:
        _warn_of_rough_field(placement.log, placement.route.field, point_error)
        return
    operation = placement.route.operation
    accuracy = operation.accuracy if operation else None
    if accuracy is None:
        placement.log.warn(
            tr(
                "The accuracy of the datum operation is not known, so the moved points may be worse "
                "than their stated error of {error:g} m. Keep the layer's system, or use “Transform "
                "by common points”.",
                error=point_error,
            )
        )
    elif accuracy > point_error:
        placement.log.warn(
            tr(
                "The datum operation is good only to {accuracy:g} m, which is worse than the points' "
                "stated error of {error:g} m. Keep the layer's system, or use “Transform by common "
                "points”.",
                accuracy=accuracy,
                error=point_error,
            )
        )


def _warn_of_rough_key(log: Log, source: Crs, point_error: float) -> None:
    if source.fit_error is not None and source.fit_error > point_error:
        log.warn(
            tr(
                "The layer's system was fitted only to {accuracy:.3f} m, which is worse than the "
                "points' stated error of {error:g} m. Use a transformation field.",
                accuracy=source.fit_error,
                error=point_error,
            )
        )


def _warn_of_rough_field(log: Log, field: Field, point_error: float) -> None:
    if field.error is None:
        log.warn(
            tr(
                "The field's error is not known, so the moved points may be worse than their stated "
                "error of {error:g} m. Make the field from more common points.",
                error=point_error,
            )
        )
    elif field.error > point_error:
        log.warn(
            tr(
                "The field is good only to {accuracy:.3f} m, which is worse than the points' stated "
                "error of {error:g} m. Make it from more or better common points.",
                accuracy=field.error,
                error=point_error,
            )
        )
