"""A local geoid: profiles from deflections, fitted surfaces, and grids."""
