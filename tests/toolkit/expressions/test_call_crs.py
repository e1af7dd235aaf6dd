"""Functions given a geometry of another layer or system: they are right, or ask for the system."""

import math

import pyproj
import pytest
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsDefaultValue,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionContextScope,
    QgsExpressionContextUtils,
    QgsField,
    QgsGeometry,
    QgsMapSettings,
    QgsProject,
    QgsRelation,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)
from qgis.PyQt.QtCore import QSize

import oracles
from spheroid.toolkit.expressions import function as expressions
from support import corners, evaluate, make_layer, polygon, run

# Zone 6 without its prefix and UTM zone 36 take the same numbers, at scales 1 and 0.9996.
PARCEL = corners(324_000, 5_594_000)
CALLER = corners(400_000, 5_594_000, size=50)


def area_in_zone(ring):
    degrees = oracles.unproject([(east - 500_000, north) for east, north in ring], 33)
    area, _ = oracles.planimeter(degrees[:, :2])
    return approx(area, abs=1e-3)


@pytest.fixture
def add_layer():
    project = QgsProject.instance()

    def add_layer(name, crs, ring, **fields):
        layer = make_layer("Polygon", crs, [polygon(ring)], key=[1], **fields)
        layer.setName(name)
        return project.addMapLayer(layer)

    yield add_layer
    project.relationManager().clear()
    project.removeAllMapLayers()


@pytest.mark.parametrize("fields", [{}, {"owner": ["Іван"]}])
def test_aggregate_takes_the_other_layers_system(fields, add_layer):
    add_layer("parcels", 5568, PARCEL, **fields)
    caller = add_layer("caller", 32636, CALLER)
    text = "0 * spheroid_area($geometry) + aggregate('parcels', 'sum', spheroid_area($geometry))"
    assert evaluate(text, caller) == (area_in_zone(PARCEL), "")


@pytest.mark.parametrize("area", ["spheroid_area($geometry)", "eval('spheroid_area($geometry)')"])
def test_relation_takes_the_childs_system(area, add_layer):
    relation = QgsRelation()
    relation.setId("parts")
    relation.setName("parts")
    relation.setReferencingLayer(add_layer("parcels", 5568, PARCEL, owner=["Іван"]).id())
    caller = add_layer("caller", 32636, CALLER)
    relation.setReferencedLayer(caller.id())
    relation.addFieldPair("key", "key")
    QgsProject.instance().relationManager().addRelation(relation)
    text = f"relation_aggregate('parts', 'sum', {area})"
    assert evaluate(text, caller) == (area_in_zone(PARCEL), "")
    assert evaluate(f"0 * {area} + {text}", caller) == (area_in_zone(PARCEL), "")


@pytest.mark.parametrize(
    "text",
    [
        "sum(spheroid_area($geometry))",
        "aggregate('parcels', 'sum', spheroid_area(geometry(@parent)) + 0 * $area)",
    ],
)
def test_callers_own_geometry_keeps_its_system(text, add_layer):
    add_layer("parcels", 32636, PARCEL)
    add_layer("twin", 32636, CALLER)
    caller = add_layer("caller", 5568, CALLER)
    assert evaluate(text, caller) == (area_in_zone(CALLER), "")


def test_feature_held_in_two_systems_gets_no_number(add_layer):
    add_layer("parcels", 5568, PARCEL)
    add_layer("twin", 32636, PARCEL)
    caller = add_layer("caller", 32636, CALLER)
    assert evaluate("aggregate('parcels', 'sum', spheroid_area($geometry))", caller)[0] is None


# A hectare near Kyiv in Web Mercator. Its numbers would pass in zone 6 too, and the zone's there.
DEGREES = [(30.5230, 50.4500), (30.5244, 50.4500), (30.5244, 50.4509), (30.5230, 50.4509)]
WEB = [pyproj.Proj("EPSG:3857")(*corner) for corner in DEGREES]
WEB_AREA = approx(
    oracles.planimeter([corner[::-1] for corner in DEGREES], ellipsoid=oracles.WGS84)[0], abs=2e-3
)
AROUND = corners(323_500, 5_593_500, size=1000)
OTHER = "geometry(get_feature('web', 'key', 1))"
ASKED = "Name the system of its coordinates: crs:='EPSG:…'"


@pytest.fixture
def caller(add_layer):
    """A layer in zone 6 that covers the one in Web Mercator."""
    add_layer("web", 3857, WEB, width=[0.0])
    return add_layer("caller", 5564, [(6_000_000 + east, north) for east, north in AROUND])


