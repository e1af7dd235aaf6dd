"""The window "Parcel from a file". These modules are its widgets, and `workflow` does the work."""
