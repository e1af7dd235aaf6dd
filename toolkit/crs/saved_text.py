"""Texts that are written into a saved coordinate system or project, and read back from it.

They are a FILE FORMAT. Users' GeoPackages, projects and lists of custom systems already hold them.
"""

# FILE FORMAT: never reword or translate these. tests/released/test_saved_text.py holds each one.
AFFINE_METHOD = "Affine parametric transformation"  # EPSG's name; it marks a town's system
NAME_REMARK = "Name, percent-encoded: "  # starts the REMARK that holds a name which is not ASCII
FIT_SCOPE = "Local surveys. Leave-one-out RMS error of the key, m: "  # starts a fitted key's SCOPE
UNSPECIFIED_DATUM = "Not specified (based on {ellipsoid} ellipsoid)"  # the name of a nameless datum
SHIFT_FIELD_MARK = "+spheroid_field="  # marks the plugin's own step in a project's pipeline