def with_scope(text, layer, scope):
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    context.appendScope(scope)
    context.setFeature(next(layer.getFeatures()))
    expression = QgsExpression(text)
    expression.prepare(context)
    return expression.evaluate(context), expression.evalErrorString()


def variables(**values):
    scope = QgsExpressionContextScope()
    for name, value in values.items():
        scope.setVariable(name, value)
    return scope


@pytest.mark.parametrize(
    "text",
    [
        "overlay_intersects('web', spheroid_area($geometry))[0]",
        "overlay_contains('web', spheroid_area($geometry), cache:=true)[0]",
        "overlay_nearest('web', spheroid_area(convex_hull($geometry)))[0]",
        "overlay_nearest('web', with_variable('g', $geometry, spheroid_area(@g)))[0]",
        "overlay_intersects('web', spheroid_area($geometry, 'EPSG:3857'))[0]",
        "overlay_intersects('web', spheroid_area($geometry), spheroid_area($geometry) > 9000)[0]",
        "overlay_intersects('web', aggregate('web', 'sum', spheroid_area(geometry(@parent))))[0]",
        "aggregate('web', 'sum', spheroid_area($geometry), spheroid_area($geometry) > 9000)",
        "aggregate('web', 'sum', eval('spheroid_area($geometry)'))",
        "overlay_intersects('web', eval('spheroid_area($geometry)'))[0]",
        "overlay_intersects('web', eval('spheroid_area($geometry)'), cache:=true)[0]",
        "overlay_intersects('web', eval('spheroid_area($geometry, crs:=@layer_crs)'))[0]",
        "overlay_intersects('web', spheroid_area($geometry, crs:=@layer_crs))[0]",
        "overlay_intersects('web', sum(spheroid_area(geometry(@parent), crs:='EPSG:3857')))[0]",
        "overlay_intersects('web', -(0 - (2 - 1.0) * spheroid_area($geometry)) - 1e-9)[0]",
        "overlay_intersects('web', if((NOT (key = 2)) = true, spheroid_area($geometry), 0))[0]",
        "overlay_intersects('web', if((NOT false) = true, spheroid_area($geometry), 0))[0]",
        f"spheroid_area({OTHER})",
        f"spheroid_area(geometry:=convex_hull({OTHER}))",
        "spheroid_area(geometry(get_feature_by_id('w' || 'eb', 1)))",
        "spheroid_area(aggregate('web', 'collect', $geometry))",
        "spheroid_area(aggregate('web', 'array_agg', $geometry)[0])",
        "spheroid_area(layer_property('web', 'extent'))",
        f"spheroid_area(geom_from_wkt(geom_to_wkt({OTHER})))",
        f"spheroid_area(map('g', {OTHER})['g'])",
        f"spheroid_area(map_get(map('g', {OTHER}), 'g'))",
        f"spheroid_area(if(area($geometry) > 0, {OTHER}, NULL))",
        f"spheroid_area(CASE WHEN intersects($geometry, $geometry) THEN {OTHER} END)",
        f"with_variable('g', {OTHER}, 0 + spheroid_area(@g))",
        "with_variable('f', get_feature('web', 'key', 1), spheroid_area(geometry(@f)))",
        f"with_variable('g', $geometry, with_variable('g', {OTHER}, spheroid_area(@g)))",
        f"array_foreach(array({OTHER}), spheroid_area(@element))[0]",
        f"spheroid_area(transform({OTHER}, 'EPSG:3857', 'EPSG:32636'))",
        f"spheroid_area({OTHER}, 'EPSG:3857')",
    ],
)
def test_other_layers_geometry_is_measured_in_its_system(text, caller):
    assert evaluate(text, caller) == (WEB_AREA, "")


@pytest.mark.parametrize(
    "text",
    [
        "spheroid_area(overlay_intersects('web', $geometry)[0])",
        "overlay_intersects('web', spheroid_area($geometry, 'EPSG:5564'))[0]",
        f"spheroid_area(intersection($geometry, transform({OTHER}, 'EPSG:3857', @layer_crs)))",
    ],
)
def test_geometry_brought_to_the_callers_system_is_measured_there(text, caller):
    to_ucs2000 = pyproj.Transformer.from_pipeline("urn:ogc:def:coordinateOperation:EPSG::5840")
    ring = [to_ucs2000.transform(*corner[::-1], direction="INVERSE") for corner in DEGREES]
    assert evaluate(text, caller) == (approx(oracles.planimeter(ring)[0], abs=2e-3), "")


