"""Checking parcels, on made-up layers. Expected sizes are worked by hand, or come from GEOS."""

from itertools import combinations

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsGeometry,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
)

from spheroid.algorithms.parcels.checks import scene
from support import Log, evaluate, make_layer, new_context, polygon, refused, run

ZONE = 5564
EAST, NORTH = 6_400_000, 5_500_000
NUMBER = "1234500000:00:001:000"


def ring(*points):
    return [(EAST + x, NORTH + y) for x, y in points]


def shape(*points):
    return polygon(ring(*points))


def box(west, south, east, north):
    return shape((west, south), (east, south), (east, north), (west, north))


LEFT = box(0, 0, 20, 50)
RIGHT = box(20, 0, 40, 50)


def parcels(*shapes, crs=ZONE, kind="Polygon", **fields):
    return make_layer(kind, crs, shapes, **{"name": list("ABCDEFG"[: len(shapes)]), **fields})


def check(*shapes, **parameters):
    return run("checkparcels", parcels(*shapes), **parameters)


def told(outcome):
    return [(row["kind"], row["parcel"], row["other"]) for row in outcome.rows]


def block(seed, side=6, noise=0.1):
    """Plots on a jittered lattice, some of them moved or with a corner moved."""
    random = np.random.default_rng(seed)
    nodes = np.dstack(np.mgrid[: side + 1, : side + 1]) * 20
    lattice = nodes + random.uniform(-4, 4, nodes.shape)
    shapes = []
    for x, y in np.ndindex(side, side):
        points = lattice[[x, x + 1, x + 1, x], [y, y, y + 1, y + 1]]
        points[random.integers(4)] += random.normal(0, noise, 2) * (random.random() < 0.4)
        points += random.normal(0, 2, 2) * (random.random() < 0.05)
        shapes.append(shape(*np.round(points[:: random.choice([-1, 1])], 2)))
    return shapes


def numbered(shapes, order=None, crs=ZONE):
    order = range(len(shapes)) if order is None else order
    return make_layer("Polygon", crs, [shapes[i] for i in order], name=[f"p{i:02}" for i in order])


def test_neighbours_that_share_their_corners_are_clean():
    outcome = check(LEFT, RIGHT, SHAPES="TEMPORARY_OUTPUT")
    assert (outcome.rows, outcome.warnings, outcome.open("SHAPES").featureCount()) == ([], "", 0)
    assert (outcome.results["ERRORS"], outcome.results["WARNINGS"]) == (0, 0)
    assert "not the check of the State Land Cadastre" in outcome.log


def test_overlap_has_its_size_its_point_and_its_outline():
    outcome = check(box(1.5, 0, 21.5, 50), RIGHT, SHAPES="TEMPORARY_OUTPUT")
    assert outcome.row == {
        "kind": "overlap",
        "severity": "error",
        "parcel": "A",
        "other": "B",
        "area": pytest.approx(75),
        "width": pytest.approx(1.5, abs=1e-4),
        "message": "Parcel “A” overlaps “B” by 75.00 m², up to 1.500 m wide.",
    }
    assert outcome.warnings == outcome.row["message"]
    (outline,) = outcome.open("SHAPES").getFeatures()
    assert outline.geometry().isGeosEqual(QgsGeometry.fromWkt(box(20, 0, 21.5, 50)))
    assert outline.geometry().contains(outcome.geometries[0])


@pytest.mark.parametrize(("width", "severity"), [(0.01, "warning"), (0.02, "error")])
def test_sliver_of_rounding_is_a_warning(width, severity):
    assert check(box(0, 0, 20 + width, 50), RIGHT).row["severity"] == severity


@pytest.mark.parametrize(
    ("other", "area"),
    [
        (box(5, 5, 10, 10), 25),
        (LEFT, 1000),
        (shape((0, 0), (20, 0), (20, 50)), 500),
        (shape((0, 0), (20, 50), (-10, 60)), 500),
        (shape((20, 10), (10, 20), (20, 30), (30, 20)), 100),
    ],
)
def test_overlaps_in_which_no_sides_cross(other, area):
    assert check(LEFT, other).row["area"] == pytest.approx(area)


