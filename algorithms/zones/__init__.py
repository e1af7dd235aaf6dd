"""Gauss-Krüger zones: moving layers into them, and mistakes in coordinates."""
