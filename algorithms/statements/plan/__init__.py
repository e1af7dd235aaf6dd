"""The plan of a parcel's boundaries in its statement: the scale, the lines and the labels."""