def test_parcel_in_a_hole_is_no_overlap():
    hole = ring((5, 5), (10, 5), (10, 10), (5, 10))
    assert check(polygon(ring((0, 0), (20, 0), (20, 50), (0, 50)), hole), polygon(hole)).rows == []


@pytest.mark.parametrize("seed", range(4))
def test_overlaps_are_those_of_geos(seed):
    """Triangles on a coarse lattice touch each other in every way."""
    random = np.random.default_rng(seed)
    triangles = (shape(*points) for points in random.integers(0, 5, (30, 3, 2)) * 10)
    valid = [one for one in triangles if QgsGeometry.fromWkt(one).isGeosValid()]
    shapes = valid if seed % 2 else block(seed)
    geometries = [QgsGeometry.fromWkt(one) for one in shapes]
    for geometry in geometries:
        geometry.translate(-EAST, -NORTH)
    areas = {
        (f"p{i:02}", f"p{j:02}"): first.intersection(second).area()
        for (i, first), (j, second) in combinations(enumerate(geometries), 2)
    }
    problems = run("checkparcels", numbered(shapes)).rows
    found = {
        (row["parcel"], row["other"]): row["area"] for row in problems if row["kind"] == "overlap"
    }
    assert found == pytest.approx({pair: a for pair, a in areas.items() if a > 1e-4}, abs=1e-6)


def test_result_depends_neither_on_the_order_nor_on_the_tiles(monkeypatch):
    shapes = block(7, side=8)
    whole = run("checkparcels", numbered(shapes))
    assert {"overlap", "gap"} <= set(whole.column("kind"))
    monkeypatch.setattr(scene, "_TILE_VERTICES", 20)
    tiled = run("checkparcels", numbered(shapes, np.random.default_rng(1).permutation(64).tolist()))
    assert tiled.rows == whole.rows
    assert (tiled.points == whole.points).all()


def test_gap_that_is_open_at_both_ends():
    outcome = check(box(0, 0, 19.8, 50), RIGHT, SHAPES="TEMPORARY_OUTPUT")
    assert told(outcome) == [("gap", "A", "B")]
    assert (outcome.row["area"], outcome.row["severity"]) == (pytest.approx(10), "warning")
    (outline,) = outcome.open("SHAPES").getFeatures()
    assert outline.geometry().isGeosEqual(QgsGeometry.fromWkt(box(19.8, 0, 20, 50)))


def test_gap_round_a_misplaced_corner_is_one():
    moved = shape((20, 50), (40, 50), (40, 100), (20, 100)).replace(
        f"{EAST + 20}.0 {NORTH + 50}.0", f"{EAST + 20}.1 {NORTH + 50}.2"
    )
    outcome = check(LEFT, RIGHT, box(0, 50, 20, 100), moved)
    assert told(outcome) == [("gap", "D", "B, C")]
    assert outcome.row["area"] == pytest.approx(20 * 0.2 / 2 + 50 * 0.1 / 2)


@pytest.mark.parametrize(
    "shapes",
    [
        [LEFT, box(26, 0, 40, 50)],
        [LEFT, box(20.31, 0, 40, 50)],
        [LEFT, shape((20, 0), (40, 0), (40, 50), (22, 50))],
        [LEFT, box(20, 0, 20.2, 50), box(20.2, 0, 40, 50)],
        [LEFT, shape((20, 0), (40, 0), (40, 50.2), (20, 50.2), (20, 50))],
    ],
    ids=["road", "over the tolerance", "road that tapers", "narrow parcel", "short side"],
)
def test_what_is_no_gap(shapes):
    assert check(*shapes).rows == []


def test_tolerance():
    apart = box(21, 0, 40, 50)
    assert told(check(LEFT, apart, TOLERANCE=1)) == [("gap", "A", "B")]
    assert told(check(LEFT, box(19.9, 0, 40, 50), TOLERANCE=0)) == [("overlap", "A", "B")]
    assert "from 0 to 20 m" in refused("checkparcels", parcels(LEFT), TOLERANCE=300)


