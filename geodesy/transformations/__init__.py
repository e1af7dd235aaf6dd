"""Transformations between plane systems, fitted to points that are known in both."""
