"""The parts of `fitparcel`. Its geometry is in `geodesy/boundary_fit/`.

records      a parcel as it was surveyed, and as it is fitted
survey       reading the parcels, and grouping those that lie together
wanted_area  the title's area, typed or from a field
registered   the neighbours that stay as they are, with their corners' names
fitter       fitting one group, and refusing the parcels that cannot be fitted
shapes       the fitted rings as geometries of the input's own type
naming       the names of the fitted corners
shifts       the list of shifts, in the log and as a layer
old_fields   the input's fields that tell of the old boundary
output       the layer of fitted parcels
"""