def test_corner_of_two_neighbours_on_a_side_is_missed_once():
    outcome = check(LEFT, box(20, 0, 40, 30), box(20, 30, 40, 50))
    assert told(outcome) == [("missing_corner", "A", "B")]
    assert outcome.points.tolist() == [[EAST + 20, NORTH + 30]]


def test_corners_that_nearly_meet():
    outcome = check(LEFT, shape((20, 0), (40, 0), (40, 50), (20, 49.8)))
    assert (outcome.row["kind"], outcome.row["width"]) == ("near_corners", pytest.approx(0.2))


def test_ring_that_touches_itself():
    looped = shape((0, 0), (10, 0), (5, 9), (15, 9), (10, 0), (20, 0), (20, 50), (0, 50))
    assert told(check(looped)) == [("repeated_corner", "A", None)]


def test_shared_arc_is_clean_and_its_chord_is_not():
    def curved(*points):
        start, middle, end, *rest = (
            f"{x} {y}" for x, y in ring((20, 0), (23, 25), (20, 50), *points)
        )
        line = ", ".join([end, *rest, start])
        return f"CurvePolygon(CompoundCurve(CircularString({start}, {middle}, {end}), ({line})))"

    west, east = curved((0, 50), (0, 0)), curved((40, 50), (40, 0))
    assert run("checkparcels", parcels(west, east, kind="CurvePolygon")).rows == []
    radius = (25**2 + 3**2) / 6
    segment = radius**2 * np.arcsin(25 / radius) - 25 * (radius - 3)
    outcome = run("checkparcels", parcels(west, RIGHT, kind="CurvePolygon"))
    assert outcome.row["area"] == pytest.approx(segment, abs=0.001)


def test_bad_features_are_errors_and_stop_no_others():
    bow = shape((50, 0), (60, 10), (60, 0), (50, 10))
    outcome = check(None, bow, shape((70, 0), (80, 0), (90, 0)), LEFT, box(19, 0, 40, 50))
    assert told(outcome) == [
        ("invalid", "A", None),
        ("crossing", "B", None),
        ("invalid", "C", None),
        ("overlap", "D", "E"),
    ]
    assert coordinates_of(outcome.geometries[1]) == (EAST + 55, NORTH + 5)
    assert told(check(bow)) == [("crossing", "A", None)]
    assert told(check(None)) == [("invalid", "A", None)]
    assert "no parcels" in refused("checkparcels", make_layer("Polygon", ZONE, []))


def coordinates_of(point):
    return point.asPoint().x(), point.asPoint().y()


def test_closed_lines_in_no_system():
    lines = [one.replace("Polygon(", "LineString")[:-1] for one in (LEFT, box(19, 0, 40, 50))]
    outcome = run("checkparcels", parcels(*lines, crs="", kind="LineString", area_doc=[0.1, 0.105]))
    assert outcome.row["area"] == pytest.approx(50)


def test_degrees_across_the_border_of_two_zones():
    def degrees(west, east):
        return polygon([(west, 50), (east, 50), (east, 50.001), (west, 50.001)])

    layer = parcels(
        degrees(29.999, 30.00001), degrees(30, 30.001), degrees(30.001, 30.002), crs=5561
    )
    outcome = run("checkparcels", layer, SHAPES="TEMPORARY_OUTPUT")
    assert told(outcome) == [("overlap", "A", "B")]
    assert outcome.row["width"] == pytest.approx(0.717, abs=0.002)  # 71 697 m in a degree
    (outline,) = outcome.open("SHAPES").getFeatures()
    assert outline.geometry().boundingBox().center().x() == pytest.approx(30.000005, abs=1e-7)
    assert outline.geometry().contains(outcome.geometries[0])


