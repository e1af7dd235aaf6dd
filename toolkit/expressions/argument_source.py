"""Finding where the coordinates of a function's argument come from, by the expression's syntax.

A geometry in an expression carries no coordinate system, but the calls that made it show one:
`get_feature` names a layer, and `transform` a system.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping
from enum import Enum, auto
from functools import lru_cache
from typing import Any, NamedTuple

from qgis.core import QgsExpression, QgsExpressionNode, QgsExpressionNodeIndexOperator
from qgis.PyQt import sip


class Kind(Enum):
    """A kind of source of coordinates."""

    CONSTANT = auto()  # typed numbers, which are in the system of what they are combined with
    CALLER = auto()  # the layer that the expression is evaluated for
    GEOMETRY = auto()  # the geometry of the context's feature
    FIELDS = auto()  # the attributes of the context's feature
    LAYER = auto()  # a layer that the expression names
    RELATION = auto()  # the child layer of a relation that the expression names
    SYSTEM = auto()  # a coordinate system that the expression names
    VARIABLE = auto()  # a variable that is set outside the expression
    UNKNOWN = auto()


class Source(NamedTuple):
    """One source of an argument's coordinates, from which their system can be found."""

    kind: Kind
    text: str = ""  # the expression that gives the layer, relation or system; a variable's name


GEOMETRY = Source(Kind.GEOMETRY)
_CALLER = Source(Kind.CALLER)
_FIELDS = Source(Kind.FIELDS)
_UNKNOWN = Source(Kind.UNKNOWN)
PARENT = Source(Kind.VARIABLE, "parent")


class _Value(NamedTuple):
    """The sources of a node's value. Those in `others` count only once a geometry is made of them."""

    geometries: frozenset[Source] = frozenset()
    others: frozenset[Source] = frozenset()  # of features, numbers and texts

    @property
    def all_sources(self) -> frozenset[Source]:
        return self.geometries | self.others


def _geometry(*sources: Source) -> _Value:
    return _Value(geometries=frozenset(sources))


def _other(*sources: Source) -> _Value:
    return _Value(others=frozenset(sources))


_Variables = Mapping[str, _Value]

_MAP = Source(Kind.SYSTEM, "coalesce(nullif(@map_crs, ''), @map_crs_wkt)")
_ATLAS = Source(Kind.LAYER, "@atlas_layerid")
_FORM = Source(Kind.VARIABLE, "current_feature")
_PARENT_FORM = Source(Kind.VARIABLE, "current_parent_feature")
_VARIABLES_OF_QGIS: _Variables = {
    "geometry": _geometry(GEOMETRY),
    "feature": _other(GEOMETRY),
    "parent": _other(PARENT),
    "current_geometry": _geometry(_FORM),
    "current_feature": _other(_FORM),
    "current_parent_geometry": _geometry(_PARENT_FORM),
    "current_parent_feature": _other(_PARENT_FORM),
    "atlas_geometry": _geometry(_ATLAS),
    "atlas_feature": _other(_ATLAS),
    "map_extent": _geometry(_MAP),
    "map_extent_center": _geometry(_MAP),
    "canvas_cursor_point": _geometry(_MAP),
    "layer_cursor_point": _geometry(_CALLER),
}

# Functions that make a geometry of a feature, of numbers or of text.
_MAKES_GEOMETRY = re.compile(r"geometry|make_point(_m)?|geom_from_\w+")
# Functions that make a number, a text or a boolean of a geometry.
_MEASURES_GEOMETRY = re.compile(
    r"[xyzm](_min|_max|_at)?|area|length(3D)?|perimeter|\w*distance\w*|azimuth|bearing|\w*angle_at\w+"
    r"|main_angle|line_locate_\w+|line_interpolate_angle|bounds_\w+|num_\w+|geom_to_\w+|array_length"
    r"|is_\w+|spheroid_(area|scale|zone|sheet)|raster_value"
)
_OVERLAY_PREFIX = "overlay_"
_HIDES_SOURCE = ("eval", "item_variables")