@pytest.mark.parametrize(
    "form",
    [
        "overlay_intersects('web', {}($geometry))[0]",
        "aggregate('web', 'array_agg', {}($geometry))[0]",
        f"{{}}({OTHER})",
        f"{{}}(make_point(x_min({OTHER}), y(centroid({OTHER}))))",
    ],
)
def test_every_function_takes_the_other_layers_system(form, caller):
    scale = pyproj.Proj("+proj=merc +ellps=WGS84").get_factors(30.5237, 50.45045).meridional_scale
    assert evaluate(form.format("spheroid_sheet"), caller) == ("M-36-50", "")
    assert evaluate(form.format("spheroid_zone"), caller) == (6, "")
    assert evaluate(form.format("spheroid_scale"), caller) == (approx(scale, rel=2e-3), "")


@pytest.mark.parametrize(
    "text",
    [
        "overlay_intersects('web', within($geometry, spheroid_sheet_frame('M-36-50')))[0]",
        "aggregate('web', 'count', key, within($geometry, spheroid_sheet_frame('M-36-50')))",
        "within($geometry, aggregate('web', 'collect', spheroid_sheet_frame('M-36-50')))",
    ],
)
def test_frame_is_in_the_system_of_what_it_meets(text, caller):
    assert evaluate(text, caller) == (1, "")


@pytest.mark.parametrize(
    "argument",
    [
        "$geometry",
        "geometry($currentfeature)",
        "bounds($geometry)",
        "translate($geometry, attribute(get_feature('web', 'key', 1), 'width'), 0)",
        "translate($geometry, aggregate('web', 'max', width), 0)",
        "translate($geometry, attributes(get_feature('web', 'key', 1))['width'], 0)",
        f"translate($geometry, 0 * area({OTHER}), coalesce(@unset, 0))",
        f"if(disjoint($geometry, {OTHER}), $geometry, NULL)",
        "geometry(get_feature('caller', 'key', 1))",
        "collect($geometry)",
        "aggregate('web', 'collect', geometry(@parent))",
        "eval('$geometry')",
        "geom_from_wkt(geom_to_wkt($geometry))",
        f"geom_from_wkt('{polygon([(6_000_000 + east, north) for east, north in AROUND])}')",
    ],
)
def test_callers_geometry_is_not_taken_for_anothers(argument, caller):
    assert evaluate(f"spheroid_area({argument})", caller) == (area_in_zone(AROUND), "")


@pytest.mark.parametrize(
    "argument",
    [
        f"union($geometry, {OTHER})",
        "eval('geometry(get_feature_by_id(''web'', 1))')",
        "@shape",
        "@shapes[0]",
        "make_point(attribute(get_feature('web', 'key', 1), 'width'), 0)",
    ],
)
def test_geometry_of_no_evident_system_is_an_error(argument, caller):
    shape = QgsGeometry.fromWkt(polygon(WEB))
    scope = variables(shape=shape, shapes=[shape])
    assert ASKED in with_scope(f"spheroid_area({argument})", caller, scope)[1]


def test_variables_of_a_map_an_atlas_and_a_form(caller):
    (web,) = QgsProject.instance().mapLayersByName("web")
    feature = next(web.getFeatures())
    settings = QgsMapSettings()
    settings.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    settings.setOutputSize(QSize(100, 100))
    settings.setExtent(web.extent())
    on_map = QgsExpressionContextUtils.mapSettingsScope(settings)
    assert with_scope("spheroid_sheet(@map_extent_center)", caller, on_map) == ("M-36-50", "")
    atlas = variables(atlas_geometry=feature.geometry(), atlas_layerid=web.id())
    assert with_scope("spheroid_area(@atlas_geometry)", caller, atlas) == (WEB_AREA, "")
    form = QgsExpressionContextUtils.formScope(feature)
    assert with_scope("spheroid_area(@current_geometry)", caller, form) == (WEB_AREA, "")


def test_overlay_from_a_layer_outside_the_project_gives_no_wrong_number(caller):
    outside = make_layer("Polygon", 32636, [polygon(corners(320_000, 5_590_000, 5000))])
    areas, _ = evaluate("overlay_intersects('web', spheroid_area($geometry))", outside)
    assert list(map(math.isnan, areas)) == [True]


