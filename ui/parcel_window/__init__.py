"""The window "Parcel from a file". These modules are widgets, and `workflow` does the work."""
