"""Expected values are worked out by hand, on a square that is cut into four at its centre."""

import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy.transformations.mesh import OUTSIDE, Mesh, Subdivision

NODES = np.array([0, 100, 100 + 100j, 100j, 50 + 50j])
SQUARE = Mesh.of(NODES, np.array([[0, 1, 4], [1, 2, 4], [2, 3, 4], [3, 0, 4]]))


def test_points_get_their_triangles_and_weights():
    triangle, weights = SQUARE.locate(np.array([30 + 10j, 80 + 50j, 25j]))
    assert triangle.tolist() == [0, 1, 3]
    assert weights == approx(np.array([[0.6, 0.2, 0.2], [0.3, 0.3, 0.4], [0.25, 0.75, 0]]))


@pytest.mark.parametrize("point", [50 - 0.001j, 1e7, np.nan])
def test_point_beyond_the_mesh_has_no_triangle(point):
    triangle, weights = SQUARE.locate(np.array([point], dtype=complex))
    assert triangle.tolist() == [OUTSIDE]
    assert np.isnan(weights).all()


def test_triangle_with_no_height_is_left_out():
    assert Mesh.of(NODES, np.array([[0, 4, 2], [0, 1, 2]])).triangles.tolist() == [[0, 1, 2]]


def test_outside_points_are_clamped_to_a_side_or_a_corner():
    points = np.array([30 + 10j, 30 - 10j, 120 + 130j])
    assert SQUARE.clamp(points) == approx([30 + 10j, 30, 100 + 100j])


def test_widening_moves_only_the_boundary():
    widened = SQUARE.widened(np.sqrt(2))
    assert widened.nodes == approx([-1 - 1j, 101 - 1j, 101 + 101j, -1 + 101j, 50 + 50j])


def test_left_out_node_is_predicted_in_the_delaunay_triangle_of_the_others():
    # Without the last node, the rhombus is cut along its short diagonal, from −10i to 10i.
    nodes = np.array([-40, 10j, 40, -10j, 10 + 2j])
    mesh = Mesh.of(nodes, SQUARE.triangles)
    predicted = mesh.predict_left_out(np.array([1000, 1, 10, 100, 7]))
    assert predicted[4] == approx(0.475 * 1 + 0.25 * 10 + 0.275 * 100)
    assert np.isnan(predicted[:4]).all()


@pytest.mark.parametrize(("steps", "node_count"), [(1, 5), (2, 13), (5, 61)])
def test_subdivision_has_equal_triangles_that_share_their_nodes(steps, node_count):
    fine = Subdivision(SQUARE, steps)
    assert len(fine.nodes) == node_count  # (steps + 1)² + steps², as on two square lattices
    a, b, c = fine.nodes[fine.triangles].T
    areas = ((b - a).real * (c - a).imag - (b - a).imag * (c - a).real) / 2
    assert areas == approx([2500 / steps**2] * 4 * steps**2)


def test_subdivision_gives_a_small_triangles_centre_the_mean_of_its_vertices():
    fine = Subdivision(SQUARE, 3)
    values = fine.nodes**2
    centres = fine.nodes[fine.triangles].mean(axis=1)
    assert fine.interpolate(values, centres) == approx(values[fine.triangles].mean(axis=1))
    assert fine.interpolate(values, fine.nodes) == approx(values, abs=1e-9)
    assert np.isnan(fine.interpolate(values, np.array([-1 + 0j]))).all()