def test_field_calculator_on_files(caller, tmp_path):
    (web,) = QgsProject.instance().mapLayersByName("web")
    saved = run("native:savefeatures", web, OUTPUT=tmp_path / "web.shp").results["OUTPUT"]
    QgsProject.instance().addMapLayer(QgsVectorLayer(saved, "file"))
    text = "overlay_intersects('file', spheroid_area($geometry), cache:=true)[0]"
    outcome = run("native:fieldcalculator", caller, FIELD_NAME="area", FORMULA=text)
    assert outcome.row["area"] == WEB_AREA


def test_virtual_field_of_a_reprojected_layer(caller):
    (web,) = QgsProject.instance().mapLayersByName("web")
    web.addExpressionField(
        "spheroid_area($geometry, NULL)", QgsField("width2", web.fields()[1].type())
    )
    assert evaluate("overlay_intersects('web', width2)[0]", caller) == (WEB_AREA, "")


@pytest.mark.parametrize(
    "text",
    ["sum(spheroid_area($geometry))", "spheroid_area(aggregate(@layer, 'collect', $geometry))"],
)
def test_aggregate_over_the_callers_own_layer_outside_the_project(text, caller):
    outside = make_layer("Polygon", 3857, [polygon(WEB)], other=[1])
    assert evaluate(text, outside) == (WEB_AREA, "")


def test_callers_geometry_passed_into_an_aggregate_by_a_variable(caller):
    text = "with_variable('g', $geometry, aggregate('web', 'max', spheroid_area(@g)))"
    assert evaluate(text, caller) == (area_in_zone(AROUND), "")


def test_empty_geometry_does_not_spoil_an_aggregate(caller):
    layer = make_layer("Polygon", 3857, ["Polygon EMPTY", None, polygon(WEB)], n=[1, 2, 3])
    QgsProject.instance().addMapLayer(layer)
    text = f"aggregate('{layer.id()}', 'sum', spheroid_area($geometry))"
    assert evaluate(text, caller) == (WEB_AREA, "")


def test_common_part_with_a_layer_in_the_same_system(caller, add_layer):
    add_layer("plot", 5564, [(6_000_000 + east, north) for east, north in PARCEL])
    common = "spheroid_area(intersection($geometry, geometry(@parent)))"
    assert evaluate(f"aggregate('plot', 'sum', {common})", caller) == (area_in_zone(PARCEL), "")


def test_default_value_of_a_new_feature(caller):
    caller.setDefaultValueDefinition(0, QgsDefaultValue("spheroid_zone(centroid($geometry))"))
    shape = QgsGeometry.fromWkt(polygon(corners(6_500_000, 5_500_000)))
    assert QgsVectorLayerUtils.createFeature(caller, shape)["key"] == 6


@pytest.fixture
def logged(monkeypatch):
    """What Spheroid puts into QGIS's Log Messages, whatever earlier tests have."""
    monkeypatch.setattr(expressions, "_quiet_until", {})
    messages = []

    def note(text, tab, level):
        messages.extend([text] if tab == "Spheroid" else [])

    QgsApplication.messageLog().messageReceived.connect(note)
    yield messages
    QgsApplication.messageLog().messageReceived.disconnect(note)


def outside_the_project():
    """A layer that covers the one in Web Mercator, in a system that no other layer has."""
    return make_layer("Polygon", 32635, [polygon(corners(740_000, 5_585_000, 20_000))])


@pytest.mark.parametrize("cache", ["true", "false"])
@pytest.mark.parametrize(
    ("is_outside", "named"), [(False, 3395), (True, 3395), (True, 3857), (True, 5564)]
)
def test_overlay_refuses_a_system_that_its_feature_is_not_known_to_be_in(
    is_outside, named, cache, caller, logged
):
    layer = outside_the_project() if is_outside else caller
    form = f"overlay_intersects('web', {{}}($geometry, crs:='EPSG:{named}'), cache:={cache})[0]"
    assert math.isnan(evaluate(form.format("spheroid_area"), layer)[0])
    assert evaluate(form.format("spheroid_sheet"), layer)[0] is None
    assert ["not in the system named" in text for text in logged] == [True, True]


def test_overlay_takes_the_named_system_of_a_caller_outside_the_project(caller):
    text = "overlay_intersects('web', spheroid_area($geometry, crs:='EPSG:32635'))[0]"
    assert evaluate(text, outside_the_project()) == (WEB_AREA, "")