def test_selection_is_checked_against_the_rest_of_its_layer():
    bow = shape((-9, 10), (1, 20), (1, 10), (-9, 20))
    layer = parcels(box(19, 0, 40, 50), LEFT, box(39, 0, 60, 50), bow)
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([2])
    outcome = run("checkparcels", QgsProcessingFeatureSourceDefinition(layer.id(), True))
    QgsProject.instance().removeMapLayer(layer)
    assert told(outcome) == [("overlap", "B", "A"), ("overlap", "B", "D"), ("invalid", "B", "D")]


def test_neighbours_in_another_system_with_the_parcel_s_old_copy():
    shapes = box(0.1, 0, 20, 50), box(19, 0, 40, 50), box(39, 0, 60, 50)
    registered = parcels(*shapes, name=["old", "N", "M"])
    moved = run("native:reprojectlayer", registered, TARGET_CRS="EPSG:5561").layer
    outcome = check(LEFT, NEIGHBOURS=moved)
    assert told(outcome) == [("overlap", "A", "N"), ("replaces", "A", "old")]
    assert outcome.rows[0]["area"] == pytest.approx(50, abs=0.001)


def test_neighbours_that_were_reprojected_still_share_their_corners():
    moved = run("native:reprojectlayer", parcels(RIGHT), TARGET_CRS="EPSG:5561").layer
    assert check(LEFT, NEIGHBOURS=moved).rows == []


def test_neighbour_within_a_wide_tolerance():
    outcome = check(LEFT, NEIGHBOURS=parcels(box(21, 0, 40, 50), name=["N"]), TOLERANCE=1.5)
    assert told(outcome) == [("gap", "A", "N")]


def test_registered_neighbour_need_not_have_our_corner():
    assert check(box(20, 0, 40, 30), NEIGHBOURS=parcels(LEFT, name=["N"])).rows == []


def test_parts_of_a_division_are_clean():
    parent = parcels(box(0, 0, 60, 50), cadnum=[NUMBER + "1"], area_doc=[0.3])
    parts = run("divideparcel", parent, COUNT=3).layer
    assert run("checkparcels", parts, NEIGHBOURS=parent).rows == []


def test_parcels_that_each_number_their_corners_from_one():
    own = ["1; 2; 3; 4", "1; 2; 3; 4"]
    assert run("checkparcels", parcels(LEFT, RIGHT, corners=own)).rows == []
    outcome = run("checkparcels", parcels(LEFT, RIGHT, corners=[own[0], "1; 2; 3; 2"]))
    assert told(outcome) == [("repeated_name", "B", None)]


@pytest.mark.parametrize(
    ("field", "values"),
    [("size", [0.1, 0.11]), ("size", [1000.0, 1100.0]), ("size", ["0,1 га", "1100 м²"])],
)
def test_recorded_area_in_a_chosen_field(field, values):
    outcome = run("checkparcels", parcels(LEFT, RIGHT, **{field: values}), RECORDED_FIELD=field)
    assert outcome.row["area"] == pytest.approx(100)
    assert outcome.row["message"] == (
        "Parcel “B”. Its boundary encloses 0.1000 ha, but 0.1100 ha are recorded."
    )


@pytest.mark.parametrize(("recorded", "count"), [(0.1, 1), (0.09, 2)])
def test_overlap_stands_only_for_the_area_that_it_accounts_for(recorded, count):
    outcome = run("checkparcels", parcels(box(0, 0, 21, 50), RIGHT, area_doc=[recorded, 0.1]))
    assert outcome.results["ERRORS"] == len(outcome.rows) == count
    assert "encloses 0.1050 ha" in outcome.warnings


def test_gap_that_spoils_the_area_is_an_error():
    outcome = run("checkparcels", parcels(box(0, 0, 19.8, 50), RIGHT, area_doc=[0.1, 0.1]))
    assert (outcome.row["kind"], outcome.row["severity"]) == ("gap", "error")


def test_cadastral_numbers():
    apart = [box(30 * step, 0, 30 * step + 20, 50) for step in range(5)]
    numbers = [NUMBER + "1", "", NUMBER, NUMBER + "1", ""]
    outcome = run("checkparcels", parcels(*apart, cadnum=numbers), NAME_FIELD="name")
    assert told(outcome) == [("repeated_number", "A", "D"), ("malformed_number", "C", None)]


