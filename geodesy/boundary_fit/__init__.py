"""Fitting surveyed boundaries to their registered neighbours, and to given areas.

Every rule looks only at the boundaries as they now stand, and the rules are repeated until none
applies. That is why a second fit changes nothing. Each module uses only those before it:

    proximity      the sides near a point, and whether the point is inside them
    boundaries     the parcels as they are being fitted, and the shifts so far
    surroundings   the registered corners and sides, and the rounded points beside them
    snapping       moving corners onto registered corners and sides
    insertion      adding the corners that lie beside a side
    ordering       putting close corners into the right order
    neighbour_fit  those three steps, repeated; `fitted_to_neighbours` is here
    least_shifts   the exact shifts that give the wanted areas
    area_rounding  the rounded corners that keep those areas
    area_fit       those two steps, kept clear of the neighbours; `fitted_to_areas` is here

The terms:

    point      northing + i·easting, in metres
    node       a point at which one parcel or several have a vertex. They all move together
    outline    the boundary of all the neighbours' land together
    tolerance  the metres within which a corner is brought to another corner, or to a side
    step       the metres to which corners are rounded: 0.01 at two decimals
"""
