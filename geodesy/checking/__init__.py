"""Finding where parcels disagree with each other, and the faults of single rings.

Points are northing + i·easting, in metres on a plane.
"""
