"""Projections designed for a territory, and the distortion of any projection."""
