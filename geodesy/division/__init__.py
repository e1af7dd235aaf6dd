"""Dividing a parcel into parts of given areas, by parallel cuts whose corners are rounded.

Rounding the ends of a 100 m cut to centimetres would often change a share's printed square metres.
So the exact cuts are planned first, and each is then replaced by the best of the rounded cuts near
it. docs/division.md says how near the areas come. Each module uses only those before it:

    side_areas    every kind of area as a sum over sides
    remainder     the land that is not divided yet, and the direction of the cuts
    exact_cut     where a straight line meets the remainder, and the line for a given area
    plan          the exact cuts of all the parts, and whether the shares fit
    neighbourhood the neighbours' land, which new corners keep out of
    rounded_cuts  the candidates for one cut
    cut_choice    which candidate is taken; `divide` is here
    front         the sides that every part should reach
    access        the direction of the cuts with which every part does

The terms:

    point          northing + i·easting, in metres
    depth          metres along the direction in which the cuts advance
    along          metres along the cuts; a *local* point is depth + i·along
    level          the depth of a cut. Land at a lesser depth is *behind* it, and the rest *ahead*
    step           the metres to which new corners are rounded: 0.01 at two decimals
    weighted area  the m² that shares are counted in: the area on the plane or the ellipsoid, times
                   the soils' weights, which are 1 if there are no soils. The areas behind and
                   ahead of a cut are weighted areas
    deviation      a part's weighted area less the planned one
    frontage       the metres of the front that a part has
    gain           the unweighted m² that the parcel gains as its sides bend to rounded corners
"""