SK_63 = "+proj=tmerc +lat_0=0.0833333333333333 +lon_0=29.5 +x_0=3300000 +ellps=krass +units=m"


@pytest.mark.parametrize(
    ("crs", "east", "count"),
    [(28406, EAST, 1), (7827, 3_300_000, 1), (f"PROJ:{SK_63}", 3_300_000, 1), (ZONE, EAST, 0)],
)
def test_obsolete_system_is_warned_of_once(crs, east, count):
    shapes = [box(west - EAST, 0, west - EAST + 20, 50) for west in (east, east + 20)]
    assert run("checkparcels", parcels(*shapes, crs=crs)).column("kind") == ["system"] * count


def test_map_of_all_the_land_only_gives_cover():
    uses = parcels(box(-100, -100, 100, 20), box(-100, 20, 100, 45))
    outcome = check(LEFT, RIGHT, LAND_USES=uses)
    assert told(outcome) == [("uncovered", "A", None), ("uncovered", "B", None)]
    assert outcome.column("area") == pytest.approx([100, 100])


def test_land_use_that_is_out_of_place_is_one_problem():
    uses = parcels(box(0, 0, 20, 20), box(1, 19, 21, 49))
    assert told(check(LEFT, LAND_USES=uses)) == [("land_use_overlap", "A", "A, B")]


def test_rounded_corner_of_land_uses_on_a_side_is_clean():
    south = shape((0, 0), (20, 0), (20.005, 20), (-0.005, 20))
    north = shape((-0.005, 20), (20.005, 20), (20, 50), (0, 50))
    assert check(LEFT, LAND_USES=parcels(south, north)).rows == []


@pytest.mark.parametrize(("second", "kinds"), [(12.0001, []), (12.0004, ["land_use_sum"])])
def test_recorded_areas_of_land_uses_add_up(second, kinds):
    number = [NUMBER + "1"]
    field = parcels(box(0, 0, 400, 500), cadnum=number, area_doc=[20.0])
    shapes = box(0, 0, 400, 200), box(0, 200, 400, 500)
    uses = parcels(*shapes, cadnum=number * 2, area_doc=[8.0, second])
    assert run("checkparcels", field, LAND_USES=uses).column("kind") == kinds


def test_restrictions():
    bow = shape((5, 20), (10, 30), (10, 20), (5, 30))
    shapes = box(0, 0, 20, 5), box(17, 10, 21, 15), box(90, 0, 99, 9), bow, box(1, 40, 11, 45)
    restrictions = parcels(*shapes, code=list("vwxyz"), area_doc=[0.01] * 5)
    assert told(check(LEFT, RIGHT, RESTRICTIONS=restrictions)) == [
        ("crossing", "A", "y"),
        ("restriction_area", "A", "z"),
        ("restriction_outside", None, "x"),
        ("restriction_outside", "A", "w"),
    ]


def test_layers_open_styled_and_labelled():
    context = new_context()
    algorithm = processing_algorithm()
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    settings = {"INPUT": parcels(LEFT, box(19, 0, 40, 50)), "OUTPUT": output}
    results, _ = algorithm.run(settings, context, Log())
    layer = context.getMapLayer(results["OUTPUT"])
    details = context.layerToLoadOnCompletionDetails(results["OUTPUT"])
    details.postProcessor().postProcessLayer(layer, context, Log())
    assert [one.value() for one in layer.renderer().categories()] == ["error", "warning"]
    assert evaluate(layer.labeling().settings().fieldName, layer) == ("50.00 m²", "")


def processing_algorithm():
    return QgsApplication.processingRegistry().createAlgorithmById("spheroid:checkparcels")


def test_cancel(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 40 and log.cancel())
    settings = {"INPUT": numbered(block(1)), "OUTPUT": str(tmp_path / "problems.gpkg")}
    processing_algorithm().run(settings, new_context(), log)
    assert "Cancelled" in log.warnings[-1]
    assert list(tmp_path.iterdir()) == []
