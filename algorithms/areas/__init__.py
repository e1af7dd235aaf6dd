"""Parcel areas."""