@lru_cache(maxsize=256)
def sources_of_argument(expression: str, call: str) -> frozenset[Source]:
    """Return the sources of the first argument of `call`, which is a part of `expression`."""
    whole = QgsExpression(expression)
    alone = QgsExpression(call)
    if alone.hasParserError():
        return frozenset([_UNKNOWN])
    argument = _children(alone.rootNode())[0]
    scopes = list(_scopes_of(call, whole.rootNode(), _VARIABLES_OF_QGIS)) or [_VARIABLES_OF_QGIS]
    value = _merged(_value(argument, variables) for variables in scopes)
    return value.geometries or value.others


class Syntax(NamedTuple):
    """The facts about a whole expression that its syntax tree shows."""

    is_dump: bool  # the text is QGIS's dump of the tree, as the text of every inner expression is
    has_overlay: bool


@lru_cache(maxsize=256)
def syntax_of(expression: str) -> Syntax:
    """Return what the syntax tree of an expression's text shows. The result is cached."""
    whole = QgsExpression(expression)
    return Syntax(
        is_dump=_unbracketed(whole.dump()) == _unbracketed(expression),
        has_overlay=any(name.startswith(_OVERLAY_PREFIX) for name in whole.referencedFunctions()),
    )


def _unbracketed(expression: str) -> str:
    """Return a text without brackets and spaces, which may differ between a dump and its own dump."""
    return re.sub(r"[\s()]", "", expression)


def _scopes_of(call: str, node: Any, variables: _Variables) -> Iterator[_Variables]:
    """Yield the variables in force at each occurrence of a call under a node."""
    if node is None or call not in node.dump():
        return
    if node.dump() == call:
        yield variables
        return
    for index, child in enumerate(_children(node)):
        is_body = index == _body_index(node)
        yield from _scopes_of(call, child, _with_binding(node, variables) if is_body else variables)


def _body_index(node: Any) -> int:
    """Return the index of the argument that sees the variable which a function sets."""
    return {"with_variable": 2, "array_foreach": 1, "array_filter": 1}.get(_function_name(node), 0)


def _with_binding(node: Any, variables: _Variables) -> _Variables:
    """Return the variables with the one that a function sets, if it sets any."""
    name = _function_name(node)
    arguments = _children(node)
    if name == "with_variable":
        return {**variables, _literal(arguments[0]): _value(arguments[1], variables)}
    if name in ("array_foreach", "array_filter"):
        return {**variables, "element": _value(arguments[0], variables)}
    return variables


def _value(node: Any, variables: _Variables) -> _Value:
    kind = node.nodeType()
    if kind == QgsExpressionNode.NodeType.ntColumnRef:
        return _other(_FIELDS)
    if kind == QgsExpressionNode.NodeType.ntFunction:
        return _value_of_call(node, variables)
    if kind == QgsExpressionNode.NodeType.ntCondition:
        results = [*(case.thenExp() for case in node.conditions()), node.elseExp()]
        return _merged(_value(result, variables) for result in results if result is not None)
    if kind == QgsExpressionNode.NodeType.ntIndexOperator:
        return _value(_children(node)[0], variables)
    return _merged(_value(child, variables) for child in _children(node))


def _value_of_call(node: Any, variables: _Variables) -> _Value:
    name = _function_name(node)
    arguments = _children(node)
    if name.startswith("$"):
        return _value_of_feature(name)
    if name == "var":
        variable = _literal(arguments[0])
        outer = Source(Kind.VARIABLE, variable) if variable else _UNKNOWN
        return variables.get(variable, _geometry(outer))
    if name in ("with_variable", "array_foreach"):
        return _value(arguments[_body_index(node)], _with_binding(node, variables))
    if name in _HIDES_SOURCE:
        return _geometry(_UNKNOWN)
    value = _value_of_naming_call(name, arguments, variables)
    if value is not None:
        return value

    given = _merged(_value(argument, variables) for argument in _value_arguments(name, arguments))
    if _MAKES_GEOMETRY.fullmatch(name):
        return _geometry(*given.all_sources or [Source(Kind.CONSTANT)])
    if name in ("attribute", "attributes"):  # a layer's fields may hold coordinates of any system
        return _other(*given.all_sources, _CALLER)
    return _other(*given.all_sources) if _MEASURES_GEOMETRY.fullmatch(name) else given


