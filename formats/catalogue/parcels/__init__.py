"""The last stage: the points as parcels and rings, with the areas that the file states."""
