"""The QGIS side of `divideparcel`: its inputs, and the features that its parts become.

The cuts themselves are computed in `geodesy.division`.

    shares             the wanted shares; `table_rows` and `total_rows` read them from a table
    amounts            one share's size: an area or a fraction
    direction          the bearing of the cuts, and the end at which they start
    access             the line along the sides that every part must reach
    soils              the weights
    plane              the coordinate system in which parcels are cut
    neighbours         the parcels round the divided ones
    old_corners        whether the parcel's own corners are rounded first
    divider            the division of one parcel, into rows of the output
    outlines           the parts' polygons, and the names of their corners
    rounding_warnings  the texts about areas that rounding has changed
    plan_facts         what the overall plan shows; `plan_labels`, `plan_drawing` and
                       `plan_document` make it
"""
