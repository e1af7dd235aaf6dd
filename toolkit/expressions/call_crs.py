"""The coordinate system that a call of a function works in, if it can be known."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsGeometry,
    QgsProject,
)

from ..compat import is_null
from ..text import refusal
from .argument_source import PARENT, SHAPE, Kind, Source, sources_of_argument, syntax_of
from .feature_layer import (
    Home,
    distinct,
    home_of_layer,
    homes_by_fields,
    homes_by_shape,
    is_edit_of_own_layer,
    own_layer,
    value_of_variable,
)
from .locator import crs_key, qgis_crs

_SCOPES_OF_LAYER = 3  # QGIS's, the project's and the layer's
_PREPARED_FOR_ROW = "spheroid_prepared_for_row:"


class _UnknownSystemError(Exception):
    """A source gives no system, or several."""


def note_preparation(expression: QgsExpression, context: QgsExpressionContext) -> None:
    """Record that an expression is prepared for one feature, as `eval` does for each row.

    QGIS gives a function no other sign that it may be under `eval`.
    """
    if context.hasFeature():
        context.setCachedValue(_PREPARED_FOR_ROW + expression.expression(), True)


class Call:
    """One call of a function: its text, the expression that it stands in, and their context."""

    def __init__(self, node: Any, expression: QgsExpression, context: QgsExpressionContext) -> None:
        self._node = node
        self._expression = expression
        self._whole_text = expression.expression()
        self._syntax = syntax_of(self._whole_text)
        self._context = context
        self._is_in_aggregate = context.hasVariable(PARENT.text)
        self._may_be_inner = self._is_in_aggregate or self._may_be_in_overlay_or_relation()

    def located(self, geometry: QgsGeometry, named: Any) -> tuple[QgsGeometry, Any]:
        """Return the geometry with its system. One that QGIS has reprojected is put back first."""
        if named is not None and not self._may_be_in_overlay():
            return geometry, named
        sources = sources_of_argument(self._whole_text, self._node.dump())
        if named is not None:
            return self._in_named(geometry, qgis_crs(named), sources), named
        if (sources == {SHAPE} and not self._may_be_inner) or geometry.isEmpty():
            return geometry, self._callers_system()
        try:
            home = self._home(geometry, sources)
        except _UnknownSystemError:
            raise refusal(
                "It is not known which coordinate system this geometry is in: it may come from "
                "another layer. Name the system of its coordinates: crs:='EPSG:…'."
            ) from None
        return home.restored(geometry), home.crs

    def surrounding_system(self) -> Any:
        """Return the system of the geometries that the call's result would meet."""
        if self._may_be_inner and self._expression.needsGeometry():
            homes = self._homes_of_shape()
            if len(homes) == 1:
                return homes[0].of_coordinates
        return self._callers_system()

    def check_overlays(self) -> None:
        """Refuse an overlay for which QGIS takes an aggregate's row to be in the caller's system."""
        if not (self._is_in_aggregate and self._syntax.has_overlay):
            return
        if any(home.crs != self._callers_system() for home in self._homes_of_shape()):
            raise refusal(
                "Inside an aggregate over a layer in another coordinate system, QGIS's overlays "
                "look in the wrong place. Reproject that layer to the calling layer's system."
            )

    def is_surely_inner(self) -> bool:
        """Whether the call is in an aggregate or an overlay, where QGIS shows no error."""
        if self._is_in_aggregate:
            return True
        if not self._may_be_inner:
            return False
        if not self._homes_of_shape():
            return self._may_be_in_overlay() and self._is_row_of_layer()
        return self._has_foreign_home()

    def _may_be_in_overlay_or_relation(self) -> bool:
        """They leave no mark in the context, but parse their part anew, and read stored features.

        `eval` hides the parsing, so under it only the feature itself can tell.
        """
        is_for_row = self._context.hasCachedValue(_PREPARED_FOR_ROW + self._whole_text)
        if not (self._syntax.is_dump or is_for_row) or self._is_feature_new():
            return False
        if self._syntax.is_dump:
            return True
        return own_layer(self._context) is not None and self._has_foreign_home()

    def _is_feature_new(self) -> bool:
        """Whether the feature is in no layer yet, as one that is being drawn or pasted."""
        return bool(self._context.feature().id() == QgsFeature().id())

    def _has_foreign_home(self) -> bool:
        own = Home(self._context.variable("_layer_crs"))
        return any(home != own for home in self._homes_of_shape())

    def _callers_system(self) -> QgsCoordinateReferenceSystem:
        crs = self._context.variable("_layer_crs")
        if is_null(crs):
            raise refusal(
                "There is no layer here, so name the system of the coordinates: crs:='EPSG:…'."
            )
        return crs

    def _may_be_in_overlay(self) -> bool:
        """An overlay's context has none of the scopes of a map, a form or a run."""
        if not self._may_be_inner:
            return False
        return not any(scope.name() for scope in self._context.scopes()[_SCOPES_OF_LAYER:])

    def _is_row_of_layer(self) -> bool:
        """Whether the feature was read from the context's layer, and is not being made or edited."""
        feature = self._context.feature()
        if self._is_in_aggregate or not feature.hasGeometry():
            return False
        has_layer = home_of_layer("@layer", self._context) is not None
        return has_layer and not is_edit_of_own_layer(feature, self._context)

    def _in_named(
        self, geometry: QgsGeometry, named: QgsCoordinateReferenceSystem, sources: frozenset[Source]
    ) -> QgsGeometry:
        """Return a geometry in the named system, which an overlay's feature may have left."""
        parent = value_of_variable(PARENT.text, self._context) if PARENT in sources else None
        feature = self._context.feature() if SHAPE in sources else parent
        if geometry.isEmpty() or not isinstance(feature, QgsFeature):
            return geometry
        whose = "row" if SHAPE in sources else "parent"
        role = f"{whose} of {self._whole_text} in {crs_key(named)}"
        homes = self._homes_holding(feature, role, named)
        moved = next((home for home in homes if home.reprojected_to is not None), None)
        if moved is not None and moved.crs == named:
            return moved.restored(geometry)
        is_elsewhere = moved is not None and moved.reprojected_to != named
        if is_elsewhere or (not homes and self._is_row_of_layer()):
            raise refusal(
                "This geometry is not in the system named by crs:=, since an overlay reprojects "
                "features to the calling layer's system. Name that one."
            )
        return geometry

    def _home(self, geometry: QgsGeometry, sources: frozenset[Source]) -> Home:
        try:
            homes = [home for source in sources for home in self._homes(source)]
        except _UnknownSystemError:
            homes = self._homes(self._source_under(geometry))
        # A table with no geometry has no system to compete with.
        homes = [home for home in homes if home.crs.isValid()] or [Home(self._callers_system())]
        if len(distinct(home.of_coordinates for home in homes)) > 1:
            raise _UnknownSystemError
        return next((home for home in homes if home.reprojected_to is not None), homes[0])

    def _source_under(self, geometry: QgsGeometry) -> Source:
        """Return the feature that a geometry of no known source lies on: the row, or its parent."""
        parent = value_of_variable(PARENT.text, self._context)
        for source, feature in ((SHAPE, self._context.feature()), (PARENT, parent)):
            shape = feature.geometry() if isinstance(feature, QgsFeature) else QgsGeometry()
            if not shape.isEmpty() and shape.boundingBox().intersects(geometry.boundingBox()):
                return source
        raise _UnknownSystemError

    def _homes(self, source: Source) -> list[Home]:
        if source.kind == Kind.CONSTANT:
            return []
        if source.kind == Kind.CALLER:
            return [Home(self._callers_system())]
        if source.kind in (Kind.SHAPE, Kind.FIELDS):
            return self._homes_of_feature(source.kind)
        if source.kind == Kind.VARIABLE:
            return self._homes_of_value(value_of_variable(source.text, self._context))
        home = self._named_home(source)
        if home is None:
            raise _UnknownSystemError
        return [home]

    def _named_home(self, source: Source) -> Home | None:
        """Return the home of a layer, a relation or a system that the expression names."""
        if source.kind == Kind.LAYER:
            return home_of_layer(source.text, self._context)
        name = QgsExpression(source.text).evaluate(self._context)
        if source.kind == Kind.UNKNOWN or is_null(name):
            return None
        return Home(qgis_crs(name)) if source.kind == Kind.SYSTEM else _home_of_children(name)

    def _homes_of_feature(self, part: Kind) -> list[Home]:
        if not self._may_be_inner:
            return [Home(self._callers_system())]
        if part == Kind.SHAPE:
            homes = self._homes_of_shape()
            if not homes:
                raise _UnknownSystemError
            return homes
        # Fields may hold coordinates of their own layer's system, or of the caller's.
        caller = Home(self._callers_system())
        homes = homes_by_fields(self._context.feature(), self._context)
        if any(home.crs.isValid() and home.crs != caller.crs for home in homes):
            raise _UnknownSystemError
        return [caller]

    def _homes_of_shape(self) -> list[Home]:
        feature = self._context.feature()
        # A relation's rows inherit their parent's cache, and under `eval` its text too.
        role = f"row of {self._whole_text} with {feature.fields().names()}"
        return self._homes_holding(feature, role)

    def _homes_holding(
        self, feature: QgsFeature, role: str, named: QgsCoordinateReferenceSystem | None = None
    ) -> list[Home]:
        """Found once for each aggregate or overlay, whose context is its own."""
        context = self._context
        key = f"spheroid_homes:{context.scopeCount()}:{role}"
        cached = context.cachedValue(key)
        if isinstance(cached, _Homes):
            return cached.homes
        homes = homes_by_shape(feature, context, named)
        shape = feature.geometry()
        if homes or (not shape.isEmpty() and shape.boundingBox().isFinite()):
            context.setCachedValue(key, _Homes(homes))
        return homes

    def _homes_of_value(self, value: Any) -> list[Home]:
        if isinstance(value, QgsFeature):
            role = f"feature {value.id()} at {value.geometry().boundingBox().toString()}"
            homes = self._homes_holding(value, role) or homes_by_fields(value, self._context)
            return homes or [Home(self._callers_system())]
        if isinstance(value, QgsGeometry):
            raise _UnknownSystemError
        if isinstance(value, dict):
            value = list(value.values())
        items = value if isinstance(value, list) else []
        return [home for item in items for home in self._homes_of_value(item)]


class _Homes:
    """A list that a context's cache hands back unchanged."""

    def __init__(self, homes: list[Home]) -> None:
        self.homes = homes


def _home_of_children(relation: str) -> Home | None:
    manager = QgsProject.instance().relationManager()
    named = (manager.relation(relation), *manager.relationsByName(relation))
    return next((Home(one.referencingLayer().crs()) for one in named if one.isValid()), None)
