"""The tools of the group “Areas”: measuring, explicating and dividing parcels."""