@pytest.mark.parametrize("is_in_project", [False, True])
def test_named_system_overrules_the_layers_outside_an_overlay(is_in_project, caller):
    mislabelled = make_layer("Polygon", 32636, [polygon(PARCEL)], other=[1])
    if is_in_project:
        QgsProject.instance().addMapLayer(mislabelled)
    area = "spheroid_area($geometry, 'EPSG:5568')"
    assert evaluate(area, mislabelled) == (area_in_zone(PARCEL), "")
    assert evaluate(f"sum({area})", mislabelled) == (area_in_zone(PARCEL), "")


@pytest.mark.parametrize(
    "text",
    ["round(spheroid_area($geometry, NULL))", "round(spheroid_area($geometry, 'EPSG:5564'), 0)"],
)
def test_new_feature_is_not_taken_for_an_inner_one(text, caller):
    caller.setDefaultValueDefinition(0, QgsDefaultValue(text))
    shape = QgsGeometry.fromWkt(polygon(corners(6_499_950, 5_500_000)))  # on the axial meridian
    assert QgsVectorLayerUtils.createFeature(caller, shape)["key"] == 10_000


def test_sum_with_a_faulty_feature_is_null_and_the_log_says_why_once(caller, logged):
    swapped = polygon(corners(5_594_000, 6_324_000))
    layer = make_layer("Polygon", 5564, [polygon(corners(6_324_000, 5_594_000)), swapped, swapped])
    QgsProject.instance().addMapLayer(layer)
    assert evaluate("sum(spheroid_area($geometry))", layer)[0] is None
    assert ["does not fit" in text for text in logged] == [True]


def test_error_outside_an_aggregate_is_shown_and_not_logged(caller, logged):
    layer = make_layer("Polygon", 5564, [polygon(corners(5_594_000, 6_324_000))], other=[1])
    assert "does not fit" in evaluate("spheroid_area($geometry, NULL)", layer)[1]
    assert logged == []


def test_overlay_that_fails_inside_an_aggregate_gives_no_sum(caller, logged):
    text = "sum(array_sum(overlay_intersects('web', spheroid_area($geometry))))"
    assert evaluate(text, caller) == (WEB_AREA, "")
    assert evaluate(text, outside_the_project())[0] is None
    assert [ASKED in message for message in logged] == [True]


def test_overlay_from_the_rows_of_another_system_gives_no_sum(caller, add_layer, logged):
    add_layer("utm", 32636, corners(320_000, 5_590_000, 5000), other=[1])
    text = "aggregate('{}', 'sum', spheroid_area(overlay_intersects('web', $geometry)[0]))"
    assert evaluate(text.format("caller"), caller)[0] > 9000
    assert evaluate(text.format("utm"), caller)[0] is None
    assert ["look in the wrong place" in message for message in logged] == [True]


def test_default_value_of_a_feature_being_reshaped():
    shape = polygon(corners(6_324_000, 5_594_000, 100))
    smaller = polygon(corners(6_324_000, 5_594_000, 50))
    layer = QgsProject.instance().addMapLayer(make_layer("Polygon", 5564, [shape], area=[0.0]))
    layer.setDefaultValueDefinition(0, QgsDefaultValue("spheroid_area($geometry, 'EPSG:5564')"))
    feature = next(layer.getFeatures())
    feature.setGeometry(QgsGeometry.fromWkt(smaller))
    # 176 km from the meridian the plane's areas are 0.076 % too large.
    assert layer.defaultValue(0, feature) == approx(2500 / 1.00076, abs=0.05)


@pytest.mark.parametrize("is_in_project", [False, True])
def test_eval_keeps_the_system_of_a_relabelled_copy(is_in_project, add_layer):
    add_layer("mislabelled", 32636, PARCEL)
    copy = make_layer("Polygon", 5568, [polygon(PARCEL)], key=[1])
    if is_in_project:
        QgsProject.instance().addMapLayer(copy)
    assert evaluate("eval('spheroid_area($geometry)')", copy) == (area_in_zone(PARCEL), "")


@pytest.mark.parametrize(
    "area",
    [
        "spheroid_area($geometry)",
        "spheroid_area($geometry, NULL)",
        "eval('spheroid_area($geometry)')",
    ],
)
def test_pasted_feature_is_in_the_system_of_its_new_layer(area, add_layer):
    add_layer("mislabelled", 32636, PARCEL, area=[0.0])
    target = add_layer("target", 5568, CALLER, area=[0.0])
    target.setDefaultValueDefinition(1, QgsDefaultValue(area))
    pasted = QgsVectorLayerUtils.createFeature(target, QgsGeometry.fromWkt(polygon(PARCEL)))
    assert pasted["area"] == area_in_zone(PARCEL)
