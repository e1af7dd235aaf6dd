"""Finding the coordinate system that a call of an expression function works in.

A call is "inner" if it is inside an aggregate, an overlay or a relation. There the feature is from
another layer than the "caller", the layer that the whole expression is evaluated for.
"""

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
from . import feature_layer
from .argument_source import GEOMETRY, PARENT, Kind, Source, sources_of_argument, syntax_of
from .feature_layer import LayerCrs, candidates_by_fields, crs_of_layer, value_of_variable
from .locator import crs_key, qgis_crs

_SCOPES_OF_LAYER = 3  # the global scope, the project's and the layer's
_PREPARED_FOR_ROW = "spheroid_prepared_for_row:"


class _UnknownCrsError(Exception):
    """A source gives no system, or several."""


def record_preparation(expression: QgsExpression, context: QgsExpressionContext) -> None:
    """Record that an expression is prepared for one feature, as `eval` does for each row.

    QGIS gives a function no other sign that it may be under `eval`.
    """
    if context.hasFeature():
        context.setCachedValue(_PREPARED_FOR_ROW + expression.expression(), True)


class Call:
    """One call of a function: its syntax node, the expression that it stands in, and their context."""

    def __init__(self, node: Any, expression: QgsExpression, context: QgsExpressionContext) -> None:
        self._node = node
        self._expression = expression
        self._whole_text = expression.expression()
        self._syntax = syntax_of(self._whole_text)
        self._context = context
        self._is_in_aggregate = context.hasVariable(PARENT.text)
        self._may_be_inner = self._is_in_aggregate or self._may_be_in_overlay_or_relation()

    def geometry_and_crs(self, geometry: QgsGeometry, named: Any) -> tuple[QgsGeometry, Any]:
        """Return the geometry and its system. A geometry that QGIS has reprojected is restored first.

        `named` is the value of the argument `crs`, or None. Without it, a geometry whose system
        cannot be told is refused.
        """
        if named is not None and not self._may_be_in_overlay():
            return geometry, named
        sources = sources_of_argument(self._whole_text, self._node.dump())
        if named is not None:
            return self._in_named_crs(geometry, qgis_crs(named), sources), named
        if (sources == {GEOMETRY} and not self._may_be_inner) or geometry.isEmpty():
            return geometry, self._caller_crs()
        try:
            layer_crs = self._layer_crs(geometry, sources)
        except _UnknownCrsError:
            raise refusal(
                "It is not known which coordinate system this geometry is in: it may come from "
                "another layer. Name the system of its coordinates: crs:='EPSG:…'."
            ) from None
        return layer_crs.restored(geometry), layer_crs.crs

    def surrounding_crs(self) -> Any:
        """Return the system of the geometries that the call's result would be combined with."""
        if self._may_be_inner and self._expression.needsGeometry():
            candidates = self._candidates_of_geometry()
            if len(candidates) == 1:
                return candidates[0].of_coordinates
        return self._caller_crs()

    def check_overlays(self) -> None:
        """Refuse an overlay for which QGIS takes an aggregate's row to be in the caller's system."""
        if not (self._is_in_aggregate and self._syntax.has_overlay):
            return
        if any(candidate.crs != self._caller_crs() for candidate in self._candidates_of_geometry()):
            raise refusal(
                "Inside an aggregate over a layer in another coordinate system, QGIS's overlays "
                "look in the wrong place. Reproject that layer to the calling layer's system."
            )

    def is_surely_inner(self) -> bool:
        """Return whether the call is certainly in an aggregate or an overlay, where QGIS shows no error."""
        if self._is_in_aggregate:
            return True
        if not self._may_be_inner:
            return False
        if not self._candidates_of_geometry():
            return self._may_be_in_overlay() and self._is_row_of_layer()
        return self._has_other_crs()

    def _may_be_in_overlay_or_relation(self) -> bool:
        """Return whether the call may be inside an overlay or a relation.

        Neither leaves a mark in the context, but both parse their inner expression anew from its
        dump, and read stored features. `eval` hides the parsing, so under `eval` only the feature
        can tell.
        """
        is_for_row = self._context.hasCachedValue(_PREPARED_FOR_ROW + self._whole_text)
        if not (self._syntax.is_dump or is_for_row) or self._is_feature_new():
            return False
        if self._syntax.is_dump:
            return True
        return feature_layer.context_layer(self._context) is not None and self._has_other_crs()

    def _is_feature_new(self) -> bool:
        """Return whether the feature is in no layer yet, as one that is being drawn or pasted."""
        return bool(self._context.feature().id() == QgsFeature().id())

    def _has_other_crs(self) -> bool:
        """Return whether the feature may be in another system than the context's, or reprojected."""
        own = LayerCrs(self._context.variable("_layer_crs"))
        return any(candidate != own for candidate in self._candidates_of_geometry())

    def _caller_crs(self) -> QgsCoordinateReferenceSystem:
        crs = self._context.variable("_layer_crs")
        if is_null(crs):
            raise refusal(
                "There is no layer here, so name the system of the coordinates: crs:='EPSG:…'."
            )
        return crs

    def _may_be_in_overlay(self) -> bool:
        """Return whether the context may be an overlay's, which has no scope of a map, form or run."""
        if not self._may_be_inner:
            return False
        return not any(scope.name() for scope in self._context.scopes()[_SCOPES_OF_LAYER:])

    def _is_row_of_layer(self) -> bool:
        """Return whether the feature was read from the context's layer, and is not being made or edited."""
        feature = self._context.feature()
        if self._is_in_aggregate or not feature.hasGeometry():
            return False
        has_layer = crs_of_layer("@layer", self._context) is not None
        return has_layer and not feature_layer.is_edit_of_context_layer(feature, self._context)

    def _in_named_crs(
        self, geometry: QgsGeometry, named: QgsCoordinateReferenceSystem, sources: frozenset[Source]
    ) -> QgsGeometry:
        """Return the geometry in the named system, undoing an overlay's reprojection if there was one."""
        parent = value_of_variable(PARENT.text, self._context) if PARENT in sources else None
        feature = self._context.feature() if GEOMETRY in sources else parent
        if geometry.isEmpty() or not isinstance(feature, QgsFeature):
            return geometry
        whose = "row" if GEOMETRY in sources else "parent"
        cache_key = f"{whose} of {self._whole_text} in {crs_key(named)}"
        candidates = self._cached_candidates(feature, cache_key, named)
        reprojected = _first_reprojected(candidates)
        if reprojected is not None and reprojected.crs == named:
            return reprojected.restored(geometry)
        is_elsewhere = reprojected is not None and reprojected.reprojected_to != named
        if is_elsewhere or (not candidates and self._is_row_of_layer()):
            raise refusal(
                "This geometry is not in the system named by crs:=, since an overlay reprojects "
                "features to the calling layer's system. Name that one."
            )
        return geometry

    def _layer_crs(self, geometry: QgsGeometry, sources: frozenset[Source]) -> LayerCrs:
        """Return the one system that all of a geometry's sources agree on."""
        try:
            candidates = [layer_crs for source in sources for layer_crs in self._candidates(source)]
        except _UnknownCrsError:
            candidates = self._candidates(self._source_under(geometry))
        # A table with no geometry has no system, and is no candidate.
        valid = [candidate for candidate in candidates if candidate.crs.isValid()]
        if not valid:
            return LayerCrs(self._caller_crs())
        if len(feature_layer.distinct(candidate.of_coordinates for candidate in valid)) > 1:
            raise _UnknownCrsError
        return _first_reprojected(valid) or valid[0]

    def _source_under(self, geometry: QgsGeometry) -> Source:
        """Return the feature that a geometry of no known source lies on: the row, or its parent."""
        parent = value_of_variable(PARENT.text, self._context)
        for source, feature in ((GEOMETRY, self._context.feature()), (PARENT, parent)):
            shape = feature.geometry() if isinstance(feature, QgsFeature) else QgsGeometry()
            if not shape.isEmpty() and shape.boundingBox().intersects(geometry.boundingBox()):
                return source
        raise _UnknownCrsError

    def _candidates(self, source: Source) -> list[LayerCrs]:
        if source.kind == Kind.CONSTANT:
            return []
        if source.kind == Kind.CALLER:
            return [LayerCrs(self._caller_crs())]
        if source.kind in (Kind.GEOMETRY, Kind.FIELDS):
            return self._candidates_of_feature(source.kind)
        if source.kind == Kind.VARIABLE:
            return self._candidates_of_value(value_of_variable(source.text, self._context))
        layer_crs = self._named_layer_crs(source)
        if layer_crs is None:
            raise _UnknownCrsError
        return [layer_crs]

    def _named_layer_crs(self, source: Source) -> LayerCrs | None:
        """Return the system of a layer, a relation or a system that the expression names."""
        if source.kind == Kind.LAYER:
            return crs_of_layer(source.text, self._context)
        name = QgsExpression(source.text).evaluate(self._context)
        if source.kind == Kind.UNKNOWN or is_null(name):
            return None
        return LayerCrs(qgis_crs(name)) if source.kind == Kind.SYSTEM else _crs_of_child_layer(name)

    def _candidates_of_feature(self, part: Kind) -> list[LayerCrs]:
        if not self._may_be_inner:
            return [LayerCrs(self._caller_crs())]
        if part == Kind.GEOMETRY:
            candidates = self._candidates_of_geometry()
            if not candidates:
                raise _UnknownCrsError
            return candidates
        # Fields may hold coordinates of their own layer's system, or of the caller's.
        caller = LayerCrs(self._caller_crs())
        candidates = candidates_by_fields(self._context.feature(), self._context)
        if any(each.crs.isValid() and each.crs != caller.crs for each in candidates):
            raise _UnknownCrsError
        return [caller]

    def _candidates_of_geometry(self) -> list[LayerCrs]:
        feature = self._context.feature()
        # A relation's rows inherit their parent's cache, and under `eval` its text too.
        cache_key = f"row of {self._whole_text} with {feature.fields().names()}"
        return self._cached_candidates(feature, cache_key)

    def _cached_candidates(
        self, feature: QgsFeature, cache_key: str, named: QgsCoordinateReferenceSystem | None = None
    ) -> list[LayerCrs]:
        """Return the systems of the layers that hold a feature.

        They are found once for each aggregate or overlay, and kept in its own context.
        """
        context = self._context
        full_key = f"spheroid_candidates:{context.scopeCount()}:{cache_key}"
        cached = context.cachedValue(full_key)
        if isinstance(cached, _CachedCandidates):
            return cached.candidates
        candidates = feature_layer.candidates_by_geometry(feature, context, named)
        shape = feature.geometry()
        if candidates or (not shape.isEmpty() and shape.boundingBox().isFinite()):
            context.setCachedValue(full_key, _CachedCandidates(candidates))
        return candidates

    def _candidates_of_value(self, value: Any) -> list[LayerCrs]:
        if isinstance(value, QgsFeature):
            cache_key = f"feature {value.id()} at {value.geometry().boundingBox().toString()}"
            candidates = self._cached_candidates(value, cache_key)
            candidates = candidates or candidates_by_fields(value, self._context)
            return candidates or [LayerCrs(self._caller_crs())]
        if isinstance(value, QgsGeometry):
            raise _UnknownCrsError
        if isinstance(value, dict):
            value = list(value.values())
        items = value if isinstance(value, list) else []
        return [candidate for item in items for candidate in self._candidates_of_value(item)]


class _CachedCandidates:
    """A wrapper that keeps a context's cache from converting the list."""

    def __init__(self, candidates: list[LayerCrs]) -> None:
        self.candidates = candidates


def _first_reprojected(candidates: list[LayerCrs]) -> LayerCrs | None:
    return next((each for each in candidates if each.reprojected_to is not None), None)


def _crs_of_child_layer(relation: str) -> LayerCrs | None:
    manager = QgsProject.instance().relationManager()
    named = (manager.relation(relation), *manager.relationsByName(relation))
    return next((LayerCrs(each.referencingLayer().crs()) for each in named if each.isValid()), None)
