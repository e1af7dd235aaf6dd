"""The tools for Gauss-Krüger zones: converting layers and points, and repairing coordinates."""