def _value_of_feature(name: str) -> _Value:
    if name == "$geometry":
        return _geometry(GEOMETRY)
    return _other(GEOMETRY) if name.startswith(("$x", "$y", "$currentfeature")) else _Value()


def _value_arguments(name: str, arguments: list[Any]) -> list[Any]:
    """Return the arguments that a function's result may be made of, without its conditions."""
    if name == "if":
        return arguments[1:]
    return arguments[:1] if name in ("array_filter", "array_agg", "collect") else arguments


def _value_of_naming_call(name: str, arguments: list[Any], variables: _Variables) -> _Value | None:
    """Return the value of a function that names a system or a layer; None for any other."""
    if name in ("transform", "spheroid_sheet_frame"):
        system = arguments[2].dump()
        return _geometry(_CALLER if system == "NULL" else Source(Kind.SYSTEM, system))
    if not arguments:
        return None
    layer = Source(Kind.LAYER, arguments[0].dump())
    if name in ("get_feature", "get_feature_by_id"):
        return _other(layer)
    if name == "layer_property":
        return _geometry(layer) if _literal(arguments[1]).lower() == "extent" else _Value()
    if name in ("aggregate", "relation_aggregate"):
        rows = layer if name == "aggregate" else Source(Kind.RELATION, layer.text)
        inner = _value(arguments[2], variables)
        return _replaced(inner, {GEOMETRY: [rows], _FIELDS: [rows, _CALLER], PARENT: [GEOMETRY]})
    if name.startswith(_OVERLAY_PREFIX):  # QGIS reprojects the features to the caller's system
        inner = _value(arguments[1], _VARIABLES_OF_QGIS)
        return _replaced(inner, {GEOMETRY: [_CALLER], _FIELDS: [layer, _CALLER], _CALLER: [layer]})
    return None


def _replaced(value: _Value, meanings: Mapping[Source, list[Source]]) -> _Value:
    """Return the value of an inner expression, with its sources as the outer expression sees them."""

    def outside(sources: frozenset[Source]) -> frozenset[Source]:
        return frozenset(new for old in sources for new in meanings.get(old, [old]))

    return _Value(outside(value.geometries), outside(value.others))


def _merged(values: Iterable[_Value]) -> _Value:
    merged = _Value()
    for value in values:
        merged = _Value(merged.geometries | value.geometries, merged.others | value.others)
    return merged


def _function_name(node: Any) -> str:
    if node.nodeType() != QgsExpressionNode.NodeType.ntFunction:
        return ""
    return QgsExpression.Functions()[node.fnIndex()].name()


def _literal(node: Any) -> str:
    is_literal = node.nodeType() == QgsExpressionNode.NodeType.ntLiteral
    return str(node.value()) if is_literal else ""


def _children(node: Any) -> list[Any]:
    kind = node.nodeType()
    if kind == QgsExpressionNode.NodeType.ntFunction:
        return node.args().list() if node.args() else []
    if kind == QgsExpressionNode.NodeType.ntBinaryOperator:
        return [node.opLeft(), node.opRight()]
    if kind == QgsExpressionNode.NodeType.ntUnaryOperator:
        return [node.operand()]
    if kind == QgsExpressionNode.NodeType.ntInOperator:
        return [node.node(), *node.list().list()]
    if kind == QgsExpressionNode.NodeType.ntIndexOperator:
        indexing = sip.cast(node, QgsExpressionNodeIndexOperator)  # PyQGIS leaves it as its base
        return [indexing.container(), indexing.index()]
    if kind == QgsExpressionNode.NodeType.ntCondition:
        cases = [part for case in node.conditions() for part in (case.whenExp(), case.thenExp())]
        return cases if node.elseExp() is None else [*cases, node.elseExp()]
    return []
