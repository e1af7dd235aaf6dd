import numpy as np
import pytest
from pytest import approx

from spheroid.geodesy import GeodesyError
from spheroid.geodesy.geoid.patches import PatchedSurface, Patches
from spheroid.geodesy.repeats import Clusters
from spheroid.geodesy.shapes import Shapes


def on_plane(northing, easting):
    return np.atleast_1d(northing + 1j * easting)


def rectangles(*sides):
    """Patches from the south, north, west and east of each."""
    northing = [[south, south, north, north, south] for south, north, _, _ in sides]
    easting = [[west, east, east, west, west] for _, _, west, east in sides]
    owners = np.arange(len(sides))
    shapes = Shapes(
        np.ravel(northing),
        np.ravel(easting),
        has_next=np.tile([True, True, True, True, False], len(sides)),
        is_ring=np.full(5 * len(sides), True),
        part=np.repeat(owners, 5),
        part_owner=owners,
    )
    return Patches(shapes, [str(owner) for owner in owners])


def test_two_planes_are_constrained_along_their_border():
    random = np.random.default_rng(4)
    northing, easting = random.uniform(-0.7, 0.7, (2, 40))
    weights = random.uniform(0.5, 1.5, 40)
    is_east = easting > 0
    heights = 25 + 0.1 * northing + np.where(is_east, 0.3 + 0.2 * northing, 0)
    # The same adjustment by numpy. Each patch puts an equation of weight 30 in the middle of every
    # 0.02 of its side, as far as 1.3 from the origin.
    half = 2.0001
    along = (np.arange(200) + 0.5) / 100 * half - half
    along = np.tile(along[np.abs(along) < 1.3], 2)
    plane = np.column_stack([np.ones(40), northing, easting])
    design = np.hstack([plane * ~is_east[:, None], plane * is_east[:, None]])
    border = np.column_stack([np.ones(len(along)), along, np.zeros(len(along))])
    ties = np.hstack([border, -border])
    cofactors = np.linalg.inv(design.T @ np.diag(weights) @ design + 30 * ties.T @ ties)
    expected = cofactors @ design.T @ (weights * heights)
    fitted_cofactors = np.diag(design @ cofactors @ design.T)
    squares = weights @ (heights - design @ expected) ** 2
    variance = squares / (40 - weights @ fitted_cofactors)

    patches = rectangles((-half, half, -1, 0), (-half, half, 0, 1))
    z = on_plane(northing, easting)
    surface = PatchedSurface.fit(z, heights, Clusters(np.arange(40), weights), 1, patches)
    assert surface.coefficients.ravel() == approx(expected, abs=1e-8)
    assert surface.largest_step == approx(np.abs(ties @ expected).max(), rel=1e-5)
    assert surface.heights(z) == approx(design @ expected, abs=1e-8)
    assert surface.errors(z) == approx(np.sqrt(variance * fitted_cofactors))
    outside = on_plane(0, 1.1)
    assert np.isnan([surface.heights(outside), surface.errors(outside)]).all()


@pytest.mark.parametrize(
    ("northing", "easting", "patch"),
    [
        *((northing, easting, 0) for northing in (0, 0.5, 1) for easting in (0, 0.5, 1)),
        (1.0009, 1.0009, 0),
        (-0.0009, -0.0009, 0),
        (1.0009, -0.0009, 0),
        (-0.0009, 1.0009, 0),
        (1.0011, 0.5, -1),
        (0.5, -0.0011, -1),
    ],
)
def test_outer_edge_is_inside(northing, easting, patch):
    assert rectangles((0, 1, 0, 1)).locate(on_plane(northing, easting)) == [patch]


def test_later_patch_holds_an_overlap():
    patches = rectangles((0, 1, 0, 1), (0, 1, 0.5, 2))
    assert patches.locate(on_plane(0.5, np.array([0.2, 0.7, 1.5]))).tolist() == [0, 1, 1]


@pytest.mark.parametrize(
    ("northing", "easting", "name"),
    [
        (0.19, 0.29, "1"),
        (0.19, 0.31, "2"),
        (0.21, 0.29, "4"),
        (0.41, 0.61, "9"),
        (-2.9, -2.9, "1"),
        (3.5, -2.9, "7"),
        (-2.9, 3.8, "3"),
    ],
)
def test_grid_runs_by_rows_from_the_south_west_and_reaches_far_out(northing, easting, name):
    patches = Patches.grid(on_plane(np.array([0, 0.6]), np.array([0, 0.9])), 3)
    (patch,) = patches.locate(on_plane(northing, easting))
    assert patch >= 0
    assert patches.names[patch] == name


def test_too_many_coefficients_are_refused():
    z = on_plane(*np.random.default_rng(5).uniform(-0.7, 0.7, (2, 30)))
    with pytest.raises(GeodesyError, match="36 patches of degree 6 have over 1000"):  # 36 · 28
        PatchedSurface.fit(z, np.ones(30), Clusters.within(1e-9, z), 6, Patches.grid(z, 6))


@pytest.mark.parametrize("is_doubled", [False, True], ids=["plain", "with vertices repeated"])
def test_every_border_of_a_grid_is_constrained_from_both_sides(is_doubled):
    patches = Patches.grid(on_plane(np.array([-0.5, 0.5]), np.array([-0.5, 0.5])), 2)
    if is_doubled:
        shapes = patches.shapes
        vertices = np.repeat(np.arange(len(shapes.part)), np.where(shapes.has_next, 2, 1))
        patches = Patches(shapes.take(vertices), patches.names)
    borders = patches.borders()
    # Four borders run 1.3 out from the origin, so each neighbour puts 1.3 / 0.02 ties on each.
    pairs, counts = np.unique([borders.left, borders.right], axis=1, return_counts=True)
    assert len(pairs.T) == 8
    assert counts == approx([65] * 8, abs=1)
