"""Transforming a layer by points that are known in two systems."""
